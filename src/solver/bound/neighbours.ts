import type { Instance } from "../../metric/instance.ts";
import type { Point } from "../../metric/metric.ts";
import type { Control } from "../control.ts";
import type { Layout } from "../layout.ts";
import { type NetTree, netTreeOf } from "./net-tree.ts";
import { type Ranking, Search } from "./search.ts";

/** In high dimension the nets prune little, and a search settles for the best of this many. */
const PATIENCE = 1000;
const WORK_BETWEEN_PAUSES = 200_000;

/**
 * The `width` cheapest edges at each point, where `width` is less than the number of points. The
 * other ends of those at x start at position `x * width`, best first.
 *
 * @returns Nothing if the run was stopped.
 */
export function nearestNeighbours(
  instance: Instance,
  layout: Layout,
  width: number,
  control: Control,
): Promise<Int32Array | undefined> {
  return bestEdges(netTreeOf(instance, layout), byCost(instance), width, control);
}

/** The ranking by cost alone. */
export function byCost({ cost }: Instance): Ranking {
  return { costWeight: 1, penalties: new Float64Array(cost.size), bottleneck: () => 0 };
}

/** Like {@link nearestNeighbours}, for any ranking. */
export async function bestEdges(
  tree: NetTree,
  ranking: Ranking,
  width: number,
  control: Control,
): Promise<Int32Array | undefined> {
  const search = new Search(tree, ranking, width);
  const lists = new Int32Array(tree.order.length * width);
  const finished = await sweep(search, tree.order, control, (x) => {
    search.query(x, Infinity, PATIENCE);
    lists.set(search.found, x * width);
  });
  return finished ? lists : undefined;
}

/** Runs a search at each of `points`, with pauses. Says whether it finished before a stop. */
export async function sweep(
  search: Search,
  points: ArrayLike<Point>,
  control: Control,
  visit: (x: Point) => void,
): Promise<boolean> {
  for (let i = 0; i < points.length; ) {
    await control.pause();
    if (control.stopped()) return false;
    const due = search.work + WORK_BETWEEN_PAUSES;
    while (i < points.length && search.work < due) visit(points[i++]);
  }
  return true;
}

/** The ends of the edges in neighbour lists of this `width`, down to the first `depth` of each. */
export function endsOfLists(lists: Int32Array, width: number, depth = width): Point[] {
  const ends: Point[] = [];
  lists.forEach((y, i) => {
    if (i % width < depth) ends.push(Math.floor(i / width), y);
  });
  return ends;
}
