import type { Data } from "../wire.ts";

/** What an answer is called with. Only `input` and `witness` are ever sent to it. */
export interface Case {
  readonly input: Data;
  /** For a property: the witness to pass a verdict on. */
  readonly witness?: Data;
  /** If that witness is wrong: who made it, and what it breaks. */
  readonly flaw?: { readonly mutant: string; readonly breaks: string };
}

/** The cases of each exercise that has any, by its id. */
export type Cases = Readonly<Record<string, readonly Case[]>>;
