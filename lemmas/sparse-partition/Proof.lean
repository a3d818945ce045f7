import «sparse-partition».Bill
import «guessed-radii».FirstValid
/-! Lemma 3.1: most radii are valid, and with valid radii the mean of the bill is small. -/
namespace Dtsp.Scheme
open Random
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- The book's t: the most short edges that a valid ball cuts. -/
def threshold (D q : Nat) : Nat := 12 * (D + 1) * q * 2 ^ (2 * D + 1)

/-- For the accuracy 1/E, a detour or a share must be this many times smaller than its scale, times
L. -/
def margin (D E : Nat) : Nat := E * (2304 * (D + 1) + 36)

namespace Program

/-- The portals, crossings and g + 1 guesses are enough for a q-sparse tour and the accuracy 1/E. -/
structure Enough (p : Program K P) (D q E g k κ : Nat) : Prop where
  q_pos : 1 ≤ q
  portals : margin D E * p.L ≤ 2 ^ (p.σ * p.depth)
  nearby : p.L ≤ 2 ^ (p.σ * k)
  shares : margin D E ≤ 2 ^ κ
  crossings : 2 * max ((2 ^ D) ^ κ) (k * p.unbilled D q (threshold D q) + 1) ≤ p.r
  guesses : 2 ^ (p.σ * (p.L + k)) * (p.L * p.S.length) ≤ 2 ^ (g + 1)

variable (p : Program K P) (T : List P) (D q : Nat)

/-- Each centre takes its first valid guess. Only the proof can do this, for it needs the tour. -/
noncomputable def validBalls (G : Guesses K P) (j : Nat) : List (P × K) :=
  (G j).map fun b => (b.1, firstValid (p.ValidRadius T (threshold D q) j b.1) b.2)

/-- The law of a centre's first valid guess. -/
noncomputable def validLaw (g j : Nat) (u : P) : Random K :=
  redraw (p.ValidRadius T (threshold D q) j u) g (randomRadius (2 * D + 1) (p.σ * j))

variable {p T D q} {g j k κ E : Nat} {x y : P}

/-- The first valid guesses of a level are independent, and have that law. -/
theorem mean_validBalls (hj : j < p.L) (f : List (P × K) → K) :
    (p.guessRadii (2 * D + 1) (g + 1)).mean (fun G => f (p.validBalls T D q G j)) =
      (randomBalls (p.validLaw T D q g j) (p.H j)).mean f := by
  refine (mean_levels _ hj fun level => f (level.map _)).trans ?_
  simp only [randomBalls]
  generalize p.H j = centres
  induction centres generalizing f with
  | nil => rfl
  | cons u centres ih =>
    simp only [mean_each_cons, mean_map, List.map_cons]
    rw [validLaw, redraw, mean_map]
    congr 1; funext guesses; exact ih fun rest => f (_ :: rest)

namespace Valid
variable (ok : p.Valid D)
include ok

theorem tries_validBalls : (p.guessRadii (2 * D + 1) (g + 1)).Always fun G =>
    p.IsCarving (p.validBalls T D q G) ∧ p.Tries G (p.validBalls T D q G) := by
  refine (always_levels (fun j => always_each (l := p.H j) (·.1)
    (p := fun b : P × List K => b.2 ≠ [] ∧ ∀ h ∈ b.2, p.scale j ≤ h ∧ h ≤ 2 * p.scale j) fun u _ =>
      ((randomRadius_range _ _).times _).map fun _ h => ⟨rfl, List.ne_nil_of_length_eq_add_one h.1,
        h.2⟩) p.L).imp fun G drawn => ?_
  have carving : p.IsCarving (p.validBalls T D q G) := fun j hj =>
    ⟨List.map_map.trans (drawn j hj).1, List.forall_mem_map.2 fun b hb =>
      ((drawn j hj).2 b hb).2 _ (firstValid_spec ((drawn j hj).2 b hb).1).1⟩
  exact ⟨carving, fun j hj X sub => carve_mem_formations _ (fun b hb =>
    ⟨rfl, (firstValid_spec ((drawn j hj).2 b hb).1).1⟩)
    fun x hx => ok.covered carving hj (sub.subset hx)⟩

theorem splits_seldom (hx : x ∈ p.S) (hy : y ∈ p.S) (c : P) {inv tail : K} (hinv : p.scale j * inv =
    1) (htail : 2 ^ (2 * D + 1) * tail = 1) :
    let radius : Random K := randomRadius (2 * D + 1) (p.σ * j)
    let u := 4 * (D + 1) * inv * p.d x y
    radius.chance K (Splits p.d c · x y) ≤ u ∧
      radius.chance K (Splits p.d c · x y) ≤ 2 * u * (radius.chance K (fun h => p.d c x ≤ h ∨
        p.d c y ≤ h) + tail) := by
  refine ball_splits_seldom ok.metric c _ _ (ok.eq_or_long hx hy) (Std.le_of_eq ?_) (by linarith)
  rw [← scale, Nat.two_mul, cast_succ, natCast_add]; clear htail; linarith

