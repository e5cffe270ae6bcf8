"""The categorical semantics, and the corollaries `NAME_plain` and `NAME_monadic`, put to coqc."""

import json
import os
import random
import re

from harness import BUILD, CASES, ROOT, CommandTest

INSTALLED = ["-Q", BUILD / "coq" / "Dualize", "Dualize"]
EXAMPLES = ROOT / "examples" / "coq"
CLOSED = "Closed under the global context"
LEVELS = ["pure", "accessor", "modifier"]
LOCATIONS = {"top": "V", "left": "W", "right": "V", "low": "W", "far": ("V", "W")}
HIERARCHY = [("left", "top"), ("right", "top"), ("low", "left"), ("low", "right")]


def shown(of):
    return of if isinstance(of, str) else f"({shown(of[0])} * {shown(of[1])})"


class RandomStatement:
    """Two random terms of state with the same type. A term variable fills each gap between types."""

    def __init__(self, chooser):
        self.chooser = chooser
        self.variables = {"X": "type"}

    def type(self, depth=2):
        if depth and self.chooser.random() < 0.3:
            return (self.type(depth - 1), self.type(depth - 1))
        return self.chooser.choice(["V", "W", "X", "1"])

    def variable(self, source, target, level):
        name = f"f{len(self.variables)}"
        self.variables[name] = f"{self.chooser.choice(LEVELS[:level + 1])} {shown(source)} -> {shown(target)}"
        return name

    def between(self, source, target, level, size):
        term, reached = self.term(source, level, size)
        if reached == target:
            return term
        return f"({'forget' if target == '1' else self.variable(reached, target, level)} o {term})"

    def term(self, source, level, size):
        choose = self.chooser.choice
        name = choose(list(LOCATIONS))
        kinds = ["id", "view", "variable", *["project"] * 3 * isinstance(source, tuple), *["get"] * min(level, 1)]
        if size > 0:
            kinds = ["compose"] * 3 + ["pair"] + ["peek", "do"] * min(level, 1)
            kinds += ["update", "fork", "tuple"] * (level == 2)
        kind = choose(kinds)
        half = size // 2
        if kind == "compose":
            first, middle = self.term(source, level, half)
            second, target = self.term(middle, level, half)
            return f"({second} o {first})", target
        if kind == "pair":
            (first, left), (second, right) = self.term(source, min(level, 1), half), self.term(source, level, half)
            return f"pair({first}, {second})", (left, right)
        if kind == "fork":
            value, target = self.term(source, 1, half)
            return f"fork({value}, {self.between(source, '1', 2, half)})", target
        if kind == "peek":
            body, target = self.term(source, 2, size - 1)
            return f"peek({body})", target
        if kind in ("tuple", "do"):
            names = self.chooser.sample(list(LOCATIONS), choose([1, 2]))
            clauses = " | ".join(f"{x} => {self.between(source, LOCATIONS[x], 1, half // 2)}" for x in names)
            if kind == "tuple":
                return f"tuple({clauses})", "1"
            body, target = self.term(source, 1, half)
            return f"(do({body}) with({clauses}))", target
        if kind == "update":
            return f"(update({name}) o {self.between(source, LOCATIONS[name], level, size - 1)})", "1"
        if kind == "view" and source == "V":
            return "view(low, top)", "W"
        if kind == "project":
            side = choose([0, 1])
            return f"(pi{side + 1} o id[{shown(source)}])", source[side]
        if kind == "get":
            return f"(get({name}) o id[{shown(source)}])", LOCATIONS[name]
        if kind == "variable":
            target = self.type()
            return self.variable(source, target, level), target
        return f"id[{shown(source)}]", source

    def equation(self):
        source, level = self.type(), self.chooser.choice([0, 1, 2, 2])
        left, target = self.term(source, level, self.chooser.randrange(5))
        return f"{left} {self.chooser.choice(['==', '==', '~'])} {self.between(source, target, level, 2)}"


def random_theory(seed, count):
    """Each theorem is its own assumption, or else an instance of an axiom that has one."""
    chooser = random.Random(seed)
    axioms, theorems = {}, {}
    for number in range(count):
        statement = RandomStatement(chooser)
        claim = statement.equation()
        theorem = {"for": statement.variables, "assume": {"given": claim}, "claim": claim}
        theorems[f"t{number}"] = {**theorem, "proof": "given"}
        if number % 3 == 0:
            axioms[f"law{number}"] = theorem
            theorems[f"t{number}"]["proof"] = f"law{number} given"
    return json.dumps({
        "theory": "t", "effect": "state", "types": ["V", "W"],
        "locations": {name: shown(value) for name, value in LOCATIONS.items()},
        "hierarchy": [f"{lower} <= {upper}" for lower, upper in HIERARCHY], "axioms": axioms, "theorems": theorems,
    })


def theory(theorems, **declarations):
    return json.dumps({"theory": "t", "effect": "state", **declarations, "theorems": theorems})


class SemanticsTest(CommandTest):
    def exported(self, path, command="export"):
        return self.dualize(command, path, "--to", "coq", "--require", "--semantics").stdout

    def coqc(self, text, name="Certificate.v", status=0):
        result = self.run_program("coqc", "-noglob", *INSTALLED, self.write(name, text), status=status)
        if status == 0:
            self.assertEqual(result.stderr, "")
        return result

    def assert_closed(self, text, names, name="Certificate.v"):
        probe = "".join(f"let _ := @{name} in " for name in names)
        result = self.coqc(f"{text}\nDefinition probe := {probe}Prop.\nPrint Assumptions probe.\n", name)
        self.assertEqual(result.stdout.strip(), CLOSED)

    def assert_every_theorem_has_its_corollary(self, path):
        for command in ("export", "dual"):
            text = self.exported(path, command)
            suffix = "plain" if "Require Plain" in text else "monadic"
            self.assert_closed(text, [f"{name}_{suffix}" for name in re.findall(r"^Theorem (\S+)", text, re.M)])


