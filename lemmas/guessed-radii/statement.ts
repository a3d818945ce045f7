import { aboutEqual } from "../../src/metric/tolerance.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import { nestedNets, portalsFromANet, triangleInequality } from "../../src/statement/hypotheses.ts";
import { range, tourLength } from "../../src/statement/oracles.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { circuitFaults } from "../../src/statement/oracles-tours.ts";
import type { Statement } from "../../src/statement/statement.ts";
import { lightnessFaults, walkLength } from "../clustering/light.ts";
import { carvingFaults } from "../clustering/shape.ts";
import { type GuessedWalk, type GuessingInput, searchGuessedRadii } from "./search.ts";
import {
  allClusterings,
  BRUTE_FORCE_REACH,
  childSets,
  lightestOrder,
  nameOf,
} from "./statement-brute-force.ts";

function guessFaults({ hierarchy, g }: GuessingInput, { guesses }: GuessedWalk): string[] {
  if (guesses.flat().some(({ radii }) => radii.length !== g)) {
    return [`a centre does not have ${g} radii`];
  }
  return range(g).flatMap((guess) =>
    carvingFaults(
      hierarchy,
      guesses.map((balls) => balls.map(({ centre, radii }) => ({ centre, radius: radii[guess] }))),
    ),
  );
}

function formationFaults(input: GuessingInput, { guesses, clustering }: GuessedWalk): string[] {
  const [top] = clustering;
  const holdsAll = `${top?.points}` === `${range(input.metric.size)}`;
  if (!holdsAll || top.level !== guesses.length - 1 || top.parent !== -1) {
    return ["the first cluster is not the whole space at the top level"];
  }
  return clustering.flatMap((cluster, position) => {
    const { level, parent } = cluster;
    const above = clustering[parent];
    if (position > 0 && !(above?.children.includes(position) && above.level === level + 1)) {
      return [`cluster ${position} is not the child of a cluster one level up`];
    }
    if (level < 0) return [];
    const children = nameOf(cluster.children.map((child) => clustering[child].points));
    const allowed = childSets(input.metric, guesses, cluster).map(nameOf);
    return allowed.includes(children) ? [] : [`no guessed radii carve ${children}`];
  });
}

/** Lemma 3.2. That a valid radius is likely among the guesses is tested by its experiment. */
export const statement: Statement<GuessingInput, GuessedWalk> = {
  id: "3.2",
  name: "guessed-radii",
  says: "A dynamic program finds the lightest (m, r)-light tour over all clusterings that a few guessed radii allow.",
  restsOn: ["clustering", "3.1"],
  hypotheses: {
    triangleInequality,
    nestedNets,
    portalsFromANet,
    twoCrossings: { says: "r ≥ 2", holds: ({ r }) => r >= 2 },
    oneGuess: { says: "g is one of 1, 2, 3, …", holds: ({ g }) => Number.isInteger(g) && g >= 1 },
    positiveDimension: { says: "D > 0", holds: ({ ddim }) => ddim > 0 },
  },
  construct: searchGuessedRadii,
  conclusions: {
    guessesAreRadii: structure(
      "printed",
      "each point of H_i guesses g radii in [s^i, 2s^i]",
      guessFaults,
    ),
    carvedByGuesses: structure(
      "printed",
      "the children of each cluster are carved by one guessed radius per centre",
      formationFaults,
    ),
    isLight: structure(
      "printed",
      "the walk visits every point, and crosses each cluster at most r times, at its portals",
      (input, { clustering, walk }) => lightnessFaults(input, clustering, walk, input.r),
    ),
    weighsTheValue: structure(
      "printed",
      "the program's value is the weight of the walk",
      (input, { walk, value }) => {
        const weight = walkLength(input, walk);
        return aboutEqual(weight, value) ? [] : [`the walk weighs ${weight}, not ${value}`];
      },
    ),
    givesATour: structure("printed", "the tour is closed and visits every point", (input, found) =>
      circuitFaults(input.metric, found.tour, range(input.metric.size)),
    ),
    shortcutsTheWalk: bound("printed", "w(tour) ≤ the value", ({ metric }, { tour, value }) => ({
      lhs: tourLength(metric, tour),
      rhs: value,
    })),
    atLeastTheOptimum: bound("sharper", "OPT ≤ the value", ({ metric }, { value }) => {
      const lhs = optimumOf(metric);
      return lhs === undefined ? undefined : { lhs, rhs: value };
    }),
    noLightTourIsLighter: bound(
      "sharper",
      "the value ≤ the weight of every light tour of every clustering that the guesses allow",
      (input, { guesses, value }) => {
        if (input.metric.size > BRUTE_FORCE_REACH) return undefined;
        const clusterings = allClusterings(input.metric, guesses);
        const weights = clusterings.map((clusters) => lightestOrder(input, clusters, input.r));
        return { lhs: value, rhs: Math.min(...weights) };
      },
    ),
    withinOnePlusEpsilon: bound(
      "printed",
      "the value ≤ (1 + ε)·w(T) for every tour T, if r ≥ n and every point is a portal",
      ({ metric, hierarchy, depth, r }, { value }) => {
        const isGenerous = r >= metric.size && depth >= hierarchy.nets.length - 2;
        const rhs = isGenerous ? optimumOf(metric) : undefined;
        return rhs === undefined ? undefined : { lhs: value, rhs };
      },
      {
        vacuous:
          "At these sizes the printed m and r allow every tour, so the value is OPT and the check takes ε = 0.",
      },
    ),
  },
  vacuousWhen:
    "neither the guesses nor the limits matter: they allow one clustering, and its value is OPT",
  isExercised: ({ metric }, { guesses, clustering, value }) =>
    !aboutEqual(value, optimumOf(metric) ?? 0) ||
    clustering.some(
      (cluster) => cluster.level > 0 && childSets(metric, guesses, cluster).length > 1,
    ),
};
