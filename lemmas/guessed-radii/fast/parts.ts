import { InputError } from "../../../src/metric/input-error.ts";
import { allPoints, type Metric, type Point } from "../../../src/metric/metric.ts";
import type { Part } from "../../dynamic-program/fast/state.ts";
import type { Reach } from "../../nets/fast/hierarchy.ts";
import { type GuessedBall, type Guesses, TOO_MANY_FORMATIONS } from "../search.ts";

/** Where a caller may depart from the paper in forming parts. */
export interface Shortcuts {
  /** Saves time on large spaces, and changes nothing. */
  readonly reaches?: readonly Reach[];
  /** How often a cluster is carved. Only the children of its first attempt get as many in turn. */
  readonly attempts?: number;
  /** Which of a centre's radii an attempt tries on the points that are left. By default, all. */
  screen?(ball: GuessedBall, left: readonly Point[], attempt: number): readonly number[];
  /** Unites siblings two at a time. By default, from the smallest to the largest. */
  pairUp?(siblings: readonly Part[], unite: (a: Part, b: Part) => Part): Part;
}

/** The most parts that guessing may add to those of a single clustering. */
const MOST_EXTRA_PARTS = 50_000;

/**
 * Every formation of every cluster that the guesses allow, each after the parts that form it. The
 * last is the whole space. A set that is formed twice at one level is listed once.
 *
 * @throws InputError if there are too many.
 */
export function formParts(metric: Metric, guesses: Guesses, shortcuts: Shortcuts = {}): Part[] {
  const {
    reaches,
    attempts = 1,
    screen = (ball) => ball.radii,
    pairUp = smallestFirst,
  } = shortcuts;
  const L = guesses.length - 1;
  const ballsNear = ballFinder(guesses, reaches);
  const parts: Part[] = [];
  const known = new Map<string, Part>();

  function once(key: string, form: () => Omit<Part, "id">): Part {
    const old = known.get(key);
    if (old) return old;
    const { level, centre, points, ways } = form();
    const part = { id: parts.length, level, centre, points, ways };
    if (parts.push(part) > (L + 3) * metric.size + MOST_EXTRA_PARTS) {
      throw new InputError(TOO_MANY_FORMATIONS);
    }
    known.set(key, part);
    return part;
  }

  function cluster(level: number, centre: Point, points: Point[], tries: number): Part {
    return once(`cluster ${level}: ${points}`, () => {
      const balls = ballsNear(level - 1, points);
      const formations = new Set<Part>();
      for (let attempt = 0; level >= 0 && attempt < tries; attempt++) {
        formations.add(carve({ level, attempt, tries: attempt === 0 ? tries : 1 }, points, balls));
      }
      return { level, centre, points, ways: [...formations].map((children) => [children]) };
    });
  }

  /** The union of the children that `balls` carve out of `points`, each taking what is left. */
  function carve(job: Job, points: Point[], balls: readonly GuessedBall[]): Part {
    const { level, attempt, tries } = job;
    const siblings = level === 0 ? points.map((x) => cluster(-1, x, [x], 1)) : [];
    for (let turn = 0, left = points; level > 0 && left.length > 0; turn++) {
      if (turn === balls.length) throw new Error(`No ball of level ${level - 1} holds ${left[0]}.`);
      const { centre } = balls[turn];
      const cuts = cutsOf(metric, centre, screen(balls[turn], left, attempt), left);
      if (cuts.length > 1) {
        siblings.push(choice(job, left, cuts, balls.slice(turn)));
        break;
      }
      if (cuts[0].taken.length > 0) siblings.push(cluster(level - 1, centre, cuts[0].taken, tries));
      left = cuts[0].left;
    }
    return pairUp(siblings, (a, b) =>
      once(`union of ${a.id} and ${b.id}`, () => {
        const both = a.points.concat(b.points).sort((x, y) => x - y);
        return { level, centre: undefined, points: both, ways: [[a, b]] };
      }),
    );
  }

  /** Where the first centre's radius matters, there is one way for each cut that it can make. */
  function choice(job: Job, points: Point[], cuts: Cut[], balls: GuessedBall[]): Part {
    const [{ centre }, ...later] = balls;
    return once(`left for ${centre} in ${job.level}: ${points}`, () => {
      const ways = cuts.map(({ taken, left }) => [
        ...(taken.length > 0 ? [cluster(job.level - 1, centre, taken, job.tries)] : []),
        ...(left.length > 0 ? [carve(job, left, later)] : []),
      ]);
      return { level: job.level, centre: undefined, points, ways };
    });
  }

  cluster(L, guesses[L][0].centre, allPoints(metric), attempts);
  return parts;
}

/** One attempt to carve a cluster of `level`, whose children get so many tries. */
interface Job {
  readonly level: number;
  readonly attempt: number;
  readonly tries: number;
}

/** What one ball takes of a set, and what it leaves. */
interface Cut {
  readonly taken: Point[];
  readonly left: Point[];
}

/** The different cuts that the radii make. Balls about one centre differ only if their sizes do. */
function cutsOf(metric: Metric, centre: Point, radii: readonly number[], points: Point[]): Cut[] {
  const largest = Math.max(...radii);
  const near = points.map((x) => metric.distance(centre, x)).filter((d) => d <= largest);
  if (near.length === 0) return [{ taken: [], left: points }];
  // A lone point ends up in the same cluster whichever centre takes it.
  if (points.length === 1) return [{ taken: points, left: [] }];
  const bySize = new Map(radii.map((h) => [near.filter((d) => d <= h).length, h]));
  return [...bySize.values()].map((radius) => {
    const cut: Cut = { taken: [], left: [] };
    for (const x of points) (metric.distance(centre, x) <= radius ? cut.taken : cut.left).push(x);
    return cut;
  });
}

/** Finds the balls of a level that might hold some of the points, in their order π. */
function ballFinder(
  guesses: Guesses,
  reaches: readonly Reach[] | undefined,
): (level: number, points: Point[]) => readonly GuessedBall[] {
  const turnOf = guesses.map((balls) => new Map(balls.map(({ centre }, turn) => [centre, turn])));
  return (level, points) => {
    if (level < 0 || !reaches) return guesses[level] ?? [];
    const centres = new Set<Point>();
    for (const x of points) for (const u of reaches[level][x]) centres.add(u);
    const turns = [...centres].map((u) => turnOf[level].get(u) ?? 0);
    return turns.sort((a, b) => a - b).map((turn) => guesses[level][turn]);
  };
}

/** Any order gives the same value. Large tables come last, when few paths can still be open. */
function smallestFirst(siblings: readonly Part[], unite: (a: Part, b: Part) => Part): Part {
  return siblings.toSorted((a, b) => a.points.length - b.points.length).reduce(unite);
}
