(** Every matrix of chances is the average of a lottery whose terms round each line's sum down or
    up. Budish, Che, Kojima and Milgrom (2013) prove this for more general constraints. *)
From BirkhoffCheck Require Import Facts.Matrices Problems.PairModel Problems.Choices.

Lemma line_dec : decidable_equality line.
Proof. intros ? ?. repeat decide equality. Defined.

Lemma position_dec : decidable_equality (nat * nat).
Proof. intros ? ?. repeat decide equality. Qed.

Lemma in_positions m n i j : In (i, j) (positions m n) <-> (i < m)%nat /\ (j < n)%nat.
Proof. unfold positions. now rewrite in_prod_iff, !in_indices. Qed.

Lemma in_lines m n l : In l (lines m n) <-> match l with Row i => i < m | Column j => j < n end%nat.
Proof.
  unfold lines. rewrite in_app_iff, !in_map_iff. setoid_rewrite in_indices.
  destruct l; (split; [intros [(? & [=] & ?)|(? & [=] & ?)]; congruence | eauto]).
Qed.

Lemma positions_NoDup m n : NoDup (positions m n).
Proof.
  unfold positions. induction (indices_NoDup m); simpl; [constructor|]. apply NoDup_append; [|easy|].
  - apply NoDup_map_injective; [easy | congruence].
  - now intros ? (? & <- & _)%in_map_iff [? _]%in_prod_iff.
Qed.

