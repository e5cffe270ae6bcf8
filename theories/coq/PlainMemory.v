(** * Finitely many names that hold ordinary types

    This is the memory at which the corollaries [NAME_plain] and [NAME_monadic]
    apply a theorem. Its base types are Coq's own types, and its names are the
    cells of a [layout]. Everything about it computes, so that a theorem's
    hypotheses about names are settled by evaluation. *)

From Dualize Require Export Memories.
From Dualize Require Import Category.

Local Open Scope arrow_scope.

Definition ordinary := Type.
Definition code (T : ordinary) : type_over ordinary := base T.

Inductive layout := no_cell | cell (V : type_over ordinary) | beside (l r : layout).

Fixpoint place (l : layout) : Set :=
  match l with no_cell => Empty_set | cell _ => unit | beside l r => place l + place r end.

Fixpoint type_at (l : layout) : place l -> type_over ordinary :=
  match l with
  | no_cell => fun k => match k with end
  | cell V => fun _ => V
  | beside l r => fun k => match k with inl k => type_at l k | inr k => type_at r k end
  end.

Definition named (l : layout) (k : place l) := key (type_at l) k.

Fixpoint same_place (l : layout) : forall j k : place l, option (j = k) :=
  match l with
  | no_cell => fun j => match j with end
  | cell _ => fun 'tt 'tt => Some eq_refl
  | beside l r => fun j k =>
      match j, k with
      | inl j, inl k => option_map (@f_equal _ _ inl j k) (same_place l j k)
      | inr j, inr k => option_map (@f_equal _ _ inr j k) (same_place r j k)
      | _, _ => None
      end
  end.

Lemma same_place_refl l k : same_place l k k = Some eq_refl.
Proof. induction l; destruct k; cbn; rewrite ?IHl1, ?IHl2; reflexivity. Qed.

Fixpoint everywhere (l : layout) : (place l -> bool) -> bool :=
  match l with
  | no_cell => fun _ => true
  | cell _ => fun test => test tt
  | beside l r => fun test =>
      andb (everywhere l (fun k => test (inl k))) (everywhere r (fun k => test (inr k)))
  end.

Lemma everywhere_at l test k : everywhere l test = true -> test k = true.
Proof.
  induction l; destruct k; trivial; intros [L R]%andb_prop;
    [apply (IHl1 _ _ L) | apply (IHl2 _ _ R)].
Qed.

(** ** The hierarchy

    A link puts one cell strictly below another, and holds the conversion. That
    is a view if [C] is the category of sets, and a cast if it is the opposite. *)

Section Hierarchy.
Context (C : category) (values : type_over ordinary -> C) (l : layout).

Definition conversion (j k : place l) := arrow C (values (type_at l k)) (values (type_at l j)).

Inductive links := no_link | link (j k : place l) (f : conversion j k) (rest : links).

Fixpoint linked (ls : links) (j k : place l) : option (conversion j k) :=
  match ls with
  | no_link => None
  | link j' k' f rest =>
      match same_place l j' j, same_place l k' k with
      | Some J, Some K => Some match J, K with eq_refl, eq_refl => f end
      | _, _ => linked rest j k
      end
  end.

Fixpoint every_link (ls : links) (P : forall j k, conversion j k -> Prop) : Prop :=
  match ls with no_link => True | link j k f rest => P j k f /\ every_link rest P end.

Lemma every_link_at ls P j k f : every_link ls P -> linked ls j k = Some f -> P j k f.
Proof.
  induction ls as [| j' k' g rest IH]; [discriminate |]; intros [Here Rest]; cbn.
  destruct (same_place l j' j) as [J |], (same_place l k' k) as [K |]; auto.
  destruct J, K; congruence.
Qed.

Fixpoint every_link_from (ls : links) j (P : forall k, conversion j k -> Prop) : Prop :=
  match ls with
  | no_link => True
  | link j' k f rest =>
      match same_place l j' j with
      | Some J => P k match J with eq_refl => f end /\ every_link_from rest j P
      | None => every_link_from rest j P
      end
  end.

