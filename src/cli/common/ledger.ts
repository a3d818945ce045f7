import { statements } from "../../../lemmas/statements.ts";
import { aligned, figure, wrap } from "../../metric/text.ts";
import type { LedgerRow } from "../../solver/result.ts";
import { mark, paint, titleOf } from "./style.ts";

/** Each statement says where it was measured, and lists its inequalities below that. */
export function ledgerTable(ledger: readonly LedgerRow[], width: number): string[] {
  if (ledger.length === 0) return [];
  const cells = ledger.map(({ lhs, rhs, holds }) => [
    figure(lhs, 6),
    holds ? "≤" : ">",
    figure(rhs, 6),
    `   ${mark(holds)}`,
  ]);
  const [header, ...sides] = aligned([["Left", "", "Right", " Holds"], ...cells], ">", " ");
  const room = width - header.length - 2;
  const lines = ledger.flatMap((row, i) => {
    const isNew = i === 0 || caption(ledger[i - 1]) !== caption(row);
    const heading = isNew ? wrap("  ", caption(row).split(" "), width) : [];
    const claim = wrap("      ", row.claim.split(" "), room);
    const last = `${claim.pop()?.padEnd(room)}  ${sides[i]}`;
    return [...heading.map((text) => paint("dim", text)), ...claim, last];
  });
  const failed = ledger.filter((row) => !row.holds).length;
  const verdict = failed === 0 ? "all hold" : `${failed} FAILED`;
  return [
    "",
    `${paint("bold", "Ledger")}: the proof's inequalities on this run (${verdict})`,
    "",
    `${"  Statement and claim".padEnd(room)}  ${header}`,
    `  ${"─".repeat(width - 2)}`,
    ...lines,
  ];
}

/** "1.9 patching, audited on the tour". */
function caption({ statement, role, on }: LedgerRow): string {
  const name = statements.find(({ id }) => id === statement)?.name ?? statement;
  return `${titleOf({ id: statement, name })}, ${role} on ${on}`;
}
