// The page itself is driven in tests/site/marking.test.ts.
import { expect, test } from "vitest";
import { Drafts } from "../../src/course/marking/drafts.ts";
import { typeset } from "../../src/course/marking/typeset.ts";

const blank = { id: "s1", exercise: "why", marks: "", comment: "", rubric: "", version: "" };

test("a draft outlasts reloads and saves, but gives way to a later edit of marks.csv", () => {
  const kept = new Map();
  const shelf = () => ({
    getItem: (key) => kept.get(key),
    setItem: (key, text) => kept.set(key, text),
  });
  const load = (filed = {}) => new Drafts(shelf, "class", [{ ...blank, ...filed }]);
  load().change(0, { marks: "3", version: "v1" });
  expect([load().row(0).marks, load().unsaved()]).toEqual(["3", 1]);
  load().noteSaved();
  expect(load().unsaved()).toBe(0);
  load().change(0, { marks: "4" });
  expect(load({ marks: "3", version: "v1" }).row(0).marks).toBe("4");
  expect(load({ marks: "5", version: "v1" }).row(0).marks).toBe("5");
});

test("without storage the marks stay in the page, which knows it", () => {
  const drafts = new Drafts(() => undefined, "class", [blank]);
  drafts.change(0, { marks: "3", comment: '=1, "so"' });
  expect(drafts.isVolatile).toBe(true);
  expect(drafts.csv()).toContain(`"s1","why","3","'=1, ""so""","",""`);
});

test("mathematics is typeset, and nothing else becomes markup", () => {
  const { markup } = typeset("$x^2$, \\(y\\) and \\[z\\]");
  expect(markup.match(/<math/g)).toHaveLength(3);
  const odd =
    "<script>1</script> ![a](b.png) [a](b.html) $\\href{b.html}{a}$ $\\frac{<i>$ $\\def\\a{\\a}\\a$";
  expect(typeset(odd).markup).not.toMatch(/<(script|img|a|i)\b/);
});
