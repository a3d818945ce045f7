import { Heap } from "../../metric/heap.ts";
import type { Point } from "../../metric/metric.ts";
import { type Random, seededRandom } from "../../metric/random.ts";
import type { SparseGraph } from "../common/sparse-graph.ts";

/**
 * A graph as a network of resistors, with its points eliminated one by one: an approximate
 * Cholesky factorisation of its Laplacian, after Kyng and Sachdeva.
 */
export interface Network {
  /** The points in the order of their elimination. The last is the ground. */
  readonly order: Int32Array;
  /** By turn: the resistance from the point to all its remaining neighbours at once. */
  readonly resistances: Float64Array;
  /** Those neighbours, from `first[turn]` on, each with its share of the conductance. */
  readonly first: Int32Array;
  readonly neighbours: Int32Array;
  readonly shares: Float64Array;
}

/** Eliminates the points of a connected graph, each time one with the fewest wires. */
export function networkOf(
  graph: SparseGraph,
  conductanceOf: (x: Point, arc: number) => number,
): Network {
  const n = graph.size;
  const wires = Array.from({ length: n }, (_, x) => {
    const here = new Map<Point, number>();
    for (let arc = graph.first[x]; arc < graph.first[x + 1]; arc++) {
      here.set(graph.heads[arc], conductanceOf(x, arc));
    }
    return here;
  });
  const order = new Int32Array(n);
  const resistances = new Float64Array(n);
  const first = new Int32Array(n);
  const neighbours: Point[] = [];
  const shares: number[] = [];
  const random = seededRandom("network");
  const heap = new Heap();
  for (let x = 0; x < n; x++) heap.push(wires[x].size, x);

  for (let turn = 0; turn < n - 1; turn++) {
    while (heap.topKey < wires[heap.top].size) heap.replaceTop(wires[heap.top].size, heap.top);
    const x = heap.pop();
    const star = [...wires[x]].sort((a, b) => a[1] - b[1]);
    const total = star.reduce((sum, [, conductance]) => sum + conductance, 0);
    for (const [y, conductance] of star) {
      wires[y].delete(x);
      neighbours.push(y);
      shares.push(conductance / total);
    }
    rewire(wires, star, total, random);
    order[turn] = x;
    resistances[turn] = 1 / total;
    first[turn + 1] = neighbours.length;
  }
  order[n - 1] = heap.top;
  return {
    order,
    resistances,
    first,
    neighbours: Int32Array.from(neighbours),
    shares: Float64Array.from(shares),
  };
}

/**
 * A star of resistors is equivalent to a complete graph on its tips. To stay sparse, each tip gets
 * one wire to a random stronger tip, which is that complete graph in expectation.
 */
function rewire(
  wires: Map<Point, number>[],
  star: readonly [Point, number][],
  total: number,
  random: Random,
): void {
  let stronger = total;
  for (let i = 0; i < star.length - 1; i++) {
    const [x, conductance] = star[i];
    stronger -= conductance;
    let j = star.length - 1;
    for (let draw = random() * stronger; j > i + 1 && draw > star[j][1]; j--) draw -= star[j][1];
    const y = star[j][0];
    const joint = (wires[x].get(y) ?? 0) + conductance * (stronger / total);
    wires[x].set(y, joint);
    wires[y].set(x, joint);
  }
}

/** Turns the currents fed in at the points, which sum to 0, into the voltages that they cause. */
export function toVoltages(network: Network, values: Float64Array): void {
  const { order, resistances, first, neighbours, shares } = network;
  const last = order.length - 1;
  for (let turn = 0; turn < last; turn++) {
    const current = values[order[turn]];
    for (let i = first[turn]; i < first[turn + 1]; i++)
      values[neighbours[i]] += shares[i] * current;
  }
  values[order[last]] = 0;
  for (let turn = last - 1; turn >= 0; turn--) {
    let voltage = values[order[turn]] * resistances[turn];
    for (let i = first[turn]; i < first[turn + 1]; i++)
      voltage += shares[i] * values[neighbours[i]];
    values[order[turn]] = voltage;
  }
}
