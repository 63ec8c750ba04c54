(** The checkers compute on integers: a table holds a matrix times a common denominator. *)
From BirkhoffCheck Require Export Facts.Matrices.
Open Scope lazy_bool_scope.

(** [forallb] and [existsb] that stop early under [vm_compute], which evaluates both sides of [&&]. *)
Definition all {X} (f : X -> bool) : list X -> bool :=
  fix loop xs := match xs with [] => true | x :: rest => f x &&& loop rest end.
Definition any {X} (f : X -> bool) : list X -> bool :=
  fix loop xs := match xs with [] => false | x :: rest => f x ||| loop rest end.

Lemma all_spec {X} (f : X -> bool) xs : all f xs = true <-> forall x, In x xs -> f x = true.
Proof. exact (forallb_forall f xs). Qed.
Lemma any_spec {X} (f : X -> bool) xs : any f xs = true <-> exists x, In x xs /\ f x = true.
Proof. exact (existsb_exists f xs). Qed.
Lemma both (a b : bool) : a &&& b = true -> a = true /\ b = true.
Proof. apply andb_prop. Qed.
Lemma either (a b : bool) : a ||| b = true -> a = true \/ b = true.
Proof. apply orb_prop. Qed.

Definition table := list (list Z).

Definition get (T : table) (i j : nat) : Z := nth j (nth i T []) 0%Z.

Fixpoint along (T : table) (p : list nat) : list Z :=
  match p with [] => [] | j :: p => nth j (hd [] T) 0%Z :: along (tl T) p end.

Definition least_along (T : table) (p : list nat) : Z :=
  match along T p with [] => 0%Z | x :: xs => fold_right Z.min x xs end.

Fixpoint lower_entry (row : list Z) (j : nat) (c : Z) : list Z :=
  match j with
  | O => (hd 0 row - c)%Z :: tl row
  | S j => hd 0%Z row :: lower_entry (tl row) j c
  end.

Fixpoint lower (T : table) (p : list nat) (c : Z) : table :=
  match p with [] => T | j :: p => lower_entry (hd [] T) j c :: lower (tl T) p c end.

Definition check_permutation n (p : list nat) : bool :=
  (length p =? n) &&& all (fun j => any (Nat.eqb j) p) (indices n).

Definition common_denominator (qs : list Q) : positive :=
  fold_left (fun d q => Z.to_pos (Z.lcm (Zpos d) (QDen q))) qs 1%positive.

Definition scale (d : positive) (q : Q) : Z := (Qnum q * Zpos d / QDen q)%Z.

