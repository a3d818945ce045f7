import type { Metric, Point } from "../../../src/metric/metric.ts";
import type { Steps } from "../../../src/metric/steps.ts";
import { merge } from "./merge.ts";
import type { Part, State } from "./state.ts";
import { Draft, endsIn, type Ranking, type Table } from "./table.ts";

/** What the states of one part must obey. The paper's rules and relaxed ones share one program. */
export interface Rules {
  /** The most paths that a state may have. With 0, the whole space is closed into a cycle. */
  readonly mostPaths: number;
  /** Where paths must end, if they may not end anywhere. */
  readonly portals?: readonly Point[];
}

/** Fills the table of each part in turn, and returns the last, which is that of the whole space. */
export function* fillTables(
  parts: readonly Part[],
  fill: (part: Part, ways: readonly (readonly Table[])[]) => Steps<Table>,
): Steps<Table> {
  const lastUser = [...parts];
  for (const part of parts) for (const { id } of part.ways.flat()) lastUser[id] = part;
  const tables: Table[] = [];
  for (const part of parts) {
    const ways = part.ways.map((way) => way.map(({ id }) => tables[id]));
    tables.push(yield* fill(part, ways));
    for (const { id } of part.ways.flat()) if (lastUser[id] === part) tables[id] = [];
  }
  return tables[parts.length - 1];
}

/** The table of a part, from the tables of the parts that form it. */
export function* fillTable(
  metric: Metric,
  part: Part,
  ways: readonly (readonly Table[])[],
  { mostPaths, portals }: Rules,
  ranking: Ranking,
): Steps<Table> {
  const table =
    ways.length === 0
      ? tableOfPoint(part.points[0])
      : yield* bestOfWays(metric, ways, mostPaths, ranking);
  return portals ? yield* extendToPortals(metric, part, table, portals, ranking) : table;
}

function tableOfPoint(x: Point): Table {
  return [[], [{ ends: [x, x], cost: 0, origin: { kind: "given", paths: () => [[x]] } }]];
}

/** For each key, the best state over all ways to form the part: Lemma 3.2's search over radii. */
function* bestOfWays(
  metric: Metric,
  ways: readonly (readonly Table[])[],
  mostPaths: number,
  ranking: Ranking,
): Steps<Table> {
  const draft = new Draft(endsIn(...ways.flat()), ranking);
  for (const way of ways) {
    if (way.length === 2) yield* merge(metric, way, draft, mostPaths);
    else for (const state of way[0].slice(0, mostPaths + 1).flat()) draft.offer(state);
  }
  return draft.finish();
}

/**
 * Walks every end that is not at a portal to every portal. Moving one end at a time, and keeping
 * the best state per key in between, costs m steps per end where all at once would cost m^r.
 */
function* extendToPortals(
  metric: Metric,
  part: Part,
  table: Table,
  portals: readonly Point[],
  ranking: Ranking,
): Steps<Table> {
  const isStray = (end: Point): boolean => !portals.includes(end);
  const ends = [...portals, ...endsIn(table).filter(isStray)];
  const byStrays = Array.from({ length: 2 * table.length - 1 }, () => new Draft(ends, ranking));
  for (const inner of table.flat()) {
    const state: State = { ...inner, origin: { kind: "extended", inner, part } };
    byStrays[state.ends.filter(isStray).length].offer(state);
  }
  for (let strays = byStrays.length - 1; strays > 0; strays--) {
    for (const { ends, cost, origin } of byStrays[strays].finish().flat()) {
      const stray = ends.findIndex(isStray);
      for (const portal of portals) {
        const step = metric.distance(ends[stray], portal);
        byStrays[strays - 1].offer({ ends: ends.with(stray, portal), cost: cost + step, origin });
      }
      yield;
    }
  }
  return byStrays[0].finish();
}

/**
 * The most paths that each part needs, if a cluster has at most `perCluster` of them and a union
 * at most `perUnion`. The paper does not limit unions. But each end of a union is either joined to
 * a sibling or left open by the parent, and the whole space leaves none open.
 */
export function pathLimits(parts: readonly Part[], perCluster: number, perUnion: number): number[] {
  const n = parts[parts.length - 1].points.length;
  // A lone point is a closed tour already, though it is kept as a path.
  if (n === 1) return parts.map(() => 1);
  // From the points up: the most paths that a part can have.
  const possible: number[] = [];
  const pathsIn = (way: readonly Part[]): number => way.reduce((sum, p) => sum + possible[p.id], 0);
  for (const { centre, ways } of parts) {
    const cap = centre === undefined ? perUnion : perCluster;
    possible.push(Math.min(cap, Math.max(1, ...ways.map(pathsIn))));
  }
  // From the whole space down: the most that its parent can use.
  const needed = parts.map(() => 0);
  for (const { id, ways } of parts.toReversed()) {
    needed[id] = Math.min(needed[id], possible[id]);
    for (const way of ways) {
      for (const member of way) {
        const bySibling = pathsIn(way) - possible[member.id];
        needed[member.id] = Math.max(needed[member.id], needed[id] + bySibling);
      }
    }
  }
  return needed;
}
