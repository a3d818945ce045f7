// What the heading of a column says that it holds.
import { type CsvRow, headingKey } from "../table.ts";
import { isNumeric } from "./cells.ts";

/** Whole headings, as {@link headingKey} spells them. */
const HEADINGS = {
  x: /^(x|xcoord(inate)?|coord(inate)?x|posx|xpos|xk?m|east(ing)?)$/,
  y: /^(y|ycoord(inate)?|coord(inate)?y|posy|ypos|yk?m|north(ing)?)$/,
  z: /^(z|zcoord(inate)?|coord(inate)?z|posz|zpos|zk?m)$/,
  w: /^w$/,
  x1: /^(x|dim|coord)1$/,
  x2: /^(x|dim|coord)2$/,
  latitude:
    /^(gps|geo|stop|decimal)?(lat|latitud[eo]?|latitudine|breite(ngrad)?|широта|[纬緯]度)(deg(rees)?|dd)?$/,
  longitude:
    /^(gps|geo|stop|decimal)?(lon|lng|long|longitud[eo]?|longitudine|lange(ngrad)?|долгота|[经経經]度)(deg(rees)?|dd)?$/,
  from: /^(from|source|src|origin|start|tail|u|von|(node|city|point|vertex)[1a])(id|node|city)?$/,
  to: /^(to|target|dst|dest(ination)?|end|head|v|nach|(node|city|point|vertex)[2b])(id|node|city)?$/,
  length:
    /^(weight|w|dist(ance)?|d|length|cost|(travel)?time|duration|km|miles|minutes)(k?m|mi|min|s)?$/,
  name: /^((stop|city|place|site|point|node|customer|location)?(name|label)|city|place|town|stop|site|location|address|customer|nom|nombre|ort|stadt)$/,
  id: /^((stop|city|place|site|point|node|customer|location|object|f)?(id|no|nr|number|index)|node|point|vertex|idx|row|code|unnamed0)$/,
};

type Meaning = keyof typeof HEADINGS;

/** Words that give a longer heading its meaning, as in city_lat, POINT_X or pickupLongitude. */
const WORDS: Partial<Record<Meaning, RegExp>> = {
  x: /^(x|easting)$/,
  y: /^(y|northing)$/,
  z: /^z$/,
  latitude: /^lat$|latt?itud|^breitengrad$/,
  longitude: /^(lon|lng|long)$|longt?itud|^langengrad$/,
  from: /^(from|source|origin)$/,
  to: /^(to|target|dest|destination)$/,
  length: /^(weight|dist|distance|length|cost|time|duration|km|miles|minutes|seconds)$/,
  id: /^id$/,
};

function wordsOf(heading: string): string[] {
  return heading
    .slice(0, 200)
    .split(/[^\p{L}\p{M}]+|(?<=\p{Ll})(?=\p{Lu})/u)
    .map(headingKey);
}

/** The columns whose whole heading has this meaning, or else those with a word that has it. */
export function columnsOf(header: CsvRow | undefined, meaning: Meaning): number[] {
  const cells = header?.cells ?? [];
  const where = (test: (cell: string) => boolean): number[] =>
    cells.flatMap((cell, column) => (test(cell) ? [column] : []));
  const whole = where((cell) => HEADINGS[meaning].test(headingKey(cell)));
  const pattern = WORDS[meaning];
  // A row with numbers holds data, whose names may have any word in them.
  if (whole.length > 0 || !pattern || cells.some(isNumeric)) return whole;
  const worded = where((cell) => wordsOf(cell).some((word) => pattern.test(word)));
  return worded.length > 0 ? worded : runTogether(cells.map(headingKey), meaning);
}

/** "citylat" is a latitude if "citylon" stands beside it, though "flat" alone is none. */
function runTogether(keys: readonly string[], meaning: Meaning): number[] {
  const side = ["latitude", "longitude"].indexOf(meaning);
  if (side < 0) return [];
  return keys.flatMap((key, column) => {
    if (!key.includes("lat")) return [];
    const partners = ["lon", "lng", "long"].map((word) => key.replace(/lat(?!.*lat)/, word));
    const partner = keys.findIndex((other) => partners.includes(other));
    return partner < 0 ? [] : [[column, partner][side]];
  });
}

/** The first column whose heading has this meaning, or −1. */
export function columnOf(header: CsvRow | undefined, meaning: Meaning): number {
  // A first column headed by nothing, or by "#", counts the rows.
  if (meaning === "id" && header?.cells.length && headingKey(header.cells[0]) === "") return 0;
  return columnsOf(header, meaning)[0] ?? -1;
}

/** Whether a row has all these headings, each in a cell of its own. */
export function hasHeadings(row: CsvRow | undefined, ...meanings: Meaning[]): boolean {
  const columns = meanings.map((meaning) => columnOf(row, meaning));
  return !columns.includes(-1) && new Set(columns).size === columns.length;
}

/** A heading that speaks of degrees, though no pair of latitude and longitude is found. */
export function strayDegrees(header: CsvRow | undefined): string | undefined {
  const [column] = [...columnsOf(header, "latitude"), ...columnsOf(header, "longitude")];
  const both = /latl(on|ng)|l(on|ng)g?lat/;
  return header?.cells[column] ?? header?.cells.find((cell) => both.test(headingKey(cell)));
}
