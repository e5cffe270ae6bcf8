"""Compiling what Dualize writes for the STATES and EXCEPTIONS libraries, or for their stand-ins."""

import re

from harness import CommandTest

COMMENT = re.compile(r"\(\*.*?\*\)", re.DOTALL)


class LibraryTest(CommandTest):
    """A subclass sets `libraries`: for "state" and "exceptions", the folder of a compiled copy."""

    libraries = {}

    def statements(self, path, status=0):
        """What `check` says of each statement of a Coq file, by name."""
        return {one["name"]: one for one in self.check_json(path, status=status)["statements"]}

    def statuses_of_statements(self, path, status=0):
        return {name: one["status"] for name, one in self.statements(path, status).items()}

    def written(self, command, path, effect, *options, status=0, then=""):
        """Runs `dual` or `export`, has Coq accept the result and `then`, and gives the text."""
        self.result = self.dualize(
            command, path, "--coq-library", "coqeffects", "-o", "Out.v", *options, status=status
        )
        text = self.read("Out.v")
        self.assertNotRegex(COMMENT.sub("", text), r"\b(Admitted|admit|Axiom|Parameter|Abort)\b")
        self.write("Checked.v", text.replace("\nEnd Make.", f"\n{then}\nEnd Make."))
        self.run_program("coqc", "-R", self.libraries[effect], "Top", "Checked.v")
        return text

    def assert_states(self, text, statement):
        self.assertIn(statement, " ".join(text.split()))


def theorem_names(text):
    return re.findall(r"^ Theorem (\S+) :", text, re.MULTILINE)
