"""Each allocation of a small run fails in its turn. The run must then succeed with the same output,
or stop with an error and leave the old output whole: never crash, and never pass a verdict."""

import json
import os

from harness import BUILD, ROOT, SANITIZED, CommandTest

THEORY = """\
theory: small # a comment
effect: state
theorems:
  law:
    for: {i: location}
    claim: lookup(i) o update(i) ~ id
    proof: auto
"""
DEVELOPMENT = "Lemma law: forall i: Loc, lookup i o update i ~ id.\nProof. auto. Qed.\n"
OLD = "what was there before\n"
LEAK_OPTIONS = f"print_suppressions=0:suppressions='{ROOT}/tests/command/libxml2.leaks'"
# The sanitizers make each run ten times as long.
STRIDE = int(os.environ.get("ALLOCATION_STRIDE", 11 if SANITIZED else 1))


class Allocation(CommandTest):
    def attempt(self, words, number, status=None):
        self.write("out", OLD)
        program = BUILD / "tests" / "dualize-failing"
        env = {"FAIL_ALLOCATION": str(number), "LSAN_OPTIONS": LEAK_OPTIONS}
        return self.run_program(program, *words.split(), env=env, status=status)

    def fail_each(self, words, theory=THEORY, status=0):
        self.write("in", theory)
        whole = self.attempt(words, 0, status)
        expected = (status, whole.stdout, self.read("out"))
        count = int(whole.stderr.split()[-1])
        files = sorted(os.listdir(self.folder))
        stopped = 0
        for number in range(1, count + 1, STRIDE):
            result = self.attempt(words, number)
            said = f"allocation {number} of {count}: {result.stderr[-3000:]}"
            if result.returncode == 2:
                stopped += 1
                self.assertEqual(self.read("out"), OLD, said)
                self.assertRegex(result.stderr, r"error: .*memory", said)
            else:
                actual = (result.returncode, result.stdout, self.read("out"))
                self.assertTrue(actual == expected, f"another result after {said}")
            self.assertEqual(sorted(os.listdir(self.folder)), files, said)
        self.assertGreater(stopped, count // STRIDE // 3)

    def made(self, *words):
        return self.dualize(*words, "-", stdin=THEORY).stdout

    def test_check(self):
        self.fail_each("check --json in", THEORY.replace("~", "=="), status=1)

    def test_json_of_several_files_stays_json(self):
        self.write("in", "theory: t\neffect: state\n")
        words = "check --json in in in"
        reports = []
        for number in range(1, int(self.attempt(words, 0, 0).stderr.split()[-1]) + 1, STRIDE):
            files = json.loads(self.attempt(words, number).stdout)["files"]
            self.assertIn(len(files), (0, 3))
            reports += files
        self.assertEqual({tuple(report) for report in reports}, {("path", "effect", "theorems", "diagnostics")})
        self.assertIn(("in", "out of memory"), {(r["path"], d["message"]) for r in reports for d in r["diagnostics"]})

    def test_dual(self):
        self.fail_each("dual in -o out")

    def test_prove(self):
        self.fail_each("prove in -o out")

    def test_export(self):
        self.fail_each("export in --to openmath -o out")

    def test_verify(self):
        self.fail_each("verify in", self.made("export", "--to", "openmath"))

    def test_export_to_coq(self):
        self.fail_each("export in --to coq -o out", self.made("export", "--to", "openmath"))

    def test_convert(self):
        self.fail_each("convert in --to json -o out", self.made("convert", "--to", "openmath"))

    def test_eval(self):
        self.fail_each("eval in --theorem law --trace")

    def test_an_import(self):
        self.write("lemma.yaml", THEORY)
        self.fail_each("render in --to latex -o out", "theory: t\neffect: exceptions\nimport: [lemma]\n")

    def test_a_coq_development(self):
        self.fail_each("dual in --coq-library coqeffects -o out", DEVELOPMENT)

    def test_render(self):
        self.fail_each("render in --to html -o out", self.made("convert", "--to", "json"))
