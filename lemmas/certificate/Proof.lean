import proofs.Trees
/-! Penalties add the same to every tour, and a tour is a spanning tree and one more edge. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P] {c : P → P → K} {π : P → K} {S V : List P}

def penalised (c : P → P → K) (π : P → K) (x y : P) : K := c x y + π x + π y

/-- A minimum spanning tree, and again its first edge, which is the cheapest at the first point. -/
def oneTree (c : P → P → K) (S : List P) : List (P × P) :=
  (spanningTree c S).take 1 ++ spanningTree c S

theorem len_penalised (V : List P) :
    len (penalised c π) (cycle V) = len c (cycle V) + 2 * total V π := by
  have (x y : P) (V : List P) : len (penalised c π) (x :: (V ++ [y])) =
      len c (x :: (V ++ [y])) + π x + 2 * total V π + π y := by
    induction V generalizing x with
    | nil => simp only [List.nil_append, len_cons, len_single, penalised, total]; grind
    | cons z V ih =>
      simp only [List.cons_append, len_cons, ih, total]; unfold penalised; clear ih; grind
  cases V with
  | nil => simp only [cycle, List.take_nil, List.append_nil, len_nil, total]; grind
  | cons x V => rw [show cycle (x :: V) = x :: (V ++ [x]) from rfl, this, total]; clear this; grind

theorem step_from (distinct : V.Nodup) (two : 2 ≤ V.length) {x : P} (hx : x ∈ V) :
    ∃ y ∈ V, y ≠ x ∧ (x, y) ∈ steps (cycle V) := by
  obtain ⟨A, B, rfl⟩ := List.append_of_mem hx
  simp only [cycle, List.append_assoc, List.cons_append]; rw [steps_split]
  match A, B with
  | _, y :: _ => exact ⟨y, by simp, by grind, by simp [steps]⟩
  | y :: _, [] => exact ⟨y, by simp, by grind, by simp [steps]⟩

theorem oneTree_le_of_nonneg (hc : IsCost c) (all : ∀ x, x ∈ S) (distinct : S.Nodup)
    (two : 2 ≤ S.length) (same : V.Perm S) : weight c (oneTree c S) ≤ len c (cycle V) := by
  match S with
  | root :: z :: rest =>
  obtain ⟨y, -, other, step⟩ := step_from (same.nodup_iff.2 distinct) (same.length_eq ▸ two)
    (same.mem_iff.2 (all root))
  obtain ⟨U, visits, opened⟩ := open_at_step (c := c) (cycle_isTour V).1 step
  replace visits (x) := visits x ((cycle_isTour V).2 x (same.mem_iff.2 (all x)))
  have tree : mst c (root :: z :: rest) ≤ len c U := mst_le hc (fun _ _ => ⟨all _, all _⟩)
    fun x y _ _ => joined_of_walk (fun _ => id) x (visits x) y (visits y)
  have edge : weight c ((spanningTree c (root :: z :: rest)).take 1) ≤ c root y := by
    simp only [spanningTree, List.length_cons, prim]; split
    next => exact hc.nonneg ..
    next e found =>
      simp only [List.take_succ_cons, List.take_zero, weight, AddCommMonoid.add_zero]
      exact (lightest_some found).2 (root, y) (List.mem_flatMap.2 ⟨root, by simp,
        List.mem_map.2 ⟨y, List.mem_filter.2 ⟨(List.mem_cons.1 (all y)).resolve_left other,
          by simpa⟩, rfl⟩⟩)
  rw [oneTree, weight_append, ← opened, AddCommMonoid.add_comm]
  exact OrderedAdd.add_le_add tree edge

/-! Penalised costs may be negative. Adding a constant to all of them changes no choice. -/

theorem prim_shift (M : K) (n : Nat) (A S : List P) :
    prim (fun x y => c x y + M) n A S = prim c n A S := by
  have (E : List (P × P)) : lightest (fun x y => c x y + M) E = lightest c E := by
    induction E <;> simp only [lightest, ← OrderedAdd.add_le_left_iff, *]
  induction n generalizing A S <;> simp only [prim, *]

theorem length_prim (n : Nat) (A S : List P) (distinct : S.Nodup) (size : S.length = n)
    (root : A ≠ []) : (prim c n A S).length = n := by
  fun_induction prim with
  | case1 => rfl
  | case2 n A S none =>
    obtain ⟨a, ha⟩ := List.exists_mem_of_ne_nil A root
    have := List.flatMap_eq_nil_iff.1 (lightest_none none) a ha; simp_all
  | case3 n A S e some ih =>
    have member : e.2 ∈ S := by have := (lightest_some some).1; clear ih some; grind
    have : S.filter (· ≠ e.2) = S.erase e.2 := by
      rw [distinct.erase_eq_filter]; exact List.filter_congr (by simp [bne, Bool.beq_eq_decide_eq])
    rw [List.length_cons, ih (distinct.filter _) (by rw [this]; simp [member, size]) (by simp)]

theorem oneTree_le (symm : ∀ x y, c x y = c y x) (all : ∀ x, x ∈ S) (distinct : S.Nodup)
    (two : 2 ≤ S.length) (same : V.Perm S) : weight c (oneTree c S) ≤ len c (cycle V) := by
  have pair (x y) : (x, y) ∈ S.flatMap fun x => S.map (x, ·) := by simp [all]
  match S with
  | root :: rest =>
  obtain ⟨e, -, least⟩ := exists_argmin (fun e => c e.1 e.2) (List.ne_nil_of_mem (pair root root))
  have shifted := oneTree_le_of_nonneg (c := fun x y => c x y + -c e.1 e.2)
    ⟨fun x y => by rw [symm x y], fun x y => by
      have := least _ (pair x y); clear least pair symm all; grind⟩ all distinct two same
  have ⟨fresh, distinct⟩ := List.nodup_cons.1 distinct
  have others : rest.filter (· ≠ root) = rest := List.filter_eq_self.2 fun x hx => by
    simpa using fun h : x = root => fresh (h ▸ hx)
  have size := length_prim (c := c) _ [root] rest distinct rfl (by simp)
  have edges : (oneTree c (root :: rest)).length = (steps (cycle V)).length := by
    have := same.length_eq
    simp only [oneTree, spanningTree, others, cycle, length_steps, List.length_append,
      List.length_take, size, List.length_cons] at this two ⊢; omega
  rw [show oneTree (fun x y => c x y + -c e.1 e.2) (root :: rest) = oneTree c (root :: rest) by
    simp only [oneTree, spanningTree, prim_shift]] at shifted
  simp only [len, weight_eq_total, total_add, total_const, edges] at shifted ⊢
  exact (OrderedAdd.add_le_left_iff _).2 shifted

end Dtsp
