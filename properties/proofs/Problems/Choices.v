(** Items choose places at random. However their chances are set, the choices can be made
    together, so that each place gets its expected number of items, rounded down or up.
    This follows from Birkhoff's theorem, with a column for each seat of a place. *)
From BirkhoffCheck Require Import Facts.Matrices Theorems.Decompositions Theorems.Runs Problems.PairModel.

(** * Whole numbers *)

Lemma whole_plus x y : whole x -> whole y -> whole (x + y).
Proof. intros [a A] [b B]. exists (a + b)%Z. rewrite inject_Z_plus. lra. Qed.

Lemma whole_minus x y : whole x -> whole y -> whole (x - y).
Proof. intros Hx [b B]. apply whole_plus; [easy|]. exists (- b)%Z. now rewrite inject_Z_opp, B. Qed.

Lemma whole_sum {X} (f : X -> Q) xs : (forall x, whole (f x)) -> whole (sum f xs).
Proof. intros H. induction xs; simpl; [now exists 0%Z | now apply whole_plus]. Qed.

Lemma whole_equal x y : x == y -> whole y -> whole x.
Proof. intros E [z Z]. exists z. now rewrite E. Qed.

Lemma round_up_whole x : whole x -> round_up x == x.
Proof. intros [z Z]. unfold round_up. rewrite (Qceiling_comp _ _ Z), Qceiling_Z. lra. Qed.

Lemma round_up_gap x : 0 <= round_up x - x < 1.
Proof.
  pose proof (Qle_ceiling x). pose proof (Qceiling_lt x) as L. unfold round_up, Z.sub in *.
  rewrite inject_Z_plus in L. change (inject_Z (- (1))) with (-1 # 1) in L. lra.
Qed.

Lemma whole_within_one x y : whole y -> x - 1 < y < x + 1 -> round_down x <= y <= round_up x.
Proof.
  intros [z Z]. rewrite Z. intros H. pose proof (Qle_ceiling x). pose proof (Qfloor_le x).
  unfold round_down, round_up. rewrite <- !Zle_Qle, <- !Z.lt_succ_r. unfold Z.succ.
  rewrite !Zlt_Qlt, !inject_Z_plus. change (inject_Z 1) with 1. lra.
Qed.

(** * Sums *)

Lemma sum_app {X} (f : X -> Q) xs ys : sum f (xs ++ ys) == sum f xs + sum f ys.
Proof. induction xs; simpl; lra. Qed.

Lemma sum_by_index {X} (f : X -> Q) xs d k :
  length xs = k -> sum (fun i => f (nth i xs d)) (indices k) == sum f xs.
Proof.
  intros <-. unfold indices. induction xs; simpl; [easy|].
  now rewrite <- seq_shift, sum_map, IHxs.
Qed.

Lemma sum_repeat {X} (f : X -> Q) x k : sum f (repeat x k) == Qnat k * f x.
Proof. induction k; simpl; [unfold Qnat; simpl; ring | rewrite Qnat_S; lra]. Qed.

Definition decidable_equality X := forall x y : X, {x = y} + {x <> y}.

(** 1 if two things are the same, and otherwise 0. *)
Definition same {X} (dec : decidable_equality X) (x y : X) : Q := if dec x y then 1 else 0.

Lemma sum_same {X} (dec : decidable_equality X) f x xs :
  NoDup xs -> In x xs -> sum (fun y => same dec x y * f y) xs == f x.
Proof.
  intros N Hx. unfold same. rewrite (sum_single _ _ x N Hx).
  - destruct (dec x x); [ring | easy].
  - intros y _ ?. destruct (dec x y); [congruence | ring].
Qed.

Lemma same_symmetric {X} (dec : decidable_equality X) x y : same dec x y = same dec y x.
Proof. unfold same. destruct (dec x y), (dec y x); congruence. Qed.

Lemma has_positions {X} (dec : decidable_equality X) (xs : list X) d :
  exists position, forall x, In x xs -> (position x < length xs)%nat /\ nth (position x) xs d = x.
Proof.
  induction xs as [|y xs [position IH]]; [now exists (fun _ => O)|].
  exists (fun x => if dec y x then O else S (position x)). intros x Hx. simpl.
  destruct (dec y x); [split; [lia | easy]|]. destruct Hx as [|[]%IH]; [easy | split; [lia | easy]].
Qed.

Section Choices.
Context {Item Place : Type} (item_dec : decidable_equality Item) (dec : decidable_equality Place).
Variables (items : list Item) (places : list Place) (chance : Item -> Place -> Q).

(** Each item has chances that sum to 1. *)
Definition spread : Prop :=
  NoDup items /\ NoDup places /\ forall x, In x items ->
  (forall v, In v places -> 0 <= chance x v) /\ sum (chance x) places == 1.

Definition expected (v : Place) : Q := sum (fun x => chance x v) items.
Definition arrivals (choice : Item -> Place) (v : Place) : Q :=
  sum (fun x => same dec (choice x) v) items.

(** Weighted choices that give each item its chances. *)
Definition realizes (ts : list (Q * (Item -> Place))) : Prop :=
  (forall t, In t ts -> 0 < fst t /\ forall x, In x items -> In (snd t x) places) /\
  sum fst ts == 1 /\
  forall x v, In x items -> In v places -> chance x v == sum (fun t => fst t * same dec (snd t x) v) ts.

Lemma chosen_has_chance ts t x : realizes ts -> In t ts -> In x items -> 0 < chance x (snd t x).
Proof.
  intros (V & _ & E) Ht Hx. destruct (V t Ht) as [W P]. rewrite E by auto.
  eapply Qlt_le_trans; [|apply sum_member with (x := t); [|easy]]; unfold same.
  - destruct (dec _ _); [lra | easy].
  - intros u [? _]%V. destruct (dec _ _); lra.
Qed.

Lemma expected_total : spread -> sum expected places == Qnat (length items).
Proof.
  intros (_ & _ & S). unfold expected. rewrite sum_swap, (sum_ext _ (fun _ => 1)) by apply S.
  rewrite sum_constant. ring.
Qed.

(** Where the expected numbers are whole, every choice can meet them exactly. *)
Lemma exact_choices x0 (v0 : Place) :
  In x0 items -> spread -> (forall v, In v places -> whole (expected v)) ->
  exists ts, realizes ts /\ forall t v, In t ts -> In v places -> arrivals (snd t) v == expected v.
Proof.
  intros Hx0 Spread Whole. pose proof Spread as (Ni & Np & S).
  assert (Below : forall x v, In x items -> In v places -> 0 <= chance x v <= expected v).
  { intros x v Hx Hv. split; [now apply S|].
    apply (sum_member (fun x => chance x v)); [intros; now apply S | easy]. }
  set (count := fun v => Z.to_nat (Qceiling (expected v))).
  assert (Count : forall v, In v places -> Qnat (count v) == expected v).
  { intros v Hv. pose proof (round_up_whole _ (Whole v Hv)) as R. pose proof (Below x0 v Hx0 Hv).
    unfold Qnat, count, round_up in *. rewrite Z2Nat.id; [easy|]. rewrite Zle_Qle, R.
    change (inject_Z 0) with 0. lra. }
  set (seats := flat_map (fun v => repeat v (count v)) places).
  assert (Seats : forall g, sum g seats == sum (fun v => expected v * g v) places).
  { intros g. transitivity (sum (fun v => Qnat (count v) * g v) places).
    2: { apply sum_ext. intros. now rewrite Count. }
    unfold seats. generalize places. induction places0; simpl; [easy|].
    now rewrite sum_app, sum_repeat, IHplaces0. }
  set (k := length items).
  assert (Length : length seats = k).
  { assert (Qnat (length seats) == Qnat k); [|apply Nat.le_antisymm; apply Qnat_le; lra].
    unfold k. rewrite <- expected_total by easy. pose proof (Seats (fun _ => 1)) as E.
    rewrite sum_constant, (sum_ext _ expected) in E by (intros; ring). lra. }
  assert (Seat : forall j, (j < k)%nat -> In (nth j seats v0) places /\ 0 < expected (nth j seats v0)).
  { intros j Hj. rewrite <- Length in Hj. apply (nth_In _ v0), in_flat_map in Hj as (v & Hv & R).
    rewrite (repeat_spec _ _ _ R), <- Count by easy. split; [easy|].
    destruct (count v) as [|c]; [easy|]. pose proof (Qnat_nonnegative c). rewrite Qnat_S. lra. }
  assert (Share : forall x v, In x items -> In v places -> expected v * (chance x v / expected v) == chance x v).
  { intros x v Hx Hv. pose proof (Below x v Hx Hv).
    destruct (Qeq_dec (expected v) 0) as [Z|]; [rewrite Z at 1; lra | now field]. }
  (* An item's chance of a place is shared evenly among that place's seats. *)
  set (B := fun i j => chance (nth i items x0) (nth j seats v0) / expected (nth j seats v0)).
  assert (Balanced : balanced k B 1).
  { unfold B. repeat split.
    - intros i j Hi [Hv P]%Seat. apply Qle_shift_div_l; [easy|].
      pose proof (Below _ _ (nth_In _ x0 Hi) Hv). lra.
    - intros i Hi%(nth_In _ x0).
      rewrite (sum_by_index (fun v => chance (nth i items x0) v / expected v)), Seats by easy.
      rewrite (sum_ext _ (chance (nth i items x0))) by auto. now apply S.
    - intros j [_ P]%Seat. set (v := nth j seats v0) in *.
      rewrite (sum_by_index (fun x => chance x v / expected v)) by easy.
      rewrite (sum_ext _ (fun x => / expected v * chance x v)), sum_scale by (intros; field; lra).
      fold (expected v). field. lra. }
  destruct (birkhoff_von_neumann _ _ _ Balanced) as (ts & D & _).
  destruct (has_positions item_dec items x0) as [position Position].
  exists (map (fun t => (coefficient t, fun x => nth (column (permutation t) (position x)) seats v0)) ts).
  split; [split; [|split]|].
  - intros ? (t & <- & [P ?]%(proj1 D))%in_map_iff. split; [easy|].
    intros x [Hx _]%Position. now apply Seat, column_below.
  - rewrite sum_map. apply (coefficients_sum_to_line_sum k B); try easy.
    destruct (Position x0 Hx0). unfold k. lia.
  - intros x v Hx Hv. destruct (Position x Hx) as [Hi Nth]. rewrite sum_map. simpl.
    transitivity (sum (fun j => same dec v (nth j seats v0) * B (position x) j) (indices k)).
    + unfold B. rewrite Nth, (sum_by_index (fun u => same dec v u * (chance x u / expected u))), Seats by easy.
      rewrite <- (sum_same dec (chance x) v places) by easy. apply sum_ext.
      intros u Hu. rewrite <- (Share x u) at 1 by easy. ring.
    + transitivity (sum (fun j => sum (fun t => same dec v (nth j seats v0) *
        (coefficient t * permutation_matrix (permutation t) (position x) j)) ts) (indices k)).
      { apply sum_ext. intros j Hj%in_indices. now rewrite sum_scale, (proj2 D _ j Hi Hj). }
      rewrite sum_swap. apply sum_ext. intros t [P _]%(proj1 D).
      rewrite (sum_single _ _ (column (permutation t) (position x))); auto using column_below.
      * rewrite permutation_matrix_on, same_symmetric. ring.
      * intros j _ ?. through (permutation t) (position x) j; [congruence | ring].
  - intros ? v (t & <- & [P _]%(proj1 D))%in_map_iff Hv. unfold arrivals. simpl.
    set (at_seat := fun j => same dec (nth j seats v0) v).
    rewrite <- (sum_by_index _ items x0 k) by easy.
    rewrite (sum_ext _ (fun i => at_seat (nth i (permutation t) O))).
    + rewrite sum_by_index, (sum_permutation _ _ _ P) by now apply permutation_length.
      unfold at_seat. rewrite (sum_by_index (fun u => same dec u v)), Seats by easy.
      rewrite <- (sum_same dec expected v places) by easy.
      apply sum_ext. intros. rewrite same_symmetric. ring.
    + intros i Hi%in_indices. destruct (Position _ (nth_In _ x0 Hi)) as [L E].
      apply NoDup_nth in E; auto. now rewrite E.
Qed.
End Choices.

(** In general, give each place one more item, which comes just often enough to make the expected
    number whole and otherwise goes to a spare place. Then forget those items. *)
Lemma rounded_choices {Item Place} (item_dec : decidable_equality Item) (dec : decidable_equality Place)
    (items : list Item) (places : list Place) (chance : Item -> Place -> Q) x0 (v0 : Place) :
  In x0 items -> spread items places chance ->
  exists ts, realizes dec items places chance ts /\ forall t v, In t ts -> In v places ->
    expected items chance v - 1 < arrivals dec items (snd t) v < expected items chance v + 1.
Proof.
  intros Hx0 Spread. pose proof Spread as (Ni & Np & S).
  set (gap := fun v => round_up (expected items chance v) - expected items chance v).
  assert (Gap : forall v, 0 <= gap v < 1) by (intros; apply round_up_gap).
  set (items' := map inl items ++ map inr places). set (places' := None :: map Some places).
  set (chance' := fun x w => match x, w with
    | inl x, Some v => chance x v | inl _, None => 0
    | inr u, Some v => same dec u v * gap v | inr u, None => 1 - gap u end).
  assert (item_dec' : decidable_equality (Item + Place)) by (intros ? ?; decide equality).
  assert (dec' : decidable_equality (option Place)) by (intros ? ?; decide equality).
  assert (Same : forall u v, same dec' (Some u) (Some v) = same dec u v).
  { intros. unfold same. destruct (dec' _ _), (dec u v); congruence. }
  assert (Old : forall x, In x items -> In (inl x) items') by (intros; apply in_or_app; auto using in_map).
  assert (New : forall u, In u places -> In (inr u) items') by (intros; apply in_or_app; auto using in_map).
  assert (Real : forall v, In v places -> In (Some v) places') by (right; now apply in_map).
  assert (Full : forall v, In v places -> expected items' chance' (Some v) == expected items chance v + gap v).
  { intros v Hv. unfold expected at 1, items'. rewrite sum_app, !sum_map. simpl.
    rewrite <- (sum_same dec (fun _ => gap v) v places) by easy.
    apply Qplus_inj_l, sum_ext. intros. now rewrite same_symmetric. }
  destruct (exact_choices item_dec' dec' items' places' chance' (inl x0) None) as (ts & R & Exact); [auto | | |].
  { split; [|split].
    - apply NoDup_append; try (apply NoDup_map_injective; [easy | congruence]).
      now intros ? (? & <- & _)%in_map_iff (? & ? & _)%in_map_iff.
    - constructor; [now intros (? & ? & _)%in_map_iff | apply NoDup_map_injective; [easy | congruence]].
    - intros ? [(x & <- & [N T]%S)%in_map_iff|(u & <- & Hu)%in_map_iff]%in_app_iff; split.
      + intros ? [<-|(v & <- & ?)%in_map_iff]; simpl; [lra | auto].
      + simpl. rewrite sum_map, <- T. simpl. apply Qplus_0_l.
      + intros [v|] _; simpl; [pose proof (Gap v); unfold same; destruct (dec u v) | pose proof (Gap u)]; lra.
      + simpl. rewrite sum_map. simpl. rewrite sum_same by easy. ring. }
  { intros ? [<-|(v & <- & Hv)%in_map_iff].
    - apply whole_equal with (sum (fun v => 1 - round_up (expected items chance v)) places + Qnat (length items)).
      + rewrite <- (expected_total items places chance), <- sum_plus by easy.
        unfold expected at 1, items'. rewrite sum_app, !sum_map. simpl.
        rewrite (sum_zero _ items), Qplus_0_l by easy. apply sum_ext. intros. unfold gap. ring.
      + apply whole_plus; [apply whole_sum; intros; apply whole_minus; [now exists 1%Z|]|]; now eexists.
    - exists (Qceiling (expected items chance v)). rewrite Full by easy. unfold gap, round_up. ring. }
  set (forget := fun (choice : Item + Place -> option Place) x => match choice (inl x) with Some v => v | None => v0 end).
  assert (Kept : forall t x, In t ts -> In x items -> snd t (inl x) = Some (forget (snd t) x)).
  { intros t x Ht Hx. pose proof (chosen_has_chance _ _ _ _ _ _ _ R Ht (Old x Hx)) as P.
    unfold forget. destruct (snd t (inl x)); [easy | simpl in P; lra]. }
  exists (map (fun t => (fst t, forget (snd t))) ts). pose proof R as (V & T & E).
  split; [split; [|split]|].
  - intros ? (t & <- & Ht)%in_map_iff. destruct (V t Ht) as [? P]. split; [easy|].
    intros x Hx. specialize (P _ (Old x Hx)). rewrite Kept in P by easy.
    destruct P as [|(v & [= Eq] & ?)%in_map_iff]; [easy | simpl; congruence].
  - now rewrite sum_map.
  - intros x v Hx Hv. rewrite sum_map, (E _ _ (Old x Hx) (Real v Hv) : chance x v == _).
    apply sum_ext. intros t Ht. now rewrite Kept, Same.
  - intros ? v (t & <- & Ht)%in_map_iff Hv. specialize (Exact t _ Ht (Real v Hv)).
    assert (Own : forall u, In u places -> snd t (inr u) = Some v -> 0 < same dec u v * gap v).
    { intros u Hu Eq. pose proof (chosen_has_chance _ _ _ _ _ _ _ R Ht (New u Hu)) as P. now rewrite Eq in P. }
    rewrite Full in Exact by easy. unfold arrivals, items' in Exact. rewrite sum_app, !sum_map in Exact.
    rewrite (sum_ext _ (fun x => same dec (forget (snd t) x) v) items) in Exact by (intros; now rewrite Kept, Same).
    rewrite (sum_single _ places v) in Exact; try easy.
    + unfold arrivals. simpl. specialize (Own v Hv). specialize (Gap v).
      unfold same at 2 in Exact. destruct (dec' _ _) as [Eq|]; [|lra].
      apply Own in Eq. unfold same in Eq. destruct (dec v v); lra.
    + intros u Hu Ne. unfold same. destruct (dec' _ _) as [Eq|]; [|easy].
      apply Own in Eq; [|easy]. unfold same in Eq. destruct (dec u v); [easy | lra].
Qed.
