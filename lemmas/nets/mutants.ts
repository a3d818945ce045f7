import type { Hierarchy } from "../../src/metric/levels.ts";
import { allPoints, nearest, type Point } from "../../src/metric/metric.ts";
import { greedyNet, type Net } from "../../src/metric/nets.ts";
import { bound, tightest } from "../../src/statement/conclusions.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { buildHierarchy } from "./hierarchy.ts";
import type { NetsInput } from "./statement.ts";

/** As many levels as there should be, each made by `netAt` from its scale and the net before. */
function levelByLevel(
  netAt: (input: NetsInput, scale: number, before: Net) => Net,
): (input: NetsInput) => Hierarchy {
  return (input) => {
    let net: Net = allPoints(input.metric);
    const nets = buildHierarchy(input.metric, input.s).nets.map((_, i) => {
      net = netAt(input, input.s ** i, net);
      return net;
    });
    return { s: input.s, nets };
  };
}

/** Mistakes in the hierarchy of nets. */
export const mutants: Record<string, Mutant<NetsInput, Hierarchy>> = {
  "independent-levels": {
    mistake: "Builds each net afresh, so that a net need not hold the one above it.",
    construct: levelByLevel(({ metric }, scale) => greedyNet(metric, scale)),
    pinned: () => ({ metric: line(0, 34, 40), s: 6 }),
  },
  "net-of-a-net": {
    mistake: "Thins each net to get the next, which covers that net but not the space.",
    construct: levelByLevel(({ metric }, scale, before) => greedyNet(metric, scale, before)),
    pinned: () => ({ metric: line(0, 34, 40), s: 6 }),
  },
  "admits-ties": {
    mistake: "Takes a point that is exactly s^i from the net.",
    construct({ metric, s }) {
      const shade = 1 + 2 ** -40;
      return buildHierarchy({ ...metric, distance: (x, y) => shade * metric.distance(x, y) }, s);
    },
  },
  "follows-parents": {
    mistake: "Takes a point's ancestor to cover it, where only the nearest net point is sure to.",
    conclusion: bound("sharper", "every point is within s^i of its ancestor in H_i", (input, w) => {
      const { metric, s } = input;
      let ancestors: Point[] = allPoints(metric);
      const claims = w.nets.flatMap((net, i) => {
        ancestors = ancestors.map((u) => nearest(metric, u, net));
        return ancestors.map((u, x) => ({ lhs: metric.distance(u, x), rhs: s ** i }));
      });
      return tightest(claims);
    }),
    // The point at 38 has its parent at 32 and its grandparent at 0, more than 36 away.
    pinned: () => ({ metric: line(0, 70, 32, 38), s: 6 }),
  },
};
