// `npm run record` runs this file in the mode "record", in which what passes is also written down.
import { writeFileSync } from "node:fs";
import { Command, Option } from "commander";
import { describe, expect, test } from "vitest";
import { read, scratch } from "../files.ts";
import { breaks, ENTRIES } from "./compatibility.ts";
import { declarations } from "./declarations.ts";
import { commandNames, currentNames, fieldNames, formatNames, parseNames } from "./names.ts";

const [TYPES, NAMES] = ["types.d.ts", "names.txt"].map((file) => `tests/released/record/${file}`);
const isRecording = import.meta.env.MODE === "record";
const { at } = scratch();
const lost = (recorded, current) => recorded.filter((name) => !current.includes(name));

test("programs written against the recorded exports still compile", () => {
  const entries = ENTRIES.map((name) => `export * as ${name} from "./src/entries/${name}.ts";`);
  expect(breaks(read(TYPES), entries.join("\n"))).toEqual([]);
  if (isRecording) writeFileSync(TYPES, declarations(at("types")));
});

test("every recorded command, flag, JSON field and name in a statement is still there", async () => {
  const current = await currentNames(at());
  expect(lost(parseNames(read(NAMES)), current)).toEqual([]);
  if (isRecording) writeFileSync(NAMES, formatNames(current));
});

describe("the guard", () => {
  const before = `
    interface Options { seed?: number; way?: "a" | "b" }
    interface Answer { length: number; rows: { note?: string }[] }
    interface Judge { holds(input: { size: number }): boolean }
    declare function solve(size: number, options?: Options): Answer;
    declare function check<I>(input: I, flags: { runs?: number }): I;
    declare const evidence: { one: Judge };
    declare namespace main { export { Answer, check, evidence, solve } }
    export { main };`;

  test.each([
    ["a lost function", ", solve }", "}", "solve"],
    ["a lost type", "{ Answer,", "{", "Answer"],
    ["a lost option", "seed?: number;", "", "main.solve(options).seed is gone"],
    ["a lost field deep down", "note?: string", "", "rows[].note is gone"],
    ["a lost option of a generic function", "runs?", "turns?", "main.check(flags).runs is gone"],
    ["a retyped field", "length: number", "length: string", "length was number"],
    ["a result that may be missing", "length:", "length?:", "length was number"],
    ["a lost choice", ' | "b"', "", "main.solve(options).way was"],
    ["a new required argument", "options?:", "options:", "main.solve"],
    ["a new required option", "seed?", "depth: number; seed?", "(options).depth is newly required"],
    ["a method that demands more", "{ size: number", "{ size: number; s: 1", "(input).s is newly"],
  ])("stops %s", (_, from, to, fault) => {
    expect(breaks(before, before.replace(from, to)).join("\n")).toContain(fault);
  });

  test("allows additions and new inner names", () => {
    const after = before
      .replaceAll("Options", "Settings")
      .replace('"b"', '"b" | "c"; depth?: number')
      .replace("length: number", "length: number; seconds: number")
      .replace("one: Judge", "one: Judge; two: Judge")
      .replace("): Answer", ", more?: string): Answer")
      .replace("{ Answer,", "{ Answer, Judge,");
    expect(breaks(before, after)).toEqual([]);
  });

  test("stops a lost choice, a new demand and a retyped JSON field", () => {
    const command = (...choices) =>
      new Command("run").addOption(new Option("--way <name>").choices(choices));
    const recorded = parseNames(formatNames(commandNames(command("a", "b"))));
    expect(lost(recorded, commandNames(command("a", "b", "c").option("--more")))).toEqual([]);
    expect(lost(recorded, commandNames(command("a")))).toEqual(["run = --way=b"]);
    expect(lost(recorded, commandNames(command("a", "b").argument("<file>")))).toHaveLength(1);
    const fields = (n) => fieldNames({ rows: [{ n }] }, "$");
    expect(lost(fields(1), fields("1"))).toEqual(["$.rows[] = n:number"]);
  });
});
