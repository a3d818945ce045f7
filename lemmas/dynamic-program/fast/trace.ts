import type { Cluster, Clustering } from "../../clustering/cluster.ts";
import type { LabelledWalk, Visit } from "../../clustering/portals.ts";
import { link, type State } from "./state.ts";

/** Follows a closed state back to the single points, and records the clusters on the way. */
export function traceWalk(closed: State): { clustering: Clustering; walk: LabelledWalk } {
  const clustering: (Cluster & { children: number[] })[] = [];

  /** The paths of a state, which start and end under the label `parent`. */
  function trace({ ends, origin }: State, parent: number): Visit[][] {
    if (origin.kind === "given") {
      return origin.paths().map((path) => path.map((point) => ({ point, cluster: parent })));
    }
    if (origin.kind === "joined") {
      return link([...trace(origin.a, parent), ...trace(origin.b, parent)], origin.mates);
    }
    const { level, points, centre = points[0] } = origin.part;
    const cluster = clustering.push({ level, centre, points, parent, children: [] }) - 1;
    clustering[parent]?.children.push(cluster);
    const paths = trace(origin.inner, cluster);
    // A cluster that holds the whole space is never crossed.
    if (points.length === clustering[0].points.length) return paths;
    return paths.map((path, i) => [
      { point: ends[2 * i], cluster: parent },
      { point: ends[2 * i], cluster },
      ...path,
      { point: ends[2 * i + 1], cluster },
      { point: ends[2 * i + 1], cluster: parent },
    ]);
  }

  const [visits] = trace(closed, -1);
  const moves = ({ point, cluster }: Visit, i: number): boolean =>
    i === 0 || point !== visits[i - 1].point || cluster !== visits[i - 1].cluster;
  return { clustering, walk: visits.filter(moves) };
}
