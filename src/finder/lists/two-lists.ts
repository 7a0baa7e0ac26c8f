// Finds the layout that NETWORK takes as it is: lanes under From, To and Cost, and places under
// Name, Supply and Demand. Such lists may be far longer than any sheet that is read whole.
import {
  type Area,
  cellAt,
  intersection,
  onSheet,
  SHEET_COLUMNS,
  expanded,
} from "../../cells/address";
import { type Grid } from "../../cells/cell";
import { coordinateLinesIn } from "../../cells/coordinate-headings";
import { headingOf } from "../../cells/headings";
import { piecesOf } from "../../cells/pieces";
import { allAtOnce, stepByStep, type Stepwise } from "../../interrupt/stepwise";
import { rolesIn } from "../../lists/columns";
import { type ListArgument, MOST_LANES } from "../../problem/problem";
import { TITLES } from "../../workbook/messages";
import { filledAreas } from "../../workbook/filled";
import { type Answers, areaOf, type Model } from "../../workbook/model";
import type { Reader } from "../../workbook/workbook";
import { type ProblemCandidate, type Found, IncompleteProblem, rangeInput } from "../candidate";
import { isChoiceColumn } from "../choices/headings";
import { isBeyondDoubt } from "../choices/lines";
import { acceptedSettings, settingsBy } from "../choices/settings";
import { goalOf } from "../goal";
import { marginAt } from "../margins";
import { aboutCells, PARTS } from "../messages";
import { objectiveFor } from "../own-plan";
import { SURROUND } from "../region";
import type { Scope } from "../scope";
import { Sheet } from "../sheet";
import { relationIn } from "../signs";
import { extentOf, listHeadersIn } from "./headers";
import { LaneList } from "./lane-list";

interface Header {
  readonly list: ListArgument;
  readonly area: Area;
  readonly whole: Area;
}

interface FoundList extends Header {
  readonly names: ReadonlySet<string>;
}

function* headersIn(window: Area, grid: Grid): Stepwise<Header[]> {
  const headers = yield* listHeadersIn(grid);
  return headers.map(({ list, box, whole }) => ({
    list,
    area: onSheet(box, window),
    whole: onSheet(whole, window),
  }));
}

async function listUnder(reader: Reader, header: Header, known?: FoundList): Promise<FoundList> {
  const { list, area } = header;
  const used = (await reader.usedArea(area.sheet)) ?? area;
  const grid = await reader.read({ ...area, rows: used.row + used.rows - area.row });
  const { rows, names } = await stepByStep(extentOf(list, grid, known?.names), reader.pause);
  return { ...header, area: { ...area, rows }, names };
}

/**
 * Finds the list that the cell is in, and its partner: the list of the other kind, on this sheet or
 * else on any, that has the most names in common with it.
 */
export async function twoListsAt(cell: Area, scope: Scope): Promise<ProblemCandidate | undefined> {
  const { reader } = scope.survey;
  const [{ window, grid }] = scope.sheets;
  const distance = ({ area }: Header): number =>
    Math.max(area.column - cell.column, cell.column - area.column - area.columns + 1, 0);
  const headers = await stepByStep(headersIn(window, grid), reader.pause);
  const [nearest] = headers
    .filter(({ whole }) => intersection({ ...expanded(whole, SURROUND, 1), rows: Infinity }, cell))
    .map((header) => ({ header, below: Math.max(header.area.row - cell.row - 1, 0) }))
    .reverse()
    .sort((a, b) => distance(a.header) - distance(b.header) || a.below - b.below)
    .map(({ header }) => header);
  if (!nearest) return undefined;

  const first = await listFromFirstHeader(reader, nearest, headers);
  const other = await partnerOf(reader, first);
  const lanes = first.list === "lanes" ? first : other;
  const places = first.list === "lanes" ? other : await listUnder(reader, first, other);
  const lists = [lanes ?? [], places ?? []].flat();
  const inputs = { lanes: rangeInput(lanes?.area), places: rangeInput(places?.area) };
  const draft = { kind: "network", inputs } as const;
  const areas = lists.map(({ area, whole }) => ({ ...whole, rows: area.rows }));
  if (!lanes || !places) {
    const text = lanes ? aboutCells.noPlaces(lanes.area) : aboutCells.noLanes(lists[0].area);
    const read = (): never => {
      throw new IncompleteProblem(text, lists[0].area);
    };
    return { anchor: lists[0].area, areas, strength: "partial", draft, read };
  }

  const [laneSheet, placeSheet] = await Promise.all(
    lists.map((list) => readFirstRows(reader, list)),
  );
  await reader.pause?.();
  const settings = settingsBy(areas, scope);
  if (
    intersection(lanes.area, places.area) ||
    settings.some(({ argument }) => argument !== "max_open") ||
    hasDoubtfulChoice(lanes, laneSheet, scope) ||
    hasDoubtfulChoice(places, placeSheet, scope) ||
    needsFullReading(laneSheet) ||
    needsFullReading(placeSheet)
  )
    return undefined;
  return {
    anchor: lanes.area,
    areas,
    strength: "stated",
    draft,
    read(answers): Found {
      const found = interpretationOf([lanes, places], [laneSheet, placeSheet], scope, answers);
      const [maxOpen] = acceptedSettings(settings, areas, answers);
      if (!maxOpen) return { ...draft, ...found };
      const area = maxOpen.figure.cell;
      return {
        ...draft,
        ...found,
        setBy: "layout",
        inputs: { ...inputs, max_open: rangeInput(area) },
        parts: [...found.parts, { title: TITLES.max_open, area }],
      };
    },
  };
}

