// These checks test in the real host what the automated tests can only assume of it.
import { type Area, cellOf, sameArea } from "../../src/cells/address";
import type { Grid } from "../../src/cells/cell";
import { TRACKED_PREFIX } from "../../src/cells/names";
import { CELLS_PER_PIECE } from "../../src/cells/pieces";
import { PREFIX } from "../../src/formulas/namespace";
import { quote } from "../../src/problem/messages";
import { EXAMPLES } from "../../src/report/examples";
import { type Entry, PageBuilder, type Style, STYLES } from "../../src/report/page";
import { Refusal, SPILLED, type Workbook } from "../../src/workbook/workbook";
import type { Runner } from "../../worker/runner";

const TIMEOUT_MS = 20_000;
const POLL_MS = 250;
export const CHECK_NAME = `${TRACKED_PREFIX}check`;
const SETTING = "transport-solver.check";

export interface Host {
  readonly workbook: Workbook;
  readonly runner: Runner;
  watched?: Area;
  sawChange: boolean;
}

/** The sheet that the checks write on. */
export class ScratchSheet {
  private deadline = 0;
  private hasCalculated = false;

  constructor(
    readonly host: Host,
    readonly sheet: string,
  ) {}

  at(row: number, column: number, rows = 1, columns = 1): Area {
    return { sheet: this.sheet, row, column, rows, columns };
  }

  /** Writes cells from the first column on, and returns their area. */
  async put(row: number, cells: readonly (readonly Entry[])[], style: Style = {}): Promise<Area> {
    const page = new PageBuilder(this.at(row, 0));
    page.put(0, 0, cells, style);
    const finished = page.finish();
    await this.host.workbook.write(finished);
    return finished.area;
  }

  /**
   * Enters a formula and waits for the wanted result. Until one has come, the formulas share one
   * time limit, so that a host without them fails quickly.
   */
  async assertFormula(row: number, call: string, wanted: Grid): Promise<void> {
    const cell = await this.put(row, [[{ formula: `=${call}` }]]);
    const area = { ...cell, rows: wanted.length, columns: wanted[0].length };
    if (this.hasCalculated || this.deadline === 0) this.deadline = Date.now() + TIMEOUT_MS;
    await retryUntil(this.deadline, async () =>
      assertSame(await this.host.workbook.read(area), wanted),
    );
    this.hasCalculated = true;
  }
}

function assertSame(seen: unknown, wanted: unknown): void {
  const [actual, expected] = [seen, wanted].map((value): unknown[] => [value].flat(2));
  const at = expected.findIndex((value, k) => value !== actual[k]);
  if (at >= 0)
    throw new Error(`It gave ${quote(actual[at] ?? "")} in place of ${quote(expected[at])}.`);
}

async function retryUntil(deadline: number, check: () => unknown): Promise<void> {
  for (;;) {
    try {
      return void (await check());
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resume) => setTimeout(resume, POLL_MS));
    }
  }
}

async function roundTrip(
  scratch: ScratchSheet,
  row: number,
  cells: readonly (readonly Entry[])[],
  style?: Style,
): Promise<void> {
  assertSame(await scratch.host.workbook.read(await scratch.put(row, cells, style)), cells);
}

/** Each check by what it claims. It throws if that does not hold. */
export type Checks = Record<
  string,
  (scratch: ScratchSheet, workbook: Workbook) => Promise<unknown>
>;

export const SUPPLY_AND_DEMAND = "E2:E4,B5:D5";
/** The example's costs with one lane closed, and the Z that they give. */
export const WITH_BLANK = {
  costs: [
    [20, 7, 4],
    [17, 3, 6],
    ["", 10, 6],
  ],
  z: [[1670]],
};
const PLAN = [
  [0, 40, 20],
  [0, 40, 0],
  [50, 0, 10],
];

