// The checks before and after a write, against hosts that put figures elsewhere than they were sent.
import { type Area, boxBetween, cellOf } from "../../src/cells/address";
import type { Cell } from "../../src/cells/cell";
import { entriesOf } from "../../src/report/bands";
import type { Page } from "../../src/report/page";
import { Refusal, type Workbook } from "../../src/workbook/workbook";
import { MESSAGES } from "../messages";

export async function refuseFiltered(workbook: Workbook, area: Area): Promise<void> {
  if (area.rows > 1 && (await workbook.hasFilteredRows(area)))
    throw new Refusal(MESSAGES.filteredRows(area), cellOf(area));
}

/** A table grows over what is written just under it or to its right, so those cells count too. */
export async function refuseTable(workbook: Workbook, area: Area): Promise<void> {
  const { row, column, rows, columns } = area;
  const [top, left] = [Math.max(row - 1, 0), Math.max(column - 1, 0)];
  const around = { ...area, ...boxBetween(top, left, row + rows - 1, column + columns - 1) };
  if (await workbook.overlapsTable?.(around)) throw new Refusal(MESSAGES.inTable(area));
}

/** Reads a written page back, and gives the first cell that lacks its number. */
export async function strayCellOf(workbook: Workbook, page: Page): Promise<Area | undefined> {
  const entries = entriesOf(page);
  const held = await workbook.read(page.area);
  for (const [row, own] of entries.entries()) {
    const column = own.findIndex(
      (entry, k) => typeof entry === "number" && !agrees(held[row][k], entry),
    );
    if (column >= 0) return cellOf(page.area, row, column);
  }
  return undefined;
}

/** Whether a cell shows a value. A spreadsheet keeps 15 digits and sums in doubles, so near is enough. */
export function agrees(cell: Cell, value: number): boolean {
  return typeof cell === "number" && Math.abs(cell - value) <= 1e-11 * Math.abs(value);
}
