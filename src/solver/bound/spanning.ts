import type { Instance } from "../../metric/instance.ts";
import type { Point } from "../../metric/metric.ts";
import { type Control, startControl } from "../control.ts";
import type { Layout } from "../layout.ts";
import { endsOf, type Graph, graphOf } from "./graph.ts";
import { bestEdges, byCost, endsOfLists, sweep } from "./neighbours.ts";
import { type NetTree, netTreeOf } from "./net-tree.ts";
import { Search } from "./search.ts";
import { bottleneckOf, SparseTree } from "./sparse-tree.ts";

/** A minimum spanning tree over all pairs of points, found without looking at all pairs. */
export interface Spanning {
  /** The given graph, with the edges that the tree turned out to need. */
  readonly graph: Graph;
  readonly tree: SparseTree;
  /** How many distances the proof took. */
  readonly work: number;
}

/** Up to this size all pairs are tried, so that nothing rests on the triangle inequality. */
export const ALL_PAIRS_UP_TO = 3000;

const NEIGHBOURS = 6;

/** The weight of the minimum spanning tree in the instance's cost. */
export async function spanningTreeWeight(instance: Instance, layout: Layout): Promise<number> {
  const spanning = await plainSpanning(netTreeOf(instance, layout), startControl());
  return weightOf(spanning as Spanning);
}

/** The total price of the tree's edges. */
export function weightOf({ tree }: Spanning): number {
  return tree.prices.reduce((sum, price) => sum + price, 0);
}

/** The minimum spanning tree with no penalties, in a graph of near neighbours. */
export async function plainSpanning(
  nets: NetTree,
  control: Control,
): Promise<Spanning | undefined> {
  const ranking = byCost(nets.instance);
  const width = Math.min(NEIGHBOURS, nets.order.length - 1);
  const lists = await bestEdges(nets, ranking, width, control);
  if (!lists) return undefined;
  const ends = endsOfLists(lists, width);
  // Near neighbours alone leave far clusters apart. The net tree's own edges join them.
  nets.parents.forEach((parent, x) => {
    ends.push(x, parent);
  });
  return span(nets, graphOf(nets.instance.cost, ends), ranking.penalties, 0, control);
}

/**
 * Adds edges to a connected graph until its minimum spanning tree is that of all pairs. A tree is
 * minimal when no edge xy is cheaper than β(x, y), the dearest edge on the tree's path from x to y.
 *
 * @param tolerance - Edges cheaper by less than this are left out.
 * @returns Nothing if the run was stopped.
 */
export async function span(
  nets: NetTree,
  start: Graph,
  penalties: Float64Array,
  tolerance: number,
  control: Control,
): Promise<Spanning | undefined> {
  let graph = start;
  let work = 0;
  // A new edge never raises β, so a point that has no cheaper edge now will never have one.
  for (let suspects: ArrayLike<Point> = nets.order; ; ) {
    const tree = new SparseTree(graph).grow(penalties);
    const search = new Search(
      nets,
      { costWeight: 1, penalties, bottleneck: bottleneckOf(tree) },
      1,
    );
    const cheaper: Point[] = [];
    const finished = await sweep(search, suspects, control, (x) => {
      if (graph.size <= ALL_PAIRS_UP_TO) search.scan(x, -tolerance);
      else search.query(x, -tolerance);
      if (search.found[0] >= 0) cheaper.push(x, search.found[0]);
    });
    work += search.work;
    if (!finished) return undefined;
    if (cheaper.length === 0) return { graph, tree, work };
    graph = graphOf(nets.instance.cost, endsOf(graph).concat(cheaper));
    suspects = cheaper.filter((_, i) => i % 2 === 0);
  }
}
