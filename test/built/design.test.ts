// Choices of yes or no in each host, with HiGHS in its real thread. test/core/design.test.ts has the optima.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

import { closePages, launch, retrying } from "../support/browser";
import { commandInScratch, csvOf } from "../support/command";
import { Book } from "../support/excel/book";
import { openExcel } from "../support/excel/open";
import { ROOT } from "../support/manifest";
import { rowOf } from "../support/report";
import { openSidebar } from "../support/sheets/open";
import { SheetsBook } from "../support/sheets/services";
import { EXAMPLE, largeProblem } from "../support/tables";
import { openWorkbench } from "../support/workbench";

/** With Omaha split, Akron and Boise would cost 35 + 11. As it is, Macon must open too. */
const SINGLE = [
  ["From / To", "Reno", "Omaha", "Tampa", "Supply", "Fixed cost"],
  ["Akron", 1, 2, 9, 10, 5],
  ["Boise", 9, 3, 1, 10, 6],
  ["Macon", 5, 4, 5, 10, 30],
  ["Yuma", 6, 6, 6, 10, 90],
  ["Demand", 6, 6, 6, "", ""],
  ["Single source", "yes", "yes", "yes", "", ""],
];

/** HiGHS has no proof of this one in a minute. */
function hardTable() {
  const { costs, demand } = largeProblem(80);
  const supply = costs.map((_, i) => 150 + ((i * 37) % 101));
  const fixedCost = supply.map((amount, i) => 20 * amount + ((i * 53) % 97));
  return [
    ["From / To", ...demand.map((_, j) => `Town ${j + 1}`), "Supply", "Fixed cost"],
    ...costs.map((row, i) => [`Site ${i + 1}`, ...row, supply[i], fixedCost[i]]),
    ["Demand", ...demand, "", ""],
    ["Single source", ...demand.map(() => "yes"), "", ""],
  ];
}

function bookWith(table) {
  const book = new Book();
  book.put("A1", table);
  book.select("B2");
  return book;
}

let browser;
beforeAll(async () => (browser = await launch()));
afterEach(() => closePages(browser));
afterAll(() => browser.close());

async function expectDecided(pane) {
  await pane.press("Solve");
  await pane.says("Open 3 of 4 sites");
  await retrying(pane.root.getByLabel("Total cost", { exact: true })).toHaveText("77");
  await pane.says("Proved best. Keeps to single sourcing.");
}

test("in Excel, a plain table loads none of it, and single sourcing loads HiGHS from the add-in's own site", async () => {
  const book = bookWith(EXAMPLE);
  const loaded = [];
  const before = (page) => page.context().on("request", (request) => loaded.push(request.url()));
  const { pane, page, faults } = await openExcel(browser, book, { before });
  const ours = () => loaded.flatMap((url) => /\/(design|highs|map)\.\w+\.js$/.exec(url)?.[1] ?? []);
  await pane.press("Solve");
  await pane.shows("1,290");
  expect(ours()).toEqual([]);

  book.addSheet("Sites");
  book.put("Sites!A1", SINGLE);
  book.select("Sites!B2");
  await expectDecided(pane);
  expect([...new Set(ours())]).toEqual(["design", "highs"]);
  await retrying(pane.root.getByRole("tab", { name: "Walkthrough" })).toHaveCount(0);
  await retrying.poll(() => page.workers().filter((own) => /highs/.test(own.url()))).toEqual([]);

  await pane.tab("What-if");
  await pane.choose("Status of Macon", "Force closed");
  await retrying(pane.root.getByLabel("Change in the total")).toHaveText("+72");
  await pane.press("Write");
  expect(rowOf(book.get("Decision!A1:F20"), "Total cost")[0]).toBe(149);
  expect(book.sheet("Decision").charts).toMatchObject([{ type: "BarStacked" }]);
  expect(faults).toEqual([]);
});

