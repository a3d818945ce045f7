import sweep.Sweep
import «tree-weight».Proof
/-! The pieces of the sweep are light, and so is the seam of each cut. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K] [DecidableEq P] {d : P → P → K}

namespace Sweep
variable {s : Sweep K P} {lam μ i : Nat} {v x : P} {X A : List P}

@[simp] theorem mem_within {R : K} : x ∈ s.within v X R ↔ x ∈ X ∧ s.d v x ≤ R := by
  simp [within, ball]

theorem mem_left : x ∈ s.left i v X ↔ x ∈ X ∧ (x ∈ s.net i ∨ ¬s.d v x ≤ s.radius i v X) := by
  simp [left, ball]

theorem collar_iff {h : K} : s.collar i v h x ↔ ¬s.d v x ≤ h ∧ s.d v x ≤ h + s.b i := by
  simp [collar, ball]

theorem mem_seam {h : K} :
    x ∈ s.seam i v X h ↔ x ∈ X ∧ (x ∈ s.net i ∧ s.d v x ≤ 2 * 2 ^ i ∨ s.collar i v h x) := by
  simp [seam, ball]

/-- Every ball of level `j` has had its turn, and what is left of it has a light tour. -/
def Settled (s : Sweep K P) (j : Nat) (X : List P) : Prop :=
  ∀ v ∈ s.S, opt s.d (s.within v X (2 ^ j)) ≤ 2 * s.q * 2 ^ j

/-- What holds whenever the sweep cuts around `v` at level `i`. -/
structure Cut (s : Sweep K P) (i : Nat) (v : P) (X : List P) : Prop where
  centre : v ∈ s.S
  subset : ∀ x ∈ X, x ∈ s.S
  hasNet : ∀ x ∈ s.net i, x ∈ X
  settled : ∀ j < i, s.Settled j X
  dense : s.isDense i v X

namespace Valid
variable (ok : s.Valid lam μ)
include ok

/-! ## The scales -/

theorem nested_le {j k : Nat} (h : j ≤ k) : ∀ x ∈ s.H k, x ∈ s.H j := by
  induction h with
  | refl => exact fun _ => id
  | step _ ih => exact fun x hx => ih x (ok.nested _ x hx)

theorem mem_H_zero (hx : x ∈ s.S) : x ∈ s.H 0 := by
  obtain ⟨u, hu, close⟩ := (ok.nets 0).covers x hx
  exact eq_of_close ok.metric ok.apart ((ok.nets 0).subset u hu) hx (by linarith) ▸ hu

theorem εq_large : 8 ≤ s.ε * s.q := by
  have := cast_le K (Nat.pow_pos (n := s.c + 2) ok.lam_pos)
  linarith [ok.q_large, cast_succ (K := K) 0, cast_zero (K := K)]

theorem q_pos : 16 * (s.ε * s.q) ≤ s.q ∧ 4 ≤ s.q := by
  have : 0 ≤ s.q := le_of_mul_le ok.ε_pos (by linarith [ok.εq_large])
  linarith [mul_le_mul_left this ok.ε_small, ok.εq_large]

theorem two_le_μ : 2 ≤ (μ : K) := by
  linarith [cast_le K ok.μ_large, cast_succ (K := K) 1, cast_succ (K := K) 0, cast_zero (K := K)]

theorem choices_pos : 0 < s.choices := Nat.pos_of_ne_zero fun h => by
  have := ok.choices_large; rw [h, cast_zero] at this; linarith [ok.two_le_μ]

theorem ε_mul_b (i : Nat) : s.ε * s.b i = 2 ^ (i - s.c) := by
  have : s.ε ≠ 0 := by linarith [ok.ε_pos]
  unfold b; generalize (2 : K) ^ (i - s.c) = ρ; clear ok; grind

