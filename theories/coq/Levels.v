(** * The parts of a term are at most of its level *)

From Dualize Require Export Signature.

Lemma at_most_higher {a b l} :
  at_most (higher a b) l = true -> at_most a l = true /\ at_most b l = true.
Proof. case a, b, l; intro H; split; first [reflexivity | exact H]. Qed.
