import { ZERO } from "../exact/bigint";
import { READING_ERROR } from "../exact/intended";
import { ARTIFICIAL, type Basis } from "./basis";
import { type CostList, type Costs, headOf, headsFrom, type Network } from "./network";

/** Bounds the relative error of `Duals.reduced`, whose sign is always right. */
export const REDUCED_ERROR = 1e-9;
/** A sum of rough costs that is this large against its terms is within `REDUCED_ERROR`. */
const TRUSTED_RATIO = (2 * READING_ERROR) / REDUCED_ERROR;

/** The exact potentials of a basis, and the reduced costs that follow from them. */
export class Duals {
  /** The potentials on the scale of `Costs.near`. Those of whole costs are exact. */
  readonly approximate: Float64Array;
  /** The exact potentials, where the costs are not whole. */
  private readonly units?: bigint[];
  private readonly network: Network;
  private rowBuffer = new Float64Array(0);

  constructor(
    basis: Basis,
    private readonly costs: Costs,
  ) {
    const { network, parent, arc, upward, topPotential } = basis;
    const approximate = new Float64Array(parent.length);
    this.network = network;
    this.approximate = approximate;
    if (costs.kind !== "whole") this.units = new Array<bigint>(parent.length).fill(ZERO);
    for (const node of basis.order) {
      if (arc[node] === ARTIFICIAL) {
        if (!this.units) approximate[node] = topPotential[node];
      } else if (this.units) {
        const step = costs.units(arc[node]);
        this.raise(node, this.units[parent[node]] + (upward[node] ? -step : step));
      } else {
        const step = costs.near[arc[node]];
        approximate[node] = approximate[parent[node]] + (upward[node] ? -step : step);
      }
    }
  }

  raise(node: number, by: bigint): void {
    const { units, approximate, costs } = this;
    if (units) units[node] += by;
    approximate[node] = units ? costs.toNear(units[node]) : approximate[node] + Number(by);
  }

  potential(node: number): bigint {
    return this.units ? this.units[node] : BigInt(this.approximate[node]);
  }

  reducedUnits(tail: number, arc: number): bigint {
    const { units, costs, network } = this;
    if (!units) return BigInt(this.reduced(tail, arc));
    return costs.units(arc) + units[tail] - units[headOf(network, tail, arc)];
  }

  /** Returns the reduced cost of each arc out of a node, in an array that the next call reuses. */
  reducedFrom(tail: number): Float64Array {
    const { approximate, costs } = this;
    const first = this.network.firstArc[tail];
    const heads = headsFrom(this.network, tail);
    const count = heads.length;
    if (this.rowBuffer.length < count) this.rowBuffer = new Float64Array(count);
    const row = this.rowBuffer.subarray(0, count);
    if (costs.kind === "whole") {
      const cost = costs.near;
      const atTail = approximate[tail];
      for (let k = 0; k < count; k++) row[k] = cost[first + k] + atTail - approximate[heads[k]];
    } else {
      for (let k = 0; k < count; k++) row[k] = this.reduced(tail, first + k);
    }
    return row;
  }

  /** Finds the first arc out of `tail`, from `start` on, with a negative reduced cost, or -1. */
  firstNegative(tail: number, start: number): number {
    const { approximate, costs, network } = this;
    const end = network.firstArc[tail + 1];
    let arc = start;
    if (costs.kind === "whole")
      arc = passNonNegative(network, costs.near, approximate, tail, start);
    else while (arc < end && this.reduced(tail, arc) >= 0) arc++;
    return arc < end ? arc : -1;
  }

  /**
   * Returns an arc's reduced cost on the scale of `Costs.near`. It is computed in doubles where
   * they are sure to be accurate, and otherwise from the exact potentials.
   */
  reduced(tail: number, arc: number): number {
    const { costs, approximate } = this;
    const cost = costs.near[arc];
    const atHead = approximate[headOf(this.network, tail, arc)];
    const reduced = cost + approximate[tail] - atHead;
    if (costs.kind === "whole") return reduced;
    const terms = Math.abs(cost) + Math.abs(approximate[tail]) + Math.abs(atHead);
    if (costs.kind === "rough" && Math.abs(reduced) > TRUSTED_RATIO * terms) return reduced;
    return costs.toNear(this.reducedUnits(tail, arc));
  }
}

/**
 * Returns the first arc out of `tail`, from `start` on, that has a negative reduced cost, or else the
 * end of its arcs. It tests four at a time, because each turn of a loop costs more than its sums.
 */
function passNonNegative(
  { firstArc, firstHead, heads }: Network,
  cost: CostList,
  potential: Float64Array,
  tail: number,
  start: number,
): number {
  const least = -potential[tail];
  const end = firstArc[tail + 1];
  const toHead = (firstHead[tail] - firstArc[tail]) | 0;
  let arc = start | 0;
  for (; arc < end - 3; arc = (arc + 4) | 0) {
    const at = (arc + toHead) | 0;
    if (
      cost[arc] - potential[heads[at]] < least ||
      cost[(arc + 1) | 0] - potential[heads[(at + 1) | 0]] < least ||
      cost[(arc + 2) | 0] - potential[heads[(at + 2) | 0]] < least ||
      cost[(arc + 3) | 0] - potential[heads[(at + 3) | 0]] < least
    )
      break;
  }
  while (arc < end && cost[arc] - potential[heads[arc + toHead]] >= least) arc++;
  return arc;
}
