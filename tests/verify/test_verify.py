"""`verify`: what other tools make of a certificate is accepted, and what was tampered with is not."""

import re

from openmath import (
    EVERYTHING,
    FIXTURES,
    NAMESPACE,
    REWRITINGS,
    OpenMathTest,
    apply,
    arrow,
    compose,
    document,
    equal,
    forall,
    ours,
    reference,
    rewritten,
    string,
    variable,
)

STORED = (FIXTURES / "certificate-1.xml").read_text(encoding="utf-8")
F, G, V = variable("f"), variable("g"), variable("V")


def refl(term):
    return apply(ours("refl", "rules1"), term)


def reflexive(term, again=None):
    return apply("derived", equal(term, again or term), refl(again or term))


def theorem(name, body):
    return apply("theorem", string(name), body)


class Reserialized(OpenMathTest):
    def test_the_stored_certificate_is_listed(self):
        listing = self.verify(STORED, "--against", EVERYTHING).stdout
        self.assertRegex(listing, r"axiom +fixed: match' o match' == match' : V -> V")
        self.assertIn("for X: type, f: accessor X -> V, g: pure X -> V; assume h: f ~ g", listing)

    def test_levels_and_the_hierarchy_are_listed_unless_a_theory_vouches_for_them(self):
        theory = self.write("t.yaml", self.dualize("dual", "-", stdin=SMALL).stdout)
        listing = self.verify(self.exported(theory)).stdout
        for line in ("y: exception of V", "y <= x", "g: propagator V -> V"):
            self.assertIn(f"declared  {line}\n", listing)
        self.assertNotIn("declared", self.verify(self.exported(theory), "--against", theory).stdout)

    def test_rewritten_trees(self):
        dual = self.write("dual.yaml", self.dualize("dual", EVERYTHING).stdout)
        for text in (STORED, self.exported(dual)):
            listing = self.verify(text).stdout
            for rewriting in REWRITINGS:
                with self.subTest(rewriting.__name__):
                    self.assertEqual(self.verify(rewritten(text, rewriting)).stdout, listing)

    def test_rewritten_text(self):
        listing = self.verify(STORED).stdout
        variants = {
            "comments": STORED.replace("<OMI>", "<!-- é --><?note?><OMI><!---->"),
            "cdata": re.sub(r"<OMSTR>(\w)(\w+)<", r"<OMSTR>\1<![CDATA[\2]]><", STORED),
            "crlf and mark": "\ufeff" + STORED.replace("\n", "\r\n"),
            "doctype": STORED.replace("<OMOBJ", '<!DOCTYPE OMOBJ SYSTEM "absent.dtd"><OMOBJ'),
            "redeclared": STORED.replace("<OMA>", f'<OMA xmlns="{NAMESPACE}">'),
        }
        variants["big mark"] = ("\ufeff" + STORED.replace("UTF-8", "UTF-32")).encode("UTF-32BE")
        for encoding in ("UTF-16", "UTF-32", "UTF-32LE", "ISO-8859-1", "KOI8-R", "Shift_JIS"):
            declared = STORED.replace("UTF-8", encoding)
            variants[encoding] = declared.encode(encoding, "xmlcharrefreplace")
        for name, variant in variants.items():
            with self.subTest(name):
                self.assertEqual(self.verify(variant).stdout, listing)

    def test_a_long_composite_with_its_references_expanded(self):
        term = compose(F, "\0").split("\0")
        deep = term[0] * 20000 + F + term[1] * 20000
        version = self.run_program("pkg-config", "--modversion", "libxml-2.0").stdout
        if tuple(map(int, version.split(".")[:2])) < (2, 13):
            self.verify(document(theorem("t", reflexive(deep))), says="1 theorem verified")
        else:
            self.verify(document(theorem("t", reflexive(deep))), status=2, says="the limit of 2048")


