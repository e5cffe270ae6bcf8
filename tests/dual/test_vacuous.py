"""What `dual` says of a dual that holds in sets only of empty types."""

import json

from harness import ROOT, CommandTest

ARITHMETIC = {"add": "V * V -> V", "sub": "V * V -> V"}
CANCELLATION = {"right": "sub o pair(add, pi2) == pi1", "left": "sub o pair(add, pi1) == pi2"}
NO_MODEL = r"may be vacuous in sets: .* their duals have none with sets of up to \d+ elements"


class Vacuous(CommandTest):
    def theory(self, name="t", **declarations):
        text = json.dumps({"theory": name, "effect": "state", "types": ["V"], **declarations}, indent=1)
        return self.write(f"{name}.json", text)

    def warnings(self, path):
        said = self.dualize("dual", path, "-o", "dual.yaml").stderr
        return [line for line in said.splitlines() if ": warning: " in line]

    def test_the_dual_of_a_constant_never_returns(self):
        [warning] = self.warnings(self.theory(operations={"zero": "pure 1 -> V"}))
        self.assertIn("`zero: pure V -> 0` is an operation that never returns", warning)
        self.assertIn("only in sets is it vacuous", warning)

    def test_axioms_whose_duals_have_no_model(self):
        path = self.theory(operations=ARITHMETIC, axioms=CANCELLATION)
        [warning] = self.warnings(path)
        self.assertRegex(warning, NO_MODEL)
        line = int(warning.split(":")[1])
        self.assertIn('"right"', path.read_text().splitlines()[line - 1])

    def test_commutativity_has_no_dual_model(self):
        [warning] = self.warnings(self.theory(operations=ARITHMETIC, axioms={"law": "add o pair(pi2, pi1) == add"}))
        self.assertRegex(warning, NO_MODEL)

    def test_imported_axioms_count(self):
        self.theory("numbers", operations=ARITHMETIC, axioms=CANCELLATION)
        [warning] = self.warnings(self.theory(types=[], **{"import": ["numbers"]}))
        self.assertRegex(warning, f"numbers.json.*{NO_MODEL}")

    def test_axioms_whose_duals_have_a_model(self):
        for axiom in [
            CANCELLATION["right"],
            "add o pair(add o pi1, pi2) == add o pair(pi1 o pi1, add o pair(pi2 o pi1, pi2))",
            "add o pair(id, id) == id",
        ]:
            with self.subTest(axiom):
                self.assertEqual(self.warnings(self.theory(operations=ARITHMETIC, axioms={"law": axiom})), [])

    def test_a_constant_is_reason_enough(self):
        [warning] = self.warnings(self.theory(operations={**ARITHMETIC, "zero": "1 -> V"}, axioms=CANCELLATION))
        self.assertIn("`zero", warning)

    def test_a_dual_of_state_is_never_vacuous(self):
        self.dualize("dual", ROOT / "examples" / "coq" / "swap.yaml", "-o", "exceptions.yaml")
        self.assertEqual(self.warnings("exceptions.yaml"), [])

    def test_the_page_has_the_warning_too(self):
        page = self.dualize("render", self.theory(operations=ARITHMETIC, axioms=CANCELLATION), "--to", "html")
        self.assertRegex(page.stdout, NO_MODEL)
