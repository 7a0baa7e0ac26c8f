// What a planner's reports say, for her table and for her lists.
import { formulas } from "../../src";
import { boxName } from "../../src/cells/address";
import { bandsOf, entriesOf } from "../../src/report/bands";
import { figureStyles } from "../../src/report/figures";
import { planPage } from "../../src/report/plan-page";
import { allAtOnce } from "../../src/interrupt/stepwise";
import type { Saving } from "../../src/today/saving";
import { figuresIn } from "../../taskpane/figures";
import { MemoryWorkbook } from "../support/memory-workbook";
import { solvedPane, type TestPane } from "../support/pane";
import { plannerInMemory } from "../support/planner-in-memory";
import { rowOf, sectionOf } from "../support/report";
import { EXAMPLE, LANES, PLACES } from "../support/tables";

const TABLE = "'Freight rates'!C5";
const LISTS = "Lanes!B5";
const PLANT_3 = "Plant 3 - Fort Wayne, IN";
const SHUTDOWN = { kind: "supply", place: PLANT_3, value: 0 } as const;
const DOLLARS = '"$"#,##0.00';

async function planner(at: string) {
  const book = await plannerInMemory();
  return { book, pane: await solvedPane(book, at) };
}

const reportOn = (book: MemoryWorkbook, sheet: string) => book.get(`${sheet}!A1:F260`);
const textOf = (rows) =>
  rows
    .flat()
    .filter((cell) => typeof cell === "string")
    .join("\n");
const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);

async function saveAs(pane: TestPane, name: string, ...changes) {
  pane.whatIf.try(changes);
  await pane.whatIf.saveScenario(name);
}

describe.each([
  ["table", TABLE, 442260.2, [4880, 1920, 6800]],
  ["lists", LISTS, 452239.5, [1340, 2760, 4100]],
])("the frozen report of the %s", (_, at, z, plant3) => {
  test("has Z, the date, each plant and the findings on the page that is printed", async () => {
    const { book, pane } = await planner(at);
    await pane.write({ live: false });
    const { printed, filter, frozenColumns } = book.setups.get("Plan");
    const first = book.get(`Plan!${boxName(printed)}`);
    expect(printed.rows).toBeLessThan(45);
    expect(first[1][0]).toMatch(new RegExp(`^Frozen on .*${new Date().getFullYear()}`));
    expect(rowOf(first, "Total cost Z")[0]).toBe(z);
    expect(rowOf(first, "Short")[0]).toBe(0);
    expect(textOf(sectionOf(first, "Findings"))).toMatch(/Each extra unit at Plant .* saves \$\d/);
    expect(first.findLast(([name]) => name === PLANT_3).slice(1, 4)).toEqual(plant3);
    const other = first.find(([name]) => /^Other cost/.test(name))?.[5] ?? 0;
    expect(rowOf(first, "All origins")[4] + other).toBeCloseTo(z);

    const [header, ...shipments] = book.get(`Plan!${boxName(filter)}`);
    expect(header).toEqual(["From", "To", "Quantity", "Unit cost", "Cost"]);
    expect(sum(shipments, 4)).toBeCloseTo(z);
    expect(frozenColumns).toBe(1);
  });

  test("has one format for money, one for quantities and one for shares", async () => {
    const { book, pane } = await planner(at);
    await pane.write({ live: false });
    const numbers = book.sheets
      .get("Plan")
      .flat()
      .filter((cell) => typeof cell?.value === "number" && !cell.formula);
    const formats = new Set(numbers.map(({ format }) => format));
    expect(formats).toEqual(new Set([DOLLARS, '#,##0;-#,##0;"–"', "0.0%"]));
  });

  test("is not taken for more of the problem", async () => {
    const { book, pane } = await planner(at);
    await pane.write({ live: false });
    await pane.write({ live: false, at: `${at.split("!")[0]}!AD1` });
    await pane.reports.writeSensitivity();
    book.settings.clear();
    const anew = await solvedPane(book, at);
    expect([anew.cost, anew.messages]).toEqual([z, ""]);
  });
});

test("a live report holds its saving against the cells of today's plan", async () => {
  const { book, pane } = await planner(TABLE);
  await pane.type("today", "Today!A1:Z7");
  await pane.write({ live: true });
  const report = reportOn(book, "Plan");
  expect(rowOf(report, "Saving over today")).toBeDefined();
  expect(sectionOf(report, "Findings")[0][0].formula).toContain("SUMPRODUCT('Today'!$A$1:$Z$7,");
});

test("a lane that was typed with no format does not take the currency away", async () => {
  const { book, pane } = await planner(LISTS);
  book.put("Lanes!A62", [[PLANT_3, "Pendrake Fairway Denver CO", 99]]);
  await pane.write({ live: false });
  expect(book.sheets.get("Plan")[3][1].format).toBe(DOLLARS);
});

