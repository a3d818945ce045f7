import type { Instance } from "../../metric/instance.ts";
import type { Point } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import { ascend, type Stage } from "../bound/ascent.ts";
import type { Certificate } from "../bound/certificate.ts";
import type { Control } from "../control.ts";
import { layOut } from "../layout.ts";
import { Cycle } from "./cycle.ts";
import { candidateEdges, type Graph, graphOf, tourEdges } from "./graph.ts";
import { insertionTour } from "./insertion.ts";
import { solvePiece } from "./program.ts";
import { runRound } from "./round.ts";
import type { Workers } from "./workers.ts";

export interface EdgeParameters {
  readonly seed: number;
  readonly scale: number;
  readonly guesses: number;
  readonly maxCrossings: number;
  readonly maxPortals: number;
  readonly maxStates: number;
}

export const EDGE_DEFAULTS: EdgeParameters = {
  seed: 1,
  scale: 2,
  guesses: 1,
  maxCrossings: 64,
  maxPortals: 512,
  maxStates: 800,
};

export interface EdgeOptions extends Partial<EdgeParameters> {
  readonly rounds?: number;
  readonly within?: number;
  readonly timeLimit?: number;
  readonly workers?: Workers;
}

export interface EdgeRun {
  readonly tour: readonly Point[];
  readonly length: number;
  readonly certificate: Certificate;
  readonly treeWeight: number | undefined;
  readonly rounds: number;
  readonly parameters: EdgeParameters;
}

export async function solveWithEdgePortals(
  instance: Instance,
  options: EdgeOptions,
  control: Control,
): Promise<EdgeRun> {
  const parameters = Object.fromEntries(
    Object.entries(EDGE_DEFAULTS).map(([k, v]) => [k, options[k as keyof EdgeParameters] ?? v]),
  ) as unknown as EdgeParameters;
  const { cost } = instance;
  const random = seededRandom(parameters.seed, "edge");
  const layout = layOut(instance.metric, parameters.scale, random);
  const workers = options.workers ?? { solve: async (piece) => solvePiece(piece) };
  let best = insertionTour(cost, layout, random);
  const stages: Stage[] = [];
  for await (const stage of ascend(instance, layout, control)) stages[0] = stage;
  const [stage] = stages;
  const limit = options.rounds ?? (options.timeLimit === undefined ? 100 : Infinity);
  let rounds = 0;
  const done = (): boolean =>
    rounds >= limit ||
    control.stopped() ||
    cost.size < 4 ||
    best.length(cost) <= (1 + (options.within ?? 1e-9)) * stage.certificate.lowerBound;
  const jitter = (): number => 2 ** (2 * random() - 1);
  const run = async (tour: Cycle, count: number, graph: Graph, merging: boolean): Promise<void> => {
    for (let i = 0; i < count && !done(); i++) {
      await runRound(
        tour,
        {
          cost,
          layout,
          graph,
          penalties: stage.penalties,
          guesses: parameters.guesses,
          regionSize: merging ? 1000 : 300 * jitter(),
          ranking: {
            loyalty: (merging ? 0.1 : 0.5) * Math.sqrt(jitter()),
            trust: merging ? 0 : 0.2,
            ceiling: merging ? 1e9 : 3,
          },
          caps: {
            states: parameters.maxStates * (merging ? 6 : 1),
            slack: 1e9,
            crossings: parameters.maxCrossings,
            portals: parameters.maxPortals,
          },
        },
        random,
        workers,
        control,
      );
      if (tour.length(cost) < best.length(cost)) best = new Cycle(tour.order);
      control.report({
        round: ++rounds,
        length: best.length(cost),
        lowerBound: stage.certificate.lowerBound,
      });
    }
  };
  const pool: Cycle[] = [];
  while (!done()) {
    const tour = pool.length > 0 ? insertionTour(cost, layout, random) : best;
    await run(tour, 14, graphOf(cost.size, candidateEdges(stage, 5)), false);
    if (pool.push(tour) === 1) continue;
    const union = tourEdges([best, ...pool.slice(-6)], 0);
    await run(best, 2, graphOf(cost.size, union), true);
    await run(best, 2, graphOf(cost.size, union, candidateEdges(stage, 8)), false);
  }
  return {
    tour: [...best.order],
    length: best.length(cost),
    certificate: stage.certificate,
    treeWeight: stage.treeWeight,
    rounds,
    parameters,
  };
}
