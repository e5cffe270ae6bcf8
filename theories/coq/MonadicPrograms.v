(** * Terms of exceptions as programs over any monad

    A model of exceptions in sets is also one in the Kleisli category of any
    monad. There an operation is a monadic function: even a pure one may write,
    print or loop, so long as it raises nothing. This file turns a term into the
    program that one would write by hand, and shows that the term denotes it. *)

Require Import Setoid Morphisms.
From Dualize Require Export Kleisli Sets CategoricalExceptions.
From Dualize Require Duality.

Section Programs.
Context {N : monad} {M : memory} {m : model sets M}.

Local Notation values := (@values_over sets _ _ m.(carrier)).
Local Notation exn := m.(raised).
Local Notation result Y := (N (values Y + exn)%type).

Lemma raised_cases (P : exn -> Prop) : (forall V T v, P (@raise _ _ _ m V T v)) -> forall e, P e.
Proof.
  intros H e; pose (sorted := by_name (G := sig P : sets) (fun V T v => exist P _ (H V T v))).
  replace e with (proj1_sig (sorted e)); [apply proj2_sig |].
  apply (raised_unique exn (fun e => proj1_sig (sorted e)) (fun e => e)); intros V T v.
  exact (f_equal (@proj1_sig _ P) (by_name_raise (sig P : sets) _ V T v)).
Qed.

Lemma on_raise {G : sets} h {V} (T : exception V) v : by_name (G := G) h (raise T v) = h V T v.
Proof. apply (by_name_raise G h V T v). Qed.

Definition in_kleisli : model (kleisli N) M.
Proof.
  refine (Build_model (kleisli N) _ M m.(carrier) exn (fun V T v => ret (@raise _ _ _ m V T v))
            (fun G => @by_name _ _ _ m (N G)) _ _
            (fun V W R T p v => ret (@widen _ _ _ m V W R T p v)) _ _); cbn.
  - abstract (intros G h V T v; rewrite ret_bind, on_raise; reflexivity).
  - abstract (intros G h k E; apply raised_cases; intros V T v;
      generalize (E V T v); rewrite !ret_bind; trivial).
  - abstract (intros V T p v; rewrite (m.(widen_id) V T p v); reflexivity).
  - abstract (intros U V W Q R T p q r v; rewrite ret_bind;
      rewrite <- (m.(widen_compose) U V W Q R T p q r v); reflexivity).
Defined.

(** Every monadic function is an operation. *)
Definition functions : operations M := {|
  operation X Y := {l : level & function (m := in_kleisli) l (values X) (values Y)};
  operation_level X Y := @projT1 _ _
|}.
Local Existing Instance functions.

Definition themselves : interpretation (m := in_kleisli) functions := fun X Y f => projT2 f.

(** Every true equation is an axiom. *)
Definition truths : axioms functions := holds (I := themselves).

Definition of_function l X Y f : term X Y := @call M functions X Y (existT _ l f).

Definition run {X Y} (f : term X Y) : values X + exn -> result Y := denote (I := themselves) f.

(** ** Pure terms

    A pure term gives a value at once, or a program that returns one. *)

Definition returned {A} (p : A + N A) : N A := match p with inl a => ret a | inr p => p end.

Fixpoint pure_program {X Y} (f : term X Y) : option (values X -> values Y + N (values Y)) :=
  match f in term X Y return option (values X -> values Y + N (values Y)) with
  | id => Some inl
  | empty => Some (fun v : Empty_set => inr match v with end)
  | in1 => Some (fun v => inl (inl v))
  | in2 => Some (fun v => inl (inr v))
  | cast R T => Some (fun v => inl (widen (model := m) R T v))
  | call (existT _ pure f) => Some (fun v => inr (f v))
  | compose g f =>
      match pure_program g, pure_program f with
      | Some g, Some f => Some (fun v =>
          match f v with inl w => g w | inr p => inr (bind p (fun w => returned (g w))) end)
      | _, _ => None
      end
  | copair f g =>
      match pure_program f, pure_program g with
      | Some f, Some g => Some (fun v =>
          inr match v with inl w => returned (f w) | inr w => returned (g w) end)
      | _, _ => None
      end
  | _ => None
  end.

