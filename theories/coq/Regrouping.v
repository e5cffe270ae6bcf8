(** * Composites up to associativity and identities

    The tactics compare two composites by reflection. They copy the brackets
    and identities of each into an [outline], and Coq computes the flat
    composite of an outline. This file shows that doing so is sound.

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
    at_most (arrow_level g) level0 = true -> equal weak f f' -> equal weak (after g f) (after g f')
}.

Section Outlines.
Context {M : memory} (C : composition).

Local Notation "g << f" := (after C g f) (at level 60, right associativity, only parsing).
Local Notation "f == g" := (equal C strong f g).

(** A [replaced] factor is written as [f], and counts as [g] in the flat composite. *)
Inductive outline : type -> type -> Type :=
| nothing X : outline X X
| factor X Y (f : arrow C X Y) : outline X Y
| replaced X Y (f g : arrow C X Y) (proof : f == g) : outline X Y
| bracket X Y Z (outer : outline Y Z) (inner : outline X Y) : outline X Z.

Fixpoint written {X Y} (e : outline X Y) : arrow C X Y :=
  match e with
  | nothing X => identity C X
  | factor _ _ f | replaced _ _ f _ _ => f
  | bracket _ _ _ outer inner => written outer << written inner
  end.

(** The factors of [e], nested to the right, after [rest]. *)
Fixpoint flat {W X Y} (e : outline X Y) : arrow C W X -> arrow C W Y :=
  match e with
  | nothing _ => fun rest => rest
  | factor _ _ f | replaced _ _ _ f _ => fun rest => f << rest
  | bracket _ _ _ outer inner => fun rest => flat outer (flat inner rest)
  end.

Lemma from_strong s X Y (f g : arrow C X Y) : f == g -> equal C s f g.
Proof. destruct s; [trivial | apply equal_weaken]. Qed.

Local Ltac through lemma := eapply equal_trans; [apply lemma |].

Lemma flat_sound W X Y (e : outline X Y) (rest : arrow C W X) : written e << rest == flat e rest.
Proof.
  induction e as [| | | X Y Z outer Outer inner Inner]; cbn.
  - apply identity_after.
  - apply equal_refl.
  - apply equal_outer; assumption.
  - through after_assoc. eapply equal_trans; [apply equal_inner, Inner | apply Outer].
Qed.

Lemma regrouped s X Y (a b : outline X Y) :
  flat a (identity C X) = flat b (identity C X) -> equal C s (written a) (written b).
Proof.
  assert (whole : forall e : outline X Y, written e == flat e (identity C X)).
  { intro e. eapply equal_trans; [apply equal_sym, after_identity | apply flat_sound]. }
  intro E. apply from_strong. through whole. rewrite E. apply equal_sym, whole.
Qed.

(** ** One equation, [l] = [r], applied between a prefix and a suffix *)

Context (X U V Y : type) (left right : outline X Y).
Context (prefix : outline V Y) (l r : outline U V) (suffix : outline X U).

Local Notation fits side middle :=
  (flat side (identity C X) = flat prefix (flat middle (flat suffix (identity C X)))).

Lemma in_context s : fits left l -> fits right r ->
  equal C s (written prefix << written l << written suffix)
            (written prefix << written r << written suffix) ->
  equal C s (written left) (written right).
Proof.
  intros L R H.
  through (regrouped s _ _ left (bracket _ _ _ prefix (bracket _ _ _ l suffix)) L).
  through H. apply equal_sym.
  exact (regrouped s _ _ right (bracket _ _ _ prefix (bracket _ _ _ r suffix)) R).
Qed.

Lemma strongly_in_context s : fits left l -> fits right r ->
  written l == written r -> equal C s (written left) (written right).
Proof. intros L R H. apply (in_context s L R), from_strong, equal_inner, equal_outer, H. Qed.

Lemma weakly_in_context :
  at_most (arrow_level C (written prefix)) level0 = true -> fits left l -> fits right r ->
  equal C weak (written l) (written r) -> equal C weak (written left) (written right).
Proof. intros P L R H. apply (in_context weak L R), weakly_inner, equal_outer, H. exact P. Qed.

End Outlines.
