import { type PageBuilder, STYLES } from "./page";

/** Stacks a report's sections down the page, a blank row apart. */
export class Sections {
  constructor(
    readonly page: PageBuilder,
    private end: number,
  ) {}

  /** Writes a heading, and returns the first row under it. */
  start(heading: string, note?: string): number {
    const row = this.end + 1;
    this.page.put(row, 0, [[heading]], STYLES.heading);
    if (note) this.page.put(row + 1, 0, [[note]], STYLES.note);
    return row + (note ? 2 : 1);
  }

  endAt(row: number): void {
    this.end = row;
  }
}