Ltac monad_laws :=
  cbn; unfold lift, branch, succeed, fail;
  repeat (first [rewrite bind_bind | rewrite ret_bind]; cbn); try reflexivity.

Lemma run_compose {X Y Z} (g : term Y Z) (f : term X Y) r : run (g o f) r = bind (run f r) (run g).
Proof. reflexivity. Qed.

Lemma run_pure {X Y} (f : term X Y) :
  match pure_program f with
  | Some p => forall v, equivalent (run f (inl v)) (lift (returned (p v)))
  | None => ~ f is pure
  end.
Proof.
  induction f using Duality.exceptions_term with (P0 := fun _ _ => True);
    cbn [pure_program level_of];
    trivial; try discriminate; try (intro v; solve [monad_laws | case v]).
  - destruct (pure_program f1) as [g |], (pure_program f2) as [f |];
      try (intros [F G]%at_most_higher; contradiction).
    intro v; rewrite run_compose, IHf2; unfold lift, succeed; rewrite bind_bind.
    setoid_rewrite ret_bind; setoid_rewrite IHf1; case (f v); intro; monad_laws.
  - destruct (pure_program f1) as [f |], (pure_program f2) as [g |];
      try (intros [F G]%at_most_higher; contradiction).
    intros [v | v]; cbn; rewrite ret_bind; [apply IHf1 | apply IHf2].
  - destruct f as [[] f]; [reflexivity | discriminate ..].
Qed.

Lemma run_propagator {X Y} (f : term X Y) e :
  f is propagator -> equivalent (run f (inr e)) (fail e).
Proof.
  intro F; generalize (propagator_propagates (I := themselves) f F e);
    cbn; rewrite ret_bind; trivial.
Qed.

(** ** Any term

    This is partial evaluation. An exception is taken apart at most once, and
    from then on its name is known, so that no clause has to test it. *)

Inductive thrown := unknown (e : exn) | known (e : exn) {V} (T : exception V) (v : values V).

Inductive outcome (Y : type) :=
| value (v : values Y)
| exit (t : thrown)
| returning (p : N (values Y))
| running (p : result Y).
Arguments value {Y}. Arguments exit {Y}. Arguments returning {Y}. Arguments running {Y}.

Definition exn_of (t : thrown) : exn := match t with unknown e | known e _ _ => e end.

Definition finish {Y} (r : outcome Y) : result Y :=
  match r with
  | value v => succeed v
  | exit t => fail (exn_of t)
  | returning p => lift p
  | running p => p
  end.

(** Whether the term may look at the name of an exception that it is given. *)
Fixpoint inspects {X Y} (f : term X Y) : bool :=
  match f with
  | untag _ | cotuple _ => true
  | compose g f => if inspects f then true else inspects g
  | copair _ k | case _ k => inspects k
  | _ => false
  end.

Definition handler {Y} (split : bool) (k : thrown -> outcome Y) (e : exn) : result Y :=
  if split then by_name (G := result Y : sets) (fun V T v => finish (k (known e T v))) e
  else finish (k (unknown e)).

Definition resume {X Y} (r : outcome X) (split : bool) (k : values X + thrown -> outcome Y) :=
  match r with
  | value v => k (inl v)
  | exit t => k (inr t)
  | returning p => running (bind p (fun v => finish (k (inl v))))
  | running p =>
      running (branch p (fun v => finish (k (inl v))) (handler split (fun t => k (inr t))))
  end.

Definition plainly {X} (r : values X + thrown) : values X + exn :=
  match r with inl v => inl v | inr t => inr (exn_of t) end.

