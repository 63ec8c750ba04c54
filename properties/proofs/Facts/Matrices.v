(** Permutations, supports, combinations and steps: what the definitions amount to. *)
From BirkhoffCheck Require Export Facts.Sums.

Lemma in_indices n i : In i (indices n) <-> (i < n)%nat.
Proof. unfold indices. rewrite in_seq. lia. Qed.

Lemma indices_NoDup n : NoDup (indices n).
Proof. apply seq_NoDup. Qed.

Lemma indices_length n : length (indices n) = n.
Proof. apply seq_length. Qed.

Lemma index_below n i : In i (indices n) -> (i < n)%nat.
Proof. apply in_indices. Qed.

Lemma below_index n i : (i < n)%nat -> In i (indices n).
Proof. apply in_indices. Qed.

#[export] Hint Resolve indices_NoDup below_index : core.
#[export] Hint Immediate index_below : core.

Lemma nth_tabulated {X} (f : nat -> X) n i d : (i < n)%nat -> nth i (map f (indices n)) d = f i.
Proof.
  intros H. rewrite (nth_indep _ d (f 0%nat)) by now rewrite map_length, indices_length.
  unfold indices. now rewrite map_nth, seq_nth.
Qed.

Lemma sum_delta n k : (k < n)%nat -> sum (fun j => indicator (k =? j)) (indices n) == 1.
Proof.
  intros H. rewrite (sum_single _ _ k); auto; [now rewrite Nat.eqb_refl|].
  intros j _ ?. now destruct (Nat.eqb_spec k j); [congruence|].
Qed.

(** * Permutations *)

Lemma permutation_length {n p} : is_permutation n p -> length p = n.
Proof. intros H. now rewrite (Permutation_length H), indices_length. Qed.

Lemma permutation_NoDup {n p} : is_permutation n p -> NoDup p.
Proof. intros H. now apply (Permutation_NoDup (Permutation_sym H)). Qed.

Lemma column_below {n p i} : is_permutation n p -> (i < n)%nat -> (column p i < n)%nat.
Proof.
  intros H Hi. apply in_indices, (Permutation_in _ H), nth_In. now rewrite (permutation_length H).
Qed.
#[export] Hint Resolve column_below : core.

Lemma column_injective {n p i k} :
  is_permutation n p -> (i < n)%nat -> (k < n)%nat -> column p i = column p k -> i = k.
Proof.
  intros H. rewrite <- (permutation_length H). apply NoDup_nth, (permutation_NoDup H).
Qed.

Lemma column_surjective {n p j} :
  is_permutation n p -> (j < n)%nat -> exists i, (i < n)%nat /\ column p i = j.
Proof.
  intros H Hj. rewrite <- (permutation_length H).
  apply In_nth, (Permutation_in _ (Permutation_sym H)). auto.
Qed.

Lemma permutation_intro n p :
  length p = n -> NoDup p -> (forall j, In j p -> (j < n)%nat) -> is_permutation n p.
Proof.
  intros L N B. apply NoDup_Permutation_bis; [easy | rewrite indices_length; lia | intros j; auto].
Qed.

Lemma injection_is_permutation n f :
  (forall i, (i < n)%nat -> (f i < n)%nat) ->
  (forall i k, (i < n)%nat -> (k < n)%nat -> f i = f k -> i = k) ->
  is_permutation n (map f (indices n)).
Proof.
  intros B I. apply permutation_intro.
  - now rewrite map_length, indices_length.
  - apply NoDup_map_injective; auto.
  - intros j (i & <- & Hi)%in_map_iff. auto.
Qed.

Lemma permutation_matrix_on p i : permutation_matrix p i (column p i) = 1.
Proof. unfold permutation_matrix. now rewrite Nat.eqb_refl. Qed.

Lemma permutation_matrix_cases p i j :
  column p i = j /\ permutation_matrix p i j = 1 \/ column p i <> j /\ permutation_matrix p i j = 0.
Proof. unfold permutation_matrix. destruct (Nat.eqb_spec (column p i) j); auto. Qed.

(** Splits on whether [p] passes through row [i], column [j], and puts in the entry there. *)
Ltac through p i j :=
  let E := fresh in
  destruct (permutation_matrix_cases p i j) as [[? E]|[? E]]; rewrite ?E in *; clear E.

