import fc from "fast-check";
import { formulas, solve } from "../../src";
import { boxName, parseArea } from "../../src/cells/address";
import { extentOf, listHeadersIn } from "../../src/finder/lists/headers";
import { allAtOnce } from "../../src/interrupt/stepwise";
import { findTable } from "../support/find-table";
import { sum } from "../support/problems";
import { holds } from "../support/seeded";
import { EXAMPLE, LANES, PLACES, turned } from "../support/tables";

function padded(rows) {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill("")]);
}

/** The ranges found from a cell, as costs, supply and demand, then any prices. */
function found(rows, cell) {
  const { costs, supply, demand, ...prices } =
    findTable(padded(rows), parseArea(cell))?.boxes ?? {};
  return (
    costs &&
    [costs, supply, demand, ...Object.values<any>(prices)]
      .map((box) => (box ? boxName(box) : "?"))
      .join(" ")
  );
}

const [HEADER, ...ORIGINS] = EXAMPLE.slice(0, 4);
const DEMAND = EXAMPLE[4];
const BARE = EXAMPLE.slice(1).map((row) => row.slice(1));

test("from any cell of any layout, the ranges found give the problem's Z", () => {
  const features = [
    "labels",
    "headings",
    "numeric",
    "title",
    "totals",
    "gapBeside",
    "gapUnder",
    "gapInside",
    "notes",
    "turn",
    "closed",
    "neighbour",
  ];
  const list = (length, min, max) =>
    fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
  const cases = fc
    .tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 4 }))
    .chain(([m, n]) =>
      fc.record({
        costs: fc.array(list(n, 1, 9), { minLength: m, maxLength: m }),
        supply: list(m, 40, 90),
        demand: list(n, 40, 90),
        has: fc.record(Object.fromEntries(features.map((name) => [name, fc.boolean()]))),
        pick: fc.nat(),
      }),
    );

  holds(
    cases,
    ({ supply, demand, has, pick, ...problem }) => {
      const headed = has.labels && has.headings;
      const costs = has.closed
        ? problem.costs.with(1, problem.costs[1].with(0, null))
        : problem.costs;
      const name = (word, k) => (has.numeric && headed ? 7001 + k : `${word} ${k}`);
      const line = (label, cells, rim) => [
        ...(has.labels ? [label] : []),
        ...cells,
        ...(has.gapBeside ? [""] : []),
        rim,
      ];
      const body = costs.map((row, i) =>
        line(
          name("Plant", i),
          row.map((cost) => cost ?? ""),
          supply[i],
        ),
      );
      let rows = padded([
        ...(has.labels
          ? [
              line(
                "",
                demand.map((_, j) => name("Store", j)),
                headed ? "Supply (t)" : "",
              ),
            ]
          : []),
        ...(has.gapInside ? body.toSpliced(1, 0, []) : body),
        ...(has.gapUnder ? [[]] : []),
        line(headed ? "Demand" : "", demand, has.totals ? sum(supply) : ""),
      ]);
      if (has.turn && headed) rows = turned(rows);
      const filled = rows.flatMap((cells, row) =>
        cells.flatMap((cell, column) => (cell === "" ? [] : [{ row, column }])),
      );
      const { row, column } = filled[pick % filled.length];

      if (has.notes)
        rows = [
          ...rows.map((cells, k) => (k === 1 ? [...cells, "new this year"] : cells)),
          [],
          ["Rates from March"],
        ];
      if (has.neighbour) rows = [...rows, [], ...EXAMPLE];
      const above = has.title ? [["Freight plan for 2027"], []] : [];
      const grid = padded([...above, ...rows].map((cells) => ["", ...cells]));

      const { boxes } = findTable(grid, { row: row + above.length, column: column + 1 });
      const cellsIn = (box) =>
        grid
          .slice(box.row, box.row + box.rows)
          .map((cells) => cells.slice(box.column, box.column + box.columns));
      const args = [boxes.costs, boxes.supply, boxes.demand].map(cellsIn);
      expect(formulas.COST(...args, "", "", "", "", 50)).toBe(
        solve({ costs, supply, demand, shortageCost: 50 }).cost,
      );
    },
    2000,
  );
});

