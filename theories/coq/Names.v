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

Fixpoint distinct (xs : names) : Prop :=
  match xs with no_name => True | one_more x rest => absent x rest /\ distinct rest end.

(** No name but [xs] is at or below [x]. *)
Definition only_below {V} (x : name V) (xs : names) : Prop :=
  forall W (y : name W), absent y xs -> ~ y <= x.

Definition leaf {V} (x : name V) : Prop := only_below x (one_more x no_name).

(** There is no name but [xs]: the theory is closed. *)
Definition only (xs : names) : Prop := forall W (y : name W), ~ absent y xs.

Definition apart_sym {V W} (x : name V) (y : name W) (H : apart x y) : apart y x :=
  fun E => H match E with same_refl _ => same_refl y end.

Definition same_dec {V W} (x : name V) (y : name W) : {same x y} + {apart x y} :=
  match below_dec x y, below_dec y x with
  | left p, left q => left (below_antisym p q)
  | right N, _ => right (fun E => N match E in same _ y return x <= y with same_refl _ => _ end)
  | _, right N => right (fun E => N match E in same _ y return y <= x with same_refl _ => _ end)
  end.

Definition absent_cons {W} (y : name W) {V} (x : name V) xs :
  apart y x -> absent y xs -> absent y (one_more x xs) := @conj _ _.

(** ** Names by their place in a list *)

(** [P] holds of the name at place [n], if there is one. *)
Fixpoint at_place (xs : names) (n : nat) (P : forall V, name V -> Prop) : Prop :=
  match xs, n with
  | no_name, _ => True
  | one_more x _, 0 => P _ x
  | one_more _ rest, S n => at_place rest n P
  end.

Fixpoint absent_at {W} (y : name W) xs n : absent y xs -> at_place xs n (fun _ => apart y) :=
  match xs, n with
  | no_name, _ => fun H => H
  | one_more _ _, 0 => @proj1 _ _
  | one_more _ rest, S n => fun H => absent_at y rest n (proj2 H)
  end.

(** The name at place [n] is apart from the one at place [n + 1 + gap]. *)
Fixpoint apart_at (xs : names) (n gap : nat) : Prop :=
  match xs, n with
  | no_name, _ => True
  | one_more x rest, 0 => at_place rest gap (fun _ => apart x)
  | one_more _ rest, S n => apart_at rest n gap
  end.

Fixpoint distinct_at xs n gap : distinct xs -> apart_at xs n gap :=
  match xs, n with
  | no_name, _ => fun H => H
  | one_more x rest, 0 => fun H => absent_at x rest gap (proj1 H)
  | one_more _ rest, S n => fun H => distinct_at rest n gap (proj2 H)
  end.

End Names.

Notation "[ ]" := no_name : term_scope.
Notation "[ x ; .. ; y ]" := (one_more x .. (one_more y no_name) ..) : term_scope.
