(** Each theorem on assignments and demands, applied to a case that meets all its hypotheses. *)
From BirkhoffCheck Require Import Facts.Matrices Problems.PairModel Problems.Assignment Problems.Demand.

(** Three students and two courses. The first student is sure of the first course. *)
Definition shares := of_rows [[1; 0]; [1 # 2; 1 # 2]; [1 # 4; 1 # 2]].

Lemma are_chances : chances 3 2 shares.
Proof. intros [|[|[|]]] [|[|]] ? ?; try lia; now vm_compute. Qed.

Example rounded_lottery_exists_example :
  exists ts, lottery 3 2 shares ts /\ forall t, In t ts -> rounds_each_line 3 2 shares t.
Proof. apply rounded_lottery_exists; auto using are_chances. Qed.

Example lottery_exists_example : exists ts, lottery 3 2 shares ts.
Proof. apply lottery_exists; auto using are_chances. Qed.

Example lottery_gives_chances_example : chances 3 2 shares.
Proof. destruct lottery_exists_example as [ts L]. apply (lottery_gives_chances _ _ _ _ L). Qed.

Lemma some_term : exists t ts, lottery 3 2 shares (t :: ts).
Proof. destruct lottery_exists_example as [[|t ts] L]; [now destruct L as (_ & ? & _) | eauto]. Qed.

Example lottery_keeps_zeros_and_ones_example :
  exists t ts, lottery 3 2 shares (t :: ts) /\ In (0, 0)%nat (pairs t) /\ ~ In (0, 1)%nat (pairs t).
Proof.
  destruct some_term as (t & ts & L). exists t, ts. split; [easy|].
  split; apply (lottery_keeps_zeros_and_ones _ _ _ _ t L); simpl; auto; reflexivity.
Qed.

Example lottery_fills_whole_lines_example :
  exists t ts, lottery 3 2 shares (t :: ts) /\ line_total 3 2 (occurrences t) (Column 1) == 1.
Proof.
  destruct some_term as (t & ts & L). exists t, ts. split; [easy|].
  rewrite (lottery_fills_whole_lines _ _ _ _ t _ L); [easy | now left | apply in_lines; lia | now exists 1%Z].
Qed.

Definition traffic := of_rows [[3; 0; 1]; [2; 4; 0]].

Example schedule_exists_example :
  exists ts, schedule 2 3 traffic ts /\ sum weight ts == 6 /\
    forall t i j, In t ts -> In (i, j) (pairs t) -> ~ traffic i j == 0.
Proof.
  apply schedule_exists; try lia; try lra.
  - intros [|[|]] [|[|[|]]] ? ?; try lia; now vm_compute.
  - intros l H. repeat destruct H as [<-|H]; now vm_compute.
Qed.

Example schedule_takes_each_line_sum_example :
  exists ts, schedule 2 3 traffic ts /\ line_total 2 3 traffic (Row 1) <= sum weight ts.
Proof.
  destruct schedule_exists_example as (ts & S & _). exists ts. split; [easy|].
  apply (schedule_takes_each_line_sum _ _ _ _ _ S), in_lines. lia.
Qed.
