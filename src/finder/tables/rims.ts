// Gathers every line that could be a table's supply or demand, and weighs them.
import { distanceBetween, intersection } from "../../cells/address";
import { isBlank, isWord } from "../../cells/cell";
import type { Heading } from "../../cells/headings";
import { says } from "../../cells/words";
import { OPPOSITE, RIM, type Side } from "../../problem/problem";
import type { Answers } from "../../workbook/model";
import { Refusal } from "../../workbook/workbook";
import type { GivenRanges } from "../candidate";
import { isChoice } from "../choices/headings";
import { DOUBTS } from "../doubts";
import { haveSameFigures, type Margin } from "../margins";
import { aboutCells } from "../messages";
import { listedMargins } from "../named-lists";
import { answerTo } from "../question";
import type { Sheet } from "../sheet";
import { REVERSED } from "../signs";
import { countedMargins, marginOver } from "./counted-lines";
import type { Matrix } from "./matrix";
import { holdsSums, marginsBeside, type RelatedMatrix } from "./related";

/** Where a margin was found: beside the costs, beside their plan, in a list, by its length, or by the user. */
type Source = "own" | "plan" | "list" | "count" | "given";

export interface RimCandidate extends Margin {
  readonly source: Source;
  /** The plan that it stands beside. */
  readonly plan?: Matrix;
  /** Whether the user has named another range for what its heading says. */
  readonly isOverruled?: boolean;
  /** Whether the table's shape makes it a rim. */
  readonly isShaped?: boolean;
}

/** How good the evidence for a rim is. Below `shape` it is not taken without asking. */
export const WEIGHT = { none: -1, guess: 0, shape: 1, loose: 2, heading: 3, beside: 4, given: 5 };

export interface Rims {
  /** The index of the matrix's axis that holds the origins. */
  readonly origins: number;
  /** For each axis: all its margins, those most likely to be its rim, and the weight of those. */
  readonly candidates: readonly (readonly RimCandidate[])[];
  readonly best: readonly (readonly RimCandidate[])[];
  readonly weights: readonly number[];
}

export function rimsOf(
  costs: Matrix,
  related: readonly RelatedMatrix[],
  sheets: readonly Sheet[],
  given: GivenRanges,
): Rims {
  const candidates = [0, 1].map((axis) => rimCandidatesFor(costs, axis, related, sheets, given));
  const weigh = (origins: number): Rims => {
    const all = candidates.map((onAxis, axis) =>
      onAxis.map((candidate) => weightOf(candidate, sideOf(axis, origins))),
    );
    const weights = all.map((axisWeights) => Math.max(WEIGHT.none, ...axisWeights));
    const best = candidates.map((onAxis, axis) =>
      onAxis.filter((_, k) => all[axis][k] === weights[axis] && weights[axis] > WEIGHT.none),
    );
    return { origins, candidates, best, weights };
  };
  const score = ({ origins, weights, best }: Rims): number => {
    // With nothing else to go by, the side that is held to "at most" has the supply.
    const isCapped = (axis: number): boolean =>
      best[axis].some(
        ({ relations, figures }) =>
          relations?.every((relation) => relation === "<=") &&
          figures.some((figure) => figure?.value !== 1),
      );
    const isFloored = (axis: number): boolean =>
      best[axis].some(({ relations }) => relations?.includes(">="));
    const bySigns =
      Number(isFloored(1 - origins)) + Number(isCapped(origins) && !says(costs.title, "from"));
    const hasSites = candidates[origins].some(({ heading }) => heading === "fixed cost");
    return weights[0] + weights[1] + bySigns / 4 + Number(hasSites) / 8;
  };
  const [down, across] = [0, 1].map(weigh);
  return score(across) > score(down) ? across : down;
}

export function sideOf(axis: number, origins: number): Side {
  return axis === origins ? "origin" : "destination";
}

