import { ZERO } from "../exact/bigint";
import { checkInterrupt } from "../interrupt/interrupt";
import type { Amount, Arithmetic } from "../simplex/arithmetic";
import { arcCount, degreeOf, type Flow, headsFrom, type Network } from "../simplex/network";

/** The bits of `Residual.open`: more flow can move along the edge, or against it. */
export const ALONG = 1;
export const AGAINST = 2;
export const BOTH_WAYS = ALONG | AGAINST;

/** Gives the edges of a node that a search may use. */
export type EdgesOf = (node: number) => readonly number[];

export interface ReducedCosts {
  readonly arithmetic: Arithmetic<Amount>;
  /** These must be an optimum's, so that no edge with room has a negative one. */
  readonly reduced: (tail: number, arc: number) => Amount;
}

/**
 * The residual network of a plan: every way in which it could change. Each arc gives two edges. The
 * forward edge makes the arc carry more, and the backward edge, from its head, makes it carry less.
 * A node's edges are stored together, the forward ones first.
 */
export class Residual {
  readonly nodes: number;
  readonly arithmetic: Arithmetic<Amount>;
  readonly firstEdge: Int32Array;
  readonly to: Int32Array;
  /** The other edge of the same arc. */
  readonly reverse: Int32Array;
  /** The reduced cost of moving one unit along each edge. */
  readonly cost: Record<number, Amount>;
  readonly open: Uint8Array;
  /** The plan's flows, by forward edge. */
  private readonly carried = new Map<number, bigint>();
  /** What has been pushed since the last `undo`, by forward edge. */
  private readonly moved = new Map<number, bigint>();

  constructor(
    private readonly network: Network,
    flows: readonly Flow[],
    { arithmetic, reduced }: ReducedCosts,
    private readonly isDust: (amount: bigint, from: number, to: number) => boolean,
  ) {
    const { balance, firstArc, capacity } = network;
    const edges = 2 * arcCount(network);
    this.nodes = balance.length;
    this.arithmetic = arithmetic;
    this.firstEdge = firstEdges(network);
    this.to = new Int32Array(edges);
    this.reverse = new Int32Array(edges);
    this.cost = arithmetic.list(edges);
    this.open = new Uint8Array(edges);

    const nextBackward = balance.map((_, node) => this.firstEdge[node] + degreeOf(network, node));
    for (let tail = 0; tail < balance.length; tail++) {
      checkInterrupt();
      const heads = headsFrom(network, tail);
      for (let k = 0; k < heads.length; k++) {
        const arc = firstArc[tail] + k;
        const head = heads[k];
        const forward = this.firstEdge[tail] + k;
        const backward = nextBackward[head]++;
        this.to[forward] = head;
        this.to[backward] = tail;
        this.reverse[forward] = backward;
        this.reverse[backward] = forward;
        this.cost[forward] = reduced(tail, arc);
        this.cost[backward] = arithmetic.subtract(arithmetic.zero, this.cost[forward]);
        if (!this.isRoom(capacity(tail, arc), forward)) continue;
        this.open[forward] = ALONG;
        this.open[backward] = AGAINST;
      }
    }
    for (const { tail, arc, amount } of flows) {
      this.carried.set(this.edgeOf(tail, arc), amount);
      this.updateOpen(this.edgeOf(tail, arc));
    }
  }

  /** The forward edge of an arc. */
  edgeOf(tail: number, arc: number): number {
    return this.firstEdge[tail] + arc - this.network.firstArc[tail];
  }

  /** The arc of an edge, whether that is its forward or its backward one. */
  arcOf(edge: number): { tail: number; arc: number } {
    const forward = this.isForward(edge) ? edge : this.reverse[edge];
    const tail = this.from(forward);
    return { tail, arc: this.network.firstArc[tail] + forward - this.firstEdge[tail] };
  }

  from(edge: number): number {
    return this.to[this.reverse[edge]];
  }

