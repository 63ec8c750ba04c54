(** The original Birkhoff rule and Greedy, under every tie-break. *)
From BirkhoffCheck Require Import Facts.Matrices Theorems.Decompositions Theorems.Runs.

(** Each coefficient of a Birkhoff run is the smallest nonzero entry of the residual before it. *)
Theorem birkhoff_covers_smallest n A before t after :
  run n Birkhoff A (before ++ t :: after) ->
  let R := residual A before in
  (exists i, (i < n)%nat /\ R i (column (permutation t) i) == coefficient t) /\
  everywhere n (fun i j => 0 < R i j -> coefficient t <= R i j).
Proof.
  intros H%run_suffix R. inversion_clear H as [|? ? ? (_ & _ & L & E)%step_spec (k & Hk & Least)].
  split; [easy|]. intros i j Hi Hj Pos. apply (Qle_trans _ _ _ (L k Hk)). now apply Least.
Qed.

(** Each coefficient of Greedy is the largest c for which the residual's entries >= c hold a permutation. *)
Theorem greedy_coefficient_is_bottleneck n A before t after c :
  run n Greedy A (before ++ t :: after) ->
  c <= coefficient t <->
  exists p, is_permutation n p /\ forall i, (i < n)%nat -> c <= residual A before i (column p i).
Proof.
  intros H%run_suffix. inversion_clear H as [|? ? ? S Best]. split.
  - apply step_spec in S as (P & _ & L & _). exists (permutation t). split; [easy|].
    intros i Hi%L. lra.
  - intros (p & P%Best & L). destruct S as (Hn%nonzero_order & _ & ->).
    apply (le_minimum_along _ _ _ _ Hn) in L. lra.
Qed.

(** Greedy's first coefficient is at least every coefficient of every decomposition. *)
Theorem greedy_first_is_largest n A first ts us u :
  run n Greedy A (first :: ts) -> decomposition n A us -> In u us -> coefficient u <= coefficient first.
Proof.
  intros R D Hu. apply (greedy_coefficient_is_bottleneck n A [] first ts _ R).
  exists (permutation u). split; [now apply D|]. intros i. now apply (coefficient_le_entry D).
Qed.

(** No coefficient of Greedy is larger than an earlier one. *)
Theorem greedy_never_increases n A before t after u :
  run n Greedy A (before ++ t :: after) -> In u after -> coefficient u <= coefficient t.
Proof.
  intros R%run_suffix Hu. apply (greedy_first_is_largest _ _ _ _ _ _ R (run_reconstructs _ _ _ _ R)).
  now right.
Qed.

Lemma greedy_count_bound {n A first ts us} low :
  run n Greedy A (first :: ts) -> decomposition n A us ->
  (forall t, In t (first :: ts) -> low <= coefficient t) ->
  Qnat (length (first :: ts)) * low <= Qnat (length us) * coefficient first.
Proof.
  intros R D Low. assert (Hn : (0 < n)%nat) by (inversion_clear R as [|? ? ? [?%nonzero_order _]]; easy).
  apply (count_bound _ _ Hn (run_reconstructs _ _ _ _ R) D Low).
  eauto using greedy_first_is_largest.
Qed.

(** Corollary 1: Greedy's length is at most the optimum times its first coefficient over its last. *)
Theorem corollary1 n A best first ts :
  optimal n A best -> run n Greedy A (first :: ts) ->
  Qnat (length (first :: ts)) <=
  Qnat (length best) * (coefficient first / coefficient (last (first :: ts) first)).
Proof.
  intros [D _] R. pose proof (app_removelast_last first (l := first :: ts) ltac:(easy)) as E.
  set (final := last _ _) in *. apply ratio_bound.
  - apply (run_reconstructs _ _ _ _ R). rewrite E. apply in_elt.
  - apply (greedy_count_bound _ R D). rewrite E in *.
    intros t [(l & r & Split)%in_split|[<-|[]]]%in_app_iff; [|lra].
    rewrite Split, <- app_assoc in R. apply (greedy_never_increases _ _ _ _ _ _ R), in_elt.
Qed.

(** If all of Greedy's coefficients are equal, its decomposition is optimal. *)
Theorem equal_coefficients_optimal n A ts c :
  run n Greedy A ts -> (forall t, In t ts -> coefficient t == c) -> optimal n A ts.
Proof.
  intros R Equal. pose proof (run_reconstructs _ _ _ _ R) as D. split; [easy|].
  intros us U. destruct ts as [|first ts]; [simpl; lia|].
  apply Qnat_le, (Qmult_le_r _ _ (coefficient first)); [apply D, in_eq|].
  apply (greedy_count_bound _ R U). intros t Ht. rewrite !Equal; auto using in_eq. lra.
Qed.

(** Every decomposition has at least (line sum / Greedy's first coefficient) terms. *)
Theorem optimum_at_least_line_sum_over_first n A s first ts us :
  balanced n A s -> run n Greedy A (first :: ts) -> decomposition n A us ->
  s / coefficient first <= Qnat (length us).
Proof.
  intros B R D. assert (Hn : (0 < n)%nat) by (inversion_clear R as [|? ? ? [?%nonzero_order _]]; easy).
  apply Qle_shift_div_r; [apply (run_reconstructs _ _ _ _ R), in_eq|].
  rewrite <- (coefficients_sum_to_line_sum _ _ _ _ Hn B D), <- sum_constant.
  apply sum_le. eauto using greedy_first_is_largest.
Qed.

(** All lists of [k] indices; the permutations are among those of length [n]. *)
Fixpoint words (n k : nat) : list (list nat) :=
  match k with O => [[]] | S k => flat_map (fun j => map (cons j) (words n k)) (indices n) end.

Lemma permutations_listed n : exists ps, forall p, In p ps <-> is_permutation n p.
Proof.
  assert (W : forall p, incl p (indices n) -> In p (words n (length p))).
  { induction p as [|j p IH]; simpl; [auto|]. intros [? ?]%incl_cons_inv.
    apply in_flat_map. exists j. auto using in_map. }
  exists (filter (fun p => (length p =? n) && forallb (fun j => member j p) (indices n)) (words n n)).
  intros p. rewrite filter_In, andb_true_iff, forallb_forall, Nat.eqb_eq.
  setoid_rewrite member_spec. split.
  - intros (_ & L & Onto). apply Permutation_sym, NoDup_Permutation_bis; auto.
    rewrite indices_length. lia.
  - intros P. pose proof (permutation_length P) as L. repeat split; [|easy|].
    + rewrite <- L at 2. apply W. intros j. now apply Permutation_in.
    + intros j. now apply Permutation_in.
Qed.

(** Each rule has a run on every balanced matrix, so no theorem about its runs is empty. *)
Theorem every_rule_has_a_run n r A s : balanced n A s -> exists ts, run n r A ts.
Proof.
  apply runs_exist. clear. intros A s B NZ.
  destruct (birkhoff_von_neumann _ _ _ B) as (ts & D & _).
  assert (Cells : support n A <> []) by now rewrite support_empty.
  destruct (least_by (fun c => A (fst c) (snd c)) _ Cells) as ([i j] & Cell & Least).
  destruct (nonzero_is_covered D Cell) as (t & S%(term_in_support D) & E).
  destruct r; [now exists (permutation t)| |].
  - exists (permutation t). split; [easy|]. exists i. split; [now apply in_support_cells in Cell|].
    intros k l Hk Hl Pos. rewrite E. apply (Least (k, l)), in_support_cells. repeat split; auto. lra.
  - destruct (permutations_listed n) as [ps All], S as [P%All Pos].
    destruct (least_by (fun p => - minimum_along n A p) ps) as (p & Hp%All & Most); [now intros ->|].
    exists p. split; [split; [easy|]|].
    + intros k Hk%(minimum_along_le n A p). apply Most in P.
      destruct (minimum_along_attained n A (permutation t) (nonzero_order NZ)) as (l & Hl%Pos & M).
      rewrite M in P. lra.
    + intros q Hq%All%Most. lra.
Qed.
