import { abs } from "../exact/bigint";
import type { Basis } from "./basis";
import { type Duals, REDUCED_ERROR } from "./duals";
import { headOf, type Network } from "./network";

/** Nodes joined by arcs of reduced cost 0, with the arcs that lead to other parts. */
interface Part {
  readonly nodes: number[];
  /** Tail and arc in turn. */
  readonly crossings: number[];
}

/**
 * A degenerate optimum can fall into parts whose potentials are unrelated. This slides each part
 * until an arc to another has reduced cost 0, so that the duals are those of a textbook basis.
 * No reduced cost changes sign, since the nearest arc stops the slide.
 */
export function connectParts(basis: Basis, duals: Duals): void {
  const { network } = basis.branches;
  const { parts, partOf } = partsOf(basis);
  if (parts.size > 1) listCrossings(basis, partOf);

  // The largest part need never move, and taking small ones first moves each node seldom.
  for (let most = 1; parts.size > 1; most *= 2) {
    for (const part of parts) {
      if (part.nodes.length > most || parts.size === 1) continue;
      parts.delete(part);
      const nearest = nearestCrossing(part, partOf, network, duals);
      if (nearest === undefined) continue;
      const { tail, arc } = nearest;
      const outward = partOf[tail] === part;
      const reduced = duals.reducedUnits(tail, arc);
      const other = partOf[outward ? headOf(network, tail, arc) : tail];
      for (const node of part.nodes) {
        duals.raise(node, outward ? -reduced : reduced);
        partOf[node] = other;
        other.nodes.push(node);
      }
      for (const entry of part.crossings) other.crossings.push(entry);
    }
  }
}

function partsOf({ tree }: Basis): { parts: Set<Part>; partOf: Part[] } {
  const partOf = new Array<Part>(tree.root);
  for (let node = tree.next[tree.root]; node !== tree.root; node = tree.next[node]) {
    const above = tree.parent[node];
    partOf[node] = above === tree.root ? { nodes: [], crossings: [] } : partOf[above];
    partOf[node].nodes.push(node);
  }
  return { parts: new Set(partOf), partOf };
}

function listCrossings({ branches }: Basis, partOf: readonly Part[]): void {
  const { network } = branches;
  const { firstArc } = network;
  for (let tail = 0; tail < partOf.length; tail++) {
    const from = partOf[tail];
    for (let arc = firstArc[tail]; arc < firstArc[tail + 1]; arc++) {
      const to = partOf[headOf(network, tail, arc)];
      if (from === to) continue;
      from.crossings.push(tail, arc);
      to.crossings.push(tail, arc);
    }
  }
}

function nearestCrossing(
  { crossings }: Part,
  partOf: readonly Part[],
  network: Network,
  duals: Duals,
): { tail: number; arc: number } | undefined {
  let nearest: { tail: number; arc: number } | undefined;
  let least = Infinity;
  for (let k = 0; k < crossings.length && least > 0; k += 2) {
    const tail = crossings[k];
    const arc = crossings[k + 1];
    if (partOf[tail] === partOf[headOf(network, tail, arc)]) continue;
    const distance = Math.abs(duals.reduced(tail, arc));
    if (distance > least * (1 + 4 * REDUCED_ERROR)) continue;
    const exact = abs(duals.reducedUnits(tail, arc));
    if (nearest && exact >= abs(duals.reducedUnits(nearest.tail, nearest.arc))) continue;
    nearest = { tail, arc };
    least = distance;
  }
  return nearest;
}
