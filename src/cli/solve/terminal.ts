import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { figure } from "../../metric/text.ts";
import type { ControlOptions, Progress } from "../../solver/control.ts";
import { GivenUp } from "../../solver/first-steps.ts";
import { certifiedRatioText } from "../common/style.ts";

/**
 * Until it is released, the first interrupt aborts `signal`, and a later one ends the process.
 *
 * @param startsSlowly - Whether the run begins with a long step that cannot pause, in which no
 *   listener would be heard. Ctrl-C then breaks into that step, and SIGTERM ends the process.
 */
export function catchInterrupts(startsSlowly: boolean): ControlOptions & { release(): void } {
  const controller = new AbortController();
  let firstAt = Infinity;
  const interrupt = (): void => {
    // npm passes on the Ctrl-C that the terminal has already sent, so two at once count as one.
    if (process.uptime() > firstAt + 1) process.exit(130);
    firstAt = Math.min(firstAt, process.uptime());
    controller.abort();
  };
  async function interruptibly<T>(step: () => T): Promise<T> {
    // An interrupt that has come already must be heard before the listeners are set aside.
    await setImmediate();
    process.off("SIGTERM", interrupt);
    try {
      return runInNewContext("step()", { step }, { breakOnSigint: true, displayErrors: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      interrupt();
      throw new GivenUp();
    } finally {
      process.on("SIGTERM", interrupt);
    }
  }
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return {
    signal: controller.signal,
    interruptibly: startsSlowly ? interruptibly : undefined,
    release: () => void process.off("SIGINT", interrupt).off("SIGTERM", interrupt),
  };
}

/** A line on standard error that rewrites itself, if that is a terminal. */
export function progressLine(): { show(progress: Progress): void; clear(): void } {
  const { stderr } = process;
  const rewrite = (text: string): void => {
    if (stderr.isTTY) stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  };
  rewrite("Building nets and a lower bound…");
  let shownAt = -Infinity;
  return {
    show({ round, length, lowerBound }) {
      const now = process.uptime();
      if (now < shownAt + 0.1) return;
      shownAt = now;
      const ratio = `certified ratio ${certifiedRatioText({ length, lowerBound })}`;
      rewrite(`round ${round}  length ${figure(length, 10)}  ${ratio}  ${now.toFixed(0)} s`);
    },
    clear: () => rewrite(""),
  };
}
