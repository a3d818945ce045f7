import «sparse-partition».Patching
/-! Who pays for the detours and the patches. With valid radii, few crossings go unbilled. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- In a ball of any radius R, the tour's length is at most qR. -/
def Sparse (d : P → P → K) (q : Nat) (S T : List P) : Prop :=
  ∀ u ∈ S, ∀ R, 0 ≤ R → len (inside (ball d u R) d) T ≤ q * R

theorem total_ind_eq {C : List P} (distinct : C.Nodup) (y : P) :
    total C (fun x => ind (y = x)) = (ind (y ∈ C) : K) := by
  induction distinct with
  | nil => exact (ind_neg (by simp)).symm
  | cons fresh _ ih => rw [total, ih]; unfold ind; clear ih; grind

/-- Edges that touch `C`, and are each charged `a` or more, bring in `a` each. -/
theorem charged {E : List (P × P)} {C : List P} {f : P × P → K} {pays : P × P →
    Prop} {a : K} (nonneg : ∀ e, 0 ≤ f e) (h : ∀ e ∈ E, pays e → (e.1 ∈ C ∨ e.2 ∈ C) ∧ a ≤ f e) :
    a * total E (fun e => ind (pays e)) ≤ total E fun e =>
      f e * (ind (e.1 ∈ C) + ind (e.2 ∈ C)) := by
  rw [← total_mul]
  refine total_mono fun e he => ?_
  by_cases pay : pays e
  · have := mul_le_mul_left (nonneg e) (ind_le_add fun pay => (h e he pay).1)
    rw [ind_pos pay] at this ⊢; linarith [(h e he pay).2]
  · rw [ind_neg pay, mul_zero]
    exact mul_nonneg (nonneg e) (by linarith [ind_nonneg K (e.1 ∈ C), ind_nonneg K (e.2 ∈ C)])

namespace Program
variable (p : Program K P) (T : List P) (balls : Nat → List (P × K))

/-- How many short edges of the tour the ball cuts. -/
noncomputable def shortCuts (j : Nat) (u : P) (h : K) : K :=
  total (steps T) fun e => ind (p.d e.1 e.2 ≤ p.scale j ∧ Splits p.d u h e.1 e.2)

/-- A radius is valid if its ball cuts at most `t` short edges. -/
def ValidRadius (t j : Nat) (u : P) (h : K) : Prop := p.shortCuts T j u h ≤ t

/-- How many radii are invalid. -/
noncomputable def failures (t : Nat) : K :=
  total (List.range p.L) fun j => total (balls j) fun b => ind ¬p.ValidRadius T t j b.1 b.2

/-- How many edges at `C` are separated, or long, at level `i`. -/
noncomputable def exposed (C : List P) (i : Nat) : K := total (steps T) fun e =>
  ind ((e.1 ∈ C ∨ e.2 ∈ C) ∧ (p.Separated balls i e.1 e.2 ∨ p.scale i < p.d e.1 e.2))

/-- An edge's share of a patch, in units of 8ξ. It is due if level `i`, far above the cluster,
separates the edge, or if the edge is long even there, or if some radius is invalid. -/
noncomputable def share (t i : Nat) (e : P × P) : K :=
  p.scale i * ind (p.Separated balls i e.1 e.2) + p.d e.1 e.2 +
    p.scale i * p.d e.1 e.2 * p.failures T balls t

/-- What each end of an edge pays at level `j`, in units of ξ: a detour and a share. -/
noncomputable def charge (t k j : Nat) (e : P × P) : K :=
  4 * (p.scale j * ind (p.Separated balls j e.1 e.2)) + 8 * p.share T balls t (j + k) e

/-- The bill, in units of ξ. The start of the tour pays for a detour at each level too. -/
noncomputable def bill (t k : Nat) : K :=
  total (List.range p.L) fun j => 4 * p.scale j + 2 * total (steps T) (p.charge T balls t k j)

/-- The crossings that one level can add to those of the level above: edges that are long at this
level but not at the next, and short edges that one of 16ᴰ valid balls cuts. -/
def unbilled (D q t : Nat) : Nat := 3 * q * 2 ^ p.σ + (2 ^ D) ^ 4 * t

variable {p T balls} {D q t i j k ρ : Nat} {C : List P}

theorem scale_nonneg (p : Program K P) (j : Nat) : 0 ≤ p.scale j := by linarith [p.one_le_scale j]

