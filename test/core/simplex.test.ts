import fc from "fast-check";
import { Quantities } from "../../src/flow/quantities";
import { flowNetwork, NO_DUMMIES } from "../../src/flow/network";
import { tableFlow } from "../../src/table/flow";
import { problemFromNumbers } from "../../src/table/from-numbers";
import { flowsOf } from "../../src/simplex/basis";
import { Duals } from "../../src/simplex/duals";
import { Basis, Forest } from "../../src/simplex/kernel/basis";
import { Graph } from "../../src/simplex/kernel/graph";
import { pivot } from "../../src/simplex/kernel/pivot";
import { setHost } from "../../src/simplex/kernel/platform";
import { Potentials } from "../../src/simplex/kernel/potentials";
import { Shortlist } from "../../src/simplex/kernel/shortlist";
import { capacityWithin } from "../../src/simplex/network";
import { optimise, phaseOne } from "../../src/simplex/optimise";
import { findFlaw } from "../../src/simplex/proof";
import { problems } from "../support/problems";
import { holds } from "../support/seeded";

function networkOf(input) {
  return flowNetwork(new Quantities(tableFlow(problemFromNumbers(input))), NO_DUMMIES);
}

/** A basis of artificial arcs alone, with every arc of the network on its shortlist. */
function artificialBasis({ network, costs }) {
  const { balance, firstArc, firstHead, heads, firstDummy, flowLimit } = network;
  setHost({
    amounts: (length) => new Float64Array(length),
    toAmount: Number,
    capacityOf: (tail, arc) => Number(capacityWithin(network, tail, arc)),
    reportFull: () => {},
  });
  const lists = [firstArc, firstHead, heads, Float64Array.from(costs.near)];
  const graph = new Graph(balance.length, firstDummy, ...lists, Number(flowLimit), true);
  const list = new Shortlist(graph, 0);
  for (let arc = 0; arc < graph.arcs; arc++) list.add(graph.tail(arc), arc);
  return new Basis(list, new Forest(graph.nodes, balance.map(Number)), Number(flowLimit));
}

test("any pivot keeps the tree threaded and strongly feasible, so none can cycle", () => {
  const cases = fc.tuple(problems(), fc.array(fc.nat(), { minLength: 20 }), fc.boolean());
  holds(cases, ([problem, picks, parksLeaves]) => {
    const flow = networkOf({ ...problem, minimum: undefined });
    const basis = artificialBasis(flow);
    const { tree, list } = basis;
    const potentials = new Potentials(basis, new Float64Array(tree.root), 5, 0, parksLeaves);
    for (const pick of picks) {
      if (list.length > 0) pivot(basis, potentials, pick % list.length);

      const potentialOf = (node) => potentials.value[tree.anchor[node]] + potentials.offset[node];
      const branches = [...basis.arc.keys()].filter((node) => basis.arc[node] >= 0);
      const reduced = (node) =>
        flow.costs.near[basis.arc[node]] +
        (basis.upward[node] ? 1 : -1) * (potentialOf(node) - potentialOf(tree.parent[node]));
      expect(branches.filter((node) => reduced(node) !== 0)).toEqual([]);
      const arcs = [...branches.map((node) => basis.arc[node]), ...list.arc.slice(0, list.length)];
      expect(arcs.sort((a, b) => a - b)).toEqual([...flow.costs.near.keys()]);
      const isUnder = (node, top) => node === top || (node >= 0 && isUnder(tree.parent[node], top));
      const nodes = [...tree.parent.keys()];
      const onRing = (node) => tree.anchor[node] === node;
      const sound = nodes.every((top) => {
        const subtree = nodes.filter((node) => isUnder(node, top));
        const stretch = [top];
        while (stretch.length < subtree.filter(onRing).length)
          stretch.push(tree.next[stretch.at(-1)]);
        const threaded = onRing(top)
          ? stretch.at(-1) === tree.last[top] &&
            String(stretch.sort((a, b) => a - b)) === String(subtree.filter(onRing))
          : subtree.length === 1 && tree.anchor[top] === tree.parent[top];
        return (
          threaded &&
          tree.size[top] === subtree.length &&
          (top === tree.root || (basis.residualUp[top] > 0 && basis.residualDown[top] >= 0))
        );
      });
      expect(sound).toBe(true);
    }
  });
});

test("a pivot that would fill an artificial arc is refused, and moves nothing", () => {
  const network = {
    balance: [-1n, 1n],
    firstArc: Int32Array.of(0, 1, 1),
    firstHead: Int32Array.of(0, 1),
    heads: Int32Array.of(1),
    capacity: () => undefined,
    flowLimit: 3n,
    firstDummy: 2,
  };
  const basis = artificialBasis({ network, costs: { near: [-9] } });
  expect(pivot(basis, new Potentials(basis, new Float64Array(2), 1, 0, false), 0)).toBe(false);
  expect([basis.flow(0), basis.flow(1), ...basis.arc]).toEqual([1, 1, -1, -1]);
});

test("solves a network with a depot, which no table has", () => {
  const near = Float64Array.of(1, 5, 1);
  const costs = { kind: "whole", near, units: (arc) => BigInt(near[arc]), toNear: Number };
  const network = {
    balance: [4n, 0n, -4n],
    firstArc: Int32Array.of(0, 2, 3, 3),
    firstHead: Int32Array.of(0, 2, 3),
    heads: Int32Array.of(1, 2, 2),
    capacity: (_, arc) => (arc === 2 ? 3n : undefined),
    hasBounds: true,
    flowLimit: 5n,
    firstDummy: 3,
  };
  const { flows } = optimise(phaseOne(network), costs);
  expect(flows.map(({ amount }) => amount)).toEqual([3n, 1n, 3n]);
});

describe("the proof", () => {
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
  const { flows, duals } = optimise(phaseOne(network), costs);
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
    // The best plan for the opposite goal takes the lanes of cost 1 and 9.
    const { basis: start } = optimise(
      phaseOne(network),
      networkOf({ ...input, goal: "max" }).costs,
    );
    expect(findFlaw(network, flowsOf(start), new Duals(start, costs))).toMatch("carry more");
    expect(findFlaw(network, flowsOf(start), duals)).toMatch(/carry (less|more)/);
  });
});
