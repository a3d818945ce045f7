/**
 * A proof that no tour is shorter than `lowerBound`.
 *
 * Add `penalties[x] + penalties[y]` to the cost of every edge xy. Each tour then gains exactly
 * twice the sum of the penalties. A tour is also a spanning tree plus one more edge at point 0, so
 * it costs at least the cheapest such *1-tree*, which is easy to find.
 */
export interface Certificate {
  /** The cheapest penalised 1-tree less twice the sum of the penalties, or a little below that. */
  readonly lowerBound: number;
  /** One number per point. Any numbers give a valid bound, and good ones give a high bound. */
  readonly penalties: readonly number[];
}
