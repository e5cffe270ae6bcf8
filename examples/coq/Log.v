(** * Handlers that write to a log

    The theorem of log.yaml, applied to programs over a state monad. To check
    it, with the library installed:

<<
    dualize export log.yaml --semantics --require -o LogTheory.v
    coqc LogTheory.v && coqc Log.v
>> *)

From Dualize Require Import Monad.
Require LogTheory.

Inductive event := Fetched (key : nat) | Defaulted (key : nat) | Retried (key : nat).

Definition logged : monad := state_monad (list event).
Definition note (e : event) : logged unit := fun log => (tt, cons e log).

Definition error : Type := nat + nat + unit.
Notation Missing key := (inl (inl key)).
Notation Timeout key := (inl (inr key)).
Notation Fatal := (inr _).

Definition fetch (key : nat) : logged (list nat + error)%type :=
  bind (note (Fetched key)) (fun _ =>
    match key with
    | 0 => fail (Missing key)
    | 1 => fail (Timeout key)
    | _ => succeed (cons key nil)
    end).

Definition default (key : nat) : logged (list nat) :=
  bind (note (Defaulted key)) (fun _ => ret nil).

Definition retry (key : nat) : logged (list nat + error)%type :=
  bind (note (Retried key)) (fun _ => fetch key).

Definition nested (key : nat) : logged (list nat + error)%type :=
  or_else
    (or_else (fetch key) (fun e =>
      match e with Missing k => lift (default k) | Timeout _ | Fatal => fail e end))
    (fun e => match e with Timeout k => retry k | Missing _ | Fatal => fail e end).

Definition flat (key : nat) : logged (list nat + error)%type :=
  or_else (fetch key) (fun e =>
    match e with Missing k => lift (default k) | Timeout k => retry k | Fatal => fail e end).

(** Both give the same outcome, and leave the same log. *)
Theorem flattened key log : nested key log = flat key log.
Proof. apply (LogTheory.flatten_monadic logged). Qed.

Example the_log_is_kept :
  snd (flat 1 nil) = cons (Fetched 1) (cons (Retried 1) (cons (Fetched 1) nil)).
Proof. reflexivity. Qed.
