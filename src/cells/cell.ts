import { type Readings, parseNumberText, normaliseText } from "./number-text";
import { dateLabel, daysIn } from "./time";

/**
 * A raw cell value, as the formulas take it. A blank is `""` or `null`, and an error is its text,
 * such as `"#N/A"`. A `Date` before 1904 is a time or a duration, as in Sheets: it counts as the days
 * since 30 December 1899 on the local clock.
 *
 * @example
 * const costs: Cell[][] = [
 *   ["From / To", "Reno", "Omaha"],
 *   ["Seattle", 4, "$6.00"],
 *   ["Tulsa", 5, "M"], // M, like a blank, closes the lane.
 * ];
 * formulas.COST(costs, [[30], [20]], [[25, 25]]); // 270
 */
export type Cell = number | string | boolean | Date | null | undefined;
export type Grid = readonly (readonly Cell[])[];

/**
 * A cell of a formula's result. An empty one is `""`, since hosts show `null` as 0.
 *
 * @example
 * const plan: Value[][] = formulas.SOLVE([[4, 6]], [[5]], [[2, 3]]); // [[2, 3]]
 */
export type Value = number | string;

/** The signs that people type in place of a number. */
export type Mark = "infinite" | "dash" | "none" | "closed";

export type Content =
  | { readonly kind: "blank" | "word" | "error" | "date" }
  | { readonly kind: "number"; readonly readings: Readings }
  | { readonly kind: "mark"; readonly mark: Mark };

const MARKS: readonly (readonly [RegExp, Mark])[] = [
  [/^\+?(m|∞|inf|infinity|infinite)$/i, "infinite"],
  [/^-{1,3}$/, "dash"],
  [/^(n\/a|n\.a\.|na|none|\.)$/i, "none"],
  [/^(x|×|closed)$/i, "closed"],
];
/**
 * Matches error values in any language: #N/A, #NV, #DIV/0!, #NAME?, #¡VALOR!, and a bare run of #.
 * It does not match "#1".
 */
const ERROR = /^#(?:#*|[¡¿]?\p{Lu}[\p{Lu}\d/_. ]{0,20}[!?]|N\/[AD]|NV|GETTING_DATA)$/u;

/** Recognises most names quickly, since no number starts with a capital and three small letters. */
const PLAIN_NAME = /^(?!None|Closed|Infinit)[A-Z][a-z]{3}/;

/** No number or mark is this long, and tidying a page of text takes time. */
function isProse(text: string): boolean {
  return text.length > 500 && text.trim().length > 500;
}

export function contentOf(cell: unknown): Content {
  if (cell === "" || cell === null || cell === undefined) return { kind: "blank" };
  if (typeof cell === "number") return { kind: "number", readings: { point: cell, comma: cell } };
  if (typeof cell !== "string") {
    if (!isDate(cell)) return { kind: "word" };
    const days = daysIn(cell);
    return days === undefined ? { kind: "date" } : contentOf(days);
  }

  if (PLAIN_NAME.test(cell) || isProse(cell)) return { kind: "word" };
  const text = normaliseText(cell.trim());
  if (text === "") return { kind: "blank" };
  const readings = parseNumberText(text);
  if (readings) return { kind: "number", readings };
  const mark = MARKS.find(([form]) => form.test(text))?.[1];
  if (mark) return { kind: "mark", mark };
  return { kind: ERROR.test(text) ? "error" : "word" };
}

export function kindOf(cell: unknown): Content["kind"] {
  return typeof cell === "number" ? "number" : contentOf(cell).kind;
}

export function isBlank(cell: unknown): boolean {
  // A code such as "DC-042" need not be tried as a number to see that it is not blank.
  return !(typeof cell === "string" && /\w/.test(cell)) && kindOf(cell) === "blank";
}

/** Whether a cell holds a word or a date, either of which can name a place. */
export function isWord(cell: unknown): boolean {
  const kind = kindOf(cell);
  return kind === "word" || kind === "date";
}

/** Converts a label's cell to the value that a result shows for it. */
export function asLabel(cell: Cell): Value {
  if (typeof cell === "string") return cell;
  // Adding 0 turns -0 into 0.
  if (typeof cell === "number") return Number.isFinite(cell) ? cell + 0 : String(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return isDate(cell) ? dateLabel(cell) : "";
}

/** Avoids `instanceof`, which fails on a date from another script context. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

/**
 * Returns a cell's number, well enough to judge a layout. Where text could mean two numbers, this
 * takes the decimal point, and `ValueReader` decides properly later.
 */
export function numberIn(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  const content = contentOf(cell);
  return content.kind === "number" ? (content.readings.point ?? content.readings.comma) : undefined;
}

/** Whether a cell holds the sum of others, under either decimal mark. */
export function isTotalOf(total: Cell, parts: readonly Cell[]): boolean {
  return kindOf(total) === "number" && runningTotalsOf(parts)(total, parts.length);
}

/** Adds up a line once, and gives a test of whether a cell holds the sum of its first `count` cells. */
export function runningTotalsOf(parts: readonly Cell[]): (total: Cell, count: number) => boolean {
  const readings = (["point", "comma"] as const).map((mark) => {
    const amountOf = (cell: Cell): number => {
      const content = contentOf(cell);
      if (content.kind !== "number") return 0;
      return content.readings[mark] ?? content.readings.point ?? content.readings.comma ?? 0;
    };
    const sums = new Float64Array(parts.length + 1);
    parts.forEach((part, k) => (sums[k + 1] = sums[k] + amountOf(part)));
    return { amountOf, sums };
  });
  return (total, count) =>
    kindOf(total) === "number" &&
    readings.some(({ amountOf, sums }) => {
      const whole = amountOf(total);
      return Math.abs(sums[count] - whole) <= 1e-9 * Math.abs(whole);
    });
}
