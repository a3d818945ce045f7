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
