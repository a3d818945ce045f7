/** What the dynamic program may keep. With all of them infinite it is exact. */
export interface Caps {
  /** The most states in a table. Small clusters get a share of it. */
  readonly states: number;
  /** How far a state may rank behind the current tour's. */
  readonly slack: number;
  /** The most pairs of states to try in all, shared fairly among the tables. */
  readonly work: number;
  /** r: the most crossings of a cluster, unless the current tour makes more. */
  readonly crossings: number;
  /** m: the most portals of a cluster, unless the current tour uses more. */
  readonly portals: number;
}

/**
 * One cluster's share of a round, as a small travelling salesman problem of its own. Its points are
 * numbered along the current tour, so edge i < size joins i to i + 1, and the other edges follow.
 * It is plain data, which a worker thread can solve without the metric.
 *
 * Edge e has the ends 2e and 2e + 1. The ends that lie in a cluster, of edges that leave it, are
 * its portals.
 */
export interface Subproblem {
  /** The number of points, at least 4. */
  readonly size: number;
  /** For each end, its point. */
  readonly pointAt: Int32Array;
  /** For each edge, 1 if it stands for a stretch of the tour that must stay as it is. */
  readonly fixed: Uint8Array;
  /** For each edge, the level of the smallest cluster that holds both its ends. */
  readonly level: Int32Array;
  /** For each edge, its cost. */
  readonly cost: Float64Array;
  /** For each end, what a state is charged for using it as a portal. Only the ranking feels it. */
  readonly price: Float64Array;
  /** For each end, a random number from which hashes are made. */
  readonly tag: Int32Array;
  readonly caps: Caps;
}

/** What the dynamic program makes of a {@link Subproblem}. */
export interface Answer {
  /** The edges of a tour of the subproblem, in order. It is no longer than the one that came in. */
  readonly edges: Int32Array;
  /** How many pairs of states were tried. Budgets count this, since it is the same on any machine. */
  readonly work: number;
}

/** Somewhere to run the dynamic program. Where a subproblem is solved has no effect on the tour. */
export interface Workers {
  /** Resolves to the answer for one subproblem. Several calls may be under way at once. */
  solve(subproblem: Subproblem): Promise<Answer>;
}
