"""`dualize eval`: the meaning of each constructor, model files, and replaying counterexamples."""

import json

from harness import CommandTest, cases

STATE = """
theory: store
effect: state
types: [V, Bit]
locations: {x: V, z: V, low: Bit, lowest: Bit}
hierarchy: [low <= x, lowest <= low]
operations:
  succ: pure V -> V
  add: pure V * V -> V
  is_set: accessor 1 -> Bit
  take: modifier 1 -> V
definitions:
  incr: update(x) o succ o lookup(x)
theorems:
  read_back:
    for: {i: location, X: type, f: modifier X -> val(i)}
    assume: {quiet: forget o f == forget}
    claim: lookup(i) o update(i) o f ~ f
    proof: lookup-update
  myth: {claim: lookup(z) o update(z) == id, proof: auto}
"""
STATE_MODEL = """
format: 1
types: {V: 4, Bit: [no, yes]}
operations:
  succ: [1, 2, 3, 0]
  add:
    (0, 0): 0
    (1, _): 1
    (1, 2): 3
    _: 2
  is_set:
    with z = 0: no
    _: yes
  take:
    with z = 3: 3 with z = 0
    _: 0
views:
  low <= x: {0: no, 2: no, _: yes}
state: {x: 2, z: 3}
"""
EXCEPTIONS = """
theory: errors
effect: exceptions
types: [V, Code]
exceptions: {Base: V, Derived: Code, Apart: V}
hierarchy: [Derived <= Base]
operations:
  succ: pure V -> V
  risky: propagator V -> V
  rescue: catcher V -> V
theorems:
  weakly: {claim: downcast(rescue) ~ rescue, proof: downcast}
"""
EXCEPTIONS_MODEL = """
types: {V: 4, Code: [a, b]}
exceptions: {Unheard: 1}
operations:
  succ: [1, 2, 3, 0]
  risky: [0, raise Derived(b), raise Apart(2), raise Unheard(0)]
  rescue: {raise Apart(_): 3, _: 0}
casts:
  Derived <= Base: {a: 1, b: 2}
"""
DIAMOND = """
theory: diamond
effect: exceptions
types: [V]
exceptions: {A: V, B: V, C: V, D: V}
hierarchy: [A <= B, A <= C, B <= D, C <= D]
"""
HIDING = """
theory: hiding
effect: state
types: [V]
locations: {x: V, top: V, z: V}
hierarchy: [x <= top, x <= top]
operations: {f: V -> V}
definitions: {declared: f}
theorems:
  term: {for: {f: V -> V}, claim: f == declared, proof: auto}
  a_type: {for: {V: type, h: V -> V}, claim: h == id, proof: auto}
  name: {for: {x: location, m: modifier 1 -> 1}, claim: lookup(x) o m ~ lookup(x), proof: auto}
"""
HIDING_EXCEPTIONS = """
theory: hiding
effect: exceptions
types: [V]
exceptions: {T: V, R: V}
theorems:
  name: {for: {T: exception}, claim: untag(T) o tag(T) == id, proof: auto}
"""


class EvalTest(CommandTest):
    def eval(self, theory, model, *arguments, status=0):
        self.write("t.yaml", theory)
        if model is not None:
            arguments += ("--model", self.write("m.yaml", model).name)
        return self.dualize("eval", "t.yaml", *arguments, status=status)

    def assert_gives(self, theory, model, *arguments, expected):
        result = self.eval(theory, model, *arguments)
        self.assertEqual((result.stdout, result.stderr), (expected + "\n", ""), arguments)


