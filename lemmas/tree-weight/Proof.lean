import packing.Proof
import proofs.Trees
import «net-respecting».Proof
/-! Lemma 1.8: packing finds a close pair, and one of the two is linked and dropped. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P] {d : P → P → K}

theorem split_at_pair {r : P → P → Prop} {S : List P} (h : ¬S.Pairwise r) :
    ∃ A x B, S = A ++ x :: B ∧ ∃ y ∈ B, ¬r x y := by
  induction S with
  | nil => simp at h
  | cons x S ih =>
    by_cases rest : S.Pairwise r
    · exact ⟨[], x, S, rfl, by simpa [rest] using h⟩
    · obtain ⟨A, y, B, rfl, pair⟩ := ih rest; exact ⟨x :: A, y, B, rfl, pair⟩

theorem mst_insert (m : IsMetric d) (A B : List P) (x : P) {y : P} (hy : y ∈ B) :
    mst d (A ++ x :: B) ≤ d x y + mst d (A ++ B) := by
  have := mst_link m.cost (A := [x]) (B := A ++ B) (List.mem_singleton_self x)
    (List.mem_append_right A hy)
  rw [mst_congr m.cost (B := A ++ x :: B) (by grind), show mst d [x] = 0 from rfl] at this
  grind

/-- At most λ^k + j points of a ball of radius R have a tree of at most (6λ^k + 2j)·R/2^k. Each
point past λ^k has a link of 2R/2^k, and for λ ≥ 4 the last scale outweighs all before it. -/
theorem tree_weight (m : IsMetric d) {lam : Nat} (dbl : Doubling d lam) (four : 4 ≤ lam) (u : P)
    {R : K}
    (hR : 0 ≤ R) (k j : Nat) (S : List P) (inside : ∀ x ∈ S, d u x ≤ R)
    (few : S.length ≤ lam ^ k + j) :
    2 ^ k * mst d S ≤ ((6 * lam ^ k + 2 * j : Nat) : K) * R := by
  have more (k : Nat) (base : ∀ S : List P, (∀ x ∈ S, d u x ≤ R) → S.length ≤ lam ^ k →
      2 ^ k * mst d S ≤ ((6 * lam ^ k : Nat) : K) * R) (j : Nat) :
      ∀ S : List P, (∀ x ∈ S, d u x ≤ R) → S.length ≤ lam ^ k + j →
        2 ^ k * mst d S ≤ ((6 * lam ^ k + 2 * j : Nat) : K) * R := by
    clear inside few
    induction j with
    | zero => exact base
    | succ j ih =>
      intro S inside few
      rw [show 6 * lam ^ k + 2 * (j + 1) = 6 * lam ^ k + 2 * j + 1 + 1 by omega,
        Semiring.natCast_succ, Semiring.natCast_succ]
      generalize ((6 * lam ^ k + 2 * j : Nat) : K) = n at ih ⊢
      by_cases apart : S.Pairwise (2 * R < 2 ^ k * d · ·)
      · have := ih S inside (Nat.le_add_right_of_le (packing_strict m dbl k u R S inside apart))
        clear ih base inside few apart; generalize (2 : K) ^ k = t at *; grind
      · obtain ⟨A, x, B, rfl, y, hy, close⟩ := split_at_pair apart
        have := ih (A ++ B) (fun z hz => inside z (by simp at hz ⊢; exact hz.imp_right .inr))
          (by simp at few ⊢; omega)
        have := mul_le_mul_left (Std.le_trans OrderedRing.zero_le_one
          (one_le_pow (s := (2 : K)) (by clear ih base inside few apart close this; grind) k))
          (mst_insert m A B x hy)
        clear ih base inside few apart; generalize (2 : K) ^ k = t at *; grind
  refine more k ?_ j S inside few
  clear inside few
  induction k with
  | zero =>
    intro S _ few
    have : mst d S = 0 := match S with
      | [] | [_] => rfl
      | _ :: _ :: _ => by simp at few
    rw [this, Semiring.mul_zero]; exact mul_nonneg OrderedRing.natCast_nonneg hR
  | succ k ih =>
    intro S inside few
    have big : lam ^ k * 4 ≤ lam ^ (k + 1) := Nat.mul_le_mul_left _ four
    have bound := more k ih (lam ^ (k + 1) - lam ^ k) S inside (by omega)
    generalize hn : 6 * lam ^ k + 2 * (lam ^ (k + 1) - lam ^ k) = n at bound
    have room := mul_le_mul_left hR
      (OrderedRing.natCast_le_natCast_of_le (R := K) (n + n) (6 * lam ^ (k + 1)) (by omega))
    rw [Semiring.natCast_add] at room; rw [Semiring.pow_succ (2 : K)]
    clear more ih inside few big hn
    generalize (n : K) = a, ((6 * lam ^ (k + 1) : Nat) : K) = b, (2 : K) ^ k = t at *; grind

