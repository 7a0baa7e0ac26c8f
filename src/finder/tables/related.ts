// Finds the other matrices over the same places as the costs: a plan, or limits on the lanes.
import { distanceBetween, intersection } from "../../cells/address";
import { type Cell, isBlank, isTotalOf, isWord, numberIn } from "../../cells/cell";
import { says, titleWords } from "../../cells/words";
import { leastOf, mostOf } from "../../exact/extremes";
import type { SheetObjective } from "../evidence/formulas";
import { type Margin, marginAt, marginsAlong } from "../margins";
import { type NameRun, findNameRuns } from "../named-lists";
import { labelKey, type Sheet } from "../sheet";
import { type Axis, matricesOn, Matrix } from "./matrix";

export type MatrixRole = "costs" | "plan" | "capacity" | "minimum" | "fixed cost";

/** A matrix whose axes list the places in the same order as those of the costs. */
export interface RelatedMatrix {
  readonly matrix: Matrix;
  readonly role: MatrixRole;
}

/** How many lines may part a matrix's labels from its figures. */
const REACH = 3;
/** A matrix needs at least this `planScore` to be taken for a plan. */
const MIN_PLAN_SCORE = 2;

/**
 * Finds the margins on both sides of a matrix, and between its lines, for the places of one axis.
 */
export function marginsBeside({ sheet, axes, core, extent }: Matrix, axis: number): Margin[] {
  const { orientation, lines, labelLine, rim } = axes[axis];
  const other = axes[1 - axis];
  const scan = { sheet, orientation, lines, labelLine, header: other.labelLine };
  const first = leastOf(other.lines);
  const last = mostOf(other.lines);
  const outward = (start: number, step: 1 | -1): Margin[] => {
    const margins = marginsAlong({ ...scan, start, step });
    const foreign = margins.findIndex(
      ({ area }) =>
        distanceBetween(area, extent) > 1 &&
        matricesOn(sheet).some(
          (next) =>
            next.core.rows > 1 &&
            next.core.columns > 1 &&
            !intersection(next.core, core) &&
            intersection(next.extent, area),
        ),
    );
    return foreign < 0 ? margins : margins.slice(0, foreign);
  };
  const placeLines = new Set(other.lines);
  const between = Array.from({ length: last - first }, (_, k) => first + k).filter(
    (line) => !placeLines.has(line),
  );
  return [
    ...outward(last + 1, 1),
    // Where the rim follows the costs, what stands before their labels is another table's.
    ...outward(first - 1, -1).filter(
      ({ across }) =>
        !(rim?.certainty === "heading" && rim.line > last && across < (labelLine ?? -1)),
    ),
    ...between
      .map((line) => marginAt(scan, line))
      .filter(({ figures }) => figures.some((figure) => !isBlank(figure?.value))),
  ];
}

/** Whether a margin holds the sums of a matrix's lines. */
export function holdsSums({ figures }: Margin, lines: readonly (readonly Cell[])[]): boolean {
  return lines.every((cells, k) => isTotalOf(figures[k]?.value, cells));
}

/** Returns the role that a matrix's title gives it, unless that is costs or a plan. */
function titledRole(matrix: Matrix): MatrixRole | undefined {
  const matrixTitle = matrix.title;
  const isOnlyMatrix = matricesOn(matrix.sheet).length <= 1;
  const title = isOnlyMatrix ? titleWords(`${matrixTitle} ${matrix.sheet.name}`) : matrixTitle;
  if (says(title, "fixed") || / (lane|route) charges? /.test(title)) return "fixed cost";
  if (says(title, "cost", "effort", "profit")) return undefined;
  if (says(title, "least", "promised")) return "minimum";
  return says(title, "capacity", "most", "bound") ? "capacity" : undefined;
}

/** Scores how much a matrix looks like quantities, and not like costs. */
export function planScore(matrix: Matrix): number {
  const { title } = matrix;
  let score = says(title, "cost", "effort", "profit") ? -2 : 0;
  if (says(title, "plan", "moved")) score += 1;
  for (const axis of [0, 1]) {
    const margins = marginsBeside(matrix, axis);
    const lines = margins.length > 0 ? matrix.values(axis) : [];
    if (margins.some(({ relations }) => relations)) score += 3;
    else if (margins.some((margin) => margin.heading === "result" || holdsSums(margin, lines)))
      score += 1;
  }
  const numbers = matrix
    .values()
    .flat()
    .map((cell) => numberIn(cell) ?? 0);
  if (numbers.every((number) => number === numbers[0])) return score + (numbers[0] <= 1 ? 3 : 0);
  // A basic plan uses fewer lanes than there are places.
  const used = numbers.filter(Boolean).length;
  const [first, second] = matrix.axes;
  const isSparse = used < numbers.length && used < first.lines.length + second.lines.length;
  return score + (isSparse || 2 * used <= numbers.length ? 2 : 0);
}

