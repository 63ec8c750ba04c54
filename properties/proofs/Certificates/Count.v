(** The count rule: the lines demand more single cells than k terms can supply.

    A single cell holds its term's coefficient, and a term has one cell in each line. Give the j-th
    term with the coefficient v the slot (v, j). It supplies a single cell only to the lines that
    hold v more than j times. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Counting.
Local Open Scope nat_scope.

Definition occurrences (v : Z) (xs : list Z) : nat := length (filter (Z.eqb v) xs).

Fixpoint slots (xs : list Z) : list (Z * nat) :=
  match xs with [] => [] | v :: xs => (v, occurrences v xs) :: slots xs end.

Definition holds (s : Z * nat) (line : list Z) : bool := snd s <? occurrences (fst s) line.

Definition holders (lines : list (list Z)) (s : Z * nat) : nat := length (filter (holds s) lines).

(** By how much the slots' holders exceed the [threshold], in all. *)
Fixpoint excess (threshold : nat) (lines : list (list Z)) : nat :=
  match lines with
  | [] => 0
  | line :: lines => length (filter (fun s => threshold <=? holders lines s) (slots line)) + excess threshold lines
  end.

Definition demand (k : nat) (lines : list (list Z)) : nat := list_sum (map (fun line => 2 * length line - k) lines).

(** Any k slots have at most k * threshold + excess holders. Every threshold is sound, and the best
    is the k-th largest number of holders. *)
Definition outnumber (k : nat) (choose : list (list Z) -> nat) (lines : list (list Z)) : bool :=
  let threshold := choose lines in k * threshold + excess threshold lines <? demand k lines.

Definition check_count n (T : table) (k : nat) (choose : list (list Z) -> nat) : bool :=
  let cells := nonzeros n T in
  let along side := map (fun i => map (value T) (filter (fun c : cell => side c =? i) cells)) (indices n) in
  any (fun line => k <? length line) (lines n cells) |||
  outnumber k choose (along (fun c => fst c)) ||| outnumber k choose (along (fun c => snd c)).

Lemma in_slots s xs : In s (slots xs) <-> holds s xs = true.
Proof.
  destruct s as [v j]. unfold holds. rewrite Nat.ltb_lt. cbn [fst snd].
  induction xs as [|x xs IH]; [easy|]. simpl. rewrite IH, pair_equal_spec. unfold occurrences. simpl.
  destruct (Z.eqb_spec v x) as [->|]; simpl; lia.
Qed.

Lemma slots_NoDup xs : NoDup (slots xs).
Proof. induction xs; constructor; [|easy]. rewrite in_slots. unfold holds. simpl. now rewrite Nat.ltb_irrefl. Qed.

Lemma slots_length xs : length (slots xs) = length xs.
Proof. induction xs; simpl; auto. Qed.

Definition within (xs ys : list Z) : Prop := forall v, occurrences v xs <= occurrences v ys.

Lemma slots_within {xs ys} : within xs ys -> incl (slots xs) (slots ys).
Proof. intros W s. rewrite !in_slots. unfold holds. rewrite !Nat.ltb_lt. specialize (W (fst s)). lia. Qed.

Lemma supply threshold k coefficients lines :
  (forall line, In line lines ->
     exists singles, within singles line /\ within singles coefficients /\ 2 * length line - k <= length singles) ->
  demand k lines <= length coefficients * threshold + excess threshold lines.
Proof.
  intros Singles. set (capped lines := list_sum (map (fun s => Nat.min threshold (holders lines s)) (slots coefficients))).
  assert (capped lines <= length coefficients * threshold).
  { rewrite <- slots_length. unfold capped. clear. induction (slots coefficients); simpl; lia. }
  enough (demand k lines <= capped lines + excess threshold lines) by lia. clear H.
  induction lines as [|line lines IH]; [apply Nat.le_0_l|].
  specialize (IH (fun l H => Singles l (or_intror H))).
  destruct (Singles line (in_eq _ _)) as (singles & Line%slots_within & Terms%slots_within & Many).
  set (full s := threshold <=? holders lines s).
  assert (Step : capped (line :: lines) =
    capped lines + length (filter (fun s => holds s line && negb (full s)) (slots coefficients))).
  { unfold capped, full, holders. clear. induction (slots coefficients) as [|s ss IH]; [easy|]. simpl in *.
    destruct (holds s line), (Nat.leb_spec threshold (length (filter (holds s) lines))); simpl; lia. }
  assert (Split : length (slots singles) <= length (filter full (slots line) ++
    filter (fun s => holds s line && negb (full s)) (slots coefficients))).
  { apply NoDup_incl_length; [apply slots_NoDup|]. intros s Hs. rewrite in_app_iff, !filter_In.
    rewrite (proj1 (in_slots s line)) by auto. destruct (full s); auto. }
  rewrite app_length, slots_length in Split. unfold demand in *. cbn [map list_sum fold_right excess].
  unfold list_sum in IH. fold full. lia.
Qed.

Lemma occurrences_map {X} v (f : X -> Z) xs : occurrences v (map f xs) = length (filter (fun x => v =? f x)%Z xs).
Proof. unfold occurrences. induction xs as [|x xs IH]; simpl; [|destruct (v =? f x)%Z]; simpl; auto. Qed.

Lemma filter_fewer {X} (f g : X -> bool) xs : length (filter f (filter g xs)) <= length (filter f xs).
Proof. induction xs as [|x xs IH]; simpl; [|destruct (g x); simpl; destruct (f x)]; simpl; lia. Qed.

Lemma singles_of_line {n d T A ts line} :
  represents n d T A -> decomposition n A ts -> In line (lines n (support n A)) ->
  let singles := map (value T) (filter (single ts) line) in
  within singles (map (value T) line) /\ within singles (map (least_along T) (map permutation ts)) /\
  2 * length line - length ts <= length singles.
Proof.
  intros R D L singles. destruct (line_spec L) as [Nonzero Once]. unfold singles. repeat split.
  - intros v. rewrite !occurrences_map. apply filter_fewer.
  - intros v. rewrite !(occurrences_map v (value T)), (occurrences_map v (least_along T)).
    set (cells := filter _ (filter _ line)). set (ps := filter _ (map permutation ts)).
    transitivity (total (cover ps) cells).
    + transitivity (total (fun _ => 1) cells); [unfold total; clear; clearbody cells; induction cells; simpl; lia|].
      apply total_le. intros c [[Hc%Nonzero Single]%filter_In V]%filter_In.
      destruct (single_step R D Hc Single) as (l & t & r & -> & _ & _ & Covers & E). rewrite E in V.
      apply (NoDup_incl_length (l := [permutation t])); [repeat constructor; easy|].
      intros ? [<-|[]]. unfold ps. rewrite !filter_In. auto using in_map, in_elt.
    + rewrite <- Nat.mul_1_l. apply total_cover. intros p [(t & <- & Ht)%in_map_iff _]%filter_In.
      unfold cells. rewrite 2 filter_fewer. now apply Once, D.
  - pose proof (cover_needed D Nonzero). pose proof (filter_split (single ts) line).
    pose proof (line_cover L (fun t Ht => proj1 (proj1 D t Ht))). rewrite map_length. lia.
Qed.

Lemma outnumber_sound {n d T A ts k choose} (cells : nat -> list cell) :
  represents n d T A -> decomposition n A ts ->
  outnumber k choose (map (fun i => map (value T) (cells i)) (indices n)) = true ->
  (forall i, In i (indices n) -> In (cells i) (lines n (support n A))) -> k < length ts.
Proof.
  intros R D More%Nat.ltb_lt Lines. apply Nat.nle_gt. intros Few.
  apply Nat.lt_nge in More as []. set (values := map _ (indices n)).
  rewrite (supply (choose values) k (map (least_along T) (map permutation ts))); [rewrite !map_length; nia|].
  intros line (i & <- & L%Lines)%in_map_iff. destruct (singles_of_line R D L) as (Line & Terms & Many).
  eexists. split; [exact Line|]. split; [easy|]. rewrite (map_length _ (cells i)). lia.
Qed.

Lemma check_count_sound {n d T A ts k choose} :
  represents n d T A -> decomposition n A ts -> check_count n T k choose = true -> k < length ts.
Proof.
  intros R D. unfold check_count. rewrite (nonzeros_spec R). cbv zeta.
  intros [[(line & L & Full%Nat.ltb_lt)%any_spec|More]%either|More]%either.
  2, 3: apply (outnumber_sound _ R D More); intros i Hi; apply in_flat_map; exists i; simpl; auto.
  pose proof (cover_needed D (proj1 (line_spec L))).
  pose proof (line_cover L (fun t Ht => proj1 (proj1 D t Ht))). lia.
Qed.
