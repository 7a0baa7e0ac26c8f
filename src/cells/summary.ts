// Tells a line of totals or averages from a place. It takes both a label and figures that agree:
// a customer may be called Total Wine, and an amount may equal the sum of the others by chance.
import { leastOf, mostOf } from "../exact/extremes";
import { type Cell, isBlank, isTotalOf, numberIn } from "./cell";
import { cachedByText } from "./text-cache";
import type { Concept } from "./vocabulary";
import { headingWords, isFiller, says, withoutPhrase } from "./words";

type Aggregate = (values: readonly number[]) => number;

const sum: Aggregate = (values) => values.reduce((sofar, value) => sofar + value, 0);
const mean: Aggregate = (values) => sum(values) / values.length;
const median: Aggregate = (values) => {
  const sorted = [...values].sort((a, b) => a - b);
  return mean([sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]]);
};

/** A row labelled Total often holds the average of the costs, beside the sum of the amounts. */
const AGGREGATES: readonly (readonly [Concept, readonly Aggregate[]])[] = [
  ["total", [sum, mean]],
  ["average", [mean, median]],
  ["least", [leastOf]],
  ["most", [mostOf]],
];

/** The rows, or the columns, of a table. */
export interface TableLines {
  readonly labels: readonly Cell[];
  /** Returns one line's costs. */
  readonly figures: (line: number) => readonly Cell[];
  /** Returns one line's supply or demand. */
  readonly amount: (line: number) => Cell;
}

export const soundsLikeSummary = cachedByText((text) => {
  const words = headingWords(text);
  return AGGREGATES.some(([concept]) => says(words, concept));
}, false);

/** Whether a label only names a summary, like "Grand total" and unlike "Total Energies". */
export function isBareSummary(label: Cell): boolean {
  const words = headingWords(label).replace(/^ (grand|sub|row|column) /, " ");
  return AGGREGATES.some(([concept]) => {
    const rest = withoutPhrase(words, concept);
    return rest !== undefined && isFiller(rest);
  });
}

/**
 * Thousands of places may sound like summaries, as the shops of Total Wine do, and holding each against
 * the whole table would take minutes. So that is done only for the first and last so many of them, for
 * any whose label says nothing else, and for the first with the largest amount, which a grand total has.
 */
const SUSPECTS_AT_EACH_END = 20;

/** Finds the lines that summarise others: either all of them, or the group just before or after. */
export function summariesAmong(lines: TableLines): Set<number> {
  const all = [...lines.labels.keys()];
  const suspects = all.filter((k) => soundsLikeSummary(lines.labels[k]));
  const found = new Set<number>();
  if (suspects.length === 0) return found;

  const suspected = new Set(suspects);
  const others = all.filter((k) => !suspected.has(k));
  const amounts = suspects.map((line) => numberIn(lines.amount(line)) ?? 0);
  const largest = amounts.indexOf(mostOf(amounts));
  suspects.forEach((line, nth) => {
    const isSummaryOf = (group: number[]): boolean =>
      group.length > 0 && summarises(lines, line, group);
    const isOuter = Math.min(nth, suspects.length - 1 - nth) < SUSPECTS_AT_EACH_END;
    const isSummaryOfAll = (): boolean =>
      (isOuter || nth === largest || isBareSummary(lines.labels[line])) &&
      (isSummaryOf(others) || isSummaryOf(all.filter((k) => k !== line && !found.has(k))));
    const before = all.slice((suspects[nth - 1] ?? -1) + 1, line);
    const after = all.slice(line + 1, suspects[nth + 1]);
    if (isSummaryOf(before) || isSummaryOf(after) || isSummaryOfAll()) found.add(line);
  });
  return found;
}

function summarises(
  { labels, figures, amount }: TableLines,
  line: number,
  group: number[],
): boolean {
  const words = headingWords(labels[line]);
  const [concept, aggregates] = AGGREGATES.find(([own]) => says(words, own)) ?? AGGREGATES[0];
  const isBare = isBareSummary(labels[line]);
  const amounts = group.map(amount);
  const amountIsTotal = isTotalOf(amount(line), amounts);
  if (isBare && amountIsTotal && (group.length > 1 || concept === "total")) return true;

  const own = figures(line);
  if (own.every(isBlank)) {
    return amountIsTotal || (isBare && aggregates.some((of) => agrees(amount(line), amounts, of)));
  }
  // Agreement proves little in two cases. A group of one line always equals its own total, and an
  // ordinary line may happen to be the least or the most of a few.
  if (group.length < 2 && !amountIsTotal) return false;
  const isExtreme = concept === "least" || concept === "most";
  if (isExtreme && !isBare && !amountIsTotal && !isBlank(amount(line))) return false;
  const parts = group.map(figures);
  const columnOf = (k: number): Cell[] => parts.map((cells) => cells[k]);
  return aggregates.some((of) =>
    own.every((cell, k) => isBlank(cell) || agrees(cell, columnOf(k), of)),
  );
}

/** Whether a cell holds the aggregate of `parts`. An average may be rounded to the digits shown. */
function agrees(cell: Cell, parts: readonly Cell[], aggregate: Aggregate): boolean {
  const shown = numberIn(cell);
  const values = parts.flatMap((part) => numberIn(part) ?? []);
  if (shown === undefined || values.length === 0) return shown === undefined || shown === 0;
  const decimals = String(shown).split(".")[1]?.length ?? 0;
  const rounding = aggregate === mean ? 0.5 / 10 ** decimals : 0;
  return Math.abs(aggregate(values) - shown) <= rounding + 1e-9 * Math.abs(shown);
}

/** Whether unlabelled figures are the sums, means, minima or maxima of other lines. */
export function isAggregateOf(figures: readonly Cell[], parts: (k: number) => Cell[]): boolean {
  return [sum, mean, leastOf, mostOf].some((of) =>
    figures.every((cell, k) => isBlank(cell) || agrees(cell, parts(k), of)),
  );
}
