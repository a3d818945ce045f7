import { evidenceNamed, REGISTRY } from "../../../src/cli/common/statements.ts";
import { markdownTable } from "../../../src/metric/text.ts";
import type { Form, Statement } from "../../../src/statement/statement.ts";
import { plain, SITE, wrapped } from "./page.ts";

const FORMS: Record<Form, string> = {
  printed: "as printed",
  erratum: "**false as printed**",
  corrected: "corrected",
  sharper: "sharper",
};

/** What the paper calls a statement, with our name for it. */
export function headingOf({ id, name }: Pick<Statement, "id" | "name">): string {
  if (id === name) return name[0].toUpperCase() + name.slice(1);
  if (name === "theorem") return `Theorem ${id}`;
  return `${id === "2.1" ? "Claim" : "Lemma"} ${id}: ${inWords(name)}`;
}

function inWords(name: string): string {
  return name.replace(/-(?!respecting)/, " ").replace("mst", "MST");
}

/** A statement as the checks see it: its named hypotheses and conclusions. */
export function statementCard(id: string): string {
  const { statement } = evidenceNamed(id);
  const hypotheses = Object.entries(statement.hypotheses).map(([name, { says }]) => [
    `\`${name}\``,
    plain(says),
  ]);
  const conclusions = Object.entries(statement.conclusions).map(([name, conclusion]) => [
    `\`${name}\``,
    plain(conclusion.says),
    FORMS[conclusion.form] + (conclusion.vacuous ? "; cannot fail on small inputs" : ""),
  ]);
  const parts = [
    `**[${headingOf(statement)}](${pageOf(statement)}).** ${plain(statement.says)}`,
    hypotheses.length > 0 ? markdownTable([["Hypothesis", "Assumes"], ...hypotheses]) : "",
    markdownTable([["Conclusion", "Promises", "Form"], ...conclusions]),
    `*Vacuous cases:* ${plain(statement.vacuousWhen)}`,
  ];
  return wrapped("div", "statement", parts.join("\n\n"));
}

/** The mistakes that a statement's checks must catch. */
export function mutantTable(id: string): string {
  const rows = Object.entries(evidenceNamed(id).mutants ?? {}).map(([name, { mistake }]) => [
    `\`${name}\``,
    plain(mistake),
  ]);
  return markdownTable([["Mutant", "Its mistake"], ...rows]);
}

/** The address of a statement's own page. */
export function pageOf({ name }: Pick<Statement, "name">): string {
  return `${SITE}lemmas/${name}.html`;
}

/** Which statement rests on which, as Mermaid source. An arrow that others imply is left out. */
export function mapOfLemmas(): string {
  const below = (id: string): string[] =>
    evidenceNamed(id).statement.restsOn.flatMap((other) => [other, ...below(other)]);
  const node = (id: string): string => evidenceNamed(id).statement.name.replaceAll("-", "_");
  const lines = REGISTRY.flatMap(({ statement }) => {
    const { id, name, restsOn } = statement;
    const implied = new Set(restsOn.flatMap(below));
    return [
      `${node(id)}("${id === name ? name : `${id} ${inWords(name)}`}")`,
      `click ${node(id)} "${pageOf(statement)}"`,
      ...restsOn
        .filter((other) => !implied.has(other))
        .map((other) => `${node(other)} --> ${node(id)}`),
    ];
  });
  const caption = "An arrow leads from a statement to a proof that uses it. Each box is a link.";
  return ["flowchart TD", `accDescr: ${caption}`, ...lines].join("\n");
}
