(** What holds of every decomposition, however it was found. *)
From BirkhoffCheck Require Import Facts.Matrices.

(** Each term is a doubly stochastic matrix of zeros and ones, with its ones on nonzeros of [A]. *)
Theorem decomposition_terms_are_permutations n A ts t :
  decomposition n A ts -> In t ts ->
  let P := permutation_matrix (permutation t) in
  balanced n P 1 /\ everywhere n (fun i j => P i j == 0 \/ P i j == 1 /\ 0 < A i j).
Proof.
  intros D Ht. destruct (term_in_support D Ht) as [P S]. split; [now apply permutation_matrix_balanced|].
  intros i j Hi Hj. through (permutation t) i j; [right; subst; split; [easy | auto] | now left].
Qed.

(** The coefficients sum to the line sum. *)
Theorem coefficients_sum_to_line_sum n A s ts :
  (0 < n)%nat -> balanced n A s -> decomposition n A ts -> sum coefficient ts == s.
Proof.
  intros Hn (_ & R & _) (_ & R' & _)%decomposition_balanced. now rewrite <- (R _ Hn), (R' _ Hn).
Qed.

(** Each coefficient is positive and at most the line sum: in (0, 1] if [A] is doubly stochastic. *)
Theorem decomposition_coefficients_positive n A s ts t :
  (0 < n)%nat -> balanced n A s -> decomposition n A ts -> In t ts -> 0 < coefficient t <= s.
Proof.
  intros Hn B D Ht. destruct (proj1 D t Ht) as [P C]. split; [easy|].
  apply (Qle_trans _ _ _ (coefficient_le_entry D Ht Hn)), (entry_le_line_sum B); auto.
Qed.

(** A decomposition has at least as many terms as any row or column has nonzeros. *)
Theorem terms_at_least_line_nonzeros n A ts k :
  decomposition n A ts ->
  (length (row_support n A k) <= length ts)%nat /\ (length (column_support n A k) <= length ts)%nat.
Proof.
  intros D. split.
  - rewrite <- (map_length (fun t => (k, column (permutation t) k)) ts).
    apply NoDup_incl_length; [apply NoDup_filter, support_NoDup|].
    intros [i j] [(t & Ht & <-)%(nonzero_is_covered D) <-%Nat.eqb_eq]%filter_In.
    apply in_map_iff. eauto.
  - set (row := fun t => find (fun i => column (permutation t) i =? k) (indices n)).
    rewrite <- (map_length (fun t => (match row t with Some i => i | None => O end, k)) ts).
    apply NoDup_incl_length; [apply NoDup_filter, support_NoDup|].
    intros [i j] [H E%Nat.eqb_eq]%filter_In. simpl in E. subst j.
    destruct (nonzero_is_covered D H) as (t & Ht & E). apply in_support_cells in H as [Hi _].
    apply in_map_iff. exists t. split; [f_equal | easy]. destruct (row t) eqn:F.
    + apply find_some in F as [? ?%Nat.eqb_eq].
      apply (column_injective (proj1 (proj1 D t Ht))); auto. congruence.
    + apply (find_none _ _) with (x := i) in F; [|auto]. now apply Nat.eqb_neq in F.
Qed.

Lemma merge_repeats {n A ts} :
  decomposition n A ts -> exists us, decomposition n A us /\ distinct us /\ (length us <= length ts)%nat /\
    incl (map permutation us) (map permutation ts).
