(** * Theorems of exceptions as facts about monadic programs

    The corollary [NAME_monadic] reads a theorem over any monad, in the model
    whose exceptions are a sum, with one summand for each cell of a layout. This
    file builds that model, and turns derivations into equivalences between
    programs and back. *)

Require Import Setoid Morphisms.
From Dualize Require Export MonadicPrograms.
From Dualize Require Import PlainMemory.

Definition plain : type_over ordinary -> sets := values_over (C := sets) (fun T : ordinary => T).

Fixpoint sums (l : layout) : Type :=
  match l with no_cell => Empty_set | cell V => plain V | beside l r => sums l + sums r end.

Fixpoint summand (l : layout) : forall k, plain (type_at l k) -> sums l :=
  match l with
  | no_cell => fun k => match k with end
  | cell _ => fun _ v => v
  | beside l r => fun k =>
      match k with inl k => fun v => inl (summand l k v) | inr k => fun v => inr (summand r k v) end
  end.

Fixpoint by_summand {G} (l : layout) : (forall k, plain (type_at l k) -> G) -> sums l -> G :=
  match l with
  | no_cell => fun _ e => match e with end
  | cell _ => fun h => h tt
  | beside l r => fun h e =>
      match e with
      | inl e => by_summand l (fun k => h (inl k)) e
      | inr e => by_summand r (fun k => h (inr k)) e
      end
  end.

Lemma by_summand_at {G} l h k v : by_summand l h (summand l k v) = h k v :> G.
Proof.
  induction l; destruct k; [reflexivity | apply (IHl1 (fun k => h (inl k))) |].
  apply (IHl2 (fun k => h (inr k))).
Qed.

Lemma some_summand l e : exists k v, e = summand l k v.
Proof.
  induction l; [case e | exists tt, e; reflexivity | destruct e as [e | e]].
  - destruct (IHl1 e) as (k & v & ->); exists (inl k), v; reflexivity.
  - destruct (IHl2 e) as (k & v & ->); exists (inr k), v; reflexivity.
Qed.

Definition memory_of := cells (opposite sets) plain.
Definition linked_by := link (opposite sets) plain.
Definition unlinked := no_link (opposite sets) plain.

Definition model_of l casts coherence : model sets (memory_of l casts coherence).
Proof.
  refine (Build_model sets _ (memory_of l casts coherence) (fun T => T) (sums l)
            (fun V T => match T with key _ k => summand l k end)
            (fun G h => by_summand l (fun k => h _ (key _ k))) _ _
            (@converted _ _ l casts coherence) (converted_id _ _ l casts coherence)
            (converted_compose _ _ l casts coherence)).
  - abstract (intros G h V [k] v; apply (by_summand_at l (fun k => h _ (key _ k)))).
  - abstract (intros G h h' E e; destruct (some_summand l e) as (k & v & ->);
      apply (E _ (key _ k))).
Defined.

Section Statements.
Context {N : monad} {M : memory} {m : model sets M}.

Let O := @functions N M m.
Let Ax : axioms O := @truths N M m.
Local Existing Instances O Ax.

Definition same_results {X Y} (f g : term X Y) : Prop :=
  forall v, equivalent (run f (inl v)) (run g (inl v)).

Definition same_effects {X Y} (f g : term X Y) : Prop :=
  forall e, equivalent (run f (inr e)) (run g (inr e)).

Lemma derivable_is_true s {X Y} (f g : term X Y) :
  derivable s f g <-> same_results f g /\ (s = strong -> same_effects f g).
Proof.
  transitivity (Ax s X Y f g); [split; [apply soundness; trivial | apply postulate] |].
  destruct s; split.
  - intro E; split; [| intros _]; intro; apply E.
  - intros [R E] [v | e]; [apply R | apply (E eq_refl)].
  - intro E; split; [| discriminate]; intro v.
    etransitivity; [symmetry; apply (ret_bind N _ _ _ (run f)) |].
    etransitivity; [apply (E v) | apply (ret_bind N _ _ _ (run g))].
  - intros [R _] v; etransitivity; [apply (ret_bind N _ _ _ (run f)) |].
    etransitivity; [apply R | symmetry; apply (ret_bind N _ _ _ (run g))].
Qed.

(** ** From derivations to statements, and back *)

Definition on_value {X Y} (f : term X Y) v := finish (step f (inl v)).
Definition on_exception {X Y} (f : term X Y) := handler (inspects f) (fun t => step f (inr t)).

