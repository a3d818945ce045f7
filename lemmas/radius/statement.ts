import type { Metric } from "../../src/metric/metric.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import type { Statement } from "../../src/statement/statement.ts";
import { areaUpTo } from "./oracle.ts";
import { exponentialRadius } from "./radius.ts";

/** One draw of a radius. */
export interface RadiusInput {
  /** The space, on which the radius does not depend. */
  readonly metric: Metric;
  /** The scale. */
  readonly a: number;
  /** The dimension D that shapes the density. */
  readonly ddim: number;
  /** The uniform number that is turned into a radius. */
  readonly uniform: number;
}

/** The radius that was drawn. */
export interface Radius {
  /** It lies in [a, 2a]. */
  readonly radius: number;
}

/** Well above the error of the quadrature. */
const ACCURACY = 1e-6;

function areaFaults({ a, ddim }: RadiusInput, r: number, wanted: number): string[] {
  const area = areaUpTo(a, ddim, r);
  return Math.abs(area - wanted) <= ACCURACY
    ? []
    : [`the area up to ${r} is ${area}, not ${wanted}`];
}

/** The exponential distribution of section 1.4. */
export const statement: Statement<RadiusInput, Radius> = {
  id: "radius",
  name: "radius",
  says: "A radius in [a, 2a] can be drawn with density proportional to 2^(−8·D·r/a).",
  restsOn: [],
  hypotheses: {
    positive: {
      says: "a > 0, and D ≥ 10⁻⁶ so that rounding does not swamp 1 − 2^(−8D)",
      holds: ({ a, ddim }) => a > 0 && ddim >= 1e-6,
    },
    uniform: { says: "0 ≤ U < 1", holds: ({ uniform }) => uniform >= 0 && uniform < 1 },
  },
  construct: ({ a, ddim, uniform }) => ({ radius: exponentialRadius(a, ddim, uniform) }),
  conclusions: {
    integratesToOne: structure("printed", "the density integrates to 1 over [a, 2a]", (input) =>
      areaFaults(input, 2 * input.a, 1),
    ),
    atLeastTheScale: bound("printed", "a ≤ r", ({ a }, { radius }) => ({ lhs: a, rhs: radius }), {
      inexact: true,
    }),
    atMostTwiceTheScale: bound(
      "printed",
      "r ≤ 2a",
      ({ a }, { radius }) => ({ lhs: radius, rhs: 2 * a }),
      { inexact: true },
    ),
    invertsTheDistribution: structure(
      "sharper",
      "the density integrates to U over [a, r]",
      (input, { radius }) => areaFaults(input, radius, input.uniform),
    ),
  },
  vacuousWhen: "U = 0, where every distribution gives r = a",
  isExercised: ({ uniform }) => uniform > 0,
};
