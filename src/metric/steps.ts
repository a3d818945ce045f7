/** Work that yields now and then, so that its caller can pause it or give it up. */
export type Steps<T> = Generator<unknown, T>;

/** Does all the steps at once. */
export function complete<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
