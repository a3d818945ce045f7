import proofs.Sums
/-! Randomness from fair coins. A probability is then a finite sum. -/
namespace Dtsp.Scheme
variable {K α β : Type} [Scalar K]

/-- A randomised computation: a result, or a toss of a fair coin and what follows on each side. -/
inductive Random (α : Type)
  | pure (result : α)
  | toss (heads tails : Random α)

open Classical in
/-- 1 if the claim holds, and 0 if not. -/
noncomputable def ind (claim : Prop) : K := if claim then 1 else 0

namespace Random

/-- The expected value of `f`. -/
def mean (f : α → K) : Random α → K
  | pure x => f x
  | toss heads tails => (heads.mean f + tails.mean f) / 2

/-- The probability of an event. -/
noncomputable def chance (K) [Scalar K] (event : α → Prop) (r : Random α) : K :=
  r.mean fun x => ind (event x)

/-- The claim holds however the coins fall. -/
def Always (claim : α → Prop) : Random α → Prop
  | pure x => claim x
  | toss heads tails => heads.Always claim ∧ tails.Always claim

/-- First `r`, and then `next` with fresh coins. -/
def bind (r : Random α) (next : α → Random β) : Random β :=
  match r with
  | pure x => next x
  | toss heads tails => toss (heads.bind next) (tails.bind next)

def map (f : α → β) (r : Random α) : Random β := r.bind fun x => pure (f x)

/-- An independent draw for each member of a list. -/
def each (draw : α → Random β) : List α → Random (List β)
  | [] => pure []
  | x :: l => (draw x).bind fun y => (each draw l).map (y :: ·)

/-- `n` independent draws. -/
def times (n : Nat) (r : Random α) : Random (List α) := each (fun _ => r) (List.replicate n ())

/-- An independent list for each level below `L`, and empty lists above. -/
def levels (draw : Nat → Random (List α)) : Nat → Random (Nat → List α)
  | 0 => pure fun _ => []
  | L + 1 => (draw L).bind fun top => (levels draw L).map fun rest j =>
    if j = L then top else rest j

end Random

/-! ## The rules of calculation -/

theorem ind_pos {p : Prop} (h : p) : (ind p : K) = 1 := if_pos h
theorem ind_neg {p : Prop} (h : ¬p) : (ind p : K) = 0 := if_neg h

theorem ind_cases (K) [Scalar K] (p : Prop) : (p ∧ (ind p : K) = 1) ∨ (¬p ∧ (ind p : K) = 0) :=
  (Classical.em p).imp (fun h => ⟨h, ind_pos h⟩) fun h => ⟨h, ind_neg h⟩

theorem ind_nonneg (K) [Scalar K] (p : Prop) : 0 ≤ (ind p : K) := by unfold ind; grind

theorem ind_le {p : Prop} {a : K} (nonneg : 0 ≤ a) (h : p → 1 ≤ a) : ind p ≤ a := by
  unfold ind; grind

theorem ind_mono {p q : Prop} (h : p → q) : (ind p : K) ≤ ind q := by unfold ind; grind

theorem ind_le_add {p q r : Prop} (h : p → q ∨ r) : (ind p : K) ≤ ind q + ind r := by
  unfold ind; grind

theorem total_ind (l : List α) (p : α → Bool) :
    total l (fun x => ind (p x)) = (l.countP p : K) := by
  induction l with
  | nil => simp [total]
  | cons x l ih => rw [total, ih]; by_cases h : p x <;> simp [h, ind]; linarith

namespace Random
variable {r : Random α} {f g : α → K} {p q : α → Prop}

theorem always (h : ∀ x, p x) : r.Always p := by induction r <;> simp [Always, *]

theorem always_true : r.Always fun _ => True := always fun _ => trivial

theorem Always.imp (h : r.Always p) (imp : ∀ x, p x → q x) : r.Always q := by
  induction r <;> grind [Always]

theorem Always.bind {next : α → Random β} {q : β → Prop} (h : r.Always p)
    (step : ∀ x, p x → (next x).Always q) : (r.bind next).Always q := by
  induction r <;> grind [Always, Random.bind]

theorem Always.map {f : α → β} {q : β → Prop} (h : r.Always p) (step : ∀ x, p x → q (f x)) :
    (r.map f).Always q := h.bind step

theorem mean_bind (r : Random α) (next : α → Random β) (f : β → K) :
    (r.bind next).mean f = r.mean fun x => (next x).mean f := by
  induction r <;> simp [bind, mean, *]

