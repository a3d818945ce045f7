import proofs.Optimum
import nets.Proof
/-! Nets of a finite part of a space. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K] {d : P → P → K}

/-- `H` is a net of `S` at the scale `a`. -/
structure IsNet (d : P → P → K) (S : List P) (a : K) (H : List P) : Prop where
  subset : ∀ u ∈ H, u ∈ S
  covers : ∀ x ∈ S, ∃ u ∈ H, d u x ≤ a
  packs : H.Pairwise (a < d · ·)

theorem greedyNet_isNet (m : IsMetric d) {a : K} (ha : 0 ≤ a) (S : List P) :
    IsNet d S a (greedyNet d a [] S) :=
  ⟨fun u hu => by simpa using greedyNet_subset a [] S u hu, greedyNet_covering m ha [] S,
    greedyNet_packing a [] S .nil⟩

theorem eq_of_close (m : IsMetric d) {S : List P} (apart : S.Pairwise (1 < d · ·)) {x y : P}
    (hx : x ∈ S) (hy : y ∈ S) (close : d x y ≤ 1) : x = y := by
  have := m.symm x y
  induction apart <;> grind

end Dtsp.Scheme
