import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { report } from "../../src/cli/solve/report.ts";
import { loadInstance } from "../../src/formats/load.ts";
import { families } from "../../src/metric/families.ts";
import { scratch } from "../files.ts";
import { dtsp } from "./dtsp.ts";

const { at, file } = scratch();

const fixture = (name: string) =>
  fileURLToPath(new URL(`../formats/fixtures/${name}`, import.meta.url));

const generated = async (family: string, n: number) =>
  file(`${family}-${n}.json`, (await dtsp("generate", family, String(n))).stdout);

/** Solves, and has `dtsp verify` recheck the result. */
async function solved(path: string, ...flags: string[]) {
  const { code, stdout, stderr } = await dtsp("solve", path, "--json", "--threads", "1", ...flags);
  expect(code, stderr).toBe(0);
  const result = JSON.parse(stdout);
  const verdict = await dtsp("verify", path, file("result.json", stdout), "--json");
  expect(JSON.parse(verdict.stdout)).toEqual({
    valid: true,
    length: result.length,
    lowerBound: result.lowerBound,
  });
  expect(result.ledger.filter((row: { holds: boolean }) => !row.holds)).toEqual([]);
  return result;
}

test("every fixture gives its optimum, or exit code 2 and nothing else", async () => {
  const expected: Record<string, { length: number; refuse?: string }> = JSON.parse(
    fs.readFileSync(fixture("expected.json"), "utf8"),
  );
  for (const [name, { length, refuse }] of Object.entries(expected)) {
    if (refuse === undefined) expect((await solved(fixture(name))).length).toBeCloseTo(length, 9);
    else
      expect(await dtsp("solve", fixture(name), "--json")).toEqual({
        code: 2,
        stdout: "",
        stderr: expect.stringContaining(refuse),
      });
  }
});

describe.each(["net", "edge"])("with %s portals", (portals) => {
  const flags = ["--portals", portals, "--rounds", "3"];

  test("one point, two points and repeated points", async () => {
    const cases: [number[][], number][] = [
      [[[7, 7]], 0],
      [
        [
          [0, 0],
          [3, 4],
        ],
        10,
      ],
      [Array(15).fill([1, 2]), 0],
      [Array.from({ length: 16 }, (_, i) => [3 * (i % 2), 4 * (i % 2)]), 10],
    ];
    for (const [points, length] of cases) {
      expect((await solved(file("few.json", { points }), ...flags)).length).toBe(length);
    }
  });

  test.each([1e-9, 1, 1e9])("a regular polygon at scale %d", async (scale) => {
    const angles = Array.from({ length: 17 }, (_, i) => (2 * Math.PI * 5 * i) / 17);
    const points = angles.map((angle) => [scale * Math.cos(angle), scale * Math.sin(angle)]);
    const { length, certifiedRatio } = await solved(file("polygon.json", { points }), ...flags);
    expect(length / scale).toBeCloseTo(34 * Math.sin(Math.PI / 17), 9);
    expect(certifiedRatio).toBeLessThan(1.001);
  });

  test.each(Object.keys(families))("a generated %s", async (family) => {
    expect(await solved(await generated(family, 20), ...flags)).toMatchObject({
      n: 20,
      method: portals,
    });
  });

  test("a matrix that is no metric, with a warning", async () => {
    const { warnings } = await solved(fixture("not-metric.json"), ...flags);
    expect(warnings).toEqual([expect.stringContaining("triangle inequality")]);
  });
});

test("the report has the user's labels as plain text, and fits the terminal", async () => {
  const rows = Array.from(
    { length: 70 },
    (_, i) => `Stop \x1b[31m${i};${(i * 37) % 101};${(i * i) % 89}`,
  );
  const path = file("stops.csv", `name;x;y\n${rows.join("\n")}`);
  const result = await solved(path, "--portals", "net", "--rounds", "1");
  expect(result.labels[0]).toBe("Stop \x1b[31m0");
  for (const width of [80, 100]) {
    const text = report(loadInstance(path), result, width);
    expect(text).toMatch(
      /Length .*Lower bound .*Certified ratio .*Relaxations .*Stop {2}\[31m0 →.*….*Ledger.*1\.7/s,
    );
    expect(text).not.toContain("\x1b");
    expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThanOrEqual(width);
  }
});

test("a run says how the file was read, and a flag settles a doubt for solve and verify alike", async () => {
  const path = file("times.json", {
    durations: [
      [0, 4],
      [6, 0],
    ],
  });
  expect(await dtsp("solve", path)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--symmetric"),
  });
  const { stdout, stderr } = await dtsp("solve", path, "--symmetric", "--json");
  expect(stderr).toMatch(/^read: a matrix .* 2 points, with the mean .*"durations"\nwarning: /);
  const verdict = await dtsp("verify", path, file("mean.json", stdout), "--json", "--symmetric");
  expect(JSON.parse(verdict.stdout)).toMatchObject({ valid: true, length: 10 });
});

