import { InputError } from "../../src/metric/input-error.ts";
import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";
import type { Reach } from "../nets/hierarchy.ts";
import type { GuessedBall, Guesses } from "./guesses.ts";

/** A set of points that gets a table: a cluster, or a union of some children of one cluster. */
export interface Part {
  /** The level of the cluster, or of the cluster whose children are being united. */
  readonly level: number;
  /** The centre of a ball that carves this cluster. A union has none. */
  readonly centre: Point | undefined;
  /** Its members, in increasing order. */
  readonly points: readonly Point[];
  /** The ways to form it, each from one part or from two. A cluster of level −1 has none. */
  readonly ways: readonly (readonly Part[])[];
}

/** Where a caller may depart from the paper in forming parts. */
export interface Shortcuts {
  /** Saves time on large spaces, and changes nothing. */
  readonly reaches?: readonly Reach[];
  /** Which of a centre's radii to try on the points that are left. By default, all. */
  screen?(ball: GuessedBall, left: readonly Point[]): readonly number[];
  /** Unites siblings two at a time. By default, from the last carved to the first. */
  pairUp?(siblings: readonly Part[], unite: (a: Part, b: Part) => Part): Part;
}

/** How many parts may owe their existence to a choice between radii. */
const MOST_CHOICES = 30_000;

/**
 * Every formation of every cluster that the guesses allow, each after the parts that form it. The
 * last is the whole space. Centres carve a cluster in turn, so what is left of it before a
 * centre's turn is a union with one way for each radius: the ball, and what is left after it.
 */
export function formParts(metric: Metric, guesses: Guesses, shortcuts: Shortcuts = {}): Part[] {
  const { reaches, screen = (ball) => ball.radii, pairUp = inCarvingOrder } = shortcuts;
  const turnOf = guesses.map((balls) => new Map(balls.map(({ centre }, turn) => [centre, turn])));
  const parts: Part[] = [];
  const known = new Map<string, Part>();
  let choices = 0;

  function add(level: number, centre: Point | undefined, points: Point[], ways: Part[][]): Part {
    parts.push({ level, centre, points, ways });
    return parts[parts.length - 1];
  }

  function remember(name: string, points: Point[], form: () => Part): Part {
    // Before the first choice, no part can be met twice.
    if (choices === 0) return form();
    const key = `${name}: ${points}`;
    const part = known.get(key) ?? form();
    known.set(key, part);
    return part;
  }

  function cluster(level: number, centre: Point, points: Point[]): Part {
    if (level < 0) return add(level, centre, points, []);
    return remember(`cluster ${level}`, points, () =>
      add(level, centre, points, [[carve(level, points, ballsNear(level - 1, points))]]),
    );
  }

  function ballsNear(level: number, points: Point[]): readonly GuessedBall[] {
    if (level < 0) return [];
    if (!reaches) return guesses[level];
    const turns = new Set<number>();
    for (const x of points) for (const u of reaches[level][x]) turns.add(turnOf[level].get(u) ?? 0);
    return [...turns].sort((a, b) => a - b).map((turn) => guesses[level][turn]);
  }

  /** The union of the children that `balls` carve out of `points`, in a cluster of `level`. */
  function carve(level: number, points: Point[], balls: readonly GuessedBall[]): Part {
    const siblings = level === 0 ? points.map((x) => cluster(-1, x, [x])) : [];
    for (let turn = 0, left = points; turn < balls.length && left.length > 0; turn++) {
      const { centre } = balls[turn];
      const cuts = cutsOf(metric, centre, screen(balls[turn], left), left);
      if (cuts.length > 1) {
        siblings.push(choice(level, left, cuts, balls.slice(turn)));
        break;
      }
      if (cuts[0].taken.length > 0) siblings.push(cluster(level - 1, centre, cuts[0].taken));
      left = cuts[0].left;
    }
    return pairUp(siblings, (a, b) => {
      const both = a.points.concat(b.points).sort((x, y) => x - y);
      return add(level, undefined, both, [[a, b]]);
    });
  }

  function choice(level: number, points: Point[], cuts: Cut[], balls: GuessedBall[]): Part {
    const [{ centre }, ...later] = balls;
    return remember(`left for ${centre} in ${level}`, points, () => {
      if (++choices > MOST_CHOICES) {
        throw new InputError("The guessed radii form too many clusters. Lower the guesses.");
      }
      const ways = cuts.map(({ taken, left }) => [
        ...(taken.length > 0 ? [cluster(level - 1, centre, taken)] : []),
        ...(left.length > 0 ? [carve(level, left, later)] : []),
      ]);
      return add(level, undefined, points, ways);
    });
  }

  const L = guesses.length - 1;
  cluster(L, guesses[L][0].centre, allPoints(metric));
  return parts;
}

/** What one ball takes of a set, and what it leaves. */
interface Cut {
  readonly taken: Point[];
  readonly left: Point[];
}

/** The different cuts that the radii make. Balls about one centre differ only if their sizes do. */
function cutsOf(metric: Metric, centre: Point, radii: readonly number[], points: Point[]): Cut[] {
  const bySize = new Map<number, Cut>();
  // A lone point ends up in the same cluster whichever centre takes it.
  for (const radius of points.length === 1 ? [Math.max(...radii)] : radii) {
    const cut: Cut = { taken: [], left: [] };
    for (const x of points) (metric.distance(centre, x) <= radius ? cut.taken : cut.left).push(x);
    bySize.set(cut.taken.length, cut);
  }
  return [...bySize.values()];
}

function inCarvingOrder(siblings: readonly Part[], unite: (a: Part, b: Part) => Part): Part {
  return siblings.reduceRight((later, child) => unite(child, later));
}
