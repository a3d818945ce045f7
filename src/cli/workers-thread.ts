// What each worker thread runs: it answers pieces in the order in which they come.
import { parentPort } from "node:worker_threads";
import type { Piece } from "../solver/edge/piece.ts";
import { solvePiece } from "../solver/edge/program.ts";

parentPort?.on("message", (piece: Piece) => parentPort?.postMessage(solvePiece(piece)));
parentPort?.postMessage("ready");
