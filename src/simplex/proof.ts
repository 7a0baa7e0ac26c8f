import { ZERO } from "../exact/bigint";
import type { Duals } from "./duals";
import { type Flow, headOf, type Network } from "./network";

/**
 * Checks, without the tree and without tolerances, that flows are feasible and optimal.
 * They must be in the order of their arcs. Returns what is wrong with them, if anything.
 */
export function findFlaw(
  network: Network,
  flows: readonly Flow[],
  duals: Duals,
): string | undefined {
  const { firstArc, capacity } = network;
  const imbalance = [...network.balance];
  /** The full arcs that would gain from more flow. */
  const held: number[] = [];

  for (let k = 0; k < flows.length; k++) {
    const { tail, arc, amount } = flows[k];
    const bound = capacity(tail, arc);
    if (amount <= ZERO || (bound !== undefined && amount > bound))
      return `arc ${arc} is out of bounds`;
    const reduced = duals.reduced(tail, arc);
    if (reduced > 0) return `arc ${arc} should carry less`;
    imbalance[tail] -= amount;
    imbalance[headOf(network, tail, arc)] += amount;
    if (reduced < 0 && amount === bound) held.push(arc);
  }

  let next = 0;
  for (let tail = 0; tail < imbalance.length; tail++) {
    if (imbalance[tail] !== ZERO) return `node ${tail} is out of balance`;
    if (firstArc[tail] === firstArc[tail + 1]) continue;
    let arc = duals.firstNegative(tail, firstArc[tail]);
    for (; arc >= 0; arc = duals.firstNegative(tail, arc + 1)) {
      if (arc === held[next]) next++;
      else if (capacity(tail, arc) !== ZERO) return `arc ${arc} should carry more`;
    }
  }
  return undefined;
}
