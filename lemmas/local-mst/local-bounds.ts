import type { Tour } from "../../src/graph/tour.ts";
import { ball } from "../../src/metric/metric.ts";
import type { NetSpace } from "../net-respecting/convert.ts";
import { rerouteInside } from "./reroute.ts";
import { type BallInput, type SpannedBall, spanBall } from "./span-ball.ts";

/** A ball, and a closed net-respecting tour of the whole space. */
export interface LocalMstInput extends NetSpace, BallInput {
  /** Whether the tour is claimed to be OPT^NR(S). Only the bound of part (i) needs that. */
  readonly optimal: boolean;
}

/** What the two parts of Lemma 1.11 build. */
export interface LocalBounds extends SpannedBall {
  /** The tour with its edges inside the ball replaced by a doubled tree. */
  readonly rerouted: Tour;
}

/** Lemma 1.11: a tour made from the ball's tree, and a tree of the ball made from the tour. */
export function localBounds(input: LocalMstInput): LocalBounds {
  const rerouted = rerouteInside(input, ball(input.metric, input.centre, input.radius));
  return { rerouted, ...spanBall(input) };
}
