"""Coq developments in, and files for their libraries out, against the stand-ins of tests/coq/libraries."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from coq_libraries import LibraryTest, theorem_names
from harness import CASES, ROOT

HERE = ROOT / "tests" / "coq" / "libraries"
REGISTERS = HERE / "state" / "Registers.v"
HANDLERS = HERE / "exceptions" / "Handlers.v"
FILES = {
    "state": ["Memory", "Derived_Products", "Helpers", "Registers", "Notations"],
    "exceptions": ["Prerequistes", "Derived_CoProducts", "Handlers"],
}


class Coqeffects(LibraryTest):
    @classmethod
    def setUpClass(cls):
        """Compiles the stand-ins, and with them the inputs: they are real Coq."""
        folder = Path(tempfile.mkdtemp(prefix="dualize-test-"))
        cls.addClassCleanup(shutil.rmtree, folder)
        cls.libraries = {effect: shutil.copytree(HERE / effect, folder / effect) for effect in FILES}
        for effect, names in FILES.items():
            for name in names:
                command = ["coqc", "-R", ".", "Top", f"{name}.v"]
                subprocess.run(command, cwd=cls.libraries[effect], check=True, stdout=subprocess.DEVNULL)

    def test_statements_outside_the_logic_are_listed_and_leave_status_0(self):
        statements = self.statements(REGISTERS)
        outside = {name: one["line"] for name, one in statements.items() if one["status"] != "proved"}
        self.assertEqual(outside, {"after_the_section": 79, "about_levels": 94})
        self.assertEqual(len(statements), 22)
        self.assertIn("levels", statements["about_levels"]["reason"])

    def test_notations_are_parsed_as_coq_parses_them(self):
        statuses = self.statuses_of_statements(HERE / "state" / "Notations.v")
        self.assertEqual(list(statuses.values()), ["proved"] * 13)

    def test_a_lemma_is_proved_only_in_all_its_cases_and_never_by_an_axiom(self):
        statuses = self.statuses_of_statements(HANDLERS, status=1)
        failed = [name for name, status in statuses.items() if status == "unproved"]
        self.assertEqual(failed, ["passes", "cheat", "by_cheating", "programs"])

    def test_the_written_theorems_prove_the_original_statements(self):
        then = """
            Goal forall i j, pair (lookup i) (lookup j) == permut o pair (lookup j) (lookup i).
            Proof. exact reads_commute. Qed.
            Goal forall i j k, i <> k ->
              forget o lookup i o forget o lookup j o forget o lookup k == id.
            Proof. exact three_reads. Qed.
            Goal forall i, update i o lookup i == id.
            Proof. exact write_back. Qed."""
        text = self.written("export", REGISTERS, "state", then=then)
        self.assertIn("(** Writing back what was read changes nothing. *)", text)

    def test_the_dual_uses_the_library_s_definitions_and_reads_back(self):
        text = self.written("dual", REGISTERS, "exceptions")
        self.assert_states(
            text, "i <> j -> rcoprod (untag i) id o in2 o untag j == lcoprod id (untag j) o in1 o untag i."
        )
        self.assert_states(text, "Notation twice f := (f o f).")
        names = ["copair_strong", *theorem_names(text)]
        self.assertEqual(self.statuses_of_statements("Out.v"), dict.fromkeys(names, "proved"))

    def test_nothing_is_written_unless_all_is_proved(self):
        self.dualize("export", HANDLERS, "--coq-library", "coqeffects", "-o", "Out.v", status=1)
        self.assertFalse((self.folder / "Out.v").exists())

    def test_keep_going_writes_the_rest_and_no_lemma_that_lacks_a_case(self):
        text = self.written("dual", HANDLERS, "state", "--keep-going", status=1)
        self.assertEqual(
            theorem_names(text),
            ["rethrow", "recoveries_commute", "raise_skips", "injection", "passes_distinct"],
        )
        self.assertRegex(self.result.stderr, r"Handlers.v:22:9: error: cannot write `caught`.*`peek`")

    def test_declarations_axioms_and_awkward_names(self):
        for command, effect in [("export", "state"), ("dual", "exceptions")]:
            text = self.written(command, HERE.parent / "theories" / "declared.yaml", effect)
            self.assertEqual(len(theorem_names(text)), 11)
            self.assertIn("Notation lprod'", text)

    def test_proofs_are_written_as_the_library_s_authors_write_them(self):
        text = self.written("export", ROOT / "examples" / "first.yaml", "state")
        self.assert_states(text, "~ lookup i). { rewrite ax1, idt. reflexivity. }")
        self.assert_states(text, "{ apply wtos; [decorate | decorate | apply weakly]. }")
        self.assert_states(text, "apply local_global; intro other. destruct (Loc_dec other i)")

    def test_every_place_by_written_steps_and_by_the_kernel_s(self):
        for command, effect in [("export", "state"), ("dual", "exceptions")]:
            for flags, replayed in [([], 0), (["--kernel-steps"], 15)]:
                text = self.written(command, HERE.parent / "theories" / "every-place.yaml", effect, *flags)
                self.assertEqual(text.count("exact (\n"), replayed)
                self.assertLessEqual(max(map(len, text.splitlines())), 100)

    def test_a_definition_at_the_end_of_a_side_stays_one_factor(self):
        self.write("t.yaml", """{theory: t, effect: state, types: [V], operations: {f: V -> V, g: V -> V},
            definitions: {twice(h): h o h}, theorems: {a: {claim: g o g o f o f == g o g o twice(f), proof: refl}}}""")
        self.assert_states(self.written("export", "t.yaml", "state"), "g o g o (f o f) == g o g o twice f.")

    def test_a_rule_is_given_its_names_where_rewrite_would_meet_another_instance_first(self):
        self.write("t.yaml", """
