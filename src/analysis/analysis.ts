import { abs, max, min, ONE, ZERO } from "../exact/bigint";
import { noiseOn } from "../flow/costs";
import { usualDummies } from "../flow/feasible";
import { arcMatcher, type FlowNetwork, flowNetwork } from "../flow/network";
import { type FlowProblem, isPriced, NO_LANE, type Rim, signOf } from "../flow/problem";
import { Quantities } from "../flow/quantities";
import type { SolvedFlow } from "../flow/solve";
import { type Amount, arithmeticUpTo } from "../simplex/arithmetic";
import { headOf, headsFrom, type Network } from "../simplex/network";
import { MaxFlow } from "./max-flow";
import { AGAINST, ALONG, type ReducedCosts, Residual } from "./residual";
import { ShortestPaths } from "./shortest-paths";

/** The detour costs this many times any path, and no distance passes this many detours. */
const DETOUR_IN_PATHS = BigInt(8);
const DISTANCE_IN_DETOURS = BigInt(8);

/** What one unit costs along a path. */
export interface Rate {
  /** In units of cost, signed so that positive makes Z worse. The detour's own cost is left out. */
  readonly units: bigint;
  /** 1 if the path takes the detour, so that one unit less ships; -1 if it takes it backwards. */
  readonly detours: -1 | 0 | 1;
}

/**
 * An optimal plan, ready for questions. Any change to a rim or a lane is flow sent between two nodes
 * of its residual network, and the cheapest way to send it is what solving again would find.
 *
 * As much must ship as can. To model that, one more arc, the detour, leads from the dummy
 * destination to the dummy origin: each unit on it is one more kept and one more lacking. It costs
 * more than any other path. Where prices decide how much ships there is no detour, except for a
 * problem with an outside, which gets a free one so that the outside never runs out.
 */
export class Analysis {
  readonly problem: FlowProblem;
  /** The solver's network, with the arcs that only a change could bring into use. */
  readonly flow: FlowNetwork;
  readonly quantities: Quantities;
  readonly residual: Residual;
  readonly paths: ShortestPaths;
  readonly maxFlow: MaxFlow;
  readonly dummyOrigin: number;
  readonly dummyDestination: number;
  /** Whether prices alone decide how much ships. */
  readonly priced: boolean;
  /** The factor that turns a rate into a change in Z. */
  readonly sign: bigint;
  readonly potential: readonly bigint[];
  private readonly detourCost: bigint;
  private readonly noise: bigint;

  /** `rims` are those that will be asked about. They need naming only if their amounts may be 0. */
  constructor(
    readonly solved: SolvedFlow,
    rims: readonly Rim[] = [],
  ) {
    const { problem } = solved.quantities;
    problem.refusals.checkAnalysis?.();
    this.problem = problem;
    this.priced = isPriced(problem.places);
    this.sign = BigInt(signOf(problem.goal));
    this.quantities =
      rims.length > 0 ? new Quantities(problem, { emptyRims: rims }) : solved.quantities;
    this.dummyOrigin = this.quantities.nodes.dummyOrigin;
    this.dummyDestination = this.quantities.nodes.dummyDestination;
    this.flow = flowNetwork(this.quantities, usualDummies(this.quantities), {
      withEmptyDummies: true,
    });

    const { network, costScale, bound } = this.flow;
    const longestPath = BigInt(network.balance.length) * costScale.units(costScale.largest) + ONE;
    this.detourCost = DETOUR_IN_PATHS * longestPath;
    this.noise = noiseIn(this.flow);
    this.potential = extendedPotentials(solved, this.flow);

    const nodeOf = nodeMatcher(solved, this.flow);
    const arcOf = arcMatcher(solved, this.flow, nodeOf);
    // The solver's ceiling is no limit of the problem's, so the arcs get their own bounds back.
    const unceiled = { ...network, capacity: bound };
    this.residual = new Residual(
      this.priced && problem.places.outside === undefined ? unceiled : withDetour(unceiled),
      solved.flows.map(({ tail, arc, amount }) => ({
        tail: nodeOf(tail),
        arc: arcOf(tail, arc),
        amount,
      })),
      this.reducedCosts(),
      (amount, from, to) => this.quantities.isDust(amount, from, to),
    );
    this.paths = new ShortestPaths(this.residual);
    this.maxFlow = new MaxFlow(this.residual);
  }

  /** The rate of a path between two nodes, from its reduced cost. */
  rateOf(reduced: Amount, from: number, to: number): Rate {
    const units = BigInt(reduced) - this.potential[from] + this.potential[to];
    if (abs(units + units) <= this.detourCost) return { units, detours: 0 };
    return units > ZERO
      ? { units: units - this.detourCost, detours: 1 }
      : { units: units + this.detourCost, detours: -1 };
  }

  /** The cost of one unit along an edge, in units of cost and signed as a rate is. */
  costOf(edge: number): bigint {
    const { residual } = this;
    return this.rateOf(residual.cost[edge], residual.from(edge), residual.to[edge]).units;
  }

  /** Whether two sums of costs are equal, but for the rounding in computed ones. */
  isSame(a: Amount, b: Amount): boolean {
    return a === b || (this.noise > ZERO && abs(BigInt(a) - BigInt(b)) <= this.noise);
  }

  /** Turns units of cost into a number. */
  perUnit(units: bigint): number {
    return this.isSame(units, ZERO) ? 0 : this.flow.costScale.value(units);
  }

  /** Whether a dummy line holds nothing, as the residual network stands. */
  isEmpty(dummy: number): boolean {
    const { open, to } = this.residual;
    const held = dummy === this.dummyDestination ? ALONG : AGAINST;
    const isHeld = (edge: number): boolean =>
      to[edge] < this.dummyOrigin && (open[edge] & held) !== 0;
    return this.residual.edgesWhere(dummy, isHeld).length === 0;
  }

