import proofs.Numbers
/-! Sums of edges, and walks: how they are cut, joined, reversed and shortcut. -/
namespace Dtsp
variable {K P : Type} [Scalar K] {c d : P → P → K}

/-- A symmetric, non-negative price on steps. -/
structure IsCost (c : P → P → K) : Prop where
  symm : ∀ x y, c x y = c y x
  nonneg : ∀ x y, 0 ≤ c x y

theorem IsMetric.nonneg {d : P → P → K} (m : IsMetric d) (x y : P) : 0 ≤ d x y := by
  have := m.triangle x y x; have := m.self x; have := m.symm x y; grind

theorem IsMetric.cost {d : P → P → K} (m : IsMetric d) : IsCost d := ⟨m.symm, m.nonneg⟩

theorem Replaces.trans {A B C : List P} (h : Replaces A B) (g : Replaces B C) : Replaces A C :=
  ⟨h.head.trans g.head, h.last.trans g.last, fun x hx => h.visits x (g.visits x hx)⟩

theorem weight_append (E F : List (P × P)) : weight c (E ++ F) = weight c E + weight c F := by
  induction E <;> grind [weight]

theorem weight_mono {E : List (P × P)} (h : ∀ e ∈ E, c e.1 e.2 ≤ d e.1 e.2) :
    weight c E ≤ weight d E := by
  induction E <;> grind [weight]

theorem weight_nonneg (h : IsCost c) (E : List (P × P)) : 0 ≤ weight c E := by
  have := h.nonneg
  induction E <;> grind [weight]

theorem weight_swap (h : IsCost c) (E : List (P × P)) :
    weight c (E.map Prod.swap) = weight c E := by
  induction E with
  | nil => rfl
  | cons e E ih => simp [weight, ih, h.symm e.1]

@[simp] theorem len_nil : len c [] = 0 := rfl
@[simp] theorem len_single (x : P) : len c [x] = 0 := rfl
theorem len_cons (x y : P) (W : List P) : len c (x :: y :: W) = c x y + len c (y :: W) := rfl

theorem steps_split (A B : List P) (x : P) :
    steps (A ++ x :: B) = steps (A ++ [x]) ++ steps (x :: B) := by
  induction A with
  | nil => simp [steps]
  | cons a A ih => cases A <;> simp_all [steps]

theorem steps_append {A B : List P} {x y : P} (hA : A.getLast? = some x) (hB : B.head? = some y) :
    steps (A ++ B) = steps A ++ (x, y) :: steps B := by
  obtain ⟨A, rfl⟩ := List.getLast?_eq_some_iff.1 hA
  obtain ⟨B, rfl⟩ := List.head?_eq_some_iff.1 hB
  rw [List.append_assoc, List.singleton_append, steps_split]; rfl

theorem len_split (A B : List P) (x : P) :
    len c (A ++ x :: B) = len c (A ++ [x]) + len c (x :: B) := by
  rw [len, steps_split, weight_append]; rfl

theorem len_append {A B : List P} {x y : P} (hA : A.getLast? = some x) (hB : B.head? = some y) :
    len c (A ++ B) = len c A + c x y + len c B := by
  simp only [len, steps_append hA hB, weight_append, weight]; grind

theorem steps_reverse (W : List P) : steps W.reverse = ((steps W).map Prod.swap).reverse := by
  fun_induction steps W with
  | case1 x y W ih =>
    rw [List.reverse_cons, steps_append (x := y) (y := x) (by simp) rfl, ih]; simp [steps]
  | case2 W h => match W with
    | [] | [_] => rfl
    | x :: y :: W => exact (h x y W rfl).elim

theorem mem_of_mem_steps {W : List P} {e : P × P} (h : e ∈ steps W) : e.1 ∈ W ∧ e.2 ∈ W := by
  fun_induction steps W <;> grind

