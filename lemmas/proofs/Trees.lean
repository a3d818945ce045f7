import proofs.Tours
/-! The trees of unions and of subsets. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c d : P → P → K} {A B : List P}

/-- `F` is a spanning tree of `S`: it spans, and has no edge to spare. -/
def IsSpanningTree (F : List (P × P)) (S : List P) : Prop := Spans F S ∧ F.length ≤ S.length - 1

/-- `F` is a minimum spanning tree of `S`. -/
def IsMinimumTree (d : P → P → K) (F : List (P × P)) (S : List P) : Prop :=
  IsSpanningTree F S ∧ weight d F = mst d S

/-- MST(B(u, R)), in the space whose points `S` lists. -/
def ballTree (d : P → P → K) (S : List P) (u : P) (R : K) : K := mst d (S.filter (ball d u R))

theorem spanningTree_spans (c : P → P → K) (S : List P) : Spans (spanningTree c S) S :=
  ⟨spanningTree_within S, spanningTree_connects c S⟩

theorem spanningTree_isMinimum (c : P → P → K) (S : List P) :
    IsMinimumTree c (spanningTree c S) S := by
  have (n : Nat) (A S : List P) : (prim c n A S).length ≤ n := by
    fun_induction prim <;> simp_all
  exact ⟨⟨spanningTree_spans c S, by cases S <;> simp [spanningTree, this]⟩, rfl⟩

theorem mst_nonneg (hc : IsCost c) (S : List P) : 0 ≤ mst c S := weight_nonneg hc _

theorem spans_single (x : P) : Spans [] [x] :=
  ⟨by simp, fun a b ha hb => by simp at ha hb; rw [ha, hb]; exact .refl _⟩

theorem Spans.congr {F : List (P × P)} (h : Spans F A) (same : ∀ x, x ∈ A ↔ x ∈ B) : Spans F B := by
  simpa only [Spans, same] using h

theorem Spans.link {E F : List (P × P)} (hA : Spans E A) (hB : Spans F B) {x y : P} (hx : x ∈ A)
    (hy : y ∈ B) : Spans ((x, y) :: E ++ F) (A ++ B) := by
  have hub (z) (hz : z ∈ A ++ B) : Joined ((x, y) :: E ++ F) z y := by
    rcases List.mem_append.1 hz with hz | hz
    · exact ((hA.2 z x (by simpa) (by simpa)).mono (by simp +contextual)).trans
        (.step (.inl (by simp)) (.refl _))
    · exact (hB.2 z y (by simpa) (by simpa)).mono (by simp +contextual)
  exact ⟨fun e he => by have := hA.1 e; have := hB.1 e; clear hub; grind,
    fun a b ha hb => (hub a (of_decide_eq_true ha)).trans (hub b (of_decide_eq_true hb)).symm⟩

/-- Neither order nor repeats matter. -/
theorem mst_congr (hc : IsCost c) (same : ∀ x, x ∈ A ↔ x ∈ B) : mst c A = mst c B :=
  Std.le_antisymm
    ((mst_is_least hc A).2 _ ((spanningTree_spans c B).congr fun x => (same x).symm))
    ((mst_is_least hc B).2 _ ((spanningTree_spans c A).congr same))

theorem mst_link (hc : IsCost c) {x y : P} (hx : x ∈ A) (hy : y ∈ B) :
    mst c (A ++ B) ≤ c x y + mst c A + mst c B := by
  have := (mst_is_least hc _).2 _ ((spanningTree_spans c A).link (spanningTree_spans c B) hx hy)
  rwa [weight_append] at this

/-- A subset's tree may be the heavier, but by Lemma 1.7 it is at most twice as heavy. -/
theorem mst_of_subset (m : IsMetric d) (sub : ∀ x ∈ A, x ∈ B) : mst d A ≤ 2 * mst d B := by
  cases B with
  | nil => rw [show A = [] by simpa [List.eq_nil_iff_forall_not_mem] using sub]
           have : mst d [] = 0 := rfl; grind
  | cons x B =>
    obtain ⟨W, first, -, visits, light⟩ := tour_le_two_trees m.cost x B (spanningTree_connects d _)
    exact Std.le_trans (mst_le_len m fun y hy =>
      (List.forall_mem_cons.2 ⟨List.mem_of_head? first, visits⟩) y (sub y hy)) light

/-- Each part is tied to the core `G` by one edge, no longer than `ℓ`. -/
theorem mst_of_parts (hc : IsCost c) (G Z : List P) (part : P → List P) {ℓ : K} (hℓ : 0 ≤ ℓ)
    (tied : ∀ z ∈ Z, part z = [] ∨ ∃ x ∈ part z, ∃ g ∈ G, c x g ≤ ℓ) :
    mst c (Z.flatMap part ++ G) ≤ total Z (fun z => mst c (part z) + ℓ) + mst c G := by
  induction Z with
  | nil => simp only [List.flatMap_nil, List.nil_append, total]; grind
  | cons z Z ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 tied
    have := ih rest; have := mst_nonneg hc (part z)
    rw [List.flatMap_cons, List.append_assoc, total]; clear ih tied rest
    rcases first with none | ⟨x, hx, g, hg, short⟩
    · have := mst_nonneg hc []; rw [none, List.nil_append]; grind
    · have := mst_link hc hx (List.mem_append_right (Z.flatMap part) hg); clear hx hg; grind

/-- The tree of a set, from the trees of the balls around a net `Z` of it. -/
theorem mst_of_cover (m : IsMetric d) (S : List P) {Z : List P} {R : K} (hR : 0 ≤ R)
    (sub : ∀ x ∈ B, x ∈ S) (net : ∀ z ∈ Z, z ∈ B) (covers : ∀ x ∈ B, ∃ z ∈ Z, d z x ≤ R) :
    mst d B ≤ 2 * total Z (ballTree d S · R) + mst d Z := by
  have whole := mst_of_parts m.cost Z Z (fun z => B.filter (ball d z R)) (Std.le_refl 0)
    fun z hz => .inr ⟨z, by simp [ball, net z hz, m.self, hR], z, hz, by simp [m.self]⟩
  rw [mst_congr m.cost (B := B) (by simp [ball]; grind)] at whole
  have parts : total Z (fun z => mst d (B.filter (ball d z R)) + 0) ≤
      total Z (fun z => 2 * ballTree d S z R) := total_mono fun z _ => by
    rw [Lean.Grind.AddCommMonoid.add_zero]; exact mst_of_subset m (by simp +contextual [sub])
  rw [total_mul] at parts; clear sub net covers; grind

end Dtsp
