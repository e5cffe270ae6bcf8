"""`--against` pairs assumptions one to one, by their places or by their labels."""

from openmath import OpenMathTest


def theory(assumptions, proof="auto"):
    return f"""\
theory: t
effect: state
types: [V]
operations: {{f: V -> V, g: V -> V}}
theorems:
  t:
    assume: {{{assumptions}}}
    claim: f == g
    proof: {proof}
"""


class Assumptions(OpenMathTest):
    def against(self, assumptions, status):
        certificate = self.exported(self.write("proved.yaml", theory("é: f == f, h: f == g", "h")))
        self.verify(certificate, "--against", self.write("stated.yaml", theory(assumptions)), status=status)

    def test_they_may_be_reordered_or_renamed(self):
        self.against("h: f == g, é: f == f", 0)
        self.against("a: f == f, b: f == g", 0)

    def test_none_of_the_certificates_is_skipped(self):
        self.against("h: f == f, é: f == f", 1)
        # Two keys to YAML, but one label once they are normalised.
        self.against("\u00e9: f == f, e\u0301: f == f", 2)
