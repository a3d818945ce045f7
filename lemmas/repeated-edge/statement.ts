import type { Edge, Tour } from "../../src/graph/tour.ts";
import { bound, keepsTheTour, structure } from "../../src/statement/conclusions.ts";
import { lengthOf, stepsOf, tourLength } from "../../src/statement/oracles.ts";
import { edgeName, edgesBeyond } from "../../src/statement/oracles-tours.ts";
import type { Statement } from "../../src/statement/statement.ts";
import { type RepeatedEdgeInput, removeRepeatedEdges, type Unrepeated } from "./remove-repeats.ts";

/** The steps that the tour has taken before, in the same direction. */
function repeatsOf(tour: Tour): Edge[] {
  const taken = new Set<string>();
  return stepsOf(tour).filter((step) => taken.size === taken.add(step.join()).size);
}

function shortestRepeat({ metric, tour }: RepeatedEdgeInput): number | undefined {
  const lengths = repeatsOf(tour).map(([x, y]) => metric.distance(x, y));
  return lengths.length > 0 ? Math.min(...lengths) : undefined;
}

/** Lemma 1.4. */
export const statement: Statement<RepeatedEdgeInput, Unrepeated> = {
  id: "1.4",
  name: "repeated-edge",
  says: "A tour that takes an edge twice in one direction can be made lighter.",
  restsOn: [],
  hypotheses: {
    repeatsAnEdge: {
      says: "T takes some edge twice in one direction",
      holds: ({ tour }) => repeatsOf(tour).length > 0,
    },
    positiveLength: {
      says: "no repeated edge has length 0",
      holds: (input) => shortestRepeat(input) !== 0,
    },
  },
  construct: removeRepeatedEdges,
  conclusions: {
    ...keepsTheTour("printed"),
    onlyOldEdges: structure("printed", "T′ takes no edge more often than T", ({ tour }, w) =>
      edgesBeyond(stepsOf(w.tour), stepsOf(tour)).map((edge) => `edge ${edgeName(edge)} is new`),
    ),
    // Weighing what was dropped sees a saving that rounding would hide in the totals.
    lighter: structure("printed", "w(T′) < w(T)", ({ metric, tour }, w) =>
      lengthOf(metric, edgesBeyond(stepsOf(tour), stepsOf(w.tour))) > 0 ? [] : ["nothing is saved"],
    ),
    noRepeats: structure("sharper", "T′ takes no edge twice in one direction", (_, w) =>
      repeatsOf(w.tour).map(([x, y]) => `step ${x} → ${y} is repeated`),
    ),
    savesTwoSteps: bound("sharper", "w(T′) + 2·(shortest repeated edge) ≤ w(T)", (input, w) => ({
      lhs: tourLength(input.metric, w.tour) + 2 * (shortestRepeat(input) ?? 0),
      rhs: tourLength(input.metric, input.tour),
    })),
  },
  vacuousWhen: "the tour stays on one edge, so that there is nothing to reverse",
  isExercised: ({ tour }) => new Set(tour.points).size > 2,
};
