import { readFileSync } from "node:fs";
import { markdownTable } from "../../../src/metric/text.ts";
import { diagram } from "./diagrams.ts";
import { evidenceInFull, evidenceTable } from "./evidence.ts";
import { cellIn, declarationIn } from "./excerpts.ts";
import { codeOf, entryOf } from "./notebooks.ts";
import { fenced, outsideCode, type Page, sheet, verbatim, wrapped } from "./page.ts";
import { runCommand } from "./processes.ts";
import { liveFigure, playground } from "./scripts.ts";
import { mapOfLemmas, mutantTable, statementCard } from "./statements.ts";
import { leanListing, theoremsInFull, theoremTable } from "./theorems.ts";

type Directive = (args: string[], page: Page) => string | Promise<string>;

/** What `{{name arguments}}` in a page turns into. Nothing that code can produce is typed by hand. */
const directives: Record<string, Directive> = {
  code([file, ...names]) {
    const parts = names.map((name) => declarationIn(file, name));
    const code = names.length > 0 ? parts.join("\n\n") : readFileSync(file, "utf8");
    return wrapped(
      "div",
      "listing",
      `<p class="file">${file}</p>\n\n${fenced(languageOf(file), code)}`,
    );
  },

  async run([name], page) {
    const { output } = await entryOf(page, "cell", name);
    const code = fenced("ts", cellIn(codeOf(page), name));
    return wrapped("div", "listing", output.trim() ? `${code}\n\n${printed(output)}` : code);
  },

  output: async ([name], page) => printed((await entryOf(page, "cell", name)).output),
  value: async ([name], page) => (await entryOf(page, "value", name)).text,
  table: async ([name], page) => markdownTable((await entryOf(page, "table", name)).rows),

  async figure([name], page) {
    const { svg, stacked, caption } = await entryOf(page, "figure", name);
    const pictures = stacked ? sheet(svg, "wide") + sheet(stacked, "narrow") : sheet(svg);
    const below = wrapped("figcaption", "", caption);
    return wrapped("figure", "figure", `${verbatim(pictures)}\n\n${below}`);
  },

  async dtsp(args) {
    const { stdout } = await runCommand(args);
    const command = fenced("sh", `npx dtsp ${args.join(" ")}`);
    return wrapped("div", "listing", `${command}\n\n${printed(stdout)}`);
  },

  statement: ([id]) => statementCard(id),
  mutants: ([id]) => mutantTable(id),
  map: () => diagram(mapOfLemmas()),
  evidence: ([id]) => (id ? evidenceInFull(id) : evidenceTable()),
  theorems: ([id]) => (id ? theoremsInFull(id) : theoremTable()),
  lean: leanListing,
  live: ([name]) => liveFigure(name),
  playground,
};

const NAMES = Object.keys(directives).join("|");
const TOKEN = outsideCode(new RegExp(`\\{\\{(?<name>${NAMES})(?<args> .*?)?\\}\\}`));

/** A page's Markdown with every directive carried out and every Mermaid block drawn. */
export async function expand(page: Page): Promise<string> {
  const replacements = await Promise.all(
    [...page.markdown.matchAll(TOKEN)].map(async (match) => {
      const { language, body, name, args = "" } = match.groups ?? {};
      try {
        if (language === "mermaid") return diagram(body);
        return name ? await directives[name](args.trim().split(/\s+/), page) : match[0];
      } catch (cause) {
        const line = page.markdown.slice(0, match.index).split("\n").length;
        throw new Error(`${page.file}:${line}: ${(cause as Error).message}`);
      }
    }),
  );
  return page.markdown.replace(TOKEN, () => replacements.shift() as string);
}

function languageOf(file: string): string {
  return /\.(ts|json|csv|sh|lean)$/.exec(file)?.[1] ?? "text";
}

function printed(output: string): string {
  return wrapped("div", "output", fenced("text", output));
}
