import { expect, test } from "vitest";
import { scratch } from "../files.ts";
import { run } from "./dtsp.ts";

const { at, file } = scratch();

test("verify tells a false claim, with exit code 1, from an unreadable file", async () => {
  const path = file("uniform.json", (await run("generate uniform 30")).out);
  const result = (await run("solve --json --threads 1 --rounds 2", path)).json();
  expect((await run("verify", path, file("result.json", result))).code).toBe(0);
  const { tour, length } = result;
  const lies: [object, string][] = [
    [{ tour: tour.slice(1) }, "misses point 0"],
    [{ tour: [tour[1], ...tour.slice(1)] }, "twice"],
    [{ tour: [0.5, ...tour.slice(1)] }, "not a point"],
    [{ length: length - 1 }, "the length is"],
    [{ lowerBound: length + 1 }, "above the tour's own length"],
    [{ certifiedRatio: 0.99 }, "certified ratio"],
    [{ certificate: { penalties: tour.map(() => 0) } }, "the penalties prove"],
    [{ certificate: undefined }, "without the penalties"],
  ];
  for (const [lie, reason] of lies) {
    const { code, json } = await run(
      "verify --json",
      path,
      file("lie.json", { ...result, ...lie }),
    );
    expect([code, json()]).toMatchObject([
      1,
      { valid: false, reason: expect.stringContaining(reason) },
    ]);
  }
  expect((await run("verify --no-bound", path, at("lie.json"))).out).toMatch(/^Valid/);
  for (const text of ["{", '{"format": 2, "tour": []}', '{"tour": "0"}', "no tour", ""]) {
    expect(await run("verify", path, file("bad", text))).toMatchObject({ code: 2, out: "" });
  }
});
