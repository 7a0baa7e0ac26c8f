import { type Cell, isBlank, isTotalOf, isWord, kindOf } from "../cells/cell";
import { isBareSummary, soundsLikeSummary, summariesAmong } from "../cells/summary";
import { checkInterrupt } from "../interrupt/interrupt";
import { isPlain } from "../problem/check";
import { OwnArguments } from "../problem/own-arguments";
import { type Argument, M } from "../problem/problem";
import type { Addresses, Arguments } from "../problem/ranges";
import { ValueReader } from "../problem/values";
import type { Role } from "./columns";
import { type CellsByRole, List } from "./list";
import { aboutList } from "./messages";
import { refuseMisspelt } from "./misspelt";
import { PlaceNames } from "./places";
import type { ListLanes, ListPlaces, ListProblem } from "./problem";

/** One cell of a list. */
interface ListCell {
  /** The argument of a table whose rules this cell keeps, such as that a capacity is not negative. */
  readonly argument: Argument;
  readonly list: List;
  readonly row: number;
  readonly role: Role;
}

/** Reads the lists as exports have them: with titles, gaps, totals and columns of their own. */
export function readLists(args: Arguments, addresses: Addresses = {}): ListProblem {
  const lists = {
    lanes: new List("lanes", args, addresses),
    places: new List("places", args, addresses),
  };
  const names = new PlaceNames();
  const cells = { lanes: lists.lanes.byColumn(), places: lists.places.byColumn() };
  const ends = laneEnds(lists.lanes, cells.lanes, names);
  const rows = placeRows(lists.places, names);
  const outside = args.outside === undefined ? undefined : names.find(args.outside);
  const values = new ValueReader<ListCell>(({ list, row, role }, complaint) =>
    list.errorAt(row, role, complaint),
  );
  const problem = values.settled(() => ({
    lanes: { ...ends, ...laneValues(lists.lanes, cells.lanes, ends.row, values) },
    places: {
      labels: names.labels,
      row: rows,
      outside,
      ...placeValues(lists.places, cells.places, rows, values),
    },
    goal: new OwnArguments(args, addresses).goal(),
    lists,
  }));
  refuseMisspelt(problem);
  return problem;
}

/** Whether no number stands below a row, as none does below a total. */
function isLastFilled({ grid }: List, row: number): boolean {
  for (let below = row + 1; below < grid.length; below++) {
    if (grid[below].some((cell) => kindOf(cell) === "number")) return false;
  }
  return true;
}

/** Whether a row that lacks a name is a gap, a note or a total, and not a faulty lane. */
function isGapOrTotal(list: List, row: number): boolean {
  const amounts = (["Cost", "Capacity", "Minimum"] as const).map((role) => list.cell(row, role));
  if (amounts.every(isBlank) || list.grid[row].some(soundsLikeSummary)) return true;
  const lacksBoth = isBlank(list.cell(row, "From")) && isBlank(list.cell(row, "To"));
  return lacksBoth && isLastFilled(list, row);
}

function laneEnds(
  list: List,
  { From = [], To = [] }: CellsByRole,
  names: PlaceNames,
): Pick<ListLanes, "row" | "from" | "to"> {
  const height = list.grid.length;
  const rows = new Int32Array(height);
  const from = new Int32Array(height);
  const to = new Int32Array(height);
  let lanes = 0;
  for (let row = list.header + 1; row < height; row++) {
    // Lists are often sorted by one end, and a comparison is quicker than a look-up.
    const above = lanes > 0 ? rows[lanes - 1] : -1;
    const tail = above >= 0 && From[row] === From[above] ? from[lanes - 1] : names.known(From[row]);
    const head = above >= 0 && To[row] === To[above] ? to[lanes - 1] : names.known(To[row]);
    if (tail === undefined || head === undefined) {
      checkInterrupt();
      const isComplete = !isBlank(From[row]) && !isBlank(To[row]);
      if (isComplete ? list.repeatsHeader(row) : isGapOrTotal(list, row)) continue;
    }
    from[lanes] = tail ?? names.add(From[row], list, row, "From");
    to[lanes] = head ?? names.add(To[row], list, row, "To");
    rows[lanes++] = row;
  }
  if (lanes === 0) throw list.shapeError(aboutList.missing("lanes"));
  return { row: rows.subarray(0, lanes), from: from.subarray(0, lanes), to: to.subarray(0, lanes) };
}

/** Finds the rows that sum up others. A place may be called Total, but then the lanes name it too. */
function summaryRows(
  list: List,
  names: PlaceNames,
  known: readonly (number | undefined)[],
): Set<number> {
  if (!known.includes(undefined, list.header + 1)) return new Set();
  const labels = list.grid.map((_, row) => list.cell(row, "Name"));
  const figures = (row: number): Cell[] => [list.cell(row, "Supply"), list.cell(row, "Demand")];
  const unnamed = labels.map((label, row) => (known[row] === undefined ? label : undefined));
  const rows = summariesAmong({ labels: unnamed, figures, amount: () => undefined });
  // A total may be stale, but a name that says nothing else is still no place.
  unnamed.forEach((label, row) => label !== undefined && isBareSummary(label) && rows.add(row));
  return new Set([...rows].filter((row) => names.find(labels[row]) === undefined));
}

