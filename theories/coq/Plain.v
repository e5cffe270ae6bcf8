(** * Theorems of state as facts about tuples

    The corollary [NAME_plain] reads a theorem in the model whose states are
    tuples, with one part for each cell of a layout. This file builds that
    model, and turns derivations into equations between tuples and back. *)

From Dualize Require Export StateExpansion.
From Dualize Require Import PlainMemory.
From Dualize Require Sets CategoricalState.

Definition plain : type_over ordinary -> Type := values_over (fun T : ordinary => T).

Fixpoint tuples (l : layout) : Type :=
  match l with no_cell => unit | cell V => plain V | beside l r => tuples l * tuples r end.

Fixpoint part (l : layout) : forall k, tuples l -> plain (type_at l k) :=
  match l with
  | no_cell => fun k => match k with end
  | cell _ => fun _ s => s
  | beside l r => fun k =>
      match k with inl k => fun s => part l k (fst s) | inr k => fun s => part r k (snd s) end
  end.

Fixpoint of_parts (l : layout) : (forall k, plain (type_at l k)) -> tuples l :=
  match l with
  | no_cell => fun _ => tt
  | cell _ => fun h => h tt
  | beside l r => fun h => (of_parts l (fun k => h (inl k)), of_parts r (fun k => h (inr k)))
  end.

Lemma part_of_parts l h k : part l k (of_parts l h) = h k.
Proof.
  induction l; destruct k; [reflexivity | apply (IHl1 (fun k => h (inl k))) |].
  apply (IHl2 (fun k => h (inr k))).
Qed.

Lemma same_parts l s t : (forall k, part l k s = part l k t) -> s = t.
Proof.
  induction l; intro E; [apply one_value | apply (E tt) | apply injective_projections].
  - apply IHl1; intro k; apply (E (inl k)).
  - apply IHl2; intro k; apply (E (inr k)).
Qed.

Definition memory_of := cells Sets.sets plain.
Definition linked_by := link Sets.sets plain.
Definition unlinked := no_link Sets.sets plain.

Definition model_of l views coherence : model (memory_of l views coherence).
Proof.
  refine (Build_model (memory_of l views coherence) (fun T => T) (tuples l)
            (fun V x => match x with key _ k => part l k end)
            (fun h => of_parts l (fun k => h _ (key _ k))) _ _
            (@converted _ _ l views coherence) (converted_id _ _ l views coherence)
            (converted_compose _ _ l views coherence)).
  - abstract (intros h V [k]; apply (part_of_parts l (fun k => h _ (key _ k)))).
  - abstract (intros s t E; apply same_parts; intro k; apply (E _ (key _ k))).
Defined.

Section Statements.
Context {M : memory} {m : model M}.

(** ** From derivations to statements, and back *)

Definition says (a : aspect) {X Y} (f g : term X Y) : Prop :=
  match a with
  | Purely | Results => same_result f g
  | Effects => same_state f g
  | Wholly => forall v s, run f v s = run g v s
  end.

Theorem stated a {e X Y} {f g : term X Y} : derivable e f g -> implied a e = true -> says a f g.
Proof.
  intros E%expand; destruct a, e; try discriminate; intros _ v s;
    first [apply E | apply injective_projections; apply E].
Qed.

Theorem assumed a {e X Y} {f g : term X Y} :
  enough a e (higher (level_of f) (level_of g)) Y = true -> says a f g -> derivable e f g.
Proof.
  intros N E; destruct a.
  - apply contract_value; [destruct e; [apply pure_at_most, N | reflexivity] | exact E].
  - apply contract_value; [destruct e; [exact N | reflexivity] | exact E].
  - destruct Y, e; try discriminate; [apply contract_effect, E | apply forget_unique].
  - apply contract; destruct e; intros v s; rewrite E; repeat split.
Qed.

(** ** Axioms about all terms

    A hypothesis about all functions is enough for such an axiom: each term
    runs as some function does, and may be replaced by it anywhere. *)

Definition stands_for {X Y} (f g : term X Y) : Prop := forall v s, run f v s = run g v s.

Lemma as_function n {X Y} (f : term X Y) : f is n -> exists h, stands_for f (of_function n X Y h).
Proof.
  destruct n; intro F.
  - destruct (CategoricalState.pure_ignores_state (I := as_arrows) f F) as [h H].
    exists h; intros v s; apply injective_projections.
    + rewrite <- denote_run; apply (H (v, s)).
    + apply accessor_keeps_state, pure_at_most, F.
  - exists (fun p => fst (run f (fst p) (snd p))); intros v s.
    apply injective_projections; [reflexivity | apply accessor_keeps_state, F].
  - exists (fun p => run f (fst p) (snd p)); intros v s; reflexivity.
Qed.

Inductive alike : forall {X Y}, term X Y -> term X Y -> Prop :=
| alike_given {X Y} (f g : term X Y) : stands_for f g -> alike f g
| alike_compose {X Y Z} (g g' : term Y Z) (f f' : term X Y) :
    alike g g' -> alike f f' -> alike (g o f) (g' o f')
| alike_pair {X Y Z} (f f' : term X Y) (g g' : term X Z) :
    alike f f' -> alike g g' -> alike (pair f g) (pair f' g')
| alike_fork {X Y} (g g' : term X Y) k k' :
    alike g g' -> alike k k' -> alike (fork g k) (fork g' k')
| alike_peek {X Y} (k k' : term X Y) : alike k k' -> alike (peek k) (peek k')
| alike_clause {X V} (x : location V) (f f' : term X V) cs cs' :
    alike f f' -> alike (tuple cs) (tuple cs') ->
    alike (tuple (clause x f cs)) (tuple (clause x f' cs'))
| alike_refl {X Y} (f : term X Y) : alike f f.

Lemma alike_run {X Y} (f g : term X Y) : alike f g -> stands_for f g.
Proof.
  induction 1; trivial; intros v s; cbn; rewrite ?IHalike, ?IHalike1, ?IHalike2, ?IHalike1; trivial.
  exact (f_equal (fun r => (tt, assign x (fst (run f' v s)) (snd r))) (IHalike2 v s)).
Qed.

Lemma replaced {e X Y} (f g f' g' : term X Y) :
  alike f f' -> alike g g' -> derivable e f' g' -> derivable e f g.
Proof.
  intros F%alike_run G%alike_run E%expand; apply contract.
  destruct e; intros v s; rewrite F, G; apply E.
Qed.

Lemma replaced_in {e X Y} (f g f' g' : term X Y) :
  derivable e f g -> alike f f' -> alike g g' -> derivable e f' g'.
Proof.
  intros E%expand F%alike_run G%alike_run; apply contract.
  destruct e; intros v s; rewrite <- F, <- G; apply E.
Qed.

End Statements.

Ltac find_alike :=
  repeat first
    [ refine (alike_given _ _ _); eassumption | refine (alike_compose _ _ _ _ _ _)
    | refine (alike_pair _ _ _ _ _ _) | refine (alike_fork _ _ _ _ _ _) | refine (alike_peek _ _ _)
    | refine (alike_clause _ _ _ _ _ _ _) | refine (alike_refl _) ].

(** These put functions for the terms that they stand for, in the goal or in [H]. *)
Ltac to_functions := eapply replaced; [find_alike | find_alike |].
Ltac to_functions_in H := eapply replaced_in in H; [| find_alike | find_alike].
