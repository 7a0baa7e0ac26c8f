// `rows.ts` for WebAssembly, with SIMD. A vector holds two doubles, and takes 16 bytes.
import { Doubles, Ints } from "./platform";

export const BLOCK: i32 = 16;

function addressOf(list: Doubles, index: i32): usize {
  return changetype<usize>(list) + ((<usize>index) << 3);
}

/** Tests eight arcs, and packs the answers into 16 bits each. */
function eightBelow(costs: usize, potentials: usize, bar: v128): v128 {
  const a = f64x2.lt(f64x2.sub(v128.load(costs, 0), v128.load(potentials, 0)), bar);
  const b = f64x2.lt(f64x2.sub(v128.load(costs, 16), v128.load(potentials, 16)), bar);
  const c = f64x2.lt(f64x2.sub(v128.load(costs, 32), v128.load(potentials, 32)), bar);
  const d = f64x2.lt(f64x2.sub(v128.load(costs, 48), v128.load(potentials, 48)), bar);
  return i16x8.narrow_i32x4_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}

export function gatherBelow(
  cost: Doubles,
  start: i32,
  end: i32,
  potential: Doubles,
  firstHead: i32,
  threshold: f64,
  found: Ints,
): i32 {
  const bar = f64x2.splat(threshold);
  let costs = addressOf(cost, start);
  let potentials = addressOf(potential, firstHead);
  let count = 0;
  for (let arc = start; arc < end; arc += BLOCK, costs += 128, potentials += 128) {
    const low = eightBelow(costs, potentials, bar);
    const high = eightBelow(costs + 64, potentials + 64, bar);
    let below = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
    // The first is written even if there is none, which is quicker than a jump that is hard to predict.
    do {
      found[count] = arc + ctz(below);
      count += i32(below !== 0);
      below &= below - 1;
    } while (below !== 0);
  }
  return count;
}

export function leastAlong(
  cost: Doubles,
  start: i32,
  end: i32,
  potential: Doubles,
  firstHead: i32,
): f64 {
  let costs = addressOf(cost, start);
  let potentials = addressOf(potential, firstHead);
  let least = f64x2.splat(Infinity);
  for (let arc = start; arc < end; arc += 4, costs += 32, potentials += 32) {
    const a = f64x2.sub(v128.load(costs, 0), v128.load(potentials, 0));
    const b = f64x2.sub(v128.load(costs, 16), v128.load(potentials, 16));
    least = f64x2.pmin(least, f64x2.pmin(a, b));
  }
  return Math.min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
}

export function lowerAlong(
  cost: Doubles,
  start: i32,
  end: i32,
  potential: Doubles,
  firstHead: i32,
  atTail: f64,
): void {
  const base = f64x2.splat(atTail);
  let costs = addressOf(cost, start);
  let potentials = addressOf(potential, firstHead);
  for (let arc = start; arc < end; arc += 4, costs += 32, potentials += 32) {
    const a = f64x2.add(v128.load(costs, 0), base);
    const b = f64x2.add(v128.load(costs, 16), base);
    v128.store(potentials, f64x2.pmin(v128.load(potentials, 0), a), 0);
    v128.store(potentials, f64x2.pmin(v128.load(potentials, 16), b), 16);
  }
}
