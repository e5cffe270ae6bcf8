"""Exported proofs are the written proofs: their shape, their size, and that Coq accepts them."""

import re
from pathlib import Path

from coq_libraries import INSTALLED, CoqTest, without_comments
from harness import ROOT, cases

EXAMPLES = ROOT / "examples"
EVERY_PLACE = Path(__file__).parent / "theories" / "every-place.yaml"
REPLAY = "exact (\n"
# The cases are compiled by test_export.py, with their corollaries.
COMPILED_HERE = [
    *(path for path in sorted((ROOT / "theories").glob("*.yaml")) if "theorems:" in path.read_text()),
    *sorted(EXAMPLES.glob("**/*.yaml")),
    EVERY_PLACE,
]


def in_one_line(text):
    return " ".join(text.split())


class Shape(CoqTest):
    def test_steps_links_and_justifications(self):
        proof = self.exported(EXAMPLES / "first.yaml", "--require").partition("Proof.\n")[2]
        self.assertEqual(proof, """\
  assert (same : lookup i o update i o lookup i ~ lookup i).
  { by_rewriting lookup_update. }
  assert (weakly : forget o lookup i ~ id).
  { by_rewriting forget_unique. }
  assert (unused : forget o lookup i == id).
  { by_strengthening weakly. }
  assert (rest : forall val_other (other : location val_other), apart other i ->
      lookup other o update i o lookup i ~ lookup other).
  { intros val_other other ?.
    transitivity (lookup other o forget o lookup i). { by_rewriting lookup_other. }
    by_rewriting unused. }
  assert (done : update i o lookup i == id).
  { by_observing i; [by_rewriting same | by_rewriting rest]. }
  exact done.
Qed.
""")

    def test_the_dual_of_the_paper_s_proof_reads_as_its_theory_does(self):
        yaml = self.dualize("dual", EXAMPLES / "propagator.yaml").stdout
        coq = self.exported(EXAMPLES / "propagator.yaml", "--require", command="dual")
        lines = re.findall(r"# (.+)|^      (\w+: .*) by", yaml.partition("\n    proof:")[2], re.M)
        self.assertEqual(len(lines), 7)
        wanted = [comment or f"assert ({step.replace(':', ' :')})" for comment, step in lines]
        self.assertRegex(in_one_line(coq), ".*".join(map(re.escape, wanted)))

    def test_comments_docs_and_definitions_stay(self):
        text = in_one_line(self.exported(EVERY_PLACE, "--require"))
        for part in [
            "(* Justifications at every kind of place, and proofs in every written form. *)",
            "(* [x]: the first *) (** [y]: The second. *)",
            "(* Used twice. *) Notation twice f := (f o f).",
            "pair (a o b) m == pair (twice a) m.",
            "(* First the write goes. *) (* since `other` is not x *) transitivity (lookup other o forget o",
            "(* The step [unneeded] is left out.",
        ]:
            self.assertIn(part, text)

    def test_auto_is_exported_as_prove_writes_it(self):
        [path] = [path for path in cases("auto-true") if path.name == "state-laws.yaml"]
        self.dualize("prove", path, "-o", "proved.yaml")
        self.assertEqual(self.exported(path, "--require"), self.exported("proved.yaml", "--require"))

    def test_statements_do_not_depend_on_how_proofs_are_written(self):
        def statements(*flags):
            return re.findall(r"^Theorem .*?^Proof", self.exported(path, "--require", *flags), re.M | re.S)

        for path in [*COMPILED_HERE, *cases("accept", "auto-true")]:
            if path.name != "java.yaml":
                self.assertEqual(statements(), statements("--kernel-steps"), path)


class EveryTheory(CoqTest):
    def texts(self, path):
        """The theory and its dual. One example is there to show a theorem that is false."""
        status = 1 if path.name == "java.yaml" else 0
        flags = ["--to", "coq", "--require", "--keep-going"]
        return [self.dualize(command, path, *flags, status=status).stdout for command in ("export", "dual")]

    def test_exports_are_narrow_and_short(self):
        for path in [*COMPILED_HERE, *cases("accept", "auto-true")]:
            written = self.dualize("prove", path, "--keep-going", status=None).stdout
            for text in self.texts(path):
                with self.subTest(path.name):
                    self.assertNotIn(REPLAY, text)
                    self.assertLessEqual(max(map(len, text.splitlines())), 100)
                    self.assertLessEqual(len(text), 3 * len(written))

    def test_exports_for_the_published_libraries_are_short(self):
        """docs/coq.md names the one theory that is too small to make up for the head of its file."""
        larger = {ROOT / "tests" / "cases" / "accept" / "closed.yaml": 3.6}
        flags = ["--to", "coq", "--coq-library", "coqeffects", "--keep-going"]
        theories = sorted(EVERY_PLACE.parent.glob("*.yaml"))
        for path in dict.fromkeys([*COMPILED_HERE, *theories, *cases("accept", "auto-true")]):
            written = self.dualize("prove", path, "--keep-going", status=None).stdout
            for command in ("export", "dual"):
                with self.subTest(f"{command} {path}"):
                    text = self.dualize(command, path, *flags, status=None).stdout
                    self.assertIn("End Make.", text)
                    self.assertLessEqual(len(text), larger.get(path, 3) * len(written))

    def test_coq_accepts_them(self):
        self.assert_closed([text for path in COMPILED_HERE for text in self.texts(path)], *INSTALLED)

    def test_an_export_stands_alone(self):
        texts = self.with_dual(EXAMPLES / "first.yaml")
        self.assertNotIn("From Dualize", without_comments("".join(texts)))
        self.assert_closed(texts)


class Size(CoqTest):
    HEAD = "theory: t\neffect: state\ntypes: [V]\nlocations: {x: V}\noperations: {f: V -> V}\n"

    def test_a_proof_too_large_to_read_is_replayed(self):
        links = "".join(f"\n      - ~ forget{' o f' * (number % 2)} by forget-unique" for number in range(1, 1002))
        self.write("t.yaml", self.HEAD + f"""theorems:
  short: {{claim: forget o f ~ forget, proof: forget-unique}}
  long:
    claim: forget ~ forget o f
    proof:
      - forget{links}
""")
        short, long = self.exported("t.yaml", "--require").split("Theorem ")[1:]
        self.assertEqual((REPLAY in short, REPLAY in long), (False, True))

    def test_types_that_double_are_shared(self):
        double = " o ".join(["pair(id, id)"] * 13)
        self.write("t.yaml", self.HEAD + f"""definitions: {{d: "{double}"}}
theorems: {{a: {{claim: d o lookup(x) o update(x) ~ d, proof: lookup-update}}}}
""")
        for flags in (["--require"], ["--coq-library", "coqeffects"]):
            self.assertLess(len(self.exported("t.yaml", *flags)), 30_000)

    def test_terms_that_double_are_refused(self):
        definitions = "".join(f"  d{n + 1}: d{n} o d{n}\n" for n in range(14))
        theorems = "".join(f"  t{n}: {{claim: d14 o id == d14, proof: auto}}\n" for n in range(12))
        self.write("t.yaml", f"{self.HEAD}definitions:\n  d0: f o f o f\n{definitions}theorems:\n{theorems}")
        said = self.dualize("export", "t.yaml", "-o", "T.v", status=2).stderr
        self.assertRegex(said, r"t.yaml:33:3: error: .*limit of 1000000 symbols")
