"""Arguments, help, and the choice of formats."""

import json
import re

from harness import CommandTest
from samples import GOOD, MIXED

COMMANDS = "check dual export verify prove convert eval render lsp rules init".split()


class Help(CommandTest):
    def test_the_overview_lists_every_command(self):
        listed = re.findall(r"^  ([a-z]+)  ", self.dualize("--help").stdout, re.M)
        self.assertEqual(listed, COMMANDS)

    def test_every_command_has_help_that_fits_a_terminal(self):
        for command in COMMANDS:
            text = self.dualize(command, "--help").stdout
            self.assertTrue(text.startswith(f"Usage: dualize {command}"))
            self.assertEqual([line for line in text.splitlines() if len(line) > 80], [])
            self.assertEqual(self.dualize("help", command).stdout, text)

    def test_version(self):
        self.assertRegex(self.dualize("--version").stdout, r"^dualize \d+\.\d+\.\d+\n$")

    def test_no_command_is_wrong_usage(self):
        result = self.dualize(status=2)
        self.assertEqual(result.stdout, "")
        self.assertIn("Commands:", result.stderr)


class Arguments(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("good.yaml", GOOD)

    def test_wrong_usage_is_explained(self):
        for words, complaint in [
            ("chekc good.yaml", "did you mean `check`?"),
            ("--verison", "did you mean `--version`?"),
            ("check --jsno good.yaml", "did you mean `--json`?"),
            ("dual --keep good.yaml", "did you mean `--keep-going`?"),
            ("check -x good.yaml", "unknown option `-x`"),
            ("check", "needs FILE"),
            ("check - -", "only once"),
            ("verify - --against -", "only once"),
            ("check --json=yes good.yaml", "takes no value"),
            ("check --theorem a good.yaml", "--save-counterexample"),
            ("dual good.yaml other.yaml", "unexpected argument `other.yaml`"),
            ("dual good.yaml -o", "needs a value"),
            ("dual good.yaml -o a -o b", "given twice"),
            ("dual good.yaml -o a.html", "means html"),
            ("dual good.yaml -o a.yaml --coq-library coqeffects", "only for Coq"),
            ("export good.yaml", "--to openmath|coq"),
            ("export good.yaml --to yaml", "takes openmath|coq, not `yaml`\n"),
            ("export good.yaml --to yml", "not `yml`\n"),
            ("export good.yaml --to xml", "did you mean `openmath`?"),
            ("export good.yaml --to OpenMath", "did you mean `openmath`?"),
            ("export good.yaml --to .v", "did you mean `coq`?"),
            ("export good.yaml --to rocq", "did you mean `coq`?"),
            ("dual good.yaml --to yml", "did you mean `yaml`?"),
            ("render good.yaml --to TeX", "did you mean `latex`?"),
            ("init --effect exception", "did you mean `exceptions`?"),
            ("export good.yaml -o good.yaml", "means yaml"),
            ("export good.yaml -o a.xml --semantics", "only for Coq"),
            ("export good.yaml --coq-library coqeffects --require", "own library"),
            ("render good.yaml --to html --fragment", "only for LaTeX"),
            ("render good.yaml -o a.pdf", "`a.pdf` names no format"),
            ("rules good.yaml", "unexpected argument"),
        ]:
            with self.subTest(words):
                result = self.dualize(*words.split(), status=2)
                self.assertIn(complaint, result.stderr)
                self.assertEqual(result.stdout, "")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["good.yaml"])

    def test_flags_have_the_usual_spellings(self):
        expected = self.dualize("dual", "good.yaml").stdout
        for words in ["-o out good.yaml", "good.yaml -oout", "--output=out -- good.yaml"]:
            self.dualize("dual", *words.split())
            self.assertEqual(self.read("out"), expected)
            (self.folder / "out").unlink()

    def test_a_file_may_look_like_a_flag(self):
        self.write("--json", GOOD)
        self.assertIn("--json: 2 theorems proved", self.dualize("check", "--", "--json").stdout)

    def test_the_extension_picks_the_format_unless_to_does(self):
        self.dualize("dual", "good.yaml", "-o", "a.JSON")
        self.dualize("dual", "good.yaml", "-o", "b.yaml", "--to", "json")
        self.assertEqual(json.loads(self.read("a.JSON"))["effect"], "exceptions")
        self.assertEqual(self.read("a.JSON"), self.read("b.yaml"))

    def test_every_command_reads_every_format_from_standard_input(self):
        forms = [self.dualize("convert", "good.yaml", "--to", f).stdout for f in ["json", "openmath"]]
        forms += [GOOD, self.dualize("export", "good.yaml", "--to", "openmath").stdout]
        for form in forms:
            self.assertEqual(list(self.statuses("-", stdin=form)), ["read_back", "twice"])
            for words in ["dual", "prove", "convert --to json", "export --to coq", "render --to html"]:
                self.assertIn("read_back", self.dualize(*words.split(), "-", stdin=form).stdout)

    def test_unreadable_input(self):
        self.assertIn("absent.yaml: error: cannot read", self.dualize("check", "absent.yaml", status=2).stderr)
        self.assertIn("Is a directory", self.dualize("dual", ".", status=2).stderr)
        self.assertIn("<stdin>:", self.dualize("check", "-", status=2).stderr)


