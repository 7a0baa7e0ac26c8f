// Keeps the page answering while long work runs on its thread.
import { stepByStep, type Stepwise } from "../src/interrupt/stepwise";

/** Work may hold the page for about a frame before it lets go. */
const TURN_MS = 15;

let turnBegan = -Infinity;

/** A timer would do too, but is slowed to a crawl in a hidden pane. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resume) => {
    port1.onmessage = resume;
  });
}

/** Lets the page draw, take a click and run its timers. */
export async function yieldToPage(): Promise<void> {
  await nextTask();
  // A timer that fell due during the work is queued behind the first message.
  await nextTask();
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
