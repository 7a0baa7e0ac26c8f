// The formulas of the hand methods. They only render what src/textbook works out.
import type { Value } from "../cells/cell";
import { errorAt } from "../problem/error";
import { readTable, readTableAndPlan, type Table } from "../problem/from-cells";
import { aboutShape, aboutValue } from "../problem/messages";
import type { Position } from "../problem/problem";
import {
  type Addresses,
  type Arguments,
  gridOf,
  isSingle,
  positionOf,
  shapeError,
} from "../problem/ranges";
import { checkPlan } from "../textbook/check";
import { type Compared, compareStarts } from "../textbook/compare";
import { amountFigure, extraFigure, squareName, zFigure } from "../textbook/figures";
import { rounds } from "../textbook/improve";
import { type Method, refuseBeyondHand, type StartName, STARTS } from "../textbook/settings";
import { firstPlan } from "../textbook/start";
import { Tableau } from "../textbook/tableau";
import { laneGrid } from "./results";

// Matched against the word in lower case, with all but its letters taken out. The first is the default.
const START_WORDS: readonly (readonly [StartName, RegExp])[] = [
  ["vogel", /^(vogels?(approximation)?|vam)$/],
  ["northwest", /^(northwest|nw)(corner)?$/],
  ["least cost", /^(leastcost|matrixminimum)$/],
  ["row minimum", /^rowmin(imum|ima)?$/],
  ["column minimum", /^col(umn)?min(imum|ima)?$/],
  ["russell", /^russells?(approximation)?$/],
];
const METHOD_WORDS: readonly (readonly [Method, RegExp])[] = [
  ["modi", /^(modi|uv|modifieddistribution)$/],
  ["stepping stone", /^(steppingstones?|distribution)$/],
];

function readWord<Name>(
  argument: "start" | "method",
  words: readonly (readonly [Name, RegExp])[],
  args: Arguments,
  addresses: Addresses,
): Name {
  const grid = gridOf(argument, args[argument]);
  if (!grid) return words[0][0];
  if (!isSingle(grid)) throw shapeError(aboutShape.severalCells(argument), argument, addresses);
  const [[cell]] = grid;
  const text = String(cell)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace(/(method|rule)$/, "");
  const match = words.find(([, form]) => form.test(text));
  if (match) return match[0];
  const naming = {
    name: (): string => "",
    locate: (): Position => positionOf(argument, 0, 0, addresses),
  };
  throw errorAt(naming, { argument }, aboutValue.unknownWord(argument, cell));
}

function readTableau(args: Arguments, addresses: Addresses): { table: Table; tableau: Tableau } {
  const table = readTable(args, addresses);
  refuseBeyondHand(table.problem);
  const tableau = new Tableau(table.problem);
  if (tableau.bottleneck) throw tableau.bottleneck;
  return { table, tableau };
}

export function initialGrid(args: Arguments, addresses: Addresses): Value[][] {
  const start = readWord("start", START_WORDS, args, addresses);
  const { table, tableau } = readTableau(args, addresses);
  const amounts = firstPlan(tableau, start);
  return laneGrid(table, (origin) =>
    Array.from(table.problem.demand, (_, destination) => {
      const amount = amounts.get(tableau.square(origin, destination));
      return amount === undefined ? 0 : amountFigure(tableau, amount);
    }),
  );
}

export function stepList(args: Arguments, addresses: Addresses): Value[][] {
  const start = readWord("start", START_WORDS, args, addresses);
  const method = readWord("method", METHOD_WORDS, args, addresses);
  const { tableau } = readTableau(args, addresses);
  const first = firstPlan(tableau, start);
  const rows: Value[][] = [[0, "", "", "", "", zFigure(tableau, first)]];
  for (const { stones, move } of rounds(tableau, first, method)) {
    if (!move) break;
    const { entering, leaving, theta, after } = move;
    const names = [squareName(tableau, entering), squareName(tableau, leaving)];
    rows.push([
      rows.length,
      ...names,
      extraFigure(tableau, stones.extra(entering)),
      amountFigure(tableau, theta),
      zFigure(tableau, after),
    ]);
  }
  return [["Step", "Enters", "Leaves", "Opportunity", "Moved", "Z"], ...rows];
}

export function comparison(args: Arguments, addresses: Addresses): Compared[] {
  return compareStarts(readTableau(args, addresses).tableau);
}

export function comparisonList(args: Arguments, addresses: Addresses): Value[][] {
  const rows = comparison(args, addresses).map(({ start, z, gap, iterations }) => [
    STARTS[start],
    z,
    gap,
    iterations,
  ]);
  return [["Start", "Z", "Above optimum", "Iterations"], ...rows];
}

export function checkList(args: Arguments, addresses: Addresses): Value[][] {
  const { problem, plan } = readTableAndPlan(args, addresses);
  return [["Check", "Result"], ...checkPlan(problem, plan)];
}
