import type { Area } from "../cells/address";
import type { Value } from "../cells/cell";
import { optimalPlan, type Plan } from "../plan/plan";
import { readTable, type Table } from "../problem/from-cells";
import type { Argument } from "../problem/problem";
import type { Range } from "../problem/ranges";
import { DESCRIPTIONS, type FormulaName } from "./descriptions";
import { opportunityGrid, planGrid, shipmentList } from "./results";

const RESULTS: Record<FormulaName, (table: Table, plan: Plan) => Value[][]> = {
  SOLVE: planGrid,
  COST: (_, plan) => [[plan.cost]],
  OPPORTUNITY: opportunityGrid,
  SHIPMENTS: shipmentList,
};

/** One use of a formula in a cell. `areas` stand beside `args`, and let errors name their cell. */
export interface Call {
  readonly name: FormulaName;
  readonly args: readonly Range[];
  readonly areas?: readonly (Area | undefined)[];
}

/** What every host runs. The result is always a matrix. */
export function evaluate({ name, args, areas = [] }: Call): Value[][] {
  const table = readTable(byName(name, args), byName(name, areas));
  return RESULTS[name](table, optimalPlan(table.problem));
}

function byName<T>(formula: FormulaName, values: readonly T[]): Partial<Record<Argument, T>> {
  const { parameters } = DESCRIPTIONS[formula];
  return Object.fromEntries(parameters.map(({ name }, k) => [name, values[k]]));
}

export type TableArguments = [
  costs: Range,
  supply: Range,
  demand: Range,
  goal?: Range,
  capacity?: Range,
  minimum?: Range,
  surplusCost?: Range,
  shortageCost?: Range,
];

/** The spreadsheet formulas without a spreadsheet. Each throws a `TransportError` if it must. */
export const formulas = {
  /** The optimal plan, in the shape of `costs`. */
  SOLVE: (...args: TableArguments): Value[][] => evaluate({ name: "SOLVE", args }),
  /** Z. */
  COST: (...args: TableArguments): number => Number(evaluate({ name: "COST", args })[0][0]),
  /** c - R - K in the shape of `costs`; `""` on closed lanes. */
  OPPORTUNITY: (...args: TableArguments): Value[][] => evaluate({ name: "OPPORTUNITY", args }),
  /** The used lanes, under a header row. */
  SHIPMENTS: (...args: TableArguments): Value[][] => evaluate({ name: "SHIPMENTS", args }),
} satisfies Record<FormulaName, unknown>;
