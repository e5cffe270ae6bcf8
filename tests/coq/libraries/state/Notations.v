(* Each lemma holds only if it is parsed as Coq parses it, which its script shows. *)
Require Memory Derived_Products.

Module Make (Import M : Memory.T).
  Module Export Base := Derived_Products.Make(M).

  Section Levels.
    Variables a b c : term unit unit.
    Notation "'TWICE' f" := (f o f) (at level 70).
    Notation "'NEXT' f" := (f o f) (at level 70, f at next level).
    Notation "'LOOSE' f" := (f o f) (at level 75, right associativity).
    Notation "f @@ g" := (f o g) (at level 75, right associativity).
    Notation "'BOTH' f g" := (f o g o g) (at level 70, g, f at level 9).
    Notation "f ^^" := (f o f) (at level 2).
    Notation "# f" := (f o f) (at level 5).
    Reserved Notation "'RUN' f 'AFTER' g 'DONE'" (at level 0).
    Notation "'RUN' f 'AFTER' g 'DONE'" := (f o g).

    Lemma prefix : TWICE a o b == a o a o b. Proof. apply refl. Qed.
    Lemma next_level : NEXT a o b == a o a o b. Proof. apply refl. Qed.
    Lemma to_the_right : LOOSE a @@ b == a o b o (a o b). Proof. apply refl. Qed.
    Lemma operands : BOTH a b o c == a o b o b o c. Proof. apply refl. Qed.
    Lemma tight_postfix : comp a b^^ == a o (b o b). Proof. apply refl. Qed.
    Lemma tight_prefix : comp #a b == a o a o b. Proof. apply refl. Qed.
    Lemma keywords : RUN a AFTER b DONE o c == a o b o c. Proof. apply refl. Qed.
  End Levels.

  Declare Scope forwards.
  Declare Scope backwards.
  Module Forwards.
    Notation "f ;; g" := (g o f) (at level 60) : forwards.
  End Forwards.
  Module Backwards.
    Notation "f ;; g" := (f o g) (at level 60) : backwards.
    Local Open Scope backwards.
    Notation "f ~ g" := (strong f g) : backwards.
  End Backwards.

  Section Scopes.
    Variables a b : term unit unit.
    Import Forwards.
    Open Scope forwards.
    Import Backwards.

    Lemma never_opened : a ~ b. Proof. apply w_unit. Qed.
    Lemma open_one : a ;; b == b o a. Proof. apply refl. Qed.
    Section Inner.
      Open Scope backwards.
      Lemma latest_opened : a ;; b == a o b. Proof. apply refl. Qed.
    End Inner.
    Lemma after_section : a ;; b == b o a. Proof. apply refl. Qed.
    Open Scope backwards.
    Open Scope backwards.
    Close Scope backwards.
    Lemma closed : a ;; b == b o a. Proof. apply refl. Qed.
  End Scopes.

  Section Reserved.
    Implicit Types (u v : term unit unit) (i : Loc).
    Lemma stems u1 u' v_2 : u1 o u' ~ v_2. Proof. apply w_unit. Qed.
  End Reserved.
End Make.
