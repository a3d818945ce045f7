import { printable } from "../../formats/text.ts";
import type { Instance } from "../../metric/instance.ts";
import { counted, figure, wrap } from "../../metric/text.ts";
import { isReference } from "../../solver/options.ts";
import type { Method, Result } from "../../solver/result.ts";
import { ledgerTable } from "../common/ledger.ts";
import { certifiedRatioText, paint, promise, withCommas } from "../common/style.ts";

const METHODS: Record<Method, string> = {
  edge: "edge portals: a heuristic, by a dynamic program over candidate edges",
  net: "net portals: the paper's dynamic program, with relaxations",
  exact: "the paper's dynamic program over light tours, with no relaxation",
  optimal: "the exact optimum, by the Held-Karp dynamic program",
  "doubled-tree": "the doubled spanning tree, for comparison",
  christofides: "Christofides' algorithm, for comparison",
};

const ENDINGS: Record<Result["stoppedBy"], string> = {
  finished: "",
  within: ", stopped on reaching --within",
  "time-limit": ", stopped by the time limit",
  abort: ", stopped by an interrupt",
};

/** The paper's letters for the parameters that have one. */
const SYMBOLS = new Map([
  ["epsilon", "ε"],
  ["scale", "s"],
  ["maxPortals", "m"],
  ["maxCrossings", "r"],
  ["density", "q"],
]);

/** Options that the other lines of the report already tell. */
const TOLD_ELSEWHERE = ["portals", "exact", "reference", "without", "rounds", "split"];

const LONGEST_TOUR = 60;

/** A result for people to read, in lines of at most `width` columns. */
export function report(instance: Instance, result: Result, width: number): string {
  const field = (label: string, words: readonly string[]): string[] =>
    wrap(`  ${label.padEnd(17)}`, words, width);
  const { length, lowerBound, method } = result;
  const lines = [
    `${paint("bold", printable(result.name))}: ${counted(result.n, "point")}`,
    "",
    ...field("Length", [figure(length, 10)]),
    ...field("Lower bound", [figure(lowerBound, 10)]),
    ...field(
      "Certified ratio",
      `${certifiedRatioText(result)}  ${promise(length, lowerBound)}`.trimEnd().split(" "),
    ),
    "",
    ...field("Method", METHODS[method].split(" ")),
    ...field("Run", isReference(method) ? [] : describeRun(result).split(" ")),
    ...field("Parameters", isReference(method) ? [] : withCommas(describeParameters(result))),
    ...field("Relaxations", withCommas(result.relaxations)),
    "",
    ...field("Tour", describeTour(instance, result)),
    ...ledgerTable(result.ledger, width),
  ];
  return `${lines.join("\n")}\n`;
}

function describeRun({ rounds, denseSplits, stoppedBy, parameters }: Result): string {
  const loop = parameters.split === "sweep" ? " by the sweep" : "";
  return `${counted(rounds, "round")}, ${counted(denseSplits, "dense split")}${loop}${ENDINGS[stoppedBy]}`;
}

function describeParameters({ parameters }: Result): string[] {
  return Object.entries(parameters).flatMap(([key, value]) => {
    if (TOLD_ELSEWHERE.includes(key) || value === undefined || value === null || value === false)
      return [];
    const name =
      SYMBOLS.get(key) ?? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return value === true
      ? name
      : `${name} = ${typeof value === "number" ? figure(value, 4) : value}`;
  });
}

function describeTour({ labels, nodeNumbers }: Instance, { tour }: Result): string[] {
  const name = (x: number): string => printable(String(labels?.[x] ?? nodeNumbers?.[x] ?? x));
  const steps = (points: readonly number[]): string[] =>
    points.map((x) => (labels ? `${name(x)} →` : name(x)));
  const home = labels ? [name(tour[0])] : [];
  if (tour.length <= LONGEST_TOUR) return [...steps(tour), ...home];
  const [head, tail] = [tour.slice(0, 24), tour.slice(-6)];
  const hidden = tour.length - head.length - tail.length;
  return [
    ...steps(head),
    "…",
    ...steps(tail),
    ...home,
    `(${hidden} left out: see --out or --json)`,
  ];
}
