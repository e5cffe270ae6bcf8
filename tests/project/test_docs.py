"""Runs the commands that the README and the manual show.

Each page has a folder of its own, with copies of examples/, include/, theories/ and tests/.
There a
block with `title="NAME"` is saved as that file, and each `$ ` line of a `console` block is run. It
must succeed, or end in `# exits N`. What is shown below it, if anything, is its whole output, where
`...` stands for any text.
"""

import os
import re
import shutil

from harness import BUILD, ROOT, SANITIZED, CommandTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), *sorted(ROOT.glob("examples/**/*.md"))]
ENVIRONMENT = {
    "PATH": f"{BUILD}{os.pathsep}{os.environ['PATH']}",
    "CFLAGS": "-fsanitize=address,undefined -no-pie" if SANITIZED else "",
}
BLOCK = re.compile(r"^( *)```(\w*)([^\n]*)\n(.*?)^\1```", re.M | re.S)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)


def tidy(text):
    return "".join(line.rstrip() + "\n" for line in text.rstrip().splitlines())


def pattern(shown):
    def of_line(line):
        if line.strip() == "...":
            return r"(?:.*?\n)??"
        return ".*?".join(map(re.escape, line.split("..."))) + "\n"

    return re.compile("".join(map(of_line, tidy(shown).splitlines())), re.S)


class Docs(CommandTest):
    def run_command(self, command, shown, folder):
        expected = re.search(r"# exits (\d)$", command)
        result = self.run_program(
            "bash", "-c", f"exec 2>&1\n{command}", cwd=folder, status=int(expected[1]) if expected else 0,
            env=ENVIRONMENT,
        )
        if shown.strip() and not pattern(shown).fullmatch(tidy(result.stdout)):
            self.assertEqual(tidy(shown), tidy(result.stdout), f"the output of: {command}")

    def run_page(self, page):
        folder = self.folder / f"{page.parent.name}-{page.stem}"
        for name in ["examples", "include", "theories", "tests"]:
            shutil.copytree(ROOT / name, folder / name)
        (folder / "build").symlink_to(BUILD)
        count = 0
        for indent, language, attributes, body in BLOCK.findall(page.read_text()):
            body = re.sub(f"(?m)^{indent}", "", body)
            if title := re.search(r'title="([^"]+)"', attributes):
                self.write(folder / title[1], body)
            for command, shown in COMMAND.findall(body) if language == "console" else []:
                with self.subTest(page=page.name, command=command):
                    self.run_command(command, shown, folder)
                count += 1
        return count

    def test_the_commands_do_what_the_pages_show(self):
        self.assertGreater(sum(map(self.run_page, PAGES)), 10)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
            for target in re.findall(r"\]\((?!https?:)([^)#]+)[^)]*\)", prose):
                self.assertTrue((page.parent / target).exists(), f"{page.name} links to {target}")

    def test_the_manual_names_every_option(self):
        manual = (ROOT / "docs" / "command.md").read_text()
        for command in re.findall(r"^  ([a-z]+)  ", self.dualize("--help").stdout, re.M):
            for option in re.findall(r"^  (?:-., )?(--[a-z-]+)", self.dualize(command, "-h").stdout, re.M):
                self.assertIn(option, manual, f"an option of {command}")
