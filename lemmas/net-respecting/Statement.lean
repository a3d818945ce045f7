import «net-respecting».Detours
import proofs.Decide
/-! Lemma 1.6. -/
namespace Dtsp
variable {K P : Type} [Scalar K] [DecidableEq P]

structure Converted (N : NetSpace K P) (T W : List P) : Prop where
  sameEnds : W.head? = T.head? ∧ W.getLast? = T.getLast?
  visitsAll : ∀ x ∈ T, x ∈ W
  netRespecting : Uses N.Respects W
  weight : len N.d W ≤ (1 + 16 * N.ε) * len N.d T
  detours : (N.s - 1) * (len N.d W - len N.d T) ≤
    4 * N.s * len (fun x y => scaleBelow N.s (2 * N.ε * N.d x y) N.L) T

theorem make_net_respecting (N : NetSpace K P) (T : List P) (valid : N.Valid) :
    ∃ W, Converted N T W :=
  have ⟨same, respects, light⟩ := NetSpace.convert_spec valid T
  ⟨N.convert T, ⟨same.head, same.last⟩, same.visits, respects, light,
    NetSpace.convert_detours valid T⟩

example := make_net_respecting villageNets [1, 4] villageNets_valid
example : ¬villageNets.Respects 1 4 ∧ villageNets.convert [1, 4] = [1, 0, 4] := by decide +kernel

end Dtsp
