import «dense-split».Proof
/-! Lemma 3.3, one split, for every q > 0. The list `S` is the space. The levels are 0 to `top`, with
any positive scales, since a finite space has only finitely many that differ.

The paper's part (b), that the overlap costs only ε·OPT^NR(S₁), is not proved here. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P]

structure DenseBall (K P : Type) where
  level : Nat
  centre : P
  radius : K

/-- I = B(v, h), or the whole space if no ball is dense. -/
def cutOf (d : P → P → K) (dense : Option (DenseBall K P)) (x : P) : Bool :=
  dense.all fun b => ball d b.centre b.radius x

/-- Y: the overlap, and the points at which `T` crosses the cut. -/
def seamOf (C : P → Bool) (inner outer T : List P) : List P :=
  inner.filter (· ∈ outer) ++ crossPoints C T

structure Split (d : P → P → K) (S T : List P) (q δ : K) (scale : Nat → K) (top : Nat)
    (dense : Option (DenseBall K P)) (inner outer T₁ T₂ : List P) : Prop where
  coverAndOverlap : inner.Nodup ∧ outer.Nodup ∧ (∀ x ∈ S, x ∈ inner ∨ x ∈ outer) ∧
    ∃ x ∈ inner, x ∈ outer
  makesProgress : outer.length < S.length
  ballIsDense : ∀ b ∈ dense, 2 * q * scale b.level < ballTree d S b.centre (3 * scale b.level)
  ballIsLowestAndHeaviest : (∀ b ∈ dense, IsHeaviest d S (3 * scale b.level) b.centre) ∧
    ∀ i ≤ top, (∀ b ∈ dense, i < b.level) → ∀ u ∈ S, ballTree d S u (3 * scale i) ≤ 2 * q * scale i
  cutsAtTheAnnulus : (∀ x ∈ S, if cutOf d dense x then x ∈ inner else x ∈ outer) ∧
    (inner.length = S.length → ∀ x ∈ S, cutOf d dense x) ∧
    ∀ b ∈ dense, 12 * scale b.level ≤ b.radius ∧ b.radius ≤ 13 * scale b.level ∧
      ∀ x ∈ inner, d b.centre x ≤ b.radius + 3 * δ * scale b.level
  toursVisitTheirSets : IsTour inner T₁ ∧ IsTour outer T₂
  patchedToursAddUp :
    len d T₁ + len d T₂ ≤ len d T + 4 * mst d (seamOf (cutOf d dense) inner outer T)

/-- Part (b) with plain tours, whatever the overlap. -/
theorem divide_tour (d : P → P → K) (C : P → Bool) (S T inner outer : List P) (metric : IsMetric d)
    (all : ∀ x, x ∈ S) (tour : IsTour S T) (divides : Divides C S inner outer) :
    ∃ T₁ T₂, IsTour inner T₁ ∧ IsTour outer T₂ ∧
      len d T₁ + len d T₂ ≤ len d T + 4 * mst d (seamOf C inner outer T) := by
  have overlap : ∀ x ∈ inner, x ∈ outer → x ∈ seamOf C inner outer T := by simp +contextual [seamOf]
  have ⟨g, gi, go⟩ := divides.2
  obtain ⟨I, O, tourI, tourO, -, -, light⟩ := divide_walk (ok := fun _ _ => True) (C := C) metric
    (by simp) (by simp) tour ⟨g, overlap g gi go, all g⟩ (fun _ => List.mem_append_right _)
    (spanningTree_connects d _) (by simp [Uses]) (by simp)
  have ⟨inI, inO⟩ := divides.sides all overlap
  exact ⟨I, O, ⟨tourI.1, fun x hx => tourI.2 x (inI x hx)⟩,
    ⟨tourO.1, fun x hx => tourO.2 x (inO x hx)⟩, light⟩

