(** Lower bounds from counting how often k terms can cover the nonzeros.

    A cell that only one term covers is *single*. Its entry is that term's coefficient, so the term
    is a step of the family, and can be taken first. *)
From BirkhoffCheck Require Import Checkers.Tables Theorems.Runs.
Local Open Scope nat_scope.

Notation cell := (nat * nat)%type.

Definition value (T : table) (c : cell) : Z := get T (fst c) (snd c).

Definition nonzeros n (T : table) : list cell :=
  filter (fun c => negb (value T c =? 0)%Z) (list_prod (indices n) (indices n)).

Definition lines n (cells : list cell) : list (list cell) :=
  flat_map (fun k => [filter (fun c => fst c =? k) cells; filter (fun c => snd c =? k) cells]) (indices n).

Definition covers (p : list nat) (c : cell) : bool := column p (fst c) =? snd c.

Definition cover (ps : list (list nat)) (c : cell) : nat := length (filter (fun p => covers p c) ps).

Fixpoint different (xs : list Z) : list Z :=
  match xs with [] => [] | x :: rest => if any (Z.eqb x) rest then different rest else x :: different rest end.

(** With tau nonzeros and k terms, at most nk - tau cells are not single, and the single ones hold
    at most k different values. Nor can a line have more than k nonzeros. *)
Definition too_few n (k : nat) (T : table) (cells : list cell) : bool :=
  (S n * k <? length cells + length (different (map (value T) cells))) |||
  any (fun line => k <? length line) (lines n cells).

Lemma nonzeros_spec {n d T A} : represents n d T A -> nonzeros n T = support n A.
Proof.
  intros R. apply filter_ext_in. intros [i j] [Hi Hj]%in_prod_iff. f_equal. apply eq_true_iff_eq. simpl.
  rewrite Z.eqb_eq, Qeq_bool_iff, (R i j), over_zero; auto. reflexivity.
Qed.

Lemma different_spec xs : NoDup (different xs) /\ incl (different xs) xs.
Proof.
  induction xs as [|x xs [N I]]; simpl; [split; [constructor | easy]|].
  destruct (any _ _) eqn:E; split; auto using incl_tl, incl_cons, in_eq.
  constructor; [|easy]. intros Hx%I. apply not_true_iff_false in E as [].
  apply any_spec. eauto using Z.eqb_refl.
Qed.

Definition total (f : cell -> nat) (cells : list cell) : nat := list_sum (map f cells).

Lemma total_le f g cells : (forall c, In c cells -> f c <= g c) -> total f cells <= total g cells.
Proof. induction cells; intros H; [easy|]. apply Nat.add_le_mono; [apply H | apply IHcells]; simpl in *; auto. Qed.

Lemma total_cover w ps cells :
  (forall p, In p ps -> length (filter (covers p) cells) <= w) -> total (cover ps) cells <= w * length ps.
Proof.
  unfold total, cover. induction ps as [|p ps IH]; simpl; intros H; [clear; induction cells; simpl; lia|].
  specialize (IH (fun q Hq => H q (or_intror Hq))). specialize (H p (or_introl eq_refl)).
  match goal with |- ?all <= _ => match type of IH with ?rest <= _ =>
    enough (all = length (filter (covers p) cells) + rest) by lia end end.
  clear. induction cells as [|c cells IH]; simpl; [|destruct (covers p c); simpl]; lia.
Qed.

Lemma line_spec {n A line} :
  In line (lines n (support n A)) ->
  incl line (support n A) /\ forall p, is_permutation n p -> length (filter (covers p) line) <= 1.
Proof.
  intros (k & _ & [<-|[<-|[]]])%in_flat_map; (split; [apply incl_filter|]); intros p P;
    (apply at_most_one; [apply NoDup_filter, NoDup_filter, support_NoDup|]);
    intros [i j] [i' j']; unfold covers; rewrite !filter_In, !in_support_cells, !Nat.eqb_eq; simpl;
    intros [[(? & _) ?] ?] [[(? & _) ?] ?]; f_equal; try congruence.
  apply (column_injective P); auto; congruence.
Qed.

Lemma line_cover {n A line ts} :
  In line (lines n (support n A)) -> (forall t, In t ts -> is_permutation n (permutation t)) ->
  total (cover (map permutation ts)) line <= length ts.
Proof.
  intros [_ Once]%line_spec P. rewrite <- (map_length permutation), <- Nat.mul_1_l.
  apply total_cover. intros p (t & <- & Ht)%in_map_iff. auto.
Qed.

Definition single (ts : list term) (c : cell) : bool := cover (map permutation ts) c =? 1.

Lemma cover_positive {n A ts c} : decomposition n A ts -> In c (support n A) -> 1 <= cover (map permutation ts) c.
Proof.
  destruct c as [i j]. intros D (t & Ht & E%Nat.eqb_eq)%(nonzero_is_covered D).
  apply (NoDup_incl_length (l := [permutation t])); [repeat constructor; easy|].
  intros ? [<-|[]]. apply filter_In. auto using in_map.
