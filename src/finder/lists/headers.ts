import { type Box, boxBetween } from "../../cells/address";
import { asLabel, type Cell, type Grid, isBlank, isWord } from "../../cells/cell";
import { coordinateLinesIn } from "../../cells/coordinate-headings";
import { cachedByText } from "../../cells/text-cache";
import { headingWords, says } from "../../cells/words";
import { mapInSteps, ROWS_PER_STEP, type Stepwise } from "../../interrupt/stepwise";
import { FIT, NAME_ROLES, type Role, rolesIn } from "../../lists/columns";
import { limitOf } from "../../lists/limits";
import { type ListArgument, nameKey } from "../../problem/problem";
import { isChoiceColumn } from "../choices/headings";
import { WIDEST_GAP } from "../region";
import { isValue } from "../sheet";

/** The columns that tell a list's header from any other row of words. */
const KEY_ROLES: Record<ListArgument, readonly Role[]> = {
  lanes: ["From", "To", "Cost"],
  places: ["Supply", "Demand"],
};

/** A list's header row. */
export interface ListHeader {
  readonly list: ListArgument;
  /** The header's cells from the first column that is read to the last. */
  readonly box: Box;
  /** The whole header, including any adjoining columns of the user's own. */
  readonly whole: Box;
}

/** Finds the headers of lanes and of places in a grid, from the top down. */
export function* listHeadersIn(grid: Grid): Stepwise<ListHeader[]> {
  return (yield* mapInSteps(grid, headersInRow)).flat();
}

function headersInRow(cells: readonly Cell[], row: number): ListHeader[] {
  const headers: ListHeader[] = [];
  for (let first = 0; first < cells.length; first++) {
    let end = first;
    while (typeof cells[end] === "string" && cells[end] !== "") end++;
    if (end - first >= KEY_ROLES.places.length && isWord(cells[first + 1])) {
      headers.push(...headersInRun(cells.slice(first, end), boxBetween(row, first, row, end - 1)));
    }
    first = end;
  }
  return headers;
}

/** Most rows are data that repeat a few names, so a cached test spares them the full one. */
const mayBeKeyHeading = cachedByText((text) => says(headingWords(text), "cost", "demand"), false);

function headersInRun(cells: readonly Cell[], whole: Box): ListHeader[] {
  if (!cells.some(mayBeKeyHeading)) return [];
  return (["lanes", "places"] as const).flatMap((list) => {
    const roles = rolesIn(list, cells);
    const needed = KEY_ROLES[list].map((role) => roles.get(role));
    if (!needed.every(Boolean) || !needed.some((found) => found && found.fit > FIT.loose))
      return [];
    const others = rolesIn(list === "lanes" ? "places" : "lanes", cells);
    const isShared = KEY_ROLES[list === "lanes" ? "places" : "lanes"].every((role) =>
      others.has(role),
    );
    const isOthers = (k: number): boolean =>
      isShared && [...others.values()].some((found) => found.columns.includes(k));
    const columns = [...roles.values()].flatMap((found) => found.columns);
    // A column that may limit the plan belongs to the list, so that the plan is checked against it.
    columns.push(...[...cells.keys()].filter((k) => limitOf(list, cells[k]) && !isOthers(k)));
    columns.push(...[...cells.keys()].filter((k) => isChoiceColumn(list, cells[k])));
    // The names may stand under a blank, or under a word that we do not know.
    if (list === "places" && !roles.has("Name")) {
      const before = Math.min(...columns) - 1;
      columns.push(coordinateLinesIn(cells).has(before) ? before - 2 : before);
    }
    const [left, right] = [Math.min(...columns), Math.max(...columns)].map((k) => whole.column + k);
    return left < 0 ? [] : [{ list, whole, box: boxBetween(whole.row, left, whole.row, right) }];
  });
}

/**
 * Measures a list in a grid that starts with its header, and collects the names in its rows. Past a
 * wide gap, the list goes on only at a name that it has already had, or that is `known`.
 */
export function* extentOf(
  list: ListArgument,
  grid: Grid,
  known: ReadonlySet<string> = new Set(),
): Stepwise<{ rows: number; names: Set<string> }> {
  const [header] = grid;
  const roles = [...rolesIn(list, header)];
  const columnsOf = (names: boolean): number[] =>
    roles
      .filter(([role]) => NAME_ROLES.includes(role) === names)
      .map(([, { columns }]) => columns[0]);
  const nameColumns = columnsOf(true);
  const amountColumns = columnsOf(false);
  if (nameColumns.length === 0) nameColumns.push(0);

  const keys = new Map<Cell, string>();
  const keyOf = (cell: Cell): string => keys.get(cell) ?? nameKey(String(asLabel(cell)));
  const names = new Set<string>();
  let last = 0;
  for (let row = 1; row < grid.length; row++) {
    if (row % ROWS_PER_STEP === 0) yield;
    const cells = grid[row];
    const rowNames = nameColumns.map((k) => cells[k]);
    const hasAmount = amountColumns.some((k) => isValue(cells[k]));
    const gap = row - last - 1;
    if (!hasAmount) {
      if (cells.every((cell, k) => cell === header[k])) continue;
      if (headersInRow(cells, row).length > 0 || (gap > 0 && cells.filter(isWord).length > 2))
        break;
    }
    if (rowNames.some((cell) => !keys.has(cell) && isBlank(cell))) {
      // A row that lacks a name is for the reader to refuse or pass over.
      if (hasAmount && gap === 0) last = row;
      continue;
    }
    const isKnown = (): boolean =>
      rowNames.map(keyOf).some((key) => names.has(key) || known.has(key));
    if (gap > (hasAmount ? WIDEST_GAP : 0) && !isKnown()) continue;
    for (const cell of rowNames) {
      if (keys.has(cell)) continue;
      const key = keyOf(cell);
      keys.set(cell, key);
      names.add(key);
    }
    last = row;
  }
  return { rows: last + 1, names };
}
