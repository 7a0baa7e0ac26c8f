import type { Basis } from "./basis";
import { Leaders } from "./leaders";
import { type double, type int, toInt } from "./platform";
import type { Potentials } from "./potentials";

const FEWEST_CANDIDATES = 3;
const SHORTEST_BLOCK = 25;

/**
 * Chooses entering arcs from the shortlist, by block search with multiple pricing: the best few
 * entries of one block compete again with the next.
 */
export class Pricing {
  /** Where the next block begins. */
  private position: int = 0;
  /** The entries before this one are priced only once no other is worth a pivot. */
  private firstActive: int = 0;
  private readonly best: Leaders;

  constructor(
    private readonly basis: Basis,
    private readonly potentials: Potentials,
  ) {
    // Pivots take longer in a larger tree, so there a better choice is worth more pricing.
    this.best = new Leaders(1, FEWEST_CANDIDATES + toInt(Math.sqrt(basis.tree.root) / 10));
  }

  /** Returns the entry to pivot on, or -1 if none is sure to lower the objective. */
  findEntering(): int {
    const best = this.best;
    const length = this.basis.list.length;
    const active = length - this.firstActive;
    const blockSize = SHORTEST_BLOCK + toInt(0.75 * Math.sqrt(active));
    const kept = best.count[0];
    best.clear(0, -this.potentials.tolerance);
    for (let rank = 1; rank < kept; rank++) {
      // The last pivot may have shortened the list.
      const entry = best.item(0, rank);
      if (entry < length) this.price(entry, entry + 1);
    }
    for (let priced = 0; priced < active;) {
      const start = this.position < length ? this.position : this.firstActive;
      this.position = start + blockSize < length ? start + blockSize : length;
      this.price(start, this.position);
      priced += this.position - start;
      if (best.count[0] > 0) return best.item(0, 0);
    }
    this.price(0, this.firstActive);
    this.firstActive = 0;
    return best.count[0] > 0 ? best.item(0, 0) : -1;
  }

  /** Starts on a shortlist that has been renumbered, at the entries that will be added next. */
  restart(dormant: int): void {
    this.firstActive = dormant;
    this.position = this.basis.list.length;
    this.best.clear(0, 0);
  }

  private price(start: int, stop: int): void {
    if (this.potentials.parksLeaves) {
      this.priceWithParked(start, stop);
      return;
    }
    const cost = this.basis.list.cost;
    const from = this.basis.list.from;
    const to = this.basis.list.to;
    const value = this.potentials.value;
    let bar: double = this.best.bar[0];
    for (let entry = start; entry < stop; entry++) {
      const reduced = cost[entry] + value[from[entry]] - value[to[entry]];
      if (reduced >= bar) continue;
      this.best.offer(0, entry, reduced);
      bar = this.best.bar[0];
    }
  }

  private priceWithParked(start: int, stop: int): void {
    const cost = this.basis.list.cost;
    const from = this.basis.list.from;
    const to = this.basis.list.to;
    const anchor = this.basis.tree.anchor;
    const value = this.potentials.value;
    const offset = this.potentials.offset;
    let bar: double = this.best.bar[0];
    for (let entry = start; entry < stop; entry++) {
      const a = from[entry];
      const b = to[entry];
      const reduced = cost[entry] + value[anchor[a]] + offset[a] - value[anchor[b]] - offset[b];
      if (reduced >= bar) continue;
      this.best.offer(0, entry, reduced);
      bar = this.best.bar[0];
    }
  }
}
