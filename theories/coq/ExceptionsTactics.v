(** * Tactics for the calculus of exceptions

    Setoid rewriting, and what the tactics of [Rewriting] must know of this calculus. *)

Require Export Setoid.
Require Import Morphisms.
From Dualize Require Import Exceptions Cases.
From Dualize Require Regrouping Factors.
From Dualize Require Export Rewriting.
From Ltac2 Require Ltac2.

Section Congruence.
Context {M : memory} {O : operations M} {A : axioms O}.

Local Fixpoint flat {W X Y} (f : term Y X) : term X W -> term Y W :=
  match f in term Y X return term X W -> term Y W with
  | id => fun rest => rest
  | compose g f => fun rest => flat f (flat g rest)
  | factor => fun rest => rest o factor
  end.

Local Lemma flat_sound W X Y (f : term Y X) (rest : term X W) : rest o f == flat f rest.
Proof.
  revert X Y f rest. fix IH 3. intros X Y f. destruct f; intro rest; try apply refl.
  - apply id_right.
  - exact (trans (assoc _ _ _) (trans (subst _ (IH _ _ f1 rest)) (IH _ _ f2 _))).
Qed.

Local Definition composition : Regrouping.composition :=
  Regrouping.Build_composition M (fun X Y => term Y X) (@id M O)
    (fun _ _ _ g f => f o g) (fun _ _ => level_of) (fun s _ _ => derivable s)
    (fun _ _ _ => refl) (fun _ _ _ _ _ => sym) (fun _ _ _ _ _ _ => trans)
    (fun _ _ _ _ => weaken) (fun _ _ _ _ => strengthen)
    (fun _ _ _ _ h g f => assoc f g h) (fun _ _ => id_right) (fun _ _ => id_left)
    (fun _ _ _ _ _ _ => repl) (fun _ _ _ _ _ => subst) (fun _ _ _ _ _ => weak_subst)
    (@flat) flat_sound.

Lemma any_strength s {X Y} {f g : term X Y} : f == g -> derivable s f g.
Proof. exact (Regrouping.from_strong composition s Y X f g). Qed.

(** If [a] and [b] reduce to two equal terms, they are equal. *)
Local Lemma between {s X Y} {a b f g : term X Y} :
  derivable s a f -> derivable s b g -> derivable s f g -> derivable s a b.
Proof. intros F G H. exact (trans F (trans H (sym G))). Qed.

Lemma copair_congruence s {X Y Z} (f f' : term X Z) (g g' : term Y Z) :
  f is propagator -> f' is propagator -> f ~ f' -> derivable s g g' ->
  derivable s (copair f g) (copair f' g').
