import «net-respecting».Proof
import proofs.Keep
import proofs.Tours
/-! Lemma 1.11(i): reroute the steps inside a set along its tree, made net-respecting. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {N : NetSpace K P}

/-- Edges can be replaced by net-respecting paths that join the same points. -/
theorem respectful_edges (v : N.Valid) (F : List (P × P)) :
    ∃ E : List (P × P), (∀ e ∈ E, N.Respects e.1 e.2) ∧ (∀ x y, Joined F x y → Joined E x y) ∧
      weight N.d E ≤ (1 + 16 * N.ε) * weight N.d F := by
  refine ⟨F.flatMap fun e => steps (N.path N.L e.1 e.2), fun e he => ?_, fun x y j => ?_, ?_⟩
  · obtain ⟨f, -, he⟩ := List.mem_flatMap.1 he
    exact NetSpace.path_respects v _ _ _ (Nat.le_refl _) (v.short ..) e he
  · have edge {x y} (h : (x, y) ∈ F) : Joined (F.flatMap fun e => steps (N.path N.L e.1 e.2)) x y :=
      joined_of_walk (W := N.path N.L x y) (fun e he => List.mem_flatMap.2 ⟨_, h, he⟩)
        x (List.mem_of_head? (N.path_ends ..).1) y (List.mem_of_getLast? (N.path_ends ..).2)
    induction j with
    | refl => exact .refl _
    | step e _ ih => exact (e.elim edge fun h => (edge h).symm).trans ih
  · induction F with
    | nil => simp only [List.flatMap_nil, weight]; grind
    | cons e F ih =>
      have := NetSpace.path_len v N.L e.1 e.2 (Nat.le_refl _)
      simp only [List.flatMap_cons, weight_append, weight, len] at *; grind

theorem NetSpace.Valid.respects_symm (v : N.Valid) (x y : P) (h : N.Respects x y) :
    N.Respects y x := fun i hi hs => (h i hi (v.metric.symm x y ▸ hs)).symm

/-- The steps inside `B` can be traded for twice any net-respecting edges that connect `B`. -/
theorem reroute_inside (v : N.Valid) {T : List P} (respects : Uses N.Respects T) {B : P → Bool}
    {E : List (P × P)} (okE : ∀ e ∈ E, N.Respects e.1 e.2) (conn : Connects E B) :
    ∃ W, Replaces W T ∧ Uses N.Respects W ∧
      (∀ e, copies e (stepsOutside B T) ≤ copies e (steps W)) ∧
      len N.d W + len (inside B N.d) T ≤ len N.d T + 2 * weight N.d E := by
  obtain ⟨W, r, u, counts⟩ := reroute_keeping v.respects_symm conn okE T respects
  refine ⟨W, r, u, fun e => (counts e).1, ?_⟩
  have light := weight_le_of_copies v.metric.cost (E := steps W) (F := stepsOutside B T ++ E ++ E)
    fun e => by have := (counts e).2; simp only [copies_append]; omega
  clear counts okE
  have parts : weight (inside B N.d) (steps T) + weight N.d (stepsOutside B T) = len N.d T := by
    clear light; unfold stepsOutside len
    induction steps T <;> simp only [weight, inside, List.filter_cons, List.filter_nil] <;>
      grind [weight]
  simp only [len, weight_append] at *; grind

/-- The same with the spanning tree of `B`, converted by Lemma 1.6. -/
theorem reroute_by_tree (v : N.Valid) {T : List P} (respects : Uses N.Respects T) (B : List P) :
    ∃ W, Replaces W T ∧ Uses N.Respects W ∧
      (∀ e, copies e (stepsOutside (· ∈ B) T) ≤ copies e (steps W)) ∧
      len N.d W + len (inside (· ∈ B) N.d) T ≤ len N.d T + 2 * (1 + 16 * N.ε) * mst N.d B := by
  obtain ⟨E, okE, joins, light⟩ := respectful_edges v (spanningTree N.d B)
  obtain ⟨W, r, u, keeps, l⟩ := reroute_inside v respects okE (B := (· ∈ B))
    fun x y hx hy => joins x y (spanningTree_connects _ B x y hx hy)
  exact ⟨W, r, u, keeps, by clear joins okE keeps; unfold mst; grind⟩

end Dtsp
