(** * Terms as lists of factors

    The tactics see a composite as the list of its factors, without identities
    and brackets, and unfold a definition where they meet one. This file takes
    terms apart in that way, and matches such lists. It is in Ltac2, which ships
    with Coq; users of the tactics need not know it.

    As in [Regrouping], everything is oriented as for state: the outer factor
    comes first, and the source of a term of exceptions is its written target. *)

From Ltac2 Require Import Ltac2.

(** What the tactics must know of a calculus. Each constant is given with [@]. *)
Ltac2 Type calculus := {
  relation : constr;
  level_function : constr;
  composition_of : constr;
  id_constructor : constr;
  compose_constructor : constr;
  is_mirrored : bool;
  (** The constructors whose last arguments are terms or clauses, and how many are. *)
  containers : (constr * int) list;
  listed_predicate : constr;
  (** Turns an equation between two containers into equations between their parts. *)
  congruence : unit -> unit;
  observation : unit -> unit
}.

(** [StateTactics] and [ExceptionsTactics] each set their own. *)
Ltac2 mutable state_calculus : unit -> calculus list := fun () => [].
Ltac2 mutable exceptions_calculus : unit -> calculus list := fun () => [].

(** The calculus that has the constant [head] in this [field]. *)
Ltac2 calculus_with field head :=
  let among list := List.find_opt (fun c => Constr.equal head (field c)) list in
  match among (state_calculus ()) with
  | Some found => Some found
  | None => among (exceptions_calculus ())
  end.

(** ** Helpers *)

Ltac2 give_up () := Control.zero (Tactic_failure None).
Ltac2 either a b := Control.plus a (fun _ => b ()).
Ltac2 succeeds action :=
  Control.once (fun () => either (fun () => action (); true) (fun () => false)).

(** Runs [action n], [action (n - 1)], and so on down to 0, until the whole proof succeeds. *)
Ltac2 rec downwards n action :=
  if Int.lt n 0 then give_up ()
  else either (fun () => action n) (fun () => downwards (Int.sub n 1) action).

Ltac2 applied head arguments :=
  Constr.Unsafe.make (Constr.Unsafe.App head (Array.of_list arguments)).

Ltac2 rec head_and_arguments t :=
  match Constr.Unsafe.kind t with
  | Constr.Unsafe.App head arguments => head, Array.to_list arguments
  | Constr.Unsafe.Cast inside _ _ => head_and_arguments inside
  | _ => t, []
  end.

Ltac2 head_of t := let (head, _) := head_and_arguments t in head.
Ltac2 unify_terms a b := if Constr.equal a b then () else Std.unify a b.

(** A new existential variable of this type. *)
Ltac2 hole type := head_of (open_constr:(_ : $type)).

(** Has [tactic] find the value of an existential variable, unless it has one. *)
Ltac2 fill t tactic :=
  match Constr.Unsafe.kind t with
  | Constr.Unsafe.Evar e _ =>
      Control.new_goal e; Control.focus 2 2 (fun () => tactic (); Control.enter give_up)
  | _ => ()
  end.

Ltac2 proof_of statement tactic := let proof := hole statement in fill proof tactic; proof.

(** ** Taking terms apart *)

(** A calculus, with the memory and the operations of the goal. *)
Ltac2 Type setting := { rules : calculus; over : constr list }.

Ltac2 Type factor := { body : constr; source : constr; target : constr }.

(** Two things in the order in which the calculus writes them, or back. *)
Ltac2 oriented s a b := if s.(rules).(is_mirrored) then b, a else a, b.

Ltac2 Type shape := [ Identity | Composite (factor, factor) | Atom (constr) ].

(** The term with a constructor at its head, if unfolding gives it one. *)
Ltac2 exposed t :=
  if Constr.is_constructor (head_of t) then t
  else let unfolded := Std.eval_hnf t in
       if Constr.is_constructor (head_of unfolded) then unfolded else t.

