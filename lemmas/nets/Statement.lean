import nets.Proof
import proofs.Decide
/-! The hierarchy of nets, built from the top down. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

structure Hierarchy (d : P → P → K) (S : List P) (s Δ : K) (H : Nat → List P) (L : Nat) : Prop where
  packing : ∀ i ≤ L, (∀ u ∈ H i, u ∈ S) ∧ (H i).Pairwise (s ^ i < d · ·)
  nested : ∀ i < L, ∀ u ∈ H (i + 1), u ∈ H i
  singleTop : (H L).length = 1 ∧ ∀ i < L, s ^ i < Δ
  bottomHoldsAll : ∀ x ∈ S, x ∈ H 0 ∨ ∃ u ∈ H 0, d u x = 1
  covering : ∀ i ≤ L, ∀ x ∈ S, ∃ u ∈ H i, d u x ≤ s ^ i

/-- The net that lies `depth` levels below level `L`. Each extends the one above it. -/
def netBelowTop (d : P → P → K) (S : List P) (s : K) (top : P) (L : Nat) : Nat → List P
  | 0 => [top]
  | depth + 1 => greedyNet d (s ^ (L - (depth + 1))) (netBelowTop d S s top L depth) S

/-- The last hypothesis holds for every large `M` if the numbers are real and s > 1. -/
theorem build_hierarchy (d : P → P → K) (S : List P) (s Δ : K) (M : Nat) (metric : IsMetric d)
    (scale : 1 ≤ s) (some : S ≠ []) (spread : ∀ x ∈ S, ∀ y ∈ S, x = y ∨ 1 ≤ d x y)
    (width : ∀ x ∈ S, ∀ y ∈ S, d x y ≤ Δ) (finite : Δ ≤ s ^ M) :
    ∃ H L, Hierarchy d S s Δ H L := by
  obtain ⟨top, htop⟩ := List.exists_mem_of_ne_nil S some
  obtain ⟨L, -, high, least⟩ := exists_first (p := fun L => Δ ≤ s ^ L) finite
  let net := netBelowTop d S s top L
  have packed (j) : (∀ u ∈ net j, u ∈ S) ∧ (net j).Pairwise (s ^ (L - j) < d · ·) := by
    induction j with
    | zero => simpa [net, netBelowTop]
    | succ j ih =>
      exact ⟨fun u hu => (greedyNet_subset _ _ _ u hu).elim (ih.1 u) id, greedyNet_packing _ _ _
        (ih.2.imp (Std.lt_of_le_of_lt (pow_le_pow scale (by omega))))⟩
  have covers : ∀ j, ∀ x ∈ S, ∃ u ∈ net j, d u x ≤ s ^ (L - j)
    | 0 => fun x hx => ⟨top, List.mem_singleton_self _, Std.le_trans (width _ htop x hx) high⟩
    | _ + 1 => greedyNet_covering metric
      (Std.le_trans Lean.Grind.OrderedRing.zero_le_one (one_le_pow scale _)) _ S
  refine ⟨fun i => net (L - i), L, fun i hi => ?_, fun i hi => ?_,
    ⟨by simp [net, netBelowTop], fun i hi => Std.not_le.1 (least i hi)⟩,
    fun x hx => ?_, fun i hi => ?_⟩
  · simpa only [Nat.sub_sub_self hi] using packed (L - i)
  · rw [show L - i = L - (i + 1) + 1 by omega]; exact greedyNet_nested _ _ _
  · obtain ⟨u, hu, near⟩ := covers L x hx
    rw [Nat.sub_self, Lean.Grind.Semiring.pow_zero] at near
    exact (spread u ((packed L).1 u hu) x hx).imp (fun (same : u = x) => same ▸ hu)
      fun far => ⟨u, hu, Std.le_antisymm near far⟩
  · simpa only [Nat.sub_sub_self hi] using covers (L - i)

/-- A hierarchy of the whole space is what the later lemmas assume. -/
theorem Hierarchy.valid {d : P → P → K} {S : List P} {s Δ ε : K} {H : Nat → List P} {L : Nat}
    (h : Hierarchy d S s Δ H L) (metric : IsMetric d) (all : ∀ x, x ∈ S) (scale : 1 ≤ s)
    (nonneg : 0 ≤ ε) (small : 8 * ε ≤ 1) :
    let N : NetSpace K P := { d, s, ε, H, L }; N.Valid ∧ N.Packed := by
  refine ⟨⟨metric, scale, nonneg, small, fun i hi x => ?_, fun j hj i hi => ?_, fun x y => ?_⟩,
    fun i hi => (h.packing i hi).2⟩
  · simpa only [metric.symm x] using h.covering i hi x (all x)
  · induction hi with
    | refl => exact fun _ => id
    | step _ ih => exact fun x hx => ih (Nat.le_of_lt hj) x (h.nested _ hj x hx)
  · obtain ⟨top, one⟩ := List.length_eq_one_iff.1 h.singleTop.1
    have near (x) : d top x ≤ s ^ L := by simpa [one] using h.covering L (Nat.le_refl L) x (all x)
    have := near x; have := near y; have := metric.triangle x top y; have := metric.symm x top
    show d x y ≤ 2 * s ^ L; clear near all; grind

example := build_hierarchy village [0, 1, 2, 3, 4] 6 100 3 village_isMetric (by decide +kernel)
  (by decide) (by decide +kernel) (by decide +kernel) (by decide +kernel)

end Dtsp
