import type { Command } from "commander";
import { aligned, figure, wrap } from "../metric/text.ts";
import { DEFAULTS, optionsInForce, type SolveOptions, settingsOf } from "../solver/options.ts";
import {
  HIDDEN_CONSTANTS,
  type PaperParameterName,
  paperParameters,
} from "../solver/paper-parameters.ts";
import { examples, parseBetween, parseInteger } from "./common/arguments.ts";
import { lineWidth, print, printJson } from "./common/output.ts";

interface Flags {
  readonly n: number;
  readonly epsilon: number;
  readonly dimension: number;
  readonly json?: boolean;
}

/** Adds `dtsp params`. */
export function register(program: Command): void {
  program
    .command("params")
    .description("show the paper's parameters beside the solver's defaults")
    .option("-n, --n <points>", "the number of points", parseInteger(3), 1000)
    .option("--epsilon <e>", "ε, the accuracy", parseBetween(1e-9, 1), DEFAULTS.epsilon)
    .option("--dimension <D>", "the doubling dimension", parseBetween(1, 1000), 2)
    .option("--json", "print the table as JSON")
    .addHelpText("after", examples("dtsp params --n 1000 --epsilon 0.05 --dimension 2"))
    .action((flags: Flags) => (flags.json ? printAsJson : printAsText)(flags));
}

type Defaults = Partial<Record<PaperParameterName, number>>;

/** The defaults of each way to run, by the paper's letters. */
function defaults(): Record<"exact" | "net" | "edge", Defaults> {
  const lettered = (way: SolveOptions): Defaults => {
    const own = optionsInForce(settingsOf(way, 1));
    const { scale: s = 1, portalDepth, maxPortals: m, maxCrossings: r, density: q, guesses } = own;
    return { s, M: portalDepth === undefined ? undefined : s ** portalDepth, m, r, q, guesses };
  };
  return {
    exact: lettered({ exact: true }),
    net: lettered({ portals: "net" }),
    edge: lettered({ portals: "edge" }),
  };
}

function printAsJson({ n, epsilon, dimension }: Flags): void {
  const paper = Object.entries(paperParameters(n, epsilon, dimension)).map(([name, parameter]) => [
    name,
    { value: Number((10 ** parameter.log10).toPrecision(10)), ...parameter },
  ]);
  printJson({
    n,
    epsilon,
    dimension,
    paper: Object.fromEntries(paper),
    defaults: defaults(),
    hiddenConstants: HIDDEN_CONSTANTS,
  });
}

function printAsText({ n, epsilon, dimension }: Flags): void {
  const paper = Object.entries(paperParameters(n, epsilon, dimension));
  const ways = Object.values(defaults());
  const rows = paper.map(([name, { meaning, log10 }]) => [
    `  ${name}`,
    meaning,
    written(log10),
    ...ways.map((way) => String(way[name as PaperParameterName] ?? "–")),
  ]);
  print([
    `Parameters for n = ${n}, ε = ${epsilon} and doubling dimension D = ${dimension}`,
    "",
    ...aligned([["", "", "the paper", "--exact", "net", "edge"], ...rows], "< <17 >9 >9 >9 >9"),
    "",
    "The last three columns are the solver's defaults, which carry no 1 + ε guarantee.",
    "",
    "Formulas (log is to base 2):",
    ...aligned(paper.map(([name, { formula }]) => [`  ${name}`, formula])),
    "",
    "Hidden constants:",
    ...HIDDEN_CONSTANTS.flatMap((sentence) => wrap("  - ", sentence.split(" "), lineWidth())),
  ]);
}

function written(log10: number): string {
  if (log10 > -3 && log10 < 6) return figure(10 ** log10, 6);
  const exponent = Math.floor(log10);
  return `${(10 ** (log10 - exponent)).toFixed(1)}e${exponent}`;
}
