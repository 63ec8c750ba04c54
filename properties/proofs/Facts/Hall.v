(** Hall's marriage theorem, in the form that needs no excluded middle. *)
From BirkhoffCheck Require Import Facts.Sums.
Local Open Scope nat_scope.

(** Each of the rows gets a column of its own among its neighbours. *)
Definition has_matching (neighbours : nat -> list nat) (rows : list nat) : Prop :=
  exists f, (forall i, In i rows -> In (f i) (neighbours i)) /\
            (forall i k, In i rows -> In k rows -> f i = f k -> i = k).

(** Some of the rows have all their neighbours among fewer columns. *)
Definition has_obstacle (neighbours : nat -> list nat) (rows : list nat) : Prop :=
  exists crowd columns, NoDup crowd /\ incl crowd rows /\ length columns < length crowd /\
    forall i, In i crowd -> incl (neighbours i) columns.

(** Rows that keep within some columns, and the other rows without those columns, match apart. *)
Lemma join_matchings neighbours rows crowd columns f :
  (forall i, In i crowd -> In (f i) (neighbours i) /\ In (f i) columns) ->
  (forall i k, In i crowd -> In k crowd -> f i = f k -> i = k) ->
  has_matching (fun i => without columns (neighbours i)) (without crowd rows) ->
  has_matching neighbours rows.
Proof.
  intros F Fi (g & G & Gi). setoid_rewrite in_without in G. setoid_rewrite in_without in Gi.
  exists (fun i => if in_dec Nat.eq_dec i crowd then f i else g i). split.
  - intros i Hi. destruct in_dec; [apply F | apply G]; auto.
  - intros i k Hi Hk. destruct (in_dec _ i) as [I|I], (in_dec _ k) as [K|K]; auto; intros E.
    + destruct (F i I), (G k (conj Hk K)). congruence.
    + destruct (F k K), (G i (conj Hi I)). congruence.
Qed.

Lemma incl_without xs ys zs : incl (without ys xs) zs -> incl xs (ys ++ zs).
Proof.
  intros H x Hx. apply in_app_iff. destruct (in_dec Nat.eq_dec x ys); [auto|].
  right. now apply H, in_without.
Qed.

Lemma without_shorter x ys xs : In x xs -> In x ys -> length (without ys xs) < length xs.
Proof.
  intros Hx Hy%member_spec. pose proof (filter_split (fun x => member x ys) xs) as S.
  assert (I : In x (filter (fun x => member x ys) xs)) by now apply filter_In.
  unfold without. destruct (filter (fun x => member x ys) xs); simpl in *; [easy | lia].
Qed.

(** Either all rows can be matched, or some of them violate Hall's condition. *)
Theorem hall neighbours rows :
  NoDup rows -> has_matching neighbours rows \/ has_obstacle neighbours rows.
Proof.
  revert neighbours. induction rows as [rows IH] using (induction_ltof1 _ (@length nat)).
  unfold ltof in IH. intros neighbours N.
  destruct rows as [|r others] eqn:Rows; [left; now exists (fun i => i)|].
  assert (Hr : In r rows) by (subst; now left). rewrite <- Rows in *. clear others Rows.
  destruct (neighbours r) as [|c rest] eqn:Nr.
  { right. exists [r], []. repeat split; [repeat constructor; easy | now intros ? [<-|[]] | auto |].
    intros ? [<-|[]]. now rewrite Nr. }
  (* Try to give the row r its first neighbour c. *)
  assert (Fewer : length (without [r] rows) < length rows) by (apply (without_shorter r); simpl; auto).
  destruct (IH _ Fewer (fun i => without [c] (neighbours i)) (NoDup_filter _ N))
    as [M|(crowd & columns & Nc & Sub & Lt & Within)].
  { left. apply (join_matchings _ _ [r] [c] (fun _ => c)); [| |easy].
    - intros ? [<-|[]]. rewrite Nr. simpl; auto.
    - now intros ? ? [<-|[]] [<-|[]]. }
  (* Otherwise a crowd has no column to spare: match it, and the other rows, separately. *)
  assert (Sub' : incl crowd rows) by now intros i [? _]%Sub%in_without.
  assert (Tight : forall i, In i crowd -> incl (neighbours i) (c :: columns)).
  { intros i Hi. now apply (incl_without _ [c]), Within. }
  pose proof (NoDup_incl_length Nc Sub) as Short.
  destruct (IH crowd ltac:(lia) neighbours Nc) as [(f & F & Fi)|(a & b & ? & ? & ?)].
  2: { right. exists a, b. eauto using incl_tran. }
  assert (Rest : length (without crowd rows) < length rows).
  { destruct crowd as [|x ?]; [easy|]. apply (without_shorter x); [apply Sub'|]; now left. }
  destruct (IH _ Rest (fun i => without (c :: columns) (neighbours i)) (NoDup_filter _ N))
    as [M|(a & b & Na & Sa & La & Wa)].
  - left. apply (join_matchings _ _ crowd (c :: columns) f); auto.
    intros i Hi. split; [|apply (Tight i)]; auto.
  - right. exists (crowd ++ a), ((c :: columns) ++ b). repeat split.
    + apply NoDup_append; auto. now intros i Hi [_ ?]%Sa%in_without.
    + apply incl_app; [easy|]. now intros i [? _]%Sa%in_without.
    + rewrite !app_length. simpl. lia.
    + intros i [Hi|Hi]%in_app_iff; [apply incl_appl | apply incl_without]; auto.
Qed.
