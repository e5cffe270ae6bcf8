(** * State in sets

    Terms run as functions on states. This is the categorical semantics in the
    category of sets, written so that it computes, and it is sound for that
    reason. *)

From Dualize Require Export Levels State.
From Dualize Require Sets CategoricalState.

(** ** Models *)

Section Values.
Context {S : Type} (carrier : S -> Type).

Fixpoint values_over (X : type_over S) : Type :=
  match X with
  | base s => carrier s
  | neutral => unit
  | combine X Y => values_over X * values_over Y
  end.

End Values.

(** The set of states is a product of the value types of all locations. Asking
    for any such product, and not for the type of functions on locations, keeps
    functional extensionality out of the theorems. *)
Class model (M : memory) := {
  carrier : sort -> Type;
  state : Type;
  read : forall {V}, location V -> state -> values_over carrier V;
  build : (forall V, location V -> values_over carrier V) -> state;
  read_build : forall h V (x : location V), read x (build h) = h V x;
  state_ext : forall s t, (forall V (x : location V), read x s = read x t) -> s = t;

  narrow : forall {V W} (x : location V) (y : location W) {p : x <= y},
    values_over carrier W -> values_over carrier V;
  narrow_id : forall V (x : location V) (p : x <= x) v, narrow x x (p := p) v = v;
  narrow_compose : forall U V W (x : location U) (y : location V) (z : location W) p q r v,
    narrow x y (p := p) (narrow y z (p := q) v) = narrow x z (p := r) v
}.

Notation values := (values_over carrier).

Section Semantics.
Context {M : memory} {m : model M}.

(** Writes [x], and every location below it. *)
Definition write {V} (x : location V) (v : values V) (s : state) : state :=
  build (fun _ y => match below_dec y x with left p => narrow y x v | right _ => read y s end).

(** Writes [x] alone. *)
Definition assign {V} (x : location V) (v : values V) (s : state) : state :=
  build (fun _ y => match below_dec y x, below_dec x y with
                    | left p, left _ => narrow y x v
                    | _, _ => read y s
                    end).

Definition function (l : level) (X Y : Type) : Type :=
  match l with
  | pure => X -> Y
  | accessor => X * state -> Y
  | modifier => X * state -> Y * state
  end.

Definition upcast {X Y} (l : level) : function l X Y -> X -> state -> Y * state :=
  match l with
  | pure => fun f a s => (f a, s)
  | accessor => fun f a s => (f (a, s), s)
  | modifier => fun f a s => f (a, s)
  end.

Class interpretation (O : operations M) :=
  meaning : forall X Y (f : operation X Y), function (operation_level f) (values X) (values Y).

Context {O : operations M} {I : interpretation O}.

(** ** Terms *)

Fixpoint run {X Y} (f : term X Y) : values X -> state -> values Y * state :=
  match f in term X Y return values X -> state -> values Y * state with
  | id => fun a s => (a, s)
  | compose g f => fun a s => let r := run f a s in run g (fst r) (snd r)
  | forget => fun _ s => (tt, s)
  | pi1 => fun a s => (fst a, s)
  | pi2 => fun a s => (snd a, s)
  | lookup x => fun _ s => (read x s, s)
  | update x => fun a s => (tt, write x a s)
  | pair f g => fun a s => let r := run g a s in ((fst (run f a s), fst r), snd r)
  | fork g k => fun a s => (fst (run g a s), snd (run k a s))
  | peek k => fun a s => (fst (run k a s), s)
  | tuple cs => fun a s => (tt, run_clauses cs a s)
  | view x y => fun a s => (narrow x y a, s)
  | call f => upcast _ (I _ _ f)
  end
with run_clauses {X} (cs : clauses X) : values X -> state -> state :=
  match cs in clauses X return values X -> state -> state with
  | no_clause => fun _ s => s
  | clause x f rest => fun a s => assign x (fst (run f a s)) (run_clauses rest a s)
  end.

(** ** Equations *)

Definition same_result {X Y} (f g : term X Y) : Prop :=
  forall a s, fst (run f a s) = fst (run g a s).

Definition same_state {X Y} (f g : term X Y) : Prop :=
  forall a s, snd (run f a s) = snd (run g a s).

Definition holds (e : strength) X Y (f g : term X Y) : Prop :=
  match e with
  | weak => same_result f g
  | strong => forall a s, fst (run f a s) = fst (run g a s) /\ snd (run f a s) = snd (run g a s)
  end.

(** ** Levels mean what they say *)

Scheme term_induction := Induction for term Sort Prop.

Lemma accessor_keeps_state {X Y} (f : term X Y) : f is accessor -> forall a s, snd (run f a s) = s.
Proof.
  induction f using term_induction; cbn [level_of]; try reflexivity; try discriminate.
  - intros [G F]%at_most_higher a s; cbn; rewrite IHf1, IHf2; trivial.
  - intros [F G]%at_most_higher a s; apply IHf2, G.
  - cbn [run]; generalize (I X Y f); case (operation_level f); trivial; discriminate.
Qed.