theorem shortCuts_nonneg {u : P} {h : K} : 0 ≤ p.shortCuts T j u h :=
  total_nonneg fun _ _ => ind_nonneg ..

theorem failures_nonneg : 0 ≤ p.failures T balls t :=
  total_nonneg fun _ _ => total_nonneg fun _ _ => ind_nonneg ..

namespace Valid
variable (ok : p.Valid D)
include ok

theorem share_terms (e : P × P) : 0 ≤ p.scale i * ind (p.Separated balls i e.1 e.2) ∧
    0 ≤ p.d e.1 e.2 ∧
    0 ≤ p.scale i * p.d e.1 e.2 * p.failures T balls t :=
  ⟨mul_nonneg (p.scale_nonneg i) (ind_nonneg ..), ok.metric.nonneg ..,
    mul_nonneg (mul_nonneg (p.scale_nonneg i) (ok.metric.nonneg ..)) failures_nonneg⟩

theorem share_nonneg (e : P × P) : 0 ≤ p.share T balls t i e := by
  unfold share; linarith [ok.share_terms (T := T) (balls := balls) (t := t) (i := i) e]

theorem bill_nonneg : 0 ≤ p.bill T balls t k := total_nonneg fun j _ => by
  have : 0 ≤ total (steps T) (p.charge T balls t k j) := total_nonneg fun e _ => by
    unfold charge
    linarith [ok.share_nonneg (T := T) (balls := balls) (t := t) (i := j + k) e,
      mul_nonneg (p.scale_nonneg j) (ind_nonneg K (p.Separated balls j e.1 e.2))]
  linarith [p.scale_nonneg j]

/-- By sparsity, few edges near `u` have a length between sⁱ and sⁱ⁺¹. -/
theorem few_middling (sparse : Sparse p.d q p.S T) {u : P} (hu : u ∈ p.S) (inside : ∀ x ∈ C,
    p.d u x ≤ 2 * p.scale i) :
    total (steps T) (fun e => ind ((e.1 ∈ C ∨ e.2 ∈ C) ∧ p.scale i < p.d e.1 e.2 ∧
      p.d e.1 e.2 ≤ p.scale (i + 1))) ≤
      ((3 * q * 2 ^ p.σ : Nat) : K) := by
  have m := ok.metric
  have pos := p.one_le_scale i; have up := p.scale_le (Nat.le_add_right i 1)
  refine le_of_mul_le (c := p.scale i) (by linarith) <|
    Std.le_trans ?_ (Std.le_trans (sparse u hu (3 * p.scale (i + 1)) (by linarith)) ?_)
  · rw [← total_mul, len, weight_eq_total]
    refine total_mono fun e _ => ?_
    unfold ind; split
    next h =>
      have near : p.d u e.1 ≤ 3 * p.scale (i + 1) ∧ p.d u e.2 ≤ 3 * p.scale (i + 1) := by
        linarith [h.1.imp (inside _) (inside _), h.2, m.triangle u e.1 e.2, m.triangle u e.2 e.1,
          m.symm e.1 e.2]
      simp [Dtsp.inside, ball, near]; linarith [h.2]
    · have := m.nonneg e.1 e.2; unfold Dtsp.inside; split <;> linarith
  · rw [p.scale_add, scale.eq_1 p 1, Nat.mul_one, cast_mul, cast_mul, cast_two_pow,
      ← ofNat_eq_natCast 3]
    linarith

