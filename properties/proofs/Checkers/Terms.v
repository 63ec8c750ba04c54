(** Checkers for a given list of terms: a decomposition, without repeats, a run of a rule. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Bottleneck Theorems.Runs.

(** Subtracts the terms in turn, each of which must pass [accept], and must leave nothing. *)
Fixpoint check_terms n (accept : table -> list nat -> Z -> bool) (ts : list term) d (T : table) : bool :=
  match ts with
  | [] => all (all (Z.eqb 0)) T
  | Term q p :: ts =>
      let c := scale d q in
      check_permutation n p &&& scales d q &&& (0 <? c)%Z &&& accept T p c &&&
      check_terms n accept ts d (lower T p c)
  end.

Definition check_step n (r : rule) (T : table) (p : list nat) (c : Z) : bool :=
  (c =? least_along T p)%Z &&&
  match r with
  | Family => true
  | Birkhoff => all (all (fun x => (x <=? 0) ||| (c <=? x))%Z) T
  | Greedy => check_none_above n T c
  end.

Definition check_decomposition n (rows : list (list Q)) (ts : list term) : bool :=
  on_table rows (map coefficient ts) (check_terms n (fun _ _ _ => true) ts).

Definition check_run n (r : rule) (rows : list (list Q)) (ts : list term) : bool :=
  on_table rows (map coefficient ts) (check_terms n (check_step n r) ts).

Fixpoint check_distinct (ts : list term) : bool :=
  match ts with
  | [] => true
  | t :: ts =>
      all (fun u => if list_eq_dec Nat.eq_dec (permutation u) (permutation t) then false else true) ts &&&
      check_distinct ts
  end.

Lemma check_zero_sound {n d T A} : represents n d T A -> all (all (Z.eqb 0)) T = true -> is_zero n A.
Proof.
  intros R Z i j Hi Hj. rewrite (R i j Hi Hj). apply over_zero. symmetry.
  now apply Z.eqb_eq, (all_entries (Z.eqb 0)).
Qed.

Lemma check_step_sound {n r d T A t c} :
  represents n d T A -> is_permutation n (permutation t) -> coefficient t == c # d -> (0 < c)%Z ->
  check_step n r T (permutation t) c = true -> step n A t /\ allows n r A (permutation t).
Proof.
  intros R P C Pos [E%Z.eqb_eq Rule]%both.
  assert (Hn : (0 < n)%nat).
  { rewrite <- (permutation_length P). destruct (permutation t); [now subst | simpl; lia]. }
  destruct (least_along_spec T P Hn) as (Least & k & Hk & At). rewrite <- E in *.
  assert (Entry : A k (column (permutation t) k) == c # d) by now rewrite (R k _ Hk (column_below P Hk)), At.
  split.
  - apply step_spec. repeat split; [easy | rewrite C; now apply over_positive | | exists k; now rewrite C].
    intros i Hi. rewrite C, (R i _ Hi (column_below P Hi)). apply over_le. auto.
  - destruct r; [easy| |].
    + exists k. split; [easy|]. intros i j Hi Hj. rewrite Entry, (R i j Hi Hj), over_le, over_positive.
      apply (all_entries _ _ 0%Z i j) in Rule; [|easy]. fold (get T i j) in Rule.
      apply either in Rule. rewrite !Z.leb_le in Rule. lia.
    + intros q Hq. rewrite (least_along_exact R Hq Hn), (least_along_exact R P Hn), <- E.
      now apply over_le, (check_none_above_sound Rule).
Qed.

(** What [check_decomposition] accepts is a decomposition. *)
Theorem check_decomposition_sound n rows ts :
  check_decomposition n rows ts = true -> decomposition n (of_rows rows) ts.
Proof.
  intros (d & T & R & H)%(on_table_sound n). revert T R H. generalize (of_rows rows).
  induction ts as [|[q p] ts IH]; intros A T R H.
  - now apply decomposition_nil, (check_zero_sound R).
  - apply both in H as [[[[P%check_permutation_spec C%Qeq_bool_iff]%both Pos%Z.ltb_lt]%both _]%both H].
    apply decomposition_cons. split; [easy|]. split; [simpl; rewrite C; now apply over_positive|].
    apply (IH _ _ (lower_represents (t := Term q p) R P C) H).
Qed.

(** What [check_run] accepts is a run of the rule. *)
Theorem check_run_sound n r rows ts : check_run n r rows ts = true -> run n r (of_rows rows) ts.
Proof.
  intros (d & T & R & H)%(on_table_sound n). revert T R H. generalize (of_rows rows).
  induction ts as [|[q p] ts IH]; intros A T R H.
  - now apply run_done, (check_zero_sound R).
  - apply both in H as [[[[P%check_permutation_spec C%Qeq_bool_iff]%both Pos%Z.ltb_lt]%both S]%both H].
    destruct (check_step_sound (t := Term q p) R P C Pos S). apply run_step; [easy..|].
    apply (IH _ _ (lower_represents (t := Term q p) R P C) H).
Qed.

(** What [check_distinct] accepts repeats no permutation. *)
Theorem check_distinct_sound ts : check_distinct ts = true -> distinct ts.
Proof.
  induction ts as [|t ts IH]; [constructor|]. intros [Fresh N%IH]%both. constructor; [|easy].
  rewrite all_spec in Fresh. intros (u & E & Hu%Fresh)%in_map_iff. now destruct list_eq_dec.
Qed.
