// What each worker thread runs: it answers subproblems in the order in which they come.
import { parentPort } from "node:worker_threads";
import type { Subproblem } from "../solver/edge/program/subproblem.ts";
import { thisThread } from "../solver/edge/program.ts";

const here = thisThread();
parentPort?.on("message", async (subproblem: Subproblem) =>
  parentPort?.postMessage(await here.solve(subproblem)),
);
parentPort?.postMessage("ready");
