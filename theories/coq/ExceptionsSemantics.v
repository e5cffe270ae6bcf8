(** * Exceptions in sets

    Terms run as functions that return a value or an exception. This is the
    categorical semantics in the category of sets, written so that it computes,
    and it is sound for that reason. *)

From Dualize Require Export Levels Exceptions.
From Dualize Require Duality Sets CategoricalExceptions.

(** ** Models *)

Section Values.
Context {S : Type} (carrier : S -> Type).

Fixpoint values_over (X : type_over S) : Type :=
  match X with
  | base s => carrier s
  | neutral => Empty_set
  | combine X Y => values_over X + values_over Y
  end.

End Values.

Class model (M : memory) := {
  carrier : sort -> Type;
  widen : forall {V W} (R : exception V) (T : exception W) {p : R <= T},
    values_over carrier V -> values_over carrier W;
  widen_id : forall V (T : exception V) (p : T <= T) v, widen T T (p := p) v = v;
  widen_compose : forall U V W (Q : exception U) (R : exception V) (T : exception W) p q r v,
    widen R T (p := q) (widen Q R (p := p) v) = widen Q T (p := r) v
}.

Notation values := (values_over carrier).

Section Semantics.
Context {M : memory} {m : model M}.

(** The disjoint union of the value types of all exceptions. *)
Inductive raised : Type :=
| raise {V} (T : exception V) (v : values V).

(** The value of an exception that is at or below [T]; any other stays as it is. *)
Definition catch {V} (T : exception V) (e : raised) : values V + raised :=
  let (_, R, v) := e in
  match below_dec R T with left p => inl (widen R T v) | right _ => inr e end.

(** The value of an exception that is [T] itself. *)
Definition payload {V} (T : exception V) (e : raised) : option (values V) :=
  let (_, R, v) := e in
  match below_dec R T, below_dec T R with left p, left _ => Some (widen R T v) | _, _ => None end.

Definition function (l : level) (X Y : Type) : Type :=
  match l with
  | pure => X -> Y
  | propagator => X -> Y + raised
  | catcher => X + raised -> Y + raised
  end.

Definition propagate {X Y} (f : X -> Y + raised) (r : X + raised) : Y + raised :=
  match r with inl a => f a | inr e => inr e end.

Definition upcast {X Y} (l : level) : function l X Y -> X + raised -> Y + raised :=
  match l with
  | pure => fun f => propagate (fun a => inl (f a))
  | propagator => propagate
  | catcher => fun f => f
  end.

Definition from_empty {Y} (k : raised -> Y + raised) (r : Empty_set + raised) : Y + raised :=
  match r with inl a => match a with end | inr e => k e end.

Class interpretation (O : operations M) :=
  meaning : forall X Y (f : operation X Y), function (operation_level f) (values X) (values Y).

Context {O : operations M} {I : interpretation O}.

(** ** Terms *)

Fixpoint run {X Y} (f : term X Y) : values X + raised -> values Y + raised :=
  match f in term X Y return values X + raised -> values Y + raised with
  | id => fun r => r
  | compose g f => fun r => run g (run f r)
  | empty => from_empty inr
  | in1 => propagate (fun a => inl (inl a))
  | in2 => propagate (fun a => inl (inr a))
  | tag T => propagate (fun a => inr (raise T a))
  | untag T => from_empty (catch T)
  | copair f g => fun r =>
      match r with
      | inl (inl a) => run f (inl a)
      | inl (inr b) => run g (inl b)
      | inr e => run g (inr e)
      end
  | case g k => fun r => match r with inl a => run g (inl a) | inr e => run k (inr e) end
  | downcast k => propagate (fun a => run k (inl a))
  | cotuple cs => from_empty (run_clauses cs)
  | cast R T => propagate (fun a => inl (widen R T a))
  | call f => upcast _ (I _ _ f)
  end
with run_clauses {Y} (cs : clauses Y) : raised -> values Y + raised :=
  match cs in clauses Y return raised -> values Y + raised with
  | no_clause => inr
  | clause T f rest => fun e =>
      match payload T e with Some v => run f (inl v) | None => run_clauses rest e end
  end.

(** ** Equations *)

Definition same_on_values {X Y} (f g : term X Y) : Prop := forall a, run f (inl a) = run g (inl a).

Definition holds (s : strength) X Y (f g : term X Y) : Prop :=
  match s with
  | weak => same_on_values f g
  | strong => forall r, run f r = run g r
  end.

(** ** Levels mean what they say *)

Scheme term_induction := Induction for term Sort Prop.

Lemma propagator_propagates {X Y} (f : term X Y) :
  f is propagator -> forall e, run f (inr e) = inr e.
Proof.
  induction f using term_induction; cbn [level_of]; try reflexivity; try discriminate.
  - intros [F G]%at_most_higher e; cbn; rewrite IHf2, IHf1; trivial.
  - intros [F G]%at_most_higher e; apply IHf2, G.
  - cbn [run]; generalize (I X Y f); case (operation_level f); trivial; discriminate.