Lemma permutation_matrix_balanced {n p} : is_permutation n p -> balanced n (permutation_matrix p) 1.
Proof.
  intros H. repeat split.
  - intros i j _ _. through p i j; lra.
  - intros i Hi. apply sum_delta. auto.
  - intros j Hj. destruct (column_surjective H Hj) as (i & Hi & <-).
    rewrite (sum_single _ _ i); auto; [now rewrite permutation_matrix_on|].
    intros k Hk Ne. through p k (column p i); [|easy].
    destruct Ne. apply (column_injective H); auto.
Qed.

(** * Supports *)

Lemma in_support_cells n A i j :
  In (i, j) (support n A) <-> (i < n)%nat /\ (j < n)%nat /\ ~ A i j == 0.
Proof.
  unfold support. rewrite filter_In, in_prod_iff, !in_indices. simpl.
  rewrite negb_true_iff, <- not_true_iff_false, Qeq_bool_iff. tauto.
Qed.

Lemma support_NoDup n A : NoDup (support n A).
Proof.
  apply NoDup_filter. generalize (indices_NoDup n). generalize (indices n) at 1 2.
  induction 1; simpl; [constructor|]. apply NoDup_append; [|easy|].
  - apply NoDup_map_injective; [auto | congruence].
  - intros c (j & <- & _)%in_map_iff. now rewrite in_prod_iff.
Qed.

Lemma support_empty n A : support n A = [] <-> is_zero n A.
Proof.
  split.
  - intros E i j Hi Hj. destruct (Qeq_dec (A i j) 0); [easy|].
    assert (H : In (i, j) (support n A)) by now apply in_support_cells. now rewrite E in H.
  - intros Z. destruct (support n A) as [|[i j] ?] eqn:E; [easy|].
    assert (H : In (i, j) (support n A)) by (rewrite E; now left).
    apply in_support_cells in H as (Hi & Hj & []). auto.
Qed.

Lemma zero_or_entry n A : is_zero n A \/ exists i j, (i < n)%nat /\ (j < n)%nat /\ ~ A i j == 0.
Proof.
  destruct (support n A) as [|[i j] ?] eqn:E; [left; now apply support_empty|].
  right. exists i, j. apply in_support_cells. rewrite E. now left.
Qed.

Lemma nonzero_order {n A} : ~ is_zero n A -> (0 < n)%nat.
Proof. destruct n; [|lia]. intros []. now intros i j. Qed.

Lemma entry_le_line_sum {n A s i j} : balanced n A s -> (i < n)%nat -> (j < n)%nat -> A i j <= s.
Proof. intros (N & R & _) Hi Hj. rewrite <- (R i Hi). apply (sum_member (A i)); auto. Qed.

Lemma line_sum_positive {n A s} : balanced n A s -> ~ is_zero n A -> 0 < s.
Proof.
  intros B NZ. destruct (zero_or_entry n A) as [|(i & j & Hi & Hj & E)]; [easy|].
  pose proof (entry_le_line_sum B Hi Hj). pose proof (proj1 B i j Hi Hj). simpl in *. lra.
Qed.

(** * Combinations *)

Lemma combination_cons t ts i j :
  combination (t :: ts) i j = coefficient t * permutation_matrix (permutation t) i j + combination ts i j.
Proof. reflexivity. Qed.

Lemma combination_uncovered ts i j :
  (forall t, In t ts -> column (permutation t) i <> j) -> combination ts i j == 0.
Proof. intros H. apply sum_zero. intros t Ht%H. through (permutation t) i j; [easy | ring]. Qed.

Lemma decomposition_nil n A : decomposition n A [] <-> is_zero n A.
Proof. now split; [intros [_ H]|]. Qed.

Lemma decomposition_cons n A t ts :
  decomposition n A (t :: ts) <->
  is_permutation n (permutation t) /\ 0 < coefficient t /\ decomposition n (subtract A t) ts.
Proof.
  unfold decomposition, everywhere, subtract. split.
  - intros [V E]. split; [|split; [|split]]; try (intros; apply V; simpl; auto).
    intros i j Hi Hj. rewrite E, combination_cons by easy. ring.
  - intros (P & C & V & E). split; [intros u [<-|]; auto|].
    intros i j Hi Hj. rewrite combination_cons, <- E by easy. ring.
Qed.

Lemma decomposition_reorder {n A ts us} :
  Permutation ts us -> decomposition n A ts -> decomposition n A us.
Proof.
  intros P [V E]. split.
  - intros t Ht. apply V. now rewrite P.
  - intros i j Hi Hj. rewrite (E i j Hi Hj). now apply sum_permutation.
Qed.

