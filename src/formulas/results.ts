import { asLabel, type Value } from "../cells/cell";
import { allocationOf, type Plan } from "../plan/plan";
import type { Table } from "../problem/from-cells";

export const SHIPMENT_HEADER = ["From", "To", "Quantity", "Unit cost", "Cost"] as const;

/** A value for each lane, in the shape of `costs` and with its labels. */
export function laneGrid(
  { frames }: Table,
  valuesFrom: (origin: number) => readonly (number | null)[],
): Value[][] {
  const { top, left, down, lines } = frames.layout;
  const empty = frames.costs[0].map((): Value => "");
  const grid = frames.costs.map((cells, row) => (row < top ? cells.map(asLabel) : empty.slice()));
  if (left) frames.costs.forEach(([label], row) => (grid[row][0] = asLabel(label)));

  lines.origin.forEach((from, origin) => {
    const values = valuesFrom(origin);
    lines.destination.forEach((to, destination) => {
      if (down === "origin") grid[top + from][left + to] = values[destination] ?? "";
      else grid[top + to][left + from] = values[destination] ?? "";
    });
  });
  return grid;
}

export function planGrid(table: Table, plan: Plan): Value[][] {
  const allocation = allocationOf(plan);
  return laneGrid(table, (origin) => allocation[origin]);
}

export function opportunityGrid(table: Table, plan: Plan): Value[][] {
  return laneGrid(table, plan.opportunityFrom);
}

export function shipmentList({ frames }: Table, plan: Plan): Value[][] {
  const rows = plan.shipments.map(({ origin, destination, quantity, unitCost, cost }) => [
    frames.label("origin", origin),
    frames.label("destination", destination),
    quantity,
    unitCost,
    cost,
  ]);
  return [[...SHIPMENT_HEADER], ...rows];
}
