import type { Instance } from "../../metric/instance.ts";
import type { Point } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import { ascend } from "../bound/ascent.ts";
import type { Certificate } from "../bound/certificate.ts";
import type { Control } from "../control.ts";
import { layOut } from "../layout.ts";
import { Cycle } from "./cycle.ts";
import { insertionTour } from "./insertion.ts";
import { type EdgeOptions, type EdgeParameters, parametersOf } from "./options.ts";
import { Run } from "./run.ts";
import { search } from "./search.ts";

export { EDGE_DEFAULTS, type EdgeOptions } from "./options.ts";

/** What {@link solveWithEdgePortals} finds. */
export interface EdgeRun {
  /** Each point once. */
  readonly tour: readonly Point[];
  /** Its length in the instance's cost. */
  readonly length: number;
  readonly certificate: Certificate;
  /** The weight of the minimum spanning tree, unless a large run was stopped before that was found. */
  readonly treeWeight: number | undefined;
  /** How many rounds were finished. */
  readonly rounds: number;
  readonly parameters: EdgeParameters;
}

/**
 * The solver with edge portals: the paper's nets, random clusters and dynamic program, where a tour
 * may cross a cluster only along candidate edges. Its guarantee is the certificate.
 */
export async function solveWithEdgePortals(
  instance: Instance,
  options: EdgeOptions,
  control: Control,
): Promise<EdgeRun> {
  const parameters = parametersOf(options);
  const random = seededRandom(parameters.seed, "edge");
  const layout = layOut(instance.metric, parameters.scale, random);
  const start = options.start
    ? new Cycle(options.start)
    : insertionTour(instance.cost, layout, random);

  const stages = ascend(instance, layout, control);
  const { value: firstStage } = await stages.next();
  const run = new Run({ instance, layout, options, control, random, stages }, start, firstStage);
  await search(run);

  const { best, length, rounds, stage } = run;
  const { certificate, treeWeight } = stage;
  return { tour: [...best.order], length, certificate, treeWeight, rounds, parameters };
}
