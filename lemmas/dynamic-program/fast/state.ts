import type { Point } from "../../../src/metric/metric.ts";

/** A set of points that gets a table: a cluster, or a union of some children of one cluster. */
export interface Part {
  /** Its position in the list of all parts. */
  readonly id: number;
  /** The level of the cluster, or of the cluster whose children are being united. */
  readonly level: number;
  /** The centre of a ball that carves this cluster. A union has none. */
  readonly centre: Point | undefined;
  /** Its members, in increasing order. */
  readonly points: readonly Point[];
  /** The ways to form it, each from one part or from two. A cluster of level −1 has none. */
  readonly ways: readonly (readonly Part[])[];
}

/** Paths that together visit every point of a part, or one cycle that does. */
export interface State {
  /** Path i runs from `ends[2i]` to `ends[2i + 1]`. A cycle has no ends. */
  readonly ends: readonly Point[];
  /** The total length of the paths. */
  readonly cost: number;
  /** How it was made, so that the paths can be traced. */
  readonly origin: Given | Joined | Extended;
}

/** Paths that are given outright, such as the path of a single point. */
interface Given {
  readonly kind: "given";
  paths(): readonly (readonly Point[])[];
}

/** Two states, with some ends of the one joined to ends of the other. */
interface Joined {
  readonly kind: "joined";
  readonly a: State;
  readonly b: State;
  /** Numbering the ends of both in one sequence: the end that each is joined to, or {@link OPEN}. */
  readonly mates: readonly number[];
}

/** A state whose paths go on to portals of a part. */
interface Extended {
  readonly kind: "extended";
  readonly inner: State;
  readonly part: Part;
}

/** The mate of an end that is joined to none. */
export const OPEN = -1;

/** The points that each path of a state visits. Passing through a portal is not a visit. */
export function pathsOf({ origin }: State): readonly (readonly Point[])[] {
  if (origin.kind === "given") return origin.paths();
  if (origin.kind === "extended") return pathsOf(origin.inner);
  return link([...pathsOf(origin.a), ...pathsOf(origin.b)], origin.mates);
}

/** Links paths at their mated ends. Each result starts at the earlier of its two open ends. */
export function link<T>(paths: readonly (readonly T[])[], mates: readonly number[]): T[][] {
  const isCycle = !mates.includes(OPEN);
  const used = new Set<number>();
  const linked: T[][] = [];
  mates.forEach((mate, start) => {
    if ((mate !== OPEN && !isCycle) || used.has(start >> 1)) return;
    const pieces: (readonly T[])[] = [];
    // End e belongs to path e >> 1, whose other end is e ^ 1.
    for (let end = start; end !== OPEN && !used.has(end >> 1); end = mates[end ^ 1]) {
      used.add(end >> 1);
      pieces.push(end & 1 ? paths[end >> 1].toReversed() : paths[end >> 1]);
    }
    linked.push(([] as T[]).concat(...pieces));
  });
  return linked;
}
