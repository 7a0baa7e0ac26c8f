// A matrix is any table with a figure for each pair of places: costs, a plan, or limits.
import { type Area, boundingArea, intersection, onSheet, sizeOf } from "../../cells/address";
import { type Cell, isBlank, isWord } from "../../cells/cell";
import { headingOf } from "../../cells/headings";
import { titleWords, type NormalisedWords } from "../../cells/words";
import { leastOf, mostOf } from "../../exact/extremes";
import { regionAround, WIDEST_GAP } from "../region";
import { type Figure, isNumber, type Point, type Sheet, type Orientation } from "../sheet";
import { type Block, blockNear, isLabelled, lastOf, type Lines } from "./block";
import { divide, type Division, type RimLine } from "./divide";

/** The places of one side of a matrix. */
export interface Axis {
  readonly orientation: Orientation;
  readonly lines: readonly number[];
  /** The crossing line in which their labels stand. */
  readonly labelLine?: number;
  /** Whether those labels are numbers. */
  readonly numeric?: boolean;
  /** The crossing line that holds their amounts, if it is part of the same block. */
  readonly rim?: RimLine;
  /** Further lines that look like places, but stand on the far side of the other axis's rim. */
  readonly beyond?: readonly number[];
}

export class Matrix {
  /** The area of its figures, without labels and rims. */
  readonly core: Area;
  /** The area with its labels, and with the rims that are part of its block. */
  readonly extent: Area;

  constructor(
    readonly sheet: Sheet,
    readonly axes: readonly [Axis, Axis],
  ) {
    const [rows, columns] = axes[0].orientation === "rows" ? axes : [axes[1], axes[0]];
    const spanning = (down: readonly number[], across: readonly number[]): Area =>
      sheet.area(leastOf(down), leastOf(across), mostOf(down), mostOf(across));
    const withOuter = ({ lines }: Axis, { labelLine, rim }: Axis): number[] => [
      ...lines,
      labelLine ?? lines[0],
      rim?.line ?? lines[0],
    ];
    this.core = spanning(rows.lines, columns.lines);
    this.extent = spanning(withOuter(rows, columns), withOuter(columns, rows));
  }

  /** Returns the figure for a place on the first axis and a place on the second. */
  figure(first: number, second: number): Required<Figure> {
    const [{ orientation, lines }, other] = this.axes;
    return this.sheet.figure(orientation, lines[first], other.lines[second]);
  }

  /** Returns the values along the line of one place. */
  line(axis: number, place: number): Cell[] {
    const { orientation, lines } = this.axes[axis];
    return this.axes[1 - axis].lines.map((other) =>
      this.sheet.along(orientation, lines[place], other),
    );
  }

  /** Returns the values along the line of each place of an axis. */
  values(axis = 0): Cell[][] {
    return this.axes[axis].lines.map((_, place) => this.line(axis, place));
  }

  labels(axis: number): Cell[] {
    const { orientation, lines, labelLine } = this.axes[axis];
    return lines.map((line) =>
      labelLine === undefined ? "" : this.sheet.along(orientation, line, labelLine),
    );
  }

  /**
   * This matrix with the rims that had no heading taken as places instead. It is `undefined` if
   * none of them could be a place.
   */
  get withoutGuessedRims(): Matrix | undefined {
    const [first, second] = this.axes.map((axis, k): Axis => {
      const { rim } = this.axes[1 - k];
      if (!rim || rim.certainty === "heading") return axis;
      const label = this.sheet.along(axis.orientation, rim.line, axis.labelLine ?? -1);
      if (axis.labelLine !== undefined && (isBlank(label) || headingOf(label))) return axis;
      return { ...axis, lines: [...axis.lines, rim.line].sort((a, b) => a - b) };
    });
    if (first === this.axes[0] && second === this.axes[1]) return undefined;
    return new Matrix(this.sheet, [
      { ...first, rim: second === this.axes[1] ? first.rim : undefined },
      { ...second, rim: first === this.axes[0] ? second.rim : undefined },
    ]);
  }

