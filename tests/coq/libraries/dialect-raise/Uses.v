From Raise Require Calculus.

Module Make (Import N : Calculus.Names).
  Module Import C := Calculus.Make N.

  Lemma only_absurd A (f : prog A void) : quiet f -> f =~= absurd.
  Proof. intro Q. apply tighten; auto using from_void. Qed.

  Lemma rewraps e : wrap e O unwrap e =~= ident.
  Proof.
    apply each. intro e'. eapply via; [apply relax, regroup |].
    eapply via; [| apply flip, relax, unit_left].
    destruct (exn_dec e e') as [<- | differ].
    - eapply via; [apply outer, caught | apply relax, unit_right].
    - eapply via; [apply outer, passed, differ |]. apply relax.
      assert (nothing : wrap e O absurd =~= ident).
      { eapply via; [| apply flip]; apply only_absurd; auto. }
      eapply via; [apply flip, regroup |]. eapply via; [apply inner, nothing | apply unit_left].
  Qed.

  Section Handler.
    Context {A : Type} (e : exn) (h : prog A (payload e)).
    Hypothesis h_is_quiet : quiet h.

    Lemma sealing_is_idle : seal h =~= h /\ either (unwrap e) ident O left_ =~= unwrap e.
    Proof. split; [apply tighten; auto using sealed | apply on_left; auto]. Qed.
  End Handler.

  Fixpoint nested {A} n (f : prog A A) := match n with S k => f O nested k f | _ => ident end.

  Lemma once A (f : prog A A) : nested 1 f =~= f.
  Proof. apply unit_right. Qed.

  Lemma logging_keeps_results A (f : prog A A) : logged (logged f) =~ f.
  Proof. eapply via; apply logs. Qed.

  (* All that follow are false. *)
  Lemma logging_is_quiet A (f : prog A A) : quiet f -> logged f =~= f.
  Admitted.

  Lemma on_the_wrong_side e : either ident (unwrap e) O right_ =~= unwrap e.
  Admitted.

  Lemma either_catches e : either (unwrap e) ident O right_ =~= ident.
  Admitted.
End Make.
