import { closedTour, edgesOf, tourWeight } from "../graph/tour.ts";
import type { Instance } from "../metric/instance.ts";
import type { Point } from "../metric/metric.ts";
import type { Coordinates } from "../metric/spaces.ts";
import { figure } from "../metric/text.ts";
import { drawFigure } from "./figure.ts";
import { placePoints } from "./placement.ts";

const MOST_POINTS_TO_LABEL = 60;

/**
 * A picture of a closed tour, as an SVG document. An instance without coordinates is sketched
 * from its distances.
 */
export function drawTour(instance: Instance, points: readonly Point[]): string {
  const { name, metric, labels } = instance;
  const tour = closedTour(points);
  const length = figure(tourWeight(instance.cost, tour), 10);
  const description = `${name}: a tour of ${metric.size} points, of length ${length}.`;
  const width = Math.max(0.3, Math.min(2, 40 / Math.sqrt(metric.size)));
  return drawFigure({
    title: name,
    description,
    ...positioned(instance, description),
    labels: metric.size <= MOST_POINTS_TO_LABEL ? labels : undefined,
    panels: [{ marks: [{ edges: edgesOf(tour), width }] }],
    panelWidth: 720,
  });
}

/** Where to draw an instance's points, and a note that owns up if that is only a sketch. */
export function positioned(
  { metric, coordinates }: Instance,
  note: string,
): { coordinates: Coordinates; note: string } {
  if (coordinates !== undefined && coordinates[0].length <= 2) return { coordinates, note };
  return {
    coordinates: placePoints(metric),
    note: `${note} Positions are sketched from the distances.`,
  };
}
