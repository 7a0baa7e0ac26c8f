import {
  type Amount,
  type Amounts,
  amounts,
  type Doubles,
  doubles,
  type int,
  type Ints,
  ints,
  toAmount,
} from "./platform";
import type { Shortlist } from "./shortlist";
import { preorder, Tree } from "./tree";

/** Stands for the arc that joins a node to the root, an extra node outside the network. */
export const ARTIFICIAL: int = -1;

/** Some listed arcs that form no cycle, and what each node must send through them. */
export class Forest {
  readonly parent: Ints;
  /** The entry that joins each node to its parent, unless that is the root. */
  readonly entry: Ints;
  /** Each node's balance, net of the full arcs. */
  readonly excess: Amounts;

  constructor(root: int, excess: Amounts) {
    this.parent = ints(root + 1);
    this.entry = ints(root);
    this.excess = amounts(root);
    for (let node = 0; node < root; node++) {
      this.parent[node] = root;
      this.excess[node] = excess[node];
    }
    this.parent[root] = -1;
  }
}

/**
 * A strongly feasible spanning tree and its flows. A node's branch is the tree arc to its parent,
 * and is stored under that node.
 */
export class Basis {
  readonly tree: Tree;
  /** The branch's arc, or `ARTIFICIAL`. */
  readonly arc: Ints;
  /** Holds 1 where the arc runs from the node to its parent. */
  readonly upward: Ints;
  /** The cost of sending a unit from the parent down to the node. */
  readonly costDown: Doubles;
  /** The branch's residual capacity from the node to its parent, and in the other direction. */
  readonly residualUp: Amounts;
  readonly residualDown: Amounts;

  /**
   * Completes a forest, and takes its arcs off the shortlist. A branch that cannot carry what its
   * subtree needs stays there at its bound, and an artificial arc carries the remainder, which must
   * be less than `artificialLimit`.
   */
  constructor(
    readonly list: Shortlist,
    forest: Forest,
    artificialLimit: Amount,
  ) {
    const root = list.graph.nodes;
    this.arc = ints(root);
    this.upward = ints(root);
    this.costDown = doubles(root);
    this.residualUp = amounts(root);
    this.residualDown = amounts(root);
    this.tree = new Tree(forest.parent, root);
    const order = preorder(forest.parent, root);
    const isInTree = ints(list.length);
    for (let k = root; k > 0; k--) {
      const node = order[k];
      if (forest.parent[node] !== root && this.carry(forest, node)) {
        isInTree[forest.entry[node]] = 1;
        continue;
      }
      const excess = forest.excess[node];
      forest.parent[node] = root;
      this.arc[node] = ARTIFICIAL;
      this.upward[node] = excess >= 0 ? 1 : 0;
      this.load(node, excess >= 0, excess >= 0 ? excess : -excess, artificialLimit);
    }
    for (let entry = list.length - 1; entry >= 0; entry--) {
      if (isInTree[entry] === 1) list.remove(entry);
    }
    this.tree.thread();
  }

  /** The flow on a node's branch, in the direction of its arc. */
  flow(node: int): Amount {
    return this.upward[node] === 1 ? this.residualDown[node] : this.residualUp[node];
  }

  /** Makes an entry of the shortlist a node's branch, with `flow` in the entry's direction. */
  setBranch(node: int, entry: int, flow: Amount): void {
    const list = this.list;
    const runsUp = list.from[entry] === node;
    this.arc[node] = list.arc[entry];
    this.upward[node] = (runsUp ? 1 : 0) ^ list.reversed[entry];
    this.costDown[node] = runsUp ? -list.cost[entry] : list.cost[entry];
    this.load(node, runsUp, flow, list.capacity(entry));
  }

  /** Puts a node's branch, which must be empty or full, on the shortlist as it leaves the tree. */
  listBranch(node: int): void {
    const parent = this.tree.parent[node];
    const upward = this.upward[node] === 1;
    const entry = this.list.append(
      this.arc[node],
      upward ? node : parent,
      upward ? parent : node,
      upward ? -this.costDown[node] : this.costDown[node],
      this.residualUp[node] + this.residualDown[node],
    );
    if (this.flow(node) > 0) this.list.reverse(entry);
  }

  /** Moves the branch of `child` to `node`, for when the two change places in the tree. */
  reverseBranch(child: int, node: int): void {
    this.arc[node] = this.arc[child];
    this.upward[node] = 1 - this.upward[child];
    this.costDown[node] = -this.costDown[child];
    this.residualUp[node] = this.residualDown[child];
    this.residualDown[node] = this.residualUp[child];
  }

  hasArtificialFlow(): boolean {
    for (let node = 0; node < this.tree.root; node++) {
      if (this.arc[node] === ARTIFICIAL && this.flow(node) > 0) return true;
    }
    return false;
  }

  private load(node: int, runsUp: boolean, flow: Amount, capacity: Amount): void {
    this.residualUp[node] = runsUp ? capacity - flow : flow;
    this.residualDown[node] = runsUp ? flow : capacity - flow;
  }

  /** Sends a node's excess along its branch, as far as it can. Returns whether the branch stays. */
  private carry(forest: Forest, node: int): boolean {
    const excess = forest.excess;
    const entry = forest.entry[node];
    const upward = this.list.from[entry] === node;
    const capacity = this.list.capacity(entry);
    const wanted = upward ? excess[node] : -excess[node];
    const flow = wanted < 0 ? toAmount(0) : wanted < capacity ? wanted : capacity;
    excess[forest.parent[node]] += upward ? flow : -flow;
    excess[node] -= upward ? flow : -flow;
    // To be strongly feasible, a branch must have room towards the root.
    const stays = upward ? wanted >= 0 && wanted < capacity : wanted > 0 && wanted <= capacity;
    if (stays) this.setBranch(node, entry, flow);
    else if (flow > 0) this.list.reverse(entry);
    return stays;
  }
}
