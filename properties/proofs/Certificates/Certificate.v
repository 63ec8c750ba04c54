(** The checker of certificates: terms, excluded permutations, and a proof of a lower bound.

    A [proof] is a certificate's proof with hints. Unproved code supplies the hints through the
    functions in it, and the theorems hold whatever those return. *)
From BirkhoffCheck Require Import Checkers.Tables Checkers.Counting Checkers.Terms Checkers.Search.
From BirkhoffCheck Require Import Theorems.Decompositions Certificates.Functionals Certificates.Count.
From BirkhoffCheck Require Export Certificates.Cases.
Local Open Scope nat_scope.

(** No term has an excluded permutation. *)
Definition avoids (excluded : list (list nat)) (ts : list term) : Prop :=
  forall t, In t ts -> ~ In (permutation t) excluded.

Definition finder := table * list (list nat) -> cases.

Inductive proof :=
| Count (choose : list (list Z) -> nat)
| Peel (cells : list cell) (branch : list nat -> proof)
| Pairs (branch : list nat -> proof) (find : finder)
| Linear (find : finder).

Definition among (cells : list cell) (c : cell) : bool := any (fun e => (fst c =? fst e) &&& (snd c =? snd e)) cells.

(** Refutes that one of the [cells] is single. Its term would take the least entry along its
    permutation, and [rest] must refute what that leaves. *)
Definition none_single (T : table) (ps : list (list nat)) (cells : list cell)
    (rest : list nat -> table -> bool) : bool :=
  all (fun p => let least := least_along T p in
    negb (any (fun c => covers p c &&& (value T c =? least)%Z) cells) ||| rest p (lower T p least)) ps.

(** Refutes that [T] has at most [k] terms from the [allowed] permutations. Those are listed only
    when a rule needs them, since they can be very many. *)
Fixpoint check_proof n (T : table) (k : nat) (allowed : unit -> list (list nat)) (pr : proof) : bool :=
  let fitting (_ : unit) := filter (fun p => 0 <? least_along T p)%Z (allowed tt) in
  match pr with
  | Count choose => check_count n T k choose
  | Peel cells branch =>
      let ps := fitting tt in
      any (fun line => k <? length line + length (filter (among cells) line)) (lines n (nonzeros n T)) &&&
      none_single T ps cells (fun p rest => check_proof n rest (k - 1) (fun _ => ps) (branch p))
  | Pairs branch find =>
      let ps := fitting tt in
      let cells := concat (filter (fun line => 2 * length line =? k) (lines n (nonzeros n T))) in
      none_single T ps cells (fun p rest => check_proof n rest (k - 1) (fun _ => ps) (branch p)) &&&
      check_cases n T k cells [] [] ps (find (T, ps))
  | Linear find => let ps := fitting tt in check_cases n T k [] [] [] ps (find (T, ps))
  end.

Definition is_allowed (excluded : list (list nat)) (p : list nat) : bool := negb (any (same p) excluded).

Definition allowed_in n (T : table) (excluded : list (list nat)) := filter (is_allowed excluded) (permutations_in n T).

Definition check_certificate n (rows : list (list Q)) (excluded : list (list nat)) (ts : list term)
    (lower_bound : nat) (pr : proof) : bool :=
  (0 <? n) &&& check_decomposition n rows ts &&& all (fun t => is_allowed excluded (permutation t)) ts &&&
  on_table rows [] (fun _ T => check_proof n T (lower_bound - 1) (fun _ => allowed_in n T excluded) pr).

Definition check_infeasible n (rows : list (list Q)) (excluded : list (list nat))
    (find : table * list (list nat) -> table) : bool :=
  on_table rows [] (fun _ T => let ps := allowed_in n T excluded in separates n (find (T, ps)) T ps).

(** * Soundness *)

(** What a proof refutes. *)
Definition short n (T : table) (k : nat) (ps : list (list nat)) (ts : list term) : Prop :=
  exists d A, represents n d T A /\ decomposition n A ts /\ distinct ts /\ length ts <= k /\ incl (map permutation ts) ps.

