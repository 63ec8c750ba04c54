(** A lattice of small volume has a short vector on which a few given linear forms are zero.

    The proof uses no determinant. The squared volume of a basis is the product of its Gram-Schmidt
    norms, and one move, [exchange], keeps that product. Repeated as in Euclid's algorithm, the move
    finds the zeros of a form. Repeated as in lattice reduction, it gives Hermite's inequality. *)
From Coq Require Import Qround Wf_nat.
From BirkhoffCheck Require Import Facts.Sums.

Fixpoint power (q : Q) (r : nat) : Q := match r with O => 1 | S r => q * power q r end.

(** Hermite's bound on the r-th power of his constant in dimension r: (4/3)^(r(r-1)/2). *)
Fixpoint hermite (r : nat) : Q := match r with O => 1 | S r => power (4 # 3) r * hermite r end.

(** Each of [k] forms either changes nothing, or takes one from the [rank] and multiplies the squared
    [volume] by at most [h]. Whatever is left must have a vector within the [radius]. *)
Fixpoint large_enough (radius h : Q) (k rank : nat) (volume : Q) : bool :=
  (0 <? rank) && negb (Qle_bool (power radius rank) (hermite rank * volume)) &&
  match k with O => true | S k => large_enough radius h k (rank - 1) (volume * h) end.

Lemma large_enough_fewer radius h k rank volume :
  large_enough radius h (S k) rank volume = true -> large_enough radius h k rank volume = true.
Proof.
  revert rank volume. induction k as [|k IH]; intros rank volume [H Next]%andb_prop;
    apply andb_true_intro; auto.
Qed.

Lemma power_le a b r : 0 <= a <= b -> 0 <= power a r <= power b r.
Proof. intros H. induction r; simpl; nra. Qed.

Lemma power_product a b r : power (a * b) r == power a r * power b r.
Proof. induction r as [|r IH]; simpl; [|rewrite IH]; ring. Qed.

Lemma nearest_multiple a b : 0 < a -> exists z : Z, 4 * (b + inject_Z z * a) * (b + inject_Z z * a) <= a * a.
Proof.
  intros Pos. set (q := (1 # 2) - b / a). exists (Qfloor q).
  pose proof (Qfloor_le q). pose proof (Qlt_floor q) as Above. rewrite inject_Z_plus in Above.
  assert (q * a == (1 # 2) * a - b) by (unfold q; field; lra). change (inject_Z 1) with 1 in Above.
  assert (- a <= 2 * (b + inject_Z (Qfloor q) * a) <= a) by nra. nra.
Qed.

Section Lattices.
(** [mix a x b y] is the vector ax + by. *)
Context {V : Type} (mix : Z -> V -> Z -> V -> V).
Implicit Types (g : V -> V -> Q) (K : V -> Prop) (p : V -> Z).

Definition closed K : Prop := forall a x b y, K x -> K y -> K (mix a x b y).

Definition linear p : Prop := forall a x b y, p (mix a x b y) = (a * p x + b * p y)%Z.

Definition bounded g (h : Q) p : Prop := forall x, inject_Z (p x) * inject_Z (p x) <= h * g x x.

Record inner_product g : Prop := {
  symmetric : forall x y, g x y == g y x;
  bilinear : forall a x b y z, g (mix a x b y) z == inject_Z a * g x z + inject_Z b * g y z;
  discrete : exists d, 0 < d /\ forall x y, exists z, d * g x y == inject_Z z }.

(** The inner product of the parts that are orthogonal to [b]. *)
Definition project g b : V -> V -> Q := fun x y => g x y - g x b * g y b / g b b.

(** The vectors are independent, and their squared volume is at most [v]. *)
Fixpoint basis g (bs : list V) (v : Q) : Prop :=
  match bs with [] => 1 <= v | b :: bs => 0 < g b b /\ basis (project g b) bs (v / g b b) end.

Lemma basis_map f bs : forall g g' v v',
  (forall x y, g (f x) (f y) == g' x y) -> v == v' -> basis g' bs v' -> basis g (map f bs) v.
Proof.
  induction bs as [|b bs IH]; simpl; intros g g' v v' G E; [lra|].
  intros [Pos B]. split; [now rewrite G|]. revert B. apply IH; [|now rewrite G, E].
  intros x y. unfold project. now rewrite !G.
Qed.

Lemma basis_ext g g' v v' bs : (forall x y, g x y == g' x y) -> v == v' -> basis g' bs v' -> basis g bs v.
Proof. rewrite <- (map_id bs) at 2. apply (basis_map (fun x => x)). Qed.

Lemma norm_mix {g} a x b y : inner_product g ->
  g (mix a x b y) (mix a x b y) ==
  inject_Z a * inject_Z a * g x x + 2 * inject_Z a * inject_Z b * g x y + inject_Z b * inject_Z b * g y y.
Proof. intros [S L _]. rewrite L, (S x), (S y), !L, (S y x). ring. Qed.

Lemma project_inner_product {g b} : inner_product g -> 0 < g b b -> inner_product (project g b).
Proof.
  intros [S L (d & Pos & Whole)] B. unfold project. split.
  - intros x y. rewrite (S x y). field. lra.
  - intros. rewrite !L. field. lra.
  - exists (d * (d * g b b)). split; [repeat apply Qmult_lt_0_compat; easy|]. intros x y.
    destruct (Whole x y) as [xy XY], (Whole b b) as [bb BB], (Whole x b) as [xb XB], (Whole y b) as [yb YB].
    exists (xy * bb + - (xb * yb))%Z.
    rewrite inject_Z_plus, inject_Z_opp, !inject_Z_mult, <- XY, <- BB, <- XB, <- YB. field. lra.
Qed.

Lemma project_bounded {g h p b} :
  inner_product g -> 0 < g b b -> linear p -> p b = 0%Z -> bounded g h p -> bounded (project g b) h p.
Proof.
  intros G B L Zero Bound x. destruct (discrete g G) as (d & Pos & Whole).
  destruct (Whole b b) as [bb BB], (Whole x b) as [xb XB]. specialize (Bound (mix bb x (- xb) b)).
  rewrite (norm_mix _ _ _ _ G), L, Zero, Z.mul_0_r, Z.add_0_r, inject_Z_mult, inject_Z_opp, <- BB, <- XB in Bound.
  apply (Qmult_le_l _ _ (d * g b b * (d * g b b))); [repeat apply Qmult_lt_0_compat; easy|].
  eapply Qle_trans; [|eapply Qle_trans; [exact Bound|]]; apply Qle_lteq; right; unfold project; field; lra.
Qed.

(** The squared length of [b + za] is that of its part orthogonal to [a], plus that along [a]. *)
Lemma norm_shifted {g} a b z : inner_product g -> 0 < g a a ->
  g a a * g (mix 1 b z a) (mix 1 b z a) ==
  g a a * project g a b b + (g b a + inject_Z z * g a a) * (g b a + inject_Z z * g a a).
Proof. intros G A. rewrite (norm_mix _ _ _ _ G). unfold project. change (inject_Z 1) with 1. field. lra. Qed.

Lemma exchange {g a b bs v} z :
  inner_product g -> basis g (a :: b :: bs) v -> basis g (mix 1 b z a :: a :: bs) v.
Proof.
  intros G (A & B & Rest). pose proof (norm_shifted a b z G A) as Shifted. set (c := mix 1 b z a) in *.
  assert (C : 0 < g c c) by (revert Shifted; generalize (g b a + inject_Z z * g a a); intros; nra).
  assert (Along : forall x, g x c == g x b + inject_Z z * g x a).
  { intros x. rewrite !(symmetric g G x). unfold c. rewrite (bilinear g G). change (inject_Z 1) with 1. ring. }
  assert (Norm : g c c == g b b + 2 * inject_Z z * g b a + inject_Z z * inject_Z z * g a a).
  { unfold c. rewrite (norm_mix _ _ _ _ G). change (inject_Z 1) with 1. ring. }
  assert (Area : g a a * project g a b b == g b b * g a a - g b a * g b a) by (unfold project; field; lra).
  assert (Second : project g c a a == g a a * project g a b b / g c c).
  { unfold project. rewrite (Along a), (symmetric g G a b), Norm. field. lra. }
  assert (0 < g a a * project g a b b) by now apply Qmult_lt_0_compat.
  split; [easy|]. split; [rewrite Second; apply Qlt_shift_div_l; lra|].
  revert Rest. apply basis_ext; [|rewrite Second; field; lra].
  intros x y. unfold project at 1. rewrite Second. unfold project.
  rewrite (Along x), (Along y), (Along a), (symmetric g G a b), Norm. field. lra.
Qed.

(** Hermite's inequality: some basis of the same volume starts with a short vector. *)
Lemma reduce {K} : closed K -> forall r g a bs v,
  inner_product g -> length bs = r -> Forall K (a :: bs) -> basis g (a :: bs) v ->
  exists c cs, length cs = r /\ Forall K (c :: cs) /\ basis g (c :: cs) v /\
    power (g c c) (S r) <= hermite (S r) * v.
Proof.
  intros Closed. induction r as [|r IH]; intros g a bs v G.
  { destruct bs; [|easy]. intros _ Ks [A B]. exists a, []. repeat split; try easy.
    simpl in *. assert (v == v / g a a * g a a) by (field; lra). nra. }
  (* An exchange shortens the first vector, whose norm is a positive whole number of units 1/d. *)
  destruct (discrete g G) as (d & D & Whole). destruct (Whole a a) as [size Size].
  revert a bs Size. induction size as [size Shorter] using (well_founded_ind (Z.lt_wf 0)).
  intros a [|b0 bs0] Size [= Length] [Ka Ks0]%Forall_cons_iff [A B0].
  destruct (IH _ _ _ _ (project_inner_product G A) Length Ks0 B0) as (b & bs & L & Ks & B & Short).
  destruct (nearest_multiple (g a a) (g b a) A) as [z Near]. pose proof (norm_shifted a b z G A) as Shifted.
  pose proof (exchange (a := a) z G (conj A B)) as Exchanged. set (c := mix 1 b z a) in *.
  destruct (Qlt_le_dec (g c c) (g a a)) as [Less|Reduced].
  - destruct (Whole c c) as [smaller Smaller]. apply Forall_cons_iff in Ks as [Kb Ks].
    apply (Shorter smaller) with (a := c) (bs := a :: bs); simpl; auto; [|repeat constructor; auto; now apply Closed].
    destruct Exchanged as [C _]. rewrite Zle_Qle, Zlt_Qlt, <- Smaller, <- Size. change (inject_Z 0) with 0. nra.
  - exists a, (b :: bs). repeat split; [simpl; lia | auto | easy | apply B | apply B |].
    assert (Next : 0 <= g a a <= (4 # 3) * project g a b b) by nra.
    apply (power_le _ _ (S r)) in Next. rewrite power_product in Next.
    destruct (power_le (4 # 3) (4 # 3) (S r)) as [Factor _]; [lra|].
    assert (Bound : power (g a a) (S r) <= power (4 # 3) (S r) * (hermite (S r) * (v / g a a))) by nra.
    apply (Qmult_le_l _ _ _ A) in Bound. apply (Qle_trans _ _ _ Bound), Qle_lteq. right. simpl. field. lra.
Qed.

(** Euclid's algorithm on the values of [p] makes it zero on the first vector. *)
Lemma clear_first {K g p bs v} : closed K -> inner_product g -> linear p -> forall a b,
  K a -> K b -> basis g (a :: b :: bs) v -> exists c d, K c /\ K d /\ p c = 0%Z /\ basis g (c :: d :: bs) v.
Proof.
  intros Closed G L a. induction a as [a IH] using (induction_ltof1 _ (fun a => Z.abs_nat (p a))).
  intros b Ka Kb B. destruct (Z.eq_dec (p a) 0) as [|Nonzero]; [now exists a, b|].
  apply (IH (mix 1 b (- (p b / p a)) a)) with (b := a); auto using exchange. unfold ltof. rewrite L.
  pose proof (Z.div_mod (p b) _ Nonzero). pose proof (Z.mod_bound_or (p b) _ Nonzero). lia.
Qed.

(** The zeros of a bounded form have a basis that is one shorter at most, and not much larger. *)
Lemma cut {K p h} : closed K -> linear p -> forall r g bs v,
  inner_product g -> bounded g h p -> length bs = r -> Forall K bs -> basis g bs v ->
  exists cs, Forall (fun x => K x /\ p x = 0%Z) cs /\
    (length cs = r /\ basis g cs v \/ S (length cs) = r /\ basis g cs (v * h)).
Proof.
  intros Closed L. induction r as [|r IH]; intros g [|a bs] v G Bound [=] Ks B; [exists []; auto|].
  apply Forall_cons_iff in Ks as [Ka Ks]. destruct bs as [|b bs].
  - destruct (Z.eq_dec (p a) 0); [exists [a]; simpl in *; auto|]. exists []. split; [easy|]. right.
    split; [simpl in *; lia|]. destruct B as [A B]. simpl in *. specialize (Bound a).
    assert (1 <= inject_Z (p a) * inject_Z (p a)) by (rewrite <- inject_Z_mult; unfold Qle; simpl; nia).
    assert (v * h == v / g a a * (h * g a a)) by (field; lra). nra.
  - apply Forall_cons_iff in Ks as [Kb Ks].
    destruct (clear_first Closed G L a b Ka Kb B) as (c & d & Kc & Kd & Zero & C & Rest).
    destruct (IH _ (d :: bs) (v / g c c) (project_inner_product G C) (project_bounded G C L Zero Bound))
      as (cs & Zeros & Cases); auto.
    exists (c :: cs). split; [auto|]. destruct Cases as [[? ?]|[? Cut]]; [left | right]; simpl in *;
      repeat split; auto; try lia. revert Cut. apply basis_ext; [easy | field; lra].
Qed.

Lemma short_common_zero {g h radius} : inner_product g -> 0 <= radius -> forall ps K bs v,
  (forall p, In p ps -> linear p /\ bounded g h p) -> closed K -> Forall K bs -> basis g bs v ->
  large_enough radius h (length ps) (length bs) v = true ->
  exists x, K x /\ 0 < g x x <= radius /\ forall p, In p ps -> p x = 0%Z.
Proof.
  intros G Radius. induction ps as [|p ps IH]; intros K bs v Forms Closed Ks B Enough.
  - destruct bs as [|a bs]; [easy|].
    destruct (reduce Closed _ _ _ _ _ G eq_refl Ks B) as (c & cs & _ & Kc%Forall_inv & [C _] & Short).
    exists c. repeat split; try easy. apply andb_prop in Enough as [[_ Large]%andb_prop _].
    apply negb_true_iff, not_true_iff_false in Large. rewrite Qle_bool_iff in Large.
    apply Qnot_lt_le. intros Long. apply Large. revert Short. apply Qle_trans, power_le. lra.
  - destruct (Forms p (in_eq _ _)) as [L Bound].
    destruct (cut Closed L _ _ _ _ G Bound eq_refl Ks B) as (cs & Zeros & Cases).
    assert (exists w, basis g cs w /\ large_enough radius h (length ps) (length cs) w = true) as (w & W & Left).
    { destruct Cases as [[-> ?]|[E ?]]; [eauto using large_enough_fewer|].
      apply andb_prop in Enough as [_ Next]. replace (length bs - 1)%nat with (length cs) in Next by lia. eauto. }
    destruct (IH (fun x => K x /\ p x = 0%Z) cs w) as (x & [Kx Zero] & Short & Others); auto using in_cons.
    + intros a x b y [? X] [? Y]. split; [auto | rewrite L; lia].
    + exists x. repeat (split; [easy|]). intros q [<-|]; auto.
Qed.
End Lattices.
