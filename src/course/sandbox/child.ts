// The child process. Each line of its input is a script to run in the guest's realm, and it
// answers with a line. Only strings pass between the realms, so the guest has no object of Node's.
import { createInterface } from "node:readline";
import * as vm from "node:vm";
import { ALLOWANCE } from "./limits.ts";

const [seconds, patience] = process.argv.slice(-2).map(Number);
const realm = vm.createContext(vm.constants.DONT_CONTEXTIFY, {
  codeGeneration: { strings: false, wasm: false },
  microtaskMode: "afterEvaluate",
});

process.on("unhandledRejection", () => undefined);
process.stdin.on("end", () => process.exit());
createInterface({ input: process.stdin }).on("line", (line) => {
  const { script, filename } = JSON.parse(line);
  const reply = run(script, filename);
  process.stdout.write(`${JSON.stringify(overspent() ?? reply)}\n`);
});

function run(script: string, filename: string): string {
  try {
    // The parent's deadline comes first. This one ends a loop whose parent has died.
    const reply = vm.runInContext(script, realm, { filename, timeout: 2000 * patience });
    if (typeof reply === "string") return reply;
  } catch {
    // What was thrown may be the guest's, and is not safe to look at.
  }
  return JSON.stringify({ cause: "stopped" });
}

function overspent(): string | undefined {
  const { user, system } = process.cpuUsage();
  if (user + system > seconds * 1e6) return JSON.stringify({ cause: "out-of-time" });
  if (process.memoryUsage.rss() < ALLOWANCE.processMegabytes * 2 ** 20) return undefined;
  return JSON.stringify({ cause: "out-of-memory" });
}
