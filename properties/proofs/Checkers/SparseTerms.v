(** The checkers behind [verify]: a decomposition without repeats, and a run of a rule. Each takes
    time in proportion to the number of terms times the number of nonzeros, or nearly so. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.SparseTables.

(** Subtracts the terms in turn, each of which must pass [accept], and must leave nothing. *)
Fixpoint replay n (accept : nat -> sparse_table -> list nat -> Z -> bool) (index : nat) (ts : list term)
    (d : positive) (T : sparse_table) : bool :=
  match ts with
  | [] => all_stored (Z.eqb 0) T
  | Term q p :: rest =>
      let c := scale d q in
      permutes n p &&& scales d q &&& (0 <? c)%Z &&& accept index T p c &&&
      replay n accept (S index) rest d (take T p c)
  end.

(** For each of the first [count] rows, whether its entries above [c] all lie in [scarce] columns. *)
Fixpoint confined (scarce : nat -> bool) (c : Z) (count : nat) (T : sparse_table) : list bool :=
  match count with
  | O => []
  | S count => all (fun cell => scarce (fst cell) ||| (snd cell <=? c)%Z) (hd [] T) :: confined scarce c count (tl T)
  end.

(** No permutation has all its entries above [c], if more rows are confined than columns are scarce. *)
Definition violates_hall n (scarce : nat -> bool) (T : sparse_table) (c : Z) : bool :=
  length (filter scarce (indices n)) <? length (filter (fun yes : bool => yes) (confined scarce c n T)).

(** Whether a row has no positive entry below [c]. This is the inner loop for Birkhoff's rule. *)
Fixpoint none_below (c : Z) (row : sparse_row) : bool :=
  match row with
  | [] => true
  | (_, x) :: rest => if ((0 <? x) &&& (x <? c))%Z then false else none_below c rest
  end.

(** Whether taking [c] along [p] is a step that the rule allows. Only Greedy needs the hint. *)
Definition is_step n (r : rule) (scarce : nat -> bool) (T : sparse_table) (p : list nat) (c : Z) : bool :=
  let entries := covered T p in
  all (Z.leb c) entries &&& any (Z.eqb c) entries &&&
  match r with
  | Family => true
  | Birkhoff => all (none_below c) T
  | Greedy => violates_hall n scarce T c
  end.

(** A number that tells most permutations apart, which saves comparing their long common beginnings. *)
Definition fingerprint (p : list nat) : Z :=
  fold_left (fun mixed j => (mixed * 8191 + Z.of_nat j) mod 2147483629)%Z p 0%Z.

Fixpoint same_columns (p q : list nat) : bool :=
  match p, q with j :: p, k :: q => (j =? k) &&& same_columns p q | _, _ => true end.

Fixpoint no_repeats (marked : list (Z * list nat)) : bool :=
  match marked with
  | [] => true
  | (mark, p) :: rest =>
      all (fun other => negb ((fst other =? mark)%Z &&& same_columns (snd other) p)) rest &&& no_repeats rest
  end.

(** Confirms that the terms add up to the matrix, and that no permutation occurs twice. *)
Definition check_sparse_decomposition n (rows : list (list (nat * Q))) (ts : list term) : bool :=
  on_sparse_table rows ts (replay n (fun _ _ _ _ => true) 0 ts) &&&
  no_repeats (map (fun t => (fingerprint (permutation t), permutation t)) ts).

(** Confirms a run. For Greedy, [hint k] must pick out columns that violate Hall's condition among
    the entries above the coefficient of step [k]. A wrong hint can only make the answer no. *)
Definition check_sparse_run n (r : rule) (hint : nat -> nat -> bool) (rows : list (list (nat * Q)))
    (ts : list term) : bool :=
  on_sparse_table rows ts (replay n (fun index => is_step n r (hint index)) 0 ts).

(** * Soundness *)

Lemma confined_spec scarce c count T :
  confined scarce c count T =
  map (fun i => all (fun cell => scarce (fst cell) ||| (snd cell <=? c)%Z) (nth i T [])) (indices count).
Proof.
  revert T. unfold indices. induction count as [|count IH]; intros T; simpl; [easy|].
  rewrite IH, <- seq_shift, map_map, nth_hd. f_equal. apply map_ext. intros i. now rewrite nth_tl.
Qed.

Lemma count_true {X} (f : X -> bool) xs : length (filter (fun yes : bool => yes) (map f xs)) = length (filter f xs).
Proof. induction xs as [|x xs IH]; simpl; [|destruct (f x); simpl]; congruence. Qed.

Lemma violates_hall_sound {n scarce T c p} :
  violates_hall n scarce T c = true -> (0 <= c)%Z -> is_permutation n p ->
  ~ forall i, (i < n)%nat -> (c < entry T i (column p i))%Z.
Proof.
  unfold violates_hall. rewrite confined_spec, count_true. intros Few%Nat.ltb_lt%Nat.lt_nge C P Above.
  apply Few. rewrite <- (map_length (column p)). apply NoDup_incl_length.
  - apply NoDup_map_injective; [now apply NoDup_filter|].
    intros i k [? _]%filter_In [? _]%filter_In. apply (column_injective P); auto.
  - intros j (i & <- & [Hi%in_indices Within]%filter_In)%in_map_iff. apply filter_In. split; [auto|].
    apply (all_lookup (fun j x => scarce j ||| (x <=? c)%Z) _ (column p i)) in Within.
    + apply either in Within as [|Low%Z.leb_le]; [easy|]. apply Above in Hi. unfold entry in Hi. lia.
    + destruct (scarce _); [easy | now apply Z.leb_le].
Qed.

Lemma none_below_spec c row j : none_below c row = true -> (0 < lookup 0 row j -> c <= lookup 0 row j)%Z.
Proof.
  induction row as [|[k x] row IH]; simpl; [lia|].
  destruct (Z.ltb_spec 0 x), (Z.ltb_spec x c), (k =? j); auto; easy || lia.
Qed.

Lemma is_step_sound {n r scarce d T A t c} :
  stands_for n d T A -> is_permutation n (permutation t) -> coefficient t == c # d -> (0 < c)%Z ->
  is_step n r scarce T (permutation t) c = true -> step n A t /\ allows n r A (permutation t).
Proof.
  intros R P C Pos [[Least At]%both Rule]%both. rewrite covered_spec, (permutation_length P) in Least, At.
  rewrite all_spec in Least. apply any_spec in At as (x & (k & <- & Hk%in_indices)%in_map_iff & At%Z.eqb_eq).
  assert (Entry : A k (column (permutation t) k) == c # d) by now rewrite (R k _ Hk (column_below P Hk)), At.
  assert (S : step n A t).
  { apply step_spec. repeat split; [easy | rewrite C; now apply over_positive | | exists k; now rewrite C].
    intros i Hi. rewrite C, (R i _ Hi (column_below P Hi)). apply over_le, Z.leb_le, Least.
    apply (in_map (fun i => entry T i (column (permutation t) i))). auto. }
  split; [easy|]. destruct r; [easy| |].
  - exists k. split; [easy|]. intros i j Hi Hj. rewrite Entry, (R i j Hi Hj), over_le, over_positive.
    apply none_below_spec. destruct (nth_in_or_default i T []) as [I| ->]; [|easy].
    now apply (proj1 (all_spec _ _) Rule).
  - intros q Hq. destruct S as (_ & _ & <-). apply Qnot_lt_le. intros Better.
    apply (violates_hall_sound Rule ltac:(lia) Hq). intros i Hi. apply Z.nle_gt. intros Low%(over_le _ _ d).
    rewrite <- C, <- (R i _ Hi (column_below Hq Hi)) in Low. pose proof (minimum_along_le n A q i Hi). lra.
Qed.

Lemma stored_zero {n d T A} : stands_for n d T A -> all_stored (Z.eqb 0) T = true -> is_zero n A.
Proof.
  intros R Z i j Hi Hj. rewrite (R i j Hi Hj). apply over_zero. symmetry.
  now apply Z.eqb_eq, (all_stored_spec i j Z).
Qed.

Lemma no_repeats_sound ts :
  no_repeats (map (fun t => (fingerprint (permutation t), permutation t)) ts) = true -> distinct ts.
Proof.
  assert (Same : forall p, same_columns p p = true) by now induction p; simpl; rewrite ?Nat.eqb_refl.
  induction ts as [|t ts IH]; [constructor|]. intros [Fresh N%IH]%both. constructor; [|easy].
  rewrite all_spec in Fresh. intros (u & E & Hu)%in_map_iff.
  apply (in_map (fun t => (fingerprint (permutation t), permutation t))), Fresh in Hu.
  cbn [fst snd] in Hu. now rewrite E, Z.eqb_refl, Same in Hu.
Qed.

(** What [check_sparse_decomposition] accepts is a decomposition that repeats no permutation. *)
Theorem check_sparse_decomposition_sound n rows ts :
  check_sparse_decomposition n rows ts = true -> decomposition n (of_sparse_rows rows) ts /\ distinct ts.
Proof.
  intros [(d & T & R & H)%(on_sparse_table_sound n) N%no_repeats_sound]%both. split; [clear N | easy].
  revert T R H. generalize (of_sparse_rows rows), O. induction ts as [|[q p] ts IH]; intros A index T R H.
  - now apply decomposition_nil, (stored_zero R).
  - apply both in H as [[[[P%permutes_spec C%Qeq_bool_iff]%both Pos%Z.ltb_lt]%both _]%both H].
    apply decomposition_cons. split; [easy|]. split; [simpl; rewrite C; now apply over_positive|].
    apply (IH _ _ _ (take_stands_for (t := Term q p) R P C) H).
Qed.

(** Whatever the hints are, what [check_sparse_run] accepts is a run of the rule. *)
Theorem check_sparse_run_sound n r hint rows ts :
  check_sparse_run n r hint rows ts = true -> run n r (of_sparse_rows rows) ts.
Proof.
  intros (d & T & R & H)%(on_sparse_table_sound n).
  revert T R H. generalize (of_sparse_rows rows), O. induction ts as [|[q p] ts IH]; intros A index T R H.
  - now apply run_done, (stored_zero R).
  - apply both in H as [[[[P%permutes_spec C%Qeq_bool_iff]%both Pos%Z.ltb_lt]%both S]%both H].
    destruct (is_step_sound (t := Term q p) R P C Pos S). apply run_step; [easy..|].
    apply (IH _ _ _ (take_stands_for (t := Term q p) R P C) H).
Qed.
