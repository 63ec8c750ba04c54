(** The lattice of integer vectors under a norm in triangular form: its volume, the size of a linear
    form, and a visit to every vector within a radius. All of it computes on integers. *)
From BirkhoffCheck Require Import Checkers.Tables Certificates.Lattices.
Local Open Scope Z_scope.

(** Vectors are lists, and a short one is padded with zeros. *)
Fixpoint dot (xs ys : list Z) : Z :=
  match xs, ys with x :: xs, y :: ys => x * y + dot xs ys | _, _ => 0 end.

Fixpoint mix (a : Z) (xs : list Z) (b : Z) (ys : list Z) : list Z :=
  match xs with
  | [] => map (Z.mul b) ys
  | x :: xs => a * x + b * hd 0 ys :: mix a xs b (tl ys)
  end.

(** One coordinate x of a vector adds (pivot * x + slopes . later coordinates)^2 to its norm. The
    [functional] is what the coordinate counts, and plays no part in the geometry. *)
Record axis := Axis { pivot : Z; slopes : list Z; functional : table }.

Fixpoint inner (axes : list axis) (xs ys : list Z) : Z :=
  match axes with
  | [] => 0
  | a :: axes => dot (pivot a :: slopes a) xs * dot (pivot a :: slopes a) ys + inner axes (tl xs) (tl ys)
  end.

Fixpoint well_shaped (axes : list axis) : bool :=
  match axes with
  | [] => true
  | a :: axes => (0 <? pivot a) &&& (length (slopes a) =? length axes)%nat &&& well_shaped axes
  end.

Fixpoint squared_volume (axes : list axis) : Z :=
  match axes with [] => 1 | a :: axes => pivot a * pivot a * squared_volume axes end.

(** Confirms that s * (form . x)^2 <= c * norm x for every x, by completing one square at a time. *)
Fixpoint dominated (axes : list axis) (s : Z) (form : list Z) (c : Z) : bool :=
  match axes with
  | [] => 0 <=? c
  | a :: axes =>
      let first := hd 0 form in
      dominated axes s (mix (pivot a) (tl form) (- first) (slopes a)) (c * (pivot a * pivot a) - s * (first * first))
  end.

(** The last coordinate that is not zero, or else 0. *)
Fixpoint leading (xs : list Z) : Z :=
  match xs with [] => 0 | x :: xs => let later := leading xs in if later =? 0 then x else later end.

(** Visits x, x + step, ... for as long as some room is left. *)
Fixpoint walk (fuel : nat) (left : Z -> Z) (visit : Z -> Z -> bool) (step x : Z) : bool :=
  match fuel with
  | O => false
  | S fuel => let room := left x in (room <? 0) ||| (visit x room &&& walk fuel left visit step (x + step))
  end.

Fixpoint add_multiple (x : Z) (steps values : list Z) : list Z :=
  match steps, values with s :: steps, v :: values => x * s + v :: add_multiple x steps values | _, _ => [] end.

