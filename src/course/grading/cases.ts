import { createHmac } from "node:crypto";
import fc from "fast-check";
import { InputError } from "../../metric/input-error.ts";
import { type Random, randomIndex, seededRandom, shuffled } from "../../metric/random.ts";
import { judge } from "../../statement/evaluate.ts";
import type { Input } from "../../statement/statement.ts";
import type { ConstructKey, Key, PropertyKey } from "../key.ts";
import type { Outline } from "../outline.ts";
import { type Data, encode, toData } from "../wire.ts";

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
/** Wrong witnesses for each mutant of a property, and as many right ones. */
const WITNESSES = 8;
const MOST_DRAWS = 4000;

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
      cases[id] = witnessesOf(id, key[id] as PropertyKey, pinned, random);
    }
  }
  return cases;
}

function draw({ cases }: ConstructKey, random: Random, numRuns: number): Input[] {
  return fc.sample(cases, { seed: randomIndex(random, 2 ** 31), numRuns, unbiased: true });
}

/**
 * Right and wrong witnesses, with nothing but their faults to tell them apart. Of the inputs that
 * expose a mutant, a random half get its witness and the others a right one, so an input says
 * nothing. No input stands twice, so there is nothing to compare. The order is random.
 */
function witnessesOf(
  id: string,
  key: PropertyKey,
  examples: readonly Input[],
  random: Random,
): Case[] {
  const correct = Object.values(key.correct);
  const shown = (input: Input, witness: unknown): Case => {
    const plain = key.witness(input).parse(toData(witness));
    return { input: toData(input), witness: toData(key.disguise(plain, random)) };
  };
  const right = (input: Input, turn: number): Case =>
    shown(input, correct[turn % correct.length].construct(input));

  const cases = examples.map(right);
  const used = new Set(examples.map(encode));
  for (const mutant of Object.keys(key.mutants)) {
    const exposing = shuffled(random, exposures(key, mutant, used, random));
    if (exposing.length < 2 * WITNESSES) {
      throw new InputError(`${id}: too few of the key's cases expose the mutant ${mutant}.`);
    }
    exposing.forEach(({ input, witness, breaks }, turn) => {
      if (turn < WITNESSES) cases.push(right(input, turn));
      else cases.push({ ...shown(input, witness), flaw: { mutant, breaks } });
    });
  }
  return shuffled(random, cases);
}

interface Exposure {
  readonly input: Input;
  readonly witness: unknown;
  readonly breaks: string;
}

/** Unused inputs on which the mutant's witness is wrong. They are added to `used`. */
function exposures(
  key: PropertyKey,
  mutant: string,
  used: Set<string>,
  random: Random,
): Exposure[] {
  const found: Exposure[] = [];
  for (let drawn = 0; drawn < MOST_DRAWS && found.length < 2 * WITNESSES; drawn++) {
    const [input] = draw(key, random, 1);
    const witness = key.mutants[mutant].construct(input);
    const broken = judge(key, input, witness).find((finding) => !finding.holds);
    if (!broken || used.has(encode(input))) continue;
    used.add(encode(input));
    found.push({ input, witness, breaks: broken.where ?? broken.says });
  }
  return found;
}
