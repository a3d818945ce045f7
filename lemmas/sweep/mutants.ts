import type { Point } from "../../src/metric/metric.ts";
import { bound } from "../../src/statement/conclusions.ts";
import { mstWeight, tourLength } from "../../src/statement/oracles.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { rectangle, sweepCase } from "./cases.ts";
import {
  cutAround,
  type Sweep,
  type SweepCut,
  type SweepInput,
  type SweepLevel,
  shareOut,
  sweep,
  sweepLevel,
} from "./sweep.ts";

/** The sweep, with each cut changed as it is made. */
function recutting(
  change: (cut: SweepCut, scales: SweepLevel, left: readonly Point[]) => Partial<SweepCut>,
): (input: SweepInput) => Sweep {
  return (input) =>
    sweep(input, (scales, centre, left) => {
      const right = cutAround(scales, centre, left);
      return { ...right, ...change(right, scales, left) };
    });
}

/** The right cuts, with the tour shared out in other nets or with another width b. */
function resharing(change: Partial<SweepLevel>): (input: SweepInput) => Sweep {
  return (input) => {
    const { rests: [first] = [], ...right } = sweep(input);
    const rests = [first];
    const shares = right.cuts.map((cut, j) => {
      const scales = { ...sweepLevel(input, right.hierarchy, cut.level), ...change };
      const [share, rest] = shareOut(scales, right.hierarchy, cut, rests[j]);
      rests.push(rest);
      return share;
    });
    return { ...right, rests, shares };
  };
}

/** Mistakes in the sweep. */
export const mutants: Record<string, Mutant<SweepInput, Sweep>> = {
  "keeps-one-point": {
    mistake:
      "Keeps only one point of each piece, although the tour's long edges need all of its net.",
    construct: recutting(({ kept }) => ({ kept: kept.slice(0, 1) })),
    pinned: rectangle,
  },
  "no-collar": {
    mistake: "Leaves the collar out of the seam, so that a short crossing edge ends in mid-air.",
    construct: recutting(({ seam }, { net }) => ({ seam: seam.filter((x) => net.has(x)) })),
    pinned: rectangle,
  },
  "does-not-mend": {
    mistake:
      "Adds the seam's tree to the rest as it is, although its edges need not respect the nets.",
    construct: resharing({ k: Infinity }),
    pinned: () => sweepCase(line(0, 2, 4, 60, -20, 200), { q: 1 / 2 }),
  },
  "all-crossings-are-blue": {
    mistake:
      "Leaves the short crossing edges with the rest, although their inner ends are removed.",
    construct: resharing({ b: 0 }),
    pinned: () => sweepCase(line(0, 34, 32, 100), { q: 1 / 2 }),
  },
  "first-radius": {
    mistake: "Always cuts at the first radius, whatever its collar holds.",
    construct: recutting(({ centre }, scales, left) =>
      cutAround({ ...scales, K: 1 }, centre, left),
    ),
    pinned: () => sweepCase(line(0, 2, 70, 72, 200), { K: 2, q: 1 / 64 }),
  },
  "twice-the-threshold": {
    mistake: "Calls a ball dense only above 2q·a, as Lemma 3.3 does.",
    construct: (input) => sweep({ ...input, q: 2 * input.q }),
    pinned: rectangle,
  },
  "one-tree": {
    mistake:
      "Claims that the two walks of a cut weigh no more than the tour and one tree of the seam.",
    conclusion: bound(
      "sharper",
      "w(red) + w(blue) ≤ w(T) + MST(Y)",
      ({ metric }, { cuts, rests, shares }) =>
        rests && shares && cuts.length > 0
          ? {
              lhs: tourLength(metric, shares[0]) + tourLength(metric, rests[1]),
              rhs: tourLength(metric, rests[0]) + mstWeight(metric, cuts[0].seam),
            }
          : undefined,
    ),
    pinned: rectangle,
  },
};
