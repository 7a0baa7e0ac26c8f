import { arcCount, type CostList, headOf, type Network } from "./network";

/** About this many arcs for each node are picked by one scan of the network. */
const PICKS_PER_NODE = 3;

/** A short list of promising arcs, with their ends and costs side by side for quick pricing. */
export class Shortlist {
  length = 0;
  arc: Int32Array = new Int32Array(0);
  tail: Int32Array = new Int32Array(0);
  head: Int32Array = new Int32Array(0);
  cost: Float64Array = new Float64Array(0);
  /** A scan picks the best arc from each stretch of this many. */
  readonly stretch: number;

  constructor(
    private readonly network: Network,
    private readonly costs: CostList,
  ) {
    this.stretch = Math.ceil(arcCount(network) / (PICKS_PER_NODE * network.balance.length));
  }

  add(tail: number, arc: number): void {
    if (this.length === this.arc.length) this.grow();
    this.put(this.length++, tail, arc);
  }

  /** Overwrites an entry. */
  put(place: number, tail: number, arc: number): void {
    this.arc[place] = arc;
    this.tail[place] = tail;
    this.head[place] = headOf(this.network, tail, arc);
    this.cost[place] = this.costs[arc];
  }

  /** Adds from each stretch of a node's arcs the one of least `cost - potential[head]` below `bar`. */
  addCheapest(tail: number, potential: Float64Array, bar: number): void {
    const { costs, stretch } = this;
    const first = this.network.firstArc[tail];
    const heads = this.network.heads[tail];
    for (let k = 0; k < heads.length;) {
      let least = bar;
      let best = -1;
      for (const stop = Math.min(k + stretch, heads.length); k < stop; k++) {
        const price = costs[first + k] - potential[heads[k]];
        if (price < least) {
          least = price;
          best = k;
        }
      }
      if (best >= 0) this.add(tail, first + best);
    }
  }

  private grow(): void {
    const room = Math.max(64, 2 * this.length);
    const grown = <List extends Int32Array | Float64Array>(old: List, list: List): List => {
      list.set(old);
      return list;
    };
    this.arc = grown(this.arc, new Int32Array(room));
    this.tail = grown(this.tail, new Int32Array(room));
    this.head = grown(this.head, new Int32Array(room));
    this.cost = grown(this.cost, new Float64Array(room));
  }
}
