import patching.Proof
import proofs.Decide
/-! Lemma 1.9, for open and closed tours. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

structure Patched (d : P → P → K) (C : P → Bool) (T W : List P) : Prop where
  sameEnds : W.head? = T.head? ∧ W.getLast? = T.getLast?
  visitsAll : ∀ x ∈ T, x ∈ W
  crossesAtMostTwice : crossings C W ≤ 2
  weight : len d W ≤ len d T + 4 * mst d (crossPoints C T)

theorem patch_tour (d : P → P → K) (C : P → Bool) (T : List P) (metric : IsMetric d) :
    ∃ W, Patched d C T W :=
  have ⟨W, same, few, light⟩ :=
    patching metric (spanningTree_connects d (crossPoints C T)) (hasCrossPoints fun _ => id)
  ⟨W, ⟨same.head, same.last⟩, same.visits, few, light⟩

example := patch_tour village (· ∈ [0, 1]) [0, 3, 1, 4, 0] village_isMetric

end Dtsp