Definition says (a : aspect) {X Y} (f g : term X Y) : Prop :=
  let results := forall v, equivalent (on_value f v) (on_value g v) in
  let effects := forall e, equivalent (on_exception f e) (on_exception g e) in
  match a with
  | Purely => match pure_program f, pure_program g with
              | Some p, Some q => forall v, equivalent (returned (p v)) (returned (q v))
              | _, _ => results
              end
  | Results => results
  | Effects => effects
  | Wholly => results /\ effects
  end.

Lemma says_results {X Y} (f g : term X Y) : says Results f g <-> same_results f g.
Proof.
  pose (runs (h : term X Y) v := proj1 (step_computes (N := N) (m := m) h (inl v) I)).
  split; intros E v; generalize (E v); unfold on_value; rewrite (runs f v), (runs g v); trivial.
Qed.

Lemma says_effects {X Y} (f g : term X Y) : says Effects f g <-> same_effects f g.
Proof.
  pose (runs (h : term X Y) e :=
    handler_runs (N := N) (m := m) h _ (inspects h) e (step_computes h)).
  split; intros E e; generalize (E e); unfold on_exception; rewrite (runs f e), (runs g e); trivial.
Qed.

Lemma lift_equivalent {A E} (p q : N A) : equivalent (lift (E := E) p) (lift q) <-> equivalent p q.
Proof.
  split; intro H; [| unfold lift; rewrite H; reflexivity].
  assert (back : forall r : N A, equivalent r
            (bind (lift (E := E) r) (fun x => match x with inl a => ret a | inr _ => p end))).
  { intro r; unfold lift, succeed; rewrite bind_bind; setoid_rewrite ret_bind;
      symmetry; apply bind_ret. }
  rewrite (back q), <- H; apply back.
Qed.

Lemma says_purely {X Y} (f g : term X Y) : says Purely f g <-> same_results f g.
Proof.
  generalize (run_pure f), (run_pure g); cbn [says].
  destruct (pure_program f), (pure_program g); intros F G; try apply says_results.
  split; intros E v; [rewrite F, G; apply lift_equivalent, E |].
  eapply lift_equivalent; rewrite <- F, <- G; apply E.
Qed.

Theorem stated a {s X Y} {f g : term X Y} : derivable s f g -> implied a s = true -> says a f g.
Proof.
  intros [R E]%derivable_is_true Fits; destruct a;
    [apply says_purely, R | apply says_results, R | ..].
  - destruct s; [apply says_effects, E, eq_refl | discriminate].
  - destruct s; [split; [apply says_results, R | apply says_effects, E, eq_refl] | discriminate].
Qed.

Lemma results_suffice s {X Y} (f g : term X Y) :
  (s = strong -> at_most (higher (level_of f) (level_of g)) propagator = true) ->
  same_results f g -> derivable s f g.
Proof.
  intros L R; apply derivable_is_true; split; [exact R |].
  intros [F G]%L%at_most_higher e; rewrite !run_propagator; trivial; reflexivity.
Qed.

Theorem assumed a {s X Y} {f g : term X Y} :
  enough a s (higher (level_of f) (level_of g)) X = true -> says a f g -> derivable s f g.
Proof.
  intros Fits E; destruct a.
  - apply results_suffice; [intros _; apply pure_at_most, Fits | apply says_purely, E].
  - apply results_suffice; [intros ->; exact Fits | apply says_results, E].
  - destruct X; try discriminate; apply derivable_is_true; split; [intros [] | intros _].
    apply says_effects, E.
  - destruct E as [R E]; apply derivable_is_true.
    split; [exact (proj1 (says_results f g) R) | intros _; exact (proj1 (says_effects f g) E)].
Qed.

(** ** Axioms about all terms

    A hypothesis about all functions is enough for such an axiom: each term
    runs as some function does, and may be replaced by it anywhere. *)

Definition stands_for {X Y} (f g : term X Y) : Prop := forall r, equivalent (run f r) (run g r).

Lemma as_function n {X Y} (f : term X Y) : f is n -> exists h, stands_for f (of_function n X Y h).
Proof.
  destruct n; intro F.
  - generalize (run_pure f); destruct (pure_program f) as [p |]; [intro P | contradiction].
    exists (fun v => returned (p v)); intros [v | e];
      [apply P | apply run_propagator, pure_at_most, F].
  - exists (fun v => run f (inl v)); intros [v | e]; [reflexivity | apply run_propagator, F].
  - exists (run f); intro r; reflexivity.
