import { eulerWalk } from "../../src/graph/euler.ts";
import { minimumSpanningTree } from "../../src/graph/spanning-tree.ts";
import { closedTour, type Edge, edgesOf, type Tour } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import type { Point } from "../../src/metric/metric.ts";
import { bound } from "../../src/statement/conclusions.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { crossPointsOf } from "../stitching/statement.ts";
import type { ClusterInput } from "../stitching/stitch.ts";
import { twoCombs } from "./cases.ts";
import { patch } from "./patch.ts";
import { crossTreeWeight, type PatchedTour, patchingCost } from "./statement.ts";

/** A construction that is right but for what it does to closed tours that need patching. */
function onClosedTours(wrong: (input: ClusterInput) => Tour): (input: ClusterInput) => PatchedTour {
  return (input) => {
    const { tour } = patch(input);
    return { tour: tour.closed && tour !== input.tour ? wrong(input) : tour };
  };
}

/** The tour's edges inside the cluster, and all its others. */
function sidesOf({ tour, cluster }: ClusterInput): Edge[][] {
  const isInside = (edge: Edge): boolean => edge.every((x) => cluster.includes(x));
  return [true, false].map((side) => edgesOf(tour).filter((edge) => isInside(edge) === side));
}

/** Takes unused edges for as long as there is one. */
function untilStuck(unused: readonly Edge[], here: Point): Point[] {
  const at = unused.findIndex((edge) => edge.includes(here));
  if (at < 0) return [here];
  const [x, y] = unused[at];
  return [here, ...untilStuck(unused.toSpliced(at, 1), x === here ? y : x)];
}

/** Mistakes in Lemma 1.9. */
export const mutants: Record<string, Mutant<ClusterInput, PatchedTour>> = {
  "no-deletions": {
    mistake: "Adds the trees and joins, but lets the outer walk keep its visits to the cluster.",
    construct: onClosedTours((input) => {
      const { tree, insideJoin, outsideJoin } = patch(input);
      const edges = [...edgesOf(input.tour), ...tree, ...insideJoin, ...tree, ...outsideJoin];
      return tourAlong(eulerWalk(edges, input.tour.points[0]), true);
    }),
  },
  "no-outside-tree": {
    mistake: "Adds no tree outside, so the excursions that do not meet the gate are lost.",
    construct: onClosedTours((input) => {
      const isInside = (x: Point): boolean => input.cluster.includes(x);
      const [, excursions] = sidesOf(input);
      const outer = eulerWalk(excursions, excursions.flat().filter(isInside)[0]);
      const inner = patch(input).tour.points.filter(isInside);
      return closedTour([...inner, ...outer.filter((x) => !isInside(x))]);
    }),
  },
  "skips-parity-fix": {
    mistake: "Adds the trees but no joins, so that a walk can get stuck at a point of odd degree.",
    construct: onClosedTours((input) => {
      const [{ tree }, [gate]] = [patch(input), crossPointsOf(input)];
      const [inner, outer] = sidesOf(input).map((edges) => untilStuck([...edges, ...tree], gate));
      return closedTour([...inner, ...outer.filter((x) => !input.cluster.includes(x))]);
    }),
    pinned: () => ({
      metric: line(0, 1, 2, 8, 9),
      tour: closedTour([0, 2, 0, 1, 3, 4, 3]),
      cluster: [0, 1],
    }),
  },
  "closes-open-tours": {
    mistake: "Treats an open tour as closed.",
    construct: (input) => patch({ ...input, tour: closedTour(input.tour.points) }),
  },
  "inside-first": {
    mistake: "Visits the whole cluster first and then the rest, wherever the tour began and ended.",
    construct: ({ tour, cluster }) => {
      const side = (x: Point): number => (cluster.includes(x) ? 0 : 1);
      return { tour: { ...tour, points: tour.points.toSorted((x, y) => side(x) - side(y)) } };
    },
  },
  "reports-another-tree": {
    mistake: "Hands back a tree of the whole cluster, which is not the one that it added.",
    construct: (input) => ({
      ...patch(input),
      tree: minimumSpanningTree(input.metric, input.cluster),
    }),
  },
  "three-trees": {
    mistake: "Charges for three trees of the cross-points in place of four.",
    conclusion: bound("sharper", "w(T′) − w(T) ≤ 3·MST(Ĉ)", (input, w) =>
      patchingCost(input, w, 3 * crossTreeWeight(input)),
    ),
    pinned: twoCombs,
  },
};