/-- Part (b) with net-respecting tours. `E` is any net-respecting edges that connect Y. -/
theorem divide_respecting_tour (N : NetSpace K P) (C : P → Bool) (S T inner outer : List P)
    (E : List (P × P)) (valid : N.Valid) (all : ∀ x, x ∈ S) (tour : IsTour S T)
    (divides : Divides C S inner outer) (respects : Uses N.Respects T)
    (edges : ∀ e ∈ E, N.Respects e.1 e.2) (connects : Connects E (· ∈ seamOf C inner outer T)) :
    ∃ T₁ T₂, IsTour inner T₁ ∧ IsTour outer T₂ ∧ Uses N.Respects T₁ ∧ Uses N.Respects T₂ ∧
      len N.d T₁ + len N.d T₂ ≤ len N.d T + 4 * weight N.d E := by
  have overlap : ∀ x ∈ inner, x ∈ outer → x ∈ seamOf C inner outer T := by simp +contextual [seamOf]
  have ⟨g, gi, go⟩ := divides.2
  obtain ⟨I, O, tourI, tourO, rest⟩ := divide_walk (C := C) valid.metric valid.respects_self
    valid.respects_symm tour ⟨g, overlap g gi go, all g⟩ (fun _ => List.mem_append_right _)
    connects respects edges
  have ⟨inI, inO⟩ := divides.sides all overlap
  exact ⟨I, O, ⟨tourI.1, fun x hx => tourI.2 x (inI x hx)⟩,
    ⟨tourO.1, fun x hx => tourO.2 x (inO x hx)⟩, rest⟩

/-- These claims do not ask for a large overlap, and the proof shares the centre alone. -/
theorem split_dense (d : P → P → K) (S T : List P) (q δ : K) (scale : Nat → K) (top : Nat)
    (metric : IsMetric d) (all : ∀ x, x ∈ S) (distinct : S.Nodup) (two : 2 ≤ S.length)
    (tour : IsTour S T) (positive : 0 ≤ q ∧ 0 ≤ δ ∧ ∀ i ≤ top, 0 ≤ scale i) :
    ∃ dense inner outer T₁ T₂, Split d S T q δ scale top dense inner outer T₁ T₂ := by
  obtain ⟨w, hw⟩ := List.exists_mem_of_length_pos (l := S) (by omega)
  let IsDense (i) := ∃ u ∈ S, ¬ballTree d S u (3 * scale i) ≤ 2 * q * scale i
  by_cases sparse : ∀ i ≤ top, ¬IsDense i
  · have divides : Divides (cutOf d none) S S [w] := ⟨by simp [cutOf], w, hw, by simp⟩
    obtain ⟨T₁, T₂, first, second, light⟩ := divide_tour d _ S T _ _ metric all tour divides
    exact ⟨none, S, [w], T₁, T₂, ⟨distinct, by simp, fun _ => .inl, divides.2⟩, two, by simp,
      ⟨by simp, by simpa [IsDense] using sparse⟩, by simp [cutOf], ⟨first, second⟩, light⟩
  obtain ⟨n, hn, dense⟩ : ∃ n ≤ top, IsDense n := by simpa using sparse
  obtain ⟨i, hi, ⟨u, hu, dense⟩, lowest⟩ := exists_first (p := IsDense) dense
  obtain ⟨v, hv, heaviest⟩ := exists_argmax (ballTree d S · (3 * scale i)) (List.ne_nil_of_mem hw)
  replace dense := Std.lt_of_lt_of_le (Std.not_le.1 dense) (heaviest u hu)
  have ha := positive.2.2 i (by omega)
  have ⟨weighs, wide, range, slack⟩ : 0 ≤ 2 * q * scale i ∧ 3 * scale i ≤ 12 * scale i ∧
      (0 ≤ 12 * scale i ∧ 12 * scale i ≤ 13 * scale i) ∧
      12 * scale i ≤ 12 * scale i + 3 * δ * scale i := by
    have := mul_nonneg positive.1 ha; have := mul_nonneg positive.2.1 ha
    clear all positive sparse lowest heaviest; grind
  obtain ⟨x, hx, other, near⟩ := exists_neighbour metric (Std.lt_of_le_of_lt weighs dense)
  let C := ball d v (12 * scale i)
  have divides : Divides C S (S.filter C) (S.filter fun y => !C y || y = v) :=
    ⟨fun y hy => by cases h : C y <;> simp [h, hy], v, by simp [C, ball, hv, metric.self, range]⟩
  obtain ⟨T₁, T₂, first, second, light⟩ := divide_tour d _ S T _ _ metric all tour divides
  refine ⟨some ⟨i, v, 12 * scale i⟩, _, _, T₁, T₂,
    ⟨distinct.filter _, distinct.filter _, fun y hy => by cases h : C y <;> simp [h, hy], divides.2⟩,
    List.length_filter_lt_length_iff_exists.2
      ⟨x, hx, by simp [C, ball, other, Std.le_trans near wide]⟩,
    by simpa, ⟨by simpa, fun j _ below => ?_⟩,
    ⟨divides.1, List.length_filter_eq_length_iff.1, ?_⟩, ⟨first, second⟩, light⟩
  · simpa [IsDense] using lowest j (below _ rfl)
  · rintro _ ⟨⟩
    exact ⟨Std.le_refl _, range.2, fun y hy =>
      Std.le_trans (of_decide_eq_true (List.mem_filter.1 hy).2) slack⟩

