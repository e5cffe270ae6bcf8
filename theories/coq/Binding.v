(** * Defined terms of state: [get], and dynamic binding *)

From Dualize Require Export State.

Section Binding.
Context {M : memory} {O : operations M}.

Definition get {X V} (x : location V) : term X V := lookup x o forget.

Definition is_empty {X} (cs : clauses X) : bool := match cs with no_clause => true | _ => false end.

(** Writes the locations of the clauses, the first clause last. *)
Fixpoint bind {X} (cs : clauses X) : term X 1 :=
  match cs in clauses X return term X 1 with
  | no_clause => forget
  | clause x g rest => update x o (if is_empty rest then g else fork g (bind rest))
  end.

Definition do_with {X Y} (f : term X Y) (cs : clauses X) : term X Y :=
  peek (f o fork id (bind cs)).

End Binding.

Declare Custom Entry bindings.
Notation "x => g" := (clause x g no_clause)
  (in custom bindings at level 1, x constr at level 0, g constr at level 70).
Notation "x => g | cs" := (clause x g cs)
  (in custom bindings at level 1, x constr at level 0, g constr at level 70, right associativity).

Notation "'tuple(' cs )" := (tuple cs) (cs custom bindings, format "'tuple(' cs )") : term_scope.
Notation "'do(' f ) 'with(' cs )" := (do_with f cs)
  (cs custom bindings, format "'do(' f )  'with(' cs )") : term_scope.
