import proofs.Sums
import proofs.Tours
/-! OPT, the least weight of a tour. Here a tour is also written as an order of points, to be
closed. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K] [DecidableEq P] {d : P → P → K}

/-- Skips every visit to a point but the first. -/
def shortcut : List P → List P
  | [] => []
  | x :: W => x :: (shortcut W).filter (· ≠ x)

/-- The best order of `S`, by brute force. It serves to state and prove bounds: no scheme calls
it. -/
def bestOrder (d : P → P → K) (S : List P) : List P :=
  leastBy (fun T => len d (cycle T)) []
    ((listsOf S S.length).filter fun T => T.Nodup ∧ ∀ x ∈ S, x ∈ T)

/-- OPT(S). `opt_is_least` says so in the words of the definitions. -/
def opt (d : P → P → K) (S : List P) : K := len d (cycle (bestOrder d S))

@[simp] theorem mem_cycle {T : List P} {x : P} : x ∈ cycle T ↔ x ∈ T := by
  cases T <;> grind [cycle]

theorem cycle_cons (x : P) (T : List P) : cycle (x :: T) = x :: T ++ [x] := rfl

theorem isTour_cycle {S T : List P} (h : ∀ x ∈ S, x ∈ T) : IsTour S (cycle T) :=
  ⟨(cycle_isTour T).1, by simpa using h⟩

@[simp] theorem mem_shortcut {W : List P} {x : P} : x ∈ shortcut W ↔ x ∈ W := by
  induction W <;> grind [shortcut]

theorem shortcut_nodup (W : List P) : (shortcut W).Nodup := by
  induction W with
  | nil => exact .nil
  | cons x W ih => exact List.nodup_cons.2 ⟨by simp, ih.filter _⟩

theorem shortcut_sublist (W : List P) : (shortcut W).Sublist W := by
  induction W with
  | nil => exact .slnil
  | cons x W ih => exact .cons_cons _ (List.filter_sublist.trans ih)

theorem length_le_of_subset {A B : List P} (nd : A.Nodup) (h : ∀ x ∈ A, x ∈ B) :
    A.length ≤ B.length := by
  induction A generalizing B with
  | nil => simp
  | cons x A ih =>
    have := ih (B := B.erase x) (by grind) fun y hy =>
      (List.mem_erase_of_ne (by grind)).2 (by grind)
    have := (List.perm_cons_erase (h x (by simp))).length_eq
    simp only [List.length_cons] at *; omega

theorem len_nonneg (m : IsMetric d) (W : List P) : 0 ≤ len d W := weight_nonneg m.cost _

/-- A tour may start anywhere. -/
theorem steps_rotate (A B : List P) : (steps (cycle (A ++ B))).Perm (steps (cycle (B ++ A))) := by
  match A, B with
  | [], _ | _, [] => simp
  | a :: A, b :: B =>
    have split (a b : P) (A B) : steps (cycle (a :: A ++ b :: B)) =
        steps (a :: A ++ [b]) ++ steps (b :: B ++ [a]) := by
      simpa [cycle] using steps_split (a :: A) (B ++ [a]) b
    rw [split, split]; exact List.perm_append_comm

/-- Skipping stops never lengthens a tour. -/
theorem cycle_sublist (m : IsMetric d) {A B : List P} (h : A.Sublist B) :
    len d (cycle A) ≤ len d (cycle B) :=
  len_cycle_le m (h.trans (List.sublist_append_left ..)) (cycle_isTour B).1

/-- A closed walk is the closure of an order, which may start at any of its points. -/
theorem exists_order {W : List P} (loop : W.head? = W.getLast?) {y : P} (hy : y ∈ W) :
    ∃ T, (∀ x, x ∈ y :: T ↔ x ∈ W) ∧
      ((steps (cycle (y :: T))).Perm (steps W) ∨ (T = [] ∧ W = [y])) := by
  match W with
  | [x] => exact ⟨[], by simp_all⟩
  | x :: z :: W =>
    obtain ⟨V, hV⟩ :=
      List.getLast?_eq_some_iff.1 (show (z :: W).getLast? = some x by simpa using loop.symm)
    rw [hV] at hy ⊢
    obtain ⟨A, B, h⟩ := List.append_of_mem (show y ∈ x :: V by grind)
    refine ⟨B ++ A, fun w => ?_, .inl ?_⟩
    · have : w ∈ x :: V ↔ w ∈ A ++ y :: B := by rw [h]
      clear h hV loop; grind
    · exact (h ▸ steps_rotate (y :: B) A : (steps _).Perm (steps (cycle (x :: V))))

