// The kernel's one entry. It takes only numbers and flat lists, as WebAssembly must.
import { ARTIFICIAL, Forest } from "./basis";
import { Branches, report } from "./branches";
import { solveWithDepots } from "./depots";
import { Graph } from "./graph";
import { Method, Objective } from "./method";
import {
  type Amount,
  type Amounts,
  type double,
  type Doubles,
  type int,
  type Ints,
} from "./platform";
import { Sides } from "./sides";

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
  const objective = new Objective(fullPenalty, error, artificialLimit);
  const given = new Branches(parent, branch, upward, flow, guess);
  if (fullCount !== NO_START) return resume(graph, objective, excess, given, full, fullCount);
  const sides = new Sides(graph);
  if (!sides.areApart) return solveWithDepots(graph, objective, excess, given);
  const method = new Method(graph, sides, objective, false);
  return report(method, method.solveTable(excess), given);
}

function resume(
  graph: Graph,
  objective: Objective,
  excess: Amounts,
  branches: Branches,
  full: Ints,
  fullCount: int,
): boolean {
  const method = new Method(graph, new Sides(graph), objective, false);
  const list = method.list;
  const forest = new Forest(graph.nodes, excess);
  for (let node = 0; node < graph.nodes; node++) {
    const parent = branches.parent[node];
    if (branches.arc[node] === ARTIFICIAL) continue;
    forest.parent[node] = parent;
    forest.entry[node] = list.add(branches.upward[node] === 1 ? node : parent, branches.arc[node]);
  }
  for (let k = 0; k < fullCount; k++) list.reverse(list.add(graph.tail(full[k]), full[k]));
  return report(method, method.resume(forest), branches);
}
