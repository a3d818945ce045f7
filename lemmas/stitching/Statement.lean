import stitching.Proof
import proofs.Keep
import proofs.Decide
/-! Lemma 1.10, for open and closed tours. The witness is a tree `F`, a join `J` and a walk `W`. The
claims ask only that the join be part of the tree, and the proof takes all of it. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- The ends of an open tour that lie in the cluster. -/
def endsInside (C T : List P) (closed : Bool) : List P :=
  if closed then [] else (T.head?.toList ++ T.getLast?.toList).filter (· ∈ C)

/-- Ĉ⁺: the points at which the pieces end. -/
def pieceEnds (C T : List P) (closed : Bool) : List P :=
  (crossPoints (· ∈ C) T ++ endsInside C T closed).eraseDups

structure Stitched (d : P → P → K) (C T : List P) (closed : Bool)
    (F J : List (P × P)) (W : List P) : Prop where
  visitsAll : IsTour C W
  minimumTree : IsMinimumTree d F (pieceEnds C T closed)
  permittedEdges : ∀ e ∈ steps W, e.1 = e.2 ∨ (e ∈ F ∨ e.swap ∈ F) ∨
    ((e ∈ steps T ∨ e.swap ∈ steps T) ∧ e.1 ∈ C ∧ e.2 ∈ C)
  joinInTree : IsPartOf J F
  withJoin : len d W ≤ len (inside (· ∈ C) d) T + mst d (pieceEnds C T closed) + weight d J
  weight : endsInside C T closed = [] →
    len d W ≤ len (inside (· ∈ C) d) T + 2 * mst d (crossPoints (· ∈ C) T)
  correctedWeight : len d W ≤ len (inside (· ∈ C) d) T + 2 * mst d (pieceEnds C T closed)

theorem stitch_pieces (d : P → P → K) (C T : List P) (closed : Bool) (metric : IsMetric d)
    (some : C ≠ []) (visits : ∀ x ∈ C, x ∈ T) (returns : closed → T.head? = T.getLast?) :
    ∃ F J W, Stitched d C T closed F J W := by
  obtain ⟨x, hx⟩ := List.exists_mem_of_ne_nil C some
  have first := List.head?_eq_some_head (List.ne_nil_of_mem (visits x hx))
  have last := List.getLast?_eq_some_getLast (List.ne_nil_of_mem (visits x hx))
  obtain ⟨W, loop, all, uses, light⟩ := stitching (C := (· ∈ C)) metric
    (spanningTree_connects d (pieceEnds C T closed))
    (hasCrossPoints (by simp +contextual [pieceEnds])) first last ⟨x, visits x hx, by simpa⟩
    (by cases closed <;> simp_all [pieceEnds, endsInside])
  exact ⟨_, spanningTree d (pieceEnds C T closed), W, {
    visitsAll := ⟨loop, fun y hy => all y (visits y hy) (by simpa)⟩
    minimumTree := spanningTree_isMinimum ..
    permittedEdges := fun e he => by simpa [Prod.swap] using uses e he
    joinInTree := fun _ _ => Nat.le_refl _
    withJoin := by clear all visits first last; unfold mst; grind
    weight := fun none => by
      rwa [← mst, mst_congr metric.cost (B := crossPoints (· ∈ C) T) (by simp [pieceEnds, none])]
        at light
    correctedWeight := light }⟩

example := stitch_pieces village [0, 1, 2] [0, 1, 4, 2] false village_isMetric (by decide)
  (by decide) (by decide)

end Dtsp
