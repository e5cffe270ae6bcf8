"""The JSON Schema takes every theory in the repository, and flags what an editor should."""

import json

import jsonschema
import yaml
from harness import ROOT, CommandTest, cases

SCHEMA = json.loads((ROOT / "theories" / "theory.schema.json").read_text(encoding="utf-8"))
HEAD = "theory: t\neffect: state\n"


def faults(text):
    """An editor takes every key for text, as JSON does."""
    document = json.loads(json.dumps(yaml.safe_load(text)))
    return [error.message for error in jsonschema.Draft7Validator(SCHEMA).iter_errors(document)]


class SchemaTest(CommandTest):
    def test_is_a_schema(self):
        jsonschema.Draft7Validator.check_schema(SCHEMA)
        self.assertEqual(faults(HEAD), [])

    def test_takes_every_theory_and_what_convert_makes_of_it(self):
        files = [*ROOT.glob("theories/*.yaml"), *ROOT.glob("examples/**/*.yaml")]
        files += cases("accept", "reject", "auto-true", "auto-false")
        theories = [path for path in files if "\ntheory:" in "\n" + path.read_text("utf-8")]
        self.assertGreater(len(theories), 30)
        for path in theories:
            with self.subTest(path.name):
                self.assertEqual(faults(path.read_text("utf-8")), [])
                self.assertEqual(faults(self.dualize("convert", path, "--to", "json").stdout), [])

    def test_takes_the_long_and_the_empty_forms(self):
        text = HEAD + (
            "import: laws\ntypes: [A, {type: B, doc: d}, C: {dual: D}]\nhierarchy:\n"
            "locations: {x: 1, z: {type: A, dual: Z}}\noperations: {f: {type: A -> A, doc: d}}\n"
            "definitions: {g: {term: f, doc: d}}\naxioms: {a: {for: {X: type}, claim: f == f}}\n"
            "theorems: {b: f ~ f, c: {claim: f == f, proof: {1: {doc: d, claim: f == f by a}}}}\n"
        )
        self.assertEqual(faults(text), [])
        self.dualize("convert", "-", "--to", "json", stdin=text)

    def test_flags_what_the_reader_refuses(self):
        for text in (
            "theory: t\n",
            "theory: t\neffect: io\n",
            HEAD + "theorms: {}\n",
            HEAD + "format: 3\n",
            HEAD + "exceptions: {T: A}\n",
            HEAD + "operations: {f: A}\n",
            HEAD + "axioms: {a: f = g}\n",
            HEAD + "axioms: {a: {claim: f == g, proof: refl}}\n",
            HEAD + "theorems: {a: {proof: refl}}\n",
            HEAD + "theorems: {a: {claim: f == g, proof: [f, g]}}\n",
            HEAD + "theorems: {a: {claim: f == g, proof: {s: f == g}}}\n",
        ):
            with self.subTest(text):
                self.assertNotEqual(faults(text), [])
                self.dualize("convert", "-", "--to", "json", stdin=text, status=2)
