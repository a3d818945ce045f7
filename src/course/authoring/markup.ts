// A solution is an ordinary file in which comments mark what students must write:
//
//   // BEGIN SOLUTION  …  // END SOLUTION     left out of the starter
//   // STARTER: code                          within those, a line that only the starter has
//   const parameters = …; // PARAMETERS       the value becomes the student's own
//
// In Markdown the marks are <!-- BEGIN SOLUTION --> and <!-- END SOLUTION -->.
import { InputError } from "../../metric/input-error.ts";
import type { Data } from "../wire.ts";

/** What a starter's function throws. */
export const NOT_WRITTEN = "Not written yet.";

const MARK = /^(\s*)(?:\/\/|<!--) (BEGIN|END) SOLUTION(?: -->)?\s*$/;
/** A mark that is mistyped must not pass for text, or the solution would be handed out. */
const NEARLY_A_MARK = /(\/\/|\/\*|<!--|#)\s*(BEGIN|END)[\s_-]*SOL/i;
const STARTER = /^(\s*)\/\/ STARTER: ?(.*)$/;
const PARAMETERS = /^(.*\bconst parameters\b[^=]*= ).*\/\/ PARAMETERS *$/m;

export function hasSolution(text: string): boolean {
  return NEARLY_A_MARK.test(text);
}

export function hasParameters(text: string): boolean {
  return PARAMETERS.test(text);
}

export function starterOf(file: string, text: string): string {
  const lines: string[] = [];
  let block: string[] | undefined;
  text.split("\n").forEach((line, index) => {
    const [, indent, mark] = MARK.exec(line) ?? [];
    if (mark ? mark !== (block ? "END" : "BEGIN") : NEARLY_A_MARK.test(line)) {
      throw new InputError(`${file}:${index + 1}: this mark is mistyped or out of turn.`);
    }
    if (mark === "END") lines.push(...(block?.length ? block : stub(file, indent)));
    else if (block && STARTER.test(line)) block.push(line.replace(STARTER, "$1$2"));
    else if (!block && !mark) lines.push(line);
    if (mark) block = mark === "BEGIN" ? [] : undefined;
  });
  if (block) throw new InputError(`${file}: a BEGIN SOLUTION has no END SOLUTION.`);
  return `${lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trimEnd()}\n`;
}

/** A block at the margin holds helpers, and leaves no trace. */
function stub(file: string, indent: string): string[] {
  if (file.endsWith(".md")) return ["Write your answer here."];
  return indent ? [`${indent}throw new Error("${NOT_WRITTEN}");`] : [];
}

export function solvedOf(text: string): string {
  const isMarkup = (line: string): boolean => MARK.test(line) || STARTER.test(line);
  return text
    .split("\n")
    .filter((line) => !isMarkup(line))
    .join("\n");
}

export function withParameters(text: string, parameters: Data): string {
  if (parameters === undefined) return text;
  const value = JSON.stringify(parameters, undefined, 1)
    .replace(/\n\s*/g, " ")
    .replace(/"([A-Za-z]\w*)":/g, "$1:");
  return text.replace(PARAMETERS, (_, start) => `${start}${value};`);
}
