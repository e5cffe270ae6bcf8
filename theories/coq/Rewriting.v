(** * One justification, as a tactic

    [by_rewriting H] proves an equation whose sides differ by one instance of [H],
    in either direction, up to associativity, identities and definitions.

    It skips the factors that both sides begin and end with, and tries [H] on what
    is left, then on more and more of them, and last inside the one factor in which
    they differ. The proof is one lemma of [Regrouping]. *)

From Dualize Require Import Cases Regrouping Factors.
From Dualize Require Export Conditions.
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

Ltac2 is_equation e statement := Constr.equal (head_of statement) (e.(setting_of).(rules).(relation)).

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

(** The proof by computation that the flat form of [f] is what it should be. *)
Ltac2 computed e f :=
  let (x, y) := f.(source), f.(target) in
  applied '@eq_refl 2 [lemma e '@arrow 2 [x; y];
                       lemma e '@flat 5 [x; x; y; f.(body); lemma e '@identity 1 [x]]].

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
  let by_computation f g := lemma e '@regrouped 5 [x; y; f.(body); g.(body); computed e f] in
  if are_identical fs gs then by_computation f g else
  let (f', g') := composite s x fs, composite s x gs in
  lemma e '@equal_sides 10 ['strong; x; y; f.(body); g.(body); f'.(body); g'.(body);
                            by_computation f f'; by_computation g g'; factor_by_factor e fs gs]
with factor_by_factor e fs gs :=
  let (f, g) := List.hd fs, List.hd gs in
  let same :=
    if succeeds (fun () => unify_terms (f.(body)) (g.(body)))
    then lemma e '@equal_refl 4 ['strong; f.(source); f.(target); f.(body)]
    else proof_of (stating e 'strong f g) (fun () => by_parts e (fun () => regroup (the_goal ()))) in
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
  let before := composite s (place.(exit)) (place.(prefix)) in
  let behind := composite s (place.(entry)) (place.(suffix)) in
  let (constant, condition) :=
    if Bool.neg (is_weak strength) then '@strongly_in_context, e.(sign)
    else if is_weak (e.(sign)) then
      '@weakly_in_context,
      either (fun () => level_proof s 'level0 (before.(body))) (fun () =>
        note obstacle 3 (before.(body))
          (ltac1:(t |- fail "the equation is weak, and so cannot be applied beside" t
                            "unless that is pure")))
    else note obstacle 3 (stating e strength l r)
           (ltac1:(t |- fail "the goal needs a strong equation, and this one is weak:" t)) in
  let (f, g) := e.(left_side), e.(right_side) in
  let (x, y) := f.(source), f.(target) in
  let between f g :=
    lemma e constant 14 [x; place.(entry); place.(exit); y; f.(body); g.(body); before.(body);
                         l.(body); r.(body); behind.(body); condition; computed e f; computed e g;
                         proof] in
  let around middle :=
    List.append (place.(prefix))
      (factors_before (s.(rules)) (middle.(body)) (place.(entry)) (place.(exit)) (place.(suffix))) in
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
  lemma e '@equal_strengthen 7 [l.(source); l.(target); l.(body); r.(body); level l; level r; proof].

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

Ltac2 prove_condition () :=
  if Constr.has_evar (Control.goal ()) then
    either (fun () => ltac1:(multimatch goal with H : _ |- _ => eexact H end)) settle_level
  else lazy_match! goal with
       | [ |- at_most _ _ = true ] => settle_level ()
       | [ |- _ ] => ltac1:(once settle_names)
       end.

(** Any value will do for a variable that nothing has determined. *)
Ltac2 fill_variables proof :=
  List.iter (fun t => fill t (fun () => ltac1:(first [ exact neutral | eassumption | exact _ ])))
            (holes_of proof).

(** Premises come first, since they may determine variables that the conclusion does not. *)
Ltac2 discharge obstacle citation e proof :=
  if Bool.neg (Constr.has_evar proof) then () else
  let prove_each wanted tactic :=
    List.iter (fun t => fill t (fun () =>
        let statement := Control.goal () in
        either tactic (fun () =>
          note obstacle 2 statement (ltac1:(t |- fail "nothing here shows the condition" t)))))
      (List.filter (fun t => wanted (Constr.type t)) (holes_of proof)) in
  prove_each (concludes_equation e) (citation.(prove_premise));
  prove_each (fun statement => Constr.equal (Constr.type statement) 'Prop) prove_condition;
  fill_variables proof.

(** The rule about a tuple has the term of a clause for its right side: [listed] tells which. *)
Ltac2 look_up_clauses s proof :=
  List.iter (fun t =>
      if Constr.equal (head_of (Constr.type t)) (s.(rules).(listed_predicate) ())
      then fill t (fun () => ltac1:(once settle_names)) else ())
    (holes_of proof).

(** Applies an instance of the fact to the factors [here] and [there] of the two sides. *)
Ltac2 apply_fact obstacle citation e given wanted proof place here there :=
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
  either (fun () => match_sides here there; finish l r proof) (fun () =>
    match_sides there here;
    finish r l (lemma e '@equal_sym 6
                  [given.(sign); l.(source); l.(target); l.(body); r.(body); proof])).

(** ** Finding the place *)

Ltac2 minimum a b := if Int.lt a b then a else b.

(** Calls [use] on the place after [before] factors and ahead of the last [behind], and on what
    each side has there. *)
Ltac2 at_place e ls rs before behind use :=
  let (front, rest) := List.firstn before ls, List.skipn before ls in
  let length := Int.sub (List.length rest) behind in
  let back := List.skipn length rest in
  let other_rest := List.skipn before rs in
  use { prefix := front; suffix := back; lefts := ls; rights := rs;
        entry := (match back with [] => e.(left_side).(source) | f :: _ => f.(target) end);
        exit := (match rest with [] => e.(left_side).(source) | f :: _ => f.(target) end) }
      (List.firstn length rest) (List.firstn (Int.sub (List.length other_rest) behind) other_rest).

Ltac2 rec rewrite_goal obstacle citation is_inside e :=
  let s := e.(setting_of) in
  let (ls, rs) := factors s (e.(left_side)), factors s (e.(right_side)) in
  let (left_length, right_length) := List.length ls, List.length rs in
  let shorter := minimum left_length right_length in
  let before := common_length s ls rs in
  if Bool.and (Int.equal before left_length) (Int.equal before right_length) then regroup e else
  let behind := common_length s (List.rev ls) (List.rev rs) in
  let again is_inside () := rewrite_goal obstacle citation is_inside (the_goal ()) in
  let along_the_composite () :=
    let (proof, statement) := instantiate (citation.(fact)) in
    let given := if is_equation e statement then equation_in (s.(rules)) statement else give_up () in
    unify_terms (given.(about)) (e.(about));
    let wanted := factors s (given.(left_side)) in
    downwards before (fun k => downwards (minimum behind (Int.sub shorter k)) (fun m =>
      at_place e ls rs k m (apply_fact obstacle citation e given wanted proof))) in
  let inside_one_factor () :=
    if Int.ge (Int.add before behind) shorter then give_up () else
    at_place e ls rs before behind (fun place here there =>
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
      at_place e ls rs 1 0 (fun place here there =>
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
  Control.enter (fun () =>
    let proof := hole (Control.goal ()) in
    fill proof (fun () =>
      justify { fact := fact; strengthens := strengthens;
                prove_premise := (fun () => from_facts premises) });
    List.iter fill_variables (fact :: premises);
    Std.exact_no_check proof).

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