Lemma lines_NoDup m n : NoDup (lines m n).
Proof.
  apply NoDup_append; try (apply NoDup_map_injective; [easy | congruence]).
  now intros ? (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff.
Qed.

Lemma sum_positions m n f :
  sum f (positions m n) == sum (fun i => sum (fun j => f (i, j)) (indices n)) (indices m).
Proof. unfold positions. induction (indices m); simpl; [easy | now rewrite sum_app, sum_map, IHl]. Qed.

(** * Terms *)

Lemma occurrences_cases t i j :
  NoDup (pairs t) ->
  In (i, j) (pairs t) /\ occurrences t i j == 1 \/ ~ In (i, j) (pairs t) /\ occurrences t i j == 0.
Proof.
  intros N. unfold occurrences.
  assert (Other : forall p, p <> (i, j) -> indicator (fst p =? i) * indicator (snd p =? j) == 0).
  { intros [a b] ?. simpl. destruct (Nat.eqb_spec a i), (Nat.eqb_spec b j); try easy. congruence. }
  destruct (in_dec position_dec (i, j) (pairs t)); [left | right]; (split; [easy|]).
  - rewrite (sum_single _ _ (i, j)); auto. simpl. now rewrite !Nat.eqb_refl.
  - apply sum_zero. intros p ?. apply Other. congruence.
Qed.

Lemma line_total_whole m n t l : whole (line_total m n (occurrences t) l).
Proof.
  destruct l; apply whole_sum; intros; apply whole_sum; intros;
    destruct (_ =? _), (_ =? _); solve [now exists 1%Z | now exists 0%Z].
Qed.

Lemma line_total_le m n A B l :
  In l (lines m n) -> each_entry m n (fun i j => A i j <= B i j) -> line_total m n A l <= line_total m n B l.
Proof. intros Hl%in_lines H. destruct l; apply sum_le; intros ? ?%in_indices; now apply H. Qed.

Lemma line_total_combination m n ts l :
  line_total m n (pair_combination ts) l == sum (fun t => weight t * line_total m n (occurrences t) l) ts.
Proof.
  destruct l; simpl; unfold pair_combination; rewrite sum_swap; apply sum_ext; intros; apply sum_scale.
Qed.

(** * A lottery exists *)

(** Each position chooses its row with its entry as the chance, and otherwise its column. *)
Definition leaning (A : matrix) (p : nat * nat) (l : line) : Q :=
  same line_dec (Row (fst p)) l * A (fst p) (snd p) + same line_dec (Column (snd p)) l * (1 - A (fst p) (snd p)).

Ltac compare_lines := unfold leaning, same in *; simpl fst in *; simpl snd in *;
  repeat match goal with
  | |- context [line_dec ?a ?b] => destruct (line_dec a b); try congruence
  | _ : context [line_dec ?a ?b] |- _ => destruct (line_dec a b); try congruence
  end.

Lemma expected_leaning m n A l : In l (lines m n) ->
  expected (positions m n) (leaning A) l ==
  match l with Row _ => line_total m n A l | Column _ => Qnat m - line_total m n A l end.
Proof.
  intros Hl%in_lines. unfold expected. rewrite sum_positions. destruct l as [i|j]; simpl line_total.
  - rewrite (sum_single _ _ i); auto; [apply sum_ext | intros; apply sum_zero]; intros; compare_lines; ring.
  - rewrite (sum_ext _ (fun i => 1 - A i j)).
    + rewrite sum_minus, sum_constant, indices_length. ring.
    + intros i _. rewrite (sum_single _ _ j); auto; intros; compare_lines; ring.
Qed.

Lemma leaning_spread m n A : chances m n A -> spread (positions m n) (lines m n) (leaning A).
Proof.
  intros C. split; [apply positions_NoDup | split; [apply lines_NoDup|]].
  intros [i j] [Hi Hj]%in_positions. specialize (C i j Hi Hj). simpl in C. split.
  - intros l _. compare_lines; lra.
  - unfold leaning. rewrite sum_plus, !sum_same; try apply lines_NoDup; try now apply in_lines. ring.
Qed.

Theorem rounded_lottery_exists m n A :
  (0 < m)%nat -> (0 < n)%nat -> chances m n A ->
  exists ts, lottery m n A ts /\ forall t, In t ts -> rounds_each_line m n A t.
Proof.
  intros Hm Hn C.
  destruct (rounded_choices position_dec line_dec (positions m n) (lines m n) (leaning A) (O, O) (Row 0))
    as (ts & R & Near); [now apply in_positions | now apply leaning_spread |].
  (* A term lists the positions that chose their row. *)
  set (term := fun t : Q * (nat * nat -> line) =>
    PairTerm (fst t) (filter (fun p => if snd t p then true else false) (positions m n))).
  assert (Once : forall t, NoDup (pairs (term t))) by (intros; apply NoDup_filter, positions_NoDup).
  assert (Choice : forall t p l, In t ts -> In p (positions m n) ->
    same line_dec (snd t p) l == leaning (occurrences (term t)) p l).
  { intros t [i j] l Ht Hp. pose proof (chosen_has_chance _ _ _ _ _ _ _ R Ht Hp) as P.
    assert (Own : snd t (i, j) = Row i \/ snd t (i, j) = Column j) by (compare_lines; auto; lra).
    clear P. unfold leaning. simpl fst. simpl (snd (i, j)).
    destruct (occurrences_cases _ i j (Once t)) as [[H ->]|[H ->]]; simpl in H; rewrite filter_In in H;
      destruct Own as [E|E]; rewrite E in *; try ring; now destruct H. }
  assert (Rounds : forall t, In t ts -> rounds_each_line m n A (term t)).
  { intros t Ht l Hl. apply whole_within_one; [apply line_total_whole|].
    specialize (Near t l Ht Hl). unfold arrivals in Near.
    rewrite (sum_ext _ (fun p => leaning (occurrences (term t)) p l)) in Near by auto.
    fold (expected (positions m n) (leaning (occurrences (term t))) l) in Near.
    rewrite !expected_leaning in Near by easy. destruct l; lra. }
  destruct R as (V & T & E). exists (map term ts). split; [split; [|split]|].
  - intros ? (t & <- & Ht)%in_map_iff. split; [|intros l Hl; now apply Rounds].
    split; [now apply V | split; [apply Once | now intros p [? _]%filter_In]].
  - now rewrite sum_map.
  - intros i j Hi Hj. assert (Hp : In (i, j) (positions m n)) by now apply in_positions.
    assert (Entry : forall M, M i j == leaning M (i, j) (Row i)) by (clear; intros; compare_lines; ring).
    rewrite (Entry A), E by now try apply in_lines. unfold pair_combination. rewrite sum_map.
    apply sum_ext. intros t Ht. now rewrite Choice, <- Entry.
  - intros ? (t & <- & Ht)%in_map_iff. auto.
Qed.

Theorem lottery_exists m n A : (0 < m)%nat -> (0 < n)%nat -> chances m n A -> exists ts, lottery m n A ts.
Proof. intros Hm Hn C. destruct (rounded_lottery_exists m n A Hm Hn C) as (ts & L & _). now exists ts. Qed.

(** * What holds of every lottery *)

(** An average can reach a bound on its values only if each of them does. *)
Lemma average_at_bound (f : pair_term -> Q) bound ts t :
  (forall u, In u ts -> 0 < weight u /\ f u <= bound) -> sum weight ts == 1 ->
  sum (fun u => weight u * f u) ts == bound -> In t ts -> f t == bound.
Proof.
  intros H T E Ht. destruct (H t Ht).
  assert (L : bound * weight t - weight t * f t <= sum (fun u => bound * weight u - weight u * f u) ts).
  { apply (sum_member (fun u => bound * weight u - weight u * f u)); [|easy]. intros u []%H. nra. }
  rewrite sum_minus, sum_scale, T, E in L. nra.
Qed.

(** Only a matrix of chances has a lottery. *)
Theorem lottery_gives_chances m n A ts : lottery m n A ts -> chances m n A.
Proof.
  intros (V & T & E) i j Hi Hj. rewrite (E i j Hi Hj), <- T.
  split; [apply sum_nonnegative | apply sum_le]; intros t [(W & N & _) _]%V;
    destruct (occurrences_cases t i j N) as [[_ ->]|[_ ->]]; lra.
Qed.

(** No term has a pair of chance 0, and every term has each pair of chance 1. *)
Theorem lottery_keeps_zeros_and_ones m n A ts t :
  lottery m n A ts -> In t ts ->
  each_entry m n (fun i j => (A i j == 0 -> ~ In (i, j) (pairs t)) /\ (A i j == 1 -> In (i, j) (pairs t))).
Proof.
  intros (V & T & E) Ht i j Hi Hj. specialize (E i j Hi Hj). simpl in E.
  assert (Range : forall u, In u ts -> 0 < weight u /\ 0 <= occurrences u i j <= 1).
  { intros u [(W & N & _) _]%V. destruct (occurrences_cases u i j N) as [[_ ->]|[_ ->]]; lra. }
  destruct (V t Ht) as [(W & N & _) _].
  destruct (occurrences_cases t i j N) as [[H O]|[H O]]; split; try easy; intros Entry; exfalso.
  - assert (L : weight t * occurrences t i j <= pair_combination ts i j); [|nra].
    apply (sum_member (fun u => weight u * occurrences u i j)); [|easy]. intros u ?%Range. nra.
  - enough (occurrences t i j == 1) by lra.
    apply (average_at_bound (fun u => occurrences u i j) 1 ts); try easy; [intros u ?%Range; lra|].
    now rewrite <- Entry.
Qed.

(** A line whose sum is whole gets exactly that many pairs in every term. *)
Theorem lottery_fills_whole_lines m n A ts t l :
  lottery m n A ts -> In t ts -> In l (lines m n) -> whole (line_total m n A l) ->
  line_total m n (occurrences t) l == line_total m n A l.
Proof.
  intros (V & T & E) Ht Hl W.
  apply (average_at_bound (fun u => line_total m n (occurrences u) l) _ ts); try easy.
  - intros u [[? _] C]%V. split; [easy|]. rewrite <- (round_up_whole _ W). now apply C.
  - rewrite <- line_total_combination.
    apply Qle_antisym; apply line_total_le; try easy; intros i j Hi Hj; rewrite (E i j Hi Hj); lra.
Qed.
