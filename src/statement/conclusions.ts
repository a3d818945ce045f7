import type { Tour } from "../graph/tour.ts";
import { endFaults, visitFaults } from "./oracles-tours.ts";
import type { Conclusion, Form, Input, Sides } from "./statement.ts";

/** A conclusion of the form `lhs <= rhs`. */
export function bound<I, W>(
  form: Form,
  says: string,
  sides: (input: I, witness: W) => Sides | undefined,
  notes: Pick<Conclusion<I, W>, "vacuous" | "inexact"> = {},
): Conclusion<I, W> {
  return { kind: "bound", form, says, sides, ...notes };
}

/**
 * A conclusion about the shape of a witness. `faults` describes each place that breaks it, or
 * returns `undefined` where it does not apply.
 */
export function structure<I, W>(
  form: Form,
  says: string,
  faults: (input: I, witness: W) => readonly string[] | undefined,
): Conclusion<I, W> {
  const sides = (input: I, witness: W): Sides | undefined => {
    const found = faults(input, witness);
    return found && { lhs: found.length, rhs: 0, where: found[0] };
  };
  return { kind: "structure", form, says, sides };
}

/** lhs / rhs, where 0 ≤ 0 counts as 0: it holds, but is no sign of a tight bound. */
export function ratioOf({ lhs, rhs }: Sides): number {
  if (rhs > 0) return lhs / rhs;
  return lhs <= rhs ? 0 : Infinity;
}

/** For a claim about every ball, edge or pair: the instance of it that is nearest to failing. */
export function tightest(all: Iterable<Sides>): Sides | undefined {
  let worst: Sides | undefined;
  for (const sides of all) {
    // A side that is not a number must surface as a failure, not lose the comparison.
    if (Number.isNaN(sides.lhs - sides.rhs)) return sides;
    if (!worst || ratioOf(sides) > ratioOf(worst)) worst = sides;
  }
  return worst;
}

/** What a lemma that turns a tour T into a tour T′ must keep. */
export function keepsTheTour(
  formOfEnds: Form,
): Record<string, Conclusion<Input & { readonly tour: Tour }, { readonly tour: Tour }>> {
  return {
    sameEnds: structure(formOfEnds, "T′ begins and ends where T does", ({ tour }, w) =>
      endFaults(tour, w.tour),
    ),
    visitsAll: structure("printed", "T′ visits every point that T does", ({ metric, tour }, w) =>
      visitFaults(metric, w.tour, tour.points),
    ),
  };
}
