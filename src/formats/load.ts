import type { Instance } from "../metric/instance.ts";
import type { CsvOptions } from "./csv/sheet.ts";
import { inputName, readText } from "./files.ts";
import { readInstance } from "./read.ts";
import { at } from "./text.ts";

/** Reads the instance in a file, or on standard input if `path` is `-`. Errors name the file. */
export function loadInstance(path: string, options: CsvOptions = {}): Instance {
  const text = readText(path);
  const file = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  const name = path === "-" ? "stdin" : file.replace(/(\.\w+)?(\.gz)?$/i, "");
  return at(inputName(path), () => readInstance(text, { name, ...options }));
}