function showsPlan(matrix: Matrix): boolean {
  const cells = matrix.values().flat();
  const isFollowed = (axis: number): boolean =>
    marginsBeside(matrix, axis).some(
      (margin) => margin.relations ?? holdsSums(margin, matrix.values(axis)),
    );
  return (
    2 * cells.filter((cell) => numberIn(cell)).length <= cells.length || [0, 1].some(isFollowed)
  );
}

/** Finds the matrices over the same places as the costs, by their labels or else by size alone. */
export function relatedMatrices(
  costs: Matrix,
  sheets: readonly Sheet[],
  objectives: readonly SheetObjective[],
): RelatedMatrix[] {
  const labelled = sheets.flatMap((sheet) => labelledLike(costs, sheet));
  const sized = matricesOn(costs.sheet).flatMap((other) =>
    [costs, ...labelled].some(({ core }) => intersection(core, other.core))
      ? []
      : (sizedLike(costs, other) ?? []),
  );
  // Under other names, only totals, signs or a plan's many zeros tie two matrices together.
  const isTied = (other: Matrix): boolean =>
    !hasWordLabels(costs) ||
    !hasWordLabels(other) ||
    haveSameLabels(costs, other) ||
    [costs, other].some(showsPlan);
  const paired = pairedWith(costs, objectives);
  const others = [...labelled, ...sized.filter(isTied)].filter(
    ({ core, extent, sheet }) =>
      !(paired && intersection(core, paired.core)) && !sheet.hasTransportFormula(extent),
  );
  if (others.length === 0) return paired ? [{ matrix: paired, role: "plan" }] : [];

  const ownScore = planScore(costs);
  const related = others.map((matrix): RelatedMatrix => {
    const score = planScore(matrix);
    const hasSigns = [0, 1].some((axis) =>
      marginsBeside(matrix, axis).some(({ relations }) => relations),
    );
    const titled = hasSigns ? undefined : titledRole(matrix);
    const isPlan =
      score >= MIN_PLAN_SCORE &&
      score > ownScore &&
      String(matrix.values()) !== String(costs.values());
    return { matrix, role: titled ?? (isPlan ? "plan" : "costs") };
  });
  const otherCosts = [...labelled, ...sized].filter(
    (other) =>
      other.sheet === costs.sheet && planScore(other) < MIN_PLAN_SCORE && !titledRole(other),
  );
  const plans = related.filter(({ role }) => role === "plan").map(({ matrix }) => matrix);
  const plan = paired ?? ownPlanAmong(plans, costs, otherCosts);
  // A limit with other labels is about other places.
  const isOwn = ({ matrix, role }: RelatedMatrix): boolean =>
    role !== "plan" &&
    (labelled.includes(matrix) ||
      role === "costs" ||
      !hasWordLabels(matrix) ||
      !hasWordLabels(costs));
  const isLabelledAlike = (other: Matrix): boolean =>
    labelled.includes(other) || haveSameLabels(other, costs);
  // One table of costs may serve several plans, as for the days of a week.
  const further = otherCosts.some(isLabelledAlike)
    ? []
    : plans.filter(
        (other) => other !== plan && other.sheet === costs.sheet && isLabelledAlike(other),
      );
  return [
    ...(plan ? [plan, ...further] : []).map((matrix): RelatedMatrix => ({ matrix, role: "plan" })),
    ...related.filter(isOwn),
  ];
}

/**
 * Picks the plan for these costs on a sheet with several problems of one size. If there are as many
 * plans as tables of costs, they pair off in order. Otherwise the nearest plan is taken.
 */
function ownPlanAmong(
  plans: readonly Matrix[],
  costs: Matrix,
  otherCosts: readonly Matrix[],
): Matrix | undefined {
  const inOrder = (a: Matrix, b: Matrix): number =>
    a.core.row - b.core.row || a.core.column - b.core.column;
  const others = otherCosts.filter((other) => String(other.values()) !== String(costs.values()));
  if (plans.length > 1 && plans.length === others.length + 1)
    return [...plans].sort(inOrder)[[costs, ...others].sort(inOrder).indexOf(costs)];
  const away = (plan: Matrix, from = costs): number => distanceBetween(plan.core, from.core);
  const isNearest = (plan: Matrix): boolean =>
    haveSameLabels(plan, costs) ||
    (!otherCosts.some((other) => haveSameLabels(plan, other)) &&
      others.every((other) => away(plan, other) >= away(plan)));
  return plans.filter(isNearest).sort((a, b) => away(a) - away(b))[0];
}

/**
 * Finds the costs for a matrix that is a plan or a table of limits. Any other is returned as it is.
 */
