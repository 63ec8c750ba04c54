(** Lemma 2 of the paper: the original Birkhoff rule can take n terms where 3 suffice. *)
From BirkhoffCheck Require Import Facts.Matrices Theorems.Decompositions Theorems.Runs.

(** The paper's f, counting from 0. *)
Definition next (n i : nat) : nat := if S i =? n then O else S i.

(** I + (n - 2) shift + shift^2. *)
Definition lemma2_optimum n : list term :=
  [ Term 1 (map (fun i => i) (indices n));
    Term (Qnat n - 2) (map (next n) (indices n));
    Term 1 (map (fun i => next n (next n i)) (indices n)) ].

Definition lemma2_matrix n : matrix := combination (lemma2_optimum n).

(** Equation (9), moved [t] places along the diagonal. *)
Definition lemma2_column (n t i : nat) : nat :=
  if i =? t then i else if next n i =? t then next n (next n i) else next n i.

Definition lemma2_term n t : term := Term 1 (map (lemma2_column n t) (indices n)).

Definition lemma2_run n : list term := map (lemma2_term n) (indices n).

Local Ltac cases :=
  repeat match goal with
  | |- context [?a =? ?b] =>
      lazymatch constr:((a, b)) with context [_ =? _] => fail | _ => idtac end;
      destruct (Nat.eqb_spec a b); try lia
  end; try lia.

Section AtLeastThree.
Variable n : nat.
Hypothesis three : (3 <= n)%nat.

Lemma next_spec i : (i < n)%nat ->
  (next n i < n /\ next n (next n i) < n /\
   next n i <> i /\ next n (next n i) <> i /\ next n (next n i) <> next n i)%nat.
Proof. unfold next. cases. Qed.

Lemma lemma2_optimum_decomposes : decomposition n (lemma2_matrix n) (lemma2_optimum n).
Proof.
  split; [|easy]. apply Qnat_le in three as Large. change (Qnat 3) with 3 in Large.
  intros t [<-|[<-|[<-|[]]]]; simpl; (split; [|lra]);
    apply injection_is_permutation; intros *; unfold next; cases.
Qed.

Lemma lemma2_entry i j : (i < n)%nat ->
  lemma2_matrix n i j ==
  indicator (i =? j) + (Qnat n - 2) * indicator (next n i =? j) + indicator (next n (next n i) =? j).
Proof.
  intros Hi. unfold lemma2_matrix, combination, permutation_matrix, column. simpl.
  rewrite !nth_tabulated by easy. ring.
Qed.

Lemma lemma2_run_decomposes : decomposition n (lemma2_matrix n) (lemma2_run n).
Proof.
  split.
  - intros ? (t & <- & Ht%in_indices)%in_map_iff. split; [simpl | easy].
    apply injection_is_permutation; intros *; unfold lemma2_column, next; cases.
  - intros i j Hi Hj. pose proof (next_spec i Hi). unfold combination, lemma2_run.
    rewrite lemma2_entry, sum_map by easy.
    set (a := indicator (i =? j)). set (b := indicator (next n i =? j)). set (c := indicator _).
    rewrite (sum_ext _ (fun t => b + (a - b) * indicator (i =? t) + (c - b) * indicator (next n i =? t))).
    + rewrite !sum_plus, !sum_scale, sum_constant, indices_length, !sum_delta by easy. ring.
    + intros t _. unfold permutation_matrix, column. simpl. rewrite nth_tabulated by easy.
      unfold lemma2_column, a, b, c.
      destruct (Nat.eqb_spec i t), (Nat.eqb_spec (next n i) t); simpl; lia || ring.
Qed.

(** Term t alone covers (t, t), where the entry is 1; and no residual has an entry between 0 and 1. *)
Lemma lemma2_is_run ks A :
  NoDup ks -> incl ks (indices n) -> decomposition n A (map (lemma2_term n) ks) ->
  run n Birkhoff A (map (lemma2_term n) ks).
Proof.
  intros N. revert A. induction N as [|t ks Fresh _ IH]; intros A Sub D.
  { apply run_done, decomposition_nil, D. }
  apply incl_cons_inv in Sub as [Ht%in_indices Sub].
  assert (Own : forall u, In u (map (lemma2_term n) ks) ->
    column (permutation u) t <> column (permutation (lemma2_term n t)) t).
  { intros ? (k & <- & Hk)%in_map_iff. assert (k <> t) by congruence.
    pose proof (next_spec t Ht). unfold column. simpl. rewrite !nth_tabulated by easy.
    unfold lemma2_column. cases. }
  apply run_step.
  - apply (own_cell_step D). now exists t.
  - exists t. split; [easy|]. intros i j Hi Hj Pos. rewrite (own_cell_entry D Ht Own).
    destruct (nonzero_is_covered (i := i) (j := j) D) as (u & Hu & <-).
    + apply in_support_cells. repeat split; auto. lra.
    + pose proof (coefficient_le_entry D Hu Hi) as L. now apply in_map_iff in Hu as (k & <- & _).
  - apply IH; [easy|]. now apply decomposition_cons in D.
Qed.

Lemma lemma2_three_nonzeros : (3 <= length (row_support n (lemma2_matrix n) 0))%nat.
Proof.
  apply (NoDup_incl_length (l := [(0, 0); (0, 1); (0, 2)]%nat)).
  { repeat constructor; simpl; intuition congruence. }
  apply Qnat_le in three as Large. change (Qnat 3) with 3 in Large.
  assert (One : next n 0 = 1%nat) by (unfold next; cases).
  assert (Two : next n 1 = 2%nat) by (unfold next; cases).
  intros c [<-|[<-|[<-|[]]]]; apply filter_In; (split; [|easy]); apply in_support_cells;
    rewrite lemma2_entry, One, Two by lia; simpl; repeat split; lia || lra.
Qed.
End AtLeastThree.

(** Lemma 2: for every n >= 3 some matrix of order n has optimum 3 and a Birkhoff run of n steps. *)
Theorem lemma2 n :
  (3 <= n)%nat ->
  balanced n (lemma2_matrix n) (Qnat n) /\
  optimal n (lemma2_matrix n) (lemma2_optimum n) /\ length (lemma2_optimum n) = 3%nat /\
  run n Birkhoff (lemma2_matrix n) (lemma2_run n) /\ length (lemma2_run n) = n.
Proof.
  intros H. pose proof (lemma2_optimum_decomposes n H) as D. split; [|split; [|repeat split]].
  - destruct (decomposition_balanced D) as (N & R & C). repeat split; [easy|..]; intros k Hk.
    + rewrite (R k Hk). simpl. ring.
    + rewrite (C k Hk). simpl. ring.
  - split; [easy|]. intros us [? _]%(terms_at_least_line_nonzeros _ _ _ 0).
    pose proof (lemma2_three_nonzeros n H). simpl. lia.
  - apply lemma2_is_run; auto using incl_refl. now apply lemma2_run_decomposes.
  - unfold lemma2_run. now rewrite map_length, indices_length.
Qed.
