import sweep.Sweep
import «guessed-radii».Search
import nets.Statement
/-! The approximation scheme of `scheme.ts`, and the parameters that our proof gives it. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K] [DecidableEq P]

/-- Those of `SchemeParameters` in `scheme.ts`, as whole numbers. -/
structure Parameters where
  /-- The inner accuracy is ε = 1/E. -/
  E : Nat
  /-- The sweep's density, its K and its c. -/
  q : Nat
  choices : Nat
  c : Nat
  /-- A piece's nets have the ratio s = 2^σ. -/
  σ : Nat
  /-- M = s^depth. -/
  depth : Nat
  /-- The most times that a cluster may be crossed. -/
  r : Nat
  /-- How often the density of a radius halves. -/
  halvings : Nat
  /-- How many radii each centre tries. -/
  guesses : Nat
  /-- How many times each piece is solved. -/
  repeats : Nat

/-- The least k with x < 2ᵏ, for x ≥ 1. -/
def bits (x : Nat) : Nat := x.log2 + 1

/-- L: the first level, up to `most`, at which the first point covers the others. -/
def topLevel (d : P → P → K) (S : List P) (σ most : Nat) : Nat :=
  (List.range most).findIdx fun j => (S.take 1).all fun top => S.all (ball d top (2 ^ (σ * j)))

/-- The nets of ratio 2^σ, built down from level `L`. -/
def nets (d : P → P → K) (S : List P) (σ L j : Nat) : List P :=
  (S.take 1).flatMap fun top => netBelowTop d S (2 ^ σ) top L (L - j)

/-- ρ = εΔ/n, the new unit of length. If all points coincide, any unit will do. -/
def unitLength (d : P → P → K) (S : List P) (ε : K) : K :=
  let Δ := leastBy (-·) 0 (S.flatMap fun x => S.map (d x))
  if Δ ≤ 0 then 1 else ε * Δ / S.length

/-- Puts each point into the tour, beside the net point that is nearest to it. -/
def lift (d : P → P → K) (net tour S : List P) : List P :=
  S.foldr (fun x => splice [leastBy (d x) x net, x]) tour

/-- Joins the pieces' tours, from the last to the first. -/
def spliceAll : List (List P) → List P
  | [] => []
  | [T] => T
  | T :: rest => splice T (spliceAll rest)

namespace Parameters
variable (par : Parameters) (d : P → P → K) (n : Nat) (S : List P)

/-- The sweep of a normalised space. Its diameter is at most nE. -/
def sweep : Sweep K P :=
  let L := topLevel d S 1 (bits (n * par.E))
  { d, S, H := nets d S 1 L, top := L + 1, ε := 1 / par.E
    q := par.q, choices := par.choices, c := par.c }

/-- A piece as a space of its own, with fresh nets. -/
def program : Program K P :=
  let L := topLevel d S par.σ (bits (n * par.E) / par.σ + 1)
  { d, S, σ := par.σ, H := nets d S par.σ L, L, depth := par.depth, r := par.r }

/-- The best of several runs of the dynamic program on a piece, each with fresh guesses. -/
def solve : Random (List P) :=
  let p := par.program d n S
  (Random.times par.repeats ((p.guessRadii par.halvings par.guesses).map p.lightestWalk)).map
    (leastBy (fun W => len d (cycle W)) S)

/-- **The scheme**: normalise, sweep, solve each piece, splice, lift and shortcut. -/
def scheme : Random (List P) :=
  let unit := unitLength d S (1 / par.E)
  let net := greedyNet d unit [] S
  let scaled x y := unit⁻¹ * d x y
  (Random.each (par.solve scaled S.length) (par.sweep scaled S.length net).pieces).map fun tours =>
    shortcut ((lift d net (spliceAll tours) S).filter (· ∈ S))

end Parameters

/-- The proof's parameters for n points, the ratio 1 + 1/N and the dimension D. With N and D fixed,
s is a small power of log n, the guesses grow like log n, M at most like s·log n, and r like s·log
log n. -/
def parameters (n N D : Nat) : Parameters :=
  let E := 50 * N
  let μ := (2 ^ D) ^ 3
  let choices := 4 * μ * E
  let c := bits (2 * choices * E)
  let q := 8 * (2 ^ D) ^ (c + 2) * E
  let sparsity := 4 * μ * (q + 4)
  let σ := max 3 (n.log2.log2 / (32 * D))
  let L := bits (n * E) / σ + 1
  let k := bits L / σ + 1
  let t := 12 * (D + 1) * sparsity * 2 ^ (2 * D + 1)
  let margin := E * (2304 * (D + 1) + 36)
  { E, q, choices, c, σ
    depth := bits (margin * L) / σ + 1
    r := 2 * max ((2 ^ D) ^ bits margin) (k * (3 * sparsity * 2 ^ σ + (2 ^ D) ^ 4 * t) + 1)
    halvings := 2 * D + 1
    guesses := σ * (L + k) + bits (L * n) + 1
    repeats := bits (4 * n * n) }

end Dtsp.Scheme
