// The running package, as assignments see it. They need nothing installed beside them.
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Plugin } from "esbuild";

/** What an assignment may import, besides its own files. */
export const MODULES: Readonly<Record<string, () => Promise<object>>> = {
  "doubling-tsp": () => import("../entries/main.ts"),
  "doubling-tsp/lemmas": () => import("../entries/lemmas.ts"),
  "doubling-tsp/testing": () => import("../entries/testing.ts"),
  "doubling-tsp/course": () => import("../entries/course.ts"),
  "fast-check": () => import("fast-check"),
  zod: () => import("zod"),
};

const HERE = fileURLToPath(import.meta.url);

/** The package's own folder. */
export function packageFolder(): string {
  return dirname(createRequire(import.meta.url).resolve("doubling-tsp/package.json"));
}

export function packageVersion(): string {
  return createRequire(import.meta.url)("doubling-tsp/package.json").version;
}

/** The file of one of our modules, named from this folder: source or compiled, whichever runs. */
export function moduleFile(name: string): string {
  return join(dirname(HERE), name + extname(HERE));
}

/** The name of an entry point's file: "main" for "doubling-tsp". */
export function entryName(specifier: string): string {
  return specifier.split("/")[1] ?? "main";
}

export function entryFile(specifier: string): string {
  return moduleFile(`../entries/${entryName(specifier)}`);
}

/** Leaves out every module of ours that is not used, and with it the constructions in it. */
const onlyWhatIsUsed: Plugin = {
  name: "only-what-is-used",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\.?\//, namespace: "file" }, ({ path, resolveDir }) => {
      const isOurs = !resolveDir.slice(packageFolder().length).includes("node_modules");
      if (!isOurs || !resolveDir.startsWith(packageFolder())) return undefined;
      return { path: join(resolveDir, path), sideEffects: false };
    });
  },
};

/** Bundles `source`, which imports our modules by their files, into one text that needs no Node. */
export async function bundleKit(source: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: dirname(HERE) },
    absWorkingDir: packageFolder(),
    bundle: true,
    external: ["node:*"],
    target: "es2023",
    tsconfigRaw: {},
    logLevel: "silent",
    ...options,
    plugins: [...(options.plugins ?? []), onlyWhatIsUsed],
    write: false,
  });
  return outputFiles[0].text;
}
