import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";
import { chromiumOptions } from "../../docs/site/build/browser.ts";

export const SITE = resolve(process.env.SITE ?? "site");
if (!existsSync(`${SITE}/index.html`)) throw new Error(`${SITE} has no site. Run npm run docs.`);

export const ROOT = `${pathToFileURL(SITE)}/`;
export const WIDE = { width: 1300, height: 1000 };
export const PHONE = { width: 360, height: 740 };

const browser = await chromium.launch(chromiumOptions());
afterAll(() => browser.close());

/** Console errors, exceptions, and requests that fail or leave the site. Any of them fails a test. */
export const faults = [];
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(faults.splice(0)).toEqual([]);
});

/** A page in a browser that has no network. */
export async function open(address, options = {}) {
  const page = await browser.newPage({ viewport: WIDE, offline: true, ...options });
  page.setDefaultTimeout(120_000);
  const note = (what) => faults.push(`${page.url().replace(ROOT, "")}: ${what}`);
  page.on("pageerror", note);
  page.on("dialog", (dialog) => note(`opens a dialog: ${dialog.message()}`));
  page.on("console", (line) => ["error", "warning"].includes(line.type()) && note(line.text()));
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(ROOT) && !/^(blob|data):/.test(url)) note(`requests ${url}`);
  });
  if (address) await page.goto(ROOT + address);
  return page;
}
