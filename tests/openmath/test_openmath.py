"""OpenMath as Dualize writes it: valid, shallow, reproducible, and with nothing lost."""

import os
import xml.etree.ElementTree as ET

from harness import ROOT, cases
from openmath import (
    EVERYTHING,
    FIXTURES,
    OM,
    OUR_BASE,
    REWRITINGS,
    OpenMathTest,
    apply,
    depth,
    document,
    equal,
    ours,
    rewritten,
    string,
    variable,
)

DICTIONARIES = sorted((ROOT / "theories" / "openmath").glob("*.ocd"))
CD = "{http://www.openmath.org/OpenMathCD}"


class Written(OpenMathTest):
    def converted(self, path, to):
        return self.dualize("convert", path, "--to", to).stdout

    def proved_theories(self):
        """Each with its dual."""
        for path in [EVERYTHING, *cases("accept", "auto-true")]:
            yield path
            self.dualize("dual", path, "-o", f"dual-{path.name}")
            yield self.folder / f"dual-{path.name}"

    def written_files(self):
        """Small files in which nearly every symbol occurs."""
        self.dualize("dual", EVERYTHING, "-o", "dual.yaml")
        for path in [EVERYTHING, self.folder / "dual.yaml", *cases("accept", "auto-true")]:
            yield self.write(f"{path.stem}.certificate.xml", self.exported(path))
            yield self.write(f"{path.stem}.theory.xml", self.converted(path, "openmath"))

    def test_files_are_valid(self):
        """Against the schemas if OPENMATH_SCHEMAS names their folder; `make test` says if not."""
        schemas = os.environ.get("OPENMATH_SCHEMAS")
        for schema, files in (("omcd2.rng", DICTIONARIES), ("openmath2.rng", self.written_files())):
            validation = ("--relaxng", ROOT / schemas / schema) if schemas else ()
            self.run_program("xmllint", "--noout", *validation, *files)

    def test_each_symbol_of_ours_is_defined(self):
        defined = {
            (cd.findtext(CD + "CDBase"), cd.findtext(CD + "CDName"), name.text)
            for cd in map(ET.parse, DICTIONARIES)
            for name in cd.iter(CD + "Name")
        }
        used = {
            (OUR_BASE, symbol.get("cd"), symbol.get("name"))
            for path in self.written_files()
            for symbol in ET.parse(path).iter(OM + "OMS")
            if symbol.get("cdbase")
        }
        self.assertGreater(len(used), 100)
        self.assertEqual(used - defined, set())

    def test_a_certificate_is_reproducible(self):
        certificate = self.exported(EVERYTHING)
        self.assertEqual(self.exported(EVERYTHING), certificate)
        self.assertEqual(self.exported(self.write("c.xml", certificate)), certificate)

    def test_a_certificate_is_a_theory_that_checks(self):
        for path in self.proved_theories():
            with self.subTest(path.name):
                certificate = self.exported(path)
                self.write("c.xml", certificate)
                self.dualize("convert", "c.xml", "-o", "c.yaml")
                self.verify(self.exported("c.yaml"), "--against", path)

    def test_exceptions_read_in_their_own_direction(self):
        theory = (
            "theory: t\neffect: exceptions\ntypes: [A, B]\nexceptions: {T: B}\n"
            "operations: {f: propagator A -> B}\naxioms: {a: tag(T) o f ~ tag(T) o f}\n"
        )
        text = self.exported(self.write("t.yaml", theory))
        self.assertIn('name="mapsto"/>' + variable("A") + variable("B"), text)
        self.assertIn('name="left_compose"/>' + apply("tag", variable("T")) + variable("f"), text)

    def test_a_theory_loses_nothing(self):
        unfinished = self.write(
            "unfinished.yaml",
            "theory: t\neffect: exceptions\nimport: [laws]\n"
            "definitions:\n  d(N, f): tag(N) ∘ f\ntheorems:\n  t:\n    for: {T: exception}\n"
            "    claim: try(throw(T)) catch(T ⇒ id) ≡ id[val(T)]\n"
            "    proof:\n      s: d(other, id) ∼ tag(other) by auto\n"
            "  no_proof_yet:\n    claim: in1 ≡ in2 ∘ id[0]\n# end\n",
        )
        for path in [unfinished, EVERYTHING, *cases("accept", "auto-true")]:
            with self.subTest(path.name):
                xml = self.converted(path, "openmath")
                self.write("t.xml", xml)
                self.assertEqual(self.converted("t.xml", "openmath"), xml)
                self.assertEqual(self.converted("t.xml", "yaml"), self.converted(path, "yaml"))

    def test_the_stored_theory_opens_however_it_is_rewritten(self):
        stored = (FIXTURES / "theory-1.xml").read_text(encoding="utf-8")
        expected = self.converted(EVERYTHING, "yaml")
        for rewriting in REWRITINGS:
            with self.subTest(rewriting.__name__):
                path = self.write("t.xml", rewritten(stored, rewriting))
                self.assertEqual(self.converted(path, "yaml"), expected)

    def test_deep_terms_and_types_make_shallow_files(self):
        nested = "peek(" * 400 + "f" + ")" * 400
        product = " * ".join(["V"] * 400)
        for effect, length in (("state", 1000), ("exceptions", 100000)):
            long = " o ".join(["f"] * length)
            theory = (
                f"theory: t\neffect: {effect}\ntypes: [V]\noperations: {{f: V -> V, g: {product} -> V}}\n"
                f"axioms: {{a: {nested} == f}}\ntheorems:\n"
                f"  t:\n    for: {{h: V -> {product}}}\n    claim: {long} == {long}\n    proof: refl\n"
            )
            if effect == "exceptions":
                theory = theory.replace("peek", "downcast").replace("*", "+")
            self.write("t.yaml", theory)
            self.dualize("convert", "t.yaml", "-o", "t.xml")
            self.dualize("export", "t.xml", "-o", "c.xml")
            for name in ("t.xml", "c.xml"):
                self.assertLess(depth(ET.parse(self.folder / name).getroot()), 64)
            self.dualize("verify", "c.xml", "--against", "t.yaml")

    def test_one_rewrite_in_a_long_composite_is_one_written_step(self):
        half = " o ".join(["f"] * 2000)
        theory = (
            "theory: t\neffect: state\ntypes: [V]\noperations: {f: V -> V, g: V -> V}\naxioms: {e: f == g}\n"
            f"theorems:\n  t:\n    claim: {half} o f o {half} == {half} o g o {half}\n    proof: e\n"
        )
        self.dualize("export", self.write("t.yaml", theory), "-o", "c.xml")
        self.dualize("convert", "c.xml", "-o", "c.yaml")
        self.assertLess(len(self.read("c.yaml")), 3 * len(theory))
        self.dualize("check", "c.yaml")

    def test_what_yaml_could_not_say_is_refused(self):
        f = variable("f")

        def axiom(left):
            return apply("axiom", string("a"), equal(left, f))

        def commented(text):
            comments = apply('<OMS cd="list1" name="list"/>', apply("above", string("item"), string(text)))
            return f"<OMATTR><OMATP>{ours('comments')}{comments}</OMATP>{axiom(f)}</OMATTR>"

        for item, says in (
            (axiom(f) + axiom(f), "`a` is declared twice"),
            (axiom(variable("f_x0020_o_x0020_f")), "no identifier"),
            (axiom(ours("pair")), "expected a term"),
            (axiom(apply("forget", variable("V"))), "expected a term"),
            (axiom(apply("tuple", variable("x"), f, variable("y"))), "a name and then a term"),
            (axiom(apply(f)), "takes at least 1 argument"),
            (commented("one_x000D_axioms: {}"), "cannot hold the character U+000D"),
        ):
            with self.subTest(says):
                path = self.write("t.xml", document(item, kind="theory"))
                self.assertIn(says, self.dualize("convert", path, "--to", "yaml", status=2).stderr)
