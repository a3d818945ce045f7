import «net-respecting».Proof
import proofs.Totals
/-! The sharper form of Lemma 1.6: each end of an edge climbs by legs that shrink geometrically. -/
namespace Dtsp
open Lean.Grind
variable {K P : Type} [Scalar K] [DecidableEq P] {N : NetSpace K P}

/-- The largest of s, s², …, s^i that is at most `t`, or 0 if there is none. -/
def scaleBelow (s t : K) : Nat → K
  | 0 => 0
  | i + 1 => if s ^ (i + 1) ≤ t then s ^ (i + 1) else scaleBelow s t i

/-- A bound on (s − 1) times the detour by which `x` reaches the net of level `i`. -/
def NetSpace.climb (N : NetSpace K P) (i : Nat) (x : P) : K :=
  if x ∈ N.H i then 0 else 2 * N.s ^ (i + 1)

theorem NetSpace.climb_step (v : N.Valid) {i : Nat} (hi : i + 1 ≤ N.L) (x : P) :
    N.climb i x + N.climb i (nearest N.d x (N.H (i + 1))) +
      2 * ((N.s - 1) * N.d x (nearest N.d x (N.H (i + 1)))) ≤ N.climb (i + 1) x := by
  have ⟨member, near⟩ := v.up hi x
  have least := fun h => (nearest_spec N.d x (N.H (i + 1)) x h).2
  generalize nearest N.d x _ = u at *
  have down := v.nested _ hi i (Nat.le_succ i)
  have grows : 0 ≤ N.s - 1 := by have := v.scale; clear down least; grind
  have := mul_le_mul_left grows near; have := one_le_pow v.scale (i + 1)
  have := fun h => mul_le_mul_left grows (v.metric.self x ▸ least h)
  have := down x
  simp only [climb, if_pos (down u member), Semiring.pow_succ _ (i + 1)]
  generalize N.s ^ (i + 1) = t at *; clear down least; grind

theorem NetSpace.path_climbs (v : N.Valid) (i : Nat) (x y : P) (hi : i ≤ N.L) :
    (N.s - 1) * (len N.d (N.path i x y) - N.d x y) ≤ N.climb i x + N.climb i y := by
  have m := v.metric
  have grows : 0 ≤ N.s - 1 := by have := v.scale; grind
  have nonneg (i x) : 0 ≤ N.climb i x := by
    have := one_le_pow v.scale (i + 1); unfold climb; generalize N.s ^ (i + 1) = t at *; grind
  fun_induction path with
  | case1 x => have := nonneg 0 x; rw [len_single, m.self]; clear nonneg; grind
  | case2 x y =>
    have := nonneg 0 x; have := nonneg 0 y; rw [len_cons, len_single]; clear nonneg; grind
  | case3 i x y far left right =>
    rw [len_append (path_ends ..).2 (path_ends ..).1]
    have left := left (by omega); have right := right (by omega)
    have := climb_step v hi x; have := climb_step v hi y
    generalize nearest N.d x _ = x', nearest N.d y _ = y' at *
    have := mul_le_mul_left grows (m.triangle x' x y')
    have := mul_le_mul_left grows (m.triangle x y y')
    rw [m.symm x' x, m.symm y' y] at *; clear nonneg far; grind
  | case4 i x y near ih =>
    have mono (x) : N.climb i x ≤ N.climb (i + 1) x := by
      have := climb_step v hi x; have := nonneg i (nearest N.d x (N.H (i + 1)))
      have := mul_nonneg grows (m.nonneg x (nearest N.d x (N.H (i + 1))))
      clear nonneg ih near; grind
    have := ih (by omega); have := mono x; have := mono y; clear nonneg mono ih near; grind

theorem NetSpace.path_detour (v : N.Valid) (i : Nat) (x y : P) (hi : i ≤ N.L) :
    (N.s - 1) * (len N.d (N.path i x y) - N.d x y) ≤
      4 * N.s * scaleBelow N.s (2 * N.ε * N.d x y) i := by
  induction i with
  | zero =>
    simp only [path, scaleBelow]; split
    next same => rw [same, v.metric.self, len_single]; grind
    next => rw [len_cons, len_single]; grind
  | succ i ih =>
    by_cases far : N.s ^ (i + 1) ≤ 2 * N.ε * N.d x y
    · have bound := path_climbs v (i + 1) x y hi
      have pos := one_le_pow v.scale (i + 1 + 1)
      simp only [climb, Semiring.pow_succ _ (i + 1)] at bound pos
      rw [scaleBelow, if_pos far]; generalize N.s ^ (i + 1) = t at *; clear ih; grind
    · simpa only [path, scaleBelow, if_neg far] using ih (by omega)

theorem NetSpace.convert_detours (v : N.Valid) (W : List P) :
    (N.s - 1) * (len N.d (N.convert W) - len N.d W) ≤
      4 * N.s * len (fun x y => scaleBelow N.s (2 * N.ε * N.d x y) N.L) W := by
  fun_induction convert with
  | case1 x y W ih =>
    have edge := path_detour v N.L x y (Nat.le_refl _)
    obtain ⟨A, hA⟩ := List.getLast?_eq_some_iff.1 (N.path_ends N.L x y).2
    obtain ⟨B, hB⟩ := List.head?_eq_some_iff.1 (convert_spec v (y :: W)).1.head
    rw [hA] at edge ⊢; rw [hB] at ih ⊢
    rw [List.dropLast_concat, len_split, len_cons x, len_cons x]; clear hA hB; grind
  | case2 W h =>
    match W with
    | [] | [_] => simp; grind
    | x :: y :: W => exact (h x y W rfl).elim

end Dtsp
