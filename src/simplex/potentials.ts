import { ARTIFICIAL, type Basis } from "./basis";
import { type CostList, WHOLE_LIMIT } from "./network";

/** What one run of the simplex method minimises. */
export interface Objective {
  readonly cost: CostList;
  readonly artificialCost: number;
  /** How far a cost may be from the truth, relative to its size; 0 if all sums are exact. */
  readonly error: number;
}

/** MODI's R and K, in doubles. An arc's reduced cost is `cost + value[tail] - value[head]`. */
export class Potentials {
  readonly value: Float64Array;
  /** A reduced cost below minus this is negative whatever rounding has done to it. */
  tolerance = 0;
  /** No potential has been larger since they were last derived. */
  private reach = 0;
  private shifts = 0;

  constructor(
    private readonly basis: Basis,
    private readonly objective: Objective,
  ) {
    this.value = new Float64Array(basis.tree.root + 1);
    this.derive();
  }

  /** Works every potential out afresh, from the root down. */
  derive(): void {
    const { value } = this;
    const { root, next, parent } = this.basis.tree;
    const { arc, upward } = this.basis.branches;
    const { cost, artificialCost } = this.objective;
    let reach = (value[root] = 0);
    for (let node = next[root]; node !== root; node = next[node]) {
      const step = arc[node] === ARTIFICIAL ? artificialCost : cost[arc[node]];
      value[node] = value[parent[node]] + (upward[node] ? -step : step);
      reach = Math.max(reach, Math.abs(value[node]));
    }
    this.reach = reach;
    this.shifts = 0;
    this.updateTolerance();
  }

  /** Raises a subtree's potentials by `amount` against the rest, touching the smaller side. */
  shift(top: number, amount: number): void {
    const { value } = this;
    const { root, next, size, last } = this.basis.tree;
    const rest = size[root] - size[top];
    const inside = size[top] <= rest;
    const change = inside ? amount : -amount;
    let node = inside ? top : next[last[top]];
    for (let left = inside ? size[top] : rest; left > 0; left--) {
      value[node] += change;
      node = next[node];
    }
    this.reach += Math.abs(amount);
    this.shifts++;
    // The root drifts with the outer side, and must not carry whole numbers past 2^53.
    if (Math.abs(value[root]) > WHOLE_LIMIT) this.derive();
    else this.updateTolerance();
  }

  /** Each arc of a loop adds the error of its cost, and one rounding for every shift. */
  private updateTolerance(): void {
    const { error } = this.objective;
    if (error === 0 || this.reach === 0) return;
    const perArc = this.reach * (4 * error + (this.shifts + 4) * Number.EPSILON);
    this.tolerance = this.value.length * (perArc + Number.MIN_VALUE);
  }
}
