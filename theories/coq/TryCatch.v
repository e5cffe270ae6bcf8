(** * [try] and [catch] mean what they mean in Java and C++

    If the body completes, so does the statement. If it raises, the clauses are
    tried from left to right, and the first whose type is that of the exception,
    or above it, runs on the converted value. What a handler raises is not offered
    to later clauses. If no clause matches, the exception goes on unchanged. *)

From Dualize Require Export Handling ExceptionsSemantics.

Section TryCatch.
Context {M : memory} {m : model M} {O : operations M} {I : interpretation O}.

Fixpoint dispatch {Y} (cs : clauses Y) {V} (R : exception V) (v : values V) : values Y + raised :=
  match cs in clauses Y return values Y + raised with
  | no_clause => inr (raise R v)
  | clause T handler rest =>
      match below_dec R T with
      | left _ => run handler (inl (widen R T v))
      | right _ => dispatch rest R v
      end
  end.

Fixpoint all_propagators {Y} (cs : clauses Y) : Prop :=
  match cs with no_clause => True | clause _ g rest => g is propagator /\ all_propagators rest end.

Theorem throw_raises {Y V} (T : exception V) v :
  run (throw T : term V Y) (inl v) = inr (raise T v).
Proof. reflexivity. Qed.

Lemma recover_dispatches {Y} (cs : clauses Y) {V} (R : exception V) v :
  all_propagators cs -> run (recover cs) (inr (raise R v)) = dispatch cs R v.
Proof.
  revert Y cs; fix IH 2; intros Y [Z | Z W T g rest]; [reflexivity |].
  intros [G Rest]; specialize (IH _ rest Rest); cbn.
  destruct (below_dec R T), rest; trivial.
  apply propagator_propagates, G.
Qed.

Theorem try_catch_meaning {X Y} (f : term X Y) (cs : clauses Y) a :
  all_propagators cs ->
  run (try_catch f cs) (inl a) =
    match run f (inl a) with
    | inl b => inl b
    | inr (raise R v) => dispatch cs R v
    end.
Proof.
  intro H; cbn; destruct (run f (inl a)) as [b | [V R v]]; [reflexivity |].
  apply recover_dispatches, H.
Qed.

(** An exception raised before the statement is not offered to its clauses. *)
Theorem try_catch_propagates {X Y} (f : term X Y) (cs : clauses Y) e :
  run (try_catch f cs) (inr e) = inr e.
Proof. reflexivity. Qed.

End TryCatch.
