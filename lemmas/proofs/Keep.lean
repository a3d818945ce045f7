import proofs.Reroute
/-! Rerouting that keeps every step outside the set. The plain rerouting lemma cancels any repeated
edge. Here only added copies are cancelled, and so edges must be counted. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P] {c : P → P → K} {ok : P → P → Prop}
  {F : List (P × P)} {G : P → Bool}

/-- How often `E` holds the edge `e`, in either direction. -/
def copies (e : P × P) (E : List (P × P)) : Nat := E.countP fun f => f = e ∨ f.swap = e

/-- `J` holds no edge more often than `F` does. -/
abbrev IsPartOf (J F : List (P × P)) : Prop := ∀ e ∈ J, copies e J ≤ copies e F

/-- The steps of `T` that are not inside `G`. -/
def stepsOutside (G : P → Bool) (T : List P) : List (P × P) :=
  (steps T).filter fun e => !(G e.1 && G e.2)

theorem copies_cons (e f : P × P) (E : List (P × P)) :
    copies e (f :: E) = copies e E + if f = e ∨ f.swap = e then 1 else 0 := by
  simp [copies, List.countP_cons]

theorem copies_append (e : P × P) (E F : List (P × P)) :
    copies e (E ++ F) = copies e E + copies e F := List.countP_append

theorem copies_swap (e : P × P) (E : List (P × P)) : copies e.swap E = copies e E :=
  List.countP_congr fun f _ => by simp [Prod.ext_iff]; grind

theorem weight_le_of_copies (hc : IsCost c) {E : List (P × P)} (h : ∀ e, copies e E ≤ copies e F) :
    weight c E ≤ weight c F := by
  induction E generalizing F with
  | nil => exact weight_nonneg hc F
  | cons e E ih =>
    obtain ⟨f, hf, same⟩ := List.countP_pos_iff.1 <|
      Nat.lt_of_lt_of_le (by simp [copies_cons]) (h e)
    have first := List.perm_cons_erase hf
    have := ih (F := F.erase f) fun g => by
      have := h g
      rw [show copies g F = copies g (f :: F.erase f) from first.countP_eq _] at this
      rw [copies_cons, copies_cons] at this
      rcases of_decide_eq_true same with rfl | rfl <;> simpa [or_comm] using this
    rw [weight_perm first]
    rcases of_decide_eq_true same with rfl | rfl <;>
      simpa [weight, hc.symm f.2, ← Lean.Grind.OrderedAdd.add_le_right_iff]

/-- Sends every step inside `G` along `F`. -/
theorem expand_keeping (symm : ∀ x y, ok x y → ok y x) (conn : Connects F G)
    (okF : ∀ e ∈ F, ok e.1 e.2) (T : List P) (okT : Uses ok T) :
    ∃ V, Replaces V T ∧ Uses ok V ∧ ∀ e, copies e (stepsOutside G T) ≤ copies e (steps V) ∧
      (copies e F = 0 → copies e (steps V) = copies e (stepsOutside G T)) := by
  have step {x y : P} {V U : List P} (r : Replaces U (y :: V)) (u : Uses ok U) (o : ok x y) :
      Replaces (x :: U) (x :: y :: V) ∧ Uses ok (x :: U) ∧ steps (x :: U) = (x, y) :: steps U :=
    have ⟨r', u', _⟩ := prepend (K := Rat) r u o
    ⟨r', u', by obtain ⟨B, rfl⟩ := List.head?_eq_some_iff.1 r.head; rfl⟩
  have along {x y : P} (j : Joined F x y) {V U : List P} (r : Replaces U (y :: V)) (u : Uses ok U) :
      ∃ W, Replaces W (x :: y :: V) ∧ Uses ok W ∧ ∀ e, copies e (steps U) ≤ copies e (steps W) ∧
        (copies e F = 0 → copies e (steps W) = copies e (steps U)) := by
    induction j with
    | refl x => exact ⟨U, r.trans ⟨rfl, by simp, by simp⟩, u, by simp⟩
    | @step x y z edge _ ih =>
      obtain ⟨W, r, u, counts⟩ := ih r
      have ⟨r, u, same⟩ := step (x := x) r u (edge.elim (okF _) (symm _ _ ∘ okF _))
      refine ⟨_, r.trans ⟨rfl, by simp, by clear step ih counts; grind⟩, u, fun e => ?_⟩
      rw [same, copies_cons]
      refine ⟨Nat.le_add_right_of_le (counts e).1, fun none => ?_⟩
      have absent := List.countP_eq_zero.1 none
      rw [if_neg (edge.elim (fun h => by simpa using absent _ h)
        fun h => by simpa [and_comm] using absent _ h)]
      exact (counts e).2 none
  fun_induction steps T with
  | case2 T short => match T with
    | [] | [_] => exact ⟨_, ⟨rfl, rfl, fun _ => id⟩, okT, by simp [stepsOutside, steps]⟩
    | x :: y :: T => exact (short x y T rfl).elim
  | case1 x y T ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 okT
    obtain ⟨V, r, u, counts⟩ := ih rest
    by_cases free : G x ∧ G y
    · obtain ⟨W, r, u, more⟩ := along (conn x y free.1 free.2) r u
      rw [show stepsOutside G (x :: y :: T) = stepsOutside G (y :: T) by
        simp [stepsOutside, steps, free]]
      exact ⟨W, r, u, fun e => by have := counts e; have := more e; omega⟩
    · have ⟨r, u, same⟩ := step (x := x) r u first
      rw [show stepsOutside G (x :: y :: T) = (x, y) :: stepsOutside G (y :: T) from
        List.filter_cons_of_pos (by simpa [Decidable.imp_iff_not_or] using free)]
      exact ⟨_, r, u, fun e => by have := counts e; rw [same, copies_cons, copies_cons]; omega⟩

