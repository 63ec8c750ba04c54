(** What holds of every generalized Birkhoff heuristic, whatever permutations it selects. *)
From BirkhoffCheck Require Import Facts.Matrices Theorems.Birkhoff.

(** A step keeps the residual nonnegative. *)
Theorem step_keeps_nonnegative n A t : nonnegative n A -> step n A t -> nonnegative n (subtract A t).
Proof.
  intros N (_ & _ & L & _)%step_spec i j Hi Hj. specialize (N i j Hi Hj). specialize (L i Hi).
  unfold subtract. through (permutation t) i j; subst; simpl in *; lra.
Qed.

(** A step keeps the residual balanced, and lowers the line sum by its coefficient. *)
Theorem step_keeps_balanced n A s t :
  balanced n A s -> step n A t -> balanced n (subtract A t) (s - coefficient t).
Proof.
  intros (N & R & C) S. split; [now apply step_keeps_nonnegative|].
  apply step_spec in S as [(_ & R' & C')%permutation_matrix_balanced _].
  split; intros k Hk; unfold subtract; rewrite sum_minus, sum_scale.
  - rewrite (R k Hk), (R' k Hk). ring.
  - rewrite (C k Hk), (C' k Hk). ring.
Qed.

(** A step turns a positive entry on its permutation into zero. *)
Theorem step_annihilates n A t :
  step n A t -> exists i, (i < n)%nat /\
    let j := column (permutation t) i in 0 < A i j /\ subtract A t i j == 0.
Proof.
  intros (_ & C & _ & i & Hi & E)%step_spec. exists i. unfold subtract. simpl.
  rewrite permutation_matrix_on. repeat split; [easy | lra..].
Qed.

Lemma step_support {n A t} : step n A t -> incl (support n (subtract A t)) (support n A).
Proof.
  intros (_ & [_ S] & _) [i j]. rewrite !in_support_cells. intros (Hi & Hj & NZ).
  repeat split; auto. specialize (S i Hi). unfold subtract in NZ.
  through (permutation t) i j; subst; lra.
Qed.

Lemma step_loses_cell {n A t} :
  step n A t -> exists c, In c (support n A) /\ ~ In c (support n (subtract A t)).
Proof.
  intros S. destruct (step_annihilates _ _ _ S) as (i & Hi & Pos & Z).
  exists (i, column (permutation t) i). rewrite !in_support_cells.
  apply step_spec in S as [P _]. split; [|tauto]. repeat split; auto. lra.
Qed.

(** A step leaves fewer nonzeros, so no sequence of steps goes on for ever. *)
Theorem step_shrinks_support n A t :
  step n A t -> (length (support n (subtract A t)) < length (support n A))%nat.
Proof.
  intros S. destruct (step_loses_cell S) as (c & Old & New).
  apply (NoDup_incl_length (l := c :: _)).
  - constructor; [easy | apply support_NoDup].
  - apply incl_cons; [easy | now apply step_support].
Qed.

(** Whatever selects permutations in the support, the peeling loop ends and its output is a run. *)
Theorem peel_is_run n r select :
  (forall R s, balanced n R s -> ~ is_zero n R -> in_support n R (select R) /\ allows n r R (select R)) ->
  forall A s fuel, balanced n A s -> (length (support n A) <= fuel)%nat ->
  run n r A (peel n select fuel A).
Proof.
  intros Select A s fuel. revert A s. induction fuel as [|fuel IH]; intros A s B L; simpl.
  - apply run_done, support_empty, length_zero_iff_nil. lia.
  - destruct (support n A) eqn:E; [now apply run_done, support_empty|].
    assert (NZ : ~ is_zero n A) by (rewrite <- support_empty; congruence).
    destruct (Select A s B NZ). set (t := Term _ _). assert (S : step n A t) by easy.
    apply run_step; [easy..|]. apply (IH _ _ (step_keeps_balanced _ _ _ _ B S)).
    apply step_shrinks_support in S. rewrite E in S. lia.
Qed.

(** The terms of a run are permutations with positive coefficients, and add up to the matrix. *)
Theorem run_reconstructs n r A ts : run n r A ts -> decomposition n A ts.
Proof.
  induction 1 as [|A t ts S%step_spec]; [now apply decomposition_nil | now apply decomposition_cons].
Qed.

Lemma run_is_family {n r A ts} : run n r A ts -> run n Family A ts.
Proof. induction 1; now constructor. Qed.

Lemma run_suffix {n r A} before {after} : run n r A (before ++ after) -> run n r (residual A before) after.
Proof. revert A. induction before; simpl; intros A R; [easy|]. inversion R. auto. Qed.

(** A term has a cell that none of the given terms covers. *)
Definition has_own_cell n (t : term) (others : list term) : Prop :=
  exists i, (i < n)%nat /\ forall u, In u others -> column (permutation u) i <> column (permutation t) i.

(** Each term has a cell that no later one covers. *)
Fixpoint triangular n (ts : list term) : Prop :=
  match ts with [] => True | t :: later => has_own_cell n t later /\ triangular n later end.

Lemma run_triangular {n r A ts} : run n r A ts -> triangular n ts.
Proof.
  induction 1 as [|A t ts S _ D%run_reconstructs]; [easy|]. split; [|easy].
  destruct (step_annihilates _ _ _ S) as (i & Hi & _ & Z). exists i. split; [easy|].
  intros u Hu E. pose proof (proj2 (term_in_support D Hu) i Hi) as Pos. rewrite E in Pos. lra.
Qed.

Lemma own_cell_entry {n A t ts i} :
  decomposition n A (t :: ts) -> (i < n)%nat ->
  (forall u, In u ts -> column (permutation u) i <> column (permutation t) i) ->
  A i (column (permutation t) i) == coefficient t.
Proof.
  intros [V E] Hi Own. destruct (V t (in_eq _ _)) as [P _]. rewrite (E i _ Hi (column_below P Hi)).
  rewrite combination_cons, permutation_matrix_on, combination_uncovered by easy. ring.
Qed.

Lemma own_cell_step {n A t ts} : decomposition n A (t :: ts) -> has_own_cell n t ts -> step n A t.
Proof.
  intros D (i & Hi & Own). destruct (proj1 D t (in_eq _ _)). apply step_spec. repeat split; auto.
  - intros k. apply (coefficient_le_entry D), in_eq.
  - exists i. split; [easy | now apply (own_cell_entry D)].
Qed.

(** No permutation occurs twice in a run. *)
Theorem run_permutations_distinct n r A ts : run n r A ts -> distinct ts.
Proof.
  intros T%run_triangular. induction ts as [|t ts IH]; constructor; [|apply IH, T].
  destruct T as [(i & _ & Own) _]. intros (u & E & Hu)%in_map_iff. apply (Own u Hu). now rewrite E.
Qed.

(** The permutations of a run are linearly independent. *)
Theorem run_independent n r A ts : run n r A ts -> independent n ts.
Proof.
  intros R. pose proof (run_triangular R) as T. apply run_reconstructs in R as [V _].
  induction ts as [|t ts IH]; intros [|u us] Same Z; try easy.
  injection Same as Head Tail. destruct T as [(i & Hi & Own) T], (V t (in_eq _ _)) as [P _].
  assert (U : coefficient u == 0).
  { specialize (Z i _ Hi (column_below P Hi)). cbv beta in Z.
    rewrite combination_cons, Head, permutation_matrix_on, combination_uncovered in Z; [lra|].
    intros v Hv%(in_map permutation). rewrite Tail in Hv. apply in_map_iff in Hv as (w & <- & ?). auto. }
  intros v [<-|Hv]; [easy|]. apply (IH (fun t H => V t (or_intror H)) T us Tail); [|easy].
  intros k j Hk Hj. specialize (Z k j Hk Hj). cbv beta in Z. rewrite combination_cons, U in Z. lra.
Qed.

Lemma runs_exist n r :
  (forall A s, balanced n A s -> ~ is_zero n A -> exists p, in_support n A p /\ allows n r A p) ->
  forall A s, balanced n A s -> exists ts, run n r A ts.
Proof.
  intros Choose A. induction A as [A IH] using (induction_ltof1 _ (fun A => length (support n A))).
  intros s B. destruct (support n A) eqn:E; [exists []; now apply run_done, support_empty|].
  assert (NZ : ~ is_zero n A) by (rewrite <- support_empty; congruence).
  destruct (Choose A s B NZ) as (q & ? & ?). set (t := Term (minimum_along n A q) q).
  assert (S : step n A t) by easy.
  destruct (IH _ (step_shrinks_support _ _ _ S) _ (step_keeps_balanced _ _ _ _ B S)) as [ts R].
  exists (t :: ts). now constructor.
Qed.

(** Every balanced matrix has a decomposition (Birkhoff and von Neumann). *)
Theorem birkhoff_von_neumann n A s : balanced n A s -> exists ts, decomposition n A ts /\ distinct ts.
Proof.
  intros B. destruct (runs_exist n Family) with (2 := B) as [ts R].
  - intros R s' B' NZ. destruct (birkhoff _ _ _ B' NZ) as [p ?]. now exists p.
  - eauto using run_reconstructs, run_permutations_distinct.
Qed.
