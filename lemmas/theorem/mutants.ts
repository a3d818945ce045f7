import { closedTour, shortcut } from "../../src/graph/tour.ts";
import { allPoints, type Point } from "../../src/metric/metric.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { lift, normalise } from "../normalisation/normalise.ts";
import { ALL_LIGHT, SWEPT, schemeCase } from "./cases.ts";
import { type Approximation, conquer } from "./divide.ts";
import { divideAsPrinted, runScheme, type SchemeInput } from "./fast/as-printed.ts";

/** The right pieces and their tours, joined in another way. */
function joinedBy(join: (walks: Point[][]) => Point[]): (input: SchemeInput) => Approximation {
  return (input) => {
    const right = runScheme(input);
    const walk = join(right.pieceTours.map((tour) => [...tour.points]));
    return { ...right, tour: lift(normalise(input), shortcut(walk)) };
  };
}

const clumpsInARow = (): SchemeInput => schemeCase(line(0, 3, 100, 103, 200, 203, 300, 303));

/** Plausible mistakes in Theorem 1.3. */
export const mutants: Record<string, Mutant<SchemeInput, Approximation>> = {
  "splices-at-an-unshared-point": {
    mistake: "Appends the inner tour to the outer one, wherever that happens to end.",
    construct: joinedBy((walks) => walks.toReversed().flat()),
    pinned: clumpsInARow,
  },
  "loses-snapped-points": {
    mistake: "Returns the tour of the net, without lifting it.",
    construct(input) {
      const right = runScheme(input);
      return { ...right, tour: closedTour(right.tour.points.filter((x) => right.net.includes(x))) };
    },
    pinned: () => schemeCase(line(0, 0, 5)),
  },
  "recurses-without-the-overlap": {
    mistake: "Recurses on S without S₁, so that the pieces share no point.",
    construct(input) {
      const right = runScheme(input);
      const splits = right.splits.map((split) => ({
        ...split,
        outer: split.outer.filter((x) => split === right.splits.at(-1) || !split.inner.includes(x)),
      }));
      return { ...right, splits };
    },
    pinned: clumpsInARow,
  },
  "sweeps-at-another-density": {
    mistake: "Hands the sweep twice the density that it was given.",
    construct: (input) =>
      runScheme({ ...input, q: input.split === "sweep" ? 2 * input.q : input.q }),
    pinned: () => schemeCase(line(0, 3, 20, 50, 53, 100), { ...SWEPT, q: 1 }),
  },
  "one-guess": {
    mistake: "Gives each centre one radius, however many guesses it was asked for.",
    construct: (input) => runScheme({ ...input, guesses: 1 }),
  },
  "skips-the-program": {
    mistake: "Visits the points of each piece in the order of the input.",
    construct: (input) => conquer(divideAsPrinted(input), (piece) => closedTour(allPoints(piece))),
    pinned: () => schemeCase(line(0, 20, 10, 30), { ...ALL_LIGHT, q: 1e6 }),
  },
};