Definition scales (d : positive) (q : Q) : bool := Qeq_bool q (scale d q # d).

(** Runs [check] on the table of [rows], over a denominator that also suits the numbers [also]. *)
Definition on_table (rows : list (list Q)) (also : list Q) (check : positive -> table -> bool) : bool :=
  let d := common_denominator (also ++ concat rows) in
  all (all (scales d)) rows &&& check d (map (map (scale d)) rows).

(** * The scaling step is exact *)

Definition represents n (d : positive) (T : table) (A : matrix) : Prop :=
  forall i j, (i < n)%nat -> (j < n)%nat -> A i j == get T i j # d.

Lemma over_le a b d : a # d <= b # d <-> (a <= b)%Z.
Proof. unfold Qle. simpl. nia. Qed.

Lemma over_eq a b d : a # d == b # d <-> a = b.
Proof. unfold Qeq. simpl. nia. Qed.

Lemma over_positive a d : 0 < a # d <-> (0 < a)%Z.
Proof. unfold Qlt. simpl. lia. Qed.

Lemma over_zero a d : a # d == 0 <-> a = 0%Z.
Proof. unfold Qeq. simpl. lia. Qed.

Lemma all_entries {X} (f : X -> bool) rows x i j :
  all (all f) rows = true -> f x = true -> f (nth j (nth i rows []) x) = true.
Proof.
  intros H Hx. destruct (nth_in_or_default j (nth i rows []) x) as [I| ->]; [|easy].
  destruct (nth_in_or_default i rows []) as [R|E]; [|now rewrite E in I].
  rewrite all_spec in H. apply H in R. rewrite all_spec in R. auto.
Qed.

Lemma on_table_sound n rows also check :
  on_table rows also check = true -> exists d T, represents n d T (of_rows rows) /\ check d T = true.
Proof.
  unfold on_table. set (d := common_denominator _). intros [Exact Check]%both.
  exists d, (map (map (scale d)) rows). split; [|easy]. intros i j _ _. unfold get.
  change (@nil Z) with (map (scale d) []). change 0%Z with (scale d 0). rewrite !map_nth.
  now apply Qeq_bool_iff, (all_entries (scales d)).
Qed.

Lemma nth_tl {X} i (xs : list X) d : nth i (tl xs) d = nth (S i) xs d.
Proof. now destruct xs, i. Qed.

Lemma nth_hd {X} (xs : list X) d : hd d xs = nth 0 xs d.
Proof. now destruct xs. Qed.

Lemma along_spec T p : along T p = map (fun i => get T i (column p i)) (indices (length p)).
Proof.
  revert T. unfold indices, get. induction p as [|j p IH]; intros T; simpl; [easy|].
  rewrite IH, <- seq_shift, map_map, nth_hd. f_equal. apply map_ext. intros i. now rewrite nth_tl.
Qed.

Lemma least_along_spec {n} T {p} :
  is_permutation n p -> (0 < n)%nat ->
  (forall i, (i < n)%nat -> (least_along T p <= get T i (column p i))%Z) /\
  exists i, (i < n)%nat /\ get T i (column p i) = least_along T p.
Proof.
  intros L%permutation_length Hn.
  assert (H : In (least_along T p) (along T p) /\ forall y, In y (along T p) -> (least_along T p <= y)%Z).
  { unfold least_along. destruct (along T p) as [|x xs] eqn:E; [destruct p; simpl in *; [lia | easy]|].
    split; [apply fold_choice; lia|]. clear. induction xs as [|z xs IH]; simpl in *; [lia|].
    intros y Hy. specialize (IH y). intuition lia. }
  rewrite along_spec, L in H. destruct H as [(i & E & Hi)%in_map_iff Least]. split; [|exists i; auto].
  intros k Hk. apply Least, (in_map (fun i => get T i (column p i))). auto.
Qed.

Lemma least_along_exact {n d T A p} :
  represents n d T A -> is_permutation n p -> (0 < n)%nat -> minimum_along n A p == least_along T p # d.
Proof.
  intros R P Hn. destruct (least_along_spec T P Hn) as (Least & i & Hi & E). apply Qle_antisym.
  - rewrite <- E, <- (R i _ Hi (column_below P Hi)). now apply minimum_along_le.
  - apply le_minimum_along; [easy|]. intros k Hk. rewrite (R k _ Hk (column_below P Hk)).
    apply over_le. auto.
Qed.

Lemma lower_entry_spec row j c k :
  nth k (lower_entry row j c) 0%Z = (nth k row 0 - if (j =? k)%nat then c else 0)%Z.
Proof.
  revert row k. induction j as [|j IH]; intros row [|k]; simpl; rewrite ?IH, ?nth_tl, ?nth_hd; lia.
Qed.

Lemma lower_spec T p c i j :
  (i < length p)%nat -> get (lower T p c) i j = (get T i j - if (column p i =? j)%nat then c else 0)%Z.
Proof.
  revert T i. unfold get. induction p as [|k p IH]; intros T [|i] Hi; simpl in *; try lia.
  - now rewrite lower_entry_spec, nth_hd.
  - now rewrite IH, nth_tl by lia.
Qed.

Lemma lower_represents {n d T A t c} :
  represents n d T A -> is_permutation n (permutation t) -> coefficient t == c # d ->
  represents n d (lower T (permutation t) c) (subtract A t).
Proof.
  intros R L%permutation_length C i j Hi Hj. unfold subtract, permutation_matrix.
  rewrite lower_spec, (R i j Hi Hj), C by lia. destruct (_ =? _); unfold Qeq; simpl; nia.
Qed.

Lemma check_permutation_spec n p : check_permutation n p = true <-> is_permutation n p.
Proof.
  split.
  - intros [L%Nat.eqb_eq Onto]%both. rewrite all_spec in Onto.
    apply Permutation_sym, NoDup_Permutation_bis; [easy | rewrite indices_length; lia|].
    now intros j ?%Onto%member_spec.
  - intros P. unfold check_permutation. rewrite (permutation_length P), Nat.eqb_refl.
    apply all_spec. intros j Hj. now apply member_spec, (Permutation_in _ (Permutation_sym P)).
Qed.
