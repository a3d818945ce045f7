import radius.Radius
/-! The radius lies between a and 2a, is nowhere likely, and has almost no memory. -/
namespace Dtsp.Scheme
open Random
variable {K : Type} [Scalar K] {step near far : K}

theorem uniform_range (pos : 0 < step) (n : Nat) (low : K) :
    (uniform step n low).Always fun h => low ≤ h ∧ h + step ≤ low + 2 ^ n * step := by
  induction n generalizing low with
  | zero => exact ⟨Std.le_refl _, by linarith⟩
  | succ n ih =>
    have := mul_le_mul_left (Std.le_of_lt pos) (one_le_two_pow K n)
    rw [two_pow_succ]
    exact ⟨(ih _).imp fun h range => by linarith [range], (ih _).imp fun h range => by
      linarith [range]⟩

/-- Of the numbers of a grid, those in a window are about as many as fit there. -/
theorem uniform_window (pos : 0 < step) (le : near ≤ far) (n : Nat) (low : K) :
    2 ^ n * step * (uniform step n low).chance K (fun h => near ≤ h ∧ h < far) ≤
      far - near + step := by
  -- `part t` is the length of the window [near, far + step) that lies below t.
  let part (t : K) := if t ≤ near then near else if t ≤ far + step then t else far + step
  suffices 2 ^ n * step * (uniform step n low).chance K (fun h => near ≤ h ∧ h < far) ≤
      part (low + 2 ^ n * step) - part low by simp only [part] at this; grind
  induction n generalizing low with
  | zero =>
    simp only [uniform, chance, mean, part, pow_zero]
    rcases ind_cases K (near ≤ low ∧ low < far) with ⟨_, value⟩ | ⟨_,
      value⟩ <;> rw [value] <;> clear value <;> grind
  | succ n ih =>
    have lower := ih low; have upper := ih (low + 2 ^ n * step)
    rw [two_pow_succ, show low + 2 * 2 ^ n * step = low + 2 ^ n * step + 2 ^ n * step by linarith]
    simp only [uniform, chance, mean] at lower upper ⊢; clear_value part; linarith

theorem exponential_range (pos : 0 < step) (n m : Nat) (low : K) :
    (exponential step n m low).Always fun h => low ≤ h ∧ h ≤ low + (m + 1) * (2 ^ n * step) := by
  have band : 0 ≤ 2 ^ n * step := by
    linarith [mul_le_mul_left (Std.le_of_lt pos) (one_le_two_pow K n)]
  induction m generalizing low with
  | zero => exact (uniform_range pos n low).imp fun h range => by rw [cast_zero]; linarith [range]
  | succ m ih =>
    have := mul_nonneg (cast_nonneg K m) band
    rw [cast_succ]
    exact ⟨(uniform_range pos n low).imp fun h range => by linarith [range],
      (ih _).imp fun h range => by linarith [range]⟩

/-- If no band falls in the window with a chance above `u`, then neither does the radius. And that
chance is small beside the chance of reaching the window: the law has almost no memory. -/
theorem exponential_window (pos : 0 < step) {u κ : K} (n m : Nat) (low : K) (tail : 1 ≤ κ * 2 ^ m)
    (band : ∀ low, (uniform step n low).chance K (fun h => near ≤ h ∧ h < far) ≤ u) :
    (exponential step n m low).chance K (fun h => near ≤ h ∧ h < far) ≤ u ∧
    (exponential step n m low).chance K (fun h => near ≤ h ∧ h < far) ≤
      2 * u * ((exponential step n m low).chance K (near ≤ ·) + κ) := by
  have u_nonneg : 0 ≤ u := Std.le_trans (chance_nonneg ..) (band 0)
  induction m generalizing low κ with
  | zero =>
    rw [exponential]; rw [pow_zero] at tail
    linarith [band low, mul_le_mul_left u_nonneg tail,
      mul_nonneg u_nonneg (chance_nonneg K (uniform step n low) (near ≤ ·))]
  | succ m ih =>
    rw [two_pow_succ] at tail
    have ⟨flat, forgets⟩ := ih (κ := 2 * κ) (low + 2 ^ n * step) (by linarith)
    have κ_nonneg : 0 ≤ κ :=
      le_of_mul_le (c := (2 : K) ^ m) (by linarith [one_le_two_pow K m]) (by linarith)
    have reach := mul_nonneg u_nonneg (chance_nonneg K (uniform step n low) (near ≤ ·))
    have first := band low
    by_cases beyond : low + 2 ^ n * step ≤ near
    · have := (uniform_range pos n low).chance_eq_zero (K := K) (q := fun h => near ≤ h ∧ h < far)
        fun h range => by linarith [range]
      simp only [exponential, chance, mean] at *; linarith
    · have sure := (exponential_range pos n m (low + 2 ^ n * step)).chance_eq_one (K := K)
        (q := (near ≤ ·))
        fun h range => by linarith [range]
      simp only [exponential, chance, mean] at *; rw [sure]; linarith [mul_nonneg u_nonneg κ_nonneg]

