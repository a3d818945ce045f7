import packing.Proof
import proofs.Totals
/-! The doubling property, used many times over. -/
namespace Dtsp
variable {K P : Type} [Scalar K] {d : P → P → K} {lam : Nat}

theorem Doubling.mono (dbl : Doubling d lam) {more : Nat} (h : lam ≤ more) : Doubling d more :=
  fun u R => let ⟨C, few, covers⟩ := dbl u R; ⟨C, Nat.le_trans few h, covers⟩

/-- Halves every ball of a family. -/
theorem Doubling.halve (dbl : Doubling d lam) (R : K) (U : List P) :
    ∃ C : List P, C.length ≤ lam * U.length ∧
      ∀ x, (∃ u ∈ U, d u x ≤ R) → ∃ v ∈ C, d v x ≤ R / 2 := by
  induction U with
  | nil => exact ⟨[], by simp⟩
  | cons u U ih =>
    obtain ⟨C, few, covers⟩ := ih
    obtain ⟨D, few', covers'⟩ := dbl u R
    refine ⟨D ++ C, by simp [Nat.mul_succ]; omega, fun x ⟨w, hw, near⟩ => ?_⟩
    rcases List.mem_cons.1 hw with rfl | hw
    · obtain ⟨v, hv, h⟩ := covers' x near
      exact ⟨v, by simp [hv], by clear covers covers'; grind⟩
    · obtain ⟨v, hv, h⟩ := covers x ⟨w, hw, near⟩
      exact ⟨v, by simp [hv], h⟩

/-- Rounds of balls, each of half the radius and at most `lam` times as many, that cover B(u, R). -/
theorem Doubling.rounds (dbl : Doubling d lam) (u : P) (R : K) :
    ∃ (radius : Nat → K) (centres : Nat → List P), centres 0 = [u] ∧ ∀ j,
      2 ^ j * radius j = R ∧ 2 * radius (j + 1) = radius j ∧
      (centres (j + 1)).length ≤ lam * (centres j).length ∧
      ∀ x, d u x ≤ R → ∃ v ∈ centres j, d v x ≤ radius j := by
  let radius (j : Nat) : K := j.rec R fun _ r => r / 2
  let centres (j : Nat) : List P := j.rec [u] fun j U => (dbl.halve (radius j) U).choose
  have half (j) : 2 * radius (j + 1) = radius j := by
    show 2 * (radius j / 2) = _; generalize radius j = r; grind
  have next (j) := (dbl.halve (radius j) (centres j)).choose_spec
  refine ⟨radius, centres, rfl, fun j => ⟨?_, half j, (next j).1, fun x hx => ?_⟩⟩
  · induction j with
    | zero => rw [Lean.Grind.Semiring.pow_zero]; exact Lean.Grind.Semiring.one_mul R
    | succ j ih => rw [Lean.Grind.Semiring.pow_succ, Lean.Grind.Semiring.mul_assoc, half, ih]
  · induction j with
    | zero => exact ⟨u, List.mem_singleton_self u, hx⟩
    | succ j ih => exact (next j).2 x ih

/-- `k` halvings cover a ball by `lam ^ k` balls. -/
theorem Doubling.cover (dbl : Doubling d lam) (u : P) (R : K) (k : Nat) :
    ∃ C : List P, C.length ≤ lam ^ k ∧ ∀ x, d u x ≤ R → ∃ v ∈ C, 2 ^ k * d v x ≤ R := by
  obtain ⟨radius, centres, first, round⟩ := dbl.rounds u R
  refine ⟨centres k, ?_, fun x hx => ?_⟩
  · induction k with
    | zero => simp [first]
    | succ k ih =>
      exact Nat.le_trans (round k).2.2.1 (Nat.pow_succ' ▸ Nat.mul_le_mul_left lam ih)
  · obtain ⟨v, hv, near⟩ := (round k).2.2.2 x hx
    exact ⟨v, hv, (round k).1 ▸ mul_le_mul_left (two_pow_nonneg k) near⟩

/-- Points of a ball of radius `R` that are more than `b` apart, as in a net. -/
theorem packing_of_net (m : IsMetric d) (dbl : Doubling d lam) {b R : K} (k : Nat) (u : P)
    {S : List P} (inside : ∀ x ∈ S, d u x ≤ R) (apart : S.Pairwise (b < d · ·))
    (hk : 2 * R ≤ 2 ^ k * b) : S.length ≤ lam ^ k :=
  packing_strict m dbl k u R S inside <| apart.imp fun h => Std.lt_of_le_of_lt hk <|
    Lean.Grind.OrderedRing.mul_lt_mul_of_pos_left h
      (Std.lt_of_lt_of_le Lean.Grind.OrderedRing.zero_lt_one (one_le_pow (by grind) k))

end Dtsp
