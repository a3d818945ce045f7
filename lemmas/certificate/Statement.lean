import certificate.Proof
import proofs.Decide
/-! The Held-Karp bound, which is the guarantee that every run of the solver carries. The list `S`
is the space. The costs need no triangle inequality, and they and the penalties may be negative. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- The penalised 1-tree, less twice the penalties: what `dtsp verify` recomputes. -/
def heldKarp (c : P → P → K) (π : P → K) (S : List P) : K :=
  weight (penalised c π) (oneTree (penalised c π) S) - 2 * total S π

/-- No order `V` of the points beats the bound of any penalties. -/
theorem no_tour_beats_held_karp (c : P → P → K) (π : P → K) (S V : List P)
    (symmetric : ∀ x y, c x y = c y x) (all : ∀ x, x ∈ S) (distinct : S.Nodup) (two : 2 ≤ S.length)
    (order : V.Perm S) :
    heldKarp c π S ≤ len c (cycle V) := by
  have := oneTree_le (c := penalised c π)
    (fun x y => by have := symmetric x y; clear symmetric; unfold penalised; grind)
    all distinct two order
  rw [len_penalised, total_perm order] at this; clear symmetric all; unfold heldKarp; grind

/-- In a metric, neither does a tour that visits points twice. -/
theorem no_walk_beats_held_karp (d : P → P → K) (π : P → K) (S W : List P) (metric : IsMetric d)
    (all : ∀ x, x ∈ S) (distinct : S.Nodup) (two : 2 ≤ S.length) (tour : IsTour S W) :
    heldKarp d π S ≤ len d W :=
  have ⟨V, order, shorter⟩ := shortcut_to_cycle metric distinct tour
  Std.le_trans (no_tour_beats_held_karp d π S V metric.symm all distinct two order) shorter

example := no_tour_beats_held_karp village (fun _ => -60) [0, 1, 2, 3, 4] [2, 0, 1, 4, 3]
  village_isMetric.symm (by decide) (by decide) (by decide) (by decide)
example := no_walk_beats_held_karp village (fun _ => 0) [0, 1, 2, 3, 4] [0, 1, 2, 3, 4, 3, 0]
  village_isMetric (by decide) (by decide) (by decide) (by decide)

/-- Without penalties the bound is 102. With one it is 188, and the optimum is 200. -/
example : heldKarp village ([0, 0, 0, 0, -86][·]) [0, 1, 2, 3, 4] = 188 := by decide +kernel

end Dtsp
