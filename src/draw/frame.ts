import type { Coordinates } from "../metric/spaces.ts";

export type Position = readonly [x: number, y: number];

/** A rectangle of the plane. */
export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** A map from the plane to the pixels of one panel, with one scale for both axes and y upwards. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Pixels per unit of the plane. */
  readonly scale: number;
  toPixels(position: readonly number[]): Position;
  fromPixels(position: Position): Position;
}

const MARGIN = 26;

/** The least rectangle around the first two coordinates of each point. */
export function boundsOf(points: Coordinates): Bounds {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y = 0] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return { left, right, bottom, top };
}

/** Fits `bounds` into a panel that is `width` pixels wide and no taller than that. */
export function fitFrame({ left, right, bottom, top }: Bounds, width: number): Frame {
  const scale = (width - 2 * MARGIN) / (Math.max(right - left, top - bottom) || 1);
  const height = Math.max(scale * (top - bottom), 40) + 2 * MARGIN;
  const [middleX, middleY] = [(left + right) / 2, (bottom + top) / 2];
  return {
    width,
    height,
    scale,
    toPixels: ([x, y = 0]) => [
      width / 2 + scale * (x - middleX),
      height / 2 - scale * (y - middleY),
    ],
    fromPixels: ([x, y]) => [middleX + (x - width / 2) / scale, middleY - (y - height / 2) / scale],
  };
}
