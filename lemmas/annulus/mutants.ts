import { edgesOf, weight } from "../../src/graph/tour.ts";
import { leastBy } from "../../src/metric/least.ts";
import { annulus } from "../../src/metric/metric.ts";
import { bound } from "../../src/statement/conclusions.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import {
  type Annulus,
  type AnnulusInput,
  boundaryAt,
  candidateRadii,
  chooseAnnulus,
} from "./annulus.ts";
import { hubOutside, twoAnnuli, visitedFromOutside } from "./cases.ts";
import { boundaryAgainstTour, scaleOf, treeAgainstCover } from "./statement.ts";

/** The right ball, cut at the candidate radius with the least `cost`. */
function cutBy(
  cost: (input: AnnulusInput, ring: Set<number>) => number,
): (input: AnnulusInput) => Annulus {
  return (input) => {
    const { centre, cover } = chooseAnnulus(input);
    const a = scaleOf(input);
    const radius = leastBy(candidateRadii(a, input.delta), (h) =>
      cost(input, new Set(annulus(input.metric, centre, h, 6 * input.delta * a))),
    );
    return { centre, cover, radius, boundary: boundaryAt(input, centre, radius) };
  };
}

/** Plausible mistakes in Lemma 3.4. */
export const mutants: Record<string, Mutant<AnnulusInput, Annulus>> = {
  "fixed-radius": {
    mistake: "Always takes the first annulus, whatever it holds.",
    construct: cutBy(() => 0),
    pinned: () => twoAnnuli(6, 4),
  },
  "counts-edges-with-one-end": {
    mistake: "Weighs an annulus by the edges that touch it, not by those inside it.",
    construct: cutBy(({ metric, tour }, ring) =>
      weight(
        metric,
        edgesOf(tour).filter(([x, y]) => ring.has(x) || ring.has(y)),
      ),
    ),
    pinned: () => twoAnnuli(4, 6),
  },
  "omits-the-gates": {
    mistake: "Claims that the tour in the annulus alone pays for the trees along the cut.",
    conclusion: bound("sharper", "Σ MST(B(u, s^k)) ≤ ω·T[A]", boundaryAgainstTour(0)),
    pinned: visitedFromOutside,
  },
  "trees-are-monotone": {
    mistake:
      "Takes a subset's tree to be no heavier than the whole set's, as the printed proof of (i) does.",
    conclusion: bound("sharper", "MST(B) ≤ Σ MST(B(z, 3s^i)) + MST(Z)", treeAgainstCover(1)),
    pinned: hubOutside,
  },
};
