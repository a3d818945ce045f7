import type { Part } from "../../../lemmas/dynamic-program/fast/state.ts";
import type { Point } from "../../metric/metric.ts";
import type { Guide } from "./guides.ts";

/** A sibling, or a union of siblings, with the guide edges that leave it. */
interface Group {
  readonly part: Part;
  /** How many edges lead to each other group. */
  readonly shared: Map<Group, number>;
  /** How many leave it in all. */
  boundary: number;
}

/** Unites siblings two at a time, so that few guide edges leave each union. */
export function pairBySharing(
  guide: Guide,
  siblings: readonly Part[],
  unite: (a: Part, b: Part) => Part,
): Part {
  if (siblings.length <= 2) return siblings.reduce(unite);
  const groups = groupsOf(guide, siblings);
  while (groups.length > 1) {
    const [a, b] = bestPair(groups);
    const union: Group = {
      part: unite(a.part, b.part),
      shared: new Map(),
      boundary: boundaryOf(a, b),
    };
    for (const member of [a, b]) {
      groups.splice(groups.indexOf(member), 1);
      for (const [other, count] of member.shared) {
        if (other === a || other === b) continue;
        other.shared.delete(member);
        share(other, union, count);
        share(union, other, count);
      }
    }
    groups.push(union);
  }
  return groups[0].part;
}

function groupsOf(guide: Guide, siblings: readonly Part[]): Group[] {
  const groups = siblings.map((part): Group => ({ part, shared: new Map(), boundary: 0 }));
  const groupOf = new Map<Point, Group>();
  for (const group of groups) for (const x of group.part.points) groupOf.set(x, group);
  for (const [x, group] of groupOf) {
    for (const y of guide[x]) {
      const other = groupOf.get(y);
      if (other !== group) group.boundary++;
      if (other && other !== group) share(group, other, 1);
    }
  }
  return groups;
}

function share(from: Group, to: Group, count: number): void {
  from.shared.set(to, (from.shared.get(to) ?? 0) + count);
}

/** Of the groups that touch, the two whose union has the least boundary. */
function bestPair(groups: Group[]): Group[] {
  let [best, least] = [groups.slice(0, 2), Infinity];
  for (const a of groups) {
    for (const b of a.shared.keys()) {
      if (boundaryOf(a, b) < least) [best, least] = [[a, b], boundaryOf(a, b)];
    }
  }
  return best;
}

function boundaryOf(a: Group, b: Group): number {
  return a.boundary + b.boundary - 2 * (a.shared.get(b) ?? 0);
}
