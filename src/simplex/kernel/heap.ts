import { type int, type Ints, ints, type Keys } from "./platform";

/** A binary min-heap of nodes, ordered by `key`. A key may only fall while its node is queued. */
export class Heap {
  size: int = 0;
  private readonly order: Ints;
  private readonly position: Ints;

  constructor(
    nodes: int,
    private readonly key: Keys,
  ) {
    this.order = ints(nodes);
    this.position = ints(nodes);
  }

  add(node: int): void {
    this.position[node] = this.size;
    this.size++;
    this.decreaseKey(node);
  }

  /** Restores the heap's order after the key of a queued node has fallen. */
  decreaseKey(node: int): void {
    const order = this.order;
    const key = this.key;
    let at = this.position[node];
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (!(key[node] < key[order[parent]])) break;
      this.put(order[parent], at);
      at = parent;
    }
    this.put(node, at);
  }

  popMin(): int {
    const order = this.order;
    const key = this.key;
    this.size--;
    const first = order[0];
    const last = order[this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size) child += key[order[child + 1]] < key[order[child]] ? 1 : 0;
      if (!(key[order[child]] < key[last])) break;
      this.put(order[child], at);
      at = child;
    }
    this.put(last, at);
    return first;
  }

  private put(node: int, at: int): void {
    this.order[at] = node;
    this.position[node] = at;
  }
}
