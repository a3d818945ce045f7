import «sparse-partition».Proof
/-! Lemma 3.2: the program, which does not know the tour, does about as well as it. -/
namespace Dtsp.Scheme
open Random
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- **Lemma 3.2.** If the space has a q-sparse tour `T`, then with probability at least 1/2 the
program's walk weighs at most (1 + 2ε)·w(T), where ε is at least 1/E. -/
theorem guessed_radii_find_a_short_tour {p : Program K P} {D q E g k κ : Nat} {T : List P} {ε : K}
    (ok : p.Valid D) (enough : p.Enough D q E g k κ) (order : T.Perm p.S) (some : T ≠ [])
    (sparse : Sparse p.d q p.S (cycle T)) (wide : ∀ j < p.L, p.scale j ≤ len p.d (cycle T))
    (ε_pos : 0 < ε) (accuracy : 1 ≤ ε * E) :
    2 * (p.guessRadii (2 * D + 1) (g + 1)).chance K
      (fun G => ¬len p.d (cycle (p.lightestWalk G)) ≤ (1 + 2 * ε) * len p.d (cycle T)) ≤ 1 := by
  obtain ⟨bill, light, small⟩ := sparse_tour_has_light_walk ok enough order some sparse wide
  have w_nonneg := len_nonneg ok.metric (cycle T)
  generalize p.guessRadii (2 * D + 1) (g + 1) = draw, len p.d (cycle T) = w at *
  have nonneg := light.imp fun _ => And.left
  have mean_small : draw.mean bill ≤ ε * w := by
    linarith [mul_le_mul_left (Std.le_of_lt ε_pos) small,
      mul_le_mul_left nonneg.mean_nonneg accuracy]
  refine Std.le_trans (mul_le_mul_left (by linarith) (light.mean_le fun G ⟨_, W, light, short⟩ =>
    ind_mono fun long => ?_))
    (nonneg.at_most_half mean_small)
  linarith [long, (program_finds_lightest_light_walk ok.metric light).2]

end Dtsp.Scheme
