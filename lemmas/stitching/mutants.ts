import { eulerWalk, oddPoints } from "../../src/graph/euler.ts";
import { minimumMatching } from "../../src/graph/matching.ts";
import { minimumSpanningTree, type Tree } from "../../src/graph/spanning-tree.ts";
import { parityJoin } from "../../src/graph/surgery.ts";
import { closedTour, type Edge, edgesOf } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { crossPointsOf, type StitchedTour } from "./statement.ts";
import { type ClusterInput, stitch } from "./stitch.ts";

/** The proof's outline, with the edges that it adds to the pieces left open. */
function adding(
  extra: (input: ClusterInput, pieces: Edge[], tree: Tree) => readonly Edge[],
): (input: ClusterInput) => StitchedTour {
  return (input) => {
    const { tour, cluster } = input;
    const pieces = edgesOf(tour).filter((edge) => edge.every((x) => cluster.includes(x)));
    const edges = [...pieces, ...extra(input, pieces, stitch(input).tree)];
    return { tour: tourAlong(eulerWalk(edges, cluster[0]), true) };
  };
}

const withJoin = (pieces: Edge[], tree: Tree): Edge[] => [...tree, ...parityJoin(pieces, tree)];

/** Mistakes in Lemma 1.10. */
export const mutants: Record<string, Mutant<ClusterInput, StitchedTour>> = {
  "metric-matching": {
    mistake: "Matches the odd points directly, as printed, which takes edges outside the tree.",
    construct: adding(({ metric }, pieces, tree) => [
      ...tree,
      ...minimumMatching(metric, oddPoints([...pieces, ...tree])),
    ]),
  },
  "skips-parity-fix": {
    mistake: "Adds the tree, and walks the graph although some degrees are odd.",
    construct: adding((_, __, tree) => tree),
  },
  "drops-single-points": {
    mistake: "Spans only the cross-points of pieces that have an edge.",
    construct: adding((input, pieces) => {
      const ends = crossPointsOf(input).filter((x) => pieces.flat().includes(x));
      return input.tour.closed
        ? withJoin(pieces, minimumSpanningTree(input.metric, ends))
        : withJoin(pieces, stitch(input).tree);
    }),
  },
  "ignores-open-ends": {
    mistake: "Spans only the cross-points, as printed, although an open tour may end inside.",
    construct: adding((input, pieces) =>
      withJoin(pieces, minimumSpanningTree(input.metric, crossPointsOf(input))),
    ),
  },
  "reports-another-tree": {
    mistake: "Hands back a tree of the whole cluster, which is not the one that it added.",
    construct: (input) => ({
      ...stitch(input),
      tree: minimumSpanningTree(input.metric, input.cluster),
    }),
  },
  "skips-the-outside": {
    mistake: "Keeps the tour's order and leaves out the points outside the cluster.",
    construct: ({ tour, cluster }) => ({
      tour: closedTour(tour.points.filter((x) => cluster.includes(x))),
    }),
  },
};
