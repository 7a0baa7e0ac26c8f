import type { Job } from "../../functions/background/jobs";
import type { Runner } from "../../functions/background/runner";
import { cellOf } from "../../src/cells/address";
import { TransportError } from "../../src/problem/error";
import type { Addresses } from "../../src/problem/ranges";
import type { Outcome } from "../../src/report/outcome";
import type { Compared } from "../../src/textbook/compare";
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

  constructor(
    private readonly workbook: Workbook,
    private readonly runner: Runner,
    private readonly store: Store,
  ) {}

  async solve(model: Model): Promise<Solved> {
    this.following = true;
    let reading: Reading | undefined;
    try {
      const { rejected, reading: old, outcome: known } = this.store.get();
      if (rejected && rejected.name !== "plan") throw new Refusal(rejected.reason);
      reading = await readModel(this.workbook, model);
      // Views keep their place for as long as the reading is the same object.
      if (old && sameReading(old, reading)) reading = old;
      const outcome = reading === old && known ? known : await this.run(reading);
      this.store.set({ reading, outcome, error: undefined });
      return { reading, outcome };
    } catch (error) {
      this.clear(reading);
      throw error;
    }
  }

  /** The six first plans of a reading. A large table takes seconds. */
  compare({ args, addresses }: Reading, signal: AbortSignal): Promise<Compared[]> {
    return this.runner.run({ name: "comparison", args: [args, addresses] }, args.costs, signal);
  }

  stop(): void {
    this.following = false;
    this.clear();
  }

  private clear(reading?: Reading): void {
    this.store.set({ outcome: undefined, reading });
  }

  private async run({ args, addresses }: Reading): Promise<Outcome> {
    const job: Job<"outcomeOf"> = { name: "outcomeOf", args: [args, addresses] };
    const controller = new AbortController();
    this.store.set({ busy: { label: "Solving", cancel: () => controller.abort() } });
    try {
      return await this.runner.run(job, args.costs, controller.signal);
    } catch (error) {
      throw error instanceof TransportError ? refusalOf(error, addresses) : error;
    }
  }
}

/** An error about a problem, with the place of its cell in the workbook. */
export function refusalOf({ message, position }: TransportError, addresses: Addresses): Refusal {
  const area = position && addresses[position.argument];
  return new Refusal(message, area && cellOf(area, position.row, position.column));
}
