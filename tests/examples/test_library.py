"""The standard theories and the examples."""

import json

from harness import ROOT, CommandTest

THEORIES = sorted((ROOT / "theories").glob("*.yaml"))
EXAMPLES = ROOT / "examples"


class Library(CommandTest):
    def content(self, path):
        return json.loads(self.dualize("convert", path, "--to", "json").stdout)

    def assert_proved(self, path):
        self.assertEqual(set(self.statuses(path).values()), {"proved"}, path)

    def test_every_theory_holds_on_both_sides_without_a_warning(self):
        for path in THEORIES:
            with self.subTest(path.name):
                self.assertEqual(self.check_json(path)["diagnostics"], [])
                self.assertEqual(self.dualize("dual", path, "-o", "dual.yaml").stderr.count("warning"), 0)
                self.assertEqual(self.check_json("dual.yaml")["diagnostics"], [])

    def test_every_law_has_two_names_and_is_in_the_manual(self):
        manual = (ROOT / "docs" / "library.md").read_text().replace("\\|", "|").splitlines()
        for path in THEORIES:
            for name, law in self.content(path).get("theorems", {}).items():
                rows = [row for row in manual if row.startswith(f"| `{name}` | `{law['dual']}` |")]
                self.assertEqual(len(rows), 1, name)
                self.assertIn(f"`{law['claim']}`", rows[0])

    def test_all_can_be_imported_together_from_either_side(self):
        names = ", ".join(path.stem for path in THEORIES)
        for effect, claim, law in [
            ("state", "do(get(Leaf)) with(Leaf => get(Leaf)) == get(Leaf)", "bind_to_itself"),
            ("exceptions", "tag(Leaf) o untag(Leaf) == id", "annihilation_tag_untag"),
        ]:
            text = f"theory: t\neffect: {effect}\nimport: [{names}]\n"
            self.assert_proved(self.write("t.yaml", f"{text}theorems:\n  a:\n    claim: {claim}\n    proof: {law}\n"))

    def test_laws_leaves_a_closed_theory_closed(self):
        closed = (ROOT / "tests" / "cases" / "accept" / "closed.yaml").read_text()
        self.assert_proved(self.write("t.yaml", closed + "import: [laws]\n"))

    def test_the_laws_of_subtyping_apply_to_an_importers_hierarchy(self):
        self.assert_proved(self.write("t.yaml", """
theory: t
effect: state
import: [laws]
types: [Word, Byte]
locations: {ax: Word, al: Byte}
hierarchy: [al <= ax]
operations: {e: accessor Word -> Word}
theorems:
  low_half:
    claim: do(get(al)) with(ax => e) == view(al, ax) o e
    proof:
      below: lookup(al) o update(ax) ~ view(al, ax) by lookup-update
      done: do(get(al)) with(ax => e) == view(al, ax) o e by get_through_view below
"""))

    def test_the_examples_hold_on_both_sides(self):
        for name in ("first", "propagator", "refactoring"):
            self.assert_proved(EXAMPLES / f"{name}.yaml")
            self.dualize("dual", EXAMPLES / f"{name}.yaml", "-o", "dual.yaml")
            self.assert_proved("dual.yaml")

    def test_the_safe_refactorings_are_proved_and_the_others_refuted(self):
        statuses = self.statuses(EXAMPLES / "java.yaml", status=1)
        self.assertEqual(list(statuses.values()), ["proved"] * 10 + ["refuted"] * 6)
        self.assertEqual(list(statuses)[10], "split_into_nested_blocks")

    def test_laws_takes_no_name_of_swap_or_lenses(self):
        self.assert_proved(self.write("t.yaml", """
theory: t
effect: state
import: [laws]
definitions: {exchange: swap, over: id}
theorems:
  exchange_twice: {claim: exchange o exchange == over, proof: swap_twice}
"""))

    def test_swap_and_the_prism_laws_apply_to_an_importers_names(self):
        self.assert_proved(self.write("t.yaml", """
theory: t
effect: exceptions
import: [swap, lenses]
types: [Code, Text]
exceptions: {Read: Code + Text, Write: Code + Text}
theorems:
  back_again:
    claim: relabel(Read, Write) o relabel(Read, Write) == id
    proof: relabel_twice
  by_code:
    claim: untag_case(Read, copair(in2, in1 o in2)) o tag_case(Read, in1) ~ id[Code]
    proof:
      prism: copair(in2, in1 o in2) o in1 == id[(Code + Text) + Code] o in2 by first_build_match
      done: untag_case(Read, copair(in2, in1 o in2)) o tag_case(Read, in1) ~ id[Code] by case_caught prism
"""))
