import {
  type Amount,
  capacityOf,
  type double,
  type Doubles,
  type int,
  type Ints,
  ints,
  skipDearArcs,
} from "./platform";

/** A `Network` and its costs, as flat lists. */
export class Graph {
  /** For each node, how many of its first arcs lead to consecutive nodes, as a table's row does. */
  readonly run: Ints;
  readonly arcs: int;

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
    for (let node = 0; node < nodes; node++) {
      const first = firstHead[node];
      const count = firstArc[node + 1] - firstArc[node];
      const isShared = node > 0 && firstHead[node - 1] === first;
      let length = isShared && run[node - 1] <= count ? run[node - 1] : 0;
      while (length < count && heads[first + length] === heads[first] + length) length++;
      run[node] = length;
    }
    this.run = run;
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

  capacity(tail: int, arc: int): Amount {
    return this.hasBounds ? capacityOf(tail, arc) : this.unlimited;
  }

  /**
   * Finds the first arc out of `tail`, from `start` on, whose `cost - potential[head]` is below
   * `threshold`, or -1. Every scan of the network is made of these calls.
   */
  nextBelow(tail: int, start: int, potential: Doubles, threshold: double): int {
    const cost = this.cost;
    const heads = this.heads;
    const toHead = this.firstHead[tail] - this.firstArc[tail];
    const runEnd = this.firstArc[tail] + this.run[tail];
    const end = this.firstArc[tail + 1];
    let arc = start;
    if (arc < runEnd)
      arc = skipDearArcs(cost, arc, runEnd, potential, heads[arc + toHead], threshold);
    for (; arc < end; arc++) {
      if (cost[arc] - potential[heads[arc + toHead]] < threshold) return arc;
    }
    return -1;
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
