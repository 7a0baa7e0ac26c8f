import { closePages, launch, retrying } from "../support/browser";
import { Book } from "../support/excel/book";
import { openExcel } from "../support/excel/open";
import { openSidebar } from "../support/sheets/open";
import { SheetsBook } from "../support/sheets/services";
import { EXAMPLE } from "../support/tables";
import { openWorkbench } from "../support/workbench";

let browser;
beforeAll(async () => (browser = await launch()));
afterEach(() => closePages(browser));
afterAll(() => browser.close());

test("money follows the user's locale and the cost cells' format, in the pane and in a report", async () => {
  const book = new Book();
  book.put("A1", EXAMPLE);
  book.put("D4", [[{ value: 6, numberFormat: '#,##0.00\\ [$€-407]"/t"' }]]);
  const { pane } = await openExcel(browser, book, { locale: "de-DE" });
  await pane.press("Solve");
  await pane.shows("1.290,00\u00a0€");
  await pane.says(/at 7,00\u00a0€/);
  await pane.write("Frozen values");
  await pane.says("Written to");
  expect(book.sheet("Plan").cells.get("B4")).toEqual({ value: 1290, numberFormat: '#,##0.00" €"' });
});

describe("Check this host", () => {
  async function failures({ pane }, checks = 17) {
    await pane.root.getByRole("button", { name: "Check this host" }).click();
    const report = pane.root.getByRole("region", { name: "Host check" });
    await report.waitFor();
    expect(await report.getByRole("listitem").count()).toBe(checks);
    const failed = await report.locator("li:has([aria-label=Fails])").allInnerTexts();
    return failed.map((text) => text.split("\n")[0]);
  }
  const NEED_FORMULAS = [
    "The formulas are registered",
    "Arguments may be skipped, and have decimals",
    "A blank cost closes its lane",
    "An error among the costs gives an error",
    "A plan spills",
    "A spilled cell is not typed over",
  ];

  test("passes in the workbench, and leaves no sheet", async () => {
    const bench = await openWorkbench(browser);
    expect(await failures(bench)).toEqual([]);
    await retrying.poll(() => bench.inBook("return book.getSheets().length")).toBe(1);
    expect(bench.faults).toEqual([]);
  });

  test("passes in Excel's stand-in, with the checks of Excel's own", async () => {
    const book = new Book();
    const excel = await openExcel(browser, book);
    book.onFormula = (address, formula) =>
      setImmediate(() => excel.calculation.calculate(address, formula));
    expect(await failures(excel, 21)).toEqual([]);
    expect([book.sheets.length, book.names.size]).toEqual([1, 0]);
  });

  test("fails in Sheets' stand-in where that does not calculate, and where no Worker may start", async () => {
    const book = new Book();
    expect(
      await failures(await openSidebar(browser, new SheetsBook(book), { workers: false })),
    ).toEqual([...NEED_FORMULAS, "Large problems are solved in the background"]);
    expect([book.sheets.length, book.names.size]).toEqual([1, 0]);
  });
});

test("the workbench and its pane follow a change of the system's theme", async () => {
  const { page, pane } = await openWorkbench(browser);
  await page.emulateMedia({ colorScheme: "dark" });
  await retrying(pane.root).toHaveCSS("color-scheme", "dark");
  await retrying(page.locator(".univer-dark")).not.toHaveCount(0);
});
