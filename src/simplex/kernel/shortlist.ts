import type { Graph } from "./graph";
import {
  type Amount,
  type Amounts,
  amounts,
  type double,
  type Doubles,
  doubles,
  type int,
  type Ints,
  ints,
  toAmount,
} from "./platform";

/**
 * The arcs outside the tree that pivots work on: the full ones, and the candidates to enter. An
 * entry runs `from` and `to` in the direction that flow could move, so a full arc is stored
 * reversed, and pricing need not ask which bound an arc is at.
 */
export class Shortlist {
  length: int = 0;
  arc: Ints = ints(0);
  from: Ints = ints(0);
  to: Ints = ints(0);
  cost: Doubles = doubles(0);
  /** Holds 1 for an entry that runs against its arc. */
  reversed: Ints = ints(0);
  /** Holds 0 until the capacity is asked for, which for most entries is never. */
  private capacities: Amounts = amounts(0);
  private readonly zero: Amount = toAmount(0);
  private room: int = 0;

  constructor(
    readonly graph: Graph,
    room: int,
  ) {
    this.reserve(room);
  }

  /** Takes an arc from the graph, as an empty one, and returns its entry. */
  add(tail: int, arc: int): int {
    const graph = this.graph;
    const cost = graph.cost[arc];
    graph.cost[arc] = Infinity;
    return this.append(arc, tail, graph.head(tail, arc), cost, this.zero);
  }

  /** Lists an arc that has been taken from the graph already, as an empty one. */
  append(arc: int, tail: int, head: int, cost: double, capacity: Amount): int {
    if (this.length === this.room) this.reserve(2 * this.room + 1);
    const entry = this.length;
    this.length++;
    this.arc[entry] = arc;
    this.from[entry] = tail;
    this.to[entry] = head;
    this.cost[entry] = cost;
    this.reversed[entry] = 0;
    this.capacities[entry] = capacity;
    return entry;
  }

  /** Adds an arc unless it has been taken from the graph already. */
  include(tail: int, arc: int): void {
    if (this.graph.cost[arc] < Infinity) this.add(tail, arc);
  }

  /** Takes an entry off the list. The last entry takes its place. */
  remove(entry: int): void {
    this.length--;
    this.swap(entry, this.length);
  }

  /**
   * Gives the empty arcs whose reduced costs exceed `bar` back to the graph. The full ones must
   * stay, however dear. They are unlikely to enter soon, so they go to the front as dormant entries.
   * Returns how many of them there are.
   */
  prune(potential: Doubles, bar: double): int {
    let dormant = 0;
    for (let entry = 0; entry < this.length;) {
      const reduced = this.cost[entry] + potential[this.from[entry]] - potential[this.to[entry]];
      if (reduced > bar && this.reversed[entry] === 0) {
        this.graph.cost[this.arc[entry]] = this.cost[entry];
        this.remove(entry);
        continue;
      }
      if (reduced > bar) {
        if (entry !== dormant) this.swap(entry, dormant);
        dormant++;
      }
      entry++;
    }
    return dormant;
  }

  tail(entry: int): int {
    return this.reversed[entry] === 1 ? this.to[entry] : this.from[entry];
  }

  capacity(entry: int): Amount {
    if (this.capacities[entry] <= 0)
      this.capacities[entry] = this.graph.capacity(this.tail(entry), this.arc[entry]);
    return this.capacities[entry];
  }

  /** Turns an entry round, once all the flow that it could take has been sent along it. */
  reverse(entry: int): void {
    const from = this.from[entry];
    this.from[entry] = this.to[entry];
    this.to[entry] = from;
    this.cost[entry] = -this.cost[entry];
    this.reversed[entry] ^= 1;
  }

  private swap(a: int, b: int): void {
    swapInts(this.arc, a, b);
    swapInts(this.from, a, b);
    swapInts(this.to, a, b);
    swapInts(this.reversed, a, b);
    const cost = this.cost[a];
    this.cost[a] = this.cost[b];
    this.cost[b] = cost;
    const capacity = this.capacities[a];
    this.capacities[a] = this.capacities[b];
    this.capacities[b] = capacity;
  }

  private reserve(room: int): void {
    const cost = doubles(room);
    const capacities = amounts(room);
    for (let entry = 0; entry < this.length; entry++) {
      cost[entry] = this.cost[entry];
      capacities[entry] = this.capacities[entry];
    }
    this.room = room;
    this.cost = cost;
    this.capacities = capacities;
    this.arc = this.widened(this.arc);
    this.from = this.widened(this.from);
    this.to = this.widened(this.to);
    this.reversed = this.widened(this.reversed);
  }

  private widened(old: Ints): Ints {
    const list = ints(this.room);
    for (let entry = 0; entry < this.length; entry++) list[entry] = old[entry];
    return list;
  }
}

function swapInts(values: Ints, a: int, b: int): void {
  const value = values[a];
  values[a] = values[b];
  values[b] = value;
}