Qed.

Inductive alike : forall {X Y}, term X Y -> term X Y -> Prop :=
| alike_given {X Y} (f g : term X Y) : stands_for f g -> alike f g
| alike_compose {X Y Z} (g g' : term Y Z) (f f' : term X Y) :
    alike g g' -> alike f f' -> alike (g o f) (g' o f')
| alike_copair {X Y Z} (f f' : term X Z) (g g' : term Y Z) :
    alike f f' -> alike g g' -> alike (copair f g) (copair f' g')
| alike_case {X Y} (g g' : term X Y) k k' :
    alike g g' -> alike k k' -> alike (case g k) (case g' k')
| alike_downcast {X Y} (k k' : term X Y) : alike k k' -> alike (downcast k) (downcast k')
| alike_clause {Y V} (T : exception V) (f f' : term V Y) cs cs' :
    alike f f' -> alike (cotuple cs) (cotuple cs') ->
    alike (cotuple (clause T f cs)) (cotuple (clause T f' cs'))
| alike_refl {X Y} (f : term X Y) : alike f f.

Lemma then_equivalent {A B} (p : N A) {h k : A -> N B} :
  (forall a, equivalent (h a) (k a)) -> equivalent (bind p h) (bind p k).
Proof. apply bind_equivalent; reflexivity. Qed.

Lemma catch_only_equivalent {G V} (T : exception V) h h' k k' :
  (forall v, equivalent (h v) (h' v)) -> (forall e, equivalent (k e) (k' e)) -> forall e,
  equivalent (catch_only (m := @in_kleisli N M m) (G := G) T h k e)
             (catch_only (m := in_kleisli) T h' k' e).
Proof.
  intros H K; apply raised_cases; intros W R v; cbn; rewrite !on_raise.
  case (below_dec R T), (below_dec T R); apply then_equivalent; assumption.
Qed.

Lemma alike_run {X Y} (f g : term X Y) : alike f g -> stands_for f g.
Proof.
  induction 1 as [| X Y Z g g' f f' _ G _ F | X Y Z f f' g g' _ F _ G | X Y g g' k k' _ G _ K
                  | X Y k k' _ K | Y V T f f' cs cs' _ F _ K |].
  - assumption.
  - intro r; exact (bind_equivalent N _ _ _ _ _ _ (F r) G).
  - intros [[v | v] | e]; [exact (then_equivalent _ F) | exact (then_equivalent _ G) ..].
  - intros [v | e]; [exact (then_equivalent _ G) | exact (then_equivalent _ K)].
  - intros [v | e]; [exact (then_equivalent _ K) | reflexivity].
  - intros [[] | e].
    exact (catch_only_equivalent T _ _ _ _ (fun v => then_equivalent _ F) (fun e => K (inr e)) e).
  - intro r; reflexivity.
Qed.

Lemma stands_for_derivable s {X Y} (f g : term X Y) : stands_for f g -> derivable s f g.
Proof. intro E; destruct s; [| apply weaken]; exact (@postulate M O Ax strong X Y f g E). Qed.

Lemma replaced {s X Y} (f g f' g' : term X Y) :
  alike f f' -> alike g g' -> derivable s f' g' -> derivable s f g.
Proof.
  intros F%alike_run%(stands_for_derivable s) G%alike_run%(stands_for_derivable s) E.
  exact (trans F (trans E (sym G))).
Qed.

Lemma replaced_in {s X Y} (f g f' g' : term X Y) :
  derivable s f g -> alike f f' -> alike g g' -> derivable s f' g'.
Proof.
  intros E F%alike_run%(stands_for_derivable s) G%alike_run%(stands_for_derivable s).
  exact (trans (sym F) (trans E G)).
Qed.

End Statements.

Ltac find_alike :=
  repeat first
    [ refine (alike_given _ _ _); eassumption | refine (alike_compose _ _ _ _ _ _)
    | refine (alike_copair _ _ _ _ _ _) | refine (alike_case _ _ _ _ _ _)
    | refine (alike_downcast _ _ _)
    | refine (alike_clause _ _ _ _ _ _ _) | refine (alike_refl _) ].

(** These put functions for the terms that they stand for, in the goal or in [H]. *)
Ltac to_functions := eapply replaced; [find_alike | find_alike |].
Ltac to_functions_in H := eapply replaced_in in H; [| find_alike | find_alike].
