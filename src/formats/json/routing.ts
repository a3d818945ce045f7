// Tables of travel times, as routing servers answer with them.
import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import { counted } from "../../metric/text.ts";
import { chosenField, noted, type ReadOptions } from "../details.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { matrixInstance } from "../matrices.ts";
import { isUsable } from "../numbers.ts";
import { at, demand, quoted } from "../text.ts";
import { badNumber, type Fields, isObject, listAt, shown, valueAt } from "./syntax.ts";

/** The matrices in an answer, by name. Each is taken out only if it is chosen. */
function matricesOf(fields: Fields): Map<string, () => unknown[]> {
  const { sources_to_targets: valhalla, rows: google } = fields;
  // Valhalla and Google have an object for each pair, with all that they measured in it.
  const cellwise = (rows: unknown[], keys: string[], ...inner: string[]) =>
    keys
      .filter((key) => valueAt(rows, 0, 0, key) !== undefined)
      .map((key) => {
        const take = (row: unknown): unknown[] =>
          listAt("a row", row).map((cell) => valueAt(cell, key, ...inner));
        return [key, () => rows.map(take)] as const;
      });
  if (Array.isArray(valhalla)) return new Map(cellwise(valhalla, ["time", "distance"]));
  if (Array.isArray(google) && valueAt(google, 0, "elements")) {
    const rows = google.map((row) => valueAt(row, "elements"));
    return new Map(cellwise(rows, ["duration", "duration_in_traffic", "distance"], "value"));
  }
  // OSRM, openrouteservice and GraphHopper have a matrix for each measure.
  const holder = isObject(valhalla) ? valhalla : fields;
  const keys = ["durations", "times", "distances", "weights"].filter((key) =>
    Array.isArray(valueAt(holder, key, 0)),
  );
  return new Map(keys.map((key) => [key, () => listAt(key, holder[key])]));
}

/** Whether an object is a routing server's answer, even one that reports a failure. */
export function isRoutingTable(fields: Fields): boolean {
  return matricesOf(fields).size > 0 || (typeof fields.code === "string" && "message" in fields);
}

/** Reads the table of OSRM, or of a server like it. */
export function readRoutingTable(fields: Fields, options: ReadOptions): Instance {
  return at("as a routing table, such as OSRM's", () => {
    const matrices = matricesOf(fields);
    demand(
      matrices.size > 0,
      `the server answered ${shown(fields.code)}: ${shown(fields.message)}`,
    );
    const key = chosenField([...matrices.keys()], options);
    const rows = squareOf(key, matrices.get(key)?.() ?? []);
    const [sources, targets] = [fields.sources, fields.destinations ?? fields.targets].map(
      positionsOf,
    );
    const [origins, ends] = [fields.origin_addresses, fields.destination_addresses];
    const areSame = (a: unknown, b: unknown): boolean => !a || !b || String(a) === String(b);
    demand(
      areSame(sources, targets) && areSame(origins, ends),
      "its sources are not its destinations: ask for the same places, in the same order",
    );
    const names = Array.isArray(fields.sources)
      ? fields.sources.map((source) => valueAt(source, "name"))
      : (origins ?? fields.labels ?? fields.names);
    const instance = matrixInstance(rows, { ...options, labels: asLabels(names, rows.length) });
    const coordinates = sources?.length === rows.length ? sources : undefined;
    return noted({ ...instance, coordinates }, `from a routing table's ${quoted(key)}`);
  });
}

function squareOf(key: string, rows: readonly unknown[]): Float64Array[] {
  checkLimit(rows.length, LIMITS.matrixPoints, "points for a matrix");
  return rows.map((value, x) => {
    const row = listAt(`${key}[${x}]`, value);
    demand(
      row.length === rows.length,
      `${key}[${x}] has ${counted(row.length, "destination")}, but there are ${counted(rows.length, "source")}`,
    );
    if (row.every(isUsable)) return Float64Array.from(row);
    const y = row.findIndex((entry) => !isUsable(entry));
    if ((row[y] ?? null) === null)
      throw new InputError(`${key}[${x}][${y}] is missing: the server found no route`);
    throw badNumber(`${key}[${x}][${y}]`, row[y]);
  });
}

/** The longitude and latitude of each waypoint, if all have them. */
function positionsOf(waypoints: unknown): number[][] | undefined {
  if (!Array.isArray(waypoints)) return undefined;
  const positions = waypoints
    .flat()
    .map((waypoint) =>
      ["lon", "lat"].map((axis, k) => valueAt(waypoint, "location", k) ?? valueAt(waypoint, axis)),
    );
  return positions.every((position): position is number[] => position.every(isUsable))
    ? positions
    : undefined;
}

/** OSRM names a waypoint after its street, which may have no name, or several stops. */
function asLabels(names: unknown, n: number): string[] | undefined {
  const tellApart = Array.isArray(names) && names.length === n && new Set(names).size === n;
  return tellApart && names.every((name) => typeof name === "string" && name !== "")
    ? names
    : undefined;
}
