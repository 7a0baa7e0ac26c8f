// Turns a problem into the min-cost flow network that the simplex solves.
import { abs, ONE, sum, ZERO } from "../exact/bigint";
import { Scale } from "../exact/scale";
import { M } from "../problem/problem";
import { ARTIFICIAL } from "../simplex/basis";
import {
  arcCount,
  boundWithin,
  type CostList,
  type Costs,
  headOf,
  type Network,
} from "../simplex/network";
import { listArcs } from "./arcs";
import { costsOf, scaleOf } from "./costs";
import { type Arcs, NO_LANE, signOf, type SlackCosts } from "./problem";
import type { Quantities } from "./quantities";

/** The textbook's dummy lines: what the origins keep and what the destinations lack, in all. */
export interface Dummies {
  readonly kept: bigint;
  readonly lacking: bigint;
  /** Lets the dummy origin ship to the dummy destination, so that any amount may really ship. */
  readonly linked?: boolean;
}

export const NO_DUMMIES: Dummies = { kept: ZERO, lacking: ZERO };

export interface NetworkOptions {
  /** The real nodes' balances, in place of the problem's own. */
  readonly balance?: readonly bigint[];
  /** Gives a dummy line its arcs even if it holds nothing, since after a change it may. */
  readonly withEmptyDummies?: boolean;
  /** Lists the arcs, where they are not to be those of all the lanes. */
  readonly arcs?: (slack: SlackCosts) => Arcs;
  /** More costs that the unit of cost must divide. */
  readonly otherCosts?: readonly number[];
}

/** A network, and what it takes to read its flows as a plan. */
export interface FlowNetwork {
  readonly quantities: Quantities;
  readonly network: Network;
  /** These are always to be minimised, so profits are negated. */
  readonly costs: Costs;
  readonly costScale: Scale;
  readonly laneOf: Arcs["laneOf"];
  /** An arc's bound as the problem states it. `network.capacity` may be the ceiling instead. */
  readonly bound: Network["capacity"];
  /**
   * Where loops are possible, every arc is bounded by this, so that the simplex always ends. No
   * optimum needs as much, unless a loop earns without limit.
   */
  readonly ceiling?: bigint;
}

export function flowNetwork(
  quantities: Quantities,
  dummies: Dummies,
  options: NetworkOptions = {},
): FlowNetwork {
  const { problem, nodes } = quantities;
  const { places, lanes } = problem;
  const slack = slackCosts(quantities, dummies, options);
  const arcs =
    options.arcs?.(slack) ??
    lanes.denseArcs?.(signOf(problem.goal), slack) ??
    listArcs(problem, nodes, slack);

  const balance = [...(options.balance ?? quantities.balance), dummies.lacking, -dummies.kept];
  const bound = boundsOn(arcs, quantities);
  const ceiling = nodes.mayLoop ? ceilingOf(quantities, dummies, arcs) : undefined;
  const network: Network = {
    balance,
    firstArc: arcs.firstArc,
    firstHead: arcs.firstHead,
    heads: arcs.heads,
    capacity: ceiling ? (tail, arc): bigint => boundWithin(bound(tail, arc), ceiling) : bound,
    hasBounds: nodes.mayLoop || lanes.hasCapacities || places.throughput.some(Number.isFinite),
    flowLimit: sum(balance.map(abs)) + (ceiling ?? ZERO) + ONE,
    firstDummy: nodes.dummyOrigin,
  };

  // Prices count even where they get no arc, so that all networks of one problem share their unit.
  const prices = [places.surplusCost ?? [], places.shortageCost ?? []];
  const costScale = scaleOf(arcs, [...prices, options.otherCosts ?? []]);
  const costs = costsOf(arcs, costScale, balance.length + 1);
  return { quantities, network, costs, costScale, laneOf: arcs.laneOf, bound, ceiling };
}

function slackCosts(
  { problem: { places } }: Quantities,
  { kept, lacking, linked }: Dummies,
  { withEmptyDummies }: NetworkOptions,
): SlackCosts {
  const priceIn = (held: bigint, prices?: Float64Array): ((place: number) => number) =>
    held > ZERO || withEmptyDummies ? (place): number => prices?.[place] ?? 0 : (): number => M;
  return {
    keeping: priceIn(kept, places.surplusCost),
    lacking: priceIn(lacking, places.shortageCost),
    link: linked ? 0 : M,
  };
}

function boundsOn(arcs: Arcs, quantities: Quantities): Network["capacity"] {
  return (tail, arc) => {
    const lane = arcs.laneOf(tail, arc);
    if (lane !== NO_LANE) return quantities.room(lane);
    const isPassage = quantities.nodes.isPassage(tail, headOf(arcs, tail, arc));
    return isPassage ? quantities.amountOf({ kind: "throughput", place: tail }) : undefined;
  };
}

/** Goods go round a loop only if some lane earns, and then only as far as some bound lets them. */
function ceilingOf(quantities: Quantities, { kept, lacking }: Dummies, arcs: Arcs): bigint {
  const { problem, scale } = quantities;
  let ceiling = quantities.ample + kept + lacking;
  if (!hasNegative(arcs.cost)) return ceiling;
  for (const bounds of [problem.places.throughput, ...problem.lanes.bounds]) {
    for (let k = 0; k < bounds.length; k++) {
      if (bounds[k] < Infinity) ceiling += scale.units(bounds[k]);
    }
  }
  return ceiling;
}

function hasNegative(costs: CostList): boolean {
  for (let arc = 0; arc < costs.length; arc++) if (costs[arc] < 0) return true;
  return false;
}

/** Costs for a goal other than Z: a small whole number for each arc. */
export function auxiliaryCosts(
  network: Network,
  costOf: (tail: number, head: number, arc: number) => number,
): Costs {
  const near = new Int32Array(arcCount(network));
  const { balance, firstArc } = network;
  for (let tail = 0; tail < balance.length; tail++) {
    for (let arc = firstArc[tail]; arc < firstArc[tail + 1]; arc++)
      near[arc] = costOf(tail, headOf(network, tail, arc), arc);
  }
  return costsOf({ cost: near }, Scale.of([near]), network.balance.length + 1);
}

/**
 * For two networks of one problem, finds the arc of `target` that stands for an arc of `source`.
 * It gives `ARTIFICIAL` where there is none. The target may have more nodes, and `nodeIn` gives the
 * number that a node has there.
 */
export function arcMatcher(
  source: FlowNetwork,
  target: FlowNetwork,
  nodeIn: (node: number) => number = (node): number => node,
): (tail: number, arc: number) => number {
  const { count } = source.quantities.problem.lanes;
  const { firstArc } = target.network;
  // Each node's arcs are sorted by this key, so a binary search finds the match.
  const keyOf = (lane: number, head: number): number => (lane === NO_LANE ? count + head : lane);

  return (sourceTail, sourceArc) => {
    const sourceHead = headOf(source.network, sourceTail, sourceArc);
    const wanted = keyOf(source.laneOf(sourceTail, sourceArc), nodeIn(sourceHead));
    const tail = nodeIn(sourceTail);
    let low = firstArc[tail];
    let high = firstArc[tail + 1];
    while (low < high) {
      const arc = (low + high) >>> 1;
      const key = keyOf(target.laneOf(tail, arc), headOf(target.network, tail, arc));
      if (key === wanted) return arc;
      if (key < wanted) low = arc + 1;
      else high = arc;
    }
    return ARTIFICIAL;
  };
}
