(* With Derived_Products.v, a stand-in for the STATES library: the same names and arguments, so
   that the tests can compile what Dualize reads and writes. *)
Module Type T.
  Parameters (Loc : Type) (Val : Loc -> Type).
  Parameter Loc_dec : forall a b : Loc, {a = b} + {a <> b}.
End T.
