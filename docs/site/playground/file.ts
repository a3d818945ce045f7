import { gunzipSync } from "fflate";
import { decodeText, demand } from "../../../src/formats/text.ts";
import { InputError } from "../../../src/metric/input-error.ts";
import { MOST } from "./setup.ts";

/** This many bytes are too many in any encoding, so no more need be read. */
export const MOST_BYTES = 3 * MOST.letters + 4;

/** The text of a file, gzipped or not, as the command would decode it. */
export function textOf(bytes: Uint8Array): string {
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const plain = isPacked && bytes.length < MOST_BYTES ? unpacked(bytes) : bytes;
  demand(plain.length < MOST_BYTES, "it is too long for this page. Use dtsp solve.");
  return decodeText(plain);
}

function unpacked(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { out: new Uint8Array(MOST_BYTES) });
  } catch {
    throw new InputError("the gzip data is damaged, or too long for this page.");
  }
}