theorem len_cycle_of_loop (m : IsMetric d) {W : List P} (loop : W.head? = W.getLast?) :
    len d (cycle W) = len d W := by
  cases W with
  | nil => rfl
  | cons x W => rw [cycle_cons, len_append (x := x) (y := x) loop.symm rfl, m.self]; simp

theorem bestOrder_spec (m : IsMetric d) {S W : List P} (visits : ∀ x ∈ S, x ∈ W) :
    ((bestOrder d S).Nodup ∧ ∀ x, x ∈ bestOrder d S ↔ x ∈ S) ∧ opt d S ≤ len d (cycle W) := by
  have ⟨mem, least⟩ := leastBy_spec (fun T => len d (cycle T)) []
    (l := (listsOf S S.length).filter fun T => T.Nodup ∧
      ∀ x ∈ S, x ∈ T) (shortcut (W.filter (· ∈ S)))
    (List.mem_filter.2 ⟨mem_listsOf.2 ⟨length_le_of_subset (shortcut_nodup _) (by simp), by simp⟩,
      decide_eq_true ⟨shortcut_nodup _, by simpa +contextual using visits⟩⟩)
  have ⟨within, order⟩ := List.mem_filter.1 mem
  have ⟨once, all⟩ := of_decide_eq_true order
  exact ⟨⟨once, fun x => ⟨(mem_listsOf.1 within).2 x, all x⟩⟩,
    Std.le_trans least (cycle_sublist m ((shortcut_sublist _).trans List.filter_sublist))⟩

theorem mem_bestOrder (m : IsMetric d) {S : List P} {x : P} : x ∈ bestOrder d S ↔ x ∈ S :=
  (bestOrder_spec m fun _ => id).1.2 x

theorem opt_le_cycle (m : IsMetric d) {S W : List P} (visits : ∀ x ∈ S, x ∈ W) :
    opt d S ≤ len d (cycle W) := (bestOrder_spec m visits).2

theorem opt_le (m : IsMetric d) {S W : List P} (tour : IsTour S W) : opt d S ≤ len d W :=
  len_cycle_of_loop m tour.1 ▸ opt_le_cycle m tour.2

/-- Some tour weighs OPT, and none weighs less. -/
theorem opt_is_least (m : IsMetric d) (S : List P) :
    (∃ W, IsTour S W ∧ len d W = opt d S) ∧ ∀ W, IsTour S W → opt d S ≤ len d W :=
  ⟨⟨_, isTour_cycle fun _ => (mem_bestOrder m).2, rfl⟩, fun _ => opt_le m⟩

theorem opt_nonneg (m : IsMetric d) (S : List P) : 0 ≤ opt d S := len_nonneg m _

/-- A subset never has a heavier optimal tour. -/
theorem opt_mono (m : IsMetric d) {A B : List P} (h : ∀ x ∈ A, x ∈ B) : opt d A ≤ opt d B :=
  opt_le_cycle m fun x hx => (mem_bestOrder m).2 (h x hx)

theorem opt_le_zero (m : IsMetric d) {A : List P} (v : P) (h : ∀ x ∈ A, x = v) : opt d A ≤ 0 :=
  opt_le m (W := [v]) ⟨rfl, by simpa using h⟩

theorem mst_le_opt (m : IsMetric d) (S : List P) : mst d S ≤ opt d S :=
  mst_le_len m fun _ h => mem_cycle.2 ((mem_bestOrder m).2 h)

theorem opt_le_two_mst (m : IsMetric d) (S : List P) : opt d S ≤ 2 * mst d S := by
  cases S with
  | nil =>
    linarith [show opt d [] ≤ 0 from opt_le m (W := []) ⟨rfl, by simp⟩, show mst d [] = 0 from rfl]
  | cons x S =>
    obtain ⟨W, first, last, visits, light⟩ :=
      tour_le_two_trees m.cost x S (spanningTree_connects d _)
    exact Std.le_trans (opt_le m ⟨first.trans last.symm,
      List.forall_mem_cons.2 ⟨List.mem_of_head? first, visits⟩⟩) light

