import { createHmac } from "node:crypto";
import fc from "fast-check";
import type { ConstructKey, Key, PropertyKey } from "../../formats/assignment/key.ts";
import { at } from "../../formats/text.ts";
import { type Random, randomIndex, seededRandom } from "../../metric/random.ts";
import type { Input } from "../../statement/statement.ts";
import type { Outline } from "../outline.ts";
import { toData } from "../wire.ts";
import type { Case, Cases } from "./case.ts";
import { witnessesOf } from "./witnesses.ts";

const RUNS = 60;

/** The visible cases, or with a `secret` the hidden ones. */
export function casesOf({ name, sheets }: Outline, key: Key, secret?: string): Cases {
  const cases: Record<string, Case[]> = {};
  for (const { id, method } of sheets) {
    // A keyed hash, so that nobody who sees hidden cases can work back to the secret.
    const seed = createHmac("sha256", secret ?? "").update(`${name}/${id}`);
    const random = seededRandom(secret === undefined ? id : seed.digest("hex"));
    const { examples = [], runs = RUNS, ...source } = key[id] as ConstructKey;
    const pinned = secret === undefined ? examples : [];
    if (method === "construct") {
      const inputs = [...pinned, ...draw(source, random, runs)];
      cases[id] = inputs.map((input) => ({ input: toData(input) }));
    } else if (method === "property") {
      const one = (): Input => draw(source, random, 1)[0];
      cases[id] = at(id, () => witnessesOf(key[id] as PropertyKey, pinned, one, random));
    }
  }
  return cases;
}

function draw({ cases }: ConstructKey, random: Random, numRuns: number): Input[] {
  return fc.sample(cases, { seed: randomIndex(random, 2 ** 31), numRuns, unbiased: true });
}
