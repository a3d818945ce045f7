/** What one answer may use. The assignment sets the processor time. */
export const ALLOWANCE = {
  /** The size of one file. */
  fileKilobytes: 64,
  /** How many files of a submission are read. */
  files: 40,
  /** The heap, and separately the buffers that one call allocates. */
  megabytes: 256,
  /** The whole process, Node included. */
  processMegabytes: 640,
  /** What one call may print. */
  printedCharacters: 1_000_000,
  /** How much of that is shown. */
  shownCharacters: 2000,
  /** The text of one reply. */
  replyCharacters: 2_000_000,
} as const;

/** Why a call gave no answer. */
export const CAUSES = [
  "missing-file",
  "not-started",
  "does-not-compile",
  "forbidden-import",
  "missing-export",
  "threw",
  "used-node",
  "changed-input",
  "patched-built-in",
  "out-of-time",
  "out-of-memory",
  "too-much-output",
  "stopped",
] as const;

export type Cause = (typeof CAUSES)[number];
