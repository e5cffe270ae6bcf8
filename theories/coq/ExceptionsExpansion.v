(** * From decorated proofs to facts about functions that raise

    Take every function of a model as an operation, and every true equation as
    an axiom. A theorem of the calculus then speaks of ordinary functions. *)

From Dualize Require Export ExceptionsSemantics.

Section Expansion.
Context {M : memory} {m : model M}.

#[export] Instance functions : operations M := {|
  operation X Y := {l : level & function l (values X) (values Y)};
  operation_level X Y := @projT1 _ _
|}.

#[export] Instance themselves : interpretation functions := fun X Y f => projT2 f.
#[export] Instance truths : axioms functions := holds.

Definition of_function l X Y (f : function l (values X) (values Y)) : term X Y :=
  @call M functions X Y (existT _ l f).

(** ** A term as a tree of tests

    [next] is what comes after the term. Passing it into each branch makes a
    given term unfold to the program that one would write by hand. *)

Fixpoint tests {R X Y} (f : term X Y) : (values Y + raised -> R) -> values X + raised -> R :=
  let cases X (value : values X -> R) (exception : raised -> R) (r : values X + raised) :=
    match r with inl v => value v | inr e => exception e end in
  let nothing (v : Empty_set) : R := match v with end in
  match f in term X Y return (values Y + raised -> R) -> values X + raised -> R with
  | id => fun next => next
  | compose g f => fun next => tests f (tests g next)
  | empty => fun next => cases 0%object nothing (fun e => next (inr e))
  | in1 => fun next => cases _ (fun v => next (inl (inl v))) (fun e => next (inr e))
  | in2 => fun next => cases _ (fun v => next (inl (inr v))) (fun e => next (inr e))
  | tag T => fun next => cases _ (fun v => next (inr (raise T v))) (fun e => next (inr e))
  | untag T => fun next => cases 0%object nothing (fun e => next (catch T e))
  | @copair _ _ X Y _ f g => fun next =>
      cases (X + Y)%object
        (fun v => match v with inl v => tests f next (inl v) | inr v => tests g next (inl v) end)
        (fun e => tests g next (inr e))
  | case g k => fun next =>
      cases _ (fun v => tests g next (inl v)) (fun e => tests k next (inr e))
  | downcast k => fun next => cases _ (fun v => tests k next (inl v)) (fun e => next (inr e))
  | cotuple cs => fun next => cases 0%object nothing (clause_tests cs next)
  | cast T U => fun next => cases _ (fun v => next (inl (widen T U v))) (fun e => next (inr e))
  | call (existT _ pure f) => fun next =>
      cases _ (fun v => next (inl (f v))) (fun e => next (inr e))
  | call (existT _ propagator f) => fun next =>
      cases _ (fun v => next (f v)) (fun e => next (inr e))
  | call (existT _ catcher f) => fun next r => next (f r)
  end
with clause_tests {R Y} (cs : clauses Y) : (values Y + raised -> R) -> raised -> R :=
  match cs in clauses Y return (values Y + raised -> R) -> raised -> R with
  | no_clause => fun next e => next (inr e)
  | clause T f rest => fun next e =>
      match payload T e with
      | Some v => tests f next (inl v)
      | None => clause_tests rest next e
      end
  end.

Scheme term_and_clauses := Induction for term Sort Prop
  with clauses_and_term := Induction for clauses Sort Prop.

Lemma tests_run {R X Y} (f : term X Y) : forall (next : _ -> R) r, tests f next r = next (run f r).
Proof.
  induction f using term_and_clauses
    with (P0 := fun Y cs => forall (next : _ -> R) e,
                  clause_tests cs next e = next (run_clauses cs e));
    intros next r; try reflexivity.
  - cbn; rewrite IHf2; apply IHf1.
  - destruct r as [[] |]; reflexivity.
  - destruct r; reflexivity.
  - destruct r; reflexivity.
  - destruct r; reflexivity.
  - destruct r as [[] |]; reflexivity.
  - destruct r as [[] |]; [apply IHf1 | apply IHf2 ..].
  - destruct r; [apply IHf1 | apply IHf2].
  - destruct r; [apply IHf | reflexivity].
  - destruct r as [[] |]; apply IHf.
  - destruct r; reflexivity.
  - destruct f as [[] f], r; reflexivity.
  - cbn -[payload]; case (payload T r); [intro; apply IHf | apply IHf0].
Qed.

Definition agree_on {X Y} (f g : term X Y) r := tests f (fun r => r) r = tests g (fun r => r) r.

Lemma agreement {X Y} (f g : term X Y) r : agree_on f g r <-> run f r = run g r.
Proof. unfold agree_on; rewrite !tests_run; split; trivial. Qed.

(** ** What is derivable is true *)

Theorem expand {s X Y} {f g : term X Y} : derivable s f g -> holds s X Y f g.
Proof. apply soundness; trivial. Qed.

Corollary expand_value {s X Y} {f g : term X Y} : derivable s f g -> forall a, agree_on f g (inl a).
Proof. intros E a; apply agreement; destruct s; apply (expand E). Qed.

Corollary expand_effect {X Y} {f g : term X Y} : f == g -> forall e, agree_on f g (inr e).
Proof. intros E e; apply agreement, (expand E). Qed.

Corollary expand_both {X Y} {f g : term X Y} : f == g -> forall r, agree_on f g r.
Proof. intros E r; apply agreement, (expand E). Qed.

(** ** What is true is derivable *)

Lemma contract s {X Y} (f g : term X Y) : holds s X Y f g -> derivable s f g.
Proof. exact (@postulate M functions truths s X Y f g). Qed.

Lemma contract_value s {X Y} (f g : term X Y) :
  at_most (higher (level_of f) (level_of g))
    (if s : strength then propagator else catcher) = true ->
  (forall a, agree_on f g (inl a)) -> derivable s f g.
Proof.
  intros [F G]%at_most_higher E.
  assert (f ~ g) by (apply contract; intro; apply agreement, E).
  destruct s; [apply strengthen |]; assumption.
Qed.

Lemma contract_effect {Y} (f g : term 0 Y) : (forall e, agree_on f g (inr e)) -> f == g.
Proof. intro E; apply contract; intros [[] | e]; apply agreement, E. Qed.

Lemma contract_both {X Y} (f g : term X Y) : (forall r, agree_on f g r) -> f == g.
Proof. intro E; apply contract; intro; apply agreement, E. Qed.

End Expansion.
