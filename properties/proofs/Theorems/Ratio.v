(** How far a run can be from the optimum: Greedy is within no constant factor of it, and every run
    of the family is within a factor of the order. *)
From BirkhoffCheck Require Import Facts.Matrices Theorems.Decompositions Theorems.Runs.
From BirkhoffCheck Require Import Theorems.RunLength Theorems.Rules Theorems.TreeMatrix.

(** * Runs on matrices of integers *)

Definition whole (x : Q) : Prop := exists z, x == inject_Z z.

Lemma whole_minus x y : whole x -> whole y -> whole (x - y).
Proof. intros [a A] [b B]. exists (a + - b)%Z. now rewrite A, B, inject_Z_plus, inject_Z_opp. Qed.

(** Each coefficient is an entry of a residual, so it is a positive integer. *)
Lemma run_on_integers {n r A ts} :
  run n r A ts -> everywhere n (fun i j => whole (A i j)) -> forall t, In t ts -> 1 <= coefficient t.
Proof.
  induction 1 as [|A t ts (P & Positive & _ & k & Hk & Entry)%step_spec _ _ IH]; intros W; [easy|].
  destruct (W k _ Hk (column_below P Hk)) as [z Z]. rewrite Entry in Z. intros u [<-|Hu].
  - rewrite Z in *. unfold Qlt, Qle in *. simpl in *. lia.
  - apply IH; [|easy]. intros i j Hi Hj. apply whole_minus; [auto|].
    through (permutation t) i j; [exists z; rewrite Z | exists 0%Z]; ring.
Qed.

(** * Greedy on the tree matrix *)

Section Height.
Variable h : nat.
Hypothesis tall : (1 <= h)%nat.
Let n := tree_order h.
Let T : matrix := fun i j => link h (node_at h i) (node_at h j).

Lemma two_leaves : (2 <= 2 ^ h)%nat.
Proof. now apply (Nat.pow_le_mono_r 2 1). Qed.

Lemma link_range x y : is_node h x -> is_node h y -> whole (link h x y) /\ 0 <= link h x y < power h.
Proof.
  assert (Two : 2 <= power h) by now apply (power_le 1).
  assert (Zero : whole 0 /\ 0 <= 0 < power h) by (split; [now exists 0%Z | lra]).
  assert (Power : forall k, whole (power k)) by now eexists.
  assert (Edge : forall v w, is_node h (Middle w) ->
    whole (link h (Own v) (Middle w)) /\ 0 <= link h (Own v) (Middle w) < power h).
  { intros v w (_ & Low%power_le & _)%middle_spec. rewrite power_S in Low.
    pose proof (power_positive (level h w)). simpl.
    destruct (v =? parent w), (v =? w); try easy; split; auto using whole_minus; lra. }
  destruct x as [v|v], y as [w|w]; intros Nx Ny; [|now apply Edge|now apply (Edge w v)|easy].
  simpl. destruct (_ && _); [|easy]. split; [now exists 1%Z | simpl; lra].
Qed.

Lemma T_range {i j} : (i < n)%nat -> (j < n)%nat -> whole (T i j) /\ 0 <= T i j < power h.
Proof. intros. apply link_range; now apply node_at_spec. Qed.

(** The tree's own nodes outnumber the middle nodes, so a permutation pairs two of its own nodes.
    No such entry of [T] is above 1. *)
Lemma meets_a_small_entry p : is_permutation n p -> exists i, (i < n)%nat /\ T i (column p i) <= 1.
Proof.
  intros P. pose proof two_leaves. set (own := (2 * 2 ^ h - 1)%nat).
  assert (Rows : forall i, In i (indices own) -> (i < n)%nat).
  { intros i ?%in_indices. unfold n, tree_order. lia. }
  destruct (Exists_dec (fun i => (column p i < own)%nat) (indices own) (fun _ => lt_dec _ _))
    as [(i & Hi & Hj)%Exists_exists|None].
  - exists i. split; [auto|]. apply in_indices in Hi. unfold T, node_at.
    rewrite !(proj2 (Nat.ltb_lt _ _)) by lia. unfold link. now destruct (_ && _).
  - enough (L : (length (map (column p) (indices own)) <= length (seq own (own - 1)))%nat).
    { rewrite map_length, indices_length, seq_length in L. lia. }
    apply NoDup_incl_length.
    + apply NoDup_map_injective; [easy|]. intros i k Hi Hk. apply (column_injective P); auto.
    + intros ? (i & <- & Hi)%in_map_iff. pose proof (column_below P (Rows i Hi)) as Below.
      assert (~ (column p i < own)%nat) by (contradict None; apply Exists_exists; eauto).
      apply in_seq. unfold n, tree_order in Below. lia.
Qed.

Lemma root_row : (0 < n)%nat /\ tree_matrix h 0%nat 0%nat == power h.
Proof.
  pose proof two_leaves. split; [unfold n, tree_order; lia|]. unfold tree_matrix, node_at.
  rewrite (proj2 (Nat.ltb_lt _ _)) by lia. unfold link, level. destruct h; [lia|]. simpl. ring.
Qed.

(** Only the diagonal has entries of 2^h or more, so Greedy starts with the identity and leaves [T]. *)
Lemma first_step t :
  step n (tree_matrix h) t -> allows n Greedy (tree_matrix h) (permutation t) ->
  coefficient t == power h /\ everywhere n (fun i j => subtract (tree_matrix h) t i j == T i j).
