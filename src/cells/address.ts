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

/** Such as `B2:D4`, or `$B$2:$D$4` with the anchor `$`. */
export function boxName({ row, column, rows, columns }: Box, anchor = ""): string {
  const first = cellName(row, column, anchor);
  if (rows === 1 && columns === 1) return first;
  return `${first}:${cellName(row + rows - 1, column + columns - 1, anchor)}`;
}

/** The sheet is always quoted, since a name such as Q1 would otherwise read as a cell. */
export function areaName(area: Area, anchor = ""): string {
  return `'${area.sheet.replace(/'/g, "''")}'!${boxName(area, anchor)}`;
}

/** Reads `B2:D4`, `Costs!$B$2`, `'Bob''s'!A:C` and the like. `sheet` stands in for a missing one. */
export function parseArea(address: string, sheet = ""): Area | undefined {
  const text = address.trim().replace(/^=/, "");
  const bang = text.lastIndexOf("!");
  const box = parseBox(text.slice(bang + 1));
  if (!box) return undefined;
  if (bang < 0) return { sheet, ...box };
  const name = text.slice(0, bang);
  const quoted = name.length > 2 && name.startsWith("'") && name.endsWith("'");
  return { sheet: quoted ? name.slice(1, -1).replace(/''/g, "'") : name, ...box };
}

function parseBox(text: string): Box | undefined {
  const ends = text.split(":").map((end) => CORNER.exec(end.trim().toUpperCase()));
  const [from, to = from] = ends;
  if (ends.length > 2 || !from || !to) return undefined;
  const [hasColumns, hasRows] = [Boolean(from[1]), Boolean(from[2])];
  if (hasColumns !== Boolean(to[1]) || hasRows !== Boolean(to[2])) return undefined;
  if (!(hasColumns && hasRows) && (ends.length === 1 || hasColumns === hasRows)) return undefined;

  const rows = hasRows ? [Number(from[2]), Number(to[2])] : [1, SHEET_ROWS];
  const columns = hasColumns ? [columnNumber(from[1]), columnNumber(to[1])] : [1, SHEET_COLUMNS];
  const [top, left] = [Math.min(...rows) - 1, Math.min(...columns) - 1];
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

/** One cell of an area, counted from its top left. */
export function cellOf(area: Area, row = 0, column = 0): Area {
  return { ...area, row: area.row + row, column: area.column + column, rows: 1, columns: 1 };
}
