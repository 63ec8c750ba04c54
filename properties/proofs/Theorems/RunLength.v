(** How long a run can be.

    Label the rows and columns so that each nonzero joins equal labels. Going backwards through a
    run, a step brings m >= 1 new nonzeros but merges at most m - 1 labels, because a balanced matrix
    has no bridge. So nonzeros + labels grows with each term. *)
From BirkhoffCheck Require Import Facts.Matrices Theorems.Runs.

Definition agree (row col : nat -> nat) (cells : list (nat * nat)) : Prop :=
  forall i j, In (i, j) cells -> row i = col j.

Definition used n (row : nat -> nat) (labels : list nat) : Prop :=
  NoDup labels /\ incl labels (map row (indices n)).

(** The weight that leaves the rows labelled [a], less the weight that enters such columns. *)
Definition outflow n (A : matrix) (row col : nat -> nat) a : Q :=
  sum (fun i => sum (fun j => (indicator (row i =? a) - indicator (col j =? a)) * A i j) (indices n))
    (indices n).

Lemma outflow_balanced {n A s} row col a :
  balanced n A s ->
  outflow n A row col a ==
  s * (sum (fun i => indicator (row i =? a)) (indices n) - sum (fun j => indicator (col j =? a)) (indices n)).
Proof.
  intros (_ & R & C). unfold outflow.
  rewrite (sum_ext _ (fun i => s * indicator (row i =? a) -
                              sum (fun j => indicator (col j =? a) * A i j) (indices n))).
  - rewrite sum_minus, sum_swap, sum_scale.
    rewrite (sum_ext (fun j => sum _ _) (fun j => s * indicator (col j =? a))), sum_scale; [ring|].
    intros j Hj. rewrite sum_scale, C by auto. ring.
  - intros i Hi. rewrite <- (R i), (Qmult_comm (sum _ _)), <- sum_scale, <- sum_minus by auto.
    apply sum_ext. intros. ring.
Qed.

Lemma no_bridge {n A s B s' row col k l} :
  balanced n A s -> balanced n B s' -> 0 < s' -> agree row col (support n B) ->
  In (k, l) (support n A) ->
  (forall i j, In (i, j) (support n A) -> (i, j) <> (k, l) -> row i = col j) -> row k = col l.
Proof.
  intros BA BB Pos OnB (Hk & Hl & NZ)%in_support_cells OnA. set (a := row k).
  assert (Still : forall (M : matrix) i j, (~ M i j == 0 -> row i = col j) ->
    (indicator (row i =? a) - indicator (col j =? a)) * M i j == 0).
  { intros M i j H. destruct (Qeq_dec (M i j) 0) as [->| ->%H]; ring. }
  assert (FB : outflow n B row col a == 0).
  { apply sum_zero. intros i Hi. apply sum_zero. intros j Hj.
    apply Still. intros ?. apply OnB, in_support_cells. auto. }
  assert (FA : outflow n A row col a == (indicator (row k =? a) - indicator (col l =? a)) * A k l).
  { unfold outflow. rewrite (sum_single _ _ k), (sum_single _ _ l); auto; [easy|..].
    - intros j Hj ?. apply Still. intros ?. apply OnA; [apply in_support_cells; auto | congruence].
    - intros i Hi ?. apply sum_zero. intros j Hj. apply Still. intros ?.
      apply OnA; [apply in_support_cells; auto | congruence]. }
  rewrite (outflow_balanced _ _ _ BA) in FA. rewrite (outflow_balanced _ _ _ BB) in FB.
  apply Qmult_integral in FB as [|Same]; [lra|]. rewrite Same in FA.
  unfold a in FA. rewrite Nat.eqb_refl in FA. destruct (Nat.eqb_spec (col l) (row k)); [easy|].
  simpl in FA. lra.
Qed.

(** Making the labels agree on one more cell costs at most one label. *)
Lemma merge_labels {n row col labels old} new :
  used n row labels -> agree row col old ->
  exists row' col' labels', used n row' labels' /\ agree row' col' (new ++ old) /\
    (length labels <= length labels' + length new)%nat.
Proof.
  intros U G. induction new as [|[k l] new (r & c & ls & [N I] & Ag & L)].
  { exists row, col, labels. repeat (split; [easy|]). lia. }
  set (rename := fun a => if a =? r k then c l else a).
  exists (fun i => rename (r i)), (fun j => rename (c j)), (filter (fun a => negb (a =? r k)) ls).
  repeat split.
  - now apply NoDup_filter.
  - intros a [(i & <- & Hi)%I%in_map_iff Ne%negb_true_iff]%filter_In.
    apply in_map_iff. exists i. unfold rename. now rewrite Ne.
  - intros i j [[= <- <-]| ->%Ag]; [|easy]. unfold rename. rewrite Nat.eqb_refl. now destruct (_ =? _).
  - pose proof (filter_split (fun a => a =? r k) ls).
    enough (length (filter (fun a => Nat.eqb a (r k)) ls) <= 1)%nat by (simpl; lia).
    apply at_most_one; [now apply NoDup_filter|].
    now intros a b [_ ->%Nat.eqb_eq]%filter_In [_ ->%Nat.eqb_eq]%filter_In.
Qed.

Definition cell_eq_dec (a b : nat * nat) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

