(** The tree matrix of height h, and its decomposition into 2h + 1 terms.
    docs/greedy-ratio.md has the same argument in prose, with a picture. *)
From BirkhoffCheck Require Import Facts.Matrices.

(** * The tree

    The nodes of the complete binary tree are numbered from 1 at the root, and the children of [v]
    are 2v and 2v + 1. [Own v] is such a node, and [Middle v] lies on the edge above it. *)
Inductive node := Own (v : nat) | Middle (v : nat).

Definition child (v : nat) (right : bool) : nat := 2 * v + Nat.b2n right.
Definition parent (v : nat) : nat := Nat.div2 v.
Definition is_right (v : nat) : bool := Nat.odd v.

Definition same_node (x y : node) : bool :=
  match x, y with Own v, Own w | Middle v, Middle w => v =? w | _, _ => false end.

Definition power (k : nat) : Q := Qnat (2 ^ k).

Section Height.
Variable h : nat.

(** A leaf has level 0, and the root has level [h]. So [power (level v)] leaves lie below [v]. *)
Definition level (v : nat) : nat := h - Nat.log2 v.

Definition is_node (x : node) : Prop :=
  match x with Own v => 1 <= v < 2 * 2 ^ h | Middle v => 2 <= v < 2 * 2 ^ h end%nat.

(** The rows list the tree's own nodes first, and then the middle nodes. *)
Definition tree_order : nat := 4 * 2 ^ h - 3.
Definition node_at (i : nat) : node :=
  if S i <? 2 * 2 ^ h then Own (S i) else Middle (i + 3 - 2 * 2 ^ h).
Definition row_of (x : node) : nat :=
  match x with Own v => v - 1 | Middle v => v + 2 * 2 ^ h - 3 end.

(** A middle node above f leaves has the entry f with its parent, and 2^h - f with its child.
    Each leaf has 1 with itself. *)
Definition link (x y : node) : Q :=
  match x, y with
  | Own v, Own w => indicator ((v =? w) && (level v =? 0))
  | Own v, Middle w | Middle w, Own v =>
      if v =? parent w then power (level w) else if v =? w then power h - power (level w) else 0
  | Middle _, Middle _ => 0
  end.

Definition tree_matrix : matrix :=
  fun i j => power h * indicator (i =? j) + link (node_at i) (node_at j).

(** * The short decomposition

    There is a left and a right involution for each level [k] below [h]. A middle node of that level
    is swapped with its parent in the involution of its own side, and with its child in the other.
    In the left one, each middle node of a lower level is swapped with its child too. *)
Definition goes_down (k : nat) (right : bool) (v : nat) : bool :=
  if level v =? k then xorb (is_right v) right else (level v <? k) && negb right.

Definition swap (k : nat) (right : bool) (x : node) : node :=
  match x with
  | Own v =>
      if level v =? S k then Middle (child v right) else if goes_down k right v then Middle v else x
  | Middle v => if goes_down k right v then Own v else if level v =? k then Own (parent v) else x
  end.

Definition moving (f : node -> node) : list nat :=
  map (fun i => row_of (f (node_at i))) (indices tree_order).

Definition tree_terms : list term :=
  Term 2 (moving (fun x => x)) ::
  map (fun k => Term (power k) (moving (swap k false))) (indices h) ++
  map (fun k => Term (power k) (moving (swap k true))) (indices h).

(** * Powers of two *)

Lemma power_S k : power (S k) == 2 * power k.
Proof. unfold power, Qnat. now rewrite Nat.pow_succ_r', Nat2Z.inj_mul, inject_Z_mult. Qed.

Lemma power_le k l : (k <= l)%nat -> power k <= power l.
Proof. intros. now apply -> Qnat_le; apply Nat.pow_le_mono_r. Qed.

Lemma power_positive k : 1 <= power k.
Proof. apply (power_le 0). lia. Qed.

Lemma sum_append {X} (f : X -> Q) xs ys : sum f (xs ++ ys) == sum f xs + sum f ys.
Proof. induction xs as [|x xs IH]; simpl; rewrite ?IH; ring. Qed.

Lemma sum_indices_S f k : sum f (indices (S k)) == sum f (indices k) + f k.
Proof. unfold indices. rewrite seq_S, sum_append. simpl. ring. Qed.

Local Ltac cases :=
  repeat match goal with
  | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b); try lia
  | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b); try lia
  end.

