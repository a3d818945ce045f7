import proofs.Coins
/-! To take the first valid one of several guesses is to draw again until the radius is valid. -/
namespace Dtsp.Scheme
open Random
variable {K : Type} [Scalar K] {valid event : K → Prop} {r : Random K}

open Classical in
/-- The first valid guess, or the last guess if none is valid. -/
noncomputable def firstValid (valid : K → Prop) : List K → K
  | [] => 0
  | h :: rest => if valid h ∨ rest = [] then h else firstValid valid rest

theorem firstValid_spec {l : List K} (some : l ≠ []) :
    firstValid valid l ∈ l ∧ (¬valid (firstValid valid l) → ∀ h ∈ l, ¬valid h) := by
  induction l <;> grind [firstValid]

/-- The law of the first valid one of g + 1 guesses. -/
noncomputable def redraw (valid : K → Prop) (g : Nat) (r : Random K) : Random K :=
  (times (g + 1) r).map (firstValid valid)

theorem guesses_exist (g : Nat) (r : Random K) : (times (g + 1) r).Always (· ≠ []) :=
  (always_true.times _).imp fun _ h => List.ne_nil_of_length_eq_add_one h.1

theorem Random.Always.redraw (h : r.Always event) (valid : K → Prop) (g : Nat) :
    (redraw valid g r).Always event :=
  (h.times _).map fun _ h => h.2 _ (firstValid_spec (List.ne_nil_of_length_eq_add_one h.1)).1

/-- Drawing again at most doubles the chance of any event. -/
theorem redraw_le (half : 2 * r.chance K (¬valid ·) ≤ 1) (g : Nat) :
    (redraw valid g r).chance K event ≤ 2 * r.chance K event := by
  rw [redraw, chance, mean_map]
  refine Std.le_trans (b := (times (g + 1) r).chance K fun l => l ≠ [] ∧ event (firstValid valid l))
    ((guesses_exist g r).mean_le fun l some => ind_mono (⟨some, ·⟩)) ?_
  induction g + 1 with
  | zero =>
    rw [times, List.replicate_zero, each, chance, mean, ind_neg (·.1 rfl)]
    linarith [chance_nonneg K r event]
  | succ n ih =>
    refine Std.le_trans (b := r.mean fun h =>
      ind (event h) + 2 * r.chance K event * ind ¬valid h) ?_ ?_
    · rw [chance, mean_times_succ]
      refine r.mean_le fun h => ?_
      refine Std.le_trans ((times n r).mean_le (g := fun l =>
        ind (event h) + ind (¬valid h) * ind (l ≠ [] ∧ event (firstValid valid l))) fun l => ?_) ?_
      · by_cases ok : valid h
        · simp [firstValid, ok, ind_neg id]
        · rw [ind_pos ok, one_mul]; exact ind_le_add (by clear ih half; grind [firstValid])
      · rw [mean_add, mean_const, mean_mul, ← chance]
        linarith [mul_le_mul_left (ind_nonneg K ¬valid h) ih]
    · rw [mean_add, mean_mul, ← chance, ← chance]
      linarith [mul_le_mul_left (chance_nonneg K r event) half]

/-- It takes from an event no more than the chance of an invalid draw. -/
theorem le_redraw (g : Nat) :
    r.chance K event ≤ (redraw valid g r).chance K event + r.chance K (¬valid ·) := by
  simp only [redraw, chance, mean_map, mean_times_succ, ← mean_add]
  refine r.mean_le fun h => ?_
  by_cases ok : valid h
  · simp [firstValid, ok, mean_const, ind_neg id]
  · rw [ind_pos ok]
    linarith [ind_le (K := K) (p := event h) (a := 1) (by linarith) fun _ => Std.le_refl _,
      (times g r).mean_nonneg fun l => ind_nonneg K (event (firstValid valid (h :: l)))]

/-- Some guess is valid, but for a chance that halves with each. -/
theorem some_guess_is_valid (half : 2 * r.chance K (¬valid ·) ≤ 1) (g : Nat) :
    2 ^ (g + 1) * (redraw valid g r).chance K (¬valid ·) ≤ 1 := by
  refine Std.le_trans (mul_le_mul_left (by linarith [one_le_two_pow K (g + 1)]) ?_)
    (chance_every_time half (g + 1))
  rw [redraw, chance, mean_map]
  exact (guesses_exist g r).mean_le fun l some => ind_mono (firstValid_spec some).2

end Dtsp.Scheme
