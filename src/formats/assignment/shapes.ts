import * as z from "zod";
import type { Tour } from "../../graph/tour.ts";
import type { Metric, Point } from "../../metric/metric.ts";

/** The shape of one point of the space. */
export function pointIn(metric: Metric): z.ZodType<Point> {
  const error = `expected a point, from 0 to ${metric.size - 1}`;
  return z.int({ error }).min(0, { error }).lt(metric.size, { error });
}

/** The shape of a list of points in which none stands twice. */
export function subsetOf(metric: Metric): z.ZodType<Point[]> {
  const isSet = (points: Point[]): boolean => new Set(points).size === points.length;
  return z.array(pointIn(metric)).refine(isSet, { error: "a point is listed twice" });
}

/** The shape of a tour, which may visit a point more than once. */
export function tourIn(metric: Metric): z.ZodType<Tour> {
  return z.object({ points: z.array(pointIn(metric)), closed: z.boolean() });
}
