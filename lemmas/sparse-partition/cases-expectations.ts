import { sum } from "../../src/statement/oracles.ts";
import type { Experiment } from "../../src/testing/evidence.ts";
import { clusterHierarchically } from "../clustering/cluster.ts";
import type { Ball } from "../partition/partition.ts";
import { freshSeed, type Measure, observe } from "../radius/cases-draws.ts";
import { chanceBelow } from "../radius/statement-density.ts";
import { zigzag } from "./cases-inputs.ts";
import type { SparsePartition, SparsePartitionInput } from "./sparse-partition.ts";
import { type Allowance, allowanceOn, stretchesOf } from "./statement-accounts.ts";

type Carving = SparsePartition["carving"];

/** One of finitely many outcomes, with its probability. */
interface Chance<T> {
  readonly outcome: T;
  readonly chance: number;
}

/** Every list with one outcome of each of some independent draws. */
function together<T>(draws: readonly Chance<T>[][]): Chance<T[]>[] {
  let lists: Chance<T[]>[] = [{ outcome: [], chance: 1 }];
  for (const draw of draws) {
    lists = lists.flatMap((list) =>
      draw.map(({ outcome, chance }) => ({
        outcome: [...list.outcome, outcome],
        chance: list.chance * chance,
      })),
    );
  }
  return lists;
}

/** Every different way in which valid radii can carve the space. */
function allCarvings(input: SparsePartitionInput): Chance<Carving>[] {
  const ballsOf = (level: number, centre: number): Chance<Ball>[] => {
    const F = (r: number): number => chanceBelow(input.hierarchy.s ** level, input.ddim, r);
    const valid = stretchesOf(input, level, centre).filter((stretch) => stretch.valid);
    const total = sum(valid.map(({ from, to }) => F(to) - F(from)));
    return valid.map(({ from, to }) => ({
      outcome: { centre, radius: from },
      chance: (F(to) - F(from)) / total,
    }));
  };
  return together(
    input.hierarchy.nets.map((net, level) => together(net.map((u) => ballsOf(level, u)))),
  );
}

interface Drawn extends Allowance {
  readonly carving: Carving;
}

/** The two sums that Lemma 3.1 bounds only in expectation, and the law of a conditioned radius. */
export const expectations: Experiment<SparsePartitionInput, SparsePartition> = {
  says: "detours, patches and radii have the means that exponential radii give, once conditioned on being valid",
  observe(construct, random) {
    const input = zigzag({ depth: 1 });
    const drawn = ({ carving, clustering }: Omit<SparsePartition, "walk">): Drawn => ({
      carving,
      ...allowanceOn(input, clustering),
    });
    const all = allCarvings(input).map(({ outcome: carving, chance }) => ({
      outcome: drawn({ carving, clustering: clusterHierarchically(input.metric, carving) }),
      chance,
    }));
    const measure = (what: string, value: (outcome: Drawn) => number): Measure<Drawn> => {
      const values = all.map(({ outcome }) => value(outcome));
      const [least, most] = [Math.min(...values), Math.max(...values)];
      const of = (outcome: Drawn): number => (value(outcome) - least) / (most - least);
      return { what, of, expected: sum(all.map(({ outcome, chance }) => chance * of(outcome))) };
    };
    return observe(500, () => drawn(construct({ ...input, seed: freshSeed(random) })), [
      measure("the cost of the detours, from its least (0) to its most (1)", (o) => o.detours),
      measure("the cost of the patches, from its least (0) to its most (1)", (o) => o.patches),
      ...[37, 44].map((r) =>
        measure(`P(the first radius of level 2 is below ${r})`, (o) =>
          Number(o.carving[2][0].radius < r),
        ),
      ),
    ]);
  },
};
