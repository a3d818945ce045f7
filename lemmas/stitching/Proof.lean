import proofs.Reroute
/-! Lemma 1.10: skip what lies outside the cluster, and send the jumps along a tree. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c d : P → P → K} {C G : P → Bool}

/-- `G` holds every point at which the walk crosses the cluster `C`. -/
def HasCrossPoints (C G : P → Bool) (T : List P) : Prop :=
  Uses (fun x y => (C x → ¬C y → G x) ∧ (¬C x → C y → G y)) T

/-- Skipping what lies outside `C` adds only steps inside `G`. -/
theorem filter_cluster (T : List P) (h : HasCrossPoints C G T) :
    len (contract G c) (T.filter C) = len (inside C (contract G c)) T ∧
    Uses (fun x y => (G x ∧ G y) ∨ ((x, y) ∈ steps T ∧ C x ∧ C y)) (T.filter C) ∧
    ∀ x z, T.head? = some x → ¬C x → (T.filter C).head? = some z → G z := by
  fun_induction steps T with
  | case2 T short => match T with
    | [] => simp [Uses, steps]
    | [x] => by_cases hx : C x <;> simp_all [Uses, steps]
    | x :: y :: T => exact (short x y T rfl).elim
  | case1 x y T ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 h
    obtain ⟨same, uses, entry⟩ := ih rest
    clear ih h rest
    have next : C y → ((y :: T).filter C).head? = some y := by simp +contextual
    replace entry := fun z => entry y z rfl
    rw [List.filter_cons, len_cons, ← same]
    generalize (y :: T).filter C = V at *
    clear same
    by_cases hx : C x
    · rw [if_pos hx]
      cases V with
      | nil => simp_all [Uses, steps, inside]; grind
      | cons z V =>
        have := entry z
        refine ⟨by rw [len_cons]; grind [inside, contract], ?_, by grind⟩
        exact List.forall_mem_cons.2 ⟨by grind, fun e he => by have := uses e he; grind⟩
    · rw [if_neg hx]
      exact ⟨by grind [inside], fun e he => by have := uses e he; grind, by grind⟩

/-- The pieces of `T` inside `C`, as one walk from `a'` to `b'`. Each end is that of `T`, or any
point of `G` if the pieces have no other loose end. -/
theorem one_side (m : IsMetric d) {F : List (P × P)} (conn : Connects F G) {T : List P}
    (cross : HasCrossPoints C G T) {a b a' b' : P} (ha : T.head? = some a)
    (hb : T.getLast? = some b)
    (Ca : C a') (Cb : C b') (start : a' = a ∨ (G a' ∧ (C a → G a)))
    (stop : b' = b ∨ (G b' ∧ (C b → G b))) :
    ∃ W : List P, W.head? = some a' ∧ W.getLast? = some b' ∧ (∀ x ∈ T, C x → x ∈ W) ∧
      Uses (fun x y => x = y ∨ ((x, y) ∈ F ∨ (y, x) ∈ F) ∨
        (((x, y) ∈ steps T ∨ (y, x) ∈ steps T) ∧ C x ∧ C y)) W ∧
      len d W ≤ len (inside C (contract G d)) T + 2 * weight d F := by
  have hs : steps ([a'] ++ T ++ [b']) = (a', a) :: steps T ++ [(b, b')] := by
    simpa [steps] using steps_sandwich [a'] [b'] ha hb
  have cross' : HasCrossPoints C G ([a'] ++ T ++ [b']) := by
    intro e he; have := cross e; rw [hs] at he; clear hs; grind
  obtain ⟨same, uses, -⟩ := filter_cluster (c := d) _ cross'
  have hf : ([a'] ++ T ++ [b']).filter C = a' :: T.filter C ++ [b'] := by simp [Ca, Cb]
  rw [hf, hs] at uses; rw [hf, len, len, hs] at same
  clear hf hs cross'
  obtain ⟨W, r, u, l⟩ := reroute (K := K) (ok := fun x y => x = y ∨ ((x, y) ∈ F ∨ (y, x) ∈ F) ∨
      (((x, y) ∈ steps T ∨ (y, x) ∈ steps T) ∧ C x ∧ C y)) (by grind) conn
    (fun e he => .inr (.inl (.inl he))) (a' :: T.filter C ++ [b'])
    (fun e he => by have := uses e he; clear same he; grind)
  specialize l d m.cost
  refine ⟨W, r.head, r.last.trans List.getLast?_concat, fun x h h' => r.visits x (by simp [h, h']),
    u, ?_⟩
  have h₁ : inside C (contract G d) a' a = 0 := by have := m.self a; grind [inside, contract]
  have h₂ : inside C (contract G d) b b' = 0 := by have := m.self b; grind [inside, contract]
  simp only [len, same] at l ⊢
  simp only [weight_append, weight, h₁, h₂] at l
  clear same uses u r; grind

/-- **Lemma 1.10**, corrected: `T` is closed, or `G` also holds its ends that lie in `C`. -/
theorem stitching (m : IsMetric d) {F : List (P × P)} (conn : Connects F G) {T : List P}
    (cross : HasCrossPoints C G T) {a b : P} (ha : T.head? = some a) (hb : T.getLast? = some b)
    (meets : ∃ x ∈ T, C x) (ends : a = b ∨ ((C a → G a) ∧ (C b → G b))) :
    ∃ W : List P, W.head? = W.getLast? ∧ (∀ x ∈ T, C x → x ∈ W) ∧
      Uses (fun x y => x = y ∨ ((x, y) ∈ F ∨ (y, x) ∈ F) ∨
        (((x, y) ∈ steps T ∨ (y, x) ∈ steps T) ∧ C x ∧ C y)) W ∧
      len d W ≤ len (inside C d) T + 2 * weight d F := by
  obtain ⟨g, Cg, hg⟩ : ∃ g, C g ∧ if C a then g = a else G g := by
    by_cases h : C a
    · exact ⟨a, h, by simp [h]⟩
    · obtain ⟨g, hg⟩ := Option.isSome_iff_exists.1 (List.find?_isSome.2 meets)
      have := (filter_cluster (c := d) T cross).2.2 a g ha h (by simpa using hg)
      exact ⟨g, List.find?_some hg, by simp [h, this]⟩
  obtain ⟨W, h, l, v, u, w⟩ := one_side m conn cross ha hb Cg Cg (by grind) (by grind)
  have : len (inside C (contract G d)) T ≤ len (inside C d) T :=
    weight_mono fun e _ => by have := m.nonneg e.1 e.2; grind [inside, contract]
  exact ⟨W, h.trans l.symm, v, u, by grind⟩

/-- Two sides that overlap only in `G` pay for no step twice. -/
theorem share (m : IsMetric d) {A B : P → Bool} (overlap : ∀ x, A x → B x → G x) (T : List P) :
    len (inside A (contract G d)) T + len (inside B (contract G d)) T ≤ len d T := by
  unfold len
  induction steps T with
  | nil => grind [weight]
  | cons e E ih => have := m.nonneg e.1 e.2; simp only [weight, inside, contract]; grind

theorem hasCrossPoints {T G : List P} (h : ∀ x ∈ crossPoints C T, x ∈ G) :
    HasCrossPoints C (· ∈ G) T := fun e he => by
  have := fun cross => h _ (List.mem_map_of_mem (List.mem_filter.2 ⟨he, cross⟩))
  clear h; cases h₁ : C e.1 <;> cases h₂ : C e.2 <;> simp_all

end Dtsp
