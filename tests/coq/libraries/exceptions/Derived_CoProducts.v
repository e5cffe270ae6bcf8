(* The rest of the stand-in for the EXCEPTIONS library. A [term B A] goes from A to B. *)
Require Import Setoid Morphisms.
Require Prerequistes.

Module Make (Import Names : Prerequistes.T).
  Inductive term : Type -> Type -> Type :=
  | tag e : term Empty_set (Val e)
  | untag e : term (Val e) Empty_set
  | tpure {A B : Type} (fn : A -> B) : term B A
  | downcast {B A : Type} (body : term B A) : term B A
  | comp {C B A : Type} (last : term C B) (first : term B A) : term C A
  | copair {L R B : Type} (l : term B L) (r : term B R) : term B (L + R).
  Notation "a 'o' b" := (comp a b) (at level 70).

  Definition id {A} := tpure (fun a : A => a).
  Definition empty (B : Type) := tpure (Empty_set_rect (fun _ => B)).
  Definition in1 {L R} := tpure (@inl L R).
  Definition in2 {L R} := tpure (@inr L R).

  Inductive termpl (B A : Type) : Type := pl_tpure (fn : A -> B).
  Definition translate B A (p : termpl B A) := match p with pl_tpure _ _ fn => tpure fn end.

  Inductive kind : Set := epure | ppg | ctc.
  Inductive is : kind -> forall {B A}, term B A -> Prop :=
  | is_epure_ppg {B A} {t : term B A} : is epure t -> is ppg t
  | is_ppg_ctc {B A} {t : term B A} : is ppg t -> is ctc t
  | is_tag e : is ppg (tag e)
  | is_untag e : is ctc (untag e)
  | is_downcast {B A} (t : term B A) : is ppg (downcast t)
  | is_tpure {A B} (fn : A -> B) : is epure (tpure fn)
  | is_comp {n C B A} {s : term C B} {t : term B A} : is n s -> is n t -> is n (s o t)
  | is_copair {n L R B} {l : term B L} {r : term B R} :
      is ppg l -> is n l -> is n r -> is n (copair l r).
  Class EPURE {B A} (t : term B A) : Prop := level0 : is epure t.
  Class PPG {B A} (t : term B A) : Prop := level1 : is ppg t.
  Class CTC {B A} (t : term B A) : Prop := level2 : is ctc t.

  Ltac edecorate := solve [repeat first
    [ apply is_comp | apply is_copair | apply is_tpure | apply is_downcast | apply is_tag
    | apply is_untag | assumption | apply is_epure_ppg | apply is_ppg_ctc ]].
  #[export] Hint Extern 0 (EPURE _) => edecorate : typeclass_instances.
  #[export] Hint Extern 0 (PPG _) => edecorate : typeclass_instances.
  Definition pure_id {B A} (s t : term B A) := EPURE s /\ s = t.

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
  | wtos {B A} {s t : term B A} : PPG s -> PPG t -> s ~ t -> s == t
  | eeffect {A B} {s t : term B A} : s o empty A == t o empty A -> s ~ t -> s == t
  | elocal_global {B} {s t : term B Empty_set} : (forall e, s o tag e ~ t o tag e) -> s == t
  | s_lcopair_eq {L R B} {l : term B L} (r : term B R) : PPG l -> copair l r o in2 == r
  with weak : forall {B A}, term B A -> term B A -> Prop :=
  | stow {B A} {s t : term B A} : s == t -> s ~ t
  | wsym {B A} {s t : term B A} : s ~ t -> t ~ s
  | wtrans {B A} {s t u : term B A} : s ~ t -> t ~ u -> s ~ u
  | wrepl {A B C} {s s' : term C B} (_ : s = s') {t t' : term B A} : t ~ t' -> s o t ~ s' o t'
  | pwsubs {A B C} {s s' : term C B} (_ : s ~ s') {t t' : term B A} :
      EPURE t /\ t = t' -> s o t ~ s' o t'
  | w_empty {B} (t : term B Empty_set) : t ~ empty B
  | w_downcast {B A} (t : term B A) : t ~ downcast t
  | eax1 e : untag e o tag e ~ id
  | eax2 {d e} : d <> e -> untag e o tag d ~ empty (Val e) o tag d
  | w_lcopair_eq {L R B} {l : term B L} (r : term B R) : PPG l -> copair l r o in1 ~ l
  | lcopair_ueq {L R B} {s t : term B (L + R)} : s o in1 ~ t o in1 -> s o in2 ~ t o in2 -> s ~ t
  where "s == t" := (strong s t) and "s ~ t" := (weak s t).

  #[export] Instance strong_setoid B A : Equivalence (@strong B A).
  Proof. split; [exact refl | exact (@sym B A) | exact (@trans B A)]. Qed.
  #[export] Instance weak_setoid B A : Equivalence (@weak B A).
  Proof. split; [exact (fun t => stow (refl t)) | exact (@wsym B A) | exact (@wtrans B A)]. Qed.
  #[export] Instance strong_in_weak B A : subrelation (@strong B A) weak := @stow B A.
  #[export] Instance on_both_sides C B A : Proper (strong ==> strong ==> strong) (@comp C B A).
  Proof. intros s s' S t t'. exact (replsubs S). Qed.
  #[export] Instance on_the_right C B A : Proper (eq ==> weak ==> weak) (@comp C B A).
  Proof. intros s s' S t t'. exact (wrepl S). Qed.
  #[export] Instance on_the_left C B A : Proper (weak ==> pure_id ==> weak) (@comp C B A).
  Proof. intros s s' S t t'. exact (pwsubs S). Qed.

  Definition permut {L R} := copair (@in2 L R) in1.
  Definition rcopair {B L R} (l : term B L) (r : term B R) := copair r l o permut.
  Definition lcoprod {L R A B} (l : term L A) (r : term R B) := copair (in1 o l) (in2 o r).
  Definition rcoprod {L R A B} (l : term L A) (r : term R B) := rcopair (in1 o l) (in2 o r).
End Make.
