(** * Terms as lists of factors

    The tactics see a composite as the list of its factors, without identities
    and brackets, and unfold a definition where they meet one. This file takes
    terms apart in that way, and matches such lists. It is in Ltac2, which ships
    with Coq; users of the tactics need not know it.

    As in [Regrouping], everything is oriented as for state: the outer factor
    comes first, and the source of a term of exceptions is its written target.

    Terms are built and taken apart unchecked, which is many times faster. Coq
    checks the finished proof at [Qed], as it does any other. *)

From Ltac2 Require Import Ltac2.
Import Constr.Unsafe.

(** What the tactics must know of a calculus. Each constant is given with [@]. *)
Ltac2 Type calculus := {
  relation : constr;
  composition_of : constr;
  id_constructor : constr;
  compose_constructor : constr;
  is_mirrored : bool;
  (** These are asked for less often, and so are made only then. *)
  level_function : unit -> constr;
  composite_level : unit -> constr;
  pair_constructor : unit -> constr;
  pair_level : unit -> constr;
  listed_predicate : unit -> constr;
  (** The constructors whose last arguments are terms or clauses, and how many are. *)
  containers : unit -> (constr * int) list;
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
Ltac2 succeeds action := match Control.case action with Val _ => true | Err _ => false end.

(** Runs [action n], [action (n - 1)], and so on down to 0, until the whole proof succeeds. *)
Ltac2 rec downwards n action :=
  if Int.lt n 0 then give_up ()
  else Control.plus (fun () => action n) (fun _ => downwards (Int.sub n 1) action).

(** The first [n] elements, and the others. *)
Ltac2 rec split_at n list :=
  if Int.equal n 0 then [], list
  else match list with
       | [] => [], []
       | x :: rest => let (front, back) := split_at (Int.sub n 1) rest in x :: front, back
       end.

Ltac2 rec fill_array array index list :=
  match list with
  | [] => array
  | x :: rest => Array.set array index x; fill_array array (Int.add index 1) rest
  end.

(** [count] is the number of the arguments. *)
Ltac2 applied head count arguments :=
  make (App head (fill_array (Array.make count head) 0 arguments)).

Ltac2 rec head_and_arguments t :=
  match kind t with
  | App head arguments => head, arguments
  | Cast inside _ _ => head_and_arguments inside
  | _ => t, Array.make 0 t
  end.

Ltac2 rec head_of t :=
  match kind t with App head _ => head | Cast inside _ _ => head_of inside | _ => t end.
Ltac2 from_the_end array n := Array.get array (Int.sub (Array.length array) n).
Ltac2 unify_terms a b := if Constr.equal a b then () else Std.unify a b.

(** A new existential variable of this type. *)
Ltac2 hole type := head_of (open_constr:(_ : $type)).

(** Has [tactic] find the value of an existential variable, unless it has one. *)
Ltac2 fill t tactic :=
  match kind t with
  | Evar e _ => Control.new_goal e; Control.focus 2 2 (fun () => tactic (); Control.enter give_up)
  | _ => ()
  end.

Ltac2 proof_of statement tactic := let proof := hole statement in fill proof tactic; proof.

(** ** Taking terms apart *)

(** A calculus, and how to apply a constant to the memory and the operations at hand. *)
Ltac2 Type setting := { rules : calculus; over : constr -> constr }.

Ltac2 setting_for calculus arguments :=
  { rules := calculus; over := (fun head => make (App head (Array.sub arguments 0 2))) }.

Ltac2 Type factor := { body : constr; source : constr; target : constr }.

(** The term with a constructor at its head, if unfolding gives it one. *)
Ltac2 exposed t :=
  if Constr.is_constructor (head_of t) then t
  else let unfolded := Std.eval_hnf t in
       if Constr.is_constructor (head_of unfolded) then unfolded else t.

(** The factors of [t], which goes from [x] to [y], before [rest]. Most of the time goes here. *)
Ltac2 rec factors_before c t x y rest :=
  match kind t with
  | App head a =>
      if Constr.equal head (c.(compose_constructor)) then
        let middle := Array.get a 3 in
        if c.(is_mirrored)
        then factors_before c (Array.get a 6) middle (Array.get a 2)
               (factors_before c (Array.get a 5) (Array.get a 4) middle rest)
        else factors_before c (Array.get a 5) middle (Array.get a 4)
               (factors_before c (Array.get a 6) (Array.get a 2) middle rest)
      else if Constr.equal head (c.(id_constructor)) then rest
      else match kind head with
           | Constructor _ _ => { body := t; source := x; target := y } :: rest
           | _ => unfolded_before c t x y rest
           end
  | Cast inside _ _ => factors_before c inside x y rest
  | Evar _ _ => { body := t; source := x; target := y } :: rest
  | _ => unfolded_before c t x y rest
  end
with unfolded_before c t x y rest :=
  let unfolded := Std.eval_hnf t in
  if Bool.or (Constr.is_constructor (head_of unfolded)) (Constr.is_evar unfolded)
  then factors_before c unfolded x y rest
  else { body := t; source := x; target := y } :: rest.

Ltac2 factors s f := factors_before (s.(rules)) (f.(body)) (f.(source)) (f.(target)) [].

Ltac2 compose_factors s outer inner :=
  let (x, y, z) := inner.(source), outer.(source), outer.(target) in
  let arguments := if s.(rules).(is_mirrored) then [z; y; x; inner.(body); outer.(body)]
                   else [x; y; z; outer.(body); inner.(body)] in
  { body := applied (s.(over) (s.(rules).(compose_constructor))) 5 arguments;
    source := x; target := z }.

(** The composite of some factors; [type] is that of the identity, if there are none. *)
Ltac2 rec composite s type list :=
  match list with
  | [] => { body := applied (s.(over) (s.(rules).(id_constructor))) 1 [type];
            source := type; target := type }
  | outer :: rest =>
      match rest with [] => outer | _ => compose_factors s outer (composite s type rest) end
  end.

Ltac2 part_count s head :=
  match List.find_opt (fun (c, _) => Constr.equal c head) (s.(rules).(containers) ()) with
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
        let take taken := Std.unify (next.(body)) ((composite s (next.(target)) taken).(body)) in
        match rest with
        | [] => take subject
        | _ => downwards (List.length subject) (fun count =>
                 let (taken, others) := split_at count subject in
                 take taken;
                 (* The variable may occur again, and then stands for its factors. *)
                 match_factors s (List.flat_map (factors s) rest) others)
        end
      else match subject with
           | [] => give_up ()
           | f :: others =>
               if Constr.equal (next.(body)) (f.(body)) then match_factors s rest others
               else let has_parts := match_atoms s (next.(body)) (f.(body)) in
                    let rest := if has_parts then List.flat_map (factors s) rest else rest in
                    match_factors s rest others
           end
  end
(** Tells whether it has matched any parts. *)
with match_atoms s wanted subject :=
  let (head, given) := head_and_arguments wanted in
  let (other_head, arguments) := head_and_arguments subject in
  if Bool.and (Constr.is_constructor head) (Constr.is_constructor other_head) then
    (if Constr.equal head other_head then () else give_up ());
    let is_open n := Constr.is_evar (from_the_end given n) in
    if Bool.and (is_open 1) (is_open 2) then (Std.unify wanted subject; true) else
    let count := part_count s head in
    if Int.equal count 0 then (Std.unify wanted subject; false) else
    let without_parts a := make (App head (Array.sub a 0 (Int.sub (Array.length a) count))) in
    unify_terms (without_parts given) (without_parts arguments);
    let match_part n := match_parts s (from_the_end given n) (from_the_end arguments n) in
    (if Int.equal count 2 then match_part 2 else ());
    match_part 1;
    true
  else (Std.unify wanted subject; true)
with match_parts s wanted subject :=
  if Constr.is_evar wanted then Std.unify wanted subject
  else if Constr.equal wanted subject then ()
  else
    (* Only the factors of a composite are asked for their types, and it gives them those. *)
    let untyped t := factors_before (s.(rules)) t t t [] in
    match_factors s (untyped wanted) (untyped subject).

(** How many factors two lists begin with that are the same. *)
Ltac2 rec common_length s a b :=
  match a with
  | [] => 0
  | x :: xs =>
      match b with
      | [] => 0
      | y :: ys =>
          if (if Constr.equal (x.(body)) (y.(body)) then true
              else succeeds (fun () => match_atoms s (x.(body)) (y.(body))))
          then Int.add 1 (common_length s xs ys) else 0
      end
  end.
