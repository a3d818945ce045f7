import packing.Halving
import proofs.Decide
/-! Lemma 1.5, for points at least `α` apart and at most `Δ` apart. -/
namespace Dtsp
variable {K P : Type} [Scalar K]

/-- Round `j` is the balls of radius `radius j` around `centres j`, for `j` up to `last`. -/
structure Halvings (d : P → P → K) (lam : Nat) (S : List P) (Δ : K) (k : Nat)
    (radius : Nat → K) (centres : Nat → List P) (last : Nat) : Prop where
  radiiHalve : (centres 0).length = 1 ∧ radius 0 ≤ Δ ∧ last ≤ k ∧
    ∀ j < last, 2 * radius (j + 1) ≤ radius j
  coversSubset : ∀ j ≤ last, ∀ x ∈ S, ∃ v ∈ centres j, d v x ≤ radius j
  growsByLambda : ∀ j < last, (centres (j + 1)).length ≤ lam * (centres j).length
  onePointEach : ∀ v ∈ centres last, (S.filter (ball d v (radius last))).length ≤ 1
  halvingBound : S.length ≤ lam ^ k

theorem cover_by_halving (d : P → P → K) (lam : Nat) (S : List P) (α Δ : K) (k : Nat)
    (metric : IsMetric d) (doubling : Doubling d lam) (some : S ≠ [])
    (apart : S.Pairwise (α ≤ d · ·)) (width : ∀ x ∈ S, ∀ y ∈ S, d x y ≤ Δ)
    (enough : 2 * Δ < 2 ^ k * α) :
    ∃ radius centres last, Halvings d lam S Δ k radius centres last := by
  obtain ⟨u, hu⟩ := List.exists_mem_of_ne_nil S some
  obtain ⟨radius, centres, first, round⟩ := doubling.rounds u Δ
  refine ⟨radius, centres, k, ⟨by simp [first], ?_, Nat.le_refl k, fun j _ => ?_⟩,
    fun j _ x hx => (round j).2.2.2 x (width u hu x hx), fun j _ => (round j).2.2.1, fun v _ => ?_,
    packing metric doubling k u Δ S (width u hu) apart enough⟩
  · have := (round 0).1; clear round width; grind
  · rw [(round j).2.1]; exact Std.le_refl _
  · refine packing metric doubling 0 v (radius k) _ (by simp [ball]) (apart.filter _) ?_
    refine Std.not_le.1 fun h => ?_
    have := mul_le_mul_left (two_pow_nonneg k) h; have := (round k).1
    clear round width; generalize (2 : K) ^ k = t at *; grind

/-- |S| ≤ (4Δ/α)^D in whole numbers: λ^k is (2^k)^D, and here 2^k ≤ 4Δ/α. The last hypothesis
holds for every large `M` if the numbers are real. -/
theorem packing_bound (d : P → P → K) (lam : Nat) (S : List P) (α Δ : K) (M : Nat)
    (metric : IsMetric d) (doubling : Doubling d lam) (two : 2 ≤ S.length)
    (apart : S.Pairwise (α ≤ d · ·)) (width : ∀ x ∈ S, ∀ y ∈ S, d x y ≤ Δ)
    (finite : 2 * Δ < 2 ^ M * α) :
    ∃ k, 2 ^ k * α ≤ 4 * Δ ∧ S.length ≤ lam ^ k := by
  obtain ⟨k, -, enough, least⟩ := exists_first (p := fun k => 2 * Δ < 2 ^ k * α) finite
  match S with
  | x :: y :: S =>
  refine ⟨k, ?_, packing metric doubling k x Δ _ (width x (by simp)) apart enough⟩
  cases k with
  | zero =>
    have := List.rel_of_pairwise_cons apart (a' := y) (by simp)
    have := width x (by simp) y (by simp); have := metric.nonneg x y
    clear least width apart finite; grind
  | succ k =>
    have := least k (Nat.lt_succ_self k)
    clear least width apart finite enough
    rw [Lean.Grind.Semiring.pow_succ]; generalize (2 : K) ^ k = t at *; grind

example := cover_by_halving village 2 [0, 1, 2, 3] 2 14 4 village_isMetric village_doubling
  (by decide) (by decide +kernel) (by decide +kernel) (by decide +kernel)
example := packing_bound village 2 [0, 1, 2, 3] 2 14 9 village_isMetric village_doubling
  (by decide) (by decide +kernel) (by decide +kernel) (by decide +kernel)

end Dtsp
