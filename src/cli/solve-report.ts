import { plainNumber } from "../formats/numbers.ts";
import { printable } from "../formats/text.ts";
import type { Instance } from "../metric/instance.ts";
import type { LedgerRow, Method, Result } from "../solver/result.ts";
import { counted, promise, ratioText, wrap } from "./solve-text.ts";

const METHODS: Record<Method, string> = {
  edge: "edge portals: the paper's random clusters, crossed only by candidate edges",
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
const TOLD_ELSEWHERE = ["portals", "exact", "reference", "without", "rounds"];

const LONGEST_TOUR = 60;

/** A result for people to read, in lines of at most `width` columns. */
export function report(instance: Instance, result: Result, width: number): string {
  const field = (label: string, words: readonly string[]): string[] =>
    wrap(`  ${label.padEnd(17)}`, words, width);
  const { length, lowerBound, certifiedRatio, method } = result;
  const lines = [
    `${printable(result.name)}: ${counted(result.n, "point")}`,
    "",
    ...field("Length", [plainNumber(length, 10)]),
    ...field("Lower bound", [plainNumber(lowerBound, 10)]),
    ...field(
      "Certified ratio",
      `${ratioText(certifiedRatio)}  ${promise(length, lowerBound)}`.split(" "),
    ),
    "",
    ...field("Method", METHODS[method].split(" ")),
    ...field(
      "Run",
      ["edge", "net", "exact"].includes(method) ? describeRun(result).split(" ") : [],
    ),
    ...field("Parameters", withCommas(describeParameters(result))),
    ...field("Relaxations", withCommas(result.relaxations)),
    "",
    ...field("Tour", describeTour(instance, result)),
    ...ledgerTable(result.ledger, width),
  ];
  return `${lines.join("\n")}\n`;
}

function withCommas(items: readonly string[]): string[] {
  return items.map((item, i) => (i + 1 < items.length ? `${item},` : item));
}

function describeRun({ rounds, denseSplits, stoppedBy }: Result): string {
  return `${counted(rounds, "round")}, ${counted(denseSplits, "dense split")}${ENDINGS[stoppedBy]}`;
}

function describeParameters({ parameters }: Result): string[] {
  return Object.entries(parameters).flatMap(([key, value]) => {
    if (TOLD_ELSEWHERE.includes(key) || value === undefined || value === null || value === false)
      return [];
    const name =
      SYMBOLS.get(key) ?? key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return value === true
      ? name
      : `${name} = ${typeof value === "number" ? plainNumber(value, 4) : value}`;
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
    `(and ${hidden} more: --out or --json has all)`,
  ];
}

/** One row per inequality. The claims take what room the numbers leave. */
function ledgerTable(ledger: readonly LedgerRow[], width: number): string[] {
  if (ledger.length === 0) return [];
  const side = (value: number): string => plainNumber(value, 6);
  const cells = [
    ["Lemma", "Role", "Left", " ", "Right", "Holds"],
    ...ledger.map((row) => [
      row.statement,
      row.role,
      side(row.lhs),
      row.holds ? "≤" : ">",
      side(row.rhs),
      row.holds ? "yes" : "NO",
    ]),
  ];
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const room = width - widths.reduce((sum, each) => sum + each + 2, 0);
  const lines = cells.flatMap(([lemma, role, lhs, sign, rhs, holds], i) => {
    const row = ledger[i - 1];
    const isNewPlace =
      row?.on && (row.on !== ledger[i]?.on || row.statement !== ledger[i]?.statement);
    const [first, ...rest] = [
      ...wrap("", (row?.claim ?? "Claim").split(" "), room),
      ...(isNewPlace ? wrap("  ", `on ${row.on}`.split(" "), width - widths[0] - 4) : []),
    ];
    const numbers = `${lhs.padStart(widths[2])} ${sign} ${rhs.padEnd(widths[4])}`;
    const line = [
      lemma.padEnd(widths[0]),
      first.padEnd(room),
      numbers,
      role.padEnd(widths[1]),
      holds,
    ].join("  ");
    return [line, ...rest.map((more) => " ".repeat(widths[0] + 2) + more)].map(
      (text) => `  ${text}`,
    );
  });
  const failed = ledger.filter((row) => !row.holds).length;
  const verdict = failed === 0 ? "all hold" : `${failed} DO NOT HOLD`;
  const rule = `  ${"─".repeat(width - 2)}`;
  return [
    "",
    `Ledger: the paper's inequalities, measured on this run (${verdict})`,
    "",
    lines[0],
    rule,
    ...lines.slice(1),
  ];
}
