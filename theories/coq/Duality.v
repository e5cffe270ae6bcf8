(** * The calculi of state and of exceptions are dual

    After Dumas, Duval, Fousse and Reynaud, "A duality between exceptions and
    states". Dualizing reverses every arrow. It is an involution, and an equation
    is derivable exactly when its dual is. *)

From Dualize Require Export Signature.
From Dualize Require State Exceptions.

Module S := State.
Module E := Exceptions.

(** The same operations, each in the other direction. *)
Definition mirror {M} (O : operations M) : operations M :=
  {| operation X Y := operation Y X; operation_level X Y f := operation_level f |}.

Remark mirror_involutive {M} (O : operations M) : mirror (mirror O) = O.
Proof. reflexivity. Qed.

(** ** Terms *)

Section Terms.
Context {M : memory} {O : operations M}.

Fixpoint dual {X Y} (f : @S.term M O X Y) : @E.term M (mirror O) Y X :=
  match f in S.term X Y return @E.term M (mirror O) Y X with
  | S.id => E.id
  | S.compose g f => E.compose (dual f) (dual g)
  | S.forget => E.empty
  | S.pi1 => E.in1
  | S.pi2 => E.in2
  | S.lookup x => E.tag x
  | S.update x => E.untag x
  | S.pair f g => E.copair (dual f) (dual g)
  | S.fork g k => E.case (dual g) (dual k)
  | S.peek k => E.downcast (dual k)
  | S.tuple cs => E.cotuple (dual_clauses cs)
  | S.view x y => E.cast x y
  | S.call f => @E.call M (mirror O) _ _ f
  end
with dual_clauses {X} (cs : @S.clauses M O X) : @E.clauses M (mirror O) X :=
  match cs with
  | S.no_clause => E.no_clause
  | S.clause x f rest => E.clause x (dual f) (dual_clauses rest)
  end.

Fixpoint codual {X Y} (f : @E.term M O X Y) : @S.term M (mirror O) Y X :=
  match f in E.term X Y return @S.term M (mirror O) Y X with
  | E.id => S.id
  | E.compose g f => S.compose (codual f) (codual g)
  | E.empty => S.forget
  | E.in1 => S.pi1
  | E.in2 => S.pi2
  | E.tag T => S.lookup T
  | E.untag T => S.update T
  | E.copair f g => S.pair (codual f) (codual g)
  | E.case g k => S.fork (codual g) (codual k)
  | E.downcast k => S.peek (codual k)
  | E.cotuple cs => S.tuple (codual_clauses cs)
  | E.cast R T => S.view R T
  | E.call f => @S.call M (mirror O) _ _ f
  end
with codual_clauses {Y} (cs : @E.clauses M O Y) : @S.clauses M (mirror O) Y :=
  match cs with
  | E.no_clause => S.no_clause
  | E.clause T f rest => S.clause T (codual f) (codual_clauses rest)
  end.

End Terms.

Scheme state_term := Induction for S.term Sort Prop
  with state_clauses := Induction for S.clauses Sort Prop.
Scheme exceptions_term := Induction for E.term Sort Prop
  with exceptions_clauses := Induction for E.clauses Sort Prop.
Scheme state_listed := Minimality for S.listed Sort Prop.
Scheme state_unlisted := Minimality for S.unlisted Sort Prop.
Scheme exceptions_listed := Minimality for E.listed Sort Prop.
Scheme exceptions_unlisted := Minimality for E.unlisted Sort Prop.
Scheme state_derivable := Minimality for S.derivable Sort Prop.
Scheme exceptions_derivable := Minimality for E.derivable Sort Prop.

Section Involution.
Context {M : memory} {O : operations M}.

Theorem codual_dual {X Y} (f : @S.term M O X Y) : codual (dual f) = f.
Proof.
  induction f using state_term with (P0 := fun X cs => codual_clauses (dual_clauses cs) = cs);
    cbn; repeat f_equal; assumption.
Qed.

Theorem dual_codual {X Y} (f : @E.term M O X Y) : dual (codual f) = f.
Proof.
  induction f using exceptions_term with (P0 := fun X cs => dual_clauses (codual_clauses cs) = cs);
    cbn; repeat f_equal; assumption.
Qed.

Lemma dual_level {X Y} (f : @S.term M O X Y) : E.level_of (dual f) = S.level_of f.
Proof. induction f using state_term with (P0 := fun _ _ => True); cbn; congruence || trivial. Qed.

Lemma codual_level {X Y} (f : @E.term M O X Y) : S.level_of (codual f) = E.level_of f.
Proof.
  induction f using exceptions_term with (P0 := fun _ _ => True); cbn; congruence || trivial.
Qed.

End Involution.

(** ** Derivations

    Each rule goes to its dual rule, so a derivation is dualized step for step. *)

Section Derivations.
Context {M : memory} {O : operations M}.

