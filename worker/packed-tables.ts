// A message copies an array one number at a time, which on a million lanes stalls the page that
// receives it. So large tables of numbers cross as one typed array, whose memory is handed over.
import type { Stepwise } from "../src/interrupt/stepwise";

const FEWEST_CELLS = 10_000;

type Row = (number | null)[];

/** A table's rows end to end, with NaN in place of `null`. */
interface PackedTable {
  readonly packedCells: Float64Array<ArrayBuffer>;
  readonly width: number;
}

/**
 * Packs the tables that a reply holds in its objects. Only `unpackTables` can read the result.
 * `buffers` are the memory of those tables, which nothing else uses.
 */
export function packTables<Message>(given: Message): { message: Message; buffers: ArrayBuffer[] } {
  const buffers: ArrayBuffer[] = [];
  const message = replaced(given, (value) => {
    const table = Array.isArray(value) ? packed(value) : undefined;
    if (table) buffers.push(table.packedCells.buffer);
    return table;
  });
  return { message, buffers };
}

/** Unpacks one row at each step. */
export function* unpackTables<Message>(given: Message): Stepwise<Message> {
  const rowsOf = new Map<PackedTable, Row[]>();
  const message = replaced(given, (value) => {
    if (!("packedCells" in value)) return undefined;
    const rows: Row[] = [];
    rowsOf.set(value as PackedTable, rows);
    return rows;
  });
  for (const [{ packedCells, width }, rows] of rowsOf) {
    for (let start = 0; start < packedCells.length; start += width) {
      rows.push(unpacked(packedCells.subarray(start, start + width)));
      yield;
    }
  }
  return message;
}

/** Copies plain objects to any depth, with each value for which there is a replacement replaced. */
function replaced<Value>(value: Value, replacement: (value: object) => unknown): Value {
  if (typeof value !== "object" || value === null) return value;
  const whole = replacement(value);
  if (whole !== undefined) return whole as Value;
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value as Record<string, unknown>).map(([key, own]) => [
    key,
    replaced(own, replacement),
  ]);
  return Object.fromEntries(entries) as Value;
}

/** Gives `undefined` unless the rows are many, of one length, and hold only numbers and `null`. */
function packed(rows: readonly unknown[]): PackedTable | undefined {
  const width = Array.isArray(rows[0]) ? rows[0].length : 0;
  if (rows.length * width < FEWEST_CELLS) return undefined;
  const packedCells = new Float64Array(rows.length * width);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!Array.isArray(row) || row.length !== width) return undefined;
    for (let j = 0; j < width; j++) {
      const cell: unknown = row[j];
      if (cell !== null && (typeof cell !== "number" || Number.isNaN(cell))) return undefined;
      packedCells[i * width + j] = cell ?? NaN;
    }
  }
  return { packedCells, width };
}

function unpacked(cells: Float64Array): Row {
  const row = numbersIn(cells);
  return row.includes(NaN) ? row.map((cell) => (Number.isNaN(cell) ? null : cell)) : row;
}

/** This loop is several times faster than `Array.from`. */
function numbersIn(cells: Float64Array): number[] {
  const numbers = new Array<number>(cells.length);
  for (let k = 0; k < cells.length; k++) numbers[k] = cells[k];
  return numbers;
}
