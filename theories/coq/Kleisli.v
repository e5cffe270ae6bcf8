(** * The Kleisli category of a monad

    Its arrows from [X] to [Y] are the functions from [X] to programs that
    return a [Y]. Whatever the monad, it has finite coproducts, and so it
    interprets exceptions. It need not have products. *)

Require Import Setoid Morphisms.
From Dualize Require Export Category Monad.

Definition kleisli (M : monad) : category.
Proof.
  refine {| object := Type; arrow X Y := X -> M Y;
            equal X Y f g := forall a, equivalent (f a) (g a);
            identity X := ret; after X Y Z g f a := bind (f a) g |}.
  - abstract (split; [intros f a | intros f g E a | intros f g h E F a];
      rewrite ?E, ?F; reflexivity).
  - abstract (intros; apply bind_equivalent; trivial).
  - abstract (intros; symmetry; apply bind_bind).
  - abstract (intros; apply bind_ret).
  - abstract (intros; apply ret_bind).
Defined.

#[export] Instance kleisli_coproducts (M : monad) : coproducts (kleisli M).
Proof.
  refine (Build_products (opposite (kleisli M)) Empty_set (fun _ a => match a with end) _
            (fun X Y => (X + Y)%type) (fun X Y a => ret (inl a)) (fun X Y b => ret (inr b))
            (fun X Y Z f g r => match r with inl a => f a | inr b => g b end) _ _ _); cbn.
  - abstract (intros X f g []).
  - abstract (intros; rewrite ret_bind; reflexivity).
  - abstract (intros; rewrite ret_bind; reflexivity).
  - abstract (intros X Y Z f g L R [a | b]; [generalize (L a) | generalize (R b)];
      rewrite !ret_bind; trivial).
Defined.
