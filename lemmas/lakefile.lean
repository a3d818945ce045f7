import Lake
open Lake DSL

package dtsp where
  leanOptions := #[
    ⟨`autoImplicit, false⟩,
    -- Otherwise Lean only warns of a proof that is left out.
    ⟨`warningAsError, true⟩,
    ⟨`linter.unusedSectionVars, false⟩]

def folders := #["proofs", "tree-tour", "packing", "tree-weight", "normalisation", "nets",
  "net-respecting", "repeated-edge", "stitching", "patching", "local-mst", "radius", "partition",
  "clustering", "dynamic-program", "sparse-partition", "guessed-radii", "annulus", "dense-split",
  "theorem", "sweep",
  "certificate"]

/-- The definitions, and every Lean file in those folders: `import «tree-tour».Proof`. -/
@[default_target] lean_lib Dtsp where
  roots := #[]
  globs := #[.one `Definitions] ++ folders.map fun folder => .submodules (.mkSimple folder)
