"""Certificates for Coq, and the library under them, put to coqc."""

import json
import re
from pathlib import Path

from coq_libraries import CLOSED, INSTALLED, CoqTest, without_comments
from harness import BUILD, CASES, ROOT, cases

LIBRARY = ROOT / "theories" / "coq"
EVERY_RULE = Path(__file__).parent / "theories" / "every-rule.yaml"
CONCRETE = Path(__file__).parent / "theories" / "closed.yaml"


def theory(theorems, **declarations):
    return json.dumps({"theory": "t", "effect": "state", **declarations, "theorems": theorems})


class Certificates(CoqTest):
    def test_every_case_and_its_dual(self):
        paths = [*cases("accept", "auto-true"), CONCRETE]
        texts = [text for path in paths for text in self.with_dual(path, "--require", "--semantics")]
        self.assert_closed(texts, *INSTALLED)

    def test_a_certificate_stands_alone_and_reaches_every_rule(self):
        texts = self.with_dual(EVERY_RULE, "--semantics", "--kernel-steps")
        self.assert_closed(texts)
        for text, calculus in zip(texts, ("State.v", "Exceptions.v")):
            self.assertNotIn("From Dualize", without_comments(text))
            source = (LIBRARY / calculus).read_text()
            rules = re.findall(r"^\| (\w+)", source.partition("Inductive derivable")[2], re.M)
            used = re.findall(r"@(\w+) Mem Ops Ax", text)
            self.assertEqual(set(rules) - set(used), {"postulate"})

    def test_it_carries_only_what_it_needs(self):
        text = self.exported(CASES / "accept" / "awkward-names.yaml", "--kernel-steps")
        self.assertEqual(re.findall(r"^Module (\w+)", text, re.M), ["Dualize", "Signature", "State"])

    def test_any_file_name(self):
        text = self.exported(CASES / "accept" / "annihilation.yaml")
        for name in ("Dualize.v", "State.v"):
            self.coqc(text, name=name)

    def test_from_an_xml_certificate(self):
        self.dualize("export", EVERY_RULE, "-o", "certificate.xml")
        self.assert_closed([self.exported("certificate.xml", "--require")], *INSTALLED)

    def test_statements_are_in_notation(self):
        state, exceptions = self.with_dual(EVERY_RULE, "--require", "--semantics")
        self.assertIn("do(get middle) with(middle => b | top => a) == b.", state)
        self.assertIn("try(throw middle) catch(middle => b | top => a) == b.", exceptions)
        self.assertIn("(i : location val_i) (i_leaf : leaf i) :\n  update i o lookup i == id.", state)
        self.assertIn("write i (read i s) s = s.", state)
        self.assertIn("match catch i e with inl v => inr (raise i v) | inr e => inr e end", exceptions)

    def test_a_theorem_takes_only_the_axioms_that_it_uses(self):
        text = self.exported(CONCRETE, "--require")
        takes = {name: "flip_twice :" in rest for name, rest in re.findall(r"Theorem (\w+)(.*?)Proof", text, re.S)}
        self.assertEqual(takes, {"reset": False, "flips": True, "annihilation": False})

    def test_tampering_is_refused(self):
        text = self.exported(CONCRETE, "--require")
        for old, new in [
            ("o flip o flip ~ view", "o flip o flip == view"),
            ("update i o lookup i == id", "lookup i o update i == id"),
            ("(i_leaf : leaf i)", "(i_leaf : True)"),
            ("only [x; y; low]", "only [x; y; low; low] -> False"),
            ("apart x y", "apart x low"),
            ("zero is pure", "zero is modifier"),
        ]:
            with self.subTest(old):
                self.assertIn(old, text)
                self.assertIn("Error", self.coqc(text.replace(old, new), *INSTALLED, status=1).stderr)

    def test_the_hypotheses_can_be_met(self):
        """Each corollary, and so each theorem, is applied in a concrete memory with concrete functions."""
        self.coqc(self.exported(CONCRETE, "--require", "--semantics") + """
            From Dualize Require Import Examples.
            Import WithState.
            Ltac met := first [ exact low_below_x | exact y_leaf | exact only_below_x
                              | exact no_other_name | apply keys_apart; discriminate ].
            Definition number : type := @base sort Number.
            Goal forall scramble s,
              write y 1 (write x 1 (snd (scramble (tt, s) : unit * state))) = write x 1 (write y 1 s).
            Proof.
              intros; unshelve eapply (reset_semantics number _ x y low) with (zero := fun _ => 1);
                met || exact tt.
            Qed.
            Goal forall s, read low (write x 0 s) = true.
            Proof. exact (flips_semantics number _ x low _ (fun n => n) (fun _ _ => eq_refl) 0). Qed.
            Goal update y o lookup y == id.
            Proof. exact (annihilation _ y y_leaf). Qed.
            """, *INSTALLED)

    def test_long_proofs_and_composites(self):
        composite = " o ".join(["f", "g"] * 510)
        claim = f"{composite} o lookup(i) o update(i) o {composite} ~ {composite} o {composite}"
        variables = {"i": "location", "f": "pure val(i) -> val(i)", "g": "pure val(i) -> val(i)"}
        declared = f"{composite} o f o f == {composite}"
        self.write("long.json", theory({
            "long": {"for": variables, "claim": claim, "proof": "lookup-update"},
            "again": {"for": variables, "claim": claim, "proof": "long"},
            "declared": {"assume": {"idle": "k == id"}, "claim": declared.replace("f", "h").replace("g", "k"),
                         "proof": "twice"},
        }, types=["V"], operations={"h": "V -> V", "k": "accessor V -> V"}, axioms={"twice": "h o h == id"}))
        text = self.exported("long.json", "--require", "--semantics", command="dual")
        self.assertIn("Class bundle", text)
        self.assert_closed([text], *INSTALLED)

    def test_many_names(self):
        names = [f"x{number}" for number in range(120)]
        self.write("many.json", theory(
            {"twice": {"claim": "update(x0) o c o update(x0) o c == update(x0) o c", "proof": "auto"}},
            types=["V"], locations=dict.fromkeys(names, "V"), operations={"c": "1 -> V"},
            hierarchy=[f"{name} <= x0" for name in names[1:]]))
        self.assert_closed([self.exported("many.json", "--require")], *INSTALLED)