class Tampered(OpenMathTest):
    def test_wrong_proofs_are_refused(self):
        for old, new, says in (
            ('name="lookup-update"', 'name="lookup-other"', "step 1 of `annihilation`"),
            ('name="lookup-update"', 'name="lookup-other"', "`by_lemma` rests on `annihilation`"),
            (ours("weak_eq"), '<OMS cd="relation1" name="eq"/>', "`assuming`"),
            ('name="accessor"', 'name="modifier"', None),
        ):
            with self.subTest(new):
                self.verify(self.changed(STORED, old, new), status=1 if says else 2, says=says or "")

    def test_no_step_can_be_left_out(self):
        lines = self.exported(self.write("t.yaml", SMALL)).split("\n")
        steps = [i for i, line in enumerate(lines) if 'cd="rules1"' in line][:-1]
        self.assertGreater(len(steps), 1)
        for i in steps:
            result = self.verify("\n".join(lines[:i] + lines[i + 1 :]), status=None)
            self.assertIn(result.returncode, (1, 2))
            self.assertEqual(result.stdout, "")

    def test_malformed_files(self):
        for old, new, says in (
            ("<OMI>1</OMI>", "<OMI>3</OMI>", "format version 3"),
            ("<OMI>1</OMI>", "<OMI>-1</OMI>", "expected an integer"),
            ("<OMI>1</OMI>", "<OMI>4294967297</OMI>", "expected an integer"),
            ('version="2.0"', 'version="3.0"', "not version 2.0"),
            (NAMESPACE, "urn:else", "not in OpenMath's namespace"),
            ('cd="fns1"', 'cd="fns2"', "means nothing to Dualize"),
            ('name="trans"', 'name="tran"', "did you mean `trans`"),
            ("urn:dualize", "urn:else", "must have the cdbase urn:dualize"),
            ("openmath.org/cd", "openmath.org/else", "must have the cdbase http"),
            ('cdbase="http://www.openmath.org/cd"', 'cdgroup="g"', "must have the cdbase http"),
            ('name="lookup"', 'name="tag"', "`tag` is a word of exceptions"),
            ('name="state"', 'name="exceptions"', "is a word of state"),
            ("<OMA>", '<OMA role="x">', "cannot have the attribute `role`"),
            ('<OMV name="V"/>', "<OMV/>", "needs the attribute `name`"),
            ('<OMV name="V"/>', '<OMV name="V"><OMI>1</OMI></OMV>', "cannot stand here"),
            ('<OMV name="V"/>', '<OMF dec="1"/>', "has no place"),
            ('<OMV name="V"/>', '<OMV name="V"/>junk', "text cannot stand"),
            ('<OMV name="V"/>', '<OMV name="V"/><OMV name="V"/>', "takes 1 argument, not 2"),
            ("</OMA></OMOBJ>", "<OMI>1</OMI></OMA></OMOBJ>", "expected a declaration"),
            ("</OMOBJ>", "<OMA/></OMOBJ>", "out of place"),
            ("</OMOBJ>", "</OMOBJ><OMOBJ/>", "not well-formed"),
            ("</OMOBJ>", "</OMOBJ>\0junk", "not well-formed"),
            ("</OMA></OMOBJ>", "", "not well-formed"),
            ('id="t2"', 'id="t1"', "given twice"),
            ('href="#t1"', 'href="#nowhere"', "no element has the id `nowhere`"),
            ('href="#t1"', 'href="other.xml#t1"', "into the same file"),
            (string("by_lemma"), string("by_axiom"), "have the name `by_axiom`"),
            (string("fixed"), string("renamed"), "no axiom or theorem `fixed`"),
            (string("by_lemma"), string("ok: a == b_x000A_x"), "<U+000A>x` is no identifier"),
            (string("by_lemma"), string("by\u200blemma"), "is no identifier"),
            (string("by_lemma"), string("refl"), "reserved word"),
            (string("by_lemma"), string("a_x0000_"), "names no character"),
            (string("every-thing"), string("a b"), "no name for a theory"),
            ('name="État"', 'name="V"', "the type `V` is declared twice"),
            ('name="État"', 'name="_x0056_"', "must be spelt `V`"),
            ('name="État"', 'name="E\u0301tat"', "composed form"),
            ('name="État"', 'name="_x0031_"', "built in"),
            ('name="État"', 'name="id"', "reserved word"),
            ('<OMV name="i"/>', '<OMV name="x"/>', "hides the declared location"),
            ('<OMV name="g"/>', '<OMV name="f"/>', "bound twice"),
        ):
            with self.subTest(new):
                result = self.verify(self.changed(STORED, old, new), status=2, says=says)
                self.assertRegex(result.stderr, r"^c\.xml:\d+:\d+: error: ")

    def test_an_undeclared_encoding(self):
        latin = STORED.encode("latin-1", "xmlcharrefreplace")
        self.verify(latin, status=2, says="not in the encoding that it declares")
        ascii = latin.replace(b"UTF-8", b"Shift_JIS").replace(b"\xc9", b"\xff")
        only_our_error = r"^c\.xml:\d+:\d+: error: .*\n( +\d* \| .*\n){2}$"
        self.assertRegex(self.verify(ascii, status=2).stderr, only_our_error)

    def test_an_error_points_at_the_start_of_its_element(self):
        line = "<!-- é -->  " + theorem("été", reflexive(compose(F, G)))
        self.verify(document(line), status=2, says=f"c.xml:4:{line.index(G) + 1}: error")

    def test_an_error_shows_its_line(self):
        text = STORED.replace("\n<OMA>", "\n  <WRONG/>\n<OMA>", 1).replace("\n", "\r\n")
        self.assertIn("    3 |   <WRONG/>\n      |   ^\n", self.verify(text, status=2).stderr)

    def test_a_premise_comes_before_its_step(self):
        for number in (0, 1):
            step = apply(ours("sym", "rules1"), f"<OMI>{number}</OMI>")
            body = apply("derived", equal(F, F), step)
            self.verify(document(theorem("t", body)), status=2, says="there is no step")

    def test_a_theorem_cannot_cite_itself(self):
        step = apply(ours("lemma", "rules1"), string("t"), apply('<OMS cd="list1" name="list"/>'))
        body = apply("derived", equal(F, compose(F, F)), step)
        self.verify(document(theorem("t", body)), status=2, says="comes before this one")

    def test_a_shared_term_takes_the_variables_of_its_place(self):
        first = forall("g", arrow("pure", V, V), reflexive(compose(G, G, id="gg"), reference("gg")))
        strengthened = apply(
            "derived",
            equal(reference("gg"), reference("gg")),
            refl(reference("gg")),
            apply(ours("weaken", "rules1"), "<OMI>1</OMI>"),
            apply(ours("strengthen", "rules1"), "<OMI>2</OMI>"),
        )
        for second, status, says in (
            (forall("g", arrow("accessor", V, V), strengthened), 0, "2 theorems verified"),
            (forall("g", arrow("modifier", V, V), strengthened), 1, "to be strengthened"),
            (strengthened, 2, "`g` is neither declared nor bound here"),
        ):
            self.verify(document(theorem("a", first), theorem("b", second)), status=status, says=says)

    def test_names_that_look_alike_are_pointed_out(self):
        twin = apply("declare_operation", variable("\u0440"), arrow("pure", V, V))
        text = document(twin.replace("\u0440", "p"), twin)
        self.assertRegex(self.verify(text).stderr, "warning: .* looks like `p`")

    def test_a_theory_is_no_certificate(self):
        self.verify((FIXTURES / "theory-1.xml").read_bytes(), status=2, says="not a certificate")


