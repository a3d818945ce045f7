/** Bad input or options. The message names the cause and the place, and is fit to show a user. */
export class InputError extends Error {
  /** Tells it from other errors. */
  override readonly name = "InputError";
}
