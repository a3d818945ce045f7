import type { Part } from "../../../lemmas/dynamic-program/fast/state.ts";
import { formParts, type Shortcuts } from "../../../lemmas/guessed-radii/fast/parts.ts";
import {
  type GuessedBall,
  type Guesses,
  guessRadii,
} from "../../../lemmas/guessed-radii/search.ts";
import { allPoints, farthestFrom, type Point } from "../../metric/metric.ts";
import type { Random } from "../../metric/random.ts";
import type { Layout } from "../layout.ts";
import { guidesOf, type Survey } from "./guides.ts";
import { pairBySharing } from "./pairing.ts";
import { type NetParameters, relaxationsOf } from "./parameters.ts";
import { leastCutting } from "./screening.ts";

/** With `screened-radii`, each guess is the best of so many radii. */
const DRAWS_PER_GUESS = 16;
/** The dimension that shapes the radii's density. Tours hardly depend on it. */
const DDIM = 2;

/** Draws the radii of a round, and forms its clusters and unions. `tour` is the best so far. */
export function carveParts(
  layout: Layout,
  parameters: NetParameters,
  random: Random,
  survey: Survey,
  tour: readonly Point[],
): Part[] {
  const { metric, reaches } = layout;
  const on = new Set(relaxationsOf(parameters));
  const { forRadii, forPairing } = guidesOf(survey, tour);
  const draws = on.has("screened-radii") ? DRAWS_PER_GUESS : 1;
  const everyGuess = Array.from({ length: parameters.guesses }, (_, guess) => guess);

  function radiusOf({ centre, radii }: GuessedBall, left: readonly Point[], guess: number): number {
    const drawn = radii.slice(guess * draws, (guess + 1) * draws);
    return draws === 1 ? drawn[0] : leastCutting(metric, forRadii, { centre, radii: drawn }, left);
  }

  // Free unions may form in any order. Capped ones must at least be of neighbours in the sweep.
  let pairUp: Shortcuts["pairUp"];
  if (on.has("capped-unions")) pairUp = (siblings, unite) => siblings.reduceRight(unite);
  if (on.has("paired-siblings")) pairUp = (all, unite) => pairBySharing(forPairing, all, unite);

  return formParts(metric, sweepingGuesses(layout, parameters.guesses * draws, random), {
    reaches,
    attempts: on.has("capped-guesses") ? parameters.guesses : 1,
    screen: (ball, left, attempt) =>
      (on.has("capped-guesses") ? [attempt] : everyGuess).map((i) => radiusOf(ball, left, i)),
    pairUp,
  });
}

/** The paper allows any order π. A sweep from one extreme point keeps what is left in one piece. */
function sweepingGuesses({ metric, hierarchy }: Layout, count: number, random: Random): Guesses {
  const [top] = hierarchy.nets[0];
  const extreme = farthestFrom(metric, top);
  const sweep = allPoints(metric).map((x) => metric.distance(extreme, x));
  const nets = hierarchy.nets.map((net) => net.toSorted((x, y) => sweep[x] - sweep[y]));
  return guessRadii({ ...hierarchy, nets }, DDIM, count, random);
}