theorem mean_map (r : Random α) (h : α → β) (f : β → K) :
    (r.map h).mean f = r.mean fun x => f (h x) :=
  mean_bind ..

theorem mean_const (r : Random α) (a : K) : r.mean (fun _ => a) = a := by
  induction r <;> simp only [mean]; grind

theorem mean_add (r : Random α) (f g : α → K) :
    r.mean (fun x => f x + g x) = r.mean f + r.mean g := by
  induction r <;> simp only [mean]; grind

theorem mean_mul (r : Random α) (a : K) (f : α → K) : r.mean (fun x => a * f x) = a * r.mean f := by
  induction r <;> simp only [mean]; grind

theorem mean_total (r : Random α) (l : List β) (f : α → β → K) :
    r.mean (fun x => total l (f x)) = total l fun y => r.mean (f · y) := by
  induction l <;> simp [total, mean_const, mean_add, *]

theorem Always.mean_le (h : r.Always p) (le : ∀ x, p x → f x ≤ g x) : r.mean f ≤ r.mean g := by
  induction r with
  | pure x => exact le x h
  | toss _ _ heads tails => simp only [mean]; linarith [heads h.1, tails h.2]

theorem mean_le (r : Random α) (le : ∀ x, f x ≤ g x) : r.mean f ≤ r.mean g :=
  (always le).mean_le fun _ => id

theorem Always.mean_eq (h : r.Always p) (eq : ∀ x, p x → f x = g x) : r.mean f = r.mean g :=
  Std.le_antisymm (h.mean_le fun x hx => by rw [eq x hx]; exact Std.le_refl _)
    (h.mean_le fun x hx => by rw [eq x hx]; exact Std.le_refl _)

theorem Always.mean_nonneg (h : r.Always (0 ≤ f ·)) : 0 ≤ r.mean f :=
  mean_const r (0 : K) ▸ h.mean_le fun _ => id

theorem mean_nonneg (r : Random α) (h : ∀ x, 0 ≤ f x) : 0 ≤ r.mean f := (always h).mean_nonneg

theorem chance_nonneg (K) [Scalar K] (r : Random α) (p : α → Prop) : 0 ≤ r.chance K p :=
  r.mean_nonneg fun _ => ind_nonneg ..

theorem chance_mono (r : Random α) (h : ∀ x, p x → q x) : r.chance K p ≤ r.chance K q :=
  r.mean_le fun x => ind_mono (h x)

theorem chance_not (r : Random α) (p : α → Prop) : r.chance K (¬p ·) = 1 - r.chance K p := by
  have : r.chance K (¬p ·) + r.chance K p = 1 := by
    rw [chance, chance, ← mean_add, ← mean_const r (1 : K)]
    congr 1; funext x; unfold ind; grind
  linarith

theorem Always.chance_eq_zero (h : r.Always p) (never : ∀ x, p x → ¬q x) : r.chance K q = 0 :=
  (h.mean_eq fun x hx => ind_neg (never x hx)).trans (mean_const ..)

theorem Always.chance_eq_one (h : r.Always p) (sure : ∀ x, p x → q x) : r.chance K q = 1 :=
  (h.mean_eq fun x hx => ind_pos (sure x hx)).trans (mean_const ..)

theorem chance_or (r : Random α) {both : α → Prop} (h : ∀ x, both x → p x ∨ q x) :
    r.chance K both ≤ r.chance K p + r.chance K q := by
  simp only [chance, ← mean_add]; exact r.mean_le fun x => ind_le_add (h x)

/-- Markov's inequality. -/
theorem Always.markov {t : K} (h : r.Always (0 ≤ f ·)) (large : ∀ x, q x → t ≤ f x) :
    t * r.chance K q ≤ r.mean f := by
  rw [chance, ← mean_mul]
  exact h.mean_le fun x _ => by
    unfold ind; split
    next hq => linarith [large x hq]
    linarith

