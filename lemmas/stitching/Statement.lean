import stitching.Proof
import proofs.Decide
/-! Lemma 1.10, for open and closed tours. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- The ends of an open tour that lie in the cluster. With the cross-points, they make up Ĉ⁺. -/
def endsInside (C T : List P) (closed : Bool) : List P :=
  if closed then [] else (T.head?.toList ++ T.getLast?.toList).filter (· ∈ C)

structure Stitched (d : P → P → K) (C T : List P) (closed : Bool)
    (F : List (P × P)) (W : List P) : Prop where
  visitsAll : IsTour C W
  permittedEdges : IsMinimumTree d F (crossPoints (· ∈ C) T ++ endsInside C T closed) ∧
    Uses (fun x y => x = y ∨ ((x, y) ∈ F ∨ (y, x) ∈ F) ∨
      (((x, y) ∈ steps T ∨ (y, x) ∈ steps T) ∧ x ∈ C ∧ y ∈ C)) W
  weight : endsInside C T closed = [] →
    len d W ≤ len (inside (· ∈ C) d) T + 2 * mst d (crossPoints (· ∈ C) T)
  correctedWeight :
    len d W ≤ len (inside (· ∈ C) d) T + 2 * mst d (crossPoints (· ∈ C) T ++ endsInside C T closed)

theorem stitch_pieces (d : P → P → K) (C T : List P) (closed : Bool) (metric : IsMetric d)
    (some : C ≠ []) (visits : ∀ x ∈ C, x ∈ T) (returns : closed → T.head? = T.getLast?) :
    ∃ F W, Stitched d C T closed F W := by
  obtain ⟨x, hx⟩ := List.exists_mem_of_ne_nil C some
  have first := List.head?_eq_some_head (List.ne_nil_of_mem (visits x hx))
  have last := List.getLast?_eq_some_getLast (List.ne_nil_of_mem (visits x hx))
  obtain ⟨W, loop, all, uses, light⟩ := stitching (C := (· ∈ C)) metric
    (spanningTree_connects d (crossPoints (· ∈ C) T ++ endsInside C T closed))
    (hasCrossPoints fun _ => List.mem_append_left _) first last ⟨x, visits x hx, by simpa⟩
    (by cases closed <;> simp_all [endsInside])
  exact ⟨_, W, ⟨loop, fun y hy => all y (visits y hy) (by simpa)⟩,
    ⟨spanningTree_isMinimum .., by simpa using uses⟩,
    fun none => by rwa [none, List.append_nil] at light, light⟩

example := stitch_pieces village [0, 1, 2] [0, 1, 4, 2] false village_isMetric (by decide)
  (by decide) (by decide)

end Dtsp