Qed.

Lemma cover_needed {n A ts cells} :
  decomposition n A ts -> incl cells (support n A) ->
  length cells + length (filter (fun c => negb (single ts c)) cells) <= total (cover (map permutation ts)) cells.
Proof.
  intros D. induction cells as [|c cells IH]; [easy|]. intros [Hc%(cover_positive D) I%IH]%incl_cons_inv.
  unfold total, single in *. simpl. destruct (Nat.eqb_spec (cover (map permutation ts) c) 1); simpl; lia.
Qed.

Lemma single_split ts c :
  single ts c = true -> exists l t r, ts = l ++ t :: r /\ covers (permutation t) c = true /\
  forall u, In u (l ++ r) -> covers (permutation u) c = false.
Proof.
  unfold single, cover. rewrite Nat.eqb_eq. induction ts as [|t ts IH]; simpl; [easy|].
  destruct (covers (permutation t) c) eqn:E.
  - intros [= None%length_zero_iff_nil]. exists [], t, ts. repeat split; [easy|]. intros u Hu.
    apply not_true_iff_false. intros C. apply (in_nil (a := permutation u)). rewrite <- None.
    apply filter_In. auto using in_map.
  - intros (l & u & r & -> & ? & ?)%IH. exists (t :: l), u, r. repeat split; [easy|].
    intros v [<-|]; auto.
Qed.

(** The term on a single cell can go first, as a step that annihilates that cell. *)
Lemma single_step {n d T A ts c} :
  represents n d T A -> decomposition n A ts -> In c (support n A) -> single ts c = true ->
  exists l t r, ts = l ++ t :: r /\ decomposition n A (t :: l ++ r) /\ step n A t /\
    covers (permutation t) c = true /\ value T c = least_along T (permutation t).
Proof.
  destruct c as [i j]. intros R D (Hi & Hj & _)%in_support_cells (l & t & r & -> & C & Others)%single_split.
  apply (decomposition_reorder (Permutation_sym (Permutation_middle _ _ _))) in D.
  pose proof C as E%Nat.eqb_eq. simpl in E. subst j.
  assert (Own : forall u, In u (l ++ r) -> column (permutation u) i <> column (permutation t) i).
  { now intros u ?%Others%Nat.eqb_neq. }
  assert (S : step n A t) by (apply (own_cell_step D); now exists i).
  exists l, t, r. repeat (split; [easy|]). destruct S as (_ & [P _] & M). apply (over_eq _ _ d).
  unfold value. simpl. rewrite <- (R i _ Hi Hj), (own_cell_entry D Hi Own), M.
  apply (least_along_exact R P). lia.
Qed.

(** A line with more than k/2 nonzeros has a single cell. *)
Lemma crowded_line {n A ts line} :
  decomposition n A ts -> In line (lines n (support n A)) -> length ts < 2 * length line ->
  exists c, In c line /\ single ts c = true.
Proof.
  intros D L Crowded. pose proof (cover_needed D (proj1 (line_spec L))).
  pose proof (line_cover L (fun t Ht => proj1 (proj1 D t Ht))). pose proof (filter_split (single ts) line).
  destruct (filter (single ts) line) as [|c ?] eqn:E; [simpl in *; lia|].
  exists c. apply filter_In. rewrite E. apply in_eq.
Qed.

Lemma too_few_sound {n d T A ts k} :
  represents n d T A -> decomposition n A ts -> too_few n k T (support n A) = true -> k < length ts.
Proof.
  intros R D [Many%Nat.ltb_lt|(line & L & Full%Nat.ltb_lt)%any_spec]%either.
  - pose proof (cover_needed D (incl_refl _)) as Needed.
    set (shared := filter _ _) in Needed.
    assert (Available : total (cover (map permutation ts)) (support n A) <= n * length ts).
    { rewrite <- (map_length permutation). apply total_cover. intros p _.
      rewrite <- (indices_length n) at 2. rewrite <- (map_length (fun i => (i, column p i))).
      apply NoDup_incl_length; [apply NoDup_filter, support_NoDup|].
      intros [i j] [[Hi _]%in_support_cells E%Nat.eqb_eq]%filter_In. simpl in E. subst j.
      apply (in_map (fun i => (i, column p i))). auto. }
    assert (Values : length (different (map (value T) (support n A))) <=
                     length (map (value T) shared ++ map (fun t => least_along T (permutation t)) ts)).
    { apply NoDup_incl_length; [apply different_spec|].
      intros v (c & <- & Hc)%different_spec%in_map_iff. apply in_app_iff.
      destruct (single ts c) eqn:S; [right | left; apply in_map, filter_In; now rewrite S].
      destruct (single_step R D Hc S) as (l & t & r & -> & _ & _ & _ & ->).
      apply (in_map (fun t => least_along T (permutation t))), in_elt. }
    rewrite app_length, !map_length in Values. nia.
  - pose proof (cover_needed D (proj1 (line_spec L))).
    pose proof (line_cover L (fun t Ht => proj1 (proj1 D t Ht))). lia.
Qed.
