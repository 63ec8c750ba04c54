(** Tables of integers that hold only their nonzeros, so that a step costs time for each nonzero and
    not for each position. The functions that walk along a list translate to loops. *)
From BirkhoffCheck Require Import Checkers.Tables.

Definition sparse_row := list (nat * Z).
Definition sparse_table := list sparse_row.

Definition entry (T : sparse_table) (i j : nat) : Z := lookup 0%Z (nth i T []) j.

(** The entries that a permutation covers, row by row. *)
Fixpoint covered (T : sparse_table) (p : list nat) : list Z :=
  match p with [] => [] | j :: rest => lookup 0%Z (hd [] T) j :: covered (tl T) rest end.

(** A cell that becomes zero is dropped, unless that would uncover a later one of its column. *)
Fixpoint take_from_row (row : sparse_row) (j : nat) (c : Z) : sparse_row :=
  match row with
  | [] => [(j, - c)%Z]
  | cell :: rest =>
      if negb (fst cell =? j) then cell :: take_from_row rest j c
      else if ((snd cell =? c) &&& (lookup 0 rest j =? 0))%Z then rest
      else (j, snd cell - c)%Z :: rest
  end.

(** Subtracts [c] from each entry that a permutation covers. *)
Fixpoint take (T : sparse_table) (p : list nat) (c : Z) : sparse_table :=
  match p with [] => T | j :: rest => take_from_row (hd [] T) j c :: take (tl T) rest c end.

Definition all_stored (f : Z -> bool) (T : sparse_table) : bool := all (all (fun cell => f (snd cell))) T.

(** Whether [xs] holds each of the [count] numbers from [low] on. Halving makes this n log n. *)
Fixpoint fills (fuel low count : nat) (xs : list nat) : bool :=
  match fuel with
  | O => false
  | S fuel =>
      if count <=? 1 then (count =? 0) ||| any (Nat.eqb low) xs else
      let half := (count / 2)%nat in
      let middle := (low + half)%nat in
      fills fuel low half (filter (fun x => x <? middle) xs) &&&
      fills fuel middle (count - half) (filter (fun x => middle <=? x) xs)
  end.

Definition permutes n (p : list nat) : bool := (length p =? n) &&& fills (S n) 0 n p.

(** Runs [check] on the table of [rows], over a denominator that also suits the coefficients of [ts]. *)
Definition on_sparse_table (rows : list (list (nat * Q))) (ts : list term)
    (check : positive -> sparse_table -> bool) : bool :=
  let widen := fun d q => if scales d q then d else Z.to_pos (Z.lcm (Zpos d) (QDen q)) in
  let of_entries := fold_left (fun d row => fold_left widen (map snd row) d) rows 1%positive in
  let d := fold_left widen (map coefficient ts) of_entries in
  all (all (fun cell => scales d (snd cell))) rows &&&
  check d (map (map (fun cell => (fst cell, scale d (snd cell)))) rows).

(** * What these functions compute *)

Definition stands_for n (d : positive) (T : sparse_table) (A : matrix) : Prop :=
  forall i j, (i < n)%nat -> (j < n)%nat -> A i j == entry T i j # d.

Lemma all_nth {X} (f : X -> bool) rows i : all (all f) rows = true -> all f (nth i rows []) = true.
Proof. rewrite all_spec. intros H. destruct (nth_in_or_default i rows []) as [I| ->]; auto. Qed.

Lemma all_lookup (f : nat -> Z -> bool) row j :
  all (fun cell => f (fst cell) (snd cell)) row = true -> f j 0%Z = true -> f j (lookup 0%Z row j) = true.
Proof.
  induction row as [|[k x] row IH]; [easy|]. intros [Here Rest]%both Zero. simpl.
  destruct (Nat.eqb_spec k j); subst; auto.
Qed.

Lemma all_stored_spec {f T} i j : all_stored f T = true -> f 0%Z = true -> f (entry T i j) = true.
Proof. intros H. now apply (all_lookup (fun _ => f)), all_nth. Qed.

Lemma on_sparse_table_sound n rows ts check :
  on_sparse_table rows ts check = true ->
  exists d T, stands_for n d T (of_sparse_rows rows) /\ check d T = true.
Proof.
  unfold on_sparse_table. set (d := fold_left _ (map coefficient ts) _). clearbody d.
  intros [Exact Check]%both. eexists d, _. split; [|exact Check]. intros i j _ _.
  unfold entry, of_sparse_rows. set (f := fun cell => (fst cell, _)).
  change (@nil (nat * Z)) with (map f []). rewrite map_nth. apply (all_nth _ _ i) in Exact.
  induction (nth i rows []) as [|[k q] row IH]; [easy|]. apply both in Exact as [Here Rest]. simpl.
  destruct (k =? j); [now apply Qeq_bool_iff | auto].
Qed.

Lemma covered_spec T p : covered T p = map (fun i => entry T i (column p i)) (indices (length p)).
Proof.
  revert T. unfold indices, entry. induction p as [|j p IH]; intros T; simpl; [easy|].
  rewrite IH, <- seq_shift, map_map, nth_hd. f_equal. apply map_ext. intros i. now rewrite nth_tl.
Qed.

Lemma take_from_row_spec row j c k :
  lookup 0%Z (take_from_row row j c) k = (lookup 0 row k - if (j =? k)%nat then c else 0)%Z.
Proof.
  induction row as [|[l x] row IH]; simpl; [now destruct (j =? k)|].
  destruct (Nat.eqb_spec l j), (Z.eqb_spec x c), (Z.eqb_spec (lookup 0%Z row j) 0); simpl; rewrite ?IH;
    destruct (Nat.eqb_spec l k), (Nat.eqb_spec j k); subst; lia.
Qed.

Lemma take_spec T p c i j :
  (i < length p)%nat -> entry (take T p c) i j = (entry T i j - if (column p i =? j)%nat then c else 0)%Z.
Proof.
  revert T i. unfold entry. induction p as [|k p IH]; intros T [|i] Hi; simpl in *; try lia.
  - now rewrite take_from_row_spec, nth_hd.
  - now rewrite IH, nth_tl by lia.
Qed.

Lemma take_stands_for {n d T A t c} :
  stands_for n d T A -> is_permutation n (permutation t) -> coefficient t == c # d ->
  stands_for n d (take T (permutation t) c) (subtract A t).
Proof.
  intros R L%permutation_length C i j Hi Hj. unfold subtract, permutation_matrix.
  rewrite take_spec, (R i j Hi Hj), C by lia. destruct (_ =? _); unfold Qeq; simpl; nia.
Qed.

Lemma fills_spec fuel : forall low count xs,
  fills fuel low count xs = true -> forall j, (low <= j < low + count)%nat -> In j xs.
Proof.
  induction fuel as [|fuel IH]; [easy|]. intros low count xs. cbn [fills].
  destruct (Nat.leb_spec count 1).
  - intros [?%Nat.eqb_eq|?%member_spec]%either j Hj; [lia | now replace j with low by lia].
  - intros [Lower Upper]%both j Hj. destruct (Nat.lt_ge_cases j (low + count / 2)).
    + eapply filter_In, (IH _ _ _ Lower). lia.
    + eapply filter_In, (IH _ _ _ Upper). lia.
Qed.

Lemma permutes_spec n p : permutes n p = true -> is_permutation n p.
Proof.
  intros [L%Nat.eqb_eq Onto]%both.
  apply Permutation_sym, NoDup_Permutation_bis; [easy | rewrite indices_length; lia|].
  intros j Hj%in_indices. apply (fills_spec _ _ _ _ Onto). lia.
Qed.