theorem step_spec (K) [Scalar K] (m : Nat) :
    (m + 1) * (1 / (m + 1) : K) = 1 ∧ 0 < (1 / (m + 1) : K) ∧ (1 / (m + 1) : K) ≤ 1 := by
  have nonneg := cast_nonneg K m
  generalize (m : K) = x at *
  have inverse : (x + 1) * (1 / (x + 1)) = 1 := by
    have : x + 1 ≠ 0 := by linarith
    grind
  generalize 1 / (x + 1) = step at *
  have pos : 0 < step := Std.not_le.1 fun le => by linarith [mul_le_mul_left nonneg le]
  exact ⟨inverse, pos, by linarith [mul_nonneg nonneg (Std.le_of_lt pos)]⟩

theorem randomRadius_range (m n : Nat) : (randomRadius m n).Always fun h :
    K => 2 ^ n ≤ h ∧ h ≤ 2 * 2 ^ n := by
  have ⟨inverse, pos, _⟩ := step_spec K m
  refine (exponential_range pos n m _).imp fun h range => ?_
  generalize (1 / (m + 1) : K) = step at *
  rw [show (m + 1) * (2 ^ n * step) = (2 : K) ^ n * ((m + 1) * step) by
    clear inverse; linarith, inverse] at range
  linarith [range]

/-- **The radius.** A window of width at most ℓ, where ℓ ≥ 1, holds it with a chance of at most
u = 2(m + 1)ℓ/a, and of at most 2u times the chance that it gets so far, but for a tail of 2⁻ᵐ. -/
theorem randomRadius_window {ℓ u κ : K} (m n : Nat) (le : near ≤ far) (narrow : far - near ≤ ℓ)
    (long : 1 ≤ ℓ) (hu : 2 * (m + 1) * ℓ ≤ 2 ^ n * u) (tail : 1 ≤ κ * 2 ^ m) :
    (randomRadius m n).chance K (fun h => near ≤ h ∧ h < far) ≤ u ∧
    (randomRadius m n).chance K (fun h => near ≤ h ∧ h < far) ≤
      2 * u * ((randomRadius m n).chance K (near ≤ ·) + κ) := by
  have ⟨inverse, pos, fine⟩ := step_spec K m
  refine exponential_window pos n m _ tail fun low => ?_
  generalize (1 / (m + 1) : K) = step at *
  have window := uniform_window pos le n low
  generalize (uniform step n low).chance K _ = p at *
  have := mul_le_mul_left (c := (m + 1 : K)) (by linarith [cast_nonneg K m])
    (show 2 ^ n * step * p ≤ 2 * ℓ by linarith)
  rw [show (m + 1) * (2 ^ n * step * p) = (2 : K) ^ n * p * ((m + 1) * step) by
    clear inverse; linarith, inverse] at this
  clear inverse
  exact le_of_mul_le (c := (2 : K) ^ n) (by linarith [one_le_two_pow K n]) (by linarith)

end Dtsp.Scheme
