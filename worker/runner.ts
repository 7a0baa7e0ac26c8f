import type { Arguments, Range } from "../src/problem/ranges";
import { type Job, type JobName, perform, type Reply, type ResultOf, resultOf } from "./jobs";
import { unpackTables } from "./packed-tables";
import { pauseIfDue, withPauses } from "./pauses";
import { hasRows, requestsFor, type WorkerRequest } from "./request";

/** Up to here a solve takes milliseconds, less than a Worker needs to start. */
const MOST_LANES_IN_PAGE = 2500;

export class Cancelled extends Error {}
class WorkerDied extends Error {}

const WORKER_DIED =
  "The solver stopped twice, perhaps for lack of memory. Close other workbooks, or split the problem.";

/**
 * Runs big jobs in a Worker, one at a time, because Excel restarts an add-in that is unresponsive
 * for five seconds. A job is cancelled by ending its Worker. If a Worker dies, its job is tried
 * once more in a new one.
 */
export class Runner {
  private worker?: Promise<Worker | undefined>;
  /** The cells that the Worker holds. */
  private held?: Arguments;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly startWorker: () => Worker) {}

  /** Creates a second runner, with a Worker and a queue of its own. */
  another(): Runner {
    return new Runner(this.startWorker);
  }

  async hasWorker(): Promise<boolean> {
    return (await this.ensureWorker()) !== undefined;
  }

  /**
   * Runs a job, in the page if `costs` shows that it is small. If the job is about `cells`, passing
   * them here lets the Worker keep them from one job to the next.
   */
  async run<Name extends JobName>(
    job: Job<Name>,
    costs: Range,
    signal: AbortSignal,
    cells?: Arguments,
  ): Promise<ResultOf<Name>> {
    let reply: Reply;
    if (cellCount(costs) <= MOST_LANES_IN_PAGE && !signal.aborted) {
      reply = perform(job);
    } else {
      const attempt = (): Promise<Reply> => this.inWorker(job, signal, cells);
      const turn = this.queue.then(attempt).catch((error: unknown) => {
        if (error instanceof WorkerDied) return attempt();
        throw error;
      });
      this.queue = turn.catch(() => undefined);
      reply = await turn;
    }
    return resultOf(reply) as ResultOf<Name>;
  }

  private async inWorker(job: Job, signal: AbortSignal, cells?: Arguments): Promise<Reply> {
    const worker = await this.ensureWorker();
    if (signal.aborted) throw new Cancelled();
    if (!worker) return perform(job);

    return new Promise((resolve, reject) => {
      const stop = (error: Error): void => {
        signal.removeEventListener("abort", cancel);
        worker.terminate();
        this.worker = undefined;
        this.held = undefined;
        reject(error);
      };
      const cancel = (): void => stop(new Cancelled());
      signal.addEventListener("abort", cancel);
      const onDeath = (): void => stop(new WorkerDied(WORKER_DIED));
      worker.onerror = onDeath;
      worker.onmessageerror = onDeath;
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
        signal.removeEventListener("abort", cancel);
        resolve(withPauses(unpackTables(data)));
      };
      const requests = requestsFor(job, cells, this.held);
      this.held = cells ?? this.held;
      send(worker, requests).catch(stop);
    });
  }

  private ensureWorker(): Promise<Worker | undefined> {
    this.worker ??= this.start();
    return this.worker;
  }

  /** Gives `undefined` where the host allows no Worker; jobs then run in the page. */
  private start(): Promise<Worker | undefined> {
    return new Promise<Worker>((resolve, reject) => {
      const worker = this.startWorker();
      worker.onmessage = (): void => resolve(worker);
      worker.onerror = reject;
    }).catch(() => undefined);
  }
}

/** A Worker that is ended meanwhile ignores the rest. */
async function send(worker: Worker, requests: readonly WorkerRequest[]): Promise<void> {
  for (const [k, request] of requests.entries()) {
    if (k > 0) await pauseIfDue();
    worker.postMessage(request);
  }
}

function cellCount(range: Range): number {
  return hasRows(range) ? range.length * range[0].length : 1;
}