(** The weights 1, 2, 4, ... summed over all levels, over level [l], and over those above it. *)
Lemma geometric_sum top l a b c :
  sum (fun k => power k * (a + indicator (l =? k) * b + indicator (l <? k) * c)) (indices top) ==
  (power top - 1) * a + indicator (l <? top) * (power l * b + (power top - 2 * power l) * c).
Proof.
  induction top as [|top IH]; [change (power 0) with 1; simpl; ring|].
  rewrite sum_indices_S, IH, power_S. cases; subst; simpl; ring.
Qed.

(** * Numbering *)

Lemma child_spec v right : (1 <= v)%nat ->
  parent (child v right) = v /\ is_right (child v right) = right /\
  Nat.log2 (child v right) = S (Nat.log2 v).
Proof.
  intros. unfold parent, is_right, child. split; [|split].
  - rewrite Nat.div2_div, Nat.add_comm. apply Nat.add_b2n_double_div2.
  - rewrite Nat.add_comm, Nat.odd_add_mul_2. now destruct right.
  - destruct right; simpl Nat.b2n; rewrite ?Nat.add_0_r; auto using Nat.log2_succ_double, Nat.log2_double.
Qed.

Lemma is_child w : w = child (parent w) (is_right w).
Proof. apply Nat.div2_odd. Qed.

Lemma in_tree v : (1 <= v)%nat -> (v < 2 * 2 ^ h <-> Nat.log2 v <= h)%nat.
Proof. intros. rewrite <- Nat.pow_succ_r', Nat.log2_lt_pow2; lia. Qed.

Lemma middle_spec w : is_node (Middle w) ->
  (1 <= parent w < w /\ level w < h /\ level (parent w) = S (level w))%nat.
Proof.
  intros [Two Inside%in_tree]; [|lia]. pose proof (is_child w) as E.
  assert (1 <= parent w < w)%nat by (unfold child in E; destruct (is_right w); simpl in E; lia).
  destruct (child_spec (parent w) (is_right w)) as (_ & _ & L); [lia|].
  rewrite <- E in L. unfold level. lia.
Qed.

Lemma inner_spec v right : is_node (Own v) -> level v <> O ->
  is_node (Middle (child v right)) /\ level v = S (level (child v right)).
Proof.
  intros [One _] Inner. destruct (child_spec v right One) as (_ & _ & L).
  assert (2 <= child v right)%nat by (unfold child; lia).
  unfold is_node, level in *. rewrite in_tree; lia.
Qed.

Lemma below_root v : is_node (Own v) -> (level v < h)%nat -> is_node (Middle v).
Proof. destruct v as [|[|v]]; unfold is_node, level; change (Nat.log2 1) with O; lia. Qed.

Lemma node_at_spec i : (i < tree_order)%nat -> is_node (node_at i) /\ row_of (node_at i) = i.
Proof. unfold tree_order, node_at. cases; unfold is_node, row_of; lia. Qed.

Lemma row_of_spec x : is_node x -> (row_of x < tree_order)%nat /\ node_at (row_of x) = x.
Proof.
  destruct x; unfold is_node, row_of, tree_order, node_at; intros; cases; split; try f_equal; lia.
Qed.

Lemma same_row x y : is_node x -> is_node y -> (row_of x =? row_of y) = same_node x y.
Proof. destruct x, y; unfold is_node, row_of, same_node; intros; now cases. Qed.

(** * The terms are permutations *)

Definition involution (f : node -> node) := forall x, is_node x -> is_node (f x) /\ f (f x) = x.