Lemma decomposition_nonnegative {n A ts} : decomposition n A ts -> nonnegative n A.
Proof.
  intros [V E] i j Hi Hj. rewrite (E i j Hi Hj). apply sum_nonnegative.
  intros t [_ ?]%V. through (permutation t) i j; lra.
Qed.

Lemma coefficient_le_entry {n A ts t i} :
  decomposition n A ts -> In t ts -> (i < n)%nat -> coefficient t <= A i (column (permutation t) i).
Proof.
  intros D (us & vs & ->)%in_split Hi.
  apply (decomposition_reorder (Permutation_sym (Permutation_middle _ _ _))) in D.
  apply decomposition_cons in D as (P & _ & N%decomposition_nonnegative).
  specialize (N i _ Hi (column_below P Hi)). unfold subtract in N.
  rewrite permutation_matrix_on in N. lra.
Qed.

Lemma term_in_support {n A ts t} : decomposition n A ts -> In t ts -> in_support n A (permutation t).
Proof.
  intros D Ht. destruct (proj1 D t Ht). split; [easy|].
  intros i Hi. pose proof (coefficient_le_entry D Ht Hi). lra.
Qed.

Lemma nonzero_is_covered {n A ts i j} :
  decomposition n A ts -> In (i, j) (support n A) -> exists t, In t ts /\ column (permutation t) i = j.
Proof.
  intros D (Hi & Hj & NZ)%in_support_cells.
  destruct (find (fun t => column (permutation t) i =? j) ts) as [t|] eqn:F.
  - apply find_some in F. rewrite Nat.eqb_eq in F. eauto.
  - destruct NZ. rewrite (proj2 D i j Hi Hj). apply combination_uncovered.
    intros t Ht. now apply Nat.eqb_neq, (find_none _ _ F).
Qed.

Lemma decomposition_balanced {n A ts} : decomposition n A ts -> balanced n A (sum coefficient ts).
Proof.
  intros D. split; [apply (decomposition_nonnegative D)|]. destruct D as [V E].
  split; intros k Hk; (erewrite sum_ext by (intros; apply E; auto));
    unfold combination; rewrite sum_swap; apply sum_ext; intros t [P _]%V;
    destruct (permutation_matrix_balanced P) as (_ & R & C);
    rewrite sum_scale, ?(R k Hk), ?(C k Hk); ring.
Qed.

(** * Steps *)

Lemma minimum_along_le n A p i : (i < n)%nat -> minimum_along n A p <= A i (column p i).
Proof. intros. apply minimum_le, (in_map (fun i => A i (column p i))). auto. Qed.

Lemma minimum_along_attained n A p :
  (0 < n)%nat -> exists i, (i < n)%nat /\ minimum_along n A p = A i (column p i).
Proof.
  intros H. assert (M : In (minimum_along n A p) (map (fun i => A i (column p i)) (indices n))).
  { apply minimum_in. now destruct n. }
  apply in_map_iff in M as (i & E & Hi). exists i. auto.
Qed.

Lemma le_minimum_along n A p c :
  (0 < n)%nat -> (forall i, (i < n)%nat -> c <= A i (column p i)) -> c <= minimum_along n A p.
Proof. intros Hn H. destruct (minimum_along_attained n A p Hn) as (i & Hi & ->). auto. Qed.

Lemma step_spec n A t :
  step n A t <->
  is_permutation n (permutation t) /\ 0 < coefficient t /\
  (forall i, (i < n)%nat -> coefficient t <= A i (column (permutation t) i)) /\
  exists i, (i < n)%nat /\ A i (column (permutation t) i) == coefficient t.
Proof.
  split.
  - intros (Hn%nonzero_order & [P S] & E).
    destruct (minimum_along_attained n A (permutation t) Hn) as (k & Hk & M).
    repeat split; [easy | rewrite E, M; auto | | exists k; now rewrite E, M].
    intros i Hi. rewrite E. now apply minimum_along_le.
  - intros (P & C & L & k & Hk & E). repeat split; [|easy| |].
    + intros Z. specialize (Z k _ Hk (column_below P Hk)). simpl in Z. lra.
    + intros i Hi%L. lra.
    + apply Qle_antisym; [apply le_minimum_along; [lia | easy] | rewrite <- E; now apply minimum_along_le].
Qed.

Lemma subtract_le {n A t} i j : step n A t -> subtract A t i j <= A i j.
Proof. intros (_ & C & _)%step_spec. unfold subtract. through (permutation t) i j; lra. Qed.