variable (sparse : Sparse p.d q p.S T) (inS : ∀ x ∈ T, x ∈ p.S) (q_pos : 1 ≤ q)
include sparse inS q_pos

/-- **Most radii are valid.** By sparsity a ball cuts few short edges on average, and Markov does
the rest. -/
theorem most_radii_are_valid {u : P} (hu : u ∈ p.S) (j : Nat) :
    2 ^ (2 * D + 1) * (randomRadius (2 * D + 1) (p.σ * j)).chance K
      (¬p.ValidRadius T (threshold D q) j u ·) ≤ 1 := by
  have m := ok.metric
  have ⟨inv, (hinv : p.scale j * inv = 1), inv_nonneg⟩ :=
    exists_quotient K (p.σ * j) (a := 1) (by linarith)
  have ⟨tail, htail, _⟩ := exists_quotient K (2 * D + 1) (a := 1) (by linarith)
  have rate : 0 ≤ 4 * (D + 1) * inv := mul_nonneg (by linarith [cast_nonneg K D]) inv_nonneg
  have average : (randomRadius (2 * D + 1) (p.σ * j)).mean (p.shortCuts T j u) ≤
      4 * (D + 1) * inv * len (inside (ball p.d u (3 * p.scale j)) p.d) T := by
    unfold shortCuts; rw [mean_total, len, weight_eq_total, ← total_mul]
    refine total_mono fun e he => ?_
    have ⟨hx, hy⟩ := (mem_of_mem_steps he).imp (inS _) (inS _)
    unfold inside; split
    · exact Std.le_trans (chance_mono _ fun _ => And.right) (ok.splits_seldom hx hy u hinv htail).1
    next far =>
      rw [mul_zero]
      refine Std.le_of_eq ((randomRadius_range _ _).chance_eq_zero fun h range => ?_)
      simp only [ball, Bool.and_eq_true, decide_eq_true_eq] at far; unfold Splits
      rw [← scale] at range; clear hinv htail
      linarith [far, range, m.triangle u e.1 e.2, m.triangle u e.2 e.1, m.symm e.1 e.2]
  have markov := (always (r := randomRadius (2 * D + 1) (p.σ * j)) fun _ => shortCuts_nonneg).markov
    (f := p.shortCuts T j u)
    (t := threshold D q) (q := (¬p.ValidRadius T (threshold D q) j u ·)) fun _ => Std.le_of_not_ge
  have thin := mul_le_mul_left rate (sparse u hu (3 * p.scale j) (by linarith [p.one_le_scale j]))
  have t : (threshold D q : K) = 12 * (D + 1) * q * 2 ^ (2 * D + 1) := by
    simp only [threshold, cast_mul, cast_two_pow, cast_succ (K := K) D, ← ofNat_eq_natCast 12]
  rw [show 4 * (D + 1) * inv * (q * (3 * p.scale j)) = 12 * (D + 1) * q by
    clear htail t; linarith] at thin
  generalize chance K _ _ = invalid at *
  rw [t] at markov; clear t hinv htail
  have one := cast_le K q_pos
  rw [cast_succ, cast_zero] at one
  exact le_of_mul_le (c := 12 * (D + 1) * q)
    (by linarith [mul_nonneg (cast_nonneg K D) (cast_nonneg K q)]) (by linarith)

theorem half_are_valid {u : P} (hu : u ∈ p.S) (j : Nat) :
    2 * (randomRadius (2 * D + 1) (p.σ * j)).chance K (¬p.ValidRadius T (threshold D q) j u ·) ≤
      1 := by
  have most := ok.most_radii_are_valid sparse inS q_pos hu j
  rw [two_pow_succ] at most
  linarith [mul_le_mul_left (chance_nonneg K (randomRadius (2 * D + 1) (p.σ * j))
    (¬p.ValidRadius T (threshold D q) j u ·))
    (one_le_two_pow K (2 * D))]

