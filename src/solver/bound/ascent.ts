import type { Instance } from "../../metric/instance.ts";
import { type Control, startControl } from "../control.ts";
import type { Layout } from "../layout.ts";
import type { Certificate } from "./certificate.ts";
import { climb, P } from "./climb.ts";
import { arcBetween, endsOf, type Graph, graphOf } from "./graph.ts";
import { bestEdges, endsOfLists } from "./neighbours.ts";
import { netTreeOf } from "./net-tree.ts";
import { networkOf } from "./network.ts";
import { ALL_PAIRS_UP_TO, plainSpanning, span, weightOf } from "./spanning.ts";
import { bottleneckOf } from "./sparse-tree.ts";

export interface Stage {
  readonly certificate: Certificate;
  readonly penalties: Float64Array;
  readonly width: number;
  readonly candidates: Int32Array;
  readonly frequencies: Float64Array;
  readonly treeWeight: number | undefined;
}

export async function* ascend(
  instance: Instance,
  layout: Layout,
  control: Control,
): AsyncGenerator<Stage> {
  const { cost } = instance;
  const n = cost.size;
  let penalties: Float64Array = new Float64Array(n);
  let certificate = { lowerBound: 0, penalties: [...penalties] };
  const nets = netTreeOf(instance, layout);
  const plain = await plainSpanning(nets, n <= ALL_PAIRS_UP_TO ? startControl() : control);
  const treeWeight = plain && weightOf(plain);
  const empty = {
    certificate,
    penalties,
    width: 0,
    candidates: new Int32Array(),
    frequencies: new Float64Array(),
    treeWeight,
  };
  if (!plain || n < 2) {
    yield empty;
    return;
  }
  const width = Math.min(8, n - 1);
  const unit = weightOf(plain) / n || 1;
  const fromRoot = Float64Array.from(penalties, (_, y) => cost.distance(0, y));
  const base = endsOf(plain.graph);
  let graph = plain.graph;
  let frequency = (x: number, y: number): number =>
    plain.tree.parents[x] === y || plain.tree.parents[y] === x ? 1 : 0;
  const S = P("S", 8),
    from = P("FROM", 0.3),
    to = P("TO", 0.003);
  for (let s = 0; s < S; s++) {
    const g: Graph = graph;
    const cond = new Float64Array(g.heads.length),
      local = new Float64Array(n);
    const eps = P("EPS", 0.1),
      floor = P("FLOOR", 0.02) * unit;
    for (let x = 0; x < n; x++) {
      for (let a = g.first[x]; a < g.first[x + 1]; a++)
        local[x] += cond[a] = (eps + frequency(x, g.heads[a])) / (g.costs[a] + floor);
      local[x] = 1 / local[x];
    }
    const network = networkOf(g, (arc) => cond[arc]);
    const size = (t: number): number => from * (to / from) ** (t / S);
    const climbed = await climb(
      {
        graph,
        network,
        fromRoot,
        local,
        slack: P("SLACK", 0) * unit + P("RS", 1) * instance.rounding,
      },
      penalties,
      {
        steps: s === 0 ? P("STEPS0", 60) : P("STEPS", 100),
        from: size(s),
        to: size(s + 1) * P("DIP", 1),
      },
      control,
    );
    const scale = climbed
      ? climbed.penalties.reduce((m, p, y) => Math.max(m, Math.abs(p) + fromRoot[y]), 0)
      : 0;
    const spanning =
      climbed && (await span(nets, graph, climbed.penalties, scale * 2 ** -40, control));
    const candidates =
      spanning &&
      (await bestEdges(
        nets,
        {
          costWeight: 1 + P("CW", 0.02),
          penalties: climbed.penalties,
          bottleneck: bottleneckOf(spanning.tree),
        },
        width,
        control,
      ));
    if (!candidates) {
      if (s === 0) yield empty;
      return;
    }
    penalties = climbed.penalties;
    let value =
      weightOf(spanning) +
      spanning.tree.prices[spanning.tree.order[1]] -
      2 * penalties.reduce((a, b) => a + b);
    value -= n * scale * (2 ** -39 + n * 2 ** -47);
    if (instance.integral) value = Math.ceil(value);
    if (value > certificate.lowerBound)
      certificate = { lowerBound: value, penalties: [...penalties] };
    if (P("V", 0))
      console.log(
        s,
        value,
        climbed.value,
        g.heads.length / n,
        spanning.graph.heads.length / n,
        network.shares.length / n,
        spanning.work / n,
      );
    frequency = (x, y) => climbed.frequencies[arcBetween(g, x, y)] ?? 0;
    const frequencies = Float64Array.from(candidates, (y, i) =>
      frequency(Math.floor(i / width), y),
    );
    yield { certificate, penalties, width, candidates, frequencies, treeWeight };
    const treeEnds: number[] = [];
    for (let x = 0; x < n; x++)
      treeEnds.push(x, spanning.tree.parents[x], x, plain.tree.parents[x]);
    graph = graphOf(
      cost,
      (P("BASE", 0) ? base : []).concat(
        treeEnds,
        endsOf(g, (a) => climbed.frequencies[a] > 0),
        endsOfLists(candidates, width, P("DEPTH", 5)),
      ),
    );
  }
}

export async function certify(
  instance: Instance,
  layout: Layout,
  control: Control,
): Promise<Stage> {
  const stages: Stage[] = [];
  for await (const stage of ascend(instance, layout, control)) stages[0] = stage;
  return stages[0];
}
