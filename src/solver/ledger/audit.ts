import { statement as localMst } from "../../../lemmas/local-mst/statement.ts";
import {
  makeNetRespecting,
  type NetRespectingInput,
} from "../../../lemmas/net-respecting/convert.ts";
import { statement as netRespecting } from "../../../lemmas/net-respecting/statement.ts";
import { buildHierarchy } from "../../../lemmas/nets/hierarchy.ts";
import { normalise, normalisedMetric } from "../../../lemmas/normalisation/normalise.ts";
import { statement as packing } from "../../../lemmas/packing/statement.ts";
import { statement as patching } from "../../../lemmas/patching/statement.ts";
import { partitionSparsely } from "../../../lemmas/sparse-partition/sparse-partition.ts";
import { statement as sparsePartition } from "../../../lemmas/sparse-partition/statement.ts";
import { sparsityOf } from "../../../lemmas/sparse-partition/valid-radii.ts";
import { crossingEnds } from "../../../lemmas/stitching/stitch.ts";
import { closedTour } from "../../graph/tour.ts";
import { allPoints, type Metric, type Point, subspace } from "../../metric/metric.ts";
import type { Settings } from "../options.ts";
import type { LedgerRow } from "../result.ts";
import { type Entry, rowsOf } from "./rows.ts";

/** The checkers are simple and so quadratic. On a larger input they see one neighbourhood. */
const MOST_POINTS = 120;

const LIGHTNESS = { depth: 2, r: 4, ddim: 2 };

/**
 * Replays the paper's argument on a finished tour: make it net-respecting (1.6), bound it locally
 * (1.11), make it light on a random clustering (3.1), and patch its most crossed cluster (1.9).
 * The audit normalises the points and builds nets of its own, so as to meet the hypotheses.
 */
export function audit(space: Metric, order: readonly Point[], settings: Settings): LedgerRow[] {
  const epsilon = Math.min(settings.epsilon, 1 / 8);
  const near = nearestFirst(space, 0).slice(0, MOST_POINTS);
  const normalisation = normalise({ metric: subspace(space, near), epsilon });
  const metric = normalisedMetric(subspace(space, near), normalisation);
  const positionOf = new Map(normalisation.net.map((x, position) => [near[x], position]));
  const tour = closedTour(order.flatMap((x) => positionOf.get(x) ?? []));

  const place =
    space.size === metric.size
      ? "the tour"
      : `the tour through ${metric.size} points near the first`;
  const entry = (detail: string): Entry => ({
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
  const converted = makeNetRespecting(input);
  const threshold = 2 * sparsityOf(metric, input.hierarchy, converted.tour) + 1;
  const sparse = { ...input, ...converted, ...LIGHTNESS, threshold, seed: settings.seed };
  const light = partitionSparsely(sparse);
  const [{ points: cluster }] = light.clustering
    .map(({ points }) => ({ points, crossings: crossingEnds(tour, new Set(points)).length }))
    .sort((a, b) => b.crossings - a.crossings);

  return [
    ...packingRows(input),
    ...rowsOf(netRespecting, input, {
      ...entry("made net-respecting"),
      shapes: ["visitsAll", "netRespecting"],
      lengths: ["weight"],
    }),
    ...rowsOf(
      patching,
      { metric, tour, cluster },
      {
        ...entry(`patched at its most crossed cluster, of ${cluster.length} points`),
        shapes: ["visitsAll", "crossesAtMostTwice"],
        lengths: ["weight"],
      },
    ),
    ...localRows(withNets(Math.max(6, settings.scale)), entry),
    ...rowsOf(
      sparsePartition,
      sparse,
      {
        ...entry(`made light with M = s^${LIGHTNESS.depth} and r = ${LIGHTNESS.r}`),
        shapes: ["radiiAreValid", "visitsEveryPoint", "crossesOnlyAtPortals"],
        counts: ["crossesAtMostRTimes"],
        lengths: ["paysForDetoursAndPatches"],
      },
      () => light,
    ),
  ];
}

/** Lemma 1.5 on a coarse net, where the bound is at its least loose. */
function packingRows({ metric, hierarchy }: NetRespectingInput): LedgerRow[] {
  const subset = hierarchy.nets.findLast((net) => net.length >= 4) ?? allPoints(metric);
  const on = `a net of ${subset.length} points, with D bounded from above`;
  return rowsOf(
    packing,
    { metric, subset },
    { role: "audited", on, shapes: ["coversSubset", "onePointEach"], counts: ["correctedBound"] },
  );
}

/** Lemma 1.11 on a ball that holds a tenth of the points. */
function localRows(input: NetRespectingInput, entry: (detail: string) => Entry): LedgerRow[] {
  const { metric } = input;
  const rim = nearestFirst(metric, 0)[Math.min(metric.size - 1, Math.ceil(metric.size / 10))];
  const ball = { centre: 0, radius: metric.distance(0, rim) };
  return rowsOf(
    localMst,
    { ...input, ...makeNetRespecting(input), ...ball, optimal: false },
    {
      ...entry("in a ball B around its first point"),
      shapes: ["reroutedVisitsAll", "reroutedRespectsNets"],
      lengths: ["reroutingCost", "sharperLowerBound"],
    },
  );
}

function nearestFirst(metric: Metric, centre: Point): Point[] {
  const distances = allPoints(metric).map((x) => metric.distance(centre, x));
  return allPoints(metric).sort((x, y) => distances[x] - distances[y]);
}
