// A series on one instance, in one process, since nothing is timed. It reads the series' name and
// the seeds from its argument, and prints an Outcome for each variant and seed.
import { loadInstance } from "../../../src/formats/load.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { SERIES } from "./variants.ts";

const instance = loadInstance(process.argv[2]);
const task: { series: keyof typeof SERIES; seeds: number[] } = JSON.parse(process.argv[3]);
const { options, variants } = SERIES[task.series];
const outcomes = variants.map((): Outcome[] => []);
for (const [i, variant] of variants.entries()) {
  for (const seed of task.seeds) {
    outcomes[i].push(await outcomeOf(instance, { ...options, seed }, variant));
  }
}
console.log(JSON.stringify(outcomes));