class Hostile(OpenMathTest):
    def test_entities_are_never_expanded(self):
        self.write("outside.txt", "outside")
        laughs = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        for doctype, says in (
            (f'[<!ENTITY e0 "ha">{laughs}]', "may not declare an entity"),
            ('[<!ENTITY e12 SYSTEM "outside.txt">]', "may not declare an entity"),
            ('[<!ENTITY % p SYSTEM "outside.txt">%p;]', "may not declare an entity"),
            ('[<!ATTLIST OMS cdbase CDATA "urn:dualize">]', "may not declare an entity"),
            (f'SYSTEM "{self.write("e.dtd", "<!ENTITY e12 %r>" % "outside")}"', "e12"),
        ):
            text = f"<!DOCTYPE OMOBJ {doctype}>" + document(theorem("&e12;", reflexive(F)))
            self.assertNotIn("outside", self.verify(text, status=2, says=says).stdout)

    def test_cyclic_references(self):
        for term in (
            compose(F, reference("a"), id="a"),
            compose(compose(F, reference("b"), id="a"), compose(F, reference("a"), id="b")),
            compose('<OMR id="a" href="#b"/>', '<OMR id="b" href="#a"/>'),
            '<OMR id="a" href="#a"/>',
        ):
            self.verify(document(theorem("t", reflexive(term, F))), status=2, says="cycle")

    def test_a_term_that_doubles_sixty_times(self):
        term = compose(F, F, id="d0")
        for i in range(60):
            term = compose(term, reference(f"d{i}"), id=f"d{i + 1}")
        self.verify(document(theorem("t", reflexive(term, reference("d60")))), says="…")
        self.assertIn("limit", self.dualize("convert", "c.xml", "--to", "yaml", status=2).stderr)
        self.write("t.xml", document(apply("axiom", string("a"), equal(term, F)), kind="theory"))
        self.assertIn("references expand past", self.dualize("check", "t.xml", status=2).stderr)

    def test_one_large_object_used_by_every_theorem(self):
        body = apply("derived", equal(F, F), *[refl(F)] * 3000, id="proof")
        again = [theorem(f"t{i}", reference("proof")) for i in range(3000)]
        self.verify(document(theorem("t", body), *again), status=2, says="references expand past")

    def test_limits(self):
        peek = apply("peek", "\0").split("\0")
        for item, says in (
            (theorem("t", reflexive(peek[0] * 5000 + F + peek[1] * 5000)), "nested deeper"),
            ("<OMA>" * 500001, "nested deeper"),
            ("<!--" + "x" * 400000 + "-->", "longer than the limit"),
            ("<OMA " + " ".join(f'a{i}=""' for i in range(60000)) + ">", "longer than the limit"),
            ("".join(f'<OMA xmlns:p{i}="urn:a">' for i in range(1001)), "more namespaces"),
        ):
            self.verify(document(item), status=2, says=says)


