import { allPoints, type Metric, type Point, subspace } from "../metric/metric.ts";
import {
  type Blossom,
  backwards,
  blossomOf,
  childHolding,
  rebase,
  singlePoint,
} from "./blossom.ts";
import type { Edge } from "./tour.ts";

/** A minimum-weight perfect matching of an even number of points, by Edmonds's algorithm. */
export function minimumMatching(metric: Metric, points: readonly Point[]): Edge[] {
  const search = new MatchingSearch(subspace(metric, points));
  const edges: Edge[] = [];
  for (let x = 0; x < points.length; x++) {
    if (search.mate[x] === NONE) search.match(x);
  }
  search.mate.forEach((y, x) => {
    if (x < y) edges.push([points[x], points[y]]);
  });
  return edges;
}

const NONE = -1;
// A blossom's place in the alternating tree is also the rate at which its dual changes.
const OUTER = 1;
const INNER = -1;
const OFF_TREE = 0;

/** Keeps duals that no edge violates and every matched edge meets, which proves optimality. */
class MatchingSearch {
  readonly mate: Int32Array;
  private readonly metric: Metric;
  /** For each point, the outermost blossom around it, and the sum of the duals around it. */
  private readonly top: Blossom[];
  private readonly potential: Float64Array;
  private readonly place: Int8Array;
  /** For each point, the outer point of least slack. All outer points move alike, so it stays so. */
  private readonly closest: Int32Array;
  /** The edge by which the tree enters each inner blossom. */
  private readonly entry = new Map<Blossom, Edge>();

  constructor(metric: Metric) {
    this.metric = metric;
    this.top = allPoints(metric).map(singlePoint);
    this.mate = new Int32Array(metric.size).fill(NONE);
    this.potential = new Float64Array(metric.size);
    this.place = new Int8Array(metric.size);
    this.closest = new Int32Array(metric.size);
  }

  /** Grows an alternating tree from `root` until it reaches another unmatched point. */
  match(root: Point): void {
    this.place.fill(OFF_TREE);
    this.closest.fill(NONE);
    this.makeOuter(this.top[root]);
    for (;;) {
      const v = this.moveDuals();
      const edge: Edge = [this.closest[v], v];
      const blossom = this.top[v];
      if (this.place[v] === INNER) this.expand(blossom);
      else if (this.place[v] === OUTER) this.shrink(edge);
      else if (this.mate[blossom.base] !== NONE) {
        this.makeInner(blossom, edge);
        this.makeOuter(this.top[this.mate[blossom.base]]);
      } else {
        this.augment(edge);
        return;
      }
    }
  }

  /** Moves the duals as far as they can go, and returns the point that stops them. */
  private moveDuals(): Point {
    let stopper = NONE;
    let step = Infinity;
    for (let v = 0; v < this.metric.size; v++) {
      const room = this.roomAt(v);
      if (room < step) [stopper, step] = [v, room];
    }
    this.top.forEach((blossom, v) => {
      this.potential[v] += this.place[v] * step;
      if (blossom.base === v) blossom.dual += this.place[v] * step;
    });
    return stopper;
  }

  private roomAt(v: Point): number {
    if (this.place[v] === INNER) return this.top[v].cycle.length > 0 ? this.top[v].dual : Infinity;
    if (this.top[this.closest[v]] === this.top[v]) {
      // Its closest point has since been shrunk into the same blossom.
      this.closest[v] = NONE;
      for (let u = 0; u < this.metric.size; u++) {
        if (this.place[u] === OUTER) this.offer(u, v);
      }
    }
    return this.slack(this.closest[v], v) / (this.place[v] === OUTER ? 2 : 1);
  }

  private slack(u: Point, v: Point): number {
    if (u === NONE) return Infinity;
    return this.metric.distance(u, v) - this.potential[u] - this.potential[v];
  }

  private offer(u: Point, v: Point): void {
    if (this.top[u] === this.top[v]) return;
    if (this.slack(u, v) < this.slack(this.closest[v], v)) this.closest[v] = u;
  }

  private makeOuter(blossom: Blossom): void {
    for (const u of blossom.points) {
      if (this.place[u] === OUTER) continue;
      this.place[u] = OUTER;
      for (let v = 0; v < this.metric.size; v++) this.offer(u, v);
    }
  }

  private makeInner(blossom: Blossom, entry: Edge): void {
    for (const x of blossom.points) this.place[x] = INNER;
    this.entry.set(blossom, entry);
  }

  /** The tree's edges from the root down to the outer point x: unmatched and matched in turn. */
  private pathTo(x: Point): Edge[] {
    const path: Edge[] = [];
    for (let { base } = this.top[x]; this.mate[base] !== NONE; ) {
      const entry = this.entry.get(this.top[this.mate[base]]) as Edge;
      path.push([this.mate[base], base], entry);
      base = this.top[entry[0]].base;
    }
    return path.reverse();
  }

  /** An edge between outer points closes an odd cycle, which becomes one outer blossom. */
  private shrink([u, v]: Edge): void {
    const [toU, toV] = [this.pathTo(u), this.pathTo(v)];
    let shared = 0;
    while (shared < toU.length && toU[shared] === toV[shared]) shared += 2;
    const links: Edge[] = [...toU.slice(shared), [u, v], ...backwards(toV.slice(shared))];
    const blossom = blossomOf(
      links.map(([x]) => this.top[x]),
      links,
    );
    for (const x of blossom.points) this.top[x] = blossom;
    this.makeOuter(blossom);
  }

  /** Opens an inner blossom whose dual is spent. The tree keeps the even way round to its base. */
  private expand(blossom: Blossom): void {
    const entry = this.entry.get(blossom) as Edge;
    const first = childHolding(blossom, entry[1]);
    const { cycle, links } = blossom;
    for (const child of cycle) {
      for (const x of child.points) [this.top[x], this.place[x]] = [child, OFF_TREE];
    }
    const toBase = first % 2 === 1 ? links.slice(first) : backwards(links.slice(0, first));
    [entry, ...toBase].forEach((edge, i) => {
      if (i % 2 === 0) this.makeInner(this.top[edge[1]], edge);
      else this.makeOuter(this.top[edge[1]]);
    });
  }

  /** Swaps matched and unmatched edges along the path from the root through `last`. */
  private augment(last: Edge): void {
    const path = [...this.pathTo(last[0]), last];
    for (let i = 0; i < path.length; i += 2) {
      const [u, v] = path[i];
      rebase(this.top[u], u, this.mate);
      rebase(this.top[v], v, this.mate);
      this.mate[u] = v;
      this.mate[v] = u;
    }
  }
}
