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

/-- Reversing the stretch between two uses of an edge saves both, whatever steps cost. -/
theorem reverse_between {W : List P} (h : ¬(steps W).Nodup) :
    ∃ V e, [e, e].Sublist (steps W) ∧ Replaces V W ∧ V.length < W.length ∧
      (∀ f ∈ steps V, f ∈ steps W ∨ f.swap ∈ steps W) ∧
      ∀ c : P → P → K, IsCost c → len c V + 2 * c e.1 e.2 = len c W := by
  obtain ⟨A, M, B, u, v, rfl, hv, hu⟩ := split_at_repeat h
  have old := steps_sandwich A B (M := u :: M ++ [v]) (u := u) (v := v) rfl List.getLast?_concat
  have mid : steps (u :: M ++ [v]) = (u, v) :: steps M ++ [(u, v)] := by
    have := steps_sandwich [u] [v] hv hu; simpa [steps] using this
  have new := steps_sandwich A B (M := M.reverse) (u := u) (v := v) (by simpa) (by simpa)
  rw [mid] at old; rw [steps_reverse] at new
  refine ⟨A ++ M.reverse ++ B, (u, v), ?twice, ?same, by simp; omega, ?edges, fun c hc => ?saves⟩
  case twice =>
    rw [old]
    exact List.sublist_append_of_sublist_left (List.sublist_append_of_sublist_right (by simp))
  case same =>
    have := List.mem_of_getLast? hu; have := List.mem_of_head? hv
    refine ⟨by simp [hu], ?_, by clear h old new mid; grind⟩
    simp only [List.getLast?_append, List.getLast?_reverse, hv]; simp
  case edges =>
    simp only [old, new, List.mem_append, List.mem_reverse, List.mem_map]
    rintro e ((he | ⟨f, hf, rfl⟩) | he) <;> simp [*]
  case saves =>
    simp only [len, old, new, weight_append, weight, weight_perm (List.reverse_perm _),
      weight_swap hc]
    clear h old new mid; grind

/-- A walk need not take any edge twice in the same direction. One walk serves for every cost. -/
theorem no_repeats (symm : ∀ x y, ok x y → ok y x) (W : List P) (uses : Uses ok W) :
    ∃ W', Replaces W' W ∧ Uses ok W' ∧ (∀ c : P → P → K, IsCost c → len c W' ≤ len c W) ∧
      (steps W').Nodup := by
  induction hn : W.length using Nat.strongRecOn generalizing W with | _ n ih =>
  by_cases h : (steps W).Nodup
  · exact ⟨W, ⟨rfl, rfl, fun _ => id⟩, uses, fun _ _ => Std.le_refl _, h⟩
  obtain ⟨V, e, -, same, shorter, edges, saves⟩ := reverse_between (K := K) h
  obtain ⟨W', r, o, l, nd⟩ := ih _ (hn ▸ shorter) V
    (fun f hf => (edges f hf).elim (uses f) fun h => symm _ _ (uses _ h)) rfl
  refine ⟨W', r.trans same, o, fun c hc => Std.le_trans (l c hc) ?_, nd⟩
  have := saves c hc; have := hc.nonneg e.1 e.2
  clear ih l saves edges; grind

end Dtsp
