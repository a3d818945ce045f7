import { stringify } from "csv-stringify/sync";
import { metricOf, type SpaceData } from "../metric/families.ts";
import { InputError } from "../metric/input-error.ts";
import { allPoints } from "../metric/metric.ts";
import type { Coordinates, Norm } from "../metric/spaces.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { printable } from "./text.ts";

/** JSON that people can read too: a line for each field, and for each row of a table. */
export function formatJson(document: object): string {
  const fields = Object.entries(document).filter(([, value]) => value !== undefined);
  const lines = fields.map(([key, value]) => {
    const isTable = Array.isArray(value) && typeof value[0] === "object";
    const text = isTable
      ? `[\n${value.map((row) => `    ${JSON.stringify(row)}`).join(",\n")}\n  ]`
      : JSON.stringify(value);
    return `  ${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** Each writes a space whose numbers are whole, as a file that `readInstance` reads. */
export const INSTANCE_WRITERS = {
  json: (name, data) => formatJson({ format: 1, name, ...withAnEdge(data) }),
  tsplib: writeTsplib,
  csv: (_, data) => stringify(tableOf(withAnEdge(data))),
} satisfies Record<string, (name: string, data: SpaceData) => string>;

/** A list of edges can name a lone point only by a loop. */
function withAnEdge(data: SpaceData): SpaceData {
  return "edges" in data && data.edges.length === 0 ? { ...data, edges: [[0, 0, 0]] } : data;
}

const WEIGHT_PREFIXES: Record<Norm, string> = {
  euclidean: "EUC",
  manhattan: "MAN",
  maximum: "MAX",
};

/** TSPLIB has coordinates in two and three dimensions. All else becomes a matrix. */
function writeTsplib(name: string, data: SpaceData): string {
  const metric = metricOf(data);
  const numbered = (points: Coordinates): string[] =>
    points.map((point, x) => `${x + 1} ${point.join(" ")}`);
  const file = (...lines: string[][]): string =>
    [[`NAME : ${printable(name)}`, "TYPE : TSP", `DIMENSION : ${metric.size}`], ...lines, "EOF\n"]
      .flat()
      .join("\n");

  if ("points" in data && [2, 3].includes(data.points[0].length)) {
    const type = `${WEIGHT_PREFIXES[data.norm ?? "euclidean"]}_${data.points[0].length}D`;
    return file([`EDGE_WEIGHT_TYPE : ${type}`, "NODE_COORD_SECTION"], numbered(data.points));
  }
  checkLimit(metric.size, LIMITS.matrixPoints, "points for a TSPLIB matrix");
  const points = allPoints(metric);
  const rows = points.map((x) =>
    points
      .slice(0, x + 1)
      .map((y) => Math.round(metric.distance(x, y)))
      .join(" "),
  );
  const picture = "edges" in data ? data.coordinates : undefined;
  return file(
    ["EDGE_WEIGHT_TYPE : EXPLICIT", "EDGE_WEIGHT_FORMAT : LOWER_DIAG_ROW"],
    picture ? ["DISPLAY_DATA_TYPE : TWOD_DISPLAY"] : [],
    ["EDGE_WEIGHT_SECTION", ...rows],
    picture ? ["DISPLAY_DATA_SECTION", ...numbered(picture)] : [],
  );
}

function tableOf(data: SpaceData): (readonly (string | number)[])[] {
  if ("edges" in data) return [["from", "to", "length"], ...data.edges];
  if ("matrix" in data) {
    const labels = data.matrix.map((_, x) => `P${x}`);
    return [["", ...labels], ...data.matrix.map((row, x) => [labels[x], ...row])];
  }
  if ((data.norm ?? "euclidean") !== "euclidean") {
    throw new InputError(`a CSV file cannot hold the ${data.norm} norm: use --format json`);
  }
  const [first] = data.points;
  return [
    first.map((_, axis) => (first.length <= 3 ? "xyz"[axis] : `x${axis + 1}`)),
    ...data.points,
  ];
}
