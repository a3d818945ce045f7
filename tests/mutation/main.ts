// `npm run mutate:checks [-- LEMMA...]`: Stryker against the property checks alone, lemma by lemma.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { MutantResult } from "@stryker-mutator/api/core";
import { Stryker } from "@stryker-mutator/core";
import { statements } from "../../lemmas/statements.ts";
import { ANOTHER_WITNESS } from "./lemmas.ts";

const FOLDER = "reports/mutation/checks";
const FATES = ["caught", "another witness", "same witness", "not run"] as const;

function fateOf({ status, statusReason }: MutantResult): (typeof FATES)[number] {
  if (status === "Survived") return "same witness";
  if (status !== "Killed" && status !== "Timeout") return "not run";
  return statusReason?.includes(ANOTHER_WITNESS) ? "another witness" : "caught";
}

/** One line for a mutant that the check let through, to be read. */
function lineOf(mutant: MutantResult): string {
  const { fileName, location, replacement } = mutant;
  const { start, end } = location;
  const line = readFileSync(fileName, "utf8").split("\n")[start.line - 1];
  const was = line.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
  const place = `${fileName.slice(fileName.lastIndexOf("lemmas"))}:${start.line}`;
  return `${fateOf(mutant)}: ${place}: ${was} → ${replacement?.replace(/\s+/g, " ")}\n`;
}

const all = statements.map(({ name }) => name);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown !== undefined) throw new Error(`There is no folder lemmas/${unknown}.`);

mkdirSync(FOLDER, { recursive: true });
console.log(["lemma", ...FATES].join("\t"));
for (const name of chosen) {
  process.env.LEMMA = name;
  const mutants = await new Stryker({
    configFile: "stryker.config.json",
    testFiles: ["tests/mutation/checks.ts"],
    mutate: [`lemmas/${name}/**/*.ts`, "!lemmas/*/{statement,oracle,cases,mutants}.ts"],
    concurrency: 1,
    incremental: false,
    reporters: [],
    logLevel: "error",
    thresholds: { high: 100, low: 0, break: null },
  }).runMutationTest();
  const passed = mutants.filter((mutant) => fateOf(mutant) !== "caught");
  writeFileSync(`${FOLDER}/${name}.txt`, passed.map(lineOf).sort().join(""));
  const counts = FATES.map((fate) => mutants.filter((mutant) => fateOf(mutant) === fate).length);
  console.log([name, ...counts].join("\t"));
}
