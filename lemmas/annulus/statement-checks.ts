// The checker's side of Lemma 3.4: the sets and weights that it speaks of.
import type { Point } from "../../src/metric/metric.ts";
import { atMost, TOLERANCE } from "../../src/metric/tolerance.ts";
import {
  crossingsOf,
  lengthInside,
  mstWeight,
  pointsWithin,
  range,
  sum,
} from "../../src/statement/oracles.ts";
import type { Annulus, AnnulusInput } from "./annulus.ts";
import { ballTrees } from "./statement-ball-trees.ts";

/** s^i. */
export function scaleOf({ hierarchy, level }: AnnulusInput): number {
  return hierarchy.s ** level;
}

/** w(MST(B(u, radius))). */
export function treeAround({ metric }: AnnulusInput, u: Point, radius: number): number {
  return mstWeight(metric, pointsWithin(metric, u, radius));
}

/** The same for many centres, which often share a ball. */
export function treesAround(input: AnnulusInput, radius: number): (u: Point) => number {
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
export function ringOf(input: AnnulusInput, { centre, radius }: Annulus, widths: number): Point[] {
  const margin = widths * input.delta * scaleOf(input);
  const hole = new Set(pointsWithin(input.metric, centre, radius - margin));
  return pointsWithin(input.metric, centre, radius + margin).filter((x) => !hole.has(x));
}

/** T[A], for the annulus A of half-width 6δ·s^i. */
export function lengthInAnnulus(input: AnnulusInput, witness: Annulus): number {
  return lengthInside(input.metric, input.tour, ringOf(input, witness, 6));
}

/** T[A] for each of the ⌊1/(12δ)⌋ annuli that lie side by side from 12s^i outwards. */
export function lengthsSideBySide(input: AnnulusInput, witness: Annulus): number[] {
  const [a, width] = [scaleOf(input), 12 * input.delta];
  return range(Math.floor((1 + TOLERANCE) / width)).map((j) =>
    lengthInAnnulus(input, { ...witness, radius: 12 * a + width * a * (j + 1 / 2) }),
  );
}

/** s^k, for s^k ≤ δ·s^i < s^(k+1), with the net H_k. */
export function fineNet(input: AnnulusInput): { R: number; net: readonly Point[] } {
  const { s, nets } = input.hierarchy;
  let k = input.level;
  while (s ** k > input.delta * scaleOf(input)) k--;
  return { R: s ** k, net: nets[Math.min(Math.max(0, k), nets.length - 1)] };
}

/** Σ MST(B(u, s^k)) over N(h). */
export function boundaryTrees(input: AnnulusInput, { boundary }: Annulus): number {
  return sum(boundary.map((u) => treeAround(input, u, fineNet(input).R)));
}

/** ω: the most balls B(u, 4s^k), for u in N(h), that share a point. */
export function mostOverlap(input: AnnulusInput, { boundary }: Annulus): number {
  const { metric } = input;
  const { R } = fineNet(input);
  const around = (x: Point): number =>
    boundary.filter((u) => metric.distance(u, x) <= 4 * R).length;
  return Math.max(...range(metric.size).map(around));
}

/** Σ MST(G_u) over N(h). The gates G_u are the points of B(u, 3s^k) with an edge out of B(u, 4s^k). */
export function gateTrees(input: AnnulusInput, { boundary }: Annulus): number {
  const { metric, tour } = input;
  const { R } = fineNet(input);
  const gatesOf = (u: Point): Point[] =>
    [...new Set(crossingsOf(tour, pointsWithin(metric, u, 4 * R)))].filter(
      (x) => metric.distance(u, x) <= 3 * R,
    );
  return sum(boundary.map((u) => mstWeight(metric, gatesOf(u))));
}
