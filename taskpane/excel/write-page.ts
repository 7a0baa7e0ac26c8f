import { rangeOn } from "../../functions/excel/ranges";
import { cellName } from "../../src/cells/address";
import { CELLS_PER_PIECE, piecesOf } from "../../src/cells/pieces";
import type { Page, Style } from "../../src/report/page";
import { asTyped } from "../../src/workbook/workbook";

/** A patch's styles count as this many cells towards the size of a request. */
const CELLS_PER_STYLE = 50;
const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const BORDERS = {
  top: ["EdgeTop"],
  bottom: ["EdgeBottom"],
  sides: ["EdgeLeft", "EdgeRight", "InsideVertical"],
} as const;

export async function writePage(
  context: Excel.RequestContext,
  { area, patches, print }: Page,
): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(area.sheet);
  let queuedCells = 0;
  const syncIfFull = async (cells: number): Promise<void> => {
    queuedCells += cells;
    if (queuedCells <= CELLS_PER_PIECE) return;
    await context.sync();
    queuedCells = cells;
  };

  // Merged cells would block a spill, and a text format would show formulas as text.
  const whole = rangeOn(sheet, area);
  whole.unmerge();
  whole.clear("All");

  for (const { box, cells, style } of patches) {
    await syncIfFull(CELLS_PER_STYLE);
    format(rangeOn(sheet, box), style);
    if (cells.length === 0) continue;
    for (const piece of piecesOf({ ...box, rows: cells.length, columns: cells[0].length })) {
      await syncIfFull(piece.rows * piece.columns);
      const first = piece.row - box.row;
      const rows = cells.slice(first, first + piece.rows);
      rangeOn(sheet, piece).formulas = rows.map((row) => row.map(asTyped));
    }
  }
  if (print) {
    sheet.pageLayout.zoom = { scale: print.scale };
    for (const row of print.breaks) sheet.horizontalPageBreaks.add(cellName(row, 0));
  }
  await context.sync();
}

function format(
  range: Excel.Range,
  { bold, size, color, fill, align, wrap, numberFormat, edges = [] }: Style,
): void {
  const target = range.format;
  // Excel gives a grid of one format to every cell of the range.
  if (numberFormat) range.numberFormat = [[numberFormat]];
  if (bold) target.font.bold = true;
  if (size) target.font.size = size;
  if (color) target.font.color = color;
  if (fill) target.fill.color = fill;
  if (align) target.horizontalAlignment = ALIGNMENTS[align];
  if (wrap) target.wrapText = true;
  for (const border of edges.flatMap((edge) => BORDERS[edge])) {
    target.borders.getItem(border).style = "Continuous";
  }
}
