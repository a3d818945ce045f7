import «local-mst».Upper
import «tree-weight».Proof
import packing.Halving
/-! A net-respecting tour has few gates, so that their tree is light. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P] {N : NetSpace K P} {T : List P} {u g : P} {R : K}

/-- G: the points of B(u, 3R) at which `T` crosses B(u, 4R). -/
def gates (d : P → P → K) (u : P) (R : K) (T : List P) : List P :=
  (crossPoints (ball d u (4 * R)) T).filter (ball d u (3 * R))

theorem gate_leaves (v : N.Valid) (respects : Uses N.Respects T) (hg : g ∈ gates N.d u R T) :
    N.d u g ≤ 3 * R ∧ ∃ y, 4 * R < N.d u y ∧ N.Respects g y := by
  obtain ⟨cross, near⟩ := List.mem_filter.1 hg
  obtain ⟨e, he, rfl⟩ := List.mem_map.1 cross
  obtain ⟨he, parted⟩ := List.mem_filter.1 he
  by_cases h : N.d u e.1 ≤ 4 * R <;> simp [ball, h] at near parted ⊢
  · exact ⟨near, _, Std.not_le.1 parted, respects e he⟩
  · exact ⟨near, _, Std.not_le.1 h, v.respects_symm _ _ (respects e he)⟩

/-- An edge that leaves from a gate is longer than R. -/
theorem gate_in_net (v : N.Valid) (respects : Uses N.Respects T) (hg : g ∈ gates N.d u R T)
    {i : Nat} (level : 1 ≤ i) (fine : N.s ^ i ≤ N.ε * R) : g ∈ N.H i :=
  have ⟨_, y, _, h⟩ := gate_leaves v respects hg
  (h i level <| Std.le_trans fine <| mul_le_mul_left v.ε_nonneg <| by
    have := v.metric.triangle u g y; grind).1

theorem few_gates {lam k : Nat} (h : N.Standard lam) (respects : Uses N.Respects T)
    (enough : 6 * N.s ≤ 2 ^ k * N.ε) (hR : 0 ≤ R) :
    ∃ G : List P, (∀ g, g ∈ gates N.d u R T ↔ g ∈ G) ∧ G.length ≤ lam ^ k := by
  have v := h.toValid
  by_cases huge : N.s ^ (N.L + 1) ≤ N.ε * R
  · refine ⟨[], fun g => iff_of_false (fun hg => ?_) (by simp), Nat.zero_le _⟩
    obtain ⟨-, y, far, -⟩ := gate_leaves v respects hg
    have := v.top u y; have := mul_le_mul_left hR v.ε_small
    have := pow_le_pow v.scale (Nat.le_add_right N.L 1)
    generalize N.s ^ N.L = a, N.s ^ (N.L + 1) = b at *; clear enough hg; grind
  obtain ⟨i, hi, coarse, least⟩ := exists_first (p := fun i => ¬N.s ^ (i + 1) ≤ N.ε * R) huge
  have member (g) (hg : g ∈ gates N.d u R T) : g ∈ N.H i := match i with
    | 0 => h.bottom g
    | j + 1 => gate_in_net v respects hg (by omega) (Classical.not_not.1 (least j (by omega)))
  refine ⟨(N.H i).filter (· ∈ gates N.d u R T), by simpa, packing_of_net (R := 3 * R) v.metric
    h.doubling k u (fun g hg => (gate_leaves v respects (by simp at hg; exact hg.2)).1)
    ((h.packed i hi).filter _) ?_⟩
  have := v.scale; clear least member huge
  refine le_of_mul_le (c := N.s) (by grind) ?_
  have := mul_le_mul_left hR enough
  have := mul_le_mul_left (two_pow_nonneg k) (Std.le_of_not_ge coarse)
  rw [Semiring.pow_succ] at this; clear coarse
  generalize N.s ^ i = a, (2 : K) ^ k = t at *; grind

theorem gate_tree_le {lam k : Nat} (h : N.Standard lam) (respects : Uses N.Respects T) (hR : 0 ≤ R)
    (enough : 6 * N.s ≤ 2 ^ k * N.ε) :
    2 * mst N.d (gates N.d u R T) ≤ (lam ^ (k + 2) : Nat) * R := by
  obtain ⟨G, same, few⟩ := few_gates (u := u) h respects enough hR
  have large : 8 ≤ k := Nat.le_of_not_lt fun small => by
    have := pow_le_pow (s := (2 : K)) (by grind) (Nat.le_of_lt small)
    have := mul_le_mul_left (two_pow_nonneg k) h.ε_small; have := h.wide
    generalize (2 : K) ^ k = t at *; clear same few; grind
  -- Lemma 1.8, after two halvings, with λ² as a doubling constant that is at least 4.
  have two := h.dimension
  have four : 4 ≤ lam ^ 2 := Nat.pow_le_pow_left two 2
  have tree := tree_weight (R := 3 * R) h.metric (h.doubling.mono (Nat.le_self_pow (by decide) lam))
    four u (by clear same; grind) 2 (lam ^ k) G
    (fun g hg => (gate_leaves h.toValid respects ((same g).2 hg)).1) (by omega)
  have room : 3 * (6 * (lam ^ 2) ^ 2 + 2 * lam ^ k) ≤ 2 * lam ^ (k + 2) := by
    have : lam ^ 4 * lam ^ 4 ≤ lam ^ k := Nat.pow_add .. ▸ Nat.pow_le_pow_right (by omega) large
    have : lam ^ 4 * 16 ≤ lam ^ 4 * lam ^ 4 := Nat.mul_le_mul_left _ (Nat.pow_le_pow_left two 4)
    have : lam ^ k * 4 ≤ lam ^ (k + 2) := Nat.pow_add .. ▸ Nat.mul_le_mul_left _ four
    rw [← Nat.pow_mul]; simp only [Nat.reduceMul]; omega
  generalize 6 * (lam ^ 2) ^ 2 + 2 * lam ^ k = a, lam ^ (k + 2) = b at *
  have := mul_le_mul_left hR
    (OrderedRing.natCast_le_natCast_of_le (R := K) (a + a + a) (b + b) (by omega))
  simp only [Semiring.natCast_add] at this
  rw [mst_congr h.metric.cost same]; clear same few room four enough
  generalize (a : K) = a', (b : K) = b' at *; grind

end Dtsp
