// The names that scripts and stored files rely on, as words under topics.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { evidence } from "doubling-tsp/testing";
import { programFor } from "../../src/cli/program.ts";
import { writeFiles } from "../../src/course/folder.ts";
import { dtsp } from "../cli/dtsp.ts";
import { edit, read, writeExample } from "../files.ts";

/** A topic and one word under it, such as `dtsp solve = --json`. */
type Name = string;

const under = (topic: string, words: readonly string[]): Name[] =>
  words.map((word) => `${topic} = ${word}`);

export function parseNames(text: string): Name[] {
  return [...text.matchAll(/^(.+) = (.+)$/gm)].flatMap(([, topic, words]) =>
    under(topic, words.split(" ")),
  );
}

export function formatNames(names: readonly Name[]): string {
  const topics = new Map<string, string>();
  for (const [topic, word] of [...new Set(names)].sort().map((name) => name.split(" = "))) {
    topics.set(topic, `${topics.get(topic) ?? `${topic} =`} ${word}`);
  }
  return `${[...topics.values()].join("\n")}\n`;
}

/** What a command demands is one word, so that it cannot come to demand more. */
export function commandNames(command: Command, topic = command.name()): Name[] {
  const { options, registeredArguments: operands, commands } = command;
  const withChoices = (word: string, choices: readonly string[] = []): string[] => [
    word,
    ...choices.map((choice) => `${word}${choice}`),
  ];
  const demands = [
    operands.filter(({ required }) => required).length,
    ...options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
  ];
  const words = [
    `demands:${demands}`,
    ...operands.flatMap((each, k) =>
      withChoices(`$${k + 1}${each.variadic ? "…" : ""}=`, each.argChoices),
    ),
    ...options.flatMap(({ short, long, required, argChoices }) =>
      [short, long].flatMap((flag) =>
        flag ? withChoices(required ? `${flag}=` : flag, argChoices) : [],
      ),
    ),
  ];
  const below = commands.flatMap((each) => commandNames(each, `${topic} ${each.name()}`));
  return [...under(topic, words), ...below];
}

function statementNames(): Name[] {
  return Object.values(evidence).flatMap(({ statement, mutants, experiments }) => {
    const { id, name, hypotheses, conclusions } = statement;
    return Object.entries({ hypotheses, conclusions, mutants, experiments }).flatMap(
      ([kind, named]) => under(`statement ${id} ${name} ${kind}`, Object.keys(named ?? {})),
    );
  });
}

/** Fields whose own keys depend on the statement or on the assignment. */
const OPEN = /(counterexample|instance|case\.json)\.parameters$|\.(input|witness|toolbox)$/;

/** Each field of a JSON value, with its type. */
export function fieldNames(value: unknown, topic: string): Name[] {
  if (Array.isArray(value)) return value.flatMap((each) => fieldNames(each, `${topic}[]`));
  if (typeof value !== "object" || value === null || OPEN.test(topic)) return [];
  return Object.entries(value).flatMap(([key, field]) => {
    const type = Array.isArray(field) ? "array" : typeof field;
    const words = field === null ? [] : [`${key}:${type}`];
    return [...under(topic, words), ...fieldNames(field, `${topic}.${key}`)];
  });
}

/** Runs each command that writes JSON, in ways that bring out its optional fields. */
async function jsonNames(folder: string): Promise<Name[]> {
  const names: Name[] = [];
  async function run(line: string): Promise<string> {
    const args = line.split(" ").map((word) => word.replace(/^@/, `${folder}/`));
    const { stdout, stderr, code } = await dtsp(...args);
    if (code === 2) throw new Error(`dtsp ${line}: ${stderr}`);
    const command = args.slice(0, args[0] === "course" ? 2 : 1).join(" ");
    if (args.includes("--json")) names.push(...fieldNames(JSON.parse(stdout), `json ${command} $`));
    return stdout;
  }
  await run("generate clusters 16 --out @points.json");
  await run("generate laakso 6 --out @graph.json");
  for (const method of ["--reference optimal", "--portals net --rounds 1", "--within 0.5"]) {
    writeFiles(folder, { result: await run(`solve @points.json ${method} --json`) });
    await run("verify @points.json @result --json");
  }
  await run("verify @graph.json @result --json");
  await run("params --json");
  await run("check 1.5 radius --runs 5 --quick --mutants --as-printed --json");
  await run("check 1.7 --input @graph.json --json");
  await run("falsify 1.7 --drop triangleInequality --out @case.json --json");
  await run("check --replay @case.json --json");
  await run("tighten 1.7 --steps 5 --json");

  writeExample(join(folder, "crowd"));
  writeFiles(folder, { "roster.csv": "id,name\ns001,A\ns002,B\n" });
  await run("course validate @crowd --seeds 1 --json");
  await run("course pack @crowd @pack.json");
  await run("course start @crowd @class/s001 --student s001 --solved");
  edit(join(folder, "class/s001/fullest.ts"), "ball(metric, centre, radius)", "[centre]");
  await run("course grade @class/s001 --json");
  await run("course hint @class/s001 1");
  await run("course batch @crowd @class --roster @roster.csv --out @results --json");

  const stored = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /(?<!package|tsconfig)\.json$/.test(file));
  const fields = (file: string) => fieldNames(JSON.parse(read(join(folder, file))), `file ${file}`);
  return [...names, ...stored.flatMap(fields)];
}

/** All of today's names. `folder` is an empty one to work in. */
export async function currentNames(folder: string): Promise<Name[]> {
  return [...commandNames(await programFor()), ...statementNames(), ...(await jsonNames(folder))];
}
