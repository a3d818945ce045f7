import proofs.Decide
/-! Lemma 1.7. A bound on OPT is stated as a bound on every tour. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P]

structure TreeAndTour (d : P → P → K) (S : List P) (F : List (P × P)) (W : List P) : Prop where
  minimumTree : IsMinimumTree d F S
  visitsAll : IsTour S W
  tourBelowTwoTrees : len d W ≤ 2 * mst d S

theorem tour_around_tree (d : P → P → K) (S : List P) (metric : IsMetric d) :
    ∃ F W, TreeAndTour d S F W := by
  cases S with
  | nil => exact ⟨_, [], spanningTree_isMinimum d _, ⟨rfl, by simp⟩,
      by simp [mst, spanningTree, weight]; grind⟩
  | cons x S =>
    obtain ⟨W, first, last, visits, light⟩ :=
      tour_le_two_trees metric.cost x S (spanningTree_connects d _)
    exact ⟨_, W, spanningTree_isMinimum d _,
      ⟨first.trans last.symm, List.forall_mem_cons.2 ⟨List.mem_of_head? first, visits⟩⟩, light⟩

theorem tree_below_tours (d : P → P → K) (S W : List P) (metric : IsMetric d) (tour : IsTour S W) :
    mst d S ≤ len d W :=
  mst_le_len metric tour.2

/-- MST ≤ (1 − 1/n)·w(W), times n. -/
theorem tree_below_tours_less_an_edge (d : P → P → K) (S W : List P) (metric : IsMetric d)
    (distinct : S.Nodup) (tour : IsTour S W) (some : S ≠ []) :
    S.length * mst d S + len d W ≤ S.length * len d W := by
  obtain ⟨V, same, shorter⟩ := shortcut_to_cycle metric distinct tour
  have size := List.length_pos_iff.2 some
  have each : total (steps (cycle V)) (fun e => mst d S + d e.1 e.2) ≤
      total (steps (cycle V)) fun _ => len d (cycle V) := total_mono fun e he => by
    obtain ⟨U, visits, opened⟩ := open_at_step (c := d) (cycle_isTour V).1 he
    have := mst_le_len metric fun x hx => visits x ((cycle_isTour V).2 x (same.mem_iff.2 hx))
    clear visits he; grind
  have count : (steps (cycle V)).length = S.length := by
    have := same.length_eq; simp [length_steps, cycle]; omega
  rw [total_add, total_const, total_const, count, ← weight_eq_total, ← len] at each
  have one := OrderedRing.natCast_le_natCast_of_le (R := K) 1 _ size
  rw [Semiring.natCast_one] at one; generalize (S.length : K) = n at *
  have := mul_le_mul_left (c := n - 1) (by grind) shorter
  grind

example := tour_around_tree village [0, 1, 2, 4] village_isMetric
example := tree_below_tours village [0, 1, 4] [0, 4, 1, 0] village_isMetric (by decide)
example := tree_below_tours_less_an_edge village [0, 1, 4] [0, 4, 1, 0] village_isMetric
  (by decide) (by decide) (by decide)

end Dtsp
