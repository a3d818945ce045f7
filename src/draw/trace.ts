import { edgesOf } from "../graph/tour.ts";
import type { Instance } from "../metric/instance.ts";
import { figure } from "../metric/text.ts";
import { aboutEqual, atMost } from "../metric/tolerance.ts";
import { type TourStage, totalWeight } from "../solver/trace/chain.ts";
import { documentOf, drawPanels, noteLines } from "./figure.ts";
import type { Position } from "./frame.ts";
import { drawText } from "./marks.ts";
import { element } from "./markup.ts";
import { type Colour, colouring, nthColour } from "./palette.ts";
import { positioned } from "./tour.ts";

const ROW = 26;
/** The room for a bar's name on its left, and for its numbers on its right. */
const [NAMES, NUMBERS] = [135, 230];

/** The tour after each stage of a trace, and below them a waterfall from the first length to the last. */
export function drawTrace(instance: Instance, stages: readonly TourStage[]): string {
  const lengths = stages.map(({ walks }) => totalWeight(instance.metric, walks));
  const [first, last] = [lengths[0], lengths[lengths.length - 1]];
  const title = `${instance.name}: the proof, step by step`;
  const description = `${instance.name}: the proof turns a tour of length ${figure(first)} into one of length ${figure(last)}. Colours tell the pieces apart.`;
  const { coordinates, note } = positioned(instance, description);
  const {
    panels,
    size: [width, top],
  } = drawPanels({
    title,
    description,
    coordinates,
    columns: 3,
    panelWidth: 250,
    panels: stages.map(({ name, walks }, i) => ({
      heading: `${i + 1}. ${name}: ${figure(lengths[i])}`,
      marks: walks.map((walk, j) => ({ edges: edgesOf(walk), colour: nthColour(j), width: 1.3 })),
    })),
  });

  const scale = (width - NAMES - NUMBERS) / (Math.max(...lengths) || 1);
  const bar = (
    row: number,
    name: string,
    [from, to]: Position,
    colour: Colour,
    text: string,
  ): string => {
    const y = top + (row + 1) * ROW;
    const box = { x: NAMES + scale * Math.min(from, to), y: y - 14, height: 18 };
    return [
      drawText(name, [NAMES - 10, y], { "text-anchor": "end" }),
      element("rect", {
        ...box,
        width: Math.max(1.5, scale * Math.abs(to - from)),
        ...colouring(colour),
      }),
      drawText(text, [NAMES + scale * Math.max(from, to) + 10, y]),
    ].join("");
  };
  const bars = stages.map(({ name, allowed }, i) => {
    if (i === 0) return bar(i, name, [0, first], "grey", figure(first));
    const [before, after] = lengths.slice(i - 1);
    const text = `${signedChange(before, after)} (may add ${figure(allowed)})`;
    return bar(i, name, [before, after], atMost(after, before) ? "green" : "red", text);
  });
  bars.push(bar(stages.length, "Last tour", [0, last], "grey", figure(last)));
  const size: Position = [width, top + (bars.length + 1) * ROW];
  return documentOf({ title, description }, size, [...panels, ...bars], noteLines(note, width));
}

/** "+12.5", "−3", or "0" where only rounding tells two lengths apart. */
export function signedChange(before: number, after: number): string {
  if (aboutEqual(before, after)) return "0";
  return `${after > before ? "+" : "−"}${figure(Math.abs(after - before))}`;
}
