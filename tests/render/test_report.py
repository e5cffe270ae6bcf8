"""What `check` says: to people, to programs and to a terminal."""

import json
import os
import pty
import subprocess
import time

from harness import DUALIZE, CommandTest
from samples import GOOD, MALFORMED, MIXED, many


class Summary(CommandTest):
    def test_each_theorem_is_listed_with_its_axioms(self):
        result = self.dualize("check", "-", stdin=GOOD)
        self.assertEqual(
            result.stdout,
            "proved    read_back\nproved    twice, from the axiom idle\n<stdin>: 2 theorems proved\n",
        )
        self.assertEqual(result.stderr, "")

    def test_a_long_list_of_axioms_is_cut_short_except_in_json(self):
        text = "theory: t\neffect: state\noperations:\n" + "".join(f"  f{i}: 1 -> 1\n" for i in range(21))
        text += "axioms:\n" + "".join(f"  a{i}: f{i} == f{i + 1}\n" for i in range(20))
        text += "theorems:\n  t0: {claim: f0 == f1, proof: a0}\n"
        text += "".join(f"  t{i}: {{claim: f0 == f{i + 1}, proof: trans t{i - 1} a{i}}}\n" for i in range(1, 20))
        lines = self.dualize("check", self.write("t.yaml", text)).stdout.splitlines()
        named = "from the axioms a0, a1, a2, a3, a4, a5, a6, a7"
        self.assertEqual(lines[7], f"proved    t7, {named}")
        self.assertEqual(lines[19], f"proved    t19, {named} and others, which --json lists")
        self.assertEqual(self.check_json("t.yaml")["theorems"][19]["axioms"], [f"a{i}" for i in range(20)])

    def test_every_failure_is_reported_in_one_run(self):
        result = self.dualize("check", "-", stdin=MIXED, status=1)
        self.assertEqual(
            result.stdout,
            "proved    fine\nrejected  wrong\nrejected  leaning\nrefuted   myth\n"
            "<stdin>: 1 of 4 theorems proved\n",
        )
        self.assertEqual(result.stderr.count(": error: "), 3)

    def test_quiet_leaves_the_diagnostics(self):
        result = self.dualize("check", "-q", "-", stdin=MIXED, status=1)
        self.assertEqual(result.stdout, "")
        self.assertIn("error", result.stderr)

    def test_erasing_is_never_called_a_proof(self):
        theory = GOOD.replace("~ id", "== id")
        self.dualize("check", "-", stdin=theory, status=1)
        said = self.dualize("check", "--erase", "-", stdin=theory).stdout
        self.assertNotIn("proved", said)
        self.assertIs(self.check_json("-", "--erase", stdin=theory)["erased"], True)

    def test_files_are_reported_in_order_with_the_worst_status(self):
        texts = [many(3000), GOOD, MIXED, MALFORMED] + [GOOD] * 20
        names = [self.write(f"{i}.yaml", text).name for i, text in enumerate(texts)]
        singly = [self.dualize("check", name, status=None) for name in names]
        together = self.dualize("check", *names, status=2)
        self.assertEqual(together.stdout, "".join(result.stdout for result in singly))
        self.assertEqual(together.stderr, "".join(result.stderr for result in singly))
        self.dualize("check", *names[:3], status=1)


class Json(CommandTest):
    def test_theorems(self):
        report = self.check_json(self.write("good.yaml", GOOD).name)
        self.assertEqual((report["path"], report["effect"], report["diagnostics"]), ("good.yaml", "state", []))
        self.assertEqual([(t["name"], t["line"], t["status"], t["axioms"]) for t in report["theorems"]],
                         [("read_back", 10, "proved", []), ("twice", 13, "proved", ["idle"])])
        self.assertTrue(all(t["steps"] > 0 for t in report["theorems"]))

    def test_it_is_json_whatever_the_files_are(self):
        odd = 'a "b"\\\n\x1b\udcff.yaml'
        self.write(odd, MALFORMED)
        self.write("binary", bytes(range(256)))
        result = self.dualize("check", "--json", odd, "absent", "binary", "-", stdin=GOOD, status=2)
        files = json.loads(result.stdout)["files"]
        self.assertEqual([f["path"] for f in files], [odd.replace("\udcff", "\ufffd"), "absent", "binary", "<stdin>"])
        first = files[0]["diagnostics"][0]
        self.assertEqual((first["severity"], first["line"], first["column"]), ("error", 11, 31))
        self.assertIsNone(files[1]["effect"])
        self.assertNotIn("\x1b", result.stderr)

    def test_a_counterexample_is_given_and_can_be_saved(self):
        self.write("mixed.yaml", MIXED)
        report = self.check_json("mixed.yaml", "--save-counterexample", "model.yaml", status=1)
        example = report["theorems"][3]["counterexample"]
        self.assertNotEqual(example["left"], example["right"])
        self.assertIn(example["text"], report["diagnostics"][-1]["message"])
        self.assertEqual(example["model"], self.read("model.yaml"))
        words = ["check", "mixed.yaml", "--save-counterexample", "-", "--theorem"]
        self.assertEqual(self.dualize(*words, "myth", status=1).stdout, example["model"])
        self.assertIn("did you mean `myth`", self.dualize(*words, "mythe", status=2).stderr)
        self.assertIn("no counterexample", self.dualize(*words, "fine", status=1).stderr)


class Terminal(CommandTest):
    def on_terminal(self, *arguments, env=None, late_input=None):
        """All that a terminal is sent."""
        ours, theirs = pty.openpty()
        env = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **(env or {})}
        with subprocess.Popen([DUALIZE, *arguments], stdin=subprocess.PIPE, stdout=theirs,
                              stderr=theirs, cwd=self.folder, env=env) as process:
            os.close(theirs)
            if late_input:
                # More than a pipe holds: once it is taken, the command has started its clock.
                process.stdin.write(late_input.encode() + b"\n" * 200_000)
                process.stdin.flush()
                time.sleep(0.6)
            process.stdin.close()
            shown = b""
            try:
                while chunk := os.read(ours, 65536):
                    shown += chunk
            except OSError:  # the other side is closed
                pass
        os.close(ours)
        return shown.decode()

    def test_colour_is_for_terminals_that_want_it(self):
        self.write("mixed.yaml", MIXED)
        self.assertIn("\x1b[1;31merror", self.on_terminal("check", "mixed.yaml"))
        self.assertNotIn("\x1b[1", self.on_terminal("check", "mixed.yaml", env={"NO_COLOR": "1"}))
        self.assertNotIn("\x1b", self.on_terminal("check", "mixed.yaml", env={"TERM": "dumb"}))
        piped = self.dualize("check", "mixed.yaml", status=1)
        self.assertNotIn("\x1b", piped.stdout + piped.stderr)

    def test_a_long_run_shows_progress_and_wipes_it(self):
        shown = self.on_terminal("check", "-", env={"NO_COLOR": "1"}, late_input=GOOD)
        self.assertRegex(shown, r"checked \d of \d theorems\r\x1b\[Kproved")
