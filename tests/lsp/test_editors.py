"""The set-ups that the manual gives: a real Neovim edits a theory, and VS Code's pattern matches."""

import json
import os
import re

from editing import HEAD
from harness import BUILD, ROOT, CommandTest

MANUAL = (ROOT / "docs/editor.md").read_text()


class Editors(CommandTest):
    def test_a_proof_is_finished_in_neovim(self):
        self.write("init.lua", re.search(r"```lua\n(.*?)```", MANUAL, re.S)[1])
        self.write("t.yaml", HEAD + "  t:\n    claim: update(count) o lookup(count) == id\n    proof: sorry\n")
        homes = {f"XDG_{kind}_HOME": str(self.folder / kind) for kind in ("CACHE", "CONFIG", "DATA", "STATE")}
        self.run_program(
            "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", "t.yaml", "-S", ROOT / "tests/lsp/neovim.lua",
            env={**homes, "PATH": f"{BUILD}{os.pathsep}{os.environ['PATH']}"},
        )
        self.assertIn("by observe", self.read("t.yaml"))
        self.assertEqual(self.read("dual.yaml"), self.dualize("dual", "t.yaml").stdout)

    def test_the_problem_matcher_reads_what_check_prints(self):
        [task] = json.loads(re.search(r"```json\n(.*?)```", MANUAL, re.S)[1])["tasks"]
        pattern = task["problemMatcher"]["pattern"]
        self.write("t.yaml", HEAD + "  t: {claim: f == g, proof: sorry}\n")
        lines = self.dualize("check", "t.yaml", status=1).stderr.splitlines()
        [found] = filter(None, (re.match(pattern["regexp"], line) for line in lines))
        self.assertEqual([found[pattern[key]] for key in ("file", "line", "column", "severity")], ["t.yaml", "13", "29", "error"])
