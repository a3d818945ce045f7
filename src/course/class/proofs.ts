import type { ProofKey } from "../../formats/assignment/key.ts";
import type { Master } from "../authoring/master.ts";
import { type Html, html, page } from "../feedback/html.ts";
import type { Sheet } from "../outline.ts";
import type { Marked } from "./marks.ts";

/** For marking in one sitting: each proof's rubric and model answer, and then everyone's answer. */
export function proofsPage(master: Master, results: readonly Marked[]): string {
  const { title, sheets } = master.outline;
  const proofs = sheets.filter(({ kind }) => kind === "prove");
  return page(
    `${title}: proofs to mark`,
    html`<h1>${title}</h1>
<p class="faint">Enter marks in marks.csv, and run the batch again. This page has the model answers.</p>
${proofs.map((sheet) => section(master, sheet, results))}`,
  );
}

function section({ key, solutions }: Master, sheet: Sheet, results: readonly Marked[]): Html {
  const rubric = (key[sheet.id] as ProofKey).rubric.map(
    ({ says, marks }) => html`<tr><td>${says}</td><td class="n">${marks}</td></tr>`,
  );
  const answers = results.map(({ student, report, standing }) => {
    const { answer } = report.written.find(({ name }) => name === sheet.id) ?? {};
    const { score } = standing.rows.find((row) => row.sheet === sheet) ?? {};
    return html`<h3>${student.id} <span class="faint">${score ?? "–"} / ${sheet.marks}</span></h3>
${answer ? html`<pre class="prose">${answer}</pre>` : html`<p>No answer.</p>`}`;
  });
  return html`<h2>${sheet.title} (${sheet.id})</h2>
<table><thead><tr><th>Rubric</th><th class="n">Marks</th></tr></thead><tbody>${rubric}</tbody></table>
<details><summary>Model answer</summary><pre class="prose">${solutions[sheet.file]}</pre></details>
${answers}`;
}
