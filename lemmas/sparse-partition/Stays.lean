import «dynamic-program».Proof
import «tree-weight».Proof
/-! Making a tour light in one cluster.

The tour is a sequence of *stays*. A stay leaves the original tour at a point, follows a path that
is already light, and comes back at another point. One move does the work of cancelling and
patching: two stays that start close together become one, if the stretch between them is
reversed. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K] [DecidableEq P] {c d : P → P → K}

structure Stay (P : Type) where
  start : P
  path : Path P
  stop : P

def Stay.flip (a : Stay P) : Stay P := ⟨a.stop, a.path.flip, a.start⟩
def Stay.join (a b : Stay P) : Stay P := ⟨a.start, a.path.join b.path, b.stop⟩
def Stay.len (d : P → P → K) (a : Stay P) : K :=
  d a.start a.path.first + Dtsp.len d a.path.stops + d a.path.last a.stop

/-- The weight of the steps between the stays, on the way from `x` to `y`. -/
def links (c : P → P → K) : P → List (Stay P) → P → K
  | x, [], y => c x y
  | x, a :: W, y => c x a.start + links c a.stop W y

/-- The weight of the whole tour, from the point `o` back to it. -/
def tourLen (d : P → P → K) (o : P) (W : List (Stay P)) : K := links d o W o + total W (Stay.len d)

/-- The paths of the stays in `C`. -/
def pathsIn (C : List P) (W : List (Stay P)) :
    List (Path P) := (W.filter (·.start ∈ C)).map (·.path)

/-- Counts crossings. It is a metric, so what shortens a tour in every metric adds no crossing. -/
def border (K) [Scalar K] (C : List P) (x y : P) : K := if x ∈ C ↔ y ∈ C then 0 else 1

/-- No stay crosses `C`. -/
def Whole (C : List P) (W : List (Stay P)) : Prop := ∀ a ∈ W, (a.start ∈ C ↔ a.stop ∈ C)

