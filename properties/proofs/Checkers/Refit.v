(** The checker of a run of refit. Each step comes with prices for the entries, which show by weak
    duality that no other coefficients for its permutations have a larger sum. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Terms.

(** The terms after a step, zeros included, and a price for each entry. *)
Record priced_step := PricedStep { refitted : list term; prices : list (list Q) }.

Definition no_negative_entry n (A : matrix) : bool :=
  all (fun i => all (fun j => Qle_bool 0 (A i j)) (indices n)) (indices n).

(** What the entries of [A] cost at the prices [Y]. *)
Definition cost n (Y A : matrix) : Q := sum (fun i => sum (fun j => Y i j * A i j) (indices n)) (indices n).

Definition is_bottleneck n (A : matrix) (p : list nat) : bool :=
  check_permutation n p &&&
  on_table (map (fun i => map (A i) (indices n)) (indices n)) []
    (fun _ T => let c := least_along T p in (0 <? c)%Z &&& check_step n Greedy T p c).

Definition same_permutations (ps qs : list (list nat)) : bool :=
  if list_eq_dec (list_eq_dec Nat.eq_dec) ps qs then true else false.

Definition is_refit_step n (A : matrix) (kept ts : list term) (Y : matrix) : bool :=
  let p := last (map permutation ts) [] in
  same_permutations (map permutation ts) (map permutation kept ++ [p]) &&&
  is_bottleneck n (left_by A kept) p &&&
  all (fun t => Qle_bool 0 (coefficient t)) ts &&& no_negative_entry n (left_by A ts) &&&
  no_negative_entry n Y &&& all (fun q => Qle_bool 1 (cost n Y (permutation_matrix q))) (map permutation ts) &&&
  Qle_bool (cost n Y A) (sum coefficient ts).

(** The terms that some steps of refit lead to, if each of them is right. *)
Fixpoint after_steps n (A : matrix) (kept : list term) (steps : list priced_step) : option (list term) :=
  match steps with
  | [] => Some kept
  | PricedStep ts Y :: rest =>
      if is_refit_step n A kept ts (of_rows Y) then after_steps n A (without_zeros ts) rest else None
  end.

Fixpoint same_coefficients (ts us : list term) : bool :=
  match ts, us with
  | [], [] => true
  | t :: ts, u :: us => Qeq_bool (coefficient t) (coefficient u) &&& same_coefficients ts us
  | _, _ => false
  end.

(** Confirms that the steps are a run of refit which ends in [result], and that this is a decomposition. *)
Definition check_refit n (rows : list (list Q)) (steps : list priced_step) (result : list term) : bool :=
  match after_steps n (of_rows rows) [] steps with
  | Some ts =>
      same_permutations (map permutation ts) (map permutation result) &&& same_coefficients ts result &&&
      check_decomposition n rows ts
  | None => false
  end.

(** * Soundness *)

Lemma no_negative_entry_spec n A : no_negative_entry n A = true -> nonnegative n A.
Proof.
  intros H i j Hi%below_index Hj%below_index. apply (proj1 (all_spec _ _) H) in Hi.
  now apply Qle_bool_iff, (proj1 (all_spec _ _) Hi).
Qed.

Lemma is_bottleneck_sound n A p : is_bottleneck n A p = true -> in_support n A p /\ allows n Greedy A p.
Proof.
  intros [P%check_permutation_spec (d & T & R & [Pos%Z.ltb_lt S]%both)%(on_table_sound n)]%both.
  assert (R' : represents n d T A).
  { intros i j Hi Hj. rewrite <- (R i j Hi Hj). unfold of_rows. now rewrite !nth_tabulated. }
  now destruct (check_step_sound (t := Term (_ # d) p) R' P (Qeq_refl _) Pos S) as [(_ & ? & _) ?].
Qed.

Lemma cost_combination n Y ts :
  cost n Y (combination ts) == sum (fun t => coefficient t * cost n Y (permutation_matrix (permutation t))) ts.
Proof.
  unfold cost. induction ts as [|t ts IH]; cbn [sum].
  - apply sum_zero. intros i _. apply sum_zero. intros j _. cbn. ring.
  - rewrite <- IH, <- sum_scale, <- sum_plus. apply sum_ext. intros i _.
    rewrite <- sum_scale, <- sum_plus. apply sum_ext. intros j _. rewrite combination_cons. ring.
Qed.

Lemma weak_duality n A Y us :
  nonnegative n Y -> fits n A us ->
  (forall p, In p (map permutation us) -> 1 <= cost n Y (permutation_matrix p)) ->
  sum coefficient us <= cost n Y A.
Proof.
  intros Prices [Signs Under] Dear. apply Qle_trans with (cost n Y (combination us)).
  - rewrite cost_combination. apply sum_le. intros u Hu.
    pose proof (Signs u Hu). pose proof (Dear _ (in_map permutation _ _ Hu)). nra.
  - apply sum_le. intros i Hi%in_indices. apply sum_le. intros j Hj%in_indices.
    specialize (Prices i j Hi Hj). specialize (Under i j Hi Hj). unfold left_by in Under. cbv beta in *. nra.
Qed.

Lemma is_refit_step_sound n A kept ts Y :
  refit_reaches n A kept -> is_refit_step n A kept ts Y = true -> refit_reaches n A (without_zeros ts).
Proof.
  intros Before [[[[[[Same [Support Best]%is_bottleneck_sound]%both Signs]%both Under]%both Prices]%both Dear]%both Tight]%both.
  rewrite all_spec in Signs. rewrite all_spec in Dear.
  apply no_negative_entry_spec in Under, Prices. apply Qle_bool_iff in Tight.
  apply (refit_step _ _ _ _ _ Before Support Best).
  - unfold same_permutations in Same. now destruct list_eq_dec.
  - split; [|easy]. intros t Ht. now apply Qle_bool_iff, Signs.
  - intros us E Fits. apply Qle_trans with (2 := Tight), weak_duality; [easy..|].
    rewrite E. intros p Hp. now apply Qle_bool_iff, Dear.
Qed.

Lemma same_coefficients_spec ts us :
  same_coefficients ts us = true -> Forall2 Qeq (map coefficient ts) (map coefficient us).
Proof.
  revert us. induction ts as [|t ts IH]; intros [|u us]; try easy; [constructor|].
  intros [Here%Qeq_bool_iff Rest%IH]%both. now constructor.
Qed.

(** What [check_refit] accepts is a decomposition that refit can reach. *)
Theorem check_refit_sound n rows steps result :
  check_refit n rows steps result = true ->
  exists ts, refit_reaches n (of_rows rows) ts /\ decomposition n (of_rows rows) ts /\
    map permutation ts = map permutation result /\ Forall2 Qeq (map coefficient ts) (map coefficient result).
Proof.
  unfold check_refit. generalize (refit_start n (of_rows rows)). generalize (@nil term).
  induction steps as [|[ts Y] steps IH]; intros kept Before; cbn [after_steps].
  - intros [[Same ?%same_coefficients_spec]%both ?%check_decomposition_sound]%both. exists kept.
    unfold same_permutations in Same. now destruct list_eq_dec.
  - destruct is_refit_step eqn:Step; [|easy]. apply IH, (is_refit_step_sound _ _ _ _ _ Before Step).
Qed.
