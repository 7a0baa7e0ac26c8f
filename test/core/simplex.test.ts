import fc from "fast-check";
import { Quantities } from "../../src/plan/quantities";
import { NO_DUMMIES, tableNetwork } from "../../src/plan/table-network";
import { problemFromNumbers } from "../../src/problem/from-numbers";
import { flowsOf } from "../../src/simplex/basis";
import { Duals } from "../../src/simplex/duals";
import { optimise, route } from "../../src/simplex/optimise";
import { pivot } from "../../src/simplex/pivot";
import { findFlaw } from "../../src/simplex/proof";
import { problems } from "../support/problems";
import { holds } from "../support/seeded";

function networkOf(input) {
  const problem = problemFromNumbers(input);
  return tableNetwork(problem, new Quantities(problem), NO_DUMMIES);
}

test("any pivot keeps the tree threaded and strongly feasible, so none can cycle", () => {
  holds(fc.tuple(problems(), fc.array(fc.nat(), { minLength: 20 })), ([problem, picks]) => {
    const { network, costs } = networkOf({ ...problem, minimum: undefined });
    const basis = route(network, costs);
    const { tree, branches } = basis;
    for (const pick of costs.near.length > 0 ? picks : []) {
      const arc = pick % costs.near.length;
      if (branches.arc.includes(arc)) continue;
      pivot(
        basis,
        network.firstArc.findLastIndex((first) => first <= arc),
        arc,
      );

      const isUnder = (node, top) => node === top || (node >= 0 && isUnder(tree.parent[node], top));
      const nodes = [...tree.parent.keys()];
      const sound = nodes.every((top) => {
        const stretch = [top];
        while (stretch.length < tree.size[top]) stretch.push(tree.next[stretch.at(-1)]);
        const subtree = nodes.filter((node) => isUnder(node, top));
        return (
          stretch.at(-1) === tree.last[top] &&
          String(stretch.sort((a, b) => a - b)) === String(subtree) &&
          (top === tree.root || (branches.roomUp[top] > 0 && branches.roomDown[top] >= 0))
        );
      });
      expect(sound).toBe(true);
    }
  });
});

test("solves a network with a depot, which no table has", () => {
  const near = Float64Array.of(1, 5, 1);
  const costs = { kind: "whole", near, units: (arc) => BigInt(near[arc]), toNear: Number };
  const network = {
    balance: [4n, 0n, -4n],
    firstArc: Int32Array.of(0, 2, 3, 3),
    heads: [Int32Array.of(1, 2), Int32Array.of(2), Int32Array.of()],
    capacity: (_, arc) => (arc === 2 ? 3n : undefined),
    flowLimit: 5n,
    firstDummy: 3,
  };
  const { flows } = optimise(route(network, costs), costs);
  expect(flows.map(({ amount }) => amount)).toEqual([3n, 1n, 3n]);
});

describe("the proof", () => {
  // The least-cost start takes the lane of cost 1, and with it the one of 9.
  const input = {
    costs: [
      [1, 2],
      [2, 9],
    ],
    supply: [2, 3],
    demand: [3, 2],
    capacity: 3,
  };
  const { network, costs } = networkOf(input);
  const { flows, duals } = optimise(route(network, costs), costs);
  const on = (...amounts) =>
    amounts.map((amount, arc) => ({ tail: arc >> 1, arc, amount })).filter(({ amount }) => amount);

  test("passes the optimum", () => {
    expect(flows).toEqual(on(0n, 2n, 3n, 0n));
    expect(findFlaw(network, flows, duals)).toBeUndefined();
  });

  test("refuses a plan that breaks a rim or a bound", () => {
    expect(findFlaw(network, on(0n, 1n, 3n, 0n), duals)).toMatch("out of balance");
    expect(findFlaw(network, on(0n, 2n, 4n, 0n), duals)).toMatch("out of bounds");
  });

  test("refuses a plan that a lane could improve", () => {
    const start = route(network, costs);
    expect(findFlaw(network, flowsOf(start), new Duals(start, costs))).toMatch("carry more");
    expect(findFlaw(network, flowsOf(start), duals)).toMatch(/carry (less|more)/);
  });
});
