"""Holes, the premises of a bare rule, and messages in the user's own terms."""

import re

from harness import CommandTest

HEAD = """\
theory: t
effect: state
import: basics
types: [V]
locations: {x: V, y: V}
operations: {f: V -> V, g: V -> V, h: V -> V, m: modifier V -> V}
definitions:
  incr: update(x) o f o lookup(x)
  twice(k): k o k
axioms: {fg: f == g}
theorems:
"""


def theorem(claim, *steps, name="t"):
    """One step is the whole proof, unless it has a label."""
    proof = "".join(f"\n      {step}" for step in steps) if ": " in steps[0] else f" {steps[0]}"
    return f"  {name}:\n    claim: {claim}\n    proof:{proof}\n"


class TheoryTest(CommandTest):
    def check(self, theorems, status=1, head=HEAD):
        """The statuses by name, and the messages of the errors."""
        file = self.check_json(self.write("t.yaml", head + theorems), status=status)
        errors = [d["message"] for d in file["diagnostics"] if d["severity"] == "error"]
        return {t["name"]: t["status"] for t in file["theorems"]}, errors


class Holes(TheoryTest):
    def test_a_true_hole_tells_its_goal_and_what_would_fill_it(self):
        for hole in ("sorry", "'?'", "by ?"):
            statuses, [said] = self.check(theorem("lookup(x) o incr ~ f o lookup(x)", hole))
            self.assertEqual(statuses, {"t": "unknown"})
            self.assertIn("`lookup(x) o incr ~ f o lookup(x)` of type `1 -> V`", said)
            self.assertIn("it is true, and follows by `lookup-update`", said)

    def test_facts_labels_and_auto_are_offered(self):
        self.assertIn("`fg`", self.check(theorem("h o f == h o g", "sorry"))[1][0])
        self.assertIn("`accessor_has_no_effect`", self.check(theorem("forget o f == forget", "sorry"))[1][0])
        self.assertIn("`auto`", self.check(theorem("update(x) o lookup(x) == id", "sorry"))[1][0])
        self.assertIn("`auto fg`", self.check(theorem("f o f == g o g", "sorry"))[1][0])
        _, errors = self.check(theorem("peek(m) == peek(peek(m))", "w: peek(m) ~ peek(peek(m)) by ?", "s: peek(m) == peek(peek(m)) by ?"))
        self.assertIn("`strengthen w`", errors[1])

    def test_a_false_hole_has_a_counterexample_and_stays_unknown(self):
        statuses, [said] = self.check(theorem("lookup(x) == lookup(y)", "sorry"))
        self.assertEqual(statuses, {"t": "unknown"})
        self.assertIn("false", said)
        self.assertIn("counterexample", self.check_json("t.yaml", status=1)["theorems"][0])

    def test_steps_that_cite_a_hole_are_checked(self):
        for first in ("f == g", "f == h"):  # true, and false
            left, right = first.split(" == ")
            claim = f"m o {left} == m o {right}"
            statuses, errors = self.check(theorem(claim, f"a: {first} by ?", f"b: {claim} by a"))
            self.assertEqual((statuses, len(errors)), ({"t": "unknown"}, 1))
            statuses, errors = self.check(theorem("m == f", f"a: {first} by ?", "b: m == f by a"))
            self.assertEqual(statuses, {"t": "rejected"})
            self.assertIn("does not turn `m` into `f`", errors[1])
            statuses, errors = self.check(theorem("m == f", f"a: {first} by ?"))
            self.assertIn("but the claim is `m == f`", errors[1])

    def test_false_holes_may_speak_of_other_and_of_open_types(self):
        steps = ["a: lookup(other) o forget o m ~ lookup(other) o forget by ?", "b: forget o m == forget by observe a"]
        self.assertEqual(self.check(theorem("forget o m == forget", *steps))[0], {"t": "unknown"})
        steps = ["a: pair(pi2, pi2) == pair(pi1, pi2) o pair(pi1, pi2) o pair(pi2, pi2) by ?", "b: f == g by fg"]
        self.assertEqual(self.check(theorem("f == g", *steps))[0], {"t": "unknown"})

    def test_nothing_that_rests_on_a_hole_is_proved_or_certified(self):
        theorems = (
            theorem("f == h", "a: f == h by sorry", "b: f == h by a", name="false_hole")
            + theorem("g == f", "a: f == g by sorry", "b: g == f by a", name="true_hole")
            + theorem("g == f", "unused: h == h by sorry", "b: g == f by fg", name="unused_hole")
            + theorem("h == f", "false_hole", name="user")
            + theorem("h == g", "auto", name="bystander")
            + theorem("g == f", "fg", name="sound")
        )
        statuses, _ = self.check(theorems)
        self.assertEqual([name for name in statuses if statuses[name] == "proved"], ["sound"])
        self.assertEqual(statuses["bystander"], "refuted")
        erased = self.check_json("t.yaml", "--erase", status=1)["theorems"]
        self.assertEqual([t["name"] for t in erased if t["status"] == "proved"], ["sound"])
        for form in ("openmath", "coq"):
            self.assertEqual(self.dualize("export", "t.yaml", "--to", form, status=1).stdout, "")
            partial = self.dualize("export", "-k", "t.yaml", "--to", form, status=1).stdout
            self.assertIn("sound", partial)
            self.assertNotRegex(partial, "_hole|bystander")
        self.assertNotIn("_hole", self.dualize("dual", "-k", "t.yaml", status=1).stdout)
        for form in ("html", "latex"):
            self.assertIn("this is a hole", self.dualize("render", "t.yaml", "--to", form, status=None).stdout)
        self.write("user.yaml", "theory: u\neffect: exceptions\nimport: t\ntheorems: {v: {claim: g == f, proof: true_hole}}")
        self.assertEqual(self.statuses("user.yaml", status=1), {"v": "rejected"})

    def test_a_fact_or_label_called_sorry_is_no_hole(self):
        self.check(theorem("g == f", "sorry") + theorem("f == g", "fg", name="sorry"), 0)
        self.check(theorem("g == f", "done: g == f by sorry", "sorry: f == g by fg"), 0)

    def test_erasing_does_not_let_a_hole_count(self):
        self.check(theorem("f == h", "sorry", name="s") + theorem("f == f", "refl", name="b") + theorem("f == h", "s: f == h by auto b", "b: f == h by s"))
        erased = self.check_json("t.yaml", "--erase", status=1)["theorems"]
        self.assertEqual([t["name"] for t in erased if t["status"] == "proved"], ["b"])

    def test_a_dual_name_does_not_capture_a_hole(self):
        self.check(theorem("g == f", "sorry"), head=HEAD.replace("fg: f == g", "fg: {claim: f == g, dual: sorry}"))
        self.write("user.yaml", "theory: u\neffect: exceptions\nimport: t")
        self.assertIn("this is a hole", self.dualize("check", "user.yaml", status=1).stderr)

    def test_prove_fills_holes(self):
        theorems = (
            theorem("update(x) o lookup(x) == id", "sorry", name="by_auto")
            + theorem("f o f == g o g", "a: f o f == g o g by ?", name="by_axiom")
            + theorem("h o f o f == h o g o g", "by_axiom", name="user")
            + theorem("m o h o f o f == m o h o g o g", "'?' ", name="later")
        )
        self.check(theorems)
        result = self.dualize("prove", "t.yaml", "-o", "proved.yaml")
        self.assertNotIn("hole", result.stderr)
        self.assertNotRegex(self.read("proved.yaml"), r"sorry|\?|\bauto\b")
        self.dualize("check", "proved.yaml")

    def test_prove_leaves_a_false_hole(self):
        self.check(theorem("f == h", "sorry") + theorem("g == f", "sorry", name="u"))
        self.assertEqual(self.dualize("prove", "t.yaml", status=1).stdout, "")
        self.assertEqual(re.findall(r"proof: (\w+)", self.dualize("prove", "-k", "t.yaml", status=1).stdout), ["sorry", "fg"])


