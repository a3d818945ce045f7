import { figure, mean } from "../report.ts";

export const SEEDS = [1, 2, 3, 4, 5, 6];
/** Student's t for a 95% interval, with one degree of freedom fewer than there are seeds. */
const T = 2.571;

/** Shares, one for each seed, as their mean and its 95% interval in percent. A * marks an effect. */
export function withSpread(shares: readonly number[]): string {
  if (shares.every((share) => share === 0)) return "same";
  const centre = mean(shares);
  const variance = mean(shares.map((share) => (share - centre) ** 2));
  const margin = T * Math.sqrt(variance / (shares.length - 1));
  const size = `${figure(100 * Math.abs(centre), 2)}±${figure(100 * margin, 2)}`;
  return `${centre < 0 ? "−" : "+"}${size}${Math.abs(centre) > margin ? "*" : ""}`;
}
