import radius.Radius
/-! The single-scale partition of `partition.ts`. A ball is a centre and a radius. -/
namespace Dtsp.Scheme
variable {K P : Type} [Scalar K]

/-- Each centre draws its own radius. -/
def randomBalls {α : Type} (law : P → Random α) (centres : List P) : Random (List (P × α)) :=
  Random.each (fun u => (law u).map (u, ·)) centres

/-- The first ball that holds `x` is not the first that holds `y`. -/
def Cuts (d : P → P → K) (balls : List (P × K)) (x y : P) : Prop :=
  balls.findIdx (fun b => ball d b.1 b.2 x) ≠ balls.findIdx fun b => ball d b.1 b.2 y

/-- The ball holds exactly one of the two points. -/
def Splits (d : P → P → K) (u : P) (h : K) (x y : P) : Prop := ¬(d u x ≤ h ↔ d u y ≤ h)

end Dtsp.Scheme