/-- What is never negative exceeds twice its mean at most half of the time, even if the mean is
0. -/
theorem Always.at_most_half {a : K} (h : r.Always (0 ≤ f ·)) (small : r.mean f ≤ a) :
    2 * r.chance K (2 * a < f ·) ≤ 1 := by
  have strict (t : K) (ht : 0 ≤ t) : r.chance K (t < f ·) = 0 ∨ t * r.chance K (t < f ·) <
      r.mean f := by
    clear small
    induction r with
    | pure x =>
      simp only [chance, mean]
      rcases ind_cases K (t < f x) with ⟨_, value⟩ | ⟨_, value⟩ <;> rw [value] <;> linarith
    | toss heads tails first second =>
      have := h.1.mean_nonneg; have := h.2.mean_nonneg
      simp only [chance, mean] at first second ⊢
      rcases first h.1 with a | a <;> rcases second h.2 with b | b
      · left; rw [a, b]; linarith
      · right; rw [a]; linarith
      · right; rw [b]; linarith
      · right; linarith
  have : 0 ≤ a := Std.le_trans h.mean_nonneg small
  rcases strict (2 * a) (by linarith) with never | lt
  · linarith
  · exact Std.le_of_not_ge fun many => by linarith [mul_le_mul_left this many]

theorem mean_each_cons (draw : α → Random β) (x : α) (l : List α) (f : List β → K) :
    (each draw (x :: l)).mean f = (draw x).mean fun y => (each draw l).mean fun ys =>
    f (y :: ys) := by
  simp only [each, mean_bind, mean_map]

theorem mean_each_total (draw : α → Random β) (l : List α) (f : β → K) :
    (each draw l).mean (total · f) = total l fun x => (draw x).mean f := by
  induction l with
  | nil => rfl
  | cons x l ih => simp only [mean_each_cons, total, mean_add, mean_const, ih]

/-- If each draw remembers what it was for, the list of draws does too. -/
theorem always_each {draw : α → Random β} {l : List α} {p : β → Prop} (source : β → α)
    (h : ∀ x ∈ l, (draw x).Always fun y => source y = x ∧ p y) :
    (each draw l).Always fun ys => ys.map source = l ∧ ∀ y ∈ ys, p y := by
  induction l with
  | nil => simp [each, Always]
  | cons x l ih =>
    have ⟨first, rest⟩ := List.forall_mem_cons.1 h
    exact first.bind fun y hy => (ih rest).map fun ys hys =>
      ⟨by rw [List.map_cons, hy.1, hys.1], List.forall_mem_cons.2 ⟨hy.2, hys.2⟩⟩

theorem Always.times (h : r.Always p) (n : Nat) :
    (times n r).Always fun l => l.length = n ∧ ∀ x ∈ l, p x :=
  (always_each (p := p) (fun _ => ()) fun _ _ => h.imp fun _ => .intro rfl).imp fun l hl =>
    ⟨by simpa using congrArg List.length hl.1, hl.2⟩

theorem mean_times_succ (n : Nat) (r : Random α) (f : List α → K) :
    (times (n + 1) r).mean f = r.mean fun x => (times n r).mean fun l => f (x :: l) :=
  mean_each_cons ..

/-- What happens at most half of the time seldom happens every time. -/
theorem chance_every_time (half : 2 * r.chance K p ≤ 1) (n : Nat) :
    2 ^ n * (times n r).chance K (∀ x ∈ ·, p x) ≤ 1 := by
  induction n with
  | zero => simp [times, each, chance, mean, ind]; linarith
  | succ n ih =>
    have independent : (times (n + 1) r).chance K (∀ x ∈ ·, p x) =
        (times n r).chance K (∀ x ∈ ·, p x) * r.chance K p := by
      rw [chance, mean_times_succ, chance.eq_1 K p, ← mean_mul]
      congr 1; funext x
      by_cases h : p x <;> simp [h, ind_neg id, ind_pos trivial, mean_const, chance, mul_one]
    rw [independent, two_pow_succ]
    linarith [mul_le_mul_left (chance_nonneg K r p) ih]

theorem mean_levels (draw : Nat → Random (List α)) {j L : Nat} (h : j < L) (f : List α → K) :
    (levels draw L).mean (fun all => f (all j)) = (draw j).mean f := by
  induction L with
  | zero => omega
  | succ L ih =>
    simp only [levels, mean_bind, mean_map]
    by_cases top : j = L
    · simp [top, mean_const]
    · simp [top, ih (by omega), mean_const]

theorem always_levels {draw : Nat → Random (List α)} {p : Nat → List α → Prop}
    (h : ∀ j, (draw j).Always (p j)) (L : Nat) :
    (levels draw L).Always fun all => ∀ j < L, p j (all j) := by
  induction L with
  | zero => simp [levels, Always]
  | succ L ih => exact (h L).bind fun top _ => ih.map fun rest _ j _ => by clear h ih; grind

end Random
end Dtsp.Scheme
