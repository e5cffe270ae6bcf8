(** * The side conditions of rules

    [by_level] proves that a term has a level, and [by_names] proves a fact about
    names. Both use the hypotheses at hand, and serve both calculi. *)

From Dualize Require Import Cases Levels Factors.
From Ltac2 Require Import Ltac2.

(** ** Levels *)

Ltac level_from H := first [ exact H | exact (pure_at_most H) ].

(** The second case is for a part of a term whose level is known. *)
Ltac level_by_hypothesis :=
  lazymatch goal with
  | |- at_most (_ ?t) _ = true =>
      first [ match goal with H : at_most (_ t) _ = true |- _ => level_from H end
            | repeat match goal with
                     | H : at_most (_ ?whole) _ = true |- _ =>
                         tryif is_var whole then fail else (apply at_most_higher in H; destruct H)
                     end;
              match goal with H : at_most _ _ = true |- _ => level_from H end ]
  end.

(** A proof that [t] is at most of level [l]. For a composite or a pair it comes from the parts. *)
Ltac2 rec level_proof s l t :=
  let c := s.(rules) in
  let (head, a) := head_and_arguments (exposed t) in
  let from_parts lemma f g :=
    let about := Constr.Unsafe.App (applied (s.(over) lemma) 1 [l]) (Array.sub a 2 5) in
    applied (Constr.Unsafe.make about) 2 [level_proof s l f; level_proof s l g] in
  let answer () :=
    let (_, ends) := head_and_arguments (Std.eval_hnf (Constr.type t)) in
    let level := Constr.Unsafe.make (Constr.Unsafe.App (c.(level_function) ()) ends) in
    applied '@at_most 2 [applied level 1 [t]; l] in
  let by_hypothesis complain :=
    proof_of (applied '@eq 3 ['bool; answer (); 'true]) (fun () =>
      Control.once (fun () => either (fun () => ltac1:(level_by_hypothesis)) complain)) in
  let or_by_hypothesis attempt :=
    Control.once (fun () =>
      Control.plus attempt (fun failure => by_hypothesis (fun () => Control.zero failure))) in
  if Constr.equal head (c.(compose_constructor)) then
    let (g, f) := from_the_end a 2, from_the_end a 1 in
    or_by_hypothesis (fun () =>
      let lemma := c.(composite_level) () in
      if c.(is_mirrored) then from_parts lemma f g else from_parts lemma g f)
  else if Constr.equal head (c.(pair_constructor) ()) then
    or_by_hypothesis (fun () =>
      from_parts (c.(pair_level) ()) (from_the_end a 2) (from_the_end a 1))
  else if Constr.equal (Std.eval_hnf (answer ())) 'true then '(@eq_refl bool true)
  else by_hypothesis (fun () =>
         ltac1:(lazymatch goal with |- ?G => fail "by_level: nothing here shows that" G end)).

Ltac2 argument t n := let (_, arguments) := head_and_arguments t in from_the_end arguments n.

(** Proves the goal, which is this statement: [at_most (level_of t) l = true]. *)
Ltac2 prove_level s statement :=
  let comparison := argument statement 2 in
  let is_about_a_term () :=
    Constr.equal (head_of (argument comparison 2)) (s.(rules).(level_function) ()) in
  if (if Constr.equal (head_of comparison) '@at_most then is_about_a_term () else false) then
    Std.exact_no_check (level_proof s (argument comparison 1) (argument (argument comparison 2) 1))
  else ltac1:(assumption).

Ltac2 settle_level () :=
  let refuse () := ltac1:(fail "by_level: the goal is not about the level of a term") in
  lazy_match! goal with
  | [ |- at_most ?level _ = true ] =>
      let (head, arguments) := head_and_arguments level in
      match calculus_with (fun c => c.(level_function) ()) head with
      | Some c => prove_level (setting_for c arguments) (Control.goal ())
      | None => refuse ()
      end
  | [ |- _ ] => refuse ()
  end.

Ltac by_level := intros; ltac2:(Control.enter settle_level).

(** ** Names *)

(** [H] says that a name is absent from a list. *)
Ltac apart_by_absence H :=
  first [ exact (proj1 H) | exact (apart_sym _ _ (proj1 H))
        | let rest := constr:(proj2 H) in apart_by_absence rest ].

Ltac settle_names :=
  first [ assumption |
  lazymatch goal with
  | |- apart ?x ?y =>
      match goal with
      | H : apart y x |- _ => exact (apart_sym y x H)
      | H : absent _ _ |- _ => apart_by_absence H
      end
  | |- absent _ _ => hnf; lazymatch goal with |- True => exact I | _ => split; settle_names end
  | |- ~ below ?x ?y =>
      match goal with
      | H : leaf y |- _ => refine (H _ x _); settle_names
      | H : only_below y _ |- _ => refine (H _ x _); settle_names
      end
  | |- below ?x ?z =>
      first [ exact (below_refl x)
            | match goal with H : below x _ |- _ =>
                let rest := lazymatch type of H with below _ ?y => constr:(below y z) end in
                let Rest := fresh in
                assert (Rest : rest) by (clear H; settle_names); exact (below_trans H Rest)
              end ]
  | |- _ ?cs => (* [listed] and [unlisted], whose last argument is of the type [clauses] *)
      lazymatch type of cs with ?family _ _ _ => is_ind family end; constructor; settle_names
  end ].

(** In a closed theory there is no name but those listed, and so anything holds of one. *)
Ltac no_such_name :=
  match goal with
  | Closed : only _, _ : absent ?x _ |- _ => exfalso; refine (Closed _ x _); settle_names
  end.

Ltac by_names :=
  tryif first [ settle_names | intros; first [ settle_names | no_such_name ] ] then idtac
  else lazymatch goal with |- ?G => fail "by_names: nothing here shows that" G end.
