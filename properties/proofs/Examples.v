(** Each theorem, applied to a case that meets all its hypotheses: none of them is vacuous.
    Three theorems about Lemma 1 have no hypotheses. *)
From BirkhoffCheck Require Import Check Facts.Matrices Facts.Hall.
From BirkhoffCheck Require Import Theorems.Birkhoff Theorems.Decompositions Theorems.Runs.
From BirkhoffCheck Require Import Theorems.RunLength Theorems.Rules Theorems.Lemma1 Theorems.Lemma2.
From BirkhoffCheck Require Import Theorems.TreeMatrix Theorems.Ratio.
From BirkhoffCheck Require Checkers.SparseTerms Checkers.Misses Checkers.Refit.

(** * A matrix on which Greedy takes 5 terms where 4 suffice *)

Definition rows : list (list Q) := [[1; 2; 4]; [2; 3; 2]; [4; 2; 1]].
Definition A := of_rows rows.

Definition best := [2 times [2; 1; 0]; 2 times [2; 0; 1]; 2 times [1; 2; 0]; 1 times [0; 1; 2]].

Definition first := 3 times [2; 1; 0].
Definition second := 1 times [0; 2; 1].
Definition third := 1 times [1; 0; 2].
Definition later := [third; 1 times [1; 2; 0]; 1 times [2; 0; 1]].
Definition greedy := first :: second :: later.

(** * The checkers *)

Example check_decomposition_sound_example : decomposition 3 A best.
Proof. apply check_decomposition_sound. by_computation. Qed.

Example check_distinct_sound_example : distinct best.
Proof. apply check_distinct_sound. by_computation. Qed.

Example check_run_sound_example : run 3 Greedy A greedy.
Proof. apply check_run_sound. by_computation. Qed.

Example check_no_run_within_sound_example : forall ts, run 3 Greedy A ts -> (4 < length ts)%nat.
Proof. apply check_no_run_within_sound. by_computation. Qed.

Example check_no_decomposition_within_sound_example :
  forall ts, decomposition 3 A ts -> (3 < length ts)%nat.
Proof. apply check_no_decomposition_within_sound. by_computation. Qed.

Example check_optimal_sound_example : optimal 3 A best.
Proof. apply check_optimal_sound. by_computation. Qed.

(** The checkers also say no. *)
Example checkers_reject :
  [ check_decomposition 3 rows (tl best); check_distinct (best ++ greedy);
    check_run 3 Greedy rows best; check_run 3 Birkhoff rows greedy;
    check_no_run_within 3 Greedy rows 5; check_no_run_within 3 Family rows 4;
    check_no_decomposition_within 3 rows 4; check_optimal 3 rows greedy ] = repeat false 8.
Proof. now vm_compute. Qed.

(** * The hypotheses *)

Definition decomposes := check_decomposition_sound_example.
Definition is_optimal := check_optimal_sound_example.
Definition is_run := check_run_sound_example.
Definition positive_order : (0 < 3)%nat := Nat.lt_0_succ 2.
Definition is_balanced : balanced 3 A 7 := decomposition_balanced decomposes.

Lemma is_nonzero : ~ is_zero 3 A.
Proof. now rewrite <- support_empty. Qed.

Lemma is_step : step 3 A first.
Proof. pose proof is_run as R. now inversion R. Qed.

Lemma one_block : blocks_at_most 3 A 1.
Proof.
  exists [O]. split; [easy|]. intros i Hi. exists O. split; [now left|].
  apply (connected_link _ _ _ O O); [| |constructor]; apply in_support_cells;
    destruct i as [|[|[|]]]; try lia; repeat split; lia || easy.
Qed.

