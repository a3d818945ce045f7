// The marking page that `dtsp course batch` writes. It needs a browser, but not the site.
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { chromiumOptions } from "../../docs/site/build/browser.ts";
import { writeFiles } from "../../src/course/folder.ts";
import { dtsp } from "../cli/dtsp.ts";
import { PDF } from "../course/class.ts";
import { scratch } from "../files.ts";

const { at } = scratch();
const browser = await chromium.launch(chromiumOptions());
afterAll(() => browser.close());

async function batch() {
  const flags = ["--roster", at("roster.csv"), "--out", at("out"), "--json"];
  return JSON.parse((await dtsp("course", "batch", "hw1", at("class"), ...flags)).stdout).students;
}

test("proofs are marked by keyboard, offline, and nothing is lost", async () => {
  const dot =
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
  writeFiles(at(), {
    "roster.csv": "id\ns1\ns2\ns3",
    "class/s1/few-colours.md": "So $\\lambda^3$ do. </div><script>alert(1)</script>",
    "class/s2/proof.pdf": PDF,
    "class/s3/IMG 1.png": Buffer.from(dot, "base64"),
    "out/marks.csv": "id,exercise,marks,comment\ns1,drift,2,By hand.",
  });
  await batch();
  const page = await browser.newPage({ offline: true });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
  const shown = (selector: string) => page.locator(`article:visible ${selector}`).first();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function save() {
    const [download] = await Promise.all([page.waitForEvent("download"), press("s")]);
    await download.saveAs(at("out", "marks.csv"));
  }

  await page.goto(`${pathToFileURL(at("out", "proofs.html"))}`);
  expect(await shown(".katex").isVisible()).toBe(true);
  const worth = Number(await shown("[type=checkbox]").getAttribute("value"));
  await press("a", "1", "c");
  await page.keyboard.type("Say why, in 1 line.");
  await page.reload();
  expect(await shown("[name=marks]").inputValue()).toBe(`${20 - worth}`);
  expect(await shown("[name=comment]").inputValue()).toBe("Say why, in 1 line.");

  await press("n");
  expect(await shown("iframe").getAttribute("src")).toMatch(/\.pdf/);
  await shown("fieldset span").click();
  await press("r", "w", "h", "y", "Enter", "Escape");
  expect(await shown("[name=comment]").inputValue()).toBe("Say why, in 1 line.");
  await press("j");
  await expect.poll(() => shown("img").evaluate((image) => image.naturalWidth)).toBe(1);
  await press("m", "7", "7", "Escape");
  expect(await shown("[name=marks]").inputValue()).toBe("7");
  expect(await page.textContent("#progress")).toBe("0 of 3 left, 3 not saved");
  await save();

  writeFiles(at(), { "class/s2/proof.pdf": `${PDF}\n` });
  expect(await batch()).toMatchObject([
    { total: 22 - worth },
    { total: worth, stale: ["few-colours"] },
    { total: 7 },
  ]);
  await page.reload();
  await press("n");
  expect(await shown(".stale").isVisible()).toBe(true);
  await press("y");
  await save();
  expect((await batch())[1]).not.toHaveProperty("stale");
  expect(faults).toEqual([]);
});
