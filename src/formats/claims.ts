import { MAX_EXACT_POINTS, optimalTour } from "../graph/optimum.ts";
import { closedTour, tourWeight } from "../graph/tour.ts";
import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import { allPoints, type Point } from "../metric/metric.ts";
import { aboutEqual, atMost } from "../metric/tolerance.ts";
import { recheckCertificate } from "../solver/bound/recheck.ts";
import { fieldsOf, looksLikeJson, parseJson } from "./json/syntax.ts";
import { readTour, toPositions, WrongTour } from "./tours.ts";

/** What checking a tour file or a result found. */
export interface Verdict {
  /** Whether the tour visits each point once, and all that the file claims of it is true. */
  readonly valid: boolean;
  /** The tour's length, measured afresh. */
  readonly length?: number;
  /** The result's lower bound, if it has one and it was rechecked. */
  readonly lowerBound?: number;
  /** Why it is not valid. */
  readonly reason?: string;
}

/** What a result says. Only the tour must be there. */
interface Claims {
  readonly tour: readonly Point[];
  readonly n?: number;
  readonly length?: number;
  readonly lowerBound?: number;
  readonly certifiedRatio?: number;
  readonly penalties?: readonly number[];
}

/**
 * Checks a TSPLIB tour or a JSON result against its instance, trusting nothing in it.
 *
 * @param checkBound - Whether to recheck the lower bound, which takes quadratic time.
 * @throws InputError if the text is neither a tour nor a result.
 */
export function verifyTour(instance: Instance, text: string, checkBound = true): Verdict {
  let claims: Claims;
  try {
    claims = looksLikeJson(text) ? readClaims(text) : { tour: readTour(text, instance) };
    toPositions(claims.tour, allPoints(instance.cost));
  } catch (error) {
    if (error instanceof WrongTour) return { valid: false, reason: error.message };
    throw error;
  }
  const length = tourWeight(instance.cost, closedTour(claims.tour));
  const reason =
    falseClaim(claims, length) ?? (checkBound ? unprovedBound(instance, claims) : undefined);
  if (reason !== undefined) return { valid: false, length, reason };
  const { lowerBound } = claims;
  return checkBound && lowerBound !== undefined
    ? { valid: true, length, lowerBound }
    : { valid: true, length };
}

function readClaims(text: string): Claims {
  const document = parseJson(text);
  const fields = fieldsOf(Array.isArray(document) ? { tour: document } : document, "a result");
  const numbers = (key: string, value: unknown): number[] => {
    if (Array.isArray(value) && value.every((entry) => typeof entry === "number")) return value;
    throw new InputError(
      `"${key}" ${value === undefined ? "is missing" : "must be a list of numbers"}`,
    );
  };
  const number = (key: string): number | undefined => {
    const value = fields[key] ?? undefined;
    if (value === undefined || typeof value === "number") return value;
    throw new InputError(`"${key}" must be a number`);
  };
  const { penalties } = fieldsOf(fields.certificate ?? {}, 'an object under "certificate"');
  return {
    tour: numbers("tour", fields.tour),
    n: number("n"),
    length: number("length"),
    lowerBound: number("lowerBound"),
    certifiedRatio: number("certifiedRatio"),
    penalties: penalties === undefined ? undefined : numbers("penalties", penalties),
  };
}

function falseClaim(claims: Claims, length: number): string | undefined {
  const { tour, n = tour.length, lowerBound = 0, certifiedRatio } = claims;
  if (n !== tour.length) return `the result says that n is ${n}, but it is ${tour.length}`;
  if (!aboutEqual(claims.length ?? length, length)) {
    return `the result says that the length is ${claims.length}, but it is ${length}`;
  }
  if (!atMost(lowerBound, length)) {
    return `the lower bound ${lowerBound} is above the tour's own length, ${length}`;
  }
  if (certifiedRatio !== undefined && !atMost(length, certifiedRatio * lowerBound)) {
    return `the certified ratio is given as ${certifiedRatio}, but length / lowerBound is ${length / lowerBound}`;
  }
  return undefined;
}

function unprovedBound(
  instance: Instance,
  { lowerBound = 0, penalties }: Claims,
): string | undefined {
  if (lowerBound <= 0) return undefined;
  const { cost } = instance;
  const recheck = penalties && recheckCertificate(instance, { lowerBound, penalties });
  if (recheck?.valid) return undefined;
  // A small instance may have been solved exactly, and then its bound is the optimum itself.
  if (cost.size <= MAX_EXACT_POINTS) {
    const optimum = tourWeight(cost, optimalTour(cost));
    return atMost(lowerBound, optimum)
      ? undefined
      : `the lower bound ${lowerBound} is above the optimum, ${optimum}`;
  }
  return (
    recheck?.reason ??
    `the lower bound ${lowerBound} comes without the penalties that would prove it`
  );
}
