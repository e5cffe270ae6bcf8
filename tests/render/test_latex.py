"""`render --to latex`, compiled: no error, nothing that sticks out, and the right words in the PDF."""

import json
import re

from harness import CASES, ROOT, CommandTest, cases
from samples import SHADOWING

FIRST = ROOT / "examples" / "first.yaml"
STATE = """theory: t
effect: state
types: [V]
operations: {f: pure V -> V}
"""


class Latex(CommandTest):
    def compile(self, name):
        """Gives the text of the PDF."""
        self.run_program("pdflatex", "-interaction=batchmode", "-no-shell-escape", name, status=None)
        log = (self.folder / f"{name}.log").read_text(errors="replace")
        self.assertEqual(re.findall(r"^(?:!|Overfull|Missing character).*\n.*", log, re.M), [])
        self.assertIn("Output written", log)
        return self.run_program("pdftotext", "-layout", f"{name}.pdf", "-").stdout

    def document(self, path, status=0):
        self.dualize("render", path, "-o", "whole.tex", status=status)
        self.assertTrue(self.read("whole.tex").isascii())
        return self.compile("whole")

    def fragments(self, paths, preamble=""):
        """Several theories in one article, whose line is narrower than that of a whole document."""
        for i, path in enumerate(paths):
            self.dualize("render", path, "--fragment", "-o", f"part{i}.tex", status=None)
        inputs = "".join(f"\\input{{part{i}}}\n" for i in range(len(paths)))
        packages = "\\documentclass{article}\\usepackage{amsmath,bussproofs,graphicx}"
        self.write("paper.tex", f"{packages}{preamble}\\begin{{document}}\n{inputs}\\end{{document}}\n")
        return self.compile("paper")

    def in_both_forms(self, text, status=0):
        path = self.write("t.yaml", text)
        self.fragments([path])
        return self.document(path, status)

    def test_steps_are_trees_and_chains_are_aligned(self):
        text = self.document(FIRST)
        for word in ("Theorem write", "lookup-update", "strengthen", "observe", "(unused)", "(2)"):
            self.assertIn(word, text)
        source = self.read("whole.tex").split("\\begin{document}")[1]
        self.assertEqual(source.count("begin{align*}"), 1)
        self.assertEqual((source.count("\\dzTree"), source.count("InfC")), (2, 4))
        self.assertIn("\\dzWord{update}_{\\dzName{i}}^{\\dzLevel{2}}", source)

    def test_the_papers_lemma_is_one_tree(self):
        self.document(ROOT / "examples" / "propagator.yaml")
        source = self.read("whole.tex").split("\\begin{document}")[1]
        self.assertEqual((source.count("\\dzTree"), source.count("\\UnaryInfC")), (1, 2))

    def test_a_step_shadows_a_fact_only_for_later_steps(self):
        source = self.dualize("render", "-", "--to", "latex", stdin=SHADOWING).stdout
        self.assertEqual(source.count("\\dzBy{\\dzFact{same}}"), 2)
        self.assertNotIn("rewriting", source)

    def test_every_case_example_and_standard_theory_fits(self):
        paths = cases("accept", "reject", "auto-true", "auto-false")
        paths += sorted((ROOT / "theories").glob("*.yaml")) + sorted((ROOT / "examples").glob("*.yaml"))
        text = self.fragments(paths)
        self.assertEqual(len(re.findall(r"^\s*Theory ", text, re.M)), len(paths))
        self.assertIn("found by auto", text)

    def test_a_whole_document_of_autos_proofs_fits(self):
        text = self.document(CASES / "auto-true" / "state-laws.yaml")
        self.assertEqual(text.count("Proof, found by auto"), 10)

    def test_a_failure_is_no_theorem(self):
        text = self.document(ROOT / "examples" / "java.yaml", status=1)
        self.assertEqual(len(re.findall(r"^\s*Theorem ", text, re.M)), 10)
        self.assertRegex(text, r"(?s)Claim split.*\(refuted\).*Not proved:")

    def test_a_paper_can_restyle_a_fragment(self):
        self.assertNotIn("(2)", self.fragments([FIRST], "\\newcommand{\\dzLevel}[1]{}"))

    def test_any_text_stays_text(self):
        signs = "".join(map(chr, [*range(1, 0x180), *range(0x391, 0x3CA), *range(0x400, 0x460), 0x2028]))
        doc = "\\input{missing} ^^5c \\end{document} } `a}\\b` ` [x]\n\n\n" + signs + " " + "W" * 300
        text = STATE + f"doc: {json.dumps(doc)[:-1]} \U0001F600\"\n"
        text += "theorems:\n"
        for name in ("État_í", "λόγος", "Состояние", "状態", "حالة", "𝒜'", "a_b''", "_"):
            text += f"  {name}:\n    for: {{{name}: pure V -> V}}\n    claim: {name} == {name}\n"
            text += f"    proof: {{{name}1: {name} == {name} by refl}}\n"
        shown = self.in_both_forms(text)
        self.assertIn("\\input{missing} ^^5c \\end{document} }", shown)
        self.assertEqual(shown.count("Theorem"), 8)

    def test_long_identifiers_break(self):
        text = FIRST.read_text()
        for short, long in [("write_back", "W" * 200), ("unused", "m" * 200), ("same", "状" * 60)]:
            text = text.replace(short, long)
        for location in ("M" * 15, "n" * 30, "M" * 200):
            self.in_both_forms(re.sub(r"\bi\b", location, text))

    def test_long_and_deep_terms_break(self):
        terms = [" o ".join(["f"] * count) for count in (12, 25, 45, 70, 3000)] + ["peek(" * 200 + "f" + ")" * 200]
        text = STATE + "theorems:\n"
        for i, term in enumerate(terms):
            text += f"  t{i}:\n    claim: {term} == {term}\n    proof:\n      a: {term} == {term} by refl\n"
        self.assertEqual(self.in_both_forms(text).count("Theorem"), len(terms))

    def test_tall_proofs_are_split(self):
        text = STATE + "theorems:\n  tall:\n    claim: f == f\n    proof:\n      s0: f == f by refl\n"
        text += "".join(f"      s{i + 1}: f == f by sym s{i}\n" for i in range(150))
        text += "  chain:\n    claim: f == f\n    proof:\n      - f\n" + "      - == f by refl\n" * 150
        shown = self.in_both_forms(text)
        self.assertEqual((shown.count("sym"), shown.count("refl")), (150, 151))

    def test_wide_proofs_are_split(self):
        for count in (3, 5, 6, 80):
            names = [f"x{i}" for i in range(count)]
            text = STATE + f"closed: true\nlocations: {{{', '.join(f'{x}: V' for x in names)}}}\n"
            text += "theorems:\n  wide:\n    claim: update(x0) == update(x0)\n    proof:\n"
            for x in names:
                text += f"      at_{x}: lookup({x}) o update(x0) ~ lookup({x}) o update(x0) by refl\n"
            text += f"      done: update(x0) == update(x0) by observe {' '.join(f'at_{x}' for x in names)}\n"
            self.assertEqual(self.document(self.write("t.yaml", text)).count("refl"), count)