test("--without takes a list, and leaves the file after it alone", async () => {
  const flags = ["--without", "kept-tour,true-ends", "--without", "screened-radii"];
  const { stdout } = await dtsp("solve", ...flags, await generated("uniform", 8), "--json");
  expect(JSON.parse(stdout).relaxations).toHaveLength(5);
});

test("a missed --within gives exit code 1, and the best tour all the same", async () => {
  const path = await generated("uniform", 40);
  const [out, svg] = [at("best.tour"), at("best.svg")];
  const flags = ["--reference", "doubled-tree", "--within", "0.001", "--out", out, "--svg", svg];
  const { code, stdout, stderr } = await dtsp("solve", path, "--json", ...flags);
  expect([code, stderr]).toEqual([1, expect.stringContaining("certified ratio is 1.")]);
  expect(JSON.parse((await dtsp("verify", path, out, "--json")).stdout)).toEqual({
    valid: true,
    length: JSON.parse(stdout).length,
  });
  expect(fs.readFileSync(svg, "utf8")).toContain("<svg");
});

test("bad usage gives exit code 2 and says why", async () => {
  const input = file("input.json", { points: [[0], [1]] });
  const cases: [string[], string][] = [
    [["solve", input, "--out", input], "overwrite the input"],
    [["solve", input, "--svg", at("absent", "x.svg")], "folder does not exist"],
    [["solve", input, "--json", "--out", "-"], "two outputs"],
    [["solve", input, "--time-limit", "-1"], "at least 0"],
    [["solve", input, "--portals", "net", "--without", "nothing"], "no relaxation"],
    [["solve", fixture("not-metric.json"), "--strict"], "triangle inequality"],
  ];
  for (const [args, reason] of cases) {
    expect(await dtsp(...args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
  }
});

test.each(["solve", "verify", "generate"])("dtsp %s --help has an example", async (command) => {
  expect((await dtsp(command, "--help")).stdout).toMatch(
    new RegExp(`Examples:.*dtsp ${command} `, "s"),
  );
});

const main = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));

test.runIf(fs.existsSync("/dev/full"))(
  "a full disk is a clear error, and the tour is not lost",
  async () => {
    const path = await generated("uniform", 8);
    expect(await dtsp("solve", path, "--out", "/dev/full")).toEqual({
      code: 2,
      stdout: expect.stringContaining("TOUR_SECTION"),
      stderr: expect.stringContaining("error: cannot write /dev/full: the disk is full"),
    });
    const full = fs.openSync("/dev/full", "w");
    const run = (stdout: number | "pipe", stderr: number | "pipe") =>
      spawnSync(process.execPath, ["--import", "tsx", main, "solve", path, "--json"], {
        stdio: ["ignore", stdout, stderr],
        encoding: "utf8",
      });
    expect(run(full, "pipe")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /TOUR_SECTION.*error: cannot write standard output: the disk is full\n$/s,
      ),
    });
    expect(run("pipe", full)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('"tour"'),
    });
    fs.closeSync(full);
  },
);

test("Ctrl-C ends a run on standard input with its best tour, written out", async () => {
  const [path, out] = [await generated("uniform", 300), at("interrupted.tour")];
  // The signal is sent once the command listens for it, however slow the machine is.
  const whenListening = `process.on("newListener", (name) => name === "SIGINT" && setTimeout(() => process.kill(process.pid, name)))`;
  const preloads = ["--import", "tsx", "--import", `data:text/javascript,${whenListening}`];
  const child = spawn(process.execPath, [
    ...preloads,
    main,
    "solve",
    "-",
    "--json",
    "--time-limit",
    "200",
    "--out",
    out,
  ]);
  child.stdin.end(fs.readFileSync(path));
  const closed = new Promise((resolve) => child.on("close", resolve));
  const { stoppedBy, length } = JSON.parse(Buffer.concat(await child.stdout.toArray()).toString());
  expect([await closed, stoppedBy]).toEqual([0, "abort"]);
  expect(JSON.parse((await dtsp("verify", path, out, "--json")).stdout)).toEqual({
    valid: true,
    length,
  });
});