Lemma short_fits {n T k ps ts} : 0 < n -> short n T k ps ts -> short n T k (filter (fun p => 0 <? least_along T p)%Z ps) ts.
Proof.
  intros Hn (d & A & R & D & N & Few & Among). exists d, A. repeat (split; [easy|]).
  intros p Hp. apply filter_In. split; [auto|]. apply in_map_iff in Hp as (t & <- & Ht).
  destruct (term_in_support D Ht) as [P Pos], (least_along_spec T P Hn) as (_ & i & Hi & <-).
  apply Z.ltb_lt, (over_positive _ d). rewrite <- (R i _ Hi (column_below P Hi)). auto.
Qed.

Lemma none_single_sound {n T k ps ts cells rest} :
  0 < n -> short n T k ps ts -> none_single T ps cells rest = true ->
  (forall p U us, short n U (k - 1) ps us -> rest p U <> true) ->
  forall line c, In line (lines n (nonzeros n T)) -> In c line -> In c cells -> single ts c = false.
Proof.
  intros Hn (d & A & R & D & N & Few & Among) Peeled Rest line c. rewrite (nonzeros_spec R).
  intros [Nonzero _]%line_spec Hc%Nonzero Given. apply not_true_iff_false. intros Single.
  destruct (single_step R D Hc Single) as (l & t & r & -> & (P & _ & Others)%decomposition_cons & (_ & _ & C) & Covers & Least).
  unfold none_single in Peeled. rewrite all_spec in Peeled.
  specialize (Peeled _ (Among _ (in_map permutation _ _ (in_elt t l r)))). cbv zeta in Peeled.
  rewrite (proj2 (any_spec _ _)) in Peeled by (exists c; now rewrite Covers, Least, Z.eqb_refl).
  revert Peeled. apply (Rest _ _ (l ++ r)). exists d, (subtract A t). rewrite (least_along_exact R P Hn) in C.
  split; [now apply lower_represents|]. split; [easy|]. unfold distinct in *. rewrite map_app, app_length in *.
  split; [exact (NoDup_remove_1 _ _ _ N)|]. split; [simpl in Few; lia|].
  intros p Hp. apply Among. rewrite in_app_iff in *. simpl. tauto.
Qed.

Lemma filter_weaker {X} (f g : X -> bool) xs :
  (forall x, In x xs -> f x = true -> g x = true) -> length (filter f xs) <= length (filter g xs).
Proof.
  induction xs as [|x xs IH]; simpl; intros H; [easy|]. specialize (IH (fun y Hy => H y (or_intror Hy))).
  destruct (f x) eqn:F; [rewrite H by auto | destruct (g x)]; simpl; lia.
Qed.

Lemma exactly_twice f line :
  (forall c, In c line -> 2 <= f c) -> total f line <= 2 * length line -> forall c, In c line -> f c = 2.
Proof.
  intros Two Total c (l & r & ->)%in_split. pose proof (Two c (in_elt _ _ _)).
  assert (Least : forall part, incl part (l ++ c :: r) -> 2 * length part <= total f part).
  { unfold total. induction part as [|e part IH]; [easy|]. intros [?%Two ?%IH]%incl_cons_inv. simpl. lia. }
  pose proof (Least l (incl_appl _ (incl_refl _))). pose proof (Least r (incl_appr _ (incl_tl _ (incl_refl _)))).
  unfold total in *. rewrite map_app, list_sum_app, app_length in Total. simpl in Total. lia.
Qed.

Lemma check_proof_sound {n} : 0 < n -> forall pr T k allowed ts,
  short n T k (allowed tt) ts -> check_proof n T k allowed pr <> true.
