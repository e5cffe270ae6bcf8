(** * Concrete models, and what they refute

    Three names: [x] holds a number, [y] holds a number, and [low], which is
    below [x], holds a Boolean. *)

From Dualize Require Export Memories.
From Dualize Require StateExpansion ExceptionsExpansion.

Inductive example_sort := Number | Boolean.
Inductive example_key := X_key | Y_key | Low_key.

Definition example_val (k : example_key) : type_over example_sort :=
  match k with Low_key => base Boolean | _ => base Number end.

Definition example_order (j k : example_key) : bool :=
  match j, k with
  | X_key, X_key | Y_key, Y_key | Low_key, Low_key | Low_key, X_key => true
  | _, _ => false
  end.

#[export] Instance three_names : memory.
Proof.
  apply (memory_of_keys example_val example_order).
  - intros []; reflexivity.
  - intros [] [] []; trivial.
  - intros [] []; (reflexivity || discriminate).
Defined.

Definition x : name (base Number) := key example_val X_key.
Definition y : name (base Number) := key example_val Y_key.
Definition low : name (base Boolean) := key example_val Low_key.

(** The hypotheses that a certificate makes about such a memory hold. *)

#[export] Instance low_below_x : low <= x := eq_refl.

Lemma names_apart : apart x y /\ apart x low /\ apart y low.
Proof. repeat split; apply keys_apart; discriminate. Qed.

Lemma y_leaf : leaf y.
Proof. intros W [[]] [H _]; try discriminate; case H; constructor. Qed.

Lemma low_leaf : leaf low.
Proof. intros W [[]] [H _]; try discriminate; case H; constructor. Qed.

Lemma only_below_x : only_below x [x; low].
Proof. intros W [[]] (X & Low & _); [case X | discriminate | case Low]; constructor. Qed.

Lemma no_other_name : only [x; y; low].
Proof. intros W [[]] (X & Y & Low & _); [case X | case Y | case Low]; constructor. Qed.

Definition example_carrier (s : example_sort) : Type := if s then nat else bool.

(** ** State: [low] is told whether what is written to [x] is zero *)

Module WithState.
Import StateExpansion.

Definition is_zero (n : nat) : bool := if n then true else false.

#[export, refine] Instance three_cells : model three_names := {|
  carrier := example_carrier;
  state := nat * nat * bool;
  read V k s :=
    match k with
    | key _ X_key => fst (fst s)
    | key _ Y_key => snd (fst s)
    | key _ Low_key => snd s
    end;
  build h := (h _ x, h _ y, h _ low);
  narrow V W j k :=
    match j, k with
    | key _ Low_key, key _ Low_key => fun _ b => b
    | key _ Low_key, key _ (X_key | Y_key) => fun _ => is_zero
    | key _ (X_key | Y_key), key _ (X_key | Y_key) => fun _ n => n
    | key _ (X_key | Y_key), key _ Low_key => fun _ _ => 0
    end
|}.
Proof.
  - intros h V [[]]; reflexivity.
  - intros [[a b] c] [[a' b'] c'] H.
    exact (f_equal2 Datatypes.pair (f_equal2 Datatypes.pair (H _ x) (H _ y)) (H _ low)).
  - intros V [[]]; reflexivity.
  - intros U V W [[]] [[]] [[]]; (reflexivity || discriminate).
Defined.

Example write_reaches_below : run (update x) 0 (5, 7, false) = (tt, (0, 7, true)).
Proof. reflexivity. Qed.

(** The weak equation is a rule; the strong one cannot be derived, even from
    every equation that is true of this model. *)
Theorem lookup_update_is_only_weak : ~ (lookup x o update x == id).
Proof. intro D; discriminate (expand_effect D 1 (0, 0, true)). Qed.

(** So it cannot be derived without axioms, whatever the operations mean. *)
Theorem lookup_update_underivable (O : operations three_names) (I : interpretation O) :
  ~ derivable (A := fun _ _ _ _ _ => False) strong (lookup x o update x) id.
Proof.
  intro D; apply soundness in D; [| contradiction].
  destruct (D 1 (0, 0, true)) as [_ E]; discriminate E.
Qed.

(** Why a name variable must have nothing below it. *)
Theorem update_lookup_needs_a_leaf : ~ (update x o lookup x == id).
Proof. intro D; discriminate (expand_effect D tt (0, 0, false)). Qed.

End WithState.

(** ** Exceptions: a handler for [x] sees [low] as 0 or 1 *)

Module WithExceptions.
Import ExceptionsExpansion.

Definition as_number (b : bool) : nat := if b then 1 else 0.

#[export, refine] Instance three_exceptions : model three_names := {|
  carrier := example_carrier;
  widen V W j k :=
    match j, k with
    | key _ Low_key, key _ Low_key => fun _ b => b
    | key _ Low_key, key _ (X_key | Y_key) => fun _ => as_number
    | key _ (X_key | Y_key), key _ (X_key | Y_key) => fun _ n => n
    | key _ (X_key | Y_key), key _ Low_key => fun _ _ => false
    end
|}.
Proof.
  - intros V [[]]; reflexivity.
  - intros U V W [[]] [[]] [[]]; (reflexivity || discriminate).
Defined.

Example catch_reaches_below : run (untag x o tag low) (inl true) = inl 1.
Proof. reflexivity. Qed.

Theorem untag_tag_is_only_weak : ~ (untag x o tag x == id).
Proof. intro D; discriminate (expand_effect D (@raise _ three_exceptions _ x 0)). Qed.

End WithExceptions.
