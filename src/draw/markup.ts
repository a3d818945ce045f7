/** Makes text safe inside an element or a quoted attribute of HTML, SVG or XML. */
export function escapeMarkup(text: string): string {
  return (
    text
      // XML cannot hold these characters in any form.
      .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
      .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
  );
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An element. Attribute values are escaped; `content` is markup, and is not. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return ` ${key}="${typeof value === "number" ? pixels(value) : escapeMarkup(value)}"`;
  });
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

/** A position or size, with no more digits than a screen can show. */
export function pixels(value: number): string {
  return String(Math.round(value * 100) / 100);
}
