import highs, { type Highs } from "highs";
import { christofidesTour } from "../../../src/graph/christofides.ts";
import { allPoints, type Metric, type Point } from "../../../src/metric/metric.ts";

// Under NodeNext the package's types describe its module, not the function that it exports.
const loadHighs = highs as unknown as () => Promise<Highs>;

const SLACK = 1e-6;

/**
 * The true Held-Karp value: the least cost of a fractional tour, which has weight 2 at each point
 * and at least 2 across each cut. Cuts and edges enter the linear program as they are needed.
 */
export async function heldKarpValue(cost: Metric): Promise<number> {
  const model = (await loadHighs()).createModel();
  const points = allPoints(cost);
  const edges: [Point, Point][] = [];
  const present = new Set<number>();
  /** Row i bounds the weight that leaves `sets[i]`, and `rowsOf[x]` lists the sets that hold x. */
  const sets: Set<Point>[] = [];
  const rowsOf = points.map((): number[] => []);
  const ones = (indices: number[]) => ({ indices, values: indices.map(() => 1) });
  const crossed = (x: Point, y: Point): number[] => [
    ...rowsOf[x].filter((row) => !sets[row].has(y)),
    ...rowsOf[y].filter((row) => !sets[row].has(x)),
  ];
  const addSet = (members: Point[], most: number): void => {
    const set = new Set(members);
    for (const x of set) rowsOf[x].push(sets.length);
    sets.push(set);
    model.addRow(2, most, ones(edges.flatMap(([x, y], e) => (set.has(x) !== set.has(y) ? e : []))));
  };
  const addEdge = (x: Point, y: Point): void => {
    if (x === y || present.has(x * cost.size + y)) return;
    present.add(x * cost.size + y).add(y * cost.size + x);
    edges.push([x, y]);
    model.addCol(cost.distance(x, y), 0, 1, ones(crossed(x, y)));
  };
  /** Adds, at each point, the edge of the most negative reduced cost. */
  const price = (duals: Float64Array): void => {
    const around = rowsOf.map((rows) => rows.reduce((sum, row) => sum + duals[row], 0));
    for (const x of points) {
      let [best, least] = [-1, -SLACK];
      for (const y of points) {
        if (y === x || present.has(x * cost.size + y)) continue;
        if (cost.distance(x, y) - around[x] - around[y] >= least) continue;
        const reduced = crossed(x, y).reduce((sum, row) => sum - duals[row], cost.distance(x, y));
        if (reduced < least) [best, least] = [y, reduced];
      }
      if (best >= 0) addEdge(x, best);
    }
  };

  try {
    model.options.set({ output_flag: false });
    for (const x of points) addSet([x], 2);
    // One tour makes the program feasible, and near neighbours save rounds.
    const tour = christofidesTour(cost).points;
    for (const [i, x] of tour.entries()) {
      addEdge(x, tour[(i + 1) % cost.size]);
      const near = points.toSorted((y, z) => cost.distance(x, y) - cost.distance(x, z));
      for (const y of near.slice(0, 8)) addEdge(x, y);
    }
    for (let size = 0; size < sets.length + edges.length; ) {
      size = sets.length + edges.length;
      model.run();
      const { colValue, rowDual } = model.getSolution();
      const cuts = lightCuts(cost.size, edges, colValue);
      if (cuts.length === 0) price(rowDual);
      for (const cut of cuts) addSet(cut, 2 * cost.size);
    }
    return model.getObjectiveValue();
  } finally {
    model.dispose();
  }
}

/** The cuts of weight below 2 that Stoer and Wagner's algorithm meets. The lightest is among them. */
function lightCuts(n: number, edges: [Point, Point][], weights: Float64Array): Point[][] {
  const links = Array.from({ length: n }, () => new Map<Point, number>());
  const link = (x: Point, y: Point, weight: number): void => {
    links[x].set(y, (links[x].get(y) ?? 0) + weight);
    links[y].set(x, (links[y].get(x) ?? 0) + weight);
  };
  weights.forEach((weight, e) => {
    if (weight > 0) link(edges[e][0], edges[e][1], weight);
  });
  const members = links.map((_, x) => [x]);
  const cuts: Point[][] = [];
  for (let alive = links.map((_, x) => x); alive.length > 1; ) {
    const pull = new Float64Array(n);
    for (let i = 0; i < alive.length; i++) {
      let most = i;
      for (let j = i; j < alive.length; j++) if (pull[alive[j]] > pull[alive[most]]) most = j;
      [alive[i], alive[most]] = [alive[most], alive[i]];
      for (const [y, weight] of links[alive[i]]) pull[y] += weight;
    }
    const [kept, last] = alive.slice(-2);
    if (pull[last] < 2 - SLACK) cuts.push([...members[last]]);
    members[kept].push(...members[last]);
    for (const [y, weight] of links[last]) {
      links[y].delete(last);
      if (y !== kept) link(kept, y, weight);
    }
    alive = alive.slice(0, -1);
  }
  return cuts;
}