class Meaning(EvalTest):
    def test_state(self):
        start = "x = 2, z = 3, low = no, lowest = no"
        z_is_1 = "x = 2, z = 1, low = no, lowest = no"
        for term, value, expected in [
            ("id", "(1, 2, 3)", f"(1, 2, 3) with {start}"),
            ("pi1", "(1, 2, 3)", f"(1, 2) with {start}"),
            ("pi2", "(1, (2, 3))", f"(2, 3) with {start}"),
            ("get(z)", "1", f"3 with {start}"),
            ("update(z)", "1", f"() with {z_is_1}"),
            ("update(x)", "1", "() with x = 1, z = 3, low = yes, lowest = yes"),
            ("update(low)", "yes", "() with x = 2, z = 3, low = yes, lowest = yes"),
            ("view(lowest, x)", "3", f"yes with {start}"),
            ("pair(get(z), update(z))", "1", f"(3, ()) with {z_is_1}"),
            ("fork(get(z), update(z))", "1", f"3 with {z_is_1}"),
            ("peek(lookup(z) o update(z))", "1", f"1 with {start}"),
            ("tuple(x => get(z) | z => get(x))", "()", "() with x = 3, z = 2, low = no, lowest = no"),
            ("do(get(z)) with(z => id | z => succ)", "1", f"1 with {start}"),
            ("add", "(1, 2)", f"1 with {start}"),
            ("add", "(0, 0)", f"0 with {start}"),
            ("add", "(0, 1)", f"2 with {start}"),
            ("is_set", "()", f"yes with {start}"),
            ("is_set o forget o take", "()", "no with x = 2, z = 0, low = no, lowest = no"),
        ]:
            self.assert_gives(STATE, STATE_MODEL, term, "--input", value, expected=expected)

    def test_exceptions(self):
        for term, argument, expected in [
            ("in2 o succ", "1", "in2(2)"),
            ("copair(succ, id)", "in1(1)", "2"),
            ("copair(succ, id)", "in2(1)", "1"),
            ("copair(succ, rescue)", "raise Apart(0)", "3"),
            ("succ o throw(Base)", "1", "raise Base(1)"),
            ("untag(Base)", "raise Derived(b)", "2"),
            ("untag(Derived)", "raise Base(1)", "raise Base(1)"),
            ("cotuple(Base => succ)", "raise Base(1)", "2"),
            ("cotuple(Base => succ)", "raise Derived(b)", "raise Derived(b)"),
            ("case(succ, untag(Apart))", "1", "2"),
            ("case(succ, untag(Apart))", "raise Apart(1)", "1"),
            ("downcast(rescue)", "raise Apart(1)", "raise Apart(1)"),
            ("rescue", "raise Base(1)", "raise Base(1)"),
            ("cast(Derived, Base)", "a", "1"),
            ("try(risky) catch(Base => succ | Base => id)", "1", "3"),
            ("try(risky) catch(Base => succ)", "3", "raise Unheard(0)"),
            ("try(risky) catch(Apart => throw(Base) | Base => id)", "2", "raise Base(2)"),
            ("try(risky) catch(Apart => id)", "raise Apart(1)", "raise Apart(1)"),
        ]:
            self.assert_gives(EXCEPTIONS, EXCEPTIONS_MODEL, term, "-i", argument, expected=expected)
        self.assert_gives(
            EXCEPTIONS, EXCEPTIONS_MODEL, "untag(Apart)", "--raise", "Apart(1)", expected="1"
        )

    def test_traces(self):
        self.assert_gives(
            STATE,
            STATE_MODEL,
            "peek(take o update(low) o is_set)",
            "--trace",
            expected="input: () with x = 2, z = 3, low = no, lowest = no\n"
            "  call is_set() = yes\n  update low := yes\n  update lowest := yes\n"
            "  call take() = 3\n  update z := 0 in take\n"
            "  restore z := 3\n  restore lowest := no\n  restore low := no\n"
            "result: 3 with x = 2, z = 3, low = no, lowest = no",
        )
        self.assert_gives(
            EXCEPTIONS,
            EXCEPTIONS_MODEL,
            "rescue o try(risky) catch(Base => throw(Apart))",
            *("--input", "1", "--trace"),
            expected="input: 1\n  call risky(1)\n  raise Derived(b) in risky\n"
            "  catch Derived(b) as Base\n  raise Apart(2)\n"
            "  call rescue(raise Apart(2)) = 3\n  catch Apart(2) in rescue\nresult: 3",
        )

    def test_a_long_composite(self):
        for theory, model in ((STATE, STATE_MODEL), (EXCEPTIONS, EXCEPTIONS_MODEL)):
            theory = theory.replace("definitions:\n  incr: update(x) o succ o lookup(x)\n", "")
            theory += "definitions:\n  long: " + " o ".join(["succ"] * 100_001)
            self.assertEqual(self.eval(theory, model, "long", "-i", "0").stdout[0], "1")


