import type { Coordinates } from "../metric/spaces.ts";
import { type Bounds, boundsOf, type Frame, fitFrame, type Position } from "./frame.ts";
import { drawMark, drawText, type Mark } from "./marks.ts";
import { element, escapeMarkup, pixels } from "./markup.ts";
import { colouring, DARK_STYLE } from "./palette.ts";

/** One view of the points. Later marks are drawn over earlier ones. */
export interface Panel {
  readonly heading?: string;
  readonly marks: readonly Mark[];
}

/** One or more views of the same points, such as a tour before and after. */
export interface Figure {
  /** The figure's name, for screen readers and tooltips. */
  readonly title: string;
  /** The alternative text. */
  readonly description: string;
  readonly coordinates: Coordinates;
  /** Text to write beside each point. */
  readonly labels?: readonly string[];
  readonly panels: readonly Panel[];
  /** Text to write below the panels. */
  readonly note?: string;
  /** Panels in a row: two at most, unless set. */
  readonly columns?: number;
  /** The part of the plane to show. By default it holds every point and ball. */
  readonly bounds?: Bounds;
  /** The width of one panel, in pixels. */
  readonly panelWidth?: number;
}

const LINE = 22;
const LETTER = 7.6;

/** The frame that each panel of a figure uses. */
export function frameOf(figure: Figure): Frame {
  const { coordinates, panels } = figure;
  const corners = panels
    .flatMap((panel) => panel.marks)
    .flatMap((mark) => ("balls" in mark ? mark.balls : []))
    .flatMap(({ centre, radius }) => {
      const [x, y = 0] = coordinates[centre];
      return [-radius, radius].map((offset) => [x + offset, y + offset]);
    });
  const width = figure.panelWidth ?? (columnsOf(figure) === 1 ? 480 : 340);
  return fitFrame(figure.bounds ?? boundsOf([...coordinates, ...corners]), width);
}

/**
 * A self-contained SVG document, for light and dark pages. Each panel is a nested `<svg>` of class
 * `panel`, whose own pixels are those of {@link frameOf}.
 */
export function drawFigure(figure: Figure): string {
  const { panels, size } = drawPanels(figure);
  const marks = figure.panels.flatMap((panel) => panel.marks);
  const lines = [...keyLines(marks, size[0]), ...noteLines(figure.note ?? "", size[0])];
  return documentOf(figure, size, panels, lines);
}

/** The panels of a figure in their rows, and the room that they take. */
export function drawPanels(figure: Figure): { panels: string[]; size: Position } {
  const frame = frameOf(figure);
  const columns = columnsOf(figure);
  const width = columns * frame.width;
  const headroom = figure.panels.some((panel) => panel.heading) ? LINE + 4 : 0;
  const rowHeight = headroom + frame.height;

  const panels = figure.panels.map((panel, i) => {
    const [x, y] = [(i % columns) * frame.width, Math.floor(i / columns) * rowHeight + headroom];
    const style = { "text-anchor": "middle", "font-weight": "bold" };
    const heading = panel.heading
      ? drawText(panel.heading, [x + frame.width / 2, y - 4], style)
      : "";
    const box = { class: "panel", x, y, width: frame.width, height: frame.height };
    return heading + element("svg", box, drawPanel(figure, panel, frame));
  });

  return { panels, size: [width, Math.ceil(panels.length / columns) * rowHeight] };
}

/** Wraps a drawing of the given size, and some lines below it, as an SVG document. */
export function documentOf(
  { title, description }: Pick<Figure, "title" | "description">,
  [width, top]: Position,
  drawing: readonly string[],
  lines: readonly string[],
): string {
  const height = Math.ceil(top + lines.length * LINE + 6);
  const parts = [
    element("title", {}, escapeMarkup(title)),
    element("desc", {}, escapeMarkup(description)),
    element("style", {}, DARK_STYLE),
    element("rect", { width, height, rx: 6, ...colouring("paper") }),
    ...drawing,
    ...lines.map((line, i) =>
      element("g", { transform: `translate(14 ${pixels(top + (i + 0.5) * LINE)})` }, line),
    ),
  ];
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  return `${element("svg", { ...DOCUMENT, ...size }, parts.join("\n"))}\n`;
}

const DOCUMENT = {
  xmlns: "http://www.w3.org/2000/svg",
  role: "img",
  "font-family": "Helvetica, Arial, sans-serif",
  "font-size": 14,
  "stroke-linecap": "round",
  "stroke-linejoin": "round",
};

function columnsOf({ columns, panels }: Figure): number {
  return columns ?? Math.min(2, panels.length);
}

function drawPanel({ coordinates, labels = [] }: Figure, { marks }: Panel, frame: Frame): string {
  const at = coordinates.map(frame.toPixels);
  const size = Math.max(0.3, Math.min(3.2, frame.width / Math.sqrt(at.length) / 14));
  const dots: Mark = { points: [...at.keys()], colour: "ink", size };
  const [below, above] = [false, true].map((isPoints) =>
    marks.filter((mark) => "points" in mark === isPoints),
  );
  const drawn = [...below, dots, ...above].map((mark) => drawMark(mark, at, frame.scale));
  const written = labels.map((label, i) => {
    // Near the right edge a label goes on the left, so as not to be cut off.
    const [x, y] = at[i];
    const flipped = x + 8 + LETTER * label.length > frame.width;
    const anchor = { "text-anchor": flipped ? "end" : undefined };
    return label && drawText(label, [x + (flipped ? -7 : 7), y - 8], anchor);
  });
  return [...drawn, ...written].join("");
}

/** The key: a small sample of each mark that has a legend, in as few lines as fit. */
export function keyLines(marks: readonly Mark[], width: number): string[] {
  const named = new Map(marks.map((mark) => [mark.legend, mark]));
  const lines: string[] = [];
  let x = Infinity;
  for (const [legend, mark] of named) {
    if (!legend) continue;
    const length = 44 + LETTER * 0.9 * legend.length;
    if (x + length > width - 14) {
      lines.push("");
      x = 0;
    }
    const at = [0, 11, 22].map((offset): Position => [x + offset, 0]);
    lines[lines.length - 1] += drawMark(sampleOf(mark), at, 1) + drawText(legend, [x + 29, 5]);
    x += length;
  }
  return lines;
}

function sampleOf(mark: Mark): Mark {
  if ("points" in mark) return { ...mark, points: [1], size: mark.size && Math.min(mark.size, 9) };
  if ("edges" in mark) return { ...mark, edges: [[0, 2]], bowed: false, lengths: undefined };
  if ("balls" in mark) return { ...mark, balls: [{ centre: 1, radius: 8 }] };
  return { ...mark, clusters: [[1]], padding: 8 };
}

/** A note, broken into lines that fit. */
export function noteLines(note: string, width: number): string[] {
  const letters = Math.floor((width - 28) / LETTER);
  const lines = note.match(new RegExp(`\\S.{0,${letters}}(?=\\s|$)|\\S{1,${letters}}`, "gu")) ?? [];
  return lines.map((line) => drawText(line, [0, 5]));
}
