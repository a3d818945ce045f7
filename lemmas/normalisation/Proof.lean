import nets.Proof
import proofs.Tours
/-! Snapping to a net, and putting the snapped points back. -/
namespace Dtsp
open Lean.Grind
attribute [local instance] Semiring.natCast
variable {K P : Type} [Scalar K] [DecidableEq P] {d : P → P → K}

theorem greedyNet_sublist (b : K) (net S : List P) : (greedyNet d b net S).Sublist (net ++ S) := by
  fun_induction greedyNet with
  | case1 => simp
  | case2 net x S ih => exact ih.trans (by split <;> simp)

/-- Each point that lies within `ρ` of a walk is put into it for `2ρ`. -/
theorem put_back (m : IsMetric d) {ρ : K} (W X : List P) (near : ∀ x ∈ X, ∃ u ∈ W, d u x ≤ ρ) :
    ∃ V, Replaces V W ∧ (∀ x ∈ X, x ∈ V) ∧ len d V ≤ len d W + total X fun _ => 2 * ρ := by
  induction X with
  | nil => exact ⟨W, ⟨rfl, rfl, fun _ => id⟩, by simp, by simp only [total]; grind⟩
  | cons x X ih =>
    have ⟨⟨u, hu, close⟩, rest⟩ := List.forall_mem_cons.1 near
    obtain ⟨V, r, visits, light⟩ := ih rest
    obtain ⟨U, r', hx, cost⟩ := visit_from m x (r.visits u hu)
    exact ⟨U, r'.trans r, List.forall_mem_cons.2 ⟨hx, fun y hy => r'.visits y (visits y hy)⟩,
      by clear ih near rest visits; rw [total]; grind⟩

/-- A ρ-net of `S`, and every closed walk through the net lifted to a tour of `S`. -/
theorem snap_and_lift (m : IsMetric d) (S : List P) {ρ : K} (hρ : 0 ≤ ρ) :
    ∃ (net : List P) (snap : P → P), net.Sublist S ∧ net.Pairwise (ρ < d · ·) ∧
      (∀ x ∈ S, snap x ∈ net ∧ d x (snap x) ≤ ρ) ∧
      ∀ W, IsTour net W → ∃ V, IsTour S V ∧
        len d V ≤ len d W + (S.length - net.length : Nat) * (2 * ρ) := by
  have covers := greedyNet_covering m hρ [] S
  have sub : (greedyNet d ρ [] S).Sublist S := greedyNet_sublist ρ [] S
  have apart := greedyNet_packing (d := d) ρ [] S .nil
  generalize greedyNet d ρ [] S = net at *
  refine ⟨net, fun x => (net.find? (d · x ≤ ρ)).getD x, sub, apart,
    fun x hx => ?_, fun W tour => ?_⟩
  · obtain ⟨u, hu⟩ := Option.isSome_iff_exists.1
      (List.find?_isSome (p := (d · x ≤ ρ)) (xs := net) |>.2 (by simpa using covers x hx))
    simp only [hu, Option.getD_some, m.symm x u]
    exact ⟨List.mem_of_find?_eq_some hu, by simpa using List.find?_some hu⟩
  obtain ⟨V, r, visits, light⟩ := put_back m W (S.filter fun x => !decide (x ∈ net)) fun x hx =>
    let ⟨u, hu, h⟩ := covers x (List.mem_filter.1 hx).1; ⟨u, tour.2 u hu, h⟩
  have few : (S.filter fun x => !decide (x ∈ net)).length ≤ S.length - net.length := by
    have kept := (sub.filter (· ∈ net)).length_le
    rw [List.filter_eq_self.2 (by simp)] at kept
    have := (List.filter_append_perm (· ∈ net) S).length_eq
    rw [List.length_append] at this; omega
  have := total_le_mul (a := 2 * ρ) (by clear covers visits; grind) few fun _ _ => Std.le_refl _
  refine ⟨V, ⟨(tour.replace r).1, fun x hx => ?_⟩,
    Std.le_trans light (OrderedAdd.add_le_right _ this)⟩
  by_cases h : x ∈ net
  · exact (tour.replace r).2 x h
  · exact visits x (by simp [hx, h])

end Dtsp
