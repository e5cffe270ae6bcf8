"""A small file that stands for a vast one is rendered briefly, or refused with the limit's name."""

from harness import CommandTest

HEAD = "theory: t\neffect: state\ntypes: [V]\nlocations: {x: V, y: V}\noperations: {f: V -> V}\n"


def theorems(count, claim):
    return "theorems:\n" + "".join(f"  t{i}: {{claim: '{claim}', proof: auto}}\n" for i in range(count))


def doubling_types(count):
    definitions = f"definitions:\n  d: pair(id, id)\n  e: {' o '.join('d' * 13)}\n"
    return HEAD + definitions + theorems(count, "e o lookup(x) o update(x) ~ e")


class Sizes(CommandTest):
    def test_a_certificate_whose_types_are_vast_when_written_out(self):
        self.dualize("export", "-", "-o", "few.xml", stdin=doubling_types(2))
        self.dualize("check", "few.xml")
        self.dualize("export", "-", "-o", "many.xml", stdin=doubling_types(60))
        self.assertIn("types of this certificate are past the limit", self.dualize("check", "many.xml", status=2).stderr)

    def test_a_certificate_that_repeats_a_long_name(self):
        name = "n" * 50_000
        definitions = "".join(f"  d{i + 1}: d{i} o d{i}\n" for i in range(12))
        text = HEAD.replace("{f:", f"{{? {name} :") + f"definitions:\n  d0: {name}\n" + definitions
        self.dualize("export", "-", "-o", "c.xml", stdin=text + theorems(1, "d12 == d12"))
        self.assertIn("past the limit", self.dualize("convert", "c.xml", "-o", "c.yaml", status=2).stderr)

    def test_a_page_that_repeats_a_long_name(self):
        steps = "".join(f"      s{i + 1}: id == id by s{i}\n" for i in range(2000))
        text = HEAD + f"theorems:\n  ? {'n' * 50_000}\n  : claim: id == id\n    proof:\n      s0: id == id by refl\n"
        result = self.dualize("render", "-", "--to", "html", "-o", "/dev/null", stdin=text + steps, status=2)
        self.assertRegex(result.stderr, "^dualize: error: rendered, this theory is past the limit of 128 MiB.*\n$")

    def test_what_auto_found_is_shown_within_an_allowance(self):
        result = self.dualize("render", "-", "--to", "latex", stdin=doubling_types(400))
        self.assertRegex(result.stderr, "warning: what `auto` found is not shown for .* past the limit")
        self.assertIn("Proof, found by", result.stdout)
        self.assertEqual(result.stdout.count("\\dzHeading{Theorem}"), 400)
        self.assertLess(len(result.stdout), 30_000_000)

    def test_too_many_kernel_steps_are_not_kept(self):
        definitions = "".join(f"  d{i + 1}: d{i} o d{i}\n" for i in range(12))
        text = HEAD + "definitions:\n  d0: update(x) o f o lookup(x)\n" + definitions
        result = self.dualize("render", "-", "--to", "latex", stdin=text + theorems(20, "d12 o update(y) o lookup(y) == d12"))
        self.assertIn("their kernel steps are past the limit", result.stderr)
        self.assertEqual(result.stdout.count("\\dzHeading{Theorem}"), 20)
        self.assertLess(len(result.stdout), 100_000)

    def test_only_the_first_axioms_of_a_theorem_are_named(self):
        text = HEAD + "axioms:\n" + "".join(f"  a{i}: f == f o f\n" for i in range(20)) + "theorems:\n"
        terms = [" o ".join("f" * (i + 2)) for i in range(20)]
        links = ", ".join(f"== {term} by a{i}" for i, term in enumerate(terms))
        text += f"  t: {{claim: f == {terms[-1]}, proof: [f, {links}]}}"
        for form in ["html", "latex"]:
            result = self.dualize("render", "-", "--to", form, stdin=text)
            self.assertRegex(result.stdout, r"a7(</a>|\}) and others")
