(* Definitions for Registers.v, which finds this file beside itself. *)
Require Memory Derived_Products.
Set Implicit Arguments.

Module Make (Import M : Memory.T).
  Module Export Base := Derived_Products.Make(M).

  (** Stores a constant. *)
  Definition set (i : Loc) (c : Val i) : term unit unit := update i o constant c.
  Definition twice X (f : term X X) := f o f.
  Definition modify i (f : Val i -> Val i) := update i o tpure f o lookup i.
  Definition never_used {X} := pair (@id X) id.
  Notation "f ;; g" := (g o f) (at level 75, right associativity).

  Lemma not_imported : forall i, update i o lookup i == id.
  Admitted.
End Make.