function rimCandidatesFor(
  costs: Matrix,
  axis: number,
  related: readonly RelatedMatrix[],
  sheets: readonly Sheet[],
  given: GivenRanges,
): RimCandidate[] {
  const { lines, rim } = costs.axes[axis];
  const besidePlans = related.flatMap(({ matrix, role }) =>
    (role === "plan" ? withTotalsMarked(matrix, axis) : [])
      // A line that stops short is another table's, or this one's without its own rim.
      .filter(
        ({ figures }) => isMostlyFilled(figures) && !isBlank(figures[lines.length - 1]?.value),
      )
      .map((margin) => ({ ...margin, plan: matrix })),
  );
  const isOwn = ({ area, figures, heading }: Margin): boolean =>
    distanceBetween(area, costs.extent) <= 1 ||
    ((isMostlyFilled(figures) || isChoice(heading)) &&
      !besidePlans.some((other) => intersection(other.area, area)));
  const candidates = marginsBeside(costs, axis)
    .filter(isOwn)
    .map((margin): RimCandidate => ({
      ...margin,
      source: "own",
      isShaped: margin.across === rim?.line && rim.certainty !== "guess",
    }));
  const add = (source: Source, margins: readonly Margin[]): void => {
    const isNew = (margin: Margin): boolean =>
      !candidates.some(({ area }) => intersection(area, margin.area));
    for (const margin of margins)
      if (isNew(margin) && !intersection(margin.area, costs.core))
        candidates.push({ ...margin, source });
  };
  add("plan", besidePlans);

  const labels = costs.labels(axis);
  const known = [...labels, ...costs.labels(1 - axis)];
  const atLeast = labels.some(isWord) ? Math.floor(lines.length / 2) + 1 : lines.length;
  add("list", listedMargins(sheets, labels, { except: [costs.extent], known, atLeast }));
  const rimsBeside = new Set(
    candidates.flatMap(({ source, heading }) =>
      source === "own" && isRim(heading) ? [heading] : [],
    ),
  );
  // If both rims stand along one side, at most one is that side's, so only their lengths count.
  if (rimsBeside.size === 2) {
    candidates.forEach((candidate, k) => {
      if (isRim(candidate.heading))
        candidates[k] = { ...candidate, source: "count", isShaped: false };
    });
  }
  if (rimsBeside.size === 0)
    add("count", countedMargins(sheets, costs.core, lines.length, labels.some(isWord)));

  for (const name of ["supply", "demand"] as const) {
    const area = given[name];
    const sheet = sheets.find((other) => other.name === area?.sheet);
    const margin = area && sheet && marginOver(sheet, area, name);
    if (margin?.figures.length === lines.length && runsBeside(margin, costs, axis))
      candidates.push({ ...margin, source: "given" });
  }
  // A rim that the user has named overrules any other, even if it fits no axis.
  const isOverruled = ({ source, heading }: RimCandidate): boolean =>
    source !== "given" && isRim(heading) && given[heading] !== undefined;
  return candidates.map((candidate) =>
    isOverruled(candidate) ? { ...candidate, isOverruled: true } : negativeAsDemand(candidate),
  );
}

function isRim(heading: Heading | undefined): heading is "supply" | "demand" {
  return heading === "supply" || heading === "demand";
}

/** Turns a balance whose amounts are all at or below 0 into a demand. */
function negativeAsDemand(candidate: RimCandidate): RimCandidate {
  const { heading, figures, relations } = candidate;
  const amounts = figures.map((figure) => (typeof figure?.value === "number" ? figure.value : NaN));
  if (heading !== "balance" || !amounts.every((amount) => amount <= 0) || !amounts.some(Boolean))
    return candidate;
  return {
    ...candidate,
    heading: "demand",
    figures: amounts.map((amount) => ({ value: 0 - amount })),
    relations: relations?.map((relation) => relation && REVERSED[relation]),
  };
}

function isMostlyFilled(figures: Margin["figures"]): boolean {
  return 2 * figures.filter((figure) => !isBlank(figure?.value)).length > figures.length;
}

/**
 * Whether a range can be the rim of an axis. In a square table, its length does not tell, so a
 * range that is aligned with one axis is ruled out for the other.
 */
