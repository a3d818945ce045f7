import { InputError } from "../../metric/input-error.ts";

/** The ways in which the program may depart from the paper's. With none, it is the paper's. */
export const RELAXATIONS = {
  "coarsest-portals": "A cluster's portals are its m coarsest net points.",
  "true-ends": "Paths keep their real ends, and the nearest portals only name the state.",
  "capped-unions": "A union of siblings is held to r crossings and to portals, like a cluster.",
  "capped-tables": "A table keeps only its most promising states.",
  "capped-guesses": "A cluster is carved once per guess, not once per combination of guesses.",
  "screened-radii": "Each guess is the best of several radii, judged by the edges that they cut.",
  "paired-siblings": "Siblings that share the most boundary are united first.",
  "kept-tour": "Every table may be closed into a cycle by the rest of the best tour so far.",
} as const;

/** The name of one of the {@link RELAXATIONS}. */
export type Relaxation = keyof typeof RELAXATIONS;

/** The relaxations that are on. The kept tour has real ends, so it needs `true-ends`. */
export function relaxationsOf(options: {
  readonly exact?: boolean;
  readonly without?: readonly string[];
}): Set<Relaxation> {
  const { exact, without = [] } = options;
  const names = Object.keys(RELAXATIONS) as Relaxation[];
  const unknown = without.find((name) => !Object.hasOwn(RELAXATIONS, name));
  if (unknown !== undefined) {
    const known = names.join(", ");
    throw new InputError(`There is no relaxation ${JSON.stringify(unknown)}. There are: ${known}.`);
  }
  const off = without.includes("true-ends") ? [...without, "kept-tour"] : without;
  return new Set(exact ? [] : names.filter((name) => !off.includes(name)));
}
