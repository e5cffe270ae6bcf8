(* MathComp means what it meant after Effects and Tactics are imported. *)
Set Warnings "-notation-overridden".
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
Set Warnings "+notation-overridden".
From Dualize Require Import Effects Tactics.

Goal forall n o : nat, (if n is 0 then o == o else 0 < n) && ((succn \o id) 2 <= 3).
Proof. by case=> [|n] o; rewrite ?eqxx. Qed.
Goal sort leq [:: 2; 1] = [:: 1; 2]. by []. Qed.
Goal forall p q : bool, [&& p, ~~ q & p] -> p. by case. Qed.
