import «sparse-partition».Stays
import «guessed-radii».Lightest
/-! Making a tour light in every cluster, from the points up. The radii are fixed, and may be
any. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K] [DecidableEq P] {o : P} {C C' T : List P}
  {W W' W'' : List (Stay P)}

/-- The change was made within `C`. A set that holds `C`, or misses it, gains no crossing. And one
that misses it keeps its paths, but for order, direction and joins. -/
def Confined (K) [Scalar K] (o : P) (C : List P) (W W' : List (Stay P)) : Prop :=
  ∀ D, (∀ x ∈ C, ∀ y ∈ C, (x ∈ D ↔ y ∈ D)) → Whole D W → Whole D W' ∧
    links (border K D) o W' o ≤ links (border K D) o W o ∧
      ((∀ x ∈ C, x ∉ D) → Joins (pathsIn D W) (pathsIn D W'))

/-- No part of `C` has been touched: its points are single, and it is crossed no more than by
`T`. -/
def Untouched (K) [Scalar K] (o : P) (T C : List P) (W : List (Stay P)) : Prop :=
  ∀ D : List P, D.Sublist C → Whole D W ∧ links (border K D) o W o ≤ crossings (· ∈ D) T ∧
    Joins (D.map .single) (pathsIn D W)

theorem Confined.refl :
    Confined K o C W W := fun _ _ whole => ⟨whole, Std.le_refl _, fun _ => .refl _⟩

theorem Confined.trans (h : Confined K o C W W') (g : Confined K o C W' W'') :
    Confined K o C W W'' :=
  fun D same whole =>
    have ⟨whole, fewer, joins⟩ := h D same whole
    (g D same whole).imp_right (And.imp (Std.le_trans · fewer) fun later out =>
      (joins out).trans (later out))

theorem Confined.mono (h : Confined K o C W W') (sub : ∀ x ∈ C, x ∈ C') : Confined K o C' W W' :=
  fun D same whole => (h D (fun x hx y hy => same x (sub x hx) y (sub y hy)) whole).imp_right <|
    And.imp_right fun joins out => joins fun x hx => out x (sub x hx)

theorem Confined.elsewhere (h : Confined K o C W W') (disjoint : ∀ x ∈ C, x ∉ C') :
    Regroups K o C' W W' :=
  fun whole => (h C' (by grind) whole).imp_right (And.imp_right (· disjoint))

theorem Untouched.elsewhere (untouched : Untouched K o T C' W) (h : Confined K o C W W')
    (disjoint : ∀ x ∈ C, x ∉ C') : Untouched K o T C' W' := fun D sub =>
  have ⟨whole, few, joins⟩ := untouched D sub
  (h.elsewhere (fun x hx hD => disjoint x hx (sub.subset hD)) whole).imp_right
    (And.imp (Std.le_trans · few) joins.trans)

theorem pathsIn_union (disjoint : ∀ x ∈ C, x ∉ C') :
    (pathsIn C W ++ pathsIn C' W).Perm (pathsIn (C ++ C') W) := by
  induction W with
  | nil => exact .nil
  | cons a W ih =>
    simp only [pathsIn_cons, List.mem_append]
    by_cases h : a.start ∈ C
    · simpa [h, disjoint _ h] using ih
    · by_cases h' : a.start ∈ C'
      · simpa [h, h'] using List.perm_middle.trans (ih.cons a.path)
      · simpa [h, h'] using ih

/-- The tour can be changed within `C`, at a price, so that its paths there are made of allowed
ones. -/
def Mendable (d : P → P → K) (o : P) (T C : List P) (allowed : List (Path P) → Prop) (price : K) :
    Prop :=
  ∀ W, Untouched K o T C W → ∃ W' A, allowed A ∧ Joins A (pathsIn C W') ∧ Confined K o C W W' ∧
    tourLen d o W' ≤ tourLen d o W + price

/-- Disjoint clusters are mended one after another. -/
theorem mend_each {d : P → P → K} {allowed : List P → List (Path P) → Prop} {bill : P →
    K} {Cs : List (List P)} (disjoint : Cs.flatten.Nodup) (mend : ∀ C ∈ Cs,
      Mendable d o T C (allowed C) (total C bill)) (untouched : ∀ C ∈ Cs, Untouched K o T C W) :
    ∃ W' A, Beside allowed Cs A ∧ Joins A (pathsIn Cs.flatten W') ∧ Confined K o Cs.flatten W W' ∧
      tourLen d o W' ≤ tourLen d o W + total Cs.flatten bill := by
  induction Cs generalizing W with
  | nil => exact ⟨W, [], .nil, .of_perm (by simp [pathsIn]), .refl, by simp [total]⟩
  | cons C Cs ih =>
    have ⟨_, rest, apart⟩ := List.nodup_append.1 (List.flatten_cons ▸ disjoint)
    have apart (x) (h : x ∈ C) (h' : x ∈ Cs.flatten) : False := apart x h x h' rfl
    have here := untouched C (.head _)
    obtain ⟨V, A, ok, joins, confined, _⟩ := mend C (.head _) W here
    obtain ⟨W', B, oks, joins', confined', _⟩ := ih rest (fun C h => mend C (.tail _ h)) fun C' h =>
      (untouched C' (.tail _ h)).elsewhere confined fun x hx hx' =>
        apart x hx (List.mem_flatten_of_mem h hx')
    have kept := confined'.elsewhere (fun x h' h => apart x h h')
      (confined C (by simp +contextual) (here C (.refl _)).1).1
    exact ⟨W', A ++ B, .cons ok oks,
      ((joins.trans kept.2.2).append joins').trans (.of_perm (pathsIn_union apart)),
      (confined.mono fun _ => List.mem_append_left _).trans (confined'.mono fun _ =>
        List.mem_append_right _),
      by rw [List.flatten_cons, total_append]; linarith⟩

/-- How many stays the cluster can need: one for each crossing, and one if the tour starts there. -/
def entries (o : P) (T C : List P) : Nat := crossings (· ∈ C) T + if o ∈ C then 1 else 0

namespace Program
variable {p : Program K P} {D j ρ : Nat} {G : Guesses K P} {balls : Nat → List (P × K)}

/-- What a cluster of level `j` costs, when it may keep ρ stays, and the points' tolls pay for it.
Portals are within η, and of more than ρ points two are within δ. -/
def Paid (p : Program K P) (o : P) (T : List P) (ρ j : Nat) (toll : P → K) (C : List P) : Prop :=
  ∃ η δ : K, 0 ≤ η ∧ 0 ≤ δ ∧ (∀ x ∈ C, p.d x (p.portal j x) ≤ η) ∧
    (∀ X : List P, (∀ x ∈ X, x ∈ C) → X.Pairwise (δ < p.d · ·) → X.length ≤ ρ) ∧
    4 * η * entries o T C + 2 * δ * (entries o T C - ρ : Nat) ≤ total C toll

/-- Once its children are light, a cluster is patched and rerouted. -/
theorem mend_cluster (m : IsMetric p.d) {allowed : List (Path P) → Prop} {price : K} {toll : P → K}
    (room : 2 * ρ ≤ p.r) (paid : p.Paid o T ρ j toll C)
    (children : Mendable p.d o T C allowed price) :
    Mendable p.d o T C (fun B => ∃ A, allowed A ∧ p.Crosses j C A B) (total C toll + price) :=
  fun W untouched => by
  obtain ⟨η, δ, hη, hδ, near, crowd, paid⟩ := paid
  obtain ⟨W₁, A, ok, joins, confined, _⟩ := children W untouched
  have ⟨whole, few, _⟩ := untouched C (.refl _)
  have ⟨whole, fewer, _⟩ := confined C (by simp +contextual) whole
  obtain ⟨W₂, count, _, regroups⟩ :=
    merge_stays (o := o) (N := entries o T C) m hδ crowd whole <| by
    by_cases h : o ∈ C <;> simp [entries, h, ind] <;> linarith
  have ⟨whole, _, merged⟩ := regroups C (by simp +contextual) whole
  obtain ⟨_, same, ends, gates, number, mem, rerouted⟩ := reroute_stays m (p.portal j) near whole
  refine ⟨W₂.map (Stay.reroute (p.portal j) C), _,
    ⟨A, ok, gates, mem_listsOf.2 ⟨by omega, fun g h => mem_shortcut.2 (mem g h)⟩,
    ((Joins.refl _).append (joins.trans merged)).trans rerouted, ?_⟩, .refl _,
      confined.trans fun D same whole => ?_, ?_⟩
  · simp only [fits, Bool.and_eq_true, List.all_eq_true, decide_eq_true_eq, length_state, portals,
      mem_shortcut]
    exact ⟨by omega, ends⟩
  · have ⟨whole, fewer, joins⟩ := regroups D same whole
    exact ⟨List.forall_mem_map.2 (by simpa [Whole] using whole),
      by rwa [links_reroute], fun out => by rwa [pathsIn_reroute _ out]⟩
  · simp only [tourLen, links_reroute] at *
    linarith [mul_le_mul_left hη (cast_le K (Nat.le_trans count (Nat.min_le_left ..))),
      mul_le_mul_left hδ (cast_le K
        (Nat.sub_le_sub_right (Nat.min_le_left (entries o T C) (pathsIn C W₁).length) ρ))]

/-- The program tries these balls, among others. -/
def Tries (p : Program K P) (G : Guesses K P) (balls : Nat → List (P × K)) : Prop :=
  ∀ j < p.L, ∀ X : List P, X.Sublist p.S → carve p.d (balls j) X ∈ formations p.d (G j) X

theorem Valid.mend_tree (ok : p.Valid D) (carving : p.IsCarving balls) (tries : p.Tries G balls)
    (room : 2 * ρ ≤ p.r) {toll : Nat → P → K} (paid : ∀ j < p.L, ∀ C, p.IsCluster balls j C →
    p.IsSmall j C → p.Paid o T ρ j (toll j) C) (hj : j ≤ p.L) (cluster : p.IsCluster balls j C) :
    Mendable p.d o T C (p.LightParts G j C) (total C fun x => total (List.range j) (toll · x)) := by
  induction j generalizing C with
  | zero =>
    exact fun W untouched => ⟨W, _, rfl, (untouched C (.refl _)).2.2, .refl,
      by simp [total, total_const]⟩
  | succ j ih =>
    intro W untouched
    have ⟨same, children⟩ := ok.children_partition carving hj cluster
    obtain ⟨W', A, light, joins, confined, bill⟩ := mend_each (d := p.d) (o := o) (T := T) (W := W)
      (bill := fun x => toll j x + total (List.range j) (toll · x))
      (same.nodup_iff.2 (ok.nodup.sublist cluster.1))
      (fun C' child => total_add (K := K) (X := C') ▸
        mend_cluster ok.metric room (paid j hj C' (children C' child).1 (children C' child).2)
        (ih (Nat.le_of_succ_le hj) (children C' child).1))
      fun C' child D sub => untouched D (sub.trans (mem_carve child).1)
    refine ⟨W', A, ⟨_, tries j hj C cluster.1, light⟩,
      by simpa only [pathsIn, same.mem_iff] using joins,
      confined.mono fun _ => same.mem_iff.1, ?_⟩
    rw [total_perm same, total_add] at bill
    simp only [List.range_succ, total_append, total, total_add, total_const]; linarith

end Program

theorem links_singles (c : P → P → K) (x y : P) (T : List P) :
    links c x (T.map fun z => ⟨z, .single z, z⟩) y = len c (x :: T ++ [y]) := by
  induction T generalizing x with
  | nil => simp [links, len_cons]
  | cons z T ih => simp only [List.map_cons, links, ih]; rfl

theorem untouched_at_first (same : (o :: T).Perm C) (distinct : C.Nodup) :
    Untouched K o (cycle (o :: T)) C ((o :: T).map fun z => ⟨z, .single z, z⟩) := fun D sub => by
  refine ⟨List.forall_mem_map.2 fun _ _ => Iff.rfl, ?_, .of_perm ?_⟩
  · rw [links_singles, List.cons_append, List.cons_append, len_cons, (border_isMetric K D).self,
      zero_add, crossings,
      ← total_ind, len, weight_eq_total]
    exact total_mono fun e _ => by
      by_cases a : e.1 ∈ D <;> by_cases b : e.2 ∈ D <;> simp [border, ind, a, b]
  · rw [pathsIn, List.filter_map, List.map_map]
    exact .map _ <| (List.perm_ext_iff_of_nodup (distinct.sublist sub)
      ((same.nodup_iff.2 distinct).filter _)).2 fun x => by
      rw [List.mem_filter, same.mem_iff]; simpa using fun h => sub.subset h

theorem join_all (p : Path P) (A : List (Path P)) :
    ∃ path, Joins (p :: A) [path] ∧ path.stops = (p :: A).flatMap Path.stops := by
  induction A generalizing p with
  | nil => exact ⟨p, .refl _, by simp⟩
  | cons q A ih =>
    exact (ih (p.join q)).imp fun _ => And.imp .join (by simp +contextual [Path.stops_join])

/-- The paths alone, without the returns to the original tour, are no longer. -/
theorem paths_le_tourLen {d : P → P → K} (m : IsMetric d) :
    len d (cycle ((pathsIn C W).flatMap Path.stops)) ≤ tourLen d o W := by
  let walk (W : List (Stay P)) := W.flatMap fun a => a.start :: a.path.stops ++ [a.stop]
  have whole (x : P) : len d (x :: walk W ++ [o]) = links d x W o + total W (Stay.len d) := by
    induction W generalizing x with
    | nil => simp [walk, links, total, len_cons]
    | cons a W ih =>
      rw [show x :: walk (a :: W) ++ [o] =
        [x, a.start] ++ (a.path.stops ++ (a.stop :: walk W ++ [o])) by simp [walk],
        len_append (x := a.start) (y := a.path.first) rfl rfl, len_append a.path.last_stop rfl, ih]
      simp only [links, total, Stay.len, len_cons, len_single]; linarith
  rw [tourLen, ← whole]
  refine cycle_sublist m (B := o :: walk W) (.cons _ ?_)
  clear whole
  induction W with
  | nil => exact .slnil
  | cons a W ih =>
    rw [pathsIn_cons]; split
    · exact ((List.sublist_append_left _ [a.stop]).cons a.start).append ih
    · exact List.sublist_append_of_sublist_right ih

/-- If the points' tolls pay for every cluster, some light walk exceeds the tour by no more than
them. -/
theorem Program.Valid.exists_light_walk {p : Program K P} {D ρ : Nat} {G : Guesses K P}
    {balls : Nat → List (P × K)} (ok : p.Valid D) (carving : p.IsCarving balls)
    (tries : p.Tries G balls) (room : 2 * ρ ≤ p.r) (order : (o :: T).Perm p.S) {toll : Nat → P →
    K} (paid : ∀ j < p.L, ∀ C, p.IsCluster balls j C → p.IsSmall j C →
      p.Paid o (cycle (o :: T)) ρ j (toll j) C) :
    ∃ W, p.IsLight G W ∧ len p.d (cycle W) ≤ len p.d (cycle (o :: T)) + total (List.range p.L)
      fun j => total p.S (toll j) := by
  have m := ok.metric
  obtain ⟨W, A, light, joins, -, bill⟩ := ok.mend_tree carving tries room paid (Nat.le_refl _)
    ⟨.refl _, fun _ _ _ hy out => (out hy).elim⟩ _ (untouched_at_first order ok.nodup)
  have shorter := paths_le_tourLen (C := p.S) (W := W) (o := o) m
  have visited := (joins.visits o).2 (light.visits o (order.mem_iff.1 (.head _)))
  generalize pathsIn p.S W = B at *
  cases B with
  | nil => simp at visited
  | cons q B =>
    obtain ⟨path, one, stops⟩ := join_all q B
    refine ⟨_, ⟨A, path, light, joins.trans one, stops.symm⟩,
      Std.le_trans shorter (Std.le_trans bill (Std.le_of_eq ?_))⟩
    rw [total_comm, tourLen, links_singles, total_map]
    simp only [Stay.len, len_stops_single m]
    simp [Path.single, m.self, total_const, len_cons, cycle]

end Dtsp.Scheme