/-- Starts the tour at `x`. -/
def startAt (x : P) (T : List P) : List P := T.dropWhile (· ≠ x) ++ T.takeWhile (· ≠ x)

theorem startAt_spec {x : P} {T : List P} (h : x ∈ T) :
    ∃ V, startAt x T = x :: V ∧ (x :: V).Perm T ∧ len d (cycle (x :: V)) = len d (cycle T) := by
  obtain ⟨B, hB⟩ : ∃ B, T.dropWhile (· ≠ x) = x :: B := by
    induction T with
    | nil => simp at h
    | cons y T ih => by_cases same : y = x <;> simp [same] <;> grind
  have whole := List.takeWhile_append_dropWhile (p := (· ≠ x)) (l := T)
  rw [startAt]; rw [hB] at whole ⊢
  generalize T.takeWhile _ = A at whole; subst whole
  exact ⟨B ++ A, rfl, List.perm_append_comm (l₁ := x :: B), weight_perm (steps_rotate (x :: B) A)⟩

/-- Two tours with a common point are one tour, at no cost. -/
def splice (A B : List P) : List P :=
  match A.find? (· ∈ B) with
  | some x => startAt x A ++ startAt x B
  | none => A ++ B

theorem splice_perm (A B : List P) : (splice A B).Perm (A ++ B) := by
  have rotated (x : P) (T : List P) : (startAt x T).Perm T :=
    List.perm_append_comm.trans (.of_eq List.takeWhile_append_dropWhile)
  unfold splice; split
  · exact (rotated ..).append (rotated ..)
  · exact .refl _

theorem len_splice {A B : List P} (common : ∃ x ∈ A, x ∈ B) :
    len d (cycle (splice A B)) = len d (cycle A) + len d (cycle B) := by
  unfold splice; split
  next x found =>
    obtain ⟨U, hU, -, lenU⟩ := startAt_spec (d := d) (List.mem_of_find?_eq_some found)
    obtain ⟨V, hV, -, lenV⟩ :=
      startAt_spec (d := d) (x := x) (T := B) (by simpa using List.find?_some found)
    rw [hU, hV, ← lenU, ← lenV]
    simpa [cycle] using len_split (c := d) (x :: U) (V ++ [x]) x
  next none => grind

theorem opt_union (m : IsMetric d) {A B : List P} (common : ∃ x ∈ A, x ∈ B) :
    opt d (A ++ B) ≤ opt d A + opt d B := by
  rw [opt.eq_1 d A, opt.eq_1 d B, ← len_splice (by simpa [mem_bestOrder m] using common)]
  exact opt_le_cycle m fun x => by simp [(splice_perm ..).mem_iff, mem_bestOrder m]

/-- Sets within `R` of `v` are tied to it by a doubled edge each. -/
theorem opt_le_of_cover {α : Type} (m : IsMetric d) (v : P) {R : K} (hR : 0 ≤ R) (C : List α)
    (part : α → List P) (near : ∀ u ∈ C, ∀ x ∈ part u, d v x ≤ R) :
    opt d (v :: C.flatMap part) ≤ total C fun u => opt d (part u) + 2 * R := by
  induction C with
  | nil => exact opt_le_zero m v (by simp)
  | cons u C ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 near
    have tied : opt d (v :: part u) ≤ opt d (part u) + 2 * R := by
      generalize part u = A at first
      cases A with
      | nil => linarith [opt_le_zero m (A := [v]) v (by simp), opt_nonneg m []]
      | cons x A =>
        have edge := opt_le_cycle m (S := [v, x]) fun _ => id
        simp only [cycle_cons, List.cons_append, List.nil_append, len_cons, len_single] at edge
        linarith [opt_union m (A := [v, x]) (B := x :: A) ⟨x, by simp⟩, first x (by simp),
          m.symm v x,
          opt_mono m (A := v :: x :: A) (B := [v, x] ++ x :: A) (by simp +contextual)]
    rw [total]
    linarith [ih rest, opt_union m (A := v :: part u) (B := v :: C.flatMap part) ⟨v, by simp⟩,
      opt_mono m (A := v :: (u :: C).flatMap part) (B := v :: part u ++ v :: C.flatMap part)
        (by clear ih near first rest; grind)]

end Dtsp.Scheme
