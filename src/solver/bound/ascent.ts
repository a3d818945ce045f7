import type { Instance } from "../../metric/instance.ts";
import { type Control, startControl } from "../control.ts";
import type { Layout } from "../layout.ts";
import { candidatesOf, frequencyOf, type Usage } from "./candidates.ts";
import { boundFrom, type Certificate } from "./certificate.ts";
import { climb, P, type Pace } from "./climb.ts";
import { endsOf, endsOfLists, type Graph, graphOf } from "./graph.ts";
import { inOldOrder } from "./neighbours.ts";
import { type NetTree, netTreeOf } from "./net-tree.ts";
import { type Network, networkOf } from "./network.ts";
import {
  ALL_PAIRS_UP_TO,
  netTour,
  plainSpanning,
  type Spanning,
  span,
  weightOf,
} from "./spanning.ts";

/** What the ascent knows after one of its stages. */
export interface Stage {
  /** The best so far. */
  readonly certificate: Certificate;
  /** The latest penalties π. The price of the edge xy is cost(x, y) + π(x) + π(y). */
  readonly penalties: Float64Array;
  /** How many candidates each point has: 8 at most, and none if the first stage was cut short. */
  readonly width: number;
  /** The other ends of the most promising edges at x, best first, from position `x * width` on. */
  readonly candidates: Int32Array;
  /** For each candidate, the share of this stage's trees that had it. */
  readonly frequencies: Float64Array;
  /** The weight of the minimum spanning tree, unless a large run was stopped before that was found. */
  readonly treeWeight: number | undefined;
}

const WIDTH = 8;
/** How many of each point's candidates join the graph of the next stage. */
const DEPTH = 5;
/** Where the nets cannot prune, no stage begins after this many distances have gone into proofs. */
const MOST_WORK = 5e8;

/**
 * The Held-Karp ascent, in stages of ever smaller steps. Each stage climbs on a sparse graph, proves
 * its bound over all pairs, and chooses the graph for the next. At least one stage is yielded, even
 * if the run has been stopped.
 */
export async function* ascend(
  instance: Instance,
  layout: Layout,
  control: Control,
): AsyncGenerator<Stage> {
  const nets = netTreeOf(instance, layout);
  const n = nets.cost.size;
  // On a small instance this takes a moment, and is worth having whatever the clock says.
  const plain = await plainSpanning(nets, n <= ALL_PAIRS_UP_TO ? startControl() : control);
  let stage = bareStage(instance, plain);
  if (plain && n > 1) {
    for await (const { spanning, usage, candidates } of passes(nets, plain, control)) {
      const width = candidates.length / n;
      const penalties = inOldOrder(nets, spanning.penalties);
      const lowerBound = boundFrom(spanning, instance.integral);
      const shares = new Float64Array(candidates).map((y, i) =>
        frequencyOf(usage, Math.floor(i / width), y),
      );
      const better = lowerBound > stage.certificate.lowerBound;
      stage = {
        certificate: better ? { lowerBound, penalties: [...penalties] } : stage.certificate,
        penalties,
        width,
        candidates: inOldOrder(nets, candidates).map((y) => nets.oldNumbers[y]),
        frequencies: inOldOrder(nets, shares),
        treeWeight: stage.treeWeight,
      };
      yield stage;
    }
  }
  if (stage.width === 0) yield stage;
}

/** The last stage of {@link ascend}, for a solver that needs only the certificate. */
export async function certify(
  instance: Instance,
  layout: Layout,
  control: Control,
): Promise<Stage> {
  const last: Stage[] = [];
  for await (const stage of ascend(instance, layout, control)) last[0] = stage;
  return last[0];
}

/** What a stage finds, in the net tree's numbers. */
interface Pass {
  readonly spanning: Spanning;
  readonly usage: Usage;
  readonly candidates: Int32Array;
}

async function* passes(nets: NetTree, plain: Spanning, control: Control): AsyncGenerator<Pass> {
  const { cost } = nets;
  const width = Math.min(WIDTH, cost.size - 1);
  const treeEdges = endsOfLists(plain.tree.parents);
  // Without a tour in the graph, its bound could climb for ever, far beyond what all pairs allow.
  const backbone = treeEdges.concat(netTour(nets));
  let usage: Usage = {
    graph: graphOf(cost, treeEdges),
    frequencies: new Float64Array(2 * cost.size).fill(1),
  };
  let { graph, penalties, work } = plain;
  const S = P("S", 6),
    from = P("FROM", 0.15),
    to = P("TO", 0.0005);
  const size = (t: number): number => from * (to / from) ** (t / S);
  const PACES: Pace[] = Array.from({ length: S }, (_, s) => ({
    steps: s ? P("STEPS", 80) : P("STEPS0", 40),
    from: size(s),
    to: size(s + 1) * (s ? 1 : P("DIP", 1)),
  }));
  for (const pace of PACES) {
    const network = wired(graph, usage, weightOf(plain) / cost.size);
    const summit = await climb(cost, graph, network, penalties, pace, control);
    const spanning = summit && (await span(nets, graph, summit.penalties, control));
    if (!spanning) return;
    const { frequencies } = summit;
    usage = { graph, frequencies };
    const candidates = await candidatesOf(nets, spanning, usage, width, control);
    if (!candidates) return;
    yield { spanning, usage, candidates };
    if (P("V", 0))
      console.log(
        graph.heads.length / cost.size,
        network.shares.length / cost.size,
        spanning.work / cost.size,
      );
    work += spanning.work;
    if (work > MOST_WORK || control.stopped()) return;
    const used = endsOf(graph, (arc) => frequencies[arc] > 0);
    const fresh = endsOfLists(candidates, width, DEPTH).concat(endsOfLists(spanning.tree.parents));
    graph = graphOf(cost, backbone.concat(used, fresh));
    penalties = summit.penalties;
  }
}

/** An edge conducts the better the shorter it is, and the more the last stage used it. */
function wired(graph: Graph, usage: Usage, meanEdge: number): Network {
  const shortest = 0.02 * (meanEdge || 1);
  const idle = P("EPS", 0.1);
  return networkOf(graph, (x, arc) => {
    return (idle + frequencyOf(usage, x, graph.heads[arc])) / (graph.costs[arc] + shortest);
  });
}

/** The stage before any step, with no penalties and no candidates. */
function bareStage({ metric, rounding, integral }: Instance, plain: Spanning | undefined): Stage {
  const penalties = new Float64Array(metric.size);
  // With no tree at all, we still know that it joins point 0 to the point farthest from it.
  const farthest = penalties.reduce((most, _, y) => Math.max(most, metric.distance(0, y)), 0);
  const crude = Math.max(0, Math.floor(0.999 * farthest - metric.size * rounding));
  return {
    certificate: {
      lowerBound: plain ? boundFrom(plain, integral) : crude,
      penalties: [...penalties],
    },
    penalties,
    width: 0,
    candidates: new Int32Array(),
    frequencies: new Float64Array(),
    treeWeight: plain && weightOf(plain),
  };
}
