import type { Instance } from "../../metric/instance.ts";
import type { Metric } from "../../metric/metric.ts";
import { type Random, seededRandom } from "../../metric/random.ts";
import { atMost } from "../../metric/tolerance.ts";
import type { Stage } from "../bound/ascent.ts";
import type { Control } from "../control.ts";
import type { Layout } from "../layout.ts";
import { Cycle } from "./cycle.ts";
import { candidateGraph, type Graph } from "./graph.ts";
import { type EdgeOptions, parametersOf } from "./options.ts";
import type { Pass } from "./plans.ts";
import { runRound } from "./round.ts";
import { THIS_THREAD } from "./workers.ts";

/** A piece cannot be interrupted. This keeps it short and small, however wide its tables may be. */
const MOST_WORK_ON_A_PIECE = 1e6;

/** A tour, and the rounds that are to be run on it, each as its passes. */
export interface Job {
  readonly tour: Cycle;
  readonly graph: Graph;
  readonly rounds: readonly (readonly Pass[])[];
}

/** What is fixed for the whole of a run. */
export interface Setup {
  readonly instance: Instance;
  readonly layout: Layout;
  readonly options: EdgeOptions;
  readonly control: Control;
  readonly random: Random;
  /** The stages of the lower bound that are still to come. */
  readonly stages: AsyncIterator<Stage>;
}

/** A run's bookkeeping: the best tour, the best bound, and whether to go on. */
export class Run {
  best: Cycle;
  length: number;
  rounds = 0;
  stage: Stage;
  candidates: Graph;
  readonly setup: Setup;
  private work = 0;

  constructor(setup: Setup, start: Cycle, stage: Stage) {
    this.setup = setup;
    this.best = start;
    this.length = start.length(setup.instance.cost);
    this.stage = stage;
    this.candidates = candidateGraph(stage);
  }

  /** Whether the run was stopped, or its tour is certified to be as short as was asked. */
  isOver(): boolean {
    const { options, control } = this.setup;
    const goal = (1 + (options.within ?? 0)) * this.stage.certificate.lowerBound;
    return control.stopped() || atMost(this.length, goal);
  }

  /** How many more rounds may begin. */
  roundsLeft(): number {
    const { instance, options } = this.setup;
    if (instance.cost.size <= 3 || this.isOver()) return 0;
    if (options.rounds !== undefined) return options.rounds - this.rounds;
    // Later rounds are expected to take as much work as the earlier ones did.
    const workLeft = budgetOf(instance.cost, options) - this.work;
    return Math.max(0, Math.ceil((workLeft * (this.rounds + 1)) / (this.work + 1)));
  }

  /** Takes the next stage of the lower bound, with its better candidates. Tells if there was one. */
  async tighten(): Promise<boolean> {
    if (this.isOver()) return false;
    const { done, value } = await this.setup.stages.next();
    if (done) return false;
    this.stage = value;
    this.candidates = candidateGraph(value);
    return true;
  }

  /** Runs jobs side by side, a round at a time. Outcomes are read in order, so timing has no say. */
  async perform(...jobs: Job[]): Promise<void> {
    for (let turn = 0; ; turn++) {
      const due = jobs.filter((job) => turn < job.rounds.length).slice(0, this.roundsLeft());
      if (due.length === 0) return;
      const works = await Promise.all(due.map((job, i) => this.begin(job, turn, this.rounds + i)));
      due.forEach((job, i) => {
        this.record(job.tour, works[i]);
      });
    }
  }

  private begin({ tour, graph, rounds }: Job, turn: number, roundNumber: number): Promise<number> {
    const { instance, layout, options, control } = this.setup;
    const { seed, guesses, maxStates, maxCrossings, maxPortals } = parametersOf(options);
    return runRound({
      tour,
      graph,
      passes: rounds[turn],
      cost: instance.cost,
      penalties: this.stage.penalties,
      layout,
      guesses,
      caps: {
        states: maxStates,
        crossings: maxCrossings,
        portals: maxPortals,
        work: MOST_WORK_ON_A_PIECE,
      },
      random: seededRandom(seed, "round", roundNumber),
      workers: options.workers ?? THIS_THREAD,
      control,
    });
  }

  private record(tour: Cycle, work: number): void {
    const { instance, control } = this.setup;
    const length = tour.length(instance.cost);
    if (length <= this.length) {
      this.best = new Cycle(tour.order);
      this.length = length;
    }
    this.work += work;
    // A round that was cut short keeps its gains, but does not count as finished.
    if (control.stopped()) return;
    const { lowerBound } = this.stage.certificate;
    control.report({ round: ++this.rounds, length: this.length, lowerBound });
  }
}

/** The work after which no more rounds begin. It is a count, so that a seed fixes the tour. */
function budgetOf({ size }: Metric, { timeLimit = Infinity, within }: EdgeOptions): number {
  if (timeLimit < Infinity) return Infinity;
  // Small instances are soon solved, and large ones can afford only their first few rounds.
  const perPoint = Math.max(800, Math.min(400 * size, 6000 + 50 * size, 20_000, 4.5e7 / size));
  const usual = perPoint * size;
  return within === undefined ? usual : 4 * usual;
}
