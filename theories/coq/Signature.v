(** * Signatures

    What the two calculi share: types, names with their hierarchy, and
    operations. A name is a location or an exception, depending on who reads
    it. Only Coq's prelude is used, here and in the whole library. *)

Local Unset Elimination Schemes.

(** Level 0 is pure. Level 1 may read the state or raise an exception, and
    level 2 may write the state or catch an exception. *)
Inductive level : Set := level0 | level1 | level2.

Definition at_most (a b : level) : bool :=
  match b, a with
  | level2, _ | level1, level1 | _, level0 => true
  | _, _ => false
  end.

Definition higher (a b : level) : level := if at_most a b then b else a.

Definition higher_at_most {a b l} :
  at_most a l = true -> at_most b l = true -> at_most (higher a b) l = true :=
  fun Ha Hb => if at_most a b as c return at_most (if c then b else a) l = true then Hb else Ha.

Definition pure_at_most {a} : at_most a level0 = true -> at_most a level1 = true :=
  match a with level1 => fun _ => eq_refl | _ => fun H => H end.

Inductive strength : Set := strong | weak.

(** [neutral] and [combine] are written [1] and [*] with state, [0] and [+]
    with exceptions. *)
Inductive type_over (sort : Type) : Type :=
| base (s : sort)
| neutral
| combine (X Y : type_over sort).
Arguments base {sort}.
Arguments neutral {sort}.
Arguments combine {sort}.

(** Equality between names, whose value types may be written differently. *)
Inductive same {T} {F : T -> Type} {V} (x : F V) : forall {W}, F W -> Prop :=
| same_refl : same x x.

(** A [name V] has values of type [V], so no statement needs a cast. The names
    are partially ordered; there may be infinitely many. *)
Class memory := {
  sort : Type;
  name : type_over sort -> Type;
  below : forall {V W}, name V -> name W -> Prop;
  below_dec : forall {V W} (x : name V) (y : name W), {below x y} + {~ below x y};
  below_refl : forall {V} (x : name V), below x x;
  below_trans : forall {U V W} {x : name U} {y : name V} {z : name W},
    below x y -> below y z -> below x z;
  below_antisym : forall {V W} {x : name V} {y : name W},
    below x y -> below y x -> same x y
}.

(** Coq finds the proof that a view or a cast needs among the hypotheses. *)
Existing Class below.
#[export] Existing Instance below_refl.

Declare Scope object_scope.
Delimit Scope object_scope with object.
Bind Scope object_scope with type_over.
Declare Scope term_scope.
Open Scope term_scope.

Notation type := (type_over sort).
Notation "x <= y" := (below x y) : term_scope.

Definition apart {M : memory} {V W} (x : name V) (y : name W) : Prop := ~ same x y.

Local Set Primitive Projections.

(** The operations from which terms are built. *)
Class operations (M : memory) := {
  operation : type -> type -> Type;
  operation_level : forall {X Y}, operation X Y -> level
}.

Reserved Notation "f == g" (at level 70, no associativity).
Reserved Notation "f ~ g" (at level 70, no associativity).
Reserved Notation "f 'is' l" (at level 70, no associativity).
