import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { formulas, solve } from "../../src";
import { withInterruptCheck } from "../../src/interrupt/interrupt";
import { loadOracle } from "../support/highs";
import { verdict } from "../support/lists";
import { ROOT } from "../support/manifest";
import { loadNetworkOracle } from "../support/networks";
import { converted, expectSound, problems, sum, zOf } from "../support/problems";
import { expectReached, holds } from "../support/seeded";
import { rateCards, roadMaps } from "../support/structured";
import { largeProblem } from "../support/tables";

/** A second copy of the library, in a host that refuses WebAssembly, and what its kernel did. */
let plain;
const coarseSizes: number[] = [];
let oracle;

beforeAll(async () => {
  oracle = await loadOracle();
  const { Instance } = WebAssembly;
  const made = jest.spyOn(WebAssembly, "Instance");
  made.mockImplementation((...args) => new Instance(...args));
  solve(largeProblem(2));
  expect(made.mock.results.map(({ type }) => type)).toEqual(["return"]);
  made.mockImplementation(() => {
    throw new Error("Forbidden");
  });
  await jest.isolateModulesAsync(async () => {
    jest.doMock("../../src/simplex/kernel/coarse", () => {
      const actual = jest.requireActual("../../src/simplex/kernel/coarse");
      const coarsen = (...args) => {
        const coarse = actual.coarsen(...args);
        if (coarse) coarseSizes.push(coarse.nodes);
        return coarse;
      };
      return { ...actual, coarsen };
    });
    plain = await import("../../src");
    plain.solve(largeProblem(2));
  });
  expect(made).toHaveBeenCalledTimes(2);
  made.mockRestore();
});

/** A call's result as plain data, or its refusal. */
function outcomeOf(call) {
  try {
    return JSON.stringify(call());
  } catch (error) {
    if (error.kind !== "infeasible") throw error;
    return error.message;
  }
}

test("the bytes are those of the kernel's source; `npm run wasm` remakes them", () => {
  const compiled = execFileSync(process.execPath, [join(ROOT, "scripts/wasm.mjs")], {
    encoding: "utf8",
  });
  expect(readFileSync(join(ROOT, "src/simplex/kernel-bytes.ts"), "utf8")).toBe(compiled);
});

test("a host without WebAssembly gets the same plans of tables, ties included", () => {
  const expectSame = (problem) =>
    expect(outcomeOf(() => plain.solve(problem))).toBe(outcomeOf(() => solve(problem)));
  holds(problems(), expectSame, 100);
  holds(rateCards(400), expectSame, 24);
  expectReached(coarseSizes.length, 10, "A coarse table");
  expectReached(coarseSizes.filter((nodes) => nodes > 100).length, 1, "A second coarse table");
});

test("it gets the same plans of lists too", () => {
  holds(
    roadMaps(),
    ({ lanes, places }) =>
      expect(outcomeOf(() => plain.formulas.NETWORK(lanes, places))).toBe(
        outcomeOf(() => formulas.NETWORK(lanes, places)),
      ),
    20,
  );
});

test("agrees with HiGHS on road maps, with supply to spare and with too little", async () => {
  const networkOracle = await loadNetworkOracle();
  const reached = { spare: 0, short: 0 };
  holds(
    fc.tuple(roadMaps(), fc.constantFrom(0.3, 0.9, 2)),
    ([{ lanes, places }, share]) => {
      const network = {
        lanes: lanes.slice(1).map((lane) => [...lane, ""]),
        places: places
          .slice(1)
          .map(([name, supply, demand]) => [name, Math.round(share * supply), demand, "", "", ""]),
        goal: "min",
      };
      expect(verdict(network)).toBe(networkOracle(network));
      const [supply, demand] = [1, 2].map((k) => sum(network.places.map((place) => place[k])));
      reached[supply > demand ? "spare" : "short"]++;
    },
    18,
  );
  expectReached(Math.min(reached.spare, reached.short), 3);
});

test("a demand with one way in gets what that lane can carry, and no more", () => {
  const lanes = (capacity) => [
    ["Plant", "Depot", 2, ""],
    ["Depot", "Shop", 3, capacity],
  ];
  const places = [
    ["Plant", 9, ""],
    ["Shop", "", 5],
  ];
  const verdicts = [6, 5, 4, 0].map((capacity) => verdict({ lanes: lanes(capacity), places }));
  expect(verdicts).toEqual([25, 25, "no plan", "no plan"]);
});

