Require Import Laws.

(** Stores what was fetched. *)
Definition refresh c := fetch c >> store c.

Lemma refresh_skips c : refresh c === skip.
Proof.
  apply s9. intro d. unfold refresh. rewrite s5, s6.
  destruct (cell_dec d c) as [differ | ->].
  - transitivity (fetch c >> (drop >> fetch d)).
    + apply r4, r8, differ.
    + now rewrite <- s5, unused, s6.
  - transitivity (fetch c >> skip).
    + apply r4. symmetry. apply r7.
    + now rewrite s7.
Qed.

Lemma refresh_both c d : refresh c >> refresh d === skip.
Proof. now rewrite !refresh_skips, s6. Qed.

Lemma flush_thrice A : flush >> flush >> flush === @flush A.
Proof. now rewrite !flush_twice. Qed.

Lemma cancels (f : arrow unit nat) : cost f <= 1 -> @drop bool >> f === drop >> clock -> f === clock.
Proof. intros reads H. apply (onto bool); auto. Qed.

Fixpoint repeated n (f : arrow unit unit) := match n with 0 => skip | S k => f >> repeated k f end.

Lemma refresh_often n c : repeated n (refresh c) === skip.
Proof. induction n; simpl; [reflexivity | now rewrite IHn, refresh_skips, s6]. Qed.

Lemma refresh_twice c : repeated 2 (refresh c) === skip.
Proof. apply refresh_often. Qed.

Lemma clock_reads : clock >> drop === skip.
Admitted.

Lemma serial_only_reads : serial >> drop === skip.
Admitted.

(* All that follow are false. *)
Lemma flush_skips : @flush nat === skip.
Admitted.

Lemma input_reads b : input b >> drop === skip.
Admitted.

Lemma strongly c : store c >> fetch c === skip.
Admitted.

Lemma perhaps_equal c d : store c >> fetch d ~~ drop >> fetch d.
Admitted.

Lemma by_a_false_lemma c : store c >> fetch c >> skip === skip.
Proof. rewrite s7. apply strongly. Qed.

Lemma not_a_level (f : arrow unit unit) : cost f = 2 -> f === skip.
Admitted.
