import type { Instance } from "../../metric/instance.ts";
import { allPoints, type Point } from "../../metric/metric.ts";
import type { Control } from "../control.ts";
import type { Layout } from "../layout.ts";
import { inOldOrder, type NetTree, netTreeOf } from "./net-tree.ts";
import { type Ranking, Search } from "./search.ts";

/** In high dimension the nets prune little, and a search settles for the best of this many. */
const PATIENCE = 1000;
const WORK_BETWEEN_PAUSES = 200_000;

/**
 * The `width` cheapest edges at each point, where `width` is less than the number of points. The
 * other ends of those at x start at position `x * width`, best first. In high dimension they are
 * merely cheap.
 *
 * @returns Nothing if the run was stopped.
 */
export async function nearestNeighbours(
  instance: Instance,
  layout: Layout,
  width: number,
  control: Control,
): Promise<Int32Array | undefined> {
  const nets = netTreeOf(instance, layout);
  const lists = await bestEdges(nets, byCost(nets), width, control);
  return lists && inOldOrder(nets, lists).map((y) => nets.oldNumbers[y]);
}

/** The ranking by cost alone. */
export function byCost({ cost }: NetTree): Ranking {
  return { costWeight: 1, penalties: new Float64Array(cost.size), bottleneck: () => 0 };
}

/** Like {@link nearestNeighbours}, for any ranking, and in the net tree's numbers. */
export async function bestEdges(
  nets: NetTree,
  ranking: Ranking,
  width: number,
  control: Control,
): Promise<Int32Array | undefined> {
  const wanted = { width, limit: Infinity, patience: PATIENCE };
  const search = new Search(nets, ranking, wanted);
  const lists = new Int32Array(nets.cost.size * width);
  const finished = await sweep(search, allPoints(nets.cost), control, (x) => {
    search.prune(x);
    lists.set(search.found, x * width);
  });
  return finished ? lists : undefined;
}

/** Runs a search at each of `points`, with pauses. Says whether it finished before a stop. */
export async function sweep(
  search: Search,
  points: readonly Point[],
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
