// Finds the edges of one table's numbers, from its labels, titles and notes, and from wide gaps.
import type { Box } from "../../cells/address";
import { type Cell, isBlank, isWord, numberIn } from "../../cells/cell";
import { headingOf, isCaption, rimOf } from "../../cells/headings";
import { tallyOf } from "../../cells/tally";
import { headsWords } from "../choices/headings";
import { WIDEST_GAP } from "../region";
import { isNumber, isValue, type Point, type Sheet } from "../sheet";

const MAX_PASSES = 3;
/** A line that has so many more values than texts is surely one of numbers. */
const AMPLE_VALUES = 50;

/** The rows, or the columns, of a block of numbers. The same rules serve both. */
export interface Lines {
  /** Returns the cell where one of these lines meets a line of the other axis. */
  readonly cell: (line: number, across: number) => Cell;
  /** The lines that hold numbers. */
  readonly lines: readonly number[];
  /** The line before them that labels the other axis. */
  readonly labels?: number;
  /** Whether those labels are numbers. */
  readonly numeric?: boolean;
}

export interface Block {
  readonly rows: Lines;
  readonly columns: Lines;
}

export function lastOf(lines: readonly number[]): number {
  return lines[lines.length - 1];
}

/**
 * Finds the block of numbers nearest a point in a region, bounded by its labels, titles and notes.
 */
export function blockNear(sheet: Sheet, region: Box, point: Point): Block | undefined {
  const allRows: Lines = {
    cell: (row, column) => sheet.cell(row, column),
    lines: Array.from({ length: region.rows }, (_, k) => region.row + k),
  };
  const allColumns: Lines = {
    cell: (column, row) => sheet.cell(row, column),
    lines: Array.from({ length: region.columns }, (_, k) => region.column + k),
  };
  const { texts } = sheet;
  const textsInRows = tallyOf(texts.map(({ row }) => row));
  const textsInColumns = tallyOf(texts.map(({ column }) => column));
  const busyRows = linesWithValues(allRows, allColumns);
  const busyColumns = linesWithValues(allColumns, allRows);
  const seed = nearestValue(sheet, busyRows, busyColumns, point);
  if (!seed) return undefined;

  // Each axis is judged across the other, so they take turns to drop a neighbouring table's lines.
  let rows: Lines = { ...allRows, lines: busyRows };
  let columns = band(allColumns, rows.lines, seed.column, textsInColumns);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = String(rows.lines);
    rows = band(allRows, columns.lines, seed.row, textsInRows);
    if (String(rows.lines) === before) break;
    columns = band(allColumns, rows.lines, seed.column, textsInColumns);
  }
  const trimmedRows = withoutLoneTotals(rows, columns);
  columns = withoutLoneTotals(columns, rows);
  rows = trimmedRows;
  if (rows.lines.length === 0 || columns.lines.length === 0) return undefined;
  const rimHeadings = sheet.findText((cell) => rimOf(cell) !== undefined);
  rows = withNumericLabels(rows, columns, new Set(rimHeadings.map(({ row }) => row)));
  columns = withNumericLabels(columns, rows, new Set(rimHeadings.map(({ column }) => column)));
  return { rows, columns };
}

/** Counts a line's cells that pass a test. It stops at `enough`, to spare most of a long line. */
function countIn(
  axis: Lines,
  line: number,
  across: readonly number[],
  enough: number,
  test = isValue,
): number {
  let count = 0;
  for (let k = 0; k < across.length && count < enough; k++)
    if (test(axis.cell(line, across[k]))) count++;
  return count;
}

function linesWithValues(axis: Lines, other: Lines): number[] {
  return axis.lines.filter((line) => countIn(axis, line, other.lines, 2) > 1);
}

/**
 * Finds the value nearest a point. Titles and labels come before their table, so a value above or
 * to the left of the point counts as further away.
 */
function nearestValue(
  sheet: Sheet,
  rows: readonly number[],
  columns: readonly number[],
  point: Point,
): Point | undefined {
  const distance = (offset: number): number => (offset < 0 ? -1.5 * offset : offset);
  let nearest: Point | undefined;
  let least = Infinity;
  // The nearest rows come first, so that a large table's others need no look.
  const downTo = (row: number): number => distance(row - point.row);
  for (const row of [...rows].sort((a, b) => downTo(a) - downTo(b))) {
    if (downTo(row) > least) break;
    for (const column of columns) {
      const away = downTo(row) + distance(column - point.column);
      const isNearer = away < least || (away === least && nearest && row < nearest.row);
      if (!isNearer || !isValue(sheet.cell(row, column))) continue;
      least = away;
      nearest = { row, column };
    }
  }
  return nearest;
}

