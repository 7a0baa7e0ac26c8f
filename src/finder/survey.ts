// Reads and caches sheets for the finder. Everything else in the finder works on what is read here.
import {
  type Area,
  distanceBetween,
  intersection,
  onSheet,
  sizeOf,
  splitSheet,
  expanded,
} from "../cells/address";
import { type Cell, isBlank } from "../cells/cell";
import { headingOf } from "../cells/headings";
import { piecesOf } from "../cells/pieces";
import { soundsLikeSummary } from "../cells/summary";
import { ROWS_PER_STEP, stepByStep, type Stepwise } from "../interrupt/stepwise";
import { MOST_LANES } from "../problem/problem";
import { filledAreas } from "../workbook/filled";
import type { DefinedName, Reader } from "../workbook/workbook";
import { coordinateListsOn } from "./coordinates/lists";
import { regionAround, WIDEST_GAP } from "./region";
import { Sheet } from "./sheet";

/** A sheet up to this size is read whole, and with its formulas. */
const SMALL_SHEET = 50_000;
/** A sheet that a Solver model reads is read whole up to this size. */
const MOST_CELLS_UNDER_A_MODEL = 3_000_000;
export const MOST_OTHER_SHEETS = 30;
/** How far from the cell the first read of a large sheet reaches. It grows until the table ends inside it. */
const FIRST_REACH = 40;
const GROWTH = 5;
/** The answers about more labels than this would push one another out of their cache. */
const MOST_LABELS_AHEAD = 90_000;

/**
 * Matches the title of a report that the pane wrote, which repeats a table but states no problem.
 */
const REPORT_TITLE = /^(Transport plan|Sensitivity|Step by step|Linear model|Network design): /;
const SHEET_IN_FORMULA = /(?:'(?:[^']|'')+'|[\p{L}\d_.]+)!/gu;

export class Survey {
  private readonly loaded = new Map<string, Sheet>();
  /** The sheets that have been read to their end, and those of them that have their formulas too. */
  private readonly complete = new Set<string>();
  private readonly whole = new Set<string>();
  /** Each sheet's filled areas. Only the first of them is ever read. */
  private readonly filled = new Map<string, Area[]>();
  private defined?: readonly DefinedName[];

  constructor(readonly reader: Reader) {}

  get sheets(): Sheet[] {
    return [...this.loaded.values()];
  }

  /** Returns a sheet that has been read. As in formulas, the case of its name does not count. */
  sheet(name: string): Sheet | undefined {
    return this.loaded.get(name.toLowerCase());
  }

  async names(): Promise<readonly DefinedName[]> {
    this.defined ??= await this.reader.names();
    return this.defined;
  }

  /**
   * Returns the part of a sheet that is surveyed. Of a sheet whose cells lie far apart, that is the
   * cluster nearest the cell that is given the first time, or else the fullest.
   */
  async partOf(name: string, near?: Area): Promise<Area | undefined> {
    const areas = this.filled.get(name) ?? (await filledAreas(this.reader, name));
    if (near && !this.filled.has(name))
      areas.sort((a, b) => distanceBetween(a, near) - distanceBetween(b, near));
    this.filled.set(name, areas);
    return areas[0];
  }

  /** Whether an area reaches cells that lie too far off to be surveyed. */
  reachesFarCells(area: Area): boolean {
    return (this.filled.get(area.sheet) ?? []).some((part, k) => k > 0 && intersection(part, area));
  }

  /**
   * Reads a cell's sheet, whole if it is small. Of a large sheet it reads all the values if
   * `wanted` is given, and otherwise just enough to hold the block around the cell.
   */
  async around(cell: Area, wanted?: Area): Promise<Sheet | undefined> {
    const known = this.sheet(cell.sheet);
    if (known && this.complete.has(known.name)) return known;
    const used = await this.partOf(cell.sheet, cell);
    if (!used) return undefined;
    if (sizeOf(used) <= SMALL_SHEET) return this.readWhole(used);
    if (!wanted) return this.readAround(cell, used);
    this.complete.add(used.sheet);
    return this.storeLarge(new Sheet(used, await this.reader.read(used)));
  }

  /** Reads the start of each further sheet whose name passes a test. */
  async readOthers(isWanted: (name: string) => boolean): Promise<void> {
    const unread = (await this.reader.sheetNames()).filter(
      (name) => !this.sheet(name) && isWanted(name),
    );
    for (const name of unread.slice(0, MOST_OTHER_SHEETS)) {
      const used = await this.partOf(name);
      if (!used) continue;
      // A list must be read to its end, and only a table is ever wide.
      const area = sizeOf(used) <= 20 * SMALL_SHEET ? used : piecesOf(used)[0];
      if (sizeOf(used) <= SMALL_SHEET) await this.readWhole(used);
      else await this.storeLarge(new Sheet(area, await this.reader.read(area)));
    }
  }

  /** Reads a sheet whole, with its formulas, unless it is large. */
  async readIfSmall(name: string): Promise<void> {
    const used = await this.partOf(name);
    if (used && sizeOf(used) <= SMALL_SHEET) await this.readWhole(used);
  }

