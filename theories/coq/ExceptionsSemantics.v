(** * Exceptions in sets, and the soundness of their calculus *)

From Dualize Require Export Levels Exceptions.

(** ** Models *)

Fixpoint values_over {S} (carrier : S -> Type) (X : type_over S) : Type :=
  match X with
  | base s => carrier s
  | neutral => Empty_set
  | combine X Y => values_over carrier X + values_over carrier Y
  end.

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

(** ** Soundness *)

Scheme derivable_induction := Minimality for derivable Sort Prop.
Scheme listed_induction := Minimality for listed Sort Prop.
Scheme unlisted_induction := Minimality for unlisted Sort Prop.

Theorem soundness {A : axioms O} :
  (forall s X Y f g, A s X Y f g -> holds s X Y f g) ->
  forall s X Y (f g : term X Y), derivable s f g -> holds s X Y f g.
Proof.
  intro axioms_hold; apply derivable_induction; unfold holds, same_on_values.
  - (* postulate *) intros s X Y; apply axioms_hold.
  - (* refl *) intros []; reflexivity.
  - (* sym *) intros [] X Y f g _ E r; symmetry; apply E.
  - (* trans *) intros [] X Y f g h _ E _ F r; rewrite E; apply F.
  - (* assoc *) reflexivity.
  - (* id_left *) reflexivity.
  - (* id_right *) reflexivity.
  - (* repl *) intros [] X Y Z f1 f2 g _ E r; cbn; rewrite E; reflexivity.
  - (* subst *) intros X Y Z g1 g2 f _ E r; apply E.
  - (* weak_subst *) intros X Y Z g1 g2 f F _ E a; cbn.
    destruct (pure_never_raises f F a) as [b ->]; apply E.
  - (* weaken *) intros X Y f g _ E a; apply E.
  - (* strengthen *) intros X Y f g F G _ E [a | e]; [| rewrite !propagator_propagates]; trivial.
  - (* empty_unique *) intros Y f g [].
  - (* case_value *) reflexivity.
  - (* case_effect *) intros X Y g k _ [[] | e]; reflexivity.
  - (* effect *) intros X Y f g _ E _ F [a | e]; [apply E | apply (F (inr e))].
  - (* downcast_value *) reflexivity.
  - (* copair_left *) reflexivity.
  - (* copair_right *) intros X Y Z f g _ []; reflexivity.
  - (* copair_unique *) intros X Y Z f g _ E _ F [a | b]; [apply E | apply F].
  - (* cotuple_tag *) intros Y V T f cs _ L a; change (run_clauses cs (raise T a) = run f (inl a)).
    induction L using listed_induction; cbn [run_clauses];
      [rewrite payload_same | rewrite payload_other]; trivial.
  - (* cotuple_unlisted *) intros Y V T cs U a; change (run_clauses cs (raise T a) = inr (raise T a)).
    induction U using unlisted_induction; cbn [run_clauses]; [| rewrite payload_other]; trivial.
  - (* untag_tag *) intros; apply catch_same.
  - (* untag_below *) intros; apply catch_below.
  - (* untag_other *) intros; apply catch_other; trivial.
  - (* observe *) intros Y f g _ E [[] | [V T v]]; apply E.
  - (* cast_id *) intros V T p [a | e]; cbn; [rewrite widen_id |]; reflexivity.
  - (* cast_compose *) intros U V W Q R T p q r [a | e]; cbn; [f_equal; apply widen_compose | trivial].
Qed.

End Semantics.
