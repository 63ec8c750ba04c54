(** The least time in which a schedule can serve a demand is the demand's largest line sum. *)
From BirkhoffCheck Require Import Facts.Matrices Problems.PairModel Problems.Choices Problems.Assignment.

(** No schedule is over before any one line has been served. *)
Theorem schedule_takes_each_line_sum m n A ts l :
  schedule m n A ts -> In l (lines m n) -> line_total m n A l <= sum weight ts.
Proof.
  intros [V Served] Hl. apply Qle_trans with (1 := line_total_le _ _ _ _ _ Hl Served).
  rewrite line_total_combination. apply sum_le. intros t [[W _] M]%V. specialize (M l Hl). nra.
Qed.

(** Any time that covers each line's sum is enough, and only pairs with demand need be listed.
    The demand divided by that time is a matrix of chances in which no capacity is above 1. *)
Theorem schedule_exists m n A time :
  (0 < m)%nat -> (0 < n)%nat -> 0 < time -> each_entry m n (fun i j => 0 <= A i j) ->
  (forall l, In l (lines m n) -> line_total m n A l <= time) ->
  exists ts, schedule m n A ts /\ sum weight ts == time /\
    forall t i j, In t ts -> In (i, j) (pairs t) -> ~ A i j == 0.
Proof.
  intros Hm Hn Ht N Fits. set (B := fun i j => / time * A i j).
  assert (Inverse : 0 < / time /\ time * / time == 1) by (split; [now apply Qinv_lt_0_compat | field; lra]).
  assert (One : forall l, In l (lines m n) -> line_total m n B l <= 1).
  { intros l Hl%Fits. apply Qle_trans with (/ time * line_total m n A l); [|nra].
    destruct l; simpl; unfold B; rewrite sum_scale; apply Qle_refl. }
  assert (Positive : each_entry m n (fun i j => 0 <= B i j)).
  { intros i j Hi Hj. specialize (N i j Hi Hj). simpl in N. unfold B. nra. }
  destruct (lottery_exists m n B Hm Hn) as [ts L].
  { intros i j Hi Hj. split; [now apply Positive|].
    apply Qle_trans with (line_total m n B (Row i)); [|now apply One, in_lines].
    apply (sum_member (B i)); auto. }
  pose proof L as (V & T & E).
  exists (map (fun t => PairTerm (time * weight t) (pairs t)) ts). split; [split | split].
  - intros ? (t & <- & [[W F] C]%V)%in_map_iff. split; [split; [simpl; nra | easy]|].
    intros l Hl. apply Qle_trans with (1 := C l Hl).
    rewrite <- (round_up_whole 1) by now exists 1%Z.
    unfold round_up. rewrite <- Zle_Qle. now apply Qceiling_resp_le, One.
  - intros i j Hi Hj. unfold pair_combination. rewrite sum_map.
    rewrite (sum_ext _ (fun t => time * (weight t * occurrences t i j))), sum_scale
      by (intros; unfold occurrences; simpl; ring).
    fold (pair_combination ts i j). rewrite <- (E i j Hi Hj). unfold B.
    rewrite Qmult_assoc, (proj2 Inverse). lra.
  - rewrite sum_map. simpl. rewrite sum_scale, T. ring.
  - intros ? i j (t & <- & In_ts)%in_map_iff Hp Z. simpl in Hp.
    destruct (V t In_ts) as [(_ & _ & Within) _]. pose proof (Within _ Hp) as [Hi Hj]%in_positions.
    apply (lottery_keeps_zeros_and_ones _ _ _ _ _ L In_ts i j Hi Hj); [|easy]. unfold B. rewrite Z. ring.
Qed.
