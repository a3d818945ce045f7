import stitching.Proof
import annulus.Proof
import «tree-tour».Statement
/-! One split of Lemma 3.3: patching without the splice. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {d : P → P → K}

/-- Stitches each side of `C`, with the shared points `Y`, into a closed walk. The two use only
steps that `ok` allows, if the tour and the edges `F` do. -/
theorem divide_walk (m : IsMetric d) {ok : P → P → Prop} (refl : ∀ x, ok x x)
    (symm : ∀ x y, ok x y → ok y x) {C : P → Bool} {S T Y : List P} {F : List (P × P)}
    (tour : IsTour S T) (shared : ∃ g ∈ Y, g ∈ S) (cross : ∀ x ∈ crossPoints C T, x ∈ Y)
    (conn : Connects F (· ∈ Y)) (okT : Uses ok T) (okF : ∀ e ∈ F, ok e.1 e.2) :
    ∃ I O, IsTour (S.filter fun x => C x || x ∈ Y) I ∧ IsTour (S.filter fun x => !C x || x ∈ Y) O ∧
      Uses ok I ∧ Uses ok O ∧ len d I + len d O ≤ len d T + 4 * weight d F := by
  obtain ⟨g, Yg, Sg⟩ := shared
  obtain ⟨a, first⟩ : ∃ a, T.head? = some a :=
    ⟨_, List.head?_eq_some_head (List.ne_nil_of_mem (tour.2 g Sg))⟩
  have side (A : P → Bool) (Ag : A g) (cross : HasCrossPoints A (· ∈ Y) T) :
      ∃ W, IsTour (S.filter A) W ∧ Uses ok W ∧
        len d W ≤ len (inside A (contract (· ∈ Y) d)) T + 2 * weight d F := by
    obtain ⟨W, start, stop, visits, uses, light⟩ := one_side (a' := if A a then a else g)
      (b' := if A a then a else g) m conn cross first (tour.1 ▸ first)
      (by split <;> assumption) (by split <;> assumption) (by split <;> simp [*])
      (by split <;> simp [*])
    refine ⟨W, ⟨start.trans stop.symm, by simp +contextual [visits, tour.2]⟩, fun e he => ?_, light⟩
    rcases uses e he with h | (h | h) | ⟨h | h, -⟩
    · exact h ▸ refl _
    · exact okF _ h
    · exact symm _ _ (okF _ h)
    · exact okT _ h
    · exact symm _ _ (okT _ h)
  replace cross := hasCrossPoints cross
  clear refl symm okF
  obtain ⟨I, tourI, okI, lenI⟩ := side (fun x => C x || x ∈ Y) (by simp [Yg])
    fun e he => by have := cross e he; clear side; grind
  obtain ⟨O, tourO, okO, lenO⟩ := side (fun x => !C x || x ∈ Y) (by simp [Yg])
    fun e he => by have := cross e he; clear side lenI; grind
  have := share (A := fun x => C x || x ∈ Y) (B := fun x => !C x || x ∈ Y) (G := (· ∈ Y)) m
    (fun x => by cases C x <;> simp) T
  exact ⟨I, O, tourI, tourO, okI, okO, by clear side tourI tourO first; grind⟩

/-- S₁ holds all of the cut `C`, S₂ holds all the rest, and they share a point. -/
abbrev Divides (C : P → Bool) (S inner outer : List P) : Prop :=
  (∀ x ∈ S, if C x then x ∈ inner else x ∈ outer) ∧ ∃ x ∈ inner, x ∈ outer

theorem Divides.sides {C : P → Bool} {S inner outer Y : List P} (h : Divides C S inner outer)
    (all : ∀ x, x ∈ S) (overlap : ∀ x ∈ inner, x ∈ outer → x ∈ Y) :
    (∀ x ∈ inner, x ∈ S.filter fun x => C x || x ∈ Y) ∧
      ∀ x ∈ outer, x ∈ S.filter fun x => !C x || x ∈ Y := by
  constructor <;> intro x hx <;> have := h.1 x (all x) <;> cases hC : C x <;> simp_all

theorem NetSpace.Valid.respects_self {N : NetSpace K P} (v : N.Valid) (x : P) : N.Respects x x :=
  fun i _ long => by
    have := one_le_pow v.scale i; rw [v.metric.self] at long; generalize N.s ^ i = t at *; grind

/-- A ball whose tree weighs anything holds a point besides its centre. -/
theorem exists_neighbour (m : IsMetric d) {S : List P} {v : P} {R : K} (h : 0 < ballTree d S v R) :
    ∃ x ∈ S, x ≠ v ∧ d v x ≤ R :=
  Classical.byContradiction fun none => Std.not_le.2 h <| mst_le_len (W := [v]) m fun x hx => by
    simp [ball] at hx none ⊢
    exact Classical.byContradiction fun other => none x hx.1 other hx.2

end Dtsp
