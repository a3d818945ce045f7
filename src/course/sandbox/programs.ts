import { bundleKit, moduleFile } from "../kit.ts";

/** The two programs of a sandbox, as texts, since the child may read no file. */
export interface Programs {
  readonly child: string;
  readonly guest: string;
}

let built: Promise<Programs> | undefined;

export function sandboxPrograms(): Promise<Programs> {
  built ??= build();
  return built;
}

async function build(): Promise<Programs> {
  const from = (name: string): string => JSON.stringify(moduleFile(`sandbox/${name}`));
  const options = { minifyWhitespace: true, banner: { js: '"use strict";' } };
  return {
    child: await bundleKit(`import ${from("child")};`, { ...options, format: "cjs" }),
    guest: await bundleKit(`export * from ${from("guest")};`, {
      ...options,
      format: "iife",
      globalName: "guest",
    }),
  };
}