theorem net_scale_le_b (i : Nat) : 1 ≤ (2 : K) ^ (i - s.c) ∧ 2 ^ (i - s.c) ≤ s.b i := by
  have := one_le_two_pow K (i - s.c); have := ok.ε_mul_b i
  generalize (2 : K) ^ (i - s.c) = ρ at *
  have : 0 ≤ s.b i := le_of_mul_le ok.ε_pos (by linarith)
  linarith [mul_le_mul_left this ok.ε_small]

/-- Nothing is cut while the net that stays is all of S. -/
theorem c_lt (cut : s.Cut i v X) : s.c < i := Nat.lt_of_not_le fun h => by
  have ⟨x, hx, out⟩ := List.any_eq_true.1 (Bool.and_eq_true_iff.1 cut.dense).1
  exact of_decide_eq_true out <| by
    rw [net, Nat.sub_eq_zero_of_le h]; exact ok.mem_H_zero (cut.subset x (mem_within.1 hx).1)

/-- All K collars fit between a and 2a. -/
theorem radii_fit (cut : s.Cut i v X) {h : K} (hh : h ∈ s.radii i) :
    2 ^ i ≤ h ∧ h + 2 * s.b i ≤ 2 * 2 ^ i := by
  obtain ⟨t, ht, rfl⟩ := List.mem_map.1 hh
  have b_nonneg : 0 ≤ s.b i := by linarith [ok.net_scale_le_b i]
  have a : (2 : K) ^ i = s.ε * s.b i * 2 ^ s.c := by
    rw [ok.ε_mul_b, ← pow_add, Nat.sub_add_cancel (Nat.le_of_lt (ok.c_lt cut))]
  have room := mul_le_mul_left b_nonneg (cast_le K (Nat.succ_le_of_lt (List.mem_range.1 ht)))
  rw [cast_succ] at room; rw [a]; clear a
  linarith [mul_le_mul_left b_nonneg ok.c_large, mul_nonneg b_nonneg (cast_nonneg K t)]

theorem radii_apart (i : Nat) : (s.radii i).Pairwise (· + 2 * s.b i ≤ ·) :=
  List.pairwise_map.2 <| List.pairwise_lt_range.imp fun lt => by
    have := mul_le_mul_left (c := s.b i) (by linarith [ok.net_scale_le_b i])
      (cast_le K (Nat.succ_le_of_lt lt))
    rw [cast_succ] at this; linarith

theorem radius_mem : s.radius i v X ∈ s.radii i :=
  (leastBy_spec _ _ _ (List.mem_map_of_mem (List.mem_range.2 ok.choices_pos))).1

/-! ## The pieces are light -/

/-- By packing, the net points within 2a of `v` are few, and so have a tour of weight εqa/2. -/
theorem net_is_light (h : ∀ x ∈ A, x ∈ s.net i ∧ s.d v x ≤ 2 * 2 ^ i) :
    2 * opt s.d A ≤ s.ε * s.q * 2 ^ i := by
  have a_pos := one_le_two_pow K i
  let N := s.within v (s.net i) (2 * 2 ^ i)
  have few : N.length ≤ lam ^ (s.c + 2) :=
    packing_strict ok.metric ok.doubling _ v _ N (fun x hx => (mem_within.1 hx).2) <|
      ((ok.nets _).packs.filter _).imp fun far => by
        have scales := two_pow_le K (show i ≤ s.c + (i - s.c) by omega)
        have := mul_lt_mul_of_pos_left (c := (2 : K) ^ s.c) far
          (by linarith [one_le_two_pow K s.c])
        rw [pow_add] at scales; rw [two_pow_succ, two_pow_succ]; linarith
  have star := opt_le_of_cover ok.metric v (R := 2 * 2 ^ i) (by linarith) N ([·]) (by simp [N])
  have rays := total_le_mul (f := fun u => opt s.d [u] + 2 * (2 * 2 ^ i)) (a := 4 * 2 ^ i)
    (by linarith) few fun u _ => by linarith [opt_le_zero ok.metric (A := [u]) u (by simp)]
  linarith [opt_mono ok.metric (A := A) (B := v :: N.flatMap ([·])) fun x hx => by simp [N, h x hx],
    mul_le_mul_left (c := (2 : K) ^ i) (by linarith) ok.q_large]

