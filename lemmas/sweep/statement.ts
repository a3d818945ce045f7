import type { Tour } from "../../src/graph/tour.ts";
import type { Point } from "../../src/metric/metric.ts";
import { aboutEqual } from "../../src/metric/tolerance.ts";
import { bound, structure, tightest } from "../../src/statement/conclusions.ts";
import {
  givenTourIsOfTheSpace,
  smallEpsilon,
  triangleInequality,
} from "../../src/statement/hypotheses.ts";
import {
  mstWeight,
  pairsOf,
  range,
  stepsOf,
  sum,
  tourLength,
} from "../../src/statement/oracles.ts";
import { crowdedPairs, disrespectfulSteps, isHierarchy } from "../../src/statement/oracles-nets.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { circuitFaults, growth, setFaults } from "../../src/statement/oracles-tours.ts";
import type { Conclusion, Sides, Statement } from "../../src/statement/statement.ts";
import { statement as ofTheConversion } from "../net-respecting/statement.ts";
import { type Sweep, type SweepCut, type SweepInput, sweep } from "./sweep.ts";

/** One cut, with all that the checker works out about it from the cuts before. */
interface Turn extends SweepCut {
  /** X and X′: the points before and after it. */
  readonly before: readonly Point[];
  readonly after: readonly Point[];
  /** The comparison tour before it, and the two walks that it becomes. */
  readonly tours?: { readonly whole: Tour; readonly share: Tour; readonly rest: Tour };
}

function turnsOf({ metric }: SweepInput, { cuts, rests, shares }: Sweep): Turn[] {
  let after: readonly Point[] = range(metric.size);
  return cuts.map((cut, j) => {
    const before = after;
    after = before.filter((x) => !cut.piece.includes(x) || cut.kept.includes(x));
    const tours = rests && shares && { whole: rests[j], share: shares[j], rest: rests[j + 1] };
    return { ...cut, before, after, tours };
  });
}

/** At level i: k = i − c for the least c with 2^c ≥ 2K/ε, the net H_k, and b = 2^k/ε. */
function scalesAt(
  { metric, epsilon, K }: SweepInput,
  { hierarchy }: Sweep,
  level: number,
): { a: number; k: number; net: readonly Point[]; b: number } {
  let k = level;
  while (epsilon * 2 ** (level - k) < 2 * K) k--;
  const net = k < 0 ? range(metric.size) : hierarchy.nets[k];
  return { a: 2 ** level, k, net, b: 2 ** k / epsilon };
}

/** The points of X within a distance of v. */
function near({ metric }: SweepInput, X: readonly Point[], v: Point, radius: number): Point[] {
  return X.filter((x) => metric.distance(x, v) <= radius);
}

/** N ∪ C, for the collar C outside the radius h. */
function seamOf(input: SweepInput, w: Sweep, { level, centre, before }: Turn, h: number): Point[] {
  const { a, net, b } = scalesAt(input, w, level);
  const collar = near(input, before, centre, h + b).filter(
    (x) => input.metric.distance(x, centre) > h,
  );
  return [...new Set([...near(input, net, centre, 2 * a), ...collar])];
}

/** The K radii that a cut may have. */
function radiiOf(input: SweepInput, w: Sweep, { level }: Turn): number[] {
  const { a, b } = scalesAt(input, w, level);
  return range(input.K).map((t) => a + 2 * t * b);
}

/** OPT(X) or, out of its reach, the 2·MST(X) that bounds it. */
function optimumAtMost({ metric }: SweepInput, X: readonly Point[]): number {
  return (X.length <= 8 ? optimumOf(metric, X) : undefined) ?? 2 * mstWeight(metric, X);
}

/** A claim about the shape of each cut. One about the comparison tour needs a tour. */
function eachCut(
  says: string,
  faults: (input: SweepInput, w: Sweep, turn: Turn) => string[],
  needsTour = false,
): Conclusion<SweepInput, Sweep> {
  return structure("sharper", says, (input, w) =>
    needsTour && !input.tour
      ? undefined
      : turnsOf(input, w).flatMap((turn, j) =>
          faults(input, w, turn).map((fault) => `cut ${j + 1}: ${fault}`),
        ),
  );
}

