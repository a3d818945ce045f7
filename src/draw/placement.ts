import { allPoints, farthestFrom, type Metric } from "../metric/metric.ts";
import type { Coordinates } from "../metric/spaces.ts";

const MOST_POINTS_TO_RELAX = 400;
const SWEEPS = 80;

/**
 * Places a space in the plane from its distances alone. Most metrics do not fit there, so the
 * result is a sketch: close points are pushed apart until they can be told from each other.
 */
export function placePoints(metric: Metric): Coordinates {
  const xs = projection(metric);
  const ys = projection({
    size: metric.size,
    distance: (u, v) => Math.sqrt(Math.max(0, metric.distance(u, v) ** 2 - (xs[u] - xs[v]) ** 2)),
  });
  const span = xs.reduce((most, x) => Math.max(most, x), 0) || 1;
  const places = xs.map((x, u) => [x / span, ys[u] / span]);
  if (metric.size <= MOST_POINTS_TO_RELAX) {
    const gap = Math.min(0.25, 1.5 / metric.size);
    relax(places, (u, v) => gap + metric.distance(u, v) / span);
  }
  return places;
}

/** Each point's position along the line between two far points, by the law of cosines. */
function projection(metric: Metric): number[] {
  const b = farthestFrom(metric, 0);
  const a = farthestFrom(metric, b);
  const ab = metric.distance(a, b);
  return allPoints(metric).map((u) =>
    ab === 0 ? 0 : (metric.distance(a, u) ** 2 + ab ** 2 - metric.distance(b, u) ** 2) / (2 * ab),
  );
}

/** Stress majorisation: each point moves to the mean of where the others want it, near ones first. */
function relax(places: number[][], wanted: Metric["distance"]): void {
  // A small spiral separates points that the projection put in one place.
  places.forEach((place, u) => {
    place[0] += 0.03 * Math.cos(2.4 * u);
    place[1] += 0.03 * Math.sin(2.4 * u);
  });
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    places.forEach(([x, y], u) => {
      let [sumX, sumY, total] = [0, 0, 0];
      places.forEach((other, v) => {
        if (u === v) return;
        const distance = wanted(u, v);
        const stretch = distance / (Math.hypot(x - other[0], y - other[1]) || 1);
        sumX += (other[0] + stretch * (x - other[0])) / distance ** 2;
        sumY += (other[1] + stretch * (y - other[1])) / distance ** 2;
        total += 1 / distance ** 2;
      });
      if (total > 0) places[u] = [sumX / total, sumY / total];
    });
  }
}
