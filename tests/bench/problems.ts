import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { z } from "zod";
import { loadInstance } from "../../src/formats/load.ts";
import { INSTANCE_WRITERS } from "../../src/formats/write.ts";
import { type FamilyName, families } from "../../src/metric/families.ts";
import { InputError } from "../../src/metric/input-error.ts";
import type { Instance } from "../../src/metric/instance.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { costOf } from "../../src/solver/solution.ts";

/** An instance as a TSPLIB file, which every solver can read. */
export interface Problem {
  readonly name: string;
  readonly n: number;
  readonly file: string;
  readonly optimum?: number;
}

/** Writes the seeded member of a family into `folder`. */
export function generate(folder: string, family: FamilyName, n: number, dimension = 2): Problem {
  const name = `${family}${dimension === 2 ? "" : `-${dimension}d`}-${n}`;
  const file = join(folder, `${name}.tsp`);
  if (!existsSync(file)) {
    const data = families[family](n, seededRandom(1, "bench", name), { dimension });
    writeFileSync(file, INSTANCE_WRITERS.tsplib(name, data));
  }
  return { name, n, file };
}

/** The `.tsp` files of a folder, smallest first, with the lengths that its `optima.json` gives. */
export function library(folder: string): Problem[] {
  if (!existsSync(folder)) throw new InputError(`There is no folder ${folder}.`);
  const optima = readOptima(join(folder, "optima.json"));
  const names = readdirSync(folder).flatMap((file) => file.match(/^(.+)\.tsp$/)?.[1] ?? []);
  if (names.length === 0) throw new InputError(`There is no .tsp file in ${folder}.`);
  const problems = names.flatMap((name) => {
    const file = resolve(folder, `${name}.tsp`);
    try {
      return { name, file, n: loadInstance(file).metric.size, optimum: optima.get(name) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.error(`Skipped: ${error.message}`);
      return [];
    }
  });
  return problems.sort((a, b) => a.n - b.n);
}

/** No solver's word is taken for its length, or for having found a tour. */
export function checkedLength(instance: Instance, tour: readonly number[], run: string): number {
  const sorted = tour.toSorted((x, y) => x - y);
  const isTour = tour.length === instance.cost.size && sorted.every((x, i) => x === i);
  if (!isTour) throw new Error(`${run}: not a tour.`);
  return costOf(instance, tour);
}

function readOptima(file: string): Map<string, number> {
  if (!existsSync(file)) return new Map();
  try {
    const optima = z
      .record(z.string(), z.number().positive())
      .parse(JSON.parse(readFileSync(file, "utf8")));
    return new Map(Object.entries(optima));
  } catch {
    throw new InputError(
      `${file} must be JSON that gives each name a length, as {"berlin52": 7542}.`,
    );
  }
}
