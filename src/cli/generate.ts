import { Argument, type Command, Option } from "commander";
import { checkOutputs, writeWhole } from "../formats/files.ts";
import { checkLimit, LIMITS } from "../formats/limits.ts";
import { INSTANCE_WRITERS } from "../formats/write.ts";
import { type FamilyName, type FamilyOptions, families } from "../metric/families.ts";
import { InputError } from "../metric/input-error.ts";
import { seededRandom } from "../metric/random.ts";
import { NORMS } from "../metric/spaces.ts";
import { aligned } from "../metric/text.ts";
import { examples, parseInteger } from "./common/arguments.ts";

type Format = keyof typeof INSTANCE_WRITERS;

interface Flags extends FamilyOptions {
  readonly seed: number;
  readonly format?: Format;
  readonly out: string;
}

/** For each family: what it is, the most points that can be read back, and the options it obeys. */
const ABOUT: Record<FamilyName, readonly [string, number, ...(keyof FamilyOptions)[]]> = {
  uniform: ["uniform points in a cube", LIMITS.points, "dimension", "norm"],
  clusters: ["clusters of clusters, at many scales", LIMITS.points, "dimension", "norm"],
  rows: ["dense rows of points, far apart", LIMITS.points, "norm"],
  roads: ["travel times on a grid of streets with some fast roads", LIMITS.graphPoints],
  graph: ["a random graph, whose doubling dimension grows with its size", LIMITS.graphPoints],
  tree: ["a random tree", LIMITS.graphPoints],
  ultrametric: ["the leaves of a random binary hierarchy", LIMITS.matrixPoints],
  snowflake: [
    "square roots of the distances among uniform points",
    LIMITS.matrixPoints,
    "dimension",
    "norm",
  ],
  laakso: ["the Laakso graph: doubling, but far from Euclidean", LIMITS.graphPoints],
};

/** Adds `dtsp generate`. */
export function register(program: Command): void {
  const list = aligned(Object.entries(ABOUT).map(([name, [what]]) => [`  ${name}`, what]));
  program
    .command("generate")
    .summary("make a seeded instance of a metric family")
    .description("Make a seeded instance of a metric family, which dtsp solve can read.")
    .addArgument(new Argument("<family>", "the kind of metric").choices(Object.keys(families)))
    .argument("[points]", "how many points", parseInteger(1), 100)
    .option("--seed <number>", "the same seed gives the same instance", parseInteger(0), 1)
    .option(
      "--dimension <k>",
      "how many coordinates a point has (default: 2)",
      parseInteger(1, LIMITS.dimensions),
    )
    .addOption(new Option("--norm <name>", "how coordinates make a distance").choices(NORMS))
    .addOption(
      new Option("--format <name>", "by default as --out ends (.tsp, .csv), or else json").choices(
        Object.keys(INSTANCE_WRITERS),
      ),
    )
    .option("--out <file>", "where to write it; - is standard output", "-")
    .addHelpText("after", `\nFamilies:\n${list.join("\n")}`)
    .addHelpText(
      "after",
      examples(
        "dtsp generate uniform 1000 --dimension 3 --out cube.tsp",
        "dtsp generate laakso 174 | dtsp solve -",
      ),
    )
    .action(run);
}

function run(family: FamilyName, n: number, flags: Flags): void {
  const [, most, ...obeyed] = ABOUT[family];
  for (const option of ["dimension", "norm"] as const) {
    if (flags[option] === undefined || obeyed.includes(option)) continue;
    throw new InputError(`--${option} has no meaning for the family ${family}`);
  }
  checkLimit(n, most, `points for the family ${family}`);
  checkLimit(n * (flags.dimension ?? 2), LIMITS.values / 2, "coordinates in all");
  checkOutputs([flags.out]);
  const data = families[family](n, seededRandom(flags.seed, family), flags);
  const write = INSTANCE_WRITERS[flags.format ?? formatOf(flags.out)];
  writeWhole(flags.out, write(`${family}-${n}`, data));
}

function formatOf(path: string): Format {
  if (/\.tsp$/i.test(path)) return "tsplib";
  return /\.csv$/i.test(path) ? "csv" : "json";
}
