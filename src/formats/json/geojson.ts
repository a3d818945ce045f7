import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import { counted } from "../../metric/text.ts";
import { columnOf } from "../csv/headings.ts";
import { type NumberedRecord, readRecords } from "../csv/records.ts";
import type { CsvOptions } from "../csv/sheet.ts";
import { noted, withWarnings } from "../details.ts";
import { demand } from "../text.ts";
import { isObject, listAt, shown, valueAt } from "./syntax.ts";

/** Whether an object has the `type` of a GeoJSON one. */
export function isGeoJson({ type }: Record<string, unknown>): boolean {
  return /^((Feature|Geometry)Collection|Feature|(Multi)?(Point|LineString|Polygon))$/i.test(
    `${type}`,
  );
}

/** Reads the points of GeoJSON, whose positions have the longitude first. */
export function readGeoJson(document: Record<string, unknown>, options: CsvOptions): Instance {
  const crs = valueAt(document, "crs", "properties", "name");
  if (crs !== undefined && !/(CRS:?84|:4326)$/i.test(String(crs)) && !options.as) {
    throw new InputError(
      `the GeoJSON has the reference system ${shown(crs)}: give --as points if that is a ` +
        "projection onto a plane, or --as latlon if it is in degrees",
    );
  }
  const as = options.as === "points" ? "points" : "latlon";
  const axes = as === "points" ? ["x", "y"] : ["longitude", "latitude"];
  const features =
    document.features === undefined ? [document] : listAt("features", document.features);
  const records: NumberedRecord[] = [];
  let others = 0;
  for (const [i, feature] of features.entries()) {
    const positions = positionsOf(valueAt(feature, "geometry") ?? feature);
    if (positions.length === 0) others++;
    for (const position of positions) {
      const cells = axes.map((axis, k) => [axis, String(valueAt(position, k) ?? "")] as const);
      records.push([i + 1, new Map([...cells, ["name", nameOf(feature)]])]);
    }
  }
  demand(
    records.length > 0,
    "the GeoJSON has no Point or MultiPoint, and lines and areas are not read",
  );
  const instance = noted(readRecords(records, "feature", { name: options.name, as }), "in GeoJSON");
  const warning = `${counted(others, "feature")} with no Point or MultiPoint went unread`;
  return withWarnings(instance, others > 0 ? [warning] : []);
}

function positionsOf(geometry: unknown): unknown[] {
  const type = String(valueAt(geometry, "type")).toLowerCase();
  if (type === "point") return [valueAt(geometry, "coordinates")];
  if (type === "multipoint") return listAt("coordinates", valueAt(geometry, "coordinates"));
  if (type !== "geometrycollection") return [];
  return listAt("geometries", valueAt(geometry, "geometries")).flatMap(positionsOf);
}

/** The property that a table would take its labels from, or else the feature's id. */
function nameOf(feature: unknown): string {
  const properties = valueAt(feature, "properties");
  const fields = isObject(properties) ? properties : {};
  const header = { line: 0, cells: Object.keys(fields) };
  const field = (meaning: "name" | "id"): unknown =>
    fields[header.cells[columnOf(header, meaning)]];
  const like = header.cells.find((key) => /name|title/i.test(key)) ?? "title";
  const name = field("name") ?? fields[like] ?? field("id") ?? valueAt(feature, "id");
  return typeof name === "string" || typeof name === "number" ? String(name) : "";
}
