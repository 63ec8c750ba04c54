(** Trees of cases on which permutations the terms have. They carry out the rules [exhaust] and
    [relations], and the second half of [pairs].

    The subtrees are functions, so that unproved code can grow a tree while it is being checked. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Counting.
From BirkhoffCheck Require Import Certificates.Functionals Certificates.Relations.
Local Open Scope nat_scope.

(** Each refutes that the terms are all among some permutations. *)
Inductive cases :=
(** The matrix is no positive combination of them. *)
| Farkas (functional : table)
(** A cell that needs two terms has fewer permutations through it. *)
| Lonely
(** They lie within a subset that is refuted already. The latest has the index 0. *)
| Known (index : nat)
(** Either no term has the permutation, or one does. *)
| Split (p : list nat) (unused used : unit -> cases)
(** Refutes a subset, which is known from then on. *)
| Learn (subset : list (list nat)) (inside after : unit -> cases)
(** The terms are among the zeros of some short relation. *)
| Relations (L : lattice) (at_zeros : list (list nat) -> cases).

Fixpoint same (p q : list nat) : bool :=
  match p, q with [], [] => true | i :: p, j :: q => (i =? j) &&& same p q | _, _ => false end.

Fixpoint subsequence (ps qs : list (list nat)) {struct qs} : bool :=
  match ps, qs with
  | [], _ => true
  | _, [] => false
  | p :: rest, q :: qs => subsequence (if same p q then rest else ps) qs
  end.

(** Those of [ps] that can still be terms, given that all of [chosen] are. *)
Definition still_possible (k : nat) (twice : list cell) (chosen ps : list (list nat)) : list (list nat) :=
  if k <=? length chosen then chosen else
  let full := filter (fun c => 2 <=? cover chosen c) twice in
  filter (fun p => negb (any (covers p) full) ||| any (same p) chosen) ps.

(** Refutes that [T] has at most [k] terms, which are all among [ps], include all of [chosen], and
    cover each cell of [twice] exactly twice. *)
Fixpoint check_cases n (T : table) (k : nat) (twice : list cell)
    (known : list (list (list nat))) (chosen ps : list (list nat)) (tree : cases) : bool :=
  match tree with
  | Farkas Y => separates n Y T ps
  | Lonely => any (fun c => cover ps c <? 2) twice
  | Known index => match nth_error known index with Some subset => subsequence ps subset | None => false end
  | Split p unused used =>
      negb (any (same p) chosen) &&&
      check_cases n T k twice known chosen (filter (fun q => negb (same p q)) ps) (unused tt) &&&
      check_cases n T k twice known (p :: chosen) (still_possible k twice (p :: chosen) ps) (used tt)
  | Learn subset inside after =>
      check_cases n T k twice known chosen subset (inside tt) &&&
      check_cases n T k twice (subset :: known) chosen ps (after tt)
  | Relations L at_zeros =>
      check_relations n T k ps L (fun zeros => check_cases n T k twice known chosen zeros (at_zeros zeros))
  end.

Lemma same_spec p q : same p q = true <-> p = q.
Proof.
  revert q. induction p as [|i p IH]; intros [|j q]; try easy. simpl.
  destruct (Nat.eqb_spec i j); rewrite ?IH; split; congruence.
Qed.

Lemma any_same p ps : any (same p) ps = true <-> In p ps.
Proof. rewrite any_spec. setoid_rewrite same_spec. firstorder congruence. Qed.

Lemma subsequence_incl qs : forall ps, subsequence ps qs = true -> incl ps qs.
Proof.
  induction qs as [|q qs IH]; intros [|p ps]; try easy. simpl. intros I%IH.
  destruct (same p q) eqn:E; [apply same_spec in E as ->|]; auto using incl_cons, in_eq, incl_tl.
Qed.

Lemma cover_le {ps qs} c : NoDup ps -> incl ps qs -> cover ps c <= cover qs c.
Proof.
  intros N I. apply NoDup_incl_length; [now apply NoDup_filter|]. intros p. rewrite !filter_In. firstorder.
Qed.

Lemma still_possible_sound {k twice chosen ps terms} :
  length terms <= k -> (forall c, In c twice -> cover terms c = 2) ->
  NoDup chosen -> incl chosen terms -> incl terms ps -> incl terms (still_possible k twice chosen ps).
Proof.
  intros Few Twice N Chosen Among. unfold still_possible.
  destruct (Nat.leb_spec k (length chosen)); [apply NoDup_length_incl; auto; lia|].
  intros p Hp. apply filter_In. split; [auto|].
  destruct (any (covers p) _) eqn:Full; [|easy]. destruct (any (same p) chosen) eqn:New; [easy|].
  apply any_spec in Full as (c & [Two%Twice Full%Nat.leb_le]%filter_In & Covers).
  rewrite <- not_true_iff_false, any_same in New.
  pose proof (cover_le c (NoDup_cons p New N) (incl_cons Hp Chosen)) as More.
  unfold cover in *. simpl in More. rewrite Covers in More. simpl in More. lia.
Qed.

Lemma check_cases_sound {n d T A ts k twice} :
  represents n d T A -> decomposition n A ts -> distinct ts -> length ts <= k ->
  let terms := map permutation ts in (forall c, In c twice -> cover terms c = 2) ->
  forall tree known chosen ps, (forall subset, In subset known -> ~ incl terms subset) ->
  NoDup chosen -> incl chosen terms -> incl terms ps -> check_cases n T k twice known chosen ps tree <> true.
Proof.
  intros R D Distinct Few terms Twice.
  induction tree as [Y| |index|p unused Unused used Used|subset inside Inside after After|L at_zeros IH];
    intros known chosen ps Refuted N Chosen Among; cbn [check_cases].
  - exact (separates_sound R D Among).
  - intros (c & Two%Twice & Less%Nat.ltb_lt)%any_spec. pose proof (cover_le c Distinct Among). unfold terms in *. lia.
  - destruct (nth_error known index) as [subset|] eqn:E; [|easy].
    intros I%subsequence_incl. apply (Refuted subset); eauto using nth_error_In, incl_tran.
  - intros [[New%negb_true_iff No]%both Yes]%both. rewrite <- not_true_iff_false, any_same in New.
    destruct (in_dec (list_eq_dec Nat.eq_dec) p terms) as [Term|Absent].
    + revert Yes. apply Used; auto using NoDup_cons, incl_cons.
      apply still_possible_sound; auto using NoDup_cons, incl_cons. unfold terms. now rewrite map_length.
    + revert No. apply Unused; auto. intros q Hq. apply filter_In. split; [auto|].
      apply negb_true_iff, not_true_iff_false. rewrite same_spec. congruence.
  - intros [Within Rest]%both. revert Rest. apply After; auto.
    intros other [<-|]; [|auto]. intros I. revert Within. now apply Inside.
  - intros (zeros & I & Check)%(check_relations_sound R D Among Few). revert Check. now apply IH.
Qed.
