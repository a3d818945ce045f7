import type { Answer, Piece } from "./piece.ts";
import { solvePiece } from "./program.ts";

/** Somewhere to run the dynamic program. Where a piece is solved has no effect on the tour. */
export interface Workers {
  /** Resolves to the answer for one piece. Several calls may be under way at once. */
  solve(piece: Piece): Promise<Answer>;
}

/** No workers: every piece is solved on the calling thread. */
export const THIS_THREAD: Workers = { solve: async (piece) => solvePiece(piece) };