/-- Shortcuts: skipping stops never lengthens a walk. -/
theorem len_sublist (m : IsMetric d) {A B : List P} (h : A.Sublist B) : len d A ≤ len d B := by
  have drop (y : P) (W : List P) : len d W ≤ len d (y :: W) := by
    cases W with
    | nil => simp
    | cons z W => have := m.nonneg y z; rw [len_cons]; grind
  suffices len d A ≤ len d B ∧ ∀ x, len d (x :: A) ≤ len d (x :: B) from this.1
  induction h with
  | slnil => simp
  | @cons A B y _ ih =>
    refine ⟨by have := drop y B; grind, fun x => ?_⟩
    have := ih.2 x
    cases B with
    | nil => have := m.nonneg x y; grind [len_cons, len_single]
    | cons z B => have := m.triangle x y z; grind [len_cons]
  | cons_cons y _ ih => exact ⟨ih.2 y, fun x => by have := ih.2 y; grind [len_cons]⟩

theorem weight_perm {E F : List (P × P)} (h : E.Perm F) : weight c E = weight c F := by
  induction h <;> grind [weight]

theorem split_at_step {W : List P} {u v : P} (h : (u, v) ∈ steps W) :
    ∃ A B, W = A ++ u :: v :: B := by
  fun_induction steps W with
  | case1 x y W ih =>
    rcases List.mem_cons.1 h with h | h
    · cases h; exact ⟨[], W, rfl⟩
    · obtain ⟨A, B, h⟩ := ih h; exact ⟨x :: A, B, by simp [h]⟩
  | case2 => simp at h

theorem steps_sandwich (A B : List P) {M : List P} {u v : P} (hu : M.head? = some u)
    (hv : M.getLast? = some v) :
    steps (A ++ M ++ B) = steps (A ++ [u]) ++ steps M ++ steps (v :: B) := by
  obtain ⟨M₁, h₁⟩ := List.head?_eq_some_iff.1 hu
  obtain ⟨M₂, h₂⟩ := List.getLast?_eq_some_iff.1 hv
  have : steps (M ++ B) = steps M ++ steps (v :: B) := by
    rw [h₂, List.append_assoc]; exact steps_split ..
  rw [List.append_assoc, List.append_assoc, ← this, h₁]; exact steps_split ..

theorem Joined.trans {F : List (P × P)} {x y z : P} (h : Joined F x y) (g : Joined F y z) :
    Joined F x z := by
  induction h with
  | refl => exact g
  | step e _ ih => exact .step e (ih g)

theorem Joined.symm {F : List (P × P)} {x y : P} (h : Joined F x y) : Joined F y x := by
  induction h with
  | refl => exact .refl _
  | step e _ ih => exact ih.trans (.step e.symm (.refl _))

theorem Joined.mono {E F : List (P × P)} (h : ∀ e ∈ E, e ∈ F) {x y : P} (j : Joined E x y) :
    Joined F x y := by
  induction j with
  | refl => exact .refl _
  | step e _ ih => exact .step (e.imp (h _) (h _)) ih

/-- The steps of a walk join its points: the lower bound of **Lemma 1.7**. -/
theorem joined_of_walk {F : List (P × P)} {W : List P} (h : ∀ e ∈ steps W, e ∈ F) :
    ∀ x ∈ W, ∀ y ∈ W, Joined F x y := by
  suffices ∀ a W, (∀ e ∈ steps (a :: W), e ∈ F) → ∀ x ∈ a :: W, Joined F a x by
    cases W with
    | nil => simp
    | cons a W => exact fun x hx y hy => (this a W h x hx).symm.trans (this a W h y hy)
  intro a W
  induction W generalizing a with
  | nil => intro _ x hx; rw [List.mem_singleton.1 hx]; exact .refl _
  | cons b W ih =>
    intro h x hx
    rcases List.mem_cons.1 hx with rfl | hx
    · exact .refl _
    · exact .step (.inl (h _ (by simp [steps]))) (ih b (fun e he => h e (by simp [steps, he])) x hx)

end Dtsp
