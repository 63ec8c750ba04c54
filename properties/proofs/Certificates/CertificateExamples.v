(** The checker of certificates accepts a small proof by each rule, and rejects false claims and
    false hints. *)
From BirkhoffCheck Require Import Check Certificates.Certificate Certificates.Relations Certificates.Ellipsoids.

Definition rows : list (list Q) := [[2; 1]; [1; 2]].
Definition straight := [0; 1]%nat.
Definition crossed := [1; 0]%nat.
Definition best := [2 times straight; 1 times crossed].
Definition three := [1 times straight; 1 times straight; 1 times crossed].

Definition by_count := Count (fun _ => 0%nat).
Definition by_peel := Peel [(0, 0)%nat] (fun _ => by_count).

(** Each of these is positive on the matrix, and zero on the other permutation. *)
Definition needs_straight := Farkas [[1; 0]]%Z.
Definition needs_crossed := Farkas [[0; 1]]%Z.
Definition by_exhaust := Linear (fun _ => Split straight (fun _ => needs_straight) (fun _ => needs_crossed)).

(** The shortest relation has the norm 22 * 22, and no permutation is a zero of it. *)
Definition by_relations (steepness radius : Z) :=
  Linear (fun _ => Relations (Lattice [Axis 22 [-9] [[1; -2]]; Axis 4 [] [[0; 1]]]%Z steepness radius 9) (fun _ => Lonely)).

Example check_certificate_sound_example :
  decomposition 2 (of_rows rows) best /\ avoids [] best /\
  forall us, decomposition 2 (of_rows rows) us -> avoids [] us -> (2 <= length us)%nat.
Proof. apply (check_certificate_sound _ _ _ _ _ (by_relations 50 500)). by_computation. Qed.

Example check_certificate_optimal_example : optimal 2 (of_rows rows) best.
Proof. apply (check_certificate_optimal _ _ _ by_exhaust). by_computation. Qed.

Example check_infeasible_sound_example : forall ts, decomposition 2 (of_rows rows) ts -> ~ avoids [crossed] ts.
Proof. apply (check_infeasible_sound _ _ _ (fun _ => [[0; 1]]%Z)). by_computation. Qed.

Example certificates_accepted : map (check_certificate 2 rows [] best 2) [by_count; by_peel] = [true; true].
Proof. now vm_compute. Qed.

Example certificates_rejected :
  map (check_certificate 2 rows [] three 3)
    [by_count; by_peel; by_exhaust; by_relations 50 500; Pairs (fun _ => by_count) (fun _ => Lonely)] ++
  map (check_certificate 2 rows [] best 2)
    [by_relations 50 150; by_relations 100 500; Linear (fun _ => needs_crossed); Linear (fun _ => Known 0)] ++
  [ check_certificate 2 rows [crossed] best 2 by_count; check_certificate 2 rows [] (tl best) 1 by_count;
    check_infeasible 2 rows [] (fun _ => [[0; 1]]%Z) ] = repeat false 12.
Proof. now vm_compute. Qed.