(** * Birkhoff's theorem *)

Example hall_example : let neighbours := fun _ : nat => [0; 1]%nat in
  has_matching neighbours (indices 3) \/ has_obstacle neighbours (indices 3)
  := hall _ _ (indices_NoDup 3).

Example birkhoff_example : exists p, in_support 3 A p := birkhoff _ _ _ is_balanced is_nonzero.

Example birkhoff_von_neumann_example : exists ts, decomposition 3 A ts /\ distinct ts
  := birkhoff_von_neumann _ _ _ is_balanced.

(** * Any decomposition *)

Example decomposition_terms_are_permutations_example : balanced 3 (permutation_matrix [2; 1; 0]%nat) 1
  := proj1 (decomposition_terms_are_permutations _ _ _ _ decomposes (in_eq _ _)).

Example decomposition_coefficients_positive_example : 0 < 2 <= 7
  := decomposition_coefficients_positive _ _ _ _ _ positive_order is_balanced decomposes (in_eq _ _).

Example coefficients_sum_to_line_sum_example : sum coefficient best == 7
  := coefficients_sum_to_line_sum _ _ _ _ positive_order is_balanced decomposes.

Example terms_at_least_line_nonzeros_example : (3 <= length best)%nat
  := proj1 (terms_at_least_line_nonzeros _ _ _ O decomposes).

Example repeats_can_be_merged_example :
  exists us, decomposition 2 (of_rows [[2; 0]; [0; 2]]) us /\ distinct us /\ (length us <= 2)%nat.
Proof.
  apply (repeats_can_be_merged _ _ [1 times [0; 1]; 1 times [0; 1]]), check_decomposition_sound.
  by_computation.
Qed.

Example run_reconstructs_example : decomposition 3 A greedy := run_reconstructs _ _ _ _ is_run.

Example optimal_is_shortest_example : (length best <= length greedy)%nat
  := proj1 (optimal_is_shortest _ _ _ _ is_optimal run_reconstructs_example).

Example lemma3_example : 5 <= 4 * (2 / 1)
  := lemma3 _ _ _ _ is_nonzero is_optimal run_reconstructs_example.

Example lemma3_integer_example : 5 <= 4 * 2.
Proof.
  apply (lemma3_integer _ _ _ _ is_nonzero is_optimal run_reconstructs_example).
  intros t Ht. exists (Qnum (coefficient t)). now repeat destruct Ht as [<-|Ht].
Qed.

(** * Any run *)

Example step_keeps_nonnegative_example : nonnegative 3 (subtract A first)
  := step_keeps_nonnegative _ _ _ (proj1 is_balanced) is_step.

Example step_keeps_balanced_example : balanced 3 (subtract A first) 4
  := step_keeps_balanced _ _ _ _ is_balanced is_step.

Example step_annihilates_example : exists i, (i < 3)%nat /\
  let j := column (permutation first) i in 0 < A i j /\ subtract A first i j == 0
  := step_annihilates _ _ _ is_step.

Example step_shrinks_support_example : (8 < 9)%nat := step_shrinks_support _ _ _ is_step.

(** At order 2: the diagonal while it lasts, and then the other permutation. *)
Definition diagonal_first (R : matrix) : list nat :=
  if Qeq_bool (R O O) 0 then [1; 0]%nat else [0; 1]%nat.

Example peel_is_run_example : let B := of_rows [[1; 2]; [2; 1]] in run 2 Family B (peel 2 diagonal_first 4 B).
Proof.
  apply (peel_is_run _ _ _) with (s := sum coefficient [1 times [0; 1]; 2 times [1; 0]]); [| |easy].
  - intros R s B NZ. split; [|easy]. pose proof (line_sum_positive B NZ). destruct B as (N & Rows & Columns).
    pose proof (Rows 0%nat ltac:(lia)). pose proof (Rows 1%nat ltac:(lia)).
    pose proof (Columns 0%nat ltac:(lia)). pose proof (N O O ltac:(lia) ltac:(lia)). unfold diagonal_first.
    destruct (Qeq_bool _ _) eqn:E; [apply Qeq_bool_iff in E | apply Qeq_bool_neq in E];
      (split; [now apply Tables.check_permutation_spec|]); intros [|[|]] ?; cbn in *; lia || lra.
  - apply decomposition_balanced, check_decomposition_sound. by_computation.
Qed.

Example run_permutations_distinct_example : distinct greedy := run_permutations_distinct _ _ _ _ is_run.

Example run_independent_example : independent 3 greedy := run_independent _ _ _ _ is_run.

(** Both bounds are tight here. *)
Example run_length_marcus_ree_example : (5 + 2 * 3 <= 3 * 3 + 2)%nat
  := run_length_marcus_ree _ _ _ _ is_run.

Example run_length_sparse_example : (5 + 2 * 3 <= 9 + 1 + 1)%nat
  := run_length_sparse _ _ _ _ _ is_run is_nonzero one_block.

(** * The two rules *)

Example every_rule_has_a_run_example : exists ts, run 3 Birkhoff A ts
  := every_rule_has_a_run _ _ _ _ is_balanced.

Example birkhoff_covers_smallest_example : everywhere 3 (fun i j => 0 < A i j -> 1 <= A i j).
Proof.
  apply (birkhoff_covers_smallest 3 A [] second (later ++ [first])), check_run_sound. by_computation.
Qed.

Example greedy_coefficient_is_bottleneck_example :
  2 <= 1 <-> exists p, is_permutation 3 p /\ forall i, (i < 3)%nat -> 2 <= subtract A first i (column p i)
  := greedy_coefficient_is_bottleneck 3 A [first] second later 2 is_run.

Example greedy_first_is_largest_example : 2 <= 3
  := greedy_first_is_largest _ _ _ _ _ _ is_run decomposes (in_eq _ _).

Example greedy_never_increases_example : coefficient second <= coefficient first
  := greedy_never_increases 3 A [] first (second :: later) _ is_run (in_eq _ _).

Example corollary1_example : 5 <= 4 * (3 / 1) := corollary1 _ _ _ _ _ is_optimal is_run.

Example optimum_at_least_line_sum_over_first_example : 7 / 3 <= 4
  := optimum_at_least_line_sum_over_first _ _ _ _ _ _ is_balanced is_run decomposes.

Example equal_coefficients_optimal_example :
  optimal 2 (of_rows [[1#2; 1#2]; [1#2; 1#2]]) [1#2 times [0; 1]; 1#2 times [1; 0]].
Proof.
  apply equal_coefficients_optimal with (c := 1#2); [apply check_run_sound; by_computation|].
  now intros t [<-|[<-|[]]].
Qed.

(** * How far a run can be from the optimum *)

Example run_length_by_optimum_example : (5 <= 3 * (4 - 1) + 1)%nat
  := run_length_by_optimum _ _ _ _ _ is_run decomposes.

Example tree_matrix_has_few_terms_example : decomposition 29 (tree_matrix 3) (tree_terms 3)
  := proj1 (proj2 (tree_matrix_has_few_terms 3)).

Example greedy_on_tree_matrix_example : exists ts, run 29 Greedy (tree_matrix 3) ts /\ length ts = 9%nat.
Proof.
  destruct (every_rule_has_a_run _ Greedy _ _ (proj1 (tree_matrix_has_few_terms 3))) as [ts Run].
  exists ts. split; [exact Run|]. apply (greedy_on_tree_matrix 3); [lia | exact Run].
Qed.

Example greedy_ratio_unbounded_example : exists n A, every_run_misses n Greedy A.
Proof.
  destruct (greedy_ratio_unbounded 1) as (n & A & _ & short & _ & D & _ & _ & Longer).
  exists n, A, short. split; [exact D|]. intros ts ?%Longer. lia.
Qed.

(** * The checkers that ship as TypeScript *)

Definition sparse := map (combine (indices 3)) rows.

Example check_sparse_decomposition_sound_example :
  decomposition 3 (of_sparse_rows sparse) greedy /\ distinct greedy.
Proof. apply SparseTerms.check_sparse_decomposition_sound. by_computation. Qed.

Example check_sparse_run_sound_example : run 3 Family (of_sparse_rows sparse) greedy.
Proof. apply (SparseTerms.check_sparse_run_sound _ _ (fun _ _ => false)). by_computation. Qed.

Example check_miss_sound_example : forall ts, run 3 Greedy A ts -> (5 <= length ts)%nat.
Proof. apply (Misses.check_miss_sound 3 rows best greedy (Misses.ShortestRun Greedy)). by_computation. Qed.

Example check_refit_sound_example :
  exists ts, refit_reaches 2 (of_rows [[2; 1]; [1; 2]]) ts /\
    decomposition 2 (of_rows [[2; 1]; [1; 2]]) ts /\
    map permutation ts = [[0; 1]; [1; 0]]%nat /\ Forall2 Qeq (map coefficient ts) [2; 1].
Proof.
  apply Refit.check_refit_sound with (result := [2 times [0; 1]; 1 times [1; 0]]) (steps :=
    [ Refit.PricedStep [2 times [0; 1]] [[1; 0]; [0; 0]];
      Refit.PricedStep [2 times [0; 1]; 1 times [1; 0]] [[1; 1]; [0; 0]] ]).
  by_computation.
Qed.

(** * The matrices of the paper *)

Example lemma1_largest_term_is_forced_example : In [3; 4; 0; 2; 1]%nat (map permutation lemma1_terms)
  := lemma1_largest_term_is_forced _ lemma1_exact.

(** Fig. 3. *)
Example lemma2_example :
  map (fun i => map (fun j => Qred (lemma2_matrix 6 i j)) (indices 6)) (indices 6) =
  [ [1; 4; 1; 0; 0; 0]; [0; 1; 4; 1; 0; 0]; [0; 0; 1; 4; 1; 0];
    [0; 0; 0; 1; 4; 1]; [1; 0; 0; 0; 1; 4]; [4; 1; 0; 0; 0; 1] ] /\
  lemma2_term 6 0 = 1 times [0; 2; 3; 4; 5; 1] /\ run 6 Birkhoff (lemma2_matrix 6) (lemma2_run 6).
Proof. repeat (split; [reflexivity|]). apply lemma2. lia. Qed.
