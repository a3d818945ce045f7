import { eulerWalk, oddPoints } from "../../src/graph/euler.ts";
import { minimumSpanningTree, treeJoin } from "../../src/graph/spanning-tree.ts";
import { edgesOf, openTour, type Tour } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import type { Point } from "../../src/metric/metric.ts";
import { type NetRespectingInput, netRespectingPath } from "../net-respecting/convert.ts";

/**
 * Lemma 1.11(i): replaces a closed tour's edges inside a region by at most two copies of the
 * region's spanning tree, made net-respecting. Nothing outside changes. An optimal tour cannot gain
 * by this, so it spends at most 2(1 + 16ε)·MST(region) there.
 */
export function rerouteInside(input: NetRespectingInput, region: readonly Point[]): Tour {
  const inside = new Set(region);
  const kept = edgesOf(input.tour).filter(([x, y]) => !inside.has(x) || !inside.has(y));
  const tree = minimumSpanningTree(input.metric, region);
  const join = treeJoin(tree, oddPoints([...kept, ...tree]));
  const added = [...tree, ...join].flatMap(([x, y]) =>
    edgesOf(openTour(netRespectingPath(input, x, y))),
  );
  return tourAlong(eulerWalk([...kept, ...added], input.tour.points[0]), true);
}
