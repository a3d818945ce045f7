import Definitions
/-! Products and powers in an ordered field. `grind` reasons linearly, and must be handed these. -/
namespace Dtsp
open Lean.Grind
variable {K : Type} [Scalar K]

theorem mul_nonneg {a b : K} (ha : 0 ≤ a) (hb : 0 ≤ b) : 0 ≤ a * b := OrderedRing.mul_nonneg ha hb

theorem mul_le_mul_left {a b c : K} (hc : 0 ≤ c) (h : a ≤ b) : c * a ≤ c * b :=
  OrderedRing.mul_le_mul_of_nonneg_left h hc

theorem one_le_pow {s : K} (hs : 1 ≤ s) (i : Nat) : 1 ≤ s ^ i := by
  induction i with
  | zero => grind
  | succ i ih =>
    have := mul_le_mul_left (c := s ^ i) (by grind) hs
    rw [Semiring.pow_succ]; grind

theorem pow_le_pow {s : K} (hs : 1 ≤ s) {i j : Nat} (h : i ≤ j) : s ^ i ≤ s ^ j := by
  induction h with
  | refl => grind
  | @step j _ ih =>
    have := mul_le_mul_left (c := s ^ j) (by have := one_le_pow hs j; grind) hs
    rw [Semiring.pow_succ]; grind

end Dtsp
