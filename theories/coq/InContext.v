(** * Applying an equation at a given place

    Once [Rewriting] knows which instance of a fact is meant, and between which
    factors it stands, this file checks that the rules allow it there, and puts the
    proof together from the lemmas of [Regrouping]. *)

From Dualize Require Import Regrouping Factors Conditions.
From Ltac2 Require Import Ltac2.

(** ** Equations *)

Ltac2 Type equation := {
  setting_of : setting;
  about : constr; (* the relation, applied to the memory, the operations and the axioms *)
  generic : constr -> constr; (* applies a constant of [Regrouping] to the calculus *)
  sign : constr;
  left_side : factor;
  right_side : factor
}.

Ltac2 equation_in c statement :=
  let (head, a) := head_and_arguments statement in
  let with_parameters head := Constr.Unsafe.make (Constr.Unsafe.App head (Array.sub a 0 3)) in
  let composition := [Array.get a 0; with_parameters (c.(composition_of))] in
  let (x, y) := if c.(is_mirrored) then (Array.get a 5, Array.get a 4)
                else (Array.get a 4, Array.get a 5) in
  { setting_of := setting_for c a; about := with_parameters head;
    generic := (fun constant => applied constant 2 composition); sign := Array.get a 3;
    left_side := { body := Array.get a 6; source := x; target := y };
    right_side := { body := Array.get a 7; source := x; target := y } }.

Ltac2 the_goal () :=
  let statement := Std.eval_hnf (Control.goal ()) in
  match calculus_with (fun c => c.(relation)) (head_of statement) with
  | Some c => equation_in c statement
  | None => give_up ()
  end.

Ltac2 is_equation e statement :=
  Constr.equal (head_of statement) (e.(setting_of).(rules).(relation)).

Ltac2 is_weak strength := Constr.equal strength 'weak.

Ltac2 lemma e constant count arguments := applied (e.(generic) constant) count arguments.

Ltac2 stating e strength f g :=
  let (x, y) := if e.(setting_of).(rules).(is_mirrored) then (f.(target), f.(source))
                else (f.(source), f.(target)) in
  applied (e.(about)) 5 [strength; x; y; f.(body); g.(body)].

(** ** Why an attempt failed; the one that came closest is reported *)

Ltac2 Type obstacle := { mutable closeness : int; mutable complain : unit -> unit }.

Ltac2 note obstacle closeness t complaint :=
  let t := eval lazy beta in $t in
  if Bool.and (Int.gt closeness (obstacle.(closeness))) (Bool.neg (Constr.has_evar t)) then
    obstacle.(closeness) := closeness;
    obstacle.(complain) := (fun () => complaint (Ltac1.of_constr t))
  else ();
  give_up ().

(** ** Building the proof *)

(** Turns an equation between containers into those between parts, and has [tactic] prove them. *)
Ltac2 by_parts e tactic :=
  e.(setting_of).(rules).(congruence) ();
  Control.enter (fun () => if is_equation e (Control.goal ()) then tactic () else settle_level ()).

(** A proof that [f] = [g], from one about terms that have the same flat forms. *)
Ltac2 unflattened e strength f g proof :=
  lemma e '@from_flat 6 [strength; f.(source); f.(target); f.(body); g.(body); proof].

Ltac2 rec are_identical a b :=
  match a with
  | [] => true
  | x :: xs => if Constr.equal (x.(body)) ((List.hd b).(body)) then are_identical xs (List.tl b)
               else false
  end.

(** A proof that [f] == [g], given their factors, which are the same but for what is inside. *)
Ltac2 rec regrouping e f fs g gs :=
  let s := e.(setting_of) in
  let (x, y) := f.(source), f.(target) in
  let by_computation f g :=
    let flat_form := lemma e '@flat 5 [x; x; y; f.(body); lemma e '@identity 1 [x]] in
    unflattened e 'strong f g (lemma e '@equal_refl 4 ['strong; x; y; flat_form]) in
  if are_identical fs gs then by_computation f g else
  let (f', g') := composite s x fs, composite s x gs in
  lemma e '@equal_sides 10 ['strong; x; y; f.(body); g.(body); f'.(body); g'.(body);
                            by_computation f f'; by_computation g g'; factor_by_factor e fs gs]
