// The six rules for a first plan. Each says which squares it could fill next, and why.
import type { StartName } from "./settings";
import type { Line, Square, Tableau } from "./tableau";

/** The lines that are not yet crossed out. */
export interface Open {
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
}

export interface Offer {
  /** The squares that the rule allows, in reading order. More than one is a tie. */
  readonly tied: readonly Square[];
  /** By line: Vogel's penalties, or Russell's dearest costs. */
  readonly figures?: ReadonlyMap<Line, bigint>;
  /** Vogel's lines of largest penalty. */
  readonly leading?: readonly Line[];
}

type Rule = (tableau: Tableau, open: Open) => Offer;

function squaresIn(tableau: Tableau, { rows, columns }: Open): Square[] {
  return rows.flatMap((row) => columns.map((column) => tableau.square(row, column - tableau.rows)));
}

function squaresOn(tableau: Tableau, open: Open, line: Line): Square[] {
  return squaresIn(
    tableau,
    line < tableau.rows ? { ...open, rows: [line] } : { ...open, columns: [line] },
  );
}

/** All the items that share the least value. */
export function allLeast<T>(items: readonly T[], valueOf: (item: T) => bigint): T[] {
  let least: bigint | undefined;
  let found: T[] = [];
  for (const item of items) {
    const value = valueOf(item);
    if (least === undefined || value < least) [least, found] = [value, [item]];
    else if (value === least) found.push(item);
  }
  return found;
}

function cheapest({ costs }: Tableau, squares: readonly Square[]): Square[] {
  return allLeast(squares, (square) => costs[square]);
}

export function twoCheapest(tableau: Tableau, open: Open, line: Line): [bigint, bigint] {
  const [first, second, ...rest] = squaresOn(tableau, open, line).map(
    (square) => tableau.costs[square],
  );
  let pair: [bigint, bigint] = first < second ? [first, second] : [second, first];
  for (const cost of rest) {
    if (cost < pair[0]) pair = [cost, pair[0]];
    else if (cost < pair[1]) pair = [pair[0], cost];
  }
  return pair;
}

function byLine(open: Open, figure: (line: Line) => bigint): Map<Line, bigint> {
  return new Map([...open.rows, ...open.columns].map((line) => [line, figure(line)]));
}

export function figureOn(figures: ReadonlyMap<Line, bigint> | undefined, line: Line): bigint {
  const figure = figures?.get(line);
  if (figure === undefined) throw new Error(`Line ${line} has no figure.`);
  return figure;
}

function vogel(tableau: Tableau, open: Open): Offer {
  const figures = byLine(open, (line) => {
    const [best, next] = twoCheapest(tableau, open, line);
    return next - best;
  });
  const leading = allLeast([...figures.keys()], (line) => -figureOn(figures, line));
  const squares = new Set(leading.flatMap((line) => squaresOn(tableau, open, line)));
  return {
    figures,
    leading,
    tied: cheapest(
      tableau,
      [...squares].sort((a, b) => a - b),
    ),
  };
}

export function russellDelta(tableau: Tableau, figures: Offer["figures"], square: Square): bigint {
  const [row, column] = tableau.linesOf(square);
  return tableau.costs[square] - figureOn(figures, row) - figureOn(figures, column);
}

function russell(tableau: Tableau, open: Open): Offer {
  const figures = byLine(open, (line) =>
    squaresOn(tableau, open, line)
      .map((square) => tableau.costs[square])
      .reduce((dearest, cost) => (cost > dearest ? cost : dearest)),
  );
  const delta = (square: Square): bigint => russellDelta(tableau, figures, square);
  return { figures, tied: allLeast(squaresIn(tableau, open), delta) };
}

const RULES: Record<StartName, Rule> = {
  vogel,
  russell,
  northwest: (tableau, { rows, columns }) => ({
    tied: squaresIn(tableau, { rows: [rows[0]], columns: [columns[0]] }),
  }),
  "least cost": (tableau, open) => ({ tied: cheapest(tableau, squaresIn(tableau, open)) }),
  "row minimum": (tableau, open) => ({
    tied: cheapest(tableau, squaresOn(tableau, open, open.rows[0])),
  }),
  "column minimum": (tableau, open) => ({
    tied: cheapest(tableau, squaresOn(tableau, open, open.columns[0])),
  }),
};

/** With one row or column left, the rims alone decide the rest. */
export function isForced({ rows, columns }: Open): boolean {
  return rows.length === 1 || columns.length === 1;
}

export function offerOf(start: StartName, tableau: Tableau, open: Open): Offer {
  return isForced(open) && start !== "northwest"
    ? { tied: squaresIn(tableau, open) }
    : RULES[start](tableau, open);
}
