import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { CsvOptions } from "../../src/formats/csv/sheet.ts";
import { readInstance } from "../../src/formats/read.ts";
import { readTable } from "../../src/formats/table.ts";
import { readTour, WrongTour, writeTour } from "../../src/formats/tours.ts";
import { INSTANCE_WRITERS } from "../../src/formats/write.ts";
import { optimalTour } from "../../src/graph/optimum.ts";
import { tourWeight } from "../../src/graph/tour.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { distanceMatrix } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { atMost } from "../../src/metric/tolerance.ts";

const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const costs = (text: string, options?: CsvOptions) =>
  distanceMatrix(readInstance(text, options).cost);
const expected: Record<string, { length?: number; warn?: string; refuse?: string }> = JSON.parse(
  fixture("expected.json"),
);

/** The distances of the points (0, 0), (3, 0) and (3, 4). */
const TRIANGLE = [
  [0, 3, 5],
  [3, 0, 4],
  [5, 4, 0],
];
const tsplib = (type: string, nodes: string, more = "") =>
  `NAME: t\nTYPE: TSP\n${more}EDGE_WEIGHT_TYPE: ${type}\nNODE_COORD_SECTION\n${nodes}\nEOF\n`;
const NODES = "1 0 0\n2 3 0\n3 3 4";
const explicit = (format: string, weights: string, n = "DIMENSION: 4\n") =>
  `${n}EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_SECTION\n${weights}\n`;

