(** * Defined terms of exceptions: raising and handling *)

From Dualize Require Export Exceptions.

Section Handling.
Context {M : memory} {O : operations M}.

Definition throw {Y V} (T : exception V) : term V Y := empty o tag T.

Definition is_empty {Y} (cs : clauses Y) : bool := match cs with no_clause => true | _ => false end.

(** Tries the clauses in turn. *)
Fixpoint recover {Y} (cs : clauses Y) : term 0 Y :=
  match cs in clauses Y return term 0 Y with
  | no_clause => empty
  | clause T g rest => (if is_empty rest then g else case g (recover rest)) o untag T
  end.

Definition try_catch {X Y} (f : term X Y) (cs : clauses Y) : term X Y :=
  downcast (case id (recover cs) o f).

End Handling.

Declare Custom Entry handlers.
Notation "T => g" := (clause T g no_clause)
  (in custom handlers at level 1, T constr at level 0, g constr at level 70).
Notation "T => g | cs" := (clause T g cs)
  (in custom handlers at level 1, T constr at level 0, g constr at level 70, right associativity).

Notation "'cotuple(' cs )" := (cotuple cs)
  (cs custom handlers, format "'cotuple(' cs )") : term_scope.
Notation "'try(' f ) 'catch(' cs )" := (try_catch f cs)
  (cs custom handlers, format "'try(' f )  'catch(' cs )") : term_scope.
