import proofs.Decide
/-! Lemma 1.4. It needs no triangle inequality. Every repeated step is at least `ρ` long. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- A cost by which the length of a walk is how often it takes `e`, in either direction. -/
def taking (e : P × P) (x y : P) : K := if (x, y) = e ∨ (y, x) = e then 1 else 0

structure Unrepeated (d : P → P → K) (T : List P) (ρ : K) (W : List P) : Prop where
  sameEnds : W.head? = T.head? ∧ W.getLast? = T.getLast?
  visitsAll : ∀ x ∈ T, x ∈ W
  onlyOldEdges : ∀ e ∈ steps W, len (K := K) (taking e) W ≤ len (taking e) T
  lighter : len d W < len d T
  noRepeats : (steps W).Nodup
  savesTwoSteps : len d W + 2 * ρ ≤ len d T

theorem remove_repeated_edges (d : P → P → K) (T : List P) (ρ : K) (cost : IsCost d)
    (repeats : ¬(steps T).Nodup) (positive : 0 < ρ)
    (long : ∀ e ∈ steps T, [e, e].Sublist (steps T) → ρ ≤ d e.1 e.2) :
    ∃ W, Unrepeated d T ρ W := by
  obtain ⟨e, twice⟩ := exists_repeat repeats
  obtain ⟨V, A, M, B, first, -, old, new⟩ := reverse_stretch twice
  obtain ⟨W, rest, -, lighter, once⟩ :=
    no_repeats (K := K) (ok := fun _ _ => True) (fun _ _ => id) V (by simp [Uses])
  have same := rest.trans first
  have saved (c : P → P → K) (hc : IsCost c) : len c W + 2 * c e.1 e.2 ≤ len c T :=
    len_reversed old new hc ▸ Lean.Grind.OrderedAdd.add_le_left (lighter c hc) _
  have := long e (twice.subset List.mem_cons_self) twice; have := saved d cost
  clear old new lighter long
  refine ⟨W, ⟨same.head, same.last⟩, same.visits, fun f _ => ?_, by clear saved; grind, once,
    by clear saved; grind⟩
  have counts : IsCost (K := K) (taking f) :=
    ⟨fun x y => by simp only [taking, or_comm], fun x y => by clear saved; unfold taking; grind⟩
  have := saved _ counts; have := counts.nonneg e.1 e.2; clear saved; grind

example := remove_repeated_edges village [0, 1, 2, 0, 1] 2 village_isMetric.cost (by decide)
  (by decide +kernel) (by decide +kernel)

end Dtsp
