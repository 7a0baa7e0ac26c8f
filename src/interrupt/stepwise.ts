/** Work that yields between its steps, so that whoever runs it can pause there. */
export type Stepwise<Result> = Generator<void, Result, void>;

/** Does all the steps at once. */
export function allAtOnce<Result>(work: Stepwise<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
