import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";

/** What a program printed, and how it ended. */
export interface Exit {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}

const lanes: Promise<unknown>[] = Array.from({ length: availableParallelism() }, () =>
  Promise.resolve(),
);
let started = 0;

/** Runs a TypeScript file of the project, with no more programs at once than there are cores. */
export function runScript(file: string, args: readonly string[] = []): Promise<Exit> {
  const { FORCE_COLOR: _, ...inherited } = process.env;
  const options = { env: { ...inherited, DTSP_NOTEBOOK: "1", NO_COLOR: "1" }, maxBuffer: 2 ** 28 };
  const run = (): Promise<Exit> =>
    new Promise((resolve) => {
      execFile(process.execPath, ["--import", "tsx", file, ...args], options, (error, out, err) =>
        resolve({ stdout: out, stderr: err, exitCode: error ? Number(error.code ?? 128) : 0 }),
      );
    });
  const lane = started++ % lanes.length;
  const outcome = lanes[lane].then(run);
  lanes[lane] = outcome;
  return outcome;
}

/** Runs `dtsp`. Exit code 1, a check that failed, may be the point of the example. */
export async function runCommand(args: readonly string[]): Promise<Exit> {
  const outcome = await runScript("src/cli/main.ts", args);
  if (outcome.exitCode > 1 || /^\s+at /m.test(outcome.stderr)) {
    throw new Error(`dtsp ${args.join(" ")} failed:\n${outcome.stderr}`);
  }
  return outcome;
}
