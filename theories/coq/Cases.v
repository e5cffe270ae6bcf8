(** * Every name, in finitely many cases

    The rule [observe] asks for a premise about every name. It is enough to
    treat a few names one by one, and all the others at once. *)

From Dualize Require Export Names.

Section Cases.
Context {M : memory}.

Definition same_dec {V W} (x : name V) (y : name W) : {same x y} + {apart x y} :=
  match below_dec x y, below_dec y x with
  | left p, left q => left (below_antisym p q)
  | right N, _ => right (fun E => N match E in same _ y return x <= y with same_refl _ => _ end)
  | _, right N => right (fun E => N match E in same _ y return y <= x with same_refl _ => _ end)
  end.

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

Context (P : forall V, name V -> Prop).

(** To show [P] of a name, one may assume that it is none of [xs]. *)
Definition covered (xs : names) : Prop := forall W y, (absent y xs -> P W y) -> P W y.

Definition cover_nothing : covered [ ] := fun W y H => H I.

Definition cover {V} x xs (here : P V x) (rest : covered xs) : covered (one_more x xs) :=
  fun W y H =>
    match same_dec x y with
    | left E => match E in @same _ _ _ _ W y return P W y with same_refl _ => here end
    | right N => rest W y (fun A => H (conj (apart_sym x y N) A))
    end.

Definition every_name xs (C : covered xs) (others : forall W y, absent y xs -> P W y) W y :=
  C W y (others W y).

(** In a closed theory there are no others. *)
Definition every_listed_name xs (C : covered xs) (closed : only xs) :=
  every_name xs C (fun W y A => False_ind (P W y) (closed W y A)).

End Cases.
