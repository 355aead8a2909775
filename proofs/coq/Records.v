(** Bounds for single values of k, written by `stringgame regenerate`.

    Coq's kernel runs the checker on each proof, so these rest on Problem.v, Events.v and Sides.v
    alone. *)

From Coq Require Import QArith.
From StringGame Require Import Problem Events Sides Check RecordData.
From StringGame Require Bounds Star.

(** From proofs/paper/arrival-k03.json. *)
Theorem arrival_k3_paper_sides : lower_bound_for (known_sides (is_request Arrival)) 3 (3 # 2).
Proof.
  apply (check_sides_sound Strings Arrival _ _ arrival_k3_paper.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem arrival_k3_paper : lower_bound Arrival 3 (3 # 2).
Proof. apply Bounds.lower_bound_sides, arrival_k3_paper_sides. Qed.

(** From proofs/boards/arrival-k04.json.gz. *)
Theorem arrival_k4 : lower_bound Arrival 4 (137 # 98).
Proof.
  apply (check_sound Boards Arrival _ _ arrival_k4.data).
  vm_cast_no_check (eq_refl true).
Qed.

(** From proofs/known-sides-boards/arrival-k04.json.gz. *)
Theorem arrival_k4_sides : lower_bound_for (known_sides (is_request Arrival)) 4 (490 # 351).
Proof.
  apply (check_sides_sound Boards Arrival _ _ arrival_k4_sides.data).
  vm_cast_no_check (eq_refl true).
Qed.

(** From proofs/paper/limited-departure-k04.json. *)
Theorem departure_k4_paper_single_sides : lower_bound_for (known_sides single_event) 4 (10 # 7).
Proof.
  apply (check_events_sides_sound Strings LimitedDeparture _ _ departure_k4_paper.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem departure_k4_paper_sides :
  lower_bound_for (known_sides (is_request LimitedDeparture)) 4 (10 # 7).
Proof. apply (Star.star_requests true), departure_k4_paper_single_sides. Qed.

Theorem departure_k4_paper_single : lower_bound_for single_event 4 (10 # 7).
Proof. apply Bounds.lower_for_sides, departure_k4_paper_single_sides. Qed.

Theorem departure_k4_paper : lower_bound LimitedDeparture 4 (10 # 7).
Proof. apply Star.single_requests, Bounds.lower_for_sides, departure_k4_paper_single_sides. Qed.

(** From proofs/records/limited-departure-k04.json. *)
Theorem departure_k4_strings_single_sides : lower_bound_for (known_sides single_event) 4 (13 # 9).
Proof.
  apply (check_events_sides_sound Strings LimitedDeparture _ _ departure_k4_strings.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem departure_k4_strings_sides :
  lower_bound_for (known_sides (is_request LimitedDeparture)) 4 (13 # 9).
Proof. apply (Star.star_requests true), departure_k4_strings_single_sides. Qed.

Theorem departure_k4_strings_single : lower_bound_for single_event 4 (13 # 9).
Proof. apply Bounds.lower_for_sides, departure_k4_strings_single_sides. Qed.

Theorem departure_k4_strings : lower_bound LimitedDeparture 4 (13 # 9).
Proof. apply Star.single_requests, Bounds.lower_for_sides, departure_k4_strings_single_sides. Qed.

(** From proofs/boards/limited-departure-k04.json.gz. *)
Theorem departure_k4_boards_sides :
  lower_bound_for (known_sides (is_request LimitedDeparture)) 4 (72 # 49).
Proof.
  apply (check_sides_sound Boards LimitedDeparture _ _ departure_k4_boards.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem departure_k4_boards : lower_bound LimitedDeparture 4 (72 # 49).
Proof. apply Bounds.lower_bound_sides, departure_k4_boards_sides. Qed.

(** From proofs/algorithms/limited-departure-k04.json. *)
Theorem upper_k4_any : upper_bound_for any_change 4 (148437 # 100000).
Proof.
  apply (check_events_sound Recolouring LimitedDeparture _ _ upper_k4.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem upper_k4 : forall m, upper_bound m 4 (148437 # 100000).
Proof. apply Bounds.upper_bound_requests, upper_k4_any. Qed.

(** From proofs/records/limited-departure-k06.json. *)
Theorem departure_k6_single_sides : lower_bound_for (known_sides single_event) 6 (511 # 368).
Proof.
  apply (check_events_sides_sound Strings LimitedDeparture _ _ departure_k6.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem departure_k6_sides :
  lower_bound_for (known_sides (is_request LimitedDeparture)) 6 (511 # 368).
Proof. apply (Star.star_requests true), departure_k6_single_sides. Qed.

Theorem departure_k6_single : lower_bound_for single_event 6 (511 # 368).
Proof. apply Bounds.lower_for_sides, departure_k6_single_sides. Qed.

Theorem departure_k6 : lower_bound LimitedDeparture 6 (511 # 368).
Proof. apply Star.single_requests, Bounds.lower_for_sides, departure_k6_single_sides. Qed.

(** From proofs/boards/limited-departure-k06.json.gz. *)
Theorem departure_k6_boards_sides :
  lower_bound_for (known_sides (is_request LimitedDeparture)) 6 (281 # 200).
Proof.
  apply (check_sides_sound Boards LimitedDeparture _ _ departure_k6_boards.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem departure_k6_boards : lower_bound LimitedDeparture 6 (281 # 200).
Proof. apply Bounds.lower_bound_sides, departure_k6_boards_sides. Qed.

(** From proofs/records/arrival-k06.json. *)
Theorem arrival_k6_sides : lower_bound_for (known_sides (is_request Arrival)) 6 (9 # 7).
Proof.
  apply (check_sides_sound Strings Arrival _ _ arrival_k6.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem arrival_k6 : lower_bound Arrival 6 (9 # 7).
Proof. apply Bounds.lower_bound_sides, arrival_k6_sides. Qed.

(** From proofs/algorithms/limited-departure-k06.json. *)
Theorem upper_k6_any : upper_bound_for any_change 6 (17 # 12).
Proof.
  apply (check_events_sound Weights LimitedDeparture _ _ upper_k6.data).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem upper_k6 : forall m, upper_bound m 6 (17 # 12).
Proof. apply Bounds.upper_bound_requests, upper_k6_any. Qed.
