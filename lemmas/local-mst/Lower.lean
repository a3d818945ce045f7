import proofs.Tours
/-! Lemma 1.11(ii): follow the tour backwards, building a walk through the ball in which steps
between gates are free. Then send those steps along the gates' tree. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {d : P → P → K}
variable {G : P → Bool} {u : P} {R : K} {A : P → K → Prop}

/-- The invariant of part (ii), for the rest of a walk from `x`, which spends `ℓ` inside B(u, 4R).
`A y t` says that a walk from `y` can visit the remaining points of B(u, R) for `t`. Before the next
such point the walk enters the large ball far from `u`, or not at all, or at a gate. -/
def Ahead (d : P → P → K) (G : P → Bool) (u : P) (R : K) (A : P → K → Prop) (x : P) (ℓ : K) :
    Prop :=
  (∃ y, A y ℓ) ∧ A u (ℓ + R) ∧
    (A u (ℓ - R) ∨ (d u x ≤ 4 * R ∧ A x ℓ ∧ A u (ℓ + 2 * R - d u x)) ∨
      ((∃ g, G g ∧ A g ℓ) ∧ (d u x ≤ 4 * R → A x ℓ ∨ A u (ℓ - 2 * R + d u x))))

/-- A walk may start elsewhere, for the distance there, or for nothing between gates. -/
def Movable (d : P → P → K) (G : P → Bool) (A : P → K → Prop) : Prop :=
  ∀ x y t t', A y t → t + d x y ≤ t' ∨ ((x = y ∨ G x ∧ G y) ∧ t ≤ t') → A x t'

theorem Movable.mono (mv : Movable d G A) {x : P} {t t' : K} (h : A x t) (le : t ≤ t') : A x t' :=
  mv x x t t' h (.inr ⟨.inl rfl, le⟩)

/-- The invariant survives one more step, backwards from `y` to `x`. -/
theorem Ahead.step (m : IsMetric d) (mv : Movable d G A) {x y : P} {ℓ : K}
    (exit : d u x ≤ 3 * R → ¬d u y ≤ 4 * R → G x) (entry : d u y ≤ 3 * R → ¬d u x ≤ 4 * R → G y)
    (h : Ahead d G u R A y ℓ) : Ahead d G u R A x (inside (ball d u (4 * R)) d x y + ℓ) := by
  obtain ⟨⟨z, any⟩, home, cases⟩ := h
  have := m.nonneg x y; have := m.triangle u x y; have := m.triangle u y x; have := m.symm x y
  have hr :
      inside (ball d u (4 * R)) d x y = if d u x ≤ 4 * R ∧ d u y ≤ 4 * R then d x y else 0 := by
    simp [inside, ball]
  generalize inside _ d x y = r at *
  have more : ℓ ≤ r + ℓ := by grind
  refine ⟨⟨z, mv.mono any more⟩, mv.mono home (by grind), ?_⟩
  rcases cases with rich | ⟨hy, here, far⟩ | ⟨⟨g, Gg, gate⟩, tail⟩
  · exact .inl (mv.mono rich (by grind))
  · by_cases hx : d u x ≤ 4 * R
    · exact .inr (.inl ⟨hx, mv x y _ _ here (by grind), mv.mono far (by grind)⟩)
    · by_cases near : d u y ≤ 3 * R
      · exact .inr (.inr ⟨⟨y, entry near hx, mv.mono here more⟩, fun h => (hx h).elim⟩)
      · exact .inl (mv.mono far (by grind))
  · refine .inr (.inr ⟨⟨g, Gg, mv.mono gate more⟩, fun hx => ?_⟩)
    by_cases hy : d u y ≤ 4 * R
    · exact (tail hy).imp (mv x y _ _ · (by grind)) (mv.mono · (by grind))
    · by_cases near : d u x ≤ 3 * R
      · exact .inl (mv x g _ _ gate (.inr ⟨.inr ⟨exit near hy, Gg⟩, more⟩))
      · exact .inr (mv.mono home (by grind))

theorem ahead_iff (m : IsMetric d) (mv : Movable d G A) {x : P} {ℓ : K} (hx : d u x ≤ R) :
    Ahead d G u R A x ℓ ↔ A x ℓ := by
  have := m.symm u x; have := m.nonneg u x
  constructor
  · rintro ⟨-, -, rich | ⟨-, here, -⟩ | ⟨-, tail⟩⟩
    · exact mv x u _ _ rich (by grind)
    · exact here
    · exact (tail (by grind)).elim id (mv x u _ _ · (by grind))
  · exact fun h =>
      ⟨⟨x, h⟩, mv u x _ _ h (by grind), .inr (.inl ⟨by grind, h, mv u x _ _ h (by grind)⟩)⟩

/-- A walk from `y` visits all that `T` does in `B`, for at most `t`. -/
def Reach (c : P → P → K) (B : P → Bool) (T : List P) (y : P) (t : K) : Prop :=
  ∃ W, (∀ z ∈ T, B z → z ∈ y :: W) ∧ len c (y :: W) ≤ t

theorem reach_movable (m : IsMetric d) (B : P → Bool) (T : List P) :
    Movable d G (Reach (contract G d) B T) := by
  rintro x y t t' ⟨W, visits, l⟩ h
  refine ⟨y :: W, fun z hz hB => List.mem_cons_of_mem _ (visits z hz hB), ?_⟩
  have := m.nonneg x y; have := m.self x
  clear visits; rw [len_cons, contract]; grind

/-- `G` holds the gates: the points of B(u, 3R) from which an edge of `T` leaves B(u, 4R). -/
def HasGates (d : P → P → K) (u : P) (R : K) (G : P → Bool) (T : List P) : Prop :=
  Uses (fun x y => (d u x ≤ 3 * R → ¬d u y ≤ 4 * R → G x) ∧
    (d u y ≤ 3 * R → ¬d u x ≤ 4 * R → G y)) T

theorem ahead (m : IsMetric d) (x : P) (T : List P) (gates : HasGates d u R G (x :: T)) :
    (∀ z ∈ x :: T, ¬ball d u R z) ∨ Ahead d G u R (Reach (contract G d) (ball d u R) (x :: T)) x
      (len (inside (ball d u (4 * R)) d) (x :: T)) := by
  have nonneg (T : List P) : 0 ≤ len (inside (ball d u (4 * R)) d) T :=
    weight_nonneg (inside_isCost m.cost _) _
  have alone (x : P) (T : List P) (none : ∀ z ∈ T, ¬ball d u R z) :
      (∀ z ∈ x :: T, ¬ball d u R z) ∨ Ahead d G u R (Reach (contract G d) (ball d u R) (x :: T)) x
        (len (inside (ball d u (4 * R)) d) (x :: T)) := by
    by_cases hx : d u x ≤ R
    · exact .inr ((ahead_iff m (reach_movable m _ _) hx).2 ⟨[], by clear nonneg; grind, nonneg _⟩)
    · exact .inl (List.forall_mem_cons.2 ⟨by simpa [ball], none⟩)
  induction T generalizing x with
  | nil => exact alone x [] (by simp)
  | cons y T ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 gates
    rcases ih y rest with none | h
    · exact alone x _ none
    have h := h.step m (reach_movable m _ _) first.1 first.2
    right
    by_cases hx : d u x ≤ R
    · obtain ⟨W, visits, l⟩ := (ahead_iff m (reach_movable m _ _) hx).1 h
      exact (ahead_iff m (reach_movable m _ _) hx).2 ⟨W, List.forall_mem_cons.2 ⟨by simp, visits⟩,
        l⟩
    · have : Reach (contract G d) (ball d u R) (x :: y :: T) =
          Reach (contract G d) (ball d u R) (y :: T) := by
        funext z t; simp [Reach, ball, hx]
      rw [this]; exact h

/-- **Lemma 1.11(ii)**: MST(B) ≤ T[B(u, 4R)] + 2·MST(G), for any walk through `B`. -/
theorem local_lower (m : IsMetric d) {T B G : List P} (gates : HasGates d u R (· ∈ G) T)
    (visits : ∀ x ∈ B, x ∈ T ∧ d u x ≤ R) :
    mst d B ≤ len (inside (ball d u (4 * R)) d) T + 2 * mst d G := by
  obtain ⟨V, hV, light⟩ : ∃ V : List P, (∀ x ∈ B, x ∈ V) ∧
      len (contract (· ∈ G) d) V ≤ len (inside (ball d u (4 * R)) d) T := by
    cases T with
    | nil => exact ⟨[], fun x hx => (visits x hx).1, Std.le_refl _⟩
    | cons x T =>
      rcases ahead m x T gates with none | ⟨⟨y, W, all, l⟩, -⟩
      · refine ⟨[], fun z hz => (none z (visits z hz).1 (decide_eq_true (visits z hz).2)).elim, ?_⟩
        exact weight_nonneg (inside_isCost m.cost _) _
      · exact ⟨y :: W, fun z hz => all z (visits z hz).1 (decide_eq_true (visits z hz).2), l⟩
  obtain ⟨W, r, -, l⟩ := reroute (K := K) (ok := fun _ _ => True) (fun _ _ => id)
    (spanningTree_connects d G) (by simp) V (by simp [Uses])
  specialize l d m.cost
  have := mst_le_len m fun x hx => r.visits x (hV x hx)
  clear visits hV; simp only [mst] at *; grind

end Dtsp
