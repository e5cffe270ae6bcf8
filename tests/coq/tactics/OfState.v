(* The tactics on goals of state. *)
From Dualize Require Import State Names Binding Tactics.

Section Goals.
Context {M : memory} {O : operations M} {A : axioms O} (V : type) (x y : location V).
Context (f g k : term V V) (F : f is pure) (G : g is accessor) (different : apart x y) (X : leaf x).

Definition restore := update x o lookup x.
Fixpoint times n : term V V := match n with 0 => id | S n => f o times n end.

(* Setoid rewriting. *)
Goal k == k. reflexivity. Qed.
Goal id ~ lookup x o update x. symmetry. apply lookup_update. Qed.
Goal id o k o id == k. transitivity (k o id); [apply id_left | apply id_right]. Qed.
Goal f o lookup x o update x ~ f. rewrite lookup_update, id_right. reflexivity. Qed.
Goal (lookup x o update x) o k ~ k. rewrite lookup_update, id_left. reflexivity. Qed.
Goal pair g (k o id) == pair g k. rewrite id_right. reflexivity. Qed.
Goal peek (lookup x o update x) == peek id. rewrite lookup_update. reflexivity. Qed.
Goal k o id ~ g -> k ~ g. intro H. rewrite id_right in H. exact H. Qed.
Goal k o lookup x o update x ~ k. Fail rewrite lookup_update. Abort.
Goal lookup x o update x == id. Fail rewrite lookup_update. Abort.

(* Levels and names. *)
Goal pair (f o id o g) (get x) is accessor. by_level. Qed.
Goal times 3 is pure. by_level. Qed.
Goal g o k is accessor -> k is accessor. by_level. Qed.
Goal ~ y <= x. by_names. Qed.
Goal unlisted y (clause x f no_clause). by_names. Qed.

(* One justification, in either direction and at any place. *)
Goal (f o lookup x) o (id o update x o k) ~ f o k. by_rewriting lookup_update. Qed.
Goal f o k ~ f o lookup x o update x o k. by_rewriting (lookup_update x). Qed.
Goal lookup y o update x o k ~ get y o k. by_rewriting lookup_other. Qed.
Goal pair (f o id o g) (f o lookup x o update x) ~ pair (f o g) f. by_rewriting lookup_update. Qed.
Goal lookup x o tuple(y => f | x => (f o g) o f) ~ f o g o f. by_rewriting lookup_tuple. Qed.
Goal f ~ g -> tuple(y => f | x => f o f) == tuple(y => f | x => f o g).
Proof. intro H. by_rewriting H. Qed.
Goal f ~ g -> do(g) with(y => f | x => f o f) == do(g) with(y => f | x => f o g).
Proof. intro H. by_rewriting H. Qed.
Goal f ~ g -> k o g o k == k o f o k. intro H. by_strengthening H. Qed.
Goal restore == id -> k o lookup y o update x o lookup x == k o lookup y.
Proof. intro H. by_rewriting H. Qed.
Goal times 2 o k == (f o id) o f o k. by_regrouping. Qed.

(* A variable may stand for several factors, or for none; premises come from the facts given. *)
Context (idempotent : forall W (h : term W W), h is accessor -> h ~ id -> h o h == h).
Goal f o g ~ id -> k o f o g o f o g o k == k o f o g o k.
Proof. intro H. by_rewriting idempotent using H. Qed.
Goal id ~ f o g -> f o g o f o g == f o g. by_rewriting idempotent. Qed.
Goal (forall h : term V V, lookup y o forget o h o k == k) -> get y o k == k.
Proof. intro H. by_rewriting H. Qed.

Goal restore == id.
Proof.
  by_observing x.
  - by_rewriting lookup_update.
  - transitivity (lookup other o forget o lookup x); [by_rewriting lookup_other |].
    by_strengthening forget_unique.
Qed.
Goal only [x] -> restore == id. intro. by_observing x; [by_rewriting lookup_update | by_names]. Qed.

End Goals.