Ltac2 shape_of s t :=
  let t := exposed t in
  let (head, arguments) := head_and_arguments t in
  if Constr.equal head (s.(rules).(compose_constructor)) then
    let argument := List.nth arguments in
    let (start, stop) := oriented s (argument 2) (argument 4) in
    let (outer, inner) := oriented s (argument 5) (argument 6) in
    Composite { body := outer; source := argument 3; target := stop }
              { body := inner; source := start; target := argument 3 }
  else if Constr.equal head (s.(rules).(id_constructor)) then Identity else Atom t.

Ltac2 rec factors_before s f rest :=
  match shape_of s (f.(body)) with
  | Identity => rest
  | Composite outer inner => factors_before s outer (factors_before s inner rest)
  | Atom t => { body := t; source := f.(source); target := f.(target) } :: rest
  end.

Ltac2 factors s f := factors_before s f [].

(** The composite of some factors; [type] is that of the identity, if there are none. *)
Ltac2 rec composite s type list :=
  match list with
  | [] => applied (s.(rules).(id_constructor)) (List.append (s.(over)) [type])
  | outer :: rest =>
      match rest with
      | [] => outer.(body)
      | _ =>
          let (x, z) := oriented s ((List.last rest).(source)) (outer.(target)) in
          let (g, f) := oriented s (outer.(body)) (composite s type rest) in
          applied (s.(rules).(compose_constructor))
                  (List.append (s.(over)) [x; outer.(source); z; g; f])
      end
  end.

Ltac2 part_count s head :=
  match List.find_opt (fun (c, _) => Constr.equal c head) (s.(rules).(containers)) with
  | Some found => let (_, count) := found in count
  | None => 0
  end.

(** ** Matching

    An existential variable in the pattern stands for any number of factors.
    Every way to match is a success that backtracking can reach. *)

Ltac2 rec match_factors s wanted subject :=
  match wanted with
  | [] => match subject with [] => () | _ => give_up () end
  | next :: rest =>
      if Constr.is_evar (next.(body)) then
        let take count :=
          Std.unify (next.(body)) (composite s (next.(target)) (List.firstn count subject));
          match_factors s rest (List.skipn count subject) in
        let length := List.length subject in
        match rest with [] => take length | _ => downwards length take end
      else
        (* A variable may have got its value since the pattern was taken apart. *)
        match shape_of s (next.(body)) with
        | Atom t =>
            match subject with
            | [] => give_up ()
            | f :: others => match_atoms s t (f.(body)); match_factors s rest others
            end
        | _ => match_factors s (factors_before s next rest) subject
        end
  end
with match_atoms s wanted subject :=
  if Constr.equal wanted subject then () else
  let (head, wanted_arguments) := head_and_arguments wanted in
  let (other_head, arguments) := head_and_arguments subject in
  if Bool.and (Constr.is_constructor head) (Constr.is_constructor other_head) then
    if Constr.equal head other_head then
      let plain := Int.sub (List.length wanted_arguments) (part_count s head) in
      List.iter2 unify_terms (List.firstn plain wanted_arguments) (List.firstn plain arguments);
      List.iter2 (match_parts s) (List.skipn plain wanted_arguments) (List.skipn plain arguments)
    else give_up ()
  else Std.unify wanted subject
with match_parts s wanted subject :=
  if Constr.is_evar wanted then Std.unify wanted subject
  else
    (* Only the factors of a composite are asked for their types, and it gives them those. *)
    let untyped t := factors s { body := t; source := t; target := t } in
    match_factors s (untyped wanted) (untyped subject).

(** How many factors two lists begin with that are the same. *)
Ltac2 rec common_length s a b :=
  match a with
  | [] => 0
  | x :: xs =>
      match b with
      | [] => 0
      | y :: ys =>
          if succeeds (fun () => match_atoms s (x.(body)) (y.(body)))
          then Int.add 1 (common_length s xs ys) else 0
      end
  end.
