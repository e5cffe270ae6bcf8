(** * One justification, as a tactic

    [by_rewriting H] proves an equation whose sides differ by one instance of [H],
    in either direction, up to associativity, identities and definitions.

    It skips the factors that both sides begin and end with, and tries [H] on what
    is left, then on more and more of them, and last inside the one factor in which
    they differ. The proof is one lemma of [Regrouping], applied to outlines. *)

From Dualize Require Import Cases Regrouping Factors.
From Dualize Require Export Conditions.
From Ltac2 Require Import Ltac2.

(** ** Equations *)

Ltac2 Type equation := {
  setting_of : setting;
  parameters : constr list; (* the memory, the operations and the axioms *)
  sign : constr;
  left_side : factor;
  right_side : factor
}.

Ltac2 equation_of statement :=
  let (head, arguments) := head_and_arguments statement in
  match calculus_with (fun c => c.(relation)) head with
  | None => None
  | Some c =>
      let argument := List.nth arguments in
      let s := { rules := c; over := List.firstn 2 arguments } in
      let (x, y) := oriented s (argument 4) (argument 5) in
      Some { setting_of := s; parameters := List.firstn 3 arguments; sign := argument 3;
             left_side := { body := argument 6; source := x; target := y };
             right_side := { body := argument 7; source := x; target := y } }
  end.

Ltac2 the_goal () :=
  match equation_of (Std.eval_hnf (Control.goal ())) with Some e => e | None => give_up () end.

Ltac2 is_weak strength := Constr.equal strength 'weak.

(** A constant of [Regrouping], for the calculus of [e]. *)
Ltac2 generic e constant arguments :=
  let composition := applied (e.(setting_of).(rules).(composition_of)) (e.(parameters)) in
  applied constant (List.hd (e.(parameters)) :: composition :: arguments).

Ltac2 stating e strength f g :=
  let (x, y) := oriented (e.(setting_of)) (f.(source)) (f.(target)) in
  applied (e.(setting_of).(rules).(relation))
          (List.append (e.(parameters)) [strength; x; y; f.(body); g.(body)]).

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
  (e.(setting_of).(rules).(congruence)) ();
  Control.enter (fun () =>
    match equation_of (Control.goal ()) with None => settle_level_goal () | _ => tactic () end).

Ltac2 Type queue := { mutable waiting : factor list }.

(** The outline of [f], in which each factor counts as the next one of [expected]. *)
Ltac2 rec outline_of e f expected :=
  let queue := { waiting := expected } in
  let rec copy f :=
    match shape_of (e.(setting_of)) (f.(body)) with
    | Identity => generic e '@nothing [f.(source)]
    | Composite outer inner =>
        let front := copy outer in
        generic e '@bracket [f.(source); outer.(source); f.(target); front; copy inner]
    | Atom t =>
        let g := List.hd (queue.(waiting)) in
        queue.(waiting) := List.tl (queue.(waiting));
        if Constr.equal t (g.(body)) then generic e '@factor [f.(source); f.(target); t]
        else generic e '@replaced [f.(source); f.(target); t; g.(body); same_atoms e f g]
    end in
  copy f
with same_atoms e f g :=
  proof_of (stating e 'strong f g) (fun () =>
    if succeeds (fun () => Std.unify (f.(body)) (g.(body)))
    then Std.exact_no_check (generic e '@equal_refl ['strong; f.(source); f.(target); f.(body)])
    else by_parts e (fun () => regroup (the_goal ())))
with regroup e :=
  let s := e.(setting_of) in
  let (f, g) := e.(left_side), e.(right_side) in
  let expected := factors s f in
  match_factors s expected (factors s g);
  let outline := outline_of e f expected in
  Std.exact_no_check
    (generic e '@regrouped
       [e.(sign); f.(source); f.(target); outline; outline_of e g expected; flat_refl e f outline])
with flat_refl e f outline :=
  let (x, y) := f.(source), f.(target) in
  applied '@eq_refl [generic e '@arrow [x; y];
                     generic e '@flat [x; x; y; outline; generic e '@identity [x]]].

(** Where an equation is applied: the factors before and after it, and the types between. *)
Ltac2 Type place := { prefix : factor list; suffix : factor list; entry : constr; exit : constr }.