export function costsFor(
  matrix: Matrix,
  sheets: readonly Sheet[],
  objectives: readonly SheetObjective[],
): Matrix {
  const pairing = objectives
    .flatMap(({ pairings }) => pairings)
    .find(({ plan }) => intersection(plan, matrix.core));
  const all = sheets.flatMap(matricesOn);
  const paired = pairing && all.find(({ core }) => intersection(core, pairing.costs));
  if (paired) return paired;
  if (pairedWith(matrix, objectives) || all.length < 2) return matrix;

  const ownScore = planScore(matrix);
  const isLimit =
    titledRole(matrix) !== undefined &&
    !matrix.axes.some(({ rim }) => rim?.certainty === "heading");
  if (ownScore < MIN_PLAN_SCORE && !isLimit) return matrix;
  const [best] = relatedMatrices(matrix, sheets, [])
    .filter(
      ({ role, matrix: other }) => role === "costs" && (isLimit || planScore(other) < ownScore),
    )
    .map(({ matrix: other }) => ({
      other,
      score: Math.max(planScore(other), MIN_PLAN_SCORE - 1) - Number(haveSameLabels(other, matrix)),
    }))
    .sort(
      (a, b) =>
        a.score - b.score ||
        distanceBetween(a.other.core, matrix.core) - distanceBetween(b.other.core, matrix.core),
    );
  return (best && all.find(({ core }) => intersection(core, best.other.core))) ?? matrix;
}

function hasWordLabels(matrix: Matrix): boolean {
  return [0, 1].every((axis) => matrix.labels(axis).some(isWord));
}

function haveSameLabels(a: Matrix, b: Matrix): boolean {
  return (
    hasWordLabels(a) &&
    [0, 1].every(
      (axis) => String(a.labels(axis).map(labelKey)) === String(b.labels(axis).map(labelKey)),
    )
  );
}

/** Finds the plan that a formula multiplies the costs by, laid out cell for cell as they are. */
function pairedWith(costs: Matrix, objectives: readonly SheetObjective[]): Matrix | undefined {
  const { core, sheet, axes } = costs;
  const pairing = objectives
    .flatMap(({ pairings }) => pairings)
    .find(
      (pair) =>
        pair.plan.sheet === sheet.name &&
        String(Object.values(intersection(core, pair.costs) ?? {})) === String(Object.values(core)),
    );
  if (!pairing) return undefined;
  const shifts = {
    rows: pairing.plan.row - pairing.costs.row,
    columns: pairing.plan.column - pairing.costs.column,
  };
  const moved = ({ orientation, lines }: Axis, other: Axis): Axis => {
    const shifted = lines.map((line) => line + shifts[orientation]);
    const before = other.lines[0] + shifts[other.orientation] - 1;
    const isLabelled = shifted.every((line) => !isBlank(sheet.along(orientation, line, before)));
    return { orientation, lines: shifted, labelLine: isLabelled ? before : undefined };
  };
  return new Matrix(sheet, [moved(axes[0], axes[1]), moved(axes[1], axes[0])]);
}

/**
 * Finds matrices with the same labels as the costs, in any order or transposed. They need no
 * figures, so an empty plan is found too.
 */
function labelledLike(costs: Matrix, sheet: Sheet): Matrix[] {
  if (!hasWordLabels(costs)) return [];
  const [firsts, seconds] = [0, 1].map((axis) => {
    const labels = costs.labels(axis);
    return findNameRuns(sheet, labels, [costs.extent]).filter(
      ({ count }) => count === labels.length,
    );
  });
  const follows = (run: NameRun, other: NameRun): boolean =>
    run.first > other.across && run.first <= other.across + REACH;
  const axisOf = ({ orientation, lines, across }: NameRun): Axis => ({
    orientation,
    lines: lines as number[],
    labelLine: across,
  });
  return firsts.flatMap((first) =>
    seconds
      .filter(
        (second) =>
          second.orientation !== first.orientation &&
          follows(first, second) &&
          follows(second, first),
      )
      .map((second) => new Matrix(sheet, [axisOf(first), axisOf(second)])),
  );
}

/**
 * Trims another matrix to the size of the costs, if it has that size apart from lines of totals.
 */
function sizedLike(costs: Matrix, other: Matrix): Matrix | undefined {
  const axes = other.axes.map((axis, k): Axis | undefined => {
    const wanted = costs.axes[k].lines.length;
    const { rim } = other.axes[1 - k];
    // A line that was taken for a rim by its place alone may be a place after all.
    const lines =
      rim && rim.certainty !== "heading"
        ? [...axis.lines, rim.line].sort((a, b) => a - b)
        : axis.lines;
    const chosenLines = axis.lines.length >= wanted ? axis.lines : lines;
    const spare = chosenLines.length - wanted;
    return spare >= 0 && spare <= 2
      ? { ...axis, lines: chosenLines.slice(0, wanted), rim: undefined }
      : undefined;
  });
  const [first, second] = axes;
  if (!first || !second) return undefined;
  const trimmed = new Matrix(other.sheet, [first, second]);
  const isWhole = [0, 1].every(
    (k) =>
      other.axes[1 - k].lines.length <= trimmed.axes[1 - k].lines.length ||
      marginsBeside(trimmed, k).some((margin) => holdsSums(margin, trimmed.values(k))),
  );
  return isWhole ? trimmed : undefined;
}
