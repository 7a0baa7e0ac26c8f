import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launch, retrying } from "../support/browser";
import { commandInScratch, csvOf, WORKBOOK } from "../support/command";
import { EXAMPLE, EXAMPLE_PLAN } from "../support/tables";
import { openWorkbench } from "../support/workbench";

const command = commandInScratch();
const original = command.file("rates.xlsx", readFileSync(WORKBOOK));
const LABELS = ["=A1", "007", "+SUM(1)"];
let browser, bench, page, pane, saved;

const notice = (text) =>
  retrying(page.locator("#notice")).toContainText(text, { useInnerText: true });
const kept = () => retrying(page.locator("#kept")).toHaveText("Kept in this browser");
const pick = (path) => page.locator("#picker").setInputFiles(path);

/** What the second test leaves in the workbook. */
async function expectWork() {
  await retrying.poll(() => bench.values("Rates!H12:J14")).toEqual(EXAMPLE_PLAN);
  expect(await bench.values("Rates!B3:D3")).toEqual([LABELS]);
  await pane.press("Solve");
  await pane.shows("$1,325.00");
  await pane.tab("What-if");
  await pane.root.getByRole("button", { name: "Scenarios" }).click();
  await pane.says("More at Seattle");
}

beforeAll(async () => {
  const { url } = await command.serve("--port", "0", original);
  ({ page, pane } = bench = await openWorkbench((browser = await launch()), { url }));
});
afterEach(() => expect(bench.faults).toEqual([]));
afterAll(() => browser.close());

test("the command's file opens with its formulas and formats, and what it loses is named", async () => {
  await notice("Opened rates.xlsx");
  await notice("Left out: charts; data validation; comments;");
  expect(await bench.inBook('return book.getActiveSheet().getRange("D7").getFormula()')).toBe(
    "=3*10",
  );
  await bench.click("C5");
  await pane.press("Solve");
  await pane.shows("$1,290.00");
});

test("cells, spills, models and scenarios survive a reload", async () => {
  await bench.set("B3:D3", [LABELS.map((v) => ({ v, t: 1 }))]);
  await bench.set("H12", [["=TRANSPORT.SOLVE(B4:D6, E4:E6, B7:D7)"]]);
  await pane.options();
  await pane.type("Capacity", "45");
  await pane.trySupplyOf("Seattle");
  await pane.type("Supply", "70");
  await pane.root.getByRole("button", { name: "Scenarios" }).click();
  await pane.root.getByLabel("Scenario name").fill("More at Seattle");
  await pane.root.getByRole("button", { name: "Save", exact: true }).click();
  await pane.idle();
  await kept();
  await bench.restarting(() => page.reload());
  await expectWork();
});

test("a second tab waits, and unsaved work is not replaced unasked", async () => {
  const second = await page.context().newPage();
  await second.goto(page.url());
  await second.locator("#sheet[data-waiting]:empty").waitFor({ state: "attached" });
  await second.close();

  const asked = page.waitForEvent("dialog");
  await pick(command.file("other.csv", csvOf(EXAMPLE)));
  expect((await asked).message()).toContain('"rates" has changes that are in no file');
  await (await asked).dismiss();
  expect(await bench.values("B3:D3")).toEqual([LABELS]);
});

test("Save makes a new file, which the command solves with its model", async () => {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("#save").click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/^rates \d{4}-\d\d-\d\d \d{6}\.xlsx$/);
  await download.saveAs((saved = join(command.folder, "saved.xlsx")));
  expect(readFileSync(original).equals(readFileSync(WORKBOOK))).toBe(true);
  const { cost, shipments } = JSON.parse(command.run("solve", "--json", saved).stdout);
  expect([cost, new Set(shipments.map(({ to }) => to))]).toEqual([1325, new Set(LABELS)]);
});

test("a bad file changes nothing, and a dropped CSV file opens with its labels as text", async () => {
  await pick(command.file("bad.xlsx", "PK\x03\x04"));
  await notice("is damaged");
  const text = csvOf(EXAMPLE.with(0, ["", ...LABELS, "Supply"]), ";").replace("20", "20,5");
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([contents], "dropped.csv"));
    return transfer;
  }, text);
  await bench.restarting(() => page.dispatchEvent("#sheet", "drop", { dataTransfer }));
  expect(await bench.values("dropped!B1:D2")).toEqual([LABELS, [20.5, 7, 4]]);
});

test("the saved file opens whole", async () => {
  await bench.restarting(() => pick(saved));
  await expectWork();
});

test("shared formulas are calculated, and one that cannot be keeps its result", async () => {
  const shared = { formulaType: "shared", formulaSharedIndex: 0, formulaResult: 0 };
  const cells = [
    ["0,1", { ...shared, formula: "A1*2", formulaRef: "B1:B2" }],
    ["1,1", { ...shared, formula: "" }],
    ["0,2", { formula: "[1]Other!A1", formulaResult: 8 }],
    ["1,2", { formula: "MYMACRO(1)" }],
  ];
  page.once("dialog", (dialog) => dialog.accept());
  await bench.restarting(() =>
    pick(command.xlsx("odd.xlsx", [{ name: "Odd", rows: [[1], [2]], cells }])),
  );
  await notice("2 formulas that cannot be calculated here: Odd!C1 and Odd!C2");
  await retrying
    .poll(() => bench.values("B1:C2"))
    .toEqual([
      [2, 8],
      [4, "#N/A"],
    ]);
});

test("work of a newer version is left as it is", async () => {
  await bench.reopenWith({ version: 2 });
  await notice("newer version");
  await bench.set("H1", [[1]]);
  await retrying(page.locator("#kept")).toContainText("Not kept");
  expect(await bench.stored()).toEqual({ version: 2 });
});
