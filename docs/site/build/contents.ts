import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { lemmaPages, testPages } from "./lemma-pages.ts";
import type { Page } from "./page.ts";

function written(file: string, url: string): Page {
  return { file, url, markdown: readFileSync(file, "utf8") };
}

/** A folder's README, with the folder's other pages below it in the order in which it links them. */
function section(folder: string, url: string): Page {
  const index = written(`${folder}/README.md`, `${url}/index`);
  const children = readdirSync(folder)
    .filter((name) => name.endsWith(".md") && name !== "README.md")
    .sort((a, b) => index.markdown.indexOf(`(${a})`) - index.markdown.indexOf(`(${b})`))
    .map((name) => written(`${folder}/${name}`, `${url}/${basename(name, ".md")}`));
  return { ...index, children };
}

/** The landing page, with all the others below it. */
export function contents(): Page {
  return {
    ...written("docs/site/pages/index.md", "index"),
    children: [
      section("tutorials", "book"),
      written("docs/site/pages/glossary.md", "glossary"),
      {
        ...written("docs/site/pages/evidence.md", "lemmas/index"),
        children: [...lemmaPages(), testPages()],
      },
      section("docs", "manual"),
    ],
  };
}
