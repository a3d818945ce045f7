import { expect, test } from "vitest";
import { read, scratch } from "../files.ts";
import { expectRefusal, run } from "./dtsp.ts";

const { at, file } = scratch();
const generated = async (words: string) =>
  file("instance.json", (await run(`generate ${words}`)).out);

test("traces 40 clustered points, with real cuts, to a tour that verifies", async () => {
  const instance = await generated("clusters 40");
  const { code, out, json } = await run("trace --density 2 --json", instance);
  const { format, start, steps, stages, length } = json();
  expect({ code, format, start }).toEqual({ code: 0, format: 1, start: "best-found" });
  expect(steps.filter(({ holds }) => !holds)).toEqual([]);
  expect(steps.filter(({ on }) => on.startsWith("cut ")).length).toBeGreaterThan(1);
  expect(length).toBeCloseTo(stages.at(-1).length, 3);
  expect((await run("verify", instance, file("trace.json", out))).code).toBe(0);
});

test("says that it starts from the optimum, draws each stage, and follows its seed", async () => {
  const points = [
    [0, 0],
    [9, 1],
    [30, 2],
    [31, 20],
    [14, 25],
    [2, 17],
    [16, 11],
    [22, 30],
  ];
  const instance = file("small.json", { name: "<b>&", points });
  const { out } = await run("trace --svg", at("trace.svg"), instance);
  expect(out).toMatch(/from an optimal tour[\s\S]*all hold[\s\S]*Dynamic program +3\.2/);
  expect(read(at("trace.svg")).match(/class="panel"/g)).toHaveLength(10);
  expect(read(at("trace.svg"))).not.toContain("<b>");
  const traces = [];
  for (const seed of [1, 1, 2, 3, 4])
    traces.push((await run(`trace --seed ${seed} --json`, instance)).json().steps);
  expect(traces[1]).toEqual(traces[0]);
  expect(new Set(traces.map((steps) => JSON.stringify(steps))).size).toBeGreaterThan(1);
});

test("refuses, with advice, what the exact program cannot hold", async () => {
  await expectRefusal(`trace ${await generated("uniform 121")}`, /at most 120 points.*dtsp solve/);
  const matrix = Array.from({ length: 30 }, (_, x) =>
    Array.from({ length: 30 }, (_, y) => Number(x !== y)),
  );
  await expectRefusal(
    `trace ${file("even.json", { matrix })}`,
    /cannot hold.*Lower --portal-depth, or/,
  );
});
