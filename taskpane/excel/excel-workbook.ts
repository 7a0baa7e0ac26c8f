import { inExcel, rangeOn } from "../../functions/excel/ranges";
import { type Area, intersection, parseArea } from "../../src/cells/address";
import { asLabel, type Cell, type Grid, type Value } from "../../src/cells/cell";
import { PREFIX } from "../../src/formulas/namespace";
import {
  type Entry,
  type Page,
  POINTS_PER_CHARACTER,
  type SheetSetup,
} from "../../src/report/page";
import { runsOf } from "../../src/report/widths";
import {
  asTyped,
  type CellEntry,
  type DefinedName,
  Refusal,
  SPILLED,
  type Workbook,
} from "../../src/workbook/workbook";
import { MESSAGES } from "../messages";
import { definedNames, trackedAreas } from "./names";
import { readArea, readValues } from "./read-area";
import { setUpSheet } from "./set-up-sheet";
import { UndoSteps } from "./undo-steps";
import { writePage } from "./write-page";

/** The adapter for Excel. It needs nothing newer than ExcelApi 1.9, which the manifest requires. */
export class ExcelWorkbook implements Workbook {
  readonly formulaPrefix = PREFIX;
  readonly drawsCharts = true;
  private readonly steps = new UndoSteps();

  inOneStep<Result>(changes: () => Promise<Result>): Promise<Result> {
    return this.steps.group(changes);
  }

  async selection(): Promise<Area> {
    const area = await inExcel(async (context) => {
      const range = context.workbook.getSelectedRange().load("address");
      await context.sync();
      return parseArea(range.address);
    }).catch((error: unknown) => {
      if ((error as OfficeExtension.Error).code !== "InvalidSelection") throw error;
    });
    if (!area) throw new Refusal(MESSAGES.severalAreas);
    return area;
  }

  select(area: Area): Promise<void> {
    return this.steps.change((context) => {
      const sheet = context.workbook.worksheets.getItem(area.sheet);
      sheet.activate();
      rangeOn(sheet, area).select();
      return context.sync();
    });
  }

