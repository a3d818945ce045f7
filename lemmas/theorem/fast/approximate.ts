import type { Tour } from "../../../src/graph/tour.ts";
import type { Metric } from "../../../src/metric/metric.ts";
import { splitRepeatedly } from "../../dense-split/fast/split.ts";
import { type DivisionInput, divideAsPrinted } from "../as-printed.ts";
import { type Approximation, conquer } from "../divide.ts";

/**
 * The paper's own recursion for Theorem 1.3: split off dense balls by Lemma 3.3, solve each piece,
 * and join their tours.
 *
 * @param solveSparse - Gives a closed tour of one piece. The paper's is Lemma 3.2's program.
 */
export function approximate(
  input: DivisionInput,
  solveSparse: (piece: Metric) => Tour,
): Approximation {
  return conquer(divideAsPrinted(input, splitRepeatedly), solveSparse);
}