test("a long search shows its best cost and gap, and Stop keeps that plan and ends the Worker", async () => {
  const { pane, page, faults } = await openExcel(browser, bookWith(hardTable()));
  await pane.root.getByRole("button", { name: "Solve", exact: true }).click();
  await retrying(pane.root).toContainText(/Best so far: [\d,.]+, within [\d.]+%\. Stop keeps it/);
  await pane.press("Stop");
  await retrying(pane.root).toContainText(/Within [\d.]+% of the best possible\. Keeps to single/);
  await pane.says("Search for up to 5 minutes");
  await retrying.poll(() => page.workers().filter((own) => /highs/.test(own.url()))).toEqual([]);
  expect(faults).toEqual([]);
});

test("where HiGHS's script does not load, the pane says so and what can be done", async () => {
  const before = (page) => page.context().route(/highs\.\w+\.js/, (route) => route.abort());
  const { pane } = await openExcel(browser, bookWith(SINGLE), { before });
  await pane.press("Solve");
  await retrying(pane.root.getByRole("alert")).toContainText(
    /HiGHS solver could not be loaded here.*needed for single sourcing\. Without it/,
  );
});

test("the Sheets sidebar fetches HiGHS from its script project, or says that the file is missing", async () => {
  const host = new SheetsBook(bookWith(SINGLE));
  host.missingFiles = ["Highs"];
  const { pane, faults, calls } = await openSidebar(browser, host);
  expect(calls).not.toContain("packedHighs");
  await pane.press("Solve");
  await pane.says("the script project has no file Highs.html");
  host.missingFiles = [];
  await expectDecided(pane);
  expect(faults).toEqual([]);
});

test("the workbench decides its example, with single sourcing too", async () => {
  const { pane, faults } = await openWorkbench(browser);
  await pane.example("Which depots");
  await pane.press("Solve");
  await pane.says("Proved best.");
  await pane.unfoldRanges();
  await pane.unfold(/^Sites/);
  await pane.type("Single source", "yes");
  await pane.says("Proved best. Keeps to single sourcing.");
  expect(faults).toEqual([]);
});

describe("the command", () => {
  const command = commandInScratch();

  test("prints the decision and its proof, as text and as JSON", () => {
    const file = command.file("single.csv", csvOf(SINGLE));
    expect(command.run("solve", file).stdout).toMatch(
      /Open 3 of 4 sites: Akron, Boise, Macon\nClose: Yuma\n[^]*Fixed costs: 41\nSaves 90 [^]*Total cost Z = 77, proved best\n$/,
    );
    const result = JSON.parse(command.run("solve", file, "--json").stdout);
    expect(result).toMatchObject({
      cost: 77,
      bound: 77,
      proved: true,
      fixedCost: 41,
      costKeepingAll: 167,
    });
    expect(result.sites.map(({ open }) => open)).toEqual([true, true, true, false]);
    const tooFew = command.run("solve", file, "--max-open", "2");
    expect([tooFew.status, tooFew.stdout]).toEqual([1, ""]);
    expect(tooFew.stderr).toContain("No choice of 2 sites can serve");
    expect(command.run("solve", file, "--within", "5").status).toBe(2);
  });

  test("keeps the best plan so far on Ctrl+C", async () => {
    const file = command.file("hard.csv", csvOf(hardTable()));
    const main = join(ROOT, "dist/cli/main.mjs");
    const child = spawn(process.execPath, [main, "solve", file, "--json", "--seconds", "100"]);
    const said = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"])
      child[stream].on("data", (text) => (said[stream] += text));
    await retrying.poll(() => said.stderr).toMatch(/within [\d.]+%\. Ctrl\+C keeps it/);
    child.kill("SIGINT");
    expect((await once(child, "close"))[0]).toBe(0);
    expect(JSON.parse(said.stdout)).toMatchObject({
      proved: false,
      verdict: expect.stringMatching(/^within/),
    });
  });
});