  sheetNames(): Promise<string[]> {
    return inExcel(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      return sheets.items.map(({ name }) => name);
    });
  }

  usedArea(sheet: string): Promise<Area | undefined> {
    return inExcel(async (context) => {
      const range = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true);
      range.load("address");
      await context.sync();
      return range.isNullObject ? undefined : parseArea(range.address);
    });
  }

  read(area: Area): Promise<Grid> {
    return inExcel((context) => readValues(context, area));
  }

  /**
   * Excel reports a constant as its own formula, so text such as "=" is recognised by its value.
   */
  async formulas(area: Area): Promise<string[][]> {
    const typed = await inExcel((context) => readArea(context, area, "formulas"));
    const isFormula = (cell: Cell): cell is string => typeof cell === "string" && cell[0] === "=";
    const values = typed.some((cells) => cells.some(isFormula)) ? await this.read(area) : [];
    return typed.map((cells, row) =>
      cells.map((cell, column) => (isFormula(cell) && cell !== values[row][column] ? cell : "")),
    );
  }

  async numberFormats(area: Area): Promise<string[][]> {
    const formats = await inExcel((context) => readArea(context, area, "numberFormat"));
    return formats.map((cells) => cells.map(String));
  }

  names(): Promise<DefinedName[]> {
    return inExcel(definedNames);
  }

  async countFilled(area: Area): Promise<number> {
    const used = await this.usedArea(area.sheet);
    const part = used && intersection(used, area);
    if (!part) return 0;
    // A spilled cell has a value and no formula, and ="" has a formula and no value.
    const values = (await this.read(part)).flat();
    const formulas = (await inExcel((context) => readArea(context, part, "formulas"))).flat();
    return values.filter((value, k) => value !== "" || formulas[k] !== "").length;
  }

  isProtected(sheet: string): Promise<boolean> {
    return inExcel(async (context) => {
      const protection = context.workbook.worksheets.getItem(sheet).protection.load("protected");
      await context.sync();
      return protection.protected;
    });
  }

  /** Excel does not say why a row is hidden, so any hidden row counts. */
  hasFilteredRows(area: Area): Promise<boolean> {
    return inExcel(async (context) => {
      const range = rangeOn(context.workbook.worksheets.getItem(area.sheet), area);
      range.load("rowHidden");
      await context.sync();
      // It is null where only some of the rows are hidden.
      return range.rowHidden !== false;
    });
  }

  overlapsTable(area: Area): Promise<boolean> {
    return inExcel(async (context) => {
      const range = rangeOn(context.workbook.worksheets.getItem(area.sheet), area);
      const tables = range.getTables(false).getCount();
      await context.sync();
      return tables.value > 0;
    });
  }

  addSheet(name: string, columnWidths: readonly number[]): Promise<void> {
    return this.steps.change(async (context) => {
      const protection = context.workbook.protection.load("protected");
      await context.sync();
      if (protection.protected) throw new Refusal(MESSAGES.protectedWorkbook);
      const sheet = context.workbook.worksheets.add(name);
      for (const { column, columns, width } of runsOf(columnWidths))
        sheet.getRangeByIndexes(0, column, 1, columns).format.columnWidth =
          width * POINTS_PER_CHARACTER;
      await context.sync();
    });
  }

  setUpSheet(name: string, setup: SheetSetup): Promise<void> {
    return this.steps.change((context) => {
      setUpSheet(context.workbook.worksheets.getItem(name), setup);
      return context.sync();
    });
  }

  insertColumns(area: Area): Promise<void> {
    return this.steps.change((context) => {
      const range = rangeOn(context.workbook.worksheets.getItem(area.sheet), area);
      range.getEntireColumn().insert("Right");
      return context.sync();
    });
  }

  /** Excel cannot undo this, and refuses it within a group. */
  removeSheet(name: string): Promise<void> {
    return inExcel((context) => {
      context.workbook.worksheets.getItem(name).delete();
      return context.sync();
    });
  }

  write(page: Page): Promise<void> {
    return this.steps.change((context) => writePage(context, page));
  }

  fill(area: Area, values: readonly (readonly Value[])[]): Promise<void> {
    return this.steps.change((context) => {
      const range = rangeOn(context.workbook.worksheets.getItem(area.sheet), area);
      range.formulas = values.map((cells) => cells.map(asTyped));
      return context.sync();
    });
  }

  entries(cells: readonly Area[]): Promise<(Entry | typeof SPILLED)[]> {
    return inExcel(async (context) => {
      const { worksheets } = context.workbook;
      const ranges = cells.map((cell) =>
        rangeOn(worksheets.getItem(cell.sheet), cell).load("values, formulas"),
      );
      await context.sync();
      return ranges.map(({ values, formulas }) => {
        const value = values[0][0] as Cell;
        const typed = formulas[0][0] as Cell;
        if (typed === value) return asLabel(value);
        return typed === "" ? SPILLED : { formula: String(typed) };
      });
    });
  }

  enter(entries: readonly CellEntry[]): Promise<void> {
    return this.steps.change((context) => {
      for (const { cell, entry } of entries) {
        rangeOn(context.workbook.worksheets.getItem(cell.sheet), cell).formulas = [
          [asTyped(entry)],
        ];
      }
      return context.sync();
    });
  }

  track(name: string, area: Area | undefined): Promise<void> {
    return this.steps.change(async (context) => {
      const { names, worksheets } = context.workbook;
      const old = names.getItemOrNullObject(name).load("name");
      await context.sync();
      if (!old.isNullObject) old.delete();
      if (area) names.add(name, rangeOn(worksheets.getItem(area.sheet), area)).visible = false;
      await context.sync();
    });
  }

  tracked(names: readonly string[]): Promise<Map<string, Area>> {
    return inExcel((context) => trackedAreas(context, names));
  }

  loadSetting(key: string): Promise<string | undefined> {
    return inExcel(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
      await context.sync();
      return setting.isNullObject ? undefined : String(setting.value);
    });
  }

  saveSetting(key: string, value: string): Promise<void> {
    return this.steps.change((context) => {
      context.workbook.settings.add(key, value);
      return context.sync();
    });
  }

  watch(listener: () => void): Promise<void> {
    const handler = (): Promise<void> => Promise.resolve(listener());
    return inExcel((context) => {
      const { worksheets } = context.workbook;
      // onChanged alone misses results that were recalculated.
      worksheets.onChanged.add(handler);
      worksheets.onCalculated.add(handler);
      worksheets.onDeleted.add(handler);
      return context.sync();
    });
  }
}
