import { ZERO } from "../exact/bigint";
import { READING_ERROR } from "../exact/intended";
import { ARTIFICIAL, type Basis } from "./basis";
import type { Costs } from "./network";

/** How far `reduced` may be from the truth, relative to its size. Its sign is always right. */
export const REDUCED_ERROR = 1e-9;
/** A rough sum this large, relative to its terms, has kept enough digits for `REDUCED_ERROR`. */
const TRUSTED = (2 * READING_ERROR) / REDUCED_ERROR;

/** The exact potentials of a basis, and the reduced costs that follow from them. */
export class Duals {
  private readonly units: bigint[];
  private readonly near: Float64Array;
  private readonly head: Int32Array;

  constructor(
    { tree, branches }: Basis,
    private readonly costs: Costs,
  ) {
    this.head = branches.network.head;
    this.units = new Array<bigint>(tree.root + 1).fill(ZERO);
    this.near = new Float64Array(tree.root + 1);
    for (let node = tree.next[tree.root]; node !== tree.root; node = tree.next[node]) {
      const step = branches.arc[node] === ARTIFICIAL ? ZERO : costs.units(branches.arc[node]);
      this.raise(node, this.units[tree.parent[node]] + (branches.upward[node] ? -step : step));
    }
  }

  raise(node: number, units: bigint): void {
    this.units[node] += units;
    this.near[node] = this.costs.toNear(this.units[node]);
  }

  reducedUnits(tail: number, arc: number): bigint {
    return this.costs.units(arc) + this.units[tail] - this.units[this.head[arc]];
  }

  /** On the scale of `Costs.near`. Doubles answer wherever they are sure to be right. */
  reduced(tail: number, arc: number): number {
    const { costs, near } = this;
    const cost = costs.near[arc];
    const atHead = near[this.head[arc]];
    const reduced = cost + near[tail] - atHead;
    if (costs.kind === "whole") return reduced;
    const terms = Math.abs(cost) + Math.abs(near[tail]) + Math.abs(atHead);
    if (costs.kind === "rough" && Math.abs(reduced) > TRUSTED * terms) return reduced;
    return costs.toNear(this.reducedUnits(tail, arc));
  }
}
