import { minimumSpanningTree, spanningWeight } from "../../src/graph/spanning-tree.ts";
import { crossingEnds, walkWithTree } from "../../src/graph/surgery.ts";
import { type Edge, edgesOf, shortcut, type Tour } from "../../src/graph/tour.ts";
import { leastBy } from "../../src/metric/least.ts";
import { type Hierarchy, netAt, signedLevelOf } from "../../src/metric/levels.ts";
import {
  allPoints,
  annulus,
  ball,
  diameter,
  type Metric,
  type Point,
  separation,
} from "../../src/metric/metric.ts";
import { greedyNet } from "../../src/metric/nets.ts";
import { power } from "../../src/metric/power.ts";
import { boundaryAt, candidateRadii, heaviestBall } from "../annulus/annulus.ts";

/** The input of Lemma 3.3. */
export interface SplitInput {
  /** The space S, in any unit. */
  readonly metric: Metric;
  /** The ratio between successive scales, at least 2. */
  readonly s: number;
  /** A ball of radius 3s^i is dense if its spanning tree outweighs 2q·s^i. */
  readonly q: number;
  /** ε. */
  readonly epsilon: number;
  /** δ, at most 1/12: there are ⌊1/(12δ)⌋ annuli to choose from. */
  readonly delta: number;
  /** A closed tour T of S, to be divided as in (b). The two sets do not depend on it. */
  readonly tour?: Tour;
  /**
   * The nets of S, of ratio s. The lemma is proved for these, since the long edges of a
   * net-respecting tour end in them. Without them the split builds nets of its own near the cut.
   */
  readonly hierarchy?: Hierarchy;
}

/** A ball B(v, 3s^i) whose minimum spanning tree outweighs 2q·s^i. */
export interface DenseBall {
  /** Its level i, which is negative if s^i is below the unit of distance. */
  readonly level: number;
  /** Its centre v. */
  readonly centre: Point;
}

/** Two overlapping sets that make up the space. */
export interface Split {
  /** The ball that is split off and the radius h of the cut, or `null` if no ball is dense. */
  readonly dense: (DenseBall & Readonly<Record<"radius", number>>) | null;
  /** S₁, which is sparse below the dense ball's level. It is all of S if nothing can be cut off. */
  readonly inner: readonly Point[];
  /** S₂, which is smaller than S. If S₁ is all of S, it is a single point. */
  readonly outer: readonly Point[];
  /** Set if a ball was split off in the input's `hierarchy`. A split is free to use nets of its own. */
  readonly onGivenNets?: true;
  /** If the input has a tour: the closed tours of S₁ and S₂ that were patched together from it. */
  readonly tours?: readonly [Tour, Tour];
}

/** Lemma 3.3: splits off the surroundings of the lowest dense ball, if there is one. */
export function splitDense(input: SplitInput): Split {
  return withTours(input, splitAround(input, lowestDenseBall(input)));
}

/** The heaviest ball of the lowest level that has a dense one. */
export function lowestDenseBall({ metric, s, q }: SplitInput): DenseBall | undefined {
  const [least, most] = [separation(metric, allPoints(metric)), diameter(metric)];
  if (most === 0) return undefined;
  // Below these levels every ball is one place, and above them every ball is the whole space.
  for (let level = signedLevelOf(least / 3, s); power(s, level - 1) <= most; level++) {
    const centre = heaviestBall(metric, 3 * power(s, level));
    const tree = spanningWeight(metric, ball(metric, centre, 3 * power(s, level)));
    if (tree > 2 * q * power(s, level)) return { level, centre };
  }
  return undefined;
}

