// What the two halves of `npm run mutate:checks` agree on.

/** How the test fails when the check passed, although a witness changed. */
export const ANOTHER_WITNESS = "The check passes, on another witness.";

/** The statements whose checks run a folder's code. Two folders hold parts of a later lemma. */
export function judgesOf(folder: string): string[] {
  const later: Record<string, string> = {
    "dynamic-program": "guessed-radii",
    "dense-split": "theorem",
  };
  return folder in later ? [folder, later[folder]] : [folder];
}