/** Whether a row with a new name is a gap, a note, a total of the rows `above`, or the header again. */
function isNoPlace(list: List, row: number, names: PlaceNames, above: readonly number[]): boolean {
  const name = list.cell(row, "Name");
  const isNote =
    names.find(name) === undefined &&
    isWord(name) &&
    list.grid[row].every((cell) => cell === name || isBlank(cell));
  if (isNote || list.repeatsHeader(row)) return true;
  if (!isBlank(name)) return false;
  const sums = (role: Role): boolean =>
    isBlank(list.cell(row, role)) ||
    isTotalOf(
      list.cell(row, role),
      above.map((other) => list.cell(other, role)),
    );
  const amounts = (["Supply", "Demand", "Throughput"] as const).map((role) => list.cell(row, role));
  if (amounts.every(isBlank) || list.grid[row].some(soundsLikeSummary)) return true;
  return isLastFilled(list, row) && sums("Supply") && sums("Demand");
}

/** Finds the row of each place. A listed place is called as the list spells it. */
function placeRows(list: List, names: PlaceNames): Int32Array {
  const known = list.grid.map((_, row) => names.known(list.cell(row, "Name")));
  const summaries = summaryRows(list, names, known);
  const rows = new Int32Array(names.labels.length + list.grid.length).fill(-1);
  const above: number[] = [];
  for (let row = list.header + 1; row < list.grid.length; row++) {
    const name = list.cell(row, "Name");
    let place = known[row];
    if (place === undefined) {
      if (summaries.has(row) || isNoPlace(list, row, names, above)) continue;
      place = names.add(name, list, row, "Name");
    }
    if (rows[place] >= 0)
      throw list.errorAt(
        row,
        "Name",
        aboutList.twice(String(name).trim(), list.rowNumber(rows[place])),
      );
    if (typeof name === "string") names.labels[place] = name;
    rows[place] = row;
    above.push(row);
  }
  if (above.length === 0) throw list.shapeError(aboutList.missing("places"));
  return rows.slice(0, names.labels.length);
}

/** Reads one column as numbers. Marks are passed over in the rows that `closed` picks. */
function columnOf(
  values: ValueReader<ListCell>,
  { argument, list, role }: Omit<ListCell, "row">,
  cells: readonly Cell[] | undefined,
  rows: Int32Array,
  closed?: (index: number) => boolean,
): Float64Array {
  const blank = values.read("", { argument, list, role, row: 0 });
  const numbers = new Float64Array(rows.length).fill(blank);
  if (!cells) return numbers;
  for (let k = 0; k < rows.length; k++) {
    const cell = rows[k] < 0 ? "" : cells[rows[k]];
    if (isPlain(cell)) numbers[k] = cell;
    else if (cell !== "" && cell !== null && !(closed?.(k) && kindOf(cell) === "mark"))
      numbers[k] = values.read(cell, { argument, list, role, row: rows[k] });
  }
  return numbers;
}

function laneValues(
  list: List,
  cells: CellsByRole,
  rows: Int32Array,
  values: ValueReader<ListCell>,
): Omit<ListLanes, "row" | "from" | "to"> {
  const read = (argument: Argument, role: Role, closed?: (lane: number) => boolean): Float64Array =>
    columnOf(values, { argument, list, role }, cells[role], rows, closed);
  const cost = read("costs", "Cost");
  const closed = (lane: number): boolean => cost[lane] === M;
  return {
    cost,
    capacity: read("capacity", "Capacity", closed),
    minimum: read("minimum", "Minimum", closed),
  };
}

function placeValues(
  list: List,
  cells: CellsByRole,
  rows: Int32Array,
  values: ValueReader<ListCell>,
): Omit<ListPlaces, "labels" | "row"> {
  const read = (argument: Argument, role: Role): Float64Array =>
    columnOf(values, { argument, list, role }, cells[role], rows);
  // An empty column gives no prices. Two such would otherwise let nothing ship, at no cost.
  const prices = (argument: Argument, role: Role): Float64Array | undefined =>
    rows.some((row) => row >= 0 && !isBlank(list.cell(row, role)))
      ? read(argument, role)
      : undefined;
  return {
    supply: read("supply", "Supply"),
    demand: read("demand", "Demand"),
    throughput: read("capacity", "Throughput"),
    surplusCost: prices("surplus_cost", "Surplus cost"),
    shortageCost: prices("shortage_cost", "Shortage cost"),
  };
}
