(** Confirms that no permutation has all its entries above a value, in polynomial time.
    Augmenting paths propose a violation of Hall's condition. Only its confirmation needs a proof. *)
From BirkhoffCheck Require Import Checkers.Tables.

Record matching := { reached : list nat; owners : list (nat * nat); augmented : bool }.

Fixpoint augment (fuel : nat) (neighbours : list (list nat)) (i : nat) (m : matching) : matching :=
  match fuel with
  | O => m
  | S fuel => fold_left (fun m j =>
      if augmented m ||| any (Nat.eqb j) (reached m) then m else
      let visit := Build_matching (j :: reached m) (owners m) in
      let m := match find (fun owner => fst owner =? j) (owners m) with
               | None => visit true
               | Some (_, k) => augment fuel neighbours k (visit false)
               end in
      if augmented m
      then Build_matching [] ((j, i) :: filter (fun owner => negb (snd owner =? i)) (owners m)) true
      else m) (nth i neighbours []) m
  end.

(** The columns reached from the first row that cannot be matched. *)
Definition scarce_columns n (neighbours : list (list nat)) : list nat :=
  reached (fold_left
    (fun m i => if augmented m then augment (S n) neighbours i (Build_matching [] (owners m) false) else m)
    (indices n) (Build_matching [] [] true)).

Definition check_none_above n (T : table) (c : Z) : bool :=
  let above := map (fun i => filter (fun j => c <? get T i j)%Z (indices n)) (indices n) in
  let columns := scarce_columns n above in
  length columns <?
  length (filter (fun i => all (fun j => any (Nat.eqb j) columns) (nth i above [])) (indices n)).

Lemma check_none_above_sound {n T c p} :
  check_none_above n T c = true -> is_permutation n p -> (0 < n)%nat -> (least_along T p <= c)%Z.
Proof.
  unfold check_none_above. set (columns := scarce_columns _ _). set (crowd := filter _ (indices n)).
  intros Scarce%Nat.ltb_lt%Nat.lt_nge P Hn. apply Z.nlt_ge. intros Above. apply Scarce.
  rewrite <- (map_length (column p)). apply NoDup_incl_length.
  - apply NoDup_map_injective; [now apply NoDup_filter|].
    intros i k [? _]%filter_In [? _]%filter_In. apply (column_injective P); auto.
  - intros j (i & <- & [Hi%in_indices Within]%filter_In)%in_map_iff.
    rewrite nth_tabulated, all_spec in Within by easy. apply member_spec, Within, filter_In.
    split; [auto|]. apply Z.ltb_lt. pose proof (proj1 (least_along_spec T P Hn) i Hi). lia.
Qed.
