// Follows the tutorial as a reader would: its files, then its commands, in a folder of their own.
import { expect, test } from "vitest";
import { dtsp } from "../cli/dtsp.ts";
import { read, scratch } from "../files.ts";

const page = read("docs/your-own-lemma.md");
const { at, file } = scratch();
for (const [, name, code] of page.matchAll(/^```typescript\n\/\/ (\S+)\n(.*?)^```/gms))
  file(name, code);
const sessions = [...page.matchAll(/^```text\n\$ dtsp (.*?)\n(.*?)\n```/gms)].map((m) =>
  m.slice(1),
);

test("the tutorial has its five commands", () => expect(sessions).toHaveLength(5));

test.each(sessions)("dtsp %s prints what the tutorial shows", async (command, shown) => {
  const words = command.split(" ").map((word) => (word.includes(".") ? at(word) : word));
  const { stdout } = await dtsp(...words);
  expect(stdout.split("\n")).toEqual(expect.arrayContaining(shown.split("\n")));
});
