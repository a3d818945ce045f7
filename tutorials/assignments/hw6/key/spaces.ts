import { type Metric, pointMetric } from "doubling-tsp";
import { metrics } from "doubling-tsp/testing";
import type fc from "fast-check";

export const line = (...places: number[]): Metric => pointMetric(places.map((place) => [place]));

export const small = (maxSize: number): fc.Arbitrary<Metric> =>
  metrics({ minSize: 4, maxSize, spread: 60, whole: true });
