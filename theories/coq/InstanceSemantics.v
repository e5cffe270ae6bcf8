(** * Name variables of a given type

    A lemma may give its name variable a type, as in [for: {X: type, i: location X}].
    When the lemma is used, the kernel puts types for its type variables. It then
    lets a name stand for [i] only if the name's value type is the instance of
    the given type. That condition is sound, and it is needed. *)

From Dualize Require Import Cases Examples StateExpansion.

Section Instances.
Context {M : memory} {Variables : Type}.

(** A type of a lemma is built from declared types and the lemma's variables. *)
Fixpoint instance (types : Variables -> type) (A : type_over (sort + Variables)) : type :=
  match A with
  | base (inl s) => base s
  | base (inr X) => types X
  | neutral => neutral
  | combine A B => combine (instance types A) (instance types B)
  end.

(** [claim] is what the lemma says of given types and a given name, in either
    calculus. The lemma holds for all types, and all names of the type [A]. *)
Theorem given_type_is_sound A (claim : (Variables -> type) -> forall V, name V -> Prop) :
  (forall types (i : name (instance types A)), claim types _ i) ->
  forall types V (x : name V), V = instance types A -> claim types V x.
Proof. intros lemma types V x E; subst V; apply lemma. Qed.

End Instances.

(** A lemma about a location of type [1], which has nothing to hold. *)
Lemma unit_location_is_idle {M : memory} {O : operations M} {A : axioms O} (i : location 1) :
  leaf i -> lookup i o update i == id.
Proof.
  assert (idle : forall f : term 1 1, f is accessor -> f == id).
  { intros f F; apply strengthen; [exact F | reflexivity | apply forget_unique]. }
  intro Leaf; apply (trans (subst _ (idle (lookup i) eq_refl))), (trans (id_left _)), observe.
  intros V x; destruct (same_dec i x) as [[] | N]; [apply forget_unique |].
  apply (trans (lookup_other x i (Leaf V x (conj (apart_sym i x N) I)))).
  apply weaken, repl, idle; reflexivity.
Qed.

Import WithState.

(** Without the condition, that lemma would be used of [y], which holds a number. *)
Theorem given_type_is_needed : leaf y /\ ~ (lookup y o update y == id).
Proof. split; [exact y_leaf | intro D; discriminate (expand_effect D 1 (0, 0, true))]. Qed.