/-- Part (a) below the dense level. With ε ≤ 1/8 the sparsity 4(1 + 16ε)q is at most 12q. -/
theorem inner_is_sparse (N : NetSpace K P) (S inner T : List P) (u : P) (q a : K) (valid : N.Valid)
    (optimal : N.IsOptimal inner T) (notDense : ballTree N.d S u (3 * a) ≤ 2 * q * a) :
    len (inside (· ∈ S.filter (ball N.d u (3 * a))) N.d) T ≤ 4 * (1 + 16 * N.ε) * q * a := by
  have := optimal_tour_below_tree N inner T (S.filter (ball N.d u (3 * a))) valid optimal
  have := mul_le_mul_left valid.ε_nonneg notDense
  unfold ballTree at *; grind

/-- Part (a): the tree of S₁, from a net `Z` of it at the scale `b` below the dense level. -/
theorem inner_has_a_light_tree (d : P → P → K) (S inner Z : List P) (q b : K) (metric : IsMetric d)
    (all : ∀ x, x ∈ S) (nonneg : 0 ≤ b) (net : ∀ z ∈ Z, z ∈ inner)
    (covers : ∀ x ∈ inner, ∃ z ∈ Z, d z x ≤ 3 * b)
    (notDense : ∀ z ∈ Z, ballTree d S z (3 * b) ≤ 2 * q * b) :
    mst d inner ≤ 4 * q * b * Z.length + mst d Z := by
  have := mst_of_cover metric S (by clear all net covers notDense; grind) (fun x _ => all x) net covers
  have parts := total_mono notDense
  rw [total_const] at parts; clear all net covers notDense; generalize (Z.length : K) = n at *; grind

/-- Part (a) from the dense level up: the whole tour is light, given a bound on the tree of S₁. -/
theorem inner_tour_is_light (N : NetSpace K P) (inner T : List P) (B : P → Bool) (bound : K)
    (valid : N.Valid) (optimal : N.IsOptimal inner T) (light : mst N.d inner ≤ bound) :
    len (inside B N.d) T ≤ 2 * (1 + 16 * N.ε) * bound := by
  obtain ⟨-, W, -, tour, doubled⟩ := tour_around_tree N.d inner valid.metric
  obtain ⟨same, respects, converted⟩ := NetSpace.convert_spec valid W
  have := optimal.2.2 _ (tour.replace same) respects
  have := inside_le valid.metric.cost B T
  have := mul_le_mul_left valid.ε_nonneg doubled; have := mul_le_mul_left valid.ε_nonneg light
  grind

example := split_dense village [0, 1, 2, 3, 4] [0, 1, 2, 3, 4, 0] (1 / 2) (1 / 12) (6 ^ ·) 3
  village_isMetric (by decide) (by decide) (by decide) (by decide) (by decide +kernel)
example := divide_tour village (· ≠ 4) [0, 1, 2, 3, 4] [0, 1, 2, 3, 4, 0] [0, 1, 2, 3] [0, 4]
  village_isMetric (by decide) (by decide) (by decide)
example := divide_respecting_tour villageNets (· ≠ 4) [0, 1, 2, 3, 4] [0, 1, 2, 3, 4, 0]
  [0, 1, 2, 3] [0, 4] [(0, 3)] villageNets_valid (by decide) (by decide) (by decide)
  (by decide +kernel) (by decide +kernel) (Spans.congr (P := Fin 5) (F := [(0, 3)]) (A := [0, 3])
    (by decide) (by decide)).2
example := inner_is_sparse _ [0, 1, 2, 3, 4] _ _ 0 1 1 villageNets_valid village_optimum
  (by decide +kernel)
example := inner_has_a_light_tree village [0, 1, 2, 3, 4] [0, 1, 2] [0, 2] 1 1 village_isMetric
  (by decide) (by decide +kernel) (by decide) (by decide +kernel) (by decide +kernel)
example := inner_tour_is_light _ _ _ (· ≠ 4) 100 villageNets_valid village_optimum (by decide +kernel)

end Dtsp
