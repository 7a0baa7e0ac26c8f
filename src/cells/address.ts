/** A rectangle of cells. Rows and columns count from 0. */
export interface Box {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Area extends Box {
  readonly sheet: string;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

const CORNER = /^\$?([A-Z]{1,3})?\$?(\d{1,7})?$/;

export function cellName(row: number, column: number, anchor = ""): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return `${anchor}${letters}${anchor}${row + 1}`;
}

/** Writes a box in A1 notation, such as `B2:D4`, or `$B$2:$D$4` with the anchor `$`. */
export function boxName({ row, column, rows, columns }: Box, anchor = ""): string {
  const first = cellName(row, column, anchor);
  if (rows === 1 && columns === 1) return first;
  return `${first}:${cellName(row + rows - 1, column + columns - 1, anchor)}`;
}

/** Writes an area with its sheet, always quoted, since a name such as Q1 would read as a cell. */
export function areaName(area: Area, anchor = ""): string {
  return `'${area.sheet.replace(/'/g, "''")}'!${boxName(area, anchor)}`;
}

/** Reads `B2:D4`, `Costs!$B$2`, `'Bob''s'!A:C` and the like. `sheet` stands in for a missing one. */
export function parseArea(address: string, sheet = ""): Area | undefined {
  const parts = splitSheet(address.trim().replace(/^=/, ""));
  const box = parseBox(parts.rest);
  return box && { sheet: parts.sheet ?? sheet, ...box };
}

/** Splits a reference into the sheet that it names, if any, and what follows the `!`. */
export function splitSheet(text: string): { sheet?: string; rest: string } {
  const bang = text.lastIndexOf("!");
  if (bang < 0) return { rest: text };
  const name = text.slice(0, bang);
  const quoted = name.length > 2 && name.startsWith("'") && name.endsWith("'");
  return {
    sheet: quoted ? name.slice(1, -1).replace(/''/g, "'") : name,
    rest: text.slice(bang + 1),
  };
}

/** Writes an area as people do: without its sheet if that is `home`, and quoted only if needed. */
export function shortName(area: Area, home?: string): string {
  if (area.sheet === home) return boxName(area);
  return /^\w+$/.test(area.sheet) ? `${area.sheet}!${boxName(area)}` : areaName(area);
}

function parseBox(text: string): Box | undefined {
  const ends = text.split(":").map((end) => CORNER.exec(end.trim().toUpperCase()));
  const [from, to = from] = ends;
  if (ends.length > 2 || !from || !to) return undefined;
  const hasColumns = Boolean(from[1]);
  const hasRows = Boolean(from[2]);
  if (hasColumns !== Boolean(to[1]) || hasRows !== Boolean(to[2])) return undefined;
  if (!(hasColumns && hasRows) && (ends.length === 1 || hasColumns === hasRows)) return undefined;

  const rows = hasRows ? [Number(from[2]), Number(to[2])] : [1, SHEET_ROWS];
  const columns = hasColumns ? [columnNumber(from[1]), columnNumber(to[1])] : [1, SHEET_COLUMNS];
  const top = Math.min(...rows) - 1;
  const left = Math.min(...columns) - 1;
  const box = boxBetween(top, left, Math.max(...rows) - 1, Math.max(...columns) - 1);
  return fitsOnSheet(box) ? box : undefined;
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

export function boxBetween(top: number, left: number, bottom: number, right: number): Box {
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}

export function fitsOnSheet({ row, column, rows, columns }: Box): boolean {
  return row >= 0 && column >= 0 && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
}

export function holdsCell(box: Box, row: number, column: number): boolean {
  return (
    row >= box.row &&
    row < box.row + box.rows &&
    column >= box.column &&
    column < box.column + box.columns
  );
}

export function intersection(a: Area, b: Area): Area | undefined {
  const box = boxBetween(
    Math.max(a.row, b.row),
    Math.max(a.column, b.column),
    Math.min(a.row + a.rows, b.row + b.rows) - 1,
    Math.min(a.column + a.columns, b.column + b.columns) - 1,
  );
  return a.sheet === b.sheet && box.rows > 0 && box.columns > 0 ? { ...a, ...box } : undefined;
}

export function sameArea(a: Area, b: Area): boolean {
  return areaName(a) === areaName(b);
}

/** Returns the cell at an offset from an area's top left. */
export function cellOf(area: Area, row = 0, column = 0): Area {
  return { ...area, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}

/** Returns the cell at an index into an area, counted row by row. */
export function nthCell(area: Area, index: number): Area {
  return cellOf(area, Math.floor(index / area.columns), index % area.columns);
}

export function cellAt(sheet: string, row: number, column: number): Area {
  return { sheet, row, column, rows: 1, columns: 1 };
}

export function sizeOf({ rows, columns }: Box): number {
  return rows * columns;
}

export function expanded(area: Area, down: number, across = down): Area {
  const { row, column, rows, columns } = area;
  const bottom = row + rows - 1 + down;
  const right = column + columns - 1 + across;
  return { ...area, ...boxBetween(row - down, column - across, bottom, right) };
}

/** Converts a box that is relative to a window's top left into an area of the window's sheet. */
export function onSheet(box: Box, window: Area): Area {
  return { ...window, ...box, row: window.row + box.row, column: window.column + box.column };
}

/** Returns the smallest area that holds all the given ones, which must be on one sheet. */
export function boundingArea(areas: readonly Area[]): Area {
  let top = Infinity;
  let left = Infinity;
  let bottom = -Infinity;
  let right = -Infinity;
  for (const { row, column, rows, columns } of areas) {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row + rows - 1);
    right = Math.max(right, column + columns - 1);
  }
  return { sheet: areas[0].sheet, ...boxBetween(top, left, bottom, right) };
}

/** Returns the Manhattan distance between two areas, in cells. It is 0 if they overlap. */
export function distanceBetween(a: Area, b: Area): number {
  if (a.sheet !== b.sheet) return SHEET_ROWS + SHEET_COLUMNS;
  const down = Math.max(a.row - b.row - b.rows, b.row - a.row - a.rows) + 1;
  const across = Math.max(a.column - b.column - b.columns, b.column - a.column - a.columns) + 1;
  return Math.max(down, 0) + Math.max(across, 0);
}

/** Merges single cells into rectangles, which cover those cells and no others. */
export function rectanglesOf(cells: readonly Area[]): Area[] {
  const sorted = [...cells].sort((a, b) =>
    a.sheet === b.sheet ? a.row - b.row || a.column - b.column : a.sheet.localeCompare(b.sheet),
  );
  const runs: Area[] = [];
  for (const cell of sorted) {
    const last = runs[runs.length - 1];
    const joins =
      last?.sheet === cell.sheet &&
      last.row === cell.row &&
      cell.column <= last.column + last.columns;
    if (joins) runs[runs.length - 1] = { ...last, columns: cell.column - last.column + 1 };
    else runs.push(cell);
  }
  // A run continues the rectangle that ends right above it, if that has the same columns.
  const rectangles: Area[] = [];
  const latest = new Map<string, number>();
  for (const run of runs) {
    const key = `${run.column} ${run.columns} ${run.sheet}`;
    const index = latest.get(key) ?? -1;
    const above = rectangles[index];
    if (above && above.row + above.rows === run.row) {
      rectangles[index] = boundingArea([above, run]);
    } else {
      latest.set(key, rectangles.length);
      rectangles.push(run);
    }
  }
  return rectangles;
}
