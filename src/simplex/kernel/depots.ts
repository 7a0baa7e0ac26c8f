import { Forest } from "./basis";
import { type Branches, report } from "./branches";
import { Compaction, DEAD_END } from "./compact";
import type { Graph } from "./graph";
import { within } from "./guess";
import { Method, type Objective } from "./method";
import { NO_PATH, ShortestPaths } from "./paths";
import type { Amounts } from "./platform";
import { Sides } from "./sides";

/**
 * Solves a network in which goods pass through nodes. It starts by serving every demand from its
 * nearest supply, whatever that supply holds, and takes the distances as its guess.
 */
export function solveWithDepots(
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