/-- After its turn a ball is light for ever: it was not dense, or only net points are left of it. -/
theorem light_after_turn (h : ¬s.isDense i v X ∨ ∀ x ∈ s.within v X (2 ^ i), x ∈ s.net i) :
    opt s.d (s.within v X (2 ^ i)) ≤ 2 * s.q * 2 ^ i := by
  have a_nonneg : 0 ≤ (2 : K) ^ i := by linarith [one_le_two_pow K i]
  by_cases inNet : ∀ x ∈ s.within v X (2 ^ i), x ∈ s.net i
  · have := ok.net_is_light (v := v) fun x hx => ⟨inNet x hx, by linarith [(mem_within.1 hx).2]⟩
    linarith [mul_le_mul_left a_nonneg (show s.ε * s.q ≤ 4 * s.q by linarith [ok.q_pos])]
  · have : mst s.d (s.within v X (2 ^ i)) ≤ s.q * 2 ^ i := by
      have := h.resolve_right inNet
      simp only [isDense, Bool.and_eq_true, List.any_eq_true] at this; clear h ok; grind
    linarith [opt_le_two_mst ok.metric (s.within v X (2 ^ i))]

/-- The surroundings of a dense ball are not much heavier than the threshold. -/
theorem surroundings_are_light (cut : s.Cut i v X) :
    opt s.d (s.within v X (2 * 2 ^ i)) ≤ μ * ((s.q + 4) * 2 ^ i) := by
  obtain ⟨j, rfl⟩ := Nat.exists_eq_add_one.2 (Nat.zero_lt_of_lt (ok.c_lt cut))
  have settled := cut.settled j (Nat.lt_succ_self j)
  have pos := one_le_two_pow K j
  rw [two_pow_succ]; unfold Settled at settled; generalize (2 : K) ^ j = R at *
  obtain ⟨C, few, centres, cover⟩ := ok.quartering v R (by linarith)
  let Z := s.within v X (2 * (2 * R))
  have tied := opt_le_of_cover ok.metric v (R := 2 * (2 * R)) (by linarith) C (s.within · Z R)
    (by simp +contextual [Z])
  have parts := total_le_mul (f := fun u => opt s.d (s.within u Z R) + 2 * (2 * (2 * R)))
    (a := (s.q + 4) * (2 * R)) (mul_nonneg (by linarith [ok.q_pos]) (by linarith)) few
      fun u hu => by
      linarith [settled u (centres u hu),
        opt_mono ok.metric (A := s.within u Z R) (B := s.within u X R) (by simp +contextual [Z])]
  refine Std.le_trans (opt_mono ok.metric fun x hx => ?_) (Std.le_trans tied parts)
  have ⟨inX, near⟩ := mem_within.1 hx
  obtain ⟨u, hu, close⟩ := cover x (cut.subset x inX) (by linarith)
  exact .tail _ (List.mem_flatMap.2 ⟨u, hu, mem_within.2 ⟨hx, close⟩⟩)

