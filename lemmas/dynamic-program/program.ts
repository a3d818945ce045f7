import { closedTour, type Tour } from "../../src/graph/tour.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { leastBy } from "../../src/metric/least.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import {
  type Cluster,
  type Clustering,
  type ClusteringInput,
  clusterRandomly,
} from "../clustering/cluster.ts";
import { type LabelledWalk, type PortalRule, portalsOf } from "../clustering/portals.ts";
import type { Ball } from "../partition/partition.ts";

/** Where a walk may cross a cluster, and how often. */
export interface LightRule extends PortalRule {
  /** The most times that a cluster may be crossed, at least 2. */
  readonly r: number;
}

/** The answer of the dynamic program. */
export interface LightestWalk {
  /** The least weight of an r-light walk. */
  readonly value: number;
  /** The clustering on which it is attained. */
  readonly clustering: Clustering;
  /** An r-light walk of that weight, labelled by the positions of clusters in `clustering`. */
  readonly walk: LabelledWalk;
  /** The walk without its detours to portals. It visits each point once. */
  readonly tour: Tour;
}

/** A random clustering, and how often its clusters may be crossed. */
export interface ProgramInput extends ClusteringInput, LightRule {}

/** The balls that were drawn, and the lightest walk on their clustering. */
export interface CarvedWalk extends LightestWalk {
  /** The balls of each level. */
  readonly carving: readonly (readonly Ball[])[];
}

/** A cluster, before it has a place in a clustering. */
export type Region = Pick<Cluster, "level" | "centre" | "points">;

/** A stretch of a labelled walk. */
type Path = readonly { readonly point: Point; readonly label: Region }[];

/** Paths that together visit every point of some clusters. */
export interface State {
  readonly paths: readonly Path[];
  readonly cost: number;
  /** The clusters whose labels the paths may carry, each followed by its descendants. */
  readonly clusters: readonly Region[];
}

/** The cheapest state for each way to pair up ends. Nothing else matters to the rest of a walk. */
export type Table = readonly State[];

/** The most joins to try at once. Each copies whole paths, so this many take about a second. */
const MOST_JOINS = 400_000;

/** Talwar's algorithm: draws a clustering, and finds its lightest light walk. */
export function lightestOnRandomClusters(input: ProgramInput): CarvedWalk {
  const { carving, clustering } = clusterRandomly(input);
  return { carving, ...lightestOn(input, clustering) };
}

/** Section 2: the lightest r-light walk on one clustering, table by table from the points up. */
function lightestOn(rule: LightRule, clustering: Clustering): LightestWalk {
  const tableAt = (position: number): Table =>
    tableOf(rule, clustering[position], clustering[position].children.map(tableAt));
  return readOff(rule.metric, tableAt(0));
}

/** A cluster's table from those of its children. Each of its paths crosses it twice. */
export function tableOf(rule: LightRule, cluster: Region, children: readonly Table[]): Table {
  const { metric } = rule;
  const mostPaths = Math.min(Math.floor(rule.r / 2), metric.size);
  const holdsAll = cluster.points.length === metric.size;
  const paths = cluster.level < 0 ? [[{ point: cluster.centre, label: cluster }]] : [];
  let table: Table = [{ paths, cost: 0, clusters: [cluster] }];
  children.forEach((child, i) => {
    // A cluster that holds every point is never crossed: the walk closes in the lowest such.
    const states = holdsAll && children.length === 1 ? child : child.map(steppingOutTo(cluster));
    // Each path of a later child can join two paths into one.
    const toCome = (children.length - 1 - i) * mostPaths;
    table = unite(metric, table, states, (holdsAll ? 1 : mostPaths) + toCome);
  });
  return holdsAll ? table : endAtPortals(metric, table, portalsOf(rule, cluster));
}

/** Both ends of each path cross into the parent, where they stand. */
function steppingOutTo(label: Region): (state: State) => State {
  const out = (path: Path): Path => [{ point: path[0].point, label }, ...path];
  return (state) => ({ ...state, paths: state.paths.map((path) => out(out(path).toReversed())) });
}

