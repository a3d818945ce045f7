import { eulerWalk } from "../../src/graph/euler.ts";
import { minimumSpanningTree, type Tree } from "../../src/graph/spanning-tree.ts";
import { parityJoin } from "../../src/graph/surgery.ts";
import { closedTour, type Edge, edgesOf } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import { bound } from "../../src/statement/conclusions.ts";
import { mstWeight } from "../../src/statement/oracles.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { netRespectingEdges } from "../net-respecting/convert.ts";
import { withNets } from "../nets/cases.ts";
import { oneGateTreeIsTooLittle, visitedFromAfar } from "./cases.ts";
import { type LocalMstInput, localBounds } from "./local-bounds.ts";
import { ballOf, ballTreeWeight, gatesOf, type LocalWitness, spentWithin } from "./statement.ts";

type LocalMutant = Mutant<LocalMstInput, LocalWitness>;

/** Part (i), with the edges that replace those inside the ball left open. */
function rerouting(
  added: (input: LocalMstInput, tree: Tree, join: Edge[]) => Edge[],
): LocalMutant["construct"] {
  return (input) => {
    const inside = ballOf(input);
    const kept = edgesOf(input.tour).filter((edge) => !edge.every((x) => inside.includes(x)));
    const tree = minimumSpanningTree(input.metric, inside);
    const edges = [...kept, ...added(input, tree, parityJoin(kept, tree))];
    return { ...localBounds(input), rerouted: tourAlong(eulerWalk(edges, input.centre), true) };
  };
}

/** Part (ii), with another charge for the gates. */
function charging(
  says: string,
  gateTerm: (input: LocalMstInput) => number,
): LocalMutant["conclusion"] {
  return bound("sharper", `MST(B) ≤ T[B(u, 4R)]${says}`, (input) => ({
    lhs: ballTreeWeight(input),
    rhs: spentWithin(input, 4) + gateTerm(input),
  }));
}

/** Mistakes in Lemma 1.11. */
export const mutants: Record<string, LocalMutant> = {
  "no-join": {
    mistake: "Replaces the edges inside the ball by its tree alone, which leaves odd degrees.",
    construct: rerouting((input, tree) => netRespectingEdges(input, tree)),
  },
  "tree-ignores-nets": {
    mistake: "Adds the tree's edges as they are, although they need not respect the nets.",
    construct: rerouting((_, tree, join) => [...tree, ...join]),
    pinned: () => ({
      ...withNets(line(0, 3, 100)),
      tour: closedTour([0, 1, 0, 2]),
      centre: 0,
      radius: 100,
      optimal: false,
    }),
  },
  "doubles-the-tree": {
    mistake: "Doubles the whole tree, which does not mend the degrees that the deletion left odd.",
    construct: rerouting((input, tree) => netRespectingEdges(input, [...tree, ...tree])),
  },
  "links-only-inside": {
    mistake: "Connects the ball by the tour's own edges inside it, which may fall into pieces.",
    construct(input) {
      const inside = ballOf(input);
      const links = edgesOf(input.tour).filter((edge) => edge.every((x) => inside.includes(x)));
      return { ...localBounds(input), links };
    },
  },
  "every-crossing-is-a-gate": {
    mistake: "Takes the gates from all of B(u, 4R), where short edges cross too.",
    construct: (input) => ({ ...localBounds(input), gates: gatesOf(input, 4) }),
  },
  "any-tour": {
    mistake: "Claims part (i) for a tour that is not optimal.",
    conclusion: bound("sharper", "T[B] ≤ 2(1 + 16ε)·MST(B) for every T", (input) => ({
      lhs: spentWithin(input, 1),
      rhs: 2 * (1 + 16 * input.epsilon) * ballTreeWeight(input),
    })),
    pinned: () => ({ ...visitedFromAfar(), tour: closedTour([0, 2, 0, 2, 0, 2, 0, 2, 1, 3]) }),
  },
  "no-gate-term": {
    mistake: "Expects the tour near the ball to pay for the ball's tree on its own.",
    conclusion: charging("", () => 0),
    pinned: visitedFromAfar,
  },
  "one-gate-tree": {
    mistake: "Charges for one tree of the gates in place of two.",
    conclusion: charging(" + MST(G)", (input) => mstWeight(input.metric, gatesOf(input))),
    pinned: oneGateTreeIsTooLittle,
  },
  "gates-only-in-ball": {
    mistake: "Counts only the gates inside B(u, R).",
    conclusion: charging(
      " + 2·MST(G ∩ B)",
      (input) => 2 * mstWeight(input.metric, gatesOf(input, 1)),
    ),
    pinned: () => ({
      ...withNets(line(0, -10, 10, -12, 12, 46), [5, 0, 3, 4, 1, 2]),
      tour: closedTour([0, 5, 3, 1, 3, 5, 4, 2, 4, 5]),
      centre: 0,
      radius: 10,
      optimal: false,
    }),
  },
};
