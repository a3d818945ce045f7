import proofs.Coins
/-! A discrete form of the exponential radius of `radius.ts`. -/
namespace Dtsp.Scheme
open Random
variable {K : Type} [Scalar K]

/-- One of the 2ⁿ numbers `low`, `low + step`, …, each with the same chance. -/
def uniform (step : K) : Nat → K → Random K
  | 0, low => .pure low
  | n + 1, low => .toss (uniform step n low) (uniform step n (low + 2 ^ n * step))

/-- Moves up one band of 2ⁿ steps for each toss of tails, at most `m` times, and then is uniform. -/
def exponential (step : K) (n : Nat) : Nat → K → Random K
  | 0, low => uniform step n low
  | m + 1, low => .toss (uniform step n low) (exponential step n m (low + 2 ^ n * step))

/-- A radius between a = 2ⁿ and 2a. Its range has m + 1 bands, and the density halves from each to
the next, except that the last two are equal. The book's density halves 8D times, and smoothly. -/
def randomRadius (m n : Nat) : Random K := exponential (1 / (m + 1)) n m (2 ^ n)

end Dtsp.Scheme
