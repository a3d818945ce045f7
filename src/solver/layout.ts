import {
  type Hierarchy,
  levelOf,
  levelsFromTheTop,
  type Reach,
} from "../../lemmas/nets/hierarchy.ts";
import { allPoints, inUnitsOf, type Metric } from "../metric/metric.ts";
import type { Net } from "../metric/nets.ts";
import { type Random, shuffled } from "../metric/random.ts";
import type { Control } from "./control.ts";

/** The nets of a space, ready for partitions and for neighbour searches. */
export interface Layout {
  /** The space in multiples of `unit`, so that level i has scale s^i. */
  readonly metric: Metric;
  readonly unit: number;
  readonly hierarchy: Hierarchy;
  readonly reaches: readonly Reach[];
}

const SAMPLE = 32;
/** Far more net points than reach any point in the plane or in three dimensions. */
const MOST_IN_REACH = 64;
/** Up to this many points the nets take only a moment, and are finished whatever the clock says. */
const QUICK_UP_TO = 5000;

/** Builds nets fine enough that nearly all distinct points are in H_0. No point is snapped. */
export function layOut(space: Metric, s: number, random: Random): Layout {
  const { unit, descent } = begin(space, s, random);
  return layoutOf(space, s, unit, [...descent]);
}

/** As {@link layOut}, but if the run is stopped it keeps only the coarse nets that it has by then. */
export async function layOutUnlessStopped(
  space: Metric,
  s: number,
  random: Random,
  control: Control,
): Promise<Layout> {
  const { unit, descent } = begin(space, s, random);
  const levels: Level[] = [];
  for (const level of descent) {
    levels.push(level);
    await control.pause();
    if (space.size <= QUICK_UP_TO || !control.stopped()) continue;
    // The top net has the first scale at which its one point covers the space.
    const far = allPoints(space).reduce(
      (most, x) => Math.max(most, space.distance(levels[0].net[0], x)),
      0,
    );
    const missing = levelOf(far / unit, s) + 2 - levels.length;
    return layoutOf(space, s, unit * s ** missing, levels);
  }
  return layoutOf(space, s, unit, levels);
}

interface Level {
  readonly net: Net;
  readonly reach: Reach;
}

function begin(
  space: Metric,
  s: number,
  random: Random,
): { unit: number; descent: Iterable<Level> } {
  const order = shuffled(random, allPoints(space));
  // The closest pair would take quadratic time to find, and a close one serves as well.
  let closest = Infinity;
  for (const x of order.slice(0, SAMPLE)) {
    for (const y of order) closest = Math.min(closest, space.distance(x, y) || Infinity);
  }
  const unit = closest === Infinity ? 1 : closest / s ** (0.5 + random() / 2);
  return { unit, descent: levelsFromTheTop(inUnitsOf(space, unit), s, order, MOST_IN_REACH) };
}

function layoutOf(space: Metric, s: number, unit: number, fromTheTop: readonly Level[]): Layout {
  const levels = fromTheTop.toReversed();
  const hierarchy = { s, nets: levels.map(({ net }) => net) };
  return {
    metric: inUnitsOf(space, unit),
    unit,
    hierarchy,
    reaches: levels.map(({ reach }) => reach),
  };
}
