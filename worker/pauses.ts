// Keeps the page answering while long work runs on its thread.
import { stepByStep, type Stepwise } from "../src/interrupt/stepwise";
import { pause } from "../src/interrupt/time";

/** Work may hold the page for about a frame before it lets go. */
const TURN_MS = 15;

let turnBegan = -Infinity;

/** Pauses, and starts a new turn of work. */
export async function yieldToPage(): Promise<void> {
  await pause();
  turnBegan = performance.now();
}

/** Yields to the page, unless it has just had its turn. */
export async function pauseIfDue(): Promise<void> {
  if (performance.now() - turnBegan >= TURN_MS) await yieldToPage();
}

/** Does some work to its end, and pauses between its steps as they add up. */
export function withPauses<Result>(work: Stepwise<Result>): Promise<Result> {
  return stepByStep(work, pauseIfDue);
}
