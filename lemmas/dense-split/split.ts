import { minimumSpanningTree } from "../../src/graph/spanning-tree.ts";
import { type Edge, edgesOf, shortcut, type Tour, weight } from "../../src/graph/tour.ts";
import { allPoints, ball, type Metric, type Point } from "../../src/metric/metric.ts";
import { greedyNet } from "../../src/metric/nets.ts";
import { annulus, candidateRadii, leastBy, signedLevelOf } from "../annulus/annulus.ts";
import { crossingEnds, walkWithTree } from "../stitching/stitch.ts";
import { type DenseBall, DenseBalls } from "./dense-balls.ts";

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
}

/** Two overlapping sets that make up the space. */
export interface Split {
  /** The ball that is split off and the radius h of the cut, or `null` if no ball is dense. */
  readonly dense: (DenseBall & Readonly<Record<"radius", number>>) | null;
  /** S₁, which is sparse below the dense ball's level. It is all of S if nothing can be cut off. */
  readonly inner: readonly Point[];
  /** S₂, which is smaller than S. If S₁ is all of S, it is a single point. */
  readonly outer: readonly Point[];
  /** If the input has a tour: the closed tours of S₁ and S₂ that were patched together from it. */
  readonly tours?: readonly [Tour, Tour];
}

/** Lemma 3.3: splits off the surroundings of the lowest dense ball, if there is one. */
export function splitDense(input: SplitInput): Split {
  const { metric, s, q, tour } = input;
  const split = splitAround(input, new DenseBalls(metric, s, q).lowest());
  return tour ? { ...split, tours: divideTour(metric, split, tour) } : split;
}

/** The two sets for a given dense ball. S₂ is always smaller than S, whatever q is. */
export function splitAround(input: SplitInput, dense: DenseBall | undefined): Split {
  const { metric, s, delta } = input;
  const everything = allPoints(metric);
  if (!dense) return { dense: null, inner: everything, outer: [0] };

  // The paper's h depends on the unknown optimal tour. The lightest collar stands in for it.
  const radius = leastBy(candidateRadii(s ** dense.level, delta), (h) =>
    ball(metric, dense.centre, h).length === metric.size
      ? Infinity
      : weight(metric, minimumSpanningTree(metric, collarAt(input, dense, h))),
  );
  const inside = new Set(ball(metric, dense.centre, radius));
  const sharing = (shared: ReadonlySet<Point>): Split => ({
    dense: { ...dense, radius },
    inner: everything.filter((x) => inside.has(x) || shared.has(x)),
    outer: everything.filter((x) => !inside.has(x) || shared.has(x)),
  });

  // With a small q the overlap can be all of one side. Sharing the centre alone makes progress.
  const split = sharing(overlapAt(input, dense, radius));
  const progresses = split.inner.length < metric.size && split.outer.length < metric.size;
  return progresses ? split : sharing(new Set([dense.centre]));
}

/** What both sets keep: the collar, and the net of the ball that long edges must end in. */
export function overlapAt(input: SplitInput, dense: DenseBall, h: number): Set<Point> {
  const { metric, s, epsilon, delta } = input;
  const j = signedLevelOf(epsilon * (delta * s ** dense.level), s);
  const net = greedyNet(metric, s ** j, [dense.centre, ...ball(metric, dense.centre, h)]);
  return new Set([...net, ...collarAt(input, dense, h)]);
}

/** The balls B(u, s^k) along the cut at radius h. An edge up to δ·s^i long crosses within them. */
function collarAt({ metric, s, delta }: SplitInput, dense: DenseBall, h: number): Point[] {
  const short = delta * s ** dense.level;
  const k = signedLevelOf(short, s);
  const boundary = greedyNet(metric, s ** k, annulus(metric, dense.centre, h, short));
  return [...new Set(boundary.flatMap((u) => ball(metric, u, s ** k)))];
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
