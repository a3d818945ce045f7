import type { Point } from "../metric/metric.ts";
import type { Edge } from "./tour.ts";

/** A single point, or an odd cycle of smaller blossoms that a matching treats as one point. */
export interface Blossom {
  readonly points: readonly Point[];
  /** The one point that is not matched inside the blossom. It lies in `cycle[0]`. */
  base: Point;
  cycle: Blossom[];
  /** `links[i]` leads from `cycle[i]` to the next. Those at odd positions are matched. */
  links: Edge[];
  /** The dual variable of the constraint that some matched edge leaves `points`. */
  dual: number;
}

/** The blossom that an odd cycle shrinks to. */
export function blossomOf(cycle: Blossom[], links: Edge[]): Blossom {
  const points = cycle.flatMap((child) => child.points);
  return { points, base: cycle[0].base, cycle, links, dual: 0 };
}

/** A point, as the smallest blossom. */
export function singlePoint(x: Point): Blossom {
  return { points: [x], base: x, cycle: [], links: [], dual: 0 };
}

/** The position in the cycle of the child that holds x. */
export function childHolding(blossom: Blossom, x: Point): number {
  return blossom.cycle.findIndex((child) => child.points.includes(x));
}

/** The same path, walked backwards. */
export function backwards(path: readonly Edge[]): Edge[] {
  return path.map(([x, y]): Edge => [y, x]).reverse();
}

/** Rematches the inside of a blossom so that x is the point left over. An odd cycle always can. */
export function rebase(blossom: Blossom, x: Point, mate: Int32Array): void {
  if (blossom.base === x) return;
  const first = childHolding(blossom, x);
  const cycle = [...blossom.cycle.slice(first), ...blossom.cycle.slice(0, first)];
  const links = [...blossom.links.slice(first), ...blossom.links.slice(0, first)];
  Object.assign(blossom, { base: x, cycle, links });
  rebase(cycle[0], x, mate);
  for (let i = 1; i < cycle.length; i += 2) {
    const [u, v] = links[i];
    rebase(cycle[i], u, mate);
    rebase(cycle[i + 1], v, mate);
    mate[u] = v;
    mate[v] = u;
  }
}
