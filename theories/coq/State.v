(** * The decorated calculus of state

    After Dumas, Duval, Fousse and Reynaud, "Decorated proofs for computational
    effects: states", with pairs, tuples and a hierarchy of locations. *)

From Dualize Require Export Signature.

Local Unset Elimination Schemes.

Notation location := name.
Notation pure := level0.
Notation accessor := level1.
Notation modifier := level2.
Notation "1" := neutral : object_scope.
Notation "X * Y" := (combine X Y) : object_scope.

Reserved Notation "g 'o' f" (at level 60, right associativity).

Section Calculus.
Context {M : memory} {O : operations M}.

(** ** Terms *)

Inductive term : type -> type -> Type :=
| id {X} : term X X
| compose {X Y Z} (g : term Y Z) (f : term X Y) : term X Z
| forget {X} : term X 1
| pi1 {X Y} : term (X * Y) X
| pi2 {X Y} : term (X * Y) Y
| lookup {V} (x : location V) : term 1 V
| update {V} (x : location V) : term V 1
| pair {X Y Z} (f : term X Y) (g : term X Z) : term X (Y * Z)
| fork {X Y} (g : term X Y) (k : term X 1) : term X Y
| peek {X Y} (k : term X Y) : term X Y
| tuple {X} (cs : clauses X) : term X 1
| view {V W} (x : location V) (y : location W) {p : x <= y} : term W V
| call {X Y} (f : operation X Y) : term X Y
with clauses : type -> Type :=
| no_clause {X} : clauses X
| clause {X V} (x : location V) (f : term X V) (rest : clauses X) : clauses X.

Notation "g 'o' f" := (compose g f) : term_scope.

Fixpoint level_of {X Y} (f : term X Y) : level :=
  match f with
  | id | forget | pi1 | pi2 | view _ _ => pure
  | lookup _ | peek _ => accessor
  | update _ | fork _ _ | tuple _ => modifier
  | compose f g | pair f g => higher (level_of f) (level_of g)
  | call f => operation_level f
  end.

(** A term of a lower level also counts as one of a higher level. *)
Notation "f 'is' l" := (at_most (level_of f) l = true) : term_scope.

Definition compose_is l {X Y Z} (g : term Y Z) (f : term X Y) :
  g is l -> f is l -> compose g f is l := higher_at_most.

Definition pair_is l {X Y Z} (f : term X Y) (g : term X Z) :
  f is l -> g is l -> pair f g is l := higher_at_most.

Definition pure_is_accessor {X Y} (f : term X Y) : f is pure -> f is accessor := pure_at_most.

Inductive listed {X V} (x : location V) (f : term X V) : clauses X -> Prop :=
| listed_here {cs} : listed x f (clause x f cs)
| listed_later {W} {y : location W} {g cs} :
    apart x y -> listed x f cs -> listed x f (clause y g cs).

Inductive unlisted {X V} (x : location V) : clauses X -> Prop :=
| unlisted_nil : unlisted x no_clause
| unlisted_cons {W} {y : location W} {g cs} :
    apart x y -> unlisted x cs -> unlisted x (clause y g cs).

(** ** Rules

    The first part of a pair or a fork, and each clause of a tuple, is meant to
    be an accessor; the rules about them ask for that. *)

(** The equations that a theory takes for granted. *)
Class axioms :=
  postulated : strength -> forall X Y, term X Y -> term X Y -> Prop.

Inductive derivable {A : axioms} : strength -> forall {X Y}, term X Y -> term X Y -> Prop :=
| postulate {s X Y} {f g : term X Y} : A s X Y f g -> derivable s f g
| refl {s X Y} (f : term X Y) : derivable s f f
| sym {s X Y} {f g : term X Y} : derivable s f g -> derivable s g f
| trans {s X Y} {f g h : term X Y} : derivable s f g -> derivable s g h -> derivable s f h
| assoc {W X Y Z} (h : term Y Z) (g : term X Y) (f : term W X) : (h o g) o f == h o (g o f)
| id_left {X Y} (f : term X Y) : id o f == f
| id_right {X Y} (f : term X Y) : f o id == f
(** Anything may run before a weak equation, and only pure terms after it. *)
| subst {s X Y Z} {g1 g2 : term Y Z} (f : term X Y) :
    derivable s g1 g2 -> derivable s (g1 o f) (g2 o f)
| repl {X Y Z} {f1 f2 : term X Y} (g : term Y Z) : f1 == f2 -> g o f1 == g o f2
| weak_repl {X Y Z} {f1 f2 : term X Y} (g : term Y Z) :
    g is pure -> f1 ~ f2 -> g o f1 ~ g o f2
| weaken {X Y} {f g : term X Y} : f == g -> f ~ g
| strengthen {X Y} {f g : term X Y} : f is accessor -> g is accessor -> f ~ g -> f == g
| forget_unique {X} (f g : term X 1) : f ~ g
| fork_value {X Y} (g : term X Y) (k : term X 1) : g is accessor -> fork g k ~ g
| fork_effect {X Y} (g : term X Y) (k : term X 1) : g is accessor -> forget o fork g k == k
| effect {X Y} {f g : term X Y} : f ~ g -> forget o f == forget o g -> f == g
| peek_value {X Y} (k : term X Y) : peek k ~ k
| pair_left {X Y Z} (f : term X Y) (g : term X Z) : f is accessor -> pi1 o pair f g ~ f
| pair_right {X Y Z} (f : term X Y) (g : term X Z) : f is accessor -> pi2 o pair f g == g
| pair_unique {X Y Z} {f g : term X (Y * Z)} :
    pi1 o f ~ pi1 o g -> pi2 o f ~ pi2 o g -> f ~ g
| lookup_tuple {X V} (x : location V) (f : term X V) (cs : clauses X) :
    f is accessor -> listed x f cs -> lookup x o tuple cs ~ f
| lookup_unlisted {X V} (x : location V) (cs : clauses X) :
    unlisted x cs -> lookup x o tuple cs ~ lookup x o forget
| lookup_update {V} (x : location V) : lookup x o update x ~ id
| lookup_below {V W} (x : location V) (y : location W) (p : x <= y) :
    lookup x o update y ~ view x y (p := p)
| lookup_other {V W} (x : location V) (y : location W) :
    ~ x <= y -> lookup x o update y ~ lookup x o forget
| observe {X} (f g : term X 1) :
    (forall V (x : location V), lookup x o f ~ lookup x o g) -> f == g
| view_id {V} (x : location V) (p : x <= x) : view x x (p := p) == id
| view_compose {U V W} {x : location U} {y : location V} {z : location W}
    (p : x <= y) (q : y <= z) (r : x <= z) :
    view x y (p := p) o view y z (p := q) == view x z (p := r)
where "f == g" := (derivable strong f g) : term_scope
and "f ~ g" := (derivable weak f g) : term_scope.

(** The premise of [observe] about one location. *)
Definition observed {A : axioms} {X} (f g : term X 1) V (x : location V) : Prop :=
  lookup x o f ~ lookup x o g.

End Calculus.

Arguments axioms {M} O.
Notation "g 'o' f" := (compose g f) : term_scope.
Notation "f 'is' l" := (at_most (level_of f) l = true) : term_scope.
Notation "f == g" := (derivable strong f g) : term_scope.
Notation "f ~ g" := (derivable weak f g) : term_scope.

(** The same as [f is l], for those who do not import this file. *)
Notation has_level f l := (at_most (level_of f) l = true) (only parsing).
