import { loadInstance } from "../../../src/formats/load.ts";
import { instanceOf } from "../../../src/metric/instance.ts";
import type { Metric } from "../../../src/metric/metric.ts";
import { seededRandom } from "../../../src/metric/random.ts";
import { layOut } from "../../../src/solver/common/layout.ts";
import { bestEdges, byCost } from "../../../src/solver/common/neighbours.ts";
import { netTreeOf } from "../../../src/solver/common/net-tree.ts";
import { startControl } from "../../../src/solver/control.ts";
import { insertionTour } from "../../../src/solver/edge/insertion.ts";
import type { Problem } from "../problems.ts";
import { figure, mean, type TitledTable } from "../report.ts";
import { randomInsertion } from "./rivals.ts";
import { SEEDS, withSpread } from "./spread.ts";

const NEIGHBOURS = 8;

/** What the nets buy before any round: the start tour, and the search for neighbours. */
export async function netsTable(problems: readonly Problem[]): Promise<TitledTable> {
  const rows: string[][] = [];
  for (const { name, n, file } of problems) {
    const { metric } = loadInstance(file);
    const trials: NetsTrial[] = [];
    for (const seed of SEEDS) trials.push(await trialOf(metric, seed));
    const counts = (["nets", "insertion", "neighbours"] as const).map((step) => {
      const perPoint = trials.map((trial) => trial[step] / n);
      const [least, most] = [Math.min(...perPoint), Math.max(...perPoint)];
      return `${figure(mean(perPoint), 0)} (${figure(least, 0)} to ${figure(most, 0)})`;
    });
    const allPairs = figure((n - 1) / 2, 0);
    rows.push([name, withSpread(trials.map(({ longer }) => longer)), ...counts, allPairs]);
  }
  const counted = ["Building nets", "Inserting by nets", `${NEIGHBOURS} neighbours`, "All pairs"];
  return {
    title: "The nets",
    caption:
      "How much longer the start tour is if points are inserted in random order, trying every edge. Then the distances computed for each point, with their range over the seeds. Without nets, both the insertion and the search for neighbours look at all pairs.",
    rows: [["Instance", "Start tour without nets", ...counted], ...rows],
  };
}

type NetsTrial = Record<"longer" | "nets" | "insertion" | "neighbours", number>;

async function trialOf(space: Metric, seed: number): Promise<NetsTrial> {
  let count = 0;
  const metric: Metric = {
    size: space.size,
    distance(x, y) {
      count++;
      return space.distance(x, y);
    },
  };
  const random = seededRandom(seed, "ablation");
  const layout = layOut(metric, 2, random);
  const nets = count;
  const tour = insertionTour(metric, layout, random);
  const insertion = count - nets;
  const tree = netTreeOf(instanceOf(metric), layout);
  await bestEdges(tree, byCost(tree), NEIGHBOURS, startControl());
  const longer = randomInsertion(space, random).length(space) / tour.length(space) - 1;
  return { longer, nets, insertion, neighbours: count - nets - insertion };
}
