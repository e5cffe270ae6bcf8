"""No control or bidirectional character of a doc or a message reaches a rendered file."""

import json
import re

from harness import CommandTest
from samples import GOOD

CONTROLS = "\x1b\x07\r\x7f\x85\x9b\u061c\u200f\u2028\u202e\u2066"
DOC = json.dumps(f"a{CONTROLS}b `c{CONTROLS}d`")
THEORY = GOOD + f"""\
  noted:
    doc: {DOC}
    for: {{g: {{type: V -> V, doc: {DOC}}}}}
    claim: g == g
    proof: {{same: {{claim: g == g by refl, doc: {DOC}}}}}
doc: {DOC}
"""


class ControlCharacters(CommandTest):
    def test_html(self):
        page = self.dualize("render", "-", "--to", "html", stdin=THEORY).stdout
        self.assertNotRegex(page, f"[{CONTROLS}]|&#")
        self.assertIn("a" + "\ufffd" * len(CONTROLS) + "b", page)

    def test_latex(self):
        document = self.dualize("render", "-", "--to", "latex", stdin=THEORY).stdout
        self.assertEqual(set(re.findall(r"\\dzChar\{(\w+)\}\{(\w+)\}", document)), {("FF", "FD")})
