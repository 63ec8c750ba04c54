(** The model of assignments and demands: definitions, and no proof. *)
From Coq Require Export Qround PeanoNat.
From BirkhoffCheck Require Export Model.

(** A term lists the positions that it covers, as pairs of a row and a column. *)
Record pair_term := PairTerm { weight : Q; pairs : list (nat * nat) }.

(** How often a term lists each position. *)
Definition occurrences (t : pair_term) : matrix :=
  fun i j => sum (fun p => indicator (fst p =? i) * indicator (snd p =? j)) (pairs t).

Definition pair_combination (ts : list pair_term) : matrix :=
  fun i j => sum (fun t => weight t * occurrences t i j) ts.

Inductive line := Row (i : nat) | Column (j : nat).

Definition whole (x : Q) : Prop := exists z, x == inject_Z z.
Definition round_down (x : Q) : Q := inject_Z (Qfloor x).
Definition round_up (x : Q) : Q := inject_Z (Qceiling x).

Section Shape.
(** The matrix has [m] rows and [n] columns. *)
Variables m n : nat.

Definition positions : list (nat * nat) := list_prod (indices m) (indices n).
Definition lines : list line := map Row (indices m) ++ map Column (indices n).

Definition each_entry (P : nat -> nat -> Prop) : Prop :=
  forall i j, (i < m)%nat -> (j < n)%nat -> P i j.

Definition line_total (A : matrix) (l : line) : Q :=
  match l with
  | Row i => sum (fun j => A i j) (indices n)
  | Column j => sum (fun i => A i j) (indices m)
  end.

(** A term has a positive weight, and lists positions of the matrix, none of them twice. *)
Definition well_formed (t : pair_term) : Prop :=
  0 < weight t /\ NoDup (pairs t) /\ incl (pairs t) positions.

(** * Assignments *)

Definition chances (A : matrix) : Prop := each_entry (fun i j => 0 <= A i j <= 1).

Definition within_capacity (A : matrix) (t : pair_term) : Prop :=
  forall l, In l lines -> line_total (occurrences t) l <= round_up (line_total A l).

Definition rounds_each_line (A : matrix) (t : pair_term) : Prop :=
  forall l, In l lines ->
  round_down (line_total A l) <= line_total (occurrences t) l <= round_up (line_total A l).

Definition lottery (A : matrix) (ts : list pair_term) : Prop :=
  (forall t, In t ts -> well_formed t /\ within_capacity A t) /\
  sum weight ts == 1 /\
  each_entry (fun i j => A i j == pair_combination ts i j).

(** * Demands *)

Definition is_matching (t : pair_term) : Prop :=
  forall l, In l lines -> line_total (occurrences t) l <= 1.

Definition schedule (A : matrix) (ts : list pair_term) : Prop :=
  (forall t, In t ts -> well_formed t /\ is_matching t) /\
  each_entry (fun i j => A i j <= pair_combination ts i j).

End Shape.