/** An inequality about each cut. */
function atEachCut(
  says: string,
  sides: (input: SweepInput, w: Sweep, turn: Turn) => Sides | undefined,
): Conclusion<SweepInput, Sweep> {
  const all = (input: SweepInput, w: Sweep): Sides[] =>
    turnsOf(input, w).flatMap((turn, j) => {
      const found = sides(input, w, turn);
      return found ? [{ ...found, where: `cut ${j + 1}` }] : [];
    });
  return bound("sharper", says, (input, w) => tightest(all(input, w)));
}

/** Each ball's turn, from the lowest level up, with the points that are left once it has had it. */
function* ballsInTurn(
  input: SweepInput,
  w: Sweep,
): Iterable<Pick<Turn, "level" | "centre" | "before" | "after"> & { isCut: boolean }> {
  const turns = turnsOf(input, w);
  let X: readonly Point[] = range(input.metric.size);
  for (let level = 1; level <= w.hierarchy.nets.length; level++) {
    for (const centre of range(input.metric.size)) {
      const isCut = turns[0]?.level === level && turns[0].centre === centre;
      const before = near(input, X, centre, 2 ** level);
      if (isCut) X = turns.splice(0, 1)[0].after;
      yield { level, centre, isCut, before, after: near(input, X, centre, 2 ** level) };
    }
  }
}

function turnFaults(input: SweepInput, w: Sweep): string[] {
  const balls = [...ballsInTurn(input, w)];
  if (balls.filter(({ isCut }) => isCut).length < w.cuts.length) return ["a cut is out of turn"];
  return balls.flatMap(({ level, centre, isCut, before }) => {
    const { a, net } = scalesAt(input, w, level);
    const tree = before.every((x) => net.includes(x)) ? 0 : mstWeight(input.metric, before);
    // Only whole distances can tell a tie from a rounding error.
    const isUnclear =
      aboutEqual(tree, input.q * a) &&
      !pairsOf(before).every(([x, y]) => input.metric.distance(x, y) % 1 === 0);
    if (isUnclear || isCut === tree > input.q * a) return [];
    return [`B(${centre}, ${a}) is ${isCut ? "cut, but not dense" : "dense, but not cut"}`];
  });
}

/** The invariant for every ball. OPT is bounded by the two tours of the proof: a doubled tree or star. */
function* sweptBalls(input: SweepInput, w: Sweep): Iterable<Sides> {
  const { metric, q } = input;
  for (const { level, centre, after } of ballsInTurn(input, w)) {
    const { a, net } = scalesAt(input, w, level);
    const star = sum(after.map((x) => metric.distance(centre, x)));
    const lhs = 2 * Math.min(star, mstWeight(metric, after));
    yield {
      lhs,
      rhs: 2 * a * Math.max(q, near(input, net, centre, a).length),
      where: `B(${centre}, ${a})`,
    };
  }
}

function pieceFaults(input: SweepInput, w: Sweep): string[] {
  const last = turnsOf(input, w).at(-1)?.after ?? range(input.metric.size);
  const wanted = [...w.cuts.map((cut) => cut.piece), last];
  if (w.pieces.length !== wanted.length) return ["there is not one piece more than there are cuts"];
  return wanted.flatMap((piece, j) => {
    const later = wanted.slice(j + 1).flat();
    const isLinked = piece === last || piece.some((x) => later.includes(x));
    return [
      ...setFaults(`piece ${j + 1}`, w.pieces[j], piece),
      ...(isLinked ? [] : [`piece ${j + 1} shares no point with a later one`]),
    ];
  });
}

/** The steps that need a net of level k or above, and lack it. */
function badSteps(input: SweepInput, w: Sweep, k: number, tour: Tour): string[] {
  const everything = range(input.metric.size);
  const nets = w.hierarchy.nets.map((net, j) => (j < k ? everything : net));
  return disrespectfulSteps({ ...input, hierarchy: { s: 2, nets } }, tour);
}

