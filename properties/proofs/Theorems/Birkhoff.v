(** Birkhoff's theorem, from Hall's. *)
From BirkhoffCheck Require Import Facts.Matrices Facts.Hall.

(** Rows whose nonzeros lie in some columns carry no more weight than those columns. *)
Lemma hall_condition n A s crowd columns :
  balanced n A s -> 0 < s -> NoDup crowd -> incl crowd (indices n) ->
  (forall i j, In i crowd -> (j < n)%nat -> ~ A i j == 0 -> In j columns) ->
  (length crowd <= length columns)%nat.
Proof.
  intros (N & R & C) Hs Nc Sub Within.
  set (inside := fun xs => filter (fun k => member k xs) (indices n)).
  assert (L1 : (length crowd <= length (inside crowd))%nat).
  { apply NoDup_incl_length; [easy|]. intros i Hi. apply filter_In. rewrite member_spec. auto. }
  assert (L2 : (length (inside columns) <= length columns)%nat).
  { apply NoDup_incl_length; [now apply NoDup_filter|]. now intros j [_ ?%member_spec]%filter_In. }
  enough (length (inside crowd) <= length (inside columns))%nat by lia.
  apply Qnat_le, (Qmult_le_l _ _ s Hs). unfold inside. rewrite <- !sum_indicator, <- !sum_scale.
  rewrite (sum_ext _ (fun i => sum (fun j => indicator (member i crowd) * A i j) (indices n)))
    by (intros i Hi; rewrite sum_scale, R by auto; ring).
  rewrite sum_swap. apply sum_le. intros j Hj%in_indices.
  rewrite <- (C j Hj), Qmult_comm, <- sum_scale. apply sum_le. intros i Hi%in_indices.
  specialize (N i j Hi Hj). specialize (Within i j). rewrite <- !member_spec in Within.
  destruct (member i crowd), (member j columns); simpl in *; try lra.
  destruct (Qeq_dec (A i j) 0); [lra | now discriminate Within].
Qed.

(** A nonzero balanced matrix has a permutation in its support. *)
Theorem birkhoff n A s : balanced n A s -> ~ is_zero n A -> exists p, in_support n A p.
Proof.
  intros B NZ. set (neighbours := fun i => map snd (row_support n A i)).
  assert (Spec : forall i j, In j (neighbours i) <-> In (i, j) (support n A)).
  { intros i j. unfold neighbours, row_support. rewrite in_map_iff. split.
    - now intros ([] & <- & [? <-%Nat.eqb_eq]%filter_In).
    - exists (i, j). rewrite filter_In. simpl. now rewrite Nat.eqb_refl. }
  setoid_rewrite in_support_cells in Spec.
  destruct (hall neighbours _ (indices_NoDup n)) as [(f & F & Fi)|(crowd & columns & N & Sub & Lt & W)].
  - exists (map f (indices n)). split.
    + apply injection_is_permutation; [|auto]. intros i Hi. apply (Spec i). auto.
    + intros i Hi. unfold column. rewrite nth_tabulated by easy.
      destruct (proj1 (Spec i (f i))) as (_ & Hj & ?); [auto|].
      pose proof (proj1 B i _ Hi Hj). simpl in *. lra.
  - apply Nat.lt_nge in Lt as []. apply (hall_condition n A s); eauto using line_sum_positive.
    intros i j Hi Hj ?. apply (W i Hi), Spec. apply Sub in Hi. auto.
Qed.
