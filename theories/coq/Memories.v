(** * Building a memory

    The names of a [memory] are indexed by their value types. That is no
    restriction: any ordered set of keys, with a value type for each, gives one. *)

From Dualize Require Export Names.

Section Keys.
Context {S Key : Type} (val : Key -> type_over S) (le : Key -> Key -> bool).

Inductive keyed : type_over S -> Type := key (k : Key) : keyed (val k).

Definition key_of {V} (x : keyed V) : Key := let (k) := x in k.

Context
  (le_refl : forall k, le k k = true)
  (le_trans : forall i j k, le i j = true -> le j k = true -> le i k = true)
  (le_antisym : forall j k, le j k = true -> le k j = true -> j = k).

Definition memory_of_keys : memory.
Proof.
  refine {| sort := S; name := keyed; below V W x y := le (key_of x) (key_of y) = true |}.
  - intros V W x y; case (le _ _); [left; reflexivity | right; discriminate].
  - intros V x; apply le_refl.
  - intros U V W x y z; apply le_trans.
  - intros V W [j] [k] p q; case (le_antisym j k p q); constructor.
Defined.

(** Names with different keys are apart. *)
Lemma keys_apart {V W} (x : keyed V) (y : keyed W) :
  key_of x <> key_of y -> @apart memory_of_keys V W x y.
Proof. intros N E; apply N; case E; reflexivity. Qed.

End Keys.
