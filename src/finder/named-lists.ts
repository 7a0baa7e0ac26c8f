// Finds lists that name a problem's places. Such a list belongs to the problem wherever it stands,
// and whatever the order of its names.
import { type Area, holdsCell } from "../cells/address";
import { type Cell, isBlank, isWord, numberIn } from "../cells/cell";
import { type Heading, headingOf, rimOf } from "../cells/headings";
import { soundsLikeSummary } from "../cells/summary";
import { headsWords } from "./choices/headings";
import { type Margin, marginsAlong } from "./margins";
import type { UnknownPlace } from "./messages";
import { isNumber, isValue, labelKey, type Sheet, type Orientation } from "./sheet";
import { relationIn } from "./signs";

/** Some of the places' names, one after another down a column or along a row. */
export interface NameRun {
  readonly sheet: Sheet;
  /** It is "rows" if the names run down a column, since each place then has a row. */
  readonly orientation: Orientation;
  readonly across: number;
  /** For each place, the line that has its name. */
  readonly lines: readonly (number | undefined)[];
  readonly first: number;
  readonly last: number;
  readonly count: number;
}

const MOST_TEXT_COLUMNS = 3;

/** Finds the runs of some names on a sheet, except those that start inside the given areas. */
export function findNameRuns(
  sheet: Sheet,
  names: readonly Cell[],
  except: readonly Area[],
): NameRun[] {
  const hasNumbers = names.some(isNumber);
  const placeOf = placeFinder(names, hasNumbers);
  const excepted = except.filter((area) => area.sheet === sheet.name);
  const isName = (cell: Cell, row: number, column: number): boolean =>
    !excepted.some((area) => holdsCell(area, row, column)) && placeOf(cell) !== undefined;
  const cells = hasNumbers ? sheet.find(isName) : sheet.findText(isName);

  const runs: NameRun[] = [];
  for (const orientation of ["rows", "columns"] as const) {
    const reached = new Map<number, number>();
    for (const { row, column } of cells) {
      const first = orientation === "rows" ? row : column;
      const across = orientation === "rows" ? column : row;
      if (first <= (reached.get(across) ?? -1)) continue;
      const found = new Map<number, number>();
      let last = first;
      let repeats = false;
      for (let line = first; ; line++) {
        const cell = sheet.along(orientation, line, across);
        const place = placeOf(cell);
        // A list goes on past an empty line, but not into another list under a heading of its own.
        const isGap =
          isBlank(cell) &&
          orientation === "rows" &&
          placeOf(sheet.along(orientation, line + 1, across)) !== undefined;
        if (place === undefined && !isWord(cell) && !isGap) break;
        if (place === undefined) continue;
        // A repeated name after a heading starts another list. With no heading, it is a lane's end.
        if (found.has(place) && line > last + 1 && !repeats) break;
        repeats ||= found.has(place);
        found.set(place, line);
        last = line;
      }
      reached.set(across, last);
      // A number names a place only at the edge of its list, and with no other number after it.
      const isAmongNumbers =
        isNumber(sheet.along(orientation, first, across)) &&
        [
          sheet.along(orientation, first, across - 1),
          sheet.along(orientation, first - 1, across),
          sheet.along(orientation, last + 1, across),
        ].some(isNumber);
      if (
        repeats ||
        isAmongNumbers ||
        (found.size < 2 && !startsList(sheet, orientation, first, across))
      )
        continue;
      const lines = names.map((_, place) => found.get(place));
      runs.push({ sheet, orientation, across, lines, first, last, count: found.size });
    }
  }
  return runs;
}

/**
 * Gives a function that tells which place a cell names. The names get their keys only once it is asked,
 * since a large table is mostly alone on its sheet.
 */
function placeFinder(
  names: readonly Cell[],
  hasNumbers: boolean,
): (cell: Cell) => number | undefined {
  let places: Map<string, number> | undefined;
  const spellings = new Map<Cell, number | undefined>();
  return (cell) => {
    if (cell === "" || (typeof cell === "number" && !hasNumbers)) return undefined;
    if (!spellings.has(cell)) {
      places ??= new Map(names.map((name, k) => [labelKey(name), k]));
      const key = labelKey(cell);
      spellings.set(cell, key === "" ? undefined : places.get(key));
    }
    return spellings.get(cell);
  };
}

/** Whether a single name makes a list, which takes a heading over the figure beside it. */
function startsList(sheet: Sheet, orientation: Orientation, line: number, across: number): boolean {
  return (
    isNumber(sheet.along(orientation, line, across + 1)) &&
    headingOf(sheet.along(orientation, line - 1, across + 1)) !== undefined
  );
}

