import { Cycle } from "./cycle.ts";
import { blend, unionGraph } from "./graph.ts";
import { insertionTour } from "./insertion.ts";
import { about, combining, improving, type Steering } from "./plans.ts";
import type { Job, Run } from "./run.ts";
import { T } from "./tune.ts";

export async function search(run: Run): Promise<void> {
  const recent = [await descend(run)];
  while (run.roundsLeft() > 0) {
    const old = run.best;
    const challengers = [
      ...Array.from({ length: T.restarts }, () => restart(run)),
      ...Array.from({ length: T.kicks }, () => kick(run)),
    ];
    await run.perform(...challengers);
    recent.push(...challengers.map((job) => job.tour));
    recent.splice(0, recent.length - T.pool);
    const before = run.length;
    await combine(run, [old, ...recent]);
    if (T.v)
      console.log(
        challengers
          .map((j) => (100 * (j.tour.length(run.setup.instance.cost) / T.opt - 1)).toFixed(2))
          .join(" "),
        "|",
        (100 * (before / T.opt - 1)).toFixed(2),
        (100 * (run.length / T.opt - 1)).toFixed(2),
        (T.spent / 1e6).toFixed(1),
      );
  }
}

async function descend(run: Run): Promise<Cycle> {
  const { random } = run.setup;
  const tour = new Cycle(run.best.order);
  for (let i = 0; i < T.skip; i++) await run.tighten();
  for (let round = 0; round < T.first; round++) {
    const steering = round < T.S ? { pull: T.kap / 2, noise: 0 } : undefined;
    await run.perform({ tour, graph: run.candidates, rounds: [improving(random, steering)] });
    await run.tighten();
  }
  while (await run.tighten());
  return tour;
}

function restart(run: Run): Job {
  const { instance, layout, random } = run.setup;
  const steering = { pull: T.kap * (0.2 + 0.8 * random()), noise: 0 };
  return challenge(run, insertionTour(instance.cost, layout, random), steering, T.S, T.R - T.S);
}

function kick(run: Run): Job {
  const pull = about(T.kk, 2, run.setup.random);
  return challenge(run, new Cycle(run.best.order), { pull, noise: T.noise * pull }, 1, T.kR);
}

function challenge(run: Run, tour: Cycle, steering: Steering, steered: number, plain: number): Job {
  const rounds = Array.from({ length: steered + plain }, (_, round) =>
    improving(run.setup.random, round < steered ? steering : undefined),
  );
  return { tour, graph: run.candidates, rounds };
}

async function combine(run: Run, tours: readonly Cycle[]): Promise<void> {
  if (run.roundsLeft() === 0) return;
  const { instance, random } = run.setup;
  const tour = new Cycle(run.best.order);
  const union = unionGraph(tours);
  await run.perform({
    tour,
    graph: union,
    rounds: Array.from({ length: T.mR }, () => combining(random)),
  });
  const graph = blend(instance.cost.size, union, run.candidates);
  await run.perform({ tour, graph, rounds: Array.from({ length: T.pR }, () => improving(random)) });
}
