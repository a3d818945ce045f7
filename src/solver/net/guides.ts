import { closedTour, type Edge, edgesOf } from "../../graph/tour.ts";
import { instanceOf } from "../../metric/instance.ts";
import { allPoints, type Point } from "../../metric/metric.ts";
import { nearestNeighbours } from "../bound/neighbours.ts";
import { spanningTreeEdges } from "../bound/spanning.ts";
import type { Control } from "../control.ts";
import type { Layout } from "../layout.ts";

/** For each point, its neighbours in a multigraph that stands in for Lemma 3.1's unknown tour. */
export type Guide = readonly (readonly Point[])[];

/** The short edges of a space, which are the same in every round. */
export interface Survey {
  /** Each point's nearest neighbours, nearest first. */
  readonly neighbours: Guide;
  /** The minimum spanning tree. */
  readonly tree: readonly Edge[];
}

const NEIGHBOURS = 16;
/** So many neighbours of each point measure how long a boundary is. */
const BORDERING = 5;

/** Finds the short edges of a space, unless the run is stopped first. */
export async function survey(layout: Layout, control: Control): Promise<Survey | undefined> {
  const instance = instanceOf(layout.metric);
  const points = allPoints(layout.metric);
  const count = Math.min(NEIGHBOURS, points.length - 1);
  const lists = await nearestNeighbours(instance, layout, count, control);
  const tree = lists && (await spanningTreeEdges(instance, layout, control));
  if (!lists || !tree) return undefined;
  return {
    neighbours: points.map((x) => [...lists.subarray(x * count, (x + 1) * count)]),
    tree,
  };
}

/** The survey of a run that has no time for one, or no use. */
export function blankSurvey({ metric }: Layout): Survey {
  return { neighbours: allPoints(metric).map(() => []), tree: [] };
}

/** Radii are screened by the tree and the best tour so far. Pairing adds near neighbours. */
export function guidesOf(
  { neighbours, tree }: Survey,
  tour: readonly Point[],
): { forRadii: Guide; forPairing: Guide } {
  const edges = [...tree, ...edgesOf(closedTour(tour))];
  const near = neighbours.flatMap((list, x) => list.slice(0, BORDERING).map((y): Edge => [x, y]));
  return {
    forRadii: guideOf(neighbours.length, edges),
    forPairing: guideOf(neighbours.length, edges.concat(near)),
  };
}

function guideOf(size: number, edges: readonly Edge[]): Guide {
  const guide = Array.from({ length: size }, (): Point[] => []);
  for (const [x, y] of edges) {
    guide[x].push(y);
    guide[y].push(x);
  }
  return guide;
}
