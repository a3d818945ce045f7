// The page of `dtsp check --report`: what the cases of each statement were really like.
import { counted, figure } from "../metric/text.ts";
import { atMost } from "../metric/tolerance.ts";
import { describeCounterexample } from "../testing/describe.ts";
import type { ConclusionReport, StatementReport } from "../testing/report.ts";
import type { Survey, SurveyedCase } from "../testing/survey.ts";
import { drawCounterexample } from "./case.ts";
import { escapeMarkup } from "./markup.ts";

/** The cases that fall under one label of a chart. */
type Bar = readonly [label: string, cases: readonly SurveyedCase[]];

/** A number that takes more values than this is shown in ranges. */
const MOST_BARS = 12;

const OUTCOMES = ["exercised", "vacuous", "skipped", "failed"] as const;

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h2 { border-top: 1px solid #8886; margin-top: 2.5rem; padding-top: 1rem }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 0 1rem 0 0; text-align: left; vertical-align: baseline }
pre { overflow-x: auto } img { max-width: 100% }
.charts { display: grid; gap: 1.2rem 2rem; grid-template-columns: repeat(auto-fill, minmax(15rem, 1fr)) }
.charts table { align-self: start; font-size: 13px; width: 100% }
.charts th { font-weight: normal; padding-right: .5rem; text-align: right; width: 38% }
.charts td { padding: 0; white-space: nowrap }
caption { font-weight: bold; text-align: left } caption small { display: block; font-weight: normal }
i { display: inline-block; height: .8em } p i { width: .8em }
.exercised { background: #2f7fc1 } .vacuous { background: #a9a9a9 }
.skipped { background: #e0a526 } .failed { background: #d1412e }`;

/** One HTML page that stands alone: sizes, families, parameters, vacuity and tightness. */
export function surveyPage(surveys: readonly Survey[]): string {
  const key = OUTCOMES.map((outcome) => `<i class="${outcome}"></i> ${outcome}`).join(" &nbsp; ");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>What was tested</title>
<style>${STYLE}</style>
<h1>What was tested</h1>
<p>Each bar counts sampled cases: ${key}</p>
${overview(surveys)}
${surveys.map(section).join("\n")}
</html>
`;
}

function titleIn({ id, name }: StatementReport): string {
  return escapeMarkup(id === name ? name : `${id} ${name}`);
}

function overview(surveys: readonly Survey[]): string {
  const rows = surveys.map(({ report }, i) => {
    const { cases, nonVacuous } = report.sampled ?? report;
    const cells = [
      `<a href="#s${i}">${titleIn(report)}</a>`,
      report.holds ? "held" : "<b>failed</b>",
    ];
    return `<tr>${[...cells, cases, nonVacuous].map((cell) => `<td>${cell}`).join("")}`;
  });
  return `<table><tr><th>Statement<th>Verdict<th>Sampled<th>Exercised${rows.join("")}</table>`;
}

function section({ report, cases }: Survey, position: number): string {
  const names = [...new Set(cases.flatMap(({ features }) => Object.keys(features)))];
  const inputs = names.map((name) =>
    chart(
      name,
      barsBy(cases, ({ features }) => features[name]),
    ),
  );
  const bounds = report.conclusions.filter(({ kind }) => kind === "bound");
  const fates = barsBy(cases, ({ outcome, reason }) =>
    reason ? `${outcome}: ${reason}` : outcome,
  );
  const shapes = report.conclusions.filter(({ kind }) => kind === "structure");
  return [
    `<h2 id="s${position}">${report.holds ? "✓" : "✗"} ${titleIn(report)}</h2>`,
    report.says === report.name ? "" : `<p>${escapeMarkup(report.says)}</p>`,
    failure(report),
    "<h3>Outcomes</h3>",
    list([
      ...fates.map(([label, { length }]) => `${counted(length, "case")} ${label}`),
      ...otherEvidence(report),
    ]),
    `<h3>Inputs</h3><div class="charts">${inputs.join("")}</div>`,
    bounds.length > 0 ? "<h3>Tightness of each bound, lhs / rhs</h3>" : "",
    `<div class="charts">${bounds.map((bound) => histogram(bound, cases)).join("")}</div>`,
    shapes.length > 0 ? "<h3>Claims about the shape of the witness</h3>" : "",
    list(shapes.map(({ says, cases }) => `${says}: judged on ${counted(cases, "case")}`)),
  ].join("\n");
}

function failure({ problems, counterexample }: StatementReport): string {
  if (!counterexample) return list(problems);
  // As an image, the drawing keeps its styles and its ids to itself.
  const source = `data:image/svg+xml,${encodeURIComponent(drawCounterexample(counterexample))}`;
  const table = escapeMarkup(describeCounterexample(counterexample));
  return `${list(problems)}<pre>${table}</pre><img alt="The counterexample" src="${source}">`;
}

function otherEvidence({
  exhaustive = [],
  experiments = [],
  mutants = [],
  sensitivity = [],
}: StatementReport): string[] {
  const share = (found: number, { length }: readonly unknown[], noun: string): string[] =>
    length > 0 ? [`${found} of ${counted(length, noun)} caught`] : [];
  return [
    ...exhaustive.map(
      ({ cases, covers }) => `${counted(cases, "more case")}, enumerated: ${covers}`,
    ),
    ...experiments.map(({ says, holds }) => `an experiment ${holds ? "held" : "failed"}: ${says}`),
    ...share(mutants.filter(({ killed }) => killed).length, mutants, "mutant"),
    ...share(sensitivity.filter(({ caught }) => caught).length, sensitivity, "slip"),
  ];
}

function list(items: readonly string[]): string {
  return items.length > 0
    ? `<ul>${items.map((item) => `<li>${escapeMarkup(item)}`).join("")}</ul>`
    : "";
}

/** A bar for each value. Many numbers are gathered into ranges, and many words into the commonest. */
function barsBy(
  cases: readonly SurveyedCase[],
  valueIn: (one: SurveyedCase) => number | string | undefined,
): Bar[] {
  const values = [...new Set(cases.map(valueIn))];
  const bar = (label: string, some: readonly unknown[]): Bar => {
    const wanted = new Set(some);
    return [label, cases.filter((one) => wanted.has(valueIn(one)))];
  };
  const numbers = values.filter((value) => typeof value === "number").sort((x, y) => x - y);
  const width = Math.ceil(numbers.length / MOST_BARS);
  const ranges = numbers.flatMap((first, i) => {
    if (i % width > 0) return [];
    const some = numbers.slice(i, i + width);
    const ends = new Set([first, some[some.length - 1]].map((x) => figure(x, 3)));
    return [bar([...ends].join(" to "), some)];
  });
  const words = values
    .filter((value) => typeof value === "string")
    .map((word) => bar(word, [word]))
    .sort(([, a], [, b]) => b.length - a.length);
  const rare = words.splice(MOST_BARS + 1).flatMap(([, some]) => some);
  const rest: Bar[] = [["others", rare], bar("not given", [undefined])];
  return [...ranges, ...words, ...rest.filter(([, { length }]) => length > 0)];
}

function histogram(
  { name, says, vacuous }: ConclusionReport,
  cases: readonly SurveyedCase[],
): string {
  const labels = Array.from({ length: 10 }, (_, k) => `${k / 10} to ${(k + 1) / 10}`);
  const binOf = (ratio: number): number =>
    ratio > 1 ? 11 : atMost(1, ratio) ? 10 : Math.max(0, Math.floor(10 * ratio));
  const judged = cases.filter(({ tightness }) => Object.hasOwn(tightness, name));
  const bars = [...labels, "exactly 1", "broken"].map(
    (label, k): Bar => [label, judged.filter(({ tightness }) => binOf(tightness[name]) === k)],
  );
  const notes = [says === name ? "" : `${says}.`, vacuous ? `Vacuous: ${vacuous}.` : ""];
  return chart(name, bars, `${notes.join(" ")} It applied to ${judged.length} of ${cases.length}.`);
}

function chart(title: string, bars: readonly Bar[], note = ""): string {
  const most = Math.max(1, ...bars.map(([, { length }]) => length));
  const rows = bars.map(([label, cases]) => {
    const parts = OUTCOMES.map((outcome) => {
      const share = (75 * cases.filter((one) => one.outcome === outcome).length) / most;
      return share > 0 ? `<i class="${outcome}" style="width:${share.toFixed(1)}%"></i>` : "";
    });
    return `<tr><th scope="row">${escapeMarkup(label)}<td>${parts.join("")} ${cases.length || ""}`;
  });
  return `<table><caption>${escapeMarkup(title)}<small>${escapeMarkup(note)}</small></caption>${rows.join("")}</table>`;
}
