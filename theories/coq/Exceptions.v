(** * The decorated calculus of exceptions

    After Dumas, Duval, Ekici and Reynaud, "Certified proofs in programs
    involving exceptions", with copairs and a hierarchy of exceptions. *)

From Dualize Require Export Signature.

Local Unset Elimination Schemes.

Notation exception := name.
Notation pure := level0.
Notation propagator := level1.
Notation catcher := level2.
Notation "0" := neutral : object_scope.
Notation "X + Y" := (combine X Y) : object_scope.

Reserved Notation "g 'o' f" (at level 59, left associativity).

Section Calculus.
Context {M : memory} {O : operations M}.

(** ** Terms *)

Inductive term : type -> type -> Type :=
| id {X} : term X X
| compose {X Y Z} (g : term Y Z) (f : term X Y) : term X Z
| empty {X} : term 0 X
| in1 {X Y} : term X (X + Y)
| in2 {X Y} : term Y (X + Y)
| tag {V} (T : exception V) : term V 0
| untag {V} (T : exception V) : term 0 V
| copair {X Y Z} (f : term X Z) (g : term Y Z) : term (X + Y) Z
| case {X Y} (g : term X Y) (k : term 0 Y) : term X Y
| downcast {X Y} (k : term X Y) : term X Y
| cotuple {Y} (cs : clauses Y) : term 0 Y
| cast {V W} (R : exception V) (T : exception W) {p : R <= T} : term V W
| call {X Y} (f : operation X Y) : term X Y
with clauses : type -> Type :=
| no_clause {Y} : clauses Y
| clause {Y V} (T : exception V) (f : term V Y) (rest : clauses Y) : clauses Y.

Notation "g 'o' f" := (compose g f) : term_scope.

Fixpoint level_of {X Y} (f : term X Y) : level :=
  match f with
  | id | empty | in1 | in2 | cast _ _ => pure
  | tag _ | downcast _ => propagator
  | untag _ | case _ _ | cotuple _ => catcher
  | compose g f | copair f g => higher (level_of f) (level_of g)
  | call f => operation_level f
  end.

(** A term of a lower level also counts as one of a higher level. *)
Notation "f 'is' l" := (at_most (level_of f) l = true) : term_scope.

Definition compose_is l {X Y Z} (g : term Y Z) (f : term X Y) :
  f is l -> g is l -> compose g f is l := higher_at_most.

Definition copair_is l {X Y Z} (f : term X Z) (g : term Y Z) :
  f is l -> g is l -> copair f g is l := higher_at_most.

Definition pure_is_propagator {X Y} (f : term X Y) : f is pure -> f is propagator := pure_at_most.

Inductive listed {Y V} (T : exception V) (f : term V Y) : clauses Y -> Prop :=
| listed_here {cs} : listed T f (clause T f cs)
| listed_later {W} {R : exception W} {g cs} :
    apart T R -> listed T f cs -> listed T f (clause R g cs).

Inductive unlisted {Y V} (T : exception V) : clauses Y -> Prop :=
| unlisted_nil : unlisted T no_clause
| unlisted_cons {W} {R : exception W} {g cs} :
    apart T R -> unlisted T cs -> unlisted T (clause R g cs).

(** ** Rules

    The first part of a copair or a case, and each clause of a cotuple, is meant
    to be a propagator; the rules about them ask for that. *)

(** The equations that a theory takes for granted. *)
Class axioms :=
  postulated : strength -> forall X Y, term X Y -> term X Y -> Prop.

Inductive derivable {A : axioms} : strength -> forall {X Y}, term X Y -> term X Y -> Prop :=
| postulate {s X Y} {f g : term X Y} : A s X Y f g -> derivable s f g
| refl {s X Y} (f : term X Y) : derivable s f f
| sym {s X Y} {f g : term X Y} : derivable s f g -> derivable s g f
| trans {s X Y} {f g h : term X Y} : derivable s f g -> derivable s g h -> derivable s f h
| assoc {W X Y Z} (h : term Y Z) (g : term X Y) (f : term W X) : h o (g o f) == (h o g) o f
| id_left {X Y} (f : term X Y) : id o f == f
| id_right {X Y} (f : term X Y) : f o id == f
(** Anything may run after a weak equation, and only pure terms before it. *)
| repl {s X Y Z} {f1 f2 : term X Y} (g : term Y Z) :
    derivable s f1 f2 -> derivable s (g o f1) (g o f2)
| subst {X Y Z} {g1 g2 : term Y Z} (f : term X Y) : g1 == g2 -> g1 o f == g2 o f
| weak_subst {X Y Z} {g1 g2 : term Y Z} (f : term X Y) :
    f is pure -> g1 ~ g2 -> g1 o f ~ g2 o f
| weaken {X Y} {f g : term X Y} : f == g -> f ~ g
| strengthen {X Y} {f g : term X Y} : f is propagator -> g is propagator -> f ~ g -> f == g
| empty_unique {Y} (f g : term 0 Y) : f ~ g
| case_value {X Y} (g : term X Y) (k : term 0 Y) : g is propagator -> case g k ~ g
| case_effect {X Y} (g : term X Y) (k : term 0 Y) : g is propagator -> case g k o empty == k
| effect {X Y} {f g : term X Y} : f ~ g -> f o empty == g o empty -> f == g
| downcast_value {X Y} (k : term X Y) : downcast k ~ k
| copair_left {X Y Z} (f : term X Z) (g : term Y Z) : f is propagator -> copair f g o in1 ~ f
| copair_right {X Y Z} (f : term X Z) (g : term Y Z) : f is propagator -> copair f g o in2 == g
| copair_unique {X Y Z} {f g : term (X + Y) Z} :
    f o in1 ~ g o in1 -> f o in2 ~ g o in2 -> f ~ g
| cotuple_tag {Y V} (T : exception V) (f : term V Y) (cs : clauses Y) :
    f is propagator -> listed T f cs -> cotuple cs o tag T ~ f
| cotuple_unlisted {Y V} (T : exception V) (cs : clauses Y) :
    unlisted T cs -> cotuple cs o tag T ~ empty o tag T
| untag_tag {V} (T : exception V) : untag T o tag T ~ id
| untag_below {V W} (R : exception V) (T : exception W) (p : R <= T) :
    untag T o tag R ~ cast R T (p := p)
| untag_other {V W} (R : exception V) (T : exception W) :
    ~ R <= T -> untag T o tag R ~ empty o tag R
| observe {Y} (f g : term 0 Y) :
    (forall V (T : exception V), f o tag T ~ g o tag T) -> f == g
| cast_id {V} (T : exception V) (p : T <= T) : cast T T (p := p) == id
| cast_compose {U V W} {Q : exception U} {R : exception V} {T : exception W}
    (p : Q <= R) (q : R <= T) (r : Q <= T) :
    cast R T (p := q) o cast Q R (p := p) == cast Q T (p := r)
where "f == g" := (derivable strong f g) : term_scope
and "f ~ g" := (derivable weak f g) : term_scope.

(** The premise of [observe] about one exception. *)
Definition observed {A : axioms} {Y} (f g : term 0 Y) V (T : exception V) : Prop :=
  f o tag T ~ g o tag T.

End Calculus.

Arguments axioms {M} O.
Notation "g 'o' f" := (compose g f) : term_scope.
Notation "f 'is' l" := (at_most (level_of f) l = true) : term_scope.
Notation "f == g" := (derivable strong f g) : term_scope.
Notation "f ~ g" := (derivable weak f g) : term_scope.

(** The same as [f is l], for those who do not import this file. *)
Notation has_level f l := (at_most (level_of f) l = true) (only parsing).
