"""What a counterexample says, and that its saved model replays."""

import json

from harness import CommandTest

SLICING = """theory: t
effect: exceptions
types: [X, M]
exceptions: {Error: M, Overflow: M, Other: M}
hierarchy: [Overflow <= Error]
operations: {f: propagator X -> X}
theorems:
  it: {claim: '%s', proof: auto}
"""
TYPED_NAMES = """theory: t
effect: state
closed: %s
types: [V, W]
locations: {w: W, p: V * W, x: V, z: V}
operations: {f: V -> V}
theorems:
  declared_type:
    for: {i: location V, j: location V}
    claim: update(i) o f o lookup(j) == update(i) o lookup(j)
    proof: auto
  variable_type:
    for: {X: type, i: location X, j: location X}
    claim: update(i) o lookup(j) == id
    proof: auto
  product_type:
    for: {X: type, Y: type, i: location X * Y, g: X -> X}
    claim: g o pi1 o lookup(i) == pi1 o lookup(i)
    proof: auto
"""


def large_theory(size):
    """`twice` is about the claim's table, and `swaps` has a table that the claim does not need."""
    names = "".join(f"  x{i}: V\n" for i in range(size))
    operations = "".join(f"  f{i}: V -> V\n  m{i}: modifier V -> W\n" for i in range(size))
    return (f"theory: t\neffect: state\ntypes: [V, W]\nlocations:\n{names}hierarchy: [x4 <= x3, x6 <= x5]\n"
            f"operations:\n{operations}axioms:\n  twice: f0 o f0 == id\n  swaps: f1 o lookup(x9) == lookup(x9)\n"
            "theorems:\n  it: {claim: update(x3) o f0 o lookup(x2) o forget o m7 == forget, proof: auto}\n")


class Saved(CommandTest):
    def assert_replays(self, theory, name):
        self.dualize("check", theory, "--save-counterexample", "m.yaml", "--theorem", name, status=1)
        result = self.dualize("eval", theory, "--model", "m.yaml", status=1)
        self.assertEqual(result.stderr, "")
        self.assertIn("the sides differ", result.stdout)

    def words(self, claim):
        return self.check_json("-", stdin=SLICING % claim, status=1)["theorems"][0]["counterexample"]["text"]

    def test_slicing_points_to_rethrow(self):
        for claim in ["try(f) catch(Error => throw(Error)) == f", "f == try(f) catch(Error => throw(Error))"]:
            self.assertIn("`throw(Error)` in the handler turns the Overflow that it caught into a plain Error, "
                          "and `Error => rethrow` would pass it on unchanged", self.words(claim))
        self.assertNotIn("rethrow", self.words("try(f) catch(Error => throw(Other)) == f"))
        self.dualize("check", "-", stdin=SLICING % "try(f) catch(Error => rethrow) == f")

    def test_names_of_a_given_type(self):
        for closed in ["false", "true"]:
            theory = self.write("t.yaml", TYPED_NAMES % closed)
            for name, status in self.statuses(theory, status=1).items():
                with self.subTest(closed=closed, name=name):
                    self.assertEqual(status, "refuted")
                    self.assert_replays(theory, name)

    def test_a_model_must_respect_the_type_of_a_name(self):
        theory = self.write("t.yaml", TYPED_NAMES % "false")
        for model, complaint in [
            ("theorem: declared_type\nlocations: {i: w}", "`i` cannot be `w`: its type is `V`, and not `W`"),
            ("theorem: declared_type\nlocations: {i: 2}", "give its set under `types`"),
            ("theorem: variable_type\nlocations: {i: x}\ntypes: {X: 2}", "the names make it `V`"),
            ("theorem: variable_type\ndefaults: last", "can only be `first`"),
        ]:
            self.assertIn(complaint, self.dualize("eval", theory, "-m", self.write("m.yaml", model), status=2).stderr)

    def test_a_model_is_no_larger_in_a_larger_theory(self):
        for is_dual in [False, True]:
            shown = []
            for size in [30, 300]:
                text = large_theory(size)
                if is_dual:
                    text = self.dualize("dual", "-", stdin=text.split("theorems:")[0]).stdout + (
                        "theorems:\n  it: {claim: m7 o empty o tag(x2) o f0 o untag(x3) == empty, proof: auto}\n")
                theory = self.write("t.yaml", text)
                self.assert_replays(theory, "it")
                shown.append(json.dumps(self.check_json(theory, status=1)["theorems"][0]["counterexample"]))
            self.assertEqual(shown[0], shown[1])
            self.assertLess(len(shown[0]), 1500)