  /** The cells with words in its corner and in the rows right above it. */
  get titleCells(): Area[] {
    const { sheet, core, extent } = this;
    const left = extent.column - 1;
    const right = core.column + core.columns - 1;
    const top =
      this.axes.find(({ orientation }) => orientation === "columns")?.labelLine ?? core.row;
    const cells =
      top < core.row ? sheet.find(isWord, sheet.area(top, left, top, core.column - 1)) : [];
    let blanks = 0;
    for (let row = top - 1; row >= top - 3 && blanks < 2; row--) {
      const filled = sheet.find(
        (cell) => !isBlank(cell),
        sheet.area(row, extent.column, row, right),
      );
      if (filled.some((cell) => isNumber(sheet.cell(cell.row, cell.column)))) break;
      if (filled.length === 0) blanks++;
      else if (blanks > 0 && cells.length > 1) break;
      cells.push(...sheet.find(isWord, sheet.area(row, left, row, right)));
    }
    return cells;
  }

  /** The nearest of the title cells, as it is typed. */
  get caption(): Cell {
    const [first] = this.titleCells;
    return first && this.sheet.cell(first.row, first.column);
  }

  get title(): NormalisedWords {
    return titleWords(
      this.titleCells.map(({ row, column }) => this.sheet.cell(row, column)).join(" "),
    );
  }
}

/** A matrix of more cells than this takes a while to find, so it is found once. */
const LARGE_MATRIX = 50_000;
const largeBySheet = new WeakMap<Sheet, Matrix>();

/** Finds the matrix at or near a cell, whatever titles, totals, notes and gaps are around it. */
export function matrixNear(sheet: Sheet, point: Point, widestGap = WIDEST_GAP): Matrix | undefined {
  const { window, grid } = sheet;
  const inWindow = { row: point.row - window.row, column: point.column - window.column };
  const score = ({ axes }: Matrix): number =>
    2 * axes.filter(({ rim }) => rim?.certainty === "heading").length +
    Number(axes.every(({ rim }) => rim && rim.certainty !== "guess"));
  let best: Matrix | undefined;
  for (let gap = 0; gap <= widestGap && !(best && score(best) >= 4); gap++) {
    const block = blockNear(sheet, onSheet(regionAround(grid, inWindow, gap), window), point);
    const matrix = block && matrixIn(sheet, block);
    if (!matrix) continue;
    const lead = best ? score(matrix) - score(best) : 1;
    if (lead > 0 || (lead === 0 && best && score(best) > 0 && completes(matrix, best)))
      best = matrix;
  }
  if (best && sizeOf(best.core) > LARGE_MATRIX) largeBySheet.set(sheet, best);
  return best;
}

/**
 * Whether a table found across a gap is the same table, now complete. Either the gap runs through
 * it, or the gap separates it from a rim. In that case, what looked like a total in its corner was
 * an ordinary number.
 */
function completes({ core: wider }: Matrix, { core, sheet }: Matrix): boolean {
  const row = core.row + core.rows;
  const column = core.column + core.columns;
  const growth = [wider.row + wider.rows - row, wider.column + wider.columns - column];
  const mostGrowth = isNumber(sheet.cell(row, column)) ? 1 + WIDEST_GAP : 0;
  return growth.every((lines) => lines >= 0 && lines <= mostGrowth);
}

function matrixIn(sheet: Sheet, block: Block): Matrix | undefined {
  const { rows, columns } = divide(block);
  if (rows.places.length === 0 || columns.places.length === 0) return undefined;
  const axisOf = (
    orientation: Orientation,
    division: Division,
    other: Division,
    labelling: Lines,
  ): Axis => ({
    orientation,
    lines: division.places,
    labelLine: isLabelled(labelling, division.places) ? labelling.labels : undefined,
    numeric: labelling.numeric,
    rim: other.rim,
    beyond: division.beyond,
  });
  return new Matrix(sheet, [
    axisOf("rows", rows, columns, block.columns),
    axisOf("columns", columns, rows, block.rows),
  ]);
}

