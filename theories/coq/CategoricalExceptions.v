(** * Exceptions in any category with finite coproducts

    The exceptions are an object [E] that is a coproduct of the value types of
    all names, and a term from [X] to [Y] denotes an arrow from [X + E] to
    [Y + E]. That is the arrow that its dual denotes, as a term of state, in the
    opposite category. So soundness needs no second proof. *)

From Dualize Require Export Category Levels Exceptions.
From Dualize Require Duality CategoricalState.

Local Open Scope arrow_scope.

Definition values_over {C} {P : coproducts C} {S} (carrier : S -> C) : type_over S -> C :=
  @CategoricalState.values_over (opposite C) P S carrier.

Class model (C : category) {P : coproducts C} (M : memory) := {
  carrier : sort -> C;
  raised : C;
  raise : forall {V}, exception V -> arrow C (values_over carrier V) raised;
  by_name : forall {G},
    (forall V, exception V -> arrow C (values_over carrier V) G) -> arrow C raised G;
  by_name_raise : forall G h V (T : exception V), @by_name G h ∘ raise T ≈ h V T;
  raised_unique : forall G (h k : arrow C raised G),
    (forall V (T : exception V), h ∘ raise T ≈ k ∘ raise T) -> h ≈ k;

  widen : forall {V W} (R : exception V) (T : exception W) {p : R <= T},
    arrow C (values_over carrier V) (values_over carrier W);
  widen_id : forall V (T : exception V) (p : T <= T), widen T T (p := p) ≈ identity;
  widen_compose : forall U V W (Q : exception U) (R : exception V) (T : exception W) p q r,
    widen R T (p := q) ∘ widen Q R (p := p) ≈ widen Q T (p := r)
}.

Notation values := (values_over carrier).

Section Semantics.
Context {C : category} {P : coproducts C} {M : memory} {m : model C M}.

(** Runs [h] on the value of an exception at or below [T], and [k] on any other exception. *)
Definition catch {G V} (T : exception V) (h : arrow C (values V) G) (k : arrow C raised G) :=
  by_name (fun _ R =>
    match below_dec R T with left p => h ∘ widen R T | right _ => k ∘ raise R end).

(** The same, for [T] alone. *)
Definition catch_only {G V} (T : exception V) (h : arrow C (values V) G) (k : arrow C raised G) :=
  by_name (fun _ R => match below_dec R T, below_dec T R with
                      | left p, left _ => h ∘ widen R T
                      | _, _ => k ∘ raise R
                      end).

Definition function (l : level) (X Y : C) : Type :=
  match l with
  | pure => arrow C X Y
  | propagator => arrow C X (coproduct Y raised)
  | catcher => arrow C (coproduct X raised) (coproduct Y raised)
  end.

Definition upcast {X Y} (l : level) : function l X Y -> function catcher X Y :=
  match l with
  | pure => fun f => either (on_left ∘ f) on_right
  | propagator => fun f => either f on_right
  | catcher => fun f => f
  end.

Class interpretation (O : operations M) :=
  meaning : forall X Y (f : operation X Y), function (operation_level f) (values X) (values Y).

Context {O : operations M} {I : interpretation O}.

(** ** Terms and equations *)

Fixpoint denote {X Y} (f : term X Y) :
    arrow C (coproduct (values X) raised) (coproduct (values Y) raised) :=
  match f in term X Y
    return arrow C (coproduct (values X) raised) (coproduct (values Y) raised) with
  | id => identity
  | compose g f => denote g ∘ denote f
  | empty => either (on_left ∘ absurd) on_right
  | in1 => either (on_left ∘ on_left) on_right
  | in2 => either (on_left ∘ on_right) on_right
  | tag T => either (on_right ∘ raise T) on_right
  | untag T => either absurd (catch T on_left on_right)
  | copair f g =>
      either (either (denote f ∘ on_left) (denote g ∘ on_left)) (denote g ∘ on_right)
  | case g k => either (denote g ∘ on_left) (denote k ∘ on_right)
  | downcast k => either (denote k ∘ on_left) on_right
  | cotuple cs => either absurd (denote_clauses cs)
  | cast R T => either (on_left ∘ widen R T) on_right
  | call f => upcast _ (I _ _ f)
  end
with denote_clauses {Y} (cs : clauses Y) : arrow C raised (coproduct (values Y) raised) :=
  match cs in clauses Y return arrow C raised (coproduct (values Y) raised) with
  | no_clause => on_right
  | clause T f rest => catch_only T (denote f ∘ on_left) (denote_clauses rest)
  end.

Definition holds (s : strength) X Y (f g : term X Y) : Prop :=
  match s with
  | weak => denote f ∘ on_left ≈ denote g ∘ on_left
  | strong => denote f ≈ denote g
  end.

(** ** The two semantics are dual *)

Definition opposite_model : @CategoricalState.model (opposite C) P M :=
  CategoricalState.Build_model (opposite C) P M m.(carrier) m.(raised)
    (@raise C P M m) (@by_name C P M m) m.(by_name_raise) m.(raised_unique)
    (@widen C P M m) m.(widen_id) m.(widen_compose).

Definition opposite_function {X Y} l :
    function l X Y -> CategoricalState.function (m := opposite_model) l Y X :=
  match l with pure | propagator | catcher => fun f => f end.

Definition opposite_interpretation :
    CategoricalState.interpretation (m := opposite_model) (Duality.mirror O) :=
  fun X Y f => opposite_function _ (I Y X f).

Local Notation J := opposite_interpretation.

Theorem denote_codual {X Y} (f : term X Y) :
  CategoricalState.denote (I := J) (Duality.codual f) = denote f.
Proof.
  induction f using Duality.exceptions_term with (P0 := fun Y cs =>
    CategoricalState.denote_clauses (I := J) (Duality.codual_clauses cs) = denote_clauses cs);
    cbn [Duality.codual Duality.codual_clauses];
    cbn [denote denote_clauses CategoricalState.denote CategoricalState.denote_clauses];
    try solve [repeat match goal with E : _ = _ |- _ => destruct E end; reflexivity].
  cbn; unfold J; generalize (I X Y f); case (operation_level f); reflexivity.
Qed.

(** An equation holds exactly when its dual holds in the opposite category. *)
Theorem semantic_duality s {X Y} (f g : term X Y) :
  holds s X Y f g <-> CategoricalState.holds (I := J) s Y X (Duality.codual f) (Duality.codual g).
Proof. unfold CategoricalState.holds; rewrite !denote_codual; case s; split; trivial. Qed.

Theorem soundness {A : axioms O} :
  (forall s X Y f g, A s X Y f g -> holds s X Y f g) ->
  forall s X Y (f g : term X Y), derivable s f g -> holds s X Y f g.
Proof.
  intros axioms_hold s X Y f g D; apply semantic_duality.
  apply (CategoricalState.soundness (A := CategoricalState.holds (I := J))); [trivial |].
  revert D; apply Duality.codual_derivation; intros; apply semantic_duality, axioms_hold; trivial.
Qed.

Lemma propagator_propagates {X Y} (f : term X Y) :
  f is propagator -> denote f ∘ on_right ≈ on_right.
Proof.
  rewrite <- denote_codual, <- Duality.codual_level.
  apply (CategoricalState.accessor_keeps_state (I := J)).
Qed.

End Semantics.
