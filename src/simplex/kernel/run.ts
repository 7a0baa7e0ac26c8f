// The kernel's one entry. It takes only numbers and flat lists, as WebAssembly must.
import { ARTIFICIAL, type Basis, Forest } from "./basis";
import { Graph } from "./graph";
import { Method, Objective } from "./method";
import {
  type Amount,
  type Amounts,
  type double,
  type Doubles,
  type int,
  type Ints,
  reportFull,
} from "./platform";

/** As `fullCount`, this says that there is no basis to start from. */
export const NO_START: int = -1;

/**
 * Pivots until no arc is sure to lower the objective, and returns whether that is an optimum with
 * no artificial flow. `Graph` and `Objective` explain the first parameters. The basis is read from
 * `parent`, `branch` and `full`, and written to the last five lists and through `reportFull`.
 */
export function run(
  nodes: int,
  firstDummy: int,
  unlimited: Amount,
  hasBounds: boolean,
  fullPenalty: double,
  error: double,
  artificialLimit: Amount,
  fullCount: int,
  firstArc: Ints,
  firstHead: Ints,
  heads: Ints,
  cost: Doubles,
  excess: Amounts,
  full: Ints,
  parent: Ints,
  branch: Ints,
  upward: Ints,
  flow: Amounts,
  guess: Doubles,
): boolean {
  const graph = new Graph(
    nodes,
    firstDummy,
    firstArc,
    firstHead,
    heads,
    cost,
    unlimited,
    hasBounds,
  );
  const method = new Method(graph, new Objective(fullPenalty, error, artificialLimit), false);
  const list = method.list;
  let basis: Basis;
  if (fullCount === NO_START) {
    basis = method.solve(excess);
  } else {
    const forest = new Forest(nodes, excess);
    for (let node = 0; node < nodes; node++) {
      if (branch[node] === ARTIFICIAL) continue;
      forest.parent[node] = parent[node];
      forest.entry[node] = list.add(upward[node] === 1 ? node : parent[node], branch[node]);
    }
    for (let k = 0; k < fullCount; k++) list.reverse(list.add(graph.tail(full[k]), full[k]));
    basis = method.resume(forest);
  }

  for (let node = 0; node < nodes; node++) {
    parent[node] = basis.tree.parent[node];
    branch[node] = basis.arc[node];
    upward[node] = basis.upward[node];
    flow[node] = basis.flow(node);
    guess[node] = method.guess[node];
  }
  for (let entry = 0; entry < list.length; entry++) {
    if (list.reversed[entry] === 1) reportFull(list.tail(entry), list.arc[entry]);
  }
  return method.isOptimal;
}
