import { figure } from "../../metric/text.ts";
import type { Sheet } from "../outline.ts";
import type { Data } from "../wire.ts";
import type { Ask, Rejection } from "./checker.ts";
import { malformed } from "./construct.ts";
import { type CallOutcome, type Losses, losingAll } from "./grader.ts";
import type { AnswerFailure } from "./report.ts";

/**
 * A Break or a Tighten. The answer is not told the parameters, so an answer that was written for
 * a classmate's stays an answer to the classmate's.
 */
export async function gradeChallenge(
  ask: Ask,
  sheet: Sheet,
  outcome: CallOutcome,
  parameters: Data,
): Promise<Losses> {
  if ("failure" in outcome) return losingAll(sheet, outcome.failure);
  const verdict = await ask("examine", sheet.id, parameters, outcome.answer);
  if ("rejected" in verdict) return losingAll(sheet, rejection(verdict, outcome.printed));

  const { lhs, rhs, input, earned } = verdict;
  const lost = sheet.parts.map((part) => part.name).filter((name) => !earned.includes(name));
  if (lost.length === 0) return { lost, failures: [] };
  const sides = `The claim is: ${sheet.parts[0].says}. Here ${figure(lhs)} ≤ ${figure(rhs)}`;
  const failure =
    sheet.method === "break"
      ? { cause: "claim-holds", summary: "The claim holds on this input.", detail: `${sides}.` }
      : {
          cause: "not-tight",
          summary: `The input does not reach ${lost[0]}.`,
          detail: `${sides}, which is ${rhs > 0 ? Math.floor((1e4 * lhs) / rhs) / 100 : 0}%.`,
        };
  return { lost, failures: [{ ...failure, input, printed: outcome.printed }] };
}

/** Why an input that the student made does not count. It is shown only if its shape is sound. */
export function rejection({ rejected, unmet, input }: Rejection, printed?: string): AnswerFailure {
  if (!unmet) return { ...malformed(rejected), printed };
  const summary = `The input does not meet the hypothesis ${unmet}.`;
  return { cause: "hypothesis", summary, detail: `It says: ${rejected}.`, input, printed };
}
