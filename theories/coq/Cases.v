(** * Every name, in finitely many cases

    The rule [observe] asks for a premise about every name. It is enough to
    treat a few names one by one, and all the others at once. *)

From Dualize Require Export Names.

Section Cases.
Context {M : memory} (P : forall V, name V -> Prop).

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
