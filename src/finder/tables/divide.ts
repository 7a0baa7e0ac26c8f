// Divides a block of numbers into its places and the lines beside them, such as rims and totals. A
// heading alone does not make a rim, since a place may be called Inventory. Two further tests do.
// Where two true rims cross, the cell is blank, a word or a total, and never a cost. And a line
// that has an amount in a rim is a place.
import { type Cell, isBlank, isTotalOf, isWord, runningTotalsOf } from "../../cells/cell";
import { type Heading, headingOf } from "../../cells/headings";
import { isBareSummary, summariesAmong } from "../../cells/summary";
import { tallyOf } from "../../cells/tally";
import { isNumber, isValue } from "../sheet";
import { type Block, lastOf, type Lines } from "./block";

/**
 * Says how a rim was recognised. `heading`: by its heading. `shape`: it is the last line, and
 * crosses the other rim as rims do. `guess`: by weaker evidence than that.
 */
export type Certainty = "heading" | "shape" | "guess";

export interface RimLine {
  readonly line: number;
  readonly certainty: Certainty;
}

/** The rows, or the columns, of a block, divided into places and a rim. */
export interface Division {
  readonly places: readonly number[];
  /** The line among them that holds the other axis's amounts. */
  readonly rim?: RimLine;
  /** Lines that look like places, but stand on the far side of the rim. */
  readonly beyond: readonly number[];
}

const RIM_HEADINGS: readonly (Heading | undefined)[] = ["supply", "demand", "limit"];

/** One axis of a block, with the other beside it. */
class BlockAxis {
  readonly lines: readonly number[];
  /** The lines without those at either end that a heading sets apart. */
  readonly body: readonly number[];
  private readonly headings: Map<number, Heading | undefined>;
  /** These are kept because thousands of lines may be headed like rims, as "Order 1" to "Order 8000" are. */
  private readonly runningTotals = new Map<number, ReturnType<typeof runningTotalsOf>>();
  /** How many of the other axis's lines come before each of them. */
  private crossings?: Map<number, number>;

  constructor(
    readonly own: Lines,
    readonly other: Lines,
  ) {
    this.lines = own.lines;
    this.headings = new Map(own.lines.map((line) => [line, headingOf(this.label(line))]));
    this.body = this.withoutHeadedEnds();
  }

  /** Returns a line's label. A heading that is merged over two rows sits in the first. */
  label(line: number): Cell {
    const { labels } = this.other;
    if (labels === undefined) return undefined;
    const label = this.own.cell(line, labels);
    return isBlank(label) ? this.own.cell(line, labels - 1) : label;
  }

  heading(line: number): Heading | undefined {
    return this.headings.get(line);
  }

  get headedAsRims(): number[] {
    return this.lines.filter((line) => RIM_HEADINGS.includes(this.heading(line)));
  }

  isInBody(line: number): boolean {
    return line >= this.body[0] && line <= lastOf(this.body);
  }

  /** Whether the cell where a line meets one of the other axis sums up the line before it. */
  isTotalAt(line: number, across: number): boolean {
    const { own, other } = this;
    const isTotal =
      this.runningTotals.get(line) ??
      runningTotalsOf(other.lines.map((crossing) => own.cell(line, crossing)));
    this.runningTotals.set(line, isTotal);
    this.crossings ??= new Map(other.lines.map((crossing, k) => [crossing, k]));
    const before = this.crossings.get(across) ?? 0;
    return before > 1 && isTotal(own.cell(line, across), before);
  }

  /** A heading that many lines share, as in "Demand 1" and "Demand 2", sets none apart. */
  private withoutHeadedEnds(): number[] {
    const { lines } = this;
    const counts = tallyOf(this.headings.values());
    const isApart = (line: number): boolean => {
      const heading = this.heading(line);
      const alike = counts.get(heading) ?? 0;
      return heading !== undefined && (alike === 1 || 2 * alike < lines.length);
    };
    let [first, end] = [0, lines.length];
    while (end > 0 && isApart(lines[end - 1])) end--;
    while (first < end && isApart(lines[first])) first++;
    return lines.slice(first, end);
  }
}

export function divide({ rows, columns }: Block): { rows: Division; columns: Division } {
  const across = new BlockAxis(rows, columns);
  const down = new BlockAxis(columns, rows);
  const namedRows = namedRims(across, down);
  const namedColumns = namedRims(down, across);
  const headed = (lines: readonly number[]): RimLine | undefined =>
    lines.length > 0 ? { line: lines[0], certainty: "heading" } : undefined;
  let rimRow = headed(namedRows);
  let rimColumn = headed(namedColumns);
  if (rimRow) rimColumn ??= rimAcross(down, across, rimRow.line);
  else if (rimColumn) rimRow = rimAcross(across, down, rimColumn.line);
  else
    [rimRow, rimColumn] = rimsByShape(across, down) ?? [
      unlabelledLastLine(across),
      unlabelledLastLine(down),
    ];
  return {
    rows: divisionOf(across, namedRows, rimRow, rimColumn),
    columns: divisionOf(down, namedColumns, rimColumn, rimRow),
  };
}

function meetLikeRims(axis: BlockAxis, other: BlockAxis, line: number, across: number): boolean {
  const corner = axis.own.cell(line, across);
  return !isValue(corner) || axis.isTotalAt(line, across) || other.isTotalAt(across, line);
}