theorem split_at_closest (x y : P) (S : List P) :
    ∃ A u B, x :: y :: S = A ++ u :: B ∧ ∃ v ∈ B, (x :: y :: S).Pairwise (d u v ≤ d · ·) := by
  induction S generalizing x y with
  | nil => exact ⟨[], x, [y], rfl, y, by simp, by simp⟩
  | cons z S ih =>
    obtain ⟨A, u, B, same, v, hv, apart⟩ := ih y z
    have near := nearest_spec d x (y :: z :: S)
    generalize nearest d x (y :: z :: S) = w at near
    by_cases h : d x w ≤ d u v
    · exact ⟨[], x, _, rfl, w, (near y (by simp)).1,
        .cons (fun a ha => (near a ha).2) (apart.imp (Std.le_trans h))⟩
    · exact ⟨x :: A, u, B, by simp [same], v, hv,
        .cons (fun a ha => Std.le_trans (Std.le_of_not_ge h) (near a ha).2) apart⟩

/-- Link and drop a point of the closest pair, again and again. A link is long only when all the
points that are left are far apart, and then they are few. -/
theorem tree_of_closest_pairs (m : IsMetric d) {lam : Nat} (dbl : Doubling d lam) (u : P) (R : K)
    (S : List P) (inside : ∀ x ∈ S, d u x ≤ R) (some : S ≠ []) :
    ∃ F, Spans F S ∧ F.length + 1 = S.length ∧
      ∀ k, F.countP (fun e => !decide (2 ^ k * d e.1 e.2 ≤ 2 * R)) < lam ^ k := by
  induction hn : S.length using Nat.strongRecOn generalizing S with | _ n ih =>
  match S with
  | [x] =>
    exact ⟨[], spans_single x, hn, fun k => packing_strict m dbl k u R [x] inside (by simp)⟩
  | a :: b :: S =>
    obtain ⟨A, x, B, same, y, hy, apart⟩ := split_at_closest (d := d) a b S
    rw [same] at inside hn apart ⊢
    obtain ⟨F, spans, size, short⟩ := ih (A ++ B).length (by simp at hn ⊢; omega) (A ++ B)
      (fun z hz => inside z (by simp at hz ⊢; exact hz.imp_right .inr))
      (by simp [List.ne_nil_of_mem hy]) rfl
    have size : F.length + 2 = n := by simp at hn size; omega
    refine ⟨(x, y) :: F, ?_, size, fun k => ?_⟩
    · exact ((spans_single x).link spans (List.mem_singleton_self x)
        (List.mem_append_right A hy)).congr (by simp [or_left_comm])
    by_cases close : 2 ^ k * d x y ≤ 2 * R
    · simpa [close] using short k
    · have := packing_strict m dbl k u R _ inside <| apart.imp fun h =>
        Std.lt_of_lt_of_le (Std.not_le.1 close) (mul_le_mul_left (two_pow_nonneg k) h)
      exact Nat.lt_of_le_of_lt List.countP_le_length (by simp only [List.length_cons]; omega)

end Dtsp