theorem twice_of_three_copies {e : P × P} {E : List (P × P)} (h : 3 ≤ copies e E) :
    [e, e].Sublist E ∨ [e.swap, e.swap].Sublist E := by
  have : copies e E ≤ E.count e + E.count e.swap := by
    clear h
    induction E with
    | nil => exact Nat.le_refl _
    | cons f E ih =>
      have : f.swap = e → f = e.swap := by rintro rfl; rfl
      simp only [copies_cons, List.count_cons, beq_iff_eq]; grind
  exact (show 2 ≤ E.count e ∨ 2 ≤ E.count e.swap by omega).imp
    List.replicate_sublist_iff.2 List.replicate_sublist_iff.2

/-- The walk keeps its steps outside `G`, and adds each edge of `F` at most twice. -/
theorem reroute_keeping (symm : ∀ x y, ok x y → ok y x) (conn : Connects F G)
    (okF : ∀ e ∈ F, ok e.1 e.2) (T : List P) (okT : Uses ok T) :
    ∃ W, Replaces W T ∧ Uses ok W ∧ ∀ e, copies e (stepsOutside G T) ≤ copies e (steps W) ∧
      copies e (steps W) ≤ copies e (stepsOutside G T) + 2 * copies e F := by
  obtain ⟨V, r, u, counts⟩ := expand_keeping symm conn okF T okT
  generalize stepsOutside G T = kept at *
  induction hn : V.length using Nat.strongRecOn generalizing V with | _ n ih =>
  by_cases few : ∀ e, copies e (steps V) ≤ copies e kept + 2 * copies e F
  · exact ⟨V, r, u, fun e => ⟨(counts e).1, few e⟩⟩
  obtain ⟨e, twice, spare⟩ :
      ∃ e, [e, e].Sublist (steps V) ∧ copies e kept + 3 ≤ copies e (steps V) := by
    obtain ⟨e, many⟩ := Classical.not_forall.1 few
    have spare : copies e kept + 3 ≤ copies e (steps V) := by have := counts e; omega
    rcases twice_of_three_copies (e := e) (E := steps V) (by omega) with h | h
    · exact ⟨e, h, spare⟩
    · exact ⟨e.swap, h, by simpa only [copies_swap]⟩
  obtain ⟨U, A, M, B, same, shorter, old, new⟩ := reverse_stretch twice
  refine ih _ (hn ▸ shorter) U (same.trans r) (uses_reversed symm old new u) (fun f => ?_) rfl
  have fewer :
      copies f (steps V) = copies f (steps U) + 2 * if e = f ∨ e.swap = f then 1 else 0 := by
    have : copies f (M.map Prod.swap).reverse = copies f M := by
      simp [copies, Function.comp_def, Bool.or_comm]
    simp only [old, new, copies_append, copies_cons, this]; omega
  have := counts f
  split at fewer
  next same =>
    have : copies f kept + 3 ≤ copies f (steps V) := by
      rcases same with rfl | rfl <;> simpa only [copies_swap]
    omega
  next => omega

end Dtsp
