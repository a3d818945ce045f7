import type { Hierarchy } from "../../../src/metric/levels.ts";
import { allPoints, inUnitsOf, type Point } from "../../../src/metric/metric.ts";
import { TOLERANCE } from "../../../src/metric/tolerance.ts";
import { suspectsIn } from "../../dense-split/fast/suspects.ts";
import { buildHierarchy } from "../../nets/fast/hierarchy.ts";
import {
  cutAround,
  finish,
  isDense,
  leftAfter,
  requireSweepable,
  type Sweep,
  type SweepCut,
  type SweepInput,
  type SweepLevel,
  sweepLevel,
} from "../sweep.ts";

/**
 * The sweep: cuts a space into pieces whose balls all have light tours. Each piece but the last
 * shares a point with a later one. With ε ≤ 1/16 and the proof's q and K, their optimal tours together
 * weigh at most 1 + 36ε times that of the space. With a small q they can weigh several times as much.
 *
 * @throws InputError unless 0 < ε ≤ 1/8, q > 0, K is a whole number from 1 to a million, distances
 * exceed 1, as they do after {@link normalise}, and any tour is a closed one of every point.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { sweep } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [2], [30], [500]]);
 * sweep({ metric, epsilon: 1 / 8, q: 0.9, K: 1 }).pieces; // => [[0, 1, 2], [0, 2, 3], [0, 3]]
 * ```
 */
export function sweep(input: SweepInput): Sweep {
  const hierarchy = buildHierarchy(input.metric, 2);
  requireSweepable(input, hierarchy);
  const { cuts, left } = cutSuspects(input, () => hierarchy);
  return finish(input, hierarchy, cuts, left);
}

/**
 * The cuts alone. Only balls that a quick bound cannot clear are weighed, and the nets are asked
 * for only if there is one. Once `isOutOfTime`, all that is left is the last piece, sparse or not.
 */
export function cutSuspects(
  input: SweepInput,
  nets: () => Hierarchy,
  isOutOfTime = (): boolean => false,
): { cuts: SweepCut[]; left: Point[] } {
  const { metric, q } = input;
  // Lemma 3.3's balls have radius 3·2^i, and are dense above 2q·2^i.
  const suspects = suspectsIn(inUnitsOf(metric, 1 / 3), 2, 1.5 * q * (1 - TOLERANCE));
  const turns = suspects
    .flatMap(({ level, centres, nearby }) => centres.map((centre) => ({ level, centre, nearby })))
    .filter(({ level }) => level > 0)
    .sort((one, other) => one.level - other.level || one.centre - other.centre);

  const cuts: SweepCut[] = [];
  const isLeft = new Uint8Array(metric.size).fill(1);
  let left = allPoints(metric);
  let scales: SweepLevel | undefined;
  for (const { level, centre, nearby } of turns) {
    if (isOutOfTime() || level > nets().nets.length) break;
    if (scales?.level !== level) scales = sweepLevel(input, nets(), level);
    if (
      !isDense(
        scales,
        centre,
        nearby.filter((x) => isLeft[x]).sort((x, y) => x - y),
      )
    )
      continue;
    const cut = cutAround(scales, centre, left);
    cuts.push(cut);
    left = leftAfter(cut, left);
    for (const x of cut.piece) isLeft[x] = Number(scales.net.has(x));
  }
  return { cuts, left };
}
