(** * Tactics for the calculus of state

    Setoid rewriting, and what the tactics of [Rewriting] must know of this calculus. *)

Require Export Setoid.
Require Import Morphisms.
From Dualize Require Import State Cases.
From Dualize Require Regrouping Factors.
From Dualize Require Export Rewriting.
From Ltac2 Require Ltac2.

Section Congruence.
Context {M : memory} {O : operations M} {A : axioms O}.

Local Fixpoint flat {W X Y} (f : term X Y) : term W X -> term W Y :=
  match f in term X Y return term W X -> term W Y with
  | id => fun rest => rest
  | compose g f => fun rest => flat g (flat f rest)
  | factor => fun rest => factor o rest
  end.

Local Lemma flat_sound W X Y (f : term X Y) (rest : term W X) : f o rest == flat f rest.
Proof.
  revert X Y f rest. fix IH 3. intros X Y f. destruct f; intro rest; try apply refl.
  - apply id_left.
  - exact (trans (assoc _ _ _) (trans (repl _ (IH _ _ f2 rest)) (IH _ _ f1 _))).
Qed.

Local Definition composition : Regrouping.composition :=
  Regrouping.Build_composition M term (@id M O) (@compose M O) (@level_of M O) derivable
    (@refl M O A) (@sym M O A) (@trans M O A) (@weaken M O A) (@strengthen M O A)
    (@assoc M O A) (@id_left M O A) (@id_right M O A)
    (@subst M O A) (@repl M O A) (@weak_repl M O A) (@flat) flat_sound.

Lemma any_strength s {X Y} {f g : term X Y} : f == g -> derivable s f g.
Proof. exact (Regrouping.from_strong composition s X Y f g). Qed.

(** If [a] and [b] reduce to two equal terms, they are equal. *)
Local Lemma between {s X Y} {a b f g : term X Y} :
  derivable s a f -> derivable s b g -> derivable s f g -> derivable s a b.
Proof. intros F G H. exact (trans F (trans H (sym G))). Qed.

Lemma pair_congruence s {X Y Z} (f f' : term X Y) (g g' : term X Z) :
  f is accessor -> f' is accessor -> f ~ f' -> derivable s g g' ->
  derivable s (pair f g) (pair f' g').
Proof.
  intros F F' First Second.
  assert (results : g ~ g' -> pair f g ~ pair f' g').
  { intro H. apply pair_unique.
    - apply (between (pair_left f g F) (pair_left f' g' F') First).
    - apply (between (weaken (pair_right f g F)) (weaken (pair_right f' g' F')) H). }
  assert (effects : forall (f : term X Y) (g : term X Z),
            f is accessor -> forget o pair f g == forget o g).
  { intros h k H. refine (trans _ (repl forget (pair_right h k H))).
    refine (trans _ (assoc _ _ _)). apply subst, strengthen, forget_unique; reflexivity. }
  destruct s; [| exact (results Second)].
  apply (effect (results (weaken Second))).
  apply (between (effects f g F) (effects f' g' F')), repl, Second.
Qed.

Lemma fork_congruence s {X Y} (g g' : term X Y) (k k' : term X 1) :
  g is accessor -> g' is accessor -> g ~ g' -> derivable s k k' ->
  derivable s (fork g k) (fork g' k').
Proof.
  intros G G' First Second.
  pose proof (between (fork_value g k G) (fork_value g' k' G') First) as results.
  destruct s; [| exact results].
  apply (effect results), (between (fork_effect g k G) (fork_effect g' k' G') Second).
Qed.

Lemma peek_congruence s {X Y} (k k' : term X Y) : k ~ k' -> derivable s (peek k) (peek k').
Proof.
  intro H. apply any_strength, strengthen, (between (peek_value k) (peek_value k') H); reflexivity.
Qed.

(** The same names, with accessors that are weakly equal. *)
Inductive alike {X} : clauses X -> clauses X -> Prop :=
| alike_nil : alike no_clause no_clause
| alike_cons {V} (x : location V) f f' cs cs' :
    f is accessor -> f' is accessor -> f ~ f' -> alike cs cs' ->
    alike (clause x f cs) (clause x f' cs').

Lemma tuple_congruence s {X} (cs cs' : clauses X) :
  alike cs cs' -> derivable s (tuple cs) (tuple cs').
Proof.
  intro H. apply any_strength, observe. intros V x.
  assert (found : unlisted x cs /\ unlisted x cs' \/ exists f f',
            (listed x f cs /\ listed x f' cs') /\ f is accessor /\ f' is accessor /\ f ~ f').
  { induction H as [| W y f f' cs cs' F F' E _ Rest]; [left; split; constructor |].
    destruct (same_dec y x) as [[] | N].
    - right. exists f, f'. repeat split; assumption || constructor.
    - apply apart_sym in N. destruct Rest as [[] | (g & g' & [] & G)].
      + left. split; constructor; assumption.
      + right. exists g, g'. split; [split; constructor |]; assumption. }
  destruct found as [[U U'] | (f & f' & [L L'] & F & F' & E)].
  - apply (between (lookup_unlisted x cs U) (lookup_unlisted x cs' U')), refl.
  - apply (between (lookup_tuple x f cs F L) (lookup_tuple x f' cs' F' L') E).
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
  Proper (related s Y Z ==> related strong X Y ==> related s X Z) compose.
Proof. intros g g' G f f' F. exact (trans (subst f G) (any_strength s (repl g' F))). Qed.

#[export] Instance compose_weakly_proper X Y Z :
  Proper (unchanged pure ==> related weak X Y ==> related weak X Z) compose | 5.
Proof. intros g _ [<- G] f f'. apply weak_repl, G. Qed.

#[export] Instance pair_proper s X Y Z :
  Proper (unchanged accessor ==> related s X Z ==> related s X (Y * Z)) pair.
Proof. intros f _ [<- F] g g'. apply pair_congruence, refl; exact F. Qed.

#[export] Instance fork_proper s X Y :
  Proper (unchanged accessor ==> related s X 1 ==> related s X Y) fork.
Proof. intros g _ [<- G] k k'. apply fork_congruence, refl; exact G. Qed.

#[export] Instance peek_proper s X Y :
  Proper (related weak X Y ==> related s X Y) peek.
Proof. exact (peek_congruence s). Qed.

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
  first [ refine (pair_congruence _ _ _ _ _ _ _ _ _)
        | refine (fork_congruence _ _ _ _ _ _ _ _ _)
        | refine (peek_congruence _ _ _ _)
        | refine (tuple_congruence _ _ _ _); split_clauses ].

Ltac start_observing := refine (any_strength _ (observe _ _ _)).

Import Ltac2.Ltac2 Factors.

Ltac2 state () := {
  relation := '@derivable; composition_of := '@composition;
  id_constructor := '@id; compose_constructor := '@compose; is_mirrored := false;
  level_function := (fun () => '@level_of); composite_level := (fun () => '@compose_is);
  pair_constructor := (fun () => '@pair); pair_level := (fun () => '@pair_is);
  containers :=
    (fun () => [('@pair, 2); ('@fork, 2); ('@peek, 1); ('@tuple, 1); ('@clause, 2)]);
  listed_predicate := (fun () => '@listed);
  congruence := (fun () => ltac1:(split_container));
  observation := (fun () => ltac1:(start_observing))
}.

Ltac2 Set state_calculus := fun () => [state ()].
