"""Reading Coq files through coqc: the stand-in for STATES, two dialects, and Dualize's own library."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from harness import BUILD, ROOT, CommandTest

HERE = ROOT / "tests" / "coq" / "libraries"
# Each library's option for coqc, its logical name, and the files to compile.
LIBRARIES = {
    "state": ("-R", "Top", ["Memory", "Derived_Products"]),
    "dialect-store": ("-R", "Store", ["Arrows", "Laws"]),
    "dialect-raise": ("-Q", "Raise", ["Calculus"]),
}
OWN = ["-Q", BUILD / "coq" / "Dualize", "Dualize"]

BOTH_EFFECTS = """
Parameters Loc Exc : Type.
Inductive term : Type -> Type -> Type :=
| pure {X Y} : (X -> Y) -> term X Y
| comp {X Y Z} : term Y Z -> term X Y -> term X Z
| copair {X Y Z} : term X Z -> term Y Z -> term (X + Y) Z
| lookup (i : Loc) : term unit nat
| update (i : Loc) : term nat unit
| tag (e : Exc) : term unit Empty_set
| untag (e : Exc) : term Empty_set unit.
Definition id {X} := pure (fun x : X => x).
Inductive calm : forall {X Y}, term X Y -> Prop := calm_pure X Y (f : X -> Y) : calm (pure f).
Inductive both : forall {X Y}, term X Y -> term X Y -> Prop :=
| tighten X Y (f g : term X Y) : calm f -> calm g -> results f g -> both f g
with results : forall {X Y}, term X Y -> term X Y -> Prop :=
| loosen X Y (f g : term X Y) : both f g -> results f g
| read_back i : results (comp (lookup i) (update i)) id
with returns : forall {X Y}, term X Y -> term X Y -> Prop :=
| loosen' X Y (f g : term X Y) : both f g -> returns f g
| catch_back e : returns (comp (untag e) (tag e)) id.
Lemma mixed i e : both (comp (tag e) (update i)) (comp (tag e) (update i)). Admitted.
Lemma sums i : both (copair (update i) id) (copair (update i) id). Admitted.
"""
ONE_EFFECT_EACH = """
Lemma of_state i : results (comp (lookup i) (update i)) id. Proof. apply read_back. Qed.
Lemma of_exceptions e : returns (comp (untag e) (tag e)) id. Proof. apply catch_back. Qed.
Lemma strong_for_state i : returns (comp (lookup i) (update i)) id. Admitted.
"""

# Its terms have parameters, its rules are axioms, and its levels are numbers that a composite joins.
AXIOMATIC = """
Section Terms.
  Variables (Loc : Type) (Val : Loc -> Type).
  Inductive term : Type -> Type -> Type :=
  | id {X} : term X X
  | pure {X Y} : (X -> Y) -> term X Y
  | comp {X Y Z} : term Y Z -> term X Y -> term X Z
  | get i : term unit (Val i)
  | set i : term (Val i) unit.
