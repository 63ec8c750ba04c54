(** The relations rule: a few terms and their sum all lie in a hyperplane with small coefficients.

    Integer combinations of some functionals form a lattice. Any k permutations are zeros of a short
    vector of it. If they are the terms, that vector is zero on the matrix too, and is called a
    relation. So it is enough to refute the zeros of each short relation. *)
From BirkhoffCheck Require Import Checkers.Tables.
From BirkhoffCheck Require Import Certificates.Functionals Certificates.Lattices Certificates.Ellipsoids.
Local Open Scope Z_scope.

(** The norm of a vector is at least [steepness] times its squared value on any permutation.
    No coordinate takes more than [fuel] values in a row. *)
Record lattice := Lattice { axes : list axis; steepness : Z; radius : Z; fuel : nat }.

Definition axis_value (a : axis) (p : list nat) : Z := on_permutation (functional a) p.

Fixpoint only_last_nonzero (xs : list Z) : bool :=
  match xs with [] => false | [x] => negb (x =? 0) | x :: xs => (x =? 0) &&& only_last_nonzero xs end.

Fixpoint zeros {X} (points : list X) (values : list Z) : list X :=
  match points, values with
  | p :: points, v :: values => if v =? 0 then p :: zeros points values else zeros points values
  | _, _ => []
  end.

