import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import { counted } from "../../metric/text.ts";
import { noted, type ReadOptions, withWarnings } from "../details.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { matrixInstance } from "../matrices.ts";
import {
  type Document,
  dimensionOf,
  forEachNumber,
  type Passage,
  parseDocument,
  wordAt,
} from "./syntax.ts";
import { MATRIX_LAYOUTS, WEIGHT_TYPES } from "./weights.ts";

const OTHER_PROBLEMS = new Map([
  ["ATSP", "an asymmetric instance"],
  ["CVRP", "a vehicle routing problem"],
  ["HCP", "a Hamiltonian cycle problem"],
  ["SOP", "a sequential ordering problem"],
  ["TOUR", "a tour"],
]);
const SECTIONS = [
  "NODE_COORD_SECTION",
  "EDGE_WEIGHT_SECTION",
  "DISPLAY_DATA_SECTION",
  "TOUR_SECTION",
];

/**
 * Reads a symmetric TSPLIB instance.
 *
 * @throws InputError that names the cause and the place, or the feature that cannot be honoured.
 */
export function readTsplib(text: string, options: ReadOptions = {}): Instance {
  const document = parseDocument(text);
  refuseOtherProblems(document, options);
  const name = document.entries.get("NAME")?.text || options.name || "instance";
  const implied = document.entries.has("EDGE_WEIGHT_SECTION") ? "EXPLICIT" : undefined;
  const type = wordAt(document, "EDGE_WEIGHT_TYPE") ?? implied;
  const instance =
    type === "EXPLICIT" ? readExplicit(document, options) : readCoordinates(document, type);
  return withWarnings({ ...instance, name }, document.warnings);
}

function refuseOtherProblems(document: Document, { symmetric }: ReadOptions): void {
  const type = wordAt(document, "TYPE") ?? "TSP";
  if (type !== "TSP" && type !== "STSP" && !(type === "ATSP" && symmetric)) {
    const advice = type === "ATSP" ? ". --symmetric takes the mean of the two directions" : "";
    const what = OTHER_PROBLEMS.get(type) ?? "another kind of problem";
    throw new InputError(
      `TYPE ${type} is ${what}: only symmetric instances, TYPE TSP, can be solved${advice}`,
    );
  }
  for (const [keyword, { line, text }] of document.entries) {
    const isForeign =
      /_SECTION$|^FIXED_EDGES$|^CAPACITY$/.test(keyword) && !SECTIONS.includes(keyword);
    if (isForeign && !["", "-1"].includes(text.trim())) {
      const reason = keyword.startsWith("FIXED") ? "fixed edges" : "a plain tour of all points";
      const advice = keyword.startsWith("FIXED") ? "cannot keep" : "finds only";
      throw new InputError(
        `line ${line}: ${keyword} is not supported: the solver ${advice} ${reason}`,
      );
    }
  }
}

function sectionOf({ entries }: Document, keyword: string): Passage {
  const section = entries.get(keyword);
  if (section === undefined) throw new InputError(`${keyword} is missing`);
  return section;
}

/** Looks up the value of `keyword` among those that are `known`. */
function lookUp<T>(known: ReadonlyMap<string, T>, keyword: string, value: string | undefined): T {
  const found = known.get(value ?? "");
  if (found !== undefined) return found;
  const problem = value === undefined ? "is missing" : `${value} is not supported`;
  const others = keyword === "EDGE_WEIGHT_TYPE" ? ", EXPLICIT" : "";
  throw new InputError(
    `${keyword} ${problem}: it must be one of ${[...known.keys()].join(", ")}${others}`,
  );
}

function readCoordinates(document: Document, type: string | undefined): Instance {
  const { dimension, measure } = lookUp(WEIGHT_TYPES, "EDGE_WEIGHT_TYPE", type);
  const declared = dimensionOf(document);
  checkLimit(declared ?? 0, LIMITS.points, "points");
  const nodes = readNodes(sectionOf(document, "NODE_COORD_SECTION"), dimension);
  if (declared !== undefined && declared !== nodes.size) {
    throw new InputError(
      `${declared} points declared in DIMENSION, but ${nodes.size} found in NODE_COORD_SECTION`,
    );
  }
  if (nodes.size === 0) throw new InputError("NODE_COORD_SECTION has no points");
  const nodeNumbers = [...nodes.keys()];
  const isPlain = nodeNumbers.every((node, x) => node === x + 1);
  const labels = isPlain ? undefined : nodeNumbers.map(String);
  return {
    name: "",
    ...measure([...nodes.values()]),
    integral: true,
    labels,
    nodeNumbers,
    reading: `${counted(nodes.size, "point")}, from TSPLIB's ${type}, with its rounding`,
    warnings: [],
  };
}