Lemma pure_ignores_state {X Y} (f : term X Y) :
  f is pure -> forall a s t, fst (run f a s) = fst (run f a t).
Proof.
  induction f using term_induction; cbn [level_of]; try reflexivity; try discriminate.
  - intros [G F]%at_most_higher a s t; cbn; rewrite (IHf2 F a s t); apply IHf1, G.
  - intros [F G]%at_most_higher a s t; cbn; f_equal; auto.
  - cbn [run]; generalize (I X Y f); case (operation_level f); trivial; discriminate.
Qed.

(** ** Reading after writing *)

Lemma read_write_below {V W} (x : location V) (y : location W) (p : x <= y) v s :
  read x (write y v s) = narrow x y (p := p) v.
Proof.
  unfold write; rewrite read_build; destruct (below_dec x y) as [q |]; [| contradiction].
  rewrite <- (narrow_compose _ _ _ x x y (below_refl x) p q); apply narrow_id.
Qed.

Lemma read_write {V} (x : location V) v s : read x (write x v s) = v.
Proof. rewrite (read_write_below x x (below_refl x)); apply narrow_id. Qed.

Lemma read_write_other {V W} (x : location V) (y : location W) v s :
  ~ x <= y -> read x (write y v s) = read x s.
Proof. intro; unfold write; rewrite read_build; destruct (below_dec x y); tauto. Qed.

Lemma read_assign {V} (x : location V) v s : read x (assign x v s) = v.
Proof.
  unfold assign; rewrite read_build.
  destruct (below_dec x x) as [| []]; [apply narrow_id | apply below_refl].
Qed.

Lemma read_assign_other {V W} (x : location V) (y : location W) v s :
  apart x y -> read x (assign y v s) = read x s.
Proof.
  intro N; unfold assign; rewrite read_build.
  destruct (below_dec x y) as [p |], (below_dec y x) as [q |]; trivial.
  case (N (below_antisym p q)).
Qed.

(** ** Soundness, as an instance *)

Lemma one_value (a b : unit) : a = b.
Proof. case a, b; reflexivity. Qed.

Scheme derivable_induction := Minimality for derivable Sort Prop.
Scheme listed_induction := Minimality for listed Sort Prop.
Scheme unlisted_induction := Minimality for unlisted Sort Prop.

Definition in_sets : CategoricalState.model Sets.sets (P := Sets.cartesian_products) M.
Proof.
  refine (CategoricalState.Build_model Sets.sets Sets.cartesian_products M carrier state
            (@read M m) (fun G h g => build (fun V x => h V x g)) _ _
            (@narrow M m) narrow_id narrow_compose).
  - abstract (intros G h V x g; apply (read_build (fun V x => h V x g))).
  - abstract (intros G s t E g; apply state_ext; intros V x; apply E).
Defined.

Definition as_arrow {X Y} l : function l X Y -> CategoricalState.function (m := in_sets) l X Y :=
  match l with pure | accessor | modifier => fun f => f end.

Definition as_arrows : CategoricalState.interpretation (m := in_sets) O :=
  fun X Y f => as_arrow _ (I X Y f).

Scheme term_and_clauses := Induction for term Sort Prop
  with clauses_and_term := Induction for clauses Sort Prop.

Lemma denote_run {X Y} (f : term X Y) :
  forall a s, CategoricalState.denote (I := as_arrows) f (a, s) = run f a s.
Proof.
  induction f using term_and_clauses with (P0 := fun X cs => forall a s,
    CategoricalState.denote_clauses (I := as_arrows) cs (a, s) = run_clauses cs a s);
    intros a s; cbn; rewrite <- ?IHf, <- ?IHf0, <- ?IHf2, <- ?IHf1, <- ?surjective_pairing; trivial.
  - f_equal; apply state_ext; intros W y; unfold write; rewrite !read_build.
    case (below_dec y x); reflexivity.
  - unfold as_arrows; generalize (I X Y f); case (operation_level f); reflexivity.
  - apply state_ext; intros W y; unfold assign; rewrite !read_build.
    case (below_dec y x), (below_dec x y); reflexivity.
Qed.

Lemma holds_in_sets e {X Y} (f g : term X Y) :
  CategoricalState.holds (I := as_arrows) e X Y f g <-> holds e X Y f g.
Proof.
  split; destruct e; cbn; intro E.
  - intros a s; rewrite <- !denote_run, E; split; reflexivity.
  - intros a s; rewrite <- !denote_run; apply E.
  - intros [a s]; rewrite !denote_run; apply injective_projections; apply E.
  - intros [a s]; rewrite !denote_run; apply E.
Qed.

Theorem soundness {A : axioms O} :
  (forall e X Y f g, A e X Y f g -> holds e X Y f g) ->
  forall e X Y (f g : term X Y), derivable e f g -> holds e X Y f g.
Proof.
  intros axioms_hold e X Y f g D; apply holds_in_sets; revert D; apply CategoricalState.soundness.
  intros; apply holds_in_sets, axioms_hold; assumption.
Qed.

End Semantics.
