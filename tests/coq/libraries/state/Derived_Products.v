(* The rest of the stand-in for the STATES library. A [term B A] goes from A to B. *)
Require Import Setoid Morphisms.
Require Memory.

Module Make (Import Mem : Memory.T).
  Inductive term : Type -> Type -> Type :=
  | lookup x : term (Val x) unit
  | update x : term unit (Val x)
  | tpure {A B : Type} (fn : A -> B) : term B A
  | comp {C B A : Type} (last : term C B) (first : term B A) : term C A
  | pair {L R A : Type} (l : term L A) (r : term R A) : term (L * R) A.
  Notation "a 'o' b" := (comp a b) (at level 70).

  Definition id {A} := tpure (fun a : A => a).
  Definition forget {A} := tpure (fun _ : A => tt).
  Definition constant {A} (a : A) := tpure (fun _ : unit => a).
  Definition pi1 {L R} := tpure (@fst L R).
  Definition pi2 {L R} := tpure (@snd L R).

  Inductive kind : Set := pure | ro | rw.
  Inductive is : kind -> forall {B A}, term B A -> Prop :=
  | is_pure_ro {B A} {t : term B A} : is pure t -> is ro t
  | is_ro_rw {B A} {t : term B A} : is ro t -> is rw t
  | is_lookup x : is ro (lookup x)
  | is_update x : is rw (update x)
  | is_tpure {A B} (fn : A -> B) : is pure (tpure fn)
  | is_comp {n C B A} {s : term C B} {t : term B A} : is n s -> is n t -> is n (s o t)
  | is_pair {n L R A} {l : term L A} {r : term R A} : is ro l -> is n l -> is n r -> is n (pair l r).
  Class PURE {B A} (t : term B A) : Prop := level0 : is pure t.
  Class RO {B A} (t : term B A) : Prop := level1 : is ro t.
  Class RW {B A} (t : term B A) : Prop := level2 : is rw t.

  Ltac decorate := solve [repeat first
    [ apply is_comp | apply is_pair | apply is_tpure | apply is_lookup | apply is_update
    | assumption | apply is_pure_ro | apply is_ro_rw ]].
  #[export] Hint Extern 0 (PURE _) => decorate : typeclass_instances.
  #[export] Hint Extern 0 (RO _) => decorate : typeclass_instances.

  Reserved Infix "==" (at level 80).
  Reserved Infix "~" (at level 80).
  Inductive strong : forall {B A}, term B A -> term B A -> Prop :=
  | refl {B A} (t : term B A) : t == t
  | sym {B A} {s t : term B A} : s == t -> t == s
  | trans {B A} {s t u : term B A} : s == t -> t == u -> s == u
  | idt {B A} (t : term B A) : id o t == t
  | ids {B A} (t : term B A) : t o id == t
  | assoc {D C B A} (s : term D C) (t : term C B) (u : term B A) : s o (t o u) == s o t o u
  | replsubs {C B A} {s s' : term C B} (_ : s == s') {t t' : term B A} : t == t' -> s o t == s' o t'
  | wtos {B A} {s t : term B A} : RO s -> RO t -> s ~ t -> s == t
  | effect {B A} {s t : term B A} : forget o s == forget o t -> s ~ t -> s == t
  | local_global {A} {s t : term unit A} : (forall x, lookup x o s ~ lookup x o t) -> s == t
  | s_lpair_eq {A R L} {l : term L A} (r : term R A) : RO l -> pi2 o pair l r == r
  with weak : forall {B A}, term B A -> term B A -> Prop :=
  | stow {B A} {s t : term B A} : s == t -> s ~ t
  | wsym {B A} {s t : term B A} : s ~ t -> t ~ s
  | wtrans {B A} {s t u : term B A} : s ~ t -> t ~ u -> s ~ u
  | wsubs {A B C} {s s' : term C B} (_ : s ~ s') {t t' : term B A} : t = t' -> s o t ~ s' o t'
  | pwrepl {A B C} {s : term C B} (_ : PURE s) {t t' : term B A} : t ~ t' -> s o t ~ s o t'
  | w_unit {A} (s t : term unit A) : s ~ t
  | ax1 x : lookup x o update x ~ id
  | ax2 {x y} : x <> y -> lookup y o update x ~ lookup y o forget
  | w_lpair_eq {A R L} {l : term L A} (r : term R A) : RO l -> pi1 o pair l r ~ l
  | lpair_ueq {A L R} {s t : term (L * R) A} : pi1 o s ~ pi1 o t -> pi2 o s ~ pi2 o t -> s ~ t
  where "s == t" := (strong s t) and "s ~ t" := (weak s t).

  #[export] Instance strong_setoid B A : Equivalence (@strong B A).
  Proof. split; [exact refl | exact (@sym B A) | exact (@trans B A)]. Qed.
  #[export] Instance weak_setoid B A : Equivalence (@weak B A).
  Proof. split; [exact (fun t => stow (refl t)) | exact (@wsym B A) | exact (@wtrans B A)]. Qed.
  #[export] Instance strong_in_weak B A : subrelation (@strong B A) weak := @stow B A.
  #[export] Instance on_both_sides C B A : Proper (strong ==> strong ==> strong) (@comp C B A).
  Proof. intros s s' S t t'. exact (replsubs S). Qed.
  #[export] Instance on_the_left C B A : Proper (weak ==> eq ==> weak) (@comp C B A).
  Proof. intros s s' S t t'. exact (wsubs S). Qed.
  #[export] Instance on_the_right C B A s : PURE s -> Proper (weak ==> weak) (@comp C B A s).
  Proof. intros S t t'. exact (pwrepl S). Qed.

  Definition permut {L R} := pair (@pi2 R L) pi1.
  Definition inv_pi1 {A} := pair (@id A) forget.
  Definition rpair {A L R} (l : term L A) (r : term R A) := permut o pair r l.
  Definition lprod {L R A B} (l : term L A) (r : term R B) := pair (l o pi1) (r o pi2).
  Definition rprod {L R A B} (l : term L A) (r : term R B) := rpair (l o pi1) (r o pi2).
End Make.
