// What release 7046b78 gave and stored. Its sentences may be reworded, and nothing else may change.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import stored from "../cases/released/7046b78-browser-storage.json";
import released from "../cases/released/7046b78.json";
import { closePages, launch, retrying } from "../support/browser";
import { commandInScratch } from "../support/command";
import { ROOT } from "../support/manifest";
import { openWorkbench } from "../support/workbench";

const library = jest.requireActual(ROOT);
const command = commandInScratch();
const WORKBOOK = join(ROOT, "test/cases/released/7046b78.xlsx");
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const plain = (value) => JSON.parse(JSON.stringify(value));

test("the exports, the add-in's id and each formula's parameters are still there", () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.exports));
  expect(read("manifest.xml")).toContain(`<Id>${released.manifestId}</Id>`);
  const { functions } = JSON.parse(read("dist/excel/functions.json"));
  for (const [formula, parameters] of Object.entries(released.parameters)) {
    const now = functions.find(({ name }) => name === formula).parameters;
    expect(now.slice(0, parameters.length).map(({ name }) => name)).toEqual(parameters);
    expect(now.slice(parameters.length).filter(({ optional }) => !optional)).toEqual([]);
  }
});

test("solve gives what it gave", () => {
  expect(plain(library.solve(released.solve.input))).toMatchObject(released.solve.result);
});

test.each(released.calls.map((call: any, k) => ({ ...call, id: call.id ?? k })))(
  "$formula gives what it gave: $id",
  ({ formula, args, result }) => {
    expect(plain(library.formulas[formula](...args))).toEqual(result);
  },
);

test.each(released.files)("the command still solves $id, with no question", ({ csv, cost }) => {
  const { stdout, stderr } = command.run("solve", "--json", command.file("case.csv", csv));
  expect(stdout ? JSON.parse(stdout).cost : stderr).toBe(cost);
});

test("the command solves a saved workbook's active model", () => {
  expect(JSON.parse(command.run("solve", "--json", WORKBOOK).stdout).cost).toBe(1325);
});

describe("the workbench opens, with its models, scenarios and live report,", () => {
  let browser;
  beforeAll(async () => (browser = await launch()));
  afterEach(() => closePages(browser));
  afterAll(() => browser.close());

  async function expectWhole({ pane, values, faults }) {
    await retrying.poll(() => values("Plan!B4")).toEqual([[1325]]);
    for (const [model, z, scenario] of [
      ["rates", "1,325", "More at Seattle"],
      ["lanes", "1,505", "More at Akron"],
    ]) {
      await pane.choose("Model", model);
      await pane.idle();
      await pane.tab("Plan");
      await pane.press("Solve");
      await pane.shows(z);
      await pane.tab("What-if");
      await pane.root.getByRole("button", { name: "Scenarios" }).click();
      await pane.says(scenario);
    }
    expect(faults).toEqual([]);
  }

  test("a saved workbook", async () => {
    const { url } = await command.serve("--port", "0", WORKBOOK);
    await expectWhole(await openWorkbench(browser, { url }));
  });

  test("what the browser kept", async () => {
    const bench = await openWorkbench(browser);
    await bench.reopenWith(stored["transport-solver"].workbench.work);
    await expectWhole(bench);
  });
});
