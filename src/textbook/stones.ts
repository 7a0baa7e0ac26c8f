import { ZERO } from "../exact/bigint";
import type { Line, Square, Tableau } from "./tableau";

/** A line, and the square by which it is reached from a line that was reached earlier. */
export interface Link {
  readonly line: Line;
  readonly from: Line;
  readonly square: Square;
}

/** The used squares of a plan, as a forest on its lines. They are the stones that loops step on. */
export class Stones {
  /** In the order in which R and K can be worked out. */
  readonly links: Link[] = [];
  /** By line, R or K. The first line of each tree has 0. */
  readonly duals: bigint[];
  /** Used squares that close a loop, and so are no part of the forest. */
  readonly spare = new Set<Square>();
  /** By line, the first line of its tree. */
  readonly roots: Line[] = [];
  private readonly linkTo: (Link | undefined)[] = [];
  private readonly depth: number[] = [];

  constructor(
    private readonly tableau: Tableau,
    squares: Iterable<Square>,
  ) {
    const on = tableau.rims.map((): Square[] => []);
    for (const square of [...squares].sort((a, b) => a - b)) {
      for (const line of tableau.linesOf(square)) on[line].push(square);
    }
    this.duals = tableau.rims.map(() => ZERO);
    on.forEach((_, line) => this.roots[line] ?? this.grow(line, on));
  }

  /** c - R - K. */
  extra(square: Square): bigint {
    const { tableau, duals } = this;
    return (
      tableau.costs[square] -
      duals[tableau.rowOf(square)] -
      duals[tableau.rows + tableau.columnOf(square)]
    );
  }

  /** The corners of the loop that a square closes, from itself and first along its row: +, -, +, -. */
  loopOf(square: Square): Square[] {
    const ends = this.tableau.linesOf(square);
    const paths: [Square[], Square[]] = [[], []];
    while (ends[0] !== ends[1]) {
      const deeper = this.depth[ends[0]] >= this.depth[ends[1]] ? 0 : 1;
      const link = this.linkTo[ends[deeper]];
      if (!link) throw new Error("The square closes no loop.");
      paths[deeper].push(link.square);
      ends[deeper] = link.from;
    }
    return [square, ...paths[0], ...paths[1].reverse()];
  }

  private grow(root: Line, on: readonly (readonly Square[])[]): void {
    const { tableau, duals, linkTo, depth, roots } = this;
    [roots[root], depth[root]] = [root, 0];
    const reached = [root];
    for (const from of reached) {
      for (const square of on[from]) {
        if (square === linkTo[from]?.square) continue;
        const [row, column] = tableau.linesOf(square);
        const line = from === row ? column : row;
        if (roots[line] !== undefined) {
          this.spare.add(square);
          continue;
        }
        [roots[line], depth[line]] = [root, depth[from] + 1];
        duals[line] = tableau.costs[square] - duals[from];
        this.links.push((linkTo[line] = { line, from, square }));
        reached.push(line);
      }
    }
  }
}

/** The corners that give up what the others gain. */
export function minusCorners(loop: readonly Square[]): Square[] {
  return loop.filter((_, corner) => corner % 2 === 1);
}
