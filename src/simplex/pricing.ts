import type { Basis } from "./basis";
import type { CostList } from "./network";
import type { Potentials } from "./potentials";
import { Shortlist } from "./shortlist";

/** How many shortlisted arcs are compared for one pivot. */
const BLOCK = 64;
/** How many arcs for each node stay on the shortlist when a scan refills it. */
const KEPT_PER_NODE = 2;
const SAMPLES = 101;

/** Chooses entering arcs from a shortlist, which a scan of every arc refills when it runs dry. */
export class Pricing {
  /** The arc chosen by `findEntering`. */
  arc = -1;
  tail = -1;
  private readonly shortlist: Shortlist;
  private position = 0;

  constructor(
    private readonly basis: Basis,
    private readonly cost: CostList,
    private readonly potentials: Potentials,
  ) {
    this.shortlist = new Shortlist(basis.branches.network, cost);
    // Most of an optimum is usually among each node's cheapest arcs, so they are tried first.
    const level = new Float64Array(potentials.value.length);
    for (let tail = 0; tail < level.length - 1; tail++)
      this.shortlist.addCheapest(tail, level, Infinity);
  }

  /** False once no arc of the network is sure to improve the plan. */
  findEntering(): boolean {
    if (this.chooseFromShortlist()) return true;
    this.potentials.derive();
    this.prune();
    this.position = this.shortlist.length;
    this.scan();
    return this.chooseFromShortlist();
  }

  /** Takes the best arc of the next block that has an improving one. */
  private chooseFromShortlist(): boolean {
    const { length, arc, tail, head, cost } = this.shortlist;
    const { value, tolerance } = this.potentials;
    const { branches } = this.basis;
    let least = -tolerance;
    let best = -1;
    let k = this.position;
    for (let seen = 0; seen < length && best < 0;) {
      if (k >= length) k = 0;
      const stop = Math.min(k + BLOCK, length);
      seen += stop - k;
      for (; k < stop; k++) {
        const reduced = cost[k] + value[tail[k]] - value[head[k]];
        const gain =
          branches.fullCount[tail[k]] > 0 && branches.isFull(arc[k]) ? -reduced : reduced;
        if (gain < least) {
          least = gain;
          best = k;
        }
      }
    }
    this.position = k;
    if (best < 0) return false;
    this.arc = arc[best];
    this.tail = tail[best];
    return true;
  }

  /** Keeps the arcs nearest to improving, since the next pivots tend to need them again. */
  private prune(): void {
    const { shortlist } = this;
    const { length, arc, tail, head, cost } = shortlist;
    const { value } = this.potentials;
    const keep = KEPT_PER_NODE * value.length;
    if (length <= keep) return;
    const distance = (k: number): number => Math.abs(cost[k] + value[tail[k]] - value[head[k]]);
    const sample = Float64Array.from({ length: SAMPLES }, (_, s) =>
      distance(Math.floor((s * length) / SAMPLES)),
    ).sort();
    const bar = sample[Math.floor((SAMPLES * keep) / length)];
    let kept = 0;
    for (let k = 0; k < length; k++) {
      if (distance(k) < bar) shortlist.put(kept++, tail[k], arc[k]);
    }
    shortlist.length = kept;
  }

  private scan(): void {
    const { value, tolerance } = this.potentials;
    const { fullCount } = this.basis.branches;
    for (let tail = 0; tail < fullCount.length; tail++) {
      if (fullCount[tail] > 0) this.scanBothWays(tail);
      else this.shortlist.addCheapest(tail, value, -value[tail] - tolerance);
    }
  }

  /** A full arc improves the plan by carrying less, so its reduced cost counts the other way. */
  private scanBothWays(tail: number): void {
    const { cost, shortlist } = this;
    const { value, tolerance } = this.potentials;
    const { branches } = this.basis;
    const { firstArc, heads } = branches.network;
    const end = firstArc[tail + 1];
    for (let arc = firstArc[tail]; arc < end;) {
      let least = -tolerance;
      let best = -1;
      for (const stop = Math.min(arc + shortlist.stretch, end); arc < stop; arc++) {
        const reduced = cost[arc] + value[tail] - value[heads[tail][arc - firstArc[tail]]];
        const gain = branches.isFull(arc) ? -reduced : reduced;
        if (gain < least) {
          least = gain;
          best = arc;
        }
      }
      if (best >= 0) shortlist.add(tail, best);
    }
  }
}
