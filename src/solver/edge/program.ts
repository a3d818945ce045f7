import { power } from "../../metric/power.ts";
import type { End } from "../common/contraction.ts";
import { Incumbent } from "./program/incumbent.ts";
import { admittedEdges, mergeTree } from "./program/merge-tree.ts";
import { Pairs } from "./program/pairs.ts";
import type { Answer, Subproblem, Workers } from "./program/subproblem.ts";
import { Tables } from "./program/tables.ts";

/** A table is given up after this many pairs for each state that it may hold. */
const PAIRS_PER_STATE = 3;
/** Smaller clusters are many and have few good states, so they get only a part of the cap. */
const LARGE_CLUSTER = 128;
/** The power of its size by which a smaller cluster's part grows. */
const WIDTH_GROWTH = 0.55;

/** No workers: every subproblem is solved on the calling thread. */
export function thisThread(): Workers {
  const tables = new Tables();
  return { solve: async (subproblem) => solveSubproblem(subproblem, tables) };
}

/**
 * The dynamic program: a table for each point, then one for each larger cluster from the tables of
 * its two children. With no cap, it finds a shortest tour that uses only the subproblem's edges.
 *
 * @param tables - Its memory. It need grow only once if the same is handed in each time.
 */
export function solveSubproblem(subproblem: Subproblem, tables = new Tables()): Answer {
  const { size, caps } = subproblem;
  const tree = mergeTree(subproblem);
  const admitted = admittedEdges(subproblem, tree);
  const incumbent = new Incumbent(subproblem, tree.merges, tables);
  const pairs = new Pairs(subproblem, tables);
  tables.reset(subproblem);
  for (let x = 0; x < size; x++) {
    const portals = tree.portals[x].filter((end) => admitted[end >> 1]);
    for (const { from, to, rank } of pathsThrough(subproblem, portals)) {
      const state = tables.addPath(from, to, rank);
      if (to < 2 * size) incumbent.stateOf[x] = state;
    }
    tables.close();
  }

  let work = 0;
  tree.merges.forEach((merge, i) => {
    const width = Math.ceil(
      caps.states * power(Math.min(1, merge.size / LARGE_CLUSTER), WIDTH_GROWTH),
    );
    const fairShare = (caps.work - work) / (tree.merges.length - i);
    const workLimit = work + Math.min(PAIRS_PER_STATE * width, fairShare);
    tables.open(merge.joints, size - merge.size, Math.min(workLimit - work, width));
    pairs.open(merge);

    // The caps are measured against the current tour, which is always let through.
    const left = incumbent.stateOf[merge.left];
    const right = incumbent.stateOf[merge.right];
    const rank = pairs.rankOf(left, right);
    const crossings = Math.max(caps.crossings, tables.crossingsOfPair(left, right));
    const worstRank = rank + caps.slack;
    const full = tables.count + width;
    for (; tables.count < full && work < workLimit && pairs.advance(worstRank); work++) {
      tables.addPair(pairs.left, pairs.right, pairs.rank, crossings);
    }
    incumbent.improve(size + i, tables.addPair(left, right, rank, crossings));
    tables.close();
  });
  return { edges: incumbent.edges(), work };
}

type PointState = { from: End; to: End; rank: number };

/** A point's states, best first: the pairs of its edges that leave out no fixed edge. */
function pathsThrough({ fixed, price }: Subproblem, portals: readonly End[]): PointState[] {
  // The tour's two edges come first, and only they can be fixed.
  const fixedCount = fixed[portals[0] >> 1] + fixed[portals[1] >> 1];
  const paths: PointState[] = [];
  for (const from of portals) {
    for (const to of portals) {
      if (from >= to || fixed[from >> 1] + fixed[to >> 1] < fixedCount) continue;
      const path = { from, to, rank: price[from] + price[to] };
      let at = paths.length;
      for (; at > 0 && paths[at - 1].rank > path.rank; at--) paths[at] = paths[at - 1];
      paths[at] = path;
    }
  }
  return paths;
}
