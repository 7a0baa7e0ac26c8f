// Goods that go round in a circle, which only lanes that pass through places allow.
import { ONE, sum, ZERO } from "../exact/bigint";
import { type Arc, type Flow, headOf, type Network } from "../simplex/network";
import { optimise, type Optimum, phaseOneWithCosts } from "../simplex/optimise";
import { auxiliaryCosts, type FlowNetwork } from "./network";
import { NO_LANE } from "./problem";

/** Whether an arc has a reduced cost of 0, so that its flow can change at no cost. */
type IsTied = (tail: number, arc: number) => boolean;

const NONE = -1;

/** Some loop among the given arcs, in order, found by a depth-first search. */
function findLoop(network: Network, arcs: readonly Arc[]): Arc[] | undefined {
  // Each node's untried arcs form a linked list, by their positions in `arcs`.
  const untried = new Int32Array(network.balance.length).fill(NONE);
  const nextUntried = new Int32Array(arcs.length);
  arcs.forEach(({ tail }, k) => {
    nextUntried[k] = untried[tail];
    untried[tail] = k;
  });
  const depthOf = new Int32Array(untried.length).fill(NONE);
  const path: Arc[] = [];
  for (const { tail: start } of arcs) {
    for (let node: number | undefined = start; node !== undefined;) {
      const k: number = untried[node];
      if (k === NONE) {
        depthOf[node] = NONE;
        node = path.pop()?.tail;
        continue;
      }
      untried[node] = nextUntried[k];
      depthOf[node] = path.length;
      path.push(arcs[k]);
      node = headOf(network, node, arcs[k].arc);
      if (depthOf[node] !== NONE) return path.slice(depthOf[node]);
    }
  }
  return undefined;
}

/**
 * Whether an optimal plan sends goods round a loop that costs nothing, as no planner would. A place
 * with a throughput may close such a loop with no flow on its passage, by sending out its supply
 * and taking it back as demand, so passages count whether or not they carry anything.
 */
export function hasIdleLoop(flow: FlowNetwork, flows: readonly Flow[], isTied: IsTied): boolean {
  const { network, costs, laneOf } = flow;
  const { exit, mayLoop } = flow.quantities.nodes;
  if (!mayLoop) return false;
  const isLane = ({ tail, arc }: Arc): boolean => laneOf(tail, arc) !== NO_LANE;
  // A loop of tied arcs costs nothing in all, so one of its lanes must cost 0 or less.
  if (!flows.some((used) => costs.near[used.arc] <= 0 && isLane(used))) return false;
  const arcs: Arc[] = flows.filter(isLane);
  exit.forEach((node, place) => {
    if (node !== place) arcs.push({ tail: place, arc: passageOf(network, place) });
  });
  const tied = arcs.filter(({ tail, arc }) => isTied(tail, arc));
  return findLoop(network, tied) !== undefined;
}

/** The arc that a place's throughput bounds. No lane leaves that node, so it is the first. */
export function passageOf(network: Network, place: number): number {
  return network.firstArc[place];
}

/**
 * An optimum's flows, or, if they hold an idle loop, those of the optimum that loads the lanes
 * least. That is a corner too, and the same duals prove it, since only tied arcs may change.
 */
export function withoutIdleLoops(flow: FlowNetwork, { flows, duals }: Optimum): readonly Flow[] {
  const isTied: IsTied = (tail, arc) => duals.reduced(tail, arc) === 0;
  if (!hasIdleLoop(flow, flows, isTied)) return flows;

  const { network, laneOf } = flow;
  const fixed = flows.filter(({ tail, arc }) => !isTied(tail, arc));
  const balance = [...network.balance];
  for (const { tail, arc, amount } of fixed) {
    balance[tail] -= amount;
    balance[headOf(network, tail, arc)] += amount;
  }
  const ties: Network = {
    ...network,
    balance,
    capacity: (tail, arc) => (isTied(tail, arc) ? network.capacity(tail, arc) : ZERO),
    hasBounds: true,
    flowLimit: network.flowLimit + sum(fixed.map(({ amount }) => amount + amount)),
  };
  const loads = auxiliaryCosts(ties, (tail, _, arc) => (laneOf(tail, arc) === NO_LANE ? 0 : 1));
  const lightest = optimise(phaseOneWithCosts(ties, loads), loads).flows;
  return [...fixed, ...lightest].sort((a, b) => a.arc - b.arc);
}

/** Finds a loop that earns without limit, by letting one unit onto each arc that has no bound. */
export function findEndlessLoop(flow: FlowNetwork): { lanes: number[]; gain: number } {
  const { costs, costScale, bound, laneOf } = flow;
  const network: Network = {
    ...flow.network,
    balance: flow.network.balance.map(() => ZERO),
    capacity: (tail, arc) => (bound(tail, arc) === undefined ? ONE : ZERO),
    hasBounds: true,
    flowLimit: flow.network.flowLimit + BigInt(costs.near.length),
  };
  const optimum = optimise(phaseOneWithCosts(network, costs), costs);
  const loop = findLoop(network, withoutIdleLoops({ ...flow, network }, optimum)) ?? [];
  return {
    lanes: loop.map(({ tail, arc }) => laneOf(tail, arc)),
    gain: costScale.value(-sum(loop.map(({ arc }) => costs.units(arc)))),
  };
}
