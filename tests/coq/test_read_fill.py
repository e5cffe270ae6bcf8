"""`prove` on a Coq file: admitted lemmas get proofs, and no other byte changes."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from harness import BUILD, ROOT, CommandTest

STAND_INS = {"state": ["Memory", "Derived_Products"], "exceptions": ["Prerequistes", "Derived_CoProducts"]}
OPENING = """Require Import Setoid.
Require {0} {1}.
Module Make (Import M : {0}.T).
  Module Import L := {1}.Make M.
"""
STATE = OPENING.format(*STAND_INS["state"])
LEMMAS = """  (** Déjà vu. *)
  Lemma write_back i : update i o lookup i == id.
  Admitted.
  Lemma reads_commute : forall i j, pair (lookup i) (lookup j) == rpair (lookup i) (lookup j).
  Proof. intros. unfold rpair. Admitted. (* an attempt *)
  Lemma parts X (f g : term X X) (H : RO f /\\ f ~ g) : RO g -> g == f /\\ (f o (g o f) == id <-> f o f o f == id).
  Proof.
  Admitted.
  Lemma keeps i j : i <> j -> forall a : Val i, lookup j o (update i o constant a) ~ lookup j.
  Admitted.
  Lemma open_type X : forget o @pi1 X unit == pi2.
  Admitted.
  Lemma pinned : @pi1 unit unit == pi2.
  Admitted.
  Parameter tidy : term unit unit.
  Axiom tidy_once : tidy o tidy == tidy.
  Lemma tidy_thrice : tidy o (tidy o tidy) == tidy.
  Admitted.
  Section S.
    Variables (X : Type) (f : term unit X) (unused : nat).
    Hypothesis reads : RO f.
    Lemma in_section : f == forget.
    Admitted.
  End S.
  Check fun f => in_section nat f 3.
End Make."""


class Filling(CommandTest):
    @classmethod
    def setUpClass(cls):
        folder = Path(tempfile.mkdtemp(prefix="dualize-test-"))
        cls.addClassCleanup(shutil.rmtree, folder)
        cls.options = {}
        for effect, files in STAND_INS.items():
            library = shutil.copytree(ROOT / "tests/coq/libraries" / effect, folder / effect)
            cls.options[effect] = ["-R", library, "Top"]
            for file in files:
                command = ["coqc", *cls.options[effect], library / f"{file}.v"]
                subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    def prove(self, text, *options, status=0):
        self.write("A.v", text)
        self.said = self.dualize("prove", "A.v", *options, "-o", "A.v", status=status).stderr
        return self.read("A.v")

    def test_every_lemma_is_filled_and_the_other_bytes_stay(self):
        before = "\ufeff" + (STATE + LEMMAS).replace("\n", "\r\n")
        after = self.prove(before, *self.options["state"])
        self.assertNotIn("Admitted", after)
        self.assertNotRegex(after, r"[^\r]\n")
        self.assertIn("Proof. (* intros. unfold rpair. *)\r\n", after)
        kept = before.replace(" intros. unfold rpair. ", "").split("Admitted.")
        self.assertTrue(re.fullmatch(r"(?:(?!Lemma).)*?Qed\.".join(map(re.escape, kept)), after, re.S), after)
        self.run_program("coqc", *self.options["state"], "A.v")

    def test_a_false_lemma_gets_its_counterexample_and_stays(self):
        opening = OPENING.format(*STAND_INS["exceptions"])
        false = "  Lemma wrong e : untag e o tag e == id.\n  Admitted.\nEnd Make.\n"
        true = "  Lemma right e : tag e o untag e == id. Admitted.\n  Lemma level e : PPG (tag e). Admitted.\n"
        after = self.prove(opening + true + false, *self.options["exceptions"], status=1)
        self.assertTrue(after.endswith("Qed.\n  Lemma level e : PPG (tag e). Admitted.\n" + false))
        self.assertRegex(self.said, "error: in `wrong`: given the exception")
        self.assertIn("warning: `level` stays admitted: it is about levels alone", self.said)

    def test_a_script_that_coq_refuses_is_not_written(self):
        text = STATE + "  Let ax1 := 0. Let w_unit := 0.\n  Lemma l i : lookup i o update i ~ id. Admitted.\nEnd Make."
        self.assertEqual(self.prove(text, *self.options["state"], status=1), text)
        self.assertIn("`l` stays admitted: it is proved, but the script", self.said)

    def test_our_own_library(self):
        text = """From Dualize Require Import Exceptions Names.
            Lemma l {M : memory} {O : operations M} {A : axioms O} V W (e : exception V) (d : exception W) :
              leaf e -> leaf d -> tag e o untag e o tag d o untag d == id.
            Admitted."""
        self.assertNotIn("Admitted", self.prove(text, "-Q", BUILD / "coq" / "Dualize", "Dualize"))

    def test_it_needs_coq_and_a_coq_file(self):
        self.prove(STATE + "End Make.", status=2)
        self.assertIn("pass -R", self.said)
        self.prove("theory: t\neffect: state\n", *self.options["state"], status=2)
        self.assertIn("is no Coq file", self.said)