/-- Part (b). Small balls have had their turn, and large ones are bounded with the whole piece. -/
theorem lightBalls (n : Nat) (part : ∀ x ∈ A, x ∈ X) (subset : ∀ x ∈ X, x ∈ s.S)
    (settled : ∀ j ≤ n, s.Settled j X) (whole : opt s.d A ≤ 2 * μ * (s.q + 4) * 2 ^ n) :
    LightBalls s.d (2 * μ * (s.q + 4)) s.S A := fun v hv R hR => by
  have q_nonneg : 0 ≤ s.q := by linarith [ok.q_pos]
  have Q_large : 4 * s.q ≤ 2 * μ * (s.q + 4) := by
    linarith [mul_le_mul_left q_nonneg ok.two_le_μ, ok.two_le_μ]
  generalize 2 * (μ : K) * (s.q + 4) = Q at *
  by_cases large : 2 ^ n ≤ R
  · linarith [opt_mono ok.metric (A := A.filter (ball s.d v R)) (B := A) (by simp +contextual),
      mul_le_mul_left (c := Q) (by linarith) large]
  clear whole
  induction n with
  | zero =>
    linarith [mul_nonneg (a := Q) (by linarith) hR, opt_le_zero ok.metric (A := s.within v A R) v
      fun x hx =>
      (eq_of_close ok.metric ok.apart hv (subset x (part x (mem_within.1 hx).1))
        (by linarith [(mem_within.1 hx).2])).symm, show s.within v A R = A.filter _ from rfl]
  | succ n ih =>
    by_cases above : 2 ^ n ≤ R
    · have rounded := Std.le_trans (opt_mono ok.metric (A := s.within v A R) fun x hx =>
        mem_within.2 ⟨part x (mem_within.1 hx).1, by linarith [(mem_within.1 hx).2]⟩)
          (settled _ (Nat.le_refl _) v hv)
      rw [two_pow_succ, within] at rounded
      linarith [mul_le_mul_left q_nonneg above, mul_le_mul_left hR Q_large]
    · exact ih (fun j hj => settled j (Nat.le_succ_of_le hj)) above

/-! ## Some seam is light -/

/-- Walk through the collars. Link each point of one collar to the next point if that is in the same
collar, and otherwise to the net, which is nearer. -/
theorem collar_tree {h : K} (hh : h ∈ s.radii i) (N W : List P)
    (inCollars : ∀ x ∈ W, ∃ h ∈ s.radii i, s.collar i v h x)
    (nearNet : ∀ x ∈ W, ∃ u ∈ N, s.d x u ≤ s.b i) :
    mst s.d (W.filter (s.collar i v h) ++ N) ≤
      mst s.d N + s.b i + len (fun x y => if s.collar i v h x then s.d x y else 0) W := by
  have m := ok.metric
  have link (x) {A y} (hy : y ∈ A) : mst s.d (x :: A) ≤ s.d x y + mst s.d A :=
    mst_insert m [] A x hy
  induction W with
  | nil => simp; linarith [ok.net_scale_le_b i]
  | cons x W ih =>
    have ih := ih (fun y hy => inCollars y (.tail _ hy)) fun y hy => nearNet y (.tail _ hy)
    by_cases here : s.collar i v h x
    case neg => cases W <;> simpa [List.filter_cons_of_neg here, len_cons, here] using ih
    obtain ⟨u, hu, near⟩ := nearNet x (by simp)
    rw [List.filter_cons_of_pos here, List.cons_append]
    cases W with
    | nil => simp; linarith [link x hu]
    | cons y W =>
      rw [len_cons, if_pos here]
      by_cases same : s.collar i v h y
      · linarith [link x (A := (y :: W).filter (s.collar i v h) ++ N) (y := y) (by simp [same])]
      · obtain ⟨h', hh', there⟩ := inCollars y (by simp)
        have gap : h = h' ∨ h + 2 * s.b i ≤ h' ∨ h' + 2 * s.b i ≤ h := by
          have := ok.radii_apart i
          clear ih inCollars nearNet ok here same there; generalize s.radii i = l at *
          induction this <;> grind
        have far : s.b i ≤ s.d x y := by
          linarith [gap.resolve_left fun e => same (e ▸ there), collar_iff.1 here,
            collar_iff.1 there,
            m.triangle v x y, m.triangle v y x, m.symm x y]
        linarith [link x (List.mem_append_right ((y :: W).filter (s.collar i v h)) hu)]

