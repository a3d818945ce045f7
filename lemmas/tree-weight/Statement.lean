import «tree-weight».Proof
import packing.Halving
import proofs.Decide
/-! Lemma 1.8, for points at most `Δ` apart. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P]

structure LightTree (d : P → P → K) (lam : Nat) (S : List P) (Δ : K) (F : List (P × P)) : Prop where
  spansSubset : IsSpanningTree F S
  /-- Fewer than λ^k links are longer than 2Δ/2^k. -/
  shortLinks : ∀ k ≤ S.length, F.countP (fun e => !decide (2 ^ k * d e.1 e.2 ≤ 2 * Δ)) < lam ^ k

theorem light_tree (d : P → P → K) (lam : Nat) (S : List P) (Δ : K) (metric : IsMetric d)
    (doubling : Doubling d lam) (some : S ≠ []) (width : ∀ x ∈ S, ∀ y ∈ S, d x y ≤ Δ) :
    ∃ F, LightTree d lam S Δ F := by
  obtain ⟨u, hu⟩ := List.exists_mem_of_ne_nil S some
  obtain ⟨F, spans, size, short⟩ := tree_of_closest_pairs metric doubling u Δ S (width u hu) some
  exact ⟨F, ⟨spans, by omega⟩, fun k _ => short k⟩

/-- MST ≤ 8·n^(1−1/D)·Δ in whole numbers, where 2^D is the larger of λ and 4. Take the `k` with
2^k ≤ n^(1/D) ≤ 2^(k+1). Then 8·2^(Dk)/2^k and 4n/2^k are both at most 8·n^(1−1/D). -/
theorem tree_weight_bound (d : P → P → K) (lam : Nat) (S : List P) (Δ : K) (n k : Nat)
    (metric : IsMetric d) (doubling : Doubling d lam) (few : S.length ≤ n) (nonneg : 0 ≤ Δ)
    (width : ∀ x ∈ S, ∀ y ∈ S, d x y ≤ Δ) :
    2 ^ k * mst d S ≤ (max (8 * max lam 4 ^ k) (4 * n) : Nat) * Δ := by
  cases S with
  | nil => rw [show mst d [] = 0 from rfl, Semiring.mul_zero]
           exact mul_nonneg OrderedRing.natCast_nonneg nonneg
  | cons u S =>
    refine Std.le_trans (tree_weight metric (doubling.mono (Nat.le_max_left lam 4))
      (Nat.le_max_right ..) u nonneg k (n - max lam 4 ^ k) _ (width u (by simp)) (by omega)) ?_
    exact OrderedRing.mul_le_mul_of_nonneg_right
      (OrderedRing.natCast_le_natCast_of_le _ _ (by omega)) nonneg

example := light_tree village 2 [0, 1, 2, 3] 14 village_isMetric village_doubling (by decide)
  (by decide +kernel)
example := tree_weight_bound village 2 [0, 1, 2, 3] 14 4 1 village_isMetric village_doubling
  (by decide) (by decide +kernel) (by decide +kernel)

end Dtsp
