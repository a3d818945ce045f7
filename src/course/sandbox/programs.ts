import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { bundleKit, moduleFile } from "../kit.ts";
import { metered } from "./meter.ts";

/** The programs of a sandbox, as texts, so that an exported grader can carry them. */
export interface Programs {
  /** QuickJS, metered, in base 64. */
  readonly engine: string;
  readonly thread: string;
  readonly guest: string;
}

let built: Promise<Programs> | undefined;
const engines = new WeakMap<Programs, WebAssembly.Module>();

export function sandboxPrograms(): Promise<Programs> {
  built ??= build();
  return built;
}

/** The engine is compiled once, and all threads share its machine code. */
export function engineOf(programs: Programs): WebAssembly.Module {
  const engine =
    engines.get(programs) ?? new WebAssembly.Module(Buffer.from(programs.engine, "base64"));
  engines.set(programs, engine);
  return engine;
}

async function build(): Promise<Programs> {
  const from = (name: string): string => JSON.stringify(moduleFile(`sandbox/${name}`));
  const options = { minifyWhitespace: true, banner: { js: '"use strict";' } };
  const wasm = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
  return {
    engine: Buffer.from(metered(readFileSync(wasm))).toString("base64"),
    thread: await bundleKit(`import ${from("thread")};`, { ...options, format: "cjs" }),
    guest: await bundleKit(`export * from ${from("guest")};`, {
      ...options,
      format: "iife",
      globalName: "guest",
    }),
  };
}
