(** * State in any category with finite products, and the soundness of its calculus

    The state is an object [S] that is a product of the value types of all
    locations, and a term from [X] to [Y] denotes an arrow from [X * S] to
    [Y * S]. This is the library's one proof of soundness: sets, exceptions and
    monads all get theirs from it. *)

Require Import Setoid Morphisms.
From Dualize Require Export Category Levels State.

Local Open Scope arrow_scope.

Section Values.
Context {C : category} {P : products C} {S : Type} (carrier : S -> C).

Fixpoint values_over (X : type_over S) : C :=
  match X with
  | base s => carrier s
  | neutral => terminal
  | combine X Y => product (values_over X) (values_over Y)
  end.

End Values.

Class model (C : category) {P : products C} (M : memory) := {
  carrier : sort -> C;
  state : C;
  read : forall {V}, location V -> arrow C state (values_over carrier V);
  build : forall {G},
    (forall V, location V -> arrow C G (values_over carrier V)) -> arrow C G state;
  read_build : forall G h V (x : location V), read x ∘ @build G h ≈ h V x;
  state_unique : forall G (s t : arrow C G state),
    (forall V (x : location V), read x ∘ s ≈ read x ∘ t) -> s ≈ t;

  narrow : forall {V W} (x : location V) (y : location W) {p : x <= y},
    arrow C (values_over carrier W) (values_over carrier V);
  narrow_id : forall V (x : location V) (p : x <= x), narrow x x (p := p) ≈ identity;
  narrow_compose : forall U V W (x : location U) (y : location V) (z : location W) p q r,
    narrow x y (p := p) ∘ narrow y z (p := q) ≈ narrow x z (p := r)
}.

Notation values := (values_over carrier).

Section Semantics.
Context {C : category} {P : products C} {M : memory} {m : model C M}.

(** The state [s], with [v] written to [x] and to every location below it. *)
Definition write {G V} (x : location V) (v : arrow C G (values V)) (s : arrow C G state) :=
  build (fun _ y =>
    match below_dec y x with left p => narrow y x ∘ v | right _ => read y ∘ s end).

(** The state [s], with [v] written to [x] alone. *)
Definition assign {G V} (x : location V) (v : arrow C G (values V)) (s : arrow C G state) :=
  build (fun _ y => match below_dec y x, below_dec x y with
                    | left p, left _ => narrow y x ∘ v
                    | _, _ => read y ∘ s
                    end).

Definition function (l : level) (X Y : C) : Type :=
  match l with
  | pure => arrow C X Y
  | accessor => arrow C (product X state) Y
  | modifier => arrow C (product X state) (product Y state)
  end.

Definition upcast {X Y} (l : level) : function l X Y -> function modifier X Y :=
  match l with
  | pure => fun f => both (f ∘ first) second
  | accessor => fun f => both f second
  | modifier => fun f => f
  end.

Class interpretation (O : operations M) :=
  meaning : forall X Y (f : operation X Y), function (operation_level f) (values X) (values Y).

Context {O : operations M} {I : interpretation O}.

(** ** Terms and equations *)

Fixpoint denote {X Y} (f : term X Y) :
    arrow C (product (values X) state) (product (values Y) state) :=
  match f in term X Y return arrow C (product (values X) state) (product (values Y) state) with
  | id => identity
  | compose g f => denote g ∘ denote f
  | forget => both (discard ∘ first) second
  | pi1 => both (first ∘ first) second
  | pi2 => both (second ∘ first) second
  | lookup x => both (read x ∘ second) second
  | update x => both discard (write x first second)
  | pair f g => both (both (first ∘ denote f) (first ∘ denote g)) (second ∘ denote g)
  | fork g k => both (first ∘ denote g) (second ∘ denote k)
  | peek k => both (first ∘ denote k) second
  | tuple cs => both discard (denote_clauses cs)
  | view x y => both (narrow x y ∘ first) second
  | call f => upcast _ (I _ _ f)
  end
with denote_clauses {X} (cs : clauses X) : arrow C (product (values X) state) state :=
  match cs in clauses X return arrow C (product (values X) state) state with
  | no_clause => second
  | clause x f rest => assign x (first ∘ denote f) (denote_clauses rest)
  end.

