(** * Saying which names there are

    The hypotheses by which a theorem describes the memories that it is about. *)

From Dualize Require Export Signature.

Local Unset Elimination Schemes.

Section Names.
Context {M : memory}.

Inductive names : Type := no_name | one_more {V} (x : name V) (rest : names).

Fixpoint joined (xs ys : names) : names :=
  match xs with no_name => ys | one_more x rest => one_more x (joined rest ys) end.

(** [y] is none of [xs]. *)
Fixpoint absent {W} (y : name W) (xs : names) : Prop :=
  match xs with no_name => True | one_more x rest => apart y x /\ absent y rest end.

(** No name but [xs] is at or below [x]. *)
Definition only_below {V} (x : name V) (xs : names) : Prop :=
  forall W (y : name W), absent y xs -> ~ y <= x.

Definition leaf {V} (x : name V) : Prop := only_below x (one_more x no_name).

(** There is no name but [xs]: the theory is closed. *)
Definition only (xs : names) : Prop := forall W (y : name W), ~ absent y xs.

Definition apart_sym {V W} (x : name V) (y : name W) (H : apart x y) : apart y x :=
  fun E => H match E with same_refl _ => same_refl y end.

Definition absent_cons {W} (y : name W) {V} (x : name V) xs :
  apart y x -> absent y xs -> absent y (one_more x xs) := @conj _ _.

End Names.

Notation "[ ]" := no_name : term_scope.
Notation "[ x ; .. ; y ]" := (one_more x .. (one_more y no_name) ..) : term_scope.
