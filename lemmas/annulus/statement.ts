import type { Point } from "../../src/metric/metric.ts";
import { atMost, TOLERANCE } from "../../src/metric/tolerance.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import {
  nestedNets,
  smallEpsilon,
  toursTheSpace,
  triangleInequality,
} from "../../src/statement/hypotheses.ts";
import {
  crossingsOf,
  lengthInside,
  mstWeight,
  pointsWithin,
  range,
  sum,
} from "../../src/statement/oracles.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import {
  crowdedPairs,
  disrespectfulSteps,
  uncoveredPoints,
} from "../../src/statement/oracles-nets.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { type Annulus, type AnnulusInput, chooseAnnulus } from "./annulus.ts";
import { ballTrees } from "./oracle.ts";

/** s^i. */
export function scaleOf({ hierarchy, level }: AnnulusInput): number {
  return hierarchy.s ** level;
}

/** w(MST(B(u, radius))). */
function treeAround({ metric }: AnnulusInput, u: Point, radius: number): number {
  return mstWeight(metric, pointsWithin(metric, u, radius));
}

/** The same for many centres, which often share a ball. */
function treesAround(input: AnnulusInput, radius: number): (u: Point) => number {
  const trees = ballTrees(input.metric, radius);
  return (u) => trees?.[u] ?? treeAround(input, u, radius);
}

/** The weight q*·s^i of the heaviest ball B(v, 3s^i), and every v that attains it. */
export function densest(input: AnnulusInput): { weight: number; centres: Point[] } {
  const { metric } = input;
  const trees = range(metric.size).map(treesAround(input, 3 * scaleOf(input)));
  const weight = Math.max(...trees);
  return { weight, centres: range(metric.size).filter((u) => atMost(weight, trees[u])) };
}

/** The points x with h − margin < d(v, x) ≤ h + margin, for a margin of `widths` times δ·s^i. */
function ringOf(input: AnnulusInput, { centre, radius }: Annulus, widths: number): Point[] {
  const margin = widths * input.delta * scaleOf(input);
  const hole = new Set(pointsWithin(input.metric, centre, radius - margin));
  return pointsWithin(input.metric, centre, radius + margin).filter((x) => !hole.has(x));
}

/** T[A], for the annulus A of half-width 6δ·s^i. */
function lengthInAnnulus(input: AnnulusInput, witness: Annulus): number {
  return lengthInside(input.metric, input.tour, ringOf(input, witness, 6));
}

/** T[A] for each of the ⌊1/(12δ)⌋ annuli that lie side by side from 12s^i outwards. */
function lengthsSideBySide(input: AnnulusInput, witness: Annulus): number[] {
  const [a, width] = [scaleOf(input), 12 * input.delta];
  return range(Math.floor((1 + TOLERANCE) / width)).map((j) =>
    lengthInAnnulus(input, { ...witness, radius: 12 * a + width * a * (j + 1 / 2) }),
  );
}

/** s^k, for s^k ≤ δ·s^i < s^(k+1), with the net H_k. */
function fineNet(input: AnnulusInput): { R: number; net: readonly Point[] } {
  const { s, nets } = input.hierarchy;
  let k = input.level;
  while (s ** k > input.delta * scaleOf(input)) k--;
  return { R: s ** k, net: nets[Math.min(Math.max(0, k), nets.length - 1)] };
}

/** Σ MST(B(u, s^k)) over N(h). */
function boundaryTrees(input: AnnulusInput, { boundary }: Annulus): number {
  return sum(boundary.map((u) => treeAround(input, u, fineNet(input).R)));
}

/** ω: the most balls B(u, 4s^k), for u in N(h), that share a point. */
function mostOverlap(input: AnnulusInput, { boundary }: Annulus): number {
  const { metric } = input;
  const { R } = fineNet(input);
  const around = (x: Point): number =>
    boundary.filter((u) => metric.distance(u, x) <= 4 * R).length;
  return Math.max(...range(metric.size).map(around));
}

