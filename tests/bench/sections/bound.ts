import { loadInstance } from "../../../src/formats/load.ts";
import { type FamilyName, families } from "../../../src/metric/families.ts";
import { heldKarpValue } from "../../solver/bound/subtour-lp.ts";
import type { Bench } from "../bench.ts";
import { type Findings, figure, percent, seconds } from "../report.ts";

/** The certificate against the linear program that it approximates. */
export async function bound(bench: Bench): Promise<Findings> {
  const problems = [
    ...Object.keys(families).map((family) => bench.generated(family as FamilyName, 150)),
    bench.generated("uniform", 150, 3),
  ];
  const rows: string[][] = [];
  const shortfalls: number[] = [];
  for (const problem of problems) {
    const value = await heldKarpValue(loadInstance(problem.file).cost);
    const run = bench.run(problem, { solver: "bound" });
    // Both are rounded up, since every tour's length is whole.
    const exact = Math.ceil(value * (1 - 1e-9));
    const shortfall = 1 - (run?.lowerBound ?? NaN) / exact;
    shortfalls.push(shortfall);
    rows.push([
      problem.name,
      String(exact),
      figure(run?.lowerBound, 0),
      percent(shortfall, 3),
      seconds(run?.solving),
    ]);
  }
  const worst = Math.max(...shortfalls);
  const measured = `at worst ${percent(worst, 3)} short, on ${problems.length} kinds of metric`;
  return {
    headlines: [{ what: "Lower bound, against the Held-Karp value", measured }],
    tables: [
      {
        title: "The lower bound",
        caption:
          "The Held-Karp value is that of the subtour linear program, solved by HiGHS and rounded up.",
        rows: [["Instance", "Held-Karp value", "Our bound", "Short by", "Clock"], ...rows],
      },
    ],
  };
}
