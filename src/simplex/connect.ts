import { abs } from "../exact/bigint";
import { ARTIFICIAL, type Basis } from "./basis";
import { type Duals, REDUCED_ERROR } from "./duals";
import { IncomingArcs } from "./incoming";
import { type Arc, degreeOf, headOf, type Network } from "./network";

/** A set of nodes that are joined by arcs of reduced cost 0. */
type Component = number[];

/**
 * Makes the duals those of a connected basis, as a textbook would give them. Without its artificial
 * arcs, a degenerate optimum can fall into components whose potentials are unrelated. Each
 * component's potentials are shifted until an arc to another has reduced cost 0. No reduced cost
 * changes sign, because the arc nearest to 0 ends the shift.
 */
export function connectComponents(basis: Basis, duals: Duals): void {
  const { network } = basis;
  const componentOf = componentsOf(basis);
  const incoming = new IncomingArcs(network);
  const components = new Set<Component>();
  for (let node = 0; node < componentOf.length; node++) {
    const component = componentOf[node];
    if (node > 0 && component === componentOf[node - 1]) continue;
    if (component.length > 1 || degreeOf(network, node) > 0 || incoming.hasArcsInto(node))
      components.add(component);
  }

  // The largest component need never move, and merging small ones first moves each node seldom.
  for (let sizeLimit = 1; components.size > 1; sizeLimit *= 2) {
    for (const component of components) {
      if (component.length > sizeLimit || components.size === 1) continue;
      components.delete(component);
      const nearest = nearestCrossing(component, componentOf, network, incoming, duals);
      if (nearest === undefined) continue;
      const { tail, arc } = nearest;
      const outward = componentOf[tail] === component;
      const reduced = duals.reducedUnits(tail, arc);
      const other = componentOf[outward ? headOf(network, tail, arc) : tail];
      for (const node of component) {
        duals.raise(node, outward ? -reduced : reduced);
        componentOf[node] = other;
        other.push(node);
      }
    }
  }
}

function componentsOf(basis: Basis): Component[] {
  const componentOf = new Array<Component>(basis.order.length);
  let component: Component = [];
  for (const node of basis.order) {
    if (basis.arc[node] === ARTIFICIAL) component = [];
    component.push(node);
    componentOf[node] = component;
  }
  return componentOf;
}

/** Finds the arc into or out of a component whose reduced cost is nearest to 0. */
function nearestCrossing(
  component: Component,
  componentOf: readonly Component[],
  network: Network,
  incoming: IncomingArcs,
  duals: Duals,
): Arc | undefined {
  const { firstArc } = network;
  let nearest: Arc | undefined;
  let least = Infinity;
  const consider = (tail: number, arc: number): void => {
    const distance = Math.abs(duals.reduced(tail, arc));
    if (least === 0 || distance > least * (1 + 4 * REDUCED_ERROR)) return;
    const exact = abs(duals.reducedUnits(tail, arc));
    if (nearest && exact >= abs(duals.reducedUnits(nearest.tail, nearest.arc))) return;
    nearest = { tail, arc };
    least = distance;
  };
  for (const tail of component) {
    for (let arc = firstArc[tail]; arc < firstArc[tail + 1] && least > 0; arc++) {
      if (componentOf[headOf(network, tail, arc)] !== component) consider(tail, arc);
    }
  }
  for (const head of component) {
    if (least === 0) break;
    incoming.visit(head, (tail, arc) => componentOf[tail] !== component && consider(tail, arc));
  }
  return nearest;
}
