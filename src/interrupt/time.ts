// Timers, pauses and signals, for work that takes long. Formulas use none of this, since
// Apps Script has none. The core sees no DOM and no Node, so it declares what both of them have.
declare function setTimeout(action: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare class MessageChannel {
  readonly port1: { onmessage: () => void; close(): void };
  readonly port2: { postMessage(message: null): void };
}

/** A longer wait overflows a timer, which then fires at once. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

/** The part of an `AbortSignal` that a search uses. */
export interface StopSignal {
  readonly aborted: boolean;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** Runs an action after some seconds, unless the function that this returns is called first. */
export function after(seconds: number, action: () => void): () => void {
  const timer = setTimeout(action, Math.min(1000 * seconds, LONGEST_WAIT_MS));
  return () => clearTimeout(timer);
}

/** Lets the page draw, take a click and run its timers. */
export async function pause(): Promise<void> {
  await nextTask();
  // A timer that fell due during the work is queued behind the first message.
  await nextTask();
}

/** A timer would do too, but is slowed to a crawl in a hidden pane. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resume) => {
    port1.onmessage = (): void => {
      // An open port would keep Node's process alive.
      port1.close();
      resume();
    };
  });
}

/** Gives a function that tells the seconds since this call. */
export function stopwatch(): () => number {
  const start = Date.now();
  return () => (Date.now() - start) / 1000;
}
