import { type Area, boxName, cellOf } from "../cells/address";
import { type Cell, type Grid, isBlank } from "../cells/cell";
import { TransportError } from "./error";
import { aboutShape } from "./messages";
import type { Argument, Position } from "./problem";

/**
 * An argument as a formula receives it: rows of cells, or one value.
 *
 * @example
 * const supply: Range = [[60], [40]]; // a column
 * const capacity: Range = 45; // one number for all lanes
 */
export type Range = Grid | Cell;

export interface Arguments extends Readonly<Partial<Record<Argument, Range>>> {
  /** The name of a place in the lists that takes or gives any amount. No formula has this. */
  readonly outside?: Cell;
  /** The plan that is run today, to compare the optimum with. No formula has this. */
  readonly today?: Range;
}

/** The user's own cell for the quantity of one lane. */
export interface PlanCell {
  readonly cell: Area;
  /** The lane's row and column in `costs`. For a list of `lanes`, only the row is used. */
  readonly row: number;
  readonly column: number;
}

/** Where the arguments are in the workbook, as far as the host tells. */
export interface Addresses extends Readonly<Partial<Record<Argument, Area>>> {
  readonly today?: Area;
  /** The sheet's own plan cells, which today's plan may be. They are given only along with that. */
  readonly planCells?: readonly PlanCell[];
  /** Where an argument was gathered from cells here and there, this holds each value's cell, if it has one. */
  readonly scattered?: Readonly<
    Partial<Record<Argument, readonly (readonly (Area | undefined)[])[]>>
  >;
}

/** The cell of the workbook that a value of an argument came from. */
export function cellBehind(
  addresses: Addresses,
  { argument, row, column }: Position,
): Area | undefined {
  const area = addresses[argument];
  return area ? cellOf(area, row, column) : addresses.scattered?.[argument]?.[row]?.[column];
}

/** A row or a column. */
export interface Line {
  readonly cells: readonly Cell[];
  readonly runs: "down" | "across" | "neither";
}

/**
 * An argument as a grid, or `undefined` if it was left out. One blank cell counts as left out,
 * because Google Sheets cannot tell the two apart.
 */
export function gridOf(argument: Argument, range: Range): Grid | undefined {
  const rows: readonly unknown[] = Array.isArray(range) ? range : [range];
  const grid = (rows.some(Array.isArray) ? rows : [rows]) as Grid;
  if (!isRectangle(grid)) throw new TransportError(aboutShape.ragged(argument));
  return grid[0].length === 0 || (isSingle(grid) && isBlank(grid[0][0])) ? undefined : grid;
}

function isRectangle(rows: readonly unknown[]): boolean {
  const width = Array.isArray(rows[0]) ? rows[0].length : 0;
  for (let k = 0; k < rows.length; k++) {
    const row = rows[k];
    if (!Array.isArray(row) || row.length !== width) return false;
  }
  return true;
}

export function isSingle(grid: Grid): boolean {
  return grid.length === 1 && grid[0].length === 1;
}

export function lineOf(argument: Argument, grid: Grid, addresses: Addresses): Line {
  if (grid.length === 1) return { cells: grid[0], runs: isSingle(grid) ? "neither" : "across" };
  if (grid[0].length === 1) return { cells: grid.map(([cell]) => cell), runs: "down" };
  throw shapeError(aboutShape.notALine(argument, grid.length, grid[0].length), argument, addresses);
}

export function positionOf(
  argument: Argument,
  row: number,
  column: number,
  addresses: Addresses,
): Position {
  const cell = cellBehind(addresses, { argument, row, column });
  return { argument, row, column, address: cell && boxName(cell) };
}

/** An error about a whole range, which gets its address and points at its first cell. */
export function shapeError(
  message: string,
  argument: Argument,
  addresses: Addresses,
): TransportError {
  const area = addresses[argument];
  const range = `The ${argument} range`;
  const located = area ? message.replace(range, `${range} ${boxName(area)}`) : message;
  return new TransportError(located, "input", positionOf(argument, 0, 0, addresses));
}
