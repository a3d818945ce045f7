import { layOut } from "../layout.ts";
import { Cycle } from "./cycle.ts";
import { blend, unionGraph } from "./graph.ts";
import { insertionTour } from "./insertion.ts";
import { about, combining, excursion, improving, polishing } from "./plans.ts";
import type { Job, Run } from "./run.ts";

/** How many of the latest challengers are combined with the best tour. */
const REMEMBERED = 7;
/** The most rounds that {@link combine} takes. */
const ROUNDS_TO_COMBINE = 5;
/** The first descent ends at a round that gains less than this share of the length. */
const LEAST_GAIN = 3e-4;
/** Once a stage raises the bound by less than this share, the other stages wait for the descent. */
const BRISK_RISE = 0.005;
/** Up to this many points, a restart can afford nets of its own, which give it a different shape. */
const FRESH_NETS_UP_TO = 3000;

/**
 * The outer search. Rounds alone soon come to rest, each time at a different tour. So challengers
 * are made again and again, and the dynamic program takes the best parts of them all.
 */
export async function search(run: Run): Promise<void> {
  await descend(run);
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
    const champion = run.best;
    await run.perform(...kicks, ...restarts);
    recent = [...toursOf(kicks), ...toursOf(restarts), ...recent].slice(0, REMEMBERED);
    await combine(run, [champion, ...recent], toursOf(restarts));
  }
}

/** Improves the start tour. The bound is tightened in between, so that neither waits for the other. */
async function descend(run: Run): Promise<void> {
  const tour = copyOfBest(run);
  const opening = excursion(run.setup.random, { pull: 0.3, noise: 0 }, 3, 3);
  let boundIsRising = true;
  for (let round = 0; run.roundsLeft() > 0; round++) {
    const { lowerBound } = run.stage.certificate;
    if (boundIsRising) await run.tighten();
    boundIsRising = run.stage.certificate.lowerBound > (1 + BRISK_RISE) * lowerBound;
    const before = run.length;
    const passes = opening[round] ?? improving(run.setup.random);
    await run.perform({ tour, graph: run.candidates, rounds: [passes] });
    if (round >= opening.length && run.length > (1 - LEAST_GAIN) * before) break;
  }
  while (await run.tighten());
}

/** Up to two challengers of one kind, if the rounds not yet `promised` suffice to combine them too. */
function affordable(run: Run, make: (run: Run) => Job, promised: number): Job[] {
  const spare = run.roundsLeft() - promised - ROUNDS_TO_COMBINE;
  const jobs: Job[] = [];
  while (jobs.length < 2 && roundsOf(jobs) < spare) jobs.push(make(run));
  return roundsOf(jobs) > spare ? jobs.slice(0, -1) : jobs;
}

/** A fresh start tour, steered towards the edges that the bound believes in. */
function restart(run: Run): Job {
  const { instance, layout, random } = run.setup;
  const isSmall = instance.cost.size <= FRESH_NETS_UP_TO;
  const nets = isSmall ? layOut(instance.metric, 2, random) : layout;
  const tour = insertionTour(instance.cost, nets, random);
  const steering = { pull: about(0.25, 3, random), noise: about(0.1, 3, random) };
  return { tour, graph: run.candidates, rounds: excursion(random, steering, 2, 3) };
}

/** A copy of the best tour, shaken by one round on noisy costs. */
function kick(run: Run): Job {
  const { random } = run.setup;
  const steering = { pull: about(0.45, 1.6, random), noise: about(0.6, 2, random) };
  return {
    tour: copyOfBest(run),
    graph: run.candidates,
    rounds: excursion(random, steering, 1, 2),
  };
}

/**
 * Improves the best tour with the edges of the other tours alone, and then with candidates too. A
 * rival may have a better shape and worse details, so it first gets the same chance to borrow.
 */
async function combine(run: Run, tours: readonly Cycle[], rivals: readonly Cycle[]): Promise<void> {
  if (run.roundsLeft() === 0) return;
  const { instance, random } = run.setup;
  const borrowers = [run.best, ...rivals].map(({ order }) => new Cycle(order));
  const lent = unionGraph(tours);
  await run.perform(
    ...borrowers.map((tour) => ({ tour, graph: lent, rounds: [combining(random)] })),
  );

  if (run.roundsLeft() === 0) return;
  const tour = copyOfBest(run);
  const union = unionGraph([...borrowers, ...tours]);
  await run.perform({ tour, graph: union, rounds: [combining(random)] });
  const graph = blend(instance.cost.size, union, run.candidates);
  await run.perform({ tour, graph, rounds: [polishing(random)] });
}

function copyOfBest(run: Run): Cycle {
  return new Cycle(run.best.order);
}

function toursOf(jobs: readonly Job[]): Cycle[] {
  return jobs.map(({ tour }) => tour);
}

function roundsOf(jobs: readonly Job[]): number {
  return jobs.reduce((sum, { rounds }) => sum + rounds.length, 0);
}
