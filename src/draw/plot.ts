import { documentOf, keyLines } from "./figure.ts";
import type { Position } from "./frame.ts";
import { drawMark, drawText, type Mark } from "./marks.ts";
import { element } from "./markup.ts";
import { nthColour } from "./palette.ts";

/** One curve, or one set of measurements. */
export interface Series {
  readonly legend: string;
  readonly points: readonly (readonly number[])[];
  /** A line through the points, unless they are to stand alone. */
  readonly style?: "line" | "dashed" | "points";
}

interface Axis {
  readonly label: string;
  /** The values to mark. The first and the last are the ends of the axis. */
  readonly ticks: readonly number[];
  readonly logarithmic?: boolean;
}

/** A graph of some functions or measurements. */
export interface Plot {
  readonly title: string;
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

const [WIDTH, HEIGHT] = [520, 330];
const [LEFT, RIGHT, TOP, BOTTOM] = [62, WIDTH - 24, 16, HEIGHT - 50];
const SHAPES = ["disc", "square", "diamond", "ring"] as const;

/** A self-contained SVG document, in the style of the other figures. */
export function drawPlot(plot: Plot): string {
  const [toX, toY] = [scaleOf(plot.x, LEFT, RIGHT), scaleOf(plot.y, BOTTOM, TOP)];
  const middle = { "text-anchor": "middle" };
  const rule = (from: Position, to: Position): string =>
    drawMark({ edges: [[0, 1]], colour: "grey", width: 0.4 }, [from, to], 1);
  const axes = [
    ...plot.x.ticks.map(
      (x) =>
        rule([toX(x), TOP], [toX(x), BOTTOM]) + drawText(String(x), [toX(x), BOTTOM + 19], middle),
    ),
    ...plot.y.ticks.map(
      (y) =>
        rule([LEFT, toY(y)], [RIGHT, toY(y)]) +
        drawText(String(y), [LEFT - 7, toY(y) + 5], { "text-anchor": "end" }),
    ),
    drawText(plot.x.label, [(LEFT + RIGHT) / 2, BOTTOM + 40], middle),
    element(
      "g",
      { transform: "rotate(-90)" },
      drawText(plot.y.label, [-(TOP + BOTTOM) / 2, 18], middle),
    ),
  ];
  const marks = plot.series.map(markOf);
  const curves = plot.series.map(({ points }, i) =>
    drawMark(
      marks[i],
      points.map(([x, y]) => [toX(x), toY(y)]),
      1,
    ),
  );
  return documentOf(plot, [WIDTH, HEIGHT], [...axes, ...curves], keyLines(marks, WIDTH));
}

function markOf({ legend, points, style }: Series, i: number): Mark {
  const [colour, indices] = [nthColour(i), [...points.keys()]];
  if (style === "points")
    return { legend, colour, points: indices, shape: SHAPES[i % SHAPES.length], size: 4.5 };
  return {
    legend,
    colour,
    edges: indices.slice(1).map((k) => [k - 1, k]),
    dashed: style === "dashed",
  };
}

function scaleOf(
  { ticks, logarithmic }: Axis,
  from: number,
  to: number,
): (value: number) => number {
  const bend = logarithmic ? Math.log : (value: number): number => value;
  const [low, high] = [bend(ticks[0]), bend(ticks[ticks.length - 1])];
  return (value) => from + ((to - from) * (bend(value) - low)) / (high - low);
}
