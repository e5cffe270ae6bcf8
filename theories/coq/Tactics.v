(** * Tactics for both calculi

    Importing this file gives setoid rewriting, [by_rewriting], [by_strengthening],
    [by_regrouping], [by_observing], [by_level], [by_names] and [by_duality]. It brings
    no notation, and no constructor of either calculus. *)

From Dualize Require Export StateTactics ExceptionsTactics.
From Dualize Require Import Duality Factors InContext.
From Ltac2 Require Ltac2.

(** ** Crossing to the other calculus *)

Section Crossing.
Context {M : Signature.memory} {O : Signature.operations M} {X Y : type}.

Lemma state_by_dual (A : S.axioms O) s (f g : S.term X Y) :
  E.derivable (A := dual_axioms A) s (dual f) (dual g) -> S.derivable s f g.
Proof. apply duality. Qed.

Lemma exceptions_by_dual (A : E.axioms O) s (f g : E.term X Y) :
  S.derivable (A := codual_axioms A) s (codual f) (codual g) -> E.derivable s f g.
Proof. apply coduality. Qed.

Lemma back_to_state (A : S.axioms O) s (f g : @E.term M (mirror O) X Y) :
  E.derivable (A := dual_axioms A) s f g <-> S.derivable (A := A) s (codual f) (codual g).
Proof.
  split; [apply (codual_derivation (dual_axioms A) A); trivial |].
  intro D. rewrite <- (dual_codual f), <- (dual_codual g). apply (duality A), D.
Qed.

Lemma back_to_exceptions (A : E.axioms O) s (f g : @S.term M (mirror O) X Y) :
  S.derivable (A := codual_axioms A) s f g <-> E.derivable (A := A) s (dual f) (dual g).
Proof.
  split; [apply (dual_derivation (codual_axioms A) A); trivial |].
  intro D. rewrite <- (codual_dual f), <- (codual_dual g). apply (coduality A), D.
Qed.

End Crossing.

(** Says of the dual of each term what the hypotheses say of its level. *)
Ltac cross_levels :=
  repeat match goal with
         | H : at_most (S.level_of ?f) ?l = true |- _ =>
             generalize (eq_trans (f_equal (fun a => at_most a l) (dual_level f)) H); revert H
         | H : at_most (E.level_of ?f) ?l = true |- _ =>
             generalize (eq_trans (f_equal (fun a => at_most a l) (codual_level f)) H); revert H
         end;
  intros.

(** Adds the dual of each hypothesis that is an equation. *)
Ltac cross_equations :=
  repeat match goal with
         | H : S.derivable _ _ _ |- _ => generalize (proj1 (duality _ _ _ _) H); revert H
         | H : E.derivable _ _ _ |- _ => generalize (proj1 (coduality _ _ _ _) H); revert H
         end;
  cbn; intros.

(** Turns a premise of the dual lemma, with its own premises, into one of the first calculus. *)
Ltac cross_back :=
  intros;
  repeat match goal with
         | H : E.derivable (A := dual_axioms _) _ _ _ |- _ => apply back_to_state in H; revert H
         | H : S.derivable (A := codual_axioms _) _ _ _ |- _ =>
             apply back_to_exceptions in H; revert H
         end;
  lazymatch goal with
  | |- context [dual_axioms] => intros; refine (proj2 (back_to_state _ _ _ _) _)
  | |- _ => intros; refine (proj2 (back_to_exceptions _ _ _ _) _)
  end;
  cross_levels;
  repeat match goal with
         | H : _ |- _ => progress (cbn in H; rewrite ?codual_dual, ?dual_codual in H)
         end;
  cbn; rewrite ?codual_dual, ?dual_codual.

Ltac cross :=
  intros;
  tryif first [ refine (state_by_dual _ _ _ _ _) | refine (exceptions_by_dual _ _ _ _ _) ]
  then (cross_levels; cross_equations)
  else fail "by_duality: the goal is not an equation of a calculus".

Import Ltac2.Ltac2.

Ltac2 cite_dual fact :=
  let prove_premise () :=
    either (fun () => ltac1:(multimatch goal with H : _ |- _ => eexact H end))
           (fun () => ltac1:(cross_back); Control.enter (fun () => from_facts [])) in
  justify { fact := fact; strengthens := false; prove_premise := prove_premise }.

(** Proves a statement from [L], which states its dual for any operations and any axioms. *)
Tactic Notation "by_duality" open_constr(L) :=
  let run := ltac2:(fact |- Control.enter (fun () => cite_dual (term_of fact))) in cross; run L.
