/** How a spreadsheet would take text for a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** A cell that no spreadsheet runs. */
export function asText(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

/** Undoes {@link asText}. */
export function unescaped(cell = ""): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** The columns of `marks.csv`, which the marking page writes too. */
export const MARK_COLUMNS = ["id", "exercise", "marks", "comment", "rubric", "version"] as const;