Proof.
  intros Hn. induction pr as [choose|cells branch IH|branch IH find|find]; intros T k allowed ts Short%(short_fits Hn);
    pose proof Short as (d & A & R & D & N & Few & Among); cbn [check_proof].
  - intros ?%(check_count_sound R D). lia.
  - intros [(line & L & Crowded%Nat.ltb_lt)%any_spec Peeled]%both.
    assert (length (filter (among cells) line) <= length (filter (fun c => negb (single ts c)) line)).
    { apply filter_weaker. intros [i j] Hc ([i' j'] & Given & [I%Nat.eqb_eq J%Nat.eqb_eq]%both)%any_spec.
      simpl in I, J. subst i' j'. apply negb_true_iff, (none_single_sound Hn Short Peeled) with (line := line); eauto. }
    rewrite (nonzeros_spec R) in L. pose proof (cover_needed D (proj1 (line_spec L))).
    pose proof (line_cover L (fun t Ht => proj1 (proj1 D t Ht))). lia.
  - intros [Peeled Search]%both. revert Search. apply (check_cases_sound R D N Few); auto using NoDup_nil, incl_nil_l.
    intros c (line & Tight & Hc)%in_concat. pose proof Tight as [L Half%Nat.eqb_eq]%filter_In.
    pose proof L as Line. rewrite (nonzeros_spec R) in Line. apply (exactly_twice _ line); [| |easy].
    + intros e He. pose proof (cover_positive D (proj1 (line_spec Line) e He)).
      enough (single ts e = false) as ?%Nat.eqb_neq by lia.
      apply (none_single_sound Hn Short Peeled) with (line := line); eauto. apply in_concat. eauto.
    + pose proof (line_cover Line (fun t Ht => proj1 (proj1 D t Ht))). lia.
  - now apply (check_cases_sound R D N Few); auto using NoDup_nil, incl_nil_l.
Qed.

Lemma is_allowed_spec excluded p : is_allowed excluded p = true <-> ~ In p excluded.
Proof. unfold is_allowed. now rewrite negb_true_iff, <- not_true_iff_false, any_same. Qed.

Lemma allowed_in_complete {n d T A ts excluded} :
  represents n d T A -> decomposition n A ts -> avoids excluded ts -> incl (map permutation ts) (allowed_in n T excluded).
Proof.
  intros R D Avoids p (t & <- & Ht)%in_map_iff. apply filter_In. split; [|now apply is_allowed_spec, Avoids].
  apply (proj2 (permutations_in_spec R)), (term_in_support D Ht).
Qed.

(** What [check_certificate] accepts is a decomposition without the excluded permutations, and no
    such decomposition has fewer terms than the lower bound. *)
Theorem check_certificate_sound n rows excluded ts lower_bound pr :
  check_certificate n rows excluded ts lower_bound pr = true ->
  decomposition n (of_rows rows) ts /\ avoids excluded ts /\
  forall us, decomposition n (of_rows rows) us -> avoids excluded us -> lower_bound <= length us.
Proof.
  intros [[[Hn%Nat.ltb_lt D%check_decomposition_sound]%both Allowed]%both (d & T & R & Check)%(on_table_sound n)]%both.
  rewrite all_spec in Allowed. split; [easy|]. split; [now intros t ?%Allowed%is_allowed_spec|].
  intros us U Avoids. destruct (merge_repeats U) as (vs & V & N & Fewer & Same). apply Nat.nlt_ge. intros Less.
  apply (check_proof_sound Hn _ _ _ _ vs) in Check; [easy|]. exists d, (of_rows rows).
  repeat (split; [easy || lia|]). exact (incl_tran Same (allowed_in_complete R U Avoids)).
Qed.

(** With nothing excluded, terms that meet their certified lower bound are optimal. *)
Theorem check_certificate_optimal n rows ts pr :
  check_certificate n rows [] ts (length ts) pr = true -> optimal n (of_rows rows) ts.
Proof. intros (D & _ & Least)%check_certificate_sound. split; [easy|]. intros us U. now apply Least. Qed.

(** If [check_infeasible] accepts, every decomposition uses an excluded permutation. *)
Theorem check_infeasible_sound n rows excluded find :
  check_infeasible n rows excluded find = true -> forall ts, decomposition n (of_rows rows) ts -> ~ avoids excluded ts.
Proof.
  intros (d & T & R & Check)%(on_table_sound n) ts D Avoids.
  exact (separates_sound R D (allowed_in_complete R D Avoids) Check).
Qed.
