(** Finite sums, minima and counts. *)
From Coq Require Export Arith Bool Lia Lqa.
From BirkhoffCheck Require Export Model.

Lemma Qnat_S k : Qnat (S k) == 1 + Qnat k.
Proof. unfold Qnat. rewrite Nat2Z.inj_succ, <- Z.add_1_l, inject_Z_plus. reflexivity. Qed.

Lemma Qnat_le a b : (a <= b)%nat <-> Qnat a <= Qnat b.
Proof. unfold Qnat. rewrite <- Zle_Qle. lia. Qed.

Lemma Qnat_nonnegative k : 0 <= Qnat k.
Proof. apply (Qnat_le 0). lia. Qed.

Section Sums.
Context {X : Type}.
Implicit Types (f g : X -> Q) (xs : list X).

Lemma sum_le f g xs : (forall x, In x xs -> f x <= g x) -> sum f xs <= sum g xs.
Proof. induction xs; simpl; intros H; [lra | apply Qplus_le_compat; auto]. Qed.

Lemma sum_ext f g xs : (forall x, In x xs -> f x == g x) -> sum f xs == sum g xs.
Proof. intros H. apply Qle_antisym; apply sum_le; intros x Hx; rewrite (H x Hx); lra. Qed.

Lemma sum_plus f g xs : sum (fun x => f x + g x) xs == sum f xs + sum g xs.
Proof. induction xs; simpl; lra. Qed.

Lemma sum_minus f g xs : sum (fun x => f x - g x) xs == sum f xs - sum g xs.
Proof. induction xs; simpl; lra. Qed.

Lemma sum_scale c f xs : sum (fun x => c * f x) xs == c * sum f xs.
Proof. induction xs; simpl; lra. Qed.

Lemma sum_constant c xs : sum (fun _ => c) xs == Qnat (length xs) * c.
Proof. induction xs; simpl; [unfold Qnat; simpl; ring | rewrite Qnat_S; lra]. Qed.

Lemma sum_zero f xs : (forall x, In x xs -> f x == 0) -> sum f xs == 0.
Proof. intros H. rewrite (sum_ext _ _ _ H), sum_constant. ring. Qed.

Lemma sum_nonnegative f xs : (forall x, In x xs -> 0 <= f x) -> 0 <= sum f xs.
Proof. intros H. apply sum_le in H. rewrite sum_constant in H. lra. Qed.

Lemma sum_permutation f xs ys : Permutation xs ys -> sum f xs == sum f ys.
Proof. induction 1; simpl; lra. Qed.

Lemma sum_member f xs x : (forall y, In y xs -> 0 <= f y) -> In x xs -> f x <= sum f xs.
Proof.
  induction xs as [|y xs IH]; simpl; [easy|]. intros H [->|Hx].
  - assert (0 <= sum f xs) by (apply sum_nonnegative; auto). lra.
  - assert (0 <= f y) by auto. assert (f x <= sum f xs) by auto. lra.
Qed.

Lemma sum_single f xs x :
  NoDup xs -> In x xs -> (forall y, In y xs -> y <> x -> f y == 0) -> sum f xs == f x.
Proof.
  induction 1 as [|y xs Hy _ IH]; simpl; [easy|]. intros [->|Hx] H.
  - rewrite sum_zero; [lra|]. intros y ?. apply H; [auto | congruence].
  - rewrite IH, (H y); auto; [lra | congruence].
Qed.

Lemma sum_indicator (b : X -> bool) xs : sum (fun x => indicator (b x)) xs == Qnat (length (filter b xs)).
Proof.
  induction xs as [|x xs IH]; simpl; [reflexivity|].
  destruct (b x); simpl; rewrite ?Qnat_S; lra.
Qed.

Lemma filter_split (b : X -> bool) xs :
  (length (filter b xs) + length (filter (fun x => negb (b x)) xs) = length xs)%nat.
Proof. induction xs as [|x xs IH]; simpl; [|destruct (b x); simpl]; lia. Qed.

