// What leaves the results besides marks: feedback for the course system, and code for JPlag.
import { strToU8, zipSync } from "fflate";
import { plainFeedback } from "../feedback/standing.ts";
import type { Files } from "../folder.ts";
import type { Material } from "../grading/grader.ts";
import { isZip } from "../grading/uploads.ts";
import { participantOf } from "./download.ts";
import type { HandIn } from "./intake.ts";
import type { Marked } from "./marks.ts";
import { fileNameOf, type Roster } from "./roster.ts";

const PAGE = "feedback.html";

/** The feedback of all who were graded, under names from which their system knows whose it is. */
export function feedbackZip(roster: Roster, pages: ReadonlyMap<Marked, string>): Uint8Array {
  const graded = [...pages].filter(([{ status }]) => status === "graded");
  const entries = graded.flatMap(([result, page]): [string, Uint8Array][] => {
    const { student, handIn } = result;
    const own = handIn.parcels.filter(({ owners, isGroup }) => !isGroup && owners[0] === student);
    if (handIn.parcels.some(({ canvas }) => canvas)) {
      // Canvas takes a file only under the number of one that was handed in, and gives it that one's name.
      const names = own.filter(({ canvas }) => canvas?.attachment).map(({ name }) => name);
      const [zip, text] = [
        names.find(isZip),
        names.find((name) => /\.md$/i.test(name)) ?? names.find((name) => /\.ts$/i.test(name)),
      ];
      if (zip) return [[zip, zipSync({ [PAGE]: strToU8(page) })]];
      if (text) return [[text, strToU8(plainFeedback(result))]];
      return names.slice(0, 1).map((name) => [`${name}.html`, strToU8(page)]);
    }
    const participant = roster.system === "Moodle" && participantOf(student);
    const name = student.name.replace(/[^\p{L}\p{N} -]/gu, "") || "Participant";
    const folder =
      own.find(({ moodle }) => moodle?.includes("_assignsubmission_file"))?.moodle ??
      (participant ? `${name}_${participant}_assignsubmission_file` : undefined);
    return [[folder ? `${folder}/${PAGE}` : `${fileNameOf(student)}.html`, strToU8(page)]];
  });
  return zipSync(Object.fromEntries(entries));
}

/** A folder of code for each student or group, and the starters as the base code. */
export function jplagFiles({ starters, given }: Material, handIns: readonly HandIn[]): Files {
  const codeIn = (folder: string, files: Files): [string, string][] =>
    Object.entries(files)
      .filter(([path]) => path.endsWith(".ts") && !Object.hasOwn(given, path))
      .map(([path, text]) => [`${folder}/${path.replace(/[^\w.-]/g, "_").slice(-100)}`, text]);
  return Object.fromEntries([
    ...codeIn("base", starters),
    ...handIns.flatMap(({ members, submission }) =>
      codeIn(`submissions/${fileNameOf(members[0])}`, submission?.files ?? {}),
    ),
  ]);
}