class WithoutModel(EvalTest):
    def test_values_stand_for_themselves(self):
        self.assert_gives(
            STATE,
            None,
            *("update(z) o add o pair(succ, get(x))", "--state", "x = 7"),
            expected="() with x = 7, z = add(succ(input), 7), low = low_0, lowest = lowest_0",
        )
        self.assert_gives(
            EXCEPTIONS,
            None,
            *("try(throw(Derived)) catch(Base => succ)", "--input", "-1.5"),
            expected="succ(cast(Derived, Base)(-1.5))",
        )

    def test_what_needs_a_model_says_so(self):
        self.assertIn("needs a model", self.eval(EXCEPTIONS, None, "risky", status=2).stderr)
        self.assertIn("--raise", self.eval(EXCEPTIONS, None, "untag(Base)", status=2).stderr)
        self.assertIn("nothing to run", self.eval(EXCEPTIONS, None, status=2).stderr)


class Breaches(EvalTest):
    def assert_breaks(self, theory, model, complaint):
        result = self.eval(theory, model, "id", "--input", "0", status=1)
        self.assertIn(complaint, result.stderr)
        self.assertTrue(result.stdout.startswith("0"))

    def test_levels(self):
        for theory, table, complaint in [
            (STATE, "succ: 0 with z = 1", "`succ` is pure, but its table writes `z`"),
            (STATE, "succ: {with z = 1: 0}", "`succ` is pure, but its table reads `z`"),
            (STATE, "is_set: 0 with x = 1", "`is_set` is an accessor, but its table writes `x`"),
            (EXCEPTIONS, "succ: raise Base(0)", "`succ` is pure, but its table raises `Base`"),
            (EXCEPTIONS, "risky: {raise _: 0}", "is a propagator, but its table catches `Base`"),
        ]:
            self.assert_breaks(theory, f"operations:\n  {table}", complaint)
        self.assert_breaks(DIAMOND, "casts: {A <= B: raise A(0)}", "`cast(A, B)` is pure")

    def test_coherence(self):
        swap = "types: {V: 2}\ncasts:\n  A <= B: [1, 0]\n"
        self.assert_breaks(DIAMOND, swap, "casts are not coherent: the value 0 of `A` reaches `D`")
        self.assert_gives(DIAMOND, swap + "  C <= D: [1, 0]", "cast(A, D)", "-i", "0", expected="1")
        self.write("d.yaml", DIAMOND)
        dual = self.dualize("dual", "d.yaml").stdout
        self.assert_breaks(dual, swap.replace("casts", "views"), "views are not coherent")

    def test_axioms(self):
        for axiom, complaint in [
            ("succ o succ == id", "on `0 with"),
            ("forget o take == id", "on `() with x = 0, z = 3,"),
            ("{for: {i: location}, claim: lookup(i) o forget o take ~ lookup(i)}", "for i = z,"),
            ("{for: {f: pure V -> V}, claim: f o succ == succ o f}", "for f = {"),
            ("{for: {X: type}, claim: 'pi1 o id[X * X] == pi2'}", "for X of size 2"),
        ]:
            theory = f"{STATE}axioms:\n  law: {axiom}"
            self.assert_breaks(theory, STATE_MODEL, "the model breaks the axiom `law`: " + complaint)

    def test_axioms_that_hold(self):
        for axiom in [
            "succ o succ o succ o succ == id",
            "{for: {X: type, f: pure X -> V}, claim: 'pi1 o pair(f, succ o f) == f'}",
            "{for: {f: pure V -> Bit}, assume: {a: f o succ == f}, claim: f o add == f o pi1}",
        ]:
            result = self.eval(f"{STATE}axioms:\n  law: {axiom}", STATE_MODEL, "incr")
            self.assertEqual(result.stderr, "")

    def test_what_is_not_checked_in_full_is_said(self):
        theory = f"{STATE}axioms:\n  law: succ o succ == succ"
        self.assertIn("`law` is not checked", self.eval(theory, "types: {V: 2}", "id").stderr)
        made = "{for: {X: type, f: pure 1 -> X}, claim: f == f}"
        self.assertIn("cases tried", self.eval(f"{STATE}axioms:\n  law: {made}", "{}", "id").stderr)
        large = "types: {V: 1000000000}\noperations: {succ: 5}"
        self.assertIn("too many to try all", self.eval(theory, large, "id").stderr)

    def test_assumptions(self):
        model = "theorem: read_back\nlocations: {i: 2}\noperations: {f: 0 with i = 1}"
        self.assert_breaks(STATE, model, "the model breaks the assumption `quiet`")


