import { expect, test } from "vitest";
import { aligned, markdownTable } from "../../src/metric/text.ts";

test("columns keep their side and their least width, and colour takes no room", () => {
  const red = "\x1b[31m✗\x1b[39m";
  const rows = [
    [red, "7", "x"],
    ["name", "120", ""],
  ];
  expect(aligned(rows, "< >4")).toEqual([`${red}        7  x`, "name   120"]);
});

test("a bar in a cell of a Markdown table ends no cell", () => {
  expect(
    markdownTable([
      ["n", "size"],
      ["1", "|S|"],
    ]),
  ).toBe("| n   | size  |\n| --- | ----- |\n| 1   | \\|S\\| |");
});
