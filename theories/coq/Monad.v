(** * Monads, and programs over a monad that may raise an exception

    A monad [M] gives, for each type [A], a type [M A] of programs that return
    an [A]. It also says when two programs are equivalent. That need not be
    Coq's equality, so a monad of functions needs no axiom. *)

Require Import Setoid Morphisms.

Record monad := {
  program :> Type -> Type;
  ret : forall {A}, A -> program A;
  bind : forall {A B}, program A -> (A -> program B) -> program B;
  equivalent : forall {A}, program A -> program A -> Prop;

  equivalent_equivalence : forall A, Equivalence (@equivalent A);
  bind_equivalent : forall A B (m n : program A) (f g : A -> program B),
    equivalent m n -> (forall a, equivalent (f a) (g a)) -> equivalent (bind m f) (bind n g);
  ret_bind : forall A B (a : A) (f : A -> program B), equivalent (bind (ret a) f) (f a);
  bind_ret : forall A (m : program A), equivalent (bind m ret) m;
  bind_bind : forall A B C (m : program A) (f : A -> program B) (g : B -> program C),
    equivalent (bind (bind m f) g) (bind m (fun a => bind (f a) g))
}.
Arguments ret {_ A}.
Arguments bind {_ A B}.
Arguments equivalent {_ A}.

#[export] Existing Instance equivalent_equivalence.

#[export] Instance bind_proper M A B :
  Proper (equivalent ==> pointwise_relation A equivalent ==> equivalent) (@bind M A B).
Proof. intros m n E f g F; apply bind_equivalent; assumption. Qed.

(** ** Exceptions over a monad

    A program of type [M (A + E)] returns an [A] or raises an [E]. *)

Section Exceptions.
Context {M : monad} {E : Type}.
Local Open Scope type_scope.

Definition succeed {A} (a : A) : M (A + E) := ret (inl a).
Definition fail {A} (e : E) : M (A + E) := ret (inr e).
Definition lift {A} (m : M A) : M (A + E) := bind m succeed.

Definition branch {A B} (m : M (A + E)) (f : A -> M (B + E)) (h : E -> M (B + E)) : M (B + E) :=
  bind m (fun r => match r with inl a => f a | inr e => h e end).

(** Runs [m], and then [f] unless [m] has raised an exception. *)
Definition and_then {A B} (m : M (A + E)) (f : A -> M (B + E)) : M (B + E) := branch m f fail.

(** Runs [m], and then [h] if [m] has raised an exception. *)
Definition or_else {A} (m : M (A + E)) (h : E -> M (A + E)) : M (A + E) := branch m succeed h.

End Exceptions.

(** ** Some monads *)

(** No effect: programs are values. *)
Definition identity_monad : monad.
Proof.
  refine {| program A := A; ret A a := a; bind A B m f := f m; equivalent A := eq |}; trivial.
  congruence.
Defined.

(** Programs that may stop without a result. *)
Definition option_monad : monad.
Proof.
  refine {| program := option; ret := @Some; equivalent A := eq;
            bind A B m f := match m with Some a => f a | None => None end |}; trivial.
  - abstract (intros A B m [a |] f g ->; trivial).
  - abstract (intros A []; reflexivity).
  - abstract (intros A B C []; reflexivity).
Defined.

(** Programs that read and write a state of type [S], such as a log. *)
Definition state_monad (S : Type) : monad.
Proof.
  refine {| program A := S -> A * S; ret A a s := (a, s);
            bind A B m f s := let (a, t) := m s in f a t;
            equivalent A m n := forall s, m s = n s |}; trivial.
  - abstract (split; congruence).
  - abstract (intros A B m n f g E F s; rewrite E; case (n s); apply F).
  - abstract (intros A m s; case (m s); reflexivity).
  - abstract (intros A B C m f g s; case (m s); reflexivity).
Defined.
