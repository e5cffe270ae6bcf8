"""Every theory in tests/cases has the outcome that its folder names."""

from harness import CommandTest, cases


class Cases(CommandTest):
    def certify(self, theory):
        self.dualize("export", theory, "-o", "proof.xml")
        self.run_program("xmllint", "--noout", "proof.xml")
        self.dualize("verify", "proof.xml", "--against", theory)
        self.dualize("export", "proof.xml", "-o", "Proof.v")
        self.run_program("coqc", "Proof.v")

    def test_true_theories_and_their_duals_are_certified(self):
        for case in cases("accept", "auto-true"):
            with self.subTest(case.name):
                self.assertEqual(set(self.statuses(case).values()), {"proved"})
                self.certify(case)
                self.dualize("dual", case, "-o", "dual.yaml")
                self.certify("dual.yaml")

    def test_dualizing_twice_gives_the_original(self):
        for case in cases("accept", "auto-true"):
            with self.subTest(case.name):
                dual = self.dualize("dual", case).stdout
                original = self.dualize("convert", case, "--to", "yaml").stdout
                self.assertEqual(self.dualize("dual", "-", stdin=dual).stdout, original)

    def test_wrong_proofs_are_rejected_and_nothing_is_written(self):
        for case in cases("reject"):
            with self.subTest(case.name):
                self.assertIn("rejected", self.statuses(case, status=1).values())
                for command, name in [("dual", "o.yaml"), ("export", "o.xml"), ("export", "O.v")]:
                    self.dualize(command, case, "-o", name, status=1)
                self.assertEqual(list(self.folder.iterdir()), [])

    def test_malformed_theories_get_a_position(self):
        for case in cases("malformed"):
            with self.subTest(case.name):
                said = self.dualize("check", case.name, cwd=case.parent, status=2).stderr
                self.assertRegex(said, rf"^{case.name}:\d+:\d+: error: .+\n +\d+ \| .+\n +\| +\^\n")
                for command, name in [("dual", "o.yaml"), ("export", "o.xml"), ("render", "o.html")]:
                    self.dualize(command, case, "-o", name, status=2)
                self.assertEqual(list(self.folder.iterdir()), [])

    def test_false_claims_are_all_refuted(self):
        for case in cases("auto-false"):
            with self.subTest(case.name):
                statuses = list(self.statuses(case, status=1).values())
                self.assertEqual(statuses, ["refuted"] * case.read_text().count("claim:"))