/** The checks must run in this order, since later ones use cells that earlier ones wrote. */
export const CHECKS: Checks = {
  "A table is read back as it was written": (scratch) =>
    roundTrip(scratch, 0, EXAMPLES.report.cells),
  "Labels stay text": (scratch) => roundTrip(scratch, 6, [["=A1", "007", "-North", "TRUE", "3-5"]]),
  "Blanks differ from 0, and every digit is kept": (scratch) =>
    roundTrip(scratch, 7, [[0, "", 1 / 3]], STYLES.quantity),
  "Number formats are kept": async (scratch, workbook) => {
    const area = await scratch.put(
      8,
      [
        [1, 2],
        [3, 4],
      ],
      { numberFormat: "0.000" },
    );
    assertSame(await workbook.numberFormats(area), new Array(4).fill("0.000"));
  },
  "The formulas are registered": (scratch) =>
    scratch.assertFormula(10, `${PREFIX}COST(B2:D4,${SUPPLY_AND_DEMAND})`, [[1290]]),
  "Arguments may be skipped, and have decimals": (scratch) =>
    scratch.assertFormula(11, `${PREFIX}COST(B2:D4,${SUPPLY_AND_DEMAND},,44.5)`, [[1328.5]]),
  "A blank cost closes its lane": async (scratch) => {
    await scratch.put(13, WITH_BLANK.costs);
    await scratch.assertFormula(16, `${PREFIX}COST(A14:C16,${SUPPLY_AND_DEMAND})`, WITH_BLANK.z);
  },
  "An error among the costs gives an error": async (scratch) => {
    await scratch.put(18, [[{ formula: "=1/0" }]]);
    // A11 holds Z, so this cannot pass where the formulas are missing altogether.
    await scratch.assertFormula(19, `IF(ISERROR(${PREFIX}COST(A19,1,1)),A11,0)`, [[1290]]);
  },
  "A plan spills": (scratch) =>
    scratch.assertFormula(21, `${PREFIX}SOLVE(B2:D4,${SUPPLY_AND_DEMAND})`, PLAN),
  "A spilled cell is not typed over": async (scratch, workbook) => {
    const cell = scratch.at(21, 1);
    if ((await workbook.entries([cell]))[0] === SPILLED) return;
    const refusal = await workbook.enter([{ cell, entry: 9 }]).catch((error: unknown) => error);
    if (!(refusal instanceof Refusal)) throw new Error("It passed for a typed cell.");
  },
  "Ranges can be tracked": async (scratch, workbook) => {
    const area = scratch.at(1, 1, 3, 3);
    await workbook.track(CHECK_NAME, area);
    const found = await workbook
      .tracked([CHECK_NAME])
      .finally(() => workbook.track(CHECK_NAME, undefined));
    if (!sameArea(found.get(CHECK_NAME) ?? cellOf(area), area))
      throw new Error("The range was lost.");
  },
  "Settings are kept": async (_, workbook) => {
    const text = `${Date.now()} ${"é".repeat(9000)}`;
    await workbook.saveSetting(SETTING, text);
    assertSame(
      await workbook.loadSetting(SETTING).finally(() => workbook.saveSetting(SETTING, "")),
      text,
    );
  },
  "Edits reach the pane": async (scratch, workbook) => {
    const cell = scratch.at(26, 0);
    scratch.host.watched = cell;
    await workbook.read(cell);
    scratch.host.sawChange = false;
    await workbook.enter([{ cell, entry: 1 }]);
    await retryUntil(Date.now() + TIMEOUT_MS, () => {
      if (!scratch.host.sawChange)
        throw new Error("No change was heard of, so results may be out of date.");
    });
  },
  "50,000 cells move in one request": (scratch) => {
    const row = (i: number): number[] => Array.from({ length: 20 }, (_, j) => i + j / 8);
    return roundTrip(
      scratch,
      28,
      Array.from({ length: CELLS_PER_PIECE / 20 }, (_, i) => row(i)),
    );
  },
  "Large problems are solved in the background": async ({ host }) => {
    if (!(await host.runner.hasWorker()))
      throw new Error("They are solved in the page, and cannot be cancelled.");
  },
};