/** Each node's coordinates by its number, in the order of the file. */
function readNodes(section: Passage, dimension: number): Map<number, number[]> {
  const lines = new Map<number, number[]>();
  let count = 0;
  forEachNumber(section, (value, line) => {
    if (!lines.get(line)?.push(value)) lines.set(line, [value]);
    checkLimit(Math.max(lines.size - 1, Math.floor(++count / 4)), LIMITS.points, "points");
  });
  const rows = [...lines];
  if (rows.at(-1)?.[1].join() === "-1") rows.pop();
  // Node numbers may be left out, unless a missing coordinate would look just the same.
  const firsts = rows.map(([, [first]]) => first).sort((a, b) => a - b);
  const areDistinct = firsts.every(
    (first, x) => Number.isInteger(first) && first !== firsts[x - 1],
  );
  const areNodes =
    areDistinct && (dimension === 3 || firsts.at(-1) === firsts[0] + rows.length - 1);
  if (!areNodes && rows.every(([, values]) => values.length === dimension)) {
    return new Map(rows.map(([, values], x) => [x + 1, values]));
  }
  const nodes = new Map<number, number[]>();
  for (const [line, [node, ...point]] of rows) {
    if (point.length !== dimension) {
      throw new InputError(
        `line ${line}: expected a node number and ${dimension} coordinates, but found ${point.length + 1} numbers`,
      );
    }
    if (!Number.isSafeInteger(node) || node < 0) {
      throw new InputError(`line ${line}: ${node} is not a node number`);
    }
    if (nodes.has(node)) throw new InputError(`line ${line}: node ${node} is listed twice`);
    nodes.set(node, point);
  }
  return nodes;
}

function readExplicit(document: Document, options: ReadOptions): Instance {
  const declared = dimensionOf(document);
  checkLimit(declared ?? 0, LIMITS.matrixPoints, "points for a matrix");
  const weights: number[] = [];
  forEachNumber(sectionOf(document, "EDGE_WEIGHT_SECTION"), (value) => {
    checkLimit(weights.push(value), LIMITS.values, "weights");
  });
  const isFull = declared !== undefined && weights.length === declared ** 2;
  const format = wordAt(document, "EDGE_WEIGHT_FORMAT") ?? (isFull ? "FULL_MATRIX" : undefined);
  const layout = lookUp(MATRIX_LAYOUTS, "EDGE_WEIGHT_FORMAT", format);
  // Rows grow or shrink evenly, so their mean length is that of the first and the last.
  const length = ([from, to]: readonly [number, number]): number => to - from;
  const needed = (n: number): number => (n * (length(layout(0, n)) + length(layout(n - 1, n)))) / 2;
  let n = declared ?? 1;
  while (declared === undefined && needed(n) < weights.length) n++;
  if (weights.length === needed(n) + 1 && weights.at(-1) === -1) weights.pop();
  if (weights.length !== needed(n)) {
    throw new InputError(
      `${format} for ${n} points needs ${needed(n)} weights, but EDGE_WEIGHT_SECTION has ${weights.length}`,
    );
  }
  checkLimit(n, LIMITS.matrixPoints, "points for a matrix");

  const rows = Array.from({ length: n }, () => new Float64Array(n));
  for (let x = 0, next = 0; x < n; x++) {
    const [from, to] = layout(x, n);
    for (let y = from; y < to; y++) {
      rows[x][y] = weights[next++];
      if (format !== "FULL_MATRIX") rows[y][x] = rows[x][y];
    }
  }
  const instance = matrixInstance(rows, { ...options, nodeNumbers: rows.map((_, x) => x + 1) });
  return withPicture(noted(instance, `from TSPLIB's ${format}`), document);
}

/** Adds the coordinates that a matrix may come with. They only serve drawing, so faults pass. */
function withPicture(instance: Instance, document: Document): Instance {
  const { entries } = document;
  const section = entries.get("DISPLAY_DATA_SECTION") ?? entries.get("NODE_COORD_SECTION");
  if (section === undefined) return instance;
  try {
    const dimension = wordAt(document, "NODE_COORD_TYPE") === "THREED_COORDS" ? 3 : 2;
    const nodes = [...readNodes(section, dimension)].sort(([a], [b]) => a - b);
    if (nodes.length === instance.cost.size)
      return { ...instance, coordinates: nodes.map(([, point]) => point) };
    throw new InputError(`there are ${nodes.length} for ${instance.cost.size} points`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return withWarnings(instance, [`the display coordinates are ignored: ${error.message}`]);
  }
}
