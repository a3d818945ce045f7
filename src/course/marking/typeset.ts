// Markdown with mathematics, as a page shows it offline. What a student wrote is never markup.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type MarkdownIt from "markdown-it";
import type { Html } from "../feedback/html.ts";

// These load only when a page is made.
const require = createRequire(import.meta.url);
let markdown: MarkdownIt | undefined;

/** Mathematics stands between `$` or `$$`, or in `\( \)` or `\[ \]`. A formula with a slip shows as its source. */
export function typeset(text: string): Html {
  markdown ??= (require("markdown-it")() as MarkdownIt)
    .disable(["image", "link", "autolink", "reference"])
    .use(require("@vscode/markdown-it-katex").default, {
      katex: tamedKatex(),
      enableBareBlocks: true,
    });
  const dollars = text
    .replace(/(?<!\\)\\\[(.{1,2000}?)\\\]/gs, (_, tex) => `\n\n$$\n${tex.trim()}\n$$\n\n`)
    .replace(/(?<!\\)\\\((.{1,2000}?)\\\)/gs, (_, tex) => `$${tex.trim()}$`);
  return { markup: markdown.render(dollars) };
}

function tamedKatex(): object {
  const { renderToString } = require("katex");
  const limits = { throwOnError: false, strict: false, trust: false, maxSize: 20, maxExpand: 200 };
  return {
    renderToString: (tex: string, { displayMode }: { displayMode?: boolean }) =>
      renderToString(tex, { ...limits, displayMode }),
  };
}

/** KaTeX's styles, with its fonts inside. */
export function mathStyle(): string {
  const file = require.resolve("katex/dist/katex.min.css");
  return readFileSync(file, "utf8").replace(/src:url\(([^)]*\.woff2)\)[^;}]*/g, (_, font) => {
    return `src:url(data:font/woff2;base64,${readFileSync(join(dirname(file), font), "base64")})`;
  });
}
