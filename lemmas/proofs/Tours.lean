import proofs.Totals
import «tree-tour».Proof
/-! Closed walks: how they are shortcut to cycles, and how points are put into them. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c d : P → P → K} {S W : List P}

theorem IsTour.replace {V : List P} (h : IsTour S W) (r : Replaces V W) : IsTour S V :=
  ⟨r.head.trans (h.1.trans r.last.symm), fun x hx => r.visits x (h.2 x hx)⟩

theorem cycle_isTour (V : List P) : IsTour V (cycle V) := by
  cases V with
  | nil => simp [IsTour, cycle]
  | cons x V => exact ⟨List.getLast?_concat.symm, fun y hy => List.mem_append_left _ hy⟩

/-- Skipping stops never lengthens a closed walk, even if it loses its first. -/
theorem len_cycle_le (m : IsMetric d) {V : List P} (sub : V.Sublist W)
    (closed : W.head? = W.getLast?) : len d (cycle V) ≤ len d W := by
  cases V with
  | nil => exact weight_nonneg m.cost _
  | cons a V =>
    obtain ⟨x, first⟩ : ∃ x, W.head? = some x :=
      ⟨_, List.head?_eq_some_head (List.ne_nil_of_mem (sub.subset List.mem_cons_self))⟩
    obtain ⟨b, last⟩ : ∃ b, (a :: V).getLast? = some b := ⟨_, List.getLast?_cons⟩
    have := len_sublist m ((List.Sublist.refl [x]).append (sub.append (.refl [x])))
    rw [len_append (A := [x]) (y := a) rfl rfl, len_append last rfl,
      len_append (A := [x]) (y := x) rfl (by simp [first]), len_append (closed ▸ first) rfl] at this
    rw [show cycle (a :: V) = (a :: V) ++ [a] from rfl, len_append last rfl]
    have := m.self x; have := m.triangle b x a
    simp only [len_single] at *; grind

/-- A tour can be shortcut to one that visits each point of `S` once, and no other point. -/
theorem shortcut_to_cycle (m : IsMetric d) (distinct : S.Nodup) (tour : IsTour S W) :
    ∃ V, V.Perm S ∧ len d (cycle V) ≤ len d W := by
  have (W : List P) : ∃ V : List P, V.Sublist W ∧ V.Nodup ∧ ∀ x, x ∈ V ↔ x ∈ W ∧ x ∈ S := by
    induction W with
    | nil => exact ⟨[], by simp⟩
    | cons y W ih =>
      obtain ⟨V, sub, once, same⟩ := ih
      by_cases h : y ∈ S ∧ y ∉ V
      · exact ⟨y :: V, sub.cons_cons y, by simp [h, once], by grind⟩
      · exact ⟨V, sub.cons y, once, by grind⟩
  obtain ⟨V, sub, once, same⟩ := this W
  exact ⟨V, (List.perm_ext_iff_of_nodup once distinct).2 fun x =>
    (same x).trans (and_iff_right_of_imp (tour.2 x)), len_cycle_le m sub tour.1⟩

theorem length_steps (W : List P) : (steps W).length = W.length - 1 := by
  fun_induction steps W with
  | case1 x y W ih => simp [ih]
  | case2 W h => match W with
    | [] | [_] => rfl
    | x :: y :: W => exact (h x y W rfl).elim

/-- Without one of its steps, a closed walk is an open walk through the same points. -/
theorem open_at_step (closed : W.head? = W.getLast?) {e : P × P} (he : e ∈ steps W) :
    ∃ V : List P, (∀ x ∈ W, x ∈ V) ∧ len c V + c e.1 e.2 = len c W := by
  obtain ⟨A, B, rfl⟩ := split_at_step (u := e.1) (v := e.2) he
  obtain ⟨x, A', hA⟩ := List.exists_cons_of_ne_nil (l := A ++ [e.1]) (by simp)
  have whole : A ++ e.1 :: e.2 :: B = (x :: A') ++ e.2 :: B := by simp [← hA]
  obtain ⟨B', hB⟩ := List.getLast?_eq_some_iff.1 (show (e.2 :: B).getLast? = some x by
    rw [whole, List.getLast?_append] at closed; simpa [List.getLast?_cons] using closed.symm)
  refine ⟨B' ++ x :: A', by rw [whole, hB]; clear closed he whole hA hB; grind, ?_⟩
  rw [len_split B', len_split A, len_cons, hA, ← hB]; clear closed he whole hA hB; grind

/-- A walk takes in one more point by going there and back from one of its own. -/
theorem visit_from (m : IsMetric d) (x : P) {u : P} (hu : u ∈ W) :
    ∃ V, Replaces V W ∧ x ∈ V ∧ len d V = len d W + 2 * d u x := by
  obtain ⟨A, B, rfl⟩ := List.append_of_mem hu
  refine ⟨A ++ u :: x :: u :: B, ⟨by simp, by simp [List.getLast?_append], by grind⟩, by simp, ?_⟩
  rw [len_split A, len_split A B, len_cons, len_cons, m.symm x u]; grind

theorem two_ways_le_tour (m : IsMetric d) (tour : IsTour S W) {x y : P} (hx : x ∈ S) (hy : y ∈ S) :
    2 * d x y ≤ len d W := by
  have := m.symm x y
  obtain ⟨A, B, rfl⟩ := List.append_of_mem (tour.2 x hx)
  have pair {a b : P} (h : [a, b].Sublist (A ++ x :: B)) : d a b + d b a ≤ len d (A ++ x :: B) := by
    have := len_cycle_le m h tour.1
    rw [show cycle [a, b] = [a, b, a] from rfl, len_cons, len_cons, len_single] at this; grind
  rcases List.mem_append.1 (tour.2 y hy) with h | h
  · have := pair (a := y) (b := x) ((List.singleton_sublist.2 h).append (r₁ := [x]) (by simp))
    clear pair; grind
  rcases List.mem_cons.1 h with rfl | h
  · have := m.self y; have := weight_nonneg m.cost (steps (A ++ y :: B)); clear pair; grind [len]
  · have := pair (a := x) (b := y) (List.sublist_append_of_sublist_right (by simpa))
    clear pair; grind

theorem inside_le (hc : IsCost c) (G : P → Bool) (W : List P) : len (inside G c) W ≤ len c W :=
  weight_mono fun e _ => by have := hc.nonneg e.1 e.2; unfold inside; split <;> grind

theorem inside_isCost (hc : IsCost c) (G : P → Bool) : IsCost (inside G c) :=
  ⟨fun x y => by simp only [inside, hc.symm x y, Bool.and_comm],
    fun x y => by have := hc.nonneg x y; unfold inside; split <;> grind⟩

end Dtsp