(** What is pure, or only propagates, need not be looked into. *)
Definition shortcut {X Y} (f : term X Y) (k : values X + thrown -> outcome Y) r : outcome Y :=
  match r with
  | inl v => match pure_program f with
             | Some p => match p v with inl w => value w | inr q => returning q end
             | None => k r
             end
  | inr t => if at_most (level_of f) propagator then exit t else k r
  end.

Fixpoint step {X Y} (f : term X Y) : values X + thrown -> outcome Y :=
  shortcut f
    match f in term X Y return values X + thrown -> outcome Y with
    | compose g f => fun r => resume (step f r) (inspects g) (step g)
    | tag T => fun r =>
        match r with inl v => exit (known (raise (model := m) T v) T v) | inr t => exit t end
    | untag T => fun r =>
        match r with
        | inl v => running match v with end
        | inr (known _ R v as t) =>
            match below_dec R T with
            | left _ => value (widen (model := m) R T v)
            | right _ => exit t
            end
        | inr (unknown e) => running (run (untag T) (inr e))
        end
    | copair f g => fun r =>
        match r with
        | inl v => running match v with
                           | inl w => finish (step f (inl w))
                           | inr w => finish (step g (inl w))
                           end
        | inr t => step g (inr t)
        end
    | case g k => fun r => match r with inl v => step g (inl v) | inr t => step k (inr t) end
    | downcast k => fun r => match r with inl v => step k (inl v) | inr t => exit t end
    | cotuple cs => fun r =>
        match r with
        | inl v => running match v with end
        | inr (known e R v) => step_clauses cs e R v
        | inr (unknown e) => running (run (cotuple cs) (inr e))
        end
    | f => fun r => running (run f (plainly r))
    end
with step_clauses {Y} (cs : clauses Y) (e : exn) {V} (R : exception V) (v : values V) : outcome Y :=
  match cs in clauses Y return outcome Y with
  | no_clause => exit (known e R v)
  | clause T f rest =>
      match below_dec R T, below_dec T R with
      | left _, left _ => step f (inl (widen (model := m) R T v))
      | _, _ => step_clauses rest e R v
      end
  end.

(** ** The term denotes its program *)

Definition honest (t : thrown) : Prop :=
  match t with known e T v => e = raise (model := m) T v | unknown _ => True end.

Definition gives {Y} (r : outcome Y) (p : result Y) : Prop :=
  equivalent (finish r) p /\ match r with exit t => honest t | _ => True end.

Definition computes {X Y} (k : values X + thrown -> outcome Y) (f : term X Y) : Prop :=
  forall r, match r with inl _ => True | inr t => honest t end -> gives (k r) (run f (plainly r)).

Lemma gives_equivalent {Y} (r : outcome Y) p q : gives r p -> equivalent q p -> gives r q.
Proof. intros [E H] F; split; [rewrite F; exact E | exact H]. Qed.

Lemma shortcut_computes {X Y} (f : term X Y) k : computes k f -> computes (shortcut f k) f.
Proof.
  intros K [v | t] H; cbn [shortcut].
  - generalize (run_pure f); destruct (pure_program f) as [p |]; intro E; [| apply K, H].
    refine (gives_equivalent _ _ _ _ (E v)); case (p v); split; trivial; monad_laws.
  - destruct (at_most (level_of f) propagator) eqn:F; [| apply K, H].
    split; [symmetry; apply run_propagator, F | exact H].
Qed.

Lemma handler_runs {X Y} (f : term X Y) k split e :
  computes k f -> equivalent (handler split (fun t => k (inr t)) e) (run f (inr e)).
Proof.
  intro K; destruct split; [| apply (K (inr (unknown e)) I)].
  revert e; apply raised_cases; intros V T v; unfold handler; rewrite on_raise.
  apply (K (inr (known _ T v)) eq_refl).
Qed.

Lemma resume_gives {X Y} (g : term X Y) k r p split :
  computes k g -> gives r p -> gives (resume r split k) (bind p (run g)).
