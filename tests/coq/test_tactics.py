"""The modules Tactics and Effects, as a user of Coq meets them."""

import re
from pathlib import Path

from coq_libraries import CLOSED, INSTALLED, CoqTest
from harness import ROOT

HERE = Path(__file__).parent / "tactics"
DEVELOPMENT = ROOT / "examples" / "coq" / "development"


class Tactics(CoqTest):
    def compiled(self, path):
        result = self.coqc(path.read_text(), *INSTALLED, name=path.name)
        self.assertEqual(result.stderr, "")
        return result.stdout.strip()

    def test_goals_of_state(self):
        self.compiled(HERE / "OfState.v")

    def test_goals_of_exceptions_and_duality(self):
        self.assertEqual(self.compiled(HERE / "OfExceptions.v"), CLOSED)

    def test_nothing_is_taken_from_ordinary_coq(self):
        self.compiled(HERE / "Manners.v")

    def test_nothing_is_taken_from_mathcomp(self):
        self.compiled(HERE / "WithMathComp.v")

    def test_failures_say_why(self):
        failures = [
            ("k o lookup x o update x ~ k", "by_rewriting lookup_update", "beside k unless that is pure"),
            ("lookup x o update x == id", "by_rewriting lookup_update", "needs a strong equation"),
            ("lookup x o update x == id", "by_strengthening lookup_update", r"update x\) is too high"),
            ("lookup x o update y ~ lookup x o forget", "by_rewriting lookup_other", r"condition \(~ x <= y\)"),
            ("k ~ f", "by_rewriting pair_left", "do not differ by one instance of @pair_left"),
            ("k ~ f", "by_rewriting F", "states no equation"),
            ("k ~ f", "by_regrouping", "differ in more than brackets"),
            ("k ~ f", "by_observing x", "must end in 1"),
            ("f o k is accessor", "by_level", r"nothing here shows that \(k is accessor\)"),
            ("apart x y", "by_names", r"nothing here shows that \(apart x y\)"),
            ("True", "by_duality F", "not an equation"),
        ]
        script = """From Dualize Require Import State Tactics. Section Failures.
            Context {M : memory} {O : operations M} {A : axioms O} V (x y : location V).
            Context (f k : term V V) (F : f is pure).\n"""
        script += "".join(f"Goal {goal}.\nFail {tactic}.\nAbort.\n" for goal, tactic, _ in failures)
        said = self.run_program("coqtop", "-q", *INSTALLED, stdin=script).stdout
        messages = re.findall(r"Tactic failure: (.*?)\.\n", said, re.S)
        self.assertEqual(len(messages), len(failures))
        for message, (_, _, wanted) in zip(messages, failures):
            self.assertRegex(" ".join(message.split()), wanted)

    def test_each_exported_theorem_proves_its_dual(self):
        for path in [HERE.parent / "theories" / name for name in ("every-rule.yaml", "every-place.yaml")]:
            state, exceptions = self.with_dual(path, "--require", "--kernel-steps")
            self.coqc(state, *INSTALLED, name="Originals.v")
            by_duality = re.sub(r"^(Theorem (\S+).*?^Proof\.).*?^Qed", r"\1 by_duality Originals.\2. Qed",
                                exceptions, flags=re.M | re.S)
            self.coqc(f"From Dualize Require Import Tactics. Require Originals.\n{by_duality}", *INSTALLED)

    def test_the_worked_development(self):
        self.coqc(self.exported(DEVELOPMENT / "cells.yaml", "--require"), *INSTALLED, name="Cells.v")
        text = (DEVELOPMENT / "Development.v").read_text() + "Print Assumptions WithExceptions.reraise_twice."
        result = self.coqc(text, *INSTALLED, name="Development.v")
        self.assertEqual((result.stdout.strip(), result.stderr), (CLOSED, ""))
