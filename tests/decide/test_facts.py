"""`auto` with facts: what it proves, that its proofs survive every export, and what it says when
it stops."""

from pathlib import Path

import textbook
from harness import CommandTest

WITH_EFFECTS = sorted((Path(__file__).parent / "facts").glob("*.yaml"))
ALGEBRAS = {algebra.name: algebra for algebra in textbook.ALGEBRAS}
SLOW = {"robbins", "lattice", "distributive_lattice", "huntington", "moufang"}


class Proofs(CommandTest):
    def assert_written_out(self, theory):
        written = self.dualize("prove", theory).stdout
        self.assertNotRegex(written, r"(by|proof:) auto")
        self.dualize("check", "-", stdin=written)

    def test_textbook_consequences_are_proved_and_written_out(self):
        for algebra in textbook.ALGEBRAS:
            with self.subTest(algebra.name):
                self.assert_written_out(self.write("t.yaml", textbook.theory(algebra, list(algebra.claims))))

    def test_the_same_from_schemas_and_with_exceptions(self):
        for algebra in textbook.ALGEBRAS:
            if algebra.name not in SLOW:
                with self.subTest(algebra.name):
                    theory = textbook.theory(algebra, list(algebra.claims), schematic=True)
                    self.assert_written_out(self.write("d.yaml", self.dualize("dual", "-", stdin=theory).stdout))

    def test_facts_about_effects_go_through_every_export(self):
        group = self.write("group.yaml", textbook.theory(ALGEBRAS["group"], ["inverse_of_product"]))
        for theory in [*WITH_EFFECTS, group]:
            with self.subTest(theory.name):
                self.dualize("dual", theory, "-o", "dual.yaml")
                self.dualize("check", "--erase", theory)
                for each in [theory, "dual.yaml"]:
                    self.assert_written_out(each)
                    self.dualize("export", each, "-o", "proof.xml")
                    self.dualize("verify", "proof.xml", "--against", each)
                if theory.stem in ("cells", "handlers", "group"):
                    self.dualize("export", theory, "-o", "Proof.v")
                    self.run_program("coqc", "Proof.v")

    def test_many_large_proofs_are_refused_by_name(self):
        head = "theory: t\neffect: state\ntypes: [V]\nlocations: {x: V, z: V}\noperations: {add: V * V -> V}\n"
        head += "axioms: {commutes: 'add o pair(pi2, pi1) == add'}\ndefinitions:\n"
        for name, total in [("d", "add o pair(lookup(x), lookup(z))"), ("e", "add o pair(lookup(z), lookup(x))")]:
            head += f"  {name}0: update(x) o {total} o update(z) o {total}\n"
            head += "".join(f"  {name}{i + 1}: {name}{i} o {name}{i}\n" for i in range(5))
        theory = head + "theorems:\n" + "".join(theorem("d5 == e5", "commutes", f"t{i}") for i in range(30))
        self.dualize("check", "-", stdin=theory)
        self.assertIn("large proofs of this file", self.dualize("prove", "-", stdin=theory, status=2).stderr)

    def test_facts_about_modifiers_apply_among_many_locations(self):
        count = 300
        locations = ", ".join(f"x{i}: V" for i in range(count))
        shift = " o ".join(f"update(x{i}) o lookup(x{i + 1})" for i in range(count - 1))
        self.assert_written_out(self.write("t.yaml", (
            f"theory: t\neffect: state\ntypes: [V]\nlocations: {{{locations}}}\n"
            f"operations: {{m: modifier 1 -> 1, n: modifier 1 -> 1}}\ndefinitions:\n  shift: {shift}\n"
            "  noop: update(x0) o lookup(x0)\naxioms: {commute: m o n == n o m, undo: m o n == id}\ntheorems:\n"
            + theorem("shift o m o noop o n == shift o n o noop o m", "commute", "after")
            + theorem("m o noop o m o n o n o shift == shift", "undo", "before")
            + theorem("m o m o n o shift o m o n == n o m o m o shift o n o m", "commute", "around"))))

    def test_a_fact_is_replaced_where_it_stands(self):
        written = self.dualize("prove", "-", stdin=LENS + theorem(
            "update(s) o pt o pair(id, gt) o pt o pair(id, gt) == update(s)", "getput putget putput")).stdout
        self.assertEqual(written.count(" by "), 2)
        self.assertEqual(written.count(" by getput"), 2)