/** Reads the margins beside a run. Names in `known` may share its list without being reported. */
function marginsOf(run: NameRun, known: ReadonlySet<string>): Margin[] {
  const { sheet, orientation, across, lines } = run;
  const isEntry = (line: number): boolean => {
    const beside = [1, 2, 3, 4].map((k) => sheet.along(orientation, line, across + k));
    const isHeader = beside.slice(0, 2).some((cell) => headingOf(cell) && !relationIn(cell));
    return isWord(sheet.along(orientation, line, across)) && !isHeader && beside.some(isValue);
  };
  let { first, last } = run;
  while (isEntry(first - 1)) first--;
  while (isEntry(last + 1)) last++;

  // A list may say more of each place in words, such as its region, before it comes to the figures.
  const isText = (line: number): boolean => {
    const cell = sheet.along(orientation, run.first, line);
    const header = sheet.along(orientation, first - 1, line);
    return isWord(cell) && !relationIn(cell) && isWord(header) && !headsWords(header);
  };
  let start = across + 1;
  while (orientation === "rows" && start <= across + MOST_TEXT_COLUMNS && isText(start)) start++;
  const margins = marginsAlong({ sheet, orientation, lines, header: first - 1, start, step: 1 });
  const limits = margins.filter(({ isTotal, heading }) => !isTotal && heading !== "result");
  return margins.flatMap((margin) => {
    const unknownPlaces: UnknownPlace[] = [];
    for (let line = first; line <= last; line++) {
      const name = sheet.figure(orientation, line, across);
      const amount = sheet.figure(orientation, line, margin.across);
      const isOther =
        known.has(labelKey(name.value)) || soundsLikeSummary(name.value) || headingOf(name.value);
      const isGiven = headsWords(margin.label) ? !isBlank(amount.value) : numberIn(amount.value);
      if (!isOther && isGiven) unknownPlaces.push({ name, amount });
    }
    const title =
      limits.length === 1 && limits[0] === margin && isVague(margin.heading)
        ? titleOf(run, first)
        : undefined;
    const titled = { ...margin, unknownPlaces, ...title };
    return limits.length === 1 && limits[0] === margin && isVague(titled.heading)
      ? splitByKind(titled, run, start)
      : [titled];
  });
}

/**
 * Interprets a margin with no clear heading. It is split into supply and demand if a column of
 * words says which each row is, and it is a balance if it has amounts of both signs.
 */
function splitByKind(
  margin: Margin,
  { sheet, orientation, across, lines }: NameRun,
  start: number,
): Margin[] {
  for (let column = across + 1; column < start; column++) {
    const kinds = lines.map((line) =>
      line === undefined ? undefined : rimOf(sheet.along(orientation, line, column)),
    );
    const rims = (["supply", "demand"] as const).filter((rim) => kinds.includes(rim));
    if (rims.length === 0) continue;
    return rims.map((heading) => ({
      ...margin,
      heading,
      figures: margin.figures.map((figure, k) => (kinds[k] === heading ? figure : undefined)),
    }));
  }
  const amounts = margin.figures.map((figure) => numberIn(figure?.value) ?? 0);
  const isSigned = amounts.some((amount) => amount > 0) && amounts.some((amount) => amount < 0);
  return [isSigned ? { ...margin, heading: "balance" } : margin];
}

function isVague(heading: Heading | undefined): boolean {
  return heading === undefined || heading === "limit";
}

/** Finds the title of a list with one margin: over its names, above it, or in its sheet's name. */
function titleOf(
  { sheet, orientation, across }: NameRun,
  first: number,
): Pick<Margin, "label" | "heading"> | undefined {
  const corner = sheet.figure(orientation, first - 1, across).cell;
  const above = [0, 1, 2].map((up) => sheet.cell(corner.row - up, corner.column));
  const isAlone =
    orientation === "rows" ? across === sheet.window.column : across <= sheet.window.row + 1;
  const label = [...above.slice(0, isBlank(above[1]) ? 3 : 2), isAlone ? sheet.name : ""].find(
    (cell) => !isVague(headingOf(cell)) && headingOf(cell) !== "identifier",
  );
  return label === undefined ? undefined : { label, heading: headingOf(label) };
}

/** Returns the margins of every list that names `atLeast` of the places. `known` are all the problem's names. */
export function listedMargins(
  sheets: readonly Sheet[],
  names: readonly Cell[],
  { except, known, atLeast }: { except: readonly Area[]; known: readonly Cell[]; atLeast: number },
): Margin[] {
  const runs = sheets
    .flatMap((sheet) => findNameRuns(sheet, names, except))
    .filter(({ count }) => count >= atLeast);
  if (runs.length === 0) return [];
  const keys = new Set(known.map(labelKey));
  return runs
    .flatMap((run) => marginsOf(run, keys))
    .filter(({ heading, relations, isTotal }) => heading ?? relations ?? isTotal);
}
