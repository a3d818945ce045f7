import proofs.Reroute
import proofs.SpanningTrees
/-! Lemma 1.7: the best tour weighs between one and two spanning trees. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c : P → P → K}

/-- **Lemma 1.7**, the lower bound: no walk through `S` is lighter than its tree. -/
theorem mst_le_len {d : P → P → K} (m : IsMetric d) {S W : List P} (visits : ∀ x ∈ S, x ∈ W) :
    mst d S ≤ len d W :=
  Std.le_trans (mst_le m.cost (F := steps (W.filter (· ∈ S)))
    (fun e he => by have := mem_of_mem_steps he; grind)
    (fun x y hx hy => joined_of_walk (fun _ => id) x (by grind) y (by grind)))
    (len_sublist m List.filter_sublist)

/-- **Lemma 1.7**, the upper bound: a closed walk through `x :: S` weighs at most two trees. -/
theorem tour_le_two_trees (hc : IsCost c) {F : List (P × P)} (x : P) (S : List P)
    (conn : Connects F (· ∈ x :: S)) :
    ∃ W, W.head? = some x ∧ W.getLast? = some x ∧ (∀ y ∈ S, y ∈ W) ∧ len c W ≤ 2 * weight c F := by
  obtain ⟨W, r, -, l⟩ := reroute (K := K) (ok := fun _ _ => True) (fun _ _ => id) conn (by simp)
    (x :: S ++ [x]) (by simp [Uses])
  specialize l c hc
  have free (E : List (P × P)) (h : ∀ e ∈ E, e.1 ∈ x :: S ∧ e.2 ∈ x :: S) :
      weight (contract (· ∈ x :: S) c) E = 0 := by
    clear l r; induction E <;> grind [weight, contract]
  have := free (steps (x :: S ++ [x])) fun e he => by have := mem_of_mem_steps he; grind
  exact ⟨W, r.head, r.last.trans List.getLast?_concat, fun y hy => r.visits y (by simp [hy]),
    by clear free; grind [len]⟩

end Dtsp
