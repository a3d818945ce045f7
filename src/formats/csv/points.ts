import { InputError } from "../../metric/input-error.ts";
import { type Instance, instanceOf } from "../../metric/instance.ts";
import { sphereMetric } from "../../metric/spaces.ts";
import { instanceFrom, withWarnings } from "../instances.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { type CsvRow, headingKey } from "../table.ts";
import { quoted } from "../text.ts";
import { isNumeric, numberReader, placeOf } from "./cells.ts";
import { type CsvSheet, chosenColumns, columnOf, hasHeadings, numericColumns } from "./sheet.ts";

/** The Earth's mean radius, in kilometres. */
const EARTH_RADIUS = 6371.0088;

/** Reads one point a row, with Euclidean distances. */
export function readPoints(sheet: CsvSheet): Instance {
  checkLimit(sheet.body.length, LIMITS.points, "points");
  const columns = chosenColumns(sheet) ?? coordinateColumns(sheet);
  if (columns.length === 0) throw new InputError("found no column of numbers");
  const read = numberReader(sheet.body, columns, sheet);
  const points = sheet.body.map((row) => columns.map((column) => read(row, column)));
  const { labels, warnings } = otherColumns(sheet, columns);
  return withWarnings(instanceFrom({ points }, { name: sheet.name, labels }), warnings);
}

/** Reads one place a row, with great-circle distances in kilometres. */
export function readPlaces(sheet: CsvSheet): Instance {
  checkLimit(sheet.body.length, LIMITS.points, "points");
  const named = [columnOf(sheet.header, "latitude"), columnOf(sheet.header, "longitude")];
  const columns = chosenColumns(sheet) ?? (named.includes(-1) ? coordinateColumns(sheet) : named);
  if (columns.length !== 2) {
    throw new InputError(
      "expected two columns of degrees: give them as --columns LATITUDE,LONGITUDE",
    );
  }
  const read = numberReader(sheet.body, columns, sheet);
  const angle = (row: CsvRow, column: number, what: string, most: number): number => {
    const degrees = spelledDegrees(row.cells[column]) ?? read(row, column);
    if (Math.abs(degrees) <= most) return degrees;
    throw new InputError(
      `${placeOf(row, column)}: ${degrees} is no ${what}, which lies between -${most} and ${most}. ` +
        "If the columns are mixed up, give them as --columns LATITUDE,LONGITUDE",
    );
  };
  const places = sheet.body.map((row) => [
    angle(row, columns[0], "latitude", 90),
    angle(row, columns[1], "longitude", 360),
  ]);
  const radians = places.map((place) => place.map((degrees) => (degrees * Math.PI) / 180));
  return {
    ...instanceOf(sphereMetric(radians, EARTH_RADIUS), sheet.name),
    ...otherColumns(sheet, columns),
    coordinates: places.map(([latitude, longitude]) => [longitude, latitude]),
  };
}

const SEXAGESIMAL =
  /^([-−]?)([\d.,]+) ?(?:° ?(?:([\d.,]+) ?['′] ?(?:([\d.,]+) ?(?:["″]|'') ?)?)?)?([NESW]?)$/i;

/** The degrees in a cell such as 33.87° S or 33°52′12″S, if it is more than a plain number. */
function spelledDegrees(cell = ""): number | undefined {
  const match = isNumeric(cell) ? null : SEXAGESIMAL.exec(cell);
  if (match === null) return undefined;
  const [, minus, whole, minutes = "0", seconds = "0", side] = match;
  const [d, m, s] = [whole, minutes, seconds].map((part) => Number(part.replace(",", ".")));
  if (Number.isNaN(d) || !(m < 60 && s < 60)) return undefined;
  return (minus || /[SW]/i.test(side) ? -1 : 1) * (d + m / 60 + s / 3600);
}

function coordinateColumns(sheet: CsvSheet): number[] {
  const { header, body } = sheet;
  if (hasHeadings(header, "x", "y") && sheet.as !== "latlon") {
    const axes = (["x", "y", "z", "w"] as const).map((axis) => columnOf(header, axis));
    return axes.includes(-1) ? axes.slice(0, axes.indexOf(-1)) : axes;
  }
  if (hasHeadings(header, "x", "y")) return [columnOf(header, "y"), columnOf(header, "x")];
  const naming = [columnOf(header, "name"), columnOf(header, "id")];
  const columns = numericColumns(sheet).filter((column) => !naming.includes(column));
  const [first] = columns;
  const start = body[0].cells[first] === "0" ? 0 : 1;
  const counts =
    body.length > 2 && body.every(({ cells }, x) => cells[first] === String(start + x));
  const isAxis = /^\D+[01]$/.test(headingKey(header?.cells[first] ?? ""));
  if (!counts || columns.length < 3 || isAxis || sheet.as === "points") return columns;
  const rest = columns.slice(1).map((column) => column + 1);
  if (sheet.as === "latlon") return columns.slice(1);
  throw new InputError(
    `column ${first + 1} is ambiguous, since it counts the rows: give --columns ${rest.join(",")} ` +
      "if it numbers the points, or --as points if it is a coordinate",
  );
}

/** Takes labels from the columns that are not `used`, and warns of numbers that go unread. */
function otherColumns(
  sheet: CsvSheet,
  used: readonly number[],
): Pick<Instance, "labels" | "warnings"> {
  const { header, body, allColumns } = sheet;
  const numeric = numericColumns(sheet);
  const spare = allColumns.filter(
    (column) => !used.includes(column) && body.some(({ cells }) => cells[column]),
  );
  const id = columnOf(header, "id");
  const tellsApart = (column: number): boolean =>
    2 * new Set(body.map(({ cells }) => cells[column])).size > body.length;
  const text = spare.filter((column) => !numeric.includes(column) && tellsApart(column));
  const source = [columnOf(header, "name"), ...text, id, header ? -1 : 0].find((column) =>
    spare.includes(column),
  );
  const labels =
    source === undefined
      ? undefined
      : body.map(({ cells, line }) => cells[source] || `line ${line}`);

  const warnings: string[] = [];
  const nameOf = (column: number): string =>
    header?.cells[column] ? quoted(header.cells[column]) : String(column + 1);
  const unread = spare.filter(
    (column) => numeric.includes(column) && column !== source && column !== id,
  );
  if (unread.length > 0 && !sheet.columns) {
    warnings.push(
      `the coordinates are ${used.map(nameOf).join(", ")}, and the numbers in ` +
        `${unread.slice(0, 8).map(nameOf).join(", ")} are ignored: --columns chooses others`,
    );
  }
  if (used.length === 1 && !sheet.columns && !sheet.as) {
    warnings.push(`only column ${nameOf(used[0])} holds coordinates, so the points lie on a line`);
  }
  const last = labels?.at(-1) ?? "";
  if (/^((grand)?totals?|sum|summe|average|mean)$/.test(headingKey(last))) {
    throw new InputError(
      `line ${body.at(-1)?.line}: ${quoted(last)} looks like a summary, not a point: delete the row, or rename it`,
    );
  }
  return { labels, warnings };
}
