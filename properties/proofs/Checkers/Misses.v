(** The checker of a miss: a heuristic's terms are more than those of some decomposition. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Terms Checkers.Search Theorems.Runs.
Local Open Scope nat_scope.

(** What is claimed of the heuristic's terms, beyond being a decomposition. *)
Inductive pledge := AnyTerms | SomeRun (r : rule) | ShortestRun (r : rule).

(** Confirms that [shorter] is a decomposition, and that [longer] has more terms and is as pledged. *)
Definition check_miss n (rows : list (list Q)) (shorter longer : list term) (pledged : pledge) : bool :=
  (length shorter <? length longer) &&& check_decomposition n rows shorter &&&
  match pledged with
  | AnyTerms => check_decomposition n rows longer
  | SomeRun r => check_run n r rows longer
  | ShortestRun r => check_run n r rows longer &&& check_no_run_within n r rows (length longer - 1)
  end.

(** What [check_miss] accepts is a miss of the kind that was pledged. *)
Theorem check_miss_sound n rows shorter longer pledged :
  check_miss n rows shorter longer pledged = true ->
  let A := of_rows rows in
  decomposition n A shorter /\ length shorter < length longer /\
  match pledged with
  | AnyTerms => decomposition n A longer
  | SomeRun r => run n r A longer
  | ShortestRun r => run n r A longer /\ forall ts, run n r A ts -> length longer <= length ts
  end.
Proof.
  intros [[Fewer%Nat.ltb_lt D%check_decomposition_sound]%both H]%both. split; [easy|]. split; [easy|].
  destruct pledged; [now apply check_decomposition_sound | now apply check_run_sound|].
  apply both in H as [R%check_run_sound None]. split; [easy|].
  intros ts ?%(check_no_run_within_sound _ _ _ _ None). lia.
Qed.