class Claims(EvalTest):
    def test_every_counterexample_replays(self):
        for path in cases("auto-false"):
            for name in self.statuses(path, status=1):
                self.dualize(
                    "check", path, "--save-counterexample", "m.yaml", "--theorem", name, status=1
                )
                result = self.dualize("eval", path, "--model", "m.yaml", status=1)
                self.assertEqual(result.stderr, "")
                self.assertIn("the sides differ", result.stdout)

    def test_a_claim_without_an_argument_is_tried_on_all(self):
        result = self.eval(STATE, "types: {V: 2}", "--theorem", "myth", status=1)
        self.assertEqual(
            result.stdout,
            "input: 0 with x = 0, z = 1, low = 0, lowest = 0\n"
            "left:  0 with x = 0, z = 0, low = 0, lowest = 0\n"
            "right: 0 with x = 0, z = 1, low = 0, lowest = 0\n"
            "the sides differ, in their final states alone\n",
        )
        self.assert_gives(
            EXCEPTIONS,
            EXCEPTIONS_MODEL,
            *("--theorem", "weakly"),
            expected="the sides agree on every argument",
        )

    def test_a_counterexample_to_a_step_replays(self):
        for step in ("pi1 == pi2", "lookup(other) o forget o take ~ lookup(other)"):
            self.write("t.yaml", f"{STATE}  wrong:\n    claim: incr == incr\n    proof:\n      s: {step} by auto")
            self.dualize("check", "t.yaml", "--save-counterexample=m.yaml", "--theorem=wrong", status=1)
            self.assertIn(f"claim: {step}", self.read("m.yaml"))
            result = self.dualize("eval", "t.yaml", "--model", "m.yaml", status=1)
            self.assertEqual((result.stderr, result.stdout[-17:]), ("", "the sides differ\n"))

    def test_a_counterexample_replays_where_variables_hide_declarations(self):
        for closed in ("false", "true"):
            self.write("t.yaml", f"closed: {closed}\n{HIDING}")
            self.write("d.yaml", f"closed: {closed}\n{HIDING_EXCEPTIONS}")
            for theory in ("t.yaml", "d.yaml"):
                for name in self.statuses(theory, status=1):
                    self.dualize("check", theory, "--save-counterexample=m.yaml", "--theorem", name, status=1)
                    result = self.dualize("eval", theory, "--model", "m.yaml", status=1)
                    self.assertEqual(result.stderr, "", name)
                    self.assertIn("the sides differ", result.stdout)

    def test_equations(self):
        for equation, status in [
            ("pi1 == pi2", 1),
            ("lookup(z) o update(z) ∼ id", 0),
            ("lookup(z) o update(z) ≡ id", 1),
        ]:
            self.eval(STATE, STATE_MODEL.replace("state: {x: 2, z: 3}", ""), equation, status=status)
        self.assertIn("no account", self.eval(STATE + "axioms: {a: succ == id}", None, "succ == id", status=1).stderr)

    def test_variables_are_in_scope(self):
        model = "theorem: read_back\ntypes: {V: 3}\nlocations: {i: z}\noperations: {f: 2}\ninput: 0"
        self.assert_gives(
            STATE, model, "update(i) o f", expected="() with x = 0, z = 2, low = 0, lowest = 0"
        )

    def test_json(self):
        model = json.dumps({"types": {"V": 2}, "operations": {"succ": [1, 0]}, "input": 0})
        self.assert_gives(EXCEPTIONS, model, "succ", expected="1")


