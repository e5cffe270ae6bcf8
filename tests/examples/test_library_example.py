"""The program in examples/library."""

from harness import BUILD, CommandTest


class Counter(CommandTest):
    def test_it_checks_and_then_runs(self):
        result = self.run_program(BUILD / "counter")
        self.assertEqual((result.stdout, result.stderr), ("reads_one_more is proved\nx = 2000\n", ""))