class Corollaries(SemanticsTest):
    def test_coq_computes_the_programs_that_are_written(self):
        for seed in range(int(os.environ.get("DUALIZE_SEEDS", "1"))):
            with self.subTest(seed=seed):
                self.assert_every_theorem_has_its_corollary(self.write("t.json", random_theory(seed, 10)))

    def test_typed_names_and_derived_clauses(self):
        for name in ("typed-names", "handler-clauses"):
            self.assert_every_theorem_has_its_corollary(CASES / "accept" / f"{name}.yaml")

    def test_the_theory_may_take_the_words_of_the_corollaries(self):
        words = "M monad ret bind equivalent succeed fail lift and_then or_else branch Rest Other rest Empty_set" \
                " unit a b v e s h level cells links coherent derived base Plain Monad Datatypes t_plain".split()
        trivial = {"claim": "id[1] == id", "proof": "refl"}
        self.assert_every_theorem_has_its_corollary(self.write("t.json", theory(
            {**dict.fromkeys(words, trivial),
             "t": {"claim": "do(f o u o f) with(S => u o u) o k o k ~ view(H, S) o u", "proof": "law"}},
            types=["O"], locations={"S": "O", "H": "O"}, hierarchy=["H <= S"],
            operations={"u": "O -> O", "f": "accessor O -> O", "k": "modifier O -> O"},
            axioms={"law": {"for": {"g": "pure O -> O"},
                            "claim": "do(f o g o f) with(S => g o u) o k o k ~ view(H, S) o u"}})))

    def test_a_corollary_that_cannot_be_written_is_reported(self):
        names = [f"x{number}" for number in range(70)]
        writes = " o ".join(f"update({name}) o lookup({name})" for name in names)
        long = " o ".join(["f"] * 1200)
        self.write("t.json", theory(
            {"schematic": {"claim": "f o lookup(x0) == lookup(x0)", "proof": "fixed"},
             "wide": {"claim": f"{writes} == {writes}", "proof": "refl"},
             "long": {"claim": f"{long} == {long}", "proof": "refl"}},
            types=["V"], locations=dict.fromkeys(names, "V"), operations={"f": "V -> V"}, format=2,
            axioms={"fixed": {"for": {"i": "location V"}, "claim": "f o lookup(i) == lookup(i)"}}))
        result = self.dualize("export", "t.json", "--to", "coq", "--require", "--semantics")
        for name, reason in [("schematic", "name variable"), ("wide", "too many names"), ("long", "too long")]:
            self.assertRegex(result.stderr, f"warning: `{name}` has no corollary `{name}_plain`, since .*{reason}")
            self.assertIn(f"Corollary {name}_semantics", result.stdout)
            self.assertNotIn(f"Corollary {name}_plain", result.stdout)


class Uses(SemanticsTest):
    def test_the_examples(self):
        for name, theorems in [("Swap", ["swap_swaps", "xor_swaps"]), ("Log", ["flattened"])]:
            self.coqc(self.exported(EXAMPLES / f"{name.lower()}.yaml"), f"{name}Theory.v")
            self.assert_closed((EXAMPLES / f"{name}.v").read_text(), theorems, f"{name}.v")

    def test_a_changed_program_is_refused(self):
        for name, old, new in [("swap", "= (y, x).", "= (x, y)."), ("log", "=> retry v", "=> fetch v")]:
            head, marker, tail = self.exported(EXAMPLES / f"{name}.yaml").rpartition("\nCorollary")
            self.assertIn(old, tail)
            self.assertIn("Error", self.coqc(head + marker + tail.replace(old, new, 1), status=1).stderr)

    def test_any_type_will_do(self):
        self.coqc(self.exported(EXAMPLES / "swap.yaml") + """
            Check swaps_plain (list nat).
            Check swaps_plain (nat -> Prop).
            Check swaps_plain Set.""")

    def test_the_dual_of_a_constant_is_a_program_that_never_returns(self):
        self.write("t.json", theory(
            {"t": {"claim": "do(get(x)) with(x => zero o forget) == zero o forget o id[V]", "proof": "auto"}},
            types=["V"], locations={"x": "V"}, operations={"zero": "1 -> V"}))
        self.coqc(self.exported("t.json", "dual") + """
            Definition exit (code : nat) : option_monad Empty_set := None.
            Check t_monadic option_monad nat unit exit 1 : None = None.""")


class Library(SemanticsTest):
    def test_its_theorems_rest_on_no_axiom(self):
        self.assert_closed("From Dualize Require Plain Monadic InstanceSemantics.", """
            CategoricalState.soundness CategoricalExceptions.soundness CategoricalExceptions.semantic_duality
            StateSemantics.holds_in_sets Kleisli.kleisli_coproducts MonadicPrograms.step_computes
            Monad.identity_monad Monad.option_monad Monad.state_monad
            InstanceSemantics.given_type_is_sound InstanceSemantics.given_type_is_needed
            InstanceSemantics.unit_location_is_idle""".split())
