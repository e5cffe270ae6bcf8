(** * State in sets, and the soundness of its calculus *)

From Dualize Require Export Levels State.

(** ** Models *)

Fixpoint values_over {S} (carrier : S -> Type) (X : type_over S) : Type :=
  match X with
  | base s => carrier s
  | neutral => unit
  | combine X Y => values_over carrier X * values_over carrier Y
  end.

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

(** ** Soundness *)

Lemma one_value (a b : unit) : a = b.
Proof. case a, b; reflexivity. Qed.

Scheme derivable_induction := Minimality for derivable Sort Prop.
Scheme listed_induction := Minimality for listed Sort Prop.
Scheme unlisted_induction := Minimality for unlisted Sort Prop.

Theorem soundness {A : axioms O} :
  (forall e X Y f g, A e X Y f g -> holds e X Y f g) ->
  forall e X Y (f g : term X Y), derivable e f g -> holds e X Y f g.
Proof.
  intro axioms_hold; apply derivable_induction; unfold holds, same_result; cbn [run fst snd].
  - (* postulate *) intros e X Y; apply axioms_hold.
  - (* refl *) intros []; auto.
  - (* sym *) intros [] X Y f g _ E a s; [split |]; symmetry; apply E.
  - (* trans *) intros [] X Y f g h _ E _ F a s; [split |]; (etransitivity; [apply E | apply F]).
  - (* assoc *) auto.
  - (* id_left *) auto.
  - (* id_right *) auto.
  - (* subst *) intros [] X Y Z g1 g2 f _ E a s; apply E.
  - (* repl *) intros X Y Z f1 f2 g _ E a s; destruct (E a s) as [-> ->]; auto.
  - (* weak_repl *) intros X Y Z f1 f2 g G _ E a s; rewrite E; apply pure_ignores_state, G.
  - (* weaken *) intros X Y f g _ E a s; apply E.
  - (* strengthen *) intros X Y f g F G _ E a s; rewrite !accessor_keeps_state; auto.
  - (* forget_unique *) intros; apply one_value.
  - (* fork_value *) reflexivity.
  - (* fork_effect *) split; [apply one_value | reflexivity].
  - (* effect *) intros X Y f g _ E _ F a s; split; [apply E | apply F].
  - (* peek_value *) reflexivity.
  - (* pair_left *) reflexivity.
  - (* pair_right *) auto.
  - (* pair_unique *) intros X Y Z f g _ E _ F a s; apply injective_projections; auto.
  - (* lookup_tuple *) intros X V x f cs _ L a s; cbn.
    induction L using listed_induction; cbn; [apply read_assign | rewrite read_assign_other; trivial].
  - (* lookup_unlisted *) intros X V x cs U a s; cbn.
    induction U using unlisted_induction; cbn; [| rewrite read_assign_other]; trivial.
  - (* lookup_update *) intros; apply read_write.
  - (* lookup_below *) intros; apply read_write_below.
  - (* lookup_other *) intros; apply read_write_other; trivial.
  - (* observe *) intros X f g _ E a s; split; [apply one_value | apply state_ext; auto].
  - (* view_id *) split; [apply narrow_id | reflexivity].
  - (* view_compose *) split; [apply narrow_compose | reflexivity].
Qed.

End Semantics.
