"""Compiling what Dualize writes: for its own Coq library, and for STATES and EXCEPTIONS or their stand-ins."""

import re
from concurrent.futures import ThreadPoolExecutor

from harness import BUILD, CommandTest

INSTALLED = ["-Q", BUILD / "coq" / "Dualize", "Dualize"]
CLOSED = "Closed under the global context"


def without_comments(text):
    return re.sub(r"\(\*.*?\*\)", "", text, flags=re.S)


class CoqTest(CommandTest):
    def exported(self, path, *flags, command="export"):
        return self.dualize(command, path, "--to", "coq", *flags).stdout

    def with_dual(self, path, *flags):
        return [self.exported(path, *flags, command=command) for command in ("export", "dual")]

    def coqc(self, text, *flags, name="Certificate.v", status=0):
        return self.run_program("coqc", "-noglob", *flags, self.write(name, text), status=status)

    def assert_closed(self, texts, *flags):
        """Coq accepts each text without a warning, and finds every theorem of it closed."""

        def check(number, text):
            body = without_comments(text.rpartition("\nEnd Dualize.\n")[2])
            names = re.findall(r"^(?:Theorem|Corollary) (\S+)", body, re.M)
            everything = "".join(f"let _ := @{name} in " for name in names)
            probe = f"Definition probe'' := {everything}Prop.\nPrint Assumptions probe''.\n"
            result = self.coqc(text + probe, *flags, name=f"Certificate{number}.v")
            self.assertTrue(names)
            self.assertEqual((result.stdout.strip(), result.stderr), (CLOSED, ""))
            self.assertNotRegex(without_comments(text), r"\b(Axiom|Admitted|admit|Parameter)\b")

        with ThreadPoolExecutor(2) as pool:
            list(pool.map(check, range(len(texts)), texts))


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
        self.assertNotRegex(without_comments(text), r"\b(Admitted|admit|Axiom|Parameter|Abort)\b")
        self.write("Checked.v", text.replace("\nEnd Make.", f"\n{then}\nEnd Make."))
        self.run_program("coqc", "-R", self.libraries[effect], "Top", "Checked.v")
        return text

    def assert_states(self, text, statement):
        self.assertIn(statement, " ".join(text.split()))


def theorem_names(text):
    return re.findall(r"^ Theorem (\S+) :", text, re.MULTILINE)
