import proofs.Walks
/-! Prim's algorithm, so that `mst` in a statement is a number that is proved to be the minimum. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c : P → P → K}

def lightest (c : P → P → K) : List (P × P) → Option (P × P)
  | [] => none
  | e :: E => match lightest c E with
    | none => some e
    | some f => some (if c e.1 e.2 ≤ c f.1 f.2 then e else f)

theorem lightest_none {E : List (P × P)} (h : lightest c E = none) : E = [] := by
  cases E <;> grind [lightest]

theorem lightest_some {E : List (P × P)} {e : P × P} (h : lightest c E = some e) :
    e ∈ E ∧ ∀ f ∈ E, c e.1 e.2 ≤ c f.1 f.2 := by
  fun_induction lightest c E generalizing e with
  | case1 => cases h
  | case2 e E none => have := lightest_none none; grind
  | case3 e E f some ih => have := ih some; clear ih; grind

/-- Grows the tree on `A` by its lightest edge to `S`, at most `n` times. -/
def prim (c : P → P → K) : Nat → List P → List P → List (P × P)
  | 0, _, _ => []
  | n + 1, A, S => match lightest c (A.flatMap fun a => S.map (a, ·)) with
    | none => []
    | some e => e :: prim c n (e.2 :: A) (S.filter (· ≠ e.2))

def spanningTree (c : P → P → K) : List P → List (P × P)
  | [] => []
  | x :: S => prim c S.length [x] (S.filter (· ≠ x))

/-- The weight of a minimum spanning tree. Repeats in the list do no harm. -/
def mst (c : P → P → K) (S : List P) : K := weight c (spanningTree c S)

theorem prim_joins (n : Nat) (A S : List P) (fuel : S.length ≤ n) (root : A ≠ []) :
    ∀ y ∈ S, ∃ a ∈ A, Joined (prim c n A S) y a := by
  fun_induction prim with
  | case1 => simp_all
  | case2 n A S none =>
    obtain ⟨a, ha⟩ := List.exists_mem_of_ne_nil A root
    have := List.flatMap_eq_nil_iff.1 (lightest_none none) a ha; simp_all
  | case3 n A S e some ih =>
    have ⟨h₁, h₂⟩ : e.1 ∈ A ∧ e.2 ∈ S := by have := (lightest_some some).1; clear ih some; grind
    have : (S.filter (· ≠ e.2)).length < S.length :=
      List.length_filter_lt_length_iff_exists.2 ⟨_, h₂, by simp⟩
    have edge (E) : Joined (e :: E) e.2 e.1 := .step (.inr (by simp)) (.refl _)
    intro y hy
    by_cases h : y = e.2
    · subst h; exact ⟨_, h₁, edge _⟩
    · obtain ⟨a, ha, j⟩ := ih (by omega) (by simp) y (by simp [hy, h])
      have j := j.mono fun _ => List.mem_cons_of_mem e
      rcases List.mem_cons.1 ha with rfl | ha
      · exact ⟨_, h₁, j.trans (edge _)⟩
      · exact ⟨a, ha, j⟩

theorem prim_within (n : Nat) (A S : List P) :
    ∀ e ∈ prim c n A S, (e.1 ∈ A ∨ e.1 ∈ S) ∧ e.2 ∈ S := by
  fun_induction prim with
  | case1 | case2 => simp
  | case3 n A S e some ih => have := (lightest_some some).1; clear some; grind

/-- A path into `A` has a first edge that enters it. -/
theorem first_entry {F : List (P × P)} {A : List P} {y a : P} (j : Joined F y a) (ha : a ∈ A)
    (hy : y ∉ A) :
    ∃ e ∈ F, ∃ z b, (e = (z, b) ∨ e = (b, z)) ∧ z ∉ A ∧ b ∈ A ∧ Joined (F.erase e) y z := by
  induction j with
  | refl => exact (hy ha).elim
  | @step y w _ edge _ ih =>
    by_cases hw : w ∈ A
    · rcases edge with h | h
      · exact ⟨_, h, y, w, .inl rfl, hy, hw, .refl _⟩
      · exact ⟨_, h, y, w, .inr rfl, hy, hw, .refl _⟩
    · obtain ⟨e, he, z, b, ends, hz, hb, j⟩ := ih ha hw
      clear ih
      exact ⟨e, he, z, b, ends, hz, hb, .step (edge.imp (List.mem_erase_of_ne (by grind)).2
        (List.mem_erase_of_ne (by grind)).2) j⟩