/-- Claim 2.1 still holds for valid radii, with three times its constant. -/
theorem valid_radii_cut_seldom (hj : j < p.L) (hx : x ∈ p.S) (hy : y ∈ p.S) :
    p.scale j * (p.guessRadii (2 * D + 1) (g + 1)).chance K (fun G =>
      Cuts p.d (p.validBalls T D q G j) x y) ≤
      48 * (D + 1) * p.d x y := by
  have ⟨inv, (hinv : p.scale j * inv = 1), inv_nonneg⟩ :=
    exists_quotient K (p.σ * j) (a := 1) (by linarith)
  have ⟨tail, htail, tail_nonneg⟩ := exists_quotient K (2 * D + 1) (a := 1) (by linarith)
  have rate : 0 ≤ 4 * (D + 1) * inv * p.d x y :=
    mul_nonneg (mul_nonneg (by linarith [cast_nonneg K D]) inv_nonneg) (ok.metric.nonneg x y)
  have bound :=
    cut_chance_le (x := x) (y := y) ok.metric ok.doubling (ok.nets j).packs (p.validLaw T D q g j)
    (δ := 4 * (4 * (D + 1) * inv * p.d x y)) (κ := 2 * tail) (by linarith) (by linarith)
      fun u hu => by
      have hu := (ok.nets j).subset u hu
      refine ⟨((randomRadius_range _ _).imp fun _ => And.right).redraw _ g, ?_⟩
      have plain := (ok.splits_seldom hx hy u hinv htail).2
      have rare := le_of_mul_le (c := (2 : K) ^ (2 * D + 1))
        (by linarith [one_le_two_pow K (2 * D + 1)])
        (htail ▸ ok.most_radii_are_valid sparse inS q_pos hu j)
      have reach := le_redraw (valid := p.ValidRadius T (threshold D q) j u) (event := fun h =>
        p.d u x ≤ h ∨ p.d u y ≤ h)
        (r := randomRadius (2 * D + 1) (p.σ * j)) g
      unfold validLaw; clear hinv htail
      linarith [redraw_le (event := (Splits p.d u · x y))
        (ok.half_are_valid sparse inS q_pos hu j) g,
        mul_le_mul_left rate rare, mul_le_mul_left rate reach]
  have tails : 2 * (2 * tail) * ((2 ^ D) ^ 2 : Nat) = 2 := by
    rw [← Nat.pow_mul, Nat.mul_comm, cast_two_pow]; rw [two_pow_succ] at htail; clear hinv bound
    linarith
  rw [tails] at bound
  rw [chance, mean_validBalls hj fun balls => ind (Cuts p.d balls x y)]
  exact Std.le_trans (mul_le_mul_left (p.scale_nonneg j) bound)
    (Std.le_of_eq (by clear bound tails htail; linarith))

/-- With enough guesses, hardly any centre lacks a valid one. -/
theorem few_failures :
    2 ^ (g + 1) * (p.guessRadii (2 * D + 1) (g + 1)).mean (fun G =>
      p.failures T (p.validBalls T D q G) (threshold D q)) ≤
      p.L * p.S.length := by
  unfold failures; rw [mean_total, ← total_mul]
  refine total_le_mul (cast_nonneg ..) (by simp) fun j hj => ?_
  rw [mean_validBalls (List.mem_range.1 hj) fun balls => total balls fun b =>
    ind ¬p.ValidRadius T (threshold D q) j b.1 b.2,
    randomBalls, mean_each_total, ← total_mul, ← mul_one (p.S.length : K)]
  refine total_le_mul (by linarith) (length_le_of_subset ?_ (ok.nets j).subset) fun u hu => ?_
  · exact (ok.nets j).packs.imp fun far same => by
      rw [same, ok.metric.self] at far; linarith [p.one_le_scale j]
  · rw [mean_map]
    exact some_guess_is_valid (ok.half_are_valid sparse inS q_pos ((ok.nets j).subset u hu) j) g

/-- An edge expects the same charge at every level, in proportion to its length. -/
theorem mean_charge (guesses : 2 ^ (p.σ * (p.L + k)) * (p.L * p.S.length) ≤ 2 ^ (g + 1)) (hj : j <
    p.L) {e : P × P} (he : e ∈ steps T) :
    (p.guessRadii (2 * D + 1) (g + 1)).mean (fun G =>
    p.charge T (p.validBalls T D q G) (threshold D q) k j e) ≤
      (1152 * (D + 1) + 16) * p.d e.1 e.2 := by
  have ⟨hx, hy⟩ := (mem_of_mem_steps he).imp (inS _) (inS _)
  have ℓ_nonneg := ok.metric.nonneg e.1 e.2
  have separated := ok.seldom_separated (x := e.1) (y := e.2) (c := 48 * (D + 1) * p.d e.1 e.2)
    (draw := (p.guessRadii (2 * D + 1) (g + 1)).map (p.validBalls T D q))
      (mul_nonneg (by linarith [cast_nonneg K D]) ℓ_nonneg)
    fun i hi => by rw [chance, mean_map]; exact ok.valid_radii_cut_seldom sparse inS q_pos hi hx hy
  have failures := ok.few_failures (g := g) sparse inS q_pos
  have guesses := cast_le K guesses
  simp only [cast_mul, cast_two_pow] at guesses; rw [← scale] at guesses
  simp only [chance, mean_map] at separated
  simp only [charge, share, mean_add, mean_mul, mean_const]
  generalize mean (fun G => p.failures T _ _) _ = failed at *
  have rare : p.scale (j + k) * failed ≤ 1 :=
    le_of_mul_le (c := (2 : K) ^ (g + 1)) (by linarith [one_le_two_pow K (g + 1)]) <| by
    generalize (2 : K) ^ (g + 1) = many at *
    linarith [mul_le_mul_left (p.scale_nonneg (j + k)) failures, mul_le_mul_left
      (mul_nonneg (cast_nonneg K p.L) (cast_nonneg K p.S.length))
        (p.scale_le (show j + k ≤ p.L + k by omega))]
  clear guesses failures
  linarith [separated j, separated (j + k), mul_le_mul_left ℓ_nonneg rare]

