import type { Point } from "../../metric/metric.ts";
import type { Control } from "../control.ts";
import { arcBetween, type Graph } from "./graph.ts";
import { bestEdges } from "./neighbours.ts";
import type { NetTree } from "./net-tree.ts";
import type { Spanning } from "./spanning.ts";
import { bottleneckOf } from "./sparse-tree.ts";

/** An edge that this share of the recent trees used is a candidate whatever its α. */
const OFTEN = 0.2;

/** For each arc of a graph, the share of recent trees that used its edge. */
export interface Usage {
  readonly graph: Graph;
  readonly frequencies: Float64Array;
}

/** The share of recent trees that had the edge xy. */
export function frequencyOf({ graph, frequencies }: Usage, x: Point, y: Point): number {
  const arc = arcBetween(graph, x, y);
  return arc < 0 ? 0 : frequencies[arc];
}

/**
 * The `width` edges at each point that a short tour is likeliest to use, best first.
 *
 * α(x, y) is the price of xy less β(x, y): how much dearer the tree gets if it has to use xy. Among
 * duplicates and in graph metrics many edges tie at α = 0, so those that the recent trees did use
 * come first, and shorter edges before longer ones.
 *
 * @returns Nothing if the run was stopped.
 */
export async function candidatesOf(
  nets: NetTree,
  { penalties, tree }: Spanning,
  usage: Usage,
  width: number,
  control: Control,
): Promise<Int32Array | undefined> {
  const ranking = { costWeight: 1.001, penalties, bottleneck: bottleneckOf(tree) };
  const lists = await bestEdges(nets, ranking, width, control);
  if (!lists) return undefined;
  const { first, heads } = usage.graph;
  const best: Point[] = [];
  for (let x = 0; x < penalties.length; x++) {
    best.length = 0;
    for (let arc = first[x]; arc < first[x + 1]; arc++) {
      if (usage.frequencies[arc] >= OFTEN) best.push(heads[arc]);
    }
    best.sort((y, z) => frequencyOf(usage, x, z) - frequencyOf(usage, x, y));
    for (let i = x * width; best.length < width; i++) {
      if (!best.includes(lists[i])) best.push(lists[i]);
    }
    for (let i = 0; i < width; i++) lists[x * width + i] = best[i];
  }
  return lists;
}