/-- Few balls are near `u`, and each is valid, so together they cut few short edges there. -/
theorem few_cut_nearby (carving : p.IsCarving balls) (hi : i < p.L) (valid : ∀ b ∈ balls i,
    p.ValidRadius T t i b.1 b.2) {u : P} (inside : ∀ x ∈ C, p.d u x ≤ 2 * p.scale i) :
    total (steps T) (fun e => ind ((e.1 ∈ C ∨ e.2 ∈ C) ∧ p.d e.1 e.2 ≤ p.scale i ∧
      Cuts p.d (balls i) e.1 e.2)) ≤
      (((2 ^ D) ^ 4 * t : Nat) : K) := by
  have m := ok.metric
  have few := few_centres_near m ok.doubling (R := 5 * p.scale i) (ok.nets i).packs 4
    (by linarith [p.one_le_scale i]) u
  rw [← (carving i hi).1, total_map] at few
  calc _ ≤ total (steps T) fun e => total (balls i) fun b =>
    (ind (ball p.d u (5 * p.scale i) b.1) : K) *
            ind (p.d e.1 e.2 ≤ p.scale i ∧ Splits p.d b.1 b.2 e.1 e.2) := total_mono fun e _ => by
        refine ind_le (total_nonneg fun _ _ => mul_nonneg (ind_nonneg ..) (ind_nonneg ..))
          fun ⟨touch, short, cut⟩ => ?_
        obtain ⟨b, hb, splits⟩ := cut.by_a_ball
        refine Std.le_trans ?_ (le_total (fun _ _ => mul_nonneg (ind_nonneg ..) (ind_nonneg ..)) hb)
        have reach : p.d b.1 e.1 ≤ b.2 ∨ p.d b.1 e.2 ≤ b.2 := by
          unfold Splits at splits; linarith [splits]
        have near : p.d u b.1 ≤ 5 * p.scale i := by
          linarith [touch.imp (inside _) (inside _), reach, ((carving i hi).2 b hb).2,
            m.triangle u e.1 e.2, m.triangle u e.2 e.1,
            m.symm e.1 e.2, m.triangle u e.1 b.1, m.triangle u e.2 b.1, m.symm b.1 e.1,
              m.symm b.1 e.2, p.one_le_scale i]
        rw [ind_pos (show ball p.d u _ b.1 = true from decide_eq_true near),
          ind_pos ⟨short, splits⟩]; linarith
    _ ≤ total (balls i) fun b => (t : K) * ind (ball p.d u (5 * p.scale i) b.1) := by
        rw [total_comm]
        refine total_mono fun b hb => ?_
        rw [total_mul, mul_comm (t : K)]
        exact mul_le_mul_left (ind_nonneg ..) (valid b hb)
    _ ≤ _ := by rw [total_mul, cast_mul]; linarith [mul_le_mul_left (cast_nonneg K t) few]

/-- With valid radii, all but a few edges that are exposed at level `j` are so `k` levels higher. -/
theorem exposed_le (sparse : Sparse p.d q p.S T) (carving : p.IsCarving balls)
    (valid : ∀ i < p.L, ∀ b ∈ balls i, p.ValidRadius T t i b.1 b.2) (small : p.IsSmall j C)
    (k : Nat) :
    p.exposed T balls C j ≤ p.exposed T balls C (j + k) + k * p.unbilled D q t := by
  obtain ⟨u, hu, inside⟩ := small
  induction k with
  | zero => simp
  | succ k ih =>
    have inside (x) (hx : x ∈ C) : p.d u x ≤ 2 * p.scale (j + k) := by
      linarith [inside x hx, p.scale_le (Nat.le_add_right j k)]
    rw [← Nat.add_assoc, cast_succ]
    generalize j + k = i at *
    have nearby : total (steps T) (fun e => ind (i < p.L ∧ (e.1 ∈ C ∨ e.2 ∈ C) ∧
      p.d e.1 e.2 ≤ p.scale i ∧ Cuts p.d (balls i) e.1 e.2)) ≤
        (((2 ^ D) ^ 4 * t : Nat) : K) := by
      by_cases hi : i < p.L
      · simpa only [hi, true_and] using ok.few_cut_nearby carving hi (valid i hi) inside
      · simpa only [hi, false_and, ind_neg id, total_const, mul_zero] using cast_nonneg K _
    have kinds : p.exposed T balls C i ≤ p.exposed T balls C (i + 1) + _ := Std.le_trans (by
      simp only [exposed, ← total_add]
      refine total_mono fun e _ =>
        Std.le_trans (ind_le_add fun h => ?_) (add_le_right _ (ind_le_add id))
      rw [separated_iff] at h; clear ih nearby inside valid sparse carving ok; grind)
      (add_le_right _ (add_le_add (ok.few_middling sparse hu inside) nearby))
    rw [← natCast_add, ← unbilled] at kinds
    linarith

/-- An edge that crosses a cluster touches it, is separated, and is not a loop. -/
theorem crossing_edge (cluster : p.IsCluster balls j C) (inS : ∀ x ∈ T, x ∈ p.S) {e : P × P}
    (he : e ∈ steps T) (crosses : (decide (e.1 ∈ C) != decide (e.2 ∈ C)) = true) :
    (e.1 ∈ C ∨ e.2 ∈ C) ∧ p.Separated balls j e.1 e.2 ∧ 1 ≤ p.d e.1 e.2 := by
  have ⟨hx, hy⟩ := (mem_of_mem_steps he).imp (inS _) (inS _)
  have long := (ok.eq_or_long hx hy).resolve_left fun same => by simp [same] at crosses
  by_cases h : e.1 ∈ C
  · exact ⟨.inl h, cluster.2 _ h _ hy (by simpa [h] using crosses), long⟩
  · have h' : e.2 ∈ C := by simpa [h] using crosses
    obtain ⟨i, above, below, cut⟩ := cluster.2 _ h' _ hx h
    exact ⟨.inr h', ⟨i, above, below, Ne.symm cut⟩, long⟩

