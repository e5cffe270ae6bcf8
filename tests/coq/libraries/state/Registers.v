(** Laws of registers, in every way that a user may write them. *)
(* A comment (* nests *), and "a string. " in it. Lemma in_a_comment : False. *)
Require Import Utf8.
Require Memory Helpers.
Set Implicit Arguments.

Module Make (Import M : Memory.T).
  Module Export RegistersExp := Helpers.Make(M).

  (** Writing back what was read
      changes nothing. **)
  Theorem write_back : forall i : Loc, update i o lookup i == id.
  Proof.
    intro i. idtac "Qed. Lemma in_a_string : False.".
    apply local_global. - intro k. { admit. }
  Admitted.

  Lemma read_back i : lookup i o update i ~ id.
  Proof. exact (ax1 i). Defined.

  Corollary last_write_wins (i : Loc) (a b : Val i) : set a ;; set b == @set i b.
  Admitted.

  Fact modify_twice : ∀ i (f : Val i → Val i), twice (modify f) == modify (fun v => f (f v)).
  Admitted.

  (* Nothing says that these locations differ. *)
  Remark reads_commute : forall i j, pair (lookup i) (lookup j) == permut o pair (lookup j) (lookup i).
  Admitted.

  Proposition three_reads : forall i j k, i ≠ k ->
    forget o lookup i o forget o lookup j o forget o lookup k == id.
  Admitted.

  Lemma writes_commute : forall i j, j <> i ->
    update j o pi2 o rprod (update i) (@id (Val j)) == update i o pi1 o lprod id (update j).
  Admitted.

  Lemma same_place : forall i j (unused : Loc), i = j -> forget o lookup j o update i == update i.
  Admitted.

  Example units : @pi1 unit unit == pi2.
  Admitted.

  Goal forall X, pi1 o inv_pi1 (A := X) == id.
  Admitted.

  Lemma projections X Y Z (f : term X Z) (g : term Y Z) `{RO _ _ f} :
    (pi1 o pair f g ~ f) /\ (pi2 o pair f g == g).
  Admitted.

  Lemma no_effect : forall X Y (f g : term Y X), is ro f /\ PURE g -> (f ~ g <-> f == g).
  Admitted.

  Lemma levels_of_parts : forall X (f g : term X X), RO (twice f o g) -> forget o f o g == forget.
  Admitted.

  Lemma numbers : forall f : term nat nat, RO f -> forget o f o tpure S o constant 41 == id.
  Admitted.

  Lemma swapping : forall X Y, tpure (fun p : X * Y => (snd p, fst p)) == permut.
  Admitted.

  Section Cell.
    Variable cell : Loc.
    Context {A : Type} (f g h : term A A).
    Hypothesis f_reads : RO f.
    Hypothesis g_is_h : g == h.
    Let get := lookup cell o @forget A.
    Definition peek_cell := get o f.

    Lemma accessor_unseen : peek_cell == get.
    Admitted.

    Lemma by_hypothesis : twice g == h o g.
    Admitted.
  End Cell.

  Lemma after_the_section : forall i, peek_cell i (lookup i o update i o id) ~ lookup i o update i.
  Abort.

  Lemma outside_the_section i X (u : term X X) : PURE u -> peek_cell i u == lookup i o forget.
  Admitted.

  Module Inner.
    Definition twice {X} (f : term X X) := f.
    Lemma pair₂ X (other : term X X) : twice other == other.
    Admitted.
  End Inner.

  Definition qualified : forall X (f : term X X), twice f == f o Inner.twice f.
  Admitted.

  Lemma about_levels : forall i, RO (lookup i).
  Admitted.
End Make.
