import { formulas, solve } from "../../src";
import cells from "../cases/cells.json";
import pitfalls from "../cases/pitfalls.json";
import shaw from "../cases/shaw.json";
import { expectSound } from "../support/problems";
import { published, withPublished } from "../support/published";

describe("tables as people type them", () => {
  test.each(cells.filter((item) => !item.error))("$name", ({ args, cost, plan }) => {
    expect(formulas.COST(...args)).toBe(cost);
    if (plan) expect(formulas.SOLVE(...args)).toEqual(plan);
  });

  test.each(cells.filter((item) => item.error))("refuses $name", ({ args, error }) => {
    expect(() => formulas.SOLVE(...args)).toThrow(new RegExp(error));
  });
});

describe("inputs that broke other solvers", () => {
  test.each(pitfalls)("$id", ({ problem, expected }) => {
    if (typeof expected === "string") {
      expect(() => solve(problem)).toThrow(expected.replace("error: ", ""));
    } else {
      expect(solve(problem).cost).toBe(expected);
      expectSound(problem, solve(problem));
    }
  });
});

describe("the 1966 report", () => {
  test.each(shaw)("$id", (example) => {
    const surplusCost = example.surplusCost?.map((price) => (price === "M" ? Infinity : price));
    const solution = solve({ ...example, surplusCost });
    expect(solution.cost).toBe(example.optimum);
    if (example.plan) expect(solution.allocation).toEqual(example.plan);
    if (example.cornerPlans) expect(example.cornerPlans).toContainEqual(solution.allocation);
    if (example.opportunity) expect(solution.opportunity).toEqual(example.opportunity);
    if (example.left) expect(solution.surplus).toEqual(example.left);
  });
});

withPublished("published problems reach their optimum, as numbers and as cells", () => {
  for (const problem of published) {
    const { id, costs, supply, demand, goal, capacity, optimum } = problem;
    expect([id, solve(problem).cost]).toEqual([id, optimum]);
    expect([id, formulas.COST(costs, [supply], [demand], goal, capacity)]).toEqual([id, optimum]);
    expectSound(problem, solve(problem));
  }
});
