import { closedTour, tourWeight } from "../graph/tour.ts";
import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import { allPoints, type Point } from "../metric/metric.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { printable } from "./text.ts";
import { dimensionOf, forEachNumber, parseDocument, wordAt } from "./tsplib/syntax.ts";

/** A file that could be read, but holds no tour of the instance. */
export class WrongTour extends InputError {}

function nodeNumbersOf({ nodeNumbers, cost }: Instance): readonly number[] {
  return nodeNumbers ?? allPoints(cost).map((x) => x + 1);
}

/** A TSPLIB tour file. Points go by the instance's own node numbers, or else count from 1. */
export function writeTour(instance: Instance, tour: readonly Point[]): string {
  const nodes = nodeNumbersOf(instance);
  return [
    `NAME : ${printable(instance.name)}.tour`,
    `COMMENT : Length = ${tourWeight(instance.cost, closedTour(tour))}`,
    "TYPE : TOUR",
    `DIMENSION : ${tour.length}`,
    "TOUR_SECTION",
    ...tour.map((x) => nodes[x]),
    "-1",
    "EOF\n",
  ].join("\n");
}

/**
 * Reads a TSPLIB tour, or a bare list of node numbers, as positions in `instance`.
 *
 * @throws InputError if the text is no tour file, or does not list each point once.
 */
export function readTour(text: string, instance: Instance): Point[] {
  const { nodes, declared } = listedNodes(text);
  const n = instance.cost.size;
  if (declared !== undefined && declared !== n) {
    throw new WrongTour(`the tour's DIMENSION is ${declared}, but the instance has ${n} points`);
  }
  // Some tools return to the start, and Concorde begins with the count.
  if (nodes.length === n + 1 && nodes[0] === nodes[n]) nodes.pop();
  else if (nodes.length === n + 1 && nodes[0] === n && nodes.includes(0)) nodes.shift();

  // Other tools ignore the instance's node numbers, and count positions from 1 or from 0.
  const positions = allPoints(instance.cost);
  const numberings = [nodeNumbersOf(instance), positions.map((x) => x + 1), positions];
  const listed = new Set(nodes);
  const fitting = numberings.find((numbers) => numbers.every((node) => listed.has(node)));
  return toPositions(nodes, fitting ?? numberings[0]);
}

function listedNodes(text: string): { nodes: number[]; declared?: number } {
  const document = parseDocument(/^\s*\d/.test(text) ? `TOUR_SECTION ${text}` : text);
  const section = document.entries.get("TOUR_SECTION");
  if (section === undefined) {
    const type = wordAt(document, "TYPE") ?? "TOUR";
    throw new InputError(
      `TOUR_SECTION is missing${type === "TOUR" ? "" : `, and the TYPE is ${type}`}`,
    );
  }
  const nodes: number[] = [];
  let ended = false;
  forEachNumber(section, (node, line) => {
    if (node === -1) ended = true;
    else if (ended)
      throw new InputError(`line ${line}: a second tour begins, and only one can be read`);
    else checkLimit(nodes.push(node) - 1, LIMITS.points, "points");
  });
  return { nodes, declared: dimensionOf(document) };
}

/**
 * The position of each of `nodes` in `numbers`.
 *
 * @throws WrongTour unless `nodes` lists each of `numbers` once.
 */
export function toPositions(nodes: readonly number[], numbers: readonly number[]): Point[] {
  const positions = new Map(numbers.map((node, x) => [node, x]));
  const seen = new Set<number>();
  const tour = nodes.map((node) => {
    const x = positions.get(node);
    if (x === undefined)
      throw new WrongTour(`the tour visits ${node}, which is not a point of the instance`);
    if (seen.has(node)) throw new WrongTour(`the tour visits point ${node} twice`);
    seen.add(node);
    return x;
  });
  const missed = numbers.find((node) => !seen.has(node));
  if (missed === undefined) return tour;
  throw new WrongTour(
    `the tour misses point ${missed}: it visits ${seen.size} of ${numbers.length}`,
  );
}
