// Tables with very many places, whose names may all sound like headings or totals.
import { solve } from "../../src";
import { Sheet } from "../../src/finder/sheet";
import { Memory, solveAt } from "../support/memory";
import { sum } from "../support/problems";
import { turned } from "../support/tables";

const PLANTS = ["Akron", "Boise", "Casper"];

/** A table with a row for each name, and its Z. */
function tableFor(names) {
  const costs = names.map((_, k) => PLANTS.map((_, i) => 11 + ((k * (7 + 6 * i) + 5 * i) % 89)));
  const demand = names.map((_, k) => 20 + (k % 9));
  const supply = PLANTS.map(() => 9 * names.length);
  const rows = [
    ["", ...PLANTS, "Demand"],
    ...names.map((name, k) => [name, ...costs[k], demand[k]]),
    ["Supply", ...supply, ""],
  ];
  return { rows, z: solve({ costs: turned(costs), supply, demand }).cost };
}

const numbered = (name, count) => Array.from({ length: count }, (_, k) => `${name} ${k + 1}`);

/** Counts the finder's looks at cells, which unlike its time are the same on every machine. */
async function looksFor(rows, z) {
  const { cell } = Sheet.prototype;
  let looks = 0;
  Sheet.prototype.cell = function (row, column) {
    looks++;
    return cell.call(this, row, column);
  };
  try {
    expect((await solveAt(new Memory({ A1: rows }), "C3")).cost).toBe(z);
  } finally {
    Sheet.prototype.cell = cell;
  }
  return looks;
}

describe.each([
  ["rows", (rows) => rows],
  ["columns", turned],
])("with a customer in each of many %s", (_, laidOut) => {
  test.each(["Order", "Max", "Total Wine", "Cost Plus"])(
    'the work grows only in step with the names like "%s 17"',
    async (name) => {
      const looks = [];
      for (const count of [100, 400]) {
        const { rows, z } = tableFor(numbered(name, count));
        looks.push(await looksFor(laidOut(rows), z));
      }
      expect(looks[1] / looks[0]).toBeLessThan(5);
    },
  );
});

test.each([
  ["Total of all shops", 100],
  ["Total of all shops", 0],
  ["Total of all shops", 50],
  ["Total", 50],
])('a row "%s" after %i of 100 shops of Total Wine is no place', async (label, after) => {
  const { rows, z } = tableFor(numbered("Total Wine", 100));
  const sums = turned(rows.slice(1, -1)).slice(1).map(sum);
  rows.splice(1 + after, 0, [label, ...sums]);
  const { cost, outcome } = await solveAt(new Memory({ A1: rows }), "C3");
  expect([cost, outcome.labels.destination.length]).toEqual([z, 100]);
});

test("codes under no heading are not matched to a list in silence, and the advice helps", async () => {
  const codes = [10_007, 10_010, 10_044, 10_052];
  const { rows, z } = tableFor(codes);
  const book = new Memory({
    A1: rows.slice(0, -1).map((cells) => cells.slice(0, -1)),
    "Rims!A1": [["Plant", "Supply"], ...PLANTS.map((name) => [name, 36])],
    "Rims!D1": [["Customer", "Demand"], ...rows.slice(1, -1).map((cells) => [cells[0], cells[4]])],
  });
  expect((await solveAt(book, "C3")).refusal).toContain("has no name, so the list in B2:B4");
  expect((await solveAt(book.put("A1", [["Code"]]), "C3")).cost).toBe(z);
});

test("a table may have more rows than a call can take arguments", async () => {
  const count = 130_000;
  const rows = [
    ["", "Akron", "Boise", "Demand"],
    ...Array.from({ length: count }, (_, k) => [k + 1, 3, 5, 2]),
    ["Supply", count, count, ""],
  ];
  expect((await solveAt(new Memory({ A1: rows }), "C3")).cost).toBe(8 * count);
});
