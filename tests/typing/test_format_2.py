"""What format 2 adds: clauses with several names, `rethrow`, and name variables of a given type."""

from harness import CASES, CommandTest

HANDLERS = CASES / "accept" / "handler-clauses.yaml"
TYPED = CASES / "accept" / "typed-names.yaml"
JAVA = """theory: t
effect: exceptions
format: 1
types: [M, N]
exceptions: {A: M, B: M, C: M, D: M, Other: N}
hierarchy: [D <= A, B <= A, C <= B, D <= C]
operations:
  f: propagator M -> M
  h: propagator M -> M
"""
STATE = "theory: t\neffect: state\ntypes: [V, W]\nlocations: {x: V, z: V, w: W}\n"


def theorem(claim, proof="auto", variables="{}", name="t"):
    return f"  {name}:\n    for: {variables}\n    claim: {claim}\n    proof: {proof}\n"


class Format2(CommandTest):
    def status_of(self, head, *theorems):
        path = self.write("t.yaml", head + "theorems:\n" + "".join(theorems))
        return self.statuses(path, status=None)["t"]

    def error_of(self, head, *theorems):
        path = self.write("t.yaml", head + "theorems:\n" + "".join(theorems))
        return self.dualize("check", path, status=2).stderr

    def test_rethrow_keeps_the_class_where_throw_slices(self):
        self.assertEqual(self.status_of(JAVA, theorem("try(f) catch(A => rethrow) == f")), "proved")
        self.assertEqual(self.status_of(JAVA, theorem("try(f) catch(A => throw(A)) == f")), "refuted")

    def test_rethrow_hides_its_exceptions_from_later_clauses_only(self):
        later = "try(f) catch(B => rethrow | C => h) == f"
        earlier = "try(f) catch(C => h | B => rethrow) == try(f) catch(C => h)"
        self.assertEqual(self.status_of(JAVA, theorem(later)), "proved")
        self.assertEqual(self.status_of(JAVA, theorem(earlier)), "proved")
        self.assertEqual(self.status_of(JAVA, theorem("try(f) catch(B => rethrow | A => h) == f")), "refuted")

    def test_what_rethrow_stands_for_counts_against_the_limit_on_unfolding(self):
        names = ", ".join(f"E{i}: M" for i in range(900))
        below = ", ".join(f"E{i} <= E0" for i in range(1, 900))
        doubling = "".join(f"  d{i + 1}: d{i} o d{i}\n" for i in range(16))
        head = (
            f"theory: t\neffect: exceptions\ntypes: [M]\nexceptions: {{{names}}}\nhierarchy: [{below}]\n"
            f"definitions:\n  d0: try(id[M]) catch(E0 => rethrow)\n{doubling}"
        )
        self.assertIn("past the limit", self.error_of(head, theorem("d16 == d16", "refl")))

    def test_a_term_called_rethrow_wins(self):
        claim = "try(f) catch(A => rethrow) == f"
        self.assertEqual(self.status_of(JAVA + "  rethrow: propagator M -> M\n", theorem(claim)), "refuted")
        self.assertEqual(self.status_of(JAVA, theorem(claim, variables="{rethrow: pure M -> M}")), "refuted")
        self.assertIn("format: 1", self.dualize("convert", "t.yaml", "--to", "yaml").stdout)

    def test_an_importer_cannot_change_what_rethrow_means(self):
        self.write("base.yaml", JAVA + "definitions:\n  pass(g): try(g) catch(A => rethrow)\n")
        head = "theory: u\neffect: exceptions\nimport: [base]\noperations:\n  rethrow: propagator M -> M\n"
        self.assertEqual(self.status_of(head, theorem("pass(f) == f")), "proved")

    def test_the_dual_of_rethrow_is_keep_unless_that_is_declared(self):
        for more, dual in [("", "with(A => keep)"), ("  keep: pure M -> M\n", "with(A => rethrow)")]:
            self.status_of(JAVA + more, theorem("try(f) catch(A => rethrow) == f"))
            self.assertIn(dual, self.dualize("dual", "t.yaml").stdout)

    def test_rethrow_is_only_a_whole_clause(self):
        said = self.error_of(JAVA, theorem("try(f) catch(A => h o rethrow) == f"))
        self.assertIn("it stands only as a whole clause", said)

    def test_the_names_of_a_clause_have_one_value_type(self):
        said = self.error_of(JAVA, theorem("try(f) catch(A, Other => h) == f"))
        self.assertIn("`h` takes `M`, but here it is given `N`", said)
        self.assertIn("two clauses for `A`", self.error_of(JAVA, theorem("cotuple(A, A => h) ~ empty")))

    def test_a_lemma_is_used_only_at_names_of_its_type(self):
        axiom = "axioms:\n  fixed:\n    for: {i: location V}\n    claim: update(i) == forget\n"
        for name, proof, status in [
            ("x", "fixed", "proved"),
            ("x", "auto fixed", "proved"),
            ("w", "fixed", "rejected"),
            ("w", "auto fixed", "refuted"),
        ]:
            claim = f"update({name}) == forget"
            self.assertEqual(self.status_of(STATE + axiom, theorem(claim, proof)), status, (name, proof))

    def test_a_type_in_terms_of_itself_is_refused(self):
        said = self.error_of(STATE, theorem("id == id", variables="{i: location val(j), j: location val(i)}"))
        self.assertIn("given in terms of itself", said)

    def test_a_type_may_still_be_called_location(self):
        head = "theory: t\neffect: state\ntypes: [location]\n"
        variables = "{f: location -> location, g: location * location -> location, i: location location}"
        self.assertEqual(self.status_of(head, theorem("f o g == f o g", "refl", variables)), "proved")

    def test_a_certificate_for_another_value_type_does_not_match(self):
        self.status_of(STATE, theorem("id[V] == id", "refl", "{i: location V}"))
        self.dualize("export", "t.yaml", "-o", "c.xml")
        self.assertIn("i: location V", self.dualize("verify", "c.xml").stdout)
        for variables in ["{i: location W}", "{i: location}"]:
            self.status_of(STATE, theorem("id[V] == id", "refl", variables))
            self.dualize("verify", "c.xml", "--against", "t.yaml", status=1)

    def test_format_2_is_written_only_where_it_is_needed(self):
        self.status_of(JAVA, theorem("f == f", "refl"))
        for path, of_theory, of_certificate in [("t.yaml", 1, 1), (HANDLERS, 2, 1), (TYPED, 2, 2)]:
            self.assertIn(f"format: {of_theory}", self.dualize("dual", path).stdout)
            for command, version in [("convert", of_theory), ("export", of_certificate)]:
                text = self.dualize(command, path, "--to", "openmath").stdout
                self.assertEqual(text.split("<OMI>")[1][0], str(version), (path, command))

    def test_every_format_keeps_the_new_forms(self):
        for path in HANDLERS, TYPED:
            original = self.dualize("convert", path, "--to", "yaml").stdout
            for name in "t.json", "t.xml":
                self.dualize("convert", path, "-o", name)
                self.assertEqual(self.dualize("convert", name, "--to", "yaml").stdout, original)
        self.assertIn("NotFound", self.dualize("render", HANDLERS, "--to", "latex").stdout)
