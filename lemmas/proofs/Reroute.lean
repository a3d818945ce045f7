import «repeated-edge».Proof
/-! The rerouting lemma. It does the work of Euler circuits, parities and tree joins. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c d : P → P → K} {ok : P → P → Prop}

/-- Steps inside `G` are free. -/
def contract (G : P → Bool) (c : P → P → K) (x y : P) : K := if G x && G y then 0 else c x y

/-- Distinct edges pay for each member of `F` at most once. -/
theorem weight_le_of_nodup (hc : IsCost c) (hd : IsCost d) {E : List (P × P)} (nd : E.Nodup)
    (F : List (P × P)) (h : ∀ e ∈ E, e ∈ F ∨ c e.1 e.2 ≤ d e.1 e.2) :
    weight c E ≤ weight d E + weight c F := by
  induction E generalizing F with
  | nil => have := weight_nonneg hc F; grind [weight]
  | cons e E ih =>
    have ⟨fresh, nd⟩ := List.nodup_cons.1 nd
    rcases h e (by simp) with he | he
    · have := ih nd (F.erase e) fun f hf =>
        (h f (by simp [hf])).imp_left (List.mem_erase_of_ne (by grind)).2
      have := weight_perm (c := c) (List.perm_cons_erase he); have := hd.nonneg e.1 e.2
      clear ih h; grind [weight]
    · have := ih nd F fun f hf => h f (by simp [hf])
      clear ih h; grind [weight]

/-- Edges of `F` are free. -/
def off (F : List (P × P)) (c : P → P → K) (x y : P) : K :=
  if (x, y) ∈ F ∨ (y, x) ∈ F then 0 else c x y

theorem prepend {x y : P} {V V' : List P} (r : Replaces V' (y :: V)) (u : Uses ok V') (o : ok x y) :
    Replaces (x :: V') (x :: y :: V) ∧ Uses ok (x :: V') ∧
      ∀ c : P → P → K, len c (x :: V') = c x y + len c V' := by
  obtain ⟨B, rfl⟩ := List.head?_eq_some_iff.1 r.head
  exact ⟨⟨rfl, by simpa using r.last, by have := r.visits; grind⟩, List.forall_mem_cons.2 ⟨o, u⟩,
    fun _ => rfl⟩

/-- Sends every step inside `G` along `F`. -/
theorem expand (symm : ∀ x y, ok x y → ok y x) {F : List (P × P)} {G : P → Bool}
    (conn : Connects F G) (okF : ∀ e ∈ F, ok e.1 e.2) (W : List P)
    (okW : Uses (fun x y => (G x ∧ G y) ∨ ok x y) W) :
    ∃ V, Replaces V W ∧ Uses ok V ∧
      ∀ c : P → P → K, IsCost c → len (off F c) V ≤ len (contract G c) W := by
  have along {x y : P} (j : Joined F x y) {V V' : List P} (r : Replaces V' (y :: V))
    (u : Uses ok V') :
      ∃ U, Replaces U (x :: y :: V) ∧ Uses ok U ∧ ∀ c : P → P → K, len (off F c) U =
          len (off F c) V' := by
    induction j with
    | refl x => exact ⟨V', r.trans ⟨rfl, by simp, by simp⟩, u, fun _ => rfl⟩
    | @step x y z e _ ih =>
      obtain ⟨U, r, u, l⟩ := ih r
      have ⟨r, u, h⟩ := prepend (K := K) (x := x) r u (e.elim (okF _) (symm _ _ ∘ okF _))
      refine ⟨_, r.trans ⟨rfl, by simp, by grind⟩, u, fun c => ?_⟩
      rw [h, l, off, if_pos e]; exact Lean.Grind.AddCommMonoid.zero_add _
  induction W with
  | nil => exact ⟨[], ⟨rfl, rfl, fun _ => id⟩, by simp [Uses, steps], fun _ _ => Std.le_refl _⟩
  | cons x W ih => cases W with
    | nil => exact ⟨[x], ⟨rfl, rfl, fun _ => id⟩, by simp [Uses, steps], fun _ _ => Std.le_refl _⟩
    | cons y W =>
      have ⟨first, rest⟩ := List.forall_mem_cons.1 okW
      obtain ⟨V, r, u, l⟩ := ih rest
      by_cases free : G x ∧ G y
      · obtain ⟨U, r, u, h⟩ := along (conn x y free.1 free.2) r u
        refine ⟨U, r, u, fun c hc => ?_⟩
        have := l c hc
        rw [h, len_cons, contract]; clear ih along l h; grind
      · have ⟨r, u, h⟩ := prepend (K := K) (x := x) r u (first.resolve_left free)
        refine ⟨_, r, u, fun c hc => ?_⟩
        have := l c hc; have := hc.nonneg x y
        rw [h, len_cons, contract, off]; clear ih along l h; grind

/-- **The rerouting lemma.** To pretend that steps inside `G` are free costs at most twice any edge
set that connects `G`. One walk serves for every cost, such as length or a count of crossings. -/
theorem reroute (symm : ∀ x y, ok x y → ok y x) {F : List (P × P)} {G : P → Bool}
    (conn : Connects F G) (okF : ∀ e ∈ F, ok e.1 e.2) (W : List P)
    (okW : Uses (fun x y => (G x ∧ G y) ∨ ok x y) W) :
    ∃ W', Replaces W' W ∧ Uses ok W' ∧
      ∀ c : P → P → K, IsCost c → len c W' ≤ len (contract G c) W + 2 * weight c F := by
  obtain ⟨V, r, u, l⟩ := expand (K := K) symm conn okF W okW
  obtain ⟨W', r', u', l', nd⟩ := no_repeats (K := K) symm V u
  refine ⟨W', r'.trans r, u', fun c hc => ?_⟩
  have cost : IsCost (off F c) :=
    ⟨fun x y => by simp only [off, hc.symm x y, or_comm],
     fun x y => by unfold off; split; exact Std.le_refl _; exact hc.nonneg x y⟩
  have := weight_le_of_nodup hc cost nd (F ++ F.map Prod.swap) fun e _ => by
    by_cases h : (e.1, e.2) ∈ F ∨ (e.2, e.1) ∈ F
    · exact .inl (List.mem_append.2 (h.imp_right fun h => List.mem_map.2 ⟨_, h, rfl⟩))
    · rw [off, if_neg h]; exact .inr (Std.le_refl _)
  rw [weight_append, weight_swap hc] at this
  have := Std.le_trans (l' _ cost) (l c hc)
  clear l l'; grind [len]

end Dtsp
