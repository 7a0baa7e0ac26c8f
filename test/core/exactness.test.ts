import fc from "fast-check";
import { solve } from "../../src";
import { Scale } from "../../src/exact/scale";
import { converted, expectSound, problems, sum } from "../support/problems";
import { holds } from "../support/seeded";

function attempt(problem) {
  try {
    return solve(problem);
  } catch (error) {
    if (error.kind !== "infeasible") throw error;
    return undefined;
  }
}

const shifted = (places) => (x) => Number(`${x}e${places}`);

test("moving the decimal point moves it in the answer, to the last digit", () => {
  const places = fc.constantFrom(-40, -13, -2, -1, 0, 9, 15, 30);
  holds(
    fc.tuple(problems(), places, places),
    ([problem, q, c]) => {
      const [plain, moved] = [
        attempt(problem),
        attempt(converted(problem, shifted(q), shifted(c))),
      ];
      expect(moved?.cost).toBe(plain && shifted(q + c)(plain.cost));
      for (const x of moved?.allocation.flat() ?? []) {
        expect(x).toBe(shifted(q)(Math.round(x / shifted(q)(1))));
      }
    },
    600,
  );
});

test("thirds and sevenths are exact, and so are products such as 3 * 0.1", () => {
  holds(problems(), (problem) => {
    const plain = attempt(problem);
    const fractions = attempt(
      converted(
        problem,
        (x) => x / 3,
        (x) => x / 7,
      ),
    );
    const products = attempt(
      converted(
        problem,
        (x) => x * 0.1,
        (x) => x * 1.1,
      ),
    );
    expect(fractions?.cost).toBe(plain && plain.cost / 21);
    expect(products?.cost).toBe(plain && (plain.cost * 11) / 100);
  });
});

test("rounding in computed inputs makes no bottleneck and leaves no dust", () => {
  holds(
    fc.tuple(problems(), fc.constantFrom(Math.PI, Math.SQRT2 / 1000)),
    ([problem, unit]) => {
      const computed = converted(
        problem,
        (x) => x * unit,
        (x) => x * Math.E,
      );
      const [plain, rough] = [attempt(problem), attempt(computed)];
      expect(rough === undefined).toBe(plain === undefined);
      if (!rough) return;
      expect(rough.cost / unit / Math.E).toBeCloseTo(plain.cost, 8);
      const amounts = [...rough.allocation.flat(), ...rough.surplus, ...rough.shortage];
      expect(amounts.filter((x) => x !== 0 && x < unit / 2)).toEqual([]);
      expectSound(computed, rough);
    },
    1000,
  );
});

test("cents decide between plans that must all use lanes of 1e30", () => {
  const permutations = (list) =>
    list.length === 0
      ? [[]]
      : list.flatMap((x) => permutations(list.filter((y) => y !== x)).map((rest) => [x, ...rest]));
  const five = (of) => fc.array(of, { minLength: 5, maxLength: 5 });
  const orders = permutations([0, 1, 2, 3, 4]);
  const lane = fc.tuple(
    fc.integer({ min: -3, max: 9 }),
    fc.constantFrom(-13, -2, -2, 15, 30, 30, 200),
  );

  holds(five(five(lane)), (lanes) => {
    const exact = (order) =>
      order.reduce(
        (z, j, i) => z + BigInt(lanes[i][j][0]) * 10n ** BigInt(lanes[i][j][1] + 13),
        0n,
      );
    const costs = lanes.map((row) => row.map(([digit, places]) => shifted(places)(digit)));
    const { allocation, cost } = solve({ costs, supply: [1, 1, 1, 1, 1], demand: [1, 1, 1, 1, 1] });
    const best = orders.map(exact).reduce((a, b) => (a < b ? a : b));
    expect(exact(allocation.map((row) => row.indexOf(1)))).toBe(best);
    expect(cost).toBe(shifted(-13)(best));
  });
});

test("opportunity costs beside 1e30 keep their cents", () => {
  const costs = [
    [1e30, 1e30, 1e30],
    [0.1, 0.3, 0.7],
    [0.2, 0.3, 0.9],
  ];
  const { opportunity } = solve({ costs, supply: [1, 2, 3], demand: [3, 1, 2] });
  expect(opportunity).toEqual([
    [0.6, 0.5, 0],
    [0, 0.1, 0],
    [0, 0, 0.1],
  ]);
});

test("costs at the edge of 32 bits keep their sign, as costs and as profits", () => {
  for (const cost of [2 ** 31 - 1, 2 ** 31, -(2 ** 31), 1 - 2 ** 31]) {
    const problem = { costs: [[cost, 0]], supply: [1], demand: [1, 1] };
    expect(solve(problem).cost).toBe(Math.min(cost, 0));
    expect(solve({ ...problem, goal: "max" }).cost).toBe(Math.max(cost, 0));
    expect(solve({ ...problem, costs: [[0, 0]], shortageCost: [cost, 0] }).cost).toBe(
      Math.min(cost, 0),
    );
  }
});

test("a tiny amount beside a huge one is not dust", () => {
  const { allocation } = solve({
    costs: [[1], [2]],
    supply: [1e-9, Math.PI * 1e12],
    demand: [1e12],
  });
  expect(allocation[0]).toEqual([1e-9]);
  expect(solve({ costs: [[1]], supply: [1e12 + 0.01], demand: [1e12] }).surplus).toEqual([0.01]);
});

test("shares that should total 1 balance", () => {
  const shares = fc
    .array(fc.double({ min: 0.01, max: 1, noNaN: true }), { minLength: 1, maxLength: 12 })
    .map((list) => list.map((x) => x / sum(list)));
  holds(fc.tuple(shares, shares), ([supply, demand]) => {
    const costs = supply.map((_, i) => demand.map((_, j) => Math.abs(i - j)));
    const problem = { costs, supply, demand, surplusCost: Infinity, shortageCost: Infinity };
    expect(sum(solve(problem).allocation.flat())).toBeCloseTo(1, 12);
  });
});

test("a scale holds every number of its set to 15 digits", () => {
  const numbers = fc.oneof(
    fc.double({ min: 1e-300, max: 1e300, noNaN: true }),
    fc.integer().map((x) => x / 100),
    fc.integer().map((x) => x / 7),
  );
  holds(fc.array(numbers, { minLength: 1 }), (values) => {
    const scale = Scale.of([values]);
    for (const x of values)
      expect(Math.abs(scale.value(scale.units(x)) - x)).toBeLessThanOrEqual(5.3e-15 * Math.abs(x));
  });
});
