(** * The side conditions of rules

    [by_level] proves that a term has a level, and [by_names] proves a fact about
    names. Both use the hypotheses at hand, and serve both calculi. *)

From Dualize Require Import Cases Levels Factors.
From Ltac2 Require Import Ltac2.

(** ** Levels *)

Ltac level_by_hypothesis := first [ assumption | apply pure_at_most; assumption ].

(** For a part of a term whose level is known. *)
Ltac level_of_part :=
  repeat match goal with
         | H : at_most _ _ = true |- _ => apply at_most_higher in H; destruct H
         end;
  level_by_hypothesis.

Ltac2 level_of_term s t :=
  let (_, arguments) := head_and_arguments (Std.eval_hnf (Constr.type t)) in
  applied (Constr.Unsafe.make (Constr.Unsafe.App (s.(rules).(level_function) ()) arguments)) 1 [t].

(** The level of a composite, or of a pair, is the higher one of these two parts. *)
Ltac2 parts_that_count s t :=
  let (head, arguments) := head_and_arguments (exposed t) in
  let (pairing, _) := List.hd (s.(rules).(containers) ()) in
  let both () := [from_the_end arguments 2; from_the_end arguments 1] in
  if Constr.equal head (s.(rules).(compose_constructor))
  then (if s.(rules).(is_mirrored) then List.rev (both ()) else both ())
  else if Constr.equal head pairing then both () else [].

(** A proof that [t] is at most of level [l]. Without variables that is a computation. *)
Ltac2 rec level_proof s l t :=
  let answer := applied '@at_most 2 [level_of_term s t; l] in
  if Constr.equal (Std.eval_hnf answer) 'true then '(@eq_refl bool true) else
  proof_of (applied '@eq 3 ['bool; answer; 'true]) (fun () =>
    if succeeds (fun () => ltac1:(level_by_hypothesis)) then () else
    let parts := parts_that_count s t in
    match parts with
    | [] => ltac1:(tryif level_of_part then idtac
                   else lazymatch goal with |- ?G => fail "by_level: nothing here shows that" G end)
    | _ => Std.exact_no_check (applied '@higher_at_most 5
                 (List.concat [List.map (level_of_term s) parts; [l]; List.map (level_proof s l) parts]))
    end).

Ltac2 settle_level () :=
  let refuse () := ltac1:(fail "by_level: the goal is not about the level of a term") in
  lazy_match! goal with
  | [ |- at_most ?level ?l = true ] =>
      let (head, arguments) := head_and_arguments level in
      match calculus_with (fun c => c.(level_function) ()) head with
      | Some c => Std.exact_no_check (level_proof (setting_for c arguments) l (from_the_end arguments 1))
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
  | |- _ strong _ _ _ _ => fail
  | |- _ weak _ _ _ _ => fail
  | |- _ => constructor; settle_names (* [listed] and [unlisted] *)
  end ].

(** In a closed theory there is no name but those listed, and so anything holds of one. *)
Ltac no_such_name :=
  match goal with
  | Closed : only _, _ : absent ?x _ |- _ => exfalso; refine (Closed _ x _); settle_names
  end.

Ltac by_names :=
  tryif first [ settle_names | intros; first [ settle_names | no_such_name ] ] then idtac
  else lazymatch goal with |- ?G => fail "by_names: nothing here shows that" G end.
