(** * Building on an export

    This file requires [Cells.v], which [dualize export cells.yaml --require -o Cells.v] writes.
    It rewrites with the theorems there, proves a lemma about state by hand, and gets the dual
    lemma about exceptions for nothing. *)

From Dualize Require Import Tactics.
From Dualize Require Names State Exceptions.
Require Import Cells.

Module WithState.
Import Names State.

Section Lemmas.
Context {M : memory} {O : operations M} {A : axioms O}.

(** [rewrite] works with an exported theorem, and with the rules. *)
Lemma modify_nothing V (x : location V) : leaf x -> modify x id == id.
Proof. intro alone. rewrite id_left, write_back by exact alone. reflexivity. Qed.

(** Two modifications in a row are one. The two sides write the same value to [x], and leave
    every other location as it was. *)
Lemma modify_twice V (x : location V) (f g : term V V) :
  leaf x -> f is pure -> g is pure -> modify x g o modify x f == modify x (g o f).
Proof.
  intros alone F G.
  assert (unseen : forall h : term V V, h is pure -> forget o h o lookup x == id).
  { intros h H. by_strengthening forget_unique. }
  by_observing x.
  - transitivity (g o lookup x o update x o f o lookup x). { by_rewriting read_back. }
    transitivity (g o f o lookup x); by_rewriting read_back.
  - assert (kept : forall h : term V V, h is pure -> lookup other o modify x h ~ lookup other).
    { intros h H. transitivity (lookup other o forget o h o lookup x).
      - by_rewriting lookup_other.
      - by_rewriting unseen. }
    transitivity (lookup other o modify x f). { by_rewriting kept. }
    transitivity (lookup other); by_rewriting kept.
Qed.

End Lemmas.
End WithState.

Module WithExceptions.
Import Names Exceptions.

(** Catching an exception to change its value and raise it again, twice, is doing so once. *)
Lemma reraise_twice {M : memory} {O : operations M} {A : axioms O}
    V (T : exception V) (f g : term V V) :
  leaf T -> f is pure -> g is pure ->
  tag T o f o untag T o tag T o g o untag T == tag T o f o g o untag T.
Proof. by_duality WithState.modify_twice. Qed.

End WithExceptions.