End Terms.
Arguments id {Loc Val X}. Arguments pure {Loc Val X Y}. Arguments comp {Loc Val X Y Z}.
Arguments get {Loc Val}. Arguments set {Loc Val}.
Parameters (Loc : Type) (Val : Loc -> Type).
Notation T := (term Loc Val).
Infix "o" := comp (at level 50).
Inductive level : nat -> forall {X Y}, T X Y -> Prop :=
| l_id k X : level k (@id _ _ X)
| l_pure X Y (f : X -> Y) : level 0 (pure f)
| l_get i : level 1 (get i)
| l_set i : level 2 (set i)
| l_comp k l X Y Z (g : T Y Z) (f : T X Y) : level k g -> level l f -> level (Nat.max k l) (g o f)
| l_up k l X Y (f : T X Y) : k <= l -> level k f -> level l f.
Parameters same alike : forall {X Y}, T X Y -> T X Y -> Prop.
Definition reads {X Y} (f : T X Y) := level 0 f \\/ level 1 f.
Axiom loosen : forall X Y (f g : T X Y), same f g -> alike f g.
Axiom tighten : forall X Y (f g : T X Y), reads f -> reads g -> alike f g -> same f g.
Axiom after_pure : forall X Y Z (h : T Y Z) (f g : T X Y), level 0 h -> alike f g -> alike (h o f) (h o g).
Axiom to_unit : forall X (f g : T X unit), alike f g.
Axiom get_set : forall i, alike (get i o set i) id.
Lemma idle (f : T unit unit) : level 1 f -> same f id.
Proof. intro H. apply tighten; [now right | left; constructor | apply to_unit]. Qed.
Lemma not_idle (f : T unit unit) : level 2 f -> same f id. Admitted.
"""


def outcomes(result):
    """For each statement, how it was proved, or else its status."""
    return {one["name"]: one["proof"] or one["status"] for one in result["statements"]}


def named(result):
    return {one["name"]: one for one in result["statements"]}


class Reading(CommandTest):
    @classmethod
    def setUpClass(cls):
        folder = Path(tempfile.mkdtemp(prefix="dualize-test-"))
        cls.addClassCleanup(shutil.rmtree, folder)
        cls.options = {}
        for library, (option, name, files) in LIBRARIES.items():
            cls.options[library] = [option, shutil.copytree(HERE / library, folder / library), name]
            for file in files:
                command = ["coqc", *cls.options[library], folder / library / f"{file}.v"]
                subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    def checked(self, library, file):
        return self.check_json(HERE / library / file, *self.options[library], status=1)

    def dual(self, library, file):
        return self.dualize("dual", "--keep-going", HERE / library / file, *self.options[library], status=1)

    def assert_outcomes(self, result, **expected):
        self.assertEqual(
            outcomes(result), {name: outcome for outcome, names in expected.items() for name in names.split()}
        )

    def test_what_becomes_of_each_statement(self):
        result = self.checked("state", "Scripts.v")
        self.assert_outcomes(
            result,
            translated="unread write_back in_order by_cases given_equal both_ways uses_one_way instances stuck"
            " everywhere tidy_thrice",
            found="by_induction reads_twice follows tidy_after_look",
            assumed="tidy_once inhabited",
            outside="look_reads Goal_68 false_witness false_level false_equality false_level_of_tidy one_location",
            unproved="by_a_false_level instance_at_a_false_level instance_under_a_false_premise by_a_false_equality"
            " tidy_is_idle by_one_location uninhabited by_a_false_witness not_a_level not_an_equation",
        )
        statements = named(result)
        self.assertEqual(statements["by_cases"]["theorems"], ["by_cases_distinct", "by_cases_i_eq_j"])
        self.assertEqual(statements["both_ways"]["theorems"], ["both_ways_forward", "both_ways_backward"])
        self.assertEqual(statements["tidy_thrice"]["axioms"], ["tidy_once"])
        self.assertEqual(statements["write_back"]["axioms"], [])
        self.assertIn("`one_location`", statements["by_one_location"]["reason"])

    def test_the_dual_has_the_author_s_proofs(self):
        text = self.dual("state", "Scripts.v").stdout
        self.assertIn(
            """
  write_back:
    doc: Writing back what was read changes nothing.
    for: {i: exception}
    claim: tag(i) o untag(i) == id
    proof:
      at_i: tag(i) o untag(i) o tag(i) ~ tag(i) by untag-tag
      at_other:
        - tag(i) o untag(i) o tag(other)
        - ~ tag(i) o empty o tag(other) by untag-other
        - == tag(other) by unread
      done: tag(i) o untag(i) == id by observe at_i at_other
