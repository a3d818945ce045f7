// What makes a folder work in an editor with nothing installed.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { InputError } from "../../metric/input-error.ts";
import { type Files, json } from "../folder.ts";
import type { Material } from "../grading/grader.ts";
import { entryName, packageFolder } from "../kit.ts";

const KIT = ".dtsp/kit";

/** A `tsconfig.json` that finds each package of `paths` in a file. */
export function tsconfig(paths: Readonly<Record<string, string>>): string {
  const compilerOptions = {
    ...{ target: "ES2023", module: "NodeNext", strict: true, noEmit: true },
    ...{ allowImportingTsExtensions: true, skipLibCheck: true },
    paths: Object.fromEntries(Object.entries(paths).map(([name, file]) => [name, [file]])),
  };
  return json({ compilerOptions });
}

/**
 * The settings, and a small copy of the kit: all its types, but only the functions on offer. So
 * the editor objects to the same imports as the grader.
 */
export function editorFiles({ outline, toolbox }: Material): Files {
  const files: Record<string, string> = {};
  const paths: Record<string, string> = {};
  for (const from of ["doubling-tsp", "doubling-tsp/lemmas"] as const) {
    const name = entryName(from);
    const real = `"./src/entries/${name}.js"`;
    const offered = `export { ${(outline.imports[from] ?? []).join(", ")} } from ${real};`;
    files[`${KIT}/${name}.d.ts`] = `${offered}\nexport type * from ${real};\n`;
    files[`${KIT}/${name}.js`] = toolbox[from];
    // Through this file an editor finds the declarations, and a runner such as tsx the code.
    files[`${KIT}/${name}-entry.ts`] = `export * from "./${name}.js";\n`;
    paths[from] = `./${KIT}/${name}-entry.ts`;
    addDeclarations(`src/entries/${name}.d.ts`, files);
  }
  const scripts = { test: "dtsp course grade .", watch: "dtsp course watch ." };
  const manifest = json({ private: true, type: "module", scripts });
  return { ...files, "tsconfig.json": tsconfig(paths), "package.json": manifest };
}

/** Adds a file of declarations from the built package, and all that it imports. */
function addDeclarations(path: string, files: Record<string, string>): void {
  if (`${KIT}/${path}` in files) return;
  const file = join(packageFolder(), "dist", path);
  if (!existsSync(file)) throw new InputError("The package is not built. Run: npm run build");
  const text = readFileSync(file, "utf8");
  files[`${KIT}/${path}`] = text;
  for (const [, imported] of text.matchAll(/^(?! \*).*(?:from |import\()"(\.[^"]*)\.[jt]s"/gm)) {
    addDeclarations(posix.join(posix.dirname(path), `${imported}.d.ts`), files);
  }
}