Lemma every_link_from_at ls j P k f : every_link_from ls j P -> linked ls j k = Some f -> P k f.
Proof.
  induction ls as [| j' k' g rest IH]; [discriminate |]; cbn.
  destruct (same_place l j' j) as [J |]; [intros [Here Rest] | exact IH].
  destruct (same_place l k' k) as [K |]; [destruct J, K; congruence | auto].
Qed.

(** No cell is linked to itself, and two links in a row compose to a third. *)
Definition coherent (ls : links) : Prop :=
  every_link ls (fun i j f => (if same_place l i j then False else True) /\
    every_link_from ls j (fun k g =>
      match linked ls i k with Some h => f ∘ g ≈ h | None => False end)).

Context (ls : links) (coherence : coherent ls).

Definition convert (j k : place l) : option (conversion j k) :=
  match same_place l j k with
  | Some E => Some match E with eq_refl => identity end
  | None => linked ls j k
  end.

Lemma links_compose {i j k f g} : linked ls i j = Some f -> linked ls j k = Some g ->
  exists h, linked ls i k = Some h /\ same_place l i k = None /\ f ∘ g ≈ h.
Proof.
  intros F G; destruct (every_link_at _ _ _ _ _ coherence F) as [_ From].
  generalize (every_link_from_at _ _ _ _ _ From G).
  destruct (linked ls i k) as [h |] eqn:H; [| contradiction].
  destruct (every_link_at _ _ _ _ _ coherence H) as [N _].
  destruct (same_place l i k); [case N | exists h; auto].
Qed.

Lemma convert_compose {i j k f g} : convert i j = Some f -> convert j k = Some g ->
  exists h, convert i k = Some h /\ f ∘ g ≈ h.
Proof.
  unfold convert at 1; destruct (same_place l i j) as [E |] eqn:IJ.
  { destruct E; intros [= <-] G; exists g; split; [exact G | apply identity_after]. }
  unfold convert; intro F; destruct (same_place l j k) as [E |].
  { destruct E; intros [= <-]; rewrite IJ; exists f; split; [exact F | apply after_identity]. }
  intros (h & H & -> & E)%(links_compose F); exists h; split; assumption.
Qed.

Definition is_below (j k : place l) : bool := if convert j k then true else false.

Lemma is_below_refl k : is_below k k = true.
Proof. unfold is_below, convert; rewrite same_place_refl; reflexivity. Qed.

Lemma is_below_trans i j k : is_below i j = true -> is_below j k = true -> is_below i k = true.
Proof.
  unfold is_below; destruct (convert i j) eqn:F, (convert j k) eqn:G; try discriminate.
  destruct (convert_compose F G) as (h & -> & _); reflexivity.
Qed.

Lemma is_below_antisym j k : is_below j k = true -> is_below k j = true -> j = k.
Proof.
  unfold is_below, convert; destruct (same_place l j k), (same_place l k j); auto.
  destruct (linked ls j k) eqn:F, (linked ls k j) eqn:G; try discriminate.
  destruct (links_compose F G) as (h & _ & N & _); rewrite same_place_refl in N; discriminate N.
Qed.

Definition cells : memory :=
  memory_of_keys (type_at l) is_below is_below_refl is_below_trans is_below_antisym.

Definition name_at (k : place l) : @name cells (type_at l k) := key (type_at l) k.

Definition converted {V W} (x : @name cells V) (y : @name cells W) :
    @below cells V W x y -> arrow C (values W) (values V) :=
  match x, y with
  | key _ j, key _ k =>
      match convert j k as c return (if c then true else false) = true -> conversion j k with
      | Some f => fun _ => f
      | None => fun N => match N with eq_refl => tt end
      end
  end.

Lemma converted_is j k p : convert j k = Some (converted (name_at j) (name_at k) p).
Proof. revert p; cbn; unfold is_below; case (convert j k); [reflexivity | discriminate]. Qed.

Lemma converted_id V (x : @name cells V) p : converted x x p ≈ identity.
Proof.
  destruct x as [k]; generalize (converted_is k k p); unfold convert at 1.
  rewrite same_place_refl; unfold name_at; generalize (converted (key _ k) (key _ k) p).
  intros f [= <-]; reflexivity.
Qed.

Lemma converted_compose U V W (x : @name cells U) (y : @name cells V) (z : @name cells W) p q r :
  converted x y p ∘ converted y z q ≈ converted x z r.
Proof.
  destruct x as [i], y as [j], z as [k].
  destruct (convert_compose (converted_is i j p) (converted_is j k q)) as (h & H & E).
  rewrite (converted_is i k r) in H; injection H as <-; exact E.
Qed.

(** ** Hypotheses about names, by evaluation *)

Scheme names_induction := Induction for names Sort Prop.

Fixpoint among (xs : @names cells) (k : place l) : bool :=
  match xs with
  | no_name => false
  | one_more x rest => if same_place l k (key_of _ x) then true else among rest k
  end.

Lemma absent_not_among xs k : absent (name_at k) xs -> among xs k = false.
Proof.
  induction xs as [| V [j] rest IH] using names_induction; [reflexivity |]; intros [N A]; cbn.
  destruct (same_place l k j) as [E |]; [destruct E; case N; constructor | auto].
Qed.

Lemma apart_by_test {V W} (x : @name cells V) (y : @name cells W) :
  same_place l (key_of _ x) (key_of _ y) = None -> apart x y.
Proof. intros N E; destruct E; rewrite same_place_refl in N; discriminate N. Qed.

Lemma only_below_by_test {V} (x : @name cells V) xs :
  everywhere l (fun k => implb (is_below k (key_of _ x)) (among xs k)) = true -> only_below x xs.
Proof.
  intros T W [k] A B; apply (absent_not_among xs k) in A; apply (everywhere_at l _ k) in T.
  destruct x; cbn in B, T; rewrite B, A in T; discriminate T.
Qed.

Lemma only_by_test xs : everywhere l (among xs) = true -> only xs.
Proof. intros T W [k] A%absent_not_among; rewrite (everywhere_at l _ k T) in A; discriminate A. Qed.

End Hierarchy.

(** Coq's ordinary conversion is far slower than its virtual machine at looking up links. *)
Ltac by_coherence := vm_compute; repeat split; trivial.

Ltac by_evaluation :=
  lazymatch goal with
  | |- apart _ _ => apply apart_by_test
  | |- leaf _ => apply only_below_by_test
  | |- only_below _ _ => apply only_below_by_test
  | |- only _ => apply only_by_test
  | |- _ => idtac
  end; vm_compute; reflexivity.

(** What a corollary says of an equation: that its sides are the same pure
    function, give the same result, have the same effect, or both. *)
Inductive aspect := Purely | Results | Effects | Wholly.

(** Whether that follows from an equation of this strength. *)
Definition implied (a : aspect) (s : strength) : bool :=
  match a, s with (Effects | Wholly), weak => false | _, _ => true end.

(** Whether it gives the equation back, when the sides have at most level [l]
    and their results have type [Y] in the reading of state. *)
Definition enough (a : aspect) (s : strength) (l : level) {S} (Y : type_over S) : bool :=
  match a, s with
  | Purely, _ => at_most l level0
  | Results, strong => at_most l level1
  | Effects, _ => match Y with neutral => true | _ => false end
  | _, _ => true
  end.
