import { CELLS_PER_SYNC, piecesOf, rangeOn } from "../../functions/excel/ranges";
import type { Box } from "../../src/cells/address";
import type { Value } from "../../src/cells/cell";
import type { Entry, Page, Style } from "../../src/report/page";

export async function writePage(
  context: Excel.RequestContext,
  { area, patches }: Page,
): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(area.sheet);
  let queued = 0;
  const inPieces = async (
    box: Box,
    fill: (range: Excel.Range, piece: Box) => void,
  ): Promise<void> => {
    for (const piece of piecesOf(box)) {
      const cells = piece.rows * piece.columns;
      if ((queued += cells) > CELLS_PER_SYNC) {
        await context.sync();
        queued = cells;
      }
      fill(rangeOn(sheet, piece), piece);
    }
  };

  // Merged cells would block a spill, and a text format would show formulas as text.
  const whole = rangeOn(sheet, area);
  whole.unmerge();
  whole.clear("All");

  for (const { box, cells, style } of patches) {
    format(rangeOn(sheet, box).format, style);
    const { numberFormat } = style;
    if (numberFormat) {
      await inPieces(box, (range, { rows, columns }) => {
        range.numberFormat = new Array<string[]>(rows).fill(
          new Array<string>(columns).fill(numberFormat),
        );
      });
    }
    if (cells.length === 0) continue;
    await inPieces({ ...box, rows: cells.length, columns: cells[0].length }, (range, piece) => {
      const first = piece.row - box.row;
      range.formulas = cells.slice(first, first + piece.rows).map((row) => row.map(asTyped));
    });
  }
  await context.sync();
}

/** Excel reads what is written as if it were typed, so an apostrophe keeps text from being run. */
function asTyped(entry: Entry): Value {
  if (typeof entry === "object") return entry.formula;
  return typeof entry === "string" && entry !== "" ? `'${entry}` : entry;
}

function format(target: Excel.RangeFormat, { bold, size, color, fill, align }: Style): void {
  if (bold) target.font.bold = true;
  if (size) target.font.size = size;
  if (color) target.font.color = color;
  if (fill) target.fill.color = fill;
  if (align) target.horizontalAlignment = align === "left" ? "Left" : "Right";
}
