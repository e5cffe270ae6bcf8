"""Coq files that invite a wrong reading, under which a false lemma would be proved.

Each case is the false statement that Coq reads, and a text that ends by stating it in a misleading
way. Coq confirms the reading, and Dualize must prove neither form."""

import json
import shutil

from coq_libraries import LibraryTest
from harness import ROOT

STAND_IN = ROOT / "tests" / "coq" / "libraries" / "state"
LIBRARY = ["Memory", "Derived_Products"]
REQUIRE = "Require Memory Derived_Products First Second Equalities BinInt PeanoNat.\n"
OPENING = """Module Case{number} (Import M : Memory.T).
Module Export Base := Derived_Products.Make(M).
Parameters (a b : term unit unit) (m n : nat).
Definition meant := {meant}.
Lemma plain : meant. Admitted.
"""
CLOSING = "\nAdmitted.\nCheck l : meant.\nEnd Case{number}.\n"

# Beside the cases. The first is only loaded, and only Coq finds the last.
FILES = {
    "Loaded.v": "Definition d := b.",
    "Same.v": "Definition k (x y : nat) := x.",
    "Sub/Same.v": "Definition k (x y : nat) := y.",
    "Left/Twin.v": "Definition k (x y : nat) := y.",
    "Right/Twin.v": "Definition k (x y : nat) := x.",
    "First.v": "Definition k (x y : nat) := x.",
    "Second.v": "Definition k (x y : nat) := y.",
    "far/Far.v": "Definition fst {A} (p : A * A) := snd p. Module A. Definition k (x y : nat) := y. End A.",
}

AB = "a == b"
MN = "constant m == constant n"
SWAPPED = "a o b == b o a"
UNBOUNDED = "forall f : term unit unit, f == id"
D_IS_A = "Module A. Definition d := a. End A. Import A."
D_IS_B = "Lemma l : a == d."
K_IS_N = "Lemma l : constant m == constant (k m n)."
SCOPES = 'Declare Scope s. Declare Scope t. Reserved Infix ";;" (at level 60).'
SAME, FLIP = 'Notation "f ;; g" := (f o g)', 'Notation "f ;; g" := (g o f)'
IS_FLIPPED = "Lemma l : a o b == a ;; b."
SIGNATURE = "Module Type P. Parameter p : nat. End P."
PM_PN = "Module Pm. Definition p := m. End Pm. Module Pn. Definition p := n. End Pn."
CLASS = "Class Default := { default : nat }."

COMMANDS = [
    (AB, f"{D_IS_A} Timeout 9 Definition d := b. {D_IS_B}"),
    (AB, f'{D_IS_A} Redirect "log" Definition d := b. {D_IS_B}'),
    (AB, f"{D_IS_A} Load Loaded. {D_IS_B}"),
    (AB, f"Module A. Definition d := b. End A. Import A. Definition d := a. Reset d. {D_IS_B}"),
    (AB, f"{D_IS_A} Lemma d : term unit unit. exact b. Defined. {D_IS_B}"),
    (AB, f"{D_IS_A} Goal term unit unit. exact b. Defined d. {D_IS_B}"),
    (AB, f"{D_IS_A} Existing Class term. Local Instance d : term unit unit := b. {D_IS_B}"),
    (AB, f"{D_IS_A} Goal True. 1: {{ Definition d := b. exact I. }} Qed. {D_IS_B}"),
    (AB, f"Module A. Definition d := b. End A. Import A. Definition d : term unit unit. Abort. {D_IS_B}"),
    (AB, f"Definition d := b. Fail Definition d := a. Succeed Notation d' := a. {D_IS_B}"),
    (AB, f'Definition d := b. (* "*) Notation d := a. (*" *) {D_IS_B}'),
    (AB, "Module A. Definition d (_ : nat) := a. End A. Import A. Coercion d (_ : nat) := b. Lemma l : a == d 0."),
    (
        AB,
        "Module A. Definition d (_ : nat) := a. End A. Import A."
        " Fixpoint c k := match k with 0 => b | S j => d j end with d k := match k with 0 => b | S j => c j end."
        " Lemma l : a == d 0.",
    ),
    (
        MN,
        "Record box := { it : nat }. Module A. Definition d := m. End A. Import A. Record > r := { d : nat }."
        " Lemma l : constant m == constant (d (Build_r n)).",
    ),
    (
        "forall f : term unit unit, is rw f -> f == id",
        "Class RO (f : term unit unit) : Prop := any : is rw f. Lemma l : forall f, RO f -> f == id.",
    ),
    (AB, "Fixpoint c (k : nat) := a. Class weak (f g : term unit unit) : Prop := w : f == g. Lemma l : weak a b."),
    ("a == id", "Module A. Definition d := a. End A. Import A. Definition d\u00a0 := @id unit. Lemma l : d == id."),
    (
        "constant (Nat.pred 1) == constant (Nat.pred 2)",
        "Program Definition d := @constant nat (Nat.pred _). Next Obligation. exact 1. Defined."
        " Program Definition e := @constant nat (Nat.pred _). Next Obligation. exact 2. Defined. Lemma l : d == e.",
    ),
]

