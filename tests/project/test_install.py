"""From the tarball, the package and a clone alike, the main job runs with the sources gone."""

import re
import shutil
from pathlib import Path

from harness import BUILD, ROOT, CommandTest

# The builds here are their own, and need not be fast.
FRESH = {"MAKEFLAGS": "", "MAKELEVEL": "0", "SANITIZE": "", "CFLAGS": "-O0", "DESTDIR": ""}
USER = """\
theory: user
effect: exceptions
import: [laws]
theorems:
  own:
    for: {T: exception}
    claim: tag(T) o untag(T) == id
    proof: auto
"""


class Installed(CommandTest):
    def make(self, *words, cwd):
        return self.run_program("make", *words, cwd=cwd, env=FRESH).stdout

    def unpack(self):
        tarball = self.make("dist", f"BUILD={self.folder}", cwd=ROOT).strip()
        self.run_program("tar", "xf", tarball)
        return Path(tarball.removesuffix(".tar.gz"))

    def assert_works(self, prefix, env):
        def dualize(*words):
            return self.run_program(prefix / "bin" / "dualize", *words)

        self.write("user.yaml", USER)
        dualize("dual", "user.yaml", "-o", "dual.yaml")
        dualize("export", "dual.yaml", "-o", "dual.xml")
        self.assertIn("verified  own", dualize("verify", "dual.xml", "--against", "dual.yaml").stdout)
        dualize("export", "dual.xml", "-o", "Dual.v")
        self.run_program("coqc", "Dual.v")

        env = {**env, "PKG_CONFIG_PATH": str(next(prefix.glob("lib/**/pkgconfig")))}
        flags = self.run_program("pkg-config", "--cflags", "--libs", "dualize", env=env).stdout.split()
        self.run_program("cc", prefix / "share/doc/dualize/examples/library/counter.c", *flags)
        self.assertEqual(len(self.run_program("./a.out", env=env).stdout.splitlines()), 2)
        for name in ["dualize/laws.yaml", "dualize/theory.schema.json", "dualize/coq/_CoqProject",
                     "dualize/openmath/*.ocd", "man/man1/dualize.1*", "zsh/*/_dualize",
                     "bash-completion/completions/dualize"]:
            self.assertTrue(list((prefix / "share").glob(name)), name)

    def test_the_tarball_and_the_package(self):
        sources = self.unpack()
        prefix = self.folder / "prefix"
        self.make("install", f"PREFIX={prefix}", cwd=sources)
        self.assertIn("Coq accepts", self.make("demo", cwd=sources))
        package = sources / self.make("deb", cwd=sources).splitlines()[-1]
        depends = self.run_program("dpkg-deb", "--field", package, "Depends").stdout
        self.assertEqual(re.findall(r"lib[a-z]+", depends), ["libc", "libutf", "libxml", "libyaml"])
        root = self.folder / "root"
        self.run_program("dpkg-deb", "--extract", package, root)

        stage = self.folder / "a stage"
        self.make("install", f"DESTDIR={stage}", cwd=sources)
        self.assertTrue((stage / "usr/local/lib/libdualize.so").exists())
        self.make("uninstall", f"DESTDIR={stage}", cwd=sources)
        self.assertEqual([p for p in stage.rglob("*") if not p.is_dir() or "dualize" in p.name], [])

        shutil.rmtree(sources)
        self.assert_works(prefix, {})
        library = str(next(root.glob("usr/lib/**/libdualize.so")).parent)
        self.assert_works(root / "usr", {"PKG_CONFIG_SYSROOT_DIR": str(root), "LD_LIBRARY_PATH": library})

    def test_a_clone(self):
        origin = self.unpack()
        author = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        for words in [["init"], ["add", "."], [*author, "commit", "-m", "All"], ["clone", ".", "../clone"]]:
            self.run_program("git", *words, cwd=origin)
        clone, prefix = self.folder / "clone", self.folder / "prefix"
        self.make("install", f"PREFIX={prefix}", cwd=clone)
        self.assertEqual(self.run_program("git", "status", "--porcelain", cwd=clone).stdout, "")
        shutil.rmtree(origin)
        shutil.rmtree(clone)
        self.assert_works(prefix, {})


class Parts(CommandTest):
    def test_the_libraries_export_the_public_functions_and_nothing_else(self):
        headers = "".join(path.read_text() for path in (ROOT / "include/dualize").glob("*.h"))
        public = set(re.findall(r"^DUALIZE_API[^;(]*\b(dualize_\w+)\(", headers, re.M))
        for words in [["--dynamic", BUILD / "libdualize.so.0"], ["--extern-only", BUILD / "libdualize.a"]]:
            listing = self.run_program("nm", "--defined-only", *words).stdout
            self.assertEqual(set(re.findall(r"^\w+ \w (\S+)$", listing, re.M)), public)
        self.assertRegex(self.run_program("objdump", "-p", BUILD / "libdualize.so.0").stdout,
                         r"SONAME +libdualize\.so\.0")

    def test_the_man_page_is_sound_and_has_every_command(self):
        page = self.run_program("groff", "-man", "-Tascii", "-P-cbou", "-ww", BUILD / "dualize.1")
        self.assertEqual(page.stderr, "")
        for part in ["dualize verify [OPTION]", "--against FILE", "EXIT STATUS", "NO_COLOR"]:
            self.assertIn(part, page.stdout)

    def test_bash_completion(self):
        script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _dualize "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"'
        for words, expected in [(["ex"], "export"), (["dual", "--k"], "--keep-going --kernel-steps"),
                                (["export", "a", "--to", ""], "openmath coq"), (["check", ""], "")]:
            result = self.run_program("bash", "-c", script, ROOT / "package/completion.bash",
                                      BUILD / "dualize", *words)
            self.assertEqual(result.stdout.strip(), expected)

    def test_zsh_completion(self):
        script = """_describe() { print -l ${(P)2} }; _arguments() { print -l -- $@ }
                    words=("$@"); CURRENT=$#; offer() { source $ZSH_ARGZERO }; offer"""
        for words, expected in [(["e"], "export:write a certificate"), (["dual", "-"], ":value:(yaml json openmath coq)"),
                                (["dual", "-"], "-o[write OUT instead of standard output]:file:_files")]:
            result = self.run_program("zsh", "-fc", script, ROOT / "package/completion.zsh",
                                      BUILD / "dualize", *words)
            self.assertIn(expected, result.stdout)
