// The numbers in this file were tuned on all of the benchmark's inputs at once. No result depends
// on them.
import { Basis, Forest } from "./basis";
import { coarsen } from "./coarse";
import type { Graph } from "./graph";
import { guessPotentials, inherit } from "./guess";
import { pivot } from "./pivot";
import {
  type Amount,
  type Amounts,
  checkInterrupt,
  type double,
  type Doubles,
  doubles,
  type int,
  toDouble,
  toInt,
} from "./platform";
import { Potentials } from "./potentials";
import { Pricing } from "./pricing";
import { reducedCostOfCheapest, smallestCost } from "./sample";
import { Scan } from "./scan";
import { Shortlist } from "./shortlist";
import { Sides } from "./sides";
import { allocateCheapest } from "./start";

/**
 * A round of pivots is a few times the work of a scan. A pivot counts as so many arcs, and as more in
 * a larger tree.
 */
const ARCS_PER_PIVOT: double = 70;
/** Between rounds, a node takes as much work as so many arcs. */
const ARCS_PER_NODE = 5;
const SHORTEST_ROUND = 20;
const PIVOTS_PER_CHECK = 64;
/** A run that resumes keeps about so many of the cheapest arcs for each node on its shortlist. */
const ENTRIES_PER_NODE = 3;
const PENALTY_GROWTH = 3;
/** A later scan picks at most so many arcs out of a node, and so many into it. */
const PICKS_OUT = 3;
const PICKS_IN = 2;
/** A scan that adds fewer arcs than this for each node shows that little is left to gain. */
const CALM: double = 0.1;

/** What a run minimises, besides the graph's costs. */
export class Objective {
  constructor(
    /** The highest price that a unit of artificial flow is given. */
    readonly fullPenalty: double,
    /** How far a cost may be from the truth, relative to its size; 0 if all sums are exact. */
    readonly error: double,
    /** The capacity of an artificial arc. */
    readonly artificialLimit: Amount,
  ) {}
}

/** One run of the method, in rounds: pivot on the shortlist, and then scan the graph to refill it. */
export class Method {
  readonly list: Shortlist;
  /** The potentials that are expected at the optimum. They price the artificial arcs. */
  readonly guess: Doubles;
  /** The potentials of the last basis. */
  private potential: Doubles = doubles(0);
  /** Whether the last basis has no artificial flow, and no arc is sure to improve it. */
  isOptimal: boolean = false;
  /** A difference in cost that is too small to choose arcs by. */
  private readonly unit: double;
  /** Arcs whose reduced costs are below this are worth a place on the shortlist. */
  private spread: double = 0;

  /** A run that is `onlyForGuess` stops a little short of the optimum. */
  constructor(
    readonly graph: Graph,
    private readonly sides: Sides,
    private readonly objective: Objective,
    private readonly onlyForGuess: boolean,
  ) {
    const usualLength = (graph.hasBounds && sides.areApart ? 25 : 5) * toDouble(graph.nodes);
    this.list = new Shortlist(graph, toInt(Math.min(graph.arcs, usualLength)));
    this.guess = doubles(graph.nodes);
    this.unit = objective.error === 0 ? 1 : smallestCost(graph) / 1024;
  }

  /** Starts a table from nothing but its balances, with a guess and the least-cost rule. */
  solveTable(balance: Amounts): Basis {
    const graph = this.graph;
    const forest = new Forest(graph.nodes, balance);
    this.guessFromCoarse(balance);
    guessPotentials(graph, this.guess, this.objective.fullPenalty);
    // Capacities spread the plan over more lanes, and a wide table needs few for each line.
    if (graph.hasBounds) this.listCheapest(30, 30);
    else if (this.sides.isWide) this.listCheapest(2, 2);
    else this.listCheapest(7, 4);
    allocateCheapest(this.list, this.guess, forest);
    return this.improve(forest, this.spread / 2);
  }