MODULES = [
    (
        AB,
        "Module Type A. Definition d := b. End A. Module B. Module A. Definition d := a. End A. End B. Import B."
        f" Declare Module Import C : A. {D_IS_B}",
    ),
    (
        AB,
        "Module A. Definition d := b. Module A. Local Definition d := a. End A. End A. Import A. Lemma l : a == A.d.",
    ),
    (AB, f"{D_IS_A} Module B. Local Definition d := b. End B. Include B. {D_IS_B}"),
    ("@pi1 nat nat == pi2", "Definition pi1 {X} := @pi2 X X. Import Base. Lemma l : pi1 == @pi2 nat nat."),
    (AB, 'Notation "f == g" := (weak f g). Import Base. Lemma l : a == b.'),
    ("a == id", "Module A. Local Definition id := a. End A. Lemma l : A.id == id."),
    ("a == id", "Module A. Definition id := a. Definition d := A.id. End A. Lemma l : A.d == id."),
    (
        "a == id",
        "Module A. Definition id := a. End A. Module B. Module A. End A. Definition d := A.id. End B."
        " Lemma l : B.d == id.",
    ),
    (
        AB,
        "Module A. Definition d := a. End A. Module B. Module A. Definition d := b. Definition e := A.d. End A."
        " End B. Lemma l : a == B.A.e.",
    ),
    (AB, "Module A. Definition d := a. End A. Module B. Definition d := b. Export A. End B. Lemma l : a == B.d."),
    (
        AB,
        "Module A. Definition d := a. End A. Module B. Definition d := b. Export A. End B. Module C := B."
        " Lemma l : a == C.d.",
    ),
    (AB, f"Definition d := b. Module Type E. End E. Module A : E. Definition d := a. End A. Import A. {D_IS_B}"),
    (
        AB,
        "Definition d := b. Module Type E. End E. Module A. Definition d := a. End A. Module Import B : E := A."
        f" {D_IS_B}",
    ),
    (AB, f"Definition d := b. Module A. Let d := a. End A. Import A. {D_IS_B}"),
    (AB, f"Definition d := b. Module A. Definition d := a. Definition e := a. End A. Import A(e). {D_IS_B}"),
    (AB, f"Definition d := b. Module A. Definition d := a. End A. Import (notations) A. {D_IS_B}"),
    (AB, f"{D_IS_A} Module Import (hints) B. Definition e := a. End B. Definition d := b. {D_IS_B}"),
    (AB, f"Definition d := b. Module A. Definition d := a. End A. Section S. Export A. End S. {D_IS_B}"),
    (
        AB,
        "Definition d := b. Module A. Definition d := a. End A. Module B. Section S. Export A. End S. End B."
        f" Import B. {D_IS_B}",
    ),
    (MN, f"Import Second. Section S. Require Import First. End S. {K_IS_N}"),
    (
        MN,
        f"{SIGNATURE} {PM_PN} Module F (X : P). Definition d := constant X.p. End F. Module G := F."
        " Module U := F Pm. Module V := G Pn. Lemma l : U.d == V.d.",
    ),
    (
        MN,
        f"{SIGNATURE} {PM_PN} Module Type Q := P. Module F (X : P) (Y : Q)."
        " Definition d := constant X.p == constant Y.p. End F. Module U := F Pm Pn. Lemma l : U.d.",
    ),
    (
        MN,
        f"{SIGNATURE} {PM_PN} Module F (X : P). Definition d := constant X.p. End F. Module G (X : P) := F X."
        " Module U := G Pm. Module V := G Pn. Lemma l : U.d == V.d.",
    ),
    (
        MN,
        f"{SIGNATURE} {PM_PN} Module F (X : P). Definition d := constant X.p. End F. Module U. Include Pm."
        " Include F. End U. Module V. Include Pn. Include F. End V. Lemma l : U.d == V.d.",
    ),
    (
        MN,
        f"{SIGNATURE} {PM_PN} Module F (X : P). Lemma q : nat. exact X.p. Defined. Definition d := constant q."
        " End F. Module U := F Pm. Module V := F Pn. Lemma l : U.d == V.d.",
    ),
    (
        MN,
        f"{SIGNATURE} {PM_PN} Module F (X : P). Definition q : nat. exact X.p. Defined."
        " Definition d := constant q. End F. Module U := F Pm. Module V := F Pn. Lemma l : U.d == V.d.",
    ),
    (
        "@constant Type nat == @constant Type bool",
        "Module F (X : Equalities.Typ). Definition d := @constant Type X.t. End F. Module N."
        " Definition t := nat. End N. Module B. Definition t := bool. End B. Module U := F N. Module V := F B."
        " Lemma l : U.d == V.d.",
    ),
    ("tpure Nat.double == id", "Definition double (k : nat) := k. Import Nat. Lemma l : tpure double == id."),
    (
        "tpure Nat.double == id",
        "Module A. Export Nat. End A. Definition double (k : nat) := k. Import A. Lemma l : tpure double == id.",
    ),
    (MN, "Require Import Far. Lemma l : constant m == constant (fst (m, n))."),
    (MN, "Require Far. Lemma l : constant m == constant (Far.fst (m, n))."),
    (MN, f"From Top.Sub Require Import Same. {K_IS_N}"),
    (MN, f"Require Left.Twin Right.Twin. Import Left.Twin. {K_IS_N}"),
    (MN, f"Module Second. Definition k (x y : nat) := x. End Second. Import Top.Second. {K_IS_N}"),
    (
        "forall i, @pi1 unit unit == pi2 -> @pi1 (Val i) (Val i) == pi2",
        "Definition Val (_ : Loc) := unit."
        " Lemma l : forall i, @pi1 (Val i) (Val i) == pi2 -> @pi1 (M.Val i) (M.Val i) == pi2.",
    ),
    (
        AB,
        "Module A. Definition d := a. End A. Section S. Let d := b. Import A. Definition e := d. End S."
        " Lemma l : a == e.",
    ),
    (AB, "Section S. Let d := b. Notation d := a. Definition e := d. End S. Lemma l : a == e."),
    (
        MN,
        "Module B. Require Import Far. Notation d := (fst (m, n)). End B. Lemma l : constant m == constant B.d.",
    ),
    (
        MN,
        "Module A. Definition k (x y : nat) := x. End A. Module B. Require Import Far. Export A. End B."
        f" Import B. {K_IS_N}",
    ),
    (
        "constant 0 == constant 1",
        "Module Nat. Definition pred (k : nat) := k. End Nat. Import PeanoNat."
        " Lemma l : constant (Nat.pred 1) == constant 1.",
    ),
    (
        "@constant Type Loc == @constant Type Empty_set",
        "Module E. Definition Loc := Empty_set. Definition Val (_ : Loc) := nat."
        " Definition Loc_dec (i j : Loc) : {i = j} + {i <> j} := match i with end. End E."
        " Module G (X : Memory.T). Definition c := @constant Type X.Loc. End G."
        " Module Gm := G M. Module Ge := G E. Lemma l : Gm.c == Ge.c.",
    ),
]

