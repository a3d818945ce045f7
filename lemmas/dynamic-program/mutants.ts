import { leastBy } from "../../src/metric/least.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { clusterRandomly } from "../clustering/cluster.ts";
import { type CarvedWalk, type ProgramInput, readOff, type Table, tableOf } from "./program.ts";
import { statement } from "./statement.ts";

/** The program, with each cluster's table changed as soon as it is filled. */
function changingTables(change: (table: Table) => Table): (input: ProgramInput) => CarvedWalk {
  return (input) => {
    const { carving, clustering } = clusterRandomly(input);
    const tableAt = (i: number): Table =>
      change(tableOf(input, clustering[i], clustering[i].children.map(tableAt)));
    return { carving, ...readOff(input.metric, tableAt(0)) };
  };
}

/** Mistakes in the dynamic program. Those of Lemma 3.2 add more. */
export const mutants: Record<string, Mutant<ProgramInput, CarvedWalk>> = {
  "keeps-one-state": {
    mistake: "Keeps only the cheapest single path through each cluster, wherever it ends.",
    construct: changingTables((table) => [
      leastBy(table, ({ paths, cost }) => (paths.length === 1 ? cost : Infinity)),
    ]),
  },
  "rounds-paths-up": {
    mistake: "Allows a cluster ⌈r/2⌉ paths, which for an odd r cross it once too often.",
    construct: (input) => statement.construct({ ...input, r: 2 * Math.ceil(input.r / 2) }),
  },
  "one-path-only": {
    mistake: "Never lets the tour come back to a cluster, whatever r allows.",
    construct: (input) => statement.construct({ ...input, r: 2 }),
  },
  "ignores-portals": {
    mistake: "Lets a path leave a cluster at any of its points.",
    construct: (input) => statement.construct({ ...input, depth: Infinity }),
  },
  "one-portal-level-up": {
    mistake: "Takes the portals from a net that is one level too coarse.",
    construct: (input) => statement.construct({ ...input, depth: Math.max(0, input.depth - 1) }),
  },
};
