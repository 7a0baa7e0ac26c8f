// Locates lists of lanes on a sheet, whatever their ends are called, and tells their columns.
import type { Area } from "../../cells/address";
import { type Cell, isBlank, isWord } from "../../cells/cell";
import { headingOf } from "../../cells/headings";
import { headingWords, says } from "../../cells/words";
import { type Role, rolesIn } from "../../lists/columns";
import { WIDEST_GAP } from "../region";
import { type Figure, isValue, labelKey, type Sheet } from "../sheet";

/** How many rows are looked at to tell what a column holds. */
const SAMPLE_ROWS = 12;
const ARROW = /\s*(?:-+>|=>|[→–—])\s*|\s+(?:-|to)\s+/i;

export class LaneList {
  /** The list's area, including its header. */
  readonly area: Area;

  constructor(
    readonly sheet: Sheet,
    readonly header: number,
    readonly rows: readonly number[],
    /** All of its columns. */
    readonly columns: readonly number[],
    /** The From and To columns, or one column if both ends share a cell, as in "Akron - Reno". */
    readonly ends: readonly number[],
    readonly costs: readonly number[],
  ) {
    this.area = sheet.area(header, columns[0], rows[rows.length - 1], columns[columns.length - 1]);
  }

  label(column: number): Cell {
    return this.sheet.cell(this.header, column);
  }

  figure(lane: number, column: number): Required<Figure> {
    return this.sheet.figure("rows", this.rows[lane], column);
  }

  areaOf(column: number): Area {
    return {
      ...this.area,
      row: this.rows[0],
      rows: this.area.rows - this.rows[0] + this.header,
      column,
      columns: 1,
    };
  }

  endsOf(lane: number): Cell[] {
    return endsIn(this.sheet, this.rows[lane], this.ends);
  }

  columnOf(role: Role): number | undefined {
    const found = rolesIn(
      "lanes",
      this.columns.map((column) => this.label(column)),
    ).get(role);
    return found && this.columns[found.columns[0]];
  }

  /** Finds the column for the user's own quantities, passing over the two that the pane writes. */
  get plan(): number | undefined {
    const taken = [
      ...this.ends,
      ...this.costs,
      this.columnOf("Capacity"),
      this.columnOf("Minimum"),
    ];
    return this.columns.find((column) => {
      const words = headingWords(this.label(column));
      const isOther = says(
        words,
        "cost",
        "supply",
        "demand",
        "bound",
        "promised",
        "batch",
        "least",
        "most",
        "total",
        "unlikeQuantity",
      );
      const holdsWords = this.rows.some((row) => isWord(this.sheet.cell(row, column)));
      return (
        !taken.includes(column) &&
        says(words, "plan", "moved") &&
        !isOther &&
        !holdsWords &&
        this.label(column + 1) !== "Opportunity"
      );
    });
  }
}

function endsIn(sheet: Sheet, row: number, ends: readonly number[]): Cell[] {
  const cells = ends.map((column) => sheet.cell(row, column));
  if (ends.length > 1) return cells;
  const text = String(cells[0] ?? "").trim();
  return text.split(ARROW.test(text) ? ARROW : "-");
}

const listsBySheet = new WeakMap<Sheet, LaneList[]>();

export function laneListsOn(sheet: Sheet): readonly LaneList[] {
  const known = listsBySheet.get(sheet);
  if (known) return known;
  const costHeadings = sheet.findText(
    (cell, row, column) =>
      [1, 2, 3].some((down) => isValue(sheet.cell(row + down, column))) && isUnitCost(cell),
  );
  const lists: LaneList[] = [];
  // Each of a wide table's thousands of labels may sound like a cost, and they share one header.
  let header: HeaderRow | undefined;
  for (const { row, column } of costHeadings) {
    const isInside = lists.some(
      ({ area, columns }) => columns.includes(column) && row < area.row + area.rows,
    );
    if (isInside) continue;
    if (header?.row !== row || column > header.columns[header.columns.length - 1])
      header = headerAround(sheet, row, column);
    const list = listUnder(sheet, header, column);
    if (list) lists.push(list);
  }
  listsBySheet.set(sheet, lists);
  return lists;
}