class Identifiers(CoqTest):
    def is_allowed(self, names):
        """Those of the names that a theory may use."""
        self.write("names.json", theory({}, types=names))
        said = self.dualize("check", "names.json", status=None).stderr
        reserved = set(re.findall(r"error: `(\S+)` is (?:a )?reserved", said))
        return self.is_allowed([name for name in names if name not in reserved]) if reserved else names

    def test_no_name_hides_one_that_the_certificate_uses(self):
        """Theorems named after every word of two certificates come before those of these certificates."""
        text = "".join(self.with_dual(EVERY_RULE, "--require", "--semantics"))
        text += "".join(self.with_dual(EVERY_RULE, "--require", "--kernel-steps"))
        text += "".join(self.with_dual(CONCRETE, "--require", "--semantics"))
        words = set(re.findall(r"[A-Za-z_][\w']*", without_comments(text)))
        words |= set("Type Prop Set SProp fix cofix if mod IF exists as at by S O nat _ 1st 'a Qed".split())
        source = json.loads(self.dualize("convert", EVERY_RULE, "--to", "json").stdout)
        words -= {*source["theorems"], *source["axioms"], "seen", "keeps", "done", "rest"}
        words = {word for word in words if not re.fullmatch(r"[thpTlP]\d\d+", word)}
        trivial = {"claim": "id[1] == id", "proof": "refl"}
        source["theorems"] = {**dict.fromkeys(self.is_allowed(sorted(words)), trivial), **source["theorems"]}
        self.write("words.json", json.dumps(source))
        self.assert_closed(self.with_dual("words.json", "--require", "--semantics"), *INSTALLED)

    def test_one_name_in_every_namespace(self):
        for name in ("x", "fun", "_"):
            self.write(f"{name}.json", theory(
                {name: {"claim": f"{name} o lookup({name}) o update({name}) ~ {name}", "proof": "lookup-update"}},
                types=[name], locations={name: name}, operations={name: f"{name} -> {name}"}))
        texts = [self.exported(f"{name}.json", "--require", "--semantics") for name in ("x", "fun", "_")]
        self.assert_closed(texts, *INSTALLED)

    def test_letters_of_any_script(self):
        codes = [*range(0xAA, 0x2000), *range(0x3041, 0x3100), *range(0x4E00, 0x1F000, 97)]
        letters = [chr(code) for code in codes if chr(code).isalpha()]
        names = ["".join(letters[at:at + 300]) for at in range(0, len(letters), 300)]
        names += ["λ", "Π", "Σ", "é", "状態", "٣", "ß'"]
        self.write("scripts.json", theory(dict.fromkeys(names, {"claim": "id[1] == id", "proof": "refl"})))
        text = self.exported("scripts.json", "--require")
        self.assertIn("Theorem 状態 ", text)
        self.assert_closed([text], *INSTALLED)

    def test_any_doc(self):
        docs = ['"*) Check Set. (*"', "w" * 96 + "(*" + "w" * 300, "*) Check Set. (*", "(*", "(*)", '"', '"*)', "*", "(", ")", "a\nCheck Set.\n", "\x01\r%$1"]
        self.write("docs.json", theory(
            {f"t{n}": {"doc": doc, "claim": "id[1] == id", "proof": "refl"} for n, doc in enumerate(docs)},
            doc='*) "'))
        text = self.exported("docs.json", "--require")
        self.assertNotIn("Set", self.coqc(text + "Check @t11.", *INSTALLED).stdout)
        self.assertLessEqual(max(map(len, text.split("\n"))), 100)

    def test_control_characters_are_harmless(self):
        doc = "a\x1b[31mred\a \u202e b\rc\u2028"
        self.write("controls.json", theory({"a": {"doc": doc, "claim": "id == id", "proof": "refl"}}, doc=doc))
        for flags in (["--require"], ["--coq-library", "coqeffects"]):
            self.assertNotRegex(self.exported("controls.json", *flags), "[\x1b\a\r\u202e\u2028]")


