(** * From decorated proofs to facts about functions that raise

    Take every function of a model as an operation, and every true equation as
    an axiom. A theorem of the calculus then speaks of ordinary functions. *)

From Dualize Require Export ExceptionsSemantics.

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

(** What is derivable is true. *)

Theorem expand {s X Y} {f g : term X Y} : derivable s f g -> holds s X Y f g.
Proof. apply soundness; trivial. Qed.

Corollary expand_value {X Y} {f g : term X Y} : f == g -> same_on_values f g.
Proof. intros E a; apply (expand E). Qed.

Corollary expand_effect {X Y} {f g : term X Y} : f == g -> same_on_exceptions f g.
Proof. intros E e; apply (expand E). Qed.

(** What is true is derivable. *)

Lemma contract s {X Y} (f g : term X Y) : holds s X Y f g -> derivable s f g.
Proof. exact (@postulate M functions truths s X Y f g). Qed.

Lemma contract_value {X Y} (f g : term X Y) :
  f is propagator -> g is propagator -> same_on_values f g -> f == g.
Proof. intros F G E; apply strengthen, (contract weak); assumption. Qed.

Lemma contract_effect {Y} (f g : term 0 Y) : same_on_exceptions f g -> f == g.
Proof. intro E; apply (contract strong); intros [[] | e]; apply E. Qed.

End Expansion.
