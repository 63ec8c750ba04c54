(** Lemma 1 of the paper: an optimal decomposition that no generalized Birkhoff heuristic finds. *)
From BirkhoffCheck Require Import Facts.Matrices Theorems.Decompositions Theorems.Runs Check.

(** Fig. 1a. *)
Definition lemma1_rows : list (list Q) :=
  [ [  3; 264; 132; 528;  96];
    [ 80;   5; 258;  40; 640];
    [544; 144;  72;   6; 257];
    [136;  34; 513; 320;  20];
    [260; 576;  48; 129;  10] ].

Definition lemma1_matrix : matrix := of_rows lemma1_rows.

(** The terms a to j of equation (8). *)
Definition lemma1_terms : list term :=
  [   1 times [0; 1; 4; 2; 3];    2 times [0; 2; 3; 1; 4];
      4 times [2; 1; 3; 4; 0];    8 times [1; 3; 2; 0; 4];
     16 times [3; 0; 1; 4; 2];   32 times [4; 3; 0; 1; 2];
     64 times [4; 0; 2; 3; 1];  128 times [2; 4; 1; 0; 3];
    256 times [1; 2; 4; 3; 0];  512 times [3; 4; 0; 2; 1] ].

(** Fig. 1b. *)
Definition lemma1_run : list term :=
  [ 129 times [2; 4; 1; 0; 3];  511 times [3; 4; 0; 2; 1];  257 times [1; 2; 4; 3; 0];
     63 times [4; 0; 2; 3; 1];   33 times [4; 3; 0; 1; 2];   15 times [3; 0; 1; 4; 2];
      7 times [1; 3; 2; 0; 4];    3 times [2; 1; 3; 4; 0];    2 times [3; 0; 2; 4; 1];
      2 times [0; 1; 3; 2; 4];    1 times [0; 2; 3; 1; 4] ].

Lemma lemma1_exact : decomposition 5 lemma1_matrix lemma1_terms.
Proof. apply check_decomposition_sound. by_computation. Qed.

Lemma lemma1_independent : independent 5 lemma1_terms.
Proof.
  intros us Same Zero.
  do 10 (destruct us as [|[? ?] us]; [easy|]). destruct us; [|easy]. inversion Same. subst. clear Same.
  assert (All : Forall (fun c => combination _ (fst c) (snd c) == 0) (list_prod (indices 5) (indices 5)))
    by (apply Forall_forall; intros [i j] [Hi%in_indices Hj%in_indices]%in_prod_iff; exact (Zero i j Hi Hj)).
  clear Zero. cbv -[Qeq Qplus Qmult] in All. repeat apply Forall_cons_iff in All as [? All].
  apply Forall_forall. repeat (constructor; [simpl; lra|]). constructor.
Qed.

(** Lemma 1: the ten terms are exact and independent, and in no order are they a run of the family. *)
Theorem lemma1 :
  decomposition 5 lemma1_matrix lemma1_terms /\ independent 5 lemma1_terms /\
  forall ts, Permutation ts lemma1_terms -> ~ run 5 Family lemma1_matrix ts.
Proof.
  split; [exact lemma1_exact|]. split; [exact lemma1_independent|].
  intros [|t ts] Same Run; [now apply Permutation_nil in Same|].
  (* None of the ten annihilates an entry, so none can come first. *)
  inversion_clear Run as [|? ? ? (_ & _ & Annihilates%Qeq_bool_iff)].
  pose proof (Permutation_in t Same (in_eq _ _)) as Ht. clear - Ht Annihilates.
  repeat (destruct Ht as [<-|Ht]; [vm_compute in Annihilates; discriminate|]). destruct Ht.
Qed.

(** Every run of the family has at least 11 terms, and that of Fig. 1b has 11. *)
Theorem lemma1_family_needs_eleven :
  (forall ts, run 5 Family lemma1_matrix ts -> (11 <= length ts)%nat) /\
  run 5 Family lemma1_matrix lemma1_run /\ length lemma1_run = 11%nat.
Proof.
  split; [apply check_no_run_within_sound; by_computation|].
  split; [apply check_run_sound; by_computation | easy].
Qed.

(** No decomposition has fewer than those ten terms. *)
Theorem lemma1_optimum_is_ten : optimal 5 lemma1_matrix lemma1_terms.
Proof. apply check_optimal_sound. by_computation. Qed.

(** Under these prices the matrix costs less than 3 * 1023, and each permutation but one at least 3. *)
Definition price : matrix :=
  of_rows [[2; 1; 2; 0; 1]; [2; 2; 1; 2; 0]; [0; 2; 2; 1; 1]; [1; 2; 0; 1; 2]; [1; 0; 1; 2; 1]].

Definition cost (A : matrix) : Q := sum (fun i => sum (fun j => price i j * A i j) (indices 5)) (indices 5).

Lemma cost_of_terms A ts :
  decomposition 5 A ts -> cost A == sum (fun t => coefficient t * cost (permutation_matrix (permutation t))) ts.
Proof.
  intros [_ E]. unfold cost. symmetry.
  erewrite sum_ext by (intros; symmetry; apply sum_scale). rewrite sum_swap. apply sum_ext. intros i Hi.
  erewrite sum_ext by (intros; symmetry; apply sum_scale). rewrite sum_swap. apply sum_ext. intros j Hj.
  rewrite (E i j) by auto. unfold combination. rewrite <- sum_scale. apply sum_ext. intros. ring.
Qed.

(** Every decomposition uses the permutation of j = 512; the paper reports 11 terms without it. *)
Theorem lemma1_largest_term_is_forced ts :
  decomposition 5 lemma1_matrix ts -> In [3; 4; 0; 2; 1]%nat (map permutation ts).
Proof.
  intros D. set (largest := [3; 4; 0; 2; 1]%nat).
  destruct (in_dec (list_eq_dec Nat.eq_dec) largest (map permutation ts)) as [|Absent]; [easy | exfalso].
  assert (Costs : Tables.on_table lemma1_rows [] (fun _ T => forallb (fun p =>
    if list_eq_dec Nat.eq_dec p largest then true else Qle_bool 3 (cost (permutation_matrix p)))
    (permutations_in 5 T)) = true) by by_computation.
  apply (Tables.on_table_sound 5) in Costs as (d & T & [_ All]%permutations_in_spec & Costs).
  rewrite forallb_forall in Costs.
  assert (Least : 3 * sum coefficient ts <= cost lemma1_matrix).
  { rewrite (cost_of_terms _ _ D), <- sum_scale. apply sum_le. intros t Ht.
    specialize (Costs _ (All _ (term_in_support D Ht))). destruct (proj1 D t Ht).
    destruct list_eq_dec as [E|]; [|apply Qle_bool_iff in Costs; nra].
    destruct Absent. rewrite <- E. now apply in_map. }
  rewrite (coefficients_sum_to_line_sum 5 _ _ _ (Nat.lt_0_succ 4) (decomposition_balanced lemma1_exact) D) in Least.
  now apply Qle_bool_iff in Least.
Qed.
