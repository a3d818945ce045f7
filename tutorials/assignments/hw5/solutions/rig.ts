// Exercise 2: an outcome that is no worse than average. See handout.md.
import { allPoints, type Edge, edgesOf, type Point } from "doubling-tsp";
import type { BudgetedTour, Outcome } from "./types.ts";

/** A radius and an order whose partition cuts at most `budget` steps of the tour. */
export function rig(input: BudgetedTour): Outcome {
  const { metric, a, net } = input;
  // BEGIN SOLUTION
  // Conditional expectations. The present expectation is the mean over the next choice, so the
  // best choice does not raise it. Once all is chosen, it is the number of steps cut.
  const radii = Array.from({ length: a }, (_, k) => a + k);
  const radius = cheapest(radii, (r) => expectedCuts(input, r, []));
  const order: Point[] = [];
  while (order.length < net.length) {
    const rest = net.filter((u) => !order.includes(u));
    order.push(cheapest(rest, (u) => expectedCuts(input, radius, [...order, u])));
  }
  const holders = (x: Point): Point[] => order.filter((u) => metric.distance(u, x) <= radius);
  return { order, radius, centreOf: allPoints(metric).map((x) => holders(x)[0]) };
  // END SOLUTION
}

// BEGIN SOLUTION
function cheapest(choices: readonly number[], cost: (choice: number) => number): number {
  const costs = choices.map(cost);
  return choices[costs.indexOf(Math.min(...costs))];
}

/** The expected number of steps cut at radius r, if the order begins with `first`. */
function expectedCuts(input: BudgetedTour, r: number, first: readonly Point[]): number {
  const chance = (step: Edge): number => {
    const held = (u: Point): number => step.filter((x) => input.metric.distance(u, x) <= r).length;
    const decided = first.find((u) => held(u) > 0);
    const deciding = decided === undefined ? input.net.filter((u) => held(u) > 0) : [decided];
    return deciding.filter((u) => held(u) === 1).length / deciding.length;
  };
  return edgesOf(input.tour).reduce((sum, step) => sum + chance(step), 0);
}
// END SOLUTION