Definition holds (e : strength) X Y (f g : term X Y) : Prop :=
  match e with
  | weak => first ∘ denote f ≈ first ∘ denote g
  | strong => denote f ≈ denote g
  end.

(** ** Levels mean what they say *)

Scheme term_induction := Induction for term Sort Prop.

Lemma accessor_keeps_state {X Y} (f : term X Y) : f is accessor -> second ∘ denote f ≈ second.
Proof.
  induction f using term_induction; cbn [level_of denote values_over]; try discriminate;
    try (intros _; apply second_both).
  - intros _; apply after_identity.
  - intros [G F]%at_most_higher; rewrite <- after_assoc, IHf1, IHf2; trivial; reflexivity.
  - intros [F G]%at_most_higher; rewrite second_both; apply IHf2, G.
  - generalize (I X Y f); case (operation_level f); try discriminate; intros; apply second_both.
Qed.

Lemma pure_ignores_state {X Y} (f : term X Y) :
  f is pure -> exists u, first ∘ denote f ≈ u ∘ first.
Proof.
  induction f using term_induction; cbn [level_of denote values_over]; try discriminate;
    try (eexists; apply first_both).
  - exists identity; rewrite identity_after; apply after_identity.
  - intros [[v G]%IHf1 [u F]%IHf2]%at_most_higher; exists (v ∘ u).
    rewrite <- after_assoc, G, !after_assoc, F; reflexivity.
  - intros [[u F]%IHf1 [v G]%IHf2]%at_most_higher; exists (both u v).
    rewrite first_both, both_after, F, G; reflexivity.
  - generalize (I X Y f); case (operation_level f); try discriminate; eexists; apply first_both.
Qed.

(** ** Reading after writing *)

Section Reading.
Context {G : C} {V W} (x : location V) (y : location W) (s : arrow C G state).

Lemma read_write_below (p : x <= y) v : read x ∘ write y v s ≈ narrow x y (p := p) ∘ v.
Proof.
  unfold write; rewrite read_build; destruct (below_dec x y) as [q |]; [| contradiction].
  rewrite <- (narrow_compose _ _ _ x x y (below_refl x) p q), narrow_id, identity_after;
    reflexivity.
Qed.

Lemma read_write_other v : ~ x <= y -> read x ∘ write y v s ≈ read x ∘ s.
Proof.
  intro; unfold write; rewrite read_build; destruct (below_dec x y); [contradiction | reflexivity].
Qed.

Lemma read_assign v : read x ∘ assign x v s ≈ v.
Proof.
  unfold assign; rewrite read_build.
  destruct (below_dec x x) as [| []]; [rewrite narrow_id; apply identity_after | apply below_refl].
Qed.

Lemma read_assign_other v : apart x y -> read x ∘ assign y v s ≈ read x ∘ s.
Proof.
  intro N; unfold assign; rewrite read_build.
  destruct (below_dec x y) as [p |], (below_dec y x) as [q |]; try reflexivity.
  case (N (below_antisym p q)).
Qed.

End Reading.

(** ** Soundness *)

Lemma result_after {X Y Z W} (u : arrow C Y Z) (s : arrow C Y W) (f : arrow C X Y) :
  first ∘ (both u s ∘ f) ≈ u ∘ f.
Proof. rewrite both_after; apply first_both. Qed.

Lemma state_after {X Y Z W} (u : arrow C Y Z) (s : arrow C Y W) (f : arrow C X Y) :
  second ∘ (both u s ∘ f) ≈ s ∘ f.
Proof. rewrite both_after; apply second_both. Qed.

Lemma part_after {X Y Z W} (u : arrow C Y Z) (f : arrow C X (product Y W)) :
  first ∘ (both (u ∘ first) second ∘ f) ≈ u ∘ (first ∘ f).
Proof. rewrite result_after; apply after_assoc. Qed.

Lemma lookup_after {X Y V} (x : location V) (f : arrow C X (product Y state)) :
  first ∘ (both (read x ∘ second) second ∘ f) ≈ read x ∘ (second ∘ f).
