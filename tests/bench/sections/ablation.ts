import { netsTable } from "../ablation/nets.ts";
import type { Outcome } from "../ablation/outcome.ts";
import { SEEDS, withSpread } from "../ablation/spread.ts";
import { SERIES, type Variant } from "../ablation/variants.ts";
import type { Bench } from "../bench.ts";
import type { Problem } from "../problems.ts";
import { type Findings, figure, mean, percent } from "../report.ts";

/** What each of the paper's ideas buys. Nothing is timed, so a busy machine gives the same figures. */
export async function ablation(bench: Bench): Promise<Findings> {
  const named = (...names: string[]): Problem[] => names.flatMap((name) => bench.named(name) ?? []);
  const family = bench.generated.bind(bench);
  const large = [family("clusters", 1000), family("roads", 800), ...named("pr1002")];
  const medium = [family("clusters", 400), ...named("lin318")];
  const small = [family("clusters", 150), family("roads", 150), ...named("ch150", "d198")];
  const others = [family("uniform", 5000), family("uniform", 1000, 8)];
  const tables = [
    {
      title: "The default solver",
      caption: `${SERIES.edge.options.rounds} rounds. Work is the number of pairs of states tried, as a multiple of the first row's.`,
      rows: rowsOf(bench, "edge", large),
    },
    {
      title: "The default solver with dense splits",
      caption: "The same rounds on the spliced tour, after three on each piece.",
      rows: rowsOf(bench, "edgeSplits", medium),
    },
    {
      title: "Net portals",
      caption: `${SERIES.net.options.rounds} rounds, on each piece if there are several. As it is, m = 12 and r = 6.`,
      rows: rowsOf(bench, "net", small),
    },
    await netsTable([...large, ...others]),
  ];
  return { tables };
}

function rowsOf(bench: Bench, series: keyof typeof SERIES, problems: Problem[]): string[][] {
  const variants: Variant[] = SERIES[series].variants;
  const seeds = bench.settings.smoke ? SEEDS.slice(0, 2) : SEEDS;
  const outcomes = problems.map((problem) => {
    console.error(`${series} on ${problem.name}`);
    const found = bench.spawn<Outcome[][]>("ablation/child", problem, { series, seeds });
    if (!found) throw new Error(`The series ${series} failed on ${problem.name}.`);
    return found;
  });
  const meanOf = (variant: number, field: keyof Outcome): number =>
    mean(outcomes.flatMap((byVariant) => byVariant[variant].map((outcome) => outcome[field])));
  const extras = {
    ...(series !== "net" && {
      Work: (i: number) => figure(meanOf(i, "work") / meanOf(0, "work"), 2),
    }),
    ...(series !== "edge" && { Pieces: (i: number) => figure(meanOf(i, "pieces"), 0) }),
  };

  const gaps = problems.map((problem, p) => {
    const reference = problem.optimum ?? bench.run(problem, { solver: "bound" })?.lowerBound ?? NaN;
    return mean(outcomes[p][0].map(({ length }) => length / reference - 1));
  });
  const differences = ({ against = variants[0].label }: Variant, i: number): string[] => {
    const base = variants.findIndex(({ label }) => label === against);
    const shares = outcomes.map((byVariant) =>
      byVariant[i].map(({ length }, seed) => length / byVariant[base][seed].length - 1),
    );
    const overall = seeds.map((_, seed) => mean(shares.map((bySeed) => bySeed[seed])));
    return [...shares, overall].map(withSpread);
  };
  const names = problems.map(({ name, optimum }) => name + (optimum ? "" : " †"));
  return [
    ["Variant", ...names, "Mean", ...Object.keys(extras)],
    ...variants.map((variant, i) => [
      variant.label,
      ...(i === 0 ? [...gaps, mean(gaps)].map((gap) => percent(gap)) : differences(variant, i)),
      ...Object.values(extras).map((cell) => cell(i)),
    ]),
  ];
}