NOTATIONS = [
    (AB, 'Notation "f == g" := (weak f g) : core_scope. Lemma l : a == b.'),
    (AB, 'Notation "f ~ g" := (strong f g) : type_scope. Notation "f ~ g" := (weak f g). Lemma l : a ~ b.'),
    (SWAPPED, f"{SCOPES} Open Scope s. {FLIP}. {SAME} : s. {IS_FLIPPED}"),
    (SWAPPED, f"{SCOPES} Open Scope s. Open Scope t. {FLIP} : t. {SAME} : s. {IS_FLIPPED}"),
    (
        SWAPPED,
        f"{SCOPES} {FLIP}. {SAME} : s. {SAME} : t. Open Scope s. Open Scope t. Close Scope s. Close Scope t."
        f" {IS_FLIPPED}",
    ),
    (SWAPPED, f"{SCOPES} Module A. Open Scope t. End A. {SAME}. {FLIP} : t. Import A. {IS_FLIPPED}"),
    (
        SWAPPED,
        f"{SCOPES} {FLIP} : t. Bind Scope t with term. {SAME}. Definition d (f : term unit unit) := f."
        " Lemma l : a o b == d (a ;; b).",
    ),
    (SWAPPED, f"{SCOPES} {FLIP}. {SAME} : t. Bind Scope t with nat. {IS_FLIPPED}"),
    (SWAPPED, f"{SCOPES} {FLIP} : type_scope. {SAME}. Lemma l : a o b == (a ;; b)%type."),
    (
        "forall f g : term (unit + unit) unit, RO f -> RO g -> f == g",
        'Notation "X * Y" := (sum X Y) : type_scope.'
        " Lemma l : forall f g : term (unit * unit) unit, RO f -> RO g -> f == g.",
    ),
    (AB, 'Declare Custom Entry e. Notation "f == g" := (weak f g) (in custom e at level 80). Lemma l : a == b.'),
    (
        "forall f : term unit unit, RO f -> forall g : term unit unit, g == id",
        """Notation "'ALL' f , P" := (forall f : term unit unit, P) (at level 200)."""
        " Lemma l : forall f : term unit unit, RO f -> ALL f, f == @id unit.",
    ),
    (
        AB,
        """Notation "'WITH' f 'BE' g 'IN' P" := (let f := g in P) (at level 200). Definition d := a."""
        " Lemma l : WITH d BE b IN a == d.",
    ),
    (
        "b o (a o a) == a o (b o a)",
        'Notation "f - g" := (g o f). Notation "f ^ g" := (f o g) (at level 30, right associativity).'
        " Lemma l : a ^ a - b == a o (b o a).",
    ),
    (
        SWAPPED,
        f'{SCOPES} Notation "f ;; g ;; h" := (g o f) (at level 60, g at next level). {SAME}.'
        " Lemma l : a o b == a ;; b ;; @id unit.",
    ),
    (
        "a o (b o (a o a)) == b o (a o (a o a))",
        f"""Notation "'TWICE' f" := (f o f) (at level 72). {FLIP} (at level 75)."""
        " Lemma l : (a o TWICE a ;; b) == b o (a o (a o a)).",
    ),
    (MN, 'Notation "( x , y )" := (Datatypes.pair y x). Lemma l : constant m == constant (fst (m, n)).'),
    (SWAPPED, f'{SCOPES} {SAME}. Notation "( f ;; g )" := (g o f) (f at level 59). Lemma l : a o b == (a ;; b).'),
    (
        SWAPPED,
        """Notation "# f" := f (at level 5, only parsing). Notation "f 'o#' g" := (g o f) (at level 70)."""
        " Lemma l : a o b == a o# b.",
    ),
    (
        "a ~ b -> a == b",
        'Notation "P ?? Q" := (Q) (at level 81, right associativity, only parsing).'
        " Lemma l : (a == b /\\ a == b ?? a ~ b) -> a == b.",
    ),
    (
        "a ~ b -> a == b",
        'Notation "P ∧ Q" := Q (at level 80, right associativity, only parsing).'
        " Lemma l : (a == b) ∧ (a ~ b) -> a == b.",
    ),
    (
        SWAPPED,
        f"{SCOPES} {FLIP} : t. {SAME}. Delimit Scope t with key. Definition d (f : term unit unit) := f."
        " Arguments d f%key. Lemma l : a o b == d (a ;; b).",
    ),
    (SWAPPED, f"{SCOPES} {SAME}. {FLIP} : t. Section S. Global Open Scope t. End S. {IS_FLIPPED}"),
    (
        "a o a o b == a o b o (a o b)",
        'Notation "f ## g" := (f o g) (at level 200).'
        ' Notation "!! f" := (f o f) (at level 200, right associativity).'
        " Lemma l : (!! a ## b) == a o b o (a o b).",
    ),
]

