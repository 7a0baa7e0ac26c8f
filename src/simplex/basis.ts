import type { Amount } from "./arithmetic";
import { ARTIFICIAL } from "./kernel/basis";
import { type Arc, capacityWithin, type CostList, type Flow, type Network } from "./network";
import { sortedByKey } from "./radix-sort";

export { ARTIFICIAL };

/**
 * Some arcs of a network that form no cycle, and others that are full. A node's branch is the arc
 * to its parent, and is stored under that node. The root is an extra node after the network's own.
 */
export interface Forest {
  readonly network: Network;
  readonly parent: Int32Array;
  /** Each node's branch, which is `ARTIFICIAL` where its parent is the root. */
  readonly arc: Int32Array;
  /** Holds 1 where the branch points from the node to its parent. */
  readonly upward: Int32Array;
  readonly full: readonly Arc[];
}

/** A basic solution: a spanning tree and its flows. Every other arc is empty or full. */
export interface Basis extends Forest {
  /** Every node but the root, in preorder: each subtree is one run, which starts at its top. */
  readonly order: Int32Array;
  /** The flow on each node's branch. */
  readonly flow: Readonly<Record<number, Amount>>;
  /** The costs for which no arc was sure to improve this basis, if it is feasible. */
  readonly optimalFor?: CostList;
  /** Under those costs, the potential of each node whose branch is artificial. */
  readonly topPotential: Float64Array;
}

/** Lists the real arcs that carry flow, in the order of their indices. */
export function flowsOf({ network, parent, arc, upward, flow, full }: Basis): Flow[] {
  const flows: Flow[] = [];
  for (let node = 0; node < parent.length; node++) {
    if (arc[node] === ARTIFICIAL || !(flow[node] > 0)) continue;
    const tail = upward[node] ? node : parent[node];
    flows.push({ tail, arc: arc[node], amount: BigInt(flow[node]) });
  }
  full.forEach(({ tail, arc }) => {
    const amount = capacityWithin(network, tail, arc);
    if (amount > 0) flows.push({ tail, arc, amount });
  });
  return sortedByKey(flows, (own) => own.arc);
}

/**
 * Maps each node whose artificial arc carries flow to that flow: positive for supply that is not
 * shipped, negative for demand that is not met. The map is empty if the basis is feasible.
 */
export function artificialFlows({ arc, upward, flow }: Basis): Map<number, bigint> {
  const flows = new Map<number, bigint>();
  for (let node = 0; node < arc.length; node++) {
    if (arc[node] !== ARTIFICIAL || !(flow[node] > 0)) continue;
    const amount = BigInt(flow[node]);
    flows.set(node, upward[node] ? amount : -amount);
  }
  return flows;
}

/**
 * Makes a warm start for another network with the same nodes. `matchingArc` gives the new number of
 * an old arc, or `ARTIFICIAL` if the new network lacks it.
 */
export function transferForest(
  { parent, arc, upward, full }: Forest,
  network: Network,
  matchingArc: (tail: number, arc: number) => number,
): Forest {
  return {
    network,
    parent,
    arc: arc.map((old, node) =>
      old === ARTIFICIAL ? old : matchingArc(upward[node] ? node : parent[node], old),
    ),
    upward,
    full: full
      .map(({ tail, arc: old }) => ({ tail, arc: matchingArc(tail, old) }))
      .filter((match) => match.arc !== ARTIFICIAL),
  };
}
