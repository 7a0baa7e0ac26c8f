import type { Forest } from "./basis";
import {
  type Amounts,
  amounts,
  type double,
  type Doubles,
  type Ints,
  ints,
  toInt,
} from "./platform";
import type { Shortlist } from "./shortlist";

const BUCKETS = 256;

/**
 * The least-cost rule, on the listed arcs and their reduced costs under a guess. Each arc in turn
 * sends as much as it can from a supply to a demand. Unless that fills it, it joins the forest, with
 * the exhausted end as the child of the other.
 */
export function allocateCheapest(list: Shortlist, guess: Doubles, forest: Forest): void {
  const remaining: Amounts = amounts(list.graph.nodes);
  for (let node = 0; node < list.graph.nodes; node++) remaining[node] = forest.excess[node];
  const order = cheapestFirst(list, guess);
  for (let k = 0; k < list.length; k++) {
    const entry = order[k];
    const tail = list.from[entry];
    const head = list.to[entry];
    if (remaining[tail] <= 0 || remaining[head] >= 0) continue;
    const exhausted = remaining[tail] < -remaining[head] ? tail : head;
    let amount = exhausted === tail ? remaining[tail] : -remaining[head];
    if (list.capacity(entry) <= amount) {
      amount = list.capacity(entry);
      forest.excess[tail] -= amount;
      forest.excess[head] += amount;
      list.reverse(entry);
    } else {
      forest.parent[exhausted] = exhausted === tail ? head : tail;
      forest.entry[exhausted] = entry;
    }
    remaining[tail] -= amount;
    remaining[head] += amount;
  }
}

/** Orders the entries roughly by reduced cost, with a counting sort. A dummy's arcs come last. */
function cheapestFirst(list: Shortlist, guess: Doubles): Ints {
  const firstDummy = list.graph.firstDummy;
  let low: double = Infinity;
  let high: double = -Infinity;
  for (let entry = 0; entry < list.length; entry++) {
    if (list.from[entry] >= firstDummy || list.to[entry] >= firstDummy) continue;
    const reduced = list.cost[entry] + guess[list.from[entry]] - guess[list.to[entry]];
    if (reduced < low) low = reduced;
    if (reduced > high) high = reduced;
  }

  const bucket = ints(list.length);
  const next = ints(BUCKETS + 2);
  for (let entry = 0; entry < list.length; entry++) {
    const reduced = list.cost[entry] + guess[list.from[entry]] - guess[list.to[entry]];
    if (list.from[entry] >= firstDummy || list.to[entry] >= firstDummy) bucket[entry] = BUCKETS;
    else if (high > low) bucket[entry] = toInt(((reduced - low) / (high - low)) * (BUCKETS - 1));
    next[bucket[entry] + 1] += 1;
  }
  for (let k = 1; k <= BUCKETS; k++) next[k] += next[k - 1];
  const order = ints(list.length);
  for (let entry = 0; entry < list.length; entry++) {
    order[next[bucket[entry]]] = entry;
    next[bucket[entry]] += 1;
  }
  return order;
}
