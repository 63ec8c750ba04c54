(** Shows that homogeneous linear equations have no positive solution, by combining them until one
    has coefficients of one sign only. Soundness does not depend on the choice of pivots. *)
From BirkhoffCheck Require Import Checkers.Tables.

Definition equation := list Z.

Fixpoint mix (a b : Z) (e f : equation) : equation :=
  match e, f with
  | x :: e, y :: f => (a * x + b * y)%Z :: mix a b e f
  | _, [] => map (Z.mul a) e
  | [], _ => map (Z.mul b) f
  end.

Definition eliminate (pivot : equation) (k : nat) (e : equation) : equation :=
  match nth k e 0%Z with Z0 => e | x => mix (nth k pivot 0%Z) (- x) e pivot end.

(** Takes the equations in rotation. Each is signed so that its first coefficient, the constant, is
    at most 0, and then solved for a variable with a positive one, as in the dual simplex method. *)
Fixpoint no_positive_solution (fuel : nat) (es : list equation) : bool :=
  match fuel, es with
  | S fuel, e :: others =>
      let e := if (0 <? hd 0 e)%Z then map (Z.mul (-1)) e else e in
      if all (fun x => x <=? 0)%Z e then any (fun x => x <? 0)%Z e ||| no_positive_solution fuel others else
      let candidates := filter (fun k => 0 <? nth k e 0)%Z (seq 0 (length e)) in
      let solved := filter (fun k => all (fun f => nth k f 0 =? 0)%Z others) candidates in
      no_positive_solution fuel (map (eliminate e (hd O (solved ++ candidates))) others ++ [e])
  | _, _ => false
  end.

Fixpoint dot (e : equation) (xs : list Q) : Q :=
  match e, xs with a :: e, x :: xs => inject_Z a * x + dot e xs | _, _ => 0 end.

Definition solves (xs : list Q) (e : equation) : Prop := (length e <= length xs)%nat /\ dot e xs == 0.

Lemma dot_scale a e xs : dot (map (Z.mul a) e) xs == inject_Z a * dot e xs.
Proof. revert xs. induction e; intros [|x xs]; simpl; rewrite ?IHe, ?inject_Z_mult; ring. Qed.

Lemma mix_spec a b e f xs :
  length (mix a b e f) = Nat.max (length e) (length f) /\
  dot (mix a b e f) xs == inject_Z a * dot e xs + inject_Z b * dot f xs.
Proof.
  revert f xs. induction e as [|u e IH]; intros [|v f] xs; cbn [mix];
    rewrite ?map_length, ?dot_scale; try (split; [easy | simpl; ring]).
  destruct (IH f (tl xs)) as [L E]. split; [simpl; now rewrite L|].
  destruct xs; simpl in *; rewrite ?E, ?inject_Z_plus, ?inject_Z_mult; ring.
Qed.

Lemma eliminate_solves xs pivot k e : solves xs pivot -> solves xs e -> solves xs (eliminate pivot k e).
Proof.
  intros [Lp Ep] [Le Ee]. assert (M : forall a b, solves xs (mix a b e pivot)).
  { intros a b. destruct (mix_spec a b e pivot xs) as [L E]. split; [lia | rewrite E, Ep, Ee; ring]. }
  unfold eliminate. now destruct (nth k e 0%Z).
Qed.

Lemma one_signed xs e :
  Forall (Qlt 0) xs -> (length e <= length xs)%nat -> all (fun x => x <=? 0)%Z e = true ->
  dot e xs <= 0 /\ (any (fun x => x <? 0)%Z e = true -> dot e xs < 0).
Proof.
  intros Pos. revert e. induction Pos as [|x xs Hx _ IH]; intros [|a e] L; simpl in *; try easy.
  intros [Ha%Z.leb_le [Rest Strict]%IH]%both; [|lia]. rewrite Zle_Qle in Ha. change (inject_Z 0) with 0 in Ha.
  split; [nra|]. intros [Lt%Z.ltb_lt|?%Strict]%either; [|nra].
  rewrite Zlt_Qlt in Lt. change (inject_Z 0) with 0 in Lt. nra.
Qed.

Lemma no_positive_solution_sound xs fuel es :
  Forall (Qlt 0) xs -> Forall (solves xs) es -> no_positive_solution fuel es <> true.
Proof.
  intros Pos. revert es. induction fuel as [|fuel IH]; intros es Solved; [easy|].
  destruct Solved as [|e others He Others]; [easy|].
  cbn [no_positive_solution]. set (e' := if (0 <? hd 0 e)%Z then map (Z.mul (-1)) e else e).
  assert (S : solves xs e').
  { unfold e'. destruct (_ <? _)%Z; [|easy]. destruct He as [L E].
    split; [now rewrite map_length | rewrite dot_scale, E; ring]. }
  destruct (all _ e') eqn:Signs.
  - destruct S as [L E], (one_signed xs e' Pos L Signs) as [_ Strict].
    intros [?%Strict|?%IH]%either; [lra | easy..].
  - apply IH, Forall_app. split; [|now constructor].
    apply Forall_map. revert Others. apply Forall_impl. intros f. now apply eliminate_solves.
Qed.
