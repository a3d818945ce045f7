// Runs Lean's tools in the Lake project, which is the folder of lemmas.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";

export function fail(message: string): never {
  console.error(message.trimEnd());
  process.exit(1);
}

/** What `lake` prints. `input` is piped to it; without any, it prints straight to the terminal. */
export function lake(args: string[], input?: string) {
  const { error, status, stdout, stderr } = spawnSync("lake", args, {
    cwd: "lemmas",
    input,
    stdio: input === undefined ? "inherit" : "pipe",
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const missing = (error as NodeJS.ErrnoException | undefined)?.code === "ENOENT";
  return { missing, ok: status === 0, output: stdout ?? "", errors: stderr ?? "" };
}

/** Every Lean file, by its path within the project. */
export function leanFiles(): string[] {
  return readdirSync("lemmas", { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".lean") && !file.startsWith("."))
    .sort();
}
