import * as fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { checkOutputs, readText, writeWhole } from "../../src/formats/files.ts";
import { scratch } from "../files.ts";

const { at, file } = scratch();

test("text reads in every encoding, gzipped or not", () => {
  const text = "Dépôt;1\n";
  const wide = (prefix: string) => Buffer.from(prefix + text, "utf16le");
  const encodings = [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(text, "latin1"),
    wide(""),
    wide("\uFEFF"),
    wide("").swap16(),
    wide("\uFEFF").swap16(),
  ];
  for (const bytes of encodings) {
    expect(readText(file("plain", bytes))).toBe(text);
    expect(readText(file("packed", gzipSync(bytes)))).toBe(text);
  }
});

test("Windows-1252 is more than Latin-1", () => {
  const bytes = Buffer.from("\x80 John\x92s \x8aibenik C\x9cur \x9f", "latin1");
  expect(readText(file("windows", bytes))).toBe("€ John’s Šibenik Cœur Ÿ");
});

test("what cannot be read is refused with the reason", () => {
  const large = "1".repeat(2 ** 20 + 1);
  expect(() => readText(file("large", large), 2 ** 20)).toThrow("limit of 1 MiB");
  expect(() => readText(file("swells", gzipSync(large)), 2 ** 20)).toThrow("limit of 1 MiB");
  expect(() => readText(file("cut", gzipSync(large).subarray(0, 30)))).toThrow("cut short");
  expect(() => readText(file("book.xlsx", "PK\x03\x04"))).toThrow("save the sheet as CSV");
  expect(() => readText(file("binary", "ab\0c"))).toThrow("not a text file");
  expect(() => readText(at("absent"))).toThrow("no such file");
  expect(() => readText(at())).toThrow("it is a folder");
});

test("writing keeps links and permissions, and leaves nothing else behind", () => {
  const place = fs.mkdtempSync(at("links-"));
  const [link, target] = [join(place, "link"), join(place, "target")];
  fs.symlinkSync("target", link);
  checkOutputs([link]);
  writeWhole(link, "first");
  fs.chmodSync(target, 0o600);
  writeWhole(link, "second");
  expect(fs.readFileSync(target, "utf8")).toBe("second");
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  expect(fs.statSync(target).mode & 0o777).toBe(0o600);
  // A write that fails half-way must leave the old file as it was.
  expect(() => writeWhole(link, 5 as unknown as string)).toThrow("cannot write");
  expect(fs.readFileSync(target, "utf8")).toBe("second");
  expect(fs.readdirSync(place).sort()).toEqual(["link", "target"]);
});

test("bad outputs are found before any work", () => {
  const input = file("input", "1");
  const [alias, fresh] = [at("alias"), at("fresh")];
  fs.symlinkSync(input, alias);
  expect(() => checkOutputs([alias], [input])).toThrow("overwrite the input");
  expect(() => checkOutputs([fresh, `${at()}/./fresh`])).toThrow("two outputs");
  expect(() => checkOutputs(["-", "/dev/stdout"])).toThrow("two outputs");
  expect(() => checkOutputs([join(fresh, "below")])).toThrow("folder does not exist");
  expect(() => checkOutputs([at()])).toThrow("it is a folder");
  checkOutputs([fresh, undefined, "-"], [input]);
  expect(fs.existsSync(fresh)).toBe(false);
});
