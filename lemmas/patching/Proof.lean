import stitching.Proof
/-! Lemma 1.9: stitch both sides of the cluster, splice them at a cross-point, and shortcut. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c d : P → P → K} {C G : P → Bool}

theorem crossings_append (A B : List P) :
    crossings C (A ++ B) ≤ crossings C A + crossings C B + 1 := by
  cases hA : A.getLast? with
  | none => simp_all; omega
  | some x => cases hB : B.head? with
    | none => simp_all; omega
    | some y => simp only [crossings, steps_append hA hB]; grind

theorem crossings_filter (side : Bool) (A : List P) : crossings C (A.filter (C · == side)) = 0 :=
  List.countP_eq_zero.2 fun e he => by have := mem_of_mem_steps he; grind

theorem head?_filter {p : P → Bool} {A : List P} {a : P} (h : A.head? = some a) (pa : p a) :
    (A.filter p).head? = some a := by
  obtain ⟨A, rfl⟩ := List.head?_eq_some_iff.1 h; simp [pa]

theorem getLast?_filter {p : P → Bool} {A : List P} {a : P} (h : A.getLast? = some a) (pa : p a) :
    (A.filter p).getLast? = some a := by
  obtain ⟨A, rfl⟩ := List.getLast?_eq_some_iff.1 h; simp [pa]

/-- Joins the walk `U` of the side that holds `a`, and the walk `V` of the other, at `g`. -/
theorem splice (m : IsMetric d) {U V : List P} {a b g : P} (gate : g ∈ U)
    (U₀ : U.head? = some a) (U₁ : U.getLast? = some (if C b = C a then b else g))
    (V₀ : V.head? = some g) (V₁ : V.getLast? = some (if C b = C a then g else b)) :
    ∃ W : List P, W.head? = some a ∧ W.getLast? = some b ∧
      (∀ x, (if C x = C a then x ∈ U else x ∈ V) → x ∈ W) ∧
      crossings C W ≤ 2 ∧ len d W ≤ len d U + len d V := by
  have := m.self g
  by_cases same : C b = C a <;> simp only [same, if_true, if_false] at U₁ V₁
  · obtain ⟨A, B, rfl⟩ := List.append_of_mem gate
    refine ⟨(A ++ [g]).filter (C · == C a) ++ V.filter (C · == !C a) ++
      (g :: B).filter (C · == C a),
      ?_, ?_, fun x => by cases h : C x <;> grind, ?_, ?_⟩
    · rw [List.append_assoc, List.head?_append,
        head?_filter (a := a) (by simpa using U₀) (by simp)]; rfl
    · rw [List.getLast?_append, getLast?_filter (a := b) (by grind) (by simpa)]; rfl
    · refine Nat.le_trans (crossings_append ..) ?_
      have := crossings_append (C := C) ((A ++ [g]).filter (C · == C a)) (V.filter (C · == !C a))
      simp only [crossings_filter] at *; omega
    · refine Std.le_trans (len_sublist m ((List.filter_sublist.append List.filter_sublist).append
        List.filter_sublist)) ?_
      rw [len_append (x := g) (y := g) (by rw [List.getLast?_append, V₁]; rfl) rfl,
        len_append List.getLast?_concat V₀,
        len_split A B]
      grind
  · refine ⟨U.filter (C · == C a) ++ V.filter (C · == !C a), ?_, ?_,
      fun x => by cases h : C x <;> grind, ?_, ?_⟩
    · rw [List.head?_append, head?_filter U₀ (by simp)]; rfl
    · rw [List.getLast?_append, getLast?_filter V₁ (by cases h : C b <;> grind)]; rfl
    · exact Nat.le_trans (crossings_append ..) (by simp [crossings_filter])
    · refine Std.le_trans (len_sublist m (List.filter_sublist.append List.filter_sublist)) ?_
      rw [len_append U₁ V₀]; grind

/-- **Lemma 1.9**, the patching lemma. -/
theorem patching (m : IsMetric d) {F : List (P × P)} (conn : Connects F G) {T : List P}
    (cross : HasCrossPoints C G T) :
    ∃ W, Replaces W T ∧ crossings C W ≤ 2 ∧ len d W ≤ len d T + 4 * weight d F := by
  by_cases few : crossings C T ≤ 2
  · exact ⟨T, ⟨rfl, rfl, fun _ => id⟩, few, by have := weight_nonneg m.cost F; grind⟩
  obtain ⟨g, Tg, Cg, Gg⟩ : ∃ g ∈ T, C g ∧ G g := by
    obtain ⟨e, he, h⟩ := List.countP_pos_iff.1 (show 0 < crossings C T by omega)
    have := cross e he; have := mem_of_mem_steps he
    cases h₁ : C e.1 <;> grind
  obtain ⟨a, ha⟩ : ∃ a, T.head? = some a := ⟨_, List.head?_eq_some_head (List.ne_nil_of_mem Tg)⟩
  obtain ⟨b, hb⟩ : ∃ b, T.getLast? = some b :=
    ⟨_, List.getLast?_eq_some_getLast (List.ne_nil_of_mem Tg)⟩
  obtain ⟨I, I₀, I₁, Iv, -, Il⟩ :=
    one_side (a' := if C a then a else g) (b' := if C b then b else g)
    m conn cross ha hb (by grind) (by grind) (by grind) (by grind)
  obtain ⟨O, O₀, O₁, Ov, -, Ol⟩ := one_side (C := fun x => !C x || G x)
    (a' := if C a then g else a) (b' := if C b then g else b) m conn
    (fun e he => by have := cross e he; grind) ha hb (by grind) (by grind) (by grind) (by grind)
  have total : len d I + len d O ≤ len d T + 4 * weight d F := by
    have := share (A := C) (B := fun x => !C x || G x) (G := G) m (by simp +contextual) T
    clear Iv Ov I₀ I₁ O₀ O₁; grind
  clear Il Ol
  by_cases Ca : C a
  · obtain ⟨W, W₀, W₁, v, k, l⟩ := splice (C := C) (V := O) (a := a) (b := b) m (Iv g Tg Cg)
      (by grind) (by grind) (by grind) (by grind)
    exact ⟨W, ⟨by grind, by grind, fun x hx => v x (by grind)⟩, k, by grind⟩
  · obtain ⟨W, W₀, W₁, v, k, l⟩ :=
      splice (C := C) (V := I) (a := a) (b := b) m (Ov g Tg (by simp [Gg]))
      (by grind) (by grind) (by grind) (by grind)
    exact ⟨W, ⟨by grind, by grind, fun x hx => v x (by grind)⟩, k, by grind⟩

end Dtsp
