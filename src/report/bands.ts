import type { Area } from "../cells/address";
import { CELLS_PER_PIECE, piecesOf } from "../cells/pieces";
import type { Entry, Page, Patch } from "./page";

/**
 * Splits a page into bands of rows that each fit one request. The last holds the print settings.
 */
export function bandsOf(page: Page): Page[] {
  const { area: whole, patches, print, isOverEmptyCells } = page;
  const areas = isOverEmptyCells ? fittedAreas(page) : piecesOf(whole);
  return areas.map((area, k, all) => ({
    area,
    patches: patches.flatMap(({ box, cells, style }): Patch[] => {
      const top = Math.max(box.row, area.row);
      const end = Math.min(box.row + box.rows, area.row + area.rows);
      if (end <= top) return [];
      const part = cells.slice(top - box.row, end - box.row);
      return [{ box: { ...box, row: top, rows: end - top }, cells: part, style }];
    }),
    print: k === all.length - 1 ? print : undefined,
  }));
}

/**
 * Gives bands that are only as wide as what is in them. The report of a wide table is mostly long and
 * narrow lists, and the empty cells beside those can be a hundred times all the rest.
 */
function fittedAreas({ area, patches }: Page): Area[] {
  const widths = new Int32Array(area.rows).fill(1);
  for (const { box } of patches) {
    const top = box.row - area.row;
    const width = box.column + box.columns - area.column;
    for (let row = top; row < top + box.rows; row++) widths[row] = Math.max(widths[row], width);
  }
  const areas: Area[] = [];
  for (let top = 0; top < area.rows;) {
    let rows = 1;
    let columns = widths[top];
    for (; top + rows < area.rows; rows++) {
      const widened = Math.max(columns, widths[top + rows]);
      if ((rows + 1) * widened > CELLS_PER_PIECE) break;
      columns = widened;
    }
    areas.push({ ...area, row: area.row + top, rows, columns });
    top += rows;
  }
  return areas;
}

/** Flattens a page's patches into a grid of what goes in each cell. */
export function entriesOf({ area, patches }: Page): Entry[][] {
  const grid = Array.from({ length: area.rows }, () => new Array<Entry>(area.columns).fill(""));
  for (const { box, cells } of patches) {
    cells.forEach((entries, i) => {
      const row = grid[box.row - area.row + i];
      entries.forEach((entry, j) => {
        if (entry !== "") row[box.column - area.column + j] = entry;
      });
    });
  }
  return grid;
}
