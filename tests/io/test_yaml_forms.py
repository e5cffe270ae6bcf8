"""Valid YAML that libyaml alone refuses or misreads is read, or its true cause is named."""

import json

import yaml
from harness import CommandTest
from samples import GOOD

HEAD = "theory: t\neffect: state\n"
LONG = "k" * 1100


class YamlForms(CommandTest):
    def as_json(self, text):
        return json.loads(self.dualize("convert", "-", "--to", "json", stdin=text).stdout)

    def test_forms_that_are_read(self):
        cell = HEAD + "types: [V]\nlocations:\n  a: &cell {type: V}\n  b:\n    %s: *cell\n"
        many = [f"T{i}" for i in range(5000)]
        for text, plain in [
            (cell % "!!merge <<", cell % "<<"),
            (cell % '!!merge "<<"', cell % "<<"),
            (HEAD + "types: {V:, W:}", HEAD + "types: [V, W]"),
            (HEAD + "types: !!set {V:,\n  W': {doc:}, X:}", HEAD + "types: [V, W', X]"),
            (HEAD + "types: {%s:}" % ":, ".join(many), HEAD + "types: [%s]" % ", ".join(many)),
            (HEAD + "doc: ? # Open.\ntypes: {V: {doc: ?}}", HEAD + "doc: '?'\ntypes: {V: {doc: '?'}}"),
            ("...\n" + HEAD, HEAD),
            ("# A note.\n... # Another.\n...\n%YAML 1.2\n---\n" + HEAD, HEAD),
            (HEAD + r'doc: "\ud835\udd38 \\ud835\\udd38 \uD835\uDD39"', HEAD + r"doc: 𝔸 \ud835\udd38 𝔹"),
            (HEAD + "doc: |\n  \tcode\n  text\n", HEAD + r'doc: "\tcode\ntext\n"'),
            (HEAD + "types:\n  V:\n    doc: |- # A note.\n\n       \tcode\n", HEAD + r'types: {V: {doc: "\n\tcode"}}'),
            (HEAD + "types: [V]\nlocations: !!omap\n- b: V\n- a: V", HEAD + "types: [V]\nlocations: {b: V, a: V}"),
            (HEAD + "types: {V: !!null ''}\nclosed: !!bool 'true'", HEAD + "types: [V]\nclosed: true"),
            (HEAD + f"types:\n  ? {LONG}\n  : {{}}", HEAD + f"types: [{LONG}]"),
            (yaml.safe_dump(yaml.safe_load(GOOD), canonical=True, sort_keys=False), GOOD),
        ]:
            with self.subTest(text[:80]):
                self.assertEqual(self.as_json(text), self.as_json(plain))

    def test_causes_that_are_named(self):
        anchors, separator, long_key = "may hold only ASCII", "invisible line separator", "limit of 1024"
        for text, place, cause in [
            (HEAD + "doc: &état text", "3:6", anchors),
            (HEAD + "doc: &a.b text", "3:6", anchors),
            (HEAD + "doc: &a:b text", "3:6", anchors),
            (HEAD + "doc: !!str &a@b text", "3:14", anchors),
            (HEAD + "doc: *état", "3:6", anchors),
            ("# one\u2028two\n" + HEAD, "1:6", separator + ", U\\+2028"),
            ("# one\u2028\n" + HEAD, "1:6", separator),
            ("doc: one\u2029two\n" + HEAD, "1:9", separator + ", U\\+2029"),
            (HEAD + "doc: |\n  one\x85two\n  three\n", "4:6", separator + ", U\\+0085"),
            (HEAD + 'doc: "one\u2028 two"\ntypes: a: b', "4:9", "cannot stand inside plain text"),
            (HEAD + r'doc: "\ud835"', "3:9", "half of a surrogate pair"),
            (HEAD + "doc: !!binary dGV4dA==", "3:6", "base64"),
            (HEAD + "doc: |\n  text\n\tmore\n", "5:1", "tab stands in the indentation"),
            (HEAD + f"types:\n  {LONG}: {{}}", "4:1103", long_key),
            (HEAD + f"types:\n  V:\n  {LONG}: {{}}", "5:3", long_key),
            (HEAD + f"types: {{V: , {LONG}: }}", "3:1114", long_key),
            (HEAD + f"doc: {LONG}: more", "3:1106", "cannot stand inside plain text"),
            (HEAD + "types: {V\n  : {}}", "4:3", "a key and its colon on one line"),
            (HEAD + "types: {V: {doc: :x}}", "3:18", "text that begins with `:`"),
            (HEAD + "...\ntypes: [V]", "4:1", "ends the document"),
            ("%FOO bar\n---\n" + HEAD, "1:5", "directive"),
            (HEAD + "doc: ? what", "3:6", "put it in quotes"),
            ("!!python/object/apply:collections.OrderedDict\n- - [theory, t]", "1:1", "object of Python"),
        ]:
            with self.subTest(text[:80]):
                self.assertRegex(self.dualize("check", "-", stdin=text, status=2).stderr,
                                 f"^<stdin>:{place}: error: .*{cause}")

    def test_a_bare_hole_keeps_its_column(self):
        text = HEAD + "theorems:\n  a: {claim: id == id, proof: ?}"
        self.assertRegex(self.dualize("check", "-", stdin=text, status=1).stderr, "^<stdin>:4:31: ")

    def test_names_that_yaml_1_1_takes_for_booleans_are_written_in_quotes(self):
        text = self.dualize("dual", "-", stdin=HEAD + "types: [Y, N]\nlocations: {y: Y, n: N}").stdout
        self.assertNotRegex(text, r"(?<!')\b[yYnN]\b")
        self.assertIn("'y': 'Y'", text)
