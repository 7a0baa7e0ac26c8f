import { Leaders } from "./leaders";
import { type double, type Doubles, type int, toDouble, toInt } from "./platform";
import type { Shortlist } from "./shortlist";

/**
 * After so many arcs in a row of one reduced cost, a scan looks only at a sample of the next.
 * The more of its row it has found, the thinner the sample.
 */
const MOST_TIES = 8;
/** To choose among so few arcs more than are wanted takes longer than to list them all. */
const FEW_MORE = 3;

/** Lists, for each node, the few arcs out of it and into it that have the least reduced costs. */
export class Scan {
  private readonly outgoing: Leaders;
  private readonly incoming: Leaders;

  /** Reduced costs that differ by less than `tieBreak` may be ranked in either order. */
  constructor(
    private readonly list: Shortlist,
    private readonly perTail: int,
    perHead: int,
    private readonly tieBreak: double,
  ) {
    this.outgoing = new Leaders(1, perTail);
    this.incoming = new Leaders(list.graph.nodes, perHead);
  }

  /** Adds only arcs whose reduced costs are below `bar`, and returns how many it added. */
  addBelow(potential: Doubles, bar: double): int {
    const list = this.list;
    const graph = list.graph;
    const incoming = this.incoming;
    const before = list.length;
    for (let head = 0; head < graph.nodes; head++) incoming.clear(head, Infinity);
    for (let tail = 0; tail < graph.nodes; tail++) {
      const count = graph.findBelow(tail, potential, bar);
      if (count > this.perTail + FEW_MORE) this.chooseAmongFound(tail, count, potential);
      else for (let k = 0; k < count; k++) list.add(tail, graph.found[k]);
    }
    for (let head = 0; head < graph.nodes; head++) {
      for (let rank = 0; rank < incoming.count[head]; rank++) {
        const arc = incoming.item(head, rank);
        if (graph.cost[arc] < Infinity) list.add(graph.tail(arc), arc);
      }
    }
    return list.length - before;
  }

  private chooseAmongFound(tail: int, count: int, potential: Doubles): void {
    const graph = this.list.graph;
    const outgoing = this.outgoing;
    const incoming = this.incoming;
    const share = toDouble(count) / graph.degree(tail);
    // Ties are broken by a hash, or else every row of a table would pick the same columns.
    const step = ((tail & 1023) * 778) | 1;
    const salt = ((tail & 1023) * 613 + this.list.length) & 1023;
    const unit = this.tieBreak / 1024;
    outgoing.clear(0, Infinity);
    let ties = 0;
    let previous: double = Infinity;
    for (let k = 0; k < count; k++) {
      const arc = graph.found[k];
      const head = graph.head(tail, arc);
      const hash = ((head & 1023) * step + salt) & 1023;
      const reduced = graph.cost[arc] + potential[tail] - potential[head];
      const key = reduced + unit * hash;
      if (key < outgoing.bar[0]) outgoing.offer(0, arc, key);
      if (key < incoming.bar[head]) incoming.offer(head, arc, key);
      ties = reduced === previous ? ties + 1 : 0;
      previous = reduced;
      if (ties > MOST_TIES) k += toInt((hash & 15) * share);
    }
    for (let rank = 0; rank < outgoing.count[0]; rank++)
      this.list.add(tail, outgoing.item(0, rank));
  }
}
