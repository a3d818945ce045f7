import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import { counted } from "../metric/text.ts";
import { type NumberedRecord, readRecords } from "./csv/records.ts";
import type { CsvOptions } from "./csv/sheet.ts";
import { chosenField, noted, withWarnings } from "./details.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { occurrences } from "./table.ts";
import { at, demand, plainLines, printable, quoted } from "./text.ts";

/** Whether `text` begins with two tags. */
export function looksLikeXml(text: string): boolean {
  return /^\s*<[?!a-z][^>]*>\s*</i.test(plainLines(text.slice(0, 2 ** 14)));
}

/** Reads the places of GPX or KML, or the edges of GraphML. */
export function readXml(text: string, options: CsvOptions): Instance {
  const root = rootOf(plainLines(text).trimEnd());
  const format = FORMATS.get(tagOf(root));
  if (format)
    return at(`as ${format.name}`, () => noted(format.read(root, options), `in ${format.name}`));
  throw new InputError(
    `this is XML whose root is ${quoted(root.name)}, and only GPX, KML and GraphML can be read`,
  );
}

const FORMATS = new Map([
  ["gpx", { name: "GPX", read: readGpx }],
  ["kml", { name: "KML", read: readKml }],
  ["graphml", { name: "GraphML", read: readGraphMl }],
]);

function rootOf(text: string): XmlElement {
  checkLimit(occurrences(text, "<"), LIMITS.tags, "tags");
  const body = text.trimStart();
  try {
    return parseXml(body).root as XmlElement;
  } catch (error) {
    // The parser is recursive.
    if (error instanceof RangeError) throw new InputError("the XML is nested too deeply");
    if (!(error instanceof XmlError)) throw error;
    const line = error.line + occurrences(text.slice(0, -body.length), "\n");
    const reason = printable(error.message.replace(/ \(line \d.*/s, "").slice(0, 100));
    throw new InputError(`not valid XML at line ${line}: ${reason}`);
  }
}

/** An element's name, without the prefix of its namespace. */
function tagOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1).toLowerCase();
}

function childrenOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

/** The outermost elements with this tag, in the order of the file. */
function within(parent: XmlElement, tag: string): XmlElement[] {
  const found: XmlElement[] = [];
  const open = [parent];
  for (let next = open.pop(); next; next = open.pop()) {
    if (tagOf(next) === tag) found.push(next);
    else for (const child of childrenOf(next).reverse()) open.push(child);
  }
  return found;
}

function placeRecord(i: number, holder: XmlElement, lat = "", lon = ""): NumberedRecord {
  const name = childrenOf(holder).find((child) => tagOf(child) === "name")?.text ?? "";
  return [
    i + 1,
    new Map(Object.entries({ lat, lon, name }).map(([key, cell]) => [key, cell.trim()])),
  ];
}

/** A GPX file may have waypoints, the points of routes, and the points of tracks. */
function readGpx(root: XmlElement, options: CsvOptions): Instance {
  const tags = ["wpt", "rtept", "trkpt"].filter((tag) => within(root, tag).length > 0);
  demand(tags.length > 0, "there is no wpt, rtept or trkpt");
  const tag = chosenField(tags, options);
  const records = within(root, tag).map((point, i) =>
    placeRecord(i, point, point.attributes.lat, point.attributes.lon),
  );
  return noted(readRecords(records, tag, { name: options.name, as: "latlon" }), `of each ${tag}`);
}

/** KML's coordinates are "longitude,latitude", and perhaps a height. */
function readKml(root: XmlElement, { name }: CsvOptions): Instance {
  const marks = within(root, "placemark");
  const records = marks.flatMap((mark, i) =>
    within(mark, "point").map((point) => {
      const [lon, lat] = within(point, "coordinates")[0]?.text.split(",") ?? [];
      return placeRecord(i, mark, lat, lon);
    }),
  );
  demand(records.length > 0, "no Placemark has a Point, and lines and areas are not read");
  const others = marks.length - new Set(records.map(([number]) => number)).size;
  const warnings = others > 0 ? [`${counted(others, "Placemark")} with no Point went unread`] : [];
  return withWarnings(readRecords(records, "Placemark", { name, as: "latlon" }), warnings);
}

/** An edge's data go by keys, whose names and defaults are declared above the graph. */
function readGraphMl(root: XmlElement, options: CsvOptions): Instance {
  const keys = within(root, "key").filter(({ attributes }) =>
    ["edge", "all"].includes(attributes.for ?? "all"),
  );
  const headings = new Map(
    keys.map(({ attributes }) => [attributes.id, attributes["attr.name"] ?? attributes.id]),
  );
  const edges = within(root, "edge");
  const records = edges.map((edge, i): NumberedRecord => {
    const { source = "", target = "" } = edge.attributes;
    const cells = new Map(Object.entries({ source, target }));
    const set = (id: string, cell: string): void =>
      void cells.set(headings.get(id) ?? `${id}`, cell.trim());
    for (const key of keys)
      for (const { text } of within(key, "default")) set(key.attributes.id, text);
    for (const { attributes, text } of within(edge, "data")) set(attributes.key, text);
    return [i + 1, cells];
  });
  const directed =
    within(root, "graph")[0]?.attributes.edgedefault === "directed" ||
    edges.some(({ attributes }) => attributes.directed === "true");
  const declared = within(root, "node").length;
  return readRecords(records, "edge", { ...options, as: "edges", directed, declared });
}
