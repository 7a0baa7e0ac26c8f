import { ONE, sum, ZERO } from "../exact/bigint";
import { Scale } from "../exact/scale";
import { M, type Problem } from "../problem/problem";
import { type Costs, type Network, WHOLE_LIMIT } from "../simplex/network";
import type { Quantities } from "./quantities";

/** Up to here, rounding a scaled cost gives the same whole number as reading it exactly. */
const ROUNDS_EXACTLY = 1e13;

/** The textbook's dummy lines: what origins keep and what destinations lack, in all. */
export interface Dummies {
  readonly kept: bigint;
  readonly lacking: bigint;
  /** Lets the dummy origin ship to the dummy destination, so that prices set how much ships. */
  readonly linked?: boolean;
}

export const NO_DUMMIES: Dummies = { kept: ZERO, lacking: ZERO };

/** Its nodes are the origins, the destinations, the dummy origin and the dummy destination. */
export interface TableNetwork {
  readonly network: Network;
  /** Always to be minimised: profits are negated. */
  readonly costs: Costs;
  readonly costScale: Scale;
}

/** Closed lanes and prices of M get no arc, which is what makes M exact. */
export function tableNetwork(
  problem: Problem,
  quantities: Quantities,
  dummies: Dummies,
  rims: readonly bigint[] = quantities.open,
): TableNetwork {
  const { origins } = quantities;
  const destinations = problem.demand.length;
  const firstDummy = origins + destinations;
  const { firstArc, head, cost } = listArcs(problem, dummies);
  const balance = rims.map((amount, node) => (node < origins ? amount : -amount));
  balance.push(dummies.lacking, -dummies.kept);

  const network: Network = {
    balance,
    firstArc,
    head,
    firstDummy,
    flowLimit: sum(rims) + dummies.lacking + dummies.kept + ONE,
    capacity: (tail, arc) =>
      tail < origins && head[arc] < firstDummy
        ? quantities.room(tail, head[arc] - origins)
        : undefined,
  };
  const costScale = Scale.of([cost]);
  return { network, costs: costsOf(cost, costScale, balance.length + 1), costScale };
}

interface Arcs {
  readonly firstArc: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
}

function listArcs(problem: Problem, dummies: Dummies): Arcs {
  const origins = problem.supply.length;
  const destinations = problem.demand.length;
  const dummyOrigin = origins + destinations;
  const dummyDestination = dummyOrigin + 1;
  const sign = problem.goal === "max" ? -1 : 1;

  const most = origins * destinations + origins + destinations + 1;
  const firstArc = new Int32Array(dummyDestination + 2);
  const head = new Int32Array(most);
  const cost = new Float64Array(most);
  let arcs = 0;
  const addSlack = (to: number, price = 0): void => {
    if (price === M) return;
    head[arcs] = to;
    cost[arcs++] = price;
  };

  for (let origin = 0; origin < origins; origin++) {
    const row = problem.costs[origin];
    let arc = arcs;
    for (let destination = 0; destination < destinations; destination++) {
      if (row[destination] === M) continue;
      head[arc] = origins + destination;
      cost[arc++] = sign * row[destination];
    }
    arcs = arc;
    if (dummies.kept > ZERO) addSlack(dummyDestination, problem.surplusCost?.[origin]);
    firstArc[origin + 1] = arcs;
  }
  firstArc.fill(arcs, origins);
  if (dummies.lacking > ZERO) {
    problem.demand.forEach((_, k) => addSlack(origins + k, problem.shortageCost?.[k]));
  }
  if (dummies.linked) addSlack(dummyDestination);
  firstArc.fill(arcs, dummyDestination);
  return { firstArc, head: head.subarray(0, arcs), cost: cost.subarray(0, arcs) };
}

/** Takes `near` over, and scales it in place where that makes it whole. */
function costsOf(near: Float64Array, scale: Scale, nodes: number): Costs {
  const { factor, largest, rough } = scale;
  const limit = Math.min(WHOLE_LIMIT / nodes, ROUNDS_EXACTLY);
  if (!rough && Number.isSafeInteger(factor) && largest * factor <= limit) {
    if (!scale.whole) {
      for (let arc = 0; arc < near.length; arc++) near[arc] = Math.round(near[arc] * factor);
    }
    return { kind: "whole", near, units: (arc) => BigInt(near[arc]), toNear: Number };
  }
  return {
    kind: rough ? "rough" : "wide",
    near,
    units: (arc) => scale.units(near[arc]),
    toNear: (units) => scale.value(units),
  };
}
