import type { Point } from "../../metric/metric.ts";
import type { Stage } from "../bound/ascent.ts";
import type { Cycle } from "./cycle.ts";

/** The edges that a round may bring into a tour. Those at x are start[x] up to start[x + 1]. */
export interface Graph {
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  /** A guess, from 0 to 1, at the chance that the edge is in a shortest tour. */
  readonly belief: Float64Array;
}

/** Calls `add` on each of some edges. An edge may come twice, and its last belief counts. */
export type EdgeSource = (add: (x: Point, y: Point, belief: number) => void) => void;

/** The `count` best candidates of each point, believed as often as they were in recent 1-trees. */
export function candidateEdges(stage: Stage, count: number): EdgeSource {
  const { width, candidates, frequencies } = stage;
  return (add) => {
    for (let i = 0; i < candidates.length; i++) {
      if (i % width < count) add(Math.floor(i / width), candidates[i], frequencies[i]);
    }
  };
}

/** The edges of some tours, each believed in proportion to the tours that use it. */
export function tourEdges(tours: readonly Cycle[], trust = 1): EdgeSource {
  return (add) => {
    for (const tour of tours) {
      for (let x = 0; x < tour.order.length; x++) {
        const y = tour.next(x);
        let users = 0;
        for (const other of tours) users += Number(other.joins(x, y));
        add(x, y, (trust * users) / tours.length);
      }
    }
  };
}

/** The graph on n points with the edges of all the sources. */
export function graphOf(n: number, ...sources: EdgeSource[]): Graph {
  // Count the edges at each point, repeats and all, to learn how much room its list needs.
  const room = new Int32Array(n + 1);
  for (const source of sources) {
    source((x, y) => {
      room[x + 1]++;
      room[y + 1]++;
    });
  }
  for (let x = 0; x < n; x++) room[x + 1] += room[x];

  const neighbour = new Int32Array(room[n]);
  const belief = new Float64Array(room[n]);
  const filled = room.slice();
  const list = (x: Point, y: Point, chance: number): void => {
    let i = room[x];
    while (i < filled[x] && neighbour[i] !== y) i++;
    if (i === filled[x]) filled[x]++;
    neighbour[i] = y;
    belief[i] = chance;
  };
  for (const source of sources) {
    source((x, y, chance) => {
      list(x, y, chance);
      list(y, x, chance);
    });
  }

  // Close the gaps that the repeats have left.
  const start = new Int32Array(n + 1);
  for (let x = 0; x < n; x++) {
    neighbour.copyWithin(start[x], room[x], filled[x]);
    belief.copyWithin(start[x], room[x], filled[x]);
    start[x + 1] = start[x] + filled[x] - room[x];
  }
  return { start, neighbour: neighbour.slice(0, start[n]), belief: belief.slice(0, start[n]) };
}

/** The belief in the edge from x to y, which is 0 if the graph lacks it. */
export function beliefIn({ start, neighbour, belief }: Graph, x: Point, y: Point): number {
  for (let i = start[x]; i < start[x + 1]; i++) if (neighbour[i] === y) return belief[i];
  return 0;
}