  /** Starts from a forest of shortest paths, whose lengths have been put in `guess`. */
  solveFromPaths(forest: Forest): Basis {
    this.listCheapest(0.5, PICKS_OUT);
    return this.improve(forest, this.spread);
  }

  /** Starts from a forest whose arcs, and the full ones, are on the shortlist. */
  resume(forest: Forest): Basis {
    this.spread = reducedCostOfCheapest(this.graph, this.guess, ENTRIES_PER_NODE);
    return this.improve(forest, this.objective.fullPenalty);
  }

  private guessFromCoarse(balance: Amounts): void {
    const coarse = coarsen(this.graph, this.sides, balance);
    if (coarse === null) return;
    const method = new Method(coarse, new Sides(coarse), this.objective, true);
    method.solveTable(coarse.balance);
    if (method.isOptimal) inherit(this.graph, this.guess, coarse, method.potential);
  }

  /** Lists at most `picks` arcs at each node, from the cheapest `perNode` for each on average. */
  private listCheapest(perNode: double, picks: int): void {
    const graph = this.graph;
    this.spread = reducedCostOfCheapest(graph, this.guess, perNode) + this.unit;
    new Scan(this.list, picks, picks, this.unit).addBelow(this.guess, this.spread);
    // Any origin may have goods to spare, and its arc to the dummy destination is its last.
    for (let tail = 0; tail < graph.nodes; tail++) {
      const last = graph.firstArc[tail + 1] - 1;
      if (graph.degree(tail) > 0 && graph.head(tail, last) >= graph.firstDummy)
        this.list.include(tail, last);
    }
  }

  /**
   * The penalty on artificial flow starts low, and is raised whenever the pivots have done what
   * they can under it. So goods travel far only once the near places are served, and the trees stay
   * small for most of the run.
   */
  private improve(forest: Forest, firstPenalty: double): Basis {
    const nodes = this.graph.nodes;
    const objective = this.objective;
    const basis = new Basis(this.list, forest, objective.artificialLimit);
    let penalty = this.penaltyNear(firstPenalty);
    const potentials = new Potentials(
      basis,
      this.guess,
      penalty,
      objective.error,
      this.sides.isWide,
    );
    const pricing = new Pricing(basis, potentials);
    const scan = new Scan(this.list, PICKS_OUT, PICKS_IN, this.unit);
    const arcsPerPivot = ARCS_PER_PIVOT + Math.sqrt(nodes);
    const round = SHORTEST_ROUND + toInt((this.graph.arcs + ARCS_PER_NODE * nodes) / arcsPerPivot);
    this.potential = potentials.value;
    for (let isDone = false; !isDone;) {
      let pivots = 0;
      let isBlocked = false;
      for (; pivots < round && !isBlocked; pivots++) {
        if (pivots % PIVOTS_PER_CHECK === 0) checkInterrupt();
        const entering = pricing.findEntering();
        if (entering < 0) break;
        isBlocked = !pivot(basis, potentials, entering);
      }

      potentials.recompute();
      pricing.restart(this.list.prune(potentials.value, this.spread));
      const added = scan.addBelow(potentials.value, -potentials.tolerance);
      const isCalm = pivots < round && added <= CALM * nodes;
      if (!isCalm && !isBlocked) continue;

      this.isOptimal = !basis.hasArtificialFlow();
      if (this.isOptimal || penalty === objective.fullPenalty) {
        isDone = added === 0 || isBlocked || this.onlyForGuess;
      } else {
        penalty = this.penaltyNear(penalty * (pivots === 0 ? 8 : PENALTY_GROWTH));
        potentials.setPenalty(penalty);
      }
    }
    return basis;
  }

  /** The penalty nearest to `wanted` that is a whole number of units, and not above the full one. */
  private penaltyNear(wanted: double): double {
    const units = Math.max(Math.ceil(wanted / this.unit), 1);
    return Math.min(units * this.unit, this.objective.fullPenalty);
  }
}
