(** The model: every definition that the theorems speak of, and no proof.
    Numbers are rationals, [==] is their equality, and indices count from 0. *)
From Coq Require Export List QArith Qminmax Permutation.
Export ListNotations.

(** * Numbers *)

Definition Qnat (k : nat) : Q := inject_Z (Z.of_nat k).

Definition indicator (b : bool) : Q := if b then 1 else 0.

Fixpoint sum {X} (f : X -> Q) (xs : list X) : Q :=
  match xs with [] => 0 | x :: rest => f x + sum f rest end.

Definition minimum (xs : list Q) : Q := fold_right Qmin (hd 0 xs) xs.
Definition maximum (xs : list Q) : Q := fold_right Qmax (hd 0 xs) xs.

(** * Matrices, permutations and terms *)

(** At order [n], only the entries with both indices below [n] matter. *)
Definition matrix := nat -> nat -> Q.

Definition of_rows (rows : list (list Q)) : matrix := fun i j => nth j (nth i rows []) 0.

(** A sparse row pairs columns with their entries. The first pair for a column counts. *)
Fixpoint lookup {X} (zero : X) (row : list (nat * X)) (j : nat) : X :=
  match row with [] => zero | (k, x) :: rest => if k =? j then x else lookup zero rest j end.

Definition of_sparse_rows (rows : list (list (nat * Q))) : matrix := fun i j => lookup 0 (nth i rows []) j.

(** A permutation lists the column of each row. *)
Definition column (p : list nat) (i : nat) : nat := nth i p 0%nat.

Definition permutation_matrix (p : list nat) : matrix := fun i j => indicator (column p i =? j).

Record term := Term { coefficient : Q; permutation : list nat }.
Notation "c 'times' p" := (Term c%Q p%nat) (at level 60, only parsing).

Definition combination (ts : list term) : matrix :=
  fun i j => sum (fun t => coefficient t * permutation_matrix (permutation t) i j) ts.

Definition subtract (A : matrix) (t : term) : matrix :=
  fun i j => A i j - coefficient t * permutation_matrix (permutation t) i j.

(** What is left of [A] after some terms. *)
Definition residual (A : matrix) (ts : list term) : matrix := fold_left subtract ts A.

Definition distinct (ts : list term) : Prop := NoDup (map permutation ts).

(** The generalized Birkhoff heuristics, the original one, and Greedy. *)
Inductive rule := Family | Birkhoff | Greedy.

Section Order.
Variable n : nat.

Definition indices : list nat := seq 0 n.

Definition is_permutation (p : list nat) : Prop := Permutation p indices.

Definition everywhere (P : nat -> nat -> Prop) : Prop :=
  forall i j, (i < n)%nat -> (j < n)%nat -> P i j.

Definition nonnegative (A : matrix) : Prop := everywhere (fun i j => 0 <= A i j).

Definition is_zero (A : matrix) : Prop := everywhere (fun i j => A i j == 0).

(** Doubly stochastic is [balanced A 1]. *)
Definition balanced (A : matrix) (line_sum : Q) : Prop :=
  nonnegative A /\
  (forall i, (i < n)%nat -> sum (fun j => A i j) indices == line_sum) /\
  (forall j, (j < n)%nat -> sum (fun i => A i j) indices == line_sum).

(** The positions of the nonzeros: in all, in one row, and in one column. *)
Definition support (A : matrix) : list (nat * nat) :=
  filter (fun c => negb (Qeq_bool (A (fst c) (snd c)) 0)) (list_prod indices indices).
Definition row_support A i := filter (fun c => fst c =? i) (support A).
Definition column_support A j := filter (fun c => snd c =? j) (support A).

(** Rows are connected if a chain of rows joins them, each sharing a column with the next. *)
Inductive connected (A : matrix) : nat -> nat -> Prop :=
| connected_refl i : connected A i i
| connected_link i j k l :
    In (i, j) (support A) -> In (k, j) (support A) -> connected A k l -> connected A i l.

(** [c] rows reach all the others, so [A] has at most [c] connected blocks. *)
Definition blocks_at_most (A : matrix) (c : nat) : Prop :=
  exists roots, length roots = c /\
    forall i, (i < n)%nat -> exists root, In root roots /\ connected A i root.

