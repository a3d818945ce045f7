// The marks as the page has them: those of marks.csv, and over them the drafts in the browser.
import { asText, MARK_COLUMNS } from "../class/cell.ts";

export type MarkRow = Readonly<Record<(typeof MARK_COLUMNS)[number], string>>;

/** A row that was changed on the page. */
interface Draft {
  readonly row: MarkRow;
  /** What marks.csv has had in its place, or been given. Anything else there is newer than this. */
  readonly replaces: readonly string[];
  readonly saved?: string;
}

/** As much of `localStorage` as is needed. */
export interface Shelf {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

/** Each row is kept under a key of its own, so that two tabs do not overwrite each other. */
export class Drafts {
  /** Whether the browser has refused to store something. */
  isVolatile = false;
  private readonly unstored = new Map<string, Draft>();
  private readonly shelf: () => Shelf;
  private readonly name: string;
  private readonly filed: readonly MarkRow[];

  /** `filed` has every row of marks.csv, and a blank one for each proof without. */
  constructor(shelf: () => Shelf, name: string, filed: readonly MarkRow[]) {
    [this.shelf, this.name, this.filed] = [shelf, name, filed];
  }

  row(k: number): MarkRow {
    return this.draft(k)?.row ?? this.filed[k];
  }

  rows(): MarkRow[] {
    return this.filed.map((_, k) => this.row(k));
  }

  change(k: number, changes: Partial<MarkRow>): void {
    const { replaces = [textOf(this.filed[k])], saved } = this.draft(k) ?? {};
    this.keep(k, { row: { ...this.row(k), ...changes }, replaces, saved });
  }

  /** How many rows are neither in marks.csv as it was, nor in a copy saved since. */
  unsaved(): number {
    return this.rows().filter(
      (row, k) => textOf(row) !== (this.draft(k)?.saved ?? textOf(this.filed[k])),
    ).length;
  }

  noteSaved(): void {
    this.filed.forEach((_, k) => {
      const draft = this.draft(k);
      const saved = textOf(this.row(k));
      if (draft)
        this.keep(k, { row: draft.row, replaces: [...new Set([...draft.replaces, saved])], saved });
    });
  }

  /** The text of marks.csv. */
  csv(): string {
    const cell = (text: string): string => `"${asText(text).replaceAll('"', '""')}"`;
    const lines = this.rows().map((row) =>
      MARK_COLUMNS.map((column) => cell(row[column])).join(","),
    );
    return `\uFEFF${[MARK_COLUMNS.join(","), ...lines].join("\n")}\n`;
  }

  private draft(k: number): Draft | undefined {
    let draft = this.unstored.get(this.key(k));
    try {
      draft ??= JSON.parse(this.shelf().getItem(this.key(k)) ?? "null") ?? undefined;
    } catch {
      this.isVolatile = true;
    }
    return draft?.replaces.includes(textOf(this.filed[k])) ? draft : undefined;
  }

  private keep(k: number, draft: Draft): void {
    try {
      this.shelf().setItem(this.key(k), JSON.stringify(draft));
      this.unstored.delete(this.key(k));
    } catch {
      this.isVolatile = true;
      this.unstored.set(this.key(k), draft);
    }
  }

  private key(k: number): string {
    return JSON.stringify([this.name, this.filed[k].id, this.filed[k].exercise]);
  }
}

/** A row as it would come back from the file. */
function textOf({ marks, comment, version }: MarkRow): string {
  const isBlank = marks === "" && comment.trim() === "";
  return isBlank ? "" : JSON.stringify([marks && Number(marks), comment.trim(), version]);
}
