import { expect, test } from "vitest";
import { statement as patching } from "../../../lemmas/patching/statement.ts";
import { pointMetric } from "../../../src/metric/spaces.ts";
import { rowsOf } from "../../../src/solver/ledger/rows.ts";

test("the ledger shows a wrong witness as a row that does not hold", () => {
  const tour = { points: [0, 2, 1, 3], closed: true };
  const input = { metric: pointMetric([[0], [1], [5], [6]]), tour, cluster: [0, 1] };
  const entry = { role: "audited", on: "", shapes: ["visitsAll", "crossesAtMostTwice"] };
  expect(rowsOf(patching, input, entry)).toEqual([]);
  expect(rowsOf(patching, input, entry, () => ({ tour }))).toMatchObject([{ holds: false }]);
});
