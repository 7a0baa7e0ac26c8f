import { asLabel, type Cell, type Grid, isBlank, isWord, kindOf } from "../cells/cell";
import { TransportError } from "../problem/error";
import { aboutValue, quote } from "../problem/messages";
import { type ListArgument, MOST_LANES, nameKey, type Position } from "../problem/problem";
import { type Addresses, type Arguments, gridOf, positionOf, shapeError } from "../problem/ranges";
import { FIT, NAME_ROLES, REQUIRED_ROLES, type Role, ROLES, rolesIn } from "./columns";
import { aboutList } from "./messages";

/** Titles take no more filled rows than this. */
const MOST_TITLE_ROWS = 30;

export type Columns = Readonly<Partial<Record<Role, number>>>;

/** The cells of each column that has a role, by row. */
export type CellsByRole = Readonly<Partial<Record<Role, readonly Cell[]>>>;

/** One of the two lists: which row is its header, and which column holds what. */
export class List {
  readonly grid: Grid;
  /** The index of the header row, or -1 if there is none. */
  readonly header: number;
  readonly columns: Columns;

  constructor(
    readonly argument: ListArgument,
    private readonly args: Arguments,
    private readonly addresses: Addresses,
  ) {
    const given = args[argument];
    if (Array.isArray(given) && given.length > MOST_LANES + MOST_TITLE_ROWS)
      throw this.shapeError(aboutList.tooLong(argument));
    this.grid = gridOf(argument, given) ?? [];
    const rows = firstFilled(this.grid);
    if (rows.length === 0) throw this.shapeError(aboutList.missing(argument));

    const known = rows.find((row) => isHeader(argument, this.grid[row]));
    this.header = known ?? this.unrecognisedHeader(rows);
    this.columns = known === undefined ? this.byOrder(rows) : this.byHeader();
  }

  cell(row: number, role: Role): Cell {
    const column = this.columns[role];
    return column === undefined ? undefined : this.grid[row][column];
  }

  /**
   * Copies out the column of each role. A long list's rows lie scattered in memory, so one quick pass
   * over them beats going back for each cell.
   */
  byColumn(): CellsByRole {
    const { grid } = this;
    const roles = Object.keys(this.columns);
    const indices = Int32Array.from(Object.values(this.columns));
    const copies = roles.map(() => new Array<Cell>(grid.length));
    for (let row = 0; row < grid.length; row++) {
      const cells = grid[row];
      for (let k = 0; k < indices.length; k++) copies[k][row] = cells[indices[k]];
    }
    return Object.fromEntries(roles.map((role, k) => [role, copies[k]]));
  }

  /** Whether a row repeats the header, as it does in an export that runs over several pages. */
  repeatsHeader(row: number): boolean {
    return (
      this.header >= 0 && this.grid[row].every((cell, k) => cell === this.grid[this.header][k])
    );
  }

  /** Returns a row's number on the sheet, if its address is known, and otherwise in the list. */
  rowNumber(row: number): number {
    const sourceCell = this.addresses.scattered?.[this.argument]?.[row].find(Boolean);
    return (sourceCell?.row ?? (this.addresses[this.argument]?.row ?? 0) + row) + 1;
  }

  locate(row: number, role: Role): Position {
    return positionOf(this.argument, row, this.columns[role] ?? 0, this.addresses);
  }

  errorAt(row: number, role: Role, complaint: string, kind?: "infeasible"): TransportError {
    return this.errorInColumn(row, this.columns[role] ?? 0, complaint, role, kind);
  }

  /** Builds an error about a cell in any column, whether or not the column has a role. */
  errorInColumn(
    row: number,
    column: number,
    complaint: string,
    role?: string,
    kind?: "infeasible",
  ): TransportError {
    const position = positionOf(this.argument, row, column, this.addresses);
    const isName = NAME_ROLES.some((name) => name === role);
    const names = NAME_ROLES.filter((other) => !isName && !isBlank(this.cell(row, other))).map(
      (other) => String(asLabel(this.cell(row, other))).trim(),
    );
    const where = `row ${this.rowNumber(row)}${names.length > 0 ? ` (${names.join(" to ")})` : ""}`;
    const subject = role ?? quote(this.grid[row][column]);
    const cell = position.address ? `${subject} in ${position.address}` : subject;
    return new TransportError(
      `In ${this.argument}, ${where}, ${cell} ${complaint}`,
      kind,
      position,
    );
  }

