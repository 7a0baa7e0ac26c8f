// Lays a value for each lane out as the user's costs are laid out.
import { asLabel, type Value } from "../cells/cell";
import type { Table } from "./from-cells";
import type { Layout } from "./layout";

/** Gives the values of one origin's lanes. `null` leaves a cell empty. */
export type ValuesFrom = (origin: number) => readonly (Value | null)[];

/** Puts a value for each lane where its cost stands in a grid with this layout. */
export function fillLanes(grid: Value[][], layout: Layout, valuesFrom: ValuesFrom): Value[][] {
  const { top, left, down, lines } = layout;
  const { destination: ends } = lines;
  lines.origin.forEach((from, origin) => {
    const values = valuesFrom(origin);
    if (down === "origin") {
      const row = grid[top + from];
      for (let k = 0; k < ends.length; k++) row[left + ends[k]] = values[k] ?? "";
    } else {
      for (let k = 0; k < ends.length; k++) grid[top + ends[k]][left + from] = values[k] ?? "";
    }
  });
  return grid;
}

/** A value for each lane, in the shape of `costs` and with its labels. */
export function laneGrid({ frames: { costs, layout } }: Table, valuesFrom: ValuesFrom): Value[][] {
  const { down, lines } = layout;
  const isBare =
    lines.origin.length === costs.length && lines.destination.length === costs[0].length;
  if (isBare && down === "origin") {
    return lines.origin.map((origin) => {
      const values = valuesFrom(origin);
      return (
        values.includes(null) ? values.map((value) => value ?? "") : values.slice()
      ) as Value[];
    });
  }
  const empty = costs[0].map((): Value => "");
  const grid = costs.map((cells, row) => (row < layout.top ? cells.map(asLabel) : empty.slice()));
  if (layout.left) for (const [row, [label]] of costs.entries()) grid[row][0] = asLabel(label);
  return fillLanes(grid, layout, valuesFrom);
}

/** Reads a list that has a number for each lane, in the order of the lanes, an origin at a time. */
export function byOrigin(
  destinations: number,
  values: Float64Array,
  shown: (value: number) => Value,
): ValuesFrom {
  return (origin) =>
    Array.from(values.subarray(origin * destinations, (origin + 1) * destinations), shown);
}
