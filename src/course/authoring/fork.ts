import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { filesIn, json, requireEmpty, writeFiles } from "../folder.ts";
import { entryName, MODULES, packageFolder } from "../kit.ts";
import { tsconfig } from "../student/editor.ts";
import { locate } from "./compile.ts";

/** Copies an assignment. Parameters depend on the folder's name, so a new name gives new ones. */
export function fork(assignment: string, folder: string): void {
  const source = locate(assignment);
  requireEmpty(folder);
  const copies = filesIn(source).map((path) => [path, readFileSync(join(source, path))]);
  const paths = Object.keys(MODULES).map((name) => [name, declarationsOf(name)]);
  writeFiles(folder, {
    ...Object.fromEntries(copies),
    "tsconfig.json": tsconfig(Object.fromEntries(paths)),
    "package.json": json({ private: true, type: "module" }),
  });
}

/** Where an editor finds the types of a package that assignments may import. */
function declarationsOf(name: string): string {
  if (name.startsWith("doubling-tsp")) {
    return join(packageFolder(), "dist", "src", "entries", `${entryName(name)}.d.ts`);
  }
  const require = createRequire(import.meta.url);
  const manifest = require.resolve(`${name}/package.json`);
  return join(dirname(manifest), require(manifest).types.replace(/\.d\.cts$/, ".d.ts"));
}
