// These calls deal with the selection, the sheets and the named ranges.
import { type Area, areaName, splitSheet } from "../../../src/cells/address";
import { TRACKED_PREFIX } from "../../../src/cells/names";
import { runsOf } from "../../../src/report/widths";
import { type DefinedName, Refusal } from "../../../src/workbook/workbook";
import { MESSAGES } from "../../messages";
import {
  areaOfRange,
  existingRange,
  ensureRange,
  isGrid,
  requireGrid,
  sheetNamed,
  spreadsheet,
  tabNamed,
} from "./ranges";

const PIXELS_PER_CHARACTER = 8;

export function selection(): Area {
  requireGrid(spreadsheet().getActiveSheet());
  const ranges = spreadsheet().getActiveRangeList()?.getRanges() ?? [];
  if (ranges.length !== 1) throw new Refusal(MESSAGES.severalAreas);
  return areaOfRange(ranges[0]);
}

export function select(area: Area): void {
  existingRange(area)?.activate();
}

/** Lists the tabs that are not grids too, since a new sheet cannot take their names. */
export function sheetNames(): string[] {
  return spreadsheet()
    .getSheets()
    .map((sheet) => sheet.getName());
}

export function usedArea(name: string): Area | undefined {
  const sheet = tabNamed(name);
  if (!isGrid(sheet)) return undefined;
  const rows = sheet.getLastRow();
  const columns = sheet.getLastColumn();
  return rows > 0 ? { sheet: name, row: 0, column: 0, rows, columns } : undefined;
}

/** A protected sheet with some unprotected cells does not count, since those may be the inputs. */
export function isProtected(name: string): boolean {
  return sheetNamed(name)
    .getProtections(SpreadsheetApp.ProtectionType.SHEET)
    .some((protection) => !protection.canEdit() && protection.getUnprotectedRanges().length === 0);
}

export function addSheet(name: string, columnWidths: readonly number[]): void {
  const sheet = spreadsheet().insertSheet(name, spreadsheet().getSheets().length);
  ensureRange({
    sheet: name,
    row: 0,
    column: 0,
    rows: 1,
    columns: Math.max(columnWidths.length, 1),
  });
  for (const { column, columns, width } of runsOf(columnWidths))
    sheet.setColumnWidths(column + 1, columns, width * PIXELS_PER_CHARACTER);
}

export function removeSheet(name: string): void {
  spreadsheet().deleteSheet(sheetNamed(name));
}

export function track(name: string, area: Area | null): void {
  for (const named of spreadsheet().getNamedRanges()) if (named.getName() === name) named.remove();
  if (area) spreadsheet().setNamedRange(name, ensureRange(area));
}

export function tracked(wanted: readonly string[]): [string, Area][] {
  return namedAreas((name) => wanted.includes(name));
}

/** Sheets can name only a range. A name that holds on one sheet comes as `'Sheet'!Name`. */
export function names(): DefinedName[] {
  return namedAreas((name) => !name.startsWith(TRACKED_PREFIX)).map(([name, area]) => {
    const { sheet, rest } = splitSheet(name);
    return { name: rest, sheet, formula: `=${areaName(area, "$")}` };
  });
}

/** A name whose cells are gone may be missing, give #REF!, or throw. */
function namedAreas(isWanted: (name: string) => boolean): [string, Area][] {
  return spreadsheet()
    .getNamedRanges()
    .filter((named) => isWanted(named.getName()))
    .flatMap((named): [string, Area][] => {
      try {
        const range = named.getRange();
        return range.getA1Notation().includes("#REF!")
          ? []
          : [[named.getName(), areaOfRange(range)]];
      } catch {
        return [];
      }
    });
}
