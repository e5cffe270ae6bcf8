"""A mapping has no order: theories mean the same when other tools sort or shuffle their keys."""

import functools
import json
import random

import yaml
from harness import ROOT, SANITIZED, CommandTest, cases

HEAD = """\
theory: t
effect: state
types: [V]
operations: {f: V -> V, g: V -> V, h: V -> V}
axioms: {fg: f == g, gh: g == h}
theorems:
"""


def rearranged(node, arrange):
    if isinstance(node, dict):
        return {key: rearranged(node[key], arrange) for key in arrange(list(node))}
    return [rearranged(item, arrange) for item in node] if isinstance(node, list) else node


def load(text):
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@functools.cache
def theories():
    found = [*ROOT.glob("theories/*.yaml"), *ROOT.glob("examples/**/*.yaml"), *ROOT.glob("tests/coq/theories/*.yaml")]
    found += cases("accept", "reject", "auto-true", "auto-false")
    return [path for path in sorted(found) if "theory" in load(path.read_text())]


class EveryTheory(CommandTest):
    def rearrange_all(self, arrange):
        """Copies the theories, so that each finds its imports rearranged too."""
        for path in theories():
            text = yaml.safe_dump(rearranged(load(path.read_text()), arrange), sort_keys=False, allow_unicode=True)
            self.write(path.relative_to(ROOT), text)
        chosen = theories()[:: 12 if SANITIZED else 1]  # a sanitized run takes ten times as long
        return [(path, self.folder / path.relative_to(ROOT)) for path in chosen]

    def assert_same_verdicts(self, original, copy):
        expected = self.statuses(original, status=None)
        self.assertEqual(self.statuses(copy, status=None), expected)
        return set(expected.values()) <= {"proved"}

    def test_sorted_keys_pass_through_every_command(self):
        for original, copy in self.rearrange_all(sorted):
            with self.subTest(original.name):
                if self.assert_same_verdicts(original, copy):
                    self.assert_every_command_works(original, copy)

    def test_shuffled_keys_pass_through_every_command(self):
        chance = random.Random(16)
        for original, copy in self.rearrange_all(lambda keys: chance.sample(keys, len(keys))):
            with self.subTest(original.name):
                if self.assert_same_verdicts(original, copy):
                    self.assert_every_command_works(original, copy)

    def test_reversed_keys_have_the_same_verdicts(self):
        for original, copy in self.rearrange_all(reversed):
            with self.subTest(original.name):
                self.assert_same_verdicts(original, copy)

    def assert_every_command_works(self, original, copy):
        duals = [json.loads(self.dualize("dual", path, "--to", "json").stdout) for path in (copy, original)]
        self.assertEqual(*duals)
        self.dualize("prove", copy)
        self.dualize("export", copy, "--to", "openmath", "-o", "certificate.xml")
        self.dualize("verify", "certificate.xml", "--against", original)
        self.dualize("export", copy, "--to", "coq")
        self.dualize("render", copy, "--to", "html")
        self.dualize("render", copy, "--to", "latex")


