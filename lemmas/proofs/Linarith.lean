import Lean.Elab.Tactic.ElabTerm
import proofs.Numbers
/-! A tactic for inequalities. It only arranges a call of `grind`, whose proof the kernel checks. -/
namespace Dtsp
open Lean Elab Tactic Meta

/-- Forgets every hypothesis that is not a comparison. -/
elab "keep_comparisons" : tactic => liftMetaTactic fun goal => do
  let others ← (← getPropHyps).filterM fun h => do
    let claim := (← instantiateMVars (← h.getType)).cleanupAnnotations
    let claim := claim.not?.getD claim
    return ![``LE.le, ``LT.lt, ``Eq].any claim.isAppOf
  return [← goal.tryClearMany others]

/-- The goal follows linearly from these facts, and from the comparisons among the hypotheses. -/
syntax "linarith" (" [" withoutPosition(term,*) "]")? : tactic
macro_rules
  | `(tactic| linarith) => `(tactic| linarith [])
  | `(tactic| linarith [$facts,*]) => do
    let all ← facts.getElems.foldrM (fun fact rest => `(And.intro $fact $rest)) (← `(True.intro))
    `(tactic| (have facts := $all; revert facts; keep_comparisons; grind (ematch := 0)))

end Dtsp
