import { closedTour } from "../../src/graph/tour.ts";
import { signedLevelOf } from "../../src/metric/levels.ts";
import { allPoints, ball, diameter } from "../../src/metric/metric.ts";
import { bound } from "../../src/statement/conclusions.ts";
import { mstWeight } from "../../src/statement/oracles.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { tabulate } from "../../src/testing/generators.ts";
import { line } from "../../src/testing/spaces.ts";
import { heaviestBall } from "../annulus/annulus.ts";
import { netsThatDiffer, splitCase } from "./cases.ts";
import { splitDense } from "./fast/split.ts";
import { type DenseBall, overlapAt, type Split, type SplitInput, splitAround } from "./split.ts";
import { optimaAgainstTour } from "./statement.ts";

/** The right cut, with other points shared by the two sets. */
function sharing(
  shared: (input: SplitInput, dense: DenseBall, h: number) => Set<number>,
): (input: SplitInput) => Split {
  return (input) => {
    const split = splitDense(input);
    const { dense } = split;
    if (!dense) return split;
    const [overlap, inside] = [
      shared(input, dense, dense.radius),
      ball(input.metric, dense.centre, dense.radius),
    ];
    const points = allPoints(input.metric);
    return {
      dense,
      inner: points.filter((x) => overlap.has(x) || inside.includes(x)),
      outer: points.filter((x) => overlap.has(x) || !inside.includes(x)),
    };
  };
}

function highestDenseBall(input: SplitInput): DenseBall | undefined {
  const { metric, s, q } = input;
  if (!splitDense(input).dense) return undefined;
  for (let level = signedLevelOf((metric.size * diameter(metric)) / q, s); ; level--) {
    const centre = heaviestBall(metric, 3 * s ** level);
    const tree = mstWeight(metric, ball(metric, centre, 3 * s ** level));
    if (tree > 2 * q * s ** level) return { level, centre };
  }
}

/** Three points in a row are dense at q = 1, and the net that S₂ should keep is all three. */
const rowAndFarPoint = (): SplitInput => splitCase(line(0, 2, 4, 100));

/** Plausible mistakes in Lemma 3.3. */
export const mutants: Record<string, Mutant<SplitInput, Split>> = {
  "highest-dense-level": {
    mistake: "Splits off the dense ball of the highest level, which may hold denser ones.",
    construct: (input) => splitAround(input, highestDenseBall(input)),
    pinned: rowAndFarPoint,
  },
  "empty-overlap": {
    mistake: "Cuts the space into disjoint sets, whose tours cannot be spliced.",
    construct: sharing(() => new Set()),
    pinned: rowAndFarPoint,
  },
  "centre-alone": {
    mistake: "Shares only the centre, although the tour's long edges need the whole net.",
    construct: sharing((_, { centre }) => new Set([centre])),
  },
  "net-ignores-epsilon": {
    mistake: "Without the nets of S, keeps a net at scale δs^i in place of εδs^i.",
    construct: (input) => splitDense(input.hierarchy ? input : { ...input, epsilon: 1 }),
  },
  "no-guard": {
    mistake: "Always keeps the paper's overlap, although with a small q that leaves S₂ = S.",
    construct: sharing(overlapAt),
    pinned: rowAndFarPoint,
  },
  "fresh-nets": {
    mistake:
      "Passes off a net of its own making as the given one, although the tour's long edges need not end in it.",
    construct: (input) => ({
      ...splitDense({ ...input, hierarchy: undefined }),
      onGivenNets: true,
    }),
    pinned: netsThatDiffer,
  },
  "never-splits": {
    mistake: "Calls every space sparse.",
    construct: (input) => splitAround(input, undefined),
    pinned: rowAndFarPoint,
  },
  "splitting-is-free": {
    mistake: "Claims that the two optimal tours together are no longer than a tour of the whole.",
    conclusion: bound("sharper", "OPT(S₁) + OPT(S₂) ≤ w(T)", optimaAgainstTour(0)),
    // The tour enters and leaves a row by its ends, but S₂ shares only its middle.
    pinned() {
      const row = line(0, -3, 3);
      const metric = tabulate(4, (x, y) => (x < 3 ? row.distance(x, y) : 100));
      return splitCase(metric, { tour: closedTour([1, 0, 2, 3]) });
    },
  },
};