with factor_by_factor e fs gs :=
  let (f, g) := List.hd fs, List.hd gs in
  let same :=
    if succeeds (fun () => unify_terms (f.(body)) (g.(body)))
    then lemma e '@equal_refl 4 ['strong; f.(source); f.(target); f.(body)]
    else proof_of (stating e 'strong f g)
           (fun () => by_parts e (fun () => regroup (the_goal ()))) in
  let rest := List.tl fs in
  match rest with
  | [] => same
  | _ =>
      let (a, b) := composite (e.(setting_of)) (f.(source)) rest,
                    composite (e.(setting_of)) (f.(source)) (List.tl gs) in
      lemma e '@equal_factors 9 [a.(source); f.(source); f.(target); f.(body); g.(body);
                                 a.(body); b.(body); same; factor_by_factor e rest (List.tl gs)]
  end
with regroup e :=
  let (f, g) := e.(left_side), e.(right_side) in
  let (fs, gs) := factors (e.(setting_of)) f, factors (e.(setting_of)) g in
  match_factors (e.(setting_of)) fs gs;
  Std.exact_no_check (lemma e '@from_strong 6 [e.(sign); f.(source); f.(target); f.(body);
                                               g.(body); regrouping e f fs g gs]).

(** Where an equation is applied: the factors before and after it, and the types between. The
    factors of the whole sides are at hand too. *)
Ltac2 Type place := {
  prefix : factor list; suffix : factor list; entry : constr; exit : constr;
  lefts : factor list; rights : factor list
}.

(** Proves [e] from [proof], which is of [l] = [r] with this strength. *)
Ltac2 apply_at obstacle e place strength l r proof :=
  let s := e.(setting_of) in
  let (f, g) := e.(left_side), e.(right_side) in
  if Bool.and (Constr.equal strength (e.(sign)))
       (Bool.and (Constr.equal (l.(body)) (f.(body))) (Constr.equal (r.(body)) (g.(body))))
  then Std.exact_no_check proof else
  let before := composite s (place.(exit)) (place.(prefix)) in
  let behind := composite s (place.(entry)) (place.(suffix)) in
  let (constant, condition) :=
    if Bool.neg (is_weak strength) then '@strongly_in_context, e.(sign)
    else if is_weak (e.(sign)) then
      '@weakly_in_context,
      either (fun () => match place.(prefix) with
                        | [] => '(@eq_refl bool true)
                        | _ => level_proof s 'level0 (before.(body))
                        end) (fun () =>
        note obstacle 3 (before.(body))
          (ltac1:(t |- fail "the equation is weak, and so cannot be applied beside" t
                            "unless that is pure")))
    else note obstacle 3 (stating e strength l r)
           (ltac1:(t |- fail "the goal needs a strong equation, and this one is weak:" t)) in
  let (x, y) := f.(source), f.(target) in
  let between f g :=
    unflattened e (e.(sign)) f g
      (lemma e constant 10 [x; place.(entry); place.(exit); y; before.(body); l.(body); r.(body);
                            behind.(body); condition; proof]) in
  let around middle :=
    List.append (place.(prefix))
      (factors_before (s.(rules)) (middle.(body)) (place.(entry)) (place.(exit))
                      (place.(suffix))) in
  let (fs, gs) := around l, around r in
  Std.exact_no_check
    (if Bool.and (are_identical (place.(lefts)) fs) (are_identical (place.(rights)) gs)
     then between f g
     else let (f', g') := composite s x fs, composite s x gs in
          lemma e '@equal_sides 10 [e.(sign); x; y; f.(body); g.(body); f'.(body); g'.(body);
                                    regrouping e f (place.(lefts)) f' fs;
                                    regrouping e g (place.(rights)) g' gs; between f' g']).

Ltac2 strengthened obstacle e l r proof :=
  let level f :=
    either (fun () => level_proof (e.(setting_of)) 'level1 (f.(body))) (fun () =>
      note obstacle 3 (f.(body))
        (ltac1:(t |- fail "the equation cannot be strengthened: the level of" t "is too high"))) in
  lemma e '@equal_strengthen 7
    [l.(source); l.(target); l.(body); r.(body); level l; level r; proof].
