"""How coqc is run: only when asked, in a folder of its own, and never for longer than the command."""

import os
import signal
import subprocess
import time

from harness import DUALIZE, CommandTest

LEMMA = "Require Memory.\nLemma l i : update i o lookup i == id.\nAdmitted.\n"


class Running(CommandTest):
    def setUp(self):
        super().setUp()
        self.temporary = self.folder / "tmp"
        self.temporary.mkdir()
        self.env = {"TMPDIR": str(self.temporary)}

    def mock_coqc(self, script):
        self.write("bin/coqc", f"#!/bin/sh\n{script}\n").chmod(0o755)
        self.env["COQBIN"] = "bin"

    def refusal(self, text, *options):
        self.write("A.v", text)
        said = self.dualize("check", "A.v", "-R", ".", "Top", *options, env=self.env, status=2).stderr
        self.assertEqual(list(self.temporary.iterdir()), [])
        return said

    def test_nothing_is_run_without_an_option(self):
        self.mock_coqc(f"touch '{self.folder}/ran'")
        self.write("A.v", LEMMA)
        self.dualize("check", "A.v", "--coq-effect", "state", env=self.env)
        self.assertFalse((self.folder / "ran").exists())

    def test_the_reader_without_coq_says_to_pass_the_option(self):
        self.write("A.v", LEMMA.replace("lookup i", "mystery i"))
        self.assertIn("pass `-R`", self.dualize("check", "A.v", status=1).stdout)

    def test_arguments_reach_coqc_as_they_are(self):
        self.mock_coqc(f"printf '%s\\n' \"$@\" > '{self.folder}/arguments'; exit 3")
        (self.folder / "a $(dir)").mkdir()
        said = self.refusal(LEMMA, "-Q", "a $(dir)", "", "--coq-arg", "; two *")
        self.assertIn("stopped with status 3", said)
        self.assertEqual(
            self.read("arguments").split("\n")[:7],
            ["-R", str(self.folder), "Top", "-Q", str(self.folder / "a $(dir)"), "", "; two *"],
        )

    def test_a_missing_coqc(self):
        self.env["COQBIN"] = "nowhere"
        self.assertRegex(self.refusal(LEMMA), "cannot run `nowhere/coqc`; install Coq, or set COQBIN")

    def test_an_uncompiled_dependency(self):
        self.write("Memory.v", "")
        self.assertRegex(self.refusal(LEMMA), r"(?s)A.v:1:1: error: Coq says: .*Memory.*note: compile the files")

    def test_an_error_is_at_its_place_even_after_a_pause(self):
        text = "Lemma a : True. Proof. exact I. Qed.\nModule M. Axiom é : True. End M. Check (M.é  oops).\n"
        self.assertRegex(self.refusal(text), r"A.v:2:46: error: Coq says: .*oops")
        self.assertIn("pending proofs", self.refusal("Lemma a : True."))

    def test_the_user_s_tree_is_only_read(self):
        self.write("A.v", 'Lemma a : True. Proof. exact I. Qed. Redirect "litter" Print a.')
        self.dualize("check", "A.v", "-R", ".", "Top", env=self.env)
        self.assertEqual(sorted(path.name for path in self.folder.rglob("*")), ["A.v", "tmp"])

    def test_an_interrupt_ends_the_child(self):
        self.mock_coqc(f"echo $$ > '{self.folder}/new'; mv '{self.folder}/new' '{self.folder}/pid'; exec sleep 600")
        self.write("A.v", LEMMA)
        for number in [signal.SIGTERM, signal.SIGKILL]:
            command = [DUALIZE, "check", "A.v", "-R", ".", "Top"]
            with subprocess.Popen(command, cwd=self.folder, env=os.environ | self.env, stderr=subprocess.PIPE) as run:
                while not (self.folder / "pid").exists():
                    self.assertIsNone(run.poll())
                    time.sleep(0.01)
                run.send_signal(number)
                run.communicate(timeout=60)
            with self.assertRaises(ProcessLookupError):
                os.kill(int(self.read("pid")), 0)
            self.assertEqual(list(self.temporary.iterdir()), [])
            (self.folder / "pid").unlink()

    def test_wrong_usage(self):
        self.write("A.v", LEMMA)
        self.write("_CoqProject", "-R lib\n")
        for options, message in [
            (["-R", "."], "-R needs two values: DIR NAME"),
            (["-Q", "gone", "X"], "cannot use the folder `gone` of -Q"),
            (["--coq-project", "gone"], "gone"),
            (["--coq-project", "_CoqProject"], "_CoqProject:1:4: error: cannot use the folder `lib`"),
            (["--coq-effect", "io"], "--coq-effect takes state|exceptions"),
        ]:
            self.assertIn(message, self.dualize("check", "A.v", *options, status=2).stderr)

    def test_a_usage_error_shows_control_characters_harmlessly(self):
        for arguments in [["check", "--\x1b[2J\u202e"], ["\x1b[2J\u202e"], ["rules", "\x1b[2J\u202e"]]:
            self.assertIn("\ufffd[2J\ufffd`", self.dualize(*arguments, status=2).stderr)
