import { ARTIFICIAL, type Basis } from "./basis";
import type { Method } from "./method";
import { type Amounts, type Doubles, type Ints, reportFull } from "./platform";

/** The caller's lists, which hold a basis as `Forest` and `Basis` in ../basis.ts describe it. */
export class Branches {
  constructor(
    readonly parent: Ints,
    readonly arc: Ints,
    readonly upward: Ints,
    readonly flow: Amounts,
    readonly guess: Doubles,
  ) {}
}

/**
 * Hands a basis back, with its nodes and arcs numbered as the caller knows them. Returns whether it
 * is optimal.
 */
export function report(method: Method, basis: Basis, branches: Branches): boolean {
  const graph = method.graph;
  const list = method.list;
  for (let node = 0; node < graph.nodes; node++) {
    const own = graph.fineNode(node);
    branches.parent[own] = graph.fineNode(basis.tree.parent[node]);
    branches.arc[own] =
      basis.arc[node] === ARTIFICIAL ? ARTIFICIAL : graph.fineArc(basis.arc[node]);
    branches.upward[own] = basis.upward[node];
    branches.flow[own] = basis.flow(node);
    branches.guess[own] = method.guess[node];
  }
  for (let entry = 0; entry < list.length; entry++) {
    if (list.reversed[entry] === 1)
      reportFull(graph.fineNode(list.tail(entry)), graph.fineArc(list.arc[entry]));
  }
  return method.isOptimal;
}
