// What the first release saved for each mutant and dropped hypothesis of the statements with twins.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { evidence } from "../../lemmas/evidence.ts";
import { readCounterexamples } from "../../src/formats/counterexample.ts";
import { replay } from "../../src/testing/replay.ts";

const lines = readFileSync("tests/released/fixtures/counterexamples.jsonl", "utf8")
  .trim()
  .split("\n");

test.each(lines.flatMap((line) => readCounterexamples(line)))(
  "$statement still fails with $mutant $dropped",
  (saved) => {
    const own = Object.values(evidence).find(({ statement }) => statement.id === saved.statement);
    expect(replay(own, saved).holds).toBe(false);
  },
);
