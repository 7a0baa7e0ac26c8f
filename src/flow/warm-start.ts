import { artificialFlows, type Forest, transferForest } from "../simplex/basis";
import type { Duals } from "../simplex/duals";
import { degreeOf, headsFrom, sharesHeads } from "../simplex/network";
import { optimise, phaseOneWithCosts } from "../simplex/optimise";
import { listArcs, repricedArcs } from "./arcs";
import { type FeasibleNetwork, usualDummies } from "./feasible";
import { hasLane, type NearLanes, nearLanesOf, withLanes } from "./near-lanes";
import { arcMatcher, type FlowNetwork, flowNetwork } from "./network";
import type { Plan } from "./plan";
import { type Arcs, type FlowProblem, NO_LANE, type SlackCosts } from "./problem";
import { Quantities } from "./quantities";
import { accepted, type SolvedFlow } from "./solve";

/** A change that needs more rounds of added lanes than this is better solved afresh. */
const MOST_ROUNDS = 6;

/**
 * Solves a problem again after a few changes, from its optimal basis and on its near lanes alone.
 * The optimum of those is proved as any other, and then held against the lanes that were left out.
 */
export class WarmStart {
  /** Finding them reads every lane, so it waits until they are needed. */
  private near?: NearLanes;
  /** The arcs of the near lanes, which most changes leave in place, and the basis on those. */
  private nearArcs?: Arcs;
  private nearForest?: Forest;
  /** For each node, how many of its arcs lead to consecutive nodes, as a table's row does. */
  private readonly runs: number[];

  constructor(private readonly solved: SolvedFlow) {
    const { network } = solved;
    let run = 0;
    this.runs = network.balance.map((_, node) => {
      if (!sharesHeads(network, node)) run = consecutiveCount(headsFrom(network, node));
      return run;
    });
  }

  /**
   * `problem` may differ from the one solved in its rims, and in anything on the `changed` lanes.
   * Gives `undefined` where it has to be solved afresh.
   */
  planOf(problem: FlowProblem, changed: readonly number[]): Plan | undefined {
    const { solved } = this;
    const { largest, factor } = solved.costScale;
    if (solved.costs.kind !== "whole") return undefined;
    const quantities = new Quantities(problem);
    const { nodes } = quantities;
    if (!nodes.equals(solved.quantities.nodes)) return undefined;
    this.near ??= nearLanesOf(solved);
    const { near } = this;
    const dummies = usualDummies(quantities);

    let last: FeasibleNetwork = solved;
    let lanes = withLanes(near.lanes, changed);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const arcs = (slack: SlackCosts): Arcs =>
        (round === 0 && repricedArcs(this.arcsOf(near, slack), problem, nodes, changed)) ||
        listArcs(problem, nodes, slack, lanes);
      // The lanes that are left out must still be whole on this network's scale of costs.
      const options = { arcs, withEmptyDummies: true, otherCosts: [largest, 1 / factor] };
      const part = flowNetwork(quantities, dummies, options);
      const finer = part.costScale.factor / factor;
      if (part.costs.kind !== "whole" || !Number.isInteger(finer)) return undefined;
      const start = this.forestOn(part, last);
      last = { ...part, basis: phaseOneWithCosts(part.network, part.costs, start) };
      if (artificialFlows(last.basis).size > 0) return undefined;

      const optimum = optimise(last.basis, part.costs);
      const missed = this.missedLanes({ ...near, lanes }, optimum.duals, finer);
      if (missed.length === 0) return accepted(last, optimum).plan;
      lanes = withLanes(lanes, missed);
    }
    return undefined;
  }

  private arcsOf({ lanes }: NearLanes, slack: SlackCosts): Arcs {
    const { problem, nodes } = this.solved.quantities;
    this.nearArcs ??= listArcs(problem, nodes, slack, lanes);
    return this.nearArcs;
  }

  /** The basis of `last`, on the arcs of `part`. */
  private forestOn(part: FlowNetwork, last: FeasibleNetwork): Forest {
    const { network } = part;
    const transfer = (): Forest => transferForest(last.basis, network, arcMatcher(last, part));
    if (network.firstArc !== this.nearArcs?.firstArc) return transfer();
    this.nearForest ??= transfer();
    return { ...this.nearForest, network };
  }

  /**
   * For each node, the lane left out that would improve the plan most, if any would. The new duals
   * are in units of cost that are `finer` times as small as those of the problem first solved.
   */
  private missedLanes({ lanes: taken, margin }: NearLanes, duals: Duals, finer: number): number[] {
    const { network, costs, laneOf } = this.solved;
    const before = this.solved.duals.approximate;
    const now = duals.approximate.subarray(0, network.firstDummy);
    const rise = now.map((potential, node) => potential - finer * before[node]);
    // A lane's reduced cost has fallen by its head's rise less its tail's, so most need no look.
    const lowest = rise.reduce((least, own) => Math.min(least, own));
    const risers: number[] = [];
    rise.forEach((own, node) => own > lowest + finer * margin && risers.push(node));
    risers.sort((a, b) => rise[b] - rise[a]);

    const missed: number[] = [];
    for (let tail = 0; tail < network.firstDummy && risers.length > 0; tail++) {
      const safeRise = rise[tail] + finer * margin;
      if (degreeOf(network, tail) === 0 || rise[risers[0]] <= safeRise) continue;
      const heads = headsFrom(network, tail);
      const firstArc = network.firstArc[tail];
      let least = 0;
      let best = NO_LANE;
      const consider = (k: number): void => {
        const reduced = finer * costs.near[firstArc + k] + now[tail] - now[heads[k]];
        const lane = reduced < least ? laneOf(tail, firstArc + k) : NO_LANE;
        if (lane === NO_LANE || hasLane(taken, lane)) return;
        least = reduced;
        best = lane;
      };

      // Within a run, a head's arc is found by subtraction, so only the risers need be visited.
      let k = 0;
      const run = this.runs[tail];
      if (risers.length <= run || rise[risers[run]] <= safeRise) {
        for (let r = 0; r < risers.length && rise[risers[r]] > safeRise; r++) {
          const position = risers[r] - heads[0];
          if (position >= 0 && position < run) consider(position);
        }
        k = run;
      }
      for (; k < heads.length; k++) if (rise[heads[k]] > safeRise) consider(k);
      if (best !== NO_LANE) missed.push(best);
    }
    return missed;
  }
}

/** Counts the heads, from the first on, that are consecutive nodes. */
function consecutiveCount(heads: Int32Array): number {
  let run = 0;
  while (run < heads.length && heads[run] === heads[0] + run) run++;
  return run;
}
