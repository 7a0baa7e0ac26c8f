import { min } from "../exact/bigint";

/** Which nodes the arcs of a directed graph join. */
export interface Adjacency {
  /** Arcs are grouped by tail: those of node `v` run from `firstArc[v]` up to `firstArc[v + 1]`. */
  readonly firstArc: Int32Array;
  /** Where each node's part of `heads` begins. Nodes may share a part, as a table's rows do. */
  readonly firstHead: Int32Array;
  /** Where the arcs lead. */
  readonly heads: Int32Array;
}

/** The directed graph of a min-cost flow problem. Quantities are whole numbers of some unit. */
export interface Network extends Adjacency {
  /** What each node supplies (positive) or demands (negative). */
  readonly balance: readonly bigint[];
  /** Returns the most that an arc may carry, or `undefined` if it has no bound. */
  readonly capacity: (tail: number, arc: number) => bigint | undefined;
  /** False only if no arc has a bound. */
  readonly hasBounds: boolean;
  /** More than any arc could ever have to carry, and than all the supplies together. */
  readonly flowLimit: bigint;
  /** Nodes from this one on only take up slack, so a starting basis serves them last. */
  readonly firstDummy: number;
}

export function headOf(
  { firstArc, firstHead, heads }: Adjacency,
  tail: number,
  arc: number,
): number {
  return heads[firstHead[tail] + arc - firstArc[tail]];
}

/** How many arcs leave a node. */
export function degreeOf({ firstArc }: Adjacency, tail: number): number {
  return firstArc[tail + 1] - firstArc[tail];
}

/** Where a node's arcs lead, in order. */
export function headsFrom(arcs: Adjacency, tail: number): Int32Array {
  const first = arcs.firstHead[tail];
  return arcs.heads.subarray(first, first + degreeOf(arcs, tail));
}

/** Whether a node's arcs lead where those of the node before it do, by sharing their heads. */
export function sharesHeads(arcs: Adjacency, tail: number): boolean {
  const { firstHead } = arcs;
  const isNode = tail > 0 && tail < arcs.firstArc.length - 1;
  return (
    isNode &&
    firstHead[tail] === firstHead[tail - 1] &&
    degreeOf(arcs, tail) === degreeOf(arcs, tail - 1)
  );
}

export function arcCount({ firstArc }: Adjacency): number {
  return firstArc[firstArc.length - 1];
}

/** An arc's capacity, with `flowLimit` in place of a larger one or of none. */
export function capacityWithin(
  { capacity, flowLimit }: Network,
  tail: number,
  arc: number,
): bigint {
  return boundWithin(capacity(tail, arc), flowLimit);
}

/** A bound, with `limit` in place of a larger one or of none. */
export function boundWithin(bound: bigint | undefined, limit: bigint): bigint {
  return bound === undefined ? limit : min(bound, limit);
}

/**
 * A cost for each arc. Small whole costs go in an `Int32Array`, which takes half the memory,
 * because allocating memory is much of a solve's time.
 */
export type CostList = Int32Array | Float64Array;

/** The cost of one unit on each arc, as plain numbers for speed and as whole units for proof. */
export interface Costs {
  /**
   * Says how far sums of the numbers in `near` can be trusted.
   * - `whole`: `near` holds the units themselves, and no sum of them loses a digit.
   * - `wide`: it holds short decimals or fractions too far apart for that, like 1e30 and 0.01.
   * - `rough`: it holds doubles that use all their digits, like square roots.
   */
  readonly kind: "whole" | "wide" | "rough";
  readonly near: CostList;
  /** No cost in `near` is larger in size. */
  readonly largest: number;
  /** Returns an arc's exact cost, as a whole number of units. */
  readonly units: (arc: number) => bigint;
  /** Puts a number of units on the scale of `near`. */
  readonly toNear: (units: bigint) => number;
}

export { WHOLE_LIMIT } from "./kernel/potentials";

export interface Arc {
  readonly tail: number;
  readonly arc: number;
}

/** A positive amount on an arc. */
export interface Flow extends Arc {
  readonly amount: bigint;
}
