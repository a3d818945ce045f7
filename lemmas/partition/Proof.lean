import partition.Partition
import radius.Proof
import packing.Proof
/-! Claim 2.1: close points are seldom cut apart. -/
namespace Dtsp.Scheme
open Random
variable {K P : Type} [Scalar K] {d : P → P → K} {x y : P}

theorem cuts_cons {u : P} {h : K} {balls : List (P × K)} : Cuts d ((u, h) :: balls) x y ↔
    Splits d u h x y ∨ (¬(d u x ≤ h ∨ d u y ≤ h) ∧ Cuts d balls x y) := by
  by_cases hx : d u x ≤ h <;> by_cases hy : d u y ≤ h <;> simp [Cuts, Splits, List.findIdx_cons,
    ball, hx, hy]

theorem Cuts.by_a_ball {balls : List (P × K)} (h : Cuts d balls x y) :
    ∃ b ∈ balls, Splits d b.1 b.2 x y := by
  induction balls with
  | nil => exact (h rfl).elim
  | cons b balls ih =>
    rcases cuts_cons.1 h with now | ⟨-, later⟩
    · exact ⟨b, by simp, now⟩
    · exact (ih later).imp fun _ => And.imp_left (.tail _)

/-- The radii that split a pair are a window, no wider than its distance. -/
theorem ball_splits_seldom (metric : IsMetric d) (c : P) {u κ : K} (m n : Nat) (apart : x = y ∨
    1 ≤ d x y) (hu : 2 * (m + 1) * d x y ≤ 2 ^ n * u) (tail : 1 ≤ κ * 2 ^ m) :
    (randomRadius m n).chance K (Splits d c · x y) ≤ u ∧
    (randomRadius m n).chance K (Splits d c · x y) ≤
      2 * u * ((randomRadius m n).chance K (fun h => d c x ≤ h ∨ d c y ≤ h) + κ) := by
  rcases apart with rfl | long
  · rw [metric.self] at hu
    have hu : 0 ≤ u :=
      le_of_mul_le (c := (2 : K) ^ n) (by linarith [one_le_two_pow K n]) (by linarith)
    have hκ : 0 ≤ κ :=
      le_of_mul_le (c := (2 : K) ^ m) (by linarith [one_le_two_pow K m]) (by linarith)
    rw [always_true.chance_eq_zero (by simp [Splits])]
    linarith [mul_nonneg hu hκ, mul_nonneg hu (chance_nonneg K (randomRadius m n) fun h =>
      d c x ≤ h ∨ d c x ≤ h)]
  obtain ⟨near, far, le, narrow, splits, reaches⟩ : ∃ near far, near ≤ far ∧ far - near ≤ d x y ∧
      (∀ h, Splits d c h x y ↔ near ≤ h ∧ h < far) ∧ ∀ h, d c x ≤ h ∨ d c y ≤ h ↔ near ≤ h := by
    have := metric.triangle c x y; have := metric.triangle c y x; have := metric.symm x y
    clear hu tail; unfold Splits
    by_cases d c x ≤ d c y
    · exact ⟨d c x, d c y, by grind⟩
    · exact ⟨d c y, d c x, by grind⟩
  simp only [splits, reaches]
  exact randomRadius_window m n le narrow long hu tail

/-- The first ball to reach the pair ends the game. So if each ball's chance to split it is a small
part of its chance to reach it, the number of balls matters only through their tails. -/
theorem first_ball_decides (law : P → Random K) {δ : K} (hδ : 0 ≤ δ) (tail : P →
    K) (centres : List P) (h : ∀ u ∈ centres, 0 ≤ tail u ∧ (law u).chance K (Splits d u · x y) ≤
      δ * ((law u).chance K (fun h => d u x ≤ h ∨ d u y ≤ h) + tail u)) :
    (randomBalls law centres).chance K (Cuts d · x y) ≤ δ * (1 + total centres tail) := by
  induction centres with
  | nil => simp only [randomBalls, each, chance, mean, total]; rw [ind_neg (· rfl)]; linarith
  | cons u centres ih =>
    have ⟨⟨_, first⟩, rest⟩ := List.forall_mem_cons.1 h
    have step : (randomBalls law (u :: centres)).chance K (Cuts d · x y) =
      (law u).chance K (Splits d u · x y) +
        (randomBalls law centres).chance K (Cuts d · x y) * (law u).chance K fun h =>
          ¬(d u x ≤ h ∨ d u y ≤ h) := by
      rw [chance.eq_1 K _ (law u), chance.eq_1 K _ (law u), ← mean_mul, ← mean_add, chance,
        randomBalls, mean_each_cons, mean_map]
      congr 1; funext h
      by_cases hx : d u x ≤ h <;> by_cases hy : d u y ≤ h <;>
        simp [cuts_cons, Splits, hx, hy, ind_neg id, ind_pos trivial, mean_const, chance,
          randomBalls,
          mul_one]
    have missed :=
      mul_le_mul_left (chance_nonneg K (law u) fun h => ¬(d u x ≤ h ∨ d u y ≤ h)) (ih rest)
    rw [chance_not] at step missed
    rw [step, total]; clear step
    linarith [mul_nonneg (chance_nonneg K (law u) fun h => d u x ≤ h ∨ d u y ≤ h)
      (mul_nonneg hδ (total_nonneg fun u hu => (rest u hu).1))]

