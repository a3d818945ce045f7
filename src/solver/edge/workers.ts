import type { Answer, Piece } from "./piece.ts";

/** Somewhere to run the dynamic program. Where a piece is solved has no effect on the tour. */
export interface Workers {
  /** Resolves to `solvePiece(piece)`. Several calls may be under way at once. */
  solve(piece: Piece): Promise<Answer>;
}
