// This runs beside the student's code, in a realm that has the language's built-ins and no more.
// That code could subvert any of it, and gain nothing: the grader trusts no reply. The checks here
// are there to give honest mistakes a clear message.
import { type Random, seededRandom } from "../../metric/random.ts";
import { decode, encode } from "../wire.ts";
import { watchBuiltIns } from "./built-ins.ts";
import { consoleOf, show } from "./console.ts";
import { ALLOWANCE, type Cause } from "./limits.ts";

type Module = { exports: Record<string, unknown> };

const { stringify } = JSON;
const realm = globalThis as Record<string, unknown>;
const module: Module = { exports: {} };
let printed = "";
let printedCount = 0;
let ticks = 0;
let chance: { seed: string; random?: Random } = { seed: "" };
let breach: Cause | undefined;

furnishRealm();
const changedBuiltIn = watchBuiltIns();

/** Runs the top level of the student's code. */
export function load(define: (module: Module) => void): string {
  return reply(() => define(module));
}

/** Calls one of its exports. */
export function call(name: string, args: string): string {
  const exported = module.exports[name];
  if (typeof exported !== "function") return stringify({ cause: "missing-export" });
  chance = { seed: args };
  return reply(() => exported(...decode<unknown[]>(args)));
}

function reply(act: () => unknown): string {
  [printed, printedCount, ticks] = ["", 0, 0];
  let outcome: object;
  try {
    const answer = act();
    if (answer instanceof Promise) throw new TypeError("The function must not be async.");
    outcome = { answer };
  } catch (error) {
    outcome = thrown(error);
  }
  const changed = changedBuiltIn();
  if (changed) return stringify({ cause: "patched-built-in", detail: changed });
  if (breach) outcome = { cause: breach };
  try {
    return encode({ ...outcome, printed });
  } catch (error) {
    return stringify({ ...thrown(error), printed });
  }
}

function thrown(error: unknown): object {
  if (!(error instanceof Error)) return { cause: "threw", detail: show(error).slice(0, 500) };
  const detail = `${error.name}: ${error.message}`.slice(0, 500);
  return { cause: "threw", detail, stack: error.stack?.slice(0, 2000) };
}

function print(line: string): void {
  printedCount += line.length + 1;
  if (printed.length < ALLOWANCE.shownCharacters) {
    printed = `${printed}${line}\n`.slice(0, ALLOWANCE.shownCharacters);
  }
  if (printedCount <= ALLOWANCE.printedCharacters) return;
  breach = "too-much-output";
  throw new RangeError(breach);
}

function furnishRealm(): void {
  realm.console = consoleOf(print);
  realm.structuredClone = copyOf;
  // The same input must get the same answer on every run, and when it is replayed alone.
  Math.random = (): number => {
    chance.random ??= seededRandom(chance.seed);
    return chance.random();
  };
  // So the clock moves on when it is read, by a hundredth of a millisecond, and at no other time.
  Date.now = (): number => Math.floor(ticks++ / 100);
  realm.Date = new Proxy(Date, {
    apply: () => new Date().toISOString(),
    construct: (real, args, maker) =>
      Reflect.construct(real, args.length ? args : [Date.now()], maker),
  });
  Date.prototype.constructor = Date;
  realm.performance = { now: Date.now };
}

/** Enough of `structuredClone` to copy an input. */
function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Set) return new Set([...value].map(copyOf));
  if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, copyOf(each)]));
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice();
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copyOf(each)]));
}