Lemma NoDup_append xs ys :
  NoDup xs -> NoDup ys -> (forall x, In x xs -> ~ In x ys) -> NoDup (xs ++ ys).
Proof.
  induction 1; simpl; intros Hys Apart; [easy|].
  constructor; [rewrite in_app_iff; firstorder | auto].
Qed.

Lemma NoDup_map_injective {Y} (h : X -> Y) xs :
  NoDup xs -> (forall x y, In x xs -> In y xs -> h x = h y -> x = y) -> NoDup (map h xs).
Proof.
  induction 1 as [|x xs Hx _ IH]; simpl; intros Inj; constructor; auto.
  rewrite in_map_iff. intros (y & E & Hy). apply Inj in E; auto. congruence.
Qed.

Lemma at_most_one xs : NoDup xs -> (forall x y, In x xs -> In y xs -> x = y) -> (length xs <= 1)%nat.
Proof.
  destruct xs as [|x xs]; intros N H; [simpl; lia|].
  apply (NoDup_incl_length (l' := [x]) N). intros y Hy. left. apply H; simpl; auto.
Qed.
End Sums.

Lemma sum_swap {X Y} (f : X -> Y -> Q) xs ys :
  sum (fun x => sum (fun y => f x y) ys) xs == sum (fun y => sum (fun x => f x y) xs) ys.
Proof.
  induction xs; simpl; [symmetry; now apply sum_zero | now rewrite sum_plus, IHxs].
Qed.

Lemma sum_map {X Y} (f : Y -> Q) (h : X -> Y) xs : sum f (map h xs) = sum (fun x => f (h x)) xs.
Proof. induction xs; simpl; congruence. Qed.

Lemma minimum_le xs x : In x xs -> minimum xs <= x.
Proof.
  unfold minimum. generalize (hd 0 xs). induction xs; simpl; [easy|].
  intros d [->|H]; [apply Q.le_min_l | apply Q.min_le_iff; auto].
Qed.

Lemma maximum_ge xs x : In x xs -> x <= maximum xs.
Proof.
  unfold maximum. generalize (hd 0 xs). induction xs; simpl; [easy|].
  intros d [->|H]; [apply Q.le_max_l | apply Q.max_le_iff; auto].
Qed.

Lemma fold_choice {X} (pick : X -> X -> X) d xs :
  (forall a b, pick a b = a \/ pick a b = b) -> In (fold_right pick d xs) (d :: xs).
Proof.
  intros H. induction xs as [|x xs IH]; simpl in *; [auto|].
  destruct (H x (fold_right pick d xs)) as [-> | ->]; tauto.
Qed.

Lemma minimum_in xs : xs <> [] -> In (minimum xs) xs.
Proof.
  destruct xs as [|x xs]; [easy|]. intros _.
  destruct (fold_choice Qmin x (x :: xs)) as [E|]; [|now left|easy].
  intros a b. unfold Qmin, GenericMinMax.gmin. destruct (a ?= b); auto.
Qed.

Lemma least_by {X} (f : X -> Q) xs :
  xs <> [] -> exists x, In x xs /\ forall y, In y xs -> f x <= f y.
Proof.
  intros H. assert (M : In (minimum (map f xs)) (map f xs)) by (apply minimum_in; now destruct xs).
  apply in_map_iff in M as (x & E & Hx). exists x. split; [easy|].
  intros y Hy. rewrite E. now apply minimum_le, in_map.
Qed.

Definition member (x : nat) (xs : list nat) : bool := existsb (Nat.eqb x) xs.

Lemma member_spec x xs : member x xs = true <-> In x xs.
Proof.
  unfold member. rewrite existsb_exists. setoid_rewrite Nat.eqb_eq. firstorder congruence.
Qed.

Definition without (ys xs : list nat) : list nat := filter (fun x => negb (member x ys)) xs.

Lemma in_without x ys xs : In x (without ys xs) <-> In x xs /\ ~ In x ys.
Proof.
  unfold without. now rewrite filter_In, negb_true_iff, <- not_true_iff_false, member_spec.
Qed.
