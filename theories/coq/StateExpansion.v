(** * From decorated proofs to facts about functions on states

    Take every function of a model as an operation, and every true equation as
    an axiom. A theorem of the calculus then speaks of ordinary functions. *)

From Dualize Require Export StateSemantics.

Section Expansion.
Context {M : memory} {m : model M}.

#[export] Instance functions : operations M := {|
  operation X Y := {l : level & function l (values X) (values Y)};
  operation_level X Y := @projT1 _ _
|}.

#[export] Instance themselves : interpretation functions := fun X Y f => projT2 f.
#[export] Instance truths : axioms functions := holds.

Definition of_function l X Y (f : function l (values X) (values Y)) : term X Y :=
  @call M functions X Y (existT _ l f).

(** ** What is derivable is true *)

Theorem expand {e X Y} {f g : term X Y} : derivable e f g -> holds e X Y f g.
Proof. apply soundness; trivial. Qed.

Corollary expand_value {e X Y} {f g : term X Y} : derivable e f g -> same_result f g.
Proof. intros E a s; destruct e; apply (expand E). Qed.

Corollary expand_effect {X Y} {f g : term X Y} : f == g -> same_state f g.
Proof. intros E a s; apply (expand E). Qed.

Definition expand_both {X Y} {f g : term X Y} := @expand strong X Y f g.

(** ** What is true is derivable *)

Lemma contract e {X Y} (f g : term X Y) : holds e X Y f g -> derivable e f g.
Proof. exact (@postulate M functions truths e X Y f g). Qed.

Lemma contract_value e {X Y} (f g : term X Y) :
  at_most (higher (level_of f) (level_of g)) (if e : strength then accessor else modifier) = true ->
  same_result f g -> derivable e f g.
Proof.
  intros [F G]%at_most_higher E%(contract weak).
  destruct e; [apply strengthen |]; assumption.
Qed.

Lemma contract_effect {X} (f g : term X 1) : same_state f g -> f == g.
Proof. intro E; apply contract; split; [apply one_value | apply E]. Qed.

Definition contract_both {X Y} := @contract strong X Y.

End Expansion.
