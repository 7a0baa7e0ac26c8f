import { ARTIFICIAL, type Basis } from "./basis";
import { type double, type Doubles, doubles, type int } from "./platform";

/** Costs are `whole` only if the largest, times the number of nodes, stays within this 2^50. */
export const WHOLE_LIMIT: double = 1125899906842624;
const EPSILON: double = 2.220446049250313e-16;
const SMALLEST_DOUBLE: double = 5e-324;

/**
 * The node potentials in doubles, which MODI calls R and K. An arc's reduced cost is
 * `cost + value[tail] - value[head]`.
 */
export class Potentials {
  /** For a parked leaf (see `Tree`), this is up to date only after `recompute`. */
  readonly value: Doubles;
  /** A parked leaf's potential less its parent's. It is 0 for every other node. */
  readonly offset: Doubles;
  /** A reduced cost below `-tolerance` is truly negative, whatever rounding has done to it. */
  tolerance: double = 0;
  /** No potential has been larger in size than this since the last `recompute`. */
  private sizeBound: double = 0;
  private shifts: double = 0;

  constructor(
    private readonly basis: Basis,
    private readonly guess: Doubles,
    penalty: double,
    /** How far a cost may be from the truth, relative to its size; 0 if all sums are exact. */
    private readonly error: double,
    /** Parking slows pricing down, so it pays only where most nodes are leaves. */
    readonly parksLeaves: boolean,
  ) {
    this.value = doubles(basis.tree.root + 1);
    this.offset = doubles(basis.tree.root + 1);
    this.setPenalty(penalty);
    for (let node = 0; node < basis.tree.root; node++) this.park(node);
  }

  /** Parks a node if it is a leaf. Its potential then follows its parent's with no updates. */
  park(node: int): void {
    const tree = this.basis.tree;
    if (this.parksLeaves && node !== tree.root && tree.park(node))
      this.offset[node] = this.value[node] - this.value[tree.parent[node]];
  }

  unpark(node: int): void {
    const tree = this.basis.tree;
    if (!this.parksLeaves) return;
    this.value[node] = this.value[tree.anchor[node]] + this.offset[node];
    this.offset[node] = 0;
    tree.unpark(node);
  }

  /** Raises a subtree's potentials by `amount` against the rest, touching the smaller side. */
  shift(top: int, amount: double): void {
    const value = this.value;
    const tree = this.basis.tree;
    const next = tree.next;
    const previous = tree.previous;
    const inside = 2 * tree.size[top] <= tree.size[tree.root];
    const change = inside ? amount : -amount;
    // Walk from both ends at once, since each step along the thread must wait for the one before.
    let low = inside ? top : next[tree.last[top]];
    let high = inside ? tree.last[top] : previous[top];
    for (; ; low = next[low], high = previous[high]) {
      value[low] += change;
      if (low === high) break;
      value[high] += change;
      if (next[low] === high) break;
    }
    this.sizeBound += Math.abs(amount);
    this.shifts += 1;
    // Shifting the outer side moves the root too, and whole potentials must stay below 2^53.
    if (this.error === 0 && Math.abs(value[tree.root]) > WHOLE_LIMIT) this.recompute();
    else this.updateTolerance();
  }

  /**
   * Sets the price of artificial flow. A node on an artificial arc has its `guess` as its
   * potential: less the penalty if it has goods to spare, and plus the penalty if it lacks some.
   */
  setPenalty(penalty: double): void {
    const basis = this.basis;
    for (let node = 0; node < basis.tree.root; node++) {
      if (basis.arc[node] === ARTIFICIAL)
        basis.costDown[node] = this.guess[node] + (basis.upward[node] === 1 ? -penalty : penalty);
    }
    this.recompute();
  }

  /** Works every potential out afresh, from the root down, which also clears their rounding. */
  recompute(): void {
    const tree = this.basis.tree;
    const root = tree.root;
    const next = tree.next;
    const parent = tree.parent;
    const anchor = tree.anchor;
    const costDown = this.basis.costDown;
    const value = this.value;
    const offset = this.offset;
    value[root] = 0;
    for (let node = next[root]; node !== root; node = next[node])
      value[node] = value[parent[node]] + costDown[node];
    let largest: double = 0;
    for (let node = 0; node < root; node++) {
      if (anchor[node] !== node) {
        value[node] = value[parent[node]] + costDown[node];
        offset[node] = costDown[node];
      }
      if (Math.abs(value[node]) > largest) largest = Math.abs(value[node]);
    }
    this.sizeBound = largest;
    this.shifts = 0;
    this.updateTolerance();
  }

  /** Each arc of a cycle adds the error of its cost, and a few roundings for every shift. */
  private updateTolerance(): void {
    if (this.error === 0 || this.sizeBound === 0) return;
    const perArc = this.sizeBound * (4 * this.error + (3 * this.shifts + 8) * EPSILON);
    this.tolerance = (perArc + SMALLEST_DOUBLE) * (this.basis.tree.root + 1);
  }
}