Lemma swap_involution k right : (k < h)%nat -> involution (swap k right).
Proof.
  intros Hk [v|w] N; unfold swap at 1 3.
  - destruct (Nat.eqb_spec (level v) (S k)) as [L|L].
    + destruct (inner_spec v right N) as [M E]; [lia|].
      destruct (child_spec v right (proj1 N)) as (P & R & _).
      split; [easy|]. unfold swap, goes_down. rewrite P, R, xorb_nilpotent. now cases.
    + destruct (goes_down k right v) eqn:G; unfold swap; rewrite G; [|now cases].
      split; [|easy]. apply below_root; [easy|]. revert G. unfold goes_down. now cases.
  - pose proof (middle_spec w N). destruct (goes_down k right w) eqn:G.
    + split; [unfold is_node in *; lia|]. unfold swap. rewrite G. revert G. unfold goes_down. now cases.
    + destruct (Nat.eqb_spec (level w) k) as [L|L]; unfold swap; [|rewrite G; now cases].
      split; [unfold is_node in *; lia|]. revert G. unfold goes_down. cases.
      intros <-%xorb_eq. now rewrite <- is_child.
Qed.

Lemma moving_is_permutation f : involution f -> is_permutation tree_order (moving f).
Proof.
  intros I. apply injection_is_permutation.
  - intros i [N _]%node_at_spec. now apply row_of_spec, I.
  - intros i k [[Ni Ei]%I Ri]%node_at_spec [[Nk Ek]%I Rk]%node_at_spec E.
    apply row_of_spec in Ni as [_ Ni], Nk as [_ Nk]. congruence.
Qed.

Lemma moving_entry f i j : involution f -> (i < tree_order)%nat -> (j < tree_order)%nat ->
  permutation_matrix (moving f) i j = indicator (same_node (f (node_at i)) (node_at j)).
Proof.
  intros I Hi [Nj Rj]%node_at_spec. unfold permutation_matrix, column, moving.
  rewrite nth_tabulated, <- same_row, Rj by (try apply I, node_at_spec; easy). easy.
Qed.

(** * The terms add up to the matrix

    [F] marks one column. The next two lemmas total the weight that goes to it from one row. *)
Definition sent (F : node -> Q) (x : node) : Q :=
  2 * F x + sum (fun k => power k * (F (swap k false x) + F (swap k true x))) (indices h).

Lemma sent_by_middle F w : (level w < h)%nat ->
  sent F (Middle w) ==
  power h * F (Middle w) + power (level w) * F (Own (parent w)) + (power h - power (level w)) * F (Own w).
Proof.
  intros L. unfold sent. set (stay := F (Middle w)).
  rewrite (sum_ext _ (fun k => power k * (2 * stay +
    indicator (level w =? k) * (F (Own (parent w)) + F (Own w) - 2 * stay) +
    indicator (level w <? k) * (F (Own w) - stay)))).
  - rewrite geometric_sum. cases. simpl. ring.
  - intros k _. unfold swap, goes_down, stay. destruct (is_right w); cases; simpl; ring.
Qed.

Lemma sent_by_own F v :
  sent F (Own v) ==
  power h * F (Own v) + (power h - power (level v)) * F (Middle v) +
  match level v with
  | O => F (Own v)
  | S l => power l * (F (Middle (child v false)) + F (Middle (child v true)))
  end.
Proof.
  unfold sent. assert (Top : (level v <= h)%nat) by apply Nat.le_sub_l.
  set (stay := F (Own v)). set (up := F (Middle v) - stay).
  set (down := indicator (0 <? level v) * (F (Middle (child v false)) + F (Middle (child v true)) - 2 * stay)).
  rewrite (sum_ext _ (fun k =>
    power k * (2 * stay + indicator (level v =? k) * up + indicator (level v <? k) * up) +
    power k * (0 + indicator (pred (level v) =? k) * down + indicator (pred (level v) <? k) * 0))).
  - rewrite sum_plus, !geometric_sum. unfold up, down. destruct (level v) as [|l]; simpl pred; cases;
      try (replace h with O by lia); try (replace h with (S l) by lia);
      change (power 0) with 1; rewrite ?power_S; simpl; ring.
  - intros k _. unfold swap, goes_down, up, down, stay. destruct (is_right v); cases; simpl; ring.
