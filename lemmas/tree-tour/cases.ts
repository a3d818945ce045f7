import fc from "fast-check";
import type { SubsetInput } from "../../src/metric/metric.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { EITHER_WILL_DO, everySubset, subsetsOfInstance } from "../../src/testing/families.ts";
import { atAnyScale, metrics, subsets } from "../../src/testing/generators.ts";
import { equidistant, line, whole } from "../../src/testing/spaces.ts";
import type { TreeAndTour } from "./double-tree.ts";
import { statement } from "./statement.ts";

const spaces = fc.oneof(metrics({ maxSize: 10 }), metrics({ minSize: 4, least: 0 }));

/** The evidence for Lemma 1.7. */
export const evidence: Evidence<SubsetInput, TreeAndTour> = {
  statement,
  standing: "proved",
  cases: atAnyScale(spaces).chain((metric) =>
    fc
      .oneof(subsets(metric), { weight: 4, arbitrary: subsets(metric, { minSize: 4 }) })
      .map((subset) => ({ metric, subset })),
  ),
  nearTheBound: () => [whole(line(0, 1, 3, 7, 8)), equidistant(10, 1)],
  enumerate: (depth) => everySubset(depth, 1),
  loose: { metric: EITHER_WILL_DO },
  onInstance: subsetsOfInstance,
};
