import type { Control } from "../control.ts";
import { candidatesOf, frequencyOf, type Usage } from "./candidates.ts";
import { climb, type Pace } from "./climb.ts";
import { endsOfLists, type Graph, graphOf } from "./graph.ts";
import type { NetTree } from "./net-tree.ts";
import { type Network, networkOf } from "./network.ts";
import { promisingEdges } from "./promising.ts";
import { netTour, type Spanning, span } from "./spanning.ts";

/** What one stage of the ascent finds, in the net tree's numbers. */
export interface Pass {
  readonly spanning: Spanning;
  readonly usage: Usage;
  readonly candidates: Int32Array;
}

/** A quick first climb for those who wait for candidates, and then ever smaller steps. */
const PACES: readonly Pace[] = [
  { steps: 30, from: 0.15, to: 0.025 },
  { steps: 80, from: 0.15, to: 0.05 },
  { steps: 80, from: 0.06, to: 0.025 },
  { steps: 80, from: 0.025, to: 0.01 },
  { steps: 70, from: 0.01, to: 0.004 },
  { steps: 60, from: 0.004, to: 0.0015 },
  { steps: 60, from: 0.0015, to: 0.0004 },
];
const MOST_REPEATS = 8;
/** Where the nets cannot prune, no pass begins after this many distances have gone into proofs. */
const MOST_WORK = 5e8;

const WIDTH = 8;
/** What an edge that no tree used still counts for. */
const LEAST_USE = 0.05;

/**
 * Each pass climbs on a sparse graph, finds the true minimum spanning tree under the penalties that
 * it reached, and chooses the graph of the next pass. It needs at least two points.
 *
 * @param plain - The minimum spanning tree with no penalties.
 */
export async function* passes(
  nets: NetTree,
  plain: Spanning,
  control: Control,
): AsyncGenerator<Pass> {
  const { cost } = nets;
  const width = Math.min(WIDTH, cost.size - 1);
  const slack = slackOf(nets);
  const weight = plain.tree.weight;
  // Below this floor a conductance would overflow.
  const meanEdge = Math.max(weight / cost.size || 1, 1e-290);
  // Even duplicates must be free to drift apart, the more so if the costs are not quite a metric.
  const leastCost = meanEdge / 50 + Math.min(slack, meanEdge) / 2;
  const treeEdges = endsOfLists(plain.tree.parents);
  // Without a tour in the graph, its bound could climb far beyond what all pairs allow.
  const backbone = treeEdges.concat(netTour(nets));
  const tree = graphOf(cost, treeEdges);
  let usage: Usage = { graph: tree, frequencies: tree.costs.map(() => 1) };
  let { graph, penalties, work } = plain;

  for (let turn = 0, repeats = 0; !control.stopped(); ) {
    const pace = paceOf(turn, cost.size);
    const network = wire(graph, usage, leastCost);
    const summit = await climb({ cost, graph, network, slack }, penalties, pace, control);
    const spanning = summit && (await span(nets, graph, summit.penalties, control));
    if (!spanning) return;
    usage = { graph, frequencies: summit.frequencies };
    const candidates = await candidatesOf(nets, spanning, usage, width, control);
    if (!candidates) return;
    yield { spanning, usage, candidates };

    // If the graph lacked edges that matter at this step size, then smaller steps would be early.
    const misled = turn > 0 && spanning.gain > (pace.to * weight) / 2;
    if (misled && repeats < MOST_REPEATS) repeats++;
    else turn++;
    work += spanning.work;
    if (turn === PACES.length || work > MOST_WORK || control.stopped()) return;
    // Highways bridge the gaps while the steps are long. Those that prove useful stay by their use.
    const fixed = turn <= 2 ? backbone.concat(nets.highways) : backbone;
    graph = graphOf(cost, fixed.concat(promisingEdges(cost, usage, spanning.tree, candidates)));
    penalties = summit.penalties;
    await control.pause();
  }
}

/** Steps cost little on a small instance, so after the first climb it takes more of them. */
function paceOf(turn: number, size: number): Pace {
  const factor = turn === 0 ? 1 : Math.min(4, Math.max(1, 500 / size));
  return { ...PACES[turn], steps: Math.round(factor * PACES[turn].steps) };
}

/** An edge conducts the better the shorter it is, and the more often the last pass used it. */
function wire(graph: Graph, usage: Usage, leastCost: number): Network {
  return networkOf(graph, (x, arc) => {
    return (LEAST_USE + frequencyOf(usage, x, graph.heads[arc])) / (leastCost + graph.costs[arc]);
  });
}

/** How far the costs stray from the distances, upwards plus downwards, judged by a few rows. */
function slackOf({ metric, cost, rounding }: NetTree): number {
  let most = 0;
  for (let x = 0; x < cost.size; x += Math.ceil(cost.size / 16)) {
    for (let y = 0; y < cost.size; y++) {
      most = Math.max(most, cost.distance(x, y) - metric.distance(x, y));
    }
  }
  return most + rounding;
}
