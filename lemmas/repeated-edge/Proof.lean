import proofs.Walks
/-! Lemma 1.4: reverse the stretch between two uses of an edge, and both uses drop out. -/
namespace Dtsp
variable {K P : Type} [Scalar K] {ok : P → P → Prop}

theorem split_at_repeat {W : List P} (h : ¬(steps W).Nodup) :
    ∃ A M B u v, W = A ++ (u :: M ++ [v]) ++ B ∧ M.head? = some v ∧ M.getLast? = some u := by
  fun_induction steps W with
  | case1 x y W ih =>
    by_cases again : (x, y) ∈ steps (y :: W)
    · obtain ⟨A, B, h⟩ := split_at_step again
      exact ⟨[], A ++ [x], B, x, y, by simp [h], by cases A <;> simp_all, by simp⟩
    · obtain ⟨A, M, B, u, v, h, ends⟩ := ih (by simp_all)
      exact ⟨x :: A, M, B, u, v, by simp [h], ends⟩
  | case2 => simp at h

/-- **Lemma 1.4.** A walk need not take any edge twice in the same direction. -/
theorem no_repeats (symm : ∀ x y, ok x y → ok y x) (W : List P) (uses : Uses ok W) :
    ∃ W', Replaces W' W ∧ Uses ok W' ∧ (∀ c : P → P → K, IsCost c → len c W' ≤ len c W) ∧
      (steps W').Nodup := by
  induction hn : W.length using Nat.strongRecOn generalizing W with | _ n ih =>
  by_cases h : (steps W).Nodup
  · exact ⟨W, ⟨rfl, rfl, fun _ => id⟩, uses, fun _ _ => Std.le_refl _, h⟩
  obtain ⟨A, M, B, u, v, rfl, hv, hu⟩ := split_at_repeat h
  have old := steps_sandwich A B (M := u :: M ++ [v]) (u := u) (v := v) rfl List.getLast?_concat
  have mid : steps (u :: M ++ [v]) = (u, v) :: steps M ++ [(u, v)] := by
    have := steps_sandwich [u] [v] hv hu; simpa [steps] using this
  have new := steps_sandwich A B (M := M.reverse) (u := u) (v := v) (by simpa) (by simpa)
  rw [mid] at old; rw [steps_reverse] at new
  have lighter (c : P → P → K) (hc : IsCost c) :
      len c (A ++ M.reverse ++ B) ≤ len c (A ++ (u :: M ++ [v]) ++ B) := by
    simp only [len, old, new, weight_append, weight, weight_perm (List.reverse_perm _), weight_swap hc]
    have := hc.nonneg u v; clear ih h old new mid; grind
  have same : Replaces (A ++ M.reverse ++ B) (A ++ (u :: M ++ [v]) ++ B) := by
    have := List.mem_of_getLast? hu; have := List.mem_of_head? hv
    refine ⟨by simp [hu], ?_, by clear ih h old new mid lighter; grind⟩
    simp only [List.getLast?_append, List.getLast?_reverse, hv]; simp
  have uses' : Uses ok (A ++ M.reverse ++ B) := by
    simp only [Uses, old, new, List.mem_append, List.mem_reverse, List.mem_map] at uses ⊢
    rintro e ((he | ⟨f, hf, rfl⟩) | he)
    · exact uses e (by simp [he])
    · exact symm _ _ (uses f (by simp [hf]))
    · exact uses e (by simp [he])
  obtain ⟨W', r, o, l, nd⟩ := ih _ (by subst hn; simp; omega) _ uses' rfl
  exact ⟨W', r.trans same, o, fun c hc => Std.le_trans (l c hc) (lighter c hc), nd⟩

end Dtsp
