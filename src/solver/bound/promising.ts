import type { Metric } from "../../metric/metric.ts";
import type { Usage } from "./candidates.ts";
import { type Ends, endsOf, endsOfLists, graphOf } from "./graph.ts";
import type { SparseTree } from "./sparse-tree.ts";

/** How many of each point's candidates join the graph. */
const DEPTH = 5;
const MOST_DEGREE = 20;

/**
 * The edges that the trees of the next climb are likeliest to want.
 *
 * @param tree - The minimum spanning tree over all pairs, under the latest penalties.
 */
export function promisingEdges(
  cost: Metric,
  usage: Usage,
  tree: SparseTree,
  candidates: Int32Array,
): Ends {
  const used = endsOf(usage.graph, (arc) => usage.frequencies[arc] > 0);
  const near = endsOfLists(candidates, candidates.length / cost.size, DEPTH);
  const all = graphOf(cost, used.concat(near, endsOfLists(tree.parents)));
  return withoutHubs(endsOf(all), cost.size).concat(betweenSiblings(tree));
}

/**
 * Where many prices tie, every point chooses the same cheapest partner. Such a hub would get a huge
 * excess whenever it is slightly too cheap, and be flung far off. So it keeps only a few edges.
 */
function withoutHubs(ends: Ends, size: number): Ends {
  const degrees = new Int32Array(size);
  const kept: Ends = [];
  for (let i = 0; i < ends.length; i += 2) {
    const [x, y] = [ends[i], ends[i + 1]];
    if (degrees[x] >= MOST_DEGREE || degrees[y] >= MOST_DEGREE) continue;
    degrees[x]++;
    degrees[y]++;
    kept.push(x, y);
  }
  return kept;
}

/** A tour cannot return to a hub between its children. It goes from one child to the next. */
function betweenSiblings({ order, parents }: SparseTree): Ends {
  const lastChild = new Int32Array(order.length).fill(-1);
  const ends: Ends = [];
  for (const x of order.subarray(1)) {
    if (lastChild[parents[x]] >= 0) ends.push(lastChild[parents[x]], x);
    lastChild[parents[x]] = x;
  }
  return ends;
}
