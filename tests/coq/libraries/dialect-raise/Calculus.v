(* A dialect of exceptions for the tests. It embeds no function of Coq's, has one relation with an
   index for its strength, and a predicate for each level. In [either], the first part may catch. *)
Module Type Names.
  Parameter exn : Set.
  Parameter payload : exn -> Type.
  Parameter exn_dec : forall a b : exn, {a = b} + {a <> b}.
End Names.

Module Make (Import N : Names).
  Inductive void : Type := .

  Inductive prog : Type -> Type -> Type :=
  | ident {A} : prog A A
  | absurd {A} : prog A void
  | left_ {A B} : prog (A + B) A
  | right_ {A B} : prog (A + B) B
  | after {A B C} : prog C B -> prog B A -> prog C A
  | either {A B C} : prog C A -> prog C B -> prog C (A + B)
  | seal {A B} : prog B A -> prog B A
  | logged {A B} : prog B A -> prog B A
  | wrap e : prog void (payload e)
  | unwrap e : prog (payload e) void.
  (* A keyword that hides a constructor of [nat]. *)
  Notation "g 'O' f" := (after g f) (at level 50, left associativity).

  Inductive total : forall {A B}, prog B A -> Prop :=
  | t1 A : total (@ident A)
  | t2 A : total (@absurd A)
  | t3 A B : total (@left_ A B)
  | t4 A B : total (@right_ A B)
  | t5 A B C (g : prog C B) (f : prog B A) : total g -> total f -> total (g O f).

  Inductive quiet : forall {A B}, prog B A -> Prop :=
  | q1 A B (f : prog B A) : total f -> quiet f
  | q2 e : quiet (wrap e)
  | q3 A B (f : prog B A) : quiet (seal f)
  | q4 A B C (g : prog C B) (f : prog B A) : quiet g -> quiet f -> quiet (g O f).

  Inductive mode := always | normally.

  Inductive agree : mode -> forall {A B}, prog B A -> prog B A -> Prop :=
  | same m A B (f : prog B A) : agree m f f
  | flip m A B (f g : prog B A) : agree m f g -> agree m g f
  | via m A B (g f h : prog B A) : agree m f g -> agree m g h -> agree m f h
  | outer m A B C (h : prog C B) (f g : prog B A) : agree m f g -> agree m (h O f) (h O g)
  | inner A B C (h : prog B A) (f g : prog C B) : agree always f g -> agree always (f O h) (g O h)
  | inner_total A B C (h : prog B A) (f g : prog C B) :
      total h -> agree normally f g -> agree normally (f O h) (g O h)
  | regroup A B C D (h : prog D C) (g : prog C B) (f : prog B A) : agree always (h O g O f) (h O (g O f))
  | unit_left A B (f : prog B A) : agree always (ident O f) f
  | unit_right A B (f : prog B A) : agree always (f O ident) f
  | relax A B (f g : prog B A) : agree always f g -> agree normally f g
  | tighten A B (f g : prog B A) : quiet f -> quiet g -> agree normally f g -> agree always f g
  | from_void A (f g : prog A void) : agree normally f g
  | caught e : agree normally (unwrap e O wrap e) ident
  | passed e e' : e <> e' -> agree normally (unwrap e O wrap e') (absurd O wrap e')
  | each A (f g : prog A void) : (forall e, agree normally (f O wrap e) (g O wrap e)) -> agree always f g
  | sealed A B (f : prog B A) : agree normally (seal f) f
  | logs A B (f : prog B A) : agree normally (logged f) f
  | on_left A B C (f : prog C A) (g : prog C B) : quiet g -> agree always (either f g O left_) f
  | on_right A B C (f : prog C A) (g : prog C B) : quiet g -> agree normally (either f g O right_) g.
  Notation "f =~= g" := (agree always f g) (at level 70).
  Notation "f =~ g" := (agree normally f g) (at level 70).

  #[export] Hint Constructors total quiet : core.
End Make.
