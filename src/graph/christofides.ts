import type { Metric } from "../metric/metric.ts";
import { eulerWalk, oddPoints } from "./euler.ts";
import { minimumMatching } from "./matching.ts";
import { minimumSpanningTree } from "./spanning-tree.ts";
import { shortcut, type Tour } from "./tour.ts";

/** Christofides's tour, at most 1.5 times the optimum: a tree, a matching of its odd points, a walk. */
export function christofidesTour(metric: Metric): Tour {
  const tree = minimumSpanningTree(metric);
  const matching = minimumMatching(metric, oddPoints(tree));
  return shortcut(eulerWalk([...tree, ...matching], 0));
}
