(** * Composites up to associativity and identities

    The tactics compare two composites by computation. The function [flat] nests
    the factors of a term to the right and drops its identities. It stops at a
    variable, but in the same way wherever that variable stands. So two terms that
    only regroup have convertible flat forms, and Coq finds them equal by itself.

    It serves both calculi: a [composition] is what they have in common. It is
    oriented as for state, and exceptions give it their arrows reversed. *)

From Dualize Require Export Signature.

Record composition {M : memory} := {
  arrow : type -> type -> Type;
  identity : forall X, arrow X X;
  after : forall {X Y Z}, arrow Y Z -> arrow X Y -> arrow X Z;
  arrow_level : forall {X Y}, arrow X Y -> level;
  equal : strength -> forall {X Y}, arrow X Y -> arrow X Y -> Prop;
  equal_refl : forall s X Y (f : arrow X Y), equal s f f;
  equal_sym : forall s X Y (f g : arrow X Y), equal s f g -> equal s g f;
  equal_trans : forall s X Y (f g h : arrow X Y), equal s f g -> equal s g h -> equal s f h;
  equal_weaken : forall X Y (f g : arrow X Y), equal strong f g -> equal weak f g;
  equal_strengthen : forall X Y (f g : arrow X Y),
    at_most (arrow_level f) level1 = true -> at_most (arrow_level g) level1 = true ->
    equal weak f g -> equal strong f g;
  after_assoc : forall W X Y Z (h : arrow Y Z) (g : arrow X Y) (f : arrow W X),
    equal strong (after (after h g) f) (after h (after g f));
  identity_after : forall X Y (f : arrow X Y), equal strong (after (identity Y) f) f;
  after_identity : forall X Y (f : arrow X Y), equal strong (after f (identity X)) f;
  equal_outer : forall s X Y Z (g g' : arrow Y Z) (f : arrow X Y),
    equal s g g' -> equal s (after g f) (after g' f);
  equal_inner : forall X Y Z (f f' : arrow X Y) (g : arrow Y Z),
    equal strong f f' -> equal strong (after g f) (after g f');
  weakly_inner : forall X Y Z (f f' : arrow X Y) (g : arrow Y Z),
    at_most (arrow_level g) level0 = true -> equal weak f f' -> equal weak (after g f) (after g f');
  (** The factors of the first arrow, followed by the second. *)
  flat : forall {W X Y}, arrow X Y -> arrow W X -> arrow W Y;
  flat_sound : forall W X Y (f : arrow X Y) (rest : arrow W X),
    equal strong (after f rest) (flat f rest)
}.

Section Regrouping.
Context {M : memory} (C : composition).

Local Notation "g << f" := (after C g f) (at level 60, right associativity, only parsing).
Local Notation "f == g" := (equal C strong f g).

Local Ltac through lemma := eapply equal_trans; [apply lemma |].

Lemma from_strong s X Y (f g : arrow C X Y) : f == g -> equal C s f g.
Proof. destruct s; [trivial | apply equal_weaken]. Qed.

Lemma flat_alone X Y (f : arrow C X Y) : f == flat C f (identity C X).
Proof. eapply equal_trans; [apply equal_sym, after_identity | apply flat_sound]. Qed.

Lemma equal_factors X Y Z (g g' : arrow C Y Z) (f f' : arrow C X Y) :
  g == g' -> f == f' -> g << f == g' << f'.
Proof. intros G F. eapply equal_trans; [apply equal_outer, G | apply equal_inner, F]. Qed.

Lemma equal_sides s X Y (f g f' g' : arrow C X Y) :
  f == f' -> g == g' -> equal C s f' g' -> equal C s f g.
Proof.
  intros F G H. through (from_strong s _ _ _ _ F). through H. apply equal_sym, from_strong, G.
Qed.

(** The tactics apply this to a proof of something else, which Coq finds convertible. *)
Lemma from_flat s X Y (f g : arrow C X Y) :
  equal C s (flat C f (identity C X)) (flat C g (identity C X)) -> equal C s f g.
Proof. apply equal_sides; apply flat_alone. Qed.

(** ** One equation, [l] = [r], applied between a prefix and a suffix *)

Context (X U V Y : type) (prefix : arrow C V Y) (l r : arrow C U V) (suffix : arrow C X U).

Local Notation around middle := (flat C prefix (flat C middle (flat C suffix (identity C X)))).

Lemma in_context s :
  equal C s (prefix << l << suffix) (prefix << r << suffix) -> equal C s (around l) (around r).
Proof.
  assert (E : forall middle, around middle == prefix << middle << suffix).
  { intro middle. apply equal_sym. eapply equal_trans; [| apply flat_sound]. apply equal_inner.
    eapply equal_trans; [apply equal_inner, flat_alone | apply flat_sound]. }
  apply equal_sides; apply E.
Qed.

Lemma strongly_in_context s : l == r -> equal C s (around l) (around r).
Proof. intro H. apply in_context, from_strong, equal_inner, equal_outer, H. Qed.

Lemma weakly_in_context :
  at_most (arrow_level C prefix) level0 = true -> equal C weak l r ->
  equal C weak (around l) (around r).
Proof. intros P H. apply in_context, weakly_inner, equal_outer, H. exact P. Qed.

End Regrouping.
