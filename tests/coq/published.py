"""The published STATES and EXCEPTIONS libraries, unmodified: `make test-coqeffects`."""

import os
import unittest
from pathlib import Path

from coq_libraries import LibraryTest, theorem_names
from harness import ROOT, cases

STATES = Path(os.environ["COQEFFECTS_STATES"])
EXCEPTIONS = Path(os.environ["COQEFFECTS_EXCEPTIONS"])
HANDLER_LAWS = ["ATU", "CUUe", "PPT", "TRY", "TRY0", "TRY1", "TRY2"]


class Published(LibraryTest):
    libraries = {"state": STATES, "exceptions": EXCEPTIONS}

    def both_ways(self, path, effect, dual_effect, count):
        """Every equational lemma of the file is written for its own library and for the other."""
        statuses = self.statuses_of_statements(path)
        proved = [name for name, status in statuses.items() if status == "proved"]
        self.assertEqual(len(proved), count)
        self.assertEqual([name for name in statuses if not name.startswith("is_")], proved)
        self.assertEqual(theorem_names(self.written("dual", path, dual_effect)), proved)
        self.assertEqual(theorem_names(self.written("export", path, effect)), proved)

    def test_state_proofs(self):
        self.both_ways(STATES / "Proofs.v", "state", "exceptions", 8)

    def test_derived_pairs_and_products(self):
        self.both_ways(STATES / "Derived_Pairs.v", "state", "exceptions", 4)
        self.both_ways(STATES / "Derived_Products.v", "state", "exceptions", 6)

    def test_derived_coprojections_and_coproducts(self):
        self.both_ways(EXCEPTIONS / "Derived_CoProjections.v", "exceptions", "state", 4)
        self.both_ways(EXCEPTIONS / "Derived_CoProducts.v", "exceptions", "state", 6)

    def test_exception_proofs(self):
        path = EXCEPTIONS / "Proofs.v"
        statuses = self.statuses_of_statements(path, status=1)
        self.assertEqual([name for name in statuses if statuses[name] == "proved"], HANDLER_LAWS)
        unproved = [name for name in statuses if statuses[name] == "unproved"]
        self.assertEqual([name for name in unproved if not name.startswith("translated_")], ["mono", "RCV"])
        text = self.written("export", path, "exceptions", "--keep-going", status=1)
        self.assertEqual(theorem_names(text), HANDLER_LAWS)
        text = self.written("dual", path, "state", "--keep-going", status=1)
        self.assertEqual(theorem_names(text), HANDLER_LAWS[:3])
        self.dualize("dual", path, "--keep-going", "-o", "Own.v", status=1)
        self.run_program("coqc", "Own.v")
        for name in HANDLER_LAWS:
            self.assertRegex(self.read("Own.v"), rf"Theorem {name}\b")

    def test_coq_reads_their_own_proofs(self):
        for folder, counts in [
            (STATES, {"Proofs": 8, "Derived_Pairs": 4, "Derived_Products": 6}),
            (EXCEPTIONS, {"Proofs": 14, "Derived_CoProjections": 4, "Derived_CoProducts": 6}),
        ]:
            for name, count in counts.items():
                statements = self.check_json(folder / f"{name}.v", "-R", folder, "Top", status=None)["statements"]
                self.assertEqual([one["proof"] for one in statements].count("translated"), count, name)

    def test_converted_proofs_check(self):
        self.dualize("convert", STATES / "Proofs.v", "-o", "proofs.yaml")
        self.assertEqual(list(self.statuses("proofs.yaml").values()), ["proved"] * 8)
        self.assertNotIn("id[", self.read("proofs.yaml"))

    def test_our_own_theories(self):
        theories = [ROOT / "tests/coq/theories" / name for name in ("declared.yaml", "every-place.yaml")]
        theories += cases("auto-true")
        for path in theories:
            effects = ["state", "exceptions"]
            if self.check_json(path)["effect"] != "state":
                effects.reverse()
            for command, effect in zip(["export", "dual"], effects):
                with self.subTest(path=path.name, command=command):
                    text = self.written(command, path, effect, "--keep-going", status=None)
                    refused = self.result.stderr.count("error: cannot write")
                    self.assertEqual(len(theorem_names(text)) + refused, len(self.statuses(path)))


if __name__ == "__main__":
    unittest.main()
