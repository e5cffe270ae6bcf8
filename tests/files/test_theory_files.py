"""Theory files, held against other implementations of YAML, JSON and Unicode."""

import json
import sys
import unicodedata

import yaml
from harness import CASES, ROOT, CommandTest, cases

HEAD = "theory: t\neffect: state\n"


class TheoryFileTest(CommandTest):
    def converted(self, source, to, **options):
        return self.dualize("convert", source, "--to", to, **options).stdout

    def test_other_readers_see_the_same_text(self):
        names = "no Yes ON off true False null Null 1e3 0x1F 0o7 0b1 017 1_000 12 'a 𝑓 é".split()
        docs = "~ = << .5 -1 +.inf .NaN 1:30 2001-12-14 1.5e+3 *a &a !a %a @a ? - | > # [ {".split()
        docs += ["2001-12-14 21:59:43.10 -5", "a: b", "a #b", "", " a", "a\n", "a\n\n", "a\u2028b"]
        theory = {
            "theory": "null",
            "effect": "state",
            "types": names,
            "locations": {name: name for name in names},
            "operations": {f"f{i}": {"doc": doc, "type": "1 -> 1"} for i, doc in enumerate(docs)},
        }
        written = self.converted("-", "yaml", stdin=json.dumps(theory, indent="\t"))
        self.assertEqual(yaml.safe_load(written), theory)
        self.assertEqual(json.loads(self.converted("-", "json", stdin=written)), theory)
        self.assertIn("'1e3'", written)  # a number only in YAML 1.2, which PyYAML does not read

    def test_identifiers_are_composed_as_python_composes_them(self):
        old = unicodedata.ucd_3_2_0  # stable in every later version
        letters = [chr(code) for code in range(0xC0, min(0x30000, sys.maxunicode))]
        letters = [c for c in letters if old.category(c)[0] == "L" and old.normalize("NFD", c) != c]
        names = [
            f"{i}_{unicodedata.normalize('NFD', letter) if i % 2 else letter}{marks}"
            for i, letter in enumerate(letters)
            for marks in ("_", "\u0323\u0301")
        ]
        theory = json.dumps({"theory": "t", "effect": "state", "types": names})
        types = json.loads(self.converted("-", "json", stdin=theory, env={"LC_ALL": "C"}))["types"]
        self.assertTrue(types == [unicodedata.normalize("NFC", name) for name in names])

    def test_every_encoding_gives_the_same_file(self):
        path = CASES / "accept" / "awkward-names.yaml"
        clean = self.converted(path, "yaml")
        text = unicodedata.normalize("NFD", path.read_text("utf-8")).replace("\n", " \r\n")
        for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32"):
            with self.subTest(encoding):
                self.assertEqual(self.converted("-", "yaml", stdin=text.encode(encoding)), clean)

    def test_converting_and_dualizing_twice_change_no_byte(self):
        for path in [*cases("accept"), *sorted(ROOT.glob("theories/*.yaml"))]:
            with self.subTest(path.name):
                once = self.converted(path, "yaml")
                self.assertEqual(self.converted("-", "yaml", stdin=once), once)
                dual = self.dualize("dual", path).stdout
                self.assertEqual(self.dualize("dual", "-", stdin=dual).stdout, once)

    def test_a_comment_on_every_line_stays_on_its_line(self):
        for path in [*cases("accept"), ROOT / "theories" / "pairs.yaml"]:
            plain = self.converted("-", "json", stdin=path.read_bytes())
            theory = json.loads(plain)
            for statement in [theory, *theory["theorems"].values()]:
                statement.pop("doc", None)  # a comment cannot stand inside its text
            lines = self.converted("-", "yaml", stdin=json.dumps(theory)).splitlines()
            text = "".join(
                f"{' ' * (len(line) - len(line.lstrip()))}# above {i}\n{line}  # beside {i}\n"
                for i, line in enumerate(lines)
            )
            with self.subTest(path.name):
                dual = self.dualize("dual", "-", stdin=text).stdout
                self.assertEqual(self.dualize("dual", "-", stdin=dual).stdout, text)
                xml = self.converted("-", "openmath", stdin=text)
                self.assertEqual(self.converted("-", "yaml", stdin=xml), text)

    def test_the_annihilation_theories_dualize_to_each_other(self):
        pair = [CASES / "accept" / f"annihilation{end}.yaml" for end in ("", "-dual")]
        for one, other in (pair, pair[::-1]):
            dual = self.dualize("dual", one).stdout
            self.assertEqual(yaml.safe_load(dual), yaml.safe_load(other.read_text("utf-8")))

    def test_a_file_past_the_limit_is_refused(self):
        with self.write("huge.yaml", HEAD).open("r+b") as huge:
            huge.truncate(128 * 1024 * 1024 + 1)
        self.assertIn("limit of 128 MiB", self.dualize("check", "huge.yaml", status=2).stderr)