Proof.
  intros F F' First Second.
  assert (results : g ~ g' -> copair f g ~ copair f' g').
  { intro H. apply copair_unique.
    - apply (between (copair_left f g F) (copair_left f' g' F') First).
    - apply (between (weaken (copair_right f g F)) (weaken (copair_right f' g' F')) H). }
  assert (effects : forall (f : term X Z) (g : term Y Z),
            f is propagator -> copair f g o empty == g o empty).
  { intros h k H. refine (trans _ (subst empty (copair_right h k H))).
    refine (trans _ (assoc _ _ _)). apply repl, strengthen, empty_unique; reflexivity. }
  destruct s; [| exact (results Second)].
  apply (effect (results (weaken Second))).
  apply (between (effects f g F) (effects f' g' F')), subst, Second.
Qed.

Lemma case_congruence s {X Y} (g g' : term X Y) (k k' : term 0 Y) :
  g is propagator -> g' is propagator -> g ~ g' -> derivable s k k' ->
  derivable s (case g k) (case g' k').
Proof.
  intros G G' First Second.
  pose proof (between (case_value g k G) (case_value g' k' G') First) as results.
  destruct s; [| exact results].
  apply (effect results), (between (case_effect g k G) (case_effect g' k' G') Second).
Qed.

Lemma downcast_congruence s {X Y} (k k' : term X Y) :
  k ~ k' -> derivable s (downcast k) (downcast k').
Proof.
  intro H. apply any_strength, strengthen; [reflexivity | reflexivity |].
  exact (between (downcast_value k) (downcast_value k') H).
Qed.

(** The same names, with accessors that are weakly equal. *)
Inductive alike {Y} : clauses Y -> clauses Y -> Prop :=
| alike_nil : alike no_clause no_clause
| alike_cons {V} (x : exception V) f f' cs cs' :
    f is propagator -> f' is propagator -> f ~ f' -> alike cs cs' ->
    alike (clause x f cs) (clause x f' cs').

Lemma cotuple_congruence s {Y} (cs cs' : clauses Y) :
  alike cs cs' -> derivable s (cotuple cs) (cotuple cs').
Proof.
  intro H. apply any_strength, observe. intros V x.
  assert (found : unlisted x cs /\ unlisted x cs' \/ exists f f',
            (listed x f cs /\ listed x f' cs') /\ f is propagator /\ f' is propagator /\ f ~ f').
  { induction H as [| W y f f' cs cs' F F' E _ Rest]; [left; split; constructor |].
    destruct (same_dec y x) as [[] | N].
    - right. exists f, f'. repeat split; assumption || constructor.
    - apply apart_sym in N. destruct Rest as [[] | (g & g' & [] & G)].
      + left. split; constructor; assumption.
      + right. exists g, g'. split; [split; constructor |]; assumption. }
  destruct found as [[U U'] | (f & f' & [L L'] & F & F' & E)].
  - apply (between (cotuple_unlisted x cs U) (cotuple_unlisted x cs' U')), refl.
  - apply (between (cotuple_tag x f cs F L) (cotuple_tag x f' cs' F' L') E).
Qed.

(** ** Setoid rewriting *)

Local Notation related s X Y := (@derivable M O A s X Y).

(** A part of a term that stays as it is, and must have a level. *)
Local Definition unchanged l {X Y} (f g : term X Y) : Prop := f = g /\ f is l.

#[export] Instance derivable_equivalence s X Y : Equivalence (related s X Y).
Proof. split; [exact refl | exact (@sym M O A s X Y) | exact (@trans M O A s X Y)]. Qed.

#[export] Instance strong_is_weak X Y :
  subrelation (related strong X Y) (related weak X Y).
Proof. exact (@weaken M O A X Y). Qed.

#[export] Instance compose_proper s X Y Z :
  Proper (related strong Y Z ==> related s X Y ==> related s X Z) compose.
Proof. intros g g' G f f' F. exact (trans (repl g F) (any_strength s (subst f' G))). Qed.

#[export] Instance compose_weakly_proper X Y Z :
  Proper (related weak Y Z ==> unchanged pure ==> related weak X Z) compose | 5.
Proof. intros g g' G f _ [<- F]. exact (weak_subst f F G). Qed.

#[export] Instance copair_proper s X Y Z :
  Proper (unchanged propagator ==> related s Y Z ==> related s (X + Y) Z) copair.
Proof. intros f _ [<- F] g g'. apply copair_congruence, refl; exact F. Qed.

#[export] Instance case_proper s X Y :
  Proper (unchanged propagator ==> related s 0 Y ==> related s X Y) case.
Proof. intros g _ [<- G] k k'. apply case_congruence, refl; exact G. Qed.

#[export] Instance downcast_proper s X Y :
  Proper (related weak X Y ==> related s X Y) downcast.
Proof. exact (downcast_congruence s). Qed.

End Congruence.

(** This saves [transitivity] a search. *)
#[export] Hint Extern 0 (Transitive (@derivable ?M ?O ?A ?s ?X ?Y)) =>
  exact_no_check (@trans M O A s X Y) : typeclass_instances.

#[export] Hint Extern 1 (ProperProxy (unchanged _) _) =>
  split; [reflexivity | by_level] : typeclass_instances.

(** ** What [Rewriting] must know *)

Ltac split_clauses :=
  first [ exact alike_nil | refine (alike_cons _ _ _ _ _ _ _ _ _); [ .. | split_clauses] ].

Ltac split_container :=
  first [ refine (copair_congruence _ _ _ _ _ _ _ _ _)
        | refine (case_congruence _ _ _ _ _ _ _ _ _)
        | refine (downcast_congruence _ _ _ _)
        | refine (cotuple_congruence _ _ _ _); split_clauses ].

Ltac start_observing := refine (any_strength _ (observe _ _ _)).

Import Ltac2.Ltac2 Factors.

Ltac2 exceptions () := {
  relation := '@derivable; composition_of := '@composition;
  id_constructor := '@id; compose_constructor := '@compose; is_mirrored := true;
  level_function := (fun () => '@level_of); composite_level := (fun () => '@compose_is);
  pair_constructor := (fun () => '@copair); pair_level := (fun () => '@copair_is);
  containers :=
    (fun () => [('@copair, 2); ('@case, 2); ('@downcast, 1); ('@cotuple, 1); ('@clause, 2)]);
  listed_predicate := (fun () => '@listed);
  congruence := (fun () => ltac1:(split_container));
  observation := (fun () => ltac1:(start_observing))
}.

Ltac2 Set exceptions_calculus := fun () => [exceptions ()].