test.each([
  ["a title, from the title", [["Supply plan"], [], ...EXAMPLE], "A1", "A3:D6 E4:E6 B7:D7"],
  [
    "a title and a setting right above",
    [["Freight"], ["Year", 2027], ...EXAMPLE],
    "B5",
    "A3:D6 E4:E6 B7:D7",
  ],
  [
    "a total under the supplies",
    [...EXAMPLE, ["Total", "", "", "", 160]],
    "E6",
    "A1:D4 E2:E4 B5:D5",
  ],
  [
    "rims headed Total",
    [HEADER.with(4, "Total"), ...ORIGINS, ["Total", 50, 80, 30, 160]],
    "B2",
    "A1:D4 E2:E4 B5:D5",
  ],
  [
    "a heading merged over two rows",
    [["", "To", "", "", "Supply"], HEADER.with(4, ""), ...ORIGINS, DEMAND],
    "B3",
    "A2:D5 E3:E5 B6:D6",
  ],
  [
    "a spilled plan right beside it",
    EXAMPLE.map((row, k) => (k % 4 ? [...row, 0, 40, 20] : row)),
    "B2",
    "A1:D4 E2:E4 B5:D5",
  ],
  [
    "a second table beside it",
    EXAMPLE.map((row) => [...row, "", ...row]),
    "I3",
    "G1:J4 K2:K4 H5:J5",
  ],
  [
    "supply on the left",
    EXAMPLE.map((row) => [row[0], row[4], ...row.slice(1, 4)]),
    "D3",
    "C1:E4 B2:B4 C5:E5",
  ],
  [
    "prices beside the rims",
    [
      [...HEADER, "Surplus cost"],
      ...ORIGINS.map((row) => [...row, 1]),
      DEMAND,
      ["Shortage cost", 9, 9, "M"],
    ],
    "B2",
    "A1:D4 E2:E4 B5:D5 F2:F4 B6:D6",
  ],
  [
    "a place named like a rim",
    [HEADER.with(2, "Tractor Supply"), ...ORIGINS, DEMAND],
    "B2",
    "A1:D4 E2:E4 B5:D5",
  ],
  [
    "places called Demand 1 and so on",
    [["", "Demand 1", "Demand 2", "Demand 3", "Plant capacity"], ...ORIGINS, DEMAND],
    "B2",
    "A1:D4 E2:E4 B5:D5",
  ],
  [
    "headings in another language",
    [HEADER.with(4, "供給"), ...ORIGINS, DEMAND.with(0, "需要")],
    "B2",
    "A1:D4 E2:E4 B5:D5",
  ],
  [
    "a slip and an error among the costs",
    EXAMPLE.with(2, ["Tulsa", "#N/A", "three", 6, 40]),
    "C3",
    "A1:D4 E2:E4 B5:D5",
  ],
  ["one destination", EXAMPLE.map((row) => [row[0], row[1], row[4]]), "B2", "A1:B4 C2:C4 B5"],
  ["one origin", [HEADER, ORIGINS[0], DEMAND], "B2", "A1:D2 E2 B3:D3"],
  ["no labels", BARE, "A1", "A1:C3 D1:D3 A4:C4"],
  ["no rims", EXAMPLE.slice(0, 4).map((row) => row.slice(0, 4)), "B2", "A1:D4 ? ?"],
  ["no demand", EXAMPLE.slice(0, 4), "B2", "A1:D4 E2:E4 ?"],
  [
    "a distance table with a blank diagonal",
    [
      ["", "A", "B", "C"],
      ["A", "", 1, 2],
      ["B", 1, "", 3],
      ["C", 2, 3, ""],
    ],
    "C2",
    "A1:D4 ? ?",
  ],
  ["nothing near", [...EXAMPLE, [], [], [], [], []], "A10", undefined],
])("%s", (_, rows, cell, ranges) => {
  expect(found(rows, cell)).toBe(ranges);
});

test("any cells give a table inside the grid, or none", () => {
  const cell = fc.constantFrom(
    "",
    "",
    1,
    2,
    3,
    "M",
    "Supply",
    "Demand",
    "Total",
    "Reno",
    "Surplus cost",
  );
  holds(
    fc.tuple(
      fc.array(fc.array(cell, { maxLength: 6 }), { minLength: 1, maxLength: 6 }),
      fc.nat(7),
      fc.nat(7),
    ),
    ([rows, row, column]) => {
      const grid = padded(rows);
      for (const box of Object.values<any>(findTable(grid, { row, column })?.boxes ?? {})) {
        expect(
          box.rows > 0 &&
            box.columns > 0 &&
            grid[box.row + box.rows - 1][box.column + box.columns - 1] !== undefined,
        ).toBe(true);
      }
    },
    3000,
  );
});

describe("lists", () => {
  const rowsOf = (list, rows, known?) =>
    allAtOnce(
      extentOf(
        list,
        rows.map((row) => [0, 1, 2, 3].map((k) => row[k] ?? "")),
        known,
      ),
    ).rows;

  test("are known by their headers, side by side, and without the user's own columns", () => {
    const row = ["Note", "Plant", "Customer", "Rate", "Quantity", "", "", "Supply", "Demand"];
    expect(
      allAtOnce(listHeadersIn([["Rates"], row])).map(({ list, box }) => [list, boxName(box)]),
    ).toEqual([
      ["lanes", "B2:D2"],
      ["places", "G2:I2"],
    ]);
    expect(
      allAtOnce(
        listHeadersIn(EXAMPLE.with(0, ["From / To", "Cost Center", "Omaha", "Tampa", "Supply"])),
      ),
    ).toEqual([]);
  });

  test("run past gaps, repeated headers and slips, and end before notes and other lists", () => {
    const gap = [[], [], [], []];
    expect(
      rowsOf("lanes", [...LANES, ...gap, LANES[0], ["Hub", "Reno", 1], ["Hub", "Waco", "two"]]),
    ).toBe(19);
    expect(rowsOf("lanes", [...LANES, [], ["Places"], ...PLACES])).toBe(12);
    expect(rowsOf("places", [...PLACES, ...gap, ["Fuel price", 3.2]])).toBe(7);
    expect(rowsOf("places", [...PLACES, ...gap, ["Yard", 5]], new Set(["yard"]))).toBe(12);
  });
});
