import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { dirname } from "node:path";
import * as z from "zod";
import { printable } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { confinedNode, patienceFor } from "./isolation.ts";
import { ALLOWANCE, CAUSES } from "./limits.ts";
import type { Programs } from "./programs.ts";

const replyShape = z.object({
  answer: z.unknown().optional(),
  cause: z.enum(CAUSES).optional(),
  detail: z.string().max(500).optional(),
  stack: z.string().max(2000).optional(),
  printed: z.string().max(ALLOWANCE.shownCharacters).optional(),
});

/** What came back from one call: an answer, or the cause of there being none. */
export type Reply = z.infer<typeof replyShape>;

/** The name under which the guest's code shows in stack traces. */
export const GUEST_FILE = "submission";

const GRACE_MILLISECONDS = 5000;

/** Untrusted code in a confined child process. It is given data, and gives back data. */
export class Sandbox {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly guest: string;
  private readonly code: string;
  private loaded: Reply | undefined;
  /** The seconds that we will still wait. The limit proper is on processor time. */
  private patience: number;
  private received = "";
  private complaints = "";
  private ending: Reply | undefined;
  private settle: (reply: Reply) => void = () => undefined;

  /** `code` is a CommonJS module that requires nothing, and may use `seconds` of the processor. */
  constructor(programs: Programs, code: string, seconds: number) {
    [this.guest, this.code, this.patience] = [programs.guest, code, patienceFor(seconds)];
    const [program, ...flags] = confinedNode(seconds);
    const args = [...flags, "-e", programs.child, `${seconds}`, `${this.patience}`];
    const started = performance.now();
    this.child = spawn(program, args, {
      env: {},
      cwd: dirname(process.execPath),
      windowsHide: true,
    });
    this.child.stdin.on("error", () => undefined);
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.complaints = (this.complaints + text).slice(0, 10_000);
    });
    this.child.on("error", (error) => this.end({ cause: "stopped", detail: error.message }));
    this.child.on("close", () => {
      const isLate = performance.now() - started > 900 * seconds;
      if (/memory|alloc|invalid (array|table|size)/i.test(this.complaints)) {
        this.end({ cause: "out-of-memory" });
      } else this.end({ cause: isLate ? "out-of-time" : "stopped" });
    });
  }

  /** Calls an export. Wait for each reply before the next call. */
  async call(name: string, args: readonly unknown[]): Promise<Reply> {
    this.loaded ??= await this.load();
    if (this.loaded.cause) return this.loaded;
    const [quotedName, quotedArgs] = [name, JSON.stringify(args)].map((s) => JSON.stringify(s));
    return this.run(`guest.call(${quotedName}, ${quotedArgs})`, "call");
  }

  /** A child that exits by itself is reaped at once. Killed in a namespace, it may be left a zombie. */
  close(): void {
    this.ending ??= { cause: "stopped" };
    this.child.stdin.end();
    setTimeout(() => this.child.kill("SIGKILL"), GRACE_MILLISECONDS).unref();
  }

  private async load(): Promise<Reply> {
    // No untrusted code has run yet, so a failure here must not become anyone's mark.
    const { cause, detail } = await this.run(`${this.guest};"{}"`, "guest");
    if (cause) {
      const why = printable(detail ?? (this.complaints.slice(0, 300) || cause));
      throw new InputError(`The sandbox did not start: ${why}`);
    }
    return this.run(`guest.load(function (module) {"use strict";\n${this.code}\n})`, GUEST_FILE);
  }

  private async run(script: string, filename: string): Promise<Reply> {
    if (this.ending) return this.ending;
    const started = performance.now();
    const deadline = setTimeout(() => this.end({ cause: "out-of-time" }), 1000 * this.patience);
    const reply = await new Promise<Reply>((resolve) => {
      this.settle = resolve;
      // Some versions of Node take these two characters for the end of a line.
      const line = JSON.stringify({ script, filename }).replace(/[\u2028\u2029]/g, escaped);
      this.child.stdin.write(`${line}\n`);
    });
    clearTimeout(deadline);
    this.patience -= (performance.now() - started) / 1000;
    return reply;
  }

  private receive(text: string): void {
    if (this.ending) return;
    this.received += text;
    if (this.received.length > ALLOWANCE.replyCharacters) {
      this.end({ cause: "too-much-output" });
    } else if (text.endsWith("\n")) {
      const line = this.received;
      this.received = "";
      try {
        this.settle(replyShape.parse(JSON.parse(JSON.parse(line))));
      } catch {
        this.end({ cause: "stopped" });
      }
    }
  }

  private end(reply: Reply): void {
    this.ending ??= reply;
    this.child.kill("SIGKILL");
    this.settle(this.ending);
  }
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16)}`;
}
