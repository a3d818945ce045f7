// TypeDoc would copy a linked source file into the site, as a download. Here it gets a page instead.
import { existsSync, readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { anchorOf, outsideCode, type Page, SITE } from "./page.ts";

const LINK = /(?<!!)\[(?<text>[^\]]*)\]\((?<path>[^)#:\s]+)(?<anchor>#[^)\s]*)?\)/;
const READABLE = /(^|\/)[^.]+$|\.(ts|lean|json|cjs|csv|tsp|txt|sh)$/;
/** What would give an exercise away. */
const SECRET = /^tutorials\/assignments\/[^/]+\/(?!handout\.md$)/;

/** The site, with each link to a file or a folder of the project leading to a page. */
export function withSourcePages(landing: Page): Page {
  const everyPage = (page: Page): Page[] => [page, ...(page.children ?? []).flatMap(everyPage)];
  const pages = everyPage(landing);
  const sources = new Map<string, Page>();

  function addressOf(file: string, anchor: string): string {
    const owner = pages.find((page) => page.file === file || page.standsFor?.includes(file));
    if (!owner) sources.set(file, sourcePage(file));
    const part = owner && owner.file !== file && /\.(ts|lean)$/.test(file);
    const { url } = owner ?? (sources.get(file) as Page);
    return `${SITE}${url}.html${part ? `#${anchorOf(posix.basename(file))}` : owner ? anchor : ""}`;
  }

  function relinked(page: Page): Page {
    const markdown = page.markdown.replace(outsideCode(LINK), (link, ...details) => {
      const { found, text, path, anchor = "" } = details.at(-1);
      if (!found) return link;
      const file = posix.join(posix.dirname(page.file), path).replace(/\/$/, "");
      // TypeDoc resolves the links between written pages, and reports those that are broken.
      const isWritten = file.endsWith(".md") && pages.some((other) => other.file === file);
      if (path.startsWith(SITE) || isWritten || !existsSync(file)) return link;
      return SECRET.test(file) ? text : `[${text}](${addressOf(file, anchor)})`;
    });
    return { ...page, markdown, children: page.children?.map(relinked) };
  }

  const site = relinked(landing);
  if (sources.size === 0) return site;
  const children = [...sources.values()].sort((a, b) => a.file.localeCompare(b.file));
  const list = children.map(({ file, url }) => `- [${file}](${SITE}${url}.html)`).join("\n");
  const markdown = `# Source files\n\nThe files that other pages point to.\n\n${list}`;
  const index = { url: "source/index", file: "source", markdown, children };
  return { ...site, children: [...(site.children ?? []), index] };
}

function sourcePage(file: string): Page {
  const page = { url: `source/${file.replace(/[^\w-]+/g, "-")}`, file };
  if (statSync(file).isFile()) return { ...page, markdown: `# ${file}\n\n{{code ${file}}}` };
  const entries = readdirSync(file, { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => `\`${name}/\``);
  const listings = entries
    .filter((entry) => entry.isFile() && READABLE.test(entry.name))
    .map(({ name }) => `## ${name}\n\n{{code ${file}/${name}}}`);
  const below = folders.length > 0 ? [`Its folders are ${folders.join(", ")}.`] : [];
  return { ...page, markdown: [`# ${file}/`, ...below, ...listings].join("\n\n") };
}