function refusal(text: string, options?: CsvOptions): string {
  try {
    readInstance(text, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return "(accepted)";
}

test.each(Object.entries(expected))(
  "the fixture %s gives what is expected",
  (name, { length, warn, refuse }) => {
    if (refuse) return expect(refusal(fixture(name))).toContain(refuse);
    const { cost, warnings } = readInstance(fixture(name));
    expect(tourWeight(cost, optimalTour(cost))).toBeCloseTo(Number(length), 10);
    expect(warnings).toEqual(warn ? [expect.stringContaining(warn)] : []);
  },
);

describe("TSPLIB", () => {
  test.each([
    ["EUC_2D", "1 0 0\n2 1.5 2", 3],
    ["EUC_3D", "1 0 0 0\n2 2 3 6.1", 7],
    ["MAN_2D", "1 0 0\n2 1.3 -1.3", 3],
    ["MAN_3D", "1 0 0 0\n2 1 2 3.4", 6],
    ["MAX_2D", "1 0 0\n2 1.4 -2.5", 3],
    ["MAX_3D", "1 0 0 0\n2 1 9.4 3", 9],
    ["CEIL_2D", "1 0 0\n2 3 4.01", 6],
    ["ATT", "1 0 0\n2 30 10", 10],
    ["ATT", "1 0 0\n2 30 11", 11],
    ["GEO", "1 0 0\n2 0 0.30", 56],
    ["GEO", "1 0 -0.30\n2 0 0.30", 112],
  ])("%s rounds as specified", (type, nodes, cost) => {
    const instance = readInstance(tsplib(type, nodes));
    expect(distanceMatrix(instance.cost)).toEqual([
      [0, cost],
      [cost, 0],
    ]);
    const distance = instance.metric.distance(0, 1);
    expect(cost).toBeGreaterThanOrEqual(distance - instance.rounding);
    expect(cost).toBeLessThanOrEqual(distance + 1);
  });

  test.each([
    ["FULL_MATRIX", "0 11 12 13 11 0 14 15 12 14 0 16 13 15 16 0"],
    ["UPPER_ROW", "11 12 13 14 15 16"],
    ["LOWER_ROW", "11 12 14 13 15 16"],
    ["UPPER_DIAG_ROW", "0 11 12 13 0 14 15 0 16 0"],
    ["LOWER_DIAG_ROW", "0 11 0 12 14 0 13 15 16 0"],
    ["UPPER_COL", "11 12 14 13 15 16"],
    ["LOWER_COL", "11 12 13 14 15 16"],
    ["UPPER_DIAG_COL", "0 11 0 12 14 0 13 15 16 0"],
    ["LOWER_DIAG_COL", "0 11 12 13 0 14 15 0 16 0"],
  ])("%s reads, with or without a DIMENSION", (format, weights) => {
    const matrix = [
      [0, 11, 12, 13],
      [11, 0, 14, 15],
      [12, 14, 0, 16],
      [13, 15, 16, 0],
    ];
    expect(costs(explicit(format, weights))).toEqual(matrix);
    expect(costs(explicit(format, weights.replaceAll(" ", "\n"), ""))).toEqual(matrix);
  });

  test.each([
    tsplib("EUC_2D", NODES).toLowerCase(),
    tsplib("EUC_2D", NODES).replaceAll("\n", "\r\n"),
    tsplib("EUC_2D", NODES).replaceAll(":", ""),
    tsplib("EUC_2D", NODES).replaceAll(":", " =").replace("SECTION", "SECTION :"),
    tsplib("EUC 2D", NODES, "COMMENT: a\nCOMMENT: b\n# c\nDIMENSION:3\n"),
    tsplib("EUC_2D", NODES).replace("TSP", "TSP (a remark)"),
    tsplib("EUC_2D", "0 0 0\n\n1 3 0\n2 3 4\n-1"),
    tsplib("EUC_2D", "70, 0, 0\n5: +3.0e0 0\n012\t3.\t.4D+1"),
    tsplib("EUC_2D", "0 0\n3 0\n3 4"),
    `\uFEFFEDGE_WEIGHT_TYPE:EUC_2D\nNODE_COORD_SECTION\n${NODES}`,
  ])("harmless liberties pass: %j", (text) => {
    expect(costs(text)).toEqual(TRIANGLE);
    expect(readInstance(text).warnings).toEqual([]);
  });

  test.each([
    [tsplib("EUC_2D", NODES).replace("TSP", "ATSP"), "TYPE ATSP"],
    [tsplib("EUC_2D", NODES).replace("TSP", "CVRP"), "TYPE CVRP"],
    [tsplib("XRAY1", NODES), "XRAY1 is not supported"],
    [tsplib("EUC_2D", `${NODES}\nFIXED_EDGES_SECTION\n1 2\n-1`), "line 8: FIXED_EDGES_SECTION"],
    [tsplib("EUC_3D", NODES), "line 5: expected a node number and 3 coordinates"],
    [tsplib("EUC_3D", "20 0 0\n10 3 0\n30 3 4"), "line 5: expected a node number and 3"],
    [tsplib("EUC_2D", "2 0\n1 3\n3 3"), "line 5: expected a node number and 2"],
    [tsplib("EUC_2D", "1 0 0\n1 3 0"), "line 6: node 1 is listed twice"],
    [tsplib("EUC_2D", "1 0 0\n2 NaN 0"), 'line 6: "NaN" is not a number'],
    [tsplib("EUC_2D", "1 0 0\n2 1e200 0"), "too large"],
    [tsplib("EUC_2D", NODES, "DIMENSION: 2\n"), "2 points declared in DIMENSION, but 3 found"],
    [tsplib("EUC_2D", NODES, "DIMENSION: 9999999999\n"), "too many points"],
    [explicit("UPPER_ROW", "1", "DIMENSION: 100000\n"), "too many points for a matrix"],
    [explicit("UPPER_ROW", "1 2 3"), "needs 6 weights, but EDGE_WEIGHT_SECTION has 3"],
    [explicit("UPPER_ROW", "1 1 1 1 -1 1"), "negative: d(2, 4) = -1"],
    [explicit("FULL_MATRIX", "0 1 2 0", ""), "d(1, 2) = 1 but d(2, 1) = 2"],
  ])("refusal %#: $1", (text, message) => expect(refusal(text)).toContain(message));

  test("tours use the file's own node numbers, and other tools' numberings read too", () => {
    const instance = readInstance(tsplib("EUC_2D", "70 0 0\n5 3 0\n12 3 4"));
    const written = writeTour(instance, [0, 2, 1]);
    expect(written).toContain(
      "Length = 12\nTYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n70\n12\n5\n-1\n",
    );
    for (const text of [written, "tour_section 1 3 2 -1 -1", "0 2 1", "70 12 5 70", "3\n0 2 1"]) {
      expect(readTour(text, instance)).toEqual([0, 2, 1]);
    }
    for (const text of [
      "70 12",
      "70 12 12",
      "70 12 6",
      "70 12 5 12",
      "DIMENSION: 4\nTOUR_SECTION 1 2 3",
    ]) {
      expect(() => readTour(text, instance)).toThrow(WrongTour);
    }
  });
});

describe("tables", () => {
  const labels = ["A", "B", "C"];
  test.each<[string, string[]?, CsvOptions?]>([
    ["0,0\n3,0\n3,4"],
    ["0 0\n 3   0\n3 4\n"],
    ["0,0 0,0\n3,0 0,0\n3,0 4,0"],
    ["0,0;0,0\n3,0;0,0\n3,0;4,0"],
    ["sep=|\nx|y\n0|0\n3|0\n3|4"],
    ["# x,y\n0,0\n# a remark\n3,0\n3,4"],
    ["a,b,c,d\nkm,km,km,km\n1,1,1,0\n1,4,1,0\n1,4,5,0"],
    ["Stops, May\nYear;2024\n\n;Y (km);Name;X (km)\n;0;A;0\n;;;\n;0;B;3\n;4;C;3\n", labels],
    ['"name","x","y"\r\n"A","0","0"\r\n"B","3","0"\r\n"C","3","4"', labels],
    ["A\t0\t0\nB\t3\t0\nC\t3\t4", labels],
    ["id,x,y\n7,0,0\n8,3,0\n9,3,4", ["7", "8", "9"]],
    [",0,1\n0,0,0\n1,3,0\n2,3,4", ["0", "1", "2"]],
    ['x,y\n"1,000.0",0\n"1,003",0\n"1,003",4'],
    ["x;y\n1.000,0;0\n1 003;0\n1.003;4"],
    ["x;y\n1.000;0\n1.003;0\n1.003;4", undefined, { decimal: "comma" }],
    ["1,0,0\n2,3,0\n3,3,4", ["1", "2", "3"], { columns: ["2", "3"] }],
    ["0,3,5\n3,0,4\n5,4,0"],
    ["0\n3,0\n5,4,0"],
    [",3,5\n3,,4\n5,4,"],
    ["Name: stops\nType: delivery\nx1,x2,x3\n0,0,0\n3,0,0\n3,4,0"],
    ["a,b,distance\n0,1,3\n1,2,4\n0,2,5", ["0", "1", "2"]],
    [",A,B,C\nA,0,3,5\nB,3,0,4\nC,5,4,0", labels],
    ["Distances\nkm;c;a;b;Remarks\nA;5;0;3;fine\nB;4;3;0\nC;0;5;4", labels],
    ["A,B,C\nA,-,3,5\nB,,-,4\nC,,,-", labels],
    ["A,B,C\n0,3,5\n3,0,4\n5,4,0", labels],
    ["A,0,3,5\nB,3,0,4\nC,5,4,0", labels],
    [",1,2,3\n1,0,3,5\n2,3,0,4\n3,5,4,0", ["1", "2", "3"]],
    [",X,Y,Z\nX,0,3,5\nY,3,0,4\nZ,5,4,0", ["X", "Y", "Z"]],
    ["id,name,A,B,C\n1,A,0,3,5\n2,B,3,0,4\n3,C,5,4,0", labels],
    ["zone,name,C,A,B\nN,A,5,0,3\nN,B,4,3,0\nS,C,0,5,4", labels],
    [",,1,2,3\n1,A,0,3,5\n2,B,3,0,4\n3,C,5,4,0", labels],
    ["A,B,C,name\n0,3,5,A\n3,0,4,B\n5,4,0,C", labels],
    ["-,3,5,A\n-,-,4,B\n-,-,-,C", labels],
    ["1,0,3,5\n2,3,0,4\n3,5,4,0", ["1", "2", "3"]],
    ["3\n0 3 5\n3 0 4\n5 4 0"],
    ["3\n0 0\n3 0\n3 4\nEOF"],
    ["# x y\n0 0\n3 0\n3 4"],
    ["name,x,y\nA,0,0\nB,3,0\nC,3,4\n\nSource: a survey", labels],
    ["A,B,3\nB,C,4\nA,C,5", labels],
    ["Weight;Source;Target\n3;A;B\n4,0;B;C\n5;C;A\n9;C;A", labels],
    ["u,v,w\n2,1,3\n2,3,4\n1,3,5", ["1", "2", "3"]],
    ["1,2,3\n2,3,4\n1,3,5", ["1", "2", "3"], { as: "edges" }],
  ])("%j reads", (text, names, options) => {
    expect(costs(text, options)).toEqual(TRIANGLE);
    expect(readInstance(text, options)).toMatchObject({ labels: names, warnings: [] });
  });

  test("latitude and longitude give great circles in kilometres, in either order", () => {
    const quarter = (Math.PI / 2) * 6371.0088;
    const [fromFirst] = costs(
      "City,Lng,LATITUDE\nA,0,0\nB,90° W,0\nC,180,0\nD,17,90 S\nE,22°30′0″E,0",
    );
    for (const [i, turns] of [0, 1, 2, 1, 0.25].entries())
      expect(fromFirst[i]).toBeCloseTo(turns * quarter, 8);
  });

  test("a first point whose coordinates count up is no header", () => {
    expect(costs("A,n,1,2,3\nB,n,4,5,6\nC,s,7,8,9\nD,s,1,1,1")).toHaveLength(4);
  });

  test("numbers that go unread are named", () => {
    expect(readInstance("x,y,demand\n0,0,5\n3,4,6").warnings).toEqual([
      expect.stringContaining('"demand" are ignored'),
    ]);
  });

  test.each([
    ["1,0,0\n2,3,0\n3,3,4", "--columns 2,3"],
    ["1,2,3\n2,3,4\n1,3,5", "--as edges or --as points"],
    ["0,5\n5,0", "--as matrix or --as points"],
    ["x,y,lat,lon\n1,2,3,4", "--as points or --as latlon"],
    ["x;y\n1.234;5\n7;8", "1.234 with --decimal point, and 1234 with --decimal comma"],
    ["x\ty\n1,234\t5\n7\t8", "--decimal comma"],
    ["x;y\n1,5;2\n2.5;3", 'line 3, column 1: "2.5"'],
    ["x,y\n1,5,2,5\n3,4", "line 2 has 4 cells, but line 1 has 2"],
    ["x,y\n1,2\n\n3,", "line 4, column 2: a number is missing"],
    ["1,2\nn/a,n/a\n3,4\n5,6", 'line 2, column 1: "n/a"'],
    ['x,y\n1,2\n"3,4\n5,6', "line 3: a quotation mark"],
    ["lat,lon\n139,35", "line 2, column 1: 139 is no latitude"],
    ["name,x,y\nA,1,2\nB,3,4\nTotal,4,6", 'line 4: "Total"'],
    [",A,B,C\nA,0,3,5\nB,3,0,\nC,5,4,0", "line 3, column 4: a number is missing"],
    [",A,B,C\nA,0,3,5\nB,3,0,4", 'a column "C", but no such row'],
    [",A,B\nA,0,3\nB,4,0", 'd("A", "B") = 3 but d("B", "A") = 4'],
    ["0,3,5\n3,0,4\n5,9,0", "asymmetric"],
    [",1,2,3\n1,0,3,5\n2,3,0,4", 'a column "3", but no such row'],
    ["x\n1,5\n2,5", "line 2 has 2 cells"],
    ["0,3,5,6\n3,0,4,6\n5,4,0,6", "3 rows, but 4 columns"],
    ["from,to,km\nA,B,1\nC,D,1", 'no path between "A" and "C"'],
    ["from,to,km\nA,B,1\nB,A,2", "asymmetric"],
    ["x,y", "no rows of numbers"],
    ["name,x,y\nA,0,0\nB,3,0\nC", "line 4, column 2: a number is missing"],
    ["STOP NO. X Y LOAD\n7 0 0 5\n9 3 4 6", "give --columns by number"],
  ])("%j is refused", (text, message) => expect(refusal(text)).toContain(message));

  test("too many points are refused before the text is parsed", () => {
    // A parser would stop at the mistake on the first line.
    expect(refusal(`"x\n${"1\n".repeat(2_001_000)}`)).toContain("too many rows");
    expect(refusal(`{"points": [x${",[1]".repeat(2_000_001)}]}`)).toContain("too many points");
  });

  test("rows know their lines, across empty rows and quoted line breaks", () => {
    expect(readTable('a;b\n\n"one\ntwo"; c ;\nd;e').rows).toEqual([
      { line: 1, cells: ["a", "b"] },
      { line: 3, cells: ["one\ntwo", "c"] },
      { line: 5, cells: ["d", "e"] },
    ]);
  });
});

describe("JSON", () => {
  test.each([
    '{"points": [[0, 0, 7], [3, 0, 7], [3, 4, 7]]}',
    '// a remark\n{"format": 1, "Matrix": [[0, 3, 5], [3, 0, 4], [5, 4, 0]]}',
    '{"edges": [[1, 2, 4], [0, 1, 3], [2, 0, 5], [1, 1, 9]]}',
    '{"edges": [[1, 2, 3], [2, 3, 4], [3, 1, 5]]}',
    '{"edges": [["a", "b", 3], ["b", "c", 4], ["c", "a", 5]]}',
  ])("%s reads", (text) => expect(costs(text)).toEqual(TRIANGLE));

  test.each([
    ['{"points": []}', "no points"],
    ['{"points": [[0, 0], [1]]}', "points[1] has 1 number, but points[0] has 2"],
    ['{"points": [[0, 1e999]]}', "points[0][1]: the number is too large"],
    ['{"points": [[0]], "labels": ["a", "b"]}', "2 labels for 1 point"],
    ['{"points": [[0]], "edges": []}', "one of"],
    ['{"format": 2, "points": [[0]]}', "format 2"],
    ['{"matrix": [[0, null], [1, 0]]}', "matrix[0][1]: a number is missing"],
    ['{"edges": [[0, 1, -2]]}', "negative: d(0, 1) = -2"],
    ['{"edges": [[0, 2, 1]]}', "no path between 0 and 1"],
    ['{"edges": [[0, 4000000000, 1]]}', "too many points for a graph"],
    ['{"points":\n [[0, 0] [1, 1]]}', "line 2, column 10"],
    [`{"points": ${"[".repeat(100_000)}`, "nested too deeply"],
  ])("refusal %#: $1", (text, message) => expect(refusal(text)).toContain(message));
});

describe("the triangle inequality", () => {
  const matrix = (a: number, b: number, c: number) =>
    JSON.stringify({
      matrix: [
        [0, a, c],
        [a, 0, b],
        [c, b, 0],
      ],
    });

  test("strict reading forgives one unit of rounding, and no more", () => {
    for (const text of [matrix(10, 10, 21), matrix(0.11, 0.1, 0.22), matrix(0.1, 0.7, 0.8)]) {
      expect(refusal(text, { strict: true })).toBe("(accepted)");
    }
    for (const text of [matrix(10, 10, 22), matrix(0.11, 0.1, 0.23), matrix(1e-9, 1e-9, 5e-9)]) {
      expect(refusal(text, { strict: true })).toContain("worst at points 0, 1, 2");
    }
  });

  test("a large matrix that is off by rounding alone gets a metric just above its costs", () => {
    const line = Array.from({ length: 1001 }, (_, x) => 1.4 * x);
    const rows = line.map((a) => line.map((b) => Math.round(Math.abs(a - b))));
    const { cost, metric, rounding } = readInstance(JSON.stringify({ matrix: rows }), {
      strict: true,
    });
    const sides = ({ distance }: typeof cost) => [
      distance(0, 0),
      distance(0, 1),
      distance(1, 2),
      distance(0, 2),
    ];
    expect([sides(cost), sides(metric), rounding]).toEqual([[0, 1, 1, 3], [0, 2, 2, 4], 1]);
  });

  test("any matrix keeps its costs, gets its closure as metric, and has its worst triple named", () => {
    const entries = fc.array(fc.integer({ min: 0, max: 30 }), { minLength: 49, maxLength: 49 });
    fc.assert(
      fc.property(entries, fc.integer({ min: 1, max: 7 }), (values, n) => {
        const points = [...Array(n).keys()];
        const rows = points.map((x) =>
          points.map((y) => (x === y ? 0 : values[7 * Math.max(x, y) + Math.min(x, y)])),
        );
        const closed = rows.map((row) => [...row]);
        let worst = 0;
        for (const y of points) {
          for (const x of points) {
            for (const z of points) {
              closed[x][z] = Math.min(closed[x][z], closed[x][y] + closed[y][z]);
              worst = Math.max(worst, rows[x][z] - rows[x][y] - rows[y][z]);
            }
          }
        }
        const { cost, metric, warnings } = readInstance(JSON.stringify({ matrix: rows }));
        expect([distanceMatrix(cost), distanceMatrix(metric)]).toEqual([rows, closed]);
        expect(warnings.filter((warning) => !warning.includes("no edge"))).toEqual(
          worst > 0 ? [expect.stringMatching(` by ${worst}[.,]`)] : [],
        );
      }),
      { numRuns: 300 },
    );
  });
});

test.each(Object.entries(families))(
  "the family %s is a metric of any size, in every format",
  (name, family) => {
    for (const n of [1, 2, 3, 4, 5, 6, 9, 30]) {
      const data = family(n, seededRandom(n));
      const rows = distanceMatrix(metricOf(data));
      expect(rows.length).toBe(n);
      expect(
        rows.every((row, x) =>
          row.every((d, y) => rows.every((via) => atMost(d, via[x] + via[y]))),
        ),
      ).toBe(true);
      for (const [format, write] of Object.entries(INSTANCE_WRITERS)) {
        const instance = readInstance(write(name, data), { strict: true });
        expect(distanceMatrix(instance.metric), `${format}, ${n} points`).toEqual(rows);
      }
    }
  },
);

test("a damaged file gives a sound instance or a clean error", () => {
  const samples = [
    ...Object.keys(expected).map(fixture),
    ",A,B,C\nA,0,3,5\nB,3,0,4\nC,5,4,0",
    'from,to,km\n"A",B,3\nB,C,4.5',
    "city,lat,lon\nA,1.5,2\nB,-3,4",
    "0 3 5\n3 0 4\n5 4 0",
    "p sp 2 2\na 1 2 5\na 2 1 5",
    "0 1 {'weight': 2.5}\n1 2 {'weight': 1}",
    '[{"name": "A", "at": [0, 1]}, {"name": "B", "at": [2, 3]}]',
    '{"x": {"a": 1, "b": 2}, "y": {"a": 3, "b": 4}}',
    '{"durations": [[0, 1], [1, 0]], "sources": [{"location": [1, 2]}, {"location": [3, 4]}]}',
    '{"type": "Feature", "geometry": {"type": "MultiPoint", "coordinates": [[1, 2], [3, 4]]}}',
    '{"edges": [["a", "b", 1]], "labels": ["a", "b"], "coordinates": [[0], [1]]}',
  ];
  const scraps = [
    "",
    "\n",
    ",",
    ";",
    '"',
    "-",
    "0",
    "9",
    ".",
    "e99",
    "1e999",
    "[",
    "]",
    "{",
    "}",
    ":",
    " ",
    "\t",
    "null",
    "x",
    "EOF",
    "\x1b",
    "é",
    "#",
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...scraps));
  const as = fc.constantFrom<CsvOptions["as"]>(
    undefined,
    undefined,
    undefined,
    "points",
    "latlon",
    "matrix",
    "adjacency",
    "edges",
  );
  let accepted = 0;
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      as,
      (sample, edits, kind) => {
        const text = edits.reduce((before, [place, cut, scrap]) => {
          const start = place % (before.length + 1);
          return (
            before.slice(0, start) +
            scrap +
            before.slice(start + (cut > 10 ? before.length : Math.max(0, cut - 4)))
          );
        }, sample);
        const message = refusal(text, { as: kind });
        expect(message).not.toMatch(/\p{Cc}|undefined|NaN|\[object/u);
        if (message !== "(accepted)") return;
        accepted++;
        const rows = costs(text, { as: kind });
        expect(rows.length).toBeGreaterThan(0);
        expect(
          rows.every((row, x) => row.every((d, y) => d >= 0 && d < Infinity && d === rows[y][x])),
        ).toBe(true);
      },
    ),
    { numRuns: 4000 },
  );
  expect(accepted).toBeGreaterThan(200);
});