theory: t
effect: state
types: [V]
locations: {x: V, y: V}
theorems:
  same:
    claim: lookup(y) o update(y) o lookup(x) o update(x) ~ lookup(x) o update(x)
    proof: lookup-update
  different:
    claim: lookup(x) o update(y) o lookup(y) o update(x) ~ lookup(x) o forget o lookup(y) o update(x)
    proof: lookup-other
""")
        text = self.written("dual", "t.yaml", "exceptions")
        self.assertIn("(eax1_as y_type)", text)
        self.assertIn("(eax2_as x_type y_type)", text)

    def test_lemmas_that_no_proof_uses_are_left_out(self):
        for command, effect in [("export", "state"), ("dual", "exceptions")]:
            text = self.written(command, CASES / "accept/closed.yaml", effect)
            self.assertNotRegex(text, "ax2_as|level_as")

    def test_closed_theories_and_handlers(self):
        self.assertIn("no_other_name", self.written("export", CASES / "accept/closed.yaml", "state"))
        self.assertIn("cases id", self.written("export", CASES / "accept/handlers.yaml", "exceptions"))

    def test_what_the_libraries_lack_is_refused_at_the_theorem(self):
        long = " o ".join(["id"] * 3000)
        for reason, declarations, claim in [
            ("`peek`", "", "peek(update(x)) == forget"),
            ("`tuple`", "", "tuple(x => id) == update(x)"),
            ("hierarchy around `x`", "hierarchy: [y <= x]", "lookup(x) o update(x) ~ id"),
            ("limit of 2000", "", f"{long} == id"),
        ]:
            with self.subTest(reason=reason):
                self.write(
                    "t.yaml",
                    f"theory: t\neffect: state\ntypes: [V]\nlocations: {{x: V, y: V}}\n{declarations}\n"
                    f"theorems:\n  law:\n    claim: {claim}\n    proof: auto\n",
                )
                self.write("Old.v", "old")
                said = self.dualize("export", "t.yaml", "--coq-library", "coqeffects", "-o", "Old.v", status=2)
                self.assertRegex(said.stderr, f"t.yaml:7:3: error: .*{reason}.*own Coq library")
                self.assertEqual(self.read("Old.v"), "old")

    def test_a_certificate_is_written_too(self):
        self.dualize("export", CASES / "accept/annihilation.yaml", "-o", "certificate.xml")
        self.assertEqual(theorem_names(self.written("export", "certificate.xml", "state")), ["lookup_update"])

    def test_convert_gives_a_theory_that_checks_with_only_the_definitions_used(self):
        self.dualize("convert", REGISTERS, "-o", "registers.yaml")
        self.assertEqual(set(self.statuses("registers.yaml").values()), {"proved"})
        text = self.read("registers.yaml")
        self.assertIn("modify(i, f): update(i) o f o lookup(i)", text)
        self.assertNotIn("never_used", text)
        self.assertEqual(text.count("id["), 1)

    def test_require_follows_folders_and_survives_cycles_and_missing_files(self):
        self.write("Lib/A.v", "Require Export B.\nRequire Gone.\nDefinition a i := update i o b i.")
        self.write("Lib/B.v", "Require A.\nDefinition b i := lookup i.")
        self.write(
            "Main.v",
            "Require Import Memory Top.Lib.A.\nLemma found i : a i == id.\nAdmitted.\n"
            "Lemma lost i : gone i o lookup i == id.\nAdmitted.",
        )
        statements = self.statements("Main.v", status=1)
        self.assertEqual(statements["found"]["status"], "proved")
        self.assertIn("`gone`", statements["lost"]["reason"])

    def test_files_as_people_save_them(self):
        text = "(* é *)\r\nRequire Memory.\r\nLemma a i : update i o lookup i == id.\r\nAdmitted."
        for encoding in ["utf-8-sig", "utf-16", "latin-1"]:
            self.write("A.v", text.encode(encoding))
            self.assertEqual(self.statements("A.v")["a"]["line"], 3)
        self.assertIn("update(i)", self.dualize("convert", "-", "--to", "yaml", stdin=text).stdout)