Proof.
  intros S Best. destruct root_row as [N Root].
  assert (Large : power h <= coefficient t).
  { destruct S as (_ & _ & ->). eapply Qle_trans; [|apply (Best (indices n)), Permutation_refl].
    apply le_minimum_along; [easy|]. intros i Hi. unfold column, indices, tree_matrix.
    rewrite seq_nth, Nat.eqb_refl by easy. pose proof (T_range Hi Hi) as [_ R]. unfold T in R. simpl. lra. }
  apply step_spec in S as (P & _ & Fits & _).
  assert (Identity : forall i, (i < n)%nat -> column (permutation t) i = i).
  { intros i Hi. specialize (Fits i Hi). pose proof (T_range Hi (column_below P Hi)) as [_ R].
    unfold tree_matrix, T in *. destruct (Nat.eqb_spec i (column (permutation t) i)); [easy|].
    simpl in Fits. lra. }
  assert (C : coefficient t == power h) by (specialize (Fits O N); rewrite Identity in Fits by easy; lra).
  split; [easy|]. intros i j Hi Hj. unfold subtract, permutation_matrix, tree_matrix, T.
  rewrite C, Identity by easy. ring.
Qed.

Lemma greedy_run_length ts : run n Greedy (tree_matrix h) ts -> length ts = (2 ^ h + 1)%nat.
Proof.
  intros Run. destruct root_row as [N Root]. pose proof (power_positive h).
  pose proof (coefficients_sum_to_line_sum _ _ _ _ N (proj1 (tree_matrix_has_few_terms h))
    (run_reconstructs _ _ _ _ Run)) as Total.
  inversion Run as [|? t rest S Best Rest]; subst; simpl in Total; [lra|].
  destruct (first_step t S Best) as [C Left]. pose proof (run_reconstructs _ _ _ _ Rest) as D.
  rewrite (sum_ext _ (fun _ => 1)), sum_constant in Total.
  - enough (length rest = 2 ^ h)%nat by (simpl; lia).
    apply Nat.le_antisymm; apply Qnat_le; fold (power h); lra.
  - intros u Hu. apply Qle_antisym.
    + destruct (proj1 D u Hu) as [P _], (meets_a_small_entry _ P) as (i & Hi & Small).
      rewrite <- (Left i _ Hi (column_below P Hi)) in Small.
      exact (Qle_trans _ _ _ (coefficient_le_entry D Hu Hi) Small).
    + apply (run_on_integers Rest); [|easy]. intros i j Hi Hj.
      destruct (T_range Hi Hj) as [[z Z] _]. exists z. now rewrite (Left i j Hi Hj).
Qed.
End Height.

(** Under every tie-break, Greedy takes 2^h + 1 terms on the tree matrix of height h. *)
Theorem greedy_on_tree_matrix h ts :
  (1 <= h)%nat -> run (tree_order h) Greedy (tree_matrix h) ts -> length ts = (2 ^ h + 1)%nat.
Proof. intros. now apply greedy_run_length. Qed.

(** For each c, some balanced matrix has a decomposition that is more than c times shorter than every
    run of Greedy. Greedy does have a run on it. *)
Theorem greedy_ratio_unbounded c :
  exists n A s short,
    balanced n A s /\ decomposition n A short /\ short <> [] /\ (exists ts, run n Greedy A ts) /\
    forall ts, run n Greedy A ts -> (c * length short < length ts)%nat.
Proof.
  set (half := (4 * c + 1)%nat). set (h := (half + half)%nat).
  destruct (tree_matrix_has_few_terms h) as (B & D & L).
  exists (tree_order h), (tree_matrix h), (2 * power h), (tree_terms h).
  repeat (split; [easy || eauto using every_rule_has_a_run|]).
  intros ts ->%greedy_on_tree_matrix; [|lia]. rewrite L. unfold h. rewrite Nat.pow_add_r.
  pose proof (Nat.pow_gt_lin_r 2 half (Nat.lt_succ_diag_r 1)) as Large.
  pose proof (Nat.mul_le_mono _ _ _ _ Large Large). lia.
Qed.

(** * The other side *)

Lemma support_of_decomposition {n A us} :
  decomposition n A us -> (length (support n A) <= length us * n)%nat.
Proof.
  intros D. rewrite <- (indices_length n) at 2. rewrite <- prod_length.
  rewrite <- (map_length (fun '(u, i) => (i, column (permutation u) i))).
  apply NoDup_incl_length; [apply support_NoDup|]. intros [i j] Cell.
  destruct (nonzero_is_covered D Cell) as (u & Hu & <-). apply in_support_cells in Cell as [Hi _].
  apply in_map_iff. exists (u, i). auto using in_prod.
Qed.

(** If k terms are enough, no run of the family has more than n(k - 1) + 1. *)
Theorem run_length_by_optimum n r A ts us :
  run n r A ts -> decomposition n A us -> (length ts <= n * (length us - 1) + 1)%nat.
Proof.
  intros Run Nonzeros%support_of_decomposition. destruct ts as [|t ts]; [apply Nat.le_0_l|].
  destruct (run_labels Run) as (row & col & labels & [Once Used] & _ & Bound).
  apply (NoDup_incl_length Once) in Used. rewrite map_length, indices_length in Used.
  rewrite Nat.mul_sub_distr_l. simpl length. lia.
Qed.