/**
 * Reads a list's header and first rows, with one more column on the right, where a sign may stand.
 */
async function readFirstRows(reader: Reader, { whole, area }: FoundList): Promise<Sheet> {
  const window = { ...whole, rows: Math.min(area.rows, 50), columns: whole.columns + 1 };
  const used = await reader.usedArea(area.sheet);
  const part = (used && intersection(window, used)) ?? whole;
  return new Sheet(part, await reader.read(part));
}

/**
 * Whether a list holds what NETWORK would not read: signs, a production cost, or -1 for no limit.
 */
function needsFullReading({ grid }: Sheet): boolean {
  const [header] = grid;
  const roles = rolesIn("lanes", header);
  const bounds = (["Capacity", "Minimum"] as const).flatMap(
    (role) => roles.get(role)?.columns ?? [],
  );
  const isPlaces = !roles.has("To") || !roles.has("From") || !roles.has("Cost");
  return (
    grid.some(
      (cells) => cells.some(relationIn) || (!isPlaces && bounds.some((k) => cells[k] === -1)),
    ) ||
    (isPlaces && header.some((label) => headingOf(label) === "making cost"))
  );
}

/** Lists the columns of a list that state choices of yes or no. */
function choiceColumns({ list, area }: Header, top: Sheet): number[] {
  const [header] = top.cellsOf({ ...area, rows: 1 });
  return header.flatMap((label, k) => (isChoiceColumn(list, label) ? [area.column + k] : []));
}

/** Whether such a column must be asked about, since a range would take it in unseen. */
function hasDoubtfulChoice(list: FoundList, top: Sheet, scope: Scope): boolean {
  const { row } = list.area;
  const lines = Array.from({ length: top.window.rows - 1 }, (_, k) => row + 1 + k);
  return choiceColumns(list, top).some((across) => {
    const margin = marginAt({ sheet: top, orientation: "rows", lines, header: row }, across);
    return lines.length > 0 && !isBeyondDoubt(margin, scope);
  });
}

function interpretationOf(
  lists: readonly FoundList[],
  tops: readonly Sheet[],
  scope: Scope,
  answers: Answers,
): Omit<Found, "kind" | "inputs"> {
  const [lanes] = lists;
  const [top] = tops;
  const { row, rows } = lanes.area;
  const columns = Array.from({ length: lanes.whole.columns }, (_, k) => lanes.whole.column + k);
  const roles = rolesIn(
    "lanes",
    columns.map((column) => top.cell(row, column)),
  );
  const [from, to, cost] = (["From", "To", "Cost"] as const).map(
    (role) => columns[roles.get(role)?.columns[0] ?? 0],
  );
  const lines = Array.from({ length: rows - 1 }, (_, k) => row + 1 + k);
  const list =
    lines.length > 0 ? new LaneList(top, row, lines, columns, [from, to], [cost]) : undefined;
  const column = list?.plan;
  const plan = column === undefined ? undefined : list?.areaOf(column);

  const unread = lists.flatMap((found, k) =>
    unreadColumns(found, tops[k])
      .filter((other) => k > 0 || other !== column)
      .map((other) => tops[k].cell(found.area.row, other)),
  );
  const hasChoices = lists.some((found, k) => choiceColumns(found, tops[k]).length > 0);

  const objective = plan && objectiveFor(plan, scope)?.cell;
  return {
    setBy: plan || hasChoices ? "layout" : "headings",
    goal: goalOf(top, [cellAt(top.name, row, cost)], undefined, answers),
    parts: [
      ...lists.map(({ list: name, area }) => ({ title: TITLES[name], area })),
      ...(plan ? [{ title: PARTS.plan, area: plan }] : []),
      ...(objective ? [{ title: PARTS.objective, area: objective }] : []),
    ],
    notes: [],
    passedOver: unread.map((label) => String(label).trim()),
    ownPlan: plan && {
      objective,
      cells: lines.map((line) => ({
        cell: cellAt(top.name, line, plan.column),
        row: line - row,
        column: 0,
      })),
    },
  };
}

