import { distanceMatrix, type Metric, type Point } from "./metric.ts";
import { type Random, randomIndex, shuffled } from "./random.ts";
import { graphMetric, type WeightedEdge } from "./shortest-paths.ts";
import { type Coordinates, matrixMetric, type Norm, pointMetric } from "./spaces.ts";

/** A space as plain data, in one of the three shapes of a JSON instance. */
export type SpaceData =
  | { readonly points: Coordinates; readonly norm?: Norm }
  | { readonly edges: readonly WeightedEdge[]; readonly coordinates?: Coordinates }
  | { readonly matrix: readonly (readonly number[])[] };

/** What the families that are made from points may be told. */
export interface FamilyOptions {
  /** The number of coordinates: 2 by default. */
  readonly dimension?: number;
  /** Euclidean by default. */
  readonly norm?: Norm;
}

/** Makes a space of exactly n ≥ 1 points. All its numbers are whole. */
type Family = (n: number, random: Random, options?: FamilyOptions) => SpaceData;

/** Seeded spaces of any size, one family for each way of being, or not being, doubling. */
export const families = {
  uniform,
  clusters,
  rows,
  roads,
  graph,
  tree,
  ultrametric,
  snowflake,
  laakso,
} satisfies Record<string, Family>;

/** The name of one of the {@link families}. */
export type FamilyName = keyof typeof families;

/** The metric that `data` describes, taken on trust. */
export function metricOf(data: SpaceData): Metric {
  if ("points" in data) return pointMetric(data.points, data.norm);
  if ("matrix" in data) return matrixMetric(data.matrix);
  const last = data.edges.reduce((most, [x, y]) => Math.max(most, x, y), 0);
  return graphMetric(last + 1, data.edges);
}

const SIDE = 1_000_000;

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Independent uniform points in a cube. */
function uniform(n: number, random: Random, options: FamilyOptions = {}): SpaceData {
  const { dimension = 2, norm } = options;
  return { points: times(n, () => times(dimension, () => randomIndex(random, SIDE))), norm };
}

/** Clusters of clusters: each has five parts, about a fifth as wide as itself. */
function clusters(n: number, random: Random, options: FamilyOptions = {}): SpaceData {
  const { dimension = 2, norm } = options;
  const scatter = (count: number, centre: number[], width: number): number[][] => {
    const inside = (): number[] => centre.map((c) => Math.round(c + (random() - 0.5) * width));
    if (count <= 8) return times(count, inside);
    const sizes = times(5, () => 0);
    for (let i = 0; i < count; i++) sizes[randomIndex(random, sizes.length)]++;
    return sizes.flatMap((size) => scatter(size, inside(), width / (3 + 4 * random())));
  };
  const middle = times(dimension, () => SIDE);
  return { points: shuffled(random, scatter(n, middle, SIDE)), norm };
}

/** Dense rows far apart, where no point has a near neighbour outside its own row. */
function rows(n: number, random: Random, { norm }: FamilyOptions = {}): SpaceData {
  const count = Math.max(2, Math.round(Math.sqrt(n) / 4));
  const height = (x: Point): number => Math.round(((x % count) * SIDE) / count);
  return { points: times(n, (x) => [randomIndex(random, SIDE), height(x)]), norm };
}

/** Travel times on a grid of streets, where every fifth is a road four times as fast. */
function roads(n: number, random: Random): SpaceData {
  const width = Math.ceil(Math.sqrt(n));
  const coordinates = times(n, (x) => [x % width, Math.floor(x / width)]);
  const time = (street: number): number =>
    (10 + randomIndex(random, 16)) * (street % 5 === 2 ? 1 : 4);
  const edges: WeightedEdge[] = [];
  for (const [x, [column, row]] of coordinates.entries()) {
    if (column > 0) edges.push([x - 1, x, time(row)]);
    if (row > 0) edges.push([x - width, x, time(column)]);
  }
  return { edges, coordinates };
}

/** A random tree: each point hangs from an earlier one. */
function tree(n: number, random: Random): { edges: WeightedEdge[] } {
  return {
    edges: times(n - 1, (x) => [randomIndex(random, x + 1), x + 1, 1 + randomIndex(random, 100)]),
  };
}

/** A random tree and about as many random edges again. Its doubling dimension grows with n. */
function graph(n: number, random: Random): SpaceData {
  const { edges } = tree(n, random);
  for (let x = 1; x < n; x++) {
    const [parent] = edges[x - 1];
    const other = randomIndex(random, x);
    if (other !== parent) edges.push([other, x, 1 + randomIndex(random, 100)]);
  }
  return { edges };
}

/** The leaves of a random binary tree, at a distance that doubles with each level they climb. */
function ultrametric(n: number, random: Random): SpaceData {
  const levels = Math.ceil(Math.log2(n)) + 2;
  const leaves = new Set<number>();
  while (leaves.size < n) leaves.add(randomIndex(random, 2 ** levels));
  const paths = [...leaves];
  // Two paths from the root part at their highest differing bit.
  const distance = (a: number, b: number): number => (a === b ? 0 : 2 ** (31 - Math.clz32(a ^ b)));
  return { matrix: paths.map((a) => paths.map((b) => distance(a, b))) };
}

/** Square roots of the distances among uniform points, which doubles the doubling dimension. */
function snowflake(n: number, random: Random, options?: FamilyOptions): SpaceData {
  const plain = distanceMatrix(metricOf(uniform(n, random, options)));
  // Rounding up keeps the triangle inequality.
  return { matrix: plain.map((row) => row.map((d) => Math.ceil(10 * Math.sqrt(d)))) };
}

/**
 * The Laakso graph, which is doubling yet embeds well in no Euclidean space. Level by level, each
 * edge becomes a path of four quarters whose middle half is doubled. It is whole at 6, 30, 174, …
 * points; in between, a random part of the last level is built.
 */
function laakso(n: number, random: Random): SpaceData {
  if (n === 1) return { edges: [] };
  let size = 2;
  let edges: WeightedEdge[] = [[0, 1, 1]];
  while (size < n) {
    edges = shuffled(random, edges).flatMap(([u, v, quarter]): WeightedEdge[] => {
      const added = Math.min(4, n - size);
      const [a, b, c, d] = times(4, (i) => size + i);
      size += added;
      if (added === 0) return [[u, v, 4 * quarter]];
      const path = [u, a, b, c].slice(0, added + 1);
      const steps = path.map((x, i): WeightedEdge => {
        return i + 1 < path.length ? [x, path[i + 1], quarter] : [x, v, (4 - i) * quarter];
      });
      return added < 4 ? steps : [...steps, [a, d, quarter], [d, c, quarter]];
    });
  }
  return { edges };
}
