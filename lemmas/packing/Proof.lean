import proofs.Walks
/-! Lemma 1.5: halve the ball until each part holds one point at most. -/
namespace Dtsp
variable {K P : Type} [Scalar K] {d : P → P → K}

/-- If a few classes cover a list and each class is small, the list is small. -/
theorem length_le_of_cover (p : P → P → Bool) (n : Nat) (C S : List P)
    (cover : ∀ x ∈ S, ∃ v ∈ C, p v x) (small : ∀ v, (S.filter (p v)).length ≤ n) :
    S.length ≤ C.length * n := by
  induction C generalizing S with
  | nil => simp [show S = [] from List.eq_nil_iff_forall_not_mem.2 (by simpa using cover)]
  | cons v C ih =>
    have := ih (S.filter (fun x => !p v x)) (by grind) fun w =>
      Nat.le_trans (List.filter_sublist.filter _).length_le (small w)
    have := small v
    have := (List.filter_append_perm (p v) S).length_eq
    rw [List.length_append] at this; rw [List.length_cons, Nat.succ_mul]; omega

/-- A ball of radius R holds at most λ^k points that are pairwise more than 2R/2^k apart. -/
theorem packing_strict (m : IsMetric d) {lam : Nat} (dbl : Doubling d lam) (k : Nat) (u : P) (R : K)
    (S : List P) (inside : ∀ x ∈ S, d u x ≤ R) (apart : S.Pairwise (2 * R < 2 ^ k * d · ·)) :
    S.length ≤ lam ^ k := by
  induction k generalizing u R S with
  | zero =>
    match S with
    | [] | [_] => simp
    | x :: y :: S =>
      have := m.triangle x u y; have := m.symm x u
      have := inside x (by simp); have := inside y (by simp)
      have := List.rel_of_pairwise_cons apart (a' := y) (by simp)
      clear apart inside; grind
  | succ k ih =>
    obtain ⟨C, few, cover⟩ := dbl u R
    have half : S.Pairwise (2 * (R / 2) < 2 ^ k * d · ·) := apart.imp fun h => by
      clear ih apart cover inside
      rw [Lean.Grind.Semiring.pow_succ] at h; generalize (2 : K) ^ k = t at *; grind
    have := length_le_of_cover (fun v x => 2 * d v x ≤ R) (lam ^ k) C S
      (fun x hx => by simpa using cover x (inside x hx))
      (fun v => ih v (R / 2) _ (fun x hx => by
        have := of_decide_eq_true (List.mem_filter.1 hx).2; clear ih apart half cover inside hx
        grind)
        (half.filter _))
    exact Nat.le_trans this (by rw [Nat.pow_succ']; exact Nat.mul_le_mul_right _ few)

/-- **Lemma 1.5**, corrected. Points of a ball of radius `R` that are pairwise at least `α` apart
number at most `lam ^ k`, whenever `2R < 2 ^ k α`. -/
theorem packing (m : IsMetric d) {lam : Nat} (dbl : Doubling d lam) {α : K} (k : Nat) (u : P)
    (R : K)
    (S : List P) (inside : ∀ x ∈ S, d u x ≤ R) (apart : S.Pairwise (α ≤ d · ·))
    (hk : 2 * R < 2 ^ k * α) : S.length ≤ lam ^ k :=
  have := one_le_pow (s := (2 : K)) (by grind) k
  packing_strict m dbl k u R S inside <| apart.imp fun h =>
    Std.lt_of_lt_of_le hk (mul_le_mul_left (Std.le_trans Lean.Grind.OrderedRing.zero_le_one this) h)

end Dtsp
