// Numbers that touch a table, and that no reading of it uses, may be a place or a rule that would be lost.
import { type Area, boundingArea, intersection, expanded } from "../../cells/address";
import { isBlank, isTotalOf, isWord, numberIn } from "../../cells/cell";
import { headingOf } from "../../cells/headings";
import { isAggregateOf, soundsLikeSummary } from "../../cells/summary";
import { leastOf } from "../../exact/extremes";
import { type Figure, isNumber, type Sheet, type Orientation } from "../sheet";
import type { Matrix } from "./matrix";

/** How many empty rows are looked across for the top of a table that has no header. */
const FARTHEST_TOP = 20;
const NEAR = 3;

/** Finds the first line of numbers that touches the table and is in neither `beside` nor `used`. */
export function strayLine(
  costs: Matrix,
  beside: readonly Area[],
  used: readonly Area[],
): Area | undefined {
  const { sheet, axes } = costs;
  const table = boundingArea([costs.extent, ...beside]);
  const isUsed = (cell: Area): boolean =>
    [...beside, ...used].some((area) => intersection(area, cell));
  for (const axis of [0, 1]) {
    const { orientation, labelLine } = axes[axis];
    const start = orientation === "rows" ? table.column : table.row;
    const end = start + (orientation === "rows" ? table.columns : table.rows);
    // What stands before the labels is a title, a setting or a code.
    const outer = labelLine === undefined || labelLine > start ? [end, start - 1] : [end];
    const placeLines = new Set(axes[1 - axis].lines);
    const first = leastOf(placeLines);
    const inner = Array.from({ length: end - first }, (_, k) => first + k).filter(
      (line) => !placeLines.has(line),
    );
    for (const across of [...inner, ...outer]) {
      const cells = sheet
        .find(isNumber, lineOf(sheet, table, orientation, across))
        .filter((cell) => !isUsed(cell));
      if (cells.length > 0 && !isHarmless(costs, axis, across, cells, table))
        return boundingArea(cells);
    }
  }
  return rowAboveGap(costs, table);
}

function lineOf(
  sheet: Sheet,
  { row, column, rows, columns }: Area,
  orientation: Orientation,
  across: number,
): Area {
  return orientation === "rows"
    ? sheet.area(row, across, row + rows - 1, across)
    : sheet.area(across, column, across, column + columns - 1);
}

/** Whether a line can be ignored: totals, a hand method's working or this add-in's own results. */
function isHarmless(
  costs: Matrix,
  axis: number,
  across: number,
  cells: readonly Area[],
  table: Area,
): boolean {
  const { sheet, axes } = costs;
  const { orientation, lines } = axes[axis];
  const header = axes[1 - axis].labelLine;
  const label = header === undefined ? undefined : sheet.along(orientation, header, across);
  if (
    soundsLikeSummary(label) ||
    ["result", "total", "identifier"].includes(headingOf(label) ?? "")
  )
    return true;
  if (sheet.hasTransportFormula(lineOf(sheet, table, orientation, across))) return true;

  const placeLines = new Set(lines);
  const isAtPlace = (cell: Area): boolean =>
    placeLines.has(orientation === "rows" ? cell.row : cell.column);
  if (!cells.some(isAtPlace)) return cells.every((cell) => isRimTotal(costs, cell));
  const figures = lines.map((line) => sheet.along(orientation, line, across));
  const values = costs.values(axis);
  return (
    (!isWord(label) && isAggregateOf(figures, (k) => values[k])) ||
    isPlanBeside(costs, axis, across)
  );
}

/** Whether a number that is in line with no place sums up a rim. Where the rims cross, any number does. */
function isRimTotal({ sheet, axes, core }: Matrix, { row, column }: Area): boolean {
  const [rows, columns] = axes;
  const labels = [
    sheet.cell(row, rows.labelLine ?? -1),
    sheet.cell(columns.labelLine ?? -1, column),
  ];
  const rims = [
    { ...core, row, rows: 1 },
    { ...core, column, columns: 1 },
  ];
  return (
    (rows.rim?.line === column && columns.rim?.line === row) ||
    labels.some(soundsLikeSummary) ||
    sheet.formula(row, column) !== "" ||
    rims.some((rim) => isTotalOf(sheet.cell(row, column), sheet.cellsOf(rim).flat()))
  );
}

/** Whether a block of the table's size starts at this line, and ships no more than the rim allows. */
function isPlanBeside({ sheet, axes }: Matrix, axis: number, across: number): boolean {
  const { orientation, lines, rim } = axes[axis];
  const width = axes[1 - axis].lines.length;
  return (
    rim !== undefined &&
    width > 1 &&
    lines.every((line) => {
      const cells = Array.from({ length: width }, (_, k) =>
        sheet.along(orientation, line, across + k),
      );
      const shipped = cells.reduce<number>((sum, cell) => sum + (numberIn(cell) ?? NaN), 0);
      return shipped <= (numberIn(sheet.along(orientation, line, rim.line)) ?? 0);
    })
  );
}

/** Finds the last row above a wide gap, if the table has no header and seems to begin up there. */
function rowAboveGap({ sheet, axes, core }: Matrix, table: Area): Area | undefined {
  if (axes[1].labelLine !== undefined || axes[0].labelLine === undefined) return undefined;
  for (let row = table.row - 1; row >= Math.max(table.row - FARTHEST_TOP, 0); row--) {
    const line = lineOf(sheet, table, "columns", row);
    if (sheet.find((cell) => !isBlank(cell), line).length === 0) continue;
    const isLike = sheet.find(isNumber, line).length > core.columns;
    return isLike && !headingOf(sheet.cell(row, table.column)) ? line : undefined;
  }
  return undefined;
}

/**
 * Finds a heading near the table that names costs at places, whose numbers were matched to none.
 */
export function unreadCosts(
  { sheet, extent }: Matrix,
  matched: readonly Area[],
): Required<Figure> | undefined {
  const [cell] = sheet
    .findText(
      (label) => ["making cost", "fixed cost"].includes(headingOf(label) ?? ""),
      expanded(extent, NEAR),
    )
    .filter((heading) => {
      const around = expanded(heading, 1);
      const numbers = sheet.find(
        (value, row, column) => isNumber(value) && !sheet.formula(row, column),
        { ...around, row: heading.row, rows: 2 },
      );
      return (
        numbers.length > 0 &&
        !intersection(heading, extent) &&
        !matched.some((area) => intersection(area, expanded(heading, 2)))
      );
    });
  return cell && sheet.figure("rows", cell.row, cell.column);
}