class Commands(CommandTest):
    def test_init_writes_a_theory_of_either_effect_and_replaces_nothing(self):
        self.dualize("init", "a.yaml")
        self.dualize("init", "--effect", "exceptions", "-o", "b.yaml")
        self.assertEqual(self.check_json("a.yaml")["effect"], "state")
        self.assertEqual(self.check_json("b.yaml")["effect"], "exceptions")
        self.assertIn("exists already", self.dualize("init", "b.yaml", status=2).stderr)
        self.assertIn("effect: exceptions", self.read("b.yaml"))

    def test_rules_stand_beside_their_duals(self):
        pairs = re.findall(r"^([a-z-]+) +([a-z-]+)$", self.dualize("rules").stdout, re.M)
        self.assertEqual(len(pairs), 24)
        self.assertIn(("subst", "repl"), pairs)
        self.assertIn(("lookup-update", "untag-tag"), pairs)

    def test_keep_going_writes_what_is_proved_and_still_fails(self):
        self.write("mixed.yaml", MIXED)
        self.dualize("dual", "mixed.yaml", "--keep-going", "-o", "dual.yaml", status=1)
        self.assertEqual(self.statuses("dual.yaml"), {"fine": "proved"})
        self.dualize("export", "mixed.yaml", "--keep-going", "-o", "part.xml", status=1)
        self.assertIn("1 theorem verified", self.dualize("verify", "part.xml").stdout)
        self.dualize("verify", "part.xml", "--against", "mixed.yaml", status=1)

    def test_keep_going_keeps_each_comment_with_its_theorem(self):
        theory = MIXED.replace("  wrong:", "    # ends fine\n  wrong:") + "    # ends myth\n"
        written = self.dualize("dual", "-k", "-", stdin=theory, status=1).stdout
        self.assertEqual(re.findall("#.*", written), ["# ends fine"])

    def test_a_coq_statement_names_its_counterexample(self):
        lemma = "Lemma wrong: forall i j: Loc, lookup j o update i ~ lookup j o forget.\nAdmitted.\n"
        words = ["check", "-", "--save-counterexample", "-", "--theorem", "wrong"]
        self.assertIn("theorem: wrong", self.dualize(*words, stdin=lemma, status=1).stdout)

    def test_prove_keeps_what_fails_only_when_asked(self):
        self.assertEqual(self.dualize("prove", "-", stdin=MIXED, status=1).stdout, "")
        written = self.dualize("prove", "-k", "-", stdin=MIXED, status=1).stdout
        self.assertEqual(written.count("auto"), 1)
        self.assertEqual(len(self.statuses("-", stdin=written, status=1)), 4)

    def test_a_failing_theory_converts_and_renders(self):
        self.assertIn("myth", self.dualize("convert", "-", "--to", "json", stdin=MIXED).stdout)
        self.assertIn("myth", self.dualize("render", "-", "--to", "html", stdin=MIXED, status=1).stdout)

    def test_a_dual_in_another_folder_still_finds_its_imports(self):
        self.write("here/good.yaml", GOOD)
        self.write("here/user.yaml", "theory: user\neffect: state\nimport: [good]\ntheorems:\n"
                   "  again: {claim: f o f == f, proof: twice}\n")
        (self.folder / "there").mkdir()
        self.dualize("dual", "here/user.yaml", "-o", "there/dual.yaml")
        self.assertEqual(self.statuses("there/dual.yaml"), {"again": "proved"})
        (self.folder / "link.yaml").symlink_to("there/linked.yaml")
        self.dualize("dual", "here/user.yaml", "-o", "link.yaml")
        self.dualize("check", "link.yaml", "there/linked.yaml")

    def test_verify_lists_declarations_axioms_and_claims(self):
        certificate = self.dualize("export", "-", "--to", "openmath", stdin=GOOD).stdout
        self.assertEqual(
            self.dualize("verify", "-", stdin=certificate).stdout,
            "declared  x: location of V\n"
            "declared  f: pure V -> V\n"
            "axiom     idle: f == id : V -> V\n"
            "verified  read_back: lookup(x) o update(x) ~ id : V -> V\n"
            "verified  twice: f o f == f : V -> V\n"
            "<stdin>: 2 theorems verified and 1 axiom assumed, in an open theory of state\n",
        )

    def test_verify_tells_a_wrong_certificate_from_a_malformed_one(self):
        certificate = self.dualize("export", "-", "--to", "openmath", stdin=GOOD).stdout
        self.write("other.yaml", GOOD.replace("f o f == f", "f o f == id"))
        mismatch = self.dualize("verify", "-", "--against", "other.yaml", stdin=certificate, status=1)
        self.assertEqual(mismatch.stdout, "")
        self.dualize("verify", "-", stdin=certificate[: len(certificate) // 2], status=2)
        self.assertIn("dualize export", self.dualize("verify", "other.yaml", status=2).stderr)

    def test_a_name_that_coq_refuses_gets_a_warning(self):
        self.assertIn("Coq will refuse", self.dualize("export", "-", "-o", "my-proof.v", stdin=GOOD).stderr)
        self.assertEqual(self.dualize("export", "-", "-o", "my_proof.v", stdin=GOOD).stderr, "")
