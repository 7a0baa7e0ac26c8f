// A table as a flow problem. With m origins and n destinations, the origins are places 0 to m - 1
// and the destinations follow. The lane from origin i to destination j has the number i * n + j.
import type { Plan } from "../flow/plan";
import type { Bottleneck, FlowProblem, Lanes, Places, Refusals } from "../flow/problem";
import { opportunitiesFrom, type SolvedFlow } from "../flow/solve";
import { errorAt, TransportError } from "../problem/error";
import { aboutPlan } from "../problem/messages";
import { M, RIM, spotOn } from "../problem/problem";
import { headsFrom } from "../simplex/network";
import { denseArcs } from "./dense-arcs";
import { costIn, packCosts, type PackedCosts } from "./pack";
import { type Lane, type Place, type TableProblem } from "./problem";

type Sized = Pick<TableProblem, "supply" | "demand">;

export function laneNumber({ demand }: Sized, { origin, destination }: Lane): number {
  return origin * demand.length + destination;
}

export function laneAt({ demand }: Sized, lane: number): Lane {
  return { origin: Math.floor(lane / demand.length), destination: lane % demand.length };
}

export function placeNumber({ supply }: Sized, { side, index }: Place): number {
  return side === "origin" ? index : supply.length + index;
}

export function placeAt({ supply }: Sized, place: number): Place {
  return place < supply.length
    ? { side: "origin", index: place }
    : { side: "destination", index: place - supply.length };
}

/** `packed` spares a pass over the costs, if the caller has packed these very ones. */
export function tableFlow(table: TableProblem, packed?: PackedCosts): FlowProblem {
  return {
    goal: table.goal,
    places: tablePlaces(table),
    lanes: tableLanes(table, packed),
    refusals: tableRefusals(table),
  };
}

function tablePlaces({ supply, demand, surplusCost, shortageCost }: TableProblem): Places {
  const count = supply.length + demand.length;
  const from = (first: number, values: Float64Array): Float64Array => {
    const all = new Float64Array(count);
    all.set(values, first);
    return all;
  };
  return {
    supply: from(0, supply),
    demand: from(supply.length, demand),
    throughput: new Float64Array(count).fill(Infinity),
    surplusCost: surplusCost && from(0, surplusCost),
    shortageCost: shortageCost && from(supply.length, shortageCost),
  };
}

function tableLanes(table: TableProblem, packed?: PackedCosts): Lanes {
  const { capacity, minimum } = table;
  const origins = table.supply.length;
  const destinations = table.demand.length;
  const from = (lane: number): number => Math.floor(lane / destinations);
  const withMinimums = (): number[] => {
    const lanes: number[] = [];
    minimum?.forEach((row, origin) => {
      for (let k = 0; k < row.length; k++) if (row[k] > 0) lanes.push(origin * destinations + k);
    });
    return lanes;
  };
  return {
    count: origins * destinations,
    from,
    to: (lane) => origins + (lane % destinations),
    cost: (lane) =>
      packed ? costIn(packed, laneAt(table, lane)) : table.costs[from(lane)][lane % destinations],
    capacity: (lane) => (capacity ? capacity[from(lane)][lane % destinations] : Infinity),
    hasCapacities: capacity !== undefined,
    minimum: (lane) => (minimum ? minimum[from(lane)][lane % destinations] : 0),
    // One bound for all lanes is one row many times over, which need be read only once.
    bounds: [...new Set(capacity), ...new Set(minimum)],
    withMinimums,
    leave: (place) => place < origins,
    reach: (place) => place >= origins,
    areUnrestricted: () => !capacity && !table.costs.some((row) => row.includes(M)),
    denseArcs: (sign, slack) =>
      denseArcs(packed ?? packCosts(table.costs), destinations, sign, slack),
  };
}

function tableRefusals(table: TableProblem): Refusals {
  const { naming } = table;
  return {
    atMinimum: (lane, complaint) =>
      errorAt(naming, { argument: "minimum", ...laneAt(table, lane) }, complaint, "infeasible"),
    atRim: ({ place }, complaint): TransportError => {
      const { side, index } = placeAt(table, place);
      return errorAt(naming, spotOn(side, RIM[side], index), complaint, "infeasible");
    },
    bottleneck: (bottleneck) => bottleneckError(table, bottleneck),
  };
}

/** Names the places that cannot all be served, and those on the other side that they share. */
function bottleneckError(table: TableProblem, bottleneck: Bottleneck): TransportError {
  const { side, insisted, places, ofPlaces, usedLanes } = bottleneck;
  const { naming } = table;
  const across = side === "origin" ? "destination" : "origin";
  const members = new Set(places.map((place) => placeAt(table, place).index));
  const partners = usedLanes
    .map((lane) => laneAt(table, lane))
    .filter((lane) => members.has(lane[side]))
    .map((lane) => lane[across]);
  const message = aboutPlan.bottleneck({
    side,
    insisted,
    names: [...members].map((index) => naming.name(side, index)),
    partners: [...new Set(partners)].sort((a, b) => a - b).map((k) => naming.name(across, k)),
    ...ofPlaces,
  });
  const [first] = members;
  return new TransportError(message, "infeasible", naming.locate(spotOn(side, RIM[side], first)));
}

/** The quantity on each lane, in a row for each origin. */
export function allocationOf(
  { supply, demand }: Sized,
  shipments: readonly Pick<Plan["shipments"][number], "lane" | "quantity">[],
): number[][] {
  const zeros = new Array<number>(demand.length).fill(0);
  const allocation = Array.from(supply, () => zeros.slice());
  for (const { lane, quantity } of shipments) {
    allocation[Math.floor(lane / demand.length)][lane % demand.length] = quantity;
  }
  return allocation;
}

/**
 * The opportunity costs of one origin's lanes, with `null` on the closed ones. It reads the network
 * alone, so a plan that is kept stays true when the caller's cells change.
 */
export function opportunityRow(
  { supply, demand }: Sized,
  solved: SolvedFlow,
  origin: number,
): (number | null)[] {
  const { firstDummy } = solved.network;
  const heads = headsFrom(solved.network, origin);
  const reduced = opportunitiesFrom(solved, origin);
  if (heads[demand.length - 1] === firstDummy - 1) return openRow(reduced, demand.length);
  const row = new Array<number | null>(demand.length).fill(null);
  for (let k = 0; k < heads.length && heads[k] < firstDummy; k++) {
    row[heads[k] - supply.length] = reduced[k] + 0;
  }
  return row;
}

/** A row of numbers alone is stored unboxed, so it has a loop of its own. Adding 0 turns -0 into 0. */
function openRow(reduced: Float64Array, length: number): number[] {
  const row = new Array<number>(length);
  for (let k = 0; k < length; k++) row[k] = reduced[k] + 0;
  return row;
}
