(* The rules of the dialect, under names of its own, and three more than the logic has. *)
Require Export Setoid Arrows.
Require Import Morphisms.

Definition skip {A} : arrow A A := lift (fun a => a).
Definition drop {A} : arrow A unit := lift (fun _ => tt).
Definition value {A} (a : A) : arrow unit A := lift (fun _ => a).

Reserved Notation "f === g" (at level 70).
Reserved Notation "f ~~ g" (at level 70).

Inductive alike : forall {A B}, arrow A B -> arrow A B -> Prop :=
| r1 A B (f g : arrow A B) : f === g -> f ~~ g
| r2 A B (f g : arrow A B) : f ~~ g -> g ~~ f
| r3 A B (f g h : arrow A B) : f ~~ g -> g ~~ h -> f ~~ h
| r4 A B C (h : arrow A B) (f g : arrow B C) : f ~~ g -> h >> f ~~ h >> g
| r5 A B C (h : arrow B C) (f g : arrow A B) : cost h = 0 -> f ~~ g -> f >> h ~~ g >> h
| r6 A (f : arrow A unit) : drop ~~ f
| r7 c : skip ~~ store c >> fetch c
| r8 c d : d <> c -> store c >> fetch d ~~ drop >> fetch d
with same : forall {A B}, arrow A B -> arrow A B -> Prop :=
| s1 A B (f : arrow A B) : f === f
| s2 A B (f g : arrow A B) : f === g -> g === f
| s3 A B (f g h : arrow A B) : g === h -> f === g -> f === h
| s4 A B C (f f' : arrow A B) (g g' : arrow B C) : f === f' -> g === g' -> f >> g === f' >> g'
| s5 A B C D (f : arrow A B) (g : arrow B C) (h : arrow C D) : f >> g >> h === f >> (g >> h)
| s6 A B (f : arrow A B) : skip >> f === f
| s7 A B (f : arrow A B) : f >> skip === f
| s8 A B (f g : arrow A B) : cost f <= 1 /\ cost g <= 1 -> f ~~ g -> f === g
| s9 A (f g : arrow A unit) : (forall c, f >> fetch c ~~ g >> fetch c) -> f === g
| unused c : fetch c >> drop === skip
| flush_twice A : flush >> flush === @flush A
| onto A B (f g : arrow unit B) : cost f <= 1 -> cost g <= 1 -> @drop A >> f === drop >> g -> f === g
where "f ~~ g" := (alike f g) and "f === g" := (same f g).

#[export] Instance same_equivalence A B : Equivalence (@same A B).
Proof. split; red; [apply s1 | apply s2 | intros f g h F G; exact (s3 _ _ _ _ _ G F)]. Qed.
#[export] Instance alike_equivalence A B : Equivalence (@alike A B).
Proof. split; red; [intro; apply r1, s1 | apply r2 | apply r3]. Qed.
#[export] Instance same_alike A B : subrelation (@same A B) (@alike A B) := r1 A B.
#[export] Instance seq_same A B C : Proper (same ==> same ==> same) (@seq A B C).
Proof. intros f f' F g g' G. now apply s4. Qed.

Parameter serial : arrow unit nat.
Axiom serial_reads : cost serial <= 1.
