import { createHash } from "node:crypto";
import { join } from "node:path";
import { printable, quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { entriesOf } from "../folder.ts";
import { canonicalId } from "../grading/grade.ts";
import { readNamedRows } from "./csv.ts";

export interface Student {
  readonly id: string;
  readonly name: string;
}

const HEADINGS = {
  id: [
    "id",
    "student id",
    "sid",
    "student number",
    "id number",
    "sis user id",
    "user id",
    "username",
    "login",
    "email",
    "email address",
  ],
  name: ["name", "full name", "student name", "student"],
  first: ["first name", "given name", "forename"],
  last: ["last name", "surname", "family name"],
};

export function readRoster(file: string): Student[] {
  const seen = new Set<string>();
  // Canvas puts this row under the headings.
  const entries = readNamedRows(file, HEADINGS, ["id"]).filter(({ cells }) => {
    return cells.id !== "" || cells.name !== "Points Possible";
  });
  if (entries.length === 0) throw new InputError(`${printable(file)} lists no student.`);
  return entries.map(({ place, cells: { id, name, first, last } }) => {
    if (id === "") throw new InputError(`${place}: this student has no id.`);
    if (seen.has(canonicalId(id))) throw new InputError(`${place}: ${quoted(id)} is listed twice.`);
    seen.add(canonicalId(id));
    return { id, name: name || `${first} ${last}`.trim() };
  });
}

/** A file name for a student: the id itself, if that is safe on every system. */
export function fileNameOf({ id }: Student): string {
  const isSafe =
    /^[a-z0-9][\w.@+-]{0,80}$/i.test(id) && !/^(con|prn|aux|nul|com\d|lpt\d)\b/i.test(id);
  if (isSafe) return id;
  const hash = createHash("sha256").update(canonicalId(id)).digest("hex").slice(0, 10);
  return `_${id.replace(/[^a-z0-9]+/gi, "-").slice(0, 40)}-${hash}`;
}

/** Who handed in what. */
export interface Matching {
  /** The folder or zip of each student who has exactly one. */
  readonly places: ReadonlyMap<Student, string>;
  /** Why a student has none, if it is not simply missing. */
  readonly problems: ReadonlyMap<Student, string>;
  /** The entries that belong to nobody on the roster. */
  readonly unlisted: readonly string[];
}

/** Entries are matched to ids, and an id is never made into a path: it could be `../x`. */
export function matchSubmissions(folder: string, roster: readonly Student[]): Matching {
  const [places, problems] = [new Map<Student, string>(), new Map<Student, string>()];
  const unlisted = new Set(entriesOf(folder));
  for (const student of roster) {
    const own = [...unlisted].filter((entry) => {
      if (entry.isFile() && !/\.zip$/i.test(entry.name)) return false;
      return canonicalId(entry.name.replace(/\.zip$/i, "")) === canonicalId(student.id);
    });
    for (const entry of own) unlisted.delete(entry);
    if (own.length > 1) problems.set(student, "there is more than one submission");
    else if (own[0]?.isSymbolicLink()) problems.set(student, "the submission is a symbolic link");
    else if (own[0]) places.set(student, join(folder, own[0].name));
  }
  return { places, problems, unlisted: [...unlisted].map(({ name }) => name) };
}
