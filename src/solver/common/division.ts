import type { Recursion } from "../../../lemmas/dense-split/recursion.ts";
import type { SplitInput } from "../../../lemmas/dense-split/split.ts";
import { buildHierarchy } from "../../../lemmas/nets/fast/hierarchy.ts";
import { cutSuspects } from "../../../lemmas/sweep/fast/sweep.ts";
import type { Sweep, SweepInput } from "../../../lemmas/sweep/sweep.ts";
import { type Division, divide } from "../../../lemmas/theorem/divide.ts";
import { divideAsPrinted } from "../../../lemmas/theorem/fast/as-printed.ts";
import type { Instance } from "../../metric/instance.ts";
import type { Hierarchy } from "../../metric/levels.ts";
import { allPoints, inUnitsOf, type Metric, separation } from "../../metric/metric.ts";
import { type Control, startControl } from "../control.ts";
import { inOneGo } from "../first-steps.ts";
import type { Settings } from "../options.ts";

/** The least parameters at which the sweep has a choice of cuts. The proof's would cut nothing. */
const SWEEP = { epsilon: 1 / 8, K: 2 };

/** The closest pair among so many points sets the unit of a space that is not normalised. */
const SAMPLE = 2000;

/** What the sweep did. Its lengths are in multiples of `unit`. */
export interface Swept extends Pick<Sweep, "cuts" | "pieces"> {
  readonly input: SweepInput;
  readonly unit: number;
  /** Its nets, which are built when first asked for. */
  nets(): Hierarchy;
}

/** An instance in pieces, by either loop. */
export type SolverDivision = Division<Swept | (Recursion & { readonly input: SplitInput })>;

/** The first half of Theorem 1.3. It leaves most of a time limit to the second. */
export function divideInstance(
  { metric }: Instance,
  settings: Settings,
  snap: boolean,
  control: Control,
): Promise<SolverDivision> {
  return inOneGo(metric, control, (space) => divideSpace(space, settings, snap));
}

function divideSpace(metric: Metric, settings: Settings, snap: boolean): SolverDivision {
  const { epsilon, scale: s, density: q, split, signal, timeLimit = Infinity } = settings;
  const { stopped } = startControl({ signal, timeLimit: timeLimit / 3 });
  if (split === "paper") return divideAsPrinted({ metric, epsilon, s, q, snap }, stopped);
  return divide({ metric, epsilon, snap }, (space) => {
    const closest = snap ? Infinity : separation(space, allPoints(space).slice(0, SAMPLE));
    const unit = closest === Infinity ? 1 : closest / 2;
    const input = { metric: inUnitsOf(space, unit), q, ...SWEEP };
    let built: Hierarchy | undefined;
    const nets = (): Hierarchy => {
      built ??= buildHierarchy(input.metric, 2);
      return built;
    };
    const { cuts, left } = cutSuspects(input, nets, stopped);
    return { input, unit, nets, cuts, pieces: [...cuts.map(({ piece }) => piece), left] };
  });
}
