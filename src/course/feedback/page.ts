import { type Marked, marksOf, type Standing } from "../class/marks.ts";
import {
  type AnswerFailure,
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

/** One student's feedback, as a page. The instructor's run adds its `result`. */
export function feedbackPage(outline: Outline, report: Report, result?: Marked): string {
  const who = result?.student.name ? `${result.student.name} (${report.student})` : report.student;
  const automatic = { ...marksOf(outline, report), most: report.max_score };
  const isGraded = !result || result.status === "graded";
  const remark = remarkOn(report, result);
  return page(
    `${outline.title}: ${who}`,
    html`<h1>${outline.title}</h1>
<p class="faint">${outline.name}, feedback for ${who}</p>
${overview(result?.standing ?? automatic, result !== undefined)}
${remark && html`<p>${remark}</p>`}
${isGraded && report.tests.filter((test) => test.failures.length > 0).map(section)}
${isGraded && report.written.map(proof)}`,
  );
}

function remarkOn({ score, visible_score }: Report, result?: Marked): string | undefined {
  if (result?.status === "missing") return "Nothing was handed in.";
  if (result?.status === "problem")
    return "This submission could not be graded. Ask your instructor.";
  if (score === visible_score) return undefined;
  return `The grader gave ${visible_score} on the cases that you can see, and ${score} with the hidden ones.`;
}

function overview({ rows, penalty, total, most }: Standing, isFinal: boolean): Html {
  const lines = rows.map(({ sheet, score, automatic, comment }) => {
    const tone = score === undefined ? "faint" : score >= sheet.marks ? "good" : "bad";
    const isChanged = automatic !== undefined && automatic !== score;
    const notes = [
      isChanged && `Changed by your instructor from ${automatic}.`,
      score === undefined && (isFinal ? "Not marked yet." : "Your instructor marks this."),
      comment,
    ];
    return html`<tr><td>${sheet.title}</td><td class="faint name">${sheet.file}</td>
<td class="n ${tone}">${score ?? "–"} / ${sheet.marks}</td><td>${notes.filter(Boolean).join(" ")}</td></tr>`;
  });
  const late =
    penalty &&
    html`<tr><td colspan="2">Late penalty</td><td class="n bad">−${penalty.marks}</td><td>${penalty.says}</td></tr>`;
  return html`<table><thead><tr><th>Exercise</th><th>File</th><th class="n">Marks</th><th>Notes</th></tr></thead>
<tbody>${lines}${late}</tbody>
<tfoot><tr><td colspan="2">${isFinal ? "Total" : "Automatic marks"}</td><td class="n">${total} / ${most}</td><td></td></tr></tfoot></table>`;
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

function failureBlock(test: Test, failure: AnswerFailure): Html {
  const [evidence, picture] = [evidenceOf(failure), pictureOf(test, failure, "The failing case.")];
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

function proof({ title, file, answer, attached }: Written): Html {
  return html`<h2>${title}</h2>${answer && html`<pre class="prose">${answer}</pre>`}
${attached && html`<p>Handed in: ${attached.join(", ")}</p>`}
${!answer && !attached && html`<p>${file} has no answer.</p>`}`;
}