/** Collects the lines of numbers on both sides of `seed`, up to a line of words or a wide gap. */
function band(
  axis: Lines,
  across: readonly number[],
  seed: number,
  texts: ReadonlyMap<number, number>,
): Lines {
  const walk = (step: number): { lines: number[]; boundary?: number } => {
    const lines: number[] = [];
    let previous = seed;
    for (
      let line = seed + step;
      line >= axis.lines[0] && line <= lastOf(axis.lines);
      line += step
    ) {
      if (Math.abs(line - previous) > WIDEST_GAP + 1) break;
      if (headsWords(axis.cell(line, across[0] - 1))) {
        previous = line;
        continue;
      }
      const enough = Math.min(across.length / 2, (texts.get(line) ?? 0) + AMPLE_VALUES);
      const values = countIn(axis, line, across, enough);
      if (values < enough && countIn(axis, line, across, values + 1, isWord) > values)
        return { lines, boundary: line };
      if (values > 0) {
        lines.push(line);
        previous = line;
      }
    }
    return { lines };
  };
  const back = walk(-1);
  const forward = walk(1);
  return {
    ...axis,
    lines: [...back.lines.reverse(), seed, ...forward.lines],
    labels: back.boundary,
  };
}

/** Drops a last line that holds one number alone, such as the total under the supplies. */
function withoutLoneTotals(axis: Lines, other: Lines): Lines {
  const isLone = (line: number): boolean => {
    const heading =
      other.labels === undefined ? undefined : headingOf(axis.cell(line, other.labels));
    const named = heading !== undefined && heading !== "total" && heading !== "max open";
    return !named && other.lines.length > 2 && countIn(axis, line, other.lines, 2) === 1;
  };
  const lines = [...axis.lines];
  while (lines.length > 0 && isLone(lastOf(lines))) lines.pop();
  return { ...axis, lines };
}

/**
 * Treats a line of numbers as labels if it holds a rim's heading, is empty at both ends, or counts
 * the places up. Only the lines in `mayBeHeaded` have such a heading anywhere on the sheet.
 */
function withNumericLabels(axis: Lines, other: Lines, mayBeHeaded: ReadonlySet<number>): Lines {
  const { cell, lines } = axis;
  const [, ...inner] = other.lines;
  const headed = lines
    .slice(0, -2)
    .findIndex(
      (line) => mayBeHeaded.has(line) && inner.some((across) => rimOf(cell(line, across))),
    );
  const corner = cell(lines[0], other.labels ?? other.lines[0]);
  const framed =
    lines.length > 2 &&
    (isBlank(corner) || isCaption(corner)) &&
    !isValue(cell(lines[0], lastOf(other.lines))) &&
    inner.slice(0, -1).every((across) => isValue(cell(lines[0], across)));
  if (headed < 0 && !framed && !isNumbered(axis, other)) return axis;
  const at = Math.max(headed, 0);
  return { cell, labels: lines[at], numeric: true, lines: lines.slice(at + 1) };
}

/** Whether an axis has labels for most lines of the other. */
export function isLabelled({ labels, cell }: Lines, across: readonly number[]): boolean {
  if (labels === undefined) return false;
  return 2 * across.filter((line) => !isBlank(cell(labels, line))).length > across.length;
}

/** Whether the first line counts the places up, as in 1, 2, 3, and no name at its start makes it a place. */
function isNumbered(axis: Lines, other: Lines): boolean {
  const { cell, lines } = axis;
  const cells = other.lines.map((across) => cell(lines[0], across));
  if (lines.length < 2 || (isLabelled(axis, other.lines) && !axis.numeric)) return false;
  const offsets = cells.flatMap((value, k) =>
    isNumber(value) ? [(numberIn(value) ?? 0) - k] : [],
  );
  if (offsets.length < 2 || offsets.some((offset) => offset !== offsets[0])) return false;
  // With no corner, 1, 2, 3 may as well be costs.
  if (other.labels === undefined) return !isNumber(cells[0]);
  const corner = cell(lines[0], other.labels);
  const isOpen = isBlank(corner) || isCaption(corner) || !isLabelled(other, lines) || other.numeric;
  return Boolean(isOpen) && (offsets[0] <= 1 || Boolean(other.numeric));
}
