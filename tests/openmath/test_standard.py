"""What the OpenMath standard says of attributions and encodings."""

import json

from harness import ROOT
from openmath import OpenMathTest, apply, compose, document, equal, ours, reference, string, variable

F, V = variable("f"), variable("V")
COLOUR = '<OMS cdbase="urn:other" cd="style" name="colour"/>'


def attributed(target, *pairs):
    return f"<OMATTR><OMATP>{''.join(pairs)}</OMATP>{target}</OMATTR>"


def axiom(equation):
    return apply("axiom", string("a"), equation)


class Attributions(OpenMathTest):
    def test_the_last_value_of_a_repeated_key_counts(self):
        doc = ours("doc")
        item = attributed(axiom(equal(F, F)), doc, string("first"), doc, string("second"))
        for text, value in [(item, "second"), (attributed(item, doc, string("outer")), "outer")]:
            theory = self.dualize("convert", "-", "--to", "json", stdin=document(text)).stdout
            self.assertEqual(json.loads(theory)["axioms"]["a"]["doc"], value)

    def test_a_reference_may_point_into_an_ignored_value(self):
        left = attributed(F, COLOUR, compose(F, F, id="twice"))
        self.verify(document(axiom(equal(left, reference("twice")))), says="a: f == f o f")
        left = attributed(F, COLOUR, '<OMF id="number" dec="1"/>')
        self.verify(document(axiom(equal(left, reference("number")))), status=2, says="expected a term")

    def test_a_key_that_changes_the_meaning_is_not_ignored(self):
        for key in ['<OMS cd="ecc" name="type"/>', '<OMS cd="mathmltypes" name="type"/>', ours("novel"),
                    '<OMS cd="sts" name="type"/>', ours("label"), '<OMS cd="dualize1" name="label"/>']:
            with self.subTest(key):
                self.verify(document(axiom(equal(attributed(F, key, string("x")), F))), status=2)

    def test_an_unknown_symbol_counts_for_nothing_only_in_an_attribution(self):
        self.verify(document(axiom(equal(attributed(COLOUR, COLOUR, V), F))), status=2, says="means nothing")
        self.verify(document(axiom(equal(attributed(F, COLOUR), F))), status=2, says="cannot have 1 parts")

    def test_a_label_cannot_be_ignored(self):
        dictionary = (ROOT / "theories/openmath/dualize1.ocd").read_text()
        self.assertRegex(dictionary, r"<Name>label</Name>\s*<Role>semantic-attribution</Role>")

    def test_a_theory_whose_attributions_are_dropped_is_kept(self):
        self.write("t.xml", document(attributed(axiom(equal(F, F)), COLOUR, V), kind="theory"))
        self.assertIn("kept as t.xml~", self.dualize("convert", "t.xml", "-o", "t.xml").stderr)


class Encodings(OpenMathTest):
    def test_the_other_encodings_are_refused_by_name(self):
        symbol = {"kind": "OMS", "cd": "dualize1", "name": "certificate"}
        whole = {"kind": "OMOBJ", "openmath": "2.0", "object": {"kind": "OMA", "applicant": symbol}}
        self.write("user.yaml", "theory: user\neffect: state\nimport: [other]\n")
        for name, content in [
            ("JSON", json.dumps(whole)),
            ("JSON", json.dumps(whole["object"], sort_keys=True, indent=2).encode("utf-16")),
            ("binary", b"\x18\x10\x08\x08\x0bdualize1certificate\x01\x01\x11\x19"),
            ("binary", b"\x58\x02\x00\x10\x08\x08\x0bdualize1certificate\x01\x01\x11\x19"),
            ("MathML", '<math xmlns="http://www.w3.org/1998/Math/MathML"><apply/></math>'),
            ("MathML", '<?xml version="1.0"?><m:apply xmlns:m="http://www.w3.org/1998/Math/MathML"/>'),
            ("Popcorn", '/* A note. */ dualize1.certificate(1, dualize1.heading("t"))'),
        ]:
            self.write("other", content)
            for words in ["verify other", "check other", "check user.yaml"]:
                with self.subTest(words, content=content):
                    self.assertRegex(self.dualize(*words.split(), status=2).stderr,
                                     f"^other:1:.*in its {name} encoding, but only OpenMath's XML")

    def test_bytes_that_are_not_in_the_declared_encoding(self):
        for item in [attributed(axiom(equal(F, F)), ours("doc"), string("état")), "<!-- état -->",
                     apply("declare_type", variable("état"))]:
            with self.subTest(item):
                self.verify(document(item).encode("latin-1"), status=2, says="save it as UTF-8")
