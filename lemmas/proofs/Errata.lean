import proofs.Decide
/-! The errata's counterexamples, recomputed by the kernel. Where a bound has the exponent D, the
space has λ = 2, so that D = 1. -/
namespace Dtsp

def fourPoints : Fin 4 → Fin 4 → Rat :=
  whole fun x y => ([[0, 3, 4, 1], [3, 0, 4, 2], [4, 4, 0, 4], [1, 2, 4, 0]][x]!)[y]!

/-- Lemma 1.5 claims |S| ≤ 2Δ/α. -/
theorem printed_packing_fails :
    IsMetric fourPoints ∧ Doubling fourPoints 2 ∧ ∃ S α Δ,
      S.Pairwise (α ≤ fourPoints · ·) ∧ IsDiameter fourPoints S Δ ∧ 0 < α ∧ 2 * Δ / α < S.length :=
  ⟨whole_isMetric (by decide +kernel), whole_doubling (by decide +kernel),
    [0, 1, 2], 3, 4, by decide +kernel⟩

def eightPoints : Fin 8 → Fin 8 → Rat :=
  whole fun x y => ([
    [0, 19, 15, 7, 2, 3, 32, 32], [19, 0, 24, 16, 18, 19, 32, 32], [15, 24, 0, 8, 13, 12, 32, 32],
    [7, 16, 8, 0, 5, 4, 32, 32], [2, 18, 13, 5, 0, 1, 32, 32], [3, 19, 12, 4, 1, 0, 32, 32],
    [32, 32, 32, 32, 32, 32, 0, 16], [32, 32, 32, 32, 32, 32, 16, 0]][x]!)[y]!

/-- Lemma 1.5 also claims |S| ≤ (Δ/α)² if Δ/α ≥ 2. -/
theorem printed_second_packing_fails :
    IsMetric eightPoints ∧ Doubling eightPoints 2 ∧ ∃ S α Δ,
      S.Pairwise (α ≤ eightPoints · ·) ∧ α = eightPoints 0 2 ∧ IsDiameter eightPoints S Δ ∧
      2 ≤ Δ / α ∧ (Δ / α) ^ 2 < S.length :=
  ⟨whole_isMetric (by decide +kernel), whole_doubling (by decide +kernel),
    [0, 1, 2, 6, 7], 15, 32, by decide +kernel⟩

/-- A centre, with spokes to a point at r/4, to a point at r/2, and to all of `far` at r. -/
def spokes (r : Nat) (far : Nat → Nat → Nat) (x y : Nat) : Nat :=
  let spoke (x : Nat) := if x < 3 then x * r / 4 else r
  if x = y then 0 else if x < 3 ∨ y < 3 then spoke x + spoke y else far (x - 3) (y - 3)

def fifteenPoints : Fin 15 → Fin 15 → Rat := whole fun ⟨x, _⟩ ⟨y, _⟩ =>
  if x < 8 ∧ y < 8 then spokes 8 (spokes 4 fun _ _ => 2) x y
  else if x < 8 ∨ y < 8 then 16
  else spokes 8 (fun x y => if x / 2 = y / 2 then 2 else 4) (x - 8) (y - 8)

/-- All but the three centres. -/
def twelvePoints : List (Fin 15) := [1, 2, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14]

/-- Lemma 1.8 claims MST ≤ 4Δ. -/
theorem printed_tree_weight_fails :
    IsMetric fifteenPoints ∧ Doubling fifteenPoints 2 ∧
      IsDiameter fifteenPoints twelvePoints 16 ∧ 4 * 16 < mst fifteenPoints twelvePoints :=
  ⟨whole_isMetric (by decide +kernel), whole_doubling (by decide +kernel), by decide +kernel⟩

/-- Lemmas 1.9 and 1.10 claim the same of the cross-points, which can be those twelve. -/
theorem printed_cross_tree_fails :
    ∃ T, IsTour twelvePoints T ∧ IsDiameter fifteenPoints (crossPoints (· ∈ twelvePoints) T) 16 ∧
      4 * 16 < mst fifteenPoints (crossPoints (· ∈ twelvePoints) T) := by
  let T := cycle (twelvePoints.flatMap ([·, 0]))
  have same : ∀ x, x ∈ crossPoints (· ∈ twelvePoints) T ↔ x ∈ twelvePoints := by decide +kernel
  have ⟨metric, _, diameter, heavy⟩ := printed_tree_weight_fails
  exact ⟨T, by decide +kernel, by simpa only [IsDiameter, same] using diameter,
    Std.lt_of_lt_of_le heavy (Std.le_of_eq (mst_congr metric.cost same).symm)⟩

/-- Lemma 1.10 claims a tour of the cluster for its pieces and two trees, even if `T` is open. -/
theorem printed_stitching_fails :
    let d : Fin 4 → Fin 4 → Rat := whole (onLine [0, 2, 3, 4])
    let C : List (Fin 4) := [0, 1, 2]
    let T : List (Fin 4) := [0, 1, 3, 2]
    ∀ W, IsTour C W → len (inside (· ∈ C) d) T + 2 * mst d (crossPoints (· ∈ C) T) < len d W :=
  fun _ tour => Std.lt_of_lt_of_le (by decide +kernel) <|
    two_ways_le_tour (whole_isMetric (by decide +kernel)) tour (x := 0) (y := 2) (by decide)
      (by decide)

/-- The preliminaries take a space whose least distance is 1 to be a 1-net. -/
theorem printed_bottom_net_fails :
    let d : Fin 2 → Fin 2 → Rat := whole (onLine [0, 1])
    [0, 1].Pairwise (1 ≤ d · ·) ∧ ¬[0, 1].Pairwise (1 < d · ·) := by
  decide +kernel

/-- The proof of Lemma 3.4(i) takes a subset's tree to be no heavier. -/
theorem subset_can_have_a_heavier_tree :
    let d : Fin 4 → Fin 4 → Rat :=
      whole fun x y => if x = y then 0 else if x = 0 ∨ y = 0 then 1 else 2
    IsMetric d ∧ mst d [0, 1, 2, 3] < mst d [1, 2, 3] := by
  decide +kernel

end Dtsp