/** Each state of A beside each state of B, with any of their ends joined. */
function unite(metric: Metric, A: Table, B: Table, mostPaths: number): Table {
  requireRoomFor(A.length * B.length, mostPathsIn(A) + mostPathsIn(B));
  let latest: Table = A.flatMap((a) =>
    B.map((b) => ({
      paths: [...a.paths, ...b.paths],
      cost: a.cost + b.cost,
      clusters: [...a.clusters, ...b.clusters],
    })),
  );
  const all: Table[] = [];
  for (; latest.length > 0; latest = cheapest(withOneJoin(metric, latest))) all.push(latest);
  return cheapest(all.flat().filter(({ paths }) => paths.length <= mostPaths));
}

/** Every way to join an end of one path to an end of another, by one step. */
function* withOneJoin(metric: Metric, table: Table): Iterable<State> {
  requireRoomFor(table.length, mostPathsIn(table));
  for (const { paths, cost, clusters } of table) {
    const bothWays = paths.map((path) => [path, path.toReversed()]);
    for (let i = 1; i < paths.length; i++) {
      for (let j = 0; j < i; j++) {
        const others = paths.filter((_, k) => k !== i && k !== j);
        for (const p of bothWays[i]) {
          for (const q of bothWays[j]) {
            const step = metric.distance(endsOf(p)[1], endsOf(q)[0]);
            yield { paths: [...others, p.concat(q)], cost: cost + step, clusters };
          }
        }
      }
    }
  }
}

/** Walks each end that is not at a portal to every portal, one end at a time. */
function endAtPortals(metric: Metric, table: Table, portals: readonly Point[]): Table {
  const isStray = (path: Path): boolean => endsOf(path).some((end) => !portals.includes(end));
  if (!table.some(({ paths }) => paths.some(isStray))) return table;
  const moved = table.flatMap((state) => {
    const { paths, cost } = state;
    const i = paths.findIndex(isStray);
    if (i < 0) return [state];
    const path = portals.includes(paths[i][0].point) ? paths[i].toReversed() : paths[i];
    return portals.map((point) => ({
      ...state,
      paths: paths.with(i, [{ ...path[0], point }, ...path]),
      cost: cost + metric.distance(point, path[0].point),
    }));
  });
  return endAtPortals(metric, cheapest(moved), portals);
}

/** Of states with the same pairs of ends, only the cheapest is kept. */
export function cheapest(states: Iterable<State>): Table {
  const best = new Map<string, State>();
  for (const state of states) {
    const pairs = state.paths.map((path) =>
      endsOf(path)
        .sort((x, y) => x - y)
        .join(),
    );
    const key = pairs.sort().join(" ");
    if (state.cost < (best.get(key)?.cost ?? Infinity)) best.set(key, state);
  }
  return [...best.values()];
}

/** Closes the best path through the whole space, and numbers the clusters that it passes. */
export function readOff(metric: Metric, table: Table): LightestWalk {
  const closed = ({ paths, cost }: State): number => cost + metric.distance(...endsOf(paths[0]));
  const best = leastBy(table, closed);
  const {
    clusters,
    paths: [path],
  } = best;
  const parents = clusters.map(({ level }, i) =>
    clusters.findLastIndex((above, j) => j < i && above.level === level + 1),
  );
  const clustering = clusters.map(({ level, centre, points }, i) => {
    const children = [...parents.keys()].filter((j) => parents[j] === i);
    return { level, centre, points, parent: parents[i], children };
  });
  const walk = path.map(({ point, label }) => ({ point, cluster: clusters.indexOf(label) }));
  const tour = closedTour(path.filter(({ label }) => label.level < 0).map(({ point }) => point));
  return { value: closed(best), clustering, walk, tour };
}

function endsOf(path: Path): [Point, Point] {
  return [path[0].point, path[path.length - 1].point];
}

function mostPathsIn(table: Table): number {
  return table.reduce((most, { paths }) => Math.max(most, paths.length), 0);
}

function requireRoomFor(states: number, paths: number): void {
  if (2 * paths * paths * states <= MOST_JOINS) return;
  throw new InputError(
    "The tables are too large for the plain dynamic program. Lower the crossings r, the portal depth or the scale s.",
  );
}
