import { type Area, type Box, boxBetween, cellName } from "../cells/address";
import type { Value } from "../cells/cell";
import { linesOf } from "./lines";

/** What to put in a cell. A string is always text, even if it starts with `=`. */
export type Entry = Value | { readonly formula: string };

export interface Style {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  /** Lines to rule; `sides` are those at both ends and between the columns. */
  readonly edges?: readonly ("top" | "bottom" | "sides")[];
  readonly numberFormat?: string;
  /** Wraps text. On a page's own sheet, the column is made at least this many characters wide. */
  readonly wrap?: number;
}

const INK = "#1f1f1f";
const ACCENT = "#0f548c";

/** The colours of a chart's two series. */
export const CHART_COLORS = [ACCENT, "#c7d7e8"];

export const STYLES = {
  title: { bold: true, size: 15, color: ACCENT },
  heading: { bold: true, size: 12, color: ACCENT },
  note: { color: "#616161" },
  alert: { bold: true, color: "#b10e1c" },
  header: { bold: true, color: INK, fill: "#dbe9f8", align: "right" },
  label: { bold: true, color: INK, fill: "#dbe9f8", align: "left" },
  name: { align: "left" },
  number: { align: "right" },
  // Unused lanes recede, so that the plan stands out.
  quantity: { align: "right", numberFormat: 'General;-General;"–"' },
  total: { color: INK, fill: "#f3f3f3", align: "right" },
  totalName: { color: INK, fill: "#f3f3f3", align: "left" },
  result: { bold: true, color: INK, fill: "#fff4ce", align: "right" },
} as const satisfies Record<string, Style>;

/** Cells to write from a box's top left, and a style for the whole box, which a spill may fill. */
export interface Patch {
  readonly box: Box;
  readonly cells: readonly (readonly Entry[])[];
  readonly style: Style;
}

/** Stacked bars. The data has a header, and then a name and two figures in each row. */
export interface Chart {
  readonly title: string;
  readonly data: Box;
  /** The empty cells that it is drawn over. */
  readonly box: Box;
}

/** What a page asks of its whole sheet. It is left out where that sheet is the user's. */
export interface SheetSetup {
  readonly frozenRows?: number;
  readonly frozenColumns?: number;
  /** The rows of wrapped text, with their lines. No host makes room for text that spills in. */
  readonly tallRows?: readonly (readonly [row: number, lines: number])[];
  /** A list with its header. */
  readonly filter?: Box;
  /** What to print, shrunk to the width of the paper. */
  readonly printed?: Box;
  readonly chart?: Chart;
}

/** A block of cells to write, laid out in a form that every host can render. */
export interface Page {
  /** All that it covers. */
  readonly area: Area;
  readonly patches: readonly Patch[];
  /**
   * For a page on its own sheet: the percentage to print at, and the rows that follow page breaks.
   */
  readonly print?: { readonly scale: number; readonly breaks: readonly number[] };
  readonly setup?: SheetSetup;
  /** Whether its area is known to be empty, so that the cells beside its patches need no clearing. */
  readonly isOverEmptyCells?: boolean;
}

/** Excel refuses a row of more than 409 points. */
const MOST_LINES = 25;

/** Collects patches at positions counted from the page's top left cell. */
export class PageBuilder {
  private readonly patches: Patch[] = [];
  private readonly lines = new Map<number, number>();
  private setup?: SheetSetup;

  constructor(private readonly corner: Area) {}

  /** Adds a patch, and returns its place on the sheet for formulas to refer to. */
  put(
    row: number,
    column: number,
    cells: Patch["cells"],
    style: Style,
    [rows, columns] = [cells.length, cells[0].length],
  ): Box {
    const box = this.box(row, column, rows, columns);
    this.patches.push({ box, cells, style });
    return box;
  }

  /** The place on the sheet of some of the page's cells. */
  box(row: number, column: number, rows: number, columns: number): Box {
    return { row: this.corner.row + row, column: this.corner.column + column, rows, columns };
  }

  name(row: number, column: number): string {
    return cellName(this.corner.row + row, this.corner.column + column);
  }

  setUp(more: SheetSetup): void {
    this.setup = { ...this.setup, ...more };
  }

  /** Makes a row tall enough for some texts in a style. */
  fitRow(row: number, texts: readonly Value[], { wrap }: Style): void {
    if (!wrap) return;
    const at = this.corner.row + row;
    for (const text of texts) {
      const lines = linesOf(String(text), wrap).reduce(
        (sum, line) => sum + Math.ceil(line.length / wrap),
        0,
      );
      if (lines > (this.lines.get(at) ?? 1)) this.lines.set(at, Math.min(lines, MOST_LINES));
    }
  }

  finish(): Page {
    if (this.lines.size > 0) this.setUp({ tallRows: [...this.lines] });
    const { corner, patches, setup } = this;
    const bottom = patches.reduce((end, { box }) => Math.max(end, box.row + box.rows - 1), 0);
    const right = patches.reduce((end, { box }) => Math.max(end, box.column + box.columns - 1), 0);
    return {
      patches,
      setup,
      area: { ...corner, ...boxBetween(corner.row, corner.column, bottom, right) },
    };
  }
}

export const POINTS_PER_CHARACTER = 6;
export const POINTS_PER_LINE = 15;
export const PIXELS_PER_LINE = 18;
export const NARROWEST = 12;
