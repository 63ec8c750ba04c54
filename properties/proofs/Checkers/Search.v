(** Checkers that search: no run of a rule, or no decomposition at all, has k terms or fewer. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Counting Checkers.DoubleCovers.
From BirkhoffCheck Require Import Theorems.Decompositions Theorems.Runs.
Local Open Scope nat_scope.

(** The ways to give the first [rows] rows different columns with positive entries, none [taken]. *)
Fixpoint matchings n (rows : nat) (T : table) (taken : list nat) : list (list nat) :=
  match rows with
  | O => [[]]
  | S rows => flat_map (fun j =>
      if (nth j (hd [] T) 0 <=? 0)%Z ||| any (Nat.eqb j) taken then []
      else map (cons j) (matchings n rows (tl T) (j :: taken))) (indices n)
  end.

Definition permutations_in n (T : table) := filter (check_permutation n) (matchings n n T []).

(** Those of [ps] that are still in the support, each with the least entry along it. *)
Definition steps (T : table) (ps : list (list nat)) : list (list nat * Z) :=
  filter (fun s => 0 <? snd s)%Z (map (fun p => (p, least_along T p)) ps).

Definition annihilating (T : table) (ss : list (list nat * Z)) (line : list cell) :=
  let entries := map (fun c => (c, value T c)) line in
  filter (fun s => any (fun e => (snd e =? snd s)%Z &&& covers (fst s) (fst e)) entries) ss.

Definition shorter {X} (xs ys : list X) : list X := if length xs <? length ys then xs else ys.

(** No decomposition over [ps] has at most [k] terms; or, with [only_runs], no run of the family.
    A crowded line has a single cell, so it is enough to try the steps that annihilate in that line. *)
Fixpoint none_within n (only_runs : bool) (k : nat) (T : table) (ps : list (list nat)) : bool :=
  let cells := nonzeros n T in
  too_few n k T cells |||
  match k with
  | O => false
  | S fewer =>
      let ss := steps T ps in
      let ps := map fst ss in
      let refute := all (fun s => none_within n only_runs fewer (lower T (fst s) (snd s)) ps) in
      match map (annihilating T ss) (filter (fun line => k <? 2 * length line) (lines n cells)) with
      | choice :: choices => refute (fold_right shorter choice choices)
      | [] => (0 <? length cells) &&& refute ss &&&
              (only_runs ||| no_double_cover T cells (lines n cells) ps [] k)
      end
  end.

Definition preferred (r : rule) (ss : list (list nat * Z)) (s : list nat * Z) : bool :=
  match r with
  | Family => true
  | Birkhoff => all (fun other => snd s <=? snd other)%Z ss
  | Greedy => all (fun other => snd other <=? snd s)%Z ss
  end.

(** No run of the rule has at most [k] terms: tries every tie-break. *)
Fixpoint no_run_within n (r : rule) (k : nat) (T : table) (ps : list (list nat)) : bool :=
  let cells := nonzeros n T in
  too_few n k T cells |||
  match k with
  | O => false
  | S fewer =>
      let ss := steps T ps in
      let ps := map fst ss in
      (0 <? length cells) &&&
      all (fun s => no_run_within n r fewer (lower T (fst s) (snd s)) ps) (filter (preferred r ss) ss)
  end.

(** Counting comes first, so that no permutation is listed where it settles the matter. *)
Definition search n (rows : list (list Q)) k (refute : table -> list (list nat) -> bool) : bool :=
  on_table rows [] (fun _ T => too_few n k T (nonzeros n T) ||| refute T (permutations_in n T)).

Definition check_no_run_within n (r : rule) (rows : list (list Q)) (k : nat) : bool :=
  search n rows k match r with Family => none_within n true k | _ => no_run_within n r k end.

Definition check_no_decomposition_within n (rows : list (list Q)) (k : nat) : bool :=
  search n rows k (none_within n false k).

(** * Soundness *)

Definition lists_support n (A : matrix) (ps : list (list nat)) : Prop :=
  (forall p, In p ps -> is_permutation n p) /\ forall p, in_support n A p -> In p ps.

Lemma matchings_complete n p T taken :
  NoDup p -> (forall j, In j p -> j < n /\ ~ In j taken) -> Forall (Z.lt 0) (along T p) ->
  In p (matchings n (length p) T taken).
Proof.
  intros N. revert T taken. induction N as [|j p Fresh _ IH]; simpl; intros T taken Free Pos; [auto|].
  inversion_clear Pos as [|? ? Hj%Z.leb_gt Rest]. destruct (Free j) as [Below Untaken]; [auto|].
  apply in_flat_map. exists j. split; [auto|]. rewrite Hj.
  destruct (any _ taken) eqn:E; [now apply member_spec in E|].
  apply in_map, IH; [|easy]. intros k Hk. destruct (Free k); simpl; intuition congruence.
Qed.

Lemma permutations_in_spec {n d T A} : represents n d T A -> lists_support n A (permutations_in n T).
Proof.
  intros R. split; [now intros p [_ ?%check_permutation_spec]%filter_In|].
  intros p [P Pos]. apply filter_In. split; [|now apply check_permutation_spec].
  rewrite <- (permutation_length P) at 2. apply matchings_complete.
  - apply (permutation_NoDup P).
  - intros j ?%(Permutation_in _ P). auto.
  - rewrite along_spec, (permutation_length P). apply Forall_map, Forall_forall. intros i Hi%in_indices.
    apply (over_positive _ d). rewrite <- (R i _ Hi (column_below P Hi)). auto.
Qed.

Lemma in_steps T ps p c : In (p, c) (steps T ps) <-> In p ps /\ c = least_along T p /\ (0 < c)%Z.
Proof.
  unfold steps. rewrite filter_In, in_map_iff, Z.ltb_lt. simpl. split.
  - now intros [(q & [= <- <-] & ?) ?].
  - intros (? & -> & ?). eauto.
Qed.

Lemma support_in_steps {n d T A ps p} :
  represents n d T A -> lists_support n A ps -> 0 < n -> in_support n A p ->
  In (p, least_along T p) (steps T ps).
Proof.
  intros R [_ All] Hn S. apply in_steps. repeat split; [auto|]. destruct S as [P Pos].
  apply (over_positive _ d). rewrite <- (least_along_exact R P Hn).
  destruct (minimum_along_attained n A p Hn) as (i & Hi & ->). auto.
Qed.

(** The search follows a step: it is among those listed, and the invariants hold after it. *)
Lemma follow {n d T A ps t} :
  represents n d T A -> lists_support n A ps -> step n A t ->
  let c := least_along T (permutation t) in
  In (permutation t, c) (steps T ps) /\ represents n d (lower T (permutation t) c) (subtract A t) /\
  lists_support n (subtract A t) (map fst (steps T ps)).
Proof.
  intros R L S. pose proof S as (Hn%nonzero_order & Sup & M). split; [|split; [|split]].
  - apply (support_in_steps R L Hn Sup).
  - apply (lower_represents R (proj1 Sup)). rewrite M. apply (least_along_exact R (proj1 Sup) Hn).
  - intros p ([q c] & <- & [? _]%in_steps)%in_map_iff. now apply L.
  - intros p [P Pos]. apply (in_map fst _ (p, least_along T p)), (support_in_steps R L Hn).
    split; [easy|]. intros i Hi%Pos. pose proof (subtract_le i (column p i) S). lra.
Qed.

(** Both shapes survive the removal of any one term. *)
Definition shaped n (only_runs : bool) (ts : list term) : Prop :=
  if only_runs then triangular n ts else distinct ts.

Lemma shaped_remove n only_runs l t r : shaped n only_runs (l ++ t :: r) -> shaped n only_runs (l ++ r).
Proof.
  destruct only_runs; simpl; [|unfold distinct; rewrite !map_app; apply NoDup_remove_1].
  induction l as [|u l IH]; simpl; [easy|]. intros [(i & Hi & Own) ?]. split; [|auto].
  exists i. split; [easy|]. intros v Hv. apply Own. rewrite in_app_iff in *. simpl. tauto.
Qed.

Lemma none_within_sound {n only_runs d} k : forall T A ps ts,
  represents n d T A -> lists_support n A ps -> decomposition n A ts -> shaped n only_runs ts ->
  none_within n only_runs k T ps = true -> k < length ts.
Proof.
  induction k as [|k IH]; intros T A ps ts R L D Shape; cbn [none_within]; rewrite (nonzeros_spec R);
    (intros [Few|H]%either; [exact (too_few_sound R D Few)|]); [easy|].
  set (refute := all _) in H. apply Nat.nle_gt. intros Short.
  assert (First : forall ss l t r, ts = l ++ t :: r -> decomposition n A (t :: l ++ r) -> step n A t ->
    In (permutation t, least_along T (permutation t)) ss -> refute ss <> true).
  { intros ss l t r -> (_ & _ & D')%decomposition_cons S Hs Refuted. unfold refute in Refuted.
    rewrite all_spec in Refuted. destruct (follow R L S) as (_ & R' & L').
    pose proof (IH _ _ _ _ R' L' D' (shaped_remove _ _ _ _ _ Shape) (Refuted _ Hs)).
    rewrite app_length in *. simpl in *. lia. }
  destruct (map (annihilating _ _) _) as [|choice choices] eqn:Crowded.
  - apply both in H as [[Cells%Nat.ltb_lt Refuted]%both Rest].
    destruct ts as [|t ts]; [apply decomposition_nil, support_empty in D; now rewrite D in Cells|].
    destruct only_runs.
    + pose proof (own_cell_step D (proj1 Shape)) as S.
      now apply (First _ [] t ts eq_refl D S (proj1 (follow R L S))).
    + revert Rest. apply (no_double_cover_sound _ [] (t :: ts) _ R D Shape); [|easy|].
      * intros p (u & <- & Hu)%in_map_iff. apply (in_map fst _ (_, least_along T (permutation u))).
        apply (support_in_steps R L); [now destruct n; [|lia] | apply (term_in_support D Hu)].
      * intros c Hc. pose proof (cover_positive D Hc).
        destruct (single (t :: ts) c) eqn:One; [exfalso | apply Nat.eqb_neq in One; lia].
        destruct (single_step R D Hc One) as (l & u & r & E & D' & S & _).
        now apply (First _ l u r E D' S (proj1 (follow R L S))).
  - assert (Chosen : In (fold_right shorter choice choices) (choice :: choices)).
    { apply fold_choice. intros a b. unfold shorter. destruct (_ <? _); auto. }
    rewrite <- Crowded in Chosen. apply in_map_iff in Chosen as (line & E & [Hl Lt%Nat.ltb_lt]%filter_In).
    destruct (crowded_line D Hl) as (c & Hc & One); [lia|].
    destruct (single_step R D (proj1 (line_spec Hl) c Hc) One) as (l & t & r & Split & D' & S & C & V).
    revert H. rewrite <- E. apply (First _ l t r Split D' S), filter_In. split; [apply (follow R L S)|].
    apply any_spec. exists (c, value T c). split; [now apply (in_map (fun c => (c, value T c)))|].
    simpl. now rewrite V, Z.eqb_refl.
Qed.

Lemma allowed_is_preferred {n r d T A ps p} :
  represents n d T A -> lists_support n A ps -> 0 < n -> is_permutation n p -> allows n r A p ->
  preferred r (steps T ps) (p, least_along T p) = true.
Proof.
  intros R [Perm _] Hn P Allowed. destruct r; [easy|..]; apply all_spec;
    intros [q c] (Hq%Perm & -> & Pos%(over_positive _ d))%in_steps; apply Z.leb_le, (over_le _ _ d); simpl;
    rewrite <- (least_along_exact R Hq Hn) in *; rewrite <- (least_along_exact R P Hn); [|auto].
  destruct Allowed as (k & Hk & Least), (minimum_along_attained n A q Hn) as (i & Hi & E). rewrite E in *.
  apply (Qle_trans _ _ _ (minimum_along_le n A p k Hk)), Least; auto.
Qed.

Lemma no_run_within_sound {n r d} k : forall T A ps ts,
  represents n d T A -> lists_support n A ps -> run n r A ts ->
  no_run_within n r k T ps = true -> k < length ts.
Proof.
  induction k as [|k IH]; intros T A ps ts R L Run; cbn [no_run_within]; rewrite (nonzeros_spec R);
    (intros [Few|H]%either; [exact (too_few_sound R (run_reconstructs _ _ _ _ Run) Few)|]); [easy|].
  apply both in H as [Cells Refuted]. rewrite all_spec in Refuted.
  destruct Run as [A Z%support_empty|A t ts S Allowed Run]; [now rewrite Z in Cells|].
  destruct (follow R L S) as (Listed & R' & L'), S as (Hn%nonzero_order & [P _] & _).
  apply -> Nat.succ_lt_mono. apply (IH _ _ _ _ R' L' Run), (Refuted (_, _)), filter_In.
  split; [easy | now apply (allowed_is_preferred R L)].
Qed.

(** If [check_no_run_within] accepts, every run of the rule has more than [k] terms. *)
Theorem check_no_run_within_sound n r rows k :
  check_no_run_within n r rows k = true -> forall ts, run n r (of_rows rows) ts -> k < length ts.
Proof.
  intros (d & T & R & H)%(on_table_sound n) ts Run. pose proof (run_reconstructs _ _ _ _ Run) as D.
  rewrite (nonzeros_spec R) in H. apply either in H as [Few|H]; [exact (too_few_sound R D Few)|].
  pose proof (permutations_in_spec R) as L. destruct r; try exact (no_run_within_sound _ _ _ _ _ R L Run H).
  exact (none_within_sound (only_runs := true) _ _ _ _ _ R L D (run_triangular Run) H).
Qed.

(** If [check_no_decomposition_within] accepts, every rational decomposition has more than [k] terms. *)
Theorem check_no_decomposition_within_sound n rows k :
  check_no_decomposition_within n rows k = true ->
  forall ts, decomposition n (of_rows rows) ts -> k < length ts.
Proof.
  intros (d & T & R & H)%(on_table_sound n) ts (us & D & N & Fewer)%repeats_can_be_merged.
  apply Nat.lt_le_trans with (2 := Fewer).
  rewrite (nonzeros_spec R) in H. apply either in H as [Few|H]; [exact (too_few_sound R D Few)|].
  exact (none_within_sound (only_runs := false) _ _ _ _ _ R (permutations_in_spec R) D N H).
Qed.
