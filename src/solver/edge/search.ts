import { layOut } from "../common/layout.ts";
import { blend, unionGraph } from "./candidate-graph.ts";
import { Cycle } from "./cycle.ts";
import { insertionTour } from "./insertion.ts";
import { about, combining, improving, perturbedRounds, polishing } from "./plans.ts";
import type { Run, TrialTour } from "./run.ts";

/** How many of the latest trial tours are combined with the best tour. */
const REMEMBERED = 7;
/** The most rounds that {@link combine} takes. */
const ROUNDS_TO_COMBINE = 5;
/** The first descent ends at a round that gains less than this share of the length. */
const LEAST_GAIN = 3e-4;
/** Once a stage raises the bound by less than this share, the other stages wait for the descent. */
const FAST_RISE = 0.005;
/** Up to this many points, a restart can afford nets of its own, which give it a different shape. */
const FRESH_NETS_UP_TO = 3000;

/**
 * The outer search. Rounds alone soon come to rest, each time at a different tour. So trial tours
 * are made again and again, and the dynamic program takes the best parts of them all.
 */
export async function iteratedSearch(run: Run): Promise<void> {
  await firstDescent(run);
  let recent: Cycle[] = [];
  while (run.roundsLeft() > 0) {
    // Kicks pay sooner than restarts, so a short run makes kicks alone.
    const kicks = affordable(run, kick, 0);
    const restarts = recent.length > 0 ? affordable(run, restart, roundsOf(kicks)) : [];
    if (kicks.length === 0) {
      const rounds = [improving(run.setup.random)];
      await run.perform({ tour: copyOfBest(run), graph: run.candidates, rounds });
      continue;
    }
    const bestBefore = run.best;
    await run.perform(...kicks, ...restarts);
    recent = [...toursOf(kicks), ...toursOf(restarts), ...recent].slice(0, REMEMBERED);
    await combine(run, [bestBefore, ...recent], toursOf(restarts));
  }
}

/** Improves the start tour. The bound is tightened in between, so that neither waits for the other. */
async function firstDescent(run: Run): Promise<void> {
  const tour = copyOfBest(run);
  const opening = perturbedRounds(run.setup.random, { discount: 0.3, noise: 0 }, 3, 3);
  let boundIsRising = true;
  for (let round = 0; run.roundsLeft() > 0; round++) {
    const { lowerBound } = run.stage.certificate;
    if (boundIsRising) await run.tighten();
    boundIsRising = run.stage.certificate.lowerBound > (1 + FAST_RISE) * lowerBound;
    const before = run.length;
    const passes = opening[round] ?? improving(run.setup.random);
    await run.perform({ tour, graph: run.candidates, rounds: [passes] });
    if (round >= opening.length && run.length > (1 - LEAST_GAIN) * before) break;
  }
  while (await run.tighten());
}

/** Up to two trials of one kind, if the rounds not yet `promised` suffice to combine them too. */
function affordable(run: Run, make: (run: Run) => TrialTour, promised: number): TrialTour[] {
  const spare = run.roundsLeft() - promised - ROUNDS_TO_COMBINE;
  const trials: TrialTour[] = [];
  while (trials.length < 2 && roundsOf(trials) < spare) trials.push(make(run));
  return roundsOf(trials) > spare ? trials.slice(0, -1) : trials;
}

/** A fresh start tour, improved first on costs that favour the edges of the bound's trees. */
function restart(run: Run): TrialTour {
  const { metric, cost, layout, settings, random } = run.setup;
  const isSmall = cost.size <= FRESH_NETS_UP_TO;
  const nets = isSmall ? layOut(metric, 2, random) : layout;
  const tour = settings.ablation?.startTour?.(cost, random) ?? insertionTour(cost, nets, random);
  const perturbation = { discount: about(0.25, 3, random), noise: about(0.1, 3, random) };
  return { tour, graph: run.candidates, rounds: perturbedRounds(random, perturbation, 2, 3) };
}

/** A copy of the best tour, shaken by one round on noisy costs. */
function kick(run: Run): TrialTour {
  const { random } = run.setup;
  const perturbation = { discount: about(0.45, 1.6, random), noise: about(0.6, 2, random) };
  return {
    tour: copyOfBest(run),
    graph: run.candidates,
    rounds: perturbedRounds(random, perturbation, 1, 2),
  };
}

/**
 * Improves the best tour with the edges of the other tours alone, and then with candidates too. A
 * restarted tour may have a better shape and worse details, so it first gets the same chance.
 */
async function combine(
  run: Run,
  tours: readonly Cycle[],
  restarted: readonly Cycle[],
): Promise<void> {
  if (run.roundsLeft() === 0) return;
  const { cost, random } = run.setup;
  const improved = [run.best, ...restarted].map(({ order }) => new Cycle(order));
  const others = unionGraph(tours);
  await run.perform(
    ...improved.map((tour) => ({ tour, graph: others, rounds: [combining(random)] })),
  );

  if (run.roundsLeft() === 0) return;
  const tour = copyOfBest(run);
  const union = unionGraph([...improved, ...tours]);
  await run.perform({ tour, graph: union, rounds: [combining(random)] });
  const graph = blend(cost.size, union, run.candidates);
  await run.perform({ tour, graph, rounds: [polishing(random)] });
}

function copyOfBest(run: Run): Cycle {
  return new Cycle(run.best.order);
}

function toursOf(trials: readonly TrialTour[]): Cycle[] {
  return trials.map(({ tour }) => tour);
}

function roundsOf(trials: readonly TrialTour[]): number {
  return trials.reduce((sum, { rounds }) => sum + rounds.length, 0);
}
