(** * [do] and [with] mean dynamic binding

    The dual of handling an exception. The body runs in a state where each
    location is rebound by the first clause whose location is that one, or above
    it. Every clause is evaluated in the initial state, and does not see the
    others. Afterwards the state is as it was. *)

From Dualize Require Export Binding StateSemantics.

Section DoWith.
Context {M : memory} {m : model M} {O : operations M} {I : interpretation O}.

Fixpoint rebound {X} (cs : clauses X) : values X -> state -> forall V, location V -> values V :=
  match cs in clauses X return values X -> _ with
  | no_clause => fun _ s _ x => read x s
  | clause y g rest => fun a s V x =>
      match below_dec x y with
      | left _ => narrow x y (fst (run g a s))
      | right _ => rebound rest a s V x
      end
  end.

Fixpoint all_accessors {X} (cs : clauses X) : Prop :=
  match cs with no_clause => True | clause _ g rest => g is accessor /\ all_accessors rest end.

Theorem get_reads {X V} (x : location V) a s : run (get x : term X V) a s = (read x s, s).
Proof. reflexivity. Qed.

Lemma bind_rebinds {X} (cs : clauses X) s {V} (x : location V) :
  all_accessors cs -> forall a, read x (snd (run (bind cs) a s)) = rebound cs a s V x.
Proof.
  revert X cs; fix IH 2; intros X [Z | Z W y g rest]; [reflexivity |].
  intros [G Rest] a; specialize (IH _ rest Rest a); cbn; unfold write; rewrite read_build.
  destruct (below_dec x y), rest; trivial.
  cbn; rewrite accessor_keeps_state; trivial.
Qed.

Theorem do_with_meaning {X Y} (f : term X Y) (cs : clauses X) a s :
  all_accessors cs -> run (do_with f cs) a s = (fst (run f a (build (rebound cs a s))), s).
Proof.
  intro H; cbn; do 3 f_equal.
  apply state_ext; intros V x; rewrite read_build; apply bind_rebinds, H.
Qed.

End DoWith.
