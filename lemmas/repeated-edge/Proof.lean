import proofs.Walks
/-! Lemma 1.4: reverse the stretch between two uses of an edge, and both uses drop out. -/
namespace Dtsp
variable {K P : Type} [Scalar K] {ok : P → P → Prop}

theorem split_at_repeat {W : List P} {u v : P} (h : [(u, v), (u, v)].Sublist (steps W)) :
    ∃ A M B, W = A ++ (u :: M ++ [v]) ++ B ∧ M.head? = some v ∧ M.getLast? = some u := by
  fun_induction steps W with
  | case1 x y W ih =>
    rcases List.sublist_cons_iff.1 h with later | ⟨_, ⟨⟩, again⟩
    · obtain ⟨A, M, B, h, ends⟩ := ih later
      exact ⟨x :: A, M, B, by simp [h], ends⟩
    · obtain ⟨A, B, h⟩ := split_at_step (List.singleton_sublist.1 again)
      exact ⟨[], A ++ [u], B, by simp [h], by cases A <;> simp_all, by simp⟩
  | case2 => simp at h

/-- Reverse the stretch `M` between two uses of the step `e`, and both drop out. -/
theorem reverse_stretch {W : List P} {e : P × P} (h : [e, e].Sublist (steps W)) :
    ∃ V A M B, Replaces V W ∧ V.length < W.length ∧ steps W = A ++ e :: M ++ e :: B ∧
      steps V = A ++ (M.map Prod.swap).reverse ++ B := by
  obtain ⟨u, v⟩ := e
  obtain ⟨A, M, B, rfl, hv, hu⟩ := split_at_repeat h
  have old := steps_sandwich A B (M := u :: M ++ [v]) (u := u) (v := v) rfl List.getLast?_concat
  have mid : steps (u :: M ++ [v]) = (u, v) :: steps M ++ [(u, v)] := by
    have := steps_sandwich [u] [v] hv hu; simpa [steps] using this
  have new := steps_sandwich A B (M := M.reverse) (u := u) (v := v) (by simpa) (by simpa)
  rw [steps_reverse] at new
  refine ⟨A ++ M.reverse ++ B, _, _, _, ?_, by simp; omega, by rw [old, mid]; simp, new⟩
  have := List.mem_of_getLast? hu; have := List.mem_of_head? hv
  refine ⟨by simp [hu], ?_, by clear h old new mid; grind⟩
  simp only [List.getLast?_append, List.getLast?_reverse, hv]; simp

section
variable {V W : List P} {e : P × P} {A M B : List (P × P)}

theorem uses_reversed (symm : ∀ x y, ok x y → ok y x) (old : steps W = A ++ e :: M ++ e :: B)
    (new : steps V = A ++ (M.map Prod.swap).reverse ++ B) (uses : Uses ok W) : Uses ok V := by
  simp only [Uses, old, new, List.mem_append, List.mem_reverse, List.mem_map] at uses ⊢
  rintro f ((hf | ⟨g, hg, rfl⟩) | hf)
  · exact uses f (by simp [hf])
  · exact symm _ _ (uses g (by simp [hg]))
  · exact uses f (by simp [hf])

theorem len_reversed (old : steps W = A ++ e :: M ++ e :: B)
    (new : steps V = A ++ (M.map Prod.swap).reverse ++ B) {c : P → P → K} (hc : IsCost c) :
    len c V + 2 * c e.1 e.2 = len c W := by
  simp only [len, old, new, weight_append, weight, weight_perm (List.reverse_perm _),
    weight_swap hc]
  clear old new; grind

end

theorem exists_repeat {E : List (P × P)} (h : ¬E.Nodup) : ∃ e, [e, e].Sublist E :=
  Classical.byContradiction fun none => h <| List.pairwise_iff_forall_sublist.2 fun twice same =>
    none ⟨_, same ▸ twice⟩

/-- A walk need not take any edge twice in the same direction. One walk serves for every cost. -/
theorem no_repeats (symm : ∀ x y, ok x y → ok y x) (W : List P) (uses : Uses ok W) :
    ∃ W', Replaces W' W ∧ Uses ok W' ∧ (∀ c : P → P → K, IsCost c → len c W' ≤ len c W) ∧
      (steps W').Nodup := by
  induction hn : W.length using Nat.strongRecOn generalizing W with | _ n ih =>
  by_cases h : (steps W).Nodup
  · exact ⟨W, ⟨rfl, rfl, fun _ => id⟩, uses, fun _ _ => Std.le_refl _, h⟩
  obtain ⟨e, twice⟩ := exists_repeat h
  obtain ⟨V, A, M, B, same, shorter, old, new⟩ := reverse_stretch twice
  obtain ⟨W', r, o, l, nd⟩ := ih _ (hn ▸ shorter) V (uses_reversed symm old new uses) rfl
  refine ⟨W', r.trans same, o, fun c hc => Std.le_trans (l c hc) ?_, nd⟩
  have := len_reversed old new hc; have := hc.nonneg e.1 e.2
  clear ih l old new twice; grind

end Dtsp
