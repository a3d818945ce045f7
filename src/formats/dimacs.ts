import type { Instance } from "../metric/instance.ts";
import type { WeightedEdge } from "../metric/shortest-paths.ts";
import { noted, type ReadOptions } from "./details.ts";
import { graphInstance } from "./graphs.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { decimal, isUsable, notANumber } from "./numbers.ts";
import { demand, filledLinesOf, quoted } from "./text.ts";

const PROBLEM_LINE = /^[ \t]*p[ \t]+[a-z][a-z \t]{0,20}[ \t]\d+([ \t]+\d+)?[ \t]*$/im;

/** Whether `text` has DIMACS's line "p sp POINTS EDGES", and then a line of its data. */
export function looksLikeDimacs(text: string): boolean {
  const start = text.slice(0, 2 ** 16);
  return PROBLEM_LINE.test(start) && /^[ \t]*[aev][ \t]+\d/im.test(start);
}

/** Reads a graph in the format of the DIMACS challenges: arcs "a 1 2 5", or edges "e 1 2 5". */
export function readDimacs(text: string, options: ReadOptions): Instance {
  const edges: WeightedEdge[] = [];
  let [n, m, directed] = [0, 0, false];
  for (const { line, content } of filledLinesOf(text)) {
    const [letter, ...words] = content.toLowerCase().split(/\s+/);
    if (letter === "c" || letter.startsWith("#")) continue;
    if (letter === "p" && n === 0) {
      demand(words.length === 3, `line ${line}: expected a graph, with "p sp POINTS EDGES"`);
      [n, m] = words.slice(1).map(Number);
      checkLimit(n, LIMITS.graphPoints, "points for a graph");
      checkLimit(m, LIMITS.edges, "edges");
      continue;
    }
    demand(
      /^[ae]$/.test(letter) && words.length === 3,
      `line ${line}: expected "a FROM TO LENGTH", but found ${quoted(content)}`,
    );
    const [u, v, length] = words.map(decimal);
    if (!isUsable(length)) throw notANumber(`line ${line}`, words[2]);
    const isPoint = (node: number): boolean => Number.isInteger(node) && node >= 1 && node <= n;
    demand(isPoint(u) && isPoint(v), `line ${line}: the points must be numbered from 1 to ${n}`);
    checkLimit(edges.push([u - 1, v - 1, length]), LIMITS.edges, "edges");
    directed ||= letter === "a";
  }
  demand(edges.length === m, `${m} edges declared, but ${edges.length} found`);
  const nodeNumbers = Array.from({ length: n }, (_, x) => x + 1);
  return noted(graphInstance(edges, { ...options, nodeNumbers, directed }, n), "from DIMACS");
}
