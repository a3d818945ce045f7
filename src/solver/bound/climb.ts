import type { Control } from "../control.ts";
import { arcBetween, type Graph } from "./graph.ts";
import { type Network, toVoltages } from "./network.ts";
import { REBATE, SparseTree } from "./sparse-tree.ts";
export const P = (k: string, d: number): number => Number(process.env[k] ?? d);

export interface Pace {
  steps: number;
  from: number;
  to: number;
}
export interface Terrain {
  graph: Graph;
  network: Network;
  fromRoot: Float64Array;
  slack: number;
  local: Float64Array;
}
export interface Climb {
  penalties: Float64Array;
  frequencies: Float64Array;
  value: number;
}

export async function climb(
  { graph, network, fromRoot, slack, local }: Terrain,
  start: Float64Array,
  pace: Pace,
  control: Control,
): Promise<Climb | undefined> {
  const n = graph.size;
  const penalties = start.slice();
  const mean = new Float64Array(n);
  const tree = new SparseTree(graph);
  const gradient = new Float64Array(n);
  const momentum = new Float64Array(n);
  const volt = new Float64Array(n);
  const uses = new Float64Array(graph.heads.length);
  const keep = P("MOM", 0.5),
    loc = P("LOC", 0),
    tail = Math.ceil(pace.steps * P("TAIL", 0.3));
  let value = 0;
  for (let step = 0; step < pace.steps; step++) {
    await control.pause();
    if (control.stopped()) return undefined;
    const { parents, arcs, prices } = tree.grow(penalties, slack);
    gradient.fill(-2);
    let closing = 1;
    value = -2 * penalties[0];
    for (let y = 1; y < n; y++) {
      const x = parents[y];
      const rise = penalties[y] - penalties[x];
      const pull = Math.abs(rise) > graph.costs[arcs[y]] + slack ? REBATE * Math.sign(rise) : 0;
      gradient[x] += 1 + pull;
      gradient[y] += 1 - pull;
      uses[arcs[y]]++;
      value += prices[y] - 2 * penalties[y];
      if (fromRoot[y] + penalties[y] < fromRoot[closing] + penalties[closing]) closing = y;
    }
    value += fromRoot[closing] + penalties[closing] + penalties[0];
    gradient[0]++;
    gradient[closing]++;
    const size = pace.from * (pace.to / pace.from) ** (step / pace.steps);
    for (let x = 0; x < n; x++)
      volt[x] = momentum[x] = keep * momentum[x] + (1 - keep) * gradient[x];
    toVoltages(network, volt);
    for (let x = 0; x < n; x++) penalties[x] += size * (volt[x] + loc * local[x] * momentum[x]);
    if (step >= pace.steps - tail)
      for (let x = 0; x < n; x++) mean[x] += (penalties[x] - penalties[0]) / tail;
  }
  const frequencies = new Float64Array(uses.length);
  for (let x = 0; x < n; x++)
    for (let arc = graph.first[x]; arc < graph.first[x + 1]; arc++) {
      if (uses[arc] === 0) continue;
      frequencies[arc] += uses[arc] / pace.steps;
      frequencies[arcBetween(graph, graph.heads[arc], x)] += uses[arc] / pace.steps;
    }
  return { penalties: mean, frequencies, value };
}