class Malformed(EvalTest):
    def test_models(self):
        for model, complaint in [
            ("format: 3\nnovel: 1", "m.yaml:1:9: error: this model has format `3`"),
            ("typs: {}", "did you mean `types`"),
            ("types: {W: 2}", "m.yaml:1:9: error: the theory has no type `W`"),
            ("types: {V: many}", "a set is a number"),
            ("types: {V: 99999999999999999999999}", "larger than the limit"),
            ("types: {V: [a, a]}", "`a` is listed twice"),
            ("types: {V: [_]}", "one word"),
            ("types: {V: 0}", "no state to start from"),
            ("operations: {suc: 0}", "did you mean `succ`"),
            ("types: {V: 2}\noperations: {succ: [1]}", "2 elements, but this list has 1"),
            ("types: {V: 2}\noperations:\n  add: {'(0, 2)': 0}", "3:14: error: `2` is no element"),
            ("types: {V: [red]}\noperations: {succ: rad}", "did you mean `red`"),
            ("operations: {add: {0: 0}}", "expected a value of type `V * V`"),
            ("operations: {add: {(0, 0): 0}}", "in quotes"),
            ("operations: {succ: _}", "only on the left"),
            ("operations: {succ: raise x(0)}", "no exceptions"),
            ("operations: {take: 0 with y = 0}", "unknown location `y`"),
            ("operations: {succ: {1: 1}}\nstate: {x: 0}", "does not say what `succ` gives for 0"),
            ("views: {lowest <= x: 0}", "does not list `lowest <= x`"),
            ("locations: {x: 2}", "the theory declares `x`"),
            ("theorem: read_bak", "did you mean `read_back`"),
            ("theorem: read_back\nlocations: {i: x}", "has a name below it"),
            ("state: {x: '" + "(" * 100_000 + "'}", "nested deeper"),
            (STATE, "this is a theory"),
        ]:
            self.assertIn(complaint, self.eval(STATE, model, "incr", status=2).stderr, model[:80])

    def test_a_closed_theory_has_no_further_names(self):
        for model in ("locations: {log: 2}", "theorem: read_back"):
            self.assertIn("closed", self.eval(STATE + "closed: true", model, "id", status=2).stderr)

    def test_arguments(self):
        for arguments, complaint in [
            (["succ o"], "<term>:1:7: error"),
            (["succ o lookup(low)"], "error"),
            (["succ"], "an input of type `V`"),
            (["succ", "--input", "4"], "--input:1:1: error: `4` is no element of `V`"),
            (["incr", "--state", "x = 1, x = 2"], "`x` is given twice"),
            (["incr", "--raise", "x(0)"], "no exceptions"),
            (["incr", "--input", "()", "--raise", "x(0)"], "not on both"),
        ]:
            self.assertIn(complaint, self.eval(STATE, STATE_MODEL, *arguments, status=2).stderr)
