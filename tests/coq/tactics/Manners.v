(* What ordinary Coq means is what it means after Effects and Tactics are imported. *)
Require Import List Program.Basics.
Import ListNotations.
From Dualize Require Import Effects Tactics.

Goal forall n o : nat, n <= 3 -> id 3 = o -> length [1; 2] + 1 * 0 = 2 /\ ~ combine [n] [o] = [].
Proof. now split. Qed.
Goal {n : nat & n = n}. exists 0. reflexivity. Qed.
Local Notation "x +++ y" := (x + y) (at level 50).

Section Composition.
Local Open Scope program_scope.
Goal (S ∘ S) 0 = 2. reflexivity. Qed.
End Composition.

Require Import ssreflect.
Goal forall n, (if n is 0 then 0 else n) = n. by case. Qed.

Section Both.
Context {M : Signature.memory} {O : Signature.operations M}.
Context {A : State.axioms O} {B : Exceptions.axioms O} V (x : Signature.name V).

Goal (State.lookup x ∘ State.update x ~ State.id)%state /\
     (Exceptions.untag x ∘ Exceptions.tag x ~ Exceptions.id)%exceptions.
Proof. split; [by_rewriting State.lookup_update | by_rewriting Exceptions.untag_tag]. Qed.

Local Open Scope state_scope.
Goal forall f : State.term V (V * (1 * V)), State.has_level f State.pure ->
  f \o State.lookup x \o State.update x ~ f.
Proof. move=> f F. rewrite State.assoc State.lookup_update State.id_right. reflexivity. Qed.
Goal 2 * 1 <= 3. auto. Qed.
End Both.
