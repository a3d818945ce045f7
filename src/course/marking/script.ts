/// <reference lib="dom" />
// What runs in the marking page. Each <article> is one proof, with the row of marks.csv that it fills.
import { Drafts, type MarkRow } from "./drafts.ts";

const data: { name: string; rows: MarkRow[] } = JSON.parse(
  one(document, "#data").textContent ?? "",
);
const drafts = new Drafts(() => localStorage, data.name, data.rows);
const articles = [...document.querySelectorAll("article")];
const chooser = one<HTMLSelectElement>(document, "#chooser");
let place = 0;

const KEYS: Readonly<Record<string, () => void>> = {
  j: () => go(place + 1),
  k: () => go(place - 1),
  n: goToUndone,
  a: () => tick(boxes().map(() => true)),
  0: () => tick(boxes().map(() => false)),
  m: () => field("marks").focus(),
  c: () => field("comment").focus(),
  r: () => field("reuse").focus(),
  y: () => change({}),
  s: save,
};

function one<E extends HTMLElement>(within: ParentNode, selector: string): E {
  return within.querySelector(selector) as E;
}

function field<E extends HTMLElement = HTMLInputElement>(name: string): E {
  return one<E>(articles[place], `[name=${name}]`);
}

function boxes(): HTMLInputElement[] {
  return [...articles[place].querySelectorAll<HTMLInputElement>("[type=checkbox]")];
}

function rowOf(article: HTMLElement): MarkRow {
  return drafts.row(Number(article.dataset.row));
}

function stateOf(article: HTMLElement): "to mark" | "stale" | "marked" | "no answer" {
  const { marks, version } = rowOf(article);
  if (marks === "") return "empty" in article.dataset ? "no answer" : "to mark";
  return version === article.dataset.version ? "marked" : "stale";
}

function isUndone(article: HTMLElement): boolean {
  return ["to mark", "stale"].includes(stateOf(article));
}

/** Whatever is changed, the mark is then for the answer on show. */
function change(changes: Partial<MarkRow>): void {
  const { row, version } = articles[place].dataset;
  drafts.change(Number(row), { ...changes, version });
  show();
}

function tick(ticks: readonly boolean[]): void {
  const sum = boxes().reduce((all, box, k) => all + (ticks[k] ? Number(box.value) : 0), 0);
  const rubric = ticks.flatMap((isTicked, k) => (isTicked ? k + 1 : [])).join(" ");
  change({ marks: `${Math.round(100 * sum) / 100}`, rubric });
}

function go(to: number): void {
  articles[place].hidden = true;
  place = Math.max(0, Math.min(articles.length - 1, to));
  const article = articles[place];
  article.hidden = false;
  // A whole class's PDFs would take long to open, so each waits its turn.
  for (const frame of article.querySelectorAll<HTMLIFrameElement>("iframe:not([src])")) {
    frame.src = frame.dataset.src ?? "";
  }
  history.replaceState(null, "", `#${article.id}`);
  if (document.activeElement !== chooser) one(article, "h2").focus({ preventScroll: true });
  scrollTo(0, 0);
  show();
}

function goToUndone(): void {
  const next = articles.findIndex((article, k) => k > place && isUndone(article));
  const any = next >= 0 ? next : articles.findIndex(isUndone);
  if (any >= 0) go(any);
}

function show(): void {
  const article = articles[place];
  const row = rowOf(article);
  for (const name of ["marks", "comment"] as const) {
    if (field(name) !== document.activeElement) field(name).value = row[name];
  }
  boxes().forEach((box, k) => {
    box.checked = row.rubric.split(" ").includes(`${k + 1}`);
  });
  one(article, ".stale").hidden = stateOf(article) !== "stale";
  const comments = commentsOn(row.exercise).map((comment) => new Option(comment));
  one(article, "datalist").replaceChildren(...comments);

  const options = articles.map((each) => {
    const { id, exercise, marks } = rowOf(each);
    const state = stateOf(each) === "marked" ? marks : stateOf(each);
    return new Option(`${id}, ${exercise}: ${state}`);
  });
  chooser.replaceChildren(...options);
  chooser.selectedIndex = place;
  const unsaved = drafts.unsaved();
  one(document, "#progress").textContent =
    `${articles.filter(isUndone).length} of ${articles.length} left` +
    (unsaved > 0 ? `, ${unsaved} not saved` : "");
  one(document, "#volatile").hidden = !drafts.isVolatile;
}

/** The lines of all comments on this exercise, the commonest first. */
function commentsOn(exercise: string): string[] {
  const uses = new Map<string, number>();
  for (const row of drafts.rows().filter((each) => each.exercise === exercise)) {
    for (const line of row.comment.split("\n").map((each) => each.trim())) {
      if (line) uses.set(line, (uses.get(line) ?? 0) + 1);
    }
  }
  return [...uses].sort((a, b) => b[1] - a[1]).map(([line]) => line);
}

/** Adds the earlier comment that has these words, or else the words themselves. */
function reuse(input: HTMLInputElement): void {
  const { comment, exercise } = rowOf(articles[place]);
  const [words, all] = [input.value.trim(), commentsOn(exercise)];
  const fits = (line: string): boolean => line.toLowerCase().includes(words.toLowerCase());
  const line = all.includes(words) ? words : (all.find(fits) ?? words);
  input.value = "";
  if (words) change({ comment: `${comment.trim()}\n${line}`.trim() });
}

function save(): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([drafts.csv()], { type: "text/csv" }));
  link.download = "marks.csv";
  link.click();
  drafts.noteSaved();
  show();
}

document.addEventListener("input", (event) => {
  const input = event.target as HTMLInputElement;
  if (event.target === chooser) go(chooser.selectedIndex);
  else if (input.type === "checkbox") tick(boxes().map((box) => box.checked));
  else if (input.name === "comment") change({ comment: input.value });
  else if (input.name === "marks" && input.reportValidity())
    change({ marks: input.value && `${Number(input.value)}` });
});
document.addEventListener("change", ({ target }) => {
  if (target === field("reuse")) reuse(field("reuse"));
});
// A mark that was refused gives way to the one that stands.
document.addEventListener("focusout", ({ target }) => {
  if (target === field("marks")) field("marks").value = rowOf(articles[place]).marks;
});
document.addEventListener("click", ({ target }) => {
  KEYS[(target as HTMLElement).closest("button")?.dataset.key ?? ""]?.();
});
document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  const isTyping = (target as HTMLElement).matches("textarea, select, input:not([type=checkbox])");
  if (key === "Escape" || (key === "Enter" && target === field("marks"))) {
    one(articles[place], "h2").focus({ preventScroll: true });
  }
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  const act = /^[1-9]$/.test(key) ? () => boxes()[Number(key) - 1]?.click() : KEYS[key];
  if (!act) return;
  event.preventDefault();
  act();
});
addEventListener("storage", show);
addEventListener("beforeunload", (event) => {
  if (drafts.isVolatile && drafts.unsaved() > 0) event.preventDefault();
});

for (const article of articles) article.hidden = true;
const last = articles.findIndex(({ id }) => `#${id}` === location.hash);
go(last >= 0 ? last : articles.findIndex(isUndone));
