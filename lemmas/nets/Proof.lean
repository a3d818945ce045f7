import proofs.Walks
/-! Greedy nets. -/
namespace Dtsp
variable {K P : Type} [Scalar K] {d : P → P → K}

/-- Extends `net` by each point in turn, unless a point already taken covers it. -/
def greedyNet (d : P → P → K) (b : K) (net : List P) : List P → List P
  | [] => net
  | x :: S => greedyNet d b (if net.any (d · x ≤ b) then net else net ++ [x]) S

theorem greedyNet_nested (b : K) (net S : List P) : ∀ u ∈ net, u ∈ greedyNet d b net S := by
  fun_induction greedyNet <;> grind

theorem greedyNet_subset (b : K) (net S : List P) :
    ∀ u ∈ greedyNet d b net S, u ∈ net ∨ u ∈ S := by
  fun_induction greedyNet <;> grind

theorem greedyNet_packing (b : K) (net S : List P) (h : net.Pairwise (b < d · ·)) :
    (greedyNet d b net S).Pairwise (b < d · ·) := by
  fun_induction greedyNet <;> grind

theorem greedyNet_covering (m : IsMetric d) {b : K} (hb : 0 ≤ b) (net S : List P) :
    ∀ x ∈ S, ∃ u ∈ greedyNet d b net S, d u x ≤ b := by
  induction S generalizing net with
  | nil => simp
  | cons y S ih =>
    intro x hx
    rcases List.mem_cons.1 hx with rfl | hx
    · have : ∃ u ∈ (if net.any (d · x ≤ b) then net else net ++ [x]), d u x ≤ b := by
        split
        · grind
        · exact ⟨x, by simp, by rw [m.self]; exact hb⟩
      obtain ⟨u, hu, h⟩ := this
      exact ⟨u, greedyNet_nested b _ S u hu, h⟩
    · exact ih _ x hx

end Dtsp
