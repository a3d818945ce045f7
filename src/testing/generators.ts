// Everything that a statement's cases are built from.
export * from "./generators/enumerate.ts";
export * from "./generators/graphs.ts";
export * from "./generators/metrics.ts";
export { lengths, type MetricOptions } from "./generators/options.ts";
export * from "./generators/points.ts";
export { tabulate } from "./generators/table.ts";
export * from "./generators/tours.ts";
