import type { Graph } from "./graph";
import { Heap } from "./heap";
import {
  type Amounts,
  type double,
  type Doubles,
  doubles,
  type int,
  type Ints,
  ints,
  toDouble,
} from "./platform";

export const NO_PATH: int = -1;
const BISECTIONS = 12;

/**
 * The cheapest way to each real node from any supply, by Dijkstra's method. It heeds no capacity,
 * and negative costs may make it miss a cheaper way. That is good enough for a start.
 */
export class ShortestPaths {
  /** It is infinite where there is no way. */
  readonly distance: Doubles;
  /** The last arc of each node's path, or `NO_PATH`. */
  readonly arc: Ints;
  /** That arc's tail, or else the root. */
  readonly parent: Ints;

  constructor(graph: Graph, balance: Amounts) {
    const distance = doubles(graph.nodes);
    const lastArc = ints(graph.nodes);
    const parent = ints(graph.nodes);
    const isSettled = ints(graph.nodes);
    const heap = new Heap(graph.nodes, distance);
    for (let node = 0; node < graph.nodes; node++) {
      lastArc[node] = NO_PATH;
      parent[node] = graph.nodes;
      if (node >= graph.firstDummy) isSettled[node] = 1;
      else if (balance[node] > 0) heap.add(node);
      else distance[node] = Infinity;
    }
    while (heap.size > 0) {
      const tail = heap.popMin();
      isSettled[tail] = 1;
      for (let arc = graph.firstArc[tail]; arc < graph.firstArc[tail + 1]; arc++) {
        const head = graph.head(tail, arc);
        const through = distance[tail] + graph.cost[arc];
        if (through >= distance[head] || isSettled[head] === 1) continue;
        const isNew = distance[head] === Infinity;
        distance[head] = through;
        lastArc[head] = arc;
        parent[head] = tail;
        if (graph.degree(head) === 0) continue;
        if (isNew) heap.add(head);
        else heap.decreaseKey(head);
      }
    }
    this.distance = distance;
    this.arc = lastArc;
    this.parent = parent;
    const dummy = graph.firstDummy;
    if (dummy < graph.nodes && balance[dummy] > 0) this.leaveFarthestShort(graph, balance);
  }

  /**
   * Lets the dummy origin serve about as much demand as it holds. It is given the distance at which
   * that is so, by bisection, and takes each demand to which it is then the nearest supply.
   */
  private leaveFarthestShort(graph: Graph, balance: Amounts): void {
    const dummy = graph.firstDummy;
    const distance = this.distance;
    const start = graph.firstArc[dummy];
    const end = graph.firstArc[dummy + 1];
    let near: double = 0;
    let far: double = 0;
    for (let node = 0; node < dummy; node++) {
      if (distance[node] < near) near = distance[node];
      if (distance[node] > far && distance[node] < Infinity) far = distance[node];
    }
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = near / 2 + far / 2;
      let taken: double = 0;
      for (let arc = start; arc < end; arc++) {
        const head = graph.head(dummy, arc);
        if (head < dummy && middle + graph.cost[arc] < distance[head])
          taken -= toDouble(balance[head]);
      }
      if (taken > toDouble(balance[dummy])) near = middle;
      else far = middle;
    }
    distance[dummy] = Math.ceil(far);
    for (let arc = start; arc < end; arc++) {
      const head = graph.head(dummy, arc);
      const through = distance[dummy] + graph.cost[arc];
      if (head >= dummy || through >= distance[head]) continue;
      distance[head] = through;
      this.arc[head] = arc;
      this.parent[head] = dummy;
    }
  }
}
