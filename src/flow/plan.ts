// Reads a network's flows as a plan, and adds up Z exactly.
import { quotient, ZERO } from "../exact/bigint";
import { TransportError } from "../problem/error";
import { aboutPlan } from "../problem/messages";
import { type Flow, headOf } from "../simplex/network";
import { sortedByKey } from "../simplex/radix-sort";
import type { FlowNetwork } from "./network";
import { NO_LANE } from "./problem";
import type { Quantities } from "./quantities";

/** A lane that a plan uses. `from` and `to` are places. */
export interface Shipment {
  readonly lane: number;
  readonly from: number;
  readonly to: number;
  readonly quantity: number;
  readonly unitCost: number;
  readonly cost: number;
}

/** What a plan ships, leaves and costs. */
export interface Plan {
  /** Z: the total cost or profit, with the prices of surplus and shortage. */
  readonly cost: number;
  /** The part of Z that those prices make. */
  readonly slackCost: number;
  /** The used lanes, in the order of their numbers. */
  readonly shipments: readonly Shipment[];
  /** What each place keeps of its supply. */
  readonly surplus: Float64Array;
  /** What each place lacks of its demand. */
  readonly shortage: Float64Array;
  /** What arrives at each place and goes on. */
  readonly passed: Float64Array;
}

export interface DecodedPlan {
  readonly plan: Plan;
  /** Z in units of cost times units of quantity, for sums that must stay exact. */
  readonly total: bigint;
}

/** Puts the minimums back on their lanes, and leaves dust out. */
export function decodeFlows(flow: FlowNetwork, flows: readonly Flow[]): DecodedPlan {
  const { quantities, network, costs, costScale, laneOf } = flow;
  const { problem, nodes, scale } = quantities;
  const { places, lanes } = problem;
  const { dummyOrigin, dummyDestination } = nodes;
  const perOne = scale.perOne * costScale.perOne;
  const unitCostOn = (arc: number): bigint =>
    problem.goal === "max" ? -costs.units(arc) : costs.units(arc);

  const shipments: Shipment[] = [];
  /** What each place has sent or kept, where goods can pass through places. */
  const handled = nodes.mayLoop ? new Array<bigint>(places.supply.length).fill(ZERO) : undefined;
  let laneTotal = ZERO;
  const ship = (lane: number, amount: bigint, unitCost: bigint): void => {
    const from = lanes.from(lane);
    const cost = unitCost * amount;
    laneTotal += cost;
    if (handled) handled[from] += amount;
    shipments.push({
      lane,
      from,
      to: lanes.to(lane),
      quantity: scale.value(amount),
      unitCost: costScale.value(unitCost),
      cost: finiteQuotient(cost, perOne),
    });
  };

  const minimumsLeft = new Map(quantities.minimums);
  const surplus = new Float64Array(places.supply.length);
  const shortage = new Float64Array(places.supply.length);
  let slackTotal = ZERO;
  for (let k = 0; k < flows.length; k++) {
    const { tail, arc, amount } = flows[k];
    const head = headOf(network, tail, arc);
    if (quantities.isDust(amount, tail, head)) continue;
    const lane = laneOf(tail, arc);
    if (lane !== NO_LANE) {
      const minimum = minimumsLeft.get(lane);
      if (minimum !== undefined) minimumsLeft.delete(lane);
      ship(lane, minimum === undefined ? amount : amount + minimum, unitCostOn(arc));
      continue;
    }
    const isKept = head === dummyDestination;
    const isLacking = tail === dummyOrigin;
    const node = isKept ? tail : head;
    if (isKept === isLacking || node === places.outside) continue;
    const place = nodes.placeOf[node];
    (isKept ? surplus : shortage)[place] = scale.value(amount);
    if (handled && isKept) handled[place] += amount;
    slackTotal += unitCostOn(arc) * amount;
  }
  for (const [lane, amount] of minimumsLeft) ship(lane, amount, costScale.units(lanes.cost(lane)));

  const total = laneTotal + slackTotal;
  const plan = {
    cost: zFromUnits(flow, total),
    slackCost: zFromUnits(flow, slackTotal),
    shipments: sortedByKey(shipments, ({ lane }) => lane),
    surplus,
    shortage,
    passed: passedOn(quantities, handled ?? []),
  };
  return { plan, total };
}

/** A place passes on whatever it sends or keeps beyond its own supply. */
function passedOn(quantities: Quantities, handled: readonly bigint[]): Float64Array {
  const { supply, scale, problem } = quantities;
  const passed = new Float64Array(supply.length);
  handled.forEach((all, place) => {
    const amount = all - supply[place];
    if (amount > ZERO && !quantities.isDust(amount) && place !== problem.places.outside)
      passed[place] = scale.value(amount);
  });
  return passed;
}

/** Turns units of cost times units of quantity into a number. */
export function zFromUnits({ quantities, costScale }: FlowNetwork, units: bigint): number {
  return finiteQuotient(units, quantities.scale.perOne * costScale.perOne);
}

function finiteQuotient(units: bigint, perOne: bigint): number {
  const z = quotient(units, perOne);
  if (!Number.isFinite(z)) throw new TransportError(aboutPlan.overflow);
  return z;
}
