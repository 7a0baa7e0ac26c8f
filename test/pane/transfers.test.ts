// A table this large is read and written in two pieces or more.
import { solve } from "../../src";
import { sizeOf } from "../../src/cells/address";
import { CELLS_PER_PIECE } from "../../src/cells/pieces";
import { runsOf } from "../../src/report/widths";
import { MemoryWorkbook } from "../support/memory-workbook";
import { openPane, solvedPane, type TestPane } from "../support/pane";
import { EXAMPLE, largeProblem, tableOf } from "../support/tables";

const problem = largeProblem(310);
let book: MemoryWorkbook;
let pane: TestPane;

/** Presses Cancel once the progress bar of a read or a write has left 0. */
async function cancelMidway(label) {
  const { busy } = await pane.until((state) => state.busy?.label === label && state.busy.done > 0);
  busy.cancel();
}

function failSecondWrite() {
  jest
    .spyOn(book, "write")
    .mockImplementationOnce(MemoryWorkbook.prototype.write)
    .mockRejectedValueOnce(new Error("The disk is full"));
}

beforeEach(async () => {
  book = new MemoryWorkbook({ A1: tableOf(problem) });
  pane = await openPane(book);
});

test("a long read can be cancelled, and Solve reads the table once", async () => {
  await Promise.all([pane.solve(), cancelMidway("Reading")]);
  expect([pane.cost, pane.messages]).toEqual([undefined, ""]);

  const read = jest.spyOn(book, "read");
  await pane.solve();
  expect(pane.cost).toBe(solve(problem).cost);
  const firstPieces = read.mock.calls.filter(
    ([{ row, rows, columns }]) => row === 0 && rows >= 160 && columns >= 310,
  );
  expect(firstPieces).toHaveLength(1);
});

test.each([
  ["was cancelled.", () => cancelMidway("Writing")],
  ["failed. The disk is full.", failSecondWrite],
])("a write to a new sheet that %s leaves no sheet", async (how, interrupt) => {
  await pane.solve();
  await Promise.all([interrupt(), pane.write({ live: false })]);
  expect(pane.messages).toBe(`The write ${how} The workbook is as it was.`);
  expect(await book.sheetNames()).toEqual(["Sheet1"]);
});

test("a write at a cell that fails says just what was written", async () => {
  await book.addSheet("Out");
  await pane.solve();
  failSecondWrite();
  await pane.write({ live: false, at: "Out!A1" });
  expect(pane.messages).toContain(
    'A1:LB1169 on the sheet "Out" was written. A1170:LB1328 may be cleared or partly written.',
  );
  expect(await book.usedArea("Out")).toMatchObject({ rows: 1169, columns: 6 });
});

describe("the report of a wide table", () => {
  const demand = Array.from({ length: 400 }, (_, k) => 1 + (k % 7));
  const costs = [3, 5].map((step) => demand.map((_, k) => 1 + ((k * step) % 11)));

  /** Gives the cells of a report at Out!A1, and how many were sent to the host for it. */
  async function written(before) {
    const book = new MemoryWorkbook({
      A1: tableOf({ costs, supply: [1000, 1000], demand }),
      "Out!A1": [],
      ...before,
    });
    const pane = await solvedPane(book);
    const write = jest.spyOn(book, "write");
    const writing = pane.write({ live: false, at: "Out!A1" });
    if (Object.keys(before).length > 0)
      (await pane.until((state) => state.question)).question.answer(true);
    await writing;
    const sizes = write.mock.calls.map(([{ area }]) => sizeOf(area));
    expect(Math.max(...sizes)).toBeLessThanOrEqual(CELLS_PER_PIECE);
    return { cells: book.get("Out!A1:OZ1000"), sent: sizes.reduce((sum, size) => sum + size) };
  }

  test("leaves the empty cells beside its lists alone, but clears filled ones", async () => {
    const overEmpty = await written({});
    const overFilled = await written({ "Out!KA300": [["old"]] });
    expect(overEmpty.cells).toEqual(overFilled.cells);
    expect(overEmpty.sent).toBeLessThan(overFilled.sent / 10);
  });
});

test("neighbouring columns of one width are set together", () => {
  expect(runsOf([20, 14, 14, 14, 12, 14])).toEqual([
    { column: 0, columns: 1, width: 20 },
    { column: 1, columns: 3, width: 14 },
    { column: 4, columns: 1, width: 12 },
    { column: 5, columns: 1, width: 14 },
  ]);
});

test("edits that come one by one during a long action are caught up with once", async () => {
  const book = new MemoryWorkbook({ A1: EXAMPLE, H1: [["mine"]] });
  const pane = await solvedPane(book);
  const solves = jest.spyOn(pane.solving, "solve");
  const writing = pane.write({ live: false, at: "H1" });
  const { question } = await pane.until((state) => state.question);
  solves.mockClear();

  jest.useFakeTimers();
  for (const cost of [4, 5, 6, 3]) {
    book.put("C3", [[cost]]);
    jest.runOnlyPendingTimers();
  }
  jest.useRealTimers();
  question.answer(false);
  await writing;
  await pane.caughtUp();
  expect([solves.mock.calls.length, pane.cost]).toEqual([1, 1290]);
});
