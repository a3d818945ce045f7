// The page on which proofs are marked. It works from the disk, with no network.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { ProofKey } from "../../formats/assignment/key.ts";
import { decodeText } from "../../formats/text.ts";
import type { Master } from "../authoring/master.ts";
import type { GivenMark, Marked } from "../class/marks.ts";
import { versionOf } from "../class/versions.ts";
import { type Html, html, page } from "../feedback/html.ts";
import { hashOf, writeFiles } from "../folder.ts";
import { attachmentsFor } from "../grading/submission.ts";
import { contentOf, type Upload } from "../grading/uploads.ts";
import { bundleKit, moduleFile } from "../kit.ts";
import type { Sheet } from "../outline.ts";
import type { MarkRow } from "./drafts.ts";
import { MARKING_STYLE } from "./style.ts";
import { mathStyle, typeset } from "./typeset.ts";

const LONGEST_TEXT = 200_000;

/** Writes `proofs.html`, and beside it the PDFs and photographs that it shows. */
export async function writeMarkingPage(
  out: string,
  master: Master,
  results: readonly Marked[],
): Promise<void> {
  const { name, title, sheets } = master.outline;
  const rows: MarkRow[] = [];
  const articles: Html[] = [];
  // The page writes the whole of marks.csv, so it also carries the rows that it does not show.
  for (const sheet of sheets) {
    for (const result of results) {
      const { student, handIn, status, given } = result;
      const mark = given.get(sheet.id);
      const isShown =
        sheet.kind === "prove" &&
        status === "graded" &&
        (handIn.members[0] === student || mark !== undefined);
      if (isShown) articles.push(article(out, master, sheet, result, rows.length));
      if (isShown || mark) rows.push(rowOf(student.id, sheet.id, mark));
    }
  }
  const heading = `${title}: proofs to mark`;
  if (articles.length === 0) {
    return writeFiles(out, {
      "proofs.html": page(heading, html`<h1>${title}</h1><p>There is no proof to mark.</p>`),
    });
  }

  // The hidden cases tell one class's drafts from another's.
  const data = { name: `${name} ${hashOf(master.hidden).slice(0, 12)}`, rows };
  const source = `import ${JSON.stringify(moduleFile("marking/script"))};`;
  const script = await bundleKit(source, { format: "iife", minify: true });
  const digest = createHash("sha256").update(script).digest("base64");
  const body = html`<header><h1>${title}</h1><span id="progress" role="status"></span>
<select id="chooser" aria-label="Proof"></select>
${button("k", "Previous")}${button("j", "Next")}${button("n", "Next to mark")}${button("s", "Save marks.csv")}</header>
<p id="volatile" class="bad" role="alert" hidden>This browser does not keep your marks. Save marks.csv before you leave.</p>
${articles}
<p class="faint">Put the saved marks.csv beside this page, and run the batch again. <kbd>Esc</kbd> leaves a field. Keep this page from students: it has the model answers.</p>
<div id="data" hidden>${JSON.stringify(data)}</div><script>${{ markup: script }}</script>`;
  const allowed = `script-src 'sha256-${digest}'; img-src 'self' file: data:; frame-src 'self' file:; font-src data:`;
  writeFiles(out, {
    "proofs.html": page(heading, body, { style: mathStyle() + MARKING_STYLE, allowed }),
  });
}

function rowOf(id: string, exercise: string, mark?: GivenMark): MarkRow {
  const { marks = "", comment = "", rubric = "", version = "" } = mark ?? {};
  return { id, exercise, marks: `${marks}`, comment, rubric, version };
}

function button(key: string, label: string): Html {
  return html`<button type="button" data-key="${key}">${label} <kbd>${key}</kbd></button>`;
}

