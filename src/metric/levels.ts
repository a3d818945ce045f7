// Nested nets, and the levels at which lengths lie.

import { allPoints, type Metric } from "./metric.ts";
import type { Net } from "./nets.ts";
import { power } from "./power.ts";

/** Nested nets H_0 ⊇ H_1 ⊇ … ⊇ H_L, where H_i is an s^i-net and H_L is a single point. */
export interface Hierarchy {
  /** The ratio between successive scales. The paper takes at least 4. */
  readonly s: number;
  /** `nets[i]` is H_i. */
  readonly nets: readonly Net[];
}

/** All that "net-respecting" depends on. */
export interface NetSpace {
  /** The space S. */
  readonly metric: Metric;
  /** Its nets, with H_0 = S. */
  readonly hierarchy: Hierarchy;
  /** The paper's ε: an edge of length ℓ must have its ends in the net at scale εℓ. */
  readonly epsilon: number;
}

/** H_level. Below level 0 a net is the whole space, and above L it is the top point. */
export function netAt(metric: Metric, { nets }: Hierarchy, level: number): Net {
  return level < 0 ? allPoints(metric) : nets[Math.min(level, nets.length - 1)];
}

/** The largest i ≥ 0 with s^i ≤ length, or −1 if there is none. Logarithms would round wrongly. */
export function levelOf(length: number, s: number): number {
  let level = -1;
  while (power(s, level + 1) <= length) level++;
  return level;
}

/** The largest k with s^k ≤ length, for a positive length. It is negative below length 1. */
export function signedLevelOf(length: number, s: number): number {
  let level = levelOf(length, s);
  while (power(s, level) > length) level--;
  return level;
}
