import Lean.Elab.Command
import Lean.Util.CollectAxioms
/-! Fails if any declaration of the project rests on more than Lean's three standard axioms, and
otherwise prints the names of its theorems. `npm run prove` adds an import of every proof. -/
open Lean

run_cmd do
  let env ← getEnv
  let imported := (env.header.moduleNames.zip env.header.moduleData).flatMap fun (name, data) =>
    if [`Init, `Std, `Lean].contains name.getRoot then #[] else data.constants
  for declaration in imported ++ (env.constants.map₂.toArray.map (·.2)) do
    for used in ← collectAxioms declaration.name do
      unless [``propext, ``Classical.choice, ``Quot.sound].contains used do
        throwError "{declaration.name} rests on the axiom {used}"
  IO.println <| "\n".intercalate
    (imported.toList.filterMap fun | .thmInfo info => some info.name.toString | _ => none)
