(** Rules out decompositions with no single cell, the ones that no step of the family can start:
    lists the sets of at most k permutations that cover each nonzero twice, and refutes each. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Counting Checkers.Elimination.
Local Open Scope nat_scope.

Section DoubleCovers.
Variables (T : table) (cells : list cell) (all_lines : list (list cell)).

Definition cell_equation (chosen : list (list nat)) (c : cell) : equation :=
  (- value T c)%Z :: map (fun p => Z.b2z (covers p c)) chosen.

(** No [k] of the [candidates] complete [chosen] to a decomposition that covers each cell twice. *)
Fixpoint no_double_cover (candidates chosen : list (list nat)) (k : nat) : bool :=
  any (fun line => k <? total (fun c => 2 - cover chosen c) line) all_lines |||
  any (fun c => cover chosen c + cover candidates c <? 2) cells |||
  match candidates, k with
  | p :: rest, S fewer => no_double_cover rest (p :: chosen) fewer &&& no_double_cover rest chosen k
  | _, _ => no_positive_solution (4 * length cells) (map (cell_equation chosen) cells)
  end.
End DoubleCovers.

Lemma cover_included ps qs c : NoDup ps -> incl ps qs -> cover ps c <= cover qs c.
Proof.
  intros N I. apply NoDup_incl_length; [now apply NoDup_filter|].
  intros p [?%I ?]%filter_In. now apply filter_In.
Qed.

Lemma equations_hold {n d T A us} fuel :
  represents n d T A -> decomposition n A us ->
  no_positive_solution fuel (map (cell_equation T (map permutation us)) (support n A)) <> true.
Proof.
  intros R [V E]. apply (no_positive_solution_sound ((1 # d) :: map coefficient us)).
  - constructor; [easy|]. apply Forall_map, Forall_forall. now intros u ?%V.
  - apply Forall_map, Forall_forall. intros [i j] (Hi & Hj & _)%in_support_cells.
    split; simpl; [now rewrite !map_length|].
    assert (Dot : dot (map (fun p => Z.b2z (covers p (i, j))) (map permutation us)) (map coefficient us)
                  == combination us i j).
    { clear. induction us as [|u us IH]; [easy|]. rewrite combination_cons, <- IH.
      unfold permutation_matrix, covers. simpl. destruct (_ =? _); simpl; ring. }
    rewrite Dot, <- (E i j Hi Hj), (R i j Hi Hj). unfold Qeq, value. simpl. lia.
Qed.

Lemma no_double_cover_sound {n d T A} candidates us vs k :
  represents n d T A -> decomposition n A (us ++ vs) ->
  distinct vs -> incl (map permutation vs) candidates -> length vs <= k ->
  (forall c, In c (support n A) -> 2 <= cover (map permutation us) c + cover (map permutation vs) c) ->
  no_double_cover T (support n A) (lines n (support n A)) candidates (map permutation us) k <> true.
Proof.
  intros R. revert us vs k. induction candidates as [candidates IH] using (induction_ltof1 _ (@length _)).
  intros us vs k D N Sub L Twice.
  assert (Lines : any (fun line => k <? total (fun c => 2 - cover (map permutation us) c) line)
                    (lines n (support n A)) = false).
  { apply not_true_iff_false. intros (line & Hl & Lt%Nat.ltb_lt)%any_spec. apply Nat.lt_nge in Lt as [].
    rewrite <- L, <- (line_cover Hl) by (intros; apply D, in_app_iff; auto).
    apply total_le. intros c ?%(line_spec Hl)%Twice. lia. }
  assert (Cells : any (fun c => cover (map permutation us) c + cover candidates c <? 2) (support n A) = false).
  { apply not_true_iff_false. intros (c & ?%Twice & ?%Nat.ltb_lt)%any_spec.
    pose proof (cover_included _ _ c N Sub). lia. }
  destruct candidates as [|p rest]; [|destruct k as [|k]]; cbn [no_double_cover]; rewrite Lines, Cells.
  - apply incl_l_nil, map_eq_nil in Sub as ->. rewrite app_nil_r in D. now apply (equations_hold _ R).
  - destruct vs; [|easy]. rewrite app_nil_r in D. now apply (equations_hold _ R).
  - specialize (IH rest (Nat.lt_succ_diag_r _)). intros [With Without]%both.
    destruct (in_dec (list_eq_dec Nat.eq_dec) p (map permutation vs)) as [I|I].
    + apply in_map_iff in I as (v & <- & (l & r & ->)%in_split).
      unfold distinct in N. rewrite map_app in N, Sub. apply NoDup_remove in N as [N Fresh].
      apply (IH (v :: us) (l ++ r) k); unfold distinct; rewrite ?map_app; auto.
      * revert D. apply decomposition_reorder. simpl. rewrite !app_assoc. symmetry. apply Permutation_middle.
      * intros q Hq. destruct (Sub q) as [<-|]; [rewrite in_app_iff in *; simpl; tauto | easy..].
      * rewrite app_length in *. simpl in L. lia.
      * intros c Hc%Twice. unfold cover in *. rewrite map_app in Hc. rewrite filter_app, app_length in *.
        simpl in *. destruct (covers (permutation v) c); simpl in *; lia.
    + apply (IH us vs (S k)); auto. intros q Hq. now destruct (Sub q Hq) as [<-|].
Qed.
