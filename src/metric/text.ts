// How messages and reports set out numbers and sentences. Every layer may use it.

/** The width that reports keep to. */
export const WIDTH = 96;

/** A number as a person reads it: whole numbers in full, and others to `digits` digits. */
export function figure(value: number, digits = 5): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}

/** "1 case", "2,048 cases". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** Fills lines with `words`, the first after `lead` and the rest indented as far. */
export function wrap(lead: string, words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.pop();
    if (!last) lines.push(word);
    else if (lead.length + last.length + 1 + word.length > width) lines.push(last, word);
    else lines.push(`${last} ${word}`);
  }
  return lines.map((line, i) => (i === 0 ? lead : " ".repeat(lead.length)) + line);
}

/** `text` after `lead`, broken at spaces so that later lines start under the first. */
export function hanging(lead: string, text: string, width = WIDTH): string {
  return wrap(lead, text.split(" "), width).join("\n");
}

/** `text`, with every line moved right. */
export function indented(text: string, by: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(by));
}

/**
 * The lines of a table. `layout` has a word for each column: "<" or ">" for the side that its cells
 * keep to, and then any least width, as in "<12 >". A terminal's colour codes take no room.
 */
export function aligned(rows: readonly (readonly string[])[], layout = "", gap = "  "): string[] {
  const columns = layout.split(" ");
  const size = (cell = ""): number => cell.replace(/\p{Cc}\[\d+m/gu, "").length;
  const widths = (rows[0] ?? []).map((_, k) =>
    Math.max(Number(columns[k]?.slice(1) ?? 0), ...rows.map((row) => size(row[k]))),
  );
  const padded = (cell: string, k: number): string => {
    const room = " ".repeat(widths[k] - size(cell));
    return columns[k]?.startsWith(">") ? room + cell : cell + room;
  };
  return rows.map((row) => row.map(padded).join(gap).trimEnd());
}

/** A Markdown table, whose first row is its header. It reads well as plain text too. */
export function markdownTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => cell.replaceAll("|", "\\|")));
  const rule = cells[0].map((_, k) =>
    "-".repeat(Math.max(3, ...cells.map((row) => row[k].length))),
  );
  const edged = cells.toSpliced(1, 0, rule).map((row) => ["", ...row, ""]);
  return aligned(edged, "", " | ").join("\n").replace(/^ /gm, "");
}

/** Terms in one column, each with its text hanging beside it. */
export function glossary(rows: readonly (readonly string[])[], width = WIDTH): string {
  const room = Math.max(0, ...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => hanging(`${term.padEnd(room)}  `, text, width)).join("\n");
}