end Valid
end Program

/-- **Lemma 3.1.** Let the tour `T` be q-sparse, and heavier than the scales below the top. However
the guesses fall, some light walk is heavier than `T` by at most a bill, whose mean is at most
w(T)/E. The tour need not be net-respecting. -/
theorem sparse_tour_has_light_walk {p : Program K P} {D q E g k κ : Nat} {T : List P}
    (ok : p.Valid D) (enough : p.Enough D q E g k κ) (order : T.Perm p.S) (some : T ≠ [])
    (sparse : Sparse p.d q p.S (cycle T)) (wide : ∀ j < p.L, p.scale j ≤ len p.d (cycle T)) :
    ∃ bill : Guesses K P → K,
      (p.guessRadii (2 * D + 1) (g + 1)).Always (fun G =>
        0 ≤ bill G ∧ ∃ W, p.IsLight G W ∧ len p.d (cycle W) ≤ len p.d (cycle T) + bill G) ∧
      E * (p.guessRadii (2 * D + 1) (g + 1)).mean bill ≤ len p.d (cycle T) := by
  obtain ⟨o, V, rfl⟩ := List.exists_cons_of_ne_nil some
  have inS (x) (h : x ∈ cycle (o :: V)) := order.mem_iff.1 (mem_cycle.1 h)
  have ⟨ξ, unit, hξ⟩ := exists_quotient K (min (p.σ * p.depth) (κ + p.σ * k)) (a := 1) (by linarith)
  rw [mul_comm] at unit
  refine ⟨fun G => ξ * p.bill (cycle (o :: V)) (p.validBalls (cycle (o :: V)) D q G)
    (threshold D q) k,
    ok.tries_validBalls.imp fun G ⟨carving, tries⟩ => ⟨mul_nonneg hξ ok.bill_nonneg,
      ok.light_walk_within_bill order sparse carving tries enough.crossings (Nat.le_max_right ..)
        (Nat.le_max_left ..) hξ
        (unit ▸ mul_le_mul_left hξ (two_pow_le K (Nat.min_le_left ..)))
        (unit ▸ mul_le_mul_left hξ (pow_add (2 : K) .. ▸ two_pow_le K (Nat.min_le_right ..)))⟩, ?_⟩
  generalize cycle (o :: V) = T at *
  have w_nonneg := len_nonneg ok.metric T
  have levels : (p.guessRadii (2 * D + 1) (g + 1)).mean (fun G =>
    p.bill T (p.validBalls T D q G) (threshold D q) k) ≤
      p.L * ((2304 * (D + 1) + 36) * len p.d T) := by
    unfold Program.bill; rw [mean_total]
    refine total_le_mul (mul_nonneg (by linarith [cast_nonneg K D]) w_nonneg) (by simp)
      fun j hj => ?_
    have edges := total_mono fun e => ok.mean_charge (e := e) sparse inS enough.q_pos enough.guesses
      (List.mem_range.1 hj)
    rw [total_mul, ← weight_eq_total p.d, ← len] at edges
    rw [mean_add, mean_const, mean_mul, mean_total]; clear unit
    linarith [wide j (List.mem_range.1 hj)]
  have small : margin D E * p.L ≤ 2 ^ min (p.σ * p.depth) (κ + p.σ * k) := by
    rw [Nat.min_def]; split
    · exact enough.portals
    · exact Nat.pow_add .. ▸ Nat.mul_le_mul enough.shares enough.nearby
  have small := mul_le_mul_left hξ (cast_le K small)
  rw [cast_two_pow, unit, margin, cast_mul, cast_mul, natCast_add, cast_mul, cast_succ D,
    ← ofNat_eq_natCast 2304, ← ofNat_eq_natCast 36] at small
  rw [mean_mul]; clear unit
  linarith [mul_le_mul_left w_nonneg small,
    mul_le_mul_left (mul_nonneg (cast_nonneg K E) hξ) levels]

end Dtsp.Scheme
