/** Where a run stands. */
export interface Progress {
  /** How many rounds are finished. */
  readonly round: number;
  /** The length of the best tour so far. */
  readonly length: number;
  /** The best lower bound so far. */
  readonly lowerBound: number;
}

/** How the long stages of a run learn that they should stop, and tell how far they are. */
export interface Control {
  /** Whether the time is up, or the run has been aborted. */
  stopped(): boolean;
  /** Gives the event loop a turn if one is due, so that an abort can arrive. */
  pause(): Promise<void>;
  report(progress: Progress): void;
}

/** What a caller may set to watch or cut short a run. */
export interface ControlOptions {
  /** Stop after this many seconds, with the best tour so far. Default: no limit. */
  readonly timeLimit?: number;
  /** Stop when this is aborted, with the best tour so far. */
  readonly signal?: AbortSignal;
  /** Called after each round. */
  readonly onProgress?: (progress: Progress) => void;
}

const MILLISECONDS_BETWEEN_PAUSES = 50;

/** Starts the clock of a run. */
export function startControl({ timeLimit, signal, onProgress }: ControlOptions = {}): Control {
  let lastPause = performance.now();
  const deadline = lastPause + 1000 * (timeLimit ?? Infinity);
  return {
    stopped: () => signal?.aborted === true || performance.now() >= deadline,
    async pause() {
      if (performance.now() - lastPause < MILLISECONDS_BETWEEN_PAUSES) return;
      await new Promise((resume) => setTimeout(resume));
      lastPause = performance.now();
    },
    report: (progress) => onProgress?.(progress),
  };
}
