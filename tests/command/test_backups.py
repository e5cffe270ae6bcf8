"""Work that an output would destroy is kept as NAME~; all else is replaced without a word."""

import json

import yaml
from harness import ROOT, CommandTest
from samples import GOOD, MIXED

HAND_WRITTEN = (ROOT / "tests/coq/libraries/state/Registers.v").read_text()
MODEL = "check mixed.yaml -q --save-counterexample"
NOT_THEORIES = ["export in.yaml --to openmath -o", "export in.yaml --to coq -o",
                "export in.yaml --to coq --coq-library coqeffects -o", "render in.yaml --to html -o",
                "render in.yaml --to latex -o", "render in.yaml --fragment --to latex -o", MODEL]
THEORIES = ["dual in.yaml --to yaml -o", "convert in.yaml --to json -o", "convert in.yaml --to openmath -o"]


class Backups(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("in.yaml", GOOD)
        self.write("mixed.yaml", MIXED)

    def replace(self, words, name, **options):
        """Runs a command that ends with its output's name, and gives what it said."""
        result = self.dualize(*words.split(), name, status=None, **options)
        self.assertLess(result.returncode, 2, result.stderr)
        return result.stderr

    def assert_kept(self, words, name, **options):
        path, backup = self.folder / name, self.folder / f"{name}~"
        old = path.read_bytes()
        self.assertRegex(self.replace(words, name, **options), f"warning: {name} .* kept as {name}~\n")
        self.assertEqual(backup.read_bytes(), old)
        self.assertNotEqual(path.read_bytes(), old)
        backup.replace(path)

    def assert_quiet(self, words, name):
        self.assertNotIn("kept as", self.replace(words, name))
        self.assertEqual(list(self.folder.glob("*~")), [])

    def test_a_theory_is_kept_from_any_other_kind_of_file(self):
        self.write("other", MIXED)
        for words in NOT_THEORIES:
            for name in ["in.yaml", "other"]:
                with self.subTest(words, name=name):
                    self.assert_kept(words, name)

    def test_a_theory_is_known_in_any_form(self):
        data = yaml.safe_load(GOOD)
        for text in [json.dumps(data, sort_keys=True), yaml.safe_dump(data, default_flow_style=True),
                     yaml.safe_dump(data, canonical=True).replace("!!map ", "").replace("!!str ", ""),
                     GOOD.encode("utf-16"), ("# é\n" + GOOD).encode("latin-1"), GOOD + "  broken: [",
                     "%YAML 1.1\n---\n" + GOOD, "# a long preface\n" * 5000 + GOOD, GOOD.replace("\n", "\r"),
                     self.dualize("convert", "in.yaml", "--to", "openmath").stdout]:
            with self.subTest(text[:40]):
                self.write("other", text)
                self.assert_kept(MODEL, "other")

    def test_coq_that_was_written_by_hand_is_kept(self):
        self.write("Mine.v", HAND_WRITTEN)
        self.write("Odd.v", "Compute 1 + 1.\n")
        for words in NOT_THEORIES + THEORIES:
            with self.subTest(words):
                self.assert_kept(words, "Mine.v")
        self.assert_kept("export in.yaml -o", "Odd.v")

    def test_regenerating_an_output_is_quiet(self):
        for words in NOT_THEORIES + THEORIES:
            with self.subTest(words):
                self.assert_quiet(words, "Out.v" if "coq" in words else "out")
                self.assert_quiet(words, "Out.v" if "coq" in words else "out")

    def test_a_model_is_no_theory_whatever_its_names(self):
        self.write("mixed.yaml", MIXED.replace("(y)", "(theory)").replace("y: V", "theory: V"))
        self.assert_kept(MODEL, "in.yaml")

    def test_an_input_that_can_be_recovered_is_replaced_quietly(self):
        for words in ["prove in.yaml -o", *THEORIES]:
            self.assert_quiet(words, "in.yaml")
        self.assert_quiet("prove -k mixed.yaml -o", "mixed.yaml")
        self.assert_quiet("export in.yaml -o", "in.xml")
        self.assert_quiet("export in.xml -o", "in.xml")

    def test_an_input_that_cannot_be_recovered_is_kept(self):
        self.assert_kept("dual -k mixed.yaml -o", "mixed.yaml")
        self.assert_kept("dual -k ./mixed.yaml -o", "mixed.yaml")
        self.assert_kept("dual -k - -o", "mixed.yaml", stdin=MIXED)
        self.write("noted.yaml", "# A note.\n" + GOOD)
        self.assert_kept("convert noted.yaml --to json -o", "noted.yaml")
        self.write("noted.xml", self.dualize("convert", "in.yaml", "--to", "openmath").stdout + "<!-- A note. -->")
        self.assert_kept("dual noted.xml -o", "noted.xml")
        self.write("user.yaml", "theory: user\neffect: state\nimport: [in]\n")
        self.assert_kept("render user.yaml --to html -o", "in.yaml")
        self.replace("export in.yaml -o", "in.xml")
        self.assert_kept("render in.xml --to html -o", "in.xml")

    def test_an_earlier_backup_is_never_replaced(self):
        (self.folder / "in.yaml~").symlink_to("nowhere")
        self.write("in.yaml~2~", "older")
        self.assertIn("kept as in.yaml~3~", self.replace(MODEL, "in.yaml"))
        self.assertEqual([self.read("in.yaml~2~"), self.read("in.yaml~3~")], ["older", GOOD])
        self.assertTrue((self.folder / "in.yaml~").is_symlink())

    def test_the_backup_is_beside_the_file_that_a_link_names(self):
        (self.folder / "link").symlink_to("in.yaml")
        self.assertIn("kept as in.yaml~", self.replace(MODEL, "link"))
        self.assertEqual(self.read("in.yaml~"), GOOD)

    def test_what_cannot_be_kept_is_not_replaced(self):
        name = "n" * 255
        self.write(name, GOOD)
        self.assertIn("cannot be kept", self.dualize(*MODEL.split(), name, status=2).stderr)
        self.assertEqual(self.read(name), GOOD)
        self.assertEqual(len(list(self.folder.iterdir())), 3)

    def test_rewriting_in_place_keeps_the_line_ends(self):
        text = "# A note.\n" + GOOD + "doc: |\n  One.\n\n  Two.\n"
        dual = self.dualize("dual", "-", stdin=text).stdout
        for end in ["\r\n", "\r", "\n"]:
            self.write("mine.yaml", text.replace("\n", end))
            self.assert_quiet("dual mine.yaml -o", "mine.yaml")
            self.assertEqual(self.read("mine.yaml"), dual.replace("\n", end))