/**
 * Reads a list from its first header, since an exported report repeats the header on every page.
 */
async function listFromFirstHeader(
  reader: Reader,
  nearest: Header,
  headers: readonly Header[],
): Promise<FoundList> {
  for (const header of headers) {
    if (header === nearest) break;
    if (header.list !== nearest.list || header.area.column !== nearest.area.column) continue;
    const first = await listUnder(reader, header);
    if (intersection(first.area, nearest.area)) return first;
  }
  return listUnder(reader, nearest);
}

async function partnerOf(reader: Reader, list: FoundList): Promise<FoundList | undefined> {
  const home = list.area.sheet;
  const shared = ({ names }: FoundList): number =>
    [...names].filter((name) => list.names.has(name)).length;
  const away = ({ area }: FoundList): number =>
    Math.abs(area.row - list.area.row) + Math.abs(area.column - list.area.column);
  for (const sheets of [[home], (await reader.sheetNames()).filter((name) => name !== home)]) {
    const found: FoundList[] = [];
    for (const sheet of sheets) {
      for (const used of await filledAreas(reader, sheet)) {
        const whole = sheet === home && used.rows * used.columns <= MOST_LANES;
        const window = whole ? used : piecesOf(used)[0];
        const grid = await reader.read(window);
        for (const header of await stepByStep(headersIn(window, grid), reader.pause)) {
          // A header inside a list that was found is that list's own, repeated.
          if (
            header.list === list.list ||
            found.some(({ area }) => intersection(area, header.area))
          )
            continue;
          found.push(await listUnder(reader, header, list));
        }
      }
    }
    const [best] = found.filter(shared).sort((a, b) => shared(b) - shared(a) || away(a) - away(b));
    if (best) return best;
  }
  return undefined;
}

/** Returns the first cell of each header, from which a search for lists can start. */
export function headersOn({ window, grid }: Sheet): Area[] {
  return allAtOnce(headersIn(window, grid)).map(({ area }) => ({ ...area, rows: 1, columns: 1 }));
}

/** Extends a model's lists over any rows and columns that were added at their ends. */
export async function withListsRegrown(
  reader: Reader,
  model: Model,
): Promise<{ model: Model; passedOver: string[]; hasChoices: boolean }> {
  let hasChoices = false;
  const inputs = { ...model.inputs };
  const passedOver: string[] = [];
  let found: FoundList | undefined;
  for (const list of ["lanes", "places"] as const) {
    const area = areaOf(model, list);
    const used = area && (await reader.usedArea(area.sheet));
    const row = used && intersection({ ...area, column: 0, rows: 1, columns: SHEET_COLUMNS }, used);
    if (!row) continue;
    const top = new Sheet(row, await reader.read(row));
    const header = allAtOnce(headersIn(row, top.grid)).find(
      (other) => other.list === list && intersection(other.area, area),
    );
    found = header && (await listUnder(reader, header, found));
    if (!found) continue;
    inputs[list] = { kind: "range", area: found.area };
    hasChoices ||= choiceColumns(found, top).length > 0;
    passedOver.push(
      ...unreadColumns(found, top).map((column) => String(top.cell(row.row, column)).trim()),
    );
  }
  return { model: { ...model, inputs }, passedOver, hasChoices };
}

/** Lists the columns of a header that have no role, other than coordinates and the two that the pane writes. */
function unreadColumns({ list, area, whole }: Header, top: Sheet): number[] {
  const [header] = top.cellsOf(whole);
  const taken = [...rolesIn(list, header).values()].flatMap((role) => role.columns);
  taken.push(...coordinateLinesIn(header));
  const ours = header.indexOf("Opportunity");
  return [...header.keys()]
    .filter(
      (k) =>
        !taken.includes(k) &&
        !isChoiceColumn(list, header[k]) &&
        whole.column + k !== area.column &&
        (ours < 1 || (k !== ours && k !== ours - 1)),
    )
    .map((k) => whole.column + k);
}