Proof.
  revert A. induction ts as [|t ts IH]; intros A D; [exists []; repeat (split; [easy || constructor|]); easy|].
  apply decomposition_cons in D as (P & C & (us & D & N & L & Same)%IH).
  destruct (in_dec (list_eq_dec Nat.eq_dec) (permutation t) (map permutation us)) as [I|I].
  - apply in_map_iff in I as (u & E & (l & r & ->)%in_split).
    pose proof (Permutation_sym (Permutation_middle l r u)) as Move.
    apply (decomposition_reorder Move), decomposition_cons in D as (_ & Cu & V & Sum).
    exists (Term (coefficient t + coefficient u) (permutation u) :: l ++ r). split; [|repeat split].
    + apply decomposition_cons. simpl. rewrite E. split; [easy|]. split; [lra|]. split; [easy|].
      intros i j Hi Hj. rewrite <- (Sum i j Hi Hj). unfold subtract. simpl. rewrite E. ring.
    + apply (Permutation_NoDup (Permutation_map permutation Move) N).
    + rewrite (Permutation_length Move) in L. simpl in *. lia.
    + intros p Hp. right. apply Same. now rewrite Move.
  - exists (t :: us). split; [now apply decomposition_cons|]. split; [now constructor|].
    split; simpl; [lia | auto using incl_cons, in_eq, incl_tl].
Qed.

(** Terms with the same permutation can be merged, so forbidding repeats changes no optimum. *)
Theorem repeats_can_be_merged n A ts :
  decomposition n A ts -> exists us, decomposition n A us /\ distinct us /\ (length us <= length ts)%nat.
Proof. intros (us & ? & ? & ? & _)%merge_repeats. eauto. Qed.

(** No decomposition is shorter than an optimal one, and exactly those of its length are optimal. *)
Theorem optimal_is_shortest n A best ts :
  optimal n A best -> decomposition n A ts ->
  (length best <= length ts)%nat /\ (optimal n A ts <-> length ts = length best).
Proof.
  intros [B Least] D. pose proof (Least ts D). repeat (split; try easy).
  - intros [_ Least']. apply Least' in B. lia.
  - intros us ?%Least. lia.
Qed.

Lemma count_bound {n A ts us} low high :
  (0 < n)%nat -> decomposition n A ts -> decomposition n A us ->
  (forall t, In t ts -> low <= coefficient t) -> (forall u, In u us -> coefficient u <= high) ->
  Qnat (length ts) * low <= Qnat (length us) * high.
Proof.
  intros Hn T U Low%sum_le High%sum_le. rewrite sum_constant in Low, High.
  pose proof (coefficients_sum_to_line_sum _ _ _ _ Hn (decomposition_balanced U) T). lra.
Qed.

Lemma ratio_bound l k low high : 0 < low -> l * low <= k * high -> l <= k * (high / low).
Proof. intros Pos H. unfold Qdiv. rewrite Qmult_assoc. now apply Qle_shift_div_l. Qed.

(** Lemma 3: length is at most the optimum times its largest coefficient over the smallest here. *)
Theorem lemma3 n A best ts :
  ~ is_zero n A -> optimal n A best -> decomposition n A ts ->
  Qnat (length ts) <=
  Qnat (length best) * (maximum (map coefficient best) / minimum (map coefficient ts)).
Proof.
  intros NZ [B _] D. apply ratio_bound.
  - assert (M : In (minimum (map coefficient ts)) (map coefficient ts)).
    { apply minimum_in. destruct ts; [now apply decomposition_nil in D | easy]. }
    apply in_map_iff in M as (t & <- & Ht). now apply D.
  - apply (count_bound _ _ (nonzero_order NZ) D B); auto using minimum_le, maximum_ge, in_map.
Qed.

(** Lemma 3, integer form: the division can go if [ts] has integer coefficients; [best] need not. *)
Theorem lemma3_integer n A best ts :
  ~ is_zero n A -> optimal n A best -> decomposition n A ts ->
  (forall t, In t ts -> exists z, coefficient t == inject_Z z) ->
  Qnat (length ts) <= Qnat (length best) * maximum (map coefficient best).
Proof.
  intros NZ [B _] D Whole. rewrite <- (Qmult_1_r (Qnat (length ts))).
  apply (count_bound _ _ (nonzero_order NZ) D B); auto using maximum_ge, in_map.
  intros t Ht. destruct (Whole t Ht) as [z E], (proj1 D t Ht) as [_ C]. rewrite E in *.
  unfold Qlt, Qle in *. simpl in *. lia.
Qed.
