import { Worker } from "node:worker_threads";
import * as z from "zod";
import { printable } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { ALLOWANCE, CAUSES, type StepLimit } from "./limits.ts";
import { engineOf, type Programs } from "./programs.ts";
import type { RealmPlan } from "./realm.ts";

const replyShape = z.object({
  answer: z.unknown().optional(),
  cause: z.enum(CAUSES).optional(),
  detail: z.string().max(500).optional(),
  stack: z.string().max(2000).optional(),
  printed: z.string().max(ALLOWANCE.shownCharacters).optional(),
});

/** What came back from one call: an answer, or the cause of there being none. */
export type Reply = z.infer<typeof replyShape>;

/** Far more than the engine can use, so that its own limit on recursion always comes first. */
const STACK_MEGABYTES = 128;

/** Untrusted code on another thread. It is given data, and gives back data. No clock is read. */
export class Sandbox {
  private readonly thread: Worker;
  /** If the thread itself fails, that is our trouble, and must not become anyone's mark. */
  private readonly trouble: Promise<never>;

  /** `code` is a CommonJS module that requires nothing. */
  constructor(programs: Programs, code: string, steps: StepLimit) {
    const plan: RealmPlan = { engine: engineOf(programs), guest: programs.guest, code, steps };
    this.thread = new Worker(programs.thread, {
      ...{ eval: true, workerData: plan, env: {}, execArgv: [] },
      resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    });
    this.trouble = new Promise((_, reject) => {
      const fail = (why: unknown): void =>
        reject(new InputError(`The sandbox failed: ${printable(String(why))}`));
      this.thread.on("error", fail).on("exit", () => fail("its thread was ended."));
    });
    this.trouble.catch(() => undefined);
  }

  /** Calls an export. Wait for each reply before the next call. */
  async call(name: string, args: readonly unknown[]): Promise<Reply> {
    const reply = new Promise<string>((resolve) => this.thread.once("message", resolve));
    this.thread.postMessage([name, JSON.stringify(args)]);
    return replyIn(await Promise.race([reply, this.trouble]));
  }

  /** Its memory is free once this is done. */
  async close(): Promise<void> {
    await this.thread.terminate();
  }
}

export function replyIn(text: string): Reply {
  try {
    return replyShape.parse(JSON.parse(text));
  } catch {
    return { cause: "stopped" };
  }
}