class BareRules(TheoryTest):
    CASES = [
        ("update(x) o lookup(x) == id", "observe"),
        ("update(y) o lookup(y) o incr == incr", "observe"),
        ("lookup(x) o update(x) == fork(id, update(x))", "effect"),
        ("pair(pi1, pi2) ~ id", "pair-unique"),
        ("peek(twice(f)) == twice(f)", "strengthen"),
        ("h o f == h o g", "repl"),
        ("f o h == g o h", "subst"),
        ("lookup(x) o update(x) == fork(id, update(x))", "fork_uniqueness"),
    ]

    def test_the_premises_are_ready_to_paste(self):
        for claim, rule in self.CASES:
            self.check(theorem(claim, "sorry"))
            for effect in ("state", "exceptions"):
                with self.subTest(claim=claim, effect=effect):
                    head = HEAD
                    if effect == "exceptions":
                        self.check(theorem(claim, f"done: {claim} by {justification}", *steps))
                        self.dualize("prove", "t.yaml", "-o", "proved.yaml")
                        head, _, rest = self.dualize("dual", "proved.yaml").stdout.partition("theorems:\n")
                        head += "theorems:\n"
                        claim, rule = re.search(r"claim: (.*)", rest)[1], re.search(r"done: .* by (\S+)", rest)[1]
                    _, [said] = self.check(theorem(claim, rule), head=head)
                    justification, steps = re.search(r"write `([^`]*)`, and add", said)[1], said.split("\n")[1:]
                    statuses, errors = self.check(theorem(claim, f"done: {claim} by {justification}", *steps), head=head)
                    self.assertEqual(statuses, {"t": "unknown"})
                    self.assertEqual(["it is true" in error for error in errors], [True] * len(steps), errors)


class Wording(TheoryTest):
    def test_messages_show_terms_as_written(self):
        for proof in (["refl"], ["fg"], ["effect"], ["observe"], ["a: incr == incr by refl"], ["a: incr == incr by refl", "b: incr == twice(incr) by a"]):
            _, [said] = self.check(theorem("incr == twice(incr)", *proof))
            self.assertIn("twice(incr)", said)
            self.assertNotIn("f o lookup(x)", said)

    def test_a_lemma_is_quoted_as_written(self):
        _, [said] = self.check(theorem("twice(f) == twice(g)", "auto fg", name="l") + theorem("f == h", "l"))
        self.assertIn("`l` says `twice(f) == twice(g)`", said)

    def test_a_type_of_the_other_effect_is_not_offered_its_dual(self):
        for effect, arrow in (("exceptions", "1 -> V"), ("exceptions", "V * V -> V"), ("exceptions", "V × V -> V"), ("state", "V -> 0"), ("state", "V + V -> V")):
            _, [said] = self.check("", 2, f"theory: t\neffect: {effect}\ntypes: [V]\noperations: {{c: {arrow}}}")
            self.assertNotIn("did you mean", said)
            self.assertIn("has none", said)
            self.assertIn("declare a type", said)
