import { type Area, cellOf } from "../../src/cells/address";
import { MESSAGES } from "../messages";
import { Refusal, type Workbook } from "../workbook/workbook";
import { type Located, locateTable } from "./locate";
import { inputIn, type Model, newModel } from "./model";

/** The model for the table at or near the selection: a saved one, or else a new one. */
export async function modelNear(
  workbook: Workbook,
  selection: Area,
  saved: readonly Model[],
): Promise<Model> {
  const cell = cellOf(selection);
  const table = await locateTable(workbook, cell);
  if (!table) throw new Refusal(MESSAGES.noTable(cell));
  return modelOf(table, saved);
}

/** The model whose table the selection is clearly in, if any. The earlier in `saved` wins. */
export async function modelAt(
  workbook: Workbook,
  selection: Area,
  saved: readonly Model[],
): Promise<Model | undefined> {
  const cell = cellOf(selection);
  const owner = saved.find((model) => inputIn(model, cell));
  if (owner) return owner;
  const table = await locateTable(workbook, cell);
  return table?.complete && table.hit ? modelOf(table, saved) : undefined;
}

function modelOf({ costs, inputs, headed }: Located, saved: readonly Model[]): Model {
  const owner = saved.find((model) => inputIn(model, costs) === "costs");
  return owner ?? { ...newModel(costs.sheet, saved), inputs, setBy: headed ? "headings" : "shape" };
}
