// The loops along a row of a table: arcs from `start` up to `end`, whose heads are consecutive
// nodes from `firstHead` on. Their number must be a multiple of `BLOCK`. `rows.as.ts` takes this
// file's place in WebAssembly. Here, each `| 0` spares the engine a check for overflow.
import type { double, Doubles, int, Ints } from "./platform";

export const BLOCK: int = 16;

/** Puts the arcs whose `cost - potential[head]` is below `threshold` in `found`, and counts them. */
export function gatherBelow(
  cost: Doubles,
  start: int,
  end: int,
  potential: Doubles,
  firstHead: int,
  threshold: double,
  found: Ints,
): int {
  let count = 0;
  for (let arc = start, head = firstHead; arc < end; arc = (arc + 4) | 0, head = (head + 4) | 0) {
    // Four to a turn, because a turn of the loop costs more than its sums.
    if (cost[arc] - potential[head] < threshold) found[count++] = arc;
    if (cost[(arc + 1) | 0] - potential[(head + 1) | 0] < threshold) found[count++] = arc + 1;
    if (cost[(arc + 2) | 0] - potential[(head + 2) | 0] < threshold) found[count++] = arc + 2;
    if (cost[(arc + 3) | 0] - potential[(head + 3) | 0] < threshold) found[count++] = arc + 3;
  }
  return count;
}

/** The least `cost - potential[head]`. */
export function leastAlong(
  cost: Doubles,
  start: int,
  end: int,
  potential: Doubles,
  firstHead: int,
): double {
  let least = Infinity;
  for (let arc = start, head = firstHead; arc < end; arc = (arc + 1) | 0, head = (head + 1) | 0) {
    if (cost[arc] - potential[head] < least) least = cost[arc] - potential[head];
  }
  return least;
}

/** Lowers each head's potential to `cost + atTail`, where that is less. */
export function lowerAlong(
  cost: Doubles,
  start: int,
  end: int,
  potential: Doubles,
  firstHead: int,
  atTail: double,
): void {
  for (let arc = start, head = firstHead; arc < end; arc = (arc + 1) | 0, head = (head + 1) | 0) {
    if (cost[arc] + atTail < potential[head]) potential[head] = cost[arc] + atTail;
  }
}
