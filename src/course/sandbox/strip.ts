// Compiling is itself a risk: a few hundred bytes of TypeScript can take esbuild hours, or all the
// memory there is. So each untrusted file is first made plain JavaScript, by a process of its own.
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import type { OnLoadResult } from "esbuild";
import { printable } from "../../formats/text.ts";
import { limited, patienceFor } from "./isolation.ts";
import { ALLOWANCE } from "./limits.ts";

/** What stands for `require`, so that a pattern such as `require("./" + x)` lists no folder. */
export const NO_REQUIRE = "requireOrDynamicImport";

/** esbuild takes `module.require` for `require`. Once minified, it has only these spellings. */
const REQUIRE_AS_MEMBER = /\.require\b|\[["`]require["`]\]/g;

const SECONDS = 2;
const FLAGS = [
  "--loader=ts",
  "--target=es2023",
  "--supported:dynamic-import=false",
  "--sourcemap=inline",
  "--sources-content=false",
  "--minify-whitespace",
  "--log-level=error",
  "--log-limit=1",
  "--color=false",
];

/** The package with esbuild's own program for this system. */
export const NATIVE_ESBUILD = `@esbuild/${process.platform}-${process.arch}`;

export function esbuildFile(path: string): string {
  return createRequire(createRequire(import.meta.url).resolve("esbuild")).resolve(path);
}

/** Strips the types from the files of one answer, one at a time, and none after one has failed. */
export function stripper(): (path: string, text: string) => Promise<OnLoadResult> {
  let last: Promise<OnLoadResult> = Promise.resolve({});
  return (path, text) => {
    last = last.then((before) => (before.errors ? before : strip(path, text)));
    return last;
  };
}

function strip(path: string, text: string): Promise<OnLoadResult> {
  const native = process.platform === "win32" ? "esbuild.exe" : "bin/esbuild";
  const [program, ...args] = limited(esbuildFile(`${NATIVE_ESBUILD}/${native}`), SECONDS);
  const options = {
    ...{ env: { GOMAXPROCS: "1" }, windowsHide: true, killSignal: "SIGKILL" as const },
    ...{ timeout: 1000 * patienceFor(SECONDS), maxBuffer: 8 * 1024 * ALLOWANCE.fileKilobytes },
  };
  return new Promise((resolve, reject) => {
    const all = [...args, ...FLAGS, `--sourcefile=${printable(path)}`];
    const { stdin } = execFile(program, all, options, (error, code, log) => {
      const contents = code.replace(REQUIRE_AS_MEMBER, `["${NO_REQUIRE}"]`);
      if (!error) return resolve({ contents, loader: "js" });
      if (error.syscall?.startsWith("spawn")) return reject(error);
      const [, why, line] = /\[ERROR\] (.*)\s+.*:(\d+):\d+:/.exec(log.slice(0, 2000)) ?? [];
      const location = { file: path, line: Number(line ?? 1) };
      resolve({
        errors: [{ text: why ?? "it takes too much time or memory to compile", location }],
      });
    });
    stdin?.on("error", () => undefined).end(text);
  });
}