function article(out: string, master: Master, sheet: Sheet, result: Marked, row: number): Html {
  const { student, handIn, report } = result;
  const { submission = { files: {}, refused: {} }, members } = handIn;
  const { answer } = report.written.find(({ name }) => name === sheet.id) ?? {};
  const refusal = submission.refused[sheet.file];
  const attached = attachmentsFor(sheet, master.outline.sheets, submission).map((each) =>
    attachment(out, each),
  );
  // Two copies of a folder have the same attachment twice.
  const figures = [...new Map(attached.map((each) => [each.markup, each])).values()];
  const isEmpty = !answer && !refusal && figures.length === 0;
  const who = (members[0] === student ? members : [student]).map(({ id, name }) =>
    name ? `${name} (${id})` : id,
  );
  return html`<article id="p${hashOf([student.id, sheet.id]).slice(0, 8)}" data-row="${row}" data-version="${versionOf(master.outline, sheet, result)}"${isEmpty && html` data-empty`}>
<h2 tabindex="-1">${who.join(", ")} <span class="faint">${sheet.title}</span></h2>
<div class="answer">${isEmpty && html`<p>No answer.</p>`}${refusal && html`<p class="bad">${sheet.file} is not shown: ${refusal}.</p>`}
${answer && prose(answer)}${figures}</div>
${controls(master, sheet, row)}</article>`;
}

function controls({ key, solutions }: Master, sheet: Sheet, row: number): Html {
  const lines = (key[sheet.id] as ProofKey).rubric.map(
    ({ says, marks }, k) =>
      html`<label><input type="checkbox" value="${marks}">${k < 9 && html`<kbd>${k + 1}</kbd>`}<span>${says}</span><b>${marks}</b></label>`,
  );
  return html`<aside><p class="stale bad" hidden>The answer has changed since it was marked. ${button("y", "Keep the mark")}</p>
<fieldset aria-label="Rubric">${lines}</fieldset><p>${button("a", "All")} ${button("0", "None")}</p>
<label>Marks <kbd>m</kbd> <input name="marks" type="number" min="0" max="${sheet.marks}" step="0.01"> of ${sheet.marks}</label>
<label>Comment <kbd>c</kbd><textarea name="comment" rows="3"></textarea></label>
<label>Add an earlier comment <kbd>r</kbd><input name="reuse" list="c${row}" placeholder="Some of its words, then Enter" autocomplete="off"></label><datalist id="c${row}"></datalist>
<details><summary>Model answer</summary><div class="answer">${typeset(solutions[sheet.file])}</div></details></aside>`;
}

/** Markdown can swallow a `*` or a `_` that was meant, so the source is there too. */
function prose(text: string): Html {
  return html`${typeset(text)}<details><summary>As it was typed</summary><pre class="prose">${text}</pre></details>`;
}

/** A file is stored under its hash, so no name of a student's becomes a path, and none as a web page. */
function attachment(out: string, upload: Upload): Html {
  const [name, bytes] = [posix.basename(upload.path), contentOf(upload)];
  if (!bytes)
    return html`<p class="bad">${name} is damaged, or too large to show. Look for it in the download.</p>`;
  const kind = posix
    .extname(name)
    .slice(1)
    .toLowerCase()
    .replace(/^(md|tex|html)$/, "txt");
  const path = `attachments/${hashOf(bytes).slice(0, 16)}.${kind}`;
  writeFiles(out, { [path]: bytes });
  let shown: Html | undefined;
  if (kind === "pdf") shown = html`<iframe data-src="${path}#navpanes=0" title="${name}"></iframe>`;
  if (/^(png|jpe?g|gif|webp)$/.test(kind))
    shown = html`<img src="${path}" alt="${name}" loading="lazy">`;
  if (kind === "txt" && bytes.length <= LONGEST_TEXT) shown = textIn(bytes);
  return html`<figure><figcaption><a href="${path}" target="_blank">${name}</a></figcaption>${shown}</figure>`;
}

function textIn(bytes: Uint8Array): Html | undefined {
  try {
    return prose(decodeText(bytes));
  } catch {
    return undefined;
  }
}
