// Guesses a table's potentials, by the row and column reductions that open the Hungarian method.
import type { CoarseGraph } from "./coarse";
import type { Graph } from "./graph";
import { type double, type Doubles, type int, type Ints, ints } from "./platform";

/** Refines the destinations' potentials, which may all be 0, into a guess within `limit` of 0. */
export function guessPotentials(graph: Graph, potential: Doubles, limit: double): void {
  const all = ints(graph.nodes);
  for (let node = 0; node < graph.nodes; node++) all[node] = node;
  reduceRows(graph, potential);
  reduceColumns(graph, potential, all, graph.nodes);
  const base = potential[0];
  for (let node = 0; node < graph.nodes; node++)
    potential[node] = within(potential[node] - base, limit);
}

/** A guess is kept within the full penalty of 0, so that no sum of potentials grows too large. */
export function within(guess: double, limit: double): double {
  return Math.max(-limit, Math.min(guess, limit));
}

/** Gives each origin the least potential that leaves none of its arcs a negative reduced cost. */
function reduceRows(graph: Graph, potential: Doubles): void {
  for (let tail = 0; tail < graph.nodes; tail++) {
    if (graph.degree(tail) > 0) potential[tail] = -graph.leastFrom(tail, potential);
  }
}

/**
 * Gives each destination the greatest potential that leaves no negative reduced cost on its arcs
 * from the first `count` of `tails`.
 */
function reduceColumns(graph: Graph, potential: Doubles, tails: Ints, count: int): void {
  for (let node = 0; node < graph.nodes; node++) {
    if (graph.degree(node) === 0) potential[node] = Infinity;
  }
  for (let k = 0; k < count; k++) graph.lowerHeads(tails[k], potential);
  for (let node = 0; node < graph.nodes; node++) {
    if (potential[node] === Infinity) potential[node] = 0;
  }
}

/** Takes the potentials of a coarse table's origins, and fits every destination to them. */
export function inherit(
  graph: Graph,
  potential: Doubles,
  coarse: CoarseGraph,
  solved: Doubles,
): void {
  for (let node = 0; node < coarse.nodes; node++) potential[coarse.fineNodes[node]] = solved[node];
  reduceColumns(graph, potential, coarse.fineNodes, coarse.nodes);
}