function runsBeside({ area }: Margin, { core, axes }: Matrix, axis: number): boolean {
  if (axes[0].lines.length !== axes[1].lines.length || area.sheet !== core.sheet) return true;
  const along = area.rows > 1 ? "rows" : "columns";
  const isAligned =
    along === "rows"
      ? Math.abs(area.row - core.row) <= 1
      : Math.abs(area.column - core.column) <= 1;
  return !isAligned || along === axes[axis].orientation;
}

/**
 * Returns a plan's margins with its sums marked as totals. Those are not a rim, whatever they are
 * called, unless nothing else stands beside the plan.
 */
function withTotalsMarked(plan: Matrix, axis: number): Margin[] {
  const margins = marginsBeside(plan, axis);
  const lines = plan.values(axis);
  const isFormula = ({ area }: Margin): boolean =>
    /SUM/i.test(plan.sheet.formula(area.row, area.column));
  const first = margins.find((margin) => !margin.relations && holdsSums(margin, lines));
  const isRim =
    margins.length === 1 && ["supply", "demand", "limit"].includes(first?.heading ?? "");
  const hasTotal = margins.some(({ isTotal }) => isTotal);
  return margins.map((margin) =>
    margin === first && !hasTotal && (!isRim || isFormula(margin))
      ? { ...margin, isTotal: true }
      : margin,
  );
}

function weightOf(
  { source, heading, relations, isTotal, isShaped, isOverruled }: RimCandidate,
  side: Side,
): number {
  if (isTotal ?? isOverruled) return WEIGHT.none;
  if (source === "given") return heading === RIM[side] ? WEIGHT.given : WEIGHT.none;
  const isBeside = source === "own" || source === "plan";
  // Both rims may be headed Capacity, or both Required.
  if (heading === RIM[OPPOSITE[side]]) return isBeside ? WEIGHT.shape : WEIGHT.none;
  if (heading === RIM[side]) {
    if (source === "count") return WEIGHT.loose;
    return source === "own" || relations ? WEIGHT.beside : WEIGHT.heading;
  }
  if (relations) return source === "plan" ? WEIGHT.heading : WEIGHT.loose;
  if (heading === "limit" || heading === "balance") return WEIGHT.loose;
  if (isShaped) return WEIGHT.shape;
  return isBeside && (heading === undefined || heading === "minimum") ? WEIGHT.guess : WEIGHT.none;
}

/**
 * Chooses the rim of one axis, with the signs of any margin that repeats it. Asks if lines of equal
 * weight differ.
 */
export function chosenRim(costs: Matrix, rims: Rims, axis: number, answers: Answers): RimCandidate {
  const side = sideOf(axis, rims.origins);
  const isContender = (candidate: RimCandidate): boolean =>
    rims.best[axis].includes(candidate) ||
    // A limit after a sign beside the plan is a rule too, and may not be dropped for another.
    (candidate.source === "plan" &&
      candidate.relations !== undefined &&
      rims.weights[axis] < WEIGHT.given);
  const contenders = rims.candidates[axis].filter(isContender);
  const distinct = contenders.filter(
    (candidate, k) => !contenders.slice(0, k).some((other) => haveSameFigures(candidate, other)),
  );
  const isClear = distinct.length === 1 && rims.weights[axis] > WEIGHT.guess;
  const rim = isClear
    ? distinct[0]
    : distinct[Number(answerTo(DOUBTS.whichLine(RIM[side], distinct, costs.core), answers))];

  const [unknownPlace] = rim.unknownPlaces ?? [];
  const missing = rim.figures.findIndex((figure) => !figure);
  if (unknownPlace)
    throw new Refusal(
      aboutCells.unknownPlace(unknownPlace, RIM[side], costs.labels(axis)[missing]),
      unknownPlace.name.cell,
    );
  if (missing >= 0)
    throw new Refusal(
      aboutCells.unlisted(costs.labels(axis)[missing], RIM[side], rim.area),
      rim.area,
    );
  const signed = [rim, ...contenders].find(
    (candidate) => candidate.relations && haveSameFigures(candidate, rim),
  );
  return { ...rim, relations: signed?.relations, signs: signed?.signs };
}
