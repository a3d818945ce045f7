// `npm run prove`: builds the proofs, audits them, and judges the TypeScript by their statements.
import { readFileSync } from "node:fs";
import { PROOFS, REFUTATIONS } from "../../lemmas/machine-checked.ts";
import { fail, lake, leanFiles } from "./lean.ts";
import { tie } from "./tie.ts";

function build() {
  const { missing, ok } = lake(["build"]);
  if (missing) {
    const version = readFileSync("lemmas/lean-toolchain", "utf8").trim();
    fail(
      "The proofs need Lean, and there is no `lake` on PATH. Nothing else in the project needs it.\n" +
        "Install elan (https://github.com/leanprover/elan), and run `npm run prove` again.\n" +
        `It will fetch ${version}, the version in lemmas/lean-toolchain.`,
    );
  }
  if (!ok) fail("The proofs do not build.");
}

/** The audit imports every file that it finds, so a folder that Lake leaves out fails it too. */
function audit() {
  const imports = leanFiles()
    .filter((file) => file.includes("/"))
    .map((file) => `import «${file.replace(".lean", "").replaceAll("/", "».«")}»\n`);
  const source = readFileSync("lemmas/Audit.lean", "utf8");
  const run = (text: string) => lake(["env", "lean", "--stdin"], text);

  const planted = run(source.replace("run_cmd", "theorem planted : False := sorry\nrun_cmd"));
  if (planted.ok || !planted.output.includes("planted rests on the axiom sorryAx")) {
    fail(`The audit overlooks a planted gap.\n${planted.output}${planted.errors}`);
  }
  const { ok, output, errors } = run(imports.join("") + source);
  if (!ok) fail(`The audit fails.\n${output}${errors}`);

  const audited = new Set(output.split(/\r?\n/));
  const cited = [...Object.values(PROOFS), ...Object.values(REFUTATIONS)].flatMap(Object.keys);
  const names = [...new Set(cited)].map((name) => `Dtsp.${name}`);
  const unknown = names.filter((name) => !audited.has(name));
  if (unknown.length > 0) fail(`These are not audited theorems: ${unknown.join(", ")}.`);
  console.log(`\nAudit: ${imports.length} files rest on Lean's three standard axioms alone.`);
  console.log(`They hold all ${names.length} theorems that lemmas/machine-checked.ts names.\n`);
}

build();
audit();
const problems = await tie();
if (problems.length > 0) fail(`\nThe tie fails.\n${problems.join("\n")}`);
