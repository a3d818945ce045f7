import type { Metric, Point } from "../metric/metric.ts";
import type { Random } from "../metric/random.ts";
import type { CandidateGraph } from "./edge/candidate-graph.ts";
import type { Cycle } from "./edge/cycle.ts";

/**
 * Rivals to some of the paper's ideas, so that the benchmark can measure what each idea buys. No
 * option of `solve` sets them.
 */
export interface Ablation {
  /** Makes the start tours of edge portals, in place of insertion by nets. */
  startTour?(cost: Metric, random: Random): Cycle;
  /** Groups the active points into regions of at most `limit`, in place of the clusters. */
  regions?(
    graph: CandidateGraph,
    tour: Cycle,
    active: Uint8Array,
    limit: number,
    random: Random,
  ): Point[][];
  /** The dimension that shapes the radii's density. Near 0 the radii are uniform. */
  readonly dimension?: number;
}