(** Proves [e] from [proof], which is of [l] = [r] with this strength. *)
Ltac2 apply_at obstacle e place strength l r proof :=
  let s := e.(setting_of) in
  let (f, g) := e.(left_side), e.(right_side) in
  let before := { body := composite s (place.(exit)) (place.(prefix));
                  source := place.(exit); target := f.(target) } in
  let behind := { body := composite s (place.(entry)) (place.(suffix));
                  source := f.(source); target := place.(entry) } in
  let (lemma, condition) :=
    if Bool.neg (is_weak strength) then '@strongly_in_context, e.(sign)
    else if is_weak (e.(sign)) then
      '@weakly_in_context,
      either (fun () => level_proof s 'level0 (before.(body))) (fun () =>
        note obstacle 3 (before.(body))
          (ltac1:(t |- fail "the equation is weak, and so cannot be applied beside" t
                            "unless that is pure")))
    else note obstacle 3 (stating e strength l r)
           (ltac1:(t |- fail "the goal needs a strong equation, and this one is weak:" t)) in
  let around middle := List.concat [place.(prefix); factors s middle; place.(suffix)] in
  let plain f := outline_of e f (factors s f) in
  let (a, b) := outline_of e f (around l), outline_of e g (around r) in
  Std.exact_no_check
    (generic e lemma [f.(source); place.(entry); place.(exit); f.(target); a; b;
                      plain before; plain l; plain r; plain behind; condition;
                      flat_refl e f a; flat_refl e f b; proof]).

Ltac2 strengthened obstacle e l r proof :=
  let level f :=
    either (fun () => level_proof (e.(setting_of)) 'level1 (f.(body))) (fun () =>
      note obstacle 3 (f.(body))
        (ltac1:(t |- fail "the equation cannot be strengthened: the level of" t "is too high"))) in
  generic e '@equal_strengthen
    [l.(source); l.(target); l.(body); r.(body); level l; level r; proof].

(** ** Using a fact *)

Ltac2 Type citation := { fact : constr; strengthens : bool; prove_premise : unit -> unit }.

(** The fact applied to a hole for each variable and premise, and the equation that it then is. *)
Ltac2 instantiate fact :=
  let rec supply type holes :=
    match Constr.Unsafe.kind (Std.eval_hnf type) with
    | Constr.Unsafe.Prod binder rest =>
        let argument := hole (Constr.Binder.type binder) in
        supply (Constr.Unsafe.substnl [argument] 0 rest) (argument :: holes)
    | _ => applied fact (List.rev holes), equation_of (Std.eval_hnf type)
    end in
  supply (Constr.type fact) [].

Ltac2 holes_of proof :=
  let (_, arguments) := head_and_arguments proof in List.filter Constr.is_evar arguments.

Ltac2 rec concludes_equation statement :=
  match Constr.Unsafe.kind statement with
  | Constr.Unsafe.Prod _ rest => concludes_equation rest
  | _ => match equation_of statement with Some _ => true | None => false end
  end.

Ltac2 prove_condition () :=
  if Constr.has_evar (Control.goal ()) then
    either (fun () => ltac1:(multimatch goal with H : _ |- _ => eexact H end)) settle_level_goal
  else lazy_match! goal with
       | [ |- at_most _ _ = true ] => settle_level_goal ()
       | [ |- _ ] => ltac1:(once settle_names)
       end.

(** Any value will do for a variable that nothing has determined. *)
Ltac2 fill_variables proof :=
  List.iter (fun t => fill t (fun () => ltac1:(first [ exact neutral | eassumption | exact _ ])))
            (holes_of proof).