function isUnitCost(label: Cell): boolean {
  const words = headingWords(label);
  return says(words, "cost", "effort", "profit") && !says(words, "total", "fixed");
}

/** The adjoining columns of a row that may head a list. */
interface HeaderRow {
  readonly row: number;
  readonly columns: readonly number[];
  readonly roles: ReturnType<typeof rolesIn>;
  /** The columns that have a word right under the header. */
  readonly wordColumns: readonly number[];
}

function headerAround(sheet: Sheet, header: number, cost: number): HeaderRow {
  const sample = (column: number): Cell[] =>
    Array.from({ length: SAMPLE_ROWS }, (_, k) => sheet.cell(header + 1 + k, column));
  const isUsed = (column: number): boolean =>
    !isBlank(sheet.cell(header, column)) || sample(column).some((cell) => !isBlank(cell));
  let left = cost;
  let right = cost;
  while (isUsed(left - 1)) left--;
  while (isUsed(right + 1)) right++;
  const columns = Array.from({ length: right - left + 1 }, (_, k) => left + k);
  const roles = rolesIn(
    "lanes",
    columns.map((column) => sheet.cell(header, column)),
  );
  const wordColumns = columns.filter((column) => isWord(sheet.cell(header + 1, column)));
  return { row: header, columns, roles, wordColumns };
}

function listUnder(
  sheet: Sheet,
  { row: header, columns, roles, wordColumns }: HeaderRow,
  cost: number,
): LaneList | undefined {
  const [from, to] = (["From", "To"] as const).map(
    (role) => columns[roles.get(role)?.columns[0] ?? -1],
  );
  const named = wordColumns.filter((column) => column < cost);
  // A heading is often merged over a place's number and its name.
  const nameBeside = (column: number): number =>
    isBlank(sheet.cell(header, column + 1)) &&
    isWord(sheet.cell(header + 1, column + 1)) &&
    !isWord(sheet.cell(header + 1, column))
      ? column + 1
      : column;
  const isHeaded = from !== undefined && to !== undefined;
  const ends = isHeaded ? [from, to].map(nameBeside) : named.slice(-2);
  if (ends.length === 0) return undefined;

  const rows: number[] = [];
  for (let row = header + 1; row - (rows[rows.length - 1] ?? header) <= WIDEST_GAP + 1; row++) {
    const laneEnds = endsIn(sheet, row, ends);
    const figure = sheet.cell(row, cost);
    if (figure === sheet.cell(header, cost) && laneEnds[0] === sheet.cell(header, ends[0]))
      continue;
    const isAfterGap = row > (rows[rows.length - 1] ?? header) + 1;
    if (isWord(figure) && (isAfterGap || headingOf(figure))) break;
    if (laneEnds.length === 2 && !laneEnds.some(isBlank) && (!isAfterGap || isValue(figure)))
      rows.push(row);
    else if (ends.length === 1 && isValue(figure) && !isAfterGap && !headingOf(laneEnds[0]))
      return undefined;
  }
  // A list of places has a cost too, but names each place once.
  const keys = rows.flatMap((row) => endsIn(sheet, row, ends).map(labelKey));
  const repeatsEnd = (end: number): boolean => {
    const endKeys = keys.filter((_, k) => k % 2 === end);
    return new Set(endKeys).size < endKeys.length;
  };
  if (rows.length < 2 || !(isHeaded || (repeatsEnd(0) && repeatsEnd(1)))) return undefined;

  const priced = roles.get("Cost")?.columns.map((k) => columns[k]);
  return new LaneList(
    sheet,
    header,
    rows,
    columns,
    ends,
    priced ?? columns.filter((column) => isUnitCost(sheet.cell(header, column))),
  );
}