test("every lane of a list has its cost", async () => {
  const { book, pane } = await planner(LISTS);
  await pane.write({ live: false });
  const [header, ...lanes] = sectionOf(reportOn(book, "Plan"), "All lanes");
  expect(header).toEqual(["From", "To", "Unit cost", "Quantity", "Opportunity", "Cost"]);
  expect(lanes).toHaveLength(60);
  for (const [, , rate, quantity, , cost] of lanes) expect(cost || 0).toBeCloseTo(rate * quantity);
});

test("the formulas of a live report give the rows of a frozen one", async () => {
  const table = new MemoryWorkbook({ A1: EXAMPLE }).put("D5", [[45]]);
  const lists = new MemoryWorkbook({ A1: LANES, I1: PLACES });
  for (const book of [table, lists]) await (await solvedPane(book)).write({ live: false });
  const [costs, supply, demand] = ["A1:D4", "E2:E4", "B5:D5"].map((range) => table.get(range));
  expect(formulas.TOTALS(costs, supply, demand, "destinations")[1]).toEqual(
    expect.arrayContaining(["Reno", 35, 15, 50, 0.7]),
  );
  for (const kind of ["origins", "destinations"]) {
    for (const row of formulas.TOTALS(costs, supply, demand, kind))
      expect(reportOn(table, "Plan")).toContainEqual(row);
    for (const row of formulas.NETWORKTOTALS(LANES, PLACES, kind))
      expect(reportOn(lists, "Plan")).toContainEqual(row);
  }
  expect(sectionOf(lists.get("Plan!A1:E90"), "Shipments")).toEqual(
    formulas.NETWORKSHIPMENTS(LANES, PLACES),
  );
});

describe("the comparison with today", () => {
  const SAVING = {
    todayZ: 480000,
    amount: 37739.8,
    share: 0.0786,
    moreDelivered: 0,
    breaches: [],
    brokenLimits: 0,
    uncosted: 0,
  };

  test("is no saving where today's plan ships on a closed lane", async () => {
    expect(String(await firstRows({ uncosted: 20 }))).toContain("Not like for like.");
  });

  async function firstRows(saving: Partial<Saving>, changes = [], shortAt?: number) {
    const { reading, outcome } = (await planner(TABLE)).pane.state;
    const shortage = outcome.shortage.map((_, k) => (k === shortAt ? 100 : 0));
    const steps = planPage({
      title: "Plan",
      date: "today",
      money: reading.money,
      figures: figuresIn(reading.money),
      corner: { sheet: "Plan", row: 0, column: 0, rows: 1, columns: 1 },
      outcome: { ...outcome, shortage, saving: { ...SAVING, ...saving } },
      findings: [{ kind: "supply", place: PLANT_3, gain: 2, changes: [] }],
      changes,
    });
    return entriesOf(bandsOf(allAtOnce(steps))[0]).slice(0, 20);
  }

  test("is a saving where both plans deliver alike, and names the limits that today breaks", async () => {
    const rows = await firstRows({ breaches: ["Plant 2 ships too much."] });
    expect(rowOf(rows, "Saving over today").slice(0, 2)).toEqual([
      37739.8,
      " 7.9% of today's $480,000.00",
    ]);
    expect(textOf(rows)).toContain("Plant 2 ships too much.");
  });

  test("is an extra cost where today's plan is cheaper", async () => {
    expect(rowOf(await firstRows({ amount: -5 }), "Extra cost over today")[0]).toBe(5);
  });

  test.each([
    ["delivery differs", [{ moreDelivered: -300 }], "delivers 300 less than today's plan"],
    ["a what-if leaves demand short", [{}, [SHUTDOWN], 2], "leaves 100 of the demand short"],
  ])("calls nothing a saving where %s", async (_, given, lead) => {
    const rows = await firstRows(...(given as Parameters<typeof firstRows>));
    expect(rows[2][0]).toContain(lead);
    expect(rowOf(rows, "Z of today's plan")[0]).toBe(480000);
    expect(textOf(rows)).not.toMatch(/sav(es|ing)/i);
  });
});