test("agrees with HiGHS on structured tables that are large enough for a coarse one", () => {
  let feasible = 0;
  holds(
    rateCards(110),
    (problem) => {
      const optimum = oracle(problem);
      if (optimum === null) return expect(zOf(problem)).toBeNull();
      const solution = solve(problem);
      expect(solution.cost / optimum).toBeCloseTo(1, 9);
      expectSound(problem, solution);
      feasible++;
    },
    12,
  );
  expectReached(feasible, 6);
});

test("amounts and costs that are too large for doubles give the same optimum", () => {
  const [amounts, money] = [1e15, 1e20];
  holds(
    rateCards(130),
    (problem) => {
      const z = zOf(problem);
      const large = zOf(
        converted(
          problem,
          (amount) => amount * amounts,
          (cost) => cost * money,
        ),
      );
      if (z === null) expect(large).toBeNull();
      else expect(large / (amounts * money) / z).toBeCloseTo(1, 11);
    },
    16,
  );
});

test("a solve can be stopped at any check, and the next is unharmed", () => {
  const problem = largeProblem(120);
  let checks = 0;
  const whole = withInterruptCheck(
    () => checks++,
    () => JSON.stringify(solve(problem)),
  );
  expect(checks).toBeGreaterThan(3);
  for (const stopAt of [0, checks >> 1, checks - 1]) {
    let left = stopAt;
    const check = () => {
      if (left-- === 0) throw new Error("Stopped");
    };
    expect(() => withInterruptCheck(check, () => solve(problem))).toThrow("Stopped");
    expect(JSON.stringify(solve(problem))).toBe(whole);
  }
});

describe("a solution", () => {
  const input = () => ({
    costs: [
      [4, 6],
      [5, null],
    ],
    supply: [30, 20],
    demand: [25, 25],
  });
  const text =
    '{"allocation":[[5,25],[20,0]],"cost":270,"opportunity":[[0,0],[0,null]],' +
    '"surplus":[0,0],"shortage":[0,0]}';

  test("spreads, clones, freezes and turns into JSON with all its tables", () => {
    for (const copy of [(own) => own, (own) => ({ ...own }), structuredClone, Object.freeze])
      expect(JSON.stringify(copy(solve(input())))).toBe(text);
  });

  test("takes another table in place of one, and leaves other solutions alone", () => {
    const [changed, other] = [solve(input()), solve(input())];
    Object.assign(changed, { allocation: [[1]] });
    expect({ ...changed }.allocation).toEqual([[1]]);
    expect(other).toEqual(JSON.parse(text));
  });

  test("builds each table once, and not from input that has changed since", () => {
    const given = input();
    const solution = solve(given);
    given.costs[0][0] = 99;
    given.costs.pop();
    given.demand.pop();
    expect(JSON.stringify(solution)).toBe(text);
    expect(solution.allocation).toBe(solution.allocation);
  });
});

test("costs are read alike whichever row first has a decimal, a gap or a large number", () => {
  const cost = fc.oneof(
    { arbitrary: fc.integer({ min: -9, max: 99 }), weight: 12 },
    fc.constantFrom(null, 0.5, -2.25, 0.000001, 1 / 3, 3e7, 2 ** 31 - 1, -(2 ** 31), 2 ** 31),
  );
  const row = fc.array(cost, { minLength: 3, maxLength: 3 });
  const price = fc.constantFrom(0, 7, 0.125, 5e9);
  holds(
    fc.tuple(fc.array(row, { minLength: 4, maxLength: 4 }), price, fc.constantFrom("min", "max")),
    ([costs, shortageCost, goal]) => {
      const problem = { supply: [3, 1, 4, 2], demand: [5, 2, 6], shortageCost, goal };
      // Typed rows are checked one number at a time, and only then packed.
      const typed = costs.map((own) => Float64Array.from(own, (value) => value ?? Infinity));
      const solution = solve({ ...problem, costs });
      expect(solve({ ...problem, costs: typed }).cost).toBe(solution.cost);
      expectSound({ ...problem, costs, shortageCost: Array(3).fill(shortageCost) }, solution);
    },
  );
});
