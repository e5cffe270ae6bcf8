(* Proofs in many styles, for reading through Coq. Those after the line are false, or rest on what is. *)
Require Import Setoid.
Require Memory Derived_Products.

Module Make (Import M : Memory.T).
  Module Import L := Derived_Products.Make M.

  Ltac levels := hnf; repeat first [assumption | apply is_comp | apply is_lookup | apply is_pure_ro, is_tpure].

  Lemma unread i : forget o lookup i == id.
  Proof. apply wtos; [levels | levels | apply w_unit]. Qed.

  (** Writing back what was read changes nothing. *)
  Theorem write_back i : update i o lookup i == id.
  Proof.
    apply local_global. intro k. destruct (Loc_dec i k) as [<- | differ].
    - now rewrite assoc, ax1, idt, ids.
    - now rewrite assoc, (ax2 differ), <- assoc, unread.
  Qed.

  Lemma in_order X (f g h : term X X) : f == g -> g == h -> f o g == h o h.
  Proof.
    intros fg gh. assert (right_part : h o g == h o h) by now rewrite gh.
    assert (left_part : f o g == h o g) by now rewrite fg, gh.
    exact (trans left_part right_part).
  Qed.

  Lemma by_cases i j : forget o lookup i o update j ~ forget.
  Proof. destruct (Loc_dec i j); apply w_unit. Qed.

  Lemma given_equal i j : j = i -> lookup j o update j o lookup j ~ lookup j.
  Proof. intros ->. now rewrite ax1, idt. Qed.

  Lemma both_ways X (f g : term X X) : f o id == g <-> g == f.
  Proof. rewrite ids. split; apply sym. Qed.

  Lemma uses_one_way X (f g : term X X) : g == f -> f o f == g o f.
  Proof. intro H. apply both_ways in H. rewrite ids in H. now rewrite H at 1. Qed.

  Lemma instances X (f : term X X) : (forall g : term X X, RO g -> f o g == g) -> RO f -> f o (f o id) == id.
  Proof. intros absorbs reads. rewrite (absorbs id) by levels. apply absorbs. levels. Qed.

  Lemma everywhere X (f g : term unit X) : (forall k, lookup k o f ~ lookup k o g) -> f o id == g.
  Proof. intro H. apply local_global. intro k. rewrite ids. apply H. Qed.

  Fixpoint times {X} n (f : term X X) := match n with O => id | S k => times k f o f end.

  Lemma stuck n i : times n (update i o lookup i) o (update i o lookup i) == times n (update i o lookup i).
  Proof. now rewrite write_back at 2; rewrite ids. Qed.

  Lemma by_induction (n : nat) i : update i o lookup i == id.
  Proof. induction n; [apply write_back | assumption]. Qed.

  Lemma reads_twice i : lookup i o forget o lookup i == lookup i.
  Admitted.

  Parameters tidy look : term unit unit.
  Axiom tidy_once : tidy o tidy == tidy.
  Axiom look_reads : RO look.
  Axiom follows : forall i, lookup i o update i o id ~ id.

  Lemma tidy_thrice : tidy o tidy o tidy == tidy.
  Proof. now rewrite !tidy_once. Qed.

  Lemma tidy_after_look : tidy o look o tidy == tidy.
  Admitted.

  Goal forall X (f : term X X), exists g, f == g.
  Proof. intros X f. now exists f. Qed.

  (* ---- *)

  Lemma false_level i : RO (update i).
  Admitted.

  Lemma by_a_false_level i : update i == forget.
  Proof. apply wtos; [apply false_level | levels | apply w_unit]. Qed.

  Lemma instance_at_a_false_level i : (forall g : term unit (Val i), RO g -> g == forget) -> update i == forget.
  Proof. intro H. apply H, false_level. Qed.

  Lemma instance_under_a_false_premise : (tidy == id -> tidy == id) -> tidy == id.
  Proof. intro H. apply H. Admitted.

  Lemma false_equality : tidy = id.
  Admitted.

  Lemma by_a_false_equality : tidy == id.
  Proof. now rewrite false_equality. Qed.

  Lemma false_level_of_tidy : RO tidy.
  Admitted.

  Lemma tidy_is_idle : tidy == id.
  Admitted.

  Axiom one_location : forall i j : Loc, i = j.

  Lemma by_one_location i (f g : term (Val i) unit) : f ~ g -> update i o f == update i o g.
  Proof.
    intro H. apply local_global. intro k. destruct (one_location i k).
    now rewrite !assoc, ax1, !idt.
  Qed.

  (* This axiom is true, and would be false without [x], which the logic cannot state. *)
  Axiom inhabited : forall X (x : X) (f g : term bool unit), f o @forget X == g o forget -> f == g.

  Lemma uninhabited X (f g : term bool unit) : f o @forget X == g o forget -> f == g.
  Admitted.

  Lemma false_witness X : exists x : X, True.
  Admitted.

  Lemma by_a_false_witness X (f g : term bool unit) : f o @forget X == g o forget -> f == g.
  Proof.
    intro H. destruct (false_witness X) as [x _].
    assert (E : forget o constant x == id) by (apply wtos; [levels | levels | apply w_unit]).
    now rewrite <- (ids f), <- E, assoc, H, <- assoc, E, ids.
  Qed.

  Inductive special : term unit unit -> Prop := only_tidy : special tidy.

  Lemma not_a_level f : special f -> f == id.
  Admitted.

  Inductive near {X} (f g : term X X) : Prop := never : f ~ g -> False -> near f g.

  Lemma not_an_equation X (f : term X X) : near f f.
  Admitted.
End Make.
