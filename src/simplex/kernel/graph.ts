import {
  type Amount,
  capacityOf,
  type double,
  type Doubles,
  type int,
  type Ints,
  ints,
} from "./platform";
import { BLOCK, gatherBelow, leastAlong, lowerAlong } from "./rows";

/** A `Network` and its costs, as flat lists. */
export class Graph {
  /** For each node, how many of its first arcs lead to consecutive nodes, as a table's row does. */
  readonly run: Ints;
  readonly arcs: int;
  /** The arcs that the last `findBelow` found. */
  readonly found: Ints;

  constructor(
    readonly nodes: int,
    readonly firstDummy: int,
    readonly firstArc: Ints,
    /** Where each node's part of `heads` begins. Nodes may share a part. */
    readonly firstHead: Ints,
    readonly heads: Ints,
    /** An arc in the tree or on the shortlist has an infinite cost here, so no scan finds it. */
    readonly cost: Doubles,
    /** The capacity of an arc that has no bound. */
    readonly unlimited: Amount,
    readonly hasBounds: boolean,
  ) {
    const run = ints(nodes);
    let mostArcs = 0;
    for (let node = 0; node < nodes; node++) {
      const first = firstHead[node];
      const count = firstArc[node + 1] - firstArc[node];
      const isShared = node > 0 && firstHead[node - 1] === first;
      let length = isShared && run[node - 1] <= count ? run[node - 1] : 0;
      while (length < count && heads[first + length] === heads[first] + length) length++;
      run[node] = length;
      if (count > mostArcs) mostArcs = count;
    }
    this.run = run;
    this.found = ints(mostArcs + 1);
    this.arcs = firstArc[nodes];
  }

  degree(tail: int): int {
    return this.firstArc[tail + 1] - this.firstArc[tail];
  }

  head(tail: int, arc: int): int {
    return this.heads[this.firstHead[tail] + arc - this.firstArc[tail]];
  }

  tail(arc: int): int {
    return lastAtMost(this.firstArc, 0, this.nodes, arc);
  }

  /** Finds the arc between two nodes, or -1. It may miss one if the tail's heads are not in order. */
  arcTo(tail: int, head: int): int {
    const first = this.firstHead[tail];
    const inRun = head - this.heads[first];
    if (inRun >= 0 && inRun < this.run[tail]) return this.firstArc[tail] + inRun;
    const at = lastAtMost(this.heads, first, this.degree(tail), head);
    return this.heads[at] === head ? this.firstArc[tail] + at - first : -1;
  }

  /** What a node is called in the graph that this one was derived from, if any. The root is one too. */
  fineNode(node: int): int {
    return node;
  }

  fineArc(arc: int): int {
    return arc;
  }

  capacity(tail: int, arc: int): Amount {
    return this.hasBounds ? capacityOf(tail, arc) : this.unlimited;
  }

  /**
   * Puts the arcs out of `tail` whose reduced costs are below `bar` in `found`, and counts them.
   * Every scan of the network is made of these calls.
   */
  findBelow(tail: int, potential: Doubles, bar: double): int {
    const cost = this.cost;
    const heads = this.heads;
    const found = this.found;
    const threshold = bar - potential[tail];
    const start = this.firstArc[tail];
    const end = this.firstArc[tail + 1];
    const toHead = this.firstHead[tail] - start;
    const rest = this.endOfBlocks(tail);
    let count = 0;
    if (rest > start)
      count = gatherBelow(cost, start, rest, potential, heads[start + toHead], threshold, found);
    for (let arc = rest; arc < end; arc++) {
      if (cost[arc] - potential[heads[arc + toHead]] < threshold) found[count++] = arc;
    }
    return count;
  }

  /** The least `cost - potential[head]` among the arcs out of `tail`, which must have some. */
  leastFrom(tail: int, potential: Doubles): double {
    const start = this.firstArc[tail];
    const rest = this.endOfBlocks(tail);
    let least = leastAlong(this.cost, start, rest, potential, this.head(tail, start));
    for (let arc = rest; arc < this.firstArc[tail + 1]; arc++) {
      const value = this.cost[arc] - potential[this.head(tail, arc)];
      if (value < least) least = value;
    }
    return least;
  }

  /** Lowers the potentials of its heads until no arc out of `tail` has a negative reduced cost. */
  lowerHeads(tail: int, potential: Doubles): void {
    const start = this.firstArc[tail];
    const rest = this.endOfBlocks(tail);
    if (rest > start)
      lowerAlong(this.cost, start, rest, potential, this.head(tail, start), potential[tail]);
    for (let arc = rest; arc < this.firstArc[tail + 1]; arc++) {
      const head = this.head(tail, arc);
      const value = this.cost[arc] + potential[tail];
      if (value < potential[head]) potential[head] = value;
    }
  }

  /** The arcs out of `tail` that come before this one can go to the loops of `rows.ts`. */
  private endOfBlocks(tail: int): int {
    return this.firstArc[tail] + (this.run[tail] & -BLOCK);
  }
}

/** A binary search of `length` ascending values, from `start` on. */
function lastAtMost(values: Ints, start: int, length: int, wanted: int): int {
  let at = start;
  for (let count = length; count > 1; count -= count >> 1) {
    at += values[at + (count >> 1)] <= wanted ? count >> 1 : 0;
  }
  return at;
}
