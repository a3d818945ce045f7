import { type Metric, nearest, type Point, subspace } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import type { Control } from "../control.ts";
import { layOut } from "../layout.ts";
import { type NetParameters, netParameters, relaxationsOf } from "./parameters.ts";
import { type NetRun, runRounds } from "./rounds.ts";

/** What else may be said of a piece. */
interface Extras {
  /** What each step costs, if that is more than its distance. Only `true-ends` can heed it. */
  readonly cost?: Metric;
  /** Called after each round, with the best tour so far. */
  onRound?(tour: readonly Point[]): void;
}

/**
 * Solves one sparse piece by Lemma 3.2's program. The piece may have any size from 1 up, any unit
 * of length, and points at distance 0. If the run is stopped, the tour is the best so far.
 *
 * @throws InputError if a parameter is out of range, or the tables would not fit.
 */
export async function solvePiece(
  metric: Metric,
  options: Partial<NetParameters>,
  control: Control,
  { cost = metric, onRound }: Extras = {},
): Promise<NetRun> {
  const parameters = netParameters(options);
  const places = coincidingPoints(metric);
  if (places.length < 2) {
    const relaxations = relaxationsOf(parameters);
    return { tour: places.flat(), value: 0, relaxations, rounds: 1 };
  }
  const distinct = places.map(([x]) => x);
  const withoutTwins = (whole: Metric): Metric =>
    distinct.length < whole.size ? subspace(whole, distinct) : whole;
  const withTwins = (tour: readonly Point[]): Point[] => tour.flatMap((place) => places[place]);
  const apart = withoutTwins(metric);
  const space = { metric: apart, cost: cost === metric ? apart : withoutTwins(cost) };
  const run = await runRounds(space, parameters, control, {
    onRound: (tour) => onRound?.(withTwins(tour)),
  });
  return { ...run, tour: withTwins(run.tour) };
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
