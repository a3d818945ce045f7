import { createHmac } from "node:crypto";
import fc from "fast-check";
import { at } from "../../formats/text.ts";
import { type Random, randomIndex, seededRandom } from "../../metric/random.ts";
import type { Input } from "../../statement/statement.ts";
import type { ConstructKey, Key, PropertyKey } from "../key.ts";
import type { Outline } from "../outline.ts";
import { type Data, toData } from "../wire.ts";
import { witnessesOf } from "./witnesses.ts";

/** What an answer is called with. Only `input` and `witness` are ever sent to it. */
export interface Case {
  readonly input: Data;
  /** For a property: the witness to pass a verdict on. */
  readonly witness?: Data;
  /** If that witness is wrong: who made it, and what it breaks. */
  readonly flaw?: { readonly mutant: string; readonly breaks: string };
}

/** The cases of each exercise that has any, by its id. */
export type Cases = Readonly<Record<string, readonly Case[]>>;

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