/** Σ MST(G_u) over N(h). The gates G_u are the points of B(u, 3s^k) with an edge out of B(u, 4s^k). */
function gateTrees(input: AnnulusInput, { boundary }: Annulus): number {
  const { metric, tour } = input;
  const { R } = fineNet(input);
  const gatesOf = (u: Point): Point[] =>
    [...new Set(crossingsOf(tour, pointsWithin(metric, u, 4 * R)))].filter(
      (x) => metric.distance(u, x) <= 3 * R,
    );
  return sum(boundary.map((u) => mstWeight(metric, gatesOf(u))));
}

type Claim = (input: AnnulusInput, witness: Annulus) => Sides;

/** B = B(v, 13s^i). */
function wideBall(input: AnnulusInput, centre: Point): Point[] {
  return pointsWithin(input.metric, centre, 13 * scaleOf(input));
}

/** MST(B) against `copies` of the trees of the covering balls, and a tree on their centres. */
export function treeAgainstCover(copies: number): Claim {
  return (input, { centre, cover }) => ({
    lhs: mstWeight(input.metric, wideBall(input, centre)),
    rhs:
      copies * sum(cover.map((z) => treeAround(input, z, 3 * scaleOf(input)))) +
      mstWeight(input.metric, cover),
  });
}

/** The trees along the cut against the tour in the annulus, and `copies` of the gates' trees. */
export function boundaryAgainstTour(copies: number): Claim {
  return (input, witness) => ({
    lhs: boundaryTrees(input, witness),
    rhs:
      mostOverlap(input, witness) * lengthInAnnulus(input, witness) +
      copies * gateTrees(input, witness),
  });
}

function annulusAgainstTree(factor: number): Claim {
  return (input, witness) => ({
    lhs: lengthInAnnulus(input, witness),
    rhs:
      factor *
      input.delta *
      (1 + 16 * input.epsilon) *
      mstWeight(input.metric, wideBall(input, witness.centre)),
  });
}