  /** Whether the lanes hold goods back, so that some are kept while others are lacking. */
  isBlocked(): boolean {
    return !this.priced && !this.isEmpty(this.dummyOrigin) && !this.isEmpty(this.dummyDestination);
  }

  /** The lane that an edge carries more or less on, or `NO_LANE`. */
  laneOf(edge: number): number {
    const { tail, arc } = this.residual.arcOf(edge);
    return tail < this.dummyOrigin ? this.flow.laneOf(tail, arc) : NO_LANE;
  }

  /** The forward edges of the open lanes that pass a test. */
  laneEdges(test: (edge: number, lane: number) => boolean): number[] {
    const { network, laneOf } = this.flow;
    const edges: number[] = [];
    for (let tail = 0; tail < this.dummyOrigin; tail++) {
      for (let arc = network.firstArc[tail]; arc < network.firstArc[tail + 1]; arc++) {
        const lane = laneOf(tail, arc);
        const edge = this.residual.edgeOf(tail, arc);
        if (lane !== NO_LANE && test(edge, lane)) edges.push(edge);
      }
    }
    return edges;
  }

  private reducedCosts(): ReducedCosts {
    const { network, costs } = this.flow;
    const { potential, dummyDestination, dummyOrigin } = this;
    const arithmetic = arithmeticUpTo(DISTANCE_IN_DETOURS * this.detourCost);
    const near = Float64Array.from(potential, Number);
    const inDoubles = costs.kind === "whole" && typeof arithmetic.zero === "number";
    const detour = this.priced ? ZERO : this.detourCost;
    const reduced = (tail: number, arc: number): Amount => {
      if (tail === dummyDestination)
        return arithmetic.from(detour + potential[tail] - potential[dummyOrigin]);
      const head = headOf(network, tail, arc);
      if (inDoubles) return costs.near[arc] + near[tail] - near[head];
      const units = costs.units(arc) + potential[tail] - potential[head];
      const isNoise =
        costs.kind === "rough" && Math.abs(costs.toNear(units)) <= noiseOn(costs, arc);
      return arithmetic.from(isNoise ? ZERO : units);
    };
    return { arithmetic, reduced };
  }
}

/** The nodes of empty rims go in before the dummy nodes, which therefore have other numbers. */
function nodeMatcher(solved: FlowNetwork, extended: FlowNetwork): (node: number) => number {
  const { firstDummy } = solved.network;
  const added = extended.network.firstDummy - firstDummy;
  return (node) => (node < firstDummy ? node : node + added);
}

/**
 * The solver's potentials, extended to the nodes that it gave no arcs: empty rims and empty dummy
 * lines. Each of those only sends or only receives, and gets the nearest potential that leaves none
 * of its arcs with a negative reduced cost.
 */
function extendedPotentials(solved: SolvedFlow, extended: FlowNetwork): bigint[] {
  const { network, costs, laneOf } = extended;
  const { balance, firstDummy } = solved.network;
  const nodeOf = nodeMatcher(solved, extended);
  const potential = network.balance.map(() => ZERO);
  const isNew = new Uint8Array(potential.length).fill(1);
  balance.forEach((amount, node) => {
    potential[nodeOf(node)] = solved.duals.potential(node);
    if (node < firstDummy || amount !== ZERO) isNew[nodeOf(node)] = 0;
  });

  const visitOtherArcs = (visit: (tail: number, head: number, cost: bigint) => void): void =>
    potential.forEach((_, tail) => {
      const first = network.firstArc[tail];
      // These arcs follow a node's lanes, so the scan runs backwards and stops at the first lane.
      for (
        let arc = network.firstArc[tail + 1] - 1;
        arc >= first && laneOf(tail, arc) === NO_LANE;
        arc--
      )
        visit(tail, headOf(network, tail, arc), costs.units(arc));
    });
  visitOtherArcs((tail, head, cost) => {
    if (isNew[tail]) potential[tail] = max(potential[tail], potential[head] - cost);
  });
  visitOtherArcs((tail, head, cost) => {
    if (isNew[head]) potential[head] = min(potential[head], potential[tail] + cost);
  });
  return potential;
}

/** The dummy destination is the last node and has no arcs, so its detour becomes the last arc. */
function withDetour(network: Network): Network {
  const last = network.balance.length - 1;
  const firstArc = network.firstArc.slice();
  firstArc[last + 1]++;
  const firstHead = network.firstHead.slice();
  firstHead[last] = network.heads.length;
  const heads = new Int32Array(network.heads.length + 1).fill(network.firstDummy, -1);
  heads.set(network.heads);
  return {
    ...network,
    firstArc,
    firstHead,
    heads,
    capacity: (tail, arc) => (tail === last ? undefined : network.capacity(tail, arc)),
  };
}

/**
 * How far apart two sums of computed costs may be and still count as equal. It is judged by the
 * median of each node's cheapest arc, so that a few huge costs hide no real difference.
 */
function noiseIn({ network, costs, costScale }: FlowNetwork): bigint {
  if (costs.kind !== "rough") return ZERO;
  const least = network.balance.map((_, tail) =>
    headsFrom(network, tail).reduce(
      (soFar, _head, k) => Math.min(soFar, noiseOn(costs, network.firstArc[tail] + k) || soFar),
      Infinity,
    ),
  );
  const sorted = least.filter(Number.isFinite).sort((a, b) => a - b);
  return costScale.units(sorted[(sorted.length - 1) >> 1] ?? 0);
}
