import { ARTIFICIAL, type Basis } from "./basis";
import type { Amount, int } from "./platform";
import type { Potentials } from "./potentials";

const NONE: int = -1;

/**
 * Sends as much flow as possible round the cycle that an entry closes in the tree, and exchanges
 * the entry for the arc that blocks. If the entry itself blocks, it only moves to its other bound.
 *
 * Returns false, and moves nothing, if the flow would fill an artificial arc. Only a penalty that is
 * too low lets that pay.
 */
export function pivot(basis: Basis, potentials: Potentials, entering: int): boolean {
  const list = basis.list;
  const tree = basis.tree;
  const parent = tree.parent;
  const size = tree.size;
  const residualUp = basis.residualUp;
  const residualDown = basis.residualDown;
  const capacity = list.capacity(entering);

  // The cycle runs down from the apex to `from`, along the entering arc to `to`, and up again.
  const from = list.from[entering];
  const to = list.to[entering];
  // The tree can only be rearranged at nodes that are on its thread.
  potentials.unpark(from);
  potentials.unpark(to);

  // Climb from both ends until they meet. Of the arcs that block, the last along the cycle leaves,
  // which keeps the tree strongly feasible. That is why the test is < going down and <= going up.
  let roomDown = capacity;
  let roomUp = capacity;
  let blocksDown = NONE;
  let blocksUp = NONE;
  let apex = from;
  for (let other = to; apex !== other;) {
    if (size[apex] < size[other]) {
      if (residualDown[apex] < roomDown) {
        roomDown = residualDown[apex];
        blocksDown = apex;
      }
      apex = parent[apex];
    } else {
      if (residualUp[other] <= roomUp) {
        roomUp = residualUp[other];
        blocksUp = other;
      }
      other = parent[other];
    }
  }
  const leavesUp = blocksUp !== NONE && roomUp <= roomDown;
  const theta = leavesUp ? roomUp : roomDown;
  const leavingChild = leavesUp ? blocksUp : blocksDown;
  const isArtificial = leavingChild !== NONE && basis.arc[leavingChild] === ARTIFICIAL;
  if (isArtificial && leavesUp === (basis.upward[leavingChild] === 1)) return false;

  if (theta > 0) {
    sendUp(basis, from, apex, -theta);
    sendUp(basis, to, apex, theta);
  }
  if (leavingChild === NONE) {
    list.reverse(entering);
    potentials.park(from);
    potentials.park(to);
    return true;
  }

  const reduced = list.cost[entering] + potentials.value[from] - potentials.value[to];
  const leavingParent = parent[leavingChild];
  const enteringChild = leavesUp ? to : from;
  if (!isArtificial) basis.listBranch(leavingChild);
  tree.moveSubtree(leavingChild, enteringChild, leavesUp ? from : to, apex);
  for (let node = leavingChild; node !== enteringChild; node = parent[node])
    basis.reverseBranch(parent[node], node);
  basis.setBranch(enteringChild, entering, theta);
  list.remove(entering);
  potentials.shift(enteringChild, leavesUp ? reduced : -reduced);
  // These are the only nodes that the pivot can have left as unparked leaves.
  potentials.park(leavingChild);
  potentials.park(leavingParent);
  return true;
}

function sendUp(basis: Basis, from: int, apex: int, amount: Amount): void {
  const parent = basis.tree.parent;
  const residualUp = basis.residualUp;
  const residualDown = basis.residualDown;
  for (let node = from; node !== apex; node = parent[node]) {
    residualUp[node] -= amount;
    residualDown[node] += amount;
  }
}
