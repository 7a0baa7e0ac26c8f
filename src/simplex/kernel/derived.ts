import { Graph } from "./graph";
import { type Amount, type Amounts, doubles, type int, type Ints } from "./platform";

/** A smaller graph, whose nodes and arcs each stand for one of a fine graph's. It keeps the dummies. */
export class DerivedGraph extends Graph {
  constructor(
    private readonly fine: Graph,
    nodes: int,
    firstArc: Ints,
    heads: Ints,
    readonly fineNodes: Ints,
    private readonly fineArcs: Ints,
    readonly balance: Amounts,
  ) {
    super(
      nodes,
      nodes - fine.nodes + fine.firstDummy,
      firstArc,
      firstArc,
      heads,
      doubles(firstArc[nodes]),
      fine.unlimited,
      fine.hasBounds,
    );
    for (let arc = 0; arc < this.arcs; arc++) this.cost[arc] = fine.cost[fineArcs[arc]];
  }

  override fineNode(node: int): int {
    return node === this.nodes ? this.fine.nodes : this.fineNodes[node];
  }

  override fineArc(arc: int): int {
    return this.fineArcs[arc];
  }

  override capacity(tail: int, arc: int): Amount {
    return this.fine.capacity(this.fineNodes[tail], this.fineArcs[arc]);
  }
}