(** Visits each vector within the radius whose last coordinate is zero, up to sign. [visit] also gets
    the room that is left, and the vector's value at each of the [points]. *)
Fixpoint every_vector {X} (fuel : nat) (radius : Z) (value : axis -> X -> Z) (points : list X)
    (axes : list axis) (visit : list Z -> Z -> list Z -> bool) : bool :=
  match axes with
  | [] => false
  | [_] => visit [0] radius (map (fun _ => 0) points)
  | a :: later =>
      let steps := map (value a) points in
      every_vector fuel radius value points later (fun xs room values =>
        let offset := dot (slopes a) xs in
        let left x := let y := pivot a * x + offset in room - y * y in
        let next x rest := visit (x :: xs) rest (if x =? 0 then values else add_multiple x steps values) in
        let middle := - (offset / pivot a) in
        walk fuel left next 1 middle &&& ((leading xs =? 0) ||| walk fuel left next (-1) (middle - 1)))
  end.

(** * Vectors *)

Lemma dot_cons x xs ys : dot (x :: xs) ys = x * hd 0 ys + dot xs (tl ys).
Proof. destruct ys; simpl; [destruct xs; simpl; lia | easy]. Qed.

Lemma dot_comm xs ys : dot xs ys = dot ys xs.
Proof. revert ys. induction xs as [|x xs IH]; intros [|y ys]; simpl; rewrite ?IH; lia. Qed.

Lemma tl_mix a xs b ys : tl (mix a xs b ys) = mix a (tl xs) b (tl ys).
Proof. now destruct xs, ys. Qed.

Lemma mix_length a xs b ys : length (mix a xs b ys) = Nat.max (length xs) (length ys).
Proof.
  revert ys. induction xs as [|x xs IH]; intros ys; [apply map_length|].
  cbn [mix length]. rewrite IH. destruct ys; cbn [tl length]; lia.
Qed.

Lemma dot_linear form : linear mix (dot form).
Proof.
  intros a xs b. revert xs. induction form as [|f form IH]; intros xs ys; [simpl; lia|].
  rewrite !dot_cons, tl_mix, IH. destruct xs, ys; simpl; lia.
Qed.

Lemma dot_opposite form xs : dot form (map Z.opp xs) = - dot form xs.
Proof. revert xs. induction form as [|f form IH]; intros [|x xs]; simpl; rewrite ?IH; lia. Qed.

Lemma leading_opposite xs : leading (map Z.opp xs) = - leading xs.
Proof.
  induction xs as [|x xs IH]; simpl; [easy|]. rewrite IH.
  destruct (Z.eqb_spec (leading xs) 0), (Z.eqb_spec (- leading xs) 0); lia.
Qed.

Lemma leading_tl xs : leading xs = 0 -> hd 0 xs = 0 /\ leading (tl xs) = 0.
Proof. destruct xs as [|x xs]; simpl; [easy|]. destruct (Z.eqb_spec (leading xs) 0); lia. Qed.

Lemma dot_zero form xs : leading xs = 0 -> dot form xs = 0.
Proof.
  revert xs. induction form as [|f form IH]; [easy|]. intros xs [H T%IH]%leading_tl. rewrite dot_cons. lia.
Qed.

(** * The norm *)

Lemma norm_nonnegative axes xs : 0 <= inner axes xs xs.
Proof.
  revert xs. induction axes as [|a axes IH]; intros xs; [easy|].
  apply Z.add_nonneg_nonneg; [apply Z.square_nonneg | apply IH].
Qed.

Lemma norm_zero axes xs : leading xs = 0 -> inner axes xs xs = 0.
Proof.
  revert xs. induction axes as [|a axes IH]; [easy|]. intros xs Zero. cbn [inner].
  rewrite dot_zero, IH; [easy | now apply leading_tl | easy].
Qed.

Lemma norm_opposite axes xs : inner axes (map Z.opp xs) (map Z.opp xs) = inner axes xs xs.
Proof.
  revert xs. induction axes as [|a axes IH]; intros xs; [easy|]. cbn [inner].
  replace (tl (map Z.opp xs)) with (map Z.opp (tl xs)) by now destruct xs. rewrite dot_opposite, IH. lia.
Qed.

Definition rational_inner axes xs ys : Q := inject_Z (inner axes xs ys).

Lemma inner_inner_product axes : inner_product mix (rational_inner axes).
Proof.
  unfold rational_inner. split.
  - intros xs ys. apply inject_Z_injective. revert xs ys.
    induction axes as [|a axes IH]; intros; cbn [inner]; [|rewrite IH]; lia.
  - intros a xs b ys zs. rewrite <- !inject_Z_mult, <- inject_Z_plus. apply inject_Z_injective. revert xs ys zs.
    induction axes as [|c axes IH]; intros; cbn [inner]; [|rewrite tl_mix, IH, dot_linear]; lia.
  - exists 1%Q. split; [easy|]. intros. eexists. apply Qmult_1_l.
Qed.

(** The unit vectors are a basis, whose Gram-Schmidt norms are the squares of the pivots. *)
Lemma unit_basis axes : well_shaped axes = true -> exists bs,
  length bs = length axes /\ Forall (fun b => length b = length axes) bs /\
  basis (rational_inner axes) bs (inject_Z (squared_volume axes)).
Proof.
  induction axes as [|a axes IH]; [now exists []|]. intros [[Pos%Z.ltb_lt _]%both (bs & L & Lengths & B)%IH]%both.
  set (zeros := repeat 0 (length axes)). exists ((1 :: zeros) :: map (cons 0) bs).
  assert (Zeros : leading zeros = 0).
  { unfold zeros. generalize (length axes). intros m. induction m as [|m E]; simpl; now rewrite ?E. }
  assert (Orthogonal : forall xs, inner axes xs zeros = 0).
  { revert Zeros. generalize zeros. clear. induction axes as [|a axes IH]; [easy|]. intros zs Z xs.
    cbn [inner]. rewrite (dot_zero _ zs), IH; [lia | now apply leading_tl | easy]. }
  assert (First : forall xs, inner (a :: axes) xs (1 :: zeros) = dot (pivot a :: slopes a) xs * pivot a).
  { intros xs. cbn [inner tl]. rewrite Orthogonal, (dot_cons _ _ (1 :: _)), (dot_zero _ (tl _)) by easy. cbn [hd]. lia. }
  assert (Own : inner (a :: axes) (1 :: zeros) (1 :: zeros) = pivot a * pivot a).
  { rewrite First. cbn [dot]. rewrite dot_zero by easy. lia. }
  assert (~ inject_Z (pivot a) == 0)%Q by (unfold Qeq; simpl; lia).
  split; [simpl; now rewrite map_length, L|]. split; [|split].
  - constructor; [simpl; f_equal; apply repeat_length|]. apply Forall_map. revert Lengths. apply Forall_impl. simpl. auto.
  - unfold rational_inner, Qlt. rewrite Own. simpl. nia.
  - revert B. apply basis_map; unfold project, rational_inner; intros; rewrite Own, ?First;
      cbn [inner tl squared_volume]; rewrite ?inject_Z_plus, !inject_Z_mult; now field.
Qed.

Lemma cauchy_schwarz s c a y t q :
  0 <= s -> 0 <= c -> 0 <= q -> s * (t * t) <= c * q ->
  s * ((a * y + t) * (a * y + t)) <= (s * (a * a) + c) * (y * y + q).
Proof.
  intros S C Q H. set (u := s * (a * a) * q). set (w := c * (y * y)).
  assert (0 <= s * (a * a) /\ 0 <= y * y) as [A Y] by nia.
  enough (2 * s * a * y * t <= u + w) by lia. apply Z.square_le_simpl_nonneg; [nia|].
  apply (Z.mul_le_mono_nonneg_l _ _ (s * (a * a) * (y * y))) in H; [|nia].
  pose proof (Z.square_nonneg (u - w)). lia.
Qed.

Lemma dominated_sound {s} axes : 0 <= s -> well_shaped axes = true -> forall form c xs,
  length form = length axes -> dominated axes s form c = true ->
  0 <= c /\ s * (dot form xs * dot form xs) <= c * inner axes xs xs.
Proof.
  intros S. induction axes as [|a axes IH]; [intros _ [|] c xs [=] ?%Z.leb_le; simpl; lia|].
  intros [[Pos%Z.ltb_lt Shape%Nat.eqb_eq]%both Rest]%both [|f form] c xs [= L] D.
  apply (IH Rest _ _ (tl xs)) in D as [C Bound]; [|rewrite mix_length; simpl; lia].
  rewrite dot_comm, dot_linear, !(dot_comm (tl xs)) in Bound. cbn [hd tl] in *.
  apply (cauchy_schwarz _ _ f (dot (pivot a :: slopes a) xs)) in Bound; auto using norm_nonnegative.
  assert (0 < pivot a * pivot a /\ 0 <= s * (f * f)) as [Square ?] by nia. split; [nia|].
  apply (Z.mul_le_mono_pos_l _ _ _ Square). cbn [inner]. rewrite !dot_cons in *. lia.
Qed.

(** * No vector is missed *)

Lemma walk_sound {left visit step} fuel : forall x t,
  walk fuel left visit step x = true -> 0 <= t -> (forall u, 0 <= u <= t -> 0 <= left (x + u * step)) ->
  visit (x + t * step) (left (x + t * step)) = true.
Proof.
  induction fuel as [|fuel IH]; [easy|]. intros x t [Out%Z.ltb_lt|[Here Next]%both]%either T Inside.
  - specialize (Inside 0). rewrite Z.add_0_r in Inside. lia.
  - destruct (Z.eq_dec t 0) as [->|]; [now rewrite Z.add_0_r|].
    replace (x + t * step) with (x + step + (t - 1) * step) by lia. apply IH; [easy | lia|].
    intros u U. replace (x + step + u * step) with (x + (u + 1) * step) by lia. apply Inside. lia.
Qed.

Lemma walk_both_ways {fuel d offset room visit} x :
  let left x := room - (d * x + offset) * (d * x + offset) in
  let middle := - (offset / d) in
  0 < d -> 0 <= left x ->
  (if middle <=? x then walk fuel left visit 1 middle else walk fuel left visit (-1) (middle - 1)) = true ->
  visit x (left x) = true.
Proof.
  intros left middle D Inside W.
  assert (0 <= d * middle + offset < d).
  { pose proof (Z.div_mod offset d). pose proof (Z.mod_pos_bound offset d). lia. }
  clearbody middle. destruct (Z.leb_spec middle x).
  - replace x with (middle + (x - middle) * 1) by lia. apply (walk_sound _ _ _ W); [lia|]. intros u U.
    assert (0 <= d * (middle + u * 1) + offset <= d * x + offset) as Between by nia.
    pose proof (Z.square_le_mono_nonneg _ _ (proj1 Between) (proj2 Between)). unfold left in *. lia.
  - replace x with (middle - 1 + (middle - 1 - x) * -1) by lia. apply (walk_sound _ _ _ W); [lia|]. intros u U.
    assert (d * x + offset <= d * (middle - 1 + u * -1) + offset <= 0) as Between by nia.
    pose proof (Z.square_le_mono_nonpos _ _ (proj2 Between) (proj1 Between)). unfold left in *. lia.
Qed.

Lemma every_vector_sound {X fuel radius value} {points : list X} axes : forall visit xs,
  well_shaped axes = true -> every_vector fuel radius value points axes visit = true ->
  length xs = length axes -> last xs 0 = 0 -> 0 <= leading xs -> inner axes xs xs <= radius ->
  visit xs (radius - inner axes xs xs) (map (fun p => dot (map (fun a => value a p) axes) xs) points) = true.
Proof.
  induction axes as [|a axes IH]; [easy|]. cbn [well_shaped].
  intros visit [|x xs] [[Pos%Z.ltb_lt _]%both Shape]%both Every [= L] Last Sign Short.
  destruct axes as [|b axes].
  { destruct xs; [|easy]. simpl in Last. subst x. rewrite norm_zero, Z.sub_0_r by easy.
    erewrite map_ext; [exact Every | intros; now apply dot_zero]. }
  remember (b :: axes) as later. cbn [inner dot tl leading] in Short, Sign.
  pose proof (Z.square_nonneg (pivot a * x + dot (slopes a) xs)).
  cbn [every_vector] in Every. rewrite Heqlater in Every at 1.
  apply (IH _ xs Shape) in Every as [Up Down]%both;
    [|easy | subst; now destruct xs | destruct (Z.eqb_spec (leading xs) 0); lia | lia].
  match type of Up with walk _ _ ?next _ _ = true =>
    assert (Visit : next x (radius - inner later xs xs -
      (pivot a * x + dot (slopes a) xs) * (pivot a * x + dot (slopes a) xs)) = true);
    [apply (@walk_both_ways fuel _ _ _ next); [easy | lia|]|] end.
  { destruct (Z.leb_spec (- (dot (slopes a) xs / pivot a)) x) as [|Below]; [easy|].
    destruct (Z.eqb_spec (leading xs) 0); [|easy]. rewrite dot_zero, Z.div_0_l in Below by lia. lia. }
  rewrite <- Visit. cbn [inner dot tl map]. f_equal; [lia|]. clear.
  destruct (Z.eqb_spec x 0); [apply map_ext; lia|]. induction points; simpl; f_equal; [lia | easy].
Qed.
