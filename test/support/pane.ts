// The pane's model with no views: a test calls its actions, and reads what the views would show.
import { boxName } from "../../src/cells/address";
import { type Change, including } from "../../src/whatif/changes";
import { REQUIRED_INPUTS } from "../../src/workbook/model";
import { textOf } from "../../src/workbook/ranges";
import { MESSAGES } from "../../taskpane/messages";
import { Pane } from "../../taskpane/model/pane";
import { activeModel, type PaneState } from "../../taskpane/model/store";
import { Runner } from "../../worker/runner";
import { highsInPlace } from "./highs-in-place";
import type { MemoryWorkbook } from "./memory-workbook";

function refuseWorker(): never {
  throw new Error("With no Worker, every job runs in place.");
}

// A pane would otherwise catch up with its last edit after the file's tests have ended.
const panes: Pane[] = [];
afterAll(() => panes.forEach((pane) => pane.watcher.setResting(true)));

export class TestPane extends Pane {
  constructor(book: MemoryWorkbook, highs = highsInPlace) {
    super(book, new Runner(refuseWorker), highs);
    panes.push(this);
  }

  get state(): PaneState {
    return this.store.get();
  }

  /** Z of the sheet, if there is a result on show. */
  get cost(): number | undefined {
    return this.state.outcome?.cost;
  }

  /** The required ranges, as their boxes show them. */
  get ranges(): string[] {
    const model = activeModel(this.state);
    return REQUIRED_INPUTS[model.kind].map((name) => textOf(model, name));
  }

  /** The ranges that were read, as their links are labelled. */
  get parts(): string[] {
    return this.state.reading.parts.map(({ title, area }) => `${title} ${boxName(area)}`);
  }

  /** Every notice on show, one to a line. */
  get messages(): string {
    const { unsaved, notStarted, error, doubt, written } = this.state;
    const texts = [error, doubt, written].map((notice) => notice?.text);
    return [MESSAGES.unsaved[unsaved], notStarted, ...texts].filter(Boolean).join("\n");
  }

  /** Gives the first state, from the present one on, that meets a condition. */
  until(condition: (state: PaneState) => unknown): Promise<PaneState> {
    return new Promise((resolve) => {
      const look = () => {
        if (!condition(this.state)) return;
        unsubscribe();
        resolve(this.state);
      };
      const unsubscribe = this.store.subscribe(look);
      look();
    });
  }

  /** Waits for the pane to answer the edits that were made to the sheet. */
  async caughtUp(): Promise<void> {
    await this.until(({ stale }) => !stale);
  }

  /** Presses a button of the dialog that an action opens, and gives the dialog's title. */
  async confirming(action: Promise<void>, button: string): Promise<string> {
    const { question } = await Promise.race([
      this.until((state) => state.question),
      action.then(() => this.state),
    ]);
    expect([question?.keep, question?.replace]).toContain(button);
    question.answer(button === question.replace);
    await action;
    return question.title;
  }

  /** Answers the finder's question with the choice that has a label. */
  answerWith(label: string): Promise<void> {
    const { key, choices } = this.state.doubt;
    expect(choices.map((choice) => choice.label)).toContain(label);
    return this.answer(key, choices.find((choice) => choice.label === label).id);
  }

  /** Adds a change to those being tried. */
  tryAlso(change: Change): void {
    this.whatIf.try(including(this.state.draft?.changes ?? [], [change]));
  }

  /** Z with the changes being tried, as the What-if tab asks for it. */
  async trialCost(): Promise<number> {
    const { reading, draft } = this.state;
    const { args, addresses } = reading;
    const variant = { args, addresses, changes: draft?.changes ?? [] };
    const { signal } = new AbortController();
    const plan = await this.solving.inquire(
      { name: "planOfVariant", args: [variant] },
      variant,
      signal,
    );
    return plan.z;
  }
}

/** Opens the pane on a workbook, with a cell selected. */
export async function openPane(book: MemoryWorkbook, selected = "C3"): Promise<TestPane> {
  book.click(selected);
  const pane = new TestPane(book);
  await pane.start();
  return pane;
}

/** The same, and presses Solve. */
export async function solvedPane(book: MemoryWorkbook, selected?: string): Promise<TestPane> {
  const pane = await openPane(book, selected);
  await pane.solve();
  return pane;
}
