import { type Area, cellOf, fitsOnSheet, intersection } from "../../src/cells/address";
import { freeName } from "../../src/cells/names";
import type { Inputs } from "../../src/report/live";
import type { Page } from "../../src/report/page";
import { columnWidths } from "../../src/report/widths";
import { TITLES } from "../../src/workbook/messages";
import { inputIn, type Model } from "../../src/workbook/model";
import type { TitledRange } from "../../src/workbook/reading";
import { Refusal, type Workbook } from "../../src/workbook/workbook";
import { withPauses } from "../../worker/pauses";
import { MESSAGES, QUESTIONS } from "../messages";
import { refuseFiltered, refuseTable } from "./safe-writes";
import type { Solved } from "./solving";
import type { Store } from "./store";
import { Unfinished } from "./transfers";

/**
 * Excel takes 5 MB from all of a report's formulas together. A lane's opportunity cost may take 20 bytes
 * of that, and its quantity 2.
 */
const MOST_CELLS_IN_FORMULAS = 200_000;

export interface WriteOptions {
  readonly live: boolean;
  /** The report's first cell as typed; `""` means the selected one. It is missing for a new sheet. */
  readonly at?: string;
  /** Writes only Quantity and Opportunity, beside a list of lanes. */
  readonly beside?: boolean;
}

/** Why a report of this plan cannot hold live formulas, if it cannot. */
export function whyNotLive({ reading, outcome }: Solved): string | undefined {
  if (!reading.sources) return MESSAGES.tooScatteredForFormulas;
  return outcome.census.cells <= MOST_CELLS_IN_FORMULAS ? undefined : MESSAGES.tooLargeForFormulas;
}

type MakePage<Made extends Page = Page> = (corner: Area) => Made | Promise<Made>;

/**
 * Adds a sheet and writes a page on it. A page of formulas does not show how wide its columns must be,
 * so `measured` may lay out the same page with values, to be measured in its place.
 */
export async function writeOnNewSheet<Made extends Page>(
  workbook: Workbook,
  name: string,
  makePage: MakePage<Made>,
  measured?: MakePage,
): Promise<Made> {
  const sheet = freeName(name, await workbook.sheetNames());
  const page = await makePage({ sheet, row: 0, column: 0, rows: 1, columns: 1 });
  if (!fitsOnSheet(page.area)) throw new Refusal(MESSAGES.offSheet);
  const widths = columnWidths((await measured?.(page.area)) ?? page);
  await workbook.addSheet(sheet, await withPauses(widths));
  try {
    await workbook.write({ ...page, isOverEmptyCells: true });
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error;
    await workbook.removeSheet(sheet).catch(() => Promise.reject(error));
    throw new Refusal(MESSAGES.takenBack(error.reason));
  }
  if (page.setup) {
    await workbook.setUpSheet(sheet, page.setup).catch((error: unknown) => {
      throw new Refusal(MESSAGES.notSetUp(page.area, error), cellOf(page.area));
    });
  }
  return page;
}

/**
 * Writes a page on a sheet of the user's, and leaves that sheet's filter, panes and widths alone.
 * Gives `undefined` if there were cells in the way and the user chose to keep them.
 */
export async function writeAmongCells(
  workbook: Workbook,
  store: Store,
  page: Page,
  parts: readonly TitledRange[],
  live?: Inputs,
): Promise<Page | undefined> {
  await refuseUnfitPlace(workbook, page.area, store.get().models?.all ?? [], parts);
  if (live) {
    refuseInLine(page.area, live.watched);
    await refuseTable(workbook, page.area);
  }
  const filled = await cellsToReplace(workbook, store, page.area);
  if (filled === undefined) return undefined;
  await workbook.write({ ...page, isOverEmptyCells: filled === 0 });
  return page;
}

/** Refuses the cells in which a problem may grow. */
export function refuseInLine(area: Area, ends: readonly Area[]): void {
  if (ends.some((end) => intersection(end, area))) throw new Refusal(MESSAGES.overEnds(area));
}

/** Inserts columns for the results beside a list, if the user agrees. */
export async function makeRoom(workbook: Workbook, store: Store, columns: Area): Promise<boolean> {
  if (await workbook.isProtected(columns.sheet))
    throw new Refusal(MESSAGES.protectedSheet(columns.sheet));
  if (store.get().unsaved) throw new Refusal(MESSAGES.noRoomBeside);
  await refuseFiltered(workbook, columns);
  if (!(await store.ask(QUESTIONS.insertColumns(columns)))) return false;
  await workbook.insertColumns(columns);
  return true;
}

async function refuseUnfitPlace(
  workbook: Workbook,
  area: Area,
  models: readonly Model[],
  parts: readonly TitledRange[],
): Promise<void> {
  if (!fitsOnSheet(area)) throw new Refusal(MESSAGES.offSheet);
  if (await workbook.isProtected(area.sheet))
    throw new Refusal(MESSAGES.protectedSheet(area.sheet));
  for (const model of models) {
    const input = inputIn(model, area);
    if (input) throw new Refusal(MESSAGES.overInputs(area, TITLES[input]));
  }
  const part = parts.find((own) => intersection(own.area, area));
  if (part) throw new Refusal(MESSAGES.overInputs(area, part.title));
}

/**
 * Counts an area's filled cells, or gives `undefined` if the user chooses to keep them. The sheet stays
 * editable while the question is open, so the cells are looked at again after it.
 */
async function cellsToReplace(
  workbook: Workbook,
  store: Store,
  area: Area,
): Promise<number | undefined> {
  for (let agreed = 0; ;) {
    await refuseFiltered(workbook, area);
    const filled = await workbook.countFilled(area);
    if (filled <= agreed) return filled;
    if (!(await store.ask(QUESTIONS.replaceCells(area, filled)))) return undefined;
    agreed = filled;
  }
}
