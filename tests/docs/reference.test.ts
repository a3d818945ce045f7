// What a user needs to write a construction is in the docs, so that nobody has to read the source.
import ts from "typescript";
import { expect, test } from "vitest";
import { evidence } from "../../lemmas/evidence.ts";
import { checkedCases } from "../../src/testing/search.ts";
import { read } from "../files.ts";

const entries = ["lemmas", "testing"].map((name) => `src/entries/${name}.ts`);
const program = ts.createProgram(entries, {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();

/** The functions that a module exports, with those of the namespaces that it exports. */
function functionsOf(module) {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const [declaration] = symbol.declarations;
    if (ts.isSourceFile(declaration)) return functionsOf(symbol);
    if (!ts.isFunctionDeclaration(declaration)) return [];
    return { name: exported.name, declaration, tags: ts.getJSDocTags(declaration) };
  });
}
const [lemmas, testing] = entries.map((file) =>
  functionsOf(checker.getSymbolAtLocation(program.getSourceFile(file))),
);

test("every exported construction has an example that calls it and states a result", () => {
  const lacking = lemmas.filter(
    ({ name, declaration }) =>
      !new RegExp(`@example[^]*\\b${name}\\([^]*// => `).test(declaration.jsDoc.at(-1).getText()),
  );
  expect(lemmas.length).toBeGreaterThan(25);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

// TypeDoc calls a destructured parameter __namedParameters, unless a spare @param gives it a name.
test("every parameter has a name in the reference", () => {
  const unnamed = [...lemmas, ...testing].filter(({ declaration, tags }) => {
    const names = declaration.parameters.map(({ name }) => name.text);
    const spare = tags.filter(
      (tag) => ts.isJSDocParameterTag(tag) && !names.includes(tag.name.text),
    );
    return spare.length < names.filter((name) => name === undefined).length;
  });
  expect(unnamed.map(({ name }) => name)).toEqual([]);
});

test.each(Object.entries(evidence))("the manual has each field of %s", (name, one) => {
  const row = read("docs/statements.md")
    .split("\n")
    .find((line) => line.startsWith(`| \`${name}\``));
  const [, , inputs, witnesses] = row.split(/(?<!\\)\|/);
  const cases = checkedCases(one, { seed: 1, runs: 40 });
  const missing = (objects, cell) =>
    [...new Set(objects.flatMap(Object.keys))].filter(
      (field) => field !== "metric" && !new RegExp(`\`${field}\\??\``).test(cell),
    );
  expect(missing(cases, inputs)).toEqual([]);
  expect(
    missing(
      cases.map((input) => one.statement.construct(input)),
      witnesses,
    ),
  ).toEqual([]);
});
