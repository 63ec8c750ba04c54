(** All that an exported file needs: the model, and checkers with their soundness theorems.
    Each claim is proved by [apply SOUNDNESS_THEOREM. by_computation.] *)
From Coq Require Export PeanoNat.
From Coq Require Import Lia.
From BirkhoffCheck Require Export Model Checkers.Terms Checkers.Search.
From BirkhoffCheck Require Import Checkers.Tables Theorems.Runs.

(** The kernel evaluates the checker, once, at [Qed], and fails there unless the answer is [true]. *)
Ltac by_computation := vm_cast_no_check (eq_refl true).

Definition check_optimal n (rows : list (list Q)) (ts : list term) : bool :=
  check_decomposition n rows ts &&& check_no_decomposition_within n rows (length ts - 1).

(** What [check_optimal] accepts has the fewest terms of all rational decompositions. *)
Theorem check_optimal_sound n rows ts : check_optimal n rows ts = true -> optimal n (of_rows rows) ts.
Proof.
  intros [D%check_decomposition_sound None]%both. split; [easy|].
  intros us ?%(check_no_decomposition_within_sound _ _ _ None). lia.
Qed.

Lemma miss_by_one_run {n r A us ts} :
  decomposition n A us -> run n r A ts -> length us <? length ts = true -> some_run_misses n r A.
Proof. intros D R ?%Nat.ltb_lt. now exists us, ts. Qed.

Lemma miss_by_all_runs {n r A us k} :
  decomposition n A us -> (forall ts, run n r A ts -> (k < length ts)%nat) ->
  length us <=? k = true -> every_run_misses n r A.
Proof. intros D Long ?%Nat.leb_le. exists us. split; [easy|]. intros ts ?%Long. lia. Qed.