Proof.
  intros K [E H]; apply gives_equivalent with (bind (finish r) (run g)); [| rewrite E; reflexivity].
  destruct r as [v | t | q | q]; cbn [resume finish].
  - apply (gives_equivalent _ _ _ (K (inl v) I)), ret_bind.
  - apply (gives_equivalent _ _ _ (K (inr t) H)), ret_bind.
  - split; trivial; unfold lift, succeed; rewrite bind_bind; setoid_rewrite ret_bind.
    apply bind_equivalent; [reflexivity | intro v; apply (K (inl v) I)].
  - split; trivial; apply bind_equivalent; [reflexivity |].
    intros [v | e]; [apply (K (inl v) I) | apply handler_runs, K].
Qed.

Lemma gives_after_ret {Y A} (r : outcome Y) (a : A) k : gives r (k a) -> gives r (bind (ret a) k).
Proof. intro G; apply (gives_equivalent _ _ _ G), ret_bind. Qed.

Ltac skip_ret := refine (gives_after_ret _ _ _ _).

Lemma gives_at_once {Y} (r : outcome Y) (G : match r with exit t => honest t | _ => True end) :
  gives r (finish r).
Proof. split; [reflexivity | exact G]. Qed.

Lemma gives_running {Y} (r : outcome Y) p : gives r p -> gives (running (finish r)) p.
Proof. intros [E _]; split; [exact E | exact I]. Qed.

Lemma gives_by_name {Y V} (r : outcome Y) h (R : exception V) v :
  gives r (h V R v) -> gives r (by_name (G := result Y : sets) h (raise R v)).
Proof. rewrite on_raise; trivial. Qed.

Theorem step_computes {X Y} (f : term X Y) : computes (step f) f.
Proof.
  induction f using Duality.exceptions_term with (P0 := fun Y cs => forall V (R : exception V) v,
    gives (step_clauses cs (raise (model := m) R v) R v)
      (denote_clauses (I := themselves) cs (raise (model := m) R v)));
    cbn [step step_clauses]; try (apply shortcut_computes; intros r H);
    try exact (gives_at_once (running _) I).
  - (* compose *) exact (resume_gives f1 _ _ _ _ IHf1 (IHf2 r H)).
  - (* tag *) destruct r as [v | t]; [| exact (gives_at_once (exit t) H)].
    skip_ret; exact (gives_at_once (exit (known _ T v)) eq_refl).
  - (* untag *) destruct r as [[] | [e | e W R v]]; [exact (gives_at_once (running _) I) |].
    cbn in H; subst e; refine (gives_by_name _ _ R v _).
    case (below_dec R T); intro; skip_ret.
    + exact (gives_at_once (value _) I).
    + exact (gives_at_once (exit (known _ R v)) eq_refl).
  - (* copair *) destruct r as [[v | v] | t]; skip_ret.
    + exact (gives_running _ _ (IHf1 (inl v) I)).
    + exact (gives_running _ _ (IHf2 (inl v) I)).
    + exact (IHf2 (inr t) H).
  - (* case *) destruct r as [v | t]; skip_ret.
    + exact (IHf1 (inl v) I).
    + exact (IHf2 (inr t) H).
  - (* downcast *) destruct r as [v | t]; [| exact (gives_at_once (exit t) H)].
    skip_ret; exact (IHf (inl v) I).
  - (* cotuple *) destruct r as [[] | [e | e W R v]]; [exact (gives_at_once (running _) I) |].
    cbn in H; subst e; exact (IHf W R v).
  - (* no_clause *) intros V R v; exact (gives_at_once (exit (known _ R v)) eq_refl).
  - (* clause *) intros W R v; refine (gives_by_name _ _ R v _).
    case (below_dec R T), (below_dec T R); skip_ret; [| exact (IHf0 W R v) ..].
    skip_ret; exact (IHf (inl _) I).
Qed.

End Programs.