  /** Reads a sheet with its formulas, and each sheet that those or the defined names lead to. */
  async readWithPrecedents(home: string): Promise<void> {
    const existing = await this.reader.sheetNames();
    const names = await this.names();
    const queue = new Set([home]);
    for (const name of queue) {
      const used = this.whole.has(name) ? undefined : await this.partOf(name);
      if (used && sizeOf(used) <= MOST_CELLS_UNDER_A_MODEL) await this.readWhole(used);
      const sheet = this.sheet(name);
      const cellFormulas =
        sheet?.formulaCells().map(({ row, column }) => sheet.formula(row, column)) ?? [];
      const text = cellFormulas.join(" ").toLowerCase();
      const inUse = names.filter(
        (defined) => defined.sheet === name || text.includes(defined.name.toLowerCase()),
      );
      // A name of Solver's may stand for another name.
      const formulas = inUse.map(({ formula }) => formula.toLowerCase()).join(" ");
      const further = names.filter((defined) => formulas.includes(defined.name.toLowerCase()));
      const all = [text, formulas, ...further.map(({ formula }) => formula.toLowerCase())].join(
        " ",
      );
      const mentioned = new Set(all.match(SHEET_IN_FORMULA)?.map((at) => splitSheet(at).sheet));
      for (const other of existing) if (mentioned.has(other.toLowerCase())) queue.add(other);
    }
  }

  /** Whether a sheet has cells that were left unread, or whose formulas were. */
  isPartial(name: string): boolean {
    return !this.whole.has(this.sheet(name)?.name ?? name);
  }

  private async readWhole(used: Area): Promise<Sheet> {
    const grid = await this.reader.read(used);
    const sheet = this.store(new Sheet(used, grid, await this.reader.formulas(used)));
    this.complete.add(used.sheet);
    this.whole.add(used.sheet);
    return sheet;
  }

  private async readAround(cell: Area, used: Area): Promise<Sheet | undefined> {
    let down = FIRST_REACH;
    let across = FIRST_REACH;
    for (;;) {
      const window = intersection(used, expanded(cell, down, across));
      if (!window || sizeOf(window) > 2 * MOST_LANES) return undefined;
      const grid = await this.reader.read(window);
      await this.reader.pause?.();
      const point = { row: cell.row - window.row, column: cell.column - window.column };
      const region = onSheet(regionAround(grid, point, WIDEST_GAP), window);
      const needed = intersection(used, expanded(region, WIDEST_GAP + 1));
      const seen = needed && intersection(needed, window);
      if (needed?.rows !== seen?.rows) down *= GROWTH;
      if (needed?.columns !== seen?.columns) across *= GROWTH;
      if (needed?.rows === seen?.rows && needed?.columns === seen?.columns)
        return this.storeLarge(new Sheet(window, grid));
    }
  }

  /**
   * The layouts ask what each label says, which the first time takes long. Asking ahead, with pauses,
   * puts the answers in the cache without holding the page up.
   */
  private async storeLarge(sheet: Sheet): Promise<Sheet> {
    const { pause } = this.reader;
    if (pause) await stepByStep(classifyLabels(sheet), pause);
    await pause?.();
    return this.store(sheet);
  }

  private store(asRead: Sheet): Sheet {
    const { window, grid, formulaGrid: formulas } = asRead;
    const reports = reportsIn(asRead);
    const sheet = withoutCoordinates(
      reports.length === 0
        ? asRead
        : new Sheet(
            window,
            blankedOut(grid, window, reports),
            blankedOut(formulas, window, reports),
          ),
    );
    this.loaded.set(window.sheet.toLowerCase(), sheet);
    return sheet;
  }
}

function* classifyLabels(sheet: Sheet): Stepwise<void> {
  const asked = new Set<Cell>();
  for (const [k, { row, column }] of sheet.texts.entries()) {
    if (k % ROWS_PER_STEP === 0) yield;
    if (asked.size === MOST_LABELS_AHEAD) return;
    const label = sheet.cell(row, column);
    asked.add(label);
    headingOf(label);
    soundsLikeSummary(label);
  }
}

/**
 * Finds the pane's reports. Each runs from its title down to a wide gap, and across to the first
 * empty column.
 */
function reportsIn(sheet: Sheet): Area[] {
  const titles = sheet.findText((cell) => REPORT_TITLE.test(String(cell)));
  const isEmpty = (area: Area): boolean => sheet.find((cell) => !isBlank(cell), area).length === 0;
  return titles
    .filter(
      ({ row, column }) =>
        /^(Live|Frozen|What if)\b/.test(String(sheet.cell(row + 1, column))) || row + column === 0,
    )
    .map(({ row, column }) => {
      let bottom = row;
      while (!isEmpty(sheet.area(bottom + 1, column, bottom + WIDEST_GAP + 2, column + 1)))
        bottom++;
      let right = column;
      while (!isEmpty(sheet.area(row, right + 1, bottom, right + 1))) right++;
      return sheet.area(row, column, bottom, right);
    });
}

/** Blanks out latitudes and longitudes, so that no layout can take them for amounts or costs. */
function withoutCoordinates(sheet: Sheet): Sheet {
  const areas = coordinateListsOn(sheet).map(({ figures }) => figures);
  return areas.length === 0 ? sheet : sheet.showing(blankedOut(sheet.grid, sheet.window, areas));
}

function blankedOut<T>(
  grid: readonly (readonly T[])[],
  window: Area,
  areas: readonly Area[],
): readonly (readonly (T | "")[])[] {
  if (grid.length === 0) return grid;
  const copy = grid.map((cells): (T | "")[] => [...cells]);
  for (const { row, column, rows, columns } of areas) {
    const left = column - window.column;
    for (let k = 0; k < rows; k++) copy[row - window.row + k].fill("", left, left + columns);
  }
  return copy;
}
