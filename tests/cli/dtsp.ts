import { expect, vi } from "vitest";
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

/** The same, from some words and then any that may hold a space. */
export async function run(words: string, ...more: string[]) {
  const { stdout: out, stderr: err, code } = await dtsp(...words.split(" "), ...more);
  return { out, err, code, json: () => JSON.parse(out) };
}

export async function expectRefusal(words: string, message: RegExp) {
  expect(await run(words)).toMatchObject({ code: 2, out: "", err: expect.stringMatching(message) });
}
