import type { Instance } from "../../metric/instance.ts";
import { farthestFrom } from "../../metric/metric.ts";
import { inOldOrder, type NetTree } from "../common/net-tree.ts";
import type { Spanning } from "../common/spanning.ts";
import { frequencyOf, type Usage } from "./candidates.ts";
import { boundFrom, type Certificate } from "./certificate.ts";

/** What the ascent knows after one of its stages. */
export interface BoundStage {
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

/** The stage before any step, with no penalties and no candidates. */
export function bareStage(instance: Instance, plain: Spanning | undefined): BoundStage {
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
  const farthest = metric.distance(0, farthestFrom(metric, 0));
  // The thousandth that is given away is far more than any floating-point error.
  return Math.max(0, 0.999 * farthest - metric.size * rounding);
}

/** Puts what a stage found into the instance's own numbers, and keeps the better certificate. */
export function nextStage(
  { integral }: Instance,
  nets: NetTree,
  { certificate, treeWeight }: BoundStage,
  spanning: Spanning,
  usage: Usage,
  candidates: Int32Array,
): BoundStage {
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
