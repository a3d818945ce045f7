import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import type { WeightedEdge } from "../../metric/shortest-paths.ts";
import { NORMS } from "../../metric/spaces.ts";
import { counted } from "../../metric/text.ts";
import { instanceFrom, type ReadOptions, withWarnings } from "../instances.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { isUsable, notANumber } from "../numbers.ts";
import { quoted } from "../text.ts";
import { fieldsOf, parseJson, shown } from "./syntax.ts";

const SHAPES = ["points", "matrix", "edges"];

/**
 * Reads `{"points": …}`, `{"matrix": …}` or `{"edges": …}`.
 *
 * @throws InputError that names the cause and the place.
 */
export function readJson(text: string, options: ReadOptions = {}): Instance {
  const expected = 'an object with one of "points", "matrix" and "edges"';
  const given = Object.entries(fieldsOf(parseJson(text), expected));
  const fields = Object.fromEntries(
    given.map(([key, value]) => [key.toLowerCase(), value ?? undefined]),
  );
  const shapes = SHAPES.filter((key) => fields[key] !== undefined);
  if (shapes.length !== 1) {
    const found = (shapes.length > 0 ? shapes : given.map(([key]) => key)).slice(0, 8).map(quoted);
    throw new InputError(`expected ${expected}, but found ${found.join(", ") || "no field"}`);
  }
  if (fields.directed === true) throw new InputError("a directed graph cannot be solved");
  const details = {
    strict: options.strict,
    name: typeof fields.name === "string" ? fields.name : options.name,
    labels:
      fields.labels === undefined ? undefined : listAt("labels", fields.labels).map(readLabel),
  };

  if (shapes[0] === "points") {
    const norm = NORMS.find((name) => name === (fields.norm ?? "euclidean"));
    if (!norm) throw new InputError(`norm: ${shown(fields.norm)} is none of ${NORMS.join(", ")}`);
    return instanceFrom({ points: readRows("points", fields.points), norm }, details);
  }
  const instance =
    shapes[0] === "matrix"
      ? instanceFrom({ matrix: readMatrix(fields.matrix) }, details)
      : readGraph(fields.edges, details);
  if (fields.coordinates === undefined) return instance;
  const coordinates = readRows("coordinates", fields.coordinates);
  if (coordinates.length === instance.cost.size) return { ...instance, coordinates };
  throw new InputError(`coordinates: ${coordinates.length} rows for ${instance.cost.size} points`);
}

function listAt(place: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError(`${place}: expected a list, but found ${shown(value)}`);
}

function badNumber(place: string, value: unknown): InputError {
  if (value === null) return notANumber(place, undefined);
  if (typeof value === "number") {
    return new InputError(`${place}: the number is too large: the limit is ${LIMITS.magnitude}`);
  }
  return new InputError(`${place}: expected a number, but found ${shown(value)}`);
}

function readLabel(label: unknown, i: number): string {
  if (typeof label === "string" || typeof label === "number") return String(label);
  throw new InputError(`labels[${i}]: expected a name, but found ${shown(label)}`);
}

/** Lists of numbers, each as long as `width` or else as the first. */
function readRows(key: string, value: unknown, width?: number): number[][] {
  const rows = listAt(key, value).map((row, i) => listAt(`${key}[${i}]`, row));
  const expected = width ?? rows[0]?.length;
  return rows.map((row, i) => {
    if (row.length === 0) throw new InputError(`${key}[${i}] is empty`);
    if (row.length !== expected) {
      const reason = width ? `there are ${width} rows` : `${key}[0] has ${expected}`;
      throw new InputError(`${key}[${i}] has ${counted(row.length, "number")}, but ${reason}`);
    }
    if (row.every(isUsable)) return row;
    const j = row.findIndex((entry) => !isUsable(entry));
    throw badNumber(`${key}[${i}][${j}]`, row[j]);
  });
}

function readMatrix(value: unknown): number[][] {
  const { length } = listAt("matrix", value);
  checkLimit(length, LIMITS.matrixPoints, "points for a matrix");
  return readRows("matrix", value, length);
}

/** The ends of the edges are positions, or else names. */
function readGraph(value: unknown, details: ReadOptions & Pick<Instance, "labels">): Instance {
  const triples = listAt("edges", value).map((edge, i) => {
    const [u, v, length, ...rest] = listAt(`edges[${i}]`, edge);
    if (length === undefined || rest.length > 0) {
      throw new InputError(`edges[${i}]: expected [from, to, length], but found ${shown(edge)}`);
    }
    if (!isUsable(length)) throw badNumber(`edges[${i}][2]`, length);
    for (const end of [u, v]) {
      if (typeof end === "string" || (Number.isSafeInteger(end) && Number(end) >= 0)) continue;
      throw new InputError(`edges[${i}]: ${shown(end)} is neither a name nor a position from 0 up`);
    }
    return { u, v, length };
  });
  const ends = new Set(triples.flatMap(({ u, v }) => [u, v]));
  if (ends.size === 0 && !details.labels) throw new InputError("edges: the list is empty");

  const name = [...ends].find((end) => typeof end === "string");
  if (name !== undefined) {
    if ([...ends].some((end) => typeof end !== "string")) {
      throw new InputError(`edges: the name ${shown(name)} stands among positions: use one kind`);
    }
    const labels = [...new Set([...(details.labels ?? []), ...[...ends].map(String)])];
    const positions = new Map(labels.map((label, x) => [label, x]));
    const at = (end: unknown): number => Number(positions.get(String(end)));
    const edges = triples.map(({ u, v, length }): WeightedEdge => [at(u), at(v), length]);
    return instanceFrom({ edges }, { ...details, labels });
  }
  const first = !ends.has(0) && ends.has(1) && !details.labels ? 1 : 0;
  const edges = triples.map(
    ({ u, v, length }): WeightedEdge => [Number(u) - first, Number(v) - first, length],
  );
  if (first === 0) return instanceFrom({ edges }, details);
  const last = edges.reduce((most, [x, y]) => Math.max(most, x, y), 0) + 1;
  checkLimit(last, LIMITS.graphPoints, "points for a graph");
  const labels = Array.from({ length: last }, (_, x) => String(x + 1));
  return withWarnings(instanceFrom({ edges }, { ...details, labels }), [
    "no edge has the point 0, so the points are taken to count from 1",
  ]);
}