/-- The shares of a cluster's edges pay for each of its stays beyond ρ. -/
theorem shares_suffice (sparse : Sparse p.d q p.S T) (inS : ∀ x ∈ T,
    x ∈ p.S) (carving : p.IsCarving balls) (cluster : p.IsCluster balls j C) (small : p.IsSmall j C)
      (free : k * p.unbilled D q t < ρ) (o : P) :
    p.scale (j + k) * (entries o T C - ρ : Nat) ≤
      total (steps T) fun e => p.share T balls t (j + k) e * (ind (e.1 ∈ C) + ind (e.2 ∈ C)) := by
  have terms := ok.share_terms (T := T) (balls := balls) (t := t) (i := j + k)
  have crossed : total (steps T) (fun e => ind (decide (e.1 ∈ C) != decide (e.2 ∈ C))) =
    (crossings (· ∈ C) T : K) := total_ind ..
  have start : entries o T C ≤ crossings (· ∈ C) T + 1 := by unfold entries; split <;> omega
  by_cases valid : ∀ i < p.L, ∀ b ∈ balls i, p.ValidRadius T t i b.1 b.2
  · refine Std.le_trans (mul_le_mul_left (p.scale_nonneg _) (b := p.exposed T balls C (j + k)) ?_)
      (charged ok.share_nonneg fun e _ ⟨touch, high⟩ => ⟨touch, ?_⟩)
    · have : (crossings (· ∈ C) T : K) ≤ p.exposed T balls C j := crossed ▸ total_mono fun e he =>
        ind_mono fun h => (ok.crossing_edge cluster inS he h).imp_right (.inl ·.1)
      by_cases few : entries o T C - ρ = 0
      · rw [few, cast_zero]; exact total_nonneg fun _ _ => ind_nonneg ..
      have excess :=
        cast_le K (show entries o T C - ρ + k * p.unbilled D q t ≤ crossings (· ∈ C) T by omega)
      rw [natCast_add, cast_mul] at excess
      linarith [ok.exposed_le sparse carving valid small k]
    · unfold share
      rcases high with separated | long
      · have := terms e; rw [ind_pos separated] at this ⊢; linarith [this]
      · linarith [terms e]
  · have failed : 1 ≤ p.failures T balls t := by
      simp only [Classical.not_forall] at valid
      obtain ⟨i, hi, b, hb, invalid⟩ := valid
      refine Std.le_trans ?_ (le_total (fun _ _ => total_nonneg fun _ _ => ind_nonneg ..)
        (List.mem_range.2 hi))
      exact Std.le_trans (Std.le_of_eq (ind_pos invalid).symm) (le_total (f := fun b =>
        ind ¬p.ValidRadius T t i b.1 b.2) (fun _ _ => ind_nonneg ..) hb)
    refine Std.le_trans (mul_le_mul_left (p.scale_nonneg _) (crossed ▸ cast_le K (by omega)))
      (charged (pays := fun e => decide (e.1 ∈ C) != decide (e.2 ∈ C)) ok.share_nonneg
        fun e he h => ?_)
    have ⟨touch, _, long⟩ := ok.crossing_edge cluster inS he h
    refine ⟨touch, ?_⟩
    unfold share
    linarith [terms e, mul_le_mul_left (p.scale_nonneg (j + k)) long,
      mul_le_mul_left (mul_nonneg (p.scale_nonneg (j + k)) (terms e).2.1) failed]