LENS = """theory: t
effect: state
types: [S, V]
locations: {s: S}
operations: {gt: S -> V, pt: S * V -> S, f: V -> V}
definitions:
  lget: gt o lookup(s)
  lput: update(s) o pt o pair(get(s), id)
  twice(h): h o h
axioms:
  getput: pt o pair(id, gt) == id
  putget: gt o pt == pi2
  putput: pt o pair(pt o pi1, pi2) == pt o pair(pi1 o pi1, pi2)
theorems:
"""
# No finite model refutes `unsplit o split == id`, and it does not follow.
INFINITE = """theory: t
effect: {effect}
types: [V]
{names}
operations: {{split: V -> V, unsplit: V -> V, m: {top} V -> V, n: {top} V -> V}}
definitions:
  round: {round}
  twice(h): h o h
axioms:
  retracts: {retracts}
  undoes: {undoes}
theorems:
"""
WITH_STATE = INFINITE.format(effect="state", names="", top="modifier", round="unsplit o split",
                             retracts="split o unsplit == id", undoes="m o n == id")
WITH_EXCEPTIONS = INFINITE.format(effect="exceptions", names="exceptions: {E: V}", top="catcher",
                                  round="split o unsplit", retracts="unsplit o split == id", undoes="n o m == id")


def theorem(claim, facts="", name="it"):
    return f"  {name}:\n    claim: {claim}\n    proof: auto {facts}\n"


class Messages(CommandTest):
    def messages(self, theory):
        return [said["message"] for said in self.check_json("-", stdin=theory, status=1)["diagnostics"]]

    def assert_says(self, theory, *phrases):
        message = self.messages(theory)[0]
        for phrase in phrases:
            self.assertIn(phrase, message)
        return message

    def test_it_names_the_fewest_facts_that_prove_it(self):
        self.assert_says(LENS + theorem("lput o lget == id"), "`auto getput` proves it")
        self.assert_says(LENS + theorem("lput o pi1 o pair(lget o forget, lput) == forget", "putput"),
                         "`auto putput getput` proves it")
        group = textbook.theory(ALGEBRAS["homomorphism"], []) + theorem("inv o inv == id")
        self.assert_says(group, "`auto associative unit inverse` proves it")
        self.assert_says(group.replace("theorems:\n", "theorems:\n" + theorem(
            "inv o inv o inv o inv o inv == inv o inv o inv", "associative unit inverse", "longer") + theorem(
            "mul o pair(inv o inv, one o forget) == mul o pair(id, one o forget)", "associative unit inverse", "near")
            + theorem("id == inv o inv", "associative unit inverse", "same")), "`auto same` proves it")

    def test_only_what_is_cited_is_used(self):
        self.assertEqual(self.statuses("-", stdin=LENS + theorem("lput o lget == id"), status=1), {"it": "unknown"})

    def test_cancelling_empty_is_named(self):
        theory = ("theory: t\neffect: exceptions\ntypes: [X, Y, M]\nexceptions: {E: M}\n"
                  "operations: {u: X -> M, v: X -> M}\naxioms: {h: 'id[Y] o throw(E) o u == throw(E) o v'}\n"
                  "theorems:\n" + theorem("u == v", "h"))
        self.assert_says(theory, "needs cancelling `empty` into `Y`")

    def test_the_goal_that_is_left_is_in_the_words_of_the_theory(self):
        self.assert_says(WITH_STATE + theorem("m o round == m", "retracts"), "left is `round ~ id`")
        self.assert_says(WITH_STATE + theorem("twice(round) == id", "retracts"), "left is `twice(round) ~ id`")
        self.assertNotIn("other", self.assert_says(
            WITH_STATE + theorem("forget o n o m == forget", "undoes"), "left is `forget o n o m == forget`"))
        self.assert_says(WITH_EXCEPTIONS + theorem("m o n o throw(E) == throw(E)", "undoes"),
                         "left is `m o n o throw(E) ~ throw(E)`")

    def test_the_weak_equation_is_mentioned_only_where_it_says_something(self):
        self.assertNotIn("weak", self.assert_says(LENS + theorem("update(s) == forget"), "ends with"))
        self.assert_says(LENS + theorem("lookup(s) o update(s) == id"), "the weak equation, with `~`, holds")

    def test_a_file_of_hopeless_claims_ends_by_its_budget(self):
        # Completion never ends on the braid relation.
        theory = WITH_STATE.replace("theorems:", "  braid: m o n o m == n o m o n\ntheorems:").replace("m o n == id", "m == m")
        said = self.messages(theory + "".join(theorem("round == id", "retracts braid", f"t{i}") for i in range(8)))
        self.assertIn("ran past its budget", said[0])
        self.assertIn("spent this file's budget", said[-1])
