// One note in a far corner makes a sheet's used area billions of cells, nearly all of them blank.
import { mostOf } from "../exact/extremes";
import { type Box, boxBetween, sizeOf } from "./address";

/** A box is split only if it has more cells than this, and so many blanks to each filled cell. */
const LARGEST_UNSPLIT = 500_000;
const MOST_BLANKS_PER_CELL = 20;
/** Cells with fewer empty rows and columns between them always stay together. */
const NARROWEST_GAP = 100;

type Point = readonly [row: number, column: number];
type ForEachCell = (visit: (row: number, column: number) => void) => void;

interface Extent {
  readonly box: Box;
  readonly count: number;
}

/** Whether an area is large enough that it is worth looking for clusters in it. */
export function mayHaveClusters(box: Box): boolean {
  return sizeOf(box) > LARGEST_UNSPLIT;
}

/** Groups a sheet's filled cells into boxes that lie far apart. The fullest comes first. */
export function clustersOf(forEachFilled: ForEachCell): Box[] {
  // Most large sheets are well filled, and for those no list of cells is made.
  const whole = extentOf(forEachFilled);
  if (whole.count === 0) return [];
  if (!isSparse(whole)) return [whole.box];
  const points: Point[] = [];
  forEachFilled((row, column) => points.push([row, column]));

  const done: Extent[] = [];
  const pending = [points];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const group = next;
    const extent = extentOf((visit) => group.forEach(([row, column]) => visit(row, column)));
    const parts = isSparse(extent) ? split(group) : [group];
    if (parts.length === 1) done.push(extent);
    else for (const part of parts) pending.push(part);
  }
  return done.sort((a, b) => b.count - a.count).map(({ box }) => box);
}

function isSparse({ box, count }: Extent): boolean {
  return mayHaveClusters(box) && sizeOf(box) > MOST_BLANKS_PER_CELL * count;
}

/** Cuts a group at its widest bands of empty rows, or of empty columns. */
function split(group: readonly Point[]): Point[][] {
  const [{ sorted, gaps, widest }] = [0, 1]
    .map((axis) => {
      const sorted = [...group].sort((a, b) => a[axis] - b[axis]);
      const gaps = sorted.map((point, k) => (k > 0 ? point[axis] - sorted[k - 1][axis] - 1 : 0));
      return { sorted, gaps, widest: mostOf(gaps) };
    })
    .sort((a, b) => b.widest - a.widest);
  const parts: Point[][] = [[]];
  sorted.forEach((point, k) => {
    if (gaps[k] >= Math.max(widest / 2, NARROWEST_GAP)) parts.push([]);
    parts[parts.length - 1].push(point);
  });
  return parts;
}

function extentOf(forEachCell: ForEachCell): Extent {
  let top = Infinity;
  let left = Infinity;
  let bottom = 0;
  let right = 0;
  let count = 0;
  forEachCell((row, column) => {
    top = Math.min(top, row);
    left = Math.min(left, column);
    bottom = Math.max(bottom, row);
    right = Math.max(right, column);
    count++;
  });
  return { box: boxBetween(top, left, bottom, right), count };
}