/-- Whatever the radii, some light walk exceeds the tour by no more than the bill. Here ξ is at
least 1/M, and at least 1/(2^κ·sᵏ), where a cluster may keep ρ ≥ 2^(κD) stays. -/
theorem light_walk_within_bill {G : Guesses K P} {o : P} {V : List P} {ξ : K} {κ : Nat}
    (order : (o :: V).Perm p.S) (sparse : Sparse p.d q p.S (cycle (o :: V)))
    (carving : p.IsCarving balls) (tries : p.Tries G balls) (room : 2 * ρ ≤ p.r)
    (free : k * p.unbilled D q t < ρ) (many : (2 ^ D) ^ κ ≤ ρ) (hξ : 0 ≤ ξ) (fine : 1 ≤
    ξ * p.scale p.depth) (close : 1 ≤ ξ * (2 ^ κ * p.scale k)) :
    ∃ W, p.IsLight G W ∧ len p.d (cycle W) ≤ len p.d (cycle (o :: V)) +
      ξ * p.bill (cycle (o :: V)) balls t k := by
  have inS (x) (h : x ∈ cycle (o :: V)) := order.mem_iff.1 (mem_cycle.1 h)
  have ho := order.mem_iff.1 (.head _)
  have light := fun toll => ok.exists_light_walk (toll := toll) carving tries room order
  generalize cycle (o :: V) = T at *
  let toll (j : Nat) (x : P) : K := ξ * (4 * p.scale j * ind (o = x) +
    total (steps T) fun e => p.charge T balls t k j e * (ind (e.1 = x) + ind (e.2 = x)))
  have tolls {C : List P} (distinct : C.Nodup) (j : Nat) : total C (toll j) =
    ξ * (4 * p.scale j * ind (o ∈ C) +
      total (steps T) fun e => p.charge T balls t k j e * (ind (e.1 ∈ C) + ind (e.2 ∈ C))) := by
    simp only [toll, total_mul, total_add]; rw [total_comm]
    simp only [total_mul, total_add, total_ind_eq distinct]
  have whole : (total (List.range p.L) fun j => total p.S (toll j)) = ξ * p.bill T balls t k := by
    rw [bill, ← total_mul]
    refine total_congr fun j _ => ?_
    rw [tolls ok.nodup, ind_pos ho, ← total_mul (X := steps T), mul_one]
    congr 2
    exact total_congr fun e he => by
      rw [ind_pos (inS _ (mem_of_mem_steps he).1), ind_pos (inS _ (mem_of_mem_steps he).2)]
      linarith
  refine whole ▸ light toll fun j _ C cluster small => ⟨ξ * p.scale j, 4 * (ξ * p.scale (j + k)),
    mul_nonneg hξ (p.scale_nonneg j),
    by linarith [mul_nonneg hξ (p.scale_nonneg (j + k))], fun x hx => ?_, fun X sub apart => ?_, ?_⟩
  all_goals clear whole
  · linarith [mul_le_mul_left hξ (ok.portal_near (cluster.1.subset hx) j),
      mul_le_mul_left (ok.metric.nonneg x (p.portal j x)) fine]
  · obtain ⟨u, -, inside⟩ := small
    refine Nat.le_trans (packing_strict ok.metric ok.doubling κ u _ X (fun x hx =>
      inside x (sub x hx)) (apart.imp fun far => ?_)) many
    rw [p.scale_add] at far
    linarith [mul_le_mul_left (p.scale_nonneg j) close,
      mul_lt_mul_of_pos_left (c := (2 : K) ^ κ) far (by linarith [one_le_two_pow K κ])]
  · have detours := charged (C := C) (E := steps T) (a := p.scale j) (pays := fun e =>
      decide (e.1 ∈ C) != decide (e.2 ∈ C))
      (fun e => mul_nonneg (p.scale_nonneg j) (ind_nonneg K (p.Separated balls j e.1 e.2)))
        fun e he h =>
        have ⟨touch, separated, _⟩ := ok.crossing_edge cluster inS he h
        ⟨touch, by rw [ind_pos separated]; linarith⟩
    rw [total_ind, ← crossings.eq_1 (· ∈ C)] at detours
    have count : (entries o T C : K) = crossings (· ∈ C) T + ind (o ∈ C) := by
      by_cases h : o ∈ C <;> simp [entries, h, ind]
    rw [tolls (ok.nodup.sublist cluster.1), count]; clear count
    rw [total_congr (g := fun e =>
      4 * (p.scale j * ind (p.Separated balls j e.1 e.2) * (ind (e.1 ∈ C) + ind (e.2 ∈ C))) +
      8 * (p.share T balls t (j + k) e * (ind (e.1 ∈ C) + ind (e.2 ∈ C)))) fun e _ => by
        rw [charge]; clear detours; linarith,
      total_add, total_mul, total_mul]
    have patches := mul_le_mul_left hξ (ok.shares_suffice sparse inS carving cluster small free o)
    linarith [mul_le_mul_left hξ detours]

end Valid
end Program
end Dtsp.Scheme