/** Each search for a matrix may look at the whole sheet, so a large sheet gets fewer. */
const MOST_SEARCHES = 200;
const MOST_CELLS_SEARCHED = 500_000;
const matricesBySheet = new WeakMap<Sheet, Matrix[]>();

/** Finds every matrix on a sheet. */
export function matricesOn(sheet: Sheet): readonly Matrix[] {
  const known = matricesBySheet.get(sheet);
  if (known) return known;
  const matrices = [largeBySheet.get(sheet) ?? []].flat();
  const { window } = sheet;
  const covered = matrices.map(({ extent }) => extent);
  let searches = Math.min(MOST_SEARCHES, Math.ceil(MOST_CELLS_SEARCHED / sizeOf(window)) + 1);
  for (let row = window.row; row < window.row + window.rows && searches > 0; row++) {
    for (let column = window.column; column < window.column + window.columns; column++) {
      if (!isNumber(sheet.cell(row, column))) continue;
      const cell = sheet.area(row, column, row, column);
      const cover = covered.find((area) => intersection(area, cell));
      if (cover) {
        column = cover.column + cover.columns - 1;
        continue;
      }
      // A number with none beside or under it starts no table.
      if (isBlank(sheet.cell(row + 1, column)) && isBlank(sheet.cell(row, column + 1))) continue;
      searches--;
      const matrix = matrixNear(sheet, { row, column });
      if (!matrix) continue;
      if (!matrices.some(({ core }) => intersection(core, matrix.core)))
        matrices.push(
          matrix.axes.some(({ rim }) => rim?.certainty === "guess")
            ? (matrix.withoutGuessedRims ?? matrix)
            : matrix,
        );
      covered.push(matrix.extent);
    }
  }
  matricesBySheet.set(sheet, matrices);
  return matrices;
}

/**
 * Makes a matrix of a range that the user, or a formula, has named as the costs. The range may
 * start with labels, and has no rims.
 */
export function matrixOver(sheet: Sheet, area: Area): Matrix {
  const range = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, k) => first + k);
  const rows = range(area.row, area.rows);
  const columns = range(area.column, area.columns);
  const hasTop = area.rows > 1 && isWord(sheet.cell(area.row, lastOf(columns)));
  const hasLeft = area.columns > 1 && isWord(sheet.cell(lastOf(rows), area.column));
  const labelLine = (
    has: boolean,
    orientation: Orientation,
    lines: readonly number[],
    first: number,
  ): number | undefined => {
    if (has) return first;
    const before = lines.map((line) => sheet.along(orientation, line, first - 1));
    const countsUp = before.every(
      (cell, k) => typeof cell === "number" && cell === Number(before[0]) + k,
    );
    return isWord(before[before.length - 1]) || (countsUp && lines.length > 1)
      ? first - 1
      : undefined;
  };
  return new Matrix(sheet, [
    {
      orientation: "rows",
      lines: rows.slice(Number(hasTop)),
      labelLine: labelLine(hasLeft, "rows", rows, area.column),
    },
    {
      orientation: "columns",
      lines: columns.slice(Number(hasLeft)),
      labelLine: labelLine(hasTop, "columns", columns, area.row),
    },
  ]);
}

/** Returns the area of the costs with the labels that a formula would take along with them. */
export function labelledCore({ sheet, core, axes }: Matrix): Area {
  const [rows, columns] = axes;
  const start = (labelled: Axis, other: Axis): number => {
    const [first] = other.lines;
    const { labelLine = first, rim } = labelled;
    return rim && rim.line < first && rim.line > labelLine ? first : labelLine;
  };
  const row = start(columns, rows);
  const column = start(rows, columns);
  return boundingArea([core, sheet.area(row, column, row, column)]);
}
