import { allPoints, type Metric, type Point } from "../../metric/metric.ts";
import { type Random, shuffled } from "../../metric/random.ts";
import type { NetLayout } from "../common/layout.ts";
import { Cycle } from "./cycle.ts";

const ABSENT = -1;

/**
 * The start tour. The nets are inserted from the coarsest down, each in random order, and each
 * point where it adds least. Only the edges at nearby net points are tried, and packing keeps those
 * few, so the time is nearly linear.
 */
export function insertionTour(
  cost: Metric,
  { hierarchy, reaches }: NetLayout,
  random: Random,
): Cycle {
  const { nets } = hierarchy;
  const top = nets[nets.length - 1][0];
  const next = new Int32Array(cost.size).fill(ABSENT);
  const previous = new Int32Array(cost.size);
  next[top] = previous[top] = top;

  const insert = (x: Point, level: number): void => {
    let after = top;
    let least = Infinity;
    for (const reach of reaches.slice(Math.max(0, level), level + 2)) {
      for (const u of reach[x]) {
        if (next[u] === ABSENT) continue;
        for (const a of [previous[u], u]) {
          const b = next[a];
          const detour = cost.distance(a, x) + cost.distance(x, b) - cost.distance(a, b);
          if (detour >= least) continue;
          after = a;
          least = detour;
        }
      }
    }
    next[x] = next[after];
    previous[x] = after;
    previous[next[x]] = next[after] = x;
  };

  // Below level 0 come the points that are in no net: copies, and very close neighbours.
  for (let level = nets.length - 2; level >= -1; level--) {
    const newcomers = (nets[level] ?? allPoints(cost)).filter((x) => next[x] === ABSENT);
    for (const x of shuffled(random, newcomers)) insert(x, level);
  }

  const order = [top];
  for (let x = next[top]; x !== top; x = next[x]) order.push(x);
  return new Cycle(order);
}
