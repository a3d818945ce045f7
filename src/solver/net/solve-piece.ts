import { type Metric, nearest, type Point, subspace } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import type { Control } from "../control.ts";
import { layOut } from "../layout.ts";
import { type NetParameters, netParameters, relaxationsOf } from "./parameters.ts";
import { type NetRun, runRounds } from "./rounds.ts";

/** A tour of one sparse piece. */
export interface PieceTour extends NetRun {
  /** How many tables and states all rounds stored, and the most states in one table. */
  readonly statistics: { tables: number; states: number; largestTable: number };
}

/**
 * Solves one sparse piece by Lemma 3.2's program. The piece may have any size from 1 up, any unit
 * of length, and points at distance 0. If the run is stopped, the tour is the best so far.
 *
 * @param onRound - Called after each round, with the best tour so far.
 * @throws InputError if a parameter is out of range, or the tables would not fit.
 */
export async function solvePiece(
  metric: Metric,
  options: Partial<NetParameters>,
  control: Control,
  onRound?: (tour: readonly Point[]) => void,
): Promise<PieceTour> {
  const parameters = netParameters(options);
  const statistics = { tables: 0, states: 0, largestTable: 0 };
  const places = coincidingPoints(metric);
  if (places.length < 2) {
    const relaxations = relaxationsOf(parameters);
    return { tour: places.flat(), value: 0, relaxations, rounds: 1, statistics };
  }
  const distinct = places.map(([x]) => x);
  const space = distinct.length < metric.size ? subspace(metric, distinct) : metric;
  const withTwins = (tour: readonly Point[]): Point[] => tour.flatMap((place) => places[place]);
  const run = await runRounds(space, parameters, control, {
    onTable(_part, _portals, table) {
      const size = table.reduce((sum, row) => sum + row.length, 0);
      statistics.tables++;
      statistics.states += size;
      statistics.largestTable = Math.max(statistics.largestTable, size);
    },
    onRound: (tour) => onRound?.(withTwins(tour)),
  });
  return { ...run, tour: withTwins(run.tour), statistics };
}

/** Groups the points that are at distance 0. No net tells them apart, so they would crowd a table. */
function coincidingPoints(metric: Metric): Point[][] {
  const [finest] = layOut(metric, 4, seededRandom(0)).reaches;
  const places: Point[][] = [];
  const placesNear = finest.map((): Point[][] => []);
  finest.forEach((centres, x) => {
    const near = placesNear[nearest(metric, x, centres)];
    const place = near.find(([y]) => metric.distance(x, y) === 0);
    if (place) place.push(x);
    else {
      near.push([x]);
      places.push(near[near.length - 1]);
    }
  });
  return places;
}
