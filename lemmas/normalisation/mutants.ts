import { closedTour } from "../../src/graph/tour.ts";
import { allPoints, diameter } from "../../src/metric/metric.ts";
import { bound, tightest } from "../../src/statement/conclusions.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { type Lifted, type LiftInput, statement } from "./statement.ts";

/** Mistakes in normalisation. */
export const mutants: Record<string, Mutant<LiftInput, Lifted>> = {
  "forgets-to-divide-by-n": {
    mistake: "Snaps at ρ = εΔ, so that the n detours add up to much more than ε·OPT.",
    construct: (input) =>
      statement.construct({ ...input, epsilon: input.epsilon * input.metric.size }),
  },
  "drops-duplicates": {
    mistake: "Puts back only the snapped points that really moved.",
    construct(input) {
      const right = statement.construct(input);
      const isTwin = (x: number): boolean =>
        right.snappedTo[x] !== x && input.metric.distance(x, right.snappedTo[x]) === 0;
      return { ...right, lifted: closedTour(right.lifted.points.filter((x) => !isTwin(x))) };
    },
    pinned: () => ({
      metric: line(0, 0, 1),
      epsilon: 1 / 8,
      tour: closedTour([0, 1, 2]),
    }),
  },
  "scales-without-snapping": {
    mistake: "Divides by the least distance, which leaves the diameter unbounded.",
    construct({ metric, tour }) {
      const points = allPoints(metric);
      const gaps = points.flatMap((x) => points.map((y) => metric.distance(x, y) || Infinity));
      const unit = Math.min(diameter(metric) || 1, ...gaps) * 0.999;
      return { unit, net: points, snappedTo: points, lifted: tour };
    },
  },
  "rounds-distances": {
    mistake: "Rounds the scaled distances to whole numbers, and takes the result for a metric.",
    conclusion: bound("sharper", "rounded distances obey the triangle inequality", (input, w) => {
      const d = (x: number, y: number): number => Math.round(input.metric.distance(x, y) / w.unit);
      return tightest(
        w.net.flatMap((x) =>
          w.net.flatMap((y) => w.net.map((z) => ({ lhs: d(x, z), rhs: d(x, y) + d(y, z) }))),
        ),
      );
    }),
    pinned: () => ({ metric: line(0, 7, 14, 160), epsilon: 1 / 8, tour: closedTour([0, 1, 2, 3]) }),
  },
};