/-- The collars share one tour of the surroundings, so the best seam is light beside the piece. -/
theorem seam_is_light (cut : s.Cut i v X) :
    mst s.d (s.seam i v X (s.radius i v X)) ≤ s.ε * opt s.d (s.piece i v X) := by
  have m := ok.metric
  have ⟨_, _⟩ := ok.net_scale_le_b i
  have a_pos := one_le_two_pow K i
  let N := s.within v (s.net i) (2 * 2 ^ i)
  let Z := s.within v X (2 * 2 ^ i)
  let W := (bestOrder s.d Z).filter fun x => (s.radii i).any (s.collar i v · x)
  have mem_W {x} : x ∈ W ↔ x ∈ X ∧ ∃ h ∈ s.radii i, s.collar i v h x := by
    simp only [W, Z, List.mem_filter, mem_bestOrder m, mem_within, List.any_eq_true]
    exact ⟨fun h => ⟨h.1.1, h.2⟩, fun ⟨hx, h, hh, c⟩ =>
      ⟨⟨hx, by linarith [collar_iff.1 c, ok.radii_fit cut hh]⟩, h, hh, c⟩⟩
  let share (h : K) := len (fun x y => if s.collar i v h x then s.d x y else 0) W
  have each (h) (hh : h ∈ s.radii i) :
      mst s.d (s.seam i v X (s.radius i v X)) ≤ mst s.d N + s.b i + share h := by
    refine Std.le_trans (leastBy_spec (fun h => mst s.d (s.seam i v X h)) 0 h hh).2 <|
      Std.le_trans (Std.le_of_eq (mst_congr m.cost fun x => ?_)) <|
      ok.collar_tree hh N W (fun x hx => (mem_W.1 hx).2) fun x hx => ?_
    · have := cut.hasNet x
      simp only [mem_seam, List.mem_append, List.mem_filter, mem_W, N, mem_within]
      clear mem_W; grind
    · obtain ⟨inX, h, hh, c⟩ := mem_W.1 hx
      obtain ⟨u, hu, near⟩ := (ok.nets (i - s.c)).covers x (cut.subset x inX)
      have := m.symm u x
      exact ⟨u, mem_within.2 ⟨hu, by linarith [collar_iff.1 c, ok.radii_fit cut hh,
        m.triangle v x u]⟩,
        by linarith⟩
  have shared : total (s.radii i) share ≤ opt s.d Z := by
    refine Std.le_trans ?_
      (len_sublist m (A := W) (List.filter_sublist.trans (List.sublist_append_left ..)))
    simp only [share, len, weight_eq_total]
    rw [total_comm]
    exact total_mono fun e _ => total_exclusive (m.nonneg ..) <|
      (ok.radii_apart i).imp fun gap both => by
      linarith [collar_iff.1 both.1, collar_iff.1 both.2]
  have average := total_mono each
  rw [total_add, total_const, total_const, show (s.radii i).length = s.choices by
    simp [radii]] at average
  have fit := ok.radii_fit cut (ok.radius_mem (v := v) (X := X))
  have heavy : s.q * 2 ^ i ≤ opt s.d (s.piece i v X) := by
    have := of_decide_eq_false (Bool.not_eq_true' _ ▸ (Bool.and_eq_true_iff.1 cut.dense).2)
    linarith [mst_le_opt m (s.within v X (2 ^ i)), opt_mono m (A := s.within v X (2 ^ i))
      (B := s.piece i v X) fun x hx => mem_within.2 ⟨(mem_within.1 hx).1,
        by linarith [(mem_within.1 hx).2, fit]⟩]
  have bound : mst s.d (s.seam i v X (s.radius i v X)) ≤
    mst s.d N + s.b i + s.ε * (s.q + 4) * 2 ^ i / 4 :=
    le_of_mul_le (pos_natCast_of_pos _ ok.choices_pos) <| by
      linarith [show opt s.d Z ≤ _ from ok.surroundings_are_light cut, mul_le_mul_left
        (mul_nonneg (a := s.q + 4) (b := 2 ^ i) (by linarith [ok.q_pos])
          (by linarith)) ok.choices_large]
  clear average shared
  linarith [mst_le_opt m N, ok.net_is_light (A := N) fun _ => mem_within.1, fit,
    mul_le_mul_left (Std.le_of_lt ok.ε_pos) heavy,
      mul_le_mul_left (c := (2 : K) ^ i) (by linarith) ok.εq_large,
    mul_le_mul_left (c := (2 : K) ^ i) (by linarith) ok.ε_small]

end Valid
end Sweep
end Dtsp.Scheme
