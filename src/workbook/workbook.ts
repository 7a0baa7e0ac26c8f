import { type Area, type Box, parseArea } from "../cells/address";
import type { Grid, Value } from "../cells/cell";
import type { Entry, Page, SheetSetup } from "../report/page";

/** Stands for the entry of a cell that another cell's formula spills into. */
export const SPILLED = null;

export interface CellEntry {
  readonly cell: Area;
  readonly entry: Entry;
}

/** A name that the user, or Excel's Solver, has defined. */
export interface DefinedName {
  readonly name: string;
  /** The sheet to which the name is scoped. Missing if its scope is the workbook. */
  readonly sheet?: string;
  /** What the name refers to, such as `=Costs!$B$2:$D$4`. */
  readonly formula: string;
}

/** The read-only part of a workbook, which is all that it takes to find a problem and read it. */
export interface Reader {
  sheetNames(): Promise<string[]>;
  /** Returns the box around all that a sheet holds, or `undefined` if the sheet is empty. */
  usedArea(sheet: string): Promise<Area | undefined>;
  /** Lists the `clustersOf` a sheet's filled cells, if the host can do so without reading it all. */
  clusters?(sheet: string): Promise<Box[]>;
  /** Reads the raw values of an area of any size. */
  read(area: Area): Promise<Grid>;
  /**
   * Reads each cell's formula in English A1 form, such as `=SUM(B2:D2)`, or `""` if it has none.
   */
  formulas(area: Area): Promise<string[][]>;
  /** Reads each cell's format, such as `0.00`. The area must be within `CELLS_PER_PIECE`. */
  numberFormats(area: Area): Promise<string[][]>;
  /** Lists the defined names, including hidden ones. */
  names(): Promise<DefinedName[]>;
  /** Finds where tracked areas are now. One whose cells were deleted is left out. */
  tracked(names: readonly string[]): Promise<Map<string, Area>>;
  loadSetting(key: string): Promise<string | undefined>;
  /** Long work awaits this between its steps, so that a page can draw and take clicks. */
  readonly pause?: () => Promise<void>;
}

/** All that the pane asks of a spreadsheet. Each host has an adapter. */
export interface Workbook extends Reader {
  readonly formulaPrefix: string;
  /** Whether `setUpSheet` can add a chart. */
  readonly drawsCharts?: boolean;
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** Counts the cells that hold a value or a formula, even a formula that shows nothing. */
  countFilled(area: Area): Promise<number>;
  isProtected(sheet: string): Promise<boolean>;
  /** Whether a filter may hide some of an area's rows. A write over those can land in the wrong rows. */
  hasFilteredRows(area: Area): Promise<boolean>;
  /** Whether some of an area is in a table, on a host where a formula cannot spill in one. */
  overlapsTable?(area: Area): Promise<boolean>;
  /** Makes some changes one step of the host's Undo, on a host that must be told to. */
  inOneStep?<Result>(changes: () => Promise<Result>): Promise<Result>;
  /** Adds a sheet. Column widths are in characters. */
  addSheet(name: string, columnWidths: readonly number[]): Promise<void>;
  /** Arranges a sheet that was just added and written, as far as the host can. */
  setUpSheet(name: string, setup: SheetSetup): Promise<void>;
  /** Inserts whole empty columns where an area's are, and moves those and all after them to the right. */
  insertColumns(area: Area): Promise<void>;
  removeSheet(name: string): Promise<void>;
  /** Replaces everything in the page's area. */
  write(page: Page): Promise<void>;
  /** Sets the values of an area within `CELLS_PER_PIECE`, and keeps its formats. */
  fill(area: Area, values: readonly (readonly Value[])[]): Promise<void>;
  /** Reads what was typed in each of some single cells. */
  entries(cells: readonly Area[]): Promise<(Entry | typeof SPILLED)[]>;
  /**
   * Types into single cells, and keeps their formats. It refuses a spilled cell on hosts where
   * `entries` cannot detect one.
   */
  enter(entries: readonly CellEntry[]): Promise<void>;
  /** Keeps an area under a name, so that it moves with its cells; `undefined` forgets it. */
  track(name: string, area: Area | undefined): Promise<void>;
  saveSetting(key: string, value: string): Promise<void>;
  /** Calls back after cells may have changed or moved. A host that must poll looks at `inUse`. */
  watch(listener: () => void, inUse: () => readonly Area[]): Promise<void>;
}

/** An error that the user can put right. `area` holds the cells to look at. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly area?: Area,
  ) {
    super(message);
  }
}

export function inOneStep<Result>(
  workbook: Workbook,
  changes: () => Promise<Result>,
): Promise<Result> {
  return workbook.inOneStep ? workbook.inOneStep(changes) : changes();
}

/** Excel and Sheets read what is written as if it were typed, so an apostrophe keeps text as text. */
export function asTyped(entry: Entry): Value {
  if (typeof entry === "object") return entry.formula;
  return typeof entry === "string" && entry !== "" ? `'${entry}` : entry;
}

/**
 * Parses the formulas of defined names into areas, for hosts that track areas that way. A name is
 * left out once its cells are deleted and its formula holds #REF!.
 */
export function areasByName(
  names: readonly string[],
  formulaOf: (index: number) => string | undefined,
): Map<string, Area> {
  const areas = new Map<string, Area>();
  names.forEach((name, index) => {
    const formula = formulaOf(index) ?? "";
    const area = formula.includes("#REF!") ? undefined : parseArea(formula);
    if (area) areas.set(name, area);
  });
  return areas;
}
