import patching.Proof
import proofs.Keep
import proofs.Decide
/-! Lemma 1.9, for open and closed tours. The witness is a tree `F`, two joins and a walk `W`. The
claims ask only that a join be part of the tree, and the proof takes all of it. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

structure Patched (d : P → P → K) (C : P → Bool) (T : List P)
    (F J₁ J₂ : List (P × P)) (W : List P) : Prop where
  sameEnds : W.head? = T.head? ∧ W.getLast? = T.getLast?
  visitsAll : ∀ x ∈ T, x ∈ W
  crossesAtMostTwice : crossings C W ≤ 2
  minimumTree : 2 < crossings C T ∨ F ≠ [] → IsMinimumTree d F (crossPoints C T).eraseDups
  joinsInTree : IsPartOf J₁ F ∧ IsPartOf J₂ F
  withJoins : len d W ≤ len d T + 2 * mst d (crossPoints C T) + weight d J₁ + weight d J₂
  weight : len d W ≤ len d T + 4 * mst d (crossPoints C T)

theorem patch_tour (d : P → P → K) (C : P → Bool) (T : List P) (metric : IsMetric d) :
    ∃ F J₁ J₂ W, Patched d C T F J₁ J₂ W := by
  obtain ⟨W, same, few, light⟩ := patching (T := T) (C := C) metric
    (spanningTree_connects d (crossPoints C T).eraseDups) (hasCrossPoints (by simp))
  have tree := spanningTree_isMinimum d (crossPoints C T).eraseDups
  have weighs := tree.2.trans (mst_congr metric.cost fun _ => List.mem_eraseDups)
  generalize spanningTree d _ = F at *
  exact ⟨F, F, F, W, ⟨same.head, same.last⟩, same.visits, few, fun _ => tree, by simp,
    by grind, weighs ▸ light⟩

example := patch_tour village (· ∈ [0, 1]) [0, 3, 1, 4, 0] village_isMetric

end Dtsp
