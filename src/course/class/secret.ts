import { randomBytes } from "node:crypto";
import { existsSync, writeFileSync } from "node:fs";
import * as z from "zod";
import { trying } from "../../formats/files.ts";
import { readStored, stored } from "../folder.ts";

const secretShape = z.object({ secret: z.string().min(16) });

export function newSecret(): string {
  return randomBytes(32).toString("hex");
}

/** The seed of the hidden cases. If the file is not there, it is made, for its owner's eyes only. */
export function secretIn(file: string): string {
  if (!existsSync(file)) {
    const text = stored({ secret: newSecret() });
    trying(`write ${file}`, () => writeFileSync(file, text, { flag: "wx", mode: 0o600 }));
  }
  return readStored(file, secretShape).secret;
}
