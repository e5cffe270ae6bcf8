(** * A swap on integers

    The theorem of swap.yaml, applied to an ordinary function. To check it:

<<
    dualize export swap.yaml --semantics -o SwapTheory.v
    coqc SwapTheory.v && coqc Swap.v
>> *)

Require Import ZArith.
Require SwapTheory.

Local Open Scope Z_scope.

Definition swap (x y : Z) : Z * Z :=
  let x := x + y in
  let y := x - y in
  let x := x - y in
  (x, y).

Theorem swap_swaps x y : swap x y = (y, x).
Proof. apply (SwapTheory.swaps_plain Z Z.add Z.sub Z.add_simpl_r Z.add_simpl_l). Qed.

(** Any type will do, and any two functions that obey the axioms. *)
Theorem xor_swaps (x y : bool) :
  (let x := xorb x y in let y := xorb x y in let x := xorb x y in (x, y)) = (y, x).
Proof. apply (SwapTheory.swaps_plain bool xorb xorb); intros [] []; reflexivity. Qed.
