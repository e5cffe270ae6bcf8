(* The tactics on goals of exceptions, and duality in both directions. *)
From Dualize Require Import Exceptions Names Handling Tactics.
From Dualize Require State Binding.

Section Goals.
Context {M : memory} {O : operations M} {A : axioms O} (V : type) (R T : exception V).
Context (f g k : term V V) (F : f is pure) (G : g is propagator) (different : apart R T).

Goal k o (untag T o tag T) o f ~ k o f. rewrite untag_tag, id_right. reflexivity. Qed.
Goal untag T o tag T o k ~ k. Fail rewrite untag_tag. Abort.
Goal copair g (id o k) == copair g k. rewrite id_left. reflexivity. Qed.
Goal copair (g o f) (throw T) is propagator. by_level. Qed.
Goal k o untag T o tag T o f ~ k o f. by_rewriting untag_tag. Qed.
Goal f ~ g -> try(g) catch(R => f | T => f o f) == try(g) catch(R => f | T => g o f).
Proof. intro H. by_rewriting H. Qed.
Goal f ~ g -> cotuple(R => f | T => f) == cotuple(R => g | T => f).
Proof. intro H. by_rewriting H. Qed.
Goal (forall h : term V V, try(g) catch(T => h) == h) -> try(g) catch(T => f o f) == f o f.
Proof. intro H. by_rewriting H. Qed.
End Goals.

Lemma propagates {M : memory} {O : operations M} {A : axioms O} X Y (g : term X Y) :
  g is propagator -> g o empty == empty.
Proof. by_strengthening empty_unique. Qed.

Lemma thrice {M : memory} {O : operations M} {A : axioms O} X (f : term X X) :
  f is propagator -> (forall Y (h : term Y Y), h is propagator -> h ~ id -> h o h == h) ->
  f ~ id -> f o f o f == f o f.
Proof. intros F twice H. by_rewriting twice. Qed.

Module S := State.
Local Notation "f === g" := (S.derivable strong f g) (at level 70).

Lemma quiet {M : memory} {O : operations M} {A : S.axioms O} X Y (g : S.term X Y) :
  S.has_level g S.accessor -> S.compose S.forget g === S.forget.
Proof. by_duality propagates. Qed.

Lemma reads_quietly {M : memory} {O : operations M} {A : S.axioms O} X V (x : name V) :
  S.compose S.forget (Binding.get x) === @S.forget M O X.
Proof. by_duality propagates. Qed.

Lemma thrice_with_state {M : memory} {O : operations M} {A : S.axioms O} X (f : S.term X X) :
  S.has_level f S.accessor ->
  (forall Y (h : S.term Y Y),
     S.has_level h S.accessor -> S.derivable weak h S.id -> S.compose h h === h) ->
  S.derivable weak f S.id -> S.compose f (S.compose f f) === S.compose f f.
Proof. by_duality thrice. Qed.

Lemma and_back {M : memory} {O : operations M} {A : axioms O} X Y (g : term X Y) :
  g is propagator -> g o empty == empty.
Proof. by_duality quiet. Qed.

Definition everything := (@thrice_with_state, @reads_quietly, @and_back).
Print Assumptions everything.
