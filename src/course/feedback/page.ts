import { type Marks, marksOf, type Standing } from "../class/marks.ts";
import {
  type Failure,
  type Report,
  savedCase,
  sentenceOf,
  type Test,
  type Written,
} from "../grading/report.ts";
import type { Outline } from "../outline.ts";
import { type Html, html, page } from "./html.ts";
import { pictureOf } from "./picture.ts";
import { evidenceOf, inline } from "./text.ts";

/** What the instructor's run adds to a report. */
export interface Marked {
  readonly name: string;
  readonly marks: Marks;
  /** Says so if nothing was handed in. */
  readonly note?: string;
}

/** One student's feedback, as a page. */
export function feedbackPage(outline: Outline, report: Report, marked?: Marked): string {
  const standing = marksOf(outline, report, marked?.marks ?? new Map());
  const who = marked?.name ? `${marked.name} (${report.student})` : report.student;
  const hiddenLoss = report.visible_score > report.score;
  return page(
    `${outline.title}: ${who}`,
    html`<h1>${outline.title}</h1>
<p class="faint">${outline.name}, feedback for ${who}</p>
${marked?.note && html`<p class="bad">${marked.note}</p>`}
${overview(standing, marked ? standing.total : report.score, marked ? standing.most : report.max_score, Boolean(marked))}
${hiddenLoss && html`<p>The grader gave ${report.visible_score} on the cases that you can see, and ${report.score} once the hidden ones were added.</p>`}
${report.tests.filter((test) => test.failures.length > 0).map(section)}
${report.written.map(proof)}`,
  );
}

function overview({ rows }: Standing, score: number, most: number, isFinal: boolean): Html {
  const lines = rows.map(({ sheet, score, automatic, comment }) => {
    const tone = score === undefined ? "faint" : score >= sheet.marks ? "good" : "bad";
    const isChanged = automatic !== undefined && automatic !== score;
    const notes = [
      isChanged && `Changed by your instructor from ${automatic}.`,
      score === undefined && (isFinal ? "Not marked yet." : "Your instructor marks this."),
      comment,
    ];
    return html`<tr><td>${sheet.title}</td><td class="faint">${sheet.file}</td>
<td class="n ${tone}">${score ?? "–"} / ${sheet.marks}</td><td>${notes.filter(Boolean).join(" ")}</td></tr>`;
  });
  return html`<table><thead><tr><th>Exercise</th><th>File</th><th class="n">Marks</th><th>Notes</th></tr></thead>
<tbody>${lines}</tbody>
<tfoot><tr><td colspan="2">${isFinal ? "Total" : "Automatic marks"}</td><td class="n">${score} / ${most}</td><td></td></tr></tfoot></table>`;
}

function section(test: Test): Html {
  const parts = test.parts.map(({ name, score, max_score }, k) => {
    const [tone, sign] = score > 0 ? ["good", "✓"] : ["bad", "✗"];
    return html`${k > 0 && " · "}<span class="${tone}">${sign} ${name} ${score}/${max_score}</span>`;
  });
  return html`<h2>${test.title}</h2><p>${parts}</p>
${test.parameters !== undefined && html`<p>Your parameters: <code>${inline(test.parameters)}</code></p>`}
${test.failures.map((failure) => failureBlock(test, failure))}`;
}

function failureBlock(test: Test, failure: Failure): Html {
  const [evidence, picture] = [evidenceOf(failure), pictureOf(test, failure)];
  // As an image, a picture can run nothing, whatever is in it.
  const source = picture && `data:image/svg+xml;base64,${Buffer.from(picture).toString("base64")}`;
  return html`<div class="failure"><p>${sentenceOf(failure)}</p>
${evidence && html`<pre>${evidence}</pre>`}
${source && html`<img src="${source}" alt="The input on which it fails">`}
${replayBlock(savedCase(test, failure))}</div>`;
}

function replayBlock(saved: string | undefined): Html | undefined {
  if (!saved) return undefined;
  return html`<details><summary>Replay this case</summary>
<p>Save this as <code>case.json</code> in your folder, and run <code>dtsp course replay . case.json</code> there.</p>
<pre class="prose">${saved}</pre></details>`;
}

function proof({ title, file, answer }: Written): Html {
  const body = answer
    ? html`<pre class="prose">${answer}</pre>`
    : html`<p>${file} has no answer.</p>`;
  return html`<h2>${title}</h2>${body}`;
}
