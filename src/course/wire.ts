// Inputs and answers travel as JSON, in which a field named `metric` is its table of distances.
import { distanceMatrix, type Metric } from "../metric/metric.ts";

/** A value as it travels. Nothing about its shape is known. */
export type Data = unknown;

export function encode(value: unknown): string {
  return JSON.stringify(value, (key, each) => {
    if (key === "metric" && typeof each?.distance === "function") return distanceMatrix(each);
    if (each instanceof Set || ArrayBuffer.isView(each)) return [...(each as Iterable<unknown>)];
    if (each instanceof Map)
      throw new TypeError("A Map is not plain data: use a list or an object.");
    return each;
  });
}

export function toData(value: unknown): Data {
  return JSON.parse(encode(value));
}

/** The value is frozen, so that code which changes its input fails on the line that does so. */
export function decode<T>(text: string): T {
  return JSON.parse(text, (key, each) =>
    Object.freeze(key === "metric" && Array.isArray(each) ? guardedMetric(each) : each),
  );
}

export function fromData<T>(data: Data): T {
  return decode(JSON.stringify(data));
}

function guardedMetric(rows: readonly (readonly number[])[]): Metric {
  return {
    size: rows.length,
    distance(x, y) {
      const distance = rows[x]?.[y];
      if (distance !== undefined) return distance;
      throw new RangeError(`distance(${x}, ${y}): the points are 0 to ${rows.length - 1}.`);
    },
  };
}
