import { type Construct, pointIn, subsetOf } from "doubling-tsp/course";
import { structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { OwnedNet, WeightedSpace } from "../solutions/types.ts";
import { crowded } from "./nets.ts";

export const heavyNet: Construct<WeightedSpace, OwnedNet> = {
  kind: "construct",
  id: "heavy-net",
  title: "A net of heavy points",
  stars: 1,
  calls: "heavyNet",
  hints: [
    "The greedy construction gives a net whatever the order in which it is offered the points.",
    "Choose the order so that, when a point is turned away, whoever covers it weighs at least as much.",
    "Sort the points by falling weight. Give each to a net point within b that is there already; if there is none, it joins the net and owns itself.",
  ],
  hypotheses: {
    weighted: {
      says: "every point has a weight",
      holds: ({ metric, weights }) => weights.length === metric.size,
    },
  },
  witness: ({ metric }) =>
    z.object({ net: subsetOf(metric), owner: z.array(pointIn(metric)).length(metric.size) }),
  conclusions: {
    separated: structure("printed", "net points are more than b apart", ({ metric, b }, { net }) =>
      crowded(metric, net, b),
    ),
    owned: structure(
      "printed",
      "each point's owner is a net point within b",
      ({ metric, b }, { net, owner }) =>
        owner.flatMap((u, x) => {
          if (!net.includes(u)) return `point ${x} is owned by ${u}, which is not in the net`;
          const d = metric.distance(u, x);
          return d > b ? `point ${x} is ${d} from its owner ${u}, and b is ${b}` : [];
        }),
    ),
    heavy: structure("sharper", "no point weighs more than its owner", ({ weights }, { owner }) =>
      owner.flatMap((u, x) =>
        weights[x] > weights[u]
          ? `point ${x} weighs ${weights[x]}, and its owner ${u} only ${weights[u]}`
          : [],
      ),
    ),
  },
  defining: ["separated", "owned"],
  marks: { separated: 4, owned: 4, heavy: 12 },
  perPointFields: ["weights"],
  neighbours: (input) => [{ ...input, b: Math.ceil(input.b / 10) }],
};