Proof. rewrite result_after; apply after_assoc. Qed.

Scheme derivable_induction := Minimality for derivable Sort Prop.
Scheme listed_induction := Minimality for listed Sort Prop.
Scheme unlisted_induction := Minimality for unlisted Sort Prop.

Theorem soundness {A : axioms O} :
  (forall e X Y f g, A e X Y f g -> holds e X Y f g) ->
  forall e X Y (f g : term X Y), derivable e f g -> holds e X Y f g.
Proof.
  intro axioms_hold; apply derivable_induction; unfold holds; cbn [denote values_over].
  - (* postulate *) intros e X Y; apply axioms_hold.
  - (* refl *) intros []; reflexivity.
  - (* sym *) intros [] X Y f g _ E; symmetry; exact E.
  - (* trans *) intros [] X Y f g h _ E _ F; exact (transitivity E F).
  - (* assoc *) intros; apply after_assoc.
  - (* id_left *) intros; apply identity_after.
  - (* id_right *) intros; apply after_identity.
  - (* subst *) intros [] X Y Z g1 g2 f _ E; rewrite <- ?after_assoc, E; reflexivity.
  - (* repl *) intros X Y Z f1 f2 g _ E; rewrite E; reflexivity.
  - (* weak_repl *) intros X Y Z f1 f2 g [u U]%pure_ignores_state _ E.
    rewrite <- !after_assoc, U, !after_assoc, E; reflexivity.
  - (* weaken *) intros X Y f g _ E; rewrite E; reflexivity.
  - (* strengthen *) intros X Y f g F%accessor_keeps_state G%accessor_keeps_state _ E.
    apply product_unique; [exact E | rewrite F, G; reflexivity].
  - (* forget_unique *) intros; apply terminal_unique.
  - (* fork_value *) intros; apply first_both.
  - (* fork_effect *) intros; apply product_unique; [apply terminal_unique |].
    rewrite state_after; apply second_both.
  - (* effect *) intros X Y f g _ E _ F; apply product_unique; [exact E |].
    rewrite <- (state_after (discard ∘ first)), F; apply state_after.
  - (* peek_value *) intros; apply first_both.
  - (* pair_left *) intros; rewrite part_after, !first_both; reflexivity.
  - (* pair_right *) intros; apply product_unique.
    + rewrite part_after, first_both; apply second_both.
    + rewrite state_after; apply second_both.
  - (* pair_unique *) intros X Y Z f g _; generalize (denote f) (denote g); cbn [values_over].
    intros u v E _ F; apply product_unique; rewrite <- !part_after; assumption.
  - (* lookup_tuple *) intros X V x f cs _ L; rewrite lookup_after, second_both.
    induction L using listed_induction; cbn [denote_clauses];
      [apply read_assign | rewrite read_assign_other; trivial].
  - (* lookup_unlisted *) intros X V x cs U; rewrite !lookup_after, !second_both.
    induction U using unlisted_induction; cbn [denote_clauses];
      [reflexivity | rewrite read_assign_other; trivial].
  - (* lookup_update *) intros; rewrite lookup_after, second_both, after_identity.
    rewrite (read_write_below x x _ (below_refl x)), narrow_id; apply identity_after.
  - (* lookup_below *) intros; rewrite lookup_after, second_both, first_both;
      apply read_write_below.
  - (* lookup_other *) intros; rewrite !lookup_after, !second_both; apply read_write_other; trivial.
  - (* observe *) intros X f g _ E; apply product_unique; [apply terminal_unique |].
    apply state_unique; intros V x; rewrite <- !lookup_after; apply E.
  - (* view_id *) intros; apply product_unique; rewrite after_identity; [| apply second_both].
    rewrite first_both, narrow_id; apply identity_after.
  - (* view_compose *) intros; apply product_unique;
      [| rewrite state_after, !second_both; reflexivity].
    rewrite part_after, !first_both, <- after_assoc, (narrow_compose _ _ _ x y z p q r);
      reflexivity.
Qed.

End Semantics.
