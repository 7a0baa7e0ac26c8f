import { quotient, ZERO } from "../exact/bigint";
import { KEEPS_EVERY_DIGIT } from "../exact/intended";
import { TransportError } from "../problem/error";
import { aboutPlan } from "../problem/messages";
import { M, type Problem } from "../problem/problem";
import type { Duals } from "../simplex/duals";
import { type Flow, headOf } from "../simplex/network";
import { optimise } from "../simplex/optimise";
import { findFeasible } from "./feasible";
import { Quantities } from "./quantities";
import type { TableNetwork } from "./table-network";

/** Beside a computed cost, an opportunity cost this slight is rounding in that cost. */
const ROUNDING_IN_COSTS = 1e-14;

export interface Shipment {
  readonly origin: number;
  readonly destination: number;
  readonly quantity: number;
  readonly unitCost: number;
  readonly cost: number;
}

/** What a plan ships, leaves and costs. */
export interface Amounts {
  /** Z, with the prices of surplus and shortage. */
  readonly cost: number;
  /** The used lanes, origin by origin. */
  readonly shipments: readonly Shipment[];
  /** What each origin keeps. */
  readonly surplus: readonly number[];
  /** What each destination lacks. */
  readonly shortage: readonly number[];
}

/** A proved optimum. */
export interface Plan extends Amounts {
  /** The opportunity costs of one origin's lanes; `null` on the closed ones. */
  readonly opportunityFrom: (origin: number) => (number | null)[];
}

export function optimalPlan(problem: Problem): Plan {
  const quantities = new Quantities(problem);
  const table = findFeasible(problem, quantities);
  const { flows, duals } = optimise(table.basis, table.costs);
  return {
    ...account(problem, quantities, table, flows),
    opportunityFrom: (origin) => opportunityFrom(origin, problem, table, duals),
  };
}

/** The quantity on each lane, in a row for each origin. */
export function allocationOf({ shipments, surplus, shortage }: Amounts): number[][] {
  const unused = shortage.map(() => 0);
  const allocation = surplus.map(() => unused.slice());
  for (const { origin, destination, quantity } of shipments) {
    allocation[origin][destination] = quantity;
  }
  return allocation;
}

/** Reads flows as shipments, surplus and shortage, and adds up Z exactly. */
function account(
  problem: Problem,
  quantities: Quantities,
  { network, costs, costScale }: TableNetwork,
  flows: readonly Flow[],
): Amounts {
  const { origins, scale } = quantities;
  const destinations = problem.demand.length;
  const moneyOf = (units: bigint): number => quotient(units, scale.perOne * costScale.perOne);
  const surplus = new Array<number>(origins).fill(0);
  const shortage = new Array<number>(destinations).fill(0);
  const carried = new Map(quantities.minimums);
  let total = ZERO;

  for (const { tail, arc, amount } of flows) {
    const head = headOf(network, tail, arc);
    if (quantities.isDust(amount, tail, head)) continue;
    if (tail < origins && head < network.firstDummy) {
      const lane = quantities.laneNumber(tail, head - origins);
      carried.set(lane, amount + (carried.get(lane) ?? ZERO));
      continue;
    }
    if (tail < origins) surplus[tail] = scale.value(amount);
    else if (head < network.firstDummy) shortage[head - origins] = scale.value(amount);
    total += costs.units(arc) * (problem.goal === "max" ? -amount : amount);
  }

  const shipments = [...carried]
    .sort(([a], [b]) => a - b)
    .map(([lane, amount]): Shipment => {
      const { origin, destination } = quantities.laneAt(lane);
      const unitCost = costScale.units(problem.costs[origin][destination]);
      total += unitCost * amount;
      return {
        origin,
        destination,
        quantity: scale.value(amount),
        unitCost: costScale.value(unitCost),
        cost: moneyOf(unitCost * amount),
      };
    });

  const cost = moneyOf(total);
  if (!Number.isFinite(cost) || !shipments.every((shipment) => Number.isFinite(shipment.cost))) {
    throw new TransportError(aboutPlan.overflow);
  }
  return { cost, shipments, surplus, shortage };
}

function opportunityFrom(
  origin: number,
  problem: Problem,
  { network, costs, costScale }: TableNetwork,
  duals: Duals,
): (number | null)[] {
  const first = network.firstArc[origin];
  const reduced = duals.reducedFrom(origin);
  const factor = costs.kind === "whole" ? costScale.factor : 1;
  const rounding = costs.kind === "rough" ? ROUNDING_IN_COSTS : 0;
  if (factor !== 1 || rounding > 0) {
    for (let k = 0; k < reduced.length; k++) {
      const noise = rounding * Math.min(Math.abs(costs.near[first + k]), KEEPS_EVERY_DIGIT);
      reduced[k] = Math.abs(reduced[k]) <= noise ? 0 : reduced[k] / factor;
    }
  }
  // A row of numbers alone is stored unboxed, so it has a loop of its own. Adding 0 turns -0 into 0.
  const lanes = problem.costs[origin];
  if (!lanes.includes(M)) return openRow(reduced, lanes.length);
  let arc = 0;
  return lanes.map((cost) => (cost === M ? null : reduced[arc++] + 0));
}

function openRow(reduced: Float64Array, length: number): number[] {
  const row = new Array<number>(length);
  for (let k = 0; k < length; k++) row[k] = reduced[k] + 0;
  return row;
}
