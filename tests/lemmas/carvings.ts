import { levelsFromTheTop } from "../../lemmas/nets/hierarchy.ts";
import { allPoints } from "../../src/metric/metric.ts";

/** The reach of each level. Offering H_0 first, in its own order, rebuilds the same nets. */
export function reachOf(metric, { s, nets }) {
  const order = [...new Set([...nets[0], ...allPoints(metric)])];
  return Array.from(levelsFromTheTop(metric, s, order), ({ reach }) => reach).reverse();
}

/** The guesses that allow one given clustering and no other. */
export function onlyGuess(carving) {
  return carving.map((balls) => balls.map(({ centre, radius }) => ({ centre, radii: [radius] })));
}
