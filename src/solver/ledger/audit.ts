import { statement as localMst } from "../../../lemmas/local-mst/statement.ts";
import {
  makeNetRespecting,
  type NetRespectingInput,
} from "../../../lemmas/net-respecting/convert.ts";
import { statement as netRespecting } from "../../../lemmas/net-respecting/statement.ts";
import { buildHierarchy } from "../../../lemmas/nets/fast/hierarchy.ts";
import { normalise, normalisedMetric } from "../../../lemmas/normalisation/normalise.ts";
import { statement as packing } from "../../../lemmas/packing/statement.ts";
import { statement as patching } from "../../../lemmas/patching/statement.ts";
import { partitionSparsely } from "../../../lemmas/sparse-partition/fast/sparse-partition.ts";
import type {
  SparsePartition,
  SparsePartitionInput,
} from "../../../lemmas/sparse-partition/sparse-partition.ts";
import { statement as sparsePartition } from "../../../lemmas/sparse-partition/statement.ts";
import { sparsityOf } from "../../../lemmas/sparse-partition/valid-radii.ts";
import { crossingEnds } from "../../graph/surgery.ts";
import { closedTour, restricted } from "../../graph/tour.ts";
import {
  allPoints,
  type Metric,
  nearestPoints,
  type Point,
  subspace,
} from "../../metric/metric.ts";
import { counted } from "../../metric/text.ts";
import type { Settings } from "../options.ts";
import type { LedgerRow } from "../result.ts";
import { type RowSelection, rowsOf } from "./rows.ts";

/** The checkers are simple and so quadratic. On a larger input they see one neighbourhood. */
const MOST_POINTS_AUDITED = 120;

const LIGHTNESS = { depth: 2, r: 4, ddim: 2 };

/** Says where a row was measured, given what was done to the tour. */
type SelectionFor = (detail: string) => RowSelection;

/**
 * Replays the paper's argument on a finished tour: make it net-respecting (1.6), bound it locally
 * (1.11), make it light on a random clustering (3.1), and patch its most crossed cluster (1.9).
 * The audit normalises the points and builds nets of its own, so as to meet the hypotheses.
 */
export function audit(space: Metric, order: readonly Point[], settings: Settings): LedgerRow[] {
  const epsilon = Math.min(settings.epsilon, 1 / 8);
  const near = nearestPoints(space, 0, MOST_POINTS_AUDITED);
  const normalisation = normalise({ metric: subspace(space, near), epsilon });
  const metric = normalisedMetric(subspace(space, near), normalisation);
  const tour = restricted(
    closedTour(order),
    normalisation.net.map((x) => near[x]),
  );

  const part = `the tour through ${counted(metric.size, "point")} near the first`;
  const place = space.size === metric.size ? "the tour" : part;
  const select = (detail: string): RowSelection => ({
    role: "audited",
    on: `${place}, ${detail}`,
    unit: normalisation.unit,
  });
  const withNets = (s: number): NetRespectingInput => ({
    metric,
    epsilon,
    tour,
    hierarchy: buildHierarchy(metric, s),
  });
  const input = withNets(settings.scale);
  const { sparse, light } = madeLight(input, settings.seed);
  return [
    ...packingRows(input),
    ...conversionRows(input, select),
    ...patchingRows(input, light, select),
    ...localRows(withNets(Math.max(6, settings.scale)), select),
    ...lightRows(sparse, light, select),
  ];
}

/** Lemma 3.1 on the net-respecting tour, with a threshold under which that tour is sparse. */
function madeLight(
  input: NetRespectingInput,
  seed: number,
): { sparse: SparsePartitionInput; light: SparsePartition } {
  const converted = makeNetRespecting(input);
  const threshold = 2 * sparsityOf(input.metric, input.hierarchy, converted.tour) + 1;
  const sparse = { ...input, ...converted, ...LIGHTNESS, threshold, seed };
  return { sparse, light: partitionSparsely(sparse) };
}

/** Lemma 1.5 on a coarse net, where the bound is at its least loose. */
function packingRows({ metric, hierarchy }: NetRespectingInput): LedgerRow[] {
  const subset = hierarchy.nets.findLast((net) => net.length >= 4) ?? allPoints(metric);
  const on = `a net of ${counted(subset.length, "point")}, with D bounded from above`;
  return rowsOf(
    packing,
    { metric, subset },
    { role: "audited", on, shapes: ["coversSubset", "onePointEach"], counts: ["correctedBound"] },
  );
}

/** Lemma 1.6 on the tour. */
function conversionRows(input: NetRespectingInput, select: SelectionFor): LedgerRow[] {
  return rowsOf(netRespecting, input, {
    ...select("made net-respecting"),
    shapes: ["visitsAll", "netRespecting"],
    lengths: ["weight"],
  });
}

/** Lemma 1.9 on the cluster that the tour crosses most. */
function patchingRows(
  { metric, tour }: NetRespectingInput,
  { clustering }: SparsePartition,
  select: SelectionFor,
): LedgerRow[] {
  const [{ points: cluster }] = clustering
    .map(({ points }) => ({ points, crossings: crossingEnds(tour, new Set(points)).length }))
    .sort((a, b) => b.crossings - a.crossings);
  const input = { metric, tour, cluster };
  return rowsOf(patching, input, {
    ...select(`patched at its most crossed cluster, of ${counted(cluster.length, "point")}`),
    shapes: ["visitsAll", "crossesAtMostTwice"],
    lengths: ["weight"],
  });
}

/** Lemma 1.11 on a ball that holds a tenth of the points. */
function localRows(input: NetRespectingInput, select: SelectionFor): LedgerRow[] {
  const { metric } = input;
  const [rim] = nearestPoints(metric, 0, 1 + Math.ceil(metric.size / 10)).slice(-1);
  const ball = { centre: 0, radius: metric.distance(0, rim) };
  return rowsOf(
    localMst,
    { ...input, ...makeNetRespecting(input), ...ball, optimal: false },
    {
      ...select("in a ball B around its first point"),
      shapes: ["reroutedVisitsAll", "reroutedRespectsNets"],
      lengths: ["reroutingCost", "sharperLowerBound"],
    },
  );
}

/** Lemma 3.1, which {@link madeLight} has carried out. */
function lightRows(
  input: SparsePartitionInput,
  light: SparsePartition,
  select: SelectionFor,
): LedgerRow[] {
  const rows: RowSelection = {
    ...select(`made light with M = s^${LIGHTNESS.depth} and r = ${LIGHTNESS.r}`),
    shapes: ["radiiAreValid", "visitsEveryPoint", "crossesOnlyAtPortals"],
    counts: ["crossesAtMostRTimes"],
    lengths: ["paysForDetoursAndPatches"],
  };
  return rowsOf(sparsePartition, input, rows, () => light);
}
