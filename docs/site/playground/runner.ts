import type { Known } from "./run.ts";
import type { RunSetup } from "./setup.ts";

/** The bundled worker.ts. A page that is opened from a file may not load a worker from another. */
declare const WORKER_SOURCE: string;
const WORKER = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** How long the solver gets to hand in its best tour. Some stages cannot hear the request. */
const MILLISECONDS_TO_STOP = 4000;

export interface Runner {
  /** Asks for the best tour so far. */
  stop(): void;
  /** Ends the run at once, with no more news. */
  drop(): void;
}

/** Starts a run in a worker of its own. The last news has a result or an error. */
export function startRun(setup: RunSetup, onNews: (news: Known) => void): Runner {
  const worker = new Worker(WORKER);
  let patience: number | undefined;
  const drop = (): void => {
    worker.onmessage = null;
    worker.terminate();
    clearTimeout(patience);
  };
  const hear = (news: Known): void => {
    if (news.result || news.error) drop();
    onNews(news);
  };
  worker.onmessage = ({ data }) => hear(data);
  worker.onerror = ({ message }) => hear({ error: `The solver failed: ${message}` });
  worker.postMessage(setup);
  return {
    drop,
    stop() {
      worker.postMessage("stop");
      const giveUp = (): void => hear({ error: "Stopped before there was a tour." });
      patience ??= window.setTimeout(giveUp, MILLISECONDS_TO_STOP);
    },
  };
}