/** The points with both a red edge and a blue one. */
function twoColoured(input: SweepInput, w: Sweep, { level, piece, tours }: Turn): Point[] {
  const { b } = scalesAt(input, w, level);
  const [red, blue]: Point[][] = [[], []];
  for (const step of tours ? stepsOf(tours.whole) : []) {
    const ends = step.filter((x) => piece.includes(x)).length;
    (ends === 2 || (ends === 1 && input.metric.distance(...step) < b) ? red : blue).push(...step);
  }
  return red.filter((x) => blue.includes(x));
}

/** (4 + 32ε)·Σ MST(Y): what the cuts may cost. */
export function seamCost({ metric, epsilon }: SweepInput, cuts: readonly SweepCut[]): number {
  return (4 + 32 * epsilon) * sum(cuts.map(({ seam }) => mstWeight(metric, seam)));
}

/**
 * The sweep, which takes the place of the paper's induction. At level i it has a = 2^i, and keeps
 * the net H_k. These claims hold for every q and K. The proof's values make MST(Y) < ε·OPT(P).
 */
export const statement: Statement<SweepInput, Sweep> = {
  id: "sweep",
  name: "sweep",
  says: "One pass up the scales cuts the space into sparse pieces, whose tours together cost little more than one of the whole.",
  restsOn: ["nets", "1.5", "1.6", "1.7"],
  hypotheses: {
    triangleInequality,
    distancesExceedOne: {
      says: "every distance exceeds 1",
      holds: ({ metric }) => crowdedPairs(metric, range(metric.size), 1).length === 0,
    },
    smallEpsilon,
    parameters: {
      says: "q > 0, and K is a whole number from 1 to a million",
      holds: ({ q, K }) => q > 0 && Number.isInteger(K) && K >= 1 && K <= 1e6,
    },
    toursTheSpace: givenTourIsOfTheSpace,
  },
  construct: sweep,
  conclusions: {
    oneHierarchy: structure("sharper", "the nets are a hierarchy of ratio 2", ({ metric }, w) =>
      w.hierarchy.s === 2 && isHierarchy(metric, w.hierarchy) ? [] : ["they are not"],
    ),
    cutsTheDenseBalls: structure(
      "sharper",
      "level by level, X ∩ B(v, a) is cut if its tree outweighs q·a and it is not all in H_k",
      turnFaults,
    ),
    pieceIsABall: eachCut(
      "P = X ∩ B(v, h), for one of the K radii h = a + 2tb",
      (input, w, turn) =>
        radiiOf(input, w, turn).some((h) => aboutEqual(h, turn.radius))
          ? setFaults("P", turn.piece, near(input, turn.before, turn.centre, turn.radius))
          : [`h is ${turn.radius}`],
    ),
    keepsTheNet: eachCut(
      "what stays of P is P ∩ H_k, so that X ⊇ H_k",
      (input, w, { level, piece, kept }) => {
        const { net } = scalesAt(input, w, level);
        return setFaults(
          "what stays",
          kept,
          piece.filter((x) => net.includes(x)),
        );
      },
    ),
    piecesAreLinked: structure(
      "sharper",
      "the pieces are the sets P and the last X, and each shares a point with a later one",
      pieceFaults,
    ),
    coloursMeetInTheSeam: eachCut(
      "every point with both a red and a blue edge is in Y",
      (input, w, turn) =>
        twoColoured(input, w, turn)
          .filter((x) => !turn.seam.includes(x))
          .map((x) => `point ${x} is not`),
      true,
    ),
    seamIsNetAndCollar: eachCut(
      "Y is N = H_k ∩ B(v, 2a), and the points of X up to b outside the cut",
      (input, w, turn) => setFaults("Y", turn.seam, seamOf(input, w, turn, turn.radius)),
    ),
    startsNetRespecting: structure(
      "sharper",
      "the first comparison tour is a net-respecting tour of S",
      (input, w) => {
        if (!input.tour) return undefined;
        if (w.rests?.length !== w.pieces.length || w.shares?.length !== w.cuts.length) {
          return ["there is not one walk for each piece"];
        }
        const [{ metric }, [first]] = [input, w.rests];
        return [
          ...circuitFaults(metric, first, range(metric.size)),
          ...badSteps(input, w, 0, first),
        ];
      },
    ),
    walksVisitTheirSets: eachCut(
      "the red walk is closed and visits P, and the points of the blue one are exactly X′",
      ({ metric }, _, { piece, after, tours }) =>
        tours
          ? [
              ...circuitFaults(metric, tours.share, piece),
              ...circuitFaults(metric, tours.rest, []),
              ...setFaults("its set of points", [...new Set(tours.rest.points)], after),
            ]
          : [],
      true,
    ),
    restRespectsTheNets: eachCut(
      "the blue walk respects the nets from level k up",
      (input, w, { level, tours }) =>
        tours ? badSteps(input, w, scalesAt(input, w, level).k, tours.rest) : [],
      true,
    ),
    sweptBallsAreLight: bound(
      "sharper",
      "after its turn, w(a tour of X ∩ B(v, a)) ≤ 2a·max(q, |H_k ∩ B(v, a)|)",
      (input, w) => tightest(sweptBalls(input, w)),
    ),
    startsNearTheTour: bound(
      "sharper",
      "the first comparison tour exceeds T by at most the detours of Lemma 1.6",
      (input, { hierarchy, rests }) =>
        input.tour &&
        rests &&
        ofTheConversion.conclusions.detours.sides(
          { ...input, hierarchy, tour: input.tour },
          { tour: rests[0] },
        ),
    ),
    seamIsLightest: atEachCut(
      "MST(Y) ≤ the tree of the seam at each of the K radii",
      (input, w, turn) => ({
        lhs: mstWeight(input.metric, turn.seam),
        rhs: Math.min(
          ...radiiOf(input, w, turn).map((h) => mstWeight(input.metric, seamOf(input, w, turn, h))),
        ),
      }),
    ),
    seamIsLight: atEachCut(
      "MST(Y) ≤ MST(N) + (1 + ε)·(OPT(X ∩ B(v, 2a)) + b)/K",
      (input, w, turn) => {
        const { metric, epsilon, K } = input;
        const { a, net, b } = scalesAt(input, w, turn.level);
        const [N, Z] = [net, turn.before].map((points) => near(input, points, turn.centre, 2 * a));
        const collar = ((1 + epsilon) * (optimumAtMost(input, Z) + b)) / K;
        return { lhs: mstWeight(metric, turn.seam), rhs: mstWeight(metric, N) + collar };
      },
    ),
    eachCutPaysForItsSeam: atEachCut(
      "w(red) + w(blue) − w(T) ≤ (4 + 32ε)·MST(Y)",
      (input, _, turn) => {
        if (!turn.tours) return undefined;
        const { whole, share, rest } = turn.tours;
        const [before, red, blue] = [whole, share, rest].map((tour) =>
          tourLength(input.metric, tour),
        );
        return growth(before, red + blue, seamCost(input, [turn]));
      },
    ),
    walksAddUp: bound(
      "sharper",
      "Σ w(walk through a piece) ≤ (1 + 16ε)·w(T) + (4 + 32ε)·Σ MST(Y)",
      (input, { cuts, rests = [], shares = [] }) => {
        const { metric, epsilon, tour } = input;
        const lhs = sum([...shares, ...rests.slice(-1)].map((walk) => tourLength(metric, walk)));
        return (
          tour && {
            lhs,
            rhs: (1 + 16 * epsilon) * tourLength(metric, tour) + seamCost(input, cuts),
          }
        );
      },
    ),
  },
  vacuousWhen: "no cut is crossed both by an edge of the tour shorter than b and by a longer one",
  isExercised: (input, w) =>
    turnsOf(input, w).some(({ level, piece, tours }) => {
      const crossing = (tours ? stepsOf(tours.whole) : []).filter(
        ([x, y]) => piece.includes(x) !== piece.includes(y),
      );
      const { b } = scalesAt(input, w, level);
      return new Set(crossing.map((step) => input.metric.distance(...step) < b)).size === 2;
    }),
};