VALUES = [
    (
        MN,
        "Definition k {x y : nat} := y. Arguments k {y x} : rename."
        " Lemma l : constant m == constant (k (y := m) (x := n)).",
    ),
    (
        MN,
        "Inductive box (x : nat) := mk. Definition k {x} (y : nat) (_ : box x) := x. Section S."
        " Arguments k x {y} _. End S. Lemma l : constant m == constant (k m (mk n)).",
    ),
    ("constant (list Set) == constant (list Prop)", "Lemma l : constant (list Set) == constant (list Prop)."),
    (
        MN,
        f"{CLASS} Local Instance one : Default := {{ default := m }}. Definition d := @constant nat default."
        " Local Instance two : Default := { default := n }. Lemma l : d == constant default.",
    ),
    (
        MN,
        f"{CLASS} Definition d (_ : Default) := @constant nat default. Definition x := Build_Default m."
        " Definition y := Build_Default n. Lemma l : d x == d y.",
    ),
    (MN, "Definition d (k : nat) := @constant nat ltac:(assumption). Lemma l : d m == d n."),
    (
        MN,
        "Obligation Tactic := idtac. Program Definition d (k : nat) := @constant nat _. Next Obligation."
        " exact (fun k => k). Defined. Lemma l : d m == d n.",
    ),
    (
        "forall f, RO f -> f == constant 0",
        "Definition d (k : bool) := constant (if k as k return (if k then unit else nat) then tt else 0)."
        " Definition e : term unit unit := d true. Lemma l : forall f, RO f -> f == d false.",
    ),
    (
        "constant (Nat.eqb 0 0) == constant false",
        "Module A. Definition d := constant (Nat.eqb 0 0). End A. Module Nat."
        " Local Definition eqb (_ _ : nat) := false. End Nat. Lemma l : A.d == constant (Nat.eqb 0 0).",
    ),
    (
        "constant (BinInt.Z.eqb (BinInt.Z.sub BinInt.Z.zero BinInt.Z.one) BinInt.Z.zero) == constant true",
        "Import BinInt.Z. Definition d := constant (eqb (sub zero one) zero). Definition e := d. Module B."
        " Import PeanoNat.Nat. Definition c := constant (eqb (sub zero one) zero). End B. Lemma l : d == B.c.",
    ),
    (
        "forall i j (f : term (Val i) unit) (g : term (Val j) unit), PURE f -> PURE g ->"
        " update i o f o (update j o g) == update i o f",
        "Section S. Variables (i j : Loc) (f : term (Val i) unit) (g : term (Val j) unit)."
        " Definition d := update i o f o (update j o g). Lemma k : i = j -> d == d. Admitted. End S."
        " Lemma l : forall i j f g, PURE f -> PURE g -> d i j f g == update i o f.",
    ),
    (
        UNBOUNDED,
        "Section S. Variable f : term unit unit. Hypothesis reads : RO f. Axiom l : f == id. End S. Goal True.",
    ),
    (
        "forall f, RO f -> f == constant 0",
        "Lemma l : let d := fun k : bool => constant (if k as k return (if k then unit else nat) then tt else 0) in"
        " let e : term unit unit := d true in forall f, RO f -> f == d false.",
    ),
]


