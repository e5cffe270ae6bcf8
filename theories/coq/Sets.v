(** * The category of sets

    Its objects are Coq's types, and its arrows are functions, compared
    pointwise. It has both finite products and finite coproducts. *)

Require Import Setoid Morphisms.
From Dualize Require Import Category.

Definition sets : category.
Proof.
  refine {| object := Type; arrow X Y := X -> Y; equal X Y f g := forall a, f a = g a;
            identity X a := a; after X Y Z g f a := g (f a) |}; trivial.
  - abstract (split; congruence).
  - abstract (congruence).
Defined.

#[export] Instance cartesian_products : products sets.
Proof.
  refine (Build_products sets unit (fun _ _ => tt) _ (fun X Y => (X * Y)%type) (@fst) (@snd)
            (fun X Y Z f g a => (f a, g a)) _ _ _); cbn; trivial.
  - abstract (intros X f g a; case (f a), (g a); reflexivity).
  - abstract (intros X Y Z f g F S a; apply injective_projections; trivial).
Defined.

#[export] Instance disjoint_unions : coproducts sets.
Proof.
  refine (Build_products (opposite sets) Empty_set (fun _ a => match a with end) _
            (fun X Y => (X + Y)%type) (@inl) (@inr)
            (fun X Y Z f g r => match r with inl a => f a | inr b => g b end) _ _ _); cbn; trivial.
  - abstract (intros X f g []).
  - abstract (intros X Y Z f g L R []; trivial).
Defined.