/** The two sets for a given dense ball. S₂ is always smaller than S, whatever q is. */
export function splitAround(input: SplitInput, dense: DenseBall | undefined): Split {
  const { metric, s, delta, hierarchy } = input;
  const everything = allPoints(metric);
  if (!dense) return { dense: null, inner: everything, outer: [0] };

  // The lemma lets S₁ be all of S. The recursion, which has no hierarchy, would then end too soon.
  const isTooWide = (inner: readonly Point[]): boolean =>
    !hierarchy && inner.length === metric.size;
  // The paper's h depends on the unknown optimal tour. The lightest collar stands in for it.
  const radius = leastBy(candidateRadii(power(s, dense.level), delta), (h) =>
    isTooWide(ball(metric, dense.centre, h))
      ? Infinity
      : spanningWeight(metric, collarAt(input, dense, h)),
  );
  const inside = new Set(ball(metric, dense.centre, radius));
  const sharing = (shared: ReadonlySet<Point>): Split => ({
    dense: { ...dense, radius },
    ...(hierarchy && { onGivenNets: true }),
    inner: everything.filter((x) => inside.has(x) || shared.has(x)),
    outer: everything.filter((x) => !inside.has(x) || shared.has(x)),
  });

  // With a small q the overlap can be all of one side. Sharing the centre alone makes progress.
  const split = sharing(overlapAt(input, dense, radius));
  const progresses = !isTooWide(split.inner) && split.outer.length < metric.size;
  return progresses ? split : sharing(new Set([dense.centre]));
}

/** What both sets keep: the collar, and the net of the ball that long edges must end in. */
export function overlapAt(input: SplitInput, dense: DenseBall, h: number): Set<Point> {
  const { metric, s, epsilon, delta, hierarchy } = input;
  const j = signedLevelOf(epsilon * (delta * power(s, dense.level)), s);
  const inside = ball(metric, dense.centre, h);
  const net = hierarchy
    ? netAt(metric, hierarchy, j).filter((u) => inside.includes(u))
    : greedyNet(metric, power(s, j), [dense.centre, ...inside]);
  return new Set([...net, ...collarAt(input, dense, h)]);
}

/** The balls B(u, s^k) along the cut at radius h. An edge up to δ·s^i long crosses within them. */
function collarAt(input: SplitInput, { level, centre }: DenseBall, h: number): Point[] {
  const { metric, s, delta, hierarchy } = input;
  const short = delta * power(s, level);
  const k = signedLevelOf(short, s);
  const boundary = hierarchy
    ? boundaryAt({ metric, hierarchy, level, delta }, centre, h)
    : greedyNet(metric, power(s, k), annulus(metric, centre, h, short));
  return [...new Set(boundary.flatMap((u) => ball(metric, u, power(s, k))))];
}

/** The split, with the input's tour divided between its two sets if there is one. */
export function withTours({ metric, tour }: SplitInput, split: Split): Split {
  return tour ? { ...split, tours: divideTour(metric, split, tour) } : split;
}

/**
 * Lemma 3.3(b): from a closed tour T of S, tours of S₁ and S₂ that weigh at most w(T) + 4·MST(Y)
 * together. Y is the overlap with the points at which T crosses the ball B(v, h).
 */
export function divideTour(
  metric: Metric,
  { dense, inner, outer }: Split,
  tour: Tour,
): [Tour, Tour] {
  const inside = new Set(dense ? ball(metric, dense.centre, dense.radius) : inner);
  const edges = edgesOf(tour);
  const isInside = ([x, y]: Edge): boolean => inside.has(x) && inside.has(y);
  const inInner = new Set(inner);
  const Y = [...new Set([...outer.filter((x) => inInner.has(x)), ...crossingEnds(tour, inside)])];
  const tree = minimumSpanningTree(metric, Y);

  const close = (share: Edge[], points: readonly Point[]): Tour => {
    const wanted = new Set(points);
    return shortcut(walkWithTree(share, tree, Y[0], Y[0]).walk.filter((x) => wanted.has(x)));
  };
  return [
    close(edges.filter(isInside), inner),
    close(
      edges.filter((edge) => !isInside(edge)),
      outer,
    ),
  ];
}
