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

/** `text` after `lead`, broken at spaces so that later lines start under the first. */
export function hanging(lead: string, text: string, width = WIDTH): string {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last === "") lines[lines.length - 1] = word;
    else if (lead.length + last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lead + lines.join(`\n${" ".repeat(lead.length)}`);
}

/** `text`, with every line moved right. */
export function indented(text: string, by: number): string {
  return text.replace(/^(?=.)/gm, " ".repeat(by));
}
