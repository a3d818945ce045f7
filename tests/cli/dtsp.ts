import { vi } from "vitest";
import { runProgram } from "../../src/cli/program.ts";

/** Runs the command in this process. */
export async function dtsp(...args: string[]) {
  const text = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((chunk) => {
      text[name] += chunk;
      return true;
    }),
  );
  try {
    process.exitCode = 0;
    await runProgram(args);
    return { ...text, code: process.exitCode };
  } finally {
    process.exitCode = 0;
    for (const spy of spies) spy.mockRestore();
  }
}