(** Premises come first, since they may determine variables that the conclusion does not. *)
Ltac2 discharge obstacle citation proof :=
  let prove_each wanted tactic :=
    List.iter (fun t => fill t (fun () =>
        let statement := Control.goal () in
        either tactic (fun () =>
          note obstacle 2 statement (ltac1:(t |- fail "nothing here shows the condition" t)))))
      (List.filter (fun t => wanted (Constr.type t)) (holes_of proof)) in
  prove_each concludes_equation (citation.(prove_premise));
  prove_each (fun statement => Constr.equal (Constr.type statement) 'Prop) prove_condition;
  fill_variables proof.

(** The rule about a tuple has the term of a clause for its right side: [listed] tells which. *)
Ltac2 look_up_clauses s proof :=
  List.iter (fun t =>
      if Constr.equal (head_of (Constr.type t)) (s.(rules).(listed_predicate))
      then fill t (fun () => ltac1:(once settle_names)) else ())
    (holes_of proof).

(** Applies an instance of the fact to the factors [here] and [there] of the two sides. *)
Ltac2 apply_fact obstacle citation e given proof place here there :=
  let s := e.(setting_of) in
  let (l, r) := given.(left_side), given.(right_side) in
  let match_sides a b :=
    match_factors s (factors s l) a;
    unify_terms (l.(source)) (place.(entry));
    unify_terms (l.(target)) (place.(exit));
    if List.exist (fun f => Constr.is_evar (f.(body))) (factors s r)
    then look_up_clauses s proof else ();
    match_factors s (factors s r) b;
    if Constr.is_evar (given.(sign)) then Std.unify (given.(sign)) (e.(sign)) else ();
    discharge obstacle citation proof in
  let finish l r proof :=
    if Bool.and (citation.(strengthens)) (is_weak (given.(sign)))
    then apply_at obstacle e place 'strong l r (strengthened obstacle e l r proof)
    else apply_at obstacle e place (given.(sign)) l r proof in
  either (fun () => match_sides here there; finish l r proof) (fun () =>
    match_sides there here;
    finish r l (generic e '@equal_sym
                  [given.(sign); l.(source); l.(target); l.(body); r.(body); proof])).

(** ** Finding the place *)

Ltac2 minimum a b := if Int.lt a b then a else b.

(** Calls [use] on the place after [before] factors and ahead of the last [behind], and on what
    each side has there. *)
Ltac2 at_place e lefts rights before behind use :=
  let middle side :=
    List.firstn (Int.sub (Int.sub (List.length side) before) behind) (List.skipn before side) in
  let (front, back) := List.firstn before lefts, List.lastn behind lefts in
  use { prefix := front; suffix := back;
        entry := (match back with [] => e.(left_side).(source) | f :: _ => f.(target) end);
        exit := (match front with [] => e.(left_side).(target) | _ => (List.last front).(source) end) }
      (middle lefts) (middle rights).

Ltac2 rec rewrite_goal obstacle citation is_inside :=
  let e := the_goal () in
  let s := e.(setting_of) in
  let (lefts, rights) := factors s (e.(left_side)), factors s (e.(right_side)) in
  let shorter := minimum (List.length lefts) (List.length rights) in
  let before := common_length s lefts rights in
  if Bool.and (Int.equal before (List.length lefts)) (Int.equal before (List.length rights))
  then regroup e else
  let behind := common_length s (List.rev lefts) (List.rev rights) in
  let again () := rewrite_goal obstacle citation true in
  let along_the_composite () :=
    let (proof, given) := instantiate (citation.(fact)) in
    let given := match given with Some given => given | None => give_up () end in
    unify_terms (given.(setting_of).(rules).(relation)) (s.(rules).(relation));
    List.iter2 unify_terms (given.(parameters)) (e.(parameters));
    downwards before (fun k => downwards (minimum behind (Int.sub shorter k)) (fun m =>
      at_place e lefts rights k m (apply_fact obstacle citation e given proof))) in
  let inside_one_factor () :=
    if Int.ge (Int.add before behind) shorter then give_up () else
    at_place e lefts rights before behind (fun place here there =>
      if Int.gt (Int.add (List.length here) (List.length there)) 2 then give_up () else
      let (l, r) := List.hd here, List.hd there in
      let with_strength strength :=
        let proof := proof_of (stating e strength l r) (fun () => by_parts e again) in
        apply_at obstacle e place strength l r proof in
      if is_weak (e.(sign))
      then either (fun () => with_strength 'weak) (fun () => with_strength 'strong)
      else with_strength 'strong) in
  (* The last clause of a handler follows its name without a container around it, and a weak
     equation will do in it as in the others. *)
  let in_the_last_clause () :=
    if Bool.and is_inside (Int.gt before 0) then
      at_place e lefts rights 1 0 (fun place here there =>
        let whole list :=
          { body := composite s (place.(exit)) list; source := place.(entry); target := place.(exit) } in
        let (l, r) := whole here, whole there in
        let proof := proof_of (stating e 'weak l r) (fun () => rewrite_goal obstacle citation false) in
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
            false) (fun () => any rest)
    end in
  either (fun () => ltac1:(assumption)) (fun () =>
    ltac1:(intros);
    let hypotheses () :=
      List.flat_map (fun (x, _, type) => if concludes_equation type then [Control.hyp x] else [])
                    (List.rev (Control.hyps ())) in
    any (match facts with [] => hypotheses () | _ => facts end)).

Ltac2 expect_equation () :=
  ltac1:(intros);
  if succeeds the_goal then () else ltac1:(fail "the goal is not an equation of a calculus").

Ltac2 justify citation :=
  expect_equation ();
  let no_place () :=
    let (_, given) := instantiate (citation.(fact)) in
    let complaint :=
      match given with
      | Some _ => ltac1:(t |- fail "the two sides do not differ by one instance of" t)
      | None => ltac1:(t |- fail "this does not state an equation:" t)
      end in
    complaint (Ltac1.of_constr (citation.(fact))) in
  let obstacle := { closeness := 0; complain := no_place } in
  Control.once (fun () =>
    either (fun () => rewrite_goal obstacle citation false) (fun () => (obstacle.(complain)) ())).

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
    expect_equation ();
    if succeeds (fun () => regroup (the_goal ())) then ()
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
  expect_equation ();
  if succeeds ((the_goal ()).(setting_of).(rules).(observation)) then ()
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