theorem Joined.erase {F : List (P × P)} (e : P × P) {x y : P} (j : Joined F x y) :
    ∃ w, (w = y ∨ w = e.1 ∨ w = e.2) ∧ Joined (F.erase e) x w := by
  induction j with
  | refl => exact ⟨_, .inl rfl, .refl _⟩
  | @step x v _ edge _ ih =>
    by_cases h : x = e.1 ∨ x = e.2
    · exact ⟨x, .inr h, .refl _⟩
    · obtain ⟨w, hw, j⟩ := ih
      exact ⟨w, hw, .step (edge.imp (List.mem_erase_of_ne (by grind)).2
        (List.mem_erase_of_ne (by grind)).2) j⟩

theorem prim_le (hc : IsCost c) (n : Nat) (A S : List P) (F : List (P × P)) (apart : ∀ y ∈ S, y ∉ A)
    (within : ∀ e ∈ F, (e.1 ∈ A ∨ e.1 ∈ S) ∧ (e.2 ∈ A ∨ e.2 ∈ S))
    (joins : ∀ y ∈ S, ∃ a ∈ A, Joined F y a) : weight c (prim c n A S) ≤ weight c F := by
  fun_induction prim generalizing F with
  | case1 | case2 => exact weight_nonneg hc F
  | case3 n A S e some ih =>
    have ⟨mem, least⟩ := lightest_some some
    have h₂ : e.2 ∈ S := by clear ih some least joins within; grind
    obtain ⟨a, ha, j⟩ := joins _ h₂
    obtain ⟨f, hf, z, b, ends, hz, hb, back⟩ := first_entry j ha (apart _ h₂)
    have hS : z ∈ S := by have := within f hf; clear ih some least joins within mem; grind
    have := least (b, z) (List.mem_flatMap.2 ⟨b, hb, List.mem_map.2 ⟨z, hS, rfl⟩⟩)
    have := ih (F.erase f) (by simp +contextual [apart])
      (fun g hg => by
        have := within g (List.mem_of_mem_erase hg); clear ih some least joins within mem; grind)
      (fun y hy => by
        obtain ⟨a, ha, j⟩ := joins y (List.mem_filter.1 hy).1
        obtain ⟨w, hw, j⟩ := j.erase f
        by_cases h : w = z
        · exact ⟨e.2, by simp, (h ▸ j).trans back.symm⟩
        · exact ⟨w, by clear ih some least joins within mem; grind, j⟩)
    have := weight_perm (c := c) (List.perm_cons_erase hf); have := hc.symm z b
    clear ih some least joins within mem; simp only [weight] at *; grind

theorem spanningTree_connects (c : P → P → K) (S : List P) :
    Connects (spanningTree c S) (· ∈ S) := by
  cases S with
  | nil => simp [Connects]
  | cons x S =>
    have (y) (hy : y ∈ x :: S) : Joined (spanningTree c (x :: S)) y x := by
      by_cases h : y = x
      · exact h ▸ .refl _
      · simpa [spanningTree] using prim_joins (c := c) S.length [x] (S.filter (· ≠ x))
          (List.length_filter_le ..) (by simp) y (by grind)
    exact fun y z hy hz =>
      (this y (of_decide_eq_true hy)).trans (this z (of_decide_eq_true hz)).symm

theorem spanningTree_within (S : List P) : ∀ e ∈ spanningTree c S, e.1 ∈ S ∧ e.2 ∈ S := by
  cases S with
  | nil => simp [spanningTree]
  | cons x S => intro e he; have := prim_within _ _ _ e he; grind

/-- No edge set that connects `S` through its own points is lighter. -/
theorem mst_le (hc : IsCost c) {S : List P} {F : List (P × P)} (within : ∀ e ∈ F, e.1 ∈ S ∧ e.2 ∈ S)
    (conn : Connects F (· ∈ S)) : mst c S ≤ weight c F := by
  cases S with
  | nil => exact weight_nonneg hc F
  | cons x S =>
    exact prim_le hc _ _ _ F (by simp) (fun e he => by have := within e he; grind)
      fun y hy => ⟨x, by simp, conn y x (by grind) (by simp)⟩

/-- What `mst` means: some edges of that weight span `S`, and no lighter ones do. -/
theorem mst_is_least (hc : IsCost c) (S : List P) :
    (∃ F, Spans F S ∧ weight c F = mst c S) ∧ ∀ F, Spans F S → mst c S ≤ weight c F :=
  ⟨⟨_, ⟨spanningTree_within S, spanningTree_connects c S⟩, rfl⟩, fun _ h => mst_le hc h.1 h.2⟩

end Dtsp
