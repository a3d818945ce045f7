import { expect, test } from "vitest";
import { instanceOf } from "../../src/metric/instance.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { CandidateGraph } from "../../src/solver/edge/candidate-graph.ts";
import { Cycle } from "../../src/solver/edge/cycle.ts";
import { solve } from "../../src/solver/solve.ts";
import { outcomeOf } from "./ablation/outcome.ts";
import { grownRegions } from "./ablation/rivals.ts";
import { withSpread } from "./ablation/spread.ts";
import { SERIES } from "./ablation/variants.ts";

const random = seededRandom(1);
const instance = instanceOf(pointMetric(Array.from({ length: 60 }, () => [random(), random()])));

test.each([
  [
    "edge",
    [
      "Start tour without nets",
      "Regions without clusters",
      "Merges without clusters",
      "Uniform radii",
    ],
  ],
  ["net", ["Uniform radii"]],
] as const)(
  "the ablation of %s portals starts from what solve does, and each rival takes effect",
  async (series, rivals) => {
    const options = { ...SERIES[series].options, rounds: 1 };
    const [asItIs, ...variants] = SERIES[series].variants;
    const usual = await outcomeOf(instance, options, asItIs);
    expect(usual.length).toBeCloseTo((await solve(instance, options)).length, 9);
    for (const rival of rivals) {
      const [variant] = variants.filter(({ label }) => label === rival);
      expect(await outcomeOf(instance, options, variant), rival).not.toEqual(usual);
    }
  },
);

test("grown regions share out the active points, and the first is as large as allowed", () => {
  const points = [...Array(60).keys()];
  const active = Uint8Array.from(points, (x) => x % 2);
  const regions = grownRegions(new CandidateGraph(60), new Cycle(points), active, 7.5, random);
  expect(regions.flat().sort((x, y) => x - y)).toEqual(points.filter((x) => active[x]));
  expect(regions[0]).toHaveLength(7);
  expect(regions.filter(({ length }) => length > 7)).toEqual([]);
});

test("a difference is marked only if its interval leaves out zero", () => {
  // Each has a standard error of 1/√5 percent.
  expect(withSpread([0, 0, 0, 0.02, 0.02, 0.02])).toBe("+1.00±1.15");
  expect(withSpread([-0.01, -0.01, -0.01, -0.03, -0.03, -0.03])).toBe("−2.00±1.15*");
  expect(withSpread([0, 0, 0, 0, 0, 0])).toBe("same");
});
