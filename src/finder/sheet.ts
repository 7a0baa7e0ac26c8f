import { type Area, boxBetween, cellAt, holdsCell, intersection } from "../cells/address";
import { asLabel, type Cell, type Grid, isBlank, isWord, kindOf } from "../cells/cell";
import { cellsIn } from "../cells/pieces";
import { nameKey } from "../problem/problem";

/** Says whether the lines meant are rows or columns, so that one piece of code serves both. */
export type Orientation = "rows" | "columns";

export interface Point {
  readonly row: number;
  readonly column: number;
}

/** A value with the cell that it came from. One computed from several cells has no `cell`. */
export interface Figure {
  readonly value: Cell;
  readonly cell?: Area;
}

/** Whether a cell holds a number, or a mark or an error that stands in for one. */
export function isValue(cell: Cell): boolean {
  return typeof cell === "number" || (!isBlank(cell) && !isWord(cell));
}

export function isNumber(cell: Cell): boolean {
  return kindOf(cell) === "number";
}

/**
 * Returns a key that spellings of one label share, so that "Plant 1" and "plant1" are one place.
 */
export function labelKey(label: Cell): string {
  const text = String(asLabel(label)).trim();
  // A page of text has no second spelling, and tidying it takes time.
  return text.length > 500 ? text : nameKey(text).replace(/\s+/g, "");
}

/** The part of one sheet that has been read. Rows and columns count from A1, and all else is blank. */
export class Sheet {
  readonly name: string;
  private knownTexts?: Point[];

  constructor(
    readonly window: Area,
    readonly grid: Grid,
    readonly formulaGrid: readonly (readonly string[])[] = [],
    private readonly original?: Sheet,
  ) {
    this.name = window.sheet;
  }

  /** The same sheet with some values hidden from the layouts. */
  showing(grid: Grid): Sheet {
    return new Sheet(this.window, grid, this.formulaGrid, this);
  }

  /** The sheet as a formula sees it. */
  get unhidden(): Sheet {
    return this.original ?? this;
  }

  /** Where the cells with text or a date are, row by row. */
  get texts(): readonly Point[] {
    this.knownTexts ??= textsIn(this.grid, this.window);
    return this.knownTexts;
  }

  cell(row: number, column: number): Cell {
    return this.grid[row - this.window.row]?.[column - this.window.column];
  }

  formula(row: number, column: number): string {
    return this.formulaGrid[row - this.window.row]?.[column - this.window.column] ?? "";
  }

  /** Returns the cell where row `line` meets column `across`, or the reverse for "columns". */
  along(orientation: Orientation, line: number, across: number): Cell {
    return orientation === "rows" ? this.cell(line, across) : this.cell(across, line);
  }

  figure(orientation: Orientation, line: number, across: number): Required<Figure> {
    const cell =
      orientation === "rows" ? cellAt(this.name, line, across) : cellAt(this.name, across, line);
    return { cell, value: this.cell(cell.row, cell.column) };
  }

  area(top: number, left: number, bottom: number, right: number): Area {
    return { sheet: this.name, ...boxBetween(top, left, bottom, right) };
  }

  cellsOf(area: Area): Grid {
    const { row, column } = this.window;
    return cellsIn(this.grid, { ...area, row: area.row - row, column: area.column - column });
  }

  /** Finds the cells of an area that pass a test, row by row. */
  find(test: (cell: Cell, row: number, column: number) => boolean, area = this.window): Area[] {
    const found: Area[] = [];
    const { row = 0, column = 0, rows = 0, columns = 0 } = intersection(area, this.window) ?? {};
    for (let i = row; i < row + rows; i++) {
      for (let j = column; j < column + columns; j++) {
        if (test(this.cell(i, j), i, j)) found.push(cellAt(this.name, i, j));
      }
    }
    return found;
  }

  /**
   * A faster `find` that tests only cells with text or a date. A large table has few of those.
   */
  findText(test: (cell: Cell, row: number, column: number) => boolean, area = this.window): Area[] {
    const found: Area[] = [];
    if (area.sheet !== this.name) return found;
    for (const { row, column } of this.texts) {
      if (holdsCell(area, row, column) && test(this.cell(row, column), row, column))
        found.push(cellAt(this.name, row, column));
    }
    return found;
  }

  /** Whether one of this add-in's formulas stands in an area, so that its cells may be a result. */
  hasTransportFormula(area: Area): boolean {
    return this.formulaCells(area).some(({ row, column }) =>
      /\bTRANSPORT[._]/i.test(this.formula(row, column)),
    );
  }

  formulaCells(area = this.window): Area[] {
    if (this.formulaGrid.length === 0) return [];
    return this.find((_, row, column) => this.formula(row, column) !== "", area);
  }
}

function textsIn(grid: Grid, window: Area): Point[] {
  const points: Point[] = [];
  grid.forEach((cells, i) => {
    for (let j = 0; j < cells.length; j++) {
      if (typeof cells[j] !== "number" && cells[j])
        points.push({ row: window.row + i, column: window.column + j });
    }
  });
  return points;
}
