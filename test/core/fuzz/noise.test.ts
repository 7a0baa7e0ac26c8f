// Text and cells that are wholly random, or very long, give a result or one of our own errors.
import fc from "fast-check";
import { formulas, TransportError } from "../../../src";
import { areaName, type Box, fitsOnSheet, parseArea } from "../../../src/cells/address";
import { contentOf } from "../../../src/cells/cell";
import { extentOf, listHeadersIn } from "../../../src/finder/lists/headers";
import { allAtOnce } from "../../../src/interrupt/stepwise";
import { regionAround } from "../../../src/finder/region";
import { findTable } from "../../support/find-table";
import { holds } from "../../support/seeded";

const textOf = (...parts) =>
  fc.oneof(
    fc.string({ unit: fc.constantFrom(...parts), maxLength: 14 }),
    fc.string({ unit: "binary" }),
  );
const numeric = textOf(..."0159.,-+eE ()$€'%٣−#!", "USD", "kr.", "000");
const corner = fc.string({
  unit: fc.constantFrom("A", "$B", "XFD", "1", "$9", "0", "1048576"),
  maxLength: 3,
});
const address = fc.oneof(
  textOf(..."A1:$!'Z09 ="),
  fc.tuple(textOf(..."a'! ="), corner, corner).map(([sheet, from, to]) => `${sheet}!${from}:${to}`),
);
const WORDS =
  "Supply,Demand,Total,From,To,Cost,Name,Capacity,Reno,M,-,n/a,#N/A,max,low,1.200".split(",");
const cell = fc.oneof(
  { arbitrary: fc.nat(9), weight: 8 },
  { arbitrary: fc.constantFrom("", null, ...WORDS), weight: 6 },
  fc.oneof(numeric, fc.double(), fc.boolean(), fc.date()),
);
const gridOf = (rows, columns) =>
  fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), {
    minLength: rows,
    maxLength: rows,
  });
const size = (most) => fc.integer({ min: 1, max: most });
const grid = (most) => fc.tuple(size(most), size(most)).chain(([m, n]) => gridOf(m, n));

test("text that is read as a number gives one under some decimal mark", () => {
  holds(
    numeric,
    (text) => {
      const content = contentOf(text);
      const readings = content.kind === "number" ? Object.values(content.readings) : [0];
      expect(readings.some((value) => typeof value === "number" && !Number.isNaN(value))).toBe(
        true,
      );
    },
    500,
  );
});

test("an address that is read lies on the sheet, and is read again from its name", () => {
  holds(
    address,
    (text) => {
      const area = parseArea(text, "Home");
      if (area?.sheet) expect([fitsOnSheet(area), parseArea(areaName(area))]).toEqual([true, area]);
    },
    500,
  );
});

test("what the finders find lies inside the grid", () => {
  holds(
    fc.tuple(grid(8), fc.nat(9), fc.nat(9)),
    ([cells, row, column]) => {
      const heads = allAtOnce(listHeadersIn(cells));
      const boxes = [
        ...Object.values<Box>(findTable(cells, { row, column })?.boxes ?? {}),
        ...heads.map(({ box }) => box),
      ];
      const outside = boxes.filter(
        (box) =>
          box &&
          !(
            fitsOnSheet(box) &&
            box.row + box.rows <= cells.length &&
            box.column + box.columns <= cells[0].length
          ),
      );
      expect(outside).toEqual([]);
      for (const { list, box } of heads)
        expect(allAtOnce(extentOf(list, cells.slice(box.row))).rows).toBeLessThanOrEqual(
          cells.length,
        );
    },
    50,
  );
});

test("every formula answers any cells, or says what is wrong with them", () => {
  const fitting = fc
    .tuple(size(3), size(3))
    .chain(([m, n]) => fc.tuple(gridOf(m, n), gridOf(m, 1), gridOf(1, n)));
  const any = fc.oneof(cell, grid(4));
  const args = fc.tuple(
    fc.oneof(fitting, fc.tuple(any, any, any)),
    fc.array(any, { maxLength: 3 }),
  );
  holds(
    fc.tuple(fc.constantFrom(...Object.keys(formulas)), args),
    ([name, given]) => {
      let result;
      try {
        result = formulas[name](...given.flat());
      } catch (error) {
        return expect(error).toBeInstanceOf(TransportError);
      }
      expect(
        [result].flat(2).filter((value) => typeof value !== "string" && !Number.isFinite(value)),
      ).toEqual([]);
    },
    300,
  );
});

// A pattern that backtracks would need hours for these, and so would never pass.
test.each([..."1 ,.'#-($A:!", "1,", "1 ", "a ", "Total ", "(a", "٣"])(
  "a million of %j are read",
  (unit) => {
    for (const text of [unit.repeat(1e6) + "x!", `a${unit.repeat(1e6)}?x`]) {
      expect(contentOf(text).kind).toBe("word");
      expect(parseArea(text)).toBeUndefined();
      const cells = [
        [text, "A", text],
        [text, 1, 2],
        [text, 2, ""],
      ];
      expect(findTable(cells, { row: 1, column: 1 })?.boxes.costs).toBeDefined();
      expect(allAtOnce(listHeadersIn(cells))).toEqual([]);
      const places = [
        [text, 1, 0],
        ["B", 0, 1],
      ];
      expect(
        formulas.NETWORKCOST(
          [
            ["From", "To", "Cost"],
            [text, "B", 2],
          ],
          places,
        ),
      ).toBe(2);
    }
  },
);

test("finding a long list's region looks at each cell once", () => {
  let looks = 0;
  const row = new Proxy(["A", "B", 1], { get: (cells, key) => (looks++, cells[key]) });
  const region = regionAround(new Array(5000).fill(row), { row: 2, column: 1 }, 2);
  expect(region).toEqual({ row: 0, column: 0, rows: 5000, columns: 3 });
  expect(looks).toBeLessThanOrEqual(5000 * 6);
});
