import type { Ablation } from "../../../src/solver/ablation.ts";
import type { SolveOptions } from "../../../src/solver/options.ts";
import { grownRegions, randomInsertion } from "./rivals.ts";

/** A solver with one of the paper's ideas taken out, replaced or put in. */
export interface Variant {
  readonly label: string;
  /** The label of the variant to compare it with, if not the first. */
  readonly against?: string;
  readonly options?: SolveOptions;
  readonly ablation?: Ablation;
  /** Edge portals merge by shared portals alone, as if all points met at one level. */
  readonly flatMerges?: boolean;
  /** Whether to snap close points together first. Net portals do, and edge portals do not. */
  readonly snap?: boolean;
}

/** At this dimension the radii's density varies by less than a part in 100,000. */
const UNIFORM = { dimension: 1e-6 };
const UNSCREENED = "Radii not screened";

function radii(unscreened: SolveOptions): Variant[] {
  return [
    { label: "Uniform radii", ablation: UNIFORM },
    { label: UNSCREENED, options: unscreened },
    {
      label: "Uniform radii, neither side screened",
      against: UNSCREENED,
      options: unscreened,
      ablation: UNIFORM,
    },
  ];
}

const SPLITS = [5, 2].flatMap((density) =>
  (["paper", "sweep"] as const).map((split) => ({
    label: `Dense splits, ${split}, q = ${density}`,
    options: { split, density },
  })),
);

const AS_IT_IS = { label: "As it is" };
const NO_CLUSTERS = { ablation: { regions: grownRegions }, flatMerges: true };

/** Each series is a solver as it is, and then its variants. */
export const SERIES = {
  edge: {
    options: { portals: "edge", rounds: 16 },
    variants: [
      AS_IT_IS,
      { label: "Start tour without nets", ablation: { startTour: randomInsertion } },
      { label: "Regions without clusters", ablation: { regions: grownRegions } },
      { label: "Merges without clusters", flatMerges: true },
      { label: "No clusters at all", ...NO_CLUSTERS },
      // Its rounds take more work, so this is the comparison at about equal work.
      { label: "No clusters at all, 11 rounds", ...NO_CLUSTERS, options: { rounds: 11 } },
      ...radii({ guesses: 1 }),
      { label: "No limit on m or r", options: { maxPortals: 1e9, maxCrossings: 1e9 } },
      { label: "m = 32 and r = 6", options: { maxPortals: 32, maxCrossings: 6 } },
      { label: "With snapping", snap: true },
    ],
  },
  edgeSplits: { options: { portals: "edge", rounds: 16 }, variants: [AS_IT_IS, ...SPLITS] },
  net: {
    options: { portals: "net", rounds: 10 },
    variants: [
      AS_IT_IS,
      ...radii({ without: ["screened-radii"] }),
      { label: "Two guesses", options: { guesses: 2 } },
      { label: "m = 3", options: { maxPortals: 3 } },
      { label: "m = 48", options: { maxPortals: 48 } },
      { label: "r = 2", options: { maxCrossings: 2 } },
      { label: "r = 8", options: { maxCrossings: 8 } },
      { label: "Without snapping", snap: false },
      ...SPLITS,
    ],
  },
} satisfies Record<string, { options: SolveOptions; variants: Variant[] }>;
