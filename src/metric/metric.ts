/** A point is its position in the space: 0, 1, …, size − 1. */
export type Point = number;

/** A finite metric space S. The algorithms see nothing else: no coordinates, no dimension. */
export interface Metric {
  /** The number of points, n. */
  readonly size: number;
  /** d(x, y): symmetric, 0 from a point to itself, and obeying the triangle inequality. */
  distance(x: Point, y: Point): number;
}

/** Some points of a space. */
export interface SubsetInput {
  /** The space S. */
  readonly metric: Metric;
  /** The subset S′, without repeats. */
  readonly subset: readonly Point[];
}

/** The points of the space, in order. */
export function allPoints(metric: Metric): Point[] {
  return Array.from({ length: metric.size }, (_, x) => x);
}

/** The closed ball B(centre, radius). */
export function ball(metric: Metric, centre: Point, radius: number): Point[] {
  return allPoints(metric).filter((x) => metric.distance(centre, x) <= radius);
}

/** A(centre, h − margin, h + margin): the outer ball without the inner one. */
export function annulus(metric: Metric, centre: Point, h: number, margin: number): Point[] {
  return ball(metric, centre, h + margin).filter((x) => metric.distance(centre, x) > h - margin);
}

/** The largest distance among `points`, or 0 if there are fewer than two. */
export function diameter(metric: Metric, points: readonly Point[] = allPoints(metric)): number {
  let largest = 0;
  for (let i = 1; i < points.length; i++) {
    for (let j = 0; j < i; j++) largest = Math.max(largest, metric.distance(points[i], points[j]));
  }
  return largest;
}

/** α: the least positive distance in the subset, or infinity if all its points coincide. */
export function separation(metric: Metric, subset: readonly Point[]): number {
  let least = Infinity;
  for (const x of subset) {
    for (const y of subset) least = Math.min(least, metric.distance(x, y) || Infinity);
  }
  return least;
}

/** The point of the non-empty list `among` that is nearest to x. The earliest wins a tie. */
export function nearest(metric: Metric, x: Point, among: readonly Point[]): Point {
  let best = among[0];
  let least = Infinity;
  for (const y of among) {
    const distance = metric.distance(x, y);
    if (distance < least) [best, least] = [y, distance];
  }
  return best;
}

/** A point that is farthest from x. The earliest wins a tie. */
export function farthestFrom(metric: Metric, x: Point): Point {
  return allPoints(metric).reduce((far, y) =>
    metric.distance(x, y) > metric.distance(x, far) ? y : far,
  );
}

/** The `count` points that are nearest to x, the nearest first. */
export function nearestPoints(metric: Metric, x: Point, count: number): Point[] {
  const away = allPoints(metric).map((y) => metric.distance(x, y));
  return allPoints(metric)
    .sort((y, z) => away[y] - away[z])
    .slice(0, count);
}

/** The subspace on `points`: its point i is `points[i]`. */
export function subspace(metric: Metric, points: readonly Point[]): Metric {
  return { size: points.length, distance: (x, y) => metric.distance(points[x], points[y]) };
}

/** The same space, measured in multiples of `unit`. */
export function inUnitsOf(metric: Metric, unit: number): Metric {
  return { size: metric.size, distance: (x, y) => metric.distance(x, y) / unit };
}

/** All distances, as a table. */
export function distanceMatrix(metric: Metric): number[][] {
  const points = allPoints(metric);
  return points.map((x) => points.map((y) => metric.distance(x, y)));
}