Lemma run_labels {n r A t ts} :
  run n r A (t :: ts) -> exists row col labels,
  used n row labels /\ agree row col (support n A) /\
  (length ts + 2 * n <= length (support n A) + length labels)%nat.
Proof.
  revert A t. induction ts as [|u ts IH]; intros A t R;
    pose proof (run_reconstructs _ _ _ _ R) as D.
  - (* One permutation has n nonzeros and n labels. *)
    destruct (term_in_support D (in_eq _ _)) as [P Pos].
    exists (column (permutation t)), (fun j => j), (indices n). repeat split; [easy|..].
    + intros j (i & Hi & <-)%in_indices%(column_surjective P). auto using in_map.
    + now intros i j (? & [<-|[]] & E)%(nonzero_is_covered D).
    + enough (length (map (fun i => (i, column (permutation t) i)) (indices n)) <= length (support n A))%nat
        by (rewrite map_length, indices_length in *; simpl; lia).
      apply NoDup_incl_length; [apply NoDup_map_injective; [easy | congruence]|].
      intros c (i & <- & Hi%in_indices)%in_map_iff. apply in_support_cells.
      specialize (Pos i Hi). repeat split; auto. lra.
  - inversion_clear R as [|? ? ? S _ R']. set (B := subtract A t) in *.
    destruct (IH _ _ R') as (row & col & labels & U & G & L).
    destruct (step_loses_cell S) as ([k l] & Old & Lost). fold B in Lost.
    set (new := filter (fun c => if in_dec cell_eq_dec c ((k, l) :: support n B) then false else true)
                  (support n A)).
    assert (New : forall c, In c new <-> In c (support n A) /\ ~ In c ((k, l) :: support n B)).
    { intros c. unfold new. rewrite filter_In. now destruct in_dec. }
    destruct (merge_labels new U G) as (row' & col' & labels' & U' & G' & L').
    assert (Others : forall i j, In (i, j) (support n A) -> (i, j) <> (k, l) -> row' i = col' j).
    { intros i j H Ne. apply G', in_app_iff. rewrite New. simpl.
      destruct (in_dec cell_eq_dec (i, j) (support n B)); intuition congruence. }
    exists row', col', labels'. split; [easy|]. split.
    + intros i j H. destruct (cell_eq_dec (i, j) (k, l)) as [[= -> ->]|]; [|auto].
      pose proof (decomposition_balanced (run_reconstructs _ _ _ _ R')) as BB.
      apply (no_bridge (decomposition_balanced D) BB); auto.
      * apply (line_sum_positive BB). now inversion_clear R' as [|? ? ? []].
      * intros ? ? ?. apply G', in_app_iff. auto.
    + enough (length (new ++ (k, l) :: support n B) <= length (support n A))%nat
        by (rewrite app_length in *; simpl in *; lia).
      apply NoDup_incl_length.
      * apply NoDup_append; [apply NoDup_filter, support_NoDup | | now intros c ?%New].
        constructor; [easy | apply support_NoDup].
      * apply incl_app; [now intros c ?%New | apply incl_cons; [easy | apply (step_support S)]].
Qed.

(** With [tau] nonzeros in at most [c] blocks, a run has at most tau - 2n + c + 1 terms. *)
Theorem run_length_sparse n r A ts c :
  run n r A ts -> ~ is_zero n A -> blocks_at_most n A c ->
  (length ts + 2 * n <= length (support n A) + c + 1)%nat.
Proof.
  intros R NZ (roots & <- & Reach). destruct ts as [|t ts]; [now inversion R|].
  destruct (run_labels R) as (row & col & labels & [N I] & G & L).
  enough (length labels <= length (map row roots))%nat by (rewrite map_length in *; simpl; lia).
  apply (NoDup_incl_length N). intros a (i & <- & (root & Hr & C)%in_indices%Reach)%I%in_map_iff.
  replace (row i) with (row root); [now apply in_map|].
  clear Hr. induction C as [|i j k l Hi%G Hk%G]; congruence.
Qed.

(** A run has at most n^2 - 2n + 2 terms (Marcus and Ree). *)
Theorem run_length_marcus_ree n r A ts : run n r A ts -> (length ts + 2 * n <= n * n + 2)%nat.
Proof.
  intros R. destruct ts as [|t ts]; [destruct n as [|[|]]; simpl; nia|].
  assert (Hn : (0 < n)%nat) by (inversion_clear R as [|? ? ? [?%nonzero_order _]]; easy).
  destruct (run_labels R) as (row & col & labels & [N I] & G & L).
  (* Each label but that of the first column puts a zero in that column. *)
  pose proof (filter_split (fun c => negb (Qeq_bool (A (fst c) (snd c)) 0))
                (list_prod (indices n) (indices n))) as Split.
  fold (support n A) in Split. rewrite prod_length, indices_length in Split.
  set (zeros := filter _ _) in Split.
  enough (length labels <= length (col O :: map (fun c => row (fst c)) zeros))%nat
    by (simpl in *; rewrite map_length in *; lia).
  apply (NoDup_incl_length N). intros a (i & <- & Hi)%I%in_map_iff.
  destruct (Qeq_dec (A i O) 0) as [Z%Qeq_bool_iff|NZ].
  - right. apply in_map_iff. exists (i, O). split; [easy|]. apply filter_In. simpl.
    rewrite Z, in_prod_iff. auto.
  - left. symmetry. apply G, in_support_cells. auto.
Qed.