Lemma dual_derivation (A : S.axioms O) (B : E.axioms (mirror O)) :
  (forall s X Y f g, A s X Y f g -> B s Y X (dual f) (dual g)) ->
  forall s X Y (f g : S.term X Y), S.derivable s f g -> E.derivable s (dual f) (dual g).
Proof.
  intro postulates; apply state_derivable; cbn; intros.
  - apply E.postulate, postulates; assumption.
  - apply E.refl.
  - apply E.sym; assumption.
  - eapply E.trans; eassumption.
  - apply E.assoc.
  - apply E.id_right.
  - apply E.id_left.
  - apply E.repl; assumption.
  - apply E.subst; assumption.
  - apply E.weak_subst; rewrite ?dual_level; assumption.
  - apply E.weaken; assumption.
  - apply E.strengthen; rewrite ?dual_level; assumption.
  - apply E.empty_unique.
  - apply E.case_value; rewrite dual_level; assumption.
  - apply E.case_effect; rewrite dual_level; assumption.
  - apply E.effect; assumption.
  - apply E.downcast_value.
  - apply E.copair_left; rewrite dual_level; assumption.
  - apply E.copair_right; rewrite dual_level; assumption.
  - apply E.copair_unique; assumption.
  - apply E.cotuple_tag; [rewrite dual_level; assumption |].
    generalize dependent cs; apply state_listed; constructor; assumption.
  - apply E.cotuple_unlisted.
    generalize dependent cs; apply state_unlisted; constructor; assumption.
  - apply E.untag_tag.
  - apply E.untag_below.
  - apply E.untag_other; assumption.
  - apply E.observe; assumption.
  - apply E.cast_id.
  - apply E.cast_compose.
Qed.

Lemma codual_derivation (A : E.axioms O) (B : S.axioms (mirror O)) :
  (forall s X Y f g, A s X Y f g -> B s Y X (codual f) (codual g)) ->
  forall s X Y (f g : E.term X Y), E.derivable s f g -> S.derivable s (codual f) (codual g).
Proof.
  intro postulates; apply exceptions_derivable; cbn; intros.
  - apply S.postulate, postulates; assumption.
  - apply S.refl.
  - apply S.sym; assumption.
  - eapply S.trans; eassumption.
  - apply S.assoc.
  - apply S.id_right.
  - apply S.id_left.
  - apply S.subst; assumption.
  - apply S.repl; assumption.
  - apply S.weak_repl; rewrite ?codual_level; assumption.
  - apply S.weaken; assumption.
  - apply S.strengthen; rewrite ?codual_level; assumption.
  - apply S.forget_unique.
  - apply S.fork_value; rewrite codual_level; assumption.
  - apply S.fork_effect; rewrite codual_level; assumption.
  - apply S.effect; assumption.
  - apply S.peek_value.
  - apply S.pair_left; rewrite codual_level; assumption.
  - apply S.pair_right; rewrite codual_level; assumption.
  - apply S.pair_unique; assumption.
  - apply S.lookup_tuple; [rewrite codual_level; assumption |].
    generalize dependent cs; apply exceptions_listed; constructor; assumption.
  - apply S.lookup_unlisted.
    generalize dependent cs; apply exceptions_unlisted; constructor; assumption.
  - apply S.lookup_update.
  - apply S.lookup_below.
  - apply S.lookup_other; assumption.
  - apply S.observe; assumption.
  - apply S.view_id.
  - apply S.view_compose.
Qed.

End Derivations.

(** ** The duality theorem *)

Section Duality.
Context {M : memory} {O : operations M}.

Definition dual_axioms (A : S.axioms O) : E.axioms (mirror O) :=
  fun s X Y f g => A s Y X (codual f) (codual g).

Definition codual_axioms (A : E.axioms O) : S.axioms (mirror O) :=
  fun s X Y f g => A s Y X (dual f) (dual g).

Theorem duality (A : S.axioms O) s {X Y} (f g : S.term X Y) :
  S.derivable (A := A) s f g <-> E.derivable (A := dual_axioms A) s (dual f) (dual g).
Proof.
  split.
  - apply dual_derivation; unfold dual_axioms; intros; rewrite !codual_dual; assumption.
  - intro D; rewrite <- (codual_dual f), <- (codual_dual g).
    revert D; apply (codual_derivation (dual_axioms A) A); trivial.
Qed.

Theorem coduality (A : E.axioms O) s {X Y} (f g : E.term X Y) :
  E.derivable (A := A) s f g <-> S.derivable (A := codual_axioms A) s (codual f) (codual g).
Proof.
  split.
  - apply codual_derivation; unfold codual_axioms; intros; rewrite !dual_codual; assumption.
  - intro D; rewrite <- (dual_codual f), <- (dual_codual g).
    revert D; apply (dual_derivation (codual_axioms A) A); trivial.
Qed.

End Duality.
