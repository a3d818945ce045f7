// Usage: tsx tests/tsplib/check.ts FOLDER
// FOLDER holds TSPLIB files, and optima.json with the published length of each instance by name.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { verifyTour } from "../../src/formats/claims.ts";
import { readText } from "../../src/formats/files.ts";
import { loadInstance } from "../../src/formats/load.ts";

const [folder] = process.argv.slice(2);
assert(folder, "Give the folder of TSPLIB files.");
const files = readdirSync(folder);
const optima: Record<string, number> = JSON.parse(readText(join(folder, "optima.json")));
const counts = { read: 0, tours: 0, refused: 0 };

for (const file of files) {
  const [name, kind] = file.split(".");
  const path = join(folder, file);
  if (kind === "tsp") {
    const instance = loadInstance(path);
    assert.equal(
      instance.cost.size,
      Number(/DIMENSION\s*:\s*(\d+)/.exec(readText(path))?.[1]),
      file,
    );
    counts.read++;
    const tour = files.find((other) => other.startsWith(`${name}.opt.tour`));
    if (tour === undefined) continue;
    const verdict = verifyTour(instance, readText(join(folder, tour)));
    assert.deepEqual(
      verdict,
      { valid: true, length: optima[name] },
      `${tour}: ${JSON.stringify(verdict)}`,
    );
    counts.tours++;
  } else if (["atsp", "vrp", "hcp", "sop"].includes(kind)) {
    const message = new RegExp(`TYPE C?${kind.toUpperCase()} `);
    assert.throws(() => loadInstance(path), { name: "InputError", message }, file);
    counts.refused++;
  }
}

assert(counts.read > 0, `${folder} has no .tsp file.`);
console.log(
  `TSPLIB: ${counts.read} instances read, ${counts.tours} published tours have their lengths, ${counts.refused} other files refused.`,
);