/** Lemma 3.4, with v chosen among balls of radius 3s^i, as its proof and Lemma 3.3 do. */
export const statement: Statement<AnnulusInput, Annulus> = {
  id: "3.4",
  name: "annulus",
  says: "Around the densest ball of a level lies an annulus that holds little of the tour, and along which trees are light.",
  restsOn: ["1.11", "1.5", "1.8"],
  hypotheses: {
    triangleInequality,
    nestedNets,
    toursTheSpace,
    wideScales: { says: "s ≥ 6", holds: ({ hierarchy }) => hierarchy.s >= 6 },
    smallEpsilon,
    thinAnnuli: { says: "0 < δ ≤ 1/12", holds: ({ delta }) => delta > 0 && delta <= 1 / 12 },
    dense: {
      says: "q* ≥ 6.5, where q*·s^i is the most that any MST(B(v, 3s^i)) weighs",
      holds: (input) => densest(input).weight >= 6.5 * scaleOf(input),
    },
    netRespecting: {
      says: "T is net-respecting",
      holds: (input) => disrespectfulSteps(input, input.tour).length === 0,
    },
    locallyShort: {
      says: "T[B] ≤ 2(1 + 16ε)·MST(B) for B = B(v, 13s^i), as Lemma 1.11 shows of an optimal T",
      holds(input) {
        const { metric, tour, epsilon } = input;
        const trees = treesAround(input, 13 * scaleOf(input));
        return densest(input).centres.every((v) =>
          atMost(lengthInside(metric, tour, wideBall(input, v)), 2 * (1 + 16 * epsilon) * trees(v)),
        );
      },
    },
  },
  construct: chooseAnnulus,
  conclusions: {
    centreIsDensest: structure("printed", "v maximises MST(B(v, 3s^i))", (input, { centre }) =>
      densest(input).centres.includes(centre)
        ? []
        : [`the ball around ${centre} is not the heaviest`],
    ),
    coverIsANet: structure("sharper", "Z is a 3s^i-net of B", (input, { centre, cover }) => {
      const [B, b] = [wideBall(input, centre), 3 * scaleOf(input)];
      const strays = cover.filter((z) => !B.includes(z)).map((z) => `point ${z} is not in B`);
      if (strays.length > 0) return strays;
      return [
        ...crowdedPairs(input.metric, cover, b),
        ...uncoveredPoints(input.metric, B, cover, b),
      ];
    }),
    radiusInRange: structure("printed", "12s^i ≤ h ≤ 13s^i", (input, { radius }) =>
      atMost(12 * scaleOf(input), radius) && atMost(radius, 13 * scaleOf(input))
        ? []
        : [`h is ${radius}`],
    ),
    boundaryCoversTheCut: structure(
      "printed",
      "N(h) is the points of H_k that cover a point within δ·s^i of the cut",
      (input, witness) => {
        const { R, net } = fineNet(input);
        const ring = ringOf(input, witness, 1);
        const wanted = net.filter((u) => uncoveredPoints(input.metric, [u], ring, R).length === 0);
        const { boundary } = witness;
        const isRight =
          boundary.length === wanted.length && wanted.every((u) => boundary.includes(u));
        return isRight ? [] : [`N(h) is {${wanted}}, not {${boundary}}`];
      },
    ),
    wideBallIsLight: bound(
      "printed",
      "(i) MST(B) ≤ 2^(5D)·q*·s^i",
      (input, { centre }) => ({
        lhs: mstWeight(input.metric, wideBall(input, centre)),
        rhs: doublingOf(input.metric).lambda ** 5 * densest(input).weight,
      }),
      { vacuous: "The factor is at least 32, and in the hundreds for most small spaces." },
    ),
    wideBallFromItsCover: bound(
      "sharper",
      "(i) MST(B) ≤ 2·Σ MST(B(z, 3s^i)) + MST(Z)",
      treeAgainstCover(2),
    ),
    annulusIsLight: bound("printed", "(ii) T[A] ≤ 144δ(1 + 16ε)·MST(B)", annulusAgainstTree(144), {
      inexact: true,
    }),
    annulusIsLighter: bound("sharper", "(ii) T[A] ≤ 48δ(1 + 16ε)·MST(B)", annulusAgainstTree(48), {
      inexact: true,
    }),
    annulusHoldsItsShare: bound(
      "sharper",
      "(ii) K·T[A] ≤ T[B], for K = ⌊1/(12δ)⌋",
      (input, witness) => ({
        lhs: lengthsSideBySide(input, witness).length * lengthInAnnulus(input, witness),
        rhs: lengthInside(input.metric, input.tour, wideBall(input, witness.centre)),
      }),
    ),
    annulusIsAtMostAverage: bound(
      "sharper",
      "(ii) K·T[A] ≤ Σ T[A′], over K disjoint annuli A′",
      (input, witness) => {
        const all = lengthsSideBySide(input, witness);
        return { lhs: all.length * lengthInAnnulus(input, witness), rhs: sum(all) };
      },
    ),
    boundaryIsLight: bound(
      "printed",
      "(iii) Σ MST(B(u, s^k)) over N(h) ≤ 2^(5D)·T[A] + (2s²/εδ)^(2D)·s^k",
      (input, witness) => {
        const { lambda, D } = doublingOf(input.metric);
        const slack = ((2 * input.hierarchy.s ** 2) / (input.epsilon * input.delta)) ** (2 * D);
        const rhs = lambda ** 5 * lengthInAnnulus(input, witness) + slack * fineNet(input).R;
        return { lhs: boundaryTrees(input, witness), rhs };
      },
      { vacuous: "The last term alone is more than 47 million times s^k.", inexact: true },
    ),
    boundaryFromItsGates: bound(
      "sharper",
      "(iii) Σ MST(B(u, s^k)) ≤ ω·T[A] + 2·Σ MST(gates of u), where at most ω balls B(u, 4s^k) meet",
      boundaryAgainstTour(2),
    ),
  },
  vacuousWhen: "the annulus holds no edge of the tour, and no ball along the cut has two points",
  isExercised: (input, witness) =>
    lengthInAnnulus(input, witness) + boundaryTrees(input, witness) > 0,
};