Qed.

Lemma pure_never_raises {X Y} (f : term X Y) :
  f is pure -> forall a, exists b, run f (inl a) = inl b.
Proof.
  induction f using term_induction; cbn [level_of]; try discriminate; try (eexists; reflexivity).
  - intros [F G]%at_most_higher a; cbn; destruct (IHf2 F a) as [b ->]; apply IHf1, G.
  - intros _ [].
  - intros [F G]%at_most_higher [a | a]; [apply IHf1, F | apply IHf2, G].
  - cbn [run]; generalize (I X Y f); case (operation_level f); try discriminate.
    eexists; reflexivity.
Qed.

(** ** Catching after raising *)

Lemma catch_below {V W} (R : exception V) (T : exception W) (p : R <= T) v :
  catch T (raise R v) = inl (widen R T (p := p) v).
Proof.
  cbn; destruct (below_dec R T) as [q |]; [| contradiction].
  rewrite <- (widen_compose _ _ _ R T T p (below_refl T) q), widen_id; reflexivity.
Qed.

Lemma catch_same {V} (T : exception V) v : catch T (raise T v) = inl v.
Proof. rewrite (catch_below T T (below_refl T)), widen_id; reflexivity. Qed.

Lemma catch_other {V W} (R : exception V) (T : exception W) v :
  ~ R <= T -> catch T (raise R v) = inr (raise R v).
Proof. intro; cbn; destruct (below_dec R T); tauto. Qed.

Lemma payload_same {V} (T : exception V) v : payload T (raise T v) = Some v.
Proof.
  cbn; destruct (below_dec T T) as [| []]; [rewrite widen_id; reflexivity | apply below_refl].
Qed.

Lemma payload_other {V W} (R : exception V) (T : exception W) v :
  apart R T -> payload T (raise R v) = None.
Proof.
  intro N; cbn; destruct (below_dec R T) as [p |], (below_dec T R) as [q |]; trivial.
  case (N (below_antisym p q)).
Qed.

(** ** Soundness, as an instance *)

Scheme derivable_induction := Minimality for derivable Sort Prop.
Scheme listed_induction := Minimality for listed Sort Prop.
Scheme unlisted_induction := Minimality for unlisted Sort Prop.

Definition in_sets : CategoricalExceptions.model Sets.sets (P := Sets.disjoint_unions) M.
Proof.
  refine (CategoricalExceptions.Build_model Sets.sets Sets.disjoint_unions M carrier raised
            (@raise) (fun G h e => let (V, T, v) := e in h V T v) _ _
            (@widen M m) widen_id widen_compose).
  - abstract (intros G h V T v; reflexivity).
  - abstract (intros G h k E [V T v]; apply E).
Defined.

Definition as_arrow {X Y} l :
    function l X Y -> CategoricalExceptions.function (m := in_sets) l X Y :=
  match l with pure | propagator | catcher => fun f => f end.

Definition as_arrows : CategoricalExceptions.interpretation (m := in_sets) O :=
  fun X Y f => as_arrow _ (I X Y f).

Lemma denote_run {X Y} (f : term X Y) :
  forall r, CategoricalExceptions.denote (I := as_arrows) f r = run f r.
Proof.
  induction f using Duality.exceptions_term with (P0 := fun Y cs => forall e,
    CategoricalExceptions.denote_clauses (I := as_arrows) cs e = run_clauses cs e);
    try (intros [a | e]; reflexivity).
  - intro r; cbn; rewrite <- IHf2; apply IHf1.
  - intros [[] | e]; reflexivity.
  - intros [[] | [W R v]]; cbn; case (below_dec R T); reflexivity.
  - intros [[a | b] | e]; [apply IHf1 | apply IHf2 ..].
  - intros [a | e]; [apply IHf1 | apply IHf2].
  - intros [a | e]; [apply IHf | reflexivity].
  - intros [[] | e]; apply IHf.
  - cbn; unfold as_arrows; generalize (I X Y f); case (operation_level f); reflexivity.
  - reflexivity.
  - intros [W R v]; cbn; case (below_dec R T), (below_dec T R); (apply IHf || apply IHf0).
Qed.

Lemma holds_in_sets s {X Y} (f g : term X Y) :
  CategoricalExceptions.holds (I := as_arrows) s X Y f g <-> holds s X Y f g.
Proof.
  split; destruct s; intros E r; [rewrite <- !denote_run .. | | ]; try apply E;
    cbn; rewrite !denote_run; apply E.
Qed.

Theorem soundness {A : axioms O} :
  (forall s X Y f g, A s X Y f g -> holds s X Y f g) ->
  forall s X Y (f g : term X Y), derivable s f g -> holds s X Y f g.
Proof.
  intros axioms_hold s X Y f g D; apply holds_in_sets; revert D.
  apply CategoricalExceptions.soundness; intros; apply holds_in_sets, axioms_hold; assumption.
Qed.

End Semantics.
