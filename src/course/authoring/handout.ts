// Whether the marks that a handout promises are those that the exercises give. It reads the forms
// that our own handouts use, and passes over a handout that says nothing in those forms.
import { type Outline, type Sheet, total } from "../outline.ts";

const NUMBER = /\d+(?:\.\d+)?/.source;
/** "Construct, in `net.ts`, for 20 marks." */
const WORTH = new RegExp(`\\bfor\\s+(${NUMBER})\\s+marks`);
const ANY_MARKS = new RegExp(`(${NUMBER})\\s+marks?\\b|\\ball\\s+(${NUMBER})\\.(?!\\d)`, "g");
/** A row of a table that ends in a number. */
const ROW = new RegExp(`^\\| *(.*?) *\\|(?:.*\\|)? *(${NUMBER}) *\\|$`, "gm");
const TOTALS = new RegExp(`(${NUMBER}) from the grader, and (${NUMBER}) from your instructor`);

/** `rubric` has the marks of a proof's lines. */
export function misstatedMarks(
  handout: string,
  sheet: Sheet,
  rubric: readonly number[],
): string | undefined {
  const isLead = (paragraph: string): boolean =>
    paragraph.includes(`\`${sheet.file}\``) && WORTH.test(paragraph);
  const paragraphsOf = (text: string): string[] => text.split(/\n\s*\n/);
  const section = handout.split(/^(?=#+ )/m).find((each) => paragraphsOf(each).some(isLead));
  if (!section) return undefined;
  const lead = paragraphsOf(section).find(isLead) ?? "";
  const worth = WORTH.exec(lead.slice(lead.indexOf(sheet.file)))?.[1];
  if (worth && Number(worth) !== sheet.marks)
    return `it says ${worth} marks, and the exercise has ${sheet.marks}`;
  // With several exercises under one heading, there is no telling whose the other numbers are.
  if (
    paragraphsOf(section).filter((each) => /`[\w-]+\.(ts|md)`/.test(each) && WORTH.test(each))
      .length > 1
  )
    return undefined;

  const hasTable = /\| *Marks[^|]*\|$/m.test(section);
  const rows = hasTable
    ? [...section.matchAll(ROW)].map(([, name, marks]) => ({ name, marks: Number(marks) }))
    : [];
  if (sheet.kind === "prove") {
    const stated = rows.map(({ marks }) => marks);
    const isOff =
      stated.length === rubric.length ? `${stated}` !== `${rubric}` : total(stated) !== sheet.marks;
    return rows.length > 0 && isOff
      ? `it gives ${stated.join(", ")}, and the rubric ${rubric.join(", ")}`
      : undefined;
  }
  for (const { name, marks } of sheet.parts) {
    const row = rows.find((each) => each.name === `\`${name}\``);
    if (row && row.marks !== marks)
      return `it gives ${name} ${row.marks} marks, and the exercise ${marks}`;
  }
  const sums = new Set([0]);
  for (const { marks } of sheet.parts) for (const sum of [...sums]) sums.add(total([sum, marks]));
  const mentioned = [...section.matchAll(ANY_MARKS)].map(([, some, all]) => Number(some ?? all));
  const odd = [...mentioned, ...rows.map(({ marks }) => marks)].find((marks) => !sums.has(marks));
  return odd === undefined
    ? undefined
    : `it speaks of ${odd} marks, which no parts of the exercise add up to`;
}

export function misstatedTotals(handout: string, { sheets }: Outline): string | undefined {
  const stated = TOTALS.exec(handout)?.slice(1).map(Number);
  const real = [false, true].map((isProof) =>
    total(sheets.filter(({ kind }) => (kind === "prove") === isProof).map(({ marks }) => marks)),
  );
  if (!stated || `${stated}` === `${real}`) return undefined;
  return `it says ${stated.join(" and ")}, and the exercises have ${real.join(" and ")}`;
}