describe("scenarios", () => {
  test("stand side by side after the sheet, with a shortage said before Z", async () => {
    const { book, pane } = await planner(LISTS);
    await saveAs(pane, "=Shutdown", SHUTDOWN);
    await saveAs(pane, "Lost", { kind: "demand", place: "Nowhere", value: 1 });
    await pane.reports.writeScenarioSummary();
    const summary = book.get("Scenarios!A1:D90");
    expect(rowOf(summary, "Scenario")).toEqual(["The sheet as it is", "=Shutdown", "Lost"]);
    expect(rowOf(summary, "Changes")[1]).toBe(`${PLANT_3} has 0`);
    const [warnings, ...results] = sectionOf(summary, "Results");
    expect(warnings.slice(2)).toEqual([
      "Leaves 1,220 more short, so Z is not like for like.",
      expect.stringMatching(/^No plan.*"Nowhere"/),
    ]);
    expect(rowOf(results, "Short")).toEqual([0, 1220, ""]);
    expect(rowOf(results, "Total cost Z")).toEqual([452239.5, 412817, ""]);
    expect(rowOf(results, "Difference in Z")).toEqual(["", -39422.5, ""]);
    expect(rowOf(sectionOf(summary, "Use of each origin"), PLANT_3)).toEqual([
      1340 / 4100,
      "no supply",
      "",
    ]);
    const lanes = sectionOf(summary, "Lanes that differ");
    expect(lanes.filter(([, before, after]) => before === after)).toEqual([]);
    expect(
      sum(
        lanes.filter(([name]) => name.startsWith(PLANT_3)),
        1,
      ),
    ).toBe(1340);
  });

  test("one is reported in full by its name, whatever is being tried", async () => {
    const { book, pane } = await planner(LISTS);
    await saveAs(pane, "Shutdown", SHUTDOWN);
    pane.whatIf.try([]);
    await pane.reports.writeScenario("Shutdown");
    const report = reportOn(book, "Scenario");
    expect(report[2][0]).toBe("This plan leaves 1,220 of the demand short.");
    expect(rowOf(report, "Total cost Z")[0]).toBe(412817);
    expect(textOf(sectionOf(report, "What if"))).toBe(`${PLANT_3} has 0.\n\n\n\n\n`);
    expect(textOf(report)).not.toMatch(/sav(es|ing)/i);
  });

  test("nothing is written where there are none, or none of that name", async () => {
    const { book, pane } = await planner(TABLE);
    const sheets = book.sheets.size;
    await pane.reports.writeScenarioSummary();
    expect(pane.messages).toContain("no scenario to compare");
    await pane.reports.writeScenario("Gone");
    expect(pane.messages).toContain('no longer a scenario named "Gone"');
    expect(book.sheets.size).toBe(sheets);
  });
});

test("the sensitivity sheet leads with the plant where one more unit is worth most", async () => {
  const { book, pane } = await planner(TABLE);
  await pane.reports.writeSensitivity();
  const report = reportOn(book, "Sensitivity");
  const top = report.findIndex(([first]) => first === "Supply at");
  expect(top).toBeLessThan(12);
  expect(report[top + 1].slice(0, 4)).toEqual(["Plant 2 - Spartanburg, SC", -11.72, 5200, 5650]);
});

describe("quantities beside the lanes", () => {
  const beside = (pane: TestPane, live = false) => pane.write({ live, beside: true });

  test("get room between the lanes and the places, if the user agrees", async () => {
    const { book, pane } = await planner(LISTS);
    const before = book.get("Lanes!A1:M61");
    await pane.confirming(beside(pane), "Leave the sheet");
    expect(book.get("Lanes!A1:M61")).toEqual(before);

    expect(await pane.confirming(beside(pane), "Insert")).toBe(
      "Insert 2 columns beside the lanes?",
    );
    expect(book.get("Lanes!D1:H1")).toEqual([
      ["Max pallets", "Quantity", "Opportunity", "", "Location"],
    ]);
    expect(book.get("Lanes!H1:J61")).toEqual(before.map((row) => row.slice(5, 8)));
    await pane.refresh();
    expect(pane.cost).toBe(452239.5);
    expect(await pane.confirming(beside(pane), "Replace")).toMatch(/^Replace \d+ filled cells/);
  });

  test("a live formula reads the places where they now stand", async () => {
    const { book, pane } = await planner(LISTS);
    await pane.confirming(beside(pane, true), "Insert");
    expect(book.get("Lanes!F1")[0][0].formula).toContain(
      "NETWORK('Lanes'!$A$1:$D$61,'Lanes'!$J$1:$L$21)",
    );
  });

  test("do not jump over a table that is no part of the problem", async () => {
    const book = new MemoryWorkbook({ A1: LANES, F1: [["Staff"], ["Ann"]], A20: PLACES });
    const pane = await solvedPane(book, "B3");
    await pane.confirming(beside(pane), "Insert");
    expect(book.get("E1:H1")).toEqual([["Quantity", "Opportunity", "", "Staff"]]);
  });
});

test.each([
  ["a live report at the end of a rim", TABLE, "'Freight rates'!AA10", true],
  ["a report under a list, where it would be read as lanes", LISTS, "Lanes!A70", false],
])("%s is refused", async (_, problem, at, live) => {
  const { book, pane } = await planner(problem);
  await pane.write({ live, at });
  expect(pane.messages).toContain("in line with the inputs");
  expect(book.get(at)).toEqual([[""]]);
});

test.each([
  [[1200, 0], "#,##0"],
  [[0.1 + 0.2, 7.25], "#,##0.00"],
  [[10 / 3, 5], "#,##0.00"],
  [[0.00001234567, 5], "#,##0.0000000"],
  [[1e-20], undefined],
  [[1e20], undefined],
])("totals such as %j have the format %s", (values, format) => {
  expect(figureStyles({ quantity: [], rate: [], total: [values] }).total.numberFormat).toBe(format);
});
