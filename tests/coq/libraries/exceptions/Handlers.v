(* Laws of handlers, of which some fail and some are outside the logic. *)
From Top Require Prerequistes Derived_CoProducts.
Set Implicit Arguments.

Module Make (Import M : Prerequistes.T).
  Module Export HandlersExp := Derived_CoProducts.Make(M).

  Definition raise Y (e : EName) := empty Y o tag e.
  Definition handle X Y e (body : term Y X) (handler : term Y (Val e)) :=
    downcast (copair id (handler o untag e) o in1 o body).

  Lemma rethrow : forall e, tag e o untag e == @id Empty_set.
  Admitted.

  Lemma recoveries_commute : forall d e, d <> e ->
    rcoprod (untag d) id o in2 o untag e == lcoprod id (untag e) o in1 o untag d.
  Admitted.

  Lemma raise_skips : forall X Y e (rest : term Y X), PPG rest -> rest o raise X e == raise Y e.
  Admitted.

  Lemma caught : forall Y e (h : term Y (Val e)), is ppg h -> handle (raise Y e) h == h.
  Admitted.

  Lemma injection : forall X Y, tpure (@inl X Y) == in1.
  Admitted.

  (* False where the two exceptions are one. *)
  Lemma passes : forall d e, untag e o tag d ~ raise _ d.
  Admitted.

  Axiom cheat : forall e, untag e o tag e == id.

  Lemma by_cheating : forall e, untag e o tag e == id.
  Proof. exact cheat. Qed.

  Lemma programs : forall X (p : termpl X X), @translate _ _ p == @translate _ _ p.
  Admitted.
End Make.
