(** * Categories, with finite products or coproducts

    Arrows are compared by an equivalence relation that each category brings
    along. So functions can be compared pointwise, without any axiom. *)

Require Import Setoid Morphisms.

Record category := {
  object :> Type;
  arrow : object -> object -> Type;
  equal : forall {X Y}, arrow X Y -> arrow X Y -> Prop;
  identity : forall {X}, arrow X X;
  after : forall {X Y Z}, arrow Y Z -> arrow X Y -> arrow X Z;

  equal_equivalence : forall X Y, Equivalence (@equal X Y);
  after_equal : forall X Y Z (g g' : arrow Y Z) (f f' : arrow X Y),
    equal g g' -> equal f f' -> equal (after g f) (after g' f');
  after_assoc : forall W X Y Z (h : arrow Y Z) (g : arrow X Y) (f : arrow W X),
    equal (after (after h g) f) (after h (after g f));
  identity_after : forall X Y (f : arrow X Y), equal (after identity f) f;
  after_identity : forall X Y (f : arrow X Y), equal (after f identity) f
}.
Arguments equal {_ X Y}.
Arguments identity {_ X}.
Arguments after {_ X Y Z}.

Declare Scope arrow_scope.
Notation "g ∘ f" := (after g f) (at level 40, left associativity) : arrow_scope.
Notation "f ≈ g" := (equal f g) (at level 70, no associativity) : arrow_scope.
Local Open Scope arrow_scope.

#[export] Existing Instance equal_equivalence.

#[export] Instance after_proper C X Y Z : Proper (equal ==> equal ==> equal) (@after C X Y Z).
Proof. intros g g' G f f' F; apply after_equal; assumption. Qed.

(** The same objects, with every arrow reversed. *)
Definition opposite (C : category) : category := {|
  object := C;
  arrow X Y := arrow C Y X;
  equal X Y := equal;
  identity X := identity;
  after X Y Z g f := f ∘ g;
  equal_equivalence X Y := equal_equivalence C Y X;
  after_equal X Y Z g g' f f' G F := after_equal C Z Y X f f' g g' F G;
  after_assoc W X Y Z h g f := symmetry (after_assoc C Z Y X W f g h);
  identity_after X Y := after_identity C Y X;
  after_identity X Y := identity_after C Y X
|}.

(** ** Finite products *)

Class products (C : category) := {
  terminal : C;
  discard : forall {X}, arrow C X terminal;
  terminal_unique : forall X (f g : arrow C X terminal), f ≈ g;

  product : C -> C -> C;
  first : forall {X Y}, arrow C (product X Y) X;
  second : forall {X Y}, arrow C (product X Y) Y;
  both : forall {X Y Z}, arrow C Z X -> arrow C Z Y -> arrow C Z (product X Y);
  first_both : forall X Y Z (f : arrow C Z X) (g : arrow C Z Y), first ∘ both f g ≈ f;
  second_both : forall X Y Z (f : arrow C Z X) (g : arrow C Z Y), second ∘ both f g ≈ g;
  product_unique : forall X Y Z (f g : arrow C Z (product X Y)),
    first ∘ f ≈ first ∘ g -> second ∘ f ≈ second ∘ g -> f ≈ g
}.

Section Products.
Context {C : category} {P : products C}.

#[export] Instance both_proper X Y Z : Proper (equal ==> equal ==> equal) (@both C P X Y Z).
Proof. intros f f' F g g' G; apply product_unique; rewrite ?first_both, ?second_both; trivial. Qed.

Lemma both_after {W X Y Z} (f : arrow C Z X) (g : arrow C Z Y) (h : arrow C W Z) :
  both f g ∘ h ≈ both (f ∘ h) (g ∘ h).
Proof. apply product_unique; rewrite <- after_assoc, ?first_both, ?second_both; reflexivity. Qed.

End Products.

(** ** Finite coproducts are the finite products of the opposite category *)

Class coproducts (C : category) := opposite_products : products (opposite C).
#[export] Existing Instance opposite_products.

Section Coproducts.
Context {C : category} {P : coproducts C}.

Definition initial : C := @terminal (opposite C) P.
Definition absurd {X} : arrow C initial X := @discard (opposite C) P X.
Definition coproduct : C -> C -> C := @product (opposite C) P.
Definition on_left {X Y} : arrow C X (coproduct X Y) := @first (opposite C) P X Y.
Definition on_right {X Y} : arrow C Y (coproduct X Y) := @second (opposite C) P X Y.
Definition either {X Y Z} : arrow C X Z -> arrow C Y Z -> arrow C (coproduct X Y) Z :=
  @both (opposite C) P X Y Z.

End Coproducts.
