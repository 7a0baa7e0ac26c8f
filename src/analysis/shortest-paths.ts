import { checkInterrupt } from "../interrupt/interrupt";
import type { Amount } from "../simplex/arithmetic";
import { Heap } from "../simplex/kernel/heap";
import { AGAINST, ALONG, type Residual } from "./residual";

export interface SearchOptions {
  /** The nodes to start from, each with its first distance. */
  readonly starts: readonly (readonly [node: number, distance: Amount])[];
  /** Finds the paths that end at the starts, in place of those that begin there. */
  readonly backward?: boolean;
  /** The search stops at the first such node that it settles. */
  readonly isGoal?: (node: number) => boolean;
  /** An edge that may not be used. */
  readonly without?: number;
  /** Potentials that make every open edge non-negative. Nodes are settled by distance less this. */
  readonly offset?: Record<number, Amount>;
}

/** Dijkstra's method. Each search takes time only for the nodes that it meets, and replaces the last. */
export class ShortestPaths {
  /** The reduced cost of the shortest path, for the nodes in `settled`. */
  readonly distance: Record<number, Amount>;
  /** The start of each of those paths. */
  readonly source: Int32Array;
  settled: number[] = [];
  private readonly key: Record<number, Amount>;
  private readonly heap: Heap;
  /** This is `stamp` for a node in the heap, one more for a settled one, and less for one not yet met. */
  private readonly state: Int32Array;
  private stamp = 0;

  constructor(private readonly residual: Residual) {
    const { nodes, arithmetic } = residual;
    this.distance = arithmetic.list(nodes);
    this.key = arithmetic.list(nodes);
    this.source = new Int32Array(nodes);
    this.state = new Int32Array(nodes);
    this.heap = new Heap(nodes, this.key);
  }

  /** Returns the goal that was reached, if any. */
  search(options: SearchOptions): number | undefined {
    const { heap, state } = this;
    checkInterrupt();
    this.stamp += 2;
    this.settled = [];
    heap.size = 0;
    for (const [node, distance] of options.starts) this.reach(node, distance, node, options);
    while (heap.size > 0) {
      const node = heap.popMin();
      state[node] = this.stamp + 1;
      this.settled.push(node);
      if (options.isGoal?.(node)) return node;
      this.relaxEdges(node, options);
    }
    return undefined;
  }

  /** The distance of a node, or `undefined` if the last search did not settle it. */
  distanceOf(node: number): Amount | undefined {
    return this.state[node] > this.stamp ? this.distance[node] : undefined;
  }

  /** The distance of every node from one, or to it. */
  allDistances(node: number, backward: boolean): (Amount | undefined)[] {
    this.search({ starts: [[node, this.residual.arithmetic.zero]], backward });
    return Array.from({ length: this.residual.nodes }, (_, other) => this.distanceOf(other));
  }

  private relaxEdges(node: number, options: SearchOptions): void {
    const { distance, state, stamp } = this;
    const { firstEdge, to, cost, open, arithmetic } = this.residual;
    const { backward = false, without = -1 } = options;
    const way = backward ? AGAINST : ALONG;
    const here = distance[node];
    for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
      if ((open[edge] & way) === 0) continue;
      const next = to[edge];
      if (state[next] > stamp || edge === without) continue;
      const there = backward
        ? arithmetic.subtract(here, cost[edge])
        : arithmetic.add(here, cost[edge]);
      if (state[next] < stamp || there < distance[next])
        this.reach(next, there, this.source[node], options);
    }
  }

  private reach(node: number, distance: Amount, source: number, { offset }: SearchOptions): void {
    this.distance[node] = distance;
    this.source[node] = source;
    this.key[node] = offset ? this.residual.arithmetic.subtract(distance, offset[node]) : distance;
    if (this.state[node] === this.stamp) return this.heap.decreaseKey(node);
    this.state[node] = this.stamp;
    this.heap.add(node);
  }
}
