(** * Both calculi at once

    Importing this file changes the meaning of nothing. The two calculi are there
    under their full names, such as [State.lookup] and [Exceptions.tag], and their
    notations wait in [state_scope] and [exceptions_scope] until one is opened.

    Composition is written [∘] or [\o], since a notation [o] would take that word
    from every variable. Each sign has the level that it has in Coq's standard
    library or in MathComp, so that those can be imported too. *)

From Dualize Require Signature Names State Binding Exceptions Handling.

#[export] Existing Instance Signature.below_refl.

Reserved Notation "g ∘ f" (at level 40, left associativity).
Reserved Notation "f == g" (at level 70, no associativity).
Reserved Notation "f ~ g" (at level 70, no associativity).

(** An argument of [State.term] or [Exceptions.term] is read in this scope. *)
Declare Scope object_scope.
Bind Scope object_scope with Signature.type_over.
Notation "1" := Signature.neutral : object_scope.
Notation "0" := Signature.neutral (only parsing) : object_scope.
Notation "X * Y" := (Signature.combine X Y) : object_scope.
Notation "X + Y" := (Signature.combine X Y) (only parsing) : object_scope.

Declare Scope state_scope.
Delimit Scope state_scope with state.
Notation "g \o f" := (State.compose g f) (at level 50, only parsing) : state_scope.
Notation "g ∘ f" := (State.compose g f) : state_scope.
Notation "f == g" := (State.derivable Signature.strong f g) : state_scope.
Notation "f ~ g" := (State.derivable Signature.weak f g) : state_scope.

Declare Scope exceptions_scope.
Delimit Scope exceptions_scope with exceptions.
Notation "g \o f" := (Exceptions.compose g f) (at level 50, only parsing) : exceptions_scope.
Notation "g ∘ f" := (Exceptions.compose g f) : exceptions_scope.
Notation "f == g" := (Exceptions.derivable Signature.strong f g) : exceptions_scope.
Notation "f ~ g" := (Exceptions.derivable Signature.weak f g) : exceptions_scope.
