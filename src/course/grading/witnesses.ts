// The witnesses on which a property is asked for its verdict.

import type { PropertyKey } from "../../formats/assignment/key.ts";
import { InputError } from "../../metric/input-error.ts";
import { type Random, seededRandom, shuffled } from "../../metric/random.ts";
import { judge } from "../../statement/evaluate.ts";
import type { Input } from "../../statement/statement.ts";
import { encode, fromData, toData } from "../wire.ts";
import type { Case } from "./case.ts";
import { simplerInputs } from "./shrink.ts";

/** Wrong witnesses for each mutant, and as many right ones. */
const WITNESSES = 8;
const MOST_DRAWS = 4000;

/**
 * Right and wrong witnesses, with nothing but their faults to tell them apart. Of the inputs that
 * expose a mutant, a random half get its witness and the others a right one, so an input says
 * nothing. No input stands twice, so there is nothing to compare. The order is random.
 */
export function witnessesOf(
  key: PropertyKey,
  examples: readonly Input[],
  draw: () => Input,
  random: Random,
): Case[] {
  const correct = Object.values(key.correct);
  const caseOf = (input: Input, mutant: string | undefined, turn: number): Case => {
    const maker = mutant ? key.mutants[mutant] : correct[turn % correct.length];
    const witness = maker.construct(input);
    const shown = disguised(key, input, witness, random);
    const breaks = mutant && faultOf(key, input, witness);
    return mutant && breaks ? { ...shown, flaw: { mutant, breaks } } : shown;
  };
  const cases = examples.map((input, turn) => caseOf(input, undefined, turn));
  const used = new Set(examples.map(encode));
  for (const mutant of Object.keys(key.mutants)) {
    shuffled(random, exposures(key, mutant, draw, used)).forEach((input, turn) => {
      cases.push(caseOf(input, turn < WITNESSES ? undefined : mutant, turn));
    });
  }
  return shuffled(random, cases);
}

/** Simpler cases of the same kind: wrong by the same mutant, or right. */
export function simplerWitnesses(key: PropertyKey, { input, flaw }: Case, budget: number): Case[] {
  const makers = flaw ? [key.mutants[flaw.mutant]] : Object.values(key.correct);
  return simplerInputs(key, fromData(input), budget).flatMap((simpler) =>
    makers.flatMap((maker) => {
      try {
        const witness = maker.construct(simpler);
        const breaks = faultOf(key, simpler, witness);
        if (Boolean(breaks) !== Boolean(flaw)) return [];
        const shown = disguised(key, simpler, witness, seededRandom(0));
        return flaw && breaks ? { ...shown, flaw: { ...flaw, breaks } } : shown;
      } catch {
        // The key's constructions were written for its own cases, and may not take a simpler one.
        return [];
      }
    }),
  );
}

/** Unused inputs on which the mutant's witness is wrong. They are added to `used`. */
function exposures(
  key: PropertyKey,
  mutant: string,
  draw: () => Input,
  used: Set<string>,
): Input[] {
  const found: Input[] = [];
  for (let drawn = 0; found.length < 2 * WITNESSES; drawn++) {
    if (drawn === MOST_DRAWS) throw new InputError(`too few cases expose the mutant ${mutant}.`);
    const input = draw();
    if (!faultOf(key, input, key.mutants[mutant].construct(input))) continue;
    if (!used.has(encode(input))) found.push(input);
    used.add(encode(input));
  }
  return found;
}

function faultOf(key: PropertyKey, input: Input, witness: unknown): string | undefined {
  const broken = judge(key, input, witness).find((finding) => !finding.holds);
  return broken && `"${broken.says}"${broken.where ? `: ${broken.where}` : ""}`;
}

function disguised(key: PropertyKey, input: Input, witness: unknown, random: Random): Case {
  const plain = key.witness(input).parse(toData(witness));
  return { input: toData(input), witness: toData(key.disguise(plain, random)) };
}
