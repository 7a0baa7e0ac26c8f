/** Work that yields between its steps, so that whoever runs it can pause there. */
export type Stepwise<Result> = Generator<void, Result, void>;

/** A step of a long list takes so many of its rows, which is a few milliseconds' work. */
export const ROWS_PER_STEP = 1000;

/** Does all the steps at once. */
export function allAtOnce<Result>(work: Stepwise<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does all the steps, and awaits `pause` before each. */
export async function stepByStep<Result>(
  work: Stepwise<Result>,
  pause?: () => Promise<void>,
): Promise<Result> {
  for (;;) {
    await pause?.();
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Works like `map`, and takes `ROWS_PER_STEP` of the rows at each step. */
export function* mapInSteps<Row, Result>(
  rows: readonly Row[],
  resultOf: (row: Row, index: number) => Result,
): Stepwise<Result[]> {
  const results: Result[] = [];
  for (let k = 0; k < rows.length; k++) {
    if (k % ROWS_PER_STEP === 0) yield;
    results.push(resultOf(rows[k], k));
  }
  return results;
}
