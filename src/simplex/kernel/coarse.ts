import { Clusters } from "./clusters";
import { DerivedGraph } from "./derived";
import type { Graph } from "./graph";
import {
  type Amount,
  type Amounts,
  amounts,
  type int,
  type Ints,
  ints,
  toAmount,
  toDouble,
  toInt,
} from "./platform";
import type { Side, Sides } from "./sides";

/** A smaller problem is solved as it stands. */
const FEWEST_NODES = 100;
/** With a smaller share of its lanes open, a line's costs say too little about it. */
const LEAST_OPEN = 0.25;
/** The most lines that a cluster holds. */
const CLUSTER = 5;
const LONG_SIDE_CLUSTER = 12;

/**
 * A table with one line for each cluster of a finer table's lines. The line has the costs of the
 * cluster's centre, and the rims of all its members.
 */
export class CoarseGraph extends DerivedGraph {
  constructor(
    fine: Graph,
    nodes: int,
    firstArc: Ints,
    heads: Ints,
    centre: Ints,
    fineArc: Ints,
    balance: Amounts,
    private readonly members: Ints,
  ) {
    super(fine, nodes, firstArc, heads, centre, fineArc, balance);
  }

  /** Takes every lane between two clusters to be like the one between their centres. */
  override capacity(tail: int, arc: int): Amount {
    if (!this.hasBounds) return this.unlimited;
    const lanes = this.members[tail] * this.members[this.head(tail, arc)];
    const capacity = super.capacity(tail, arc) * toAmount(lanes);
    return capacity < this.unlimited ? capacity : this.unlimited;
  }
}

/** Returns null if the table is small, or if its lines are too unlike one another. */
export function coarsen(fine: Graph, sides: Sides, balance: Amounts): CoarseGraph | null {
  const squares = toDouble(sides.origins.count) * sides.destinations.count;
  if (fine.nodes <= FEWEST_NODES || squares === 0 || fine.arcs < LEAST_OPEN * squares) return null;
  const clusters = new Clusters(fine, sides);
  const isUseful =
    formClusters(clusters, sides.origins, sides.destinations) &&
    formClusters(clusters, sides.destinations, sides.origins);
  return isUseful ? merge(fine, clusters.centre, balance) : null;
}

/** The short side of a wide table keeps all its lines, and the long side has larger clusters. */
function formClusters(clusters: Clusters, side: Side, other: Side): boolean {
  if (other.outnumbers(side)) return true;
  return clusters.form(side, side.outnumbers(other) ? LONG_SIDE_CLUSTER : CLUSTER);
}

function merge(fine: Graph, centreOf: Ints, fineBalance: Amounts): CoarseGraph {
  const cluster = ints(fine.nodes);
  const centre = ints(fine.nodes);
  let nodes = 0;
  let origins = 0;
  for (let node = 0; node < fine.nodes; node++) {
    if (centreOf[node] !== node) continue;
    cluster[node] = nodes;
    centre[nodes] = node;
    nodes++;
    if (fine.degree(node) > 0) origins++;
  }
  const members = ints(nodes);
  const balance = amounts(nodes);
  for (let node = 0; node < fine.nodes; node++) {
    members[cluster[centreOf[node]]] += 1;
    balance[cluster[centreOf[node]]] += fineBalance[node];
  }

  const firstArc = ints(nodes + 1);
  const most = toInt(Math.min(fine.arcs, toDouble(origins) * (nodes - origins + 1)));
  const heads = ints(most);
  const fineArc = ints(most);
  let arcs = 0;
  for (let tail = 0; tail < nodes; tail++) {
    for (let head = 0; head < nodes && fine.degree(centre[tail]) > 0; head++) {
      const arc = fine.degree(centre[head]) > 0 ? -1 : fine.arcTo(centre[tail], centre[head]);
      if (arc < 0) continue;
      heads[arcs] = head;
      fineArc[arcs] = arc;
      arcs++;
    }
    firstArc[tail + 1] = arcs;
  }
  return new CoarseGraph(fine, nodes, firstArc, heads, centre, fineArc, balance, members);
}