class Library(CoqTest):
    def test_the_project_lists_every_file(self):
        listed = re.findall(r"^\S+\.v$", (LIBRARY / "_CoqProject").read_text(), re.M)
        self.assertEqual(sorted(listed), sorted(path.name for path in LIBRARY.glob("*.v")))

    def test_it_installs_where_coq_finds_it_or_not_at_all(self):
        make = ["make", "-C", ROOT, "-f", LIBRARY / "coq.mk", "-o", "coq", f"BUILD={BUILD}",
                f"DESTDIR={self.folder / 'root'}", "install-coq"]
        self.assertIn("set COQC", self.run_program(*make, "COQC=false", status=2).stderr)
        self.assertFalse((self.folder / "root").exists())
        self.run_program(*make)
        [installed] = (self.folder / "root").glob("**/user-contrib/Dualize")
        self.coqc(self.exported(CONCRETE, "--require"), "-Q", installed, "Dualize")

    def test_it_needs_only_what_rocq_keeps_in_its_core(self):
        for path in LIBRARY.glob("*.v"):
            source = without_comments(path.read_text())
            for line in re.findall(r"^(?!From (?:Dualize|Ltac2) ).*\bRequire\b.*", source, re.M):
                self.assertRegex(line, r"^Require( Import| Export)?( Setoid| Morphisms)+\.$", path.name)
            self.assertNotRegex(source, r"\b(Axiom|Admitted|admit|Parameter)\b")

    def test_its_theorems_rest_on_no_axiom(self):
        theorems = """
            StateSemantics.soundness ExceptionsSemantics.soundness Duality.duality Duality.coduality
            Duality.codual_dual Duality.dual_codual TryCatch.try_catch_meaning DoWith.do_with_meaning
            Examples.WithState.lookup_update_underivable Examples.WithState.lookup_update_is_only_weak
            Examples.WithExceptions.untag_tag_is_only_weak""".split()
        probes = "".join(f"Print Assumptions {name}.\n" for name in theorems)
        result = self.coqc("From Dualize Require Duality TryCatch DoWith Examples.\n" + probes, *INSTALLED)
        self.assertEqual(result.stdout.splitlines(), [CLOSED] * len(theorems))
