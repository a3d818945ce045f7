import type { Sheet } from "../outline.ts";
import type { Case } from "./case.ts";
import { rejection } from "./challenge.ts";
import { malformed } from "./construct.ts";
import { bySize, type Call, type Losses, losingAll, type Marking, onCase } from "./grader.ts";
import type { AnswerFailure } from "./report.ts";
import { shrink } from "./shrink.ts";

/** A case on which the verdict was wrong. */
type Misjudged = Case & Pick<AnswerFailure, "printed">;

/** A property earns a mutant's marks by rejecting all its witnesses, and no right one. */
export async function gradeProperty(marking: Marking): Promise<Losses> {
  const { sheet } = marking;
  const errors = await marking.attempt((call) => wrongVerdicts(marking.cases, call));
  if (!Array.isArray(errors)) return losingAll(sheet, errors);

  const smallest = (mutant?: string): Misjudged[] =>
    bySize(errors.filter(({ flaw }) => flaw?.mutant === mutant)).slice(0, 1);
  const [rejected] = await shrinkAll(marking, smallest());
  if (rejected) {
    const summary = "The property rejects a right witness, so it earns nothing.";
    return losingAll(sheet, { cause: "rejects-correct", summary, ...rejected, expected: true });
  }
  const lost = sheet.parts.map(({ name }) => name).filter((name) => smallest(name).length > 0);
  const accepted = await shrinkAll(marking, lost.flatMap(smallest));
  const failures = accepted.map((each, k): AnswerFailure => {
    const detail = `The property accepts a witness that breaks ${each.flaw?.breaks}.`;
    return { ...survival(sheet, lost[k]), detail, ...each, expected: false };
  });
  return { lost, failures };
}

async function shrinkAll(
  marking: Marking,
  cases: readonly Misjudged[],
): Promise<readonly Misjudged[]> {
  const { sheet, simplerCases, visible } = marking;
  if (!visible || !simplerCases || cases.length === 0) return cases;
  return marking.attempt(async (call) => {
    const retry = async (candidate: Case): Promise<Misjudged | undefined> => {
      const errors = await wrongVerdicts([candidate], call);
      return Array.isArray(errors) ? errors[0] : undefined;
    };
    const all: Misjudged[] = [];
    for (const each of cases) {
      all.push(
        await shrink(each, async (than, budget) => simplerCases(sheet.id, than, budget), retry),
      );
    }
    return all;
  });
}

async function wrongVerdicts(
  cases: readonly Case[],
  call: Call,
): Promise<Misjudged[] | AnswerFailure> {
  const errors: Misjudged[] = [];
  for (const each of cases) {
    const { input, witness, flaw } = each;
    const outcome = await call(input, witness);
    const evidence = { input, witness, flaw, expected: !flaw };
    if ("failure" in outcome) return onCase(outcome.failure, evidence);
    const { answer, printed } = outcome;
    if (typeof answer !== "boolean") {
      return { ...malformed("a verdict must be true or false"), ...evidence, printed };
    }
    if (answer !== evidence.expected) errors.push({ ...each, printed });
  }
  return errors;
}

/** A generator earns a mutant's marks if one input exposes it, and all meet the hypotheses. */
export function gradeGenerator({ sheet, ask, attempt }: Marking): Promise<Losses> {
  return attempt(async (call) => {
    const killed = new Set<string>();
    for (let seed = 0; seed < sheet.runs; seed++) {
      const outcome = await call(seed);
      if ("failure" in outcome) return losingAll(sheet, outcome.failure);
      const verdict = await ask("hunt", sheet.id, outcome.answer);
      if ("rejected" in verdict) {
        const failure = rejection(verdict, outcome.printed);
        return losingAll(sheet, { ...failure, detail: `Seed ${seed}: ${verdict.rejected}.` });
      }
      for (const name of verdict.killed) killed.add(name);
    }
    const lost = sheet.parts.map((part) => part.name).filter((name) => !killed.has(name));
    return { lost, failures: lost.map((name) => survival(sheet, name)) };
  });
}

function survival({ parts }: Sheet, mutant: string): AnswerFailure {
  const mistake = parts.find(({ name }) => name === mutant)?.says;
  return { cause: "mutant-survives", summary: `The mutant ${mutant} survives. ${mistake}` };
}
