import type { Attributes } from "./markup.ts";

// Okabe and Ito's hues, which stay distinct under colour blindness, for light and for dark pages.
export const PALETTE = {
  paper: ["#ffffff", "#1d2026"],
  ink: ["#1f2328", "#e8eaed"],
  grey: ["#8c939c", "#8c939c"],
  blue: ["#0072b2", "#56b4e9"],
  orange: ["#e69f00", "#e69f00"],
  green: ["#009e73", "#1fc795"],
  red: ["#d55e00", "#ff8340"],
  purple: ["#cc79a7", "#e29cc3"],
  sky: ["#56b4e9", "#a5d8f6"],
} as const;

export type Colour = keyof typeof PALETTE;

const CYCLE: readonly Colour[] = ["blue", "orange", "green", "purple", "sky", "red"];

/** A colour for the i-th of many things. */
export function nthColour(i: number): Colour {
  return CYCLE[i % CYCLE.length];
}

/** Light colours are attributes, for viewers without CSS. The classes switch them to dark. */
export function colouring(fill: Colour | undefined, stroke?: Colour): Attributes {
  return {
    class: [fill && `fill-${fill}`, stroke && `stroke-${stroke}`].filter(Boolean).join(" "),
    fill: fill ? PALETTE[fill][0] : "none",
    stroke: stroke && PALETTE[stroke][0],
  };
}

export const DARK_STYLE = `@media (prefers-color-scheme:dark){${Object.entries(PALETTE)
  .map(([name, [, dark]]) => `.fill-${name}{fill:${dark}}.stroke-${name}{stroke:${dark}}`)
  .join("")}}`;
