// Finds problems by their labels, headings and shape, which needs the cells' values alone. Each
// layout has a file of its own in `tables` or `lists`.
import {
  type Area,
  cellOf,
  distanceBetween,
  intersection,
  sameArea,
  expanded,
} from "../../cells/address";
import { says, titleWords } from "../../cells/words";
import type { ProblemCandidate } from "../candidate";
import { laneListsOn } from "../lists/lane-list";
import { lanesCandidate } from "../lists/lanes";
import { headersOn, twoListsAt } from "../lists/two-lists";
import { SURROUND } from "../region";
import type { Scope } from "../scope";
import type { Sheet } from "../sheet";
import { matricesOn, type Matrix, matrixNear, matrixOver } from "../tables/matrix";
import { stagesCandidate } from "../tables/stages";
import { tableCandidate } from "../tables/table";
import { costsFor } from "../tables/related";

const RANK = { stated: 2, shaped: 1, partial: 0 };

/** Whether a cell belongs to a problem, or to its titles. */
export function isInOrNear(areas: readonly Area[], cell: Area): boolean {
  return areas.some((area) => intersection(expanded(area, SURROUND, 1), cell));
}

/**
 * Finds the problem that a cell is in or near. Other sheets are read only if their names suggest
 * limits or further costs, or if the cell's own sheet leaves the problem incomplete.
 */
export async function labelledAt(cell: Area, scope: Scope): Promise<ProblemCandidate | undefined> {
  const { survey, sheets } = scope;
  const scopeWith = async (isWanted: (name: string) => boolean): Promise<Scope> => {
    await survey.readOthers(isWanted);
    const others = survey.sheets.filter(({ name }) => name !== cell.sheet && isWanted(name));
    return { ...scope, sheets: [sheets[0], ...others] };
  };
  const isNamed = (name: string): boolean =>
    Object.values(scope.given).some((area) => area?.sheet === name);
  const near = await scopeWith(
    (name) =>
      isNamed(name) || says(titleWords(name), "capacity", "most", "least", "making", "fixed"),
  );
  const local = await bestAt(cell, near);
  if (!local || local.strength === "stated") return local;
  const all = await scopeWith(() => true);
  const wider = all.sheets.length > near.sheets.length ? await bestAt(cell, all) : undefined;
  // Rims found by their position beside the costs are kept, unless the reading with all the sheets
  // has different costs, and so takes those lines for places.
  const isBetter = local.strength === "partial" || (wider && !sameArea(wider.anchor, local.anchor));
  return wider && isBetter ? wider : local;
}

/** Lists one cell for each table and list on a sheet, from which a search can start. */
export function seedsOn(sheet: Sheet): Area[] {
  return [
    ...headersOn(sheet),
    ...laneListsOn(sheet).map((list) => list.figure(0, list.costs[0]).cell),
    ...matricesOn(sheet).map(({ core }) => cellOf(core)),
  ];
}

async function bestAt(cell: Area, scope: Scope): Promise<ProblemCandidate | undefined> {
  const direct = await layoutAt(cell, scope);
  if (direct?.strength === "stated" || scope.given.costs) return direct;
  // The cell may be in a list of supplies, or in a plan's totals, which lead nowhere by themselves.
  const [sheet] = scope.sheets;
  for (const seed of seedsOn(sheet).sort(
    (a, b) => distanceBetween(a, cell) - distanceBetween(b, cell),
  )) {
    if (direct?.draft.kind === "table" && intersection(direct.anchor, seed)) continue;
    const other = await layoutAt(seed, scope);
    if (other?.strength !== "stated") continue;
    const takesItIn = direct
      ? other.areas.some((area) => intersection(expanded(area, 1), direct.anchor))
      : isInOrNear(other.areas, cell);
    if (takesItIn) return other;
  }
  return direct;
}

function tablesAt(costs: Matrix, scope: Scope): ProblemCandidate {
  const { withoutGuessedRims, axes, sheet, core } = costs;
  const isHeaded = axes.every(({ rim }) => rim?.certainty === "heading");
  const pairing = scope.objectives
    .flatMap(({ pairings }) => pairings)
    .find(
      (pair) => pair.costs.rows > 1 && pair.costs.columns > 1 && intersection(pair.costs, core),
    );
  const candidateOf = (matrix: Matrix): ProblemCandidate =>
    stagesCandidate(matrix, scope) ?? tableCandidate(matrix, scope);
  // Without headings, a formula is better evidence than the shape of where the costs end.
  if (pairing && !isHeaded && !sameArea(pairing.costs, core))
    return candidateOf(matrixOver(sheet, pairing.costs));
  // A last row and column may look like rims by chance. They are places after all, if every place
  // then has its amount stated elsewhere.
  const wider = withoutGuessedRims && candidateOf(withoutGuessedRims);
  return wider?.strength === "stated" ? wider : candidateOf(costs);
}

async function layoutAt(cell: Area, scope: Scope): Promise<ProblemCandidate | undefined> {
  const { survey, sheets, objectives, given } = scope;
  const [sheet] = sheets;
  await survey.reader.pause?.();
  if (given.costs) return tableCandidate(matrixOver(sheet, given.costs), scope);
  const lists = await twoListsAt(cell, scope);
  const isInLists = lists?.areas.some(
    (area) =>
      intersection(expanded(area, 1), cell) ?? (cell.row < area.row && isInOrNear([area], cell)),
  );
  if (lists?.strength === "stated" && isInLists) return lists;

  const [list] = laneListsOn(sheet)
    .filter(({ area }) => isInOrNear([area], cell))
    .sort((a, b) => distanceBetween(a.area, cell) - distanceBetween(b.area, cell));
  const lanes = list && lanesCandidate(list, scope);
  if (lanes && intersection(list.area, cell) && (lanes.strength === "stated" || !lists))
    return lanes;

  await survey.reader.pause?.();
  const matrix = matrixNear(sheet, cell);
  await survey.reader.pause?.();
  const [costs = matrix] = [matrix ?? [], matrix?.withoutGuessedRims ?? []]
    .flat()
    .flatMap((reading) => {
      const other = costsFor(reading, sheets, objectives);
      return other === reading ? [] : [other];
    });
  const table = costs && tablesAt(costs, scope);
  await survey.reader.pause?.();
  // A lone list of places has the shape of a table, so shape alone must not win over a list.
  if (table?.strength === "stated" && isInOrNear(table.areas, cell)) return table;
  const others = [lists ?? [], lanes ?? []]
    .flat()
    .sort((a, b) => RANK[b.strength] - RANK[a.strength]);
  return others[0] ?? table;
}
