"""Finding, dualizing and rebasing imports."""

import yaml
from harness import ROOT, CommandTest

BASE = """\
types: [V]
locations:
  x: {type: V, dual: X}
theorems:
  read_back:
    dual: catch_back
    claim: lookup(x) o update(x) ~ id
    proof: lookup-update
"""
USE_STATE = "theorems:\n  %s:\n    claim: lookup(x) o update(x) ~ id\n    proof: read_back\n"
USE_EXCEPTIONS = "theorems:\n  %s:\n    claim: untag(X) o tag(X) ~ id\n    proof: catch_back\n"


class ImportTest(CommandTest):
    def theory(self, path, imports="", body="", effect="state"):
        return self.write(path, f"theory: t\neffect: {effect}\nimport: [{imports}]\n{body}")

    def imports_of(self, path):
        return yaml.safe_load(self.read(path))["import"]

    def refusal(self, *arguments):
        return self.dualize(*arguments, status=2).stderr

    def test_paths_start_at_the_importing_file(self):
        self.theory("lib/deep/base.yml", body=BASE)
        self.theory("lib/middle.yaml", "deep/base")
        self.theory("app/main.yaml", "../lib/middle.yaml", USE_STATE % "used")
        (self.folder / "link.yaml").symlink_to("app/main.yaml")
        for path in ("app/main.yaml", "link.yaml"):
            self.assertEqual(self.statuses(path)["used"], "proved")

    def test_a_pipe_imports_from_the_working_folder(self):
        self.theory("base.yaml", body=BASE)
        text = self.theory("main.yaml", "base", USE_STATE % "used").read_text()
        for path in ("-", "/dev/stdin"):
            self.assertEqual(self.statuses(path, stdin=text)["used"], "proved")

    def test_any_format_can_be_imported(self):
        self.theory("base.yaml", body=BASE)
        for extension in ("json", "xml"):
            self.dualize("convert", "base.yaml", "-o", f"as_{extension}.{extension}")
            self.theory("main.yaml", f"as_{extension}", USE_STATE % "used")
            self.assertEqual(self.statuses("main.yaml")["used"], "proved")

    def test_a_diamond_through_both_effects(self):
        self.theory("base.yaml", body=BASE)
        (self.folder / "alias.yaml").symlink_to("base.yaml")
        self.theory("left.yaml", "base", USE_EXCEPTIONS % "left", effect="exceptions")
        self.theory("right.yaml", "./alias", USE_STATE % "right")
        self.theory("main.yaml", "left, right, base, base", USE_STATE % "used")
        self.dualize("dual", "main.yaml", "-o", "dual.yaml")
        self.assertEqual(self.imports_of("dual.yaml"), ["left", "right", "base", "base"])
        self.assertIn("proof: catch_back", self.read("dual.yaml"))
        self.dualize("check", "dual.yaml")

    def test_a_file_hides_a_standard_theory_but_not_from_itself_or_the_others(self):
        self.theory("basics.yaml", "basics", BASE)
        self.theory("main.yaml", "basics, pairs", USE_STATE % "used")
        self.assertEqual(self.statuses("main.yaml")["used"], "proved")

    def test_a_copy_of_a_standard_theory_is_that_theory(self):
        self.write("basics.yaml", (ROOT / "theories" / "basics.yaml").read_bytes())
        self.theory("main.yaml", "basics, pairs")
        self.write("out/keep", "")
        self.dualize("dual", "main.yaml", "-o", "out/dual.yaml")
        self.assertEqual(self.imports_of("out/dual.yaml"), ["basics", "pairs"])

    def test_output_in_another_folder_finds_the_same_imports(self):
        self.theory("src/base.yaml", body=BASE)
        self.theory("src/main.yaml", "base, base.yaml, basics", USE_STATE % "used")
        self.theory("out/deep/base.yaml", body="types: [Decoy]\n")
        (self.folder / "short").symlink_to("out/deep")
        for command in ("dual", "convert", "prove"):
            self.dualize(command, "src/main.yaml", "-o", "short/new.yaml")
            expected = ["../../src/base", "../../src/base.yaml", "basics"]
            self.assertEqual(self.imports_of("short/new.yaml"), expected)
            self.dualize("check", "short/new.yaml")
        self.dualize("dual", "short/new.yaml", "-o", "src/back.yaml")
        self.assertEqual(self.imports_of("src/back.yaml"), ["base", "base.yaml", "basics"])

    def test_output_does_not_replace_or_hide_an_import_unnoticed(self):
        before = self.theory("base.yaml", body=BASE).read_text()
        self.theory("main.yaml", "base, basics")
        self.assertIn("would replace", self.refusal("dual", "main.yaml", "-o", "base.yaml"))
        self.assertEqual(self.read("base.yaml"), before)
        self.theory("out/basics.yaml")
        warning = self.dualize("dual", "main.yaml", "-o", "out/dual.yaml").stderr
        self.assertIn("not the standard theory", warning)

    def test_a_cycle_is_spelt_out(self):
        self.theory("a.yaml", "b")
        self.theory("b.yaml", "a", effect="exceptions")
        self.assertIn(
            "b.yaml:3:10: error: the imports form a cycle: `a.yaml` imports `b.yaml` imports `a.yaml`",
            self.refusal("check", "a.yaml"),
        )

    def test_a_missing_import_gets_a_suggestion(self):
        (self.folder / "lwas").mkdir()
        self.theory("main.yaml", "lwas")
        message = self.refusal("check", "main.yaml")
        self.assertIn("main.yaml:3:10: error: cannot import `lwas`", message)
        self.assertIn("did you mean `laws`?", message)

    def test_a_fault_is_shown_in_the_imported_file(self):
        self.theory("lib/base.yaml", body="tpyes: [V]\n")
        self.theory("main.yaml", "lib/base")
        self.assertIn("lib/base.yaml:4:1: error: unknown key", self.refusal("check", "main.yaml"))

    def test_a_clash_is_the_fault_of_the_importer(self):
        for body in ("operations:\n  swap: 1 -> 1\n", "definitions:\n  swap: id\n"):
            self.theory("main.yaml", "laws", body)
            message = self.refusal("check", "main.yaml")
            self.assertIn("main.yaml:5:3: error: the term `swap` is declared twice", message)

    def test_depth_is_limited_and_sharing_is_not(self):
        for level in range(201):
            effect = ("state", "exceptions")[level % 2]
            self.theory(f"t{level}.yaml", f"t{level + 1}, t{level + 1}", effect=effect)
        self.theory("t201.yaml")
        self.dualize("dual", "t1.yaml")
        self.assertIn("limit of 200", self.refusal("check", "t0.yaml"))