CASES = COMMANDS + MODULES + NOTATIONS + VALUES


def case_text(number):
    meant, text = CASES[number]
    return OPENING.format(number=number, meant=meant) + text + CLOSING.format(number=number)


class Readings(LibraryTest):
    def setUp(self):
        super().setUp()
        for name, text in FILES.items():
            self.write(name, text)

    def copy_library(self):
        for name in LIBRARY:
            shutil.copy(STAND_IN / f"{name}.v", self.folder)

    def test_coq_reads_each_case_as_meant_and_so_none_is_proved_through_it(self):
        self.copy_library()
        self.write("Cases.v", REQUIRE + "".join(map(case_text, range(len(CASES)))))
        for name in [*(f"{name}.v" for name in LIBRARY), *list(FILES)[1:]]:
            self.run_program("coqc", "-w", "-all", "-R", ".", "Top", name)
        statements = self.check_json("Cases.v", "-R", ".", "Top", status=1)["statements"]
        lemmas = [one for one in statements if one["name"].split(".")[-1] in ["l", "plain"]]
        self.assertGreaterEqual(len(lemmas), 2 * len(CASES))
        self.assertEqual([one for one in lemmas if one["status"] == "proved"], [])

    def assert_none_proved(self):
        names = [f"Case{number}.v" for number in range(len(CASES))]
        for number, name in enumerate(names):
            self.write(name, REQUIRE + case_text(number))
        files = json.loads(self.dualize("check", "--json", *names, status=1).stdout)["files"]
        for (_, text), file in zip(CASES, files, strict=True):
            with self.subTest(text=text):
                statuses = {one["name"]: one["status"] for one in file["statements"]}
                self.assertEqual(statuses["plain"], "unproved")
                self.assertIn(statuses["l"], ["unproved", "outside"])

    def test_no_case_is_proved(self):
        self.assert_none_proved()

    def test_no_case_is_proved_with_the_library_beside_it(self):
        self.copy_library()
        self.assert_none_proved()

    def test_the_effect_is_never_guessed(self):
        lemma = "Lemma l : forall f g : term unit nat, f ~ g. Admitted."
        for opening in ["Require Terms.", "Require Memory Prerequistes."]:
            self.write("Effect.v", f"{opening} {lemma}")
            self.assertIn("state or exceptions", self.statements("Effect.v", status=1)["l"]["reason"])
        self.write("Raising.v", "Require Prerequistes.")
        self.write("Effect.v", f"Set Implicit Arguments. Require Raising. {lemma}")
        self.assertNotEqual(self.statements("Effect.v", status=None)["l"]["status"], "proved")

    def test_a_doubt_is_no_success(self):
        opening = REQUIRE + OPENING.format(number=0, meant="a == a")
        doubted = "Definition d := a. Import PeanoNat.Nat. Definition e := d. Lemma l : e == b. Admitted."
        for text in ["Load Loaded. Lemma l : a == b. Admitted.", doubted]:
            self.write("Doubt.v", opening + text)
            statement = self.statements("Doubt.v", status=1)["l"]
            self.assertEqual((statement["status"], statement["theorems"]), ("unproved", []))
            self.assertIn("the reader", statement["reason"])
            self.assertIn("not proved  l (line", self.dualize("check", "Doubt.v", status=1).stdout)
            for command in ["dual", "prove", "export --to coq"]:
                self.assertEqual(self.dualize(*command.split(), "Doubt.v", status=1).stdout, "")
            self.assertIn("plain:", self.dualize("dual", "Doubt.v", "--keep-going", status=1).stdout)
            self.write("Plain.v", opening)
            self.dualize("export", "Plain.v", "-o", "plain.xml")
            refusal = self.dualize("verify", "plain.xml", "--against", "Doubt.v", status=1).stderr
            self.assertIn("`l`, which could not be read", refusal)
        self.write("Aborted.v", opening + "Load Loaded. Lemma l : a == b. Abort.")
        self.assertEqual(self.statements("Aborted.v")["l"]["status"], "outside")

    def test_a_doubt_may_come_before_all_else(self):
        self.write("Early.v", "Load Loaded. " + REQUIRE + OPENING.format(number=0, meant="a == a"))
        self.assertIn("does not follow `Load` at line 1", self.statements("Early.v", status=1)["plain"]["reason"])