Definition check_relations n (T : table) (k : nat) (ps : list (list nat)) (L : lattice)
    (refute : list (list nat) -> bool) : bool :=
  (k <=? length ps)%nat &&& (0 <? steepness L) &&& (0 <=? radius L) &&& well_shaped (axes L) &&&
  only_last_nonzero (map (fun a => on_matrix n (functional a) T) (axes L)) &&&
  all (fun p => dominated (axes L) (steepness L) (map (fun a => axis_value a p) (axes L)) 1) ps &&&
  large_enough (inject_Z (radius L)) (1 # Z.to_pos (steepness L)) k
    (length (axes L)) (inject_Z (squared_volume (axes L))) &&&
  every_vector (fuel L) (radius L) axis_value ps (axes L) (fun xs _ values =>
    let within := zeros ps values in (length within <? k)%nat ||| (leading xs =? 0) ||| refute within).

Lemma zeros_filter {X} (f : X -> Z) points : zeros points (map f points) = filter (fun p => f p =? 0) points.
Proof. induction points as [|p points IH]; simpl; now rewrite ?IH. Qed.

Lemma only_last_nonzero_sound form : forall xs,
  only_last_nonzero form = true -> length xs = length form -> dot form xs = 0 -> last xs 0 = 0.
Proof.
  induction form as [|f [|g form] IH]; [easy| |]; intros [|x [|y xs]]; try easy.
  - intros ?%negb_true_iff%Z.eqb_neq. simpl. nia.
  - intros [->%Z.eqb_eq Rest]%both [= L] Zero. apply (IH (y :: xs)); simpl; auto.
Qed.

(** Fewer than k terms can be made up to k permutations, so a relation has at least k zeros. *)
Lemma make_up (ps : list (list nat)) : forall used k,
  incl used ps -> (length used <= k <= length ps)%nat ->
  exists chosen, length chosen = k /\ incl used chosen /\ incl chosen ps /\
    forall f, (forall p, In p chosen -> f p = true) -> (k <= length (filter f ps))%nat.
Proof.
  pose proof (list_eq_dec Nat.eq_dec) as same. induction ps as [|p ps IH]; intros used k Among K.
  { exists []. simpl in *. repeat split; auto using incl_refl; lia. }
  destruct (Nat.eq_dec k (length (p :: ps))) as [->|Less].
  { exists (p :: ps). repeat split; auto using incl_refl. generalize (p :: ps). clear.
    intros ps f. induction ps; simpl; intros All; [|rewrite All by auto; apply le_n_S]; auto. }
  assert (Others : incl (remove same p used) ps) by (intros q [[|]%Among ?]%in_remove; congruence).
  simpl in K, Less. destruct (in_dec same p used) as [Fewer%(remove_length_lt same)|New].
  - destruct (IH _ (k - 1)%nat Others) as (chosen & L & Used & Chosen & Count); [lia|].
    exists (p :: chosen). repeat split; [simpl; lia | | auto using incl_cons, in_eq, incl_tl |].
    + intros q Hq. destruct (same q p); [now left | right; now apply Used, in_in_remove].
    + intros f All. simpl in *. rewrite All by auto. specialize (Count f (fun q H => All q (or_intror H))). simpl. lia.
  - rewrite notin_remove in Others by easy. destruct (IH _ k Others) as (chosen & L & Used & Chosen & Count); [lia|].
    exists chosen. repeat split; auto using incl_tl. intros f ?%Count. simpl. destruct (f p); simpl; lia.
Qed.

Lemma zero_on_terms {n d T A ts} axes xs : represents n d T A -> decomposition n A ts ->
  (forall t, In t ts -> dot (map (fun a => axis_value a (permutation t)) axes) xs = 0) ->
  dot (map (fun a => on_matrix n (functional a) T) axes) xs = 0.
Proof.
  intros R D Zero. apply inject_Z_injective. transitivity (inject_Z (Zpos d) *
    sum (fun t => coefficient t * inject_Z (dot (map (fun a => axis_value a (permutation t)) axes) xs)) ts)%Q.
  - clear Zero. revert xs. induction axes as [|a axes IH]; intros xs; [rewrite sum_zero; intros; simpl; ring|].
    cbn [map]. rewrite dot_cons, inject_Z_plus, inject_Z_mult, IH, (on_matrix_terms _ R D).
    rewrite <- Qmult_assoc, <- Qmult_plus_distr_r, (Qmult_comm (sum _ _)), <- sum_scale, <- sum_plus.
    apply Qmult_comp; [easy|]. apply sum_ext. intros t _.
    rewrite dot_cons, inject_Z_plus, inject_Z_mult. unfold axis_value. ring.
  - rewrite sum_zero; [ring|]. intros t ->%Zero. ring.
Qed.

Lemma check_relations_sound {n d T A ts k ps L refute} :
  represents n d T A -> decomposition n A ts -> incl (map permutation ts) ps -> (length ts <= k)%nat ->
  check_relations n T k ps L refute = true -> exists within, incl (map permutation ts) within /\ refute within = true.
Proof.
  intros R D Among Few
    [[[[[[[Many%Nat.leb_le Positive%Z.ltb_lt]%both Radius%Z.leb_le]%both Shape]%both Last]%both Steep]%both
      Enough]%both Every]%both.
  destruct (make_up ps _ k Among) as (chosen & K & Terms & Chosen & Count); [rewrite map_length; lia|].
  destruct (unit_basis _ Shape) as (bs & Rank & Lengths & B). rewrite all_spec in Steep.
  set (form p := map (fun a => axis_value a p) (axes L)).
  rewrite <- Rank, <- K, <- (map_length (fun p => dot (form p))) in Enough. rewrite Zle_Qle in Radius.
  assert (exists xs, length xs = length (axes L) /\ 0 < leading xs /\ inner (axes L) xs xs <= radius L /\
    forall p, In p chosen -> dot (form p) xs = 0) as (xs & Length & Sign & Short & Zero).
  { apply (short_common_zero mix (inner_inner_product (axes L)) Radius) with (3 := Lengths) in Enough
      as (xs & Length & [Pos Short] & Zero); [| | |easy].
    - unfold rational_inner in *. rewrite <- Zle_Qle in Short.
      assert (forall p, In p chosen -> dot (form p) xs = 0) by (intros; now apply Zero, (in_map (fun p => dot (form p)))).
      destruct (Z.lt_trichotomy (leading xs) 0) as [|[Null|]]; [|now rewrite norm_zero in Pos | now exists xs].
      exists (map Z.opp xs). rewrite map_length, leading_opposite, norm_opposite. repeat split; try lia.
      intros p Hp. rewrite dot_opposite, H; easy.
    - intros ? (p & <- & Bound%Chosen%Steep)%in_map_iff. split; [apply dot_linear|]. intros xs.
      apply (dominated_sound _ (Z.lt_le_incl _ _ Positive) Shape _ _ xs) in Bound; [|apply map_length].
      unfold Qle, rational_inner, form. cbn [Qmult Qnum Qden inject_Z].
      rewrite Pos.mul_1_r, Z2Pos.id by easy. lia.
    - intros a xs b ys X Y. rewrite mix_length. lia. }
  apply (every_vector_sound _ _ xs Shape) in Every; try lia.
  - cbv beta zeta in Every. rewrite zeros_filter in Every.
    apply either in Every as [[Less%Nat.ltb_lt|?%Z.eqb_eq]%either|Refuted]; [|lia|].
    + apply Nat.lt_nge in Less as []. apply Count. intros p ?%Zero. now apply Z.eqb_eq.
    + eexists. split; [|exact Refuted]. intros p Hp. apply filter_In. split; [auto | now apply Z.eqb_eq, Zero, Terms].
  - apply (only_last_nonzero_sound _ _ Last); [now rewrite map_length|].
    apply (zero_on_terms _ _ R D). intros t Ht. now apply Zero, Terms, in_map.
Qed.