/-- Seen from `C`, the second tour has no more crossings, and its paths are made of the first's. -/
def Regroups (K) [Scalar K] (o : P) (C : List P) (W W' : List (Stay P)) : Prop :=
  Whole C W → Whole C W' ∧ links (border K C) o W' o ≤ links (border K C) o W o ∧
    Joins (pathsIn C W) (pathsIn C W')

variable {o x y : P} {a b : Stay P} {C D : List P} {W W' W'' : List (Stay P)}

theorem border_isMetric (K) [Scalar K] (C : List P) : IsMetric (border K C) := by
  constructor <;> intros <;> unfold border <;> grind

theorem Regroups.refl : Regroups K o C W W := fun whole => ⟨whole, Std.le_refl _, .refl _⟩

theorem Regroups.trans (h : Regroups K o C W W') (g : Regroups K o C W' W'') :
    Regroups K o C W W'' := fun whole =>
  have ⟨whole, fewer, joins⟩ := h whole
  (g whole).imp_right (And.imp (Std.le_trans · fewer) joins.trans)

theorem links_split (A B : List (Stay P)) :
    links c x (A ++ a :: B) y = links c x A a.start + links c a.stop B y := by
  induction A generalizing x with
  | nil => rfl
  | cons b A ih => simp only [List.cons_append, links, ih]; linarith

theorem links_append (m : IsMetric c) (A B : List (Stay P)) (z z' : P) :
    links c x (A ++ B) y ≤ links c x A z + c z z' + links c z' B y := by
  induction A generalizing x with
  | nil =>
    have via (w) : c x w ≤ c x z + c z z' + c z' w := by
      linarith [m.triangle x z w, m.triangle z z' w]
    cases B with
    | nil => exact via y
    | cons b B => simp only [List.nil_append, links]; linarith [via b.start]
  | cons b A ih => simp only [List.cons_append, links]; linarith [ih (x := b.stop)]

theorem links_reverse (m : IsMetric c) (A : List (Stay P)) :
    links c x (A.map Stay.flip).reverse y = links c y A x := by
  induction A generalizing y with
  | nil => exact m.symm ..
  | cons a A ih =>
    rw [List.map_cons, List.reverse_cons, links_split, ih]; simp only [links, Stay.flip]
    linarith [m.symm a.start y]

theorem Stay.len_flip (m : IsMetric d) (a : Stay P) : a.flip.len d = a.len d := by
  simp only [Stay.len, Stay.flip, Scheme.len_flip m]; simp only [Path.flip]
  linarith [m.symm a.start a.path.first, m.symm a.path.last a.stop]

theorem Stay.len_join (m : IsMetric d) (a b : Stay P) :
    (a.join b).len d ≤ a.len d + d a.stop b.start + b.len d := by
  simp only [Stay.len, Stay.join, Scheme.len_join]; simp only [Path.join]
  linarith [m.triangle a.path.last a.stop b.path.first, m.triangle a.stop b.start b.path.first]

theorem pathsIn_append (A B : List (Stay P)) : pathsIn C (A ++ B) = pathsIn C A ++ pathsIn C B := by
  simp [pathsIn]

theorem pathsIn_cons :
    pathsIn C (a :: W) = if a.start ∈ C then a.path :: pathsIn C W else pathsIn C W := by
  split <;> simp [pathsIn, *]

theorem pathsIn_reverse (whole : Whole C W) :
    Joins (pathsIn C W) (pathsIn C (W.map Stay.flip).reverse) ∧
      (pathsIn C (W.map Stay.flip).reverse).length = (pathsIn C W).length := by
  induction W with
  | nil => exact ⟨.refl _, rfl⟩
  | cons a W ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 whole
    have ⟨joins, count⟩ := ih rest
    rw [List.map_cons, List.reverse_cons, pathsIn_append, pathsIn_cons, pathsIn_cons]
    by_cases h : a.start ∈ C
    · rw [if_pos h, if_pos (show a.flip.start ∈ C from first.1 h)]
      exact ⟨.flip ((joins.cons _).trans (.of_perm (List.perm_append_singleton ..).symm)), by
        rw [List.length_append, count]; rfl⟩
    · rw [if_neg h, if_neg (show a.flip.start ∉ C from mt first.2 h), show pathsIn C [] =
        [] from rfl, List.append_nil]; exact ⟨joins, count⟩

/-- The second tour has one stay fewer in `C`, at a price, and harms no set that does not divide
`C`. -/
def Merges (d : P → P → K) (o : P) (C : List P) (price : K) (W W' : List (Stay P)) : Prop :=
  (pathsIn C W').length + 1 = (pathsIn C W).length ∧ tourLen d o W' ≤ tourLen d o W + price ∧
    ∀ D, (∀ x ∈ C, ∀ y ∈ C, (x ∈ D ↔ y ∈ D)) → Regroups K o D W W'

/-- Two stays in a row are one stay. -/
theorem merge_neighbours (m : IsMetric d) (A B : List (Stay P)) (ha : a.start ∈ C)
    (hb : b.start ∈ C) :
    Merges d o C 0 (A ++ a :: b :: B) (A ++ a.join b :: B) := by
  refine ⟨?_, ?_, fun D same whole => ?_⟩
  · simp [pathsIn_append, pathsIn_cons, Stay.join, ha, hb]; omega
  · have := a.len_join m b
    simp only [tourLen, links_split, links, total_append, total]; simp only [Stay.join] at this ⊢
    linarith
  have same := same _ ha _ hb
  simp only [Whole, List.forall_mem_append, List.forall_mem_cons] at whole ⊢
  refine ⟨⟨whole.1, same.trans whole.2.2.1, whole.2.2.2⟩, ?_, ?_⟩
  · simp only [links_split, links, Stay.join]
    linarith [(border_isMetric K D).nonneg a.stop b.start]
  · simp only [pathsIn_append, pathsIn_cons, Stay.join, ← same]
    split
    · exact (Joins.refl _).append (.join (.refl _))
    · exact .refl _

/-- Reversing the tour from the start of one stay to the start of another makes them neighbours. -/
theorem merge_close (m : IsMetric d) (A M B : List (Stay P)) (ha : a.start ∈ C) (hb : b.start ∈ C)
    (whole : Whole C (A ++ a :: (M ++ b :: B))) :
    Merges d o C (2 * d a.start b.start) (A ++ a :: (M ++ b :: B))
      (A ++ (M.map Stay.flip).reverse ++ a.flip.join b :: B) := by
  have shorter {c : P → P → K} (m : IsMetric c) :
      links c o (A ++ (M.map Stay.flip).reverse ++ a.flip.join b :: B) o ≤
        links c o (A ++ a :: (M ++ b :: B)) o + c a.start b.start := by
    have := links_append (x := o) (y := a.stop) m A (M.map Stay.flip).reverse a.start b.start
    rw [links_reverse m] at this
    rw [links_split, links_split, links_split]; simp only [Stay.join, Stay.flip] at this ⊢; linarith
  simp only [Whole, List.forall_mem_append, List.forall_mem_cons] at whole
  refine ⟨?_, ?_, fun D same whole => ?_⟩
  · simp [pathsIn_append, pathsIn_cons, (pathsIn_reverse whole.2.2.1).2, ha, hb,
      show (a.flip.join b).start ∈ C from whole.2.1.1 ha]; omega
  · simp only [tourLen, total_append, total, total_perm (List.reverse_perm _), total_map,
      Stay.len_flip m]
    linarith [shorter m, show (a.flip.join b).len d ≤ a.flip.len d + d a.start b.start +
      _ from a.flip.len_join m b, a.len_flip m]
  have same := same _ ha _ hb
  simp only [Whole, List.forall_mem_append, List.forall_mem_cons, List.mem_reverse,
    List.forall_mem_map] at whole ⊢
  obtain ⟨wA, wa, wM, wb, wB⟩ := whole
  refine ⟨⟨⟨wA, fun e he => (wM e he).symm⟩, wa.symm.trans (same.trans wb), wB⟩, ?_, ?_⟩
  · linarith [shorter (border_isMetric K D), show border K D a.start b.start = 0 from if_pos same]
  · have start : (a.flip.join b).start ∈ D ↔ a.start ∈ D := wa.symm
    simp only [pathsIn_append, pathsIn_cons, List.append_assoc, start, ← same]
    refine (Joins.refl _).append ?_
    split
    · exact .perm List.perm_middle.symm ((pathsIn_reverse wM).1.append (.flip (.join (.refl _))))
    · exact (pathsIn_reverse wM).1.append_right _

/-- Unless two stays in `C` are neighbours, each needs a crossing to reach it. -/
theorem neighbours_or_crossings (whole : Whole C W) (x y : P) :
    (∃ A a b B, W = A ++ a :: b :: B ∧ a.start ∈ C ∧ b.start ∈ C) ∨
      ((pathsIn C W).length : K) ≤ links (border K C) x W y + ind (x ∈ C ∧ ∃ a ∈ W.head?,
        a.start ∈ C) := by
  induction W generalizing x with
  | nil => exact .inr (by simpa [pathsIn, links, ind] using (border_isMetric K C).nonneg x y)
  | cons a W ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 whole
    rcases ih rest a.stop with ⟨A, a', b, B, rfl, both⟩ | count
    · exact .inl ⟨a :: A, a', b, B, rfl, both⟩
    by_cases next : a.stop ∈ C ∧ ∃ b ∈ W.head?, b.start ∈ C
    · obtain ⟨ha, b, head, hb⟩ := next
      obtain ⟨B, rfl⟩ := List.head?_eq_some_iff.1 head
      exact .inl ⟨[], a, b, B, rfl, first.2 ha, hb⟩
    rw [ind_neg next] at count
    right; rw [pathsIn_cons, links, border]
    by_cases ha : a.start ∈ C <;> by_cases hx : x ∈ C <;> simp [ha, hx, ind] <;> linarith

/-- **Cancelling and patching.** Let the tour cross `C` at most `N` times, and let any ρ + 1 points
of `C` have two within δ. Then at most ρ stays in `C` are enough, for 2δ for each crossing beyond
ρ. -/
theorem merge_stays (m : IsMetric d) {δ : K} {ρ N : Nat} (hδ : 0 ≤ δ)
    (crowd : ∀ X : List P, (∀ x ∈ X, x ∈ C) → X.Pairwise (δ < d · ·) → X.length ≤ ρ)
    (whole : Whole C W) (crossings : links (border K C) o W o + ind (o ∈ C) ≤ N) :
    ∃ W', (pathsIn C W').length ≤ min N ρ ∧
      tourLen d o W' ≤ tourLen d o W + 2 * δ * (min N (pathsIn C W).length - ρ : Nat) ∧
      ∀ D, (∀ x ∈ C, ∀ y ∈ C, (x ∈ D ↔ y ∈ D)) → Regroups K o D W W' := by
  induction hn : (pathsIn C W).length using Nat.strongRecOn generalizing W with | _ n ih =>
  by_cases few : n ≤ min N ρ
  · exact ⟨W, hn ▸ few, by linarith [mul_nonneg hδ (cast_nonneg K (min N n - ρ))], fun _ _ => .refl⟩
  obtain ⟨V, price, ⟨fewer, light, regroups⟩, paid⟩ : ∃ V price, Merges d o C price W V ∧
      price + 2 * δ * (min N (n - 1) - ρ : Nat) ≤ 2 * δ * (min N n - ρ : Nat) := by
    rcases neighbours_or_crossings (K := K) whole o o with ⟨A, a, b, B, rfl, ha, hb⟩ | count
    · exact ⟨_, _, merge_neighbours m A B ha hb, by
        linarith [mul_le_mul_left hδ (cast_le K (show min N (n - 1) - ρ ≤ min N n - ρ by omega))]⟩
    have : n ≤ N := le_of_natCast_le_natCast (R := K) _ _ <| by
      rw [← hn]; linarith [ind_mono (K := K) (And.left (a := o ∈ C) (b := ∃ a ∈ W.head?,
        a.start ∈ C))]
    have := Classical.typeDecidableEq (Stay P)
    obtain ⟨A, a, _, rfl, b, mem, close⟩ := split_at_pair (S := W)
      (r := fun a b => a.start ∈ C → b.start ∈ C → δ < d a.start b.start) fun apart => by
        have := crowd ((W.filter (·.start ∈ C)).map (·.start)) (List.forall_mem_map.2 (by simp))
          (List.pairwise_map.2 (List.pairwise_filter.2 (by simpa using apart)))
        rw [pathsIn, List.length_map] at hn; rw [List.length_map] at this; omega
    obtain ⟨M, B, rfl⟩ := List.append_of_mem mem
    simp only [Classical.not_imp] at close
    refine ⟨_, _, merge_close m A M B close.1 close.2.1 whole, ?_⟩
    rw [show min N n - ρ = min N (n - 1) - ρ + 1 by omega, cast_succ]; linarith [close.2.2]
  have ⟨whole, le, _⟩ := regroups C (by simp +contextual) whole
  obtain ⟨W', few, light', later⟩ := ih (n - 1) (by omega) whole (by linarith) (by omega)
  exact ⟨W', few, by linarith, fun D same => (regroups D same).trans (later D same)⟩

/-- Each stay in `C` goes in and out by the portals of its two points. -/
def Stay.reroute (portal : P → P) (C : List P) (a : Stay P) : Stay P :=
  if a.start ∈ C then
    { a with path := (Path.single (portal a.start)).join (a.path.join (.single (portal a.stop))) }
  else a

@[simp] theorem Stay.reroute_ends (portal : P → P) (C : List P) (a : Stay P) :
    (a.reroute portal C).start = a.start ∧ (a.reroute portal C).stop = a.stop := by
  unfold reroute; split <;> exact ⟨rfl, rfl⟩

theorem links_reroute (portal : P → P) :
    links c x (W.map (Stay.reroute portal C)) y = links c x W y := by
  induction W generalizing x <;> simp [links, *]

theorem pathsIn_reroute (portal : P → P) (disjoint : ∀ x ∈ C, x ∉ D) :
    pathsIn D (W.map (Stay.reroute portal C)) = pathsIn D W := by
  induction W with
  | nil => rfl
  | cons a W ih =>
    simp only [List.map_cons, pathsIn_cons, Stay.reroute_ends, ih]
    split
    next h => rw [Stay.reroute, if_neg (disjoint _ · h)]
    rfl

/-- **Rerouting.** If portals are within η, each stay pays 4η. -/
theorem reroute_stays (m : IsMetric d) (portal : P → P) {η : K} (near : ∀ x ∈ C, d x (portal x) ≤ η)
    (whole : Whole C W) :
    total (W.map (Stay.reroute portal C)) (Stay.len d) ≤ total W (Stay.len d) +
    4 * η * (pathsIn C W).length ∧ (pathsIn C (W.map (Stay.reroute portal C))).length =
      (pathsIn C W).length ∧ (∀ e ∈ state (pathsIn C (W.map (Stay.reroute portal C))),
      e.1 ∈ C.map portal) ∧
    ∃ gates : List P, gates.length = 2 * (pathsIn C W).length ∧ (∀ g ∈ gates, g ∈ C.map portal) ∧
      Joins (gates.map .single ++ pathsIn C W) (pathsIn C (W.map (Stay.reroute portal C))) := by
  induction W with
  | nil =>
    exact ⟨by simp [pathsIn, total], rfl, by simp [pathsIn, state], [], rfl, by simp, .refl _⟩
  | cons a W ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 whole
    obtain ⟨light, count, ends, gates, few, mem, joins⟩ := ih rest
    simp only [List.map_cons, pathsIn_cons, Stay.reroute_ends, total]
    by_cases ha : a.start ∈ C
    case neg =>
      rw [if_neg ha, if_neg ha, Stay.reroute, if_neg ha]
      exact ⟨by linarith, count, ends, gates, few, mem, joins⟩
    have hb := first.1 ha
    have both {α} {rest : List α} (f : α → P) {u v : α} (hu : f u = portal a.start) (hv : f v =
      portal a.stop)
        (h : ∀ e ∈ rest, f e ∈ C.map portal) : ∀ e ∈ u :: v :: rest, f e ∈ C.map portal :=
      List.forall_mem_cons.2 ⟨hu ▸ List.mem_map_of_mem ha,
        List.forall_mem_cons.2 ⟨hv ▸ List.mem_map_of_mem hb, h⟩⟩
    rw [if_pos ha, if_pos ha, Stay.reroute, if_pos ha]
    refine ⟨?_, congrArg (· + 1) count, both Prod.fst rfl rfl ends,
      portal a.start :: portal a.stop :: gates,
      by simp only [List.length_cons]; omega, both id rfl rfl mem, ?_⟩
    · simp only [Stay.len, len_join, len_stops_single m, List.length_cons, cast_succ]
      simp only [Path.join, Path.single]
      linarith [near _ ha, near _ hb, m.symm a.start (portal a.start),
        m.symm a.stop (portal a.stop),
        m.triangle (portal a.start) a.start a.path.first,
          m.triangle a.path.last a.stop (portal a.stop)]
    · exact .perm (((List.perm_middle.cons _).trans (.swap ..)).cons _) <|
        ((Joins.join (.refl _)).cons _).trans (.join (joins.cons _))

end Dtsp.Scheme
