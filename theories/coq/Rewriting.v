(** * One justification, as a tactic

    [by_rewriting H] proves an equation whose sides differ by one instance of [H],
    in either direction, up to associativity, identities and definitions.

    It skips the factors that both sides begin and end with, and tries [H] on what
    is left, then on more and more of them, and last inside the one factor in which
    they differ. *)

From Dualize Require Import Cases Regrouping Factors InContext.
From Dualize Require Export Conditions.
From Ltac2 Require Import Ltac2.

(** ** Using a fact *)

Ltac2 Type citation := { fact : constr; strengthens : bool; prove_premise : unit -> unit }.

(** The fact applied to a hole for each variable and premise, and what it then states. *)
Ltac2 instantiate fact :=
  let rec supply type count holes :=
    match Constr.Unsafe.kind type with
    | Constr.Unsafe.Prod binder rest =>
        let argument := hole (Constr.Unsafe.substnl holes 0 (Constr.Binder.type binder)) in
        supply rest (Int.add count 1) (argument :: holes)
    | _ => applied fact count (List.rev holes), Constr.Unsafe.substnl holes 0 type
    end in
  let (proof, statement) := supply (Std.eval_hnf (Constr.type fact)) 0 [] in
  proof, Std.eval_hnf statement.

Ltac2 holes_of proof :=
  let (_, arguments) := head_and_arguments proof in
  let rec collect i found :=
    if Int.lt i 0 then found
    else let t := Array.get arguments i in
         collect (Int.sub i 1) (if Constr.is_evar t then t :: found else found) in
  collect (Int.sub (Array.length arguments) 1) [].

Ltac2 rec concludes_equation e statement :=
  match Constr.Unsafe.kind statement with
  | Constr.Unsafe.Prod _ rest => concludes_equation e rest
  | _ => is_equation e statement
  end.

Ltac2 prove_condition e statement :=
  if Constr.has_evar statement then
    either (fun () => ltac1:(multimatch goal with H : _ |- _ => eexact H end)) settle_level
  else if Constr.equal (head_of statement) '@eq then prove_level (e.(setting_of)) statement
  else ltac1:(once settle_names).

(** Any value will do for a variable that nothing has determined. *)
Ltac2 fill_variables proof :=
  List.iter (fun t => fill t (fun () => ltac1:(first [ exact neutral | eassumption | exact _ ])))
            (holes_of proof).

