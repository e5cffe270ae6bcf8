(* A dialect of state for the tests. Its arrows go from left to right, all cells hold a [nat], it has
   no pairs, and its levels are computed. [flush] and [input] look like [id] and [lookup], and are not. *)
Parameter Cell : Type.
Parameter cell_dec : forall a b : Cell, a <> b \/ a = b.

Inductive arrow : Type -> Type -> Type :=
| input (channel : bool) : arrow unit nat
| flush {A} : arrow A A
| seq {A B C} : arrow A B -> arrow B C -> arrow A C
| lift {A B} : (A -> B) -> arrow A B
| store (c : Cell) : arrow nat unit
| fetch (c : Cell) : arrow unit nat
| clock : arrow unit nat.
Infix ">>" := seq (at level 50, left associativity).

Fixpoint cost {A B} (f : arrow A B) : nat :=
  match f with
  | lift _ => 0
  | fetch _ | clock => 1
  | f >> g => Nat.max (cost f) (cost g)
  | _ => 2
  end.
