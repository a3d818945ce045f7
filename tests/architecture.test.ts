import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { statements } from "../lemmas/statements.ts";

const LAYERS = [
  "src/metric",
  "src/graph",
  "src/statement",
  "src/testing",
  "lemmas",
  "src/solver",
  "src/draw",
  "src/formats",
  "src/entries",
  "src/course",
  "src/cli",
];

const layerOf = (file) => LAYERS.findIndex((layer) => file.startsWith(`${layer}/`));
const isEvidence = (file) => /^lemmas\/(evidence\.ts|.*\/(cases|mutants)\.ts)$/.test(file);
const isTesting = (file) => file === "fast-check" || file.startsWith("src/testing/");

/** Each source file, with the files and packages that it imports. */
const imports = new Map(
  ["src", "lemmas"]
    .flatMap((top) => readdirSync(top, { recursive: true }).map((name) => `${top}/${name}`))
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts"))
    .map((file) => [
      file,
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.map(({ fileName }) =>
          fileName.startsWith(".") ? posix.join(posix.dirname(file), fileName) : fileName,
        ),
    ]),
);

/** The files whose code a file runs: its imports, without those of types. */
const runs = (file) =>
  ts
    .preProcessFile(ts.transpile(readFileSync(file, "utf8"), { module: ts.ModuleKind.ESNext }))
    .importedFiles.map(({ fileName }) => posix.join(posix.dirname(file), fileName));

/** Why `file` may not import `target`, if it may not. */
function objection(file, target) {
  if (layerOf(file) < 0) return "is in no layer";
  if (layerOf(target) > layerOf(file)) return "imports from a later layer";
  const isBelowFormats = file.startsWith("lemmas/") || file.startsWith("src/solver/");
  if (isBelowFormats && !isEvidence(file) && (isTesting(target) || isEvidence(target))) {
    return "imports what only cases and mutants may";
  }
}

function reachableFrom(entry) {
  const reached = new Set([entry]);
  for (const file of reached) for (const target of imports.get(file) ?? []) reached.add(target);
  return [...reached];
}

test("imports go one way", () => {
  const faults = [...imports].flatMap(([file, targets]) =>
    targets.flatMap((target) => {
      const reason = objection(file, target);
      return reason ? [`${file} ${reason}: ${target}`] : [];
    }),
  );
  expect(imports.size).toBeGreaterThan(50);
  expect(faults).toEqual([]);
});

test("no file imports itself, however indirectly, even for a type", () => {
  const isOnCircle = ([file, targets]) => targets.some((to) => reachableFrom(to).includes(file));
  expect([...imports].filter(isOnCircle).map(([file]) => file)).toEqual([]);
});

test("a type, or anything exported, has its name to itself, but for its tuned twin", () => {
  const declared =
    /^(?:export (?:async )?(?:function\*?|const)|(?:export )?(?:interface|type|class)) (\w+)/gm;
  const seen = new Map();
  const clashes = [...imports.keys()].flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(declared)].flatMap(([, name]) => {
      const key = `${name} ${file.includes("/fast/")}`;
      const other = seen.get(key);
      seen.set(key, file);
      // Every lemma has the first three, and every command the last two.
      const isRole = ["statement", "evidence", "mutants", "register", "Flags"].includes(name);
      return other && !isRole ? [`${name}: ${other} and ${file}`] : [];
    }),
  );
  expect(clashes).toEqual([]);
});

test.each([
  ["src/metric/metric.ts", "lemmas/nets/hierarchy.ts"],
  ["lemmas/patching/patch.ts", "fast-check"],
  ["src/solver/solve.ts", "lemmas/patching/cases.ts"],
  ["src/stray/file.ts", "src/metric/metric.ts"],
])("the rule would stop %s from importing %s", (file, target) => {
  expect(objection(file, target)).toBeDefined();
});

