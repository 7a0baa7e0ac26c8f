import { type Area, type Box, boxBetween, cellOf, intersection } from "../../src/cells/address";
import { findTable, isComplete } from "../../src/finder/find-table";
import { regionAround, WIDEST_GAP } from "../../src/finder/region";
import { MOST_LANES } from "../../src/problem/problem";
import type { Workbook } from "../workbook/workbook";
import { areaOf, INPUTS, isRequired, type Model } from "./model";

/** How far from the cell the first read reaches. It grows until the table ends inside it. */
const FIRST_REACH = 40;
const GROWTH = 5;
/** A title or a label this near still counts as a cell of the table. */
const SURROUND = 3;

/** A table found in the workbook. */
export interface Located {
  readonly inputs: Model["inputs"];
  readonly costs: Area;
  readonly complete: boolean;
  /** Whether both rims were known by their headings. */
  readonly headed: boolean;
  /** Whether the cell that the search began at belongs to it. */
  readonly hit: boolean;
}

export async function locateTable(workbook: Workbook, cell: Area): Promise<Located | undefined> {
  const used = await workbook.usedArea(cell.sheet);
  for (let [down, across] = [FIRST_REACH, FIRST_REACH]; ;) {
    const window = used && intersection(used, widened(cell, down, across));
    if (!window || window.rows * window.columns > 2 * MOST_LANES) return undefined;

    const grid = await workbook.read(window);
    const point = { row: cell.row - window.row, column: cell.column - window.column };
    const region = onSheet(regionAround(grid, point, WIDEST_GAP), window);
    const needed = intersection(used, widened(region, WIDEST_GAP + 1, WIDEST_GAP + 1));
    const seen = needed && intersection(needed, window);
    if (needed?.rows !== seen?.rows) down *= GROWTH;
    if (needed?.columns !== seen?.columns) across *= GROWTH;
    if (needed?.rows !== seen?.rows || needed?.columns !== seen?.columns) continue;

    const table = findTable(grid, point);
    if (!table) return undefined;
    const areas = INPUTS.flatMap((name) => {
      const box = table.boxes[name];
      return box ? [{ name, area: onSheet(box, window) }] : [];
    });
    return {
      inputs: Object.fromEntries(areas.map(({ name, area }) => [name, { kind: "range", area }])),
      costs: onSheet(table.boxes.costs, window),
      complete: isComplete(table),
      headed: table.named === 2,
      hit: areas.some(({ area }) => intersection(widened(area, SURROUND, 1), cell)),
    };
  }
}

/**
 * A tracked range does not grow for a row added just past its end, which is where a new origin
 * usually goes. So a model that was found is looked for again before it is solved.
 */
export async function refound(workbook: Workbook, model: Model): Promise<Model> {
  const costs = areaOf(model, "costs");
  if (model.setBy === "user" || !costs) return model;
  const table = await locateTable(workbook, cellOf(costs, costs.rows >> 1, costs.columns >> 1));
  const shared = table?.complete && intersection(table.costs, costs);
  if (!table || !shared) return model;
  // Slips and stray numbers change what is found. So the costs may only grow between the same rims,
  // and only headings can show that the rims have moved, as when a new table is pasted in.
  const grew = shared.rows === costs.rows && shared.columns === costs.columns;
  if (!(rimsMoved(model, table) ? table.headed : grew)) return model;

  const inputs = { ...model.inputs };
  for (const name of INPUTS) {
    const [own, now] = [areaOf(model, name), areaOf(table, name)];
    if (isRequired(name) || (own && now && intersection(own, now)))
      inputs[name] = table.inputs[name];
  }
  return { ...model, inputs, setBy: table.headed ? "headings" : "shape" };
}

function rimsMoved(model: Model, table: Located): boolean {
  return (["supply", "demand"] as const).some((name) => {
    const [own, now] = [areaOf(model, name), areaOf(table, name)];
    return !own || !now || !intersection(own, now);
  });
}

function onSheet(box: Box, window: Area): Area {
  return { ...window, ...box, row: window.row + box.row, column: window.column + box.column };
}

function widened(area: Area, down: number, across: number): Area {
  const { row, column, rows, columns } = area;
  const [bottom, right] = [row + rows - 1 + down, column + columns - 1 + across];
  return { ...area, ...boxBetween(row - down, column - across, bottom, right) };
}
