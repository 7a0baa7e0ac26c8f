// The one model under tables and lists. Places and lanes are numbered from 0, and nothing here
// knows a cell or a name.
//
// With x the quantity on each lane, and k and u what each place keeps and lacks:
//
//   minimise    sum of cost * x  +  sum of surplusCost * k  +  sum of shortageCost * u
//   subject to  outflow - inflow = (supply - k) - (demand - u)      at each place
//               outflow <= (supply - k) + throughput                at each place
//               minimum <= x <= capacity,  0 <= k <= supply,  0 <= u <= demand
//
// Before that, as much must ship as can, unless both prices are given. See feasible.ts.
import type { TransportError } from "../problem/error";
import type { Goal, Side } from "../problem/problem";
import type { Adjacency, CostList } from "../simplex/network";

/** A value for each place. A place with neither supply nor demand is a depot. */
export interface Places {
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** The most that may arrive and go on. Infinity is no bound. */
  readonly throughput: Float64Array;
  /** The price of each unit that is kept. `M` means that all must ship. */
  readonly surplusCost?: Float64Array;
  /** The price of each unit that is lacking. `M` means that the demand must be met. */
  readonly shortageCost?: Float64Array;
  /** Lets demand go unmet where the lanes cannot serve it, as a shortage price does, but at no price. */
  readonly allowsShortfall?: boolean;
  /** A place that takes or gives any amount for nothing, where a sheet's rules leave amounts open. */
  readonly outside?: number;
}

export const RIM_KINDS = ["supply", "demand", "throughput"] as const;
export type RimKind = (typeof RIM_KINDS)[number];

/** One amount of one place. The textbook's rims are supplies and demands; a throughput counts too. */
export interface Rim {
  readonly kind: RimKind;
  readonly place: number;
}

/** The lanes, as functions of their numbers, so that a table's million lanes need no objects. */
export interface Lanes {
  readonly count: number;
  readonly from: (lane: number) => number;
  readonly to: (lane: number) => number;
  /** The cost of one unit, or its profit when maximising. `M` closes the lane. */
  readonly cost: (lane: number) => number;
  /** Infinity is no bound. */
  readonly capacity: (lane: number) => number;
  /** False only if no lane has a capacity. */
  readonly hasCapacities: boolean;
  readonly minimum: (lane: number) => number;
  /** Lists that hold every capacity and minimum between them, in any order. */
  readonly bounds: readonly ArrayLike<number>[];
  /** The lanes whose minimum is above 0, in order. */
  readonly withMinimums: () => number[];
  /** Whether some lane, open or closed, leaves a place. */
  readonly leave: (place: number) => boolean;
  /** Whether some lane, open or closed, arrives at a place. */
  readonly reach: (place: number) => boolean;
  /** True only if every origin has an open lane with no capacity to every destination. */
  readonly areUnrestricted: () => boolean;
  /** Builds the very arcs that `listArcs` would, where their pattern allows a faster way. */
  readonly denseArcs?: (sign: number, slack: SlackCosts) => Arcs;
}

export interface FlowProblem {
  readonly goal: Goal;
  readonly places: Places;
  readonly lanes: Lanes;
  readonly refusals: Refusals;
}

/** What `Arcs.laneOf` gives for an arc that stands for no lane. */
export const NO_LANE = -1;

/**
 * The arcs of a problem, grouped by tail as the simplex takes them. A node's lanes come first, in
 * the order of their numbers, and then its other arcs, in the order of their heads.
 */
export interface Arcs extends Adjacency {
  /** These are always to be minimised, so profits are negated. */
  readonly cost: CostList;
  /** If this is given, `cost` holds whole numbers of these units, and must not be changed. */
  readonly units?: Units;
  readonly laneOf: (tail: number, arc: number) => number;
}

export interface Units {
  /** The number of units that make 1. */
  readonly factor: number;
  /** No cost is more units than this in size. */
  readonly largest: number;
}

/** The costs of the arcs that touch the dummy nodes. A cost of `M` means that there is no such arc. */
export interface SlackCosts {
  readonly keeping: (place: number) => number;
  readonly lacking: (place: number) => number;
  /** The cost of the arc from the dummy origin to the dummy destination. */
  readonly link: number;
}

/** A set of places that must ship, or must get, more than can cross its edge. */
export interface Bottleneck {
  /** Whether origins cannot ship what they must, or destinations cannot get it. */
  readonly side: Side;
  /** Whether it is a price of M that demands it, and not the rule that the smaller total ships. */
  readonly insisted: boolean;
  /** The places of the set whose supply or demand is due. */
  readonly places: readonly number[];
  /** The sum of their amounts, and how much of it can be served. */
  readonly ofPlaces: Shortfall;
  /** The lanes whose minimums add to what must cross the edge. */
  readonly forcedLanes: readonly number[];
  /** What must cross the edge with those minimums included, and how much of it can. */
  readonly withMinimums: Shortfall;
  /** The lanes that carry something when as much ships as can. */
  readonly usedLanes: readonly number[];
  /** What holds the set back: full lanes, full depots, and spent rims of the other side. */
  readonly limits: () => { readonly lanes: readonly number[]; readonly rims: readonly Rim[] };
}

export interface Shortfall {
  readonly wanted: number;
  readonly possible: number;
}

/** Puts the solver's refusals in the terms of the cells that the problem was read from. */
export interface Refusals {
  readonly atMinimum: (lane: number, complaint: string) => TransportError;
  /** Gives `undefined` for a rim that has no cell. */
  readonly atRim: (rim: Rim, complaint: string) => TransportError | undefined;
  readonly bottleneck: (bottleneck: Bottleneck) => TransportError;
  /** For lanes that form a loop, in order, on which each unit earns `gain` without limit. */
  readonly endlessLoop?: (lanes: readonly number[], gain: number) => TransportError;
  /** Throws if a plan breaks a rule of the sheet that the model could not take in. */
  readonly checkPlan?: (used: readonly { lane: number; quantity: number }[]) => void;
  /** Throws if the sheet has such a rule at all, since analysis speaks of plans that are never built. */
  readonly checkAnalysis?: () => void;
}

/** Whether prices alone decide how much ships. */
export function isPriced({ surplusCost, shortageCost }: Places): boolean {
  return surplusCost !== undefined && shortageCost !== undefined;
}

/** Whether less may ship than the smaller total, where the lanes let no more through. */
export function mayShipLess({ shortageCost, allowsShortfall = false }: Places): boolean {
  return shortageCost !== undefined || allowsShortfall;
}

/** The factor that turns a change in Z into harm: 1 for costs, and -1 for profits. */
export function signOf(goal: Goal): 1 | -1 {
  return goal === "max" ? -1 : 1;
}

/** Copies a problem, with another amount at one rim. */
export function withAmount(
  problem: FlowProblem,
  { kind, place }: Rim,
  amount: number,
): FlowProblem {
  const amounts = problem.places[kind].slice();
  amounts[place] = amount;
  return { ...problem, places: { ...problem.places, [kind]: amounts } };
}
