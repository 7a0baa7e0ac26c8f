import type { Area, Box } from "../../src/cells/address";
import type { Cell } from "../../src/cells/cell";

/** Excel on the web caps a request or a response at 5 MB. This leaves 100 bytes for a cell. */
export const CELLS_PER_SYNC = 50_000;

/** A batch waits while a cell is being edited, where it would otherwise fail. */
export function inExcel<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

export function rangeOn(sheet: Excel.Worksheet, { row, column, rows, columns }: Box): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

/** Bands of whole rows, each small enough for one sync. */
export function piecesOf(box: Box): Box[] {
  const step = Math.max(1, Math.floor(CELLS_PER_SYNC / box.columns));
  return Array.from({ length: Math.ceil(box.rows / step) }, (_, k) => ({
    ...box,
    row: box.row + k * step,
    rows: Math.min(step, box.rows - k * step),
  }));
}

export async function readArea(
  context: Excel.RequestContext,
  area: Area,
  property: "values" | "formulas" = "values",
): Promise<Cell[][]> {
  const sheet = context.workbook.worksheets.getItem(area.sheet);
  const cells: Cell[][] = [];
  for (const piece of piecesOf(area)) {
    const range = rangeOn(sheet, piece).load(property);
    await context.sync();
    cells.push(...(range[property] as Cell[][]));
  }
  return cells;
}
