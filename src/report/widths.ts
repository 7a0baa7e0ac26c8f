// How wide the columns of a page's own sheet must be.
import type { Stepwise } from "../interrupt/stepwise";
import { type Entry, NARROWEST, type Page, type Style } from "./page";

const WIDEST = 40;

/**
 * Returns column widths, in characters, for a page on its own sheet. Unaligned text may overflow.
 */
export function* columnWidths({ area, patches }: Page): Stepwise<number[]> {
  const widths = new Array<number>(area.columns).fill(NARROWEST);
  for (const { box, cells, style } of patches) {
    if (!style.align) continue;
    yield;
    const first = box.column - area.column;
    const isGeneral = fixedFormatOf(style) === undefined;
    // A number is no wider than a larger one, if it is whole or its format fixes the decimals.
    const largest = new Float64Array(box.columns).fill(-1);
    for (const row of cells) {
      for (let k = 0; k < row.length; k++) {
        const entry = row[k];
        if (typeof entry === "number" && entry >= 0 && (!isGeneral || Number.isInteger(entry))) {
          if (entry <= largest[k]) continue;
          largest[k] = entry;
        }
        widths[first + k] = Math.min(WIDEST, Math.max(widths[first + k], widthOf(entry, style)));
      }
    }
  }
  return widths;
}

/** Neighbouring columns of one width. */
export interface WidthRun {
  readonly column: number;
  readonly columns: number;
  readonly width: number;
}

/** A call to a host is slow, so columns of one width are set together. */
export function runsOf(widths: readonly number[]): WidthRun[] {
  const runs: WidthRun[] = [];
  let first = 0;
  widths.forEach((width, column) => {
    if (widths[column + 1] === width) return;
    runs.push({ column: first, columns: column - first + 1, width });
    first = column + 1;
  });
  return runs;
}

function fixedFormatOf({ numberFormat }: Style): string | undefined {
  return numberFormat?.startsWith("General") ? undefined : numberFormat;
}

function widthOf(entry: Entry, style: Style): number {
  if (style.wrap) return style.wrap;
  if (typeof entry === "object") return 0;
  const numberFormat = fixedFormatOf(style);
  if (typeof entry === "string" || !numberFormat) return String(entry).length + 2;
  const digits = Math.floor(Math.log10(Math.abs(entry) + 1)) + 1;
  const signsAndDecimals = numberFormat.split(";")[0].replace(/"|#,##0/g, "").length;
  return digits + Math.floor((digits - 1) / 3) + signsAndDecimals + 2;
}
