import { pointMetric } from "../../src/metric/spaces.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import type { Radius, RadiusInput } from "./statement.ts";

/** Plausible mistakes in drawing a radius. */
export const mutants: Record<string, Mutant<RadiusInput, Radius>> = {
  "uniform-radius": {
    mistake: "Draws the radius uniformly from [a, 2a].",
    construct: ({ a, uniform }) => ({ radius: a * (1 + uniform) }),
  },
  "base-e": {
    mistake: "Lets the density fall like e^(−8·D·r/a), where the paper has powers of 2.",
    construct: ({ a, ddim, uniform }) => ({
      radius: a * (1 - Math.log(1 - uniform * (1 - Math.exp(-8 * ddim))) / (8 * ddim)),
    }),
  },
  "clamps-the-tail": {
    mistake: "Clamps an unbounded exponential radius to 2a, instead of renormalising.",
    construct: ({ a, ddim, uniform }) => ({
      radius: a * Math.min(2, 1 - Math.log2(1 - uniform) / (8 * ddim)),
    }),
    pinned: () => ({ metric: pointMetric([[0], [1]]), a: 1, ddim: 1 / 8, uniform: 0.5 }),
  },
};
