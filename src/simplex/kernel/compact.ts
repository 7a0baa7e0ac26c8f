// Lays a network with depots out so that pivots touch less memory.
import { DerivedGraph } from "./derived";
import type { Graph } from "./graph";
import { NO_PATH, type ShortestPaths } from "./paths";
import { type Amounts, amounts, type int, type Ints, ints } from "./platform";
import { preorder } from "./tree";

/** The number of a node that a compact graph leaves out. */
export const DEAD_END: int = -1;

/**
 * Its nodes are numbered in the preorder of the shortest paths, so that a subtree of a later basis
 * tends to lie close together. It leaves out each demand that has only one arc, and gives that
 * demand to the arc's tail. In lists, every demand at a place that goods can pass is such a dead end.
 */
export class Compaction {
  readonly graph: DerivedGraph;
  /** The new number of each node of the fine graph, or `DEAD_END`. */
  readonly nodeOf: Ints;
  /** The new number of each arc that is kept. */
  readonly arcOf: Ints;

  constructor(fine: Graph, fineBalance: Amounts, paths: ShortestPaths) {
    const nodeOf = markDeadEnds(fine, fineBalance, paths);
    const order = preorder(paths.parent, fine.nodes);
    const fineNodes = ints(fine.nodes);
    let nodes = 0;
    for (let k = 1; k <= fine.nodes; k++) {
      if (order[k] < fine.firstDummy && nodeOf[order[k]] !== DEAD_END)
        fineNodes[nodes++] = order[k];
    }
    for (let dummy = fine.firstDummy; dummy < fine.nodes; dummy++) fineNodes[nodes++] = dummy;
    for (let node = 0; node < nodes; node++) nodeOf[fineNodes[node]] = node;

    const balance = amounts(nodes);
    for (let node = 0; node < fine.nodes; node++)
      balance[nodeOf[nodeOf[node] === DEAD_END ? paths.parent[node] : node]] += fineBalance[node];

    const firstArc = ints(nodes + 1);
    const heads = ints(fine.arcs);
    const fineArcs = ints(fine.arcs);
    const arcOf = ints(fine.arcs);
    let arcs = 0;
    for (let node = 0; node < nodes; node++) {
      const tail = fineNodes[node];
      for (let arc = fine.firstArc[tail]; arc < fine.firstArc[tail + 1]; arc++) {
        const head = nodeOf[fine.head(tail, arc)];
        if (head === DEAD_END) continue;
        heads[arcs] = head;
        fineArcs[arcs] = arc;
        arcOf[arc] = arcs;
        arcs++;
      }
      firstArc[node + 1] = arcs;
    }
    this.graph = new DerivedGraph(fine, nodes, firstArc, heads, fineNodes, fineArcs, balance);
    this.nodeOf = nodeOf;
    this.arcOf = arcOf;
  }
}

/** Gives `DEAD_END` for each demand whose one arc can carry it, and 0 for every other node. */
function markDeadEnds(graph: Graph, balance: Amounts, paths: ShortestPaths): Ints {
  const arriving = ints(graph.nodes);
  for (let tail = 0; tail < graph.nodes; tail++) {
    for (let arc = graph.firstArc[tail]; arc < graph.firstArc[tail + 1]; arc++)
      arriving[graph.head(tail, arc)] += 1;
  }
  const marks = ints(graph.nodes);
  for (let node = 0; node < graph.nodes; node++) {
    const arc = paths.arc[node];
    if (arc === NO_PATH || arriving[node] > 1 || graph.degree(node) > 0 || balance[node] >= 0)
      continue;
    if (-balance[node] <= graph.capacity(paths.parent[node], arc)) marks[node] = DEAD_END;
  }
  return marks;
}
