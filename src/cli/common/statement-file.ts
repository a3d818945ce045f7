// A user's own statements, from a file of TypeScript or JavaScript.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildFailure, build, type Plugin } from "esbuild";
import { MODULES } from "../../course/kit.ts";
import { readText } from "../../formats/files.ts";
import { at, demand, printable, quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import type { Evidence } from "../../testing/evidence.ts";
import { plainName } from "../../testing/names.ts";
import { sampleCases } from "../../testing/search.ts";

/** Where the compiled file finds the modules of the running package. */
const LENT = "doubling-tsp.lent";

/**
 * Runs the file, as Node would, and returns the statements that are its default export.
 *
 * @throws InputError if it cannot be read, compiled or run, or exports anything else.
 */
export async function loadStatements(path: string): Promise<Evidence[]> {
  // For its message, if the file is missing or is a folder.
  readText(path);
  const code = await compiled(path);
  const url = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
  const exported = await import(url).catch((error) => blame(path, error));
  return at(printable(path), () => statementsIn(exported.default));
}

/** What the user's own code threw is bad input, and no fault of ours. */
export function blame(path: string, error: unknown): never {
  if (error instanceof InputError) throw error;
  throw new InputError(`${printable(path)} threw ${printable(String(error))}`);
}

async function compiled(path: string): Promise<string> {
  const url = JSON.stringify(pathToFileURL(resolve(path)).href);
  try {
    const { outputFiles } = await build({
      entryPoints: [resolve(path)],
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: "node20",
      define: { "import.meta.url": url },
      // For the packages that the file imports, if they are CommonJS.
      banner: { js: `const require = (await import("node:module")).createRequire(${url});` },
      logLevel: "silent",
      plugins: [lending],
    });
    return outputFiles[0].text;
  } catch (error) {
    const [first] = (error as BuildFailure).errors ?? [];
    if (!first) throw error;
    const place = first.location ? `${first.location.file}:${first.location.line}` : path;
    throw new InputError(printable(`${place}: ${first.text}`));
  }
}

/** Lends the file this package and its fast-check, so that nothing need be installed beside it. */
const lending: Plugin = {
  name: "lending",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(doubling-tsp|fast-check$)/ }, ({ path }) =>
      Object.hasOwn(MODULES, path) ? { path, namespace: LENT } : undefined,
    );
    onLoad({ filter: /^/, namespace: LENT }, async ({ path }) => {
      const key = `${LENT}:${path}`;
      Object.assign(globalThis, { [Symbol.for(key)]: await MODULES[path]() });
      return { contents: `module.exports = globalThis[Symbol.for(${JSON.stringify(key)})];` };
    });
  },
};

function statementsIn(exported: unknown): Evidence[] {
  const all = [exported].flat().map(Object);
  demand(
    all.length > 0 && all.every(({ statement }) => Object(statement).conclusions),
    "its default export must be what defineStatement returns, or a list of such",
  );
  const names = new Set<string>();
  for (const evidence of all) {
    const { name, construct } = evidence.statement;
    demand(typeof name === "string" && name !== "", "each statement needs a name");
    demand(!names.has(plainName(name)), `two statements are called ${quoted(name)}`);
    names.add(plainName(name));
    demand(typeof construct === "function", `${quoted(name)} needs a function as its construct`);
    demand(
      typeof Object(firstCase(evidence).metric).distance === "function",
      `each case of ${quoted(name)} must be an object with a field "metric"`,
    );
  }
  return all;
}

function firstCase(evidence: Evidence): { metric?: unknown } {
  try {
    return Object(sampleCases(evidence, { seed: 1, runs: 1 })[0]);
  } catch (error) {
    return blame(`the generator of ${quoted(evidence.statement.name)}`, error);
  }
}