(** * Decompositions *)

(** Permutations may repeat here, which only strengthens the lower bounds. *)
Definition decomposition (A : matrix) (ts : list term) : Prop :=
  (forall t, In t ts -> is_permutation (permutation t) /\ 0 < coefficient t) /\
  everywhere (fun i j => A i j == combination ts i j).

Definition optimal (A : matrix) (ts : list term) : Prop :=
  decomposition A ts /\ forall us, decomposition A us -> (length ts <= length us)%nat.

(** Only zero weights, of whatever sign, combine the permutations of [ts] to the zero matrix. *)
Definition independent (ts : list term) : Prop :=
  forall us, map permutation us = map permutation ts -> is_zero (combination us) ->
  forall u, In u us -> coefficient u == 0.

(** * Heuristics *)

Definition in_support (A : matrix) (p : list nat) : Prop :=
  is_permutation p /\ forall i, (i < n)%nat -> 0 < A i (column p i).

Definition minimum_along (A : matrix) (p : list nat) : Q :=
  minimum (map (fun i => A i (column p i)) indices).

(** A step weights a permutation in the support by the least entry along it. *)
Definition step (A : matrix) (t : term) : Prop :=
  ~ is_zero A /\ in_support A (permutation t) /\ coefficient t == minimum_along A (permutation t).

(** The permutations that a rule may choose, under any tie-break. *)
Definition allows (r : rule) (A : matrix) (p : list nat) : Prop :=
  match r with
  | Family => True
  | Birkhoff => exists k, (k < n)%nat /\
      everywhere (fun i j => 0 < A i j -> A k (column p k) <= A i j)
  | Greedy => forall q, is_permutation q -> minimum_along A q <= minimum_along A p
  end.

Inductive run (r : rule) : matrix -> list term -> Prop :=
| run_done A : is_zero A -> run r A []
| run_step A t ts :
    step A t -> allows r A (permutation t) -> run r (subtract A t) ts -> run r A (t :: ts).

(** The peeling loop, for any way to [select] a permutation, cut off after [fuel] steps. *)
Fixpoint peel (select : matrix -> list nat) (fuel : nat) (A : matrix) : list term :=
  match fuel, support A with
  | O, _ | _, [] => []
  | S fuel, _ =>
      let p := select A in
      let t := Term (minimum_along A p) p in
      t :: peel select fuel (subtract A t)
  end.

(** Under some tie-break, or under every one, a rule takes more terms than a decomposition has. *)
Definition some_run_misses (r : rule) (A : matrix) : Prop :=
  exists us ts, decomposition A us /\ run r A ts /\ (length us < length ts)%nat.

Definition every_run_misses (r : rule) (A : matrix) : Prop :=
  exists us, decomposition A us /\ forall ts, run r A ts -> (length us < length ts)%nat.

End Order.

(** * Refit *)

(** What is left of [A] when the terms are taken away. *)
Definition left_by (A : matrix) (ts : list term) : matrix := fun i j => A i j - combination ts i j.

(** The terms have no negative coefficient, and add up to no more than [A]. *)
Definition fits n (A : matrix) (ts : list term) : Prop :=
  (forall t, In t ts -> 0 <= coefficient t) /\ nonnegative n (left_by A ts).

Definition without_zeros (ts : list term) : list term :=
  filter (fun t => negb (Qeq_bool (coefficient t) 0)) ts.

(** Refit adds a permutation that Greedy could take next, and then chooses all the coefficients
    afresh, with the largest sum that fits. [refit_reaches n A ts] says that it can come to [ts]. *)
Inductive refit_reaches n (A : matrix) : list term -> Prop :=
| refit_start : refit_reaches n A []
| refit_step kept p ts :
    refit_reaches n A kept -> in_support n (left_by A kept) p -> allows n Greedy (left_by A kept) p ->
    map permutation ts = map permutation kept ++ [p] -> fits n A ts ->
    (forall us, map permutation us = map permutation ts -> fits n A us ->
       sum coefficient us <= sum coefficient ts) ->
    refit_reaches n A (without_zeros ts).
