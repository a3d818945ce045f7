// Compiling is itself a risk: a few hundred bytes of TypeScript can take esbuild hours, or all the
// memory there is. So each untrusted file is first made plain JavaScript, by a process of its own.
import { execFile, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import type { OnLoadResult } from "esbuild";
import { printable } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { ALLOWANCE } from "./limits.ts";

/** What stands for `require`, so that a pattern such as `require("./" + x)` lists no folder. */
export const NO_REQUIRE = "requireOrDynamicImport";

/** esbuild takes `module.require` for `require`. Once minified, it has only these spellings. */
const REQUIRE_AS_MEMBER = /\.require\b|\[["`]require["`]\]/g;

/** A file takes some hundredths of a second. */
const SECONDS = 2;
/** Linux can hold the compiler to those seconds of the processor, and to an amount of memory. */
const PRLIMIT = ["/usr/bin/prlimit", `--cpu=${SECONDS}`, `--data=${400 * 2 ** 20}`, "--core=0"];
let hasPrlimit: boolean | undefined;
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

/** How one run of the compiler ended: with a result, or else by the limits or by something else. */
interface Compilation {
  readonly result?: OnLoadResult;
  readonly isAtLimit?: boolean;
  readonly seconds: number;
}

/**
 * Only here can the machine's load be felt. So a file is blamed only if it reaches a limit twice,
 * while a trivial one compiles at once. Any other failure is our trouble, and is thrown.
 */
async function strip(path: string, text: string): Promise<OnLoadResult> {
  const first = await runCompiler(path, text);
  if (first.result) return first.result;
  const control = await runCompiler(path, "");
  const second = await runCompiler(path, text);
  if (second.result) return second.result;
  const isMachineWell = control.result && 20 * control.seconds < second.seconds + SECONDS;
  if (first.isAtLimit && second.isAtLimit && isMachineWell) {
    return failedAt(path, 1, "it takes too much time or memory to compile");
  }
  throw new InputError(`The compiler was stopped on ${printable(path)}. Try again.`);
}

function runCompiler(path: string, text: string): Promise<Compilation> {
  hasPrlimit ??= spawnSync(PRLIMIT[0], [...PRLIMIT.slice(1), "true"]).status === 0;
  const native = process.platform === "win32" ? "esbuild.exe" : "bin/esbuild";
  const compiler = esbuildFile(`${NATIVE_ESBUILD}/${native}`);
  const [program, ...args] = hasPrlimit ? [...PRLIMIT, compiler] : [compiler];
  const options = {
    ...{ env: { GOMAXPROCS: "1" }, windowsHide: true, killSignal: "SIGKILL" as const },
    ...{ timeout: hasPrlimit ? 120_000 : 10_000, maxBuffer: 8 * 1024 * ALLOWANCE.fileKilobytes },
  };
  const started = performance.now();
  return new Promise((resolve) => {
    const all = [...args, ...FLAGS, `--sourcefile=${printable(path)}`];
    const { stdin } = execFile(program, all, options, (error, code, log) => {
      const seconds = (performance.now() - started) / 1000;
      const contents = code.replace(REQUIRE_AS_MEMBER, `["${NO_REQUIRE}"]`);
      if (!error) return resolve({ result: { contents, loader: "js" }, seconds });
      const [, why, line] = /\[ERROR\] (.*)\s+.*:(\d+):\d+:/.exec(log.slice(0, 2000)) ?? [];
      if (why) return resolve({ result: failedAt(path, Number(line), why), seconds });
      const isSwollen = /out of memory|cannot allocate|stack overflow|MAXBUFFER/.test(
        log + error.code,
      );
      resolve({ isAtLimit: isSwollen || seconds > 0.9 * SECONDS, seconds });
    });
    stdin?.on("error", () => undefined).end(text);
  });
}

function failedAt(file: string, line: number, text: string): OnLoadResult {
  return { errors: [{ text, location: { file, line } }] };
}