""",
            text,
        )
        self.assertRegex(text, r"right_part: g o h == h o h by gh\n +left_part:\n")
        self.assertRegex(text, r"assume:\n +absorbs: id o f == id\n +claim: id o f o f == id\n")
        self.assertIn("doc: Stands for `times n ", text)
        self.assertIn("look: propagator 0 -> 0", text)
        self.write("dual.yaml", text)
        self.dualize("check", "dual.yaml")

    def test_a_dialect_of_state(self):
        result = self.checked("dialect-store", "Uses.v")
        self.assert_outcomes(
            result,
            translated="refresh_skips refresh_both flush_thrice cancels refresh_twice",
            found="clock_reads serial_only_reads",
            unproved="refresh_often flush_skips input_reads strongly perhaps_equal by_a_false_lemma not_a_level",
        )
        axioms = {name: one["axioms"] for name, one in named(result).items() if one["axioms"]}
        self.assertEqual(axioms, {"flush_thrice": ["flush_twice"], "cancels": ["onto"]})

    def test_a_dialect_of_exceptions(self):
        self.assert_outcomes(
            self.checked("dialect-raise", "Uses.v"),
            translated="only_absurd rewraps sealing_is_idle once logging_keeps_results",
            outside="on_the_wrong_side",
            unproved="logging_is_quiet either_catches",
        )

    def test_a_library_whose_rules_are_axioms(self):
        self.write("Axiomatic.v", AXIOMATIC)
        self.assert_outcomes(
            self.check_json("Axiomatic.v", "--coq-arg=-q", status=1),
            found="loosen tighten after_pure to_unit get_set",
            translated="idle",
            unproved="not_idle",
        )

    def test_a_dual_axiom_that_is_false_is_warned_of(self):
        self.write(
            "Mono.v",
            """From Raise Require Calculus.
            Declare Module N : Calculus.Names. Module Import C := Calculus.Make N.
            Axiom mono : forall A B (f g : prog void A), quiet f -> quiet g -> @absurd B O f =~= absurd O g -> f =~= g.
            Parameter p : prog nat nat.
            Axiom idempotent : p O p =~= p.""",
        )
        said = self.dualize("dual", "Mono.v", *self.options["dialect-raise"]).stderr
        self.assertRegex(said, r"Mono.v:3:\d+: warning: the dual of the axiom `mono` is false in sets.*`B` is empty")
        self.assertEqual(said.count("warning"), 1)

    def test_the_dual_of_a_dialect_compiles_and_reads_back(self):
        self.dualize("dual", "-k", HERE / "dialect-raise/Uses.v", *self.options["dialect-raise"], "--require",
                     "-o", "Dual.v", status=1)
        found = outcomes(self.check_json("Dual.v", *OWN))
        self.assertEqual(found["rewraps"], "translated")
        self.assertEqual(set(found.values()), {"translated"})

    def test_an_export_that_carries_the_library_reads_back(self):
        self.dualize("export", ROOT / "examples/first.yaml", "-o", "First.v")
        self.assert_outcomes(self.check_json("First.v", "--coq-arg=-q"), translated="write_back")

    def test_names_of_our_own_library_may_have_others_below_them(self):
        self.write(
            "Own.v",
            """From Dualize Require Import State Names.
            Section S.
            Context {M : memory} {O : operations M} {A : axioms O} {V} (x y : location V).
            Lemma leaves : leaf x -> leaf y -> apart x y -> lookup x o update y ~ lookup x o forget. Admitted.
            Lemma any : apart x y -> lookup x o update y ~ lookup x o forget. Admitted.
            Lemma below : x <= y -> lookup x == lookup y. Admitted.
            Lemma written : lookup x o tuple (clause x id no_clause) ~ id.
            Proof. apply lookup_tuple; constructor. Qed.
            End S.""",
        )
        self.assert_outcomes(
            self.check_json("Own.v", *OWN, status=1), found="leaves", translated="written", unproved="any below"
        )

    def test_a_library_with_both_effects(self):
        self.write("Both.v", BOTH_EFFECTS + ONE_EFFECT_EACH)
        result = self.check_json("Both.v", "--coq-arg", "-q", status=1)
        self.assert_outcomes(
            result, outside="mixed sums", translated="of_state", unproved="of_exceptions strong_for_state"
        )
        self.assertEqual(named(result)["mixed"]["reason"], "it mixes state and exceptions, so it has no dual")
        self.assertEqual(named(result)["sums"]["reason"], "it has sums with state, so it has no dual")
        result = self.check_json("Both.v", "--coq-arg=-q", "--coq-effect", "exceptions", status=1)
        self.assertEqual((result["effect"], outcomes(result)["of_exceptions"]), ("exceptions", "translated"))

    def test_nothing_written_is_no_success(self):
        self.write("Both.v", BOTH_EFFECTS)
        self.write("Levels.v", "Require Memory. Lemma l i : RO (lookup i). Admitted.")
        for arguments in [["dual", "Both.v", "--coq-arg=-q"], ["export", "Levels.v"], ["dual", "Levels.v"]]:
            self.assertIn("nothing to write", self.dualize(*arguments, "-o", "out.xml", status=1).stderr)
            self.assertFalse((self.folder / "out.xml").exists())
        self.dualize("check", "Levels.v")

    def test_a_project_file_and_several_modules(self):
        shutil.copytree(self.options["dialect-store"][1], self.folder / "my project/lib dir")
        self.write("my project/_CoqProject", '# a comment\n-R "lib dir" Store\n-arg "-set \'Asymmetric Patterns\'"\nA.v\n')
        text = """Require Import Laws.
            Definition head (l : list nat) := match l with cons n _ => n | nil => 0 end.
            Module A. Lemma l c : fetch c >> drop === skip. Proof. apply unused. Qed. End A.
            Module B. Lemma l c : fetch c >> drop >> skip === skip. Proof. rewrite s7. apply A.l. Qed. End B.
            Module Type Sealed. Axiom wrong : @flush nat === skip. End Sealed.
            Module C. Lemma admitted : @flush bool === skip. Admitted. End C.
            Module Alias := C.
            Lemma rests_on_it : @flush bool === skip. Proof. exact Alias.admitted. Qed.
            Lemma given_up : @flush unit === skip. Abort."""
        result = self.check_json("-", "--coq-project", "my project/_CoqProject", stdin=text, status=1)
        self.assert_outcomes(
            result, translated="l B.l", assumed="wrong", unproved="admitted rests_on_it", outside="given_up"
        )

    def test_other_commands_take_the_options(self):
        self.write("One.v", "Require Import Laws. Lemma l c : fetch c >> drop === skip. Proof. apply unused. Qed.")
        self.write("user.yaml", "theory: user\neffect: state\nimport: One.v\n")
        options = self.options["dialect-store"]
        self.dualize("export", "One.v", *options, "-o", "one.xml")
        self.dualize("verify", "one.xml", "--against", "One.v", *options)
        self.assertIn("2 imported", self.dualize("check", "user.yaml", *options).stdout)