(** Premises come first, since they may determine variables that the conclusion does not. *)
Ltac2 discharge obstacle citation e proof :=
  if Bool.neg (Constr.has_evar proof) then () else
  let holes := List.map (fun t => t, Constr.type t) (holes_of proof) in
  let prove_each wanted tactic :=
    List.iter (fun (t, statement) =>
      if Bool.neg (wanted statement) then () else fill t (fun () =>
        either (fun () => tactic statement) (fun () =>
          note obstacle 2 statement (ltac1:(t |- fail "nothing here shows the condition" t)))))
      holes in
  prove_each (concludes_equation e) (fun _ => citation.(prove_premise) ());
  prove_each (fun statement => Constr.equal (Constr.type statement) 'Prop) (prove_condition e);
  fill_variables proof.

(** The rule about a tuple has the term of a clause for its right side: [listed] tells which. *)
Ltac2 look_up_clauses s proof :=
  List.iter (fun t =>
      if Constr.equal (head_of (Constr.type t)) (s.(rules).(listed_predicate) ())
      then fill t (fun () => ltac1:(once settle_names)) else ())
    (holes_of proof).

(** Applies an instance of the fact to the factors [here] and [there] of the two sides. *)
Ltac2 apply_fact obstacle citation e given wanted proof is_forward place here there :=
  let s := e.(setting_of) in
  let (l, r) := given.(left_side), given.(right_side) in
  let match_sides a b :=
    match_factors s wanted a;
    unify_terms (l.(source)) (place.(entry));
    unify_terms (l.(target)) (place.(exit));
    (if Constr.is_evar (r.(body)) then look_up_clauses s proof else ());
    match_factors s (factors s r) b;
    (if Constr.is_evar (given.(sign)) then Std.unify (given.(sign)) (e.(sign)) else ());
    discharge obstacle citation e proof in
  let finish l r proof :=
    if Bool.and (citation.(strengthens)) (is_weak (given.(sign)))
    then apply_at obstacle e place 'strong l r (strengthened obstacle e l r proof)
    else apply_at obstacle e place (given.(sign)) l r proof in
  if is_forward then (match_sides here there; finish l r proof)
  else (match_sides there here;
        finish r l (lemma e '@equal_sym 6
                      [given.(sign); l.(source); l.(target); l.(body); r.(body); proof])).

(** ** Finding the place *)

Ltac2 minimum a b := if Int.lt a b then a else b.

(** Calls [use] on the place after [before] factors, and on so many factors of each side there. *)
Ltac2 at_place e ls rs before left_count right_count use :=
  let (front, rest) := split_at before ls in
  let (here, back) := split_at left_count rest in
  let (_, other_rest) := split_at before rs in
  let (there, _) := split_at right_count other_rest in
  let type_before list := match list with [] => e.(left_side).(source) | f :: _ => f.(target) end in
  use { prefix := front; suffix := back; lefts := ls; rights := rs;
        entry := type_before back; exit := type_before rest } here there.

Ltac2 rec rewrite_goal obstacle citation is_inside e :=
  let s := e.(setting_of) in
  let (ls, rs) := factors s (e.(left_side)), factors s (e.(right_side)) in
  let (left_length, right_length) := List.length ls, List.length rs in
  let shorter := minimum left_length right_length in
  let before := common_length s ls rs in
  if Bool.and (Int.equal before left_length) (Int.equal before right_length) then regroup e else
  let behind := common_length s (List.rev ls) (List.rev rs) in
  let between k m :=
    let outside := Int.add k m in
    at_place e ls rs k (Int.sub left_length outside) (Int.sub right_length outside) in
  let again is_inside () := rewrite_goal obstacle citation is_inside (the_goal ()) in
  let along_the_composite () :=
    let (proof, statement) := instantiate (citation.(fact)) in
    let given :=
      if is_equation e statement then equation_in (s.(rules)) statement else give_up () in
    unify_terms (given.(about)) (e.(about));
    let wanted := factors s (given.(left_side)) in
    (* Without variables, the left side of the fact tells how long one side of the place is. *)
    let is_rigid := Bool.neg (List.exist (fun f => Constr.is_evar (f.(body))) wanted) in
    let length := List.length wanted in
    downwards before (fun k =>
      let most := minimum behind (Int.sub shorter k) in
      let in_direction is_forward whole () :=
        let try_with m :=
          between k m (apply_fact obstacle citation e given wanted proof is_forward) in
        let m := Int.sub (Int.sub whole k) length in
        if Bool.neg is_rigid then downwards most try_with
        else if Bool.or (Int.lt m 0) (Int.gt m most) then give_up () else try_with m in
      either (in_direction true left_length) (in_direction false right_length)) in
  let inside_one_factor () :=
    if Int.ge (Int.add before behind) shorter then give_up () else
    between before behind (fun place here there =>
      if Int.gt (Int.add (List.length here) (List.length there)) 2 then give_up () else
      let (l, r) := List.hd here, List.hd there in
      let with_strength strength :=
        let proof := proof_of (stating e strength l r) (fun () => by_parts e (again true)) in
        apply_at obstacle e place strength l r proof in
      if is_weak (e.(sign))
      then either (fun () => with_strength 'weak) (fun () => with_strength 'strong)
      else with_strength 'strong) in
  (* The last clause of a handler follows its name without a container around it, and a weak
     equation will do in it as in the others. *)
  let in_the_last_clause () :=
    if Bool.and is_inside (Int.gt before 0) then
      between 1 0 (fun place here there =>
        let (l, r) := composite s (place.(exit)) here, composite s (place.(exit)) there in
        let proof := proof_of (stating e 'weak l r) (again false) in
        apply_at obstacle e place 'strong l r (strengthened obstacle e l r proof))
    else give_up () in
  either along_the_composite (fun () => either inside_one_factor in_the_last_clause).

(** Proves a premise from one of these facts or, if there are none, from a hypothesis. *)
Ltac2 rec from_facts facts :=
  let rec any facts :=
    match facts with
    | [] => give_up ()
    | fact :: rest =>
        either (fun () =>
          rewrite_goal { closeness := 4; complain := give_up }
            { fact := fact; strengthens := false; prove_premise := (fun () => ltac1:(assumption)) }
            false (the_goal ())) (fun () => any rest)
    end in
  either (fun () => ltac1:(assumption)) (fun () =>
    ltac1:(intros);
    let e := the_goal () in
    let hypotheses () :=
      List.flat_map (fun (x, _, type) => if concludes_equation e type then [Control.hyp x] else [])
                    (List.rev (Control.hyps ())) in
    any (match facts with [] => hypotheses () | _ => facts end)).

Ltac2 expect_equation () :=
  ltac1:(intros);
  match Control.case the_goal with
  | Val found => let (e, _) := found in e
  | Err _ => ltac1:(fail "the goal is not an equation of a calculus"); give_up ()
  end.

Ltac2 justify citation :=
  let e := expect_equation () in
  let no_place () :=
    let (_, statement) := instantiate (citation.(fact)) in
    let complaint :=
      if is_equation e statement
      then ltac1:(t |- fail "the two sides do not differ by one instance of" t)
      else ltac1:(t |- fail "this states no equation of the calculus of the goal:" t) in
    complaint (Ltac1.of_constr (head_of (citation.(fact)))) in
  let obstacle := { closeness := 0; complain := no_place } in
  Control.once (fun () =>
    either (fun () => rewrite_goal obstacle citation false e) (fun () => (obstacle.(complain)) ())).

(** The values that Ltac passes. *)
Ltac2 term_of value := Option.get (Ltac1.to_constr value).
Ltac2 terms_of values := List.map term_of (Option.get (Ltac1.to_list values)).

(** A fact that turns out not to be needed must not leave its holes behind. *)
Ltac2 cite strengthens fact premises :=
  let citation :=
    { fact := fact; strengthens := strengthens;
      prove_premise := (fun () => from_facts premises) } in
  Control.enter (fun () =>
    if List.exist Constr.has_evar (fact :: premises) then
      let proof := proof_of (Control.goal ()) (fun () => justify citation) in
      List.iter fill_variables (fact :: premises);
      Std.exact_no_check proof
    else justify citation).

(** ** The tactics *)

Tactic Notation "by_rewriting" open_constr(H) :=
  let run := ltac2:(fact |- cite false (term_of fact) []) in run H.

Tactic Notation "by_rewriting" open_constr(H) "using" ne_open_constr_list_sep(facts, ",") :=
  let run := ltac2:(fact facts |- cite false (term_of fact) (terms_of facts)) in run H facts.

Tactic Notation "by_strengthening" open_constr(H) :=
  let run := ltac2:(fact |- cite true (term_of fact) []) in run H.

Ltac by_regrouping :=
  ltac2:(Control.enter (fun () =>
    let e := expect_equation () in
    if succeeds (fun () => regroup e) then ()
    else ltac1:(fail "the two sides differ in more than brackets and identities"))).

Ltac cover_names P :=
  first [ refine (cover P _ _ _ _); [cbv beta | cover_names P] | exact (cover_nothing P) ].

Ltac observe_cases names :=
  lazymatch goal with
  | |- forall V x, @?P V x =>
      refine (every_name P names _ _);
      [ cover_names P
      | let V := fresh "val_other" in let x := fresh "other" in let H := fresh "other_absent" in
        intros V x H ]
  end.

Ltac2 observe_names names :=
  if succeeds ((expect_equation ()).(setting_of).(rules).(observation)) then ()
  else ltac1:(fail "by_observing: the sides must end in 1 for state, or begin at 0 for exceptions");
  let rec listing names :=
    match names with
    | [] => '(@no_name _)
    | x :: rest => let rest := listing rest in '(one_more $x $rest)
    end in
  ltac1:(names |- observe_cases names) (Ltac1.of_constr (listing names)).

(** Leaves one goal for each of the names, and last one for any [other] name. *)
Tactic Notation "by_observing" constr_list_sep(names, ",") :=
  let run := ltac2:(names |- Control.enter (fun () => observe_names (terms_of names))) in
  run names.
