import { withTours } from "../../../lemmas/dense-split/split.ts";
import { statement as denseSplit } from "../../../lemmas/dense-split/statement.ts";
import { statement as normalisation } from "../../../lemmas/normalisation/statement.ts";
import { statement as sweep } from "../../../lemmas/sweep/statement.ts";
import { finish } from "../../../lemmas/sweep/sweep.ts";
import { type Division, joinTours } from "../../../lemmas/theorem/divide.ts";
import { closedTour, restricted, type Tour, tourWeight } from "../../graph/tour.ts";
import type { Instance } from "../../metric/instance.ts";
import { subspace } from "../../metric/metric.ts";
import { counted } from "../../metric/text.ts";
import type { SolverDivision, Swept } from "../common/division.ts";
import type { Settings } from "../options.ts";
import type { LedgerRow } from "../result.ts";
import { costOf, type Solution } from "../solution.ts";
import { audit } from "./audit.ts";
import { measuredRow, rowsOf, usedRow } from "./rows.ts";

/** The checkers of normalisation and of the sweep list every pair. */
const MOST_POINTS_FOR_ALL_PAIRS = 500;
const MOST_SPLITS = 2;

/** First the steps of the proof that the run took, if any, and then the lemmas audited on its tour. */
export function ledgerOf(instance: Instance, settings: Settings, solution: Solution): LedgerRow[] {
  const { division } = solution;
  const used = division
    ? [
        ...snappingRows(instance, settings, solution, division),
        ...splitRows(solution, division),
        ...pieceRows(solution, division),
      ]
    : [];
  return [
    ...used,
    ...treeRows(instance, solution),
    ...audit(instance.metric, solution.tour, settings),
  ];
}

function snappingRows(
  { metric }: Instance,
  { epsilon }: Settings,
  solution: Solution,
  division: Division,
): LedgerRow[] {
  const snapped = division.normalisation;
  if (!snapped || metric.size > MOST_POINTS_FOR_ALL_PAIRS) return [];
  const tour = closedTour(solution.tour);
  const on = `the input, with ${counted(metric.size - snapped.net.length, "point")} snapped to others`;
  return rowsOf(
    normalisation,
    { metric, epsilon, tour },
    { role: "used", on, lengths: ["losesLittle"] },
    () => ({ ...snapped, lifted: tour }),
  );
}

function splitRows(solution: Solution, { cut, net, normalisation }: SolverDivision): LedgerRow[] {
  const tour = restricted(closedTour(solution.tour), net);
  const unit = normalisation?.unit ?? 1;
  if (!("stages" in cut)) return sweepRows(cut, tour, unit);
  const splits = cut.stages.slice(0, -1);
  return splits.slice(0, MOST_SPLITS).flatMap(({ points, split }, i) => {
    const input = {
      ...cut.input,
      metric: subspace(cut.input.metric, points),
      tour: restricted(tour, points),
    };
    const on = `split ${i + 1} of ${splits.length}, which cut off ${counted(split.inner.length, "point")}`;
    const shapes = ["coverAndOverlap", "makesProgress", "toursVisitTheirSets"];
    const rows = { role: "used", on, unit, shapes, lengths: ["patchedToursAddUp"] } as const;
    return rowsOf(denseSplit, input, rows, () => withTours(input, split));
  });
}

function sweepRows({ cuts, ...swept }: Swept, tour: Tour, unit: number): LedgerRow[] {
  const input = { ...swept.input, tour };
  if (cuts.length === 0 || input.metric.size > MOST_POINTS_FOR_ALL_PAIRS) return [];
  const first = cuts.slice(0, MOST_SPLITS);
  const on = `the first ${first.length} of ${counted(cuts.length, "cut")}, made with ε = ${input.epsilon} and K = ${input.K}`;
  const shapes = ["keepsTheNet", "walksVisitTheirSets", "restRespectsTheNets"];
  const rows = {
    role: "used",
    on,
    unit: unit * swept.unit,
    shapes,
    lengths: ["eachCutPaysForItsSeam"],
  } as const;
  return rowsOf(sweep, input, rows, () => finish(input, swept.nets(), first, []));
}

/** What the dynamic program promised for the pieces, and what splicing their tours cost. */
function pieceRows({ pieceTours, programValue }: Solution, division: Division): LedgerRow[] {
  if (!pieceTours) return [];
  const { pieces, normalisation, metric } = division;
  const unit = normalisation?.unit ?? 1;
  const total =
    unit * pieceTours.reduce((sum, tour, i) => sum + tourWeight(pieces[i].metric, tour), 0);
  const on = pieces.length === 1 ? "the one sparse piece" : `the ${pieces.length} sparse pieces`;
  const row = (statement: string, claim: string, lhs: number, rhs: number): LedgerRow =>
    usedRow(statement, claim, lhs, rhs, on);

  const rows: LedgerRow[] = [];
  if (programValue !== undefined) {
    rows.push(row("3.2", "w(tour) ≤ the dynamic program's value", total, unit * programValue));
  }
  if (pieces.length > 1) {
    const spliced = joinTours({ ...division, normalisation: undefined }, pieceTours);
    rows.push(
      row("1.3", "w(spliced tour) ≤ Σ w(tour of a piece)", tourWeight(metric, spliced), total),
    );
  }
  return rows;
}

/** Lemma 1.7 on the whole input. Its lower half needs no triangle inequality, so costs will do. */
function treeRows(instance: Instance, { tour, treeWeight }: Solution): LedgerRow[] {
  if (treeWeight === undefined) return [];
  const sides = { lhs: treeWeight, rhs: costOf(instance, tour) };
  const on = "the whole input, in its own costs";
  return [measuredRow({ statement: "1.7", claim: "MST(S) ≤ w(T)", ...sides, role: "audited", on })];
}
