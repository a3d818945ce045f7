// The one test that Stryker runs in `npm run mutate:checks`: what `dtsp check` does for one lemma.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "vitest";
import { statements } from "../../lemmas/statements.ts";
import { check } from "../../src/testing/check.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { checkedCases, DEFAULT_RUNS } from "../../src/testing/search.ts";
import { FALSE_ALARM } from "../../src/testing/statistics.ts";
import { ANOTHER_WITNESS, judgesOf } from "./lemmas.ts";

const judges: Evidence[] = judgesOf(String(process.env.LEMMA)).map((name) => ({
  // This file is loaded afresh for each mutant, so it loads no more of the registry than it needs.
  ...require(`../../lemmas/${name}/cases.ts`).evidence,
  mutants: require(`../../lemmas/${name}/mutants.ts`).mutants,
}));

/** In the sandbox. The first run, on unchanged code, writes it. */
const WITNESSES = "witnesses.txt";

/** All that the constructions build on the cases of another seed than the check's. */
function digest(): string {
  const hash = createHash("sha256");
  for (const evidence of judges) {
    const { statement, twin, runs = DEFAULT_RUNS } = evidence;
    for (const input of checkedCases(evidence, { seed: 2, runs })) {
      hash.update(JSON.stringify([statement.construct(input), twin?.construct(input)]));
    }
  }
  return hash.digest("hex");
}

test("the check", () => {
  for (const evidence of judges) {
    const { holds, problems } = check(evidence, {
      falseAlarm: FALSE_ALARM / statements.length,
      // The verdict is known at the first failure, and shrinking it would take far longer.
      onCase(_, { failure }) {
        if (failure) throw new Error(failure.conclusion);
      },
    });
    if (!holds) throw new Error(problems.join(" "));
  }
  // The check has passed. All that is left is to learn whether there was anything to notice.
  if (!existsSync(WITNESSES)) return writeFileSync(WITNESSES, digest());
  try {
    if (digest() === readFileSync(WITNESSES, "utf8")) return;
  } catch {
    // A construction that throws on another case has changed too.
  }
  throw new Error(ANOTHER_WITNESS);
});