  edgesWhere(node: number, test: (edge: number) => boolean): number[] {
    const edges: number[] = [];
    for (let edge = this.firstEdge[node]; edge < this.firstEdge[node + 1]; edge++) {
      if (test(edge)) edges.push(edge);
    }
    return edges;
  }

  /** How much can move along an edge, or `undefined` if there is no bound. */
  room(edge: number): bigint | undefined {
    if (!this.isForward(edge)) return this.flowOn(this.reverse[edge]);
    const { tail, arc } = this.arcOf(edge);
    const capacity = this.network.capacity(tail, arc);
    return capacity === undefined ? undefined : capacity - this.flowOn(edge);
  }

  /** The least room on a path, but no more than `most`. */
  roomOn(path: readonly number[], most?: bigint): bigint | undefined {
    return path.reduce((least, edge) => {
      const room = this.room(edge);
      return room !== undefined && (least === undefined || room < least) ? room : least;
    }, most);
  }

  /** What the arc of a forward edge carries, with all that has been pushed. */
  flowOn(forward: number): bigint {
    return (this.carried.get(forward) ?? ZERO) + (this.moved.get(forward) ?? ZERO);
  }

  push(edge: number, amount: bigint): void {
    this.record(this.moved, edge, amount);
    this.updateOpen(edge);
  }

  /** What would have moved in all, by forward edge, if an amount were pushed along a path. */
  movedWith(path: readonly number[], amount: bigint): Map<number, bigint> {
    const moved = new Map(this.moved);
    for (const edge of path) this.record(moved, edge, amount);
    return moved;
  }

  /** Takes back all that has been pushed. */
  undo(): void {
    const edges = [...this.moved.keys()];
    this.moved.clear();
    for (const edge of edges) this.updateOpen(edge);
  }

  /** The plan's flows, with the given changes by forward edge. */
  flowsWith(changes: ReadonlyMap<number, bigint>): Flow[] {
    return [...new Set([...this.carried.keys(), ...changes.keys()])].flatMap((edge) => {
      const amount = (this.carried.get(edge) ?? ZERO) + (changes.get(edge) ?? ZERO);
      return amount > ZERO ? [{ ...this.arcOf(edge), amount }] : [];
    });
  }

  private isForward(edge: number): boolean {
    const node = this.from(edge);
    return edge - this.firstEdge[node] < degreeOf(this.network, node);
  }

  private record(moved: Map<number, bigint>, edge: number, amount: bigint): void {
    const forward = this.isForward(edge) ? edge : this.reverse[edge];
    const total = (moved.get(forward) ?? ZERO) + (forward === edge ? amount : -amount);
    if (total === ZERO) moved.delete(forward);
    else moved.set(forward, total);
  }

  private isRoom(room: bigint | undefined, edge: number): boolean {
    return (
      room === undefined || (room > ZERO && !this.isDust(room, this.from(edge), this.to[edge]))
    );
  }

  private updateOpen(edge: number): void {
    const back = this.reverse[edge];
    const along = this.isRoom(this.room(edge), edge);
    const against = this.isRoom(this.room(back), back);
    this.open[edge] = (along ? ALONG : 0) | (against ? AGAINST : 0);
    this.open[back] = (against ? ALONG : 0) | (along ? AGAINST : 0);
  }
}

function firstEdges(network: Network): Int32Array {
  const nodes = network.balance.length;
  const first = new Int32Array(nodes + 1);
  for (let tail = 0; tail < nodes; tail++) {
    const heads = headsFrom(network, tail);
    first[tail + 1] += heads.length;
    for (let k = 0; k < heads.length; k++) first[heads[k] + 1]++;
  }
  for (let node = 0; node < nodes; node++) first[node + 1] += first[node];
  return first;
}

/** Works each node's edges out once, when they are first asked for. */
export function memoised(edgesOf: EdgesOf): EdgesOf {
  const known = new Map<number, readonly number[]>();
  return (node) => {
    const edges = known.get(node) ?? edgesOf(node);
    known.set(node, edges);
    return edges;
  };
}
