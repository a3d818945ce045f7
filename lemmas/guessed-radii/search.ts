import { InputError } from "../../src/metric/input-error.ts";
import type { Hierarchy } from "../../src/metric/levels.ts";
import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";
import { power } from "../../src/metric/power.ts";
import { type Random, seededRandom } from "../../src/metric/random.ts";
import type { PortalRule } from "../clustering/portals.ts";
import {
  cheapest,
  type LightestWalk,
  type LightRule,
  type Region,
  readOff,
  type Table,
  tableOf,
} from "../dynamic-program/program.ts";
import { exponentialRadius } from "../radius/radius.ts";

/** A net point with all the radii that it may use. */
export interface GuessedBall {
  /** The net point u. */
  readonly centre: Point;
  /** Its guesses for h_u. */
  readonly radii: readonly number[];
}

/** For each level, its centres in the order π, with their guesses. */
export type Guesses = readonly (readonly GuessedBall[])[];

/**
 * Draws `count` independent exponential radii for each centre of each level.
 *
 * @param hierarchy - The nets, whose points are the centres.
 * @example
 * ```ts
 * import { pointMetric, seededRandom } from "doubling-tsp";
 * import { buildHierarchy, guessRadii } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * const [top] = guessRadii(buildHierarchy(metric, 6), 2, 3, seededRandom(1))[2];
 * top.radii.map((radius) => radius >= 36 && radius <= 72); // => [true, true, true]
 * ```
 */
export function guessRadii(
  { s, nets }: Hierarchy,
  ddim: number,
  count: number,
  random: Random,
): Guesses {
  return nets.map((net, level) =>
    net.map((centre) => ({
      centre,
      radii: Array.from({ length: count }, () =>
        exponentialRadius(power(s, level), ddim, random()),
      ),
    })),
  );
}

/** The input of Lemma 3.2. */
export interface GuessingInput extends PortalRule {
  /** The most times that a cluster may be crossed, at least 2. */
  readonly r: number;
  /** How many radii each centre guesses. The paper takes O(log n). */
  readonly g: number;
  /** The dimension D that shapes the radii's density. */
  readonly ddim: number;
  /** The seed of the radii. */
  readonly seed: number;
}

/** The guesses, and the lightest walk that they allow. */
export interface GuessedWalk extends LightestWalk {
  /** The radii that were drawn. */
  readonly guesses: Guesses;
}

/** Limits of the plain search: on the formations of one cluster, and on clusters in all. */
const MOST_FORMATIONS = 300;
const MOST_CLUSTERS = 10_000;
/** Why a search is refused. */
export const TOO_MANY_FORMATIONS = "The guessed radii form too many clusters. Lower the guesses.";

/**
 * Lemma 3.2. Lemma 3.1 needs the unknown tour to tell valid radii from invalid ones. So each centre
 * draws several, one of which is likely to be valid, and the dynamic program tries them all.
 */
export function searchGuessedRadii(input: GuessingInput): GuessedWalk {
  const guesses = drawGuesses(input);
  return { guesses, ...lightestOver(input, guesses) };
}

/** The guesses that an input's seed gives. */
export function drawGuesses({ hierarchy, ddim, g, seed }: GuessingInput): Guesses {
  return guessRadii(hierarchy, ddim, g, seededRandom(seed));
}

/** The lightest light walk, when each cluster may choose among the guesses to form its children. */
export function lightestOver(rule: LightRule, guesses: Guesses): LightestWalk {
  const { metric, r } = rule;
  requireSearchable(guesses, r);
  const tables = new Map<string, Table>();
  const tableFor = (cluster: Region): Table => {
    const key = `${cluster.level} ${cluster.centre} ${cluster.points}`;
    const table =
      tables.get(key) ??
      cheapest(
        formations(metric, guesses, cluster).flatMap((children) =>
          tableOf(rule, cluster, children.map(tableFor)),
        ),
      );
    if (tables.set(key, table).size > MOST_CLUSTERS) throw new InputError(TOO_MANY_FORMATIONS);
    return table;
  };
  const level = guesses.length - 1;
  const top = { level, centre: guesses[level][0].centre, points: allPoints(metric) };
  return readOff(metric, tableFor(top));
}

/** Every list of children that the balls one level down carve, with one guess for each. */
function formations(metric: Metric, guesses: Guesses, cluster: Region): Region[][] {
  const level = cluster.level - 1;
  if (level < -1) return [[]];
  if (level < 0) return [cluster.points.map((x) => ({ level, centre: x, points: [x] }))];
  let ways = [{ children: [] as Region[], left: cluster.points }];
  for (const { centre, radii } of guesses[level]) {
    ways = ways.flatMap(({ children, left }) => {
      const balls = radii.map((h) => left.filter((x) => metric.distance(centre, x) <= h));
      // Balls about one centre are the same if their sizes are.
      return [...new Map(balls.map((points) => [points.length, points])).values()].map(
        (points) => ({
          children: points.length > 0 ? [...children, { level, centre, points }] : children,
          left: left.filter((x) => !points.includes(x)),
        }),
      );
    });
    if (ways.length > MOST_FORMATIONS) throw new InputError(TOO_MANY_FORMATIONS);
  }
  return ways.map((way) => way.children);
}

/** Refuses a search that could find nothing. */
export function requireSearchable(guesses: Guesses, r: number): void {
  if (!(r >= 2)) {
    throw new InputError(`A tour crosses a cluster at least twice, so r cannot be ${r}.`);
  }
  if (guesses.flat().some(({ radii }) => radii.length === 0)) {
    throw new InputError("Every centre needs at least one guess at its radius.");
  }
}
