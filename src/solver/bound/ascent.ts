import type { Instance } from "../../metric/instance.ts";
import type { Control } from "../control.ts";
import type { Layout } from "../layout.ts";
import { frequencyOf } from "./candidates.ts";
import { boundFrom, type Certificate } from "./certificate.ts";
import { inOldOrder, type NetTree, netTreeOf } from "./net-tree.ts";
import { type Pass, passes } from "./passes.ts";
import { plainSpanning, type Spanning } from "./spanning.ts";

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

/** Beyond this size, the grace of {@link withGrace} would delay a stop and still find no tree. */
const GRACE_UP_TO = 50_000;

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
  await control.pause();
  if (instance.cost.size > GRACE_UP_TO && control.stopped()) {
    yield bareStage(instance, undefined);
    return;
  }
  const nets = netTreeOf(instance, layout);
  const plain = await plainSpanning(nets, withGrace(control));
  let stage = bareStage(instance, plain);
  if (plain && nets.cost.size > 1) {
    for await (const pass of passes(nets, plain, control)) {
      stage = nextStage(instance, nets, stage, pass);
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

/**
 * The first tree is worth a moment's delay, since there is no useful bound without it. So a stop
 * goes unheard for the first 16 million distances or so, which suffice for some 50,000 points.
 */
function withGrace(control: Control): Control {
  let looks = 0;
  return { ...control, stopped: () => ++looks > 80 && control.stopped() };
}

/** The stage before any step, with no penalties and no candidates. */
function bareStage(instance: Instance, plain: Spanning | undefined): Stage {
  const penalties = new Float64Array(instance.cost.size);
  const lowerBound = plain ? boundFrom(plain, instance.integral) : crudeBound(instance);
  return {
    certificate: { lowerBound, penalties: [...penalties] },
    penalties,
    width: 0,
    candidates: new Int32Array(),
    frequencies: new Float64Array(),
    treeWeight: plain?.tree.weight,
  };
}

/** With no time to find the tree, we still know that it joins point 0 to the farthest point. */
function crudeBound({ metric, rounding }: Instance): number {
  let farthest = 0;
  for (let y = 0; y < metric.size; y++) farthest = Math.max(farthest, metric.distance(0, y));
  // The thousandth that is given away is far more than any floating-point error.
  return Math.max(0, 0.999 * farthest - metric.size * rounding);
}

/** Puts a pass into the instance's own numbers, and keeps the better certificate. */
function nextStage(
  { integral }: Instance,
  nets: NetTree,
  { certificate, treeWeight }: Stage,
  { spanning, usage, candidates }: Pass,
): Stage {
  const penalties = inOldOrder(nets, spanning.penalties);
  const lowerBound = boundFrom(spanning, integral);
  const width = candidates.length / penalties.length;
  const frequencies = new Float64Array(candidates.length).map((_, i) =>
    frequencyOf(usage, Math.floor(i / width), candidates[i]),
  );
  return {
    certificate:
      lowerBound > certificate.lowerBound ? { lowerBound, penalties: [...penalties] } : certificate,
    penalties,
    width,
    candidates: inOldOrder(nets, candidates).map((y) => nets.oldNumbers[y]),
    frequencies: inOldOrder(nets, frequencies),
    treeWeight,
  };
}