  shapeError(message: string): TransportError {
    return shapeError(message, this.argument, this.addresses);
  }

  private byHeader(): Columns {
    const cells = this.grid[this.header];
    const columns: Partial<Record<Role, number>> = {};
    for (const [role, { columns: found }] of rolesIn(this.argument, cells)) {
      columns[role] = found[0];
      if (found.length > 1)
        throw this.shapeError(
          aboutList.twoColumns(
            this.argument,
            role,
            found.map((k) => cells[k]),
          ),
        );
    }
    const broken = cells.findIndex((cell) => kindOf(cell) === "error");
    if (broken >= 0)
      throw this.shapeError(
        aboutList.inHeader(this.argument, aboutValue.errorValue(String(cells[broken]))),
      );

    const missing = ROLES[this.argument]
      .slice(0, REQUIRED_ROLES)
      .filter((role) => !(role in columns));
    const spare = [...cells.keys()].filter(
      (k) =>
        !Object.values(columns).includes(k) &&
        this.grid.some((row, i) => i > this.header && !isBlank(row[k])),
    );
    if (missing.length === 0) return columns;
    if (missing[0] === "Name" && missing.length === 1 && spare.length > 0)
      return { ...columns, Name: spare[0] };
    if (missing.length !== spare.length)
      throw this.shapeError(aboutList.noColumn(this.argument, missing[0]));
    return { ...columns, ...Object.fromEntries(missing.map((role, k) => [role, spare[k]])) };
  }

  private byOrder(rows: readonly number[]): Columns {
    const first = Math.min(
      ...rows.map((row) => this.grid[row].findIndex((cell) => !isBlank(cell))),
    );
    const roles = ROLES[this.argument].slice(0, this.grid[0].length - first);
    if (roles.length < REQUIRED_ROLES)
      throw this.shapeError(aboutList.tooNarrow(this.argument, ROLES[this.argument]));
    return Object.fromEntries(roles.map((role, k) => [role, first + k]));
  }

  /**
   * Finds a header made of unknown words, or returns -1. It must name no place, or a first lane
   * with a mistyped cost would be dropped as a header.
   */
  private unrecognisedHeader(rows: readonly number[]): number {
    const filled = (row: number): Cell[] => this.grid[row].filter((cell) => !isBlank(cell));
    const first = rows.find((row) => filled(row).length > 1) ?? rows[0];
    const cells = filled(first);
    if (cells.length < REQUIRED_ROLES || !cells.every(isWord)) return -1;
    const firstNames = new Set(cells.slice(0, 2).map((cell) => nameKey(String(cell))));
    const isNamed = (row: readonly Cell[]): boolean =>
      row !== this.grid[first] &&
      row.some((cell) => typeof cell === "string" && firstNames.has(nameKey(cell)));
    const grids = (["lanes", "places"] as const).map((list) => gridOf(list, this.args[list]) ?? []);
    return grids.some((grid) => grid.some(isNamed)) ? -1 : first;
  }
}

function firstFilled(grid: Grid): number[] {
  const rows: number[] = [];
  for (let row = 0; row < grid.length && rows.length < MOST_TITLE_ROWS; row++) {
    if (!grid[row].every(isBlank)) rows.push(row);
  }
  return rows;
}

/** "Plant, Customer, 4" is a lane, though its names are header words. */
function isHeader(list: ListArgument, cells: readonly Cell[]): boolean {
  const close = [...rolesIn(list, cells)]
    .filter(([, { fit }]) => fit > FIT.loose)
    .map(([role]) => role);
  const onlyWords = cells.every((cell) => isBlank(cell) || isWord(cell));
  const hasAmounts = close.some((role) => !NAME_ROLES.includes(role));
  if (close.length > 1) return hasAmounts || onlyWords;
  return (
    onlyWords &&
    (rolesIn(list, cells).size >= REQUIRED_ROLES || (hasAmounts && cells.filter(isWord).length > 2))
  );
}