Qed.

Lemma sent_is_link x y : is_node x -> is_node y ->
  sent (fun z => indicator (same_node z y)) x == power h * indicator (same_node x y) + link x y.
Proof.
  destruct x as [v|w]; intros Nx Ny.
  - rewrite sent_by_own. destruct y as [u|w]; unfold same_node, link.
    { destruct (level v), (v =? u); simpl; ring. }
    pose proof (middle_spec w Ny) as M. pose proof (is_child w) as E. unfold child in *.
    destruct (Nat.eqb_spec v (parent w)) as [->|].
    + destruct M as (? & _ & ->). destruct (is_right w); cbn [Nat.b2n] in *; cases; simpl; ring.
    + destruct (level v) eqn:L, (is_right w); cbn [Nat.b2n] in *; cases; subst v || idtac;
        rewrite ?L; simpl; ring.
  - pose proof (middle_spec w Nx). rewrite sent_by_middle by easy.
    destruct y; unfold same_node, link; cases; simpl; ring.
Qed.

Lemma tree_terms_total (g : term -> Q) :
  sum g tree_terms == g (Term 2 (moving (fun x => x))) +
  sum (fun k => g (Term (power k) (moving (swap k false))) + g (Term (power k) (moving (swap k true))))
    (indices h).
Proof.
  unfold tree_terms. cbn [sum]. apply Qplus_inj_l. now rewrite sum_append, !sum_map, sum_plus.
Qed.

Lemma tree_terms_decompose : decomposition tree_order tree_matrix tree_terms.
Proof.
  split.
  - intros t [<-|[(k & <- & Hk)%in_map_iff|(k & <- & Hk)%in_map_iff]%in_app_or]; simpl.
    1: now split; [apply moving_is_permutation|].
    all: pose proof (power_positive k); split; [apply moving_is_permutation, swap_involution; auto | lra].
  - intros i j Hi Hj. destruct (node_at_spec i Hi) as [Ni Ri], (node_at_spec j Hj) as [Nj Rj].
    unfold tree_matrix, combination. rewrite <- Ri, <- Rj, same_row, Ri, Rj by easy.
    rewrite <- sent_is_link, tree_terms_total by easy. unfold sent. cbn [coefficient permutation].
    rewrite moving_entry by easy. apply Qplus_inj_l, sum_ext. intros k Hk.
    rewrite !moving_entry by auto using swap_involution. ring.
Qed.

Lemma tree_terms_sum : sum coefficient tree_terms == 2 * power h.
Proof.
  rewrite tree_terms_total. cbn [coefficient].
  rewrite (sum_ext _ (fun k => power k * (2 + indicator (0 =? k) * 0 + indicator (0 <? k) * 0))).
  - rewrite geometric_sum. ring.
  - intros. ring.
Qed.
End Height.

(** The tree matrix of height h is balanced, with line sum 2^(h+1), and is a sum of 2h + 1 terms. *)
Theorem tree_matrix_has_few_terms h :
  balanced (tree_order h) (tree_matrix h) (2 * power h) /\
  decomposition (tree_order h) (tree_matrix h) (tree_terms h) /\
  length (tree_terms h) = (2 * h + 1)%nat.
Proof.
  pose proof (tree_terms_decompose h) as D. split; [|split; [easy|]].
  - destruct (decomposition_balanced D) as (N & R & C).
    repeat split; [easy|..]; intros; rewrite <- tree_terms_sum; auto.
  - unfold tree_terms. cbn [length]. rewrite app_length, !map_length, indices_length. lia.
Qed.
