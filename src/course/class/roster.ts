import { createHash } from "node:crypto";
import { printable, quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { canonicalId } from "../grading/grade.ts";
import { unescaped } from "./cell.ts";
import { columnHeaded, type HeadedTable, readHeaded } from "./csv.ts";

export interface Student {
  /** What our own files call them. */
  readonly id: string;
  readonly name: string;
  /** Every identifier on their row, `id` first. */
  readonly ids: readonly string[];
  /** Their row's line in the roster. */
  readonly line: number;
  /** Their cell in the first of these columns that the roster has, or "". */
  cell(...headings: string[]): string;
}

export interface Roster {
  /** Whose export it is, if we know. */
  readonly system?: "Canvas" | "Moodle" | "GitHub Classroom";
  readonly table: HeadedTable;
  readonly students: readonly Student[];
}

/** The columns that identify a student. The first that their row fills gives their `id`. */
const IDS = [
  ...["id", "student id", "sid", "student number", "id number", "sis user id", "user id"],
  ...["username", "login", "email", "email address", "sis login id", "integration id"],
  ...["identifier", "roster identifier", "github username", "github id"],
];
const NAMES = ["name", "full name", "student name", "student"];
const FIRST_NAMES = ["first name", "given name", "forename"];
const LAST_NAMES = ["last name", "surname", "family name"];

export function readRoster(file: string): Roster {
  const table = readHeaded(file, [IDS]);
  const seen = new Set<string>();
  const students = table.rows.flatMap(({ line, cells }): Student[] => {
    const cell = (...names: string[]): string =>
      unescaped(cells[columnHeaded(table.headings, names)]);
    const ids = IDS.map((heading) => cell(heading)).filter(Boolean);
    const name = cell(...NAMES) || `${cell(...FIRST_NAMES)} ${cell(...LAST_NAMES)}`.trim();
    const [id] = ids;
    // Canvas puts such rows under the headings.
    if (!id && cells.some((each) => /^(Points Possible|Manual Posting|Muted)/.test(each)))
      return [];
    const place = `${printable(file)}: line ${line}`;
    if (!id) throw new InputError(`${place}: this student has no id.`);
    if (seen.has(canonicalId(id))) throw new InputError(`${place}: ${quoted(id)} is listed twice.`);
    seen.add(canonicalId(id));
    return [{ id, name, ids, line, cell }];
  });
  if (students.length === 0) throw new InputError(`${printable(file)} lists no student.`);
  return { system: systemOf(table), table, students: withMailboxes(students) };
}

function systemOf({ headings }: HeadedTable): Roster["system"] {
  const has = (...names: string[]): boolean =>
    names.every((name) => columnHeaded(headings, [name]) >= 0);
  if (has("id", "section") && (has("student") || has("last name", "sis login id"))) return "Canvas";
  if (has("identifier", "grade")) return "Moodle";
  return has("github username") ? "GitHub Classroom" : undefined;
}

/** "s001@example.edu" also stands for "s001", unless that could be somebody else. */
function withMailboxes(students: readonly Student[]): Student[] {
  const mailbox = (id: string): string => canonicalId(id).replace(/(?<=.)@.*/, "");
  const claims = students.flatMap(({ ids }) => [...new Set(ids.map(mailbox))]);
  const isUnique = (id: string): boolean => claims.indexOf(id) === claims.lastIndexOf(id);
  return students.map((student) => {
    const mailboxes = student.ids.filter((id) => id.includes("@")).map(mailbox);
    return { ...student, ids: [...new Set([...student.ids, ...mailboxes.filter(isUnique)])] };
  });
}

/** Those who have this identifier. If nobody has, leading zeros do not count: spreadsheets drop them. */
export function studentsCalled({ students }: Roster, id: string): Student[] {
  const alike = (form: (id: string) => string): Student[] => {
    const wanted = form(id);
    return students.filter(({ ids }) => ids.some((each) => form(each) === wanted));
  };
  const exact = alike(canonicalId);
  return exact.length > 0 ? exact : alike((each) => canonicalId(each).replace(/^0+(?=\d+$)/, ""));
}

/** The student whom the instructor means. In our own files, a student's `id` comes first. */
export function studentMeant(roster: Roster, id: string): Student {
  const found = studentsCalled(roster, id);
  const student =
    found.length === 1 ? found[0] : found.find((each) => canonicalId(each.id) === canonicalId(id));
  if (student) return student;
  const why =
    found.length === 0
      ? "is not on the roster"
      : `could be ${found.map((each) => printable(each.id)).join(" or ")}`;
  throw new InputError(`${quoted(id)} ${why}.`);
}

/** A file name for a student: the id itself, if that is safe on every system. */
export function fileNameOf({ id }: Pick<Student, "id">): string {
  const isSafe =
    /^[a-z0-9][\w.@+-]{0,80}$/i.test(id) && !/^(con|prn|aux|nul|com\d|lpt\d)\b/i.test(id);
  if (isSafe) return id;
  const hash = createHash("sha256").update(canonicalId(id)).digest("hex").slice(0, 10);
  return `_${id.replace(/[^a-z0-9]+/gi, "-").slice(0, 40)}-${hash}`;
}
