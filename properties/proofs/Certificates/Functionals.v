(** A functional is a table of weights, one for each cell. Its value on a matrix is the weighted sum
    of the entries, and so the same combination of its values on the terms of a decomposition. *)
From BirkhoffCheck Require Import Checkers.Tables.

Definition add_up (xs : list Z) : Z := fold_left Z.add xs 0%Z.

Definition on_permutation (Y : table) (p : list nat) : Z := add_up (along Y p).

Definition on_matrix n (Y T : table) : Z :=
  add_up (map (fun i => add_up (map (fun j => get Y i j * get T i j)%Z (indices n))) (indices n)).

(** Farkas' lemma: no positive combination of [ps] can be positive where none of them is. *)
Definition separates n (Y T : table) (ps : list (list nat)) : bool :=
  all (fun p => on_permutation Y p <=? 0)%Z ps &&& (0 <? on_matrix n Y T)%Z.

Lemma add_up_sum {X} (f : X -> Z) xs : inject_Z (add_up (map f xs)) == sum (fun x => inject_Z (f x)) xs.
Proof.
  unfold add_up. rewrite fold_symmetric by (intros; lia).
  induction xs as [|x xs IH]; simpl; [easy | now rewrite inject_Z_plus, IH].
Qed.

Lemma on_matrix_terms {n d T A ts} Y : represents n d T A -> decomposition n A ts ->
  inject_Z (on_matrix n Y T) ==
  inject_Z (Zpos d) * sum (fun t => coefficient t * inject_Z (on_permutation Y (permutation t))) ts.
Proof.
  intros R [Valid Sum]. unfold on_matrix, on_permutation.
  rewrite (sum_ext _ (fun t => sum (fun i =>
    coefficient t * inject_Z (get Y i (column (permutation t) i))) (indices n)) ts); cycle 1.
  { intros t [P _]%Valid. now rewrite along_spec, add_up_sum, (permutation_length P), sum_scale. }
  rewrite add_up_sum, sum_swap, <- sum_scale. apply sum_ext. intros i Hi. rewrite add_up_sum.
  transitivity (inject_Z (Zpos d) * sum (fun j => inject_Z (get Y i j) * combination ts i j) (indices n)).
  { rewrite <- sum_scale. apply sum_ext. intros j Hj.
    rewrite <- (Sum i j), (R i j), inject_Z_mult, Qmake_Qdiv by auto. now field. }
  apply Qmult_comp; [easy|]. unfold combination.
  rewrite <- (sum_ext _ _ _ (fun j _ => sum_scale (inject_Z (get Y i j)) _ ts)).
  rewrite sum_swap. apply sum_ext. intros t [P _]%Valid.
  rewrite (sum_single _ _ (column (permutation t) i)); auto; [rewrite permutation_matrix_on; ring|].
  intros j _ ?. through (permutation t) i j; [congruence | ring].
Qed.

Lemma separates_sound {n d T A ts Y ps} :
  represents n d T A -> decomposition n A ts -> incl (map permutation ts) ps -> separates n Y T ps <> true.
Proof.
  intros R D Among [None Pos%Z.ltb_lt]%both. rewrite all_spec in None.
  rewrite Zlt_Qlt, (on_matrix_terms Y R D) in Pos. set (total := sum _ ts) in Pos.
  assert (Total : total <= sum (fun _ => 0) ts).
  { apply sum_le. intros t Ht. destruct (proj1 D t Ht) as [_ C].
    apply (in_map permutation), Among, None, Z.leb_le in Ht. rewrite Zle_Qle in Ht.
    change (inject_Z 0) with 0 in Ht. nra. }
  rewrite sum_constant in Total. assert (0 < inject_Z (Zpos d)) by easy. change (inject_Z 0) with 0 in Pos. nra.
Qed.