function namedRims(axis: BlockAxis, other: BlockAxis): number[] {
  const headed = axis.headedAsRims;
  const partners = other.headedAsRims;
  const isOpposite = (line: number, across: number): boolean =>
    axis.heading(line) === "limit" || axis.heading(line) !== other.heading(across);
  const crossing = (test: typeof isOpposite): number[] =>
    headed.filter((line) =>
      partners.some((across) => test(line, across) && meetLikeRims(axis, other, line, across)),
    );
  return (
    [crossing(isOpposite), crossing(() => true)].find((lines) => lines.length > 0) ??
    headed.filter((line) => !axis.isInBody(line))
  );
}

/**
 * Returns the line whose position suggests a rim: the last, or one headed Total that sums no costs.
 */
function rimByPosition(axis: BlockAxis): number | undefined {
  const { body } = axis;
  const next = axis.lines[axis.lines.indexOf(lastOf(body)) + 1];
  const sumsUp = (across: number): boolean =>
    isTotalOf(
      axis.own.cell(next, across),
      body.map((line) => axis.own.cell(line, across)),
    );
  if (axis.heading(next) === "total" && !axis.other.lines.slice(0, 2).every(sumsUp)) return next;
  return body.length > 1 ? lastOf(body) : undefined;
}

/** Finds the rim of an axis that has no heading for it, where the other axis has one. */
function rimAcross(axis: BlockAxis, other: BlockAxis, across: number): RimLine | undefined {
  const last = rimByPosition(axis);
  if (last !== undefined && meetLikeRims(axis, other, last, across))
    return { line: last, certainty: "shape" };
  const [first, second] = axis.body;
  const isOpen = second !== undefined && !isValue(axis.own.cell(first, across));
  return isOpen ? { line: first, certainty: "guess" } : undefined;
}

function rimsByShape(across: BlockAxis, down: BlockAxis): [RimLine, RimLine] | undefined {
  const row = rimByPosition(across);
  const column = rimByPosition(down);
  if (row === undefined || column === undefined) return undefined;
  const { cell } = across.own;
  const both = (line: number, other: number, certainty: Certainty): [RimLine, RimLine] => [
    { line, certainty },
    { line: other, certainty },
  ];
  const isName = (axis: BlockAxis, line: number): boolean =>
    isWord(axis.label(line)) && !axis.heading(line);
  const areNamed = isName(across, row) && isName(down, column);
  // Between two lines with names, a blank corner may be just one more closed lane.
  const hasBlanks = (): boolean =>
    across.body.some((i) => i < row && down.body.some((j) => j < column && isBlank(cell(i, j))));
  if (meetLikeRims(across, down, row, column) && !(areNamed && hasBlanks())) {
    // One sum may agree by chance.
    const isChance =
      areNamed &&
      isNumber(cell(row, column)) &&
      !(across.isTotalAt(row, column) && down.isTotalAt(column, row));
    return both(row, column, isChance ? "guess" : "shape");
  }
  const [top] = across.body;
  const [left] = down.body;
  const isOpen = !isValue(cell(top, left)) && !(isName(across, top) && isName(down, left));
  return isOpen ? both(top, left, "guess") : undefined;
}

/** Guesses that the last line is a rim, if it is the only one without a name. */
function unlabelledLastLine({ body, own, other }: BlockAxis): RimLine | undefined {
  const nameless = body.filter((line) => isBlank(own.cell(line, other.labels ?? -1)));
  const isLast = body.length > 2 && nameless.length === 1 && nameless[0] === lastOf(body);
  return isLast ? { line: nameless[0], certainty: "guess" } : undefined;
}

function divisionOf(
  axis: BlockAxis,
  named: readonly number[],
  rim?: RimLine,
  otherRim?: RimLine,
): Division {
  const { lines, own, other } = axis;
  const rims = new Set(rim ? [rim.line, ...named] : []);
  const amount = (line: number): Cell => otherRim && own.cell(line, otherRim.line);
  const isApart = (line: number): boolean => {
    if (rims.has(line)) return true;
    if (!axis.heading(line)) return false;
    const isAtEdge = !axis.isInBody(line);
    return otherRim
      ? !isValue(amount(line)) || (isAtEdge && isBareSummary(axis.label(line)))
      : isAtEdge;
  };
  const kept = lines.filter((line) => !isApart(line));
  const costLines = other.lines.filter((across) => across !== otherRim?.line);
  const summaries = summariesAmong({
    labels: kept.map((line) => axis.label(line)),
    figures: (k) => costLines.map((across) => own.cell(kept[k], across)),
    amount: (k) => amount(kept[k]),
  });
  const candidates = kept.filter((_, k) => !summaries.has(k));

  const before = candidates.filter((line) => !rim || line < rim.line);
  const after = candidates.slice(before.length);
  // The rim comes first if no line before it has an amount. Such a line may hold codes, say.
  const isRimFirst = after.length > 0 && !before.some((line) => !otherRim || isValue(amount(line)));
  const isPlace = (line: number): boolean =>
    isWord(own.cell(line, other.labels ?? -1)) && isNumber(amount(line));
  return isRimFirst
    ? { places: after, rim, beyond: [] }
    : { places: before, rim, beyond: after.filter(isPlace) };
}