/-- By packing, few centres of an a-net are within 2ᵏ⁻¹a of a point. -/
theorem few_centres_near (metric : IsMetric d) {lam : Nat} (dbl : Doubling d lam) {a R : K}
    {centres : List P} (packs : centres.Pairwise (a < d · ·)) (k : Nat) (room : 2 * R ≤ 2 ^ k * a)
    (x : P) :
    total centres (fun u => ind (ball d x R u)) ≤ ((lam ^ k : Nat) : K) := by
  rw [total_ind, List.countP_eq_length_filter]
  exact cast_le K <| packing_strict metric dbl k x R _ (fun u hu =>
    of_decide_eq_true (List.mem_filter.1 hu).2) <|
    (packs.filter _).imp fun far => Std.lt_of_le_of_lt room <|
      mul_lt_mul_of_pos_left far (by linarith [one_le_two_pow K k])

/-- Only the 2λ² centres near the pair have tails that count. -/
theorem cut_chance_le (metric : IsMetric d) {lam : Nat} (dbl : Doubling d lam) {a δ κ : K}
    {centres : List P} (packs : centres.Pairwise (a < d · ·)) (law : P → Random K) (hδ : 0 ≤ δ)
    (hκ : 0 ≤ κ) (h : ∀ u ∈ centres, (law u).Always (· ≤ 2 * a) ∧
    (law u).chance K (Splits d u · x y) ≤
      δ * ((law u).chance K (fun h => d u x ≤ h ∨ d u y ≤ h) + κ)) :
    (randomBalls law centres).chance K (Cuts d · x y) ≤ δ * (1 + 2 * κ * (lam ^ 2 : Nat)) := by
  have few (x) :=
    mul_le_mul_left hκ (few_centres_near metric dbl (R := 2 * a) packs 2 (by linarith) x)
  refine Std.le_trans (first_ball_decides law hδ
    (fun u => κ * (ind (ball d x (2 * a) u) + ind (ball d y (2 * a) u))) centres fun u hu => ?_)
    (mul_le_mul_left hδ (by rw [total_mul, total_add]; linarith [few x, few y]))
  have ⟨range, splits⟩ := h u hu
  have nonneg (p) := mul_nonneg hκ (ind_nonneg K p)
  have tail : 0 ≤ κ * (ind (ball d x (2 * a) u) + ind (ball d y (2 * a) u)) := by
    linarith [nonneg (ball d x (2 * a) u), nonneg (ball d y (2 * a) u)]
  refine ⟨tail, ?_⟩
  by_cases near : ball d x (2 * a) u ∨ ball d y (2 * a) u
  · refine Std.le_trans splits (mul_le_mul_left hδ ?_)
    have := mul_le_mul_left hκ (ind_le_add (K := K) (p := True) fun _ => near)
    rw [ind_pos trivial] at this; linarith
  · rw [range.chance_eq_zero fun h _ => by
      simp only [ball, decide_eq_true_eq, metric.symm _ u] at near; unfold Splits; linarith [near]]
    exact mul_nonneg hδ (by linarith [chance_nonneg K (law u) fun h => d u x ≤ h ∨ d u y ≤ h])

/-- **Claim 2.1**, for the discrete radius. At the scale a = 2ⁿ, in dimension D, two points at
distance ℓ ≥ 1 are cut with probability at most 16(D + 1)·ℓ/a. The book has 5.72·D·ℓ/a. -/
theorem close_points_are_seldom_cut (metric : IsMetric d) {D n : Nat} (dbl : Doubling d (2 ^ D))
    {centres : List P} (packs : centres.Pairwise (2 ^ n < d · ·)) (long : 1 ≤ d x y) :
    (randomBalls (fun _ => randomRadius (2 * D + 1) n) centres).chance K (Cuts d · x y) ≤
      16 * (D + 1) * d x y / 2 ^ n := by
  have ⟨u, hu, u_nonneg⟩ := exists_quotient K n (a := 4 * (D + 1) * d x y)
    (mul_nonneg (by linarith [cast_nonneg K D]) (by linarith))
  have ⟨κ, hκ, κ_nonneg⟩ := exists_quotient K (2 * D + 1) (a := 1) (by linarith)
  have bound := cut_chance_le metric dbl packs (fun _ => randomRadius (2 * D + 1) n) (δ := 2 * u)
    (by linarith) κ_nonneg
    fun c _ => ⟨(randomRadius_range _ n).imp fun _ => And.right,
      (ball_splits_seldom metric c _ n (.inr long)
      (by rw [hu, Nat.two_mul, cast_succ, natCast_add]; linarith) (by linarith)).2⟩
  have tails : 2 * κ * ((2 ^ D) ^ 2 : Nat) = 1 := by
    rw [← Nat.pow_mul, Nat.mul_comm, cast_two_pow, ← hκ, two_pow_succ]; clear hκ hu bound; linarith
  have : (2 : K) ^ n ≠ 0 := by linarith [one_le_two_pow K n]
  rw [tails] at bound
  refine Std.le_trans bound (Std.le_of_eq ?_)
  clear bound tails hκ packs dbl metric; generalize (2 : K) ^ n = a, (D : K) = D at *; grind

end Dtsp.Scheme
