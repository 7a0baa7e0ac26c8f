// Lists the arcs of any problem, one lane at a time. Closed lanes and prices of M get no arc, which
// is what makes M exact.
import { M } from "../problem/problem";
import { NO_NODE, type Nodes } from "./nodes";
import { type Arcs, type FlowProblem, NO_LANE, signOf, type SlackCosts } from "./problem";

/** `only` names the lanes to take, in order of their numbers. Without it, all are taken. */
export function listArcs(
  problem: FlowProblem,
  nodes: Nodes,
  slack: SlackCosts,
  only?: Int32Array,
): Arcs {
  const { lanes } = problem;
  const sign = signOf(problem.goal);
  const laneCount = only?.length ?? lanes.count;
  const nodeCount = nodes.dummyDestination + 1;

  // A counting sort by tail, which keeps the order of each node's arcs: count them, then place them.
  const firstArc = new Int32Array(nodeCount + 1);
  for (let k = 0; k < laneCount; k++) {
    const lane = only ? only[k] : k;
    if (lanes.cost(lane) !== M) firstArc[nodes.exit[lanes.from(lane)] + 1]++;
  }
  visitOtherArcs(problem, nodes, slack, (tail, _, cost) => {
    if (cost !== M) firstArc[tail + 1]++;
  });
  for (let node = 0; node < nodeCount; node++) firstArc[node + 1] += firstArc[node];

  const heads = new Int32Array(firstArc[nodeCount]);
  const costs = new Float64Array(heads.length);
  const arcLanes = new Int32Array(heads.length);
  const next = firstArc.slice();
  const add = (tail: number, head: number, cost: number, lane: number): void => {
    const arc = next[tail]++;
    heads[arc] = head;
    costs[arc] = cost;
    arcLanes[arc] = lane;
  };
  for (let k = 0; k < laneCount; k++) {
    const lane = only ? only[k] : k;
    const cost = lanes.cost(lane);
    // Adding 0 turns -0 into 0.
    if (cost !== M) add(nodes.exit[lanes.from(lane)], lanes.to(lane), sign * cost + 0, lane);
  }
  visitOtherArcs(problem, nodes, slack, (tail, head, cost) => {
    if (cost !== M) add(tail, head, cost, NO_LANE);
  });
  return { firstArc, firstHead: firstArc, heads, cost: costs, laneOf: (_, arc) => arcLanes[arc] };
}

/** Visits the arcs that are no lanes, in the order of their heads. nodes.ts has a picture of them. */
function visitOtherArcs(
  { places }: FlowProblem,
  nodes: Nodes,
  slack: SlackCosts,
  visit: (tail: number, head: number, cost: number) => void,
): void {
  const { exit, supply, demand, placeOf, dummyOrigin, dummyDestination } = nodes;
  placeOf.forEach((place, node) => {
    const isSplit = exit[place] !== place;
    const hasSupplyNode = supply[place] !== NO_NODE && supply[place] !== place;
    if (node === exit[place]) {
      if (isSplit) visit(place, node, 0);
      if (hasSupplyNode) visit(supply[place], node, 0);
    }
    if (node === demand[place]) {
      if (node !== place) visit(place, node, 0);
      // A place serves its own demand without using up its throughput.
      if (isSplit && hasSupplyNode) visit(supply[place], node, 0);
    }
    if (node === demand[place] || node === places.outside)
      visit(dummyOrigin, node, slack.lacking(place));
  });
  placeOf.forEach((place, node) => {
    if (node === supply[place] || node === places.outside)
      visit(node, dummyDestination, slack.keeping(place));
  });
  visit(dummyOrigin, dummyDestination, slack.link);
}

/**
 * Copies the arcs of a problem for one that differs from it on the `changed` lanes. Gives
 * `undefined` unless each of those has an arc, and is still open.
 */
export function repricedArcs(
  arcs: Arcs,
  { lanes, goal }: FlowProblem,
  nodes: Nodes,
  changed: readonly number[],
): Arcs | undefined {
  const cost = arcs.cost.slice();
  for (const lane of changed) {
    const tail = nodes.exit[lanes.from(lane)];
    const end = arcs.firstArc[tail + 1];
    let arc = arcs.firstArc[tail];
    while (arc < end && arcs.laneOf(tail, arc) !== lane) arc++;
    if (arc === end || lanes.cost(lane) === M) return undefined;
    cost[arc] = signOf(goal) * lanes.cost(lane) + 0;
  }
  return { ...arcs, cost };
}
