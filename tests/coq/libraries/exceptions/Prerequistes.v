(* With Derived_CoProducts.v, a stand-in for the EXCEPTIONS library: the same names and arguments,
   so that the tests can compile what Dualize reads and writes. *)
Module Type T.
  Parameters (EName : Type) (Val : EName -> Type).
  Parameter Exc_dec : forall a b : EName, {a = b} + {a <> b}.
End T.
