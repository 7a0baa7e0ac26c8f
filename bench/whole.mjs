import { seededRandom } from "./instances.mjs";

/** Gives a function that draws whole numbers from `low` to `high`. */
export function wholeFrom(seed) {
  const random = seededRandom(seed + 1000);
  return (low, high) => low + Math.floor(random() * (high - low + 1));
}
