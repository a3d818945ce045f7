import type { Metric } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import { atMost } from "../../metric/tolerance.ts";
import type { BoundStage } from "../bound/stage.ts";
import type { Settings } from "../options.ts";
import { type CandidateGraph, candidateGraph } from "./candidate-graph.ts";
import { Cycle } from "./cycle.ts";
import type { Pass } from "./plans.ts";
import { type EdgeRound, runEdgeRound } from "./round.ts";

/** A tour, and the rounds that are to be run on it, each as its passes. */
export interface TrialTour {
  readonly tour: Cycle;
  readonly graph: CandidateGraph;
  readonly rounds: readonly (readonly Pass[])[];
}

/** What is fixed for the whole of a run. */
interface Setup extends Omit<EdgeRound, "tour" | "graph" | "penalties" | "passes"> {
  readonly metric: Metric;
  /** The stages of the lower bound that are still to come. */
  readonly stages: AsyncIterator<BoundStage>;
}

/** A run's bookkeeping: the best tour, the best bound, and whether to go on. */
export class Run {
  best: Cycle;
  length: number;
  rounds = 0;
  stage: BoundStage;
  candidates: CandidateGraph;
  readonly setup: Setup;
  private work = 0;

  constructor(setup: Setup, start: Cycle, stage: BoundStage) {
    this.setup = setup;
    this.best = start;
    this.length = start.length(setup.cost);
    this.stage = stage;
    this.candidates = candidateGraph(stage);
  }

  /** Whether the run was stopped, or its tour is certified to be as short as was asked. */
  isOver(): boolean {
    const { settings, control } = this.setup;
    const goal = (1 + (settings.within ?? 0)) * this.stage.certificate.lowerBound;
    return control.stopped() || atMost(this.length, goal);
  }

  /** How many more rounds may begin. */
  roundsLeft(): number {
    const { cost, settings } = this.setup;
    if (cost.size <= 3 || this.isOver()) return 0;
    if (settings.rounds !== undefined) return settings.rounds - this.rounds;
    // Later rounds are expected to take as much work as the earlier ones did.
    const workLeft = budgetOf(cost, settings) - this.work;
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

  /** Runs trials side by side, a round at a time. Outcomes are read in order, so timing has no say. */
  async perform(...trials: TrialTour[]): Promise<void> {
    for (let turn = 0; ; turn++) {
      const due = trials.filter((trial) => turn < trial.rounds.length).slice(0, this.roundsLeft());
      if (due.length === 0) return;
      const begun = due.map(({ tour, graph, rounds }, i) => {
        const { penalties } = this.stage;
        const random = seededRandom(this.setup.settings.seed, "round", this.rounds + i);
        return runEdgeRound({
          ...this.setup,
          tour,
          graph,
          passes: rounds[turn],
          penalties,
          random,
        });
      });
      const works = await Promise.all(begun);
      due.forEach((trial, i) => {
        this.record(trial.tour, works[i]);
      });
    }
  }

  private record(tour: Cycle, work: number): void {
    const { cost, control } = this.setup;
    const length = tour.length(cost);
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
function budgetOf({ size }: Metric, { timeLimit = Infinity, within }: Settings): number {
  if (timeLimit < Infinity) return Infinity;
  // Small instances are soon solved, and large ones can afford only their first few rounds.
  const perPoint = Math.max(800, Math.min(400 * size, 6000 + 50 * size, 20_000, 4.5e7 / size));
  const usual = perPoint * size;
  return within === undefined ? usual : 4 * usual;
}
