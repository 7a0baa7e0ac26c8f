// The kernel's one entry. It takes only numbers and flat lists, as WebAssembly must.
import { ARTIFICIAL, type Basis, Forest } from "./basis";
import { Compaction, DEAD_END } from "./compact";
import { Graph } from "./graph";
import { within } from "./guess";
import { Method, Objective } from "./method";
import { NO_PATH, ShortestPaths } from "./paths";
import {
  type Amount,
  type Amounts,
  type double,
  type Doubles,
  type int,
  type Ints,
  reportFull,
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

/** The caller's lists, which hold a basis as `Forest` and `Basis` in ../basis.ts describe it. */
class Branches {
  constructor(
    readonly parent: Ints,
    readonly arc: Ints,
    readonly upward: Ints,
    readonly flow: Amounts,
    readonly guess: Doubles,
  ) {}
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

/** Starts by serving every demand from its nearest supply, whatever that supply holds. */
function solveWithDepots(
  fine: Graph,
  objective: Objective,
  balance: Amounts,
  branches: Branches,
): boolean {
  const paths = new ShortestPaths(fine, balance);
  const compaction = new Compaction(fine, balance, paths);
  const graph = compaction.graph;
  const method = new Method(graph, new Sides(graph), objective, false);
  const forest = new Forest(graph.nodes, graph.balance);
  for (let node = 0; node < graph.nodes; node++) {
    const own = graph.fineNode(node);
    if (paths.distance[own] < Infinity)
      method.guess[node] = within(paths.distance[own], objective.fullPenalty);
    if (paths.arc[own] === NO_PATH) continue;
    forest.parent[node] = compaction.nodeOf[paths.parent[own]];
    forest.entry[node] = method.list.add(forest.parent[node], compaction.arcOf[paths.arc[own]]);
  }
  for (let node = 0; node < fine.nodes; node++) {
    if (compaction.nodeOf[node] !== DEAD_END) continue;
    branches.parent[node] = paths.parent[node];
    branches.arc[node] = paths.arc[node];
    branches.upward[node] = 0;
    branches.flow[node] = -balance[node];
  }
  return report(method, method.solveFromPaths(forest), branches);
}

/** Hands a basis back, with its nodes and arcs numbered as the caller knows them. */
function report(method: Method, basis: Basis, branches: Branches): boolean {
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