test("a checker runs none of the constructions' code", () => {
  const isChecker = (file) => /^src\/statement\/|^lemmas\/.*\/(statement|oracle)\.ts$/.test(file);
  // A statement names its own construction, and must import nothing else that builds.
  const isOwn = (file, target) =>
    file.endsWith("/statement.ts") && target.startsWith(`${posix.dirname(file)}/`);
  const checkers = [...imports.keys()].filter(isChecker);
  const borrowed = checkers.flatMap((file) =>
    runs(file)
      .filter((to) => !isChecker(to) && !isOwn(file, to) && to !== "src/metric/tolerance.ts")
      .map((to) => `${file} imports ${to}`),
  );
  expect(checkers.length).toBeGreaterThan(30);
  expect(borrowed).toEqual([]);
});

describe.each(statements.map((statement, turn) => ({ ...statement, turn })))("$name", (lemma) => {
  const files = [...imports.keys()].filter((file) => file.startsWith(`lemmas/${lemma.name}/`));
  const plain = files.filter(
    (file) => !/\/(statement|oracle|cases|mutants)\.ts$|\/fast\//.test(file),
  );
  const lemmasIn = (targets) =>
    statements.filter(
      ({ name }) => name !== lemma.name && targets.some((to) => to.startsWith(`lemmas/${name}/`)),
    );

  test("has a construction, a statement, cases, mutants and a test file", () => {
    const names = files.map((file) => posix.basename(file, ".ts"));
    expect(plain).not.toEqual([]);
    expect(names).toEqual(expect.arrayContaining(["statement", "cases", "mutants"]));
    expect(names.filter((name) => /^(statement|oracle|cases|mutants)-/.test(name))).toEqual([]);
    expect(existsSync(`tests/lemmas/${lemma.name}.test.ts`)).toBe(true);
  });

  test("imports only from the folders before it, and its construction nothing tuned", () => {
    const imported = lemmasIn(files.flatMap((file) => imports.get(file)));
    expect(imported.filter((other) => statements.indexOf(other) > lemma.turn)).toEqual([]);
    const judges = /\/fast\/|^lemmas.*\/(statement|oracle)\.ts/;
    expect(plain.flatMap((file) => imports.get(file)).filter((to) => judges.test(to))).toEqual([]);
  });

  test("calls the lemmas that lemmas/README.md says, and rests on those and its other list", () => {
    const rows = readFileSync("lemmas/README.md", "utf8").match(/^\| \[.*/gm);
    const [folder, , calls, cites] = rows[lemma.turn].split("|").slice(1);
    const ids = (cell) => cell.match(/[\w.-]+/g) ?? [];
    expect(folder).toContain(`(${lemma.name})`);
    expect(ids(calls).sort()).toEqual(
      lemmasIn(plain.flatMap(runs))
        .map(({ id }) => id)
        .sort(),
    );
    expect([...ids(calls), ...ids(cites)].sort()).toEqual(lemma.restsOn.toSorted());
  });
});

test("only the command, the course and file access touch Node's modules", () => {
  const users = [...imports].filter(([, targets]) => targets.some((to) => to.startsWith("node:")));
  const allowed = /^src\/(cli\/|course\/|formats\/files\.ts)/;
  expect(users.map(([file]) => file).filter((file) => !allowed.test(file))).toEqual([]);
});

test.each(["main", "lemmas"])("the entry point %s loads neither Node nor fast-check", (entry) => {
  const reached = reachableFrom(`src/entries/${entry}.ts`);
  expect(reached).toContain("lemmas/nets/hierarchy.ts");
  expect(reached.filter((file) => file.startsWith("node:") || isTesting(file))).toEqual([]);
});

test("a bundle for the browser reads and solves with none of Node's globals", async () => {
  const { outputFiles } = await build({
    entryPoints: ["src/entries/main.ts"],
    bundle: true,
    globalName: "kit",
    write: false,
  });
  const script = 'kit.solve(kit.readInstance("x,y\\n0,0\\n3,0\\n0,4"), { portals: "edge" })';
  const globals = { performance, setTimeout, TextDecoder, TextEncoder };
  const result = await runInNewContext(`${outputFiles[0].text}; ${script}`, globals);
  expect(result.length).toBe(12);
});
