import normalisation.Proof
import proofs.Decide
/-! Normalisation, at ρ = εΔ/n. Each inequality is multiplied out. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- The visits of `T` to the net, as a closed walk. -/
def visitsTo (net T : List P) : List P := cycle (T.filter (· ∈ net))

structure Normalised (d : P → P → K) (S T : List P) (ε Δ : K)
    (unit : K) (net : List P) (snap : P → P) (lifted : List P) : Prop where
  snapsToTheNet : (∀ u ∈ net, u ∈ S) ∧ ∀ x ∈ S, snap x ∈ net
  distancesExceedOne : 0 < unit ∧ net.Pairwise (unit < d · ·)
  liftVisitsAll : IsTour S lifted
  smallDiameter : ∀ x ∈ net, ∀ y ∈ net, ε * d x y ≤ S.length * unit
  shortMoves : ∀ x ∈ S, S.length * d x (snap x) ≤ ε * Δ
  cheapLift : S.length * (len d lifted - len d (visitsTo net T)) ≤
    (S.length - net.length : Nat) * (2 * ε * Δ)
  /-- No tour is lighter than 2Δ, by `two_ways_le_tour`. -/
  losesLittle : len d lifted ≤ len d (visitsTo net T) + ε * (2 * Δ)

theorem normalise (d : P → P → K) (S T : List P) (ε Δ : K) (metric : IsMetric d)
    (positive : 0 < ε) (diameter : IsDiameter d S Δ) (tour : IsTour S T) :
    ∃ unit net snap lifted, Normalised d S T ε Δ unit net snap lifted := by
  obtain ⟨width, a, ha, b, -, far⟩ := diameter
  have hn := OrderedRing.pos_natCast_of_pos (R := K) _ (List.length_pos_of_mem ha)
  have hεΔ := mul_nonneg (Std.le_of_lt positive) (far ▸ metric.nonneg a b)
  obtain ⟨ρ, share⟩ : ∃ ρ : K, S.length * ρ = ε * Δ :=
    ⟨ε * Δ / S.length, by clear width; generalize (S.length : K) = n at *; grind⟩
  have hρ : 0 ≤ ρ := le_of_mul_le hn (by rwa [share, Semiring.mul_zero])
  obtain ⟨net, snap, sub, apart, snaps, lift⟩ := snap_and_lift metric S hρ
  obtain ⟨V, visits, light⟩ := lift (visitsTo net T) ⟨(cycle_isTour _).1, fun x hx =>
    (cycle_isTour _).2 x (by simp [hx, tour.2 x (sub.subset hx)])⟩
  have narrow (x) (hx : x ∈ net) (y) (hy : y ∈ net) : ε * d x y ≤ S.length * ρ :=
    share ▸ mul_le_mul_left (Std.le_of_lt positive) (width x (sub.subset hx) y (sub.subset hy))
  -- If all points coincide then ρ = 0, and any unit will do.
  obtain ⟨unit, pos, above, apart⟩ : ∃ unit, 0 < unit ∧ ρ ≤ unit ∧ net.Pairwise (unit < d · ·) := by
    by_cases h : 0 < ρ
    · exact ⟨ρ, h, Std.le_refl _, apart⟩
    obtain rfl : ρ = 0 := Std.le_antisymm (Std.not_lt.1 h) hρ
    refine ⟨1, OrderedRing.zero_lt_one, OrderedRing.zero_le_one, apart.imp_of_mem fun hx hy h => ?_⟩
    exact (Std.not_le.2 (OrderedRing.mul_pos positive h)
      (Semiring.mul_zero (S.length : K) ▸ narrow _ hx _ hy)).elim
  have hn := Std.le_of_lt hn
  have scaled := mul_le_mul_left hn light
  have fewer := mul_le_mul_left hρ
    (OrderedRing.natCast_le_natCast_of_le (R := K) _ _ (Nat.sub_le S.length net.length))
  refine ⟨unit, net, snap, V, ⟨fun _ h => sub.subset h, fun x hx => (snaps x hx).1⟩, ⟨pos, apart⟩,
    visits, fun x hx y hy => Std.le_trans (narrow x hx y hy) (mul_le_mul_left hn above),
    fun x hx => share ▸ mul_le_mul_left hn (snaps x hx).2, ?_, ?_⟩
  all_goals
    clear narrow snaps lift width
    generalize (S.length : K) = n, ((S.length - net.length : Nat) : K) = lost at *
    have : lost * (n * ρ) = lost * (ε * Δ) := by rw [share]
    grind

/-- OPT(net) ≤ OPT(S): a tour of the space shortcuts to a cycle through any subset. -/
theorem subset_is_no_harder (d : P → P → K) (S net T : List P) (metric : IsMetric d)
    (distinct : net.Nodup) (subset : ∀ u ∈ net, u ∈ S) (tour : IsTour S T) :
    ∃ V, V.Perm net ∧ len d (cycle V) ≤ len d T :=
  shortcut_to_cycle metric distinct ⟨tour.1, fun x hx => tour.2 x (subset x hx)⟩

example := normalise village [0, 1, 2, 3, 4] [0, 1, 2, 3, 4, 0] (1 / 8) 100 village_isMetric
  (by decide +kernel) (by decide +kernel) (by decide)
example := subset_is_no_harder village [0, 1, 4] [0, 4] [0, 1, 4, 0] village_isMetric (by decide)
  (by decide) (by decide)

end Dtsp