class Order(CommandTest):
    def check(self, theorems, status=0):
        return self.dualize("check", self.write("t.yaml", HEAD + theorems), status=status).stderr

    def dual_labels(self):
        return list(json.loads(self.dualize("dual", "t.yaml", "--to", "json").stdout)["theorems"]["t"]["proof"])

    def test_the_claim_ends_the_proof_wherever_it_stands(self):
        self.check("  t: {claim: f == g, proof: {a: g == f by fg, unused: g == h by gh, weak: f ~ g by fg}}")
        self.assertEqual(self.dual_labels(), ["unused", "weak", "a"])

    def test_a_claim_that_later_steps_cite_is_stated_again(self):
        self.check("  t: {claim: f == g, proof: {done: f == g by fg, more: h o f == h o g by done}}")
        self.assertEqual(self.dual_labels(), ["done", "more", "done_2"])

    def test_an_open_step_states_the_claim_at_its_type(self):
        self.check("  t: {claim: forget o f ~ forget, proof: {a: forget o f ~ forget by forget-unique, b: f == g by fg}}")
        self.check("  t: {claim: 'id[V] == id', proof: {a: id == id by refl, b: f == g by fg}}")

    def test_every_step_must_still_hold(self):
        self.assertIn("`refl`", self.check("  t: {claim: f == g, proof: {a: f == g by fg, b: g == h by refl}}", 1))
        self.assertIn("but the claim is", self.check("  t: {claim: f == h, proof: {a: f == g by fg, b: g == h by gh}}", 1))

    def test_a_fact_is_still_meant_before_a_label_of_its_name(self):
        self.check("  t: {claim: f == h, proof: {a: f == g by fg, fg: g == h by gh, done: f == h by trans a fg}}")
        self.assertEqual(self.dual_labels(), ["a", "fg", "done"])

    def test_a_later_label_is_meant_where_the_fact_will_not_do(self):
        self.check("  t: {claim: g o g == h o g, proof: {done: g o g == h o g by fg, fg: g == h by gh}}")

    def test_a_label_does_not_cite_the_theorem_of_its_name(self):
        self.check("  t: {claim: f == g, proof: {done: f == g by u, u: f == g by fg}}\n  u: {claim: f == g, proof: t}")

    def test_premises_find_their_assumptions_in_any_order(self):
        size = 9
        variables = ", ".join(f"p{i}: V -> V" for i in range(size + 1))
        assumed = ", ".join(f"a{i}: p{i} == p{i + 1}" for i in range(size))
        chain = ", ".join(f"== p{i + 1} by a{i}" for i in range(size))
        statement = f"for: {{{variables}}}, assume: {{{assumed}}}, claim: p0 == p{size}"
        lemma = f"  lemma: {{{statement}, proof: [p0, {chain}]}}\n"
        self.check(lemma + f"  t: {{{statement}, proof: lemma a3 a8 a0 a5 a1 a7 a2 a6 a4}}")
        self.check(lemma + f"  t: {{{statement}, proof: lemma a3 a8 a0 a5 a1 a7 a2 a6 a6}}", 1)

    def test_a_cycle_is_named(self):
        said = self.check("  a: {claim: f == h, proof: b}\n  b: {claim: f == h, proof: c}\n  c: {claim: f == h, proof: a}", 2)
        self.assertIn("t.yaml:9:29: error: the theorems form a cycle: `c` cites `a`, which cites `b`, which cites `c`", said)
        said = self.check("  t: {claim: f == h, proof: {a: f == h by b, b: f == h by auto a}}", 2)
        self.assertIn("the steps form a cycle: `b` cites `a`, which cites `b`", said)
        self.assertIn("`a` cites itself", self.check("  t: {claim: f == h, proof: {a: f == h by a}}", 2))

    def test_long_chains_of_citations_need_no_stack(self):
        count = 3000 if SANITIZED else 30000
        chain = "".join(f"  t{i}: {{claim: f == g, proof: t{i + 1}}}\n" for i in range(count))
        self.check(chain + f"  t{count}: {{claim: f == g, proof: fg}}")
        self.assertIn(f"and so on through {count - 12} more", self.check(chain + f"  t{count}: {{claim: f == g, proof: t0}}", 2))

    def test_an_import_of_the_other_effect_may_be_out_of_order(self):
        steps = "{done: f == g by a, a: {claim: f == g by fg, dual: b}}"
        self.write("lib.yaml", HEAD + f"  u: {{claim: f == g, proof: v}}\n  v: {{claim: f == g, proof: {steps}}}")
        self.write("user.yaml", "theory: user\neffect: exceptions\nimport: lib\ntheorems: {w: {claim: f == g, proof: u}}")
        self.dualize("check", "user.yaml")

    def test_a_fact_that_a_label_shadows_moves_up_with_the_theorem_that_cites_it(self):
        third = "  third: {claim: f == g, proof: {a: f == g by lem, lem: f == g by a}}\n"
        lemma = "  lem: {claim: f == g, proof: fg}\n"
        for rest in (lemma + third, third + lemma):
            self.check("  first: {claim: f == g, proof: third}\n" + rest)

    def test_an_import_keeps_a_label_that_shadows_a_renamed_theorem(self):
        self.write("user.yaml", "theory: user\neffect: exceptions\nimport: t")
        for step in ("g == h by gh", "f == f by refl"):  # the label is meant, and the fact
            other = "f == f, proof: refl" if "gh" in step else "g == h, proof: gh"
            self.check(f"  t: {{claim: g == h, proof: {{done: g == h by w, w: {step}}}}}\n  w: {{dual: w2, claim: {other}}}")
            self.dualize("check", "user.yaml")

    def test_a_repeated_label_is_refused_without_the_proofs_too(self):
        self.write("t.yaml", HEAD + '  t: {assume: {"a ": f == f, a: f == f}, claim: f == g, proof: fg}')
        self.assertIn("declared twice", self.dualize("convert", "t.yaml", "--to", "json", status=2).stderr)

    def test_convert_keeps_the_written_order(self):
        self.check("  u: {claim: f == g, proof: t}\n  t: {claim: f == g, proof: fg}")
        self.assertEqual(list(json.loads(self.dualize("convert", "t.yaml", "--to", "json").stdout)["theorems"]), ["u", "t"])
        self.dualize("convert", "t.yaml", "--to", "openmath", "-o", "t.xml")
        self.dualize("check", "t.xml")
