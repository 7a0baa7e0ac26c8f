import type { Job } from "../../functions/background/jobs";
import type { Runner } from "../../functions/background/runner";
import { cellOf } from "../../src/cells/address";
import { TransportError } from "../../src/problem/error";
import type { Outcome } from "../../src/report/outcome";
import { Refusal, type Workbook } from "../workbook/workbook";
import { type Reading, readModel, sameReading } from "./inputs";
import type { Model } from "./model";
import type { Store } from "./store";

export interface Solved {
  readonly reading: Reading;
  readonly outcome: Outcome;
}

/** Keeps the result on screen true of the cells: it is solved again, or taken away. */
export class Solving {
  /** Whether Solve was pressed for the active model; from then on its result follows the sheet. */
  following = false;
  private last?: Solved;

  constructor(
    private readonly workbook: Workbook,
    private readonly runner: Runner,
    private readonly store: Store,
  ) {}

  async solve(model: Model): Promise<Solved> {
    this.following = true;
    try {
      const { rejected } = this.store.get();
      if (rejected) throw new Refusal(rejected.reason);
      const reading = await readModel(this.workbook, model);
      if (!this.last || !sameReading(this.last.reading, reading)) {
        this.last = { reading, outcome: await this.run(reading) };
      }
      this.store.set({ outcome: this.last.outcome, error: undefined });
      return this.last;
    } catch (error) {
      this.clear();
      throw error;
    }
  }

  stop(): void {
    this.following = false;
    this.clear();
  }

  private clear(): void {
    this.last = undefined;
    this.store.set({ outcome: undefined });
  }

  private async run({ args, addresses }: Reading): Promise<Outcome> {
    const job: Job<"outcomeOf"> = { name: "outcomeOf", args: [args, addresses] };
    const controller = new AbortController();
    this.store.set({ busy: { label: "Solving", cancel: () => controller.abort() } });
    try {
      return await this.runner.run(job, args.costs, controller.signal);
    } catch (error) {
      if (!(error instanceof TransportError)) throw error;
      const { message, position } = error;
      const area = position && addresses[position.argument];
      throw new Refusal(message, area && cellOf(area, position.row, position.column));
    }
  }
}
