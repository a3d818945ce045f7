import { figure } from "../../metric/text.ts";
import type { Finding } from "../../statement/evaluate.ts";
import type { Data } from "../wire.ts";
import { bySize, type Call, type Losses, losingAll, type Marking, onCase } from "./grader.ts";
import type { AnswerFailure } from "./report.ts";
import { excessOf } from "./shape.ts";
import { shrink } from "./shrink.ts";

/** What one input showed: the conclusions that applied, and the failures by name. */
interface Observed {
  readonly applied: readonly string[];
  readonly failures: ReadonlyMap<string, AnswerFailure>;
}

/** The name of a failure that leaves no witness to judge. No conclusion can have it. */
const NO_WITNESS = "";
const SHRINKABLE = ["conclusion", "malformed", "threw", "changed-input"];

/** A conclusion earns its marks if it holds on every case, and so do all the defining ones. */
export async function gradeConstruct(marking: Marking): Promise<Losses> {
  const { sheet, visible } = marking;
  const { applied, failures } = await marking.attempt((call) => tryAll(marking, call));
  const found = [...failures.values()];
  const shown = visible ? await shrinkAll(marking, found) : found;
  if ([NO_WITNESS, ...sheet.defining].some((name) => failures.has(name))) {
    return losingAll(sheet, ...shown);
  }
  // A witness could dodge a conclusion by leaving out what it speaks of.
  const names = new Set([...sheet.defining, ...sheet.parts.map((part) => part.name)]);
  const dodged = visible ? [...names].filter((name) => !applied.includes(name)) : [];
  const all = [...shown, ...dodged.map(neverApplied)];
  if (dodged.some((name) => sheet.defining.includes(name))) return losingAll(sheet, ...all);
  return { lost: [...failures.keys(), ...dodged], failures: all };
}

async function tryAll(marking: Marking, call: Call): Promise<Observed> {
  const applied = new Set<string>();
  const failures = new Map<string, AnswerFailure>();
  for (const { input } of bySize(marking.cases)) {
    const trial = await tryOne(marking, call, input);
    for (const name of trial.applied) applied.add(name);
    for (const [name, failure] of trial.failures) {
      if (!failures.has(name)) failures.set(name, failure);
    }
    if (failures.has(NO_WITNESS)) break;
  }
  return { applied: [...applied], failures };
}

async function tryOne({ sheet, ask }: Marking, call: Call, input: Data): Promise<Observed> {
  const only = (failure: AnswerFailure): Observed => {
    return { applied: [], failures: new Map([[NO_WITNESS, failure]]) };
  };
  const outcome = await call(input);
  if ("failure" in outcome) return only(onCase(outcome.failure, { input }));
  const { answer, printed } = outcome;
  const excess = excessOf(answer);
  const verdict = excess ? { rejected: excess } : await ask("judge", sheet.id, input, answer);
  const evidence = { input, witness: excess ? undefined : answer, printed };
  if ("rejected" in verdict) return only({ ...malformed(verdict.rejected), ...evidence });
  const broken = verdict.findings.filter((finding) => !finding.holds);
  return {
    applied: verdict.findings.map((finding) => finding.conclusion),
    failures: new Map(broken.map((each) => [each.conclusion, { ...failed(each), ...evidence }])),
  };
}

/** Shrinking has a sandbox of its own, so that nothing which happens in it can change a mark. */
async function shrinkAll(
  marking: Marking,
  failures: readonly AnswerFailure[],
): Promise<AnswerFailure[]> {
  if (!failures.some(({ cause }) => SHRINKABLE.includes(cause))) return [...failures];
  return marking.attempt(async (call) => {
    const all: AnswerFailure[] = [];
    for (const each of failures) {
      all.push(SHRINKABLE.includes(each.cause) ? await shrunk(marking, call, each) : each);
    }
    return all;
  });
}

function shrunk(marking: Marking, call: Call, first: AnswerFailure): Promise<AnswerFailure> {
  return shrink(
    first,
    ({ input }, budget) => marking.ask("simpler", marking.sheet.id, input, budget),
    async (input) => {
      const { failures } = await tryOne(marking, call, input);
      return [...failures.values()].find(({ summary }) => summary === first.summary);
    },
  );
}

export function malformed(reason: string): AnswerFailure {
  return { cause: "malformed", summary: "The answer has the wrong shape.", detail: `${reason}.` };
}

function failed({ conclusion, says, kind, lhs, rhs, where }: Finding): AnswerFailure {
  const sides = kind === "bound" ? `${figure(+lhs, 10)} exceeds ${figure(+rhs, 10)}` : undefined;
  return {
    cause: "conclusion",
    summary: `The conclusion ${conclusion} fails: ${says.replace(/\.$/, "")}.`,
    detail: `Here ${[sides, where].filter(Boolean).join(", at ")}.`,
  };
}

function neverApplied(conclusion: string): AnswerFailure {
  const summary = `The conclusion ${conclusion} could not be judged on any witness.`;
  return { cause: "never-applied", summary };
}