SMALL = """\
theory: small
effect: state
types: [V, W]
locations: {x: V, y: V, z: V}
hierarchy: [y <= x]
operations: {f: V -> V, g: accessor V -> V}
axioms: {same: f o f == f}
theorems:
  t:
    for: {X: type, u: X -> V, v: X -> V}
    assume: {h: u == v}
    claim: g o f o u ~ g o f o v
    proof: h
"""


class Against(OpenMathTest):
    def compare(self, certified, stated, **options):
        certificate = self.exported(self.write("certified.yaml", certified))
        return self.verify(certificate, "--against", self.write("stated.yaml", stated), **options)

    def test_each_difference_is_told(self):
        for old, new, says in (
            ("types:", "closed: true\ntypes:", "is open, but this one is closed"),
            ("[V, W]", "[V]", "declares the type `W`"),
            ("[V, W]", "[V, W, U]", "does not declare the type `U`"),
            (", z: V", "", "declares the location `z`"),
            ("z: V", "z: W", "gives `z` another type"),
            ("[y <= x]", "[]", "`y <= x` holds only in the certificate"),
            ("[y <= x]", "[y <= x, z <= x]", "`z <= x` holds only in this theory"),
            ("g: accessor", "g: modifier", "gives `g` another type or level"),
            ("{same: f o f == f}", "{}", "has an axiom `same`"),
            ("{same:", "{more: f == id, same:", "has no axiom `more`"),
            ("f o f == f", "f o f ~ f", "states `same` differently"),
            ("axioms: {same: f o f == f}\ntheorems:", "theorems:\n  same: {claim: f o f == f}", "not proved"),
            ("  t:", "  s:", "has no theorem `s`"),
            ("u ~ g", "u == g", "states `t` differently"),
            ("g o f o v", "g o f o u", "states `t` differently"),
            ("u: X", "u: accessor X", "states `t` differently"),
            ("X: type", "X: type, i: location", "states `t` differently"),
            ("{h: u == v}", "{}", "states `t` differently"),
            ("h: u == v", "h: u ~ v", "states `t` differently"),
        ):
            with self.subTest(new):
                self.compare(SMALL, self.changed(SMALL, old, new), status=1, says=says)

    def test_a_coq_statement_outside_the_logic_is_not_passed_over(self):
        development = (
            "Lemma law: forall i: Loc, lookup i o update i ~ id.\nAdmitted.\n"
            "Lemma absurd: forall n: nat, n = S n.\nAdmitted.\n"
        )
        said = self.compare(development, development).stderr
        self.assertRegex(said, r"stated.yaml:3:\d+: warning: the certificate does not prove `absurd`")
        self.assertNotIn("`law`", said)

    def test_hierarchies_are_compared_as_orders(self):
        def theory(*edges):
            names = ", ".join(f"x{i}: V" for i in range(40))
            return f"theory: t\neffect: state\ntypes: [V]\nlocations: {{{names}}}\nhierarchy: [{', '.join(edges)}]"

        chain = [f"x{i} <= x{i - 1}" for i in range(1, 40)]
        star = [f"x{i} <= x0" for i in range(2, 40)]
        self.compare(theory(*chain, *star), theory(*chain))
        self.compare(theory(*chain, *star), theory(*chain[:-1], *star), status=1, says="`x39 <= x38`")
        self.assertEqual(self.compare(theory(*star), theory(*chain), status=1).stderr.count("holds only"), 20)

    def test_the_dual_is_another_theory(self):
        dual = self.dualize("dual", self.write("t.yaml", SMALL)).stdout
        self.compare(dual, SMALL, status=1, says="about exceptions, not state")

    def test_types_that_no_text_shows_are_compared(self):
        theory = "theory: t\neffect: state\ntheorems: {t: {claim: 'pi1 o id[%s] ~ pi2', proof: auto}}"
        self.compare(theory % "1 * 1", theory.replace("pi1 o id[%s]", "pi1"), status=1, says="differently")

    def test_order_brackets_names_of_variables_and_proofs_do_not_matter(self):
        for old, new in (
            ("[V, W]", "[W, V]"),
            ("u: X -> V, v: X -> V", "v: X -> V, u: X -> V"),
            ("X", "Y"),
            ("g o f o u", "(g o id o f) o u"),
            ("proof: h", "proof: refl"),
        ):
            with self.subTest(new):
                self.compare(SMALL, SMALL.replace(old, new), says="stated.yaml")

    def test_imported_lemmas_whose_variables_are_declared_here(self):
        self.write(
            "lemmas.yaml",
            "theory: lemmas\neffect: state\ntheorems:\n"
            "  used: {for: {V: type, f: accessor V -> 1}, claim: f == forget, proof: auto}\n"
            "  unused: {claim: id == id, proof: refl}\n",
        )
        theory = SMALL + "  s: {claim: forget o g == forget, proof: used}\nimport: [lemmas]\n"
        listing = self.compare(theory, theory, says="for V': type, f': accessor V' -> 1").stdout
        self.assertNotIn("unused", listing)
