import type { SpaceData } from "../metric/families.ts";
import { InputError } from "../metric/input-error.ts";
import { type Instance, instanceOf } from "../metric/instance.ts";
import { type Coordinates, type Norm, pointMetric } from "../metric/spaces.ts";
import { counted } from "../metric/text.ts";
import { type Details, described } from "./details.ts";
import { graphInstance } from "./graphs.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { matrixInstance } from "./matrices.ts";

/** The instance for well-formed data, such as a family's. */
export function instanceFrom(data: SpaceData, details: Details = {}): Instance {
  if ("points" in data) return pointInstance(data.points, data.norm ?? "euclidean", details);
  if ("edges" in data)
    return { ...graphInstance(data.edges, details), coordinates: data.coordinates };
  return matrixInstance(
    data.matrix.map((row) => Float64Array.from(row)),
    details,
  );
}

function pointInstance(points: Coordinates, norm: Norm, details: Details): Instance {
  const dimension = points[0]?.length ?? 0;
  checkLimit(points.length, LIMITS.points, "points");
  checkLimit(dimension, LIMITS.dimensions, "coordinates for one point");
  const any = (test: (c: number) => boolean): boolean => points.some((point) => point.some(test));
  if (any((c) => c !== 0) && !any((c) => Math.abs(c) >= 1 / LIMITS.magnitude)) {
    throw new InputError(`every coordinate is below ${1 / LIMITS.magnitude}: use a smaller unit`);
  }
  const integral = norm !== "euclidean" && !any((c) => !Number.isSafeInteger(c));
  const where = ["on a line", "in the plane"][dimension - 1] ?? `in ${dimension} dimensions`;
  const under = norm === "euclidean" ? "" : ` under the ${norm} norm`;
  const reading = `${counted(points.length, "point")} ${where}${under}`;
  const instance = instanceOf(pointMetric(points, norm));
  return described({ ...instance, integral, coordinates: points, reading }, details);
}
