import { InputError } from "../../../src/metric/input-error.ts";
import { counted } from "../../../src/metric/text.ts";
import { find } from "../live/dom.ts";
import { MOST_BYTES, textOf } from "./file.ts";
import { fragmentOf, sharedIn } from "./link.ts";
import { answersFrom, QUESTIONS } from "./reading.ts";
import type { Known } from "./run.ts";
import { type Runner, startRun } from "./runner.ts";
import { checked, EXAMPLES, FIRST_SETUP, isFamily, type RunSetup } from "./setup.ts";
import { show } from "./show.ts";
import { type Focus, lengthText } from "./steps.ts";

const root = find(document.body, ".playground");
const [form, viewer] = [find<HTMLFormElement>(root, "form"), find(root, ".viewer")];
const field = (name: string): HTMLInputElement => find(root, `[name=${name}]`);

let setup = FIRST_SETUP;
let focus: Focus = { step: "nets" };
let known: Known = {};
let runner: Runner | undefined;

function solve(next: RunSetup, view: Focus): void {
  runner?.drop();
  [setup, focus, known] = [next, view, {}];
  runner = startRun(setup, hear);
  hear({});
}

function hear(news: Known): void {
  known = { ...known, ...news };
  if (known.result || known.error) runner = undefined;
  root.dataset.running = String(runner !== undefined);
  field("stop").disabled = !runner;
  find(form, "progress").hidden = !runner;
  find(form, ".status").textContent = statusOf(known);
  const reading = isFamily(setup.source) ? undefined : known.space?.reading;
  find(form, ".reading").textContent = reading ? `Read: ${reading}.` : "";
  find(form, ".error").textContent = known.error ?? "";
  // Progress changes no picture, and the last run's picture stays until the next is ready.
  if (news.round || news.result || news.error) show(viewer, known, focus, refocus);
}

function statusOf({ space, round, progress, result, error }: Known): string {
  if (error) return "";
  if (result) {
    const ending = result.stoppedBy === "abort" ? "Stopped" : "Solved";
    return `${ending}: ${counted(result.n, "point")}, length ${lengthText(result.length)}.`;
  }
  if (progress) return `Round ${progress.round}: length ${lengthText(progress.length)}.`;
  if (!space) return "Reading the instance.";
  return round ? "Solving." : "Filling the tables.";
}

function refocus(changes: Partial<Focus>): void {
  focus = { ...focus, ...changes };
  show(viewer, known, focus, refocus);
  remember();
}

/** Keeps the address, and the link that is on show, in step with the page. */
function remember(): void {
  history.replaceState(null, "", fragmentOf({ setup, focus }));
  field("link").value = location.href;
}

function fill({ source, text, answers, n, seed, method }: RunSetup): void {
  const values = { source, n, seed, method, text: EXAMPLES.get(source)?.text ?? text };
  for (const [name, value] of Object.entries(values)) field(name).value = String(value);
  for (const { flag } of QUESTIONS) field(flag).value = answers?.[flag] ?? "";
  find(form, ".questions").hidden = source !== "pasted";
  find(form, ".n").hidden = !isFamily(source);
  const details = find<HTMLDetailsElement>(form, "details");
  details.hidden = isFamily(source);
  details.open ||= source === "pasted";
}

function filled(): RunSetup {
  const [source, method] = [field("source").value, field("method").value];
  const text = source === "pasted" ? field("text").value : "";
  const answers = answersFrom((flag) => (source === "pasted" ? field(flag).value : null));
  return {
    source,
    method,
    text,
    answers,
    n: field("n").valueAsNumber,
    seed: field("seed").valueAsNumber,
  };
}

/** Does `action`, and shows any InputError after `preface`. Tells whether all went well. */
function attempt(preface: string, action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    runner?.drop();
    known = {};
    hear({ error: preface + error.message });
    return false;
  }
}

function submit(): boolean {
  return attempt("", () => {
    solve(checked(filled()), { step: focus.step });
    remember();
  });
}

function openAddress(): void {
  attempt("This link cannot be opened, and may be damaged. ", () => {
    const shared = sharedIn(location.hash);
    if (!shared && (runner || known.space)) return;
    fill(shared?.setup ?? setup);
    solve(shared?.setup ?? setup, shared?.focus ?? focus);
  });
}

/** What was typed is not lost by a look at an example. */
let draft = "";
field("text").oninput = () => {
  draft = field("text").value;
  field("source").value = "pasted";
  find(form, ".questions").hidden = false;
};
field("file").onchange = async () => {
  const file = field("file").files?.[0];
  if (!file) return;
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  field("file").value = "";
  attempt("The file cannot be opened: ", () => {
    draft = textOf(bytes);
    fill({ ...filled(), source: "pasted", text: draft, answers: {} });
    submit();
  });
};
field("source").onchange = () => {
  const source = field("source").value;
  if (setup.source === "pasted") draft ||= setup.text;
  fill({ ...filled(), text: draft });
  if (source !== "pasted" || draft) submit();
};
for (const name of ["n", "seed", "method"]) field(name).onchange = submit;
for (const { flag } of QUESTIONS) field(flag).onchange = submit;
form.onsubmit = (event) => {
  event.preventDefault();
  submit();
};
field("stop").onclick = () => runner?.stop();
field("share").onclick = () => {
  const isCurrent = fragmentOf({ setup: filled(), focus }) === fragmentOf({ setup, focus });
  if (!isCurrent && !submit()) return;
  remember();
  find(form, ".link").hidden = false;
  field("link").select();
  // Where the clipboard is refused, the link is still there to be copied.
  navigator.clipboard?.writeText(location.href).then(
    () => find(form, ".status").replaceChildren("The link is copied."),
    () => undefined,
  );
};
for (const button of viewer.querySelectorAll<HTMLButtonElement>(".steps button")) {
  button.onclick = () => refocus({ step: button.value });
}
field("level").oninput = () => refocus({ level: field("level").valueAsNumber, state: 0 });
field("cluster").onchange = () => refocus({ point: Number(field("cluster").value), state: 0 });
addEventListener("hashchange", openAddress);

root.hidden = false;
fill(setup);
openAddress();
let width = 0;
new ResizeObserver(([{ contentRect }]) => {
  if (contentRect.width !== width && known.round) show(viewer, known, focus, refocus);
  width = contentRect.width;
}).observe(form);
